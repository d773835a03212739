"""A dowel in timber with glued-on panels: Werner's equations as printed, beside those that equilibrium gives."""

from collections.abc import Mapping
from typing import NamedTuple

from ...engine import (
    ADDED,
    DEFINITION,
    GEOMETRY,
    STATICS,
    Calculator,
    Like,
    Source,
    Term,
    at,
    cases,
    let,
    minimum,
    sqrt,
    term,
)
from ...engine.terms import either
from ...rules.fasteners import blocks, kinds
from ...rules.fasteners import formulas as fasteners
from ...rules.fasteners.modes import LETTERS, MODES, Mode, by_joint
from ...rules.materials.design import declare_gamma_M, declare_k_mod, design_value
from ...rules.materials.strength_classes import declare_class
from ...rules.standards import EC5
from . import connection_pictures
from .layered import Layered, bends, meaning

IAFB = Source("IaFB, after Werner (1995)")

calculator = c = Calculator(
    "reinforced-connection",
    "Dowel joint with glued-on panels",
    "Design a connection",
    "What a panel glued to the timber adds to a dowel's capacity, by the printed equations and by equilibrium.",
    "Werner's equations as the IaFB reports them, with design values in the format of EN 1995-1-1; they are in no "
    "standard. Per dowel and shear plane, in softwood, without rope effect. "
    "The defaults are illustrations: 12 mm beech plywood on GL24h.",
)

joint_type = kinds.declare_joint(c, "steel-central")
joint, is_timber, outer_plate = joint_type.type, joint_type.is_timber, joint_type.outer_plate
d = c.number("d", "Dowel diameter", "mm", 16, (6, 30), de="Durchmesser")
bare = "Without the panels."
t_1 = c.number("t_1", "Member 1 (side)", "mm", 100, (10, 300), de="Seitenholzdicke", when=is_timber[1], help=bare)
t_2 = c.number("t_2", "Member 2 (middle)", "mm", 120, (10, 300), de="Mittelholzdicke", when=is_timber[2], help=bare)
t_steel = c.number("t_steel", "Steel plate", "mm", 8, (1, 40), de="Blechdicke", when=outer_plate)
s = c.number("s", "Panel thickness", "mm", 12, (0, 40), de="Dicke der Holzwerkstoffplatte")
f_h_s_k = c.number(
    "f_h_s_k",
    "Panel strength",
    "N/mm2",
    55,
    (30, 180),
    de="Lochleibungsfestigkeit der Platte",
    help="In embedment. Plywood: 0.11 (1 − 0.01 d) rho_k.",
)
F_Ed = c.number(
    "F_Ed", "Design force", "kN", 10, (0, 100), de="Bemessungswert der Einwirkung", help="Per dowel and shear plane."
)

rho_k, alpha = {}, {}
for i, used in is_timber.items():
    c.group(f"Member {i}")
    declare_class(c, {f"rho_k_{i}": "rho_k"}, f"_{i}", kinds=("C", "GL"), when=used)
    rho_k[i] = c.number(f"rho_k_{i}", "Characteristic density", "kg/m3", 380, (290, 500), de="Rohdichte", when=used)
    alpha[i] = kinds.declare_angle(c, f"alpha_{i}", when=used)

c.group("Dowels and glue line")
f_u_k = c.number("f_u_k", "Tensile strength of the dowel", "N/mm2", 360, (300, 1000), de="Zugfestigkeit")
n = c.number("n", "Dowels in the joint", "", 4, (1, 100), whole=True, de="Anzahl der Verbindungsmittel", when=s > 0)
f_v_k = c.number(
    "f_v_k",
    "Shear strength",
    "N/mm2",
    2.5,
    (0.5, 5),
    de="Scherfestigkeit",
    when=s > 0,
    help="Of glue line or timber, whichever is less.",
)

