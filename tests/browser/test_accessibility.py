"""axe-core on our own content, and use by keyboard alone."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from browsing import live_field, open_dashboard, wait_for_value
from support import CHAPTERS
from timberbook import calculate, registry

PAGES = [
    *(registry.chapters()[slug].page for slug in CHAPTERS),
    "index",
    *(f"reference/{name}" for name in ("calculators", "glossary", "verification")),
]
# Between them these have every kind of field.
DASHBOARDS = [
    "dowel-connection",
    "bsb-tests",
    "characteristic-value",
    "limit-analysis",
    "wall-distribution",
    "load-slip",
]
OPTIONS = {"resultTypes": ["violations"], "preload": False}  # preloading fetches style sheets from the wrong path
# axe is slow to walk what it then passes over: folded content, and thousands of signs in the colour of their text.
PRUNE = """() => {
  for (const folded of document.querySelectorAll("details:not([open]) :is(tbody, pre, [data-part=worked])")) folded.replaceChildren();
  for (const [math, box] of [...document.querySelectorAll("math")].map((one) => [one, one.getBoundingClientRect()])) {
    Object.assign(math.style, { width: `${box.width}px`, height: `${box.height}px` });
    math.replaceChildren();
  }
}"""


def serious_faults(page, selector):
    page.evaluate(PRUNE)
    found = Axe().run(page, context=selector, options=OPTIONS).response["violations"]
    return [
        (one["id"], [node["html"][:160] for node in one["nodes"][:3]])
        for one in found
        if one["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize(
    ("name", "scheme"), [*((name, "light") for name in PAGES), (PAGES[0], "dark"), (PAGES[1], "dark")]
)
def test_book_page(page, hosted, name, scheme):
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": 390 if scheme == "light" else 1280, "height": 800})
    page.goto(f"{hosted}book/{name}.html")
    page.evaluate(
        "document.querySelector('[data-calculator]')?.querySelectorAll('details').forEach(fold => fold.open = true)"
    )
    page.wait_for_timeout(500)  # wide formulas become reachable a frame after they are unfolded
    assert serious_faults(page, "article.bd-article") == []


@pytest.mark.parametrize("id", DASHBOARDS)
def test_dashboard(page, dashboards, id):
    open_dashboard(page, dashboards, id, "?theme=dark" * (id == "bsb-tests"))
    for fold in page.locator(".tb-fold-live > button:visible").all():
        fold.click()
    page.locator(".tb-worked").wait_for()
    assert serious_faults(page, ".tb") == []


@pytest.mark.parametrize("query", ["?dowel-connection.d=40&v=1", "?theme=dark&dowel-connection.d=40&v=1"])
def test_own_page_with_a_failing_check_and_warnings(page, hosted, query):
    page.goto(f"{hosted}calculators/dowel-connection.html{query}")
    assert serious_faults(page, "html") == []


def test_gallery(page, served):
    page.goto(f"{served}dashboards/")
    assert serious_faults(page, "body") == []


def test_static_form_by_keyboard(page, site):
    page.goto((site / "book/foundations/dowel-basics.html").as_uri())
    form = page.locator('[data-calculator="dowel-connection"]')
    form.locator('[name="d"]').focus()
    for key in ("Tab", "5", "0", "Tab", "Tab", "Tab", "Enter", "Tab", "Tab", "4", "0", "0"):
        page.keyboard.press(key)
    wait_for_value(form.locator("[aria-live]"), "F_v_Rk", calculate("dowel-connection", t_1=50, rho_k_1=400)["F_v_Rk"])


def test_dashboard_by_keyboard(page, dashboards):
    open_dashboard(page, dashboards, "dowel-connection")
    live_field(page, "d").focus()
    for key in ("Tab", "5", "0", "Tab", "Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(live_field(page, "rho_k_1")).to_be_visible()
    wait_for_value(
        page.locator("[aria-live]:has([data-output])"), "F_v_Rk", calculate("dowel-connection", t_1=50)["F_v_Rk"]
    )
