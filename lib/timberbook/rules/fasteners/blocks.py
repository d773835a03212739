"""Clause 8 of EN 1995-1-1 in blocks. Each adds its lines to a calculator and returns what the next one needs.

What cannot occur in a calculator, such as nails or an angle to the grain, gets no line.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ...engine import (
    GEOMETRY,
    Calculator,
    Like,
    Step,
    Term,
    cases,
    cite,
    cos,
    let,
    lookup,
    maximum,
    minimum,
    sqrt,
    words,
)
from ..standards import EC5
from . import formulas
from .kinds import NEVER, Fastener, JointType
from .modes import Mode, by_joint, name_weakest, weakest


@dataclass(frozen=True, eq=False)
class Modes:
    """`forces` and `without_rope` in kN; `symbols` is what `Mode.force` takes."""

    forces: dict[Mode, Term]
    without_rope: dict[Mode, Term]
    symbols: dict[str, Term]


class Governing(NamedTuple):
    """`least` and `letters` are by kind of plate. `drawn` is the one letter that is nearest."""

    force: Step
    mode: Step
    least: dict[str, Term]
    letters: dict[str, Term]
    drawn: Term


def embedment(
    c: Calculator,
    fastener: Fastener,
    rho_k: Term,
    alpha: Term | None = None,
    wood: Term | str = "softwood",
    *,
    member: int | None = None,
    when: Like = True,
    shown: Like = True,
) -> Term:
    """f_h_1_k or f_h_2_k; without a `member`, f_h_k. Without `alpha` the force runs along the grain."""
    i, whose, d = f"_{member}" if member else "", f", member {member}" if member else "", fastener.d
    strength = along = formulas.embedment_along_grain(d, rho_k)
    if alpha is not None:
        angled = ~fastener.nail & (alpha > 0)
        used = angled & when & shown
        f_h_0 = c.step(f"f_h_0{i}_k", f"Embedment strength along the grain{whose}", "N/mm2", along, when=used)
        k_90 = c.step(f"k_90{i}", f"Cross-grain factor{whose}", "", formulas.cross_grain_factor(d, wood), when=used)
        strength = cases((angled, formulas.embedment_at_angle(f_h_0, k_90, alpha)), otherwise=along)
    strength = cases((fastener.driven, formulas.embedment_not_predrilled(d, rho_k)), otherwise=strength)
    return c.step(f"f_h{i}_k", f"Embedment strength{whose}", "N/mm2", strength, when=when, shown=shown)


def embedment_ratio(c: Calculator, f_h: Mapping[int, Term], *, when: Like = True, shown: Like = True) -> Term:
    label = "Ratio of the embedment strengths"
    return c.step("beta", label, "", f_h[2] / f_h[1], source=EC5("eq. (8.8)"), when=when, shown=shown)


def yield_moment(c: Calculator, fastener: Fastener, f_u_k: Term) -> Term:
    shape = 0.3 if fastener.nail is NEVER else cases((fastener.type == "nail-square", 0.45), otherwise=0.3)
    return c.step("M_y_Rk", "Yield moment", "Nmm", formulas.yield_moment(fastener.d, f_u_k, shape))


class Rope(NamedTuple):
    """Where `acts` holds, the rope effect adds F_ax / 4, but at most the share `cap` of Johansen's part."""

    acts: Term
    F_ax: Term
    cap: Like


def rope_effect(c: Calculator, fastener: Fastener, F_ax: Term) -> Rope:
    acts = (fastener.type != "dowel") & (F_ax > 0)
    caps = {"nail-round": 0.15, ("bolt", "nail-square"): 0.25, "nail-threaded": 0.5}
    cap = 0.25 if fastener.nail is NEVER else lookup(fastener.type, caps)
    return Rope(acts, F_ax, c.step("k_rope", "Cap on the rope effect", "", cap, source=EC5("8.2.2(2)"), when=acts))


def failure_modes(
    c: Calculator,
    joint: JointType,
    f_h: Mapping[int, Term],
    t: Mapping[int, Term],
    d: Term,
    M_y: Term,
    rope: Rope,
    beta: Term | None = None,
) -> Modes:
    """F_a to F_m, per fastener and shear plane. `beta` is for joints between timbers."""

    def first(of: Mapping[int, Term]) -> Term:
        return of[1] if joint.flipped is NEVER else cases((joint.is_timber[1], of[1]), otherwise=of[2])

    symbols = {"f_1": f_h[1], "f_2": f_h[2], "t_1": t[1], "t_2": t[2], "d": d, "M_y": M_y}
    symbols["beta"] = f_h[2] / f_h[1] if beta is None else beta
    on_plate = symbols | {"f_1": first(f_h), "t_1": first(t)}

    def johansen(mode: Mode) -> Term:
        force = mode.force(**(on_plate if mode.joint == "steel-single" else symbols), code=True)
        return cite(force / 1000, EC5(f"eq. ({mode.equation})"))

    found = Modes({}, {}, on_plate)
    for letter in sorted({mode.letter for mode in joint.modes}):
        modes = [mode for mode in joint.modes if mode.letter == letter]
        total = force = by_joint(joint.type, {mode: johansen(mode) for mode in modes})
        if roped := [mode.joint for mode in modes if mode.has_rope_effect]:
            adds = rope.acts & joint.among(*roped)
            J = c.step(f"J_{letter}", f"Mode {letter} without the rope effect", "kN", force, when=adds)
            total = cases((adds, cite(J + minimum(rope.F_ax / 4, rope.cap * J), EC5("8.2.2(2)"))), otherwise=force)
        caption = by_joint(joint.type, {mode: f"Mode {letter}: {mode.meaning}{mode.plate_note}" for mode in modes})
        applies = joint.among(*(mode.joint for mode in modes))
        step = c.step(f"F_{letter}", f"Mode {letter}", "kN", total, when=applies, caption=caption)
        found.forces.update(dict.fromkeys(modes, step))
        found.without_rope.update(dict.fromkeys(modes, let(force)))
    return found