c.group("Factors")
k_glued = c.number(
    "k_glued", "Gain of the timber behind a panel", "", 1.1, (1.0, 1.1), de="Erhöhung der Lochleibungsfestigkeit"
)
k_sys = c.number("k_sys", "System factor", "", 1.1, (1.0, 1.1), de="Systemfaktor")
k_mod, gamma_M = declare_k_mod(c, 0.8), declare_gamma_M(c)
kinds.refuse_thick(c)

c.section("Materials", EC5("eq. (2.14)"))
k_90 = c.step(
    "k_90",
    "Cross-grain factor",
    "",
    fasteners.cross_grain_factor(d),
    shown=(is_timber[1] & (alpha[1] > 0)) | (is_timber[2] & (alpha[2] > 0)),
)
f_h = {}
for i, used in is_timber.items():
    along = fasteners.embedment_along_grain(d, rho_k[i])
    angled = cases((alpha[i] == 0, along), otherwise=fasteners.embedment_at_angle(along, k_90, alpha[i]))
    f_h_k = c.step(f"f_h_{i}_k", f"Embedment strength, member {i}", "N/mm2", angled, shown=used)
    confined = cases((s > 0, k_glued * f_h_k), otherwise=f_h_k)
    f_h[i] = c.step(
        f"f_h_{i}_d",
        f"Design embedment strength, member {i}",
        "N/mm2",
        design_value(confined, k_mod, gamma_M),
        shown=used,
        source=IAFB,
    )
f_h_s = c.step("f_h_s_d", "Design embedment strength of the panel", "N/mm2", design_value(f_h_s_k, k_mod, gamma_M))
M_y_Rk = blocks.yield_moment(c, kinds.Fastener(term("dowel"), d), f_u_k)
M_y = c.step("M_y_d", "Design yield moment", "Nmm", design_value(M_y_Rk, k_mod, gamma_M))

c.section("Abbreviations", DEFINITION)
beta = blocks.embedment_ratio(c, f_h, shown=joint_type.timber_only)
eta = c.step("eta", "Strength of the panel over that of member 1", "", f_h_s / f_h[1], source=IAFB, shown=is_timber[1])
eta_2 = c.step(
    "eta_2", "Strength of the panel over that of member 2", "", f_h_s / f_h[2], source=IAFB, when=~is_timber[1]
)
p = c.step("p", "Line load of the panel", "N/mm", f_h_s * d)
q_1, q_2 = (c.step(f"q_{i}", f"Line load of member {i}", "N/mm", f_h[i] * d, when=is_timber[i]) for i in (1, 2))
u_1 = c.step("u_1", "Yield moment over line load", "mm2", M_y / q_1, when=is_timber[1])
u_2 = c.step("u_2", "Yield moment over line load", "mm2", M_y / q_2, when=~is_timber[1])
w = blocks.plate_share(c, joint_type, t_steel, d)
layered = Layered((q_1, q_2), (eta, eta_2), (u_1, u_2), (t_1, t_2), beta, p, s, M_y)
takes_part: dict[str, Like] = {"any": True, "thin": w < 1, "thick": w > 0}


class Line(NamedTuple):
    """What one mode contributes to the worked calculation."""

    formula: Term
    caption: Like
    shown: Like = True


def any_of(conditions: Mapping[Mode, Term]) -> Term:
    """Whether the condition holds for one of the modes that take part in the chosen joint."""
    return either((joint == mode.joint) & takes_part[mode.plate] & one for mode, one in conditions.items())


def title(mode: Mode) -> str:
    return f"Mode {mode.letter}: {meaning(mode)}{mode.plate_note}"


def per_letter(name: str, label: str, unit: str, lines: Mapping[Mode, Line]) -> Term:
    """One step for the modes that share a letter."""
    formula, caption, shown = (by_joint(joint, {mode: line[k] for mode, line in lines.items()}) for k in range(3))
    applies = joint.among(*(mode.joint for mode in lines))
    return c.step(name, label, unit, formula, when=applies, caption=caption, shown=shown)


