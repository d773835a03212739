"""The pictures of `load-combinations`, drawn in pixels."""

from collections.abc import Mapping

from ...engine import Calculator, Like, Term, cases, let, lookup, maximum, term, words
from ...engine.pictures import Marks, Picture, area, arrow, box, drawing, label, line, only

STYLES = {"G": "muted", "Q": "c2", "S": "c7", "W": "c3"}
LEGENDS = {"G": "G permanent", "Q": "Q imposed", "S": "S snow", "W": "W wind"}
TINY = 1e-30


class Stacks:
    """What each action adds to each combination, by the combination's letters."""

    def __init__(self, c: Calculator, present: Mapping[str, Term], psi_0: Mapping[str, Term]) -> None:
        self.steps, self.present = c.steps, present
        full = {x: let(c["gamma_G" if x == "G" else "gamma_Q"] * c[f"{x}_k"]) for x in STYLES}
        reduced = {x: let(psi * full[x]) for x, psi in psi_0.items()}
        self.parts = {letters: {x: full[x] if x in letters[:2] else reduced[x] for x in letters} for letters in present}

    def beams(self) -> Picture:
        steps = self.steps
        scale = let(90 / maximum(steps["E_max"], TINY))
        marks: list[Marks] = []
        for left, which, E in ((0, "governing", steps["E_d"]), (195, "largest", steps["E_max"])):
            right, middle, chosen = left + 155, left + 77.5, steps[which]
            y: Term = term(14)
            for x, style in STYLES.items():
                part = let(lookup(chosen, {"+".join(one): parts.get(x, 0) for one, parts in self.parts.items()}))
                marks.append(box(left, y, right, y + scale * part, style, when=part > 0, legend=LEGENDS[x]))
                y = let(y + scale * part)
            r = lookup(chosen, {"+".join(one): steps[f"r_{one}"] for one in self.parts})
            marks += [
                [arrow((left + x, 14), (left + x, 1), style="push") for x in range(2, 155, 25)],
                box(left, -12, right, 0, "timber"),
                [area([(x, -12), (x - 6, -22), (x + 6, -22)], "steel") for x in (left + 6, right - 6)],
                label(middle, 104, words(f"{which}: {{}}", chosen), shift=(0, 28)),
                label(middle, 104, words("{:3} kN/m", E), shift=(0, 11)),
                label(middle, -22, words("needs {:3} kN/m", r), shift=(0, -10)),
            ]
        caption = (
            "The governing and the largest design load, to one scale, and the resistance E_d / k_mod that each needs."
        )
        return drawing(caption, marks)

    def ranking(self) -> Picture:
        steps = self.steps
        scale = let(100 / maximum(steps["r_max"], steps["E_max"], TINY))
        marks: list[Marks] = [
            label(72, 10, "E_d", anchor="start"),
            label(214, 10, "E_d / k_mod", anchor="start"),
            line([(0, 0), (350, 0)], "thin"),
        ]
        y: Term = term(-12)
        for letters, parts in self.parts.items():
            name, E, r = "+".join(letters), steps[f"E_{letters}"], steps[f"r_{letters}"]
            row = [label(0, y, name, anchor="start")]
            start: Like = 72
            for x, part in parts.items():
                end = let(start + scale * part)
                row.append(box(start, y - 5, end, y + 5, STYLES[x], legend=LEGENDS[x]))
                start = end
            first = let(steps["governing"] == name)
            row += [
                label(start, y, _marked(E, steps["largest"] == name), shift=(3, 0), anchor="start"),
                box(214, y - 5, 214 + scale * r, y + 5, cases((first, "c1"), otherwise="c1 faint")),
                label(214 + scale * r, y, _marked(r, first), shift=(3, 0), anchor="start"),
            ]
            marks.append(only(self.present[letters], row))
            y = let(y - cases((self.present[letters], 17), otherwise=0))
        return drawing("Each combination in kN/m. A star marks the longest bar; the right one governs.", marks)


def _marked(value: Term, longest: Term) -> Term:
    return words("{:3}{}", value, cases((longest, " *")))
