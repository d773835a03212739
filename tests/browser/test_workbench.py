"""The answer stays in view while any input is edited, and each calculator has a page of its own."""

import re
from functools import cache

import pytest
from playwright.sync_api import expect

from browsing import Watched, open_dashboard, output, wait_for_value
from support import CHAPTERS, random_results
from timberbook import calculate, registry
from timberbook.engine.result import scope_of
from timberbook_widgets.calculators.controls import texts
from viewing import LAPTOP, OUT_OF_VIEW, PHONE, assert_live_answer_in_view, unfold_inputs


@cache
def cases_showing_every_field(id):
    calculator, cases = registry.calculator(id), []
    unseen = set(calculator.inputs)
    for count in (20, 300):
        for result in random_results(id, count) if unseen else ():
            shown = {name for name in unseen if scope_of(result).value(calculator.inputs[name].when)}
            if shown:
                cases.append(texts(calculator, result.inputs))
                unseen -= shown
    return cases


@pytest.mark.parametrize("window", [LAPTOP, PHONE], ids=["laptop", "phone"])
@pytest.mark.parametrize("slug", CHAPTERS)
def test_the_answer_is_in_view_for_every_field(page, site, slug, window):
    chapter = registry.chapters()[slug]
    formulas = [id for id in chapter.calculators if registry.calculator(id).kind == "formula"]
    page.set_viewport_size(window)
    for name, ids in {f"book/{chapter.page}": formulas, **{f"calculators/{id}": [id] for id in formulas}}.items():
        page.goto((site / f"{name}.html").as_uri())
        # The theme folds the page's contents away beside a calculator, but only in the next frame.
        page.add_style_tag(content=".bd-sidebar-secondary { max-height: 3rem; overflow: hidden; transition: none }")
        for id in ids:
            found = page.locator(f"#calc-{id}").evaluate(OUT_OF_VIEW, cases_showing_every_field(id))
            assert found == {"faults": [], "fields": sorted(registry.calculator(id).inputs)}, f"{id} in {name}"


@pytest.mark.parametrize("id", ["dowel-connection", "hysteresis"])
def test_the_answer_is_in_view_in_a_dashboard(page, dashboards, id):
    page.set_viewport_size(LAPTOP)
    open_dashboard(page, dashboards, id)
    for control in page.locator(".tb-inputs > .tb-fields :is(input, select):visible").all():
        expect(control).to_be_in_viewport(ratio=1)
    unfold_inputs(page)
    assert_live_answer_in_view(page, page.locator(".tb-calculator"))


@pytest.mark.parametrize("place", ["chapter", "own page", "dashboard"])
def test_the_answer_does_not_slide_over_the_further_pictures(page, site, dashboards, place):
    page.set_viewport_size({"width": 1280 if place == "chapter" else 900, "height": 500})
    if place == "dashboard":
        open_dashboard(page, dashboards, "ec5-reduced-section")
    else:
        name = "book/fire/charring" if place == "chapter" else "calculators/ec5-reduced-section"
        page.goto((site / f"{name}.html").as_uri())
    bench = page.locator(".tb-bench", has_text="Beam in fire")
    bench.locator(".tb-more").evaluate("(more) => more.scrollIntoView({ behavior: 'instant' })")
    inputs, top, more = (bench.locator(part).bounding_box() for part in (".tb-inputs", ".tb-top", ".tb-more"))
    assert top["x"] >= inputs["x"] + inputs["width"]
    assert top["y"] + top["height"] <= more["y"] + 1


def test_a_field_reached_by_keyboard_is_not_under_the_answer(page, site):
    page.set_viewport_size(PHONE)
    page.goto((site / "calculators/dowel-connection.html").as_uri())
    page.evaluate("document.querySelectorAll('details').forEach((fold) => (fold.open = true))")
    page.get_by_label("Title on the report").focus()
    for _ in range(25):
        page.keyboard.press("Shift+Tab")
        page.wait_for_function(
            "document.activeElement.getBoundingClientRect().top >= document.querySelector('.tb-lead').getBoundingClientRect().bottom"
            " || !document.activeElement.closest('.tb-inputs')"
        )