def governing(version: str, label: str, forces: dict[Mode, Term]) -> blocks.Governing:
    names = f"R_{{}}_{version}", f"R_d_{version}", f"mode_{version}"
    return blocks.governing_mode(c, joint_type, forces, w, names, (label, f"Governing mode, {label.lower()}"))


def remainder_by_quadratic(letter: str, places: Mapping[Mode, list[Term]], inside: Term) -> Term:
    """Adds the coefficients of the moment equilibrium, and gives its larger root."""
    terms = {mode: layered.quadratic(mode, members) for mode, members in places.items()}
    named = [
        ("A", "mm/N", f"Mode {letter} has a hinge or pivot in the panel. Its moments give A X² + B X + C = 0, with"),
        ("B", "mm", "the linear coefficient"),
        ("C", "Nmm", "and the constant term"),
    ]
    when = joint.among(*(mode.joint for mode in terms)) & inside
    A, B, C = (
        c.step(
            f"{name}_{letter}",
            f"Mode {letter}, with a hinge or pivot in the panel: {name} in A X² + B X + C = 0",
            unit,
            by_joint(joint, {mode: three[k] for mode, three in terms.items()}),
            when=when,
            caption=caption,
        )
        for k, (name, unit, caption) in enumerate(named)
    )
    return (sqrt(B**2 - 4 * A * C) - B) / (2 * A)


c.section("The modes by equilibrium: the panel's share p s, and a remainder X", STATICS)
X: dict[Mode, Term] = {}
derived: dict[Mode, Term] = {}
inside: dict[Mode, Term] = {}
for letter in LETTERS:
    modes = [mode for mode in MODES if mode.letter == letter]
    places = {mode: layered.in_panel(mode) for mode in modes if "crush" not in mode.states}
    if places:
        reaches = by_joint(joint, {mode: either(members) for mode, members in places.items()})
        applies = joint.among(*(mode.joint for mode in places))
        label = f"Mode {letter} has a hinge or pivot in the panel"
        entered = c.step(f"in_panel_{letter}", label, "", reaches, when=applies, shown=False)
        inside |= dict.fromkeys(places, entered)
    if turning := {mode: members for mode, members in places.items() if "turn" in mode.states}:
        root = remainder_by_quadratic(letter, turning, entered)
    lines = {}
    for mode in modes:
        if mode not in places:
            lines[mode] = Line(layered.crushing(mode), title(mode), shown=False)
        else:
            there = root if mode in turning else layered.hinges_in_panel(mode) - p * s
            formula = cases((entered, there), otherwise=layered.in_timber(mode).value)
            lines[mode] = Line(formula, title(mode), shown=True if mode in turning else ~entered)
    rest = per_letter(f"X_{letter}", f"Remainder of mode {letter}", "N", lines)
    label, total = f"Capacity in mode {letter}", (p * s + rest) / 1000
    raised = cases((rest > 0, (p * s + k_sys * rest) / 1000), otherwise=total)
    for mode in modes:
        if mode not in places:
            lines[mode] = Line((p * s + layered.crushing(mode)) / 1000, title(mode))
        elif mode in turning:
            lines[mode] = Line(raised if bends(mode) else total, label)
        else:
            formula = cases((entered, layered.hinges_in_panel(mode) / 1000), otherwise=raised)
            lines[mode] = Line(formula, cases((entered, f"{title(mode)}, inside the panel"), otherwise=label))
    X |= dict.fromkeys(modes, rest)
    derived |= dict.fromkeys(modes, per_letter(f"R_mode_{letter}", label, "kN", lines))
found = governing("derived", "By equilibrium", derived)
R_d_derived, letters = found.force, found.letters
hinged = {mode: (letters[mode.plate] == mode.letter) & (X[mode] < 0) for mode in MODES if "hinge" in mode.states}
hinge_in_panel = c.step(
    "hinge_in_panel", "A governing hinge lies in the panel", "", cases((let(any_of(hinged)), True), otherwise=False)
)

