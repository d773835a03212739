"""The dashboards in Chromium, on loopback: one reader on a warm server."""

import statistics
import time
from collections.abc import Iterator
from typing import Any

from measuring import Figure
from playwright.sync_api import sync_playwright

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


def _alone(browser: Any, url: str) -> Iterator[Figure]:
    starts = []
    for _ in range(5):
        page = browser.new_context().new_page()  # a first visit: nothing is cached
        time.sleep(6)  # the spare kernel warms up
        start = time.perf_counter()
        page.goto(f"{url}dashboards/dowel-connection", wait_until="commit")
        output(page, "R_d").wait_for()
        starts.append(time.perf_counter() - start)
        page.goto("about:blank")
    yield Figure(
        "Dashboard, first result on a warm server",
        statistics.median(starts),
        "s",
        most=3,
        beside=f"slowest of five {max(starts):.1f} s",
    )
    open_dashboard(page, url, "dowel-connection")
    time.sleep(6)
    times = page.evaluate(TYPE, [f"{8.1 + i / 5:.1f}" for i in range(25)])
    yield Figure(
        "Dashboard, input to new result and sketch",
        statistics.median(times),
        "ms",
        most=100,
        beside=f"slowest of 25 {max(times):.0f} ms",
    )
    page.goto("about:blank")


def measure() -> Iterator[Figure]:
    with dashboards_only() as server, sync_playwright() as playwright:
        yield from _alone(launch(playwright), server.url)
