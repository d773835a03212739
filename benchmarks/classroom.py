"""Thirty readers who open a dashboard at the same moment. Every third uploads a test file; the others type.

Run as a script, with tests/ on PYTHONPATH, it gives only the figures without browsers.
"""

import statistics
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from urllib.request import urlopen

import psutil
from measuring import Figure
from playwright.sync_api import FilePayload, Page, sync_playwright

from browsing import dashboards_only, launch, live_field, wait_for_value
from timberbook import calculate

IDS = ["dowel-connection", "dowel-connection", "load-slip"] * 10
PATIENCE = 300_000  # ms
NOTE_ARRIVAL = """const watch = setInterval(() => {
  if (document.querySelector(".tb-calculator[data-ready]")) (window.arrived = Date.now() / 1000), clearInterval(watch);
}, 250);"""


def _waits(what: str, seconds: list[float]) -> Figure:
    return Figure(
        what, max(seconds), "s", beside=f"first {min(seconds):.1f} s, median {statistics.median(seconds):.0f} s"
    )


def _server_alone(**options: bool) -> Figure:
    """The server's share, as if the browsers ran on the readers' own machines."""
    with dashboards_only(**options) as server, ThreadPoolExecutor(len(IDS)) as pool:
        time.sleep(6)  # the spare kernel warms up
        start = time.perf_counter()

        def fetch(id: str) -> float:
            with urlopen(f"{server.url}dashboards/{id}") as reply:
                assert b"widget-view" in reply.read()
            return time.perf_counter() - start

        return _waits("Class without browsers, until the last form is built", list(pool.map(fetch, IDS)))


def _work(number: int, page: Page) -> tuple[str, float]:
    """Give a reader inputs that no other has. Returns an output, and the value that it must take."""
    if IDS[number] == "load-slip":
        peak = 100 + number
        content = f"u [mm],F [kN]\n0,0\n1,40\n2,80\n5,95\n20,{peak}\n30,60\n".encode()
        file: FilePayload = {"name": f"reader-{number}.csv", "mimeType": "text/csv", "buffer": content}
        page.get_by_label("Drop your own file").set_input_files(file)
        return "F_max", peak
    live_field(page, "d").fill(str(d := 6.25 + number / 2))
    return "R_d", calculate("dowel-connection", d=d)["R_d"]


def measure() -> Iterator[Figure]:
    yield _server_alone()
    yield from _with_browsers()


def _with_browsers() -> Iterator[Figure]:
    with dashboards_only() as server, sync_playwright() as playwright:
        browser = launch(playwright)
        pages = [browser.new_context().new_page() for _ in IDS]
        for page in pages:
            page.add_init_script(NOTE_ARRIVAL)
        start = time.time() + 5
        for page, id in zip(pages, IDS, strict=True):
            go = "([address, at]) => void setTimeout(() => location.assign(address), 1000 * at - Date.now())"
            page.evaluate(go, [f"{server.url}dashboards/{id}", start])
        waits = [
            page.wait_for_function("window.arrived", polling=1000, timeout=PATIENCE).json_value() - start
            for page in pages
        ]
        yield _waits("Class with its browsers on this machine, until the last has a result", waits)
        expected = [_work(number, page) for number, page in enumerate(pages)]
        right = 0
        for number, page in enumerate(pages):
            wait_for_value(page, *expected[number])
            uploads = page.locator("option", has_text="(uploaded)").all_text_contents()
            right += [text.split()[0] for text in uploads] == [f"reader-{number}.csv"] * (IDS[number] == "load-slip")
        yield Figure("… readers with the right answer, and only their own upload", right, "", least=len(IDS))
        memory = sum(process.memory_info().rss for process in [psutil.Process(server.process.pid), *server.kernels()])
        yield Figure("… resident memory of server and kernels, per reader", memory / len(IDS) / 1e6, "MB", most=200)


if __name__ == "__main__":
    print(_server_alone())
    print("As on Windows and macOS:", _server_alone(fork=False))