def plate_share(c: Calculator, joint: JointType, t_steel: Term, d: Term, loose: Term | None = None) -> Term:
    """w, from 0 for a thin plate to 1 for a thick one. A plate with `loose` holes counts as thin."""
    w = minimum(maximum(2 * t_steel / d - 1, 0), 1)
    w = w if loose is None else cases((loose, 0), otherwise=w)
    return c.step("w", "Share of the thick plate", "", w, source=EC5("8.2.3(1)"), when=joint.outer_plate)


def governing_mode(
    c: Calculator,
    joint: JointType,
    forces: Mapping[Mode, Term],
    w: Term,
    names: tuple[str, str, str] = ("F_{}", "F_v_Rk", "mode"),
    labels: tuple[str, str] = ("Capacity per fastener and shear plane", "Governing mode"),
) -> Governing:
    """The weakest mode. Between a thin and a thick plate capacities are interpolated, and letters joined: "b/d"."""
    kind, outer = joint.type, joint.outer_plate

    def blend(of: Mapping[str, Term], mixed: Term, other: Term) -> Term:
        return cases((outer, cases((w <= 0, of["thin"]), (w >= 1, of["thick"]), otherwise=mixed)), otherwise=other)

    least: dict[str, Term] = {
        plate: c.step(names[0].format(plate), f"With a {plate} plate", "kN", weakest(kind, forces, plate), when=outer)
        for plate in ("thin", "thick")
    }
    capacity = blend(least, (1 - w) * least["thin"] + w * least["thick"], weakest(kind, forces, "any"))
    least["any"] = force = c.step(names[1], labels[0], "kN", capacity)
    letters = {plate: let(name_weakest(kind, forces, plate, one)) for plate, one in least.items()}
    both = words("{}/{}", letters["thin"], letters["thick"])
    mode = c.step(names[2], labels[1], "", blend(letters, both, letters["any"]))
    drawn = cases((~outer, letters["any"]), (w < 0.5, letters["thin"]), otherwise=letters["thick"])
    return Governing(force, mode, least, letters, let(drawn))


def effective_number(
    c: Calculator, fastener: Fastener, n: Term, a_1: Term, angle: Term | None = None, staggered: Term = NEVER
) -> Term:
    """n_ef of a row. `angle` is the least between force and grain."""
    nail, d = fastener.nail, fastener.d
    in_line = (n > 1) & ~(nail & staggered)
    effective = along = formulas.effective_dowels(n, a_1, d)
    if nail is not NEVER:
        k_ef = c.step(
            "k_ef", "Exponent for a row of nails", "", formulas.nail_row_exponent(a_1, d), when=in_line & nail
        )
        effective = along = cases((nail, cite(n**k_ef, EC5("eq. (8.17)"))), otherwise=along)
        c.warn(
            nail & in_line & (a_1 < cases((fastener.driven, 7), otherwise=4) * d),
            "The table of k_ef starts at a spacing of 7 d, or 4 d with predrilling.",
        )
    if angle is not None:
        n_0 = c.step("n_ef_0", "Effective number along the grain", "", along, when=in_line & (angle > 0))
        at_angle = cases(
            (~nail, cite(n_0 + (n - n_0) * angle / 90, EC5("8.5.1.1(6)"))),
            (angle < 90, cite(minimum(n, n_0 / cos(angle)), EC5("8.1.2(5)"))),
            otherwise=cite(n, EC5("8.1.2(5)")),
        )
        effective = cases((angle > 0, at_angle), otherwise=along)
    return c.step(
        "n_ef", "Effective number in a row", "", cases((~in_line, cite(n, EC5("8.1.2"))), otherwise=effective)
    )


def shear_planes(c: Calculator, joint: JointType) -> Term:
    return c.step("n_planes", "Shear planes per fastener", "", cases((joint.single, 1), otherwise=2), source=GEOMETRY)


def slip_modulus(c: Calculator, joint: JointType, fastener: Fastener, rho_m: Mapping[int, Term]) -> Term:
    """K_ser per fastener and shear plane."""
    mean = joint.over_timber(rho_m, lambda first, second: sqrt(first * second))
    rho = c.step("rho_m", "Mean density of the joint", "kg/m3", mean, source=EC5("7.1"))
    plain = formulas.slip_modulus(rho, fastener.d, fastener.driven)
    modulus = cases((joint.timber_only, plain), otherwise=cite(2 * plain, EC5("7.1(3)")))
    return c.step("K_ser", "Slip modulus per fastener and plane", "N/mm", modulus)
