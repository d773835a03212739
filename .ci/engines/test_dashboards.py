"""Dashboards and real keys in Firefox and WebKit."""

import sys

import pytest

from browsing import running
from timberbook import calculate

WATCH = """() => {
  window.errors = [];
  addEventListener("error", (event) => errors.push(event.message));
  addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
}"""
SHOWS = """(name, value) => {
  const shown = document.querySelector(`[data-output="${name}"]`)?.dataset.value;
  return Math.abs(shown - value) <= 1e-9 * Math.abs(value);
}"""


@pytest.fixture(scope="module")
def served(site):
    code = "import sys, pathlib; from timberbook_widgets.site.server import serve; "
    code += f"serve(int(sys.argv[3]), site=pathlib.Path({str(site)!r}))"
    with running("serve", program=(sys.executable, "-c", code)) as server:
        yield server.url


def answers(browser, id, field, text, output):
    """A form that has been watched before is one that the browser kept after its kernel ended: it must load anew."""
    browser.until("() => !window.errors && document.querySelector('.tb-calculator[data-ready]')")
    browser.run(WATCH)
    browser.type(f".tb-input-{field} input[type=text]", text)
    browser.until(SHOWS, output, calculate(id, **{field: text})[output])
    assert browser.run("() => errors") == []


def test_typed_keys_reach_a_static_calculator(browser, served):
    browser.open(f"{served}calculators/dowel-connection.html")
    browser.type('[name="d"]', "6,3")
    browser.until(SHOWS, "F_v_Rk", calculate("dowel-connection", d=6.3)["F_v_Rk"])


def test_a_dashboard_answers_also_after_going_back_to_it(browser, served):
    browser.open(f"{served}dashboards/dowel-connection")
    answers(browser, "dowel-connection", "d", "6,3", "F_v_Rk")
    browser.find("css selector", "a[data-chapter]").click()
    browser.until("() => location.pathname.endsWith('dowel-basics.html') && document.readyState === 'complete'")
    browser.ask("history.back()")
    answers(browser, "dowel-connection", "d", "20", "F_v_Rk")


def test_a_simulation_with_an_upload_field_answers(browser, served):
    browser.open(f"{served}dashboards/hysteresis")
    answers(browser, "hysteresis", "level", "4", "u_a")
