"""`timberbook lab`, as a student meets it."""

import re

import pytest
from playwright.sync_api import expect

from browsing import jupyterlab, live_field, run_notebook, wait_for_value
from timberbook import calculate, registry
from viewing import assert_live_answer_in_view, unfold_inputs

KEPT = [f"{slug}.ipynb" for slug in registry.chapters() if slug not in ("beams", "dowel-basics")]
pytestmark = pytest.mark.xdist_group("lab")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("lab") / "notebooks"


@pytest.fixture(scope="module")
def address(folder):
    with jupyterlab(folder.parent, "beams", "dowel-basics") as address:
        yield address + "&reset"  # without the tabs of an earlier test


def run_all(page):
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.get_by_text("Run All Cells", exact=True).click()


def test_it_opens_on_the_contents_and_keeps_the_students_notebooks(page, address, folder):
    assert {(folder / name).read_text() for name in KEPT} == {"my own work"}
    assert {path.stem for path in folder.glob("*.ipynb")} == {"00-start", *registry.chapters()}
    page.set_viewport_size({"width": 1280, "height": 3000})
    page.goto(address.replace("lab/tree/{}.ipynb", "").removesuffix("&reset"))
    page.get_by_text("| Idle").wait_for(timeout=180_000)
    expect(page.locator(".jp-MarkdownOutput li")).to_have_text([one.title for one in registry.chapters().values()])
    run_all(page)
    expect(page.get_by_alt_text(re.compile("^Mode h"))).not_to_have_js_property("naturalWidth", 0)
    expect(page.get_by_text("Jupyter news")).to_have_count(0)
    page.close()


def test_a_chapter_shows_its_figures_unrun_and_a_derivation_can_be_changed(page, address):
    page.set_viewport_size({"width": 1280, "height": 6000})  # JupyterLab draws only the cells in view
    page.goto(address.format("beams"))
    page.get_by_text("| Idle").wait_for(timeout=180_000)
    figure = page.locator(".jp-OutputArea figure", has_text="Figure 2.1")
    expect(figure.locator("img")).not_to_have_js_property("naturalWidth", 0)
    derivation = page.locator(".jp-CodeCell", has_text="load = q")
    shear = derivation.locator("mjx-assistive-mml").first
    expect(shear).to_have_text(re.compile(r"^\(2\.1\)V\(x\)=Lq2−qx$"))

    derivation.locator(".cm-line", has_text="load = q").click()
    page.keyboard.press("Home")
    page.keyboard.press("Shift+End")
    page.keyboard.insert_text("load = q * x / L")
    run_all(page)
    expect(shear).to_have_text(re.compile(r"^\(2\.1\)V\(x\)=Lq6−qx22L$"))  # q L / 6 - q x² / (2 L)
    page.set_viewport_size({"width": 1280, "height": 20_000})
    expect(page.locator(".jp-CodeCell", has_text="# proof").first).to_contain_text("AssertionError")
    page.locator("[data-exercise]").first.wait_for(timeout=180_000)  # the run goes on
    page.close()


def test_a_chapter_runs_and_keeps_its_answer_in_view(page, address):
    form = run_notebook(page, address.format("dowel-basics"), "dowel-connection")
    unfold_inputs(form)
    page.keyboard.press("ControlOrMeta+b")  # closes the file browser, which would fill a phone
    live_field(form, "d").fill("6,3")
    wait_for_value(form, "F_v_Rk", calculate("dowel-connection", d=6.3)["F_v_Rk"])
    assert "\\" not in form.inner_text()
    live_field(form, "d").fill("six")
    expect(form.locator(".tb-input-d")).to_contain_text('"six" is not a number')
    exercise = page.locator("[data-exercise]").first
    exercise.get_by_label("Your answer").fill(str(registry.exercises("dowel-basics")[0].variant(1).answer))
    exercise.get_by_text("Check", exact=True).click()
    expect(exercise).to_contain_text("is right")
    expect(page.locator('[data-mime-type="application/vnd.jupyter.stderr"]')).to_have_count(0)
    live_field(form, "d").fill("12")
    wait_for_value(form, "F_v_Rk", calculate("dowel-connection")["F_v_Rk"])
    assert_live_answer_in_view(page, form)
    page.close()
