"""As the browser really sets them, over the whole range of each calculator."""

import pytest

from support import CALCULATORS, random_results
from timberbook_widgets import assets
from timberbook_widgets.calculators import panels

FAULTS = """() => [...document.querySelectorAll("svg.tb-picture")].flatMap((svg) => {
  const view = svg.viewBox.baseVal;
  const labels = [...svg.querySelectorAll("text")].map((text) => {
    const { x, width } = text.getBBox();
    return { text: text.textContent, left: x, right: x + width, y: Number(text.getAttribute("y")) };
  });
  const meet = (a, b) => Math.abs(a.y - b.y) < 10 && Math.min(a.right, b.right) - Math.max(a.left, b.left) > 3;
  return labels.flatMap((a, i) => [
    ...(a.left < view.x - 2 || a.right > view.x + view.width + 2 ? [`cut off: ${a.text}`] : []),
    ...labels.slice(i + 1).filter((b) => meet(a, b)).map((b) => `${a.text} under ${b.text}`),
  ]);
})"""


@pytest.fixture(scope="module")
def page(browser):
    with browser.new_page(viewport={"width": 1280, "height": 900}) as page:
        yield page


@pytest.mark.parametrize("id", CALCULATORS)
def test_no_label_is_covered_or_cut_off(page, id):
    figures = "".join(figure for result in random_results(id, 12) for figure in panels.pictures(result))
    page.set_content(f'<style>{assets.styles()}</style><body class="tb">{figures}')
    assert page.locator("svg.tb-picture").count() > 0
    assert page.evaluate(FAULTS) == []
