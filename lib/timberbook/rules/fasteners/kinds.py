"""The inputs and limits that describe a joint and its fastener."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Unpack

from ...engine import Calculator, Like, Number, Term, cases, let, term
from ...engine.inputs import Common
from ..standards import EC5
from .modes import JOINTS, MODES

FASTENERS = {
    "dowel": "dowel",
    "bolt": "bolt",
    "nail-round": "round nail",
    "nail-square": "square nail",
    "nail-threaded": "threaded nail",
}
NEVER = term(False)


@dataclass(frozen=True, eq=False)
class Fastener:
    """`type` is a key of FASTENERS, and `nail` says whether the rules for nails apply."""

    type: Term
    d: Term
    nail: Term = NEVER
    predrilled: Term = NEVER

    @property
    def driven(self) -> Term:
        return self.nail & ~self.predrilled


class JointType:
    """`type` is a key of JOINTS. The timber on a single plate is member 1, or member 2 where `flipped` holds."""

    def __init__(self, type: Term, flipped: Term = NEVER) -> None:
        self.type, self.kinds, self.flipped = type, tuple(getattr(type, "options", JOINTS)), flipped
        self.modes = [mode for mode in MODES if mode.joint in self.kinds]
        self.timber_only = self.among("timber-single", "timber-double")
        self.outer_plate = self.among("steel-single", "steel-outer")
        self.single = self.among("timber-single", "steel-single")
        second = let(self.among("steel-outer") | self.among("steel-single") & flipped)
        self.is_timber = {1: ~second, 2: self.timber_only | second}

    def among(self, *kinds: str) -> Term:
        return self.type.among(*(kind for kind in kinds if kind in self.kinds))

    def over_timber(self, values: Mapping[int, Term], both: Callable[[Term, Term], Term]) -> Term:
        """`both` of the two values between timbers, otherwise the value of the one timber."""
        if values[1] is values[2]:
            return values[1]
        return cases(
            (self.timber_only, both(values[1], values[2])), (self.is_timber[1], values[1]), otherwise=values[2]
        )


def declare_joint(c: Calculator, default: str, *only: str) -> JointType:
    return JointType(c.choice("joint", "Joint", default, {k: JOINTS[k] for k in only or JOINTS}, de="Verbindungsart"))


def declare_fastener(c: Calculator, default: str = "dowel", *, nails: bool = True) -> Fastener:
    options = {name: caption for name, caption in FASTENERS.items() if nails or name in ("dowel", "bolt")}
    kind = c.choice("fastener", "Fastener", default, options, de="Verbindungsmittel")
    thick = kind.among("dowel", "bolt")
    d = c.number("d", "Diameter", "mm", 12, (2, 30), de="Durchmesser")
    c.warn(
        thick & (d < 6), "d = {} mm: the rules for dowels and bolts hold from 6 to 30 mm.", d, source=EC5("8.5, 8.6")
    )
    if not nails:
        return Fastener(kind, d)
    c.warn(~thick & (d > 8), "d = {} mm: the rules for nails hold up to 8 mm.", d, source=EC5("8.3.1.1"))
    return Fastener(kind, d, ~thick, c.flag("predrilled", "Holes predrilled", False, de="vorgebohrt", when=~thick))


def declare_angle(c: Calculator, name: str, **common: Unpack[Common]) -> Number:
    common["de"] = "Kraft-Faser-Winkel"
    return c.number(name, "Force to grain", "°", 0, (0, 90), limits=(0, 90), **common)


def declare_withdrawal(c: Calculator, fastener: Fastener, default: float = 0) -> Number:
    note = "Of one fastener. For a bolt, at most 3 f_c_90_k times the washer area."
    common = Common(de="Ausziehtragfähigkeit", when=fastener.type != "dowel", help=note)
    return c.number("F_ax_Rk", "Withdrawal capacity", "kN", default, (0, 100), **common)


def refuse_thick(c: Calculator) -> None:
    d = c.inputs["d"]
    c.refuse(d >= 100, d, "must be less than 100 mm, where the formula for the embedment strength reaches zero")


def needs_hole(d: Term, rho_k: Like) -> Term:
    """Whether a nail must be predrilled."""
    return (d > 6) | (term(rho_k) > 500)


NEEDS_HOLE = (
    "Nails thicker than 6 mm, or in timber denser than 500 kg/m3, must be predrilled: these values are not valid."
)