c.section("The modes as printed, where they differ", IAFB)
printed: dict[Mode, Term] = dict(derived)
faulty: dict[Mode, Term] = {}
for letter in sorted({mode.letter for mode in inside}):
    roots = {mode: layered.printed(mode) for mode in inside if mode.letter == letter}
    # A right formula differs too once it is out of range, or when k_sys meets a negative remainder.
    differs = {m: term(True) if layered.misprinted(m) else inside[m] | (X[m] < 0) & bends(m) for m in roots}
    lines = {}
    for mode, form in roots.items():
        real = let(form.radicand >= 0)
        formula = cases((~real, -form.factor * form.offset), otherwise=form.value)
        caption = cases((real, title(mode)), otherwise=f"{title(mode)}; its root is imaginary and counts as zero")
        lines[mode] = Line(formula, caption, differs[mode])
    rest = per_letter(f"X_{letter}_printed", f"Printed remainder of mode {letter}", "N", lines)
    label = f"Printed capacity in mode {letter}"
    lines = {m: Line((p * s + (k_sys * rest if bends(m) else rest)) / 1000, label, differs[m]) for m in roots}
    total = per_letter(f"R_mode_{letter}_printed", label, "kN", lines)
    printed |= {mode: cases((differs[mode], total), otherwise=derived[mode]) for mode in roots}
    faulty |= {mode: (form.radicand < 0) | (rest < 0) & bends(mode) for mode, form in roots.items()}
R_d_printed = governing("printed", "As printed", printed).force
printed_valid = c.step(
    "printed_valid",
    "The printed formulas are in range: real roots, and no negative X where the dowel yields",
    "",
    cases((let(any_of(faulty)), False), otherwise=True),
)

c.section("Design", ADDED)
R_d = c.step(
    "R_d",
    "Design capacity per dowel and plane",
    "kN",
    cases((printed_valid, minimum(R_d_printed, R_d_derived)), otherwise=R_d_derived),
)
c.check("utilisation", "Utilisation", F_Ed / R_d, source=IAFB)
c.step("R_d_plastic", "By equilibrium with k_sys = 1", "kN", at(R_d_derived, {k_sys: 1}))
R_d_plain = c.step("R_d_plain", "By equilibrium without panels", "kN", at(R_d_derived, {s: 0}))
gain = c.step("gain", "Gain over the bare joint", "", R_d / R_d_plain)

c.section("Glue line", IAFB)
A_L = c.step("A_L", "Least area of each glue line", "mm2", f_h_s_k / f_v_k * n * s * d, shown=s > 0)
c.step("a_L", "Side of the glued square that each dowel needs", "mm", sqrt(A_L / n), source=GEOMETRY, shown=s > 0)

c.warn(
    ~printed_valid,
    "The printed equations are outside their range: a root is imaginary or a remainder X negative. Their {} kN is not used.",
    R_d_printed,
)
still_turns = let(any_of({mode: letters[mode.plate] == mode.letter for mode in MODES if "turn" in mode.states}))
c.warn(hinge_in_panel & ~still_turns, "The dowel yields inside the panel. In that mode a thicker panel adds nothing.")
c.warn(hinge_in_panel & still_turns, "The dowel yields inside a panel, but still turns in a governing mode.")
weaker = (is_timber[1] & (f_h_s < f_h[1])) | (is_timber[2] & (f_h_s < f_h[2]))
c.warn(
    (s > 0) & weaker,
    "The panel embeds worse than the timber behind it, so it is no reinforcement; k_glued and k_sys were not meant for this.",
)
c.warn(
    s <= 0,
    "Without a panel nothing stops splitting, and k_sys does not hold. Design a bare joint with dowel-connection, "
    "which reduces its rows to n_ef.",
)
c.unchecked("that the glued area reaches A_L", when=s > 0)
c.unchecked("the loss in a row (n_ef)", "spacings and distances", "block shear", "the net section")
c.unchecked("the steel plate", when=~joint_type.timber_only)
c.headline(R_d, R_d_printed, R_d_derived, gain, A_L)
c.picture(*connection_pictures.pictures(c, X, derived, printed, found.drawn))
