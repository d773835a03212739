"""The dashboards in Chromium, on loopback: one reader on a warm server."""

import statistics
import time
from collections.abc import Iterator

from measuring import Figure
from playwright.sync_api import Browser, sync_playwright

from browsing import dashboards_only, launch, open_dashboard, output

TYPE = """async (texts) => {
  const field = document.querySelector(".tb-input-d input"), times = [];
  for (const text of texts) {
    await new Promise((pause) => setTimeout(pause, 250));
    const start = performance.now();
    field.value = text;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((done) => {
      const watch = new MutationObserver(() => {
        if (document.querySelector("figure").textContent.includes(`d = ${text}`)) done(watch.disconnect());
      });
      watch.observe(document.body, { childList: true, subtree: true });
    });
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}"""


def _first_result(browser: Browser, url: str, id: str, name: str) -> Figure:
    starts = []
    for _ in range(5):
        page = browser.new_context().new_page()  # a first visit: nothing is cached
        time.sleep(6)  # the spare kernel warms up
        start = time.perf_counter()
        page.goto(f"{url}dashboards/{id}", wait_until="commit")
        output(page, name).wait_for()
        starts.append(time.perf_counter() - start)
        page.goto("about:blank")
    what = f"Dashboard, first result on a warm server: {id}"
    return Figure(what, statistics.median(starts), "s", most=3, beside=f"slowest of five {max(starts):.1f} s")


def _typing(browser: Browser, url: str) -> Figure:
    open_dashboard(page := browser.new_page(), url, "dowel-connection")
    time.sleep(6)
    times = page.evaluate(TYPE, [f"{8.1 + i / 5:.1f}" for i in range(25)])
    what = "Dashboard, input to new result and sketch"
    return Figure(what, statistics.median(times), "ms", most=100, beside=f"slowest of 25 {max(times):.0f} ms")


def measure() -> Iterator[Figure]:
    with dashboards_only() as server, sync_playwright() as playwright:
        browser = launch(playwright)
        yield _first_result(browser, server.url, "dowel-connection", "R_d")
        yield _first_result(browser, server.url, "time-history", "a_u")  # the slowest to compute
        yield _typing(browser, server.url)
