"""Whether the answer stays in view while a field is edited."""

from playwright.sync_api import expect

LAPTOP, PHONE = {"width": 1366, "height": 650}, {"width": 390, "height": 660}
# Scrolls each field to the middle and to both edges of the window, and lists what is then outside it or covered.
OUT_OF_VIEW = """(root, cases) => {
  const seen = (element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const points = [[left + 3, top + 3], [right - 3, top + 3], [left + 3, bottom - 3], [right - 3, bottom - 3]];
    return right > left && points.every((point) => element.contains(document.elementFromPoint(...point)));
  };
  const [faults, visited] = [[], new Set()];
  for (const fold of root.querySelectorAll('[data-part="group"]')) fold.open = true;
  for (const texts of cases) {
    const controls = Object.entries(texts).map(([name, text]) => {
      const control = root.querySelector(`[name="${name}"]`);
      return Object.assign(control, control.type === "checkbox" ? { checked: text === "true" } : { value: text });
    });
    controls.at(-1)?.dispatchEvent(new Event("input", { bubbles: true }));
    for (const field of root.querySelectorAll(".tb-inputs :is(input[type=text], input[type=checkbox], select)")) {
      if (!field.checkVisibility() || visited.has(field) || field.closest(".tb-tools")) continue;
      visited.add(field);
      for (const block of ["center", "start", "end"]) {
        field.style.scrollMargin = document.documentElement.style.scrollPadding = block === "center" ? 0 : "";
        field.scrollIntoView({ block, behavior: "instant" });
        const wanted = { field, answer: root.querySelector(".tb-headline") };
        // JupyterLab's own bars leave too little room under a field in the middle.
        const roomy = root.closest(".jp-Cell") ? "end" : "center";
        if (innerWidth > 1000 && block === roomy) wanted.sketch = root.querySelector(".tb-sketch svg");
        for (const [what, element] of Object.entries(wanted)) {
          if (!seen(element)) faults.push(`${what} with ${field.name || field.id} at the ${block}`);
        }
      }
    }
    const lead = root.querySelector(".tb-headline");
    if (root.matches(".tb-stale") || !lead.querySelector("[data-output]")) faults.push("no result");
    if (lead.offsetHeight > innerHeight / 3) faults.push(`the answer is ${lead.offsetHeight} px high`);
    for (const kind of [".tb-fail", ".tb-warnings, .tb-warned"]) {
      if (root.querySelector(".tb-rest").querySelector(kind) && !lead.querySelector(kind)) faults.push(`${kind} is not told`);
    }
  }
  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page is too wide");
  return { faults, fields: [...visited].map((field) => field.name).sort() };
}"""


def assert_live_answer_in_view(page, form):
    for window in (LAPTOP, PHONE):
        page.set_viewport_size(window)
        form.locator(".tb-inputs input:visible").last.scroll_into_view_if_needed()
        page.wait_for_timeout(500)  # JupyterLab arranges its panels by script
        found = form.evaluate(OUT_OF_VIEW, [{}])
        assert found["faults"] == [], (window, found["faults"])
        assert len(found["fields"]) > 7


def unfold_inputs(form):
    for fold in form.locator(".tb-inputs .tb-fold-live > button:visible").all():
        fold.click()
        expect(fold).to_have_attribute("aria-expanded", "true")