def test_a_failing_check_and_warnings_are_told_beside_a_passing_headline(page, site):
    page.goto((site / "calculators/dowel-connection.html").as_uri())
    lead = page.locator(".tb-headline")
    expect(lead).to_contain_text("Further checks pass")
    page.locator('[name="d"]').fill("40")
    result = calculate("dowel-connection", d=40)
    assert result["utilisation"] < 1
    assert not result["spacing_ok"]
    expect(lead).to_contain_text(
        re.compile(rf"passes.*Fails: Spacing.*Unchecked matters: \d.*Warnings: {len(result.warnings)}")
    )
    expect(lead).not_to_contain_text("Further checks pass")


def test_every_calculator_has_a_page_of_its_own(site):
    assert {path.stem for path in (site / "calculators").iterdir()} == set(registry.homes())


@pytest.mark.parametrize("place", ["file", "sub-path"])
def test_inputs_travel_between_a_chapter_and_the_own_page(page, site, hosted, place):
    page.goto(f"{f'{site.as_uri()}/' if place == 'file' else hosted}book/foundations/dowel-basics.html")
    form = page.locator("#calc-dowel-connection")
    form.locator('[name="d"]').fill("6,3")
    form.get_by_text("Fill the window").click()
    page.wait_for_url(re.compile("/calculators/dowel-connection.html"))
    wait_for_value(form, "F_v_Rk", calculate("dowel-connection", d=6.3)["F_v_Rk"])
    with page.expect_download():
        form.get_by_text("Save report").click()
    form.locator('[name="t_1"]').fill("50")
    form.get_by_text("Read chapter").click()
    page.wait_for_url(re.compile("dowel-basics.html.*#calc-dowel-connection"))
    wait_for_value(form, "F_v_Rk", calculate("dowel-connection", d=6.3, t_1=50)["F_v_Rk"])


@pytest.mark.parametrize(("system", "query", "theme"), [("dark", "", "dark"), ("dark", "?theme=light", "light")])
def test_a_simulation_runs_in_a_frame_and_follows_the_theme(page, hosted, system, query, theme):
    page.emulate_media(color_scheme=system)
    page.goto(f"{hosted}book/reference/bibliography.html")
    page.set_content(f'<iframe sandbox="allow-scripts" src="{hosted}calculators/bsb-tests.html{query}"></iframe>')
    frame = page.frame_locator("iframe")
    expect(frame.locator("html")).to_have_attribute("data-theme", theme)
    frame.get_by_label("Precomputed scenario").select_option(index=1)
    inputs = [*registry.calculator("bsb-tests").scenarios.values()][1]
    wait_for_value(frame, "char_Rk", calculate("bsb-tests", **inputs)["char_Rk"])


@pytest.mark.parametrize("fault", ["no scripts", "syntax error"])
def test_without_its_script_a_calculator_is_locked_and_says_so(browser, hosted, fault):
    page = Watched(browser, java_script_enabled=fault != "no scripts").page
    page.route("**/timberbook.js*", lambda route: route.fulfill(body="(", content_type="text/javascript"))
    page.goto(f"{hosted}calculators/dowel-connection.html")
    expect(page.get_by_text("its fields are locked")).to_be_visible()
    expect(page.locator("input:enabled, select:enabled, button:enabled")).to_have_count(0)
    expect(output(page, "R_d")).to_be_visible()
    page.context.close()


def test_the_scripts_use_nothing_newer_than_safari_15(site):
    script = (site / "_static/timberbook.js").read_text("utf-8")
    assert (
        re.findall(r"\(\?<[=!]|Object\.hasOwn\b|\.at\(|\.findLast|\.toSorted|structuredClone|static \{", script) == []
    )


def test_a_slider_over_several_decades_moves_by_ratios(page, site):
    page.goto((site / "calculators/jointed-beam.html").as_uri())
    field, slider = page.locator('[data-field="K_ser"] input').all()
    for start in (1000, 100_000):
        field.fill(str(start))
        slider.press("ArrowRight")
        expect(field).to_have_value(str(start * 12 // 10))


def test_a_code_is_shown_as_it_is_written_and_keeps_its_value(page, site):
    page.goto((site / "calculators/corrosivity.html").as_uri())
    expect(output(page, "category")).to_have_text("C2")
    expect(output(page, "category")).to_have_attribute("data-value", "c2")
