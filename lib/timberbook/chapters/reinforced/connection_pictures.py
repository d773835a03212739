"""The pictures of `reinforced-connection`."""

from ...engine import Calculator, Term, cases, let, maximum, words
from ...engine.pictures import Axis, Bar, Picture, Sweep, bars, chart, curve, dot
from ...rules.drawings.mechanism import Layer
from ...rules.drawings.section import section
from ...rules.fasteners.kinds import JointType
from ...rules.fasteners.modes import MODES, Mode, of_letter
from .layered import meaning

PerMode = dict[Mode, Term]


def pictures(c: Calculator, X: PerMode, derived: PerMode, printed: PerMode, drawn: Term) -> list[Picture]:
    """`drawn` is the letter of the mode to draw."""
    return [_section(c, X, drawn), _against_panel(c), _side_by_side(c, derived, printed)]


def _section(c: Calculator, X: PerMode, drawn: Term) -> Picture:
    joint, s = c.named("joint", "s")
    caption = words(
        "Mode {} by equilibrium: {}. The panels have the thickness s. To scale, in mm; the slip is exaggerated.{}",
        drawn,
        of_letter(joint, drawn, {mode: meaning(mode) for mode in MODES}),
        cases((drawn != c["mode_derived"], " The capacity is interpolated; this is the nearer mode.")),
    )
    force = let(c["p"] * s + of_letter(joint, drawn, X))
    return section(
        c, JointType(joint), caption, drawn, force, {i: c[f"f_h_{i}_d"] for i in (1, 2)}, Layer(s, c["f_h_s_d"])
    )


def _against_panel(c: Calculator) -> Picture:
    s, printed, derived, valid = c.named("s", "R_d_printed", "R_d_derived", "printed_valid")
    sweep = Sweep(s, 0.01, maximum(40, 1.1 * s), 101)
    return chart(
        "Design capacity against the panel's thickness. The dotted line is equilibrium without the empirical factor k_sys.",
        Axis("s in mm"),
        Axis("R_d in kN"),
        curve(s, derived, sweep, "flagged", where=c["hinge_in_panel"], legend="hinge in the panel"),
        curve(s, c["R_d_plastic"], sweep, "ink dotted", legend="k_sys = 1"),
        curve(s, derived, sweep, "c1 bold", legend="equilibrium"),
        curve(s, printed, sweep, "c2 bold", where=valid, legend="as printed"),
        curve(s, printed, sweep, "c2 dashed", where=~valid, legend="printed, out of range"),
        dot(s, c["R_d"], legend="this joint"),
    )


def _side_by_side(c: Calculator, derived: PerMode, printed: PerMode) -> Picture:
    rows = []
    for mode in MODES:
        here = c["joint"] == mode.joint
        differs = let(abs(printed[mode] - derived[mode]) > 1e-6 * derived[mode])
        rows.append(Bar(f"{mode.letter}, {meaning(mode)}{mode.plate_note}", derived[mode], "c1", here))
        rows.append(Bar(f"{mode.letter}, as printed", printed[mode], "c2", here & differs))
    return bars(
        "All modes of this joint, by equilibrium. A second bar shows where the printed formula gives something else.",
        "kN per dowel and shear plane",
        rows,
    )
