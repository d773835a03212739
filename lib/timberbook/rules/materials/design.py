"""From characteristic to design values: the design situation and its factors."""

from functools import cached_property, reduce
from operator import mul

from ...engine import Calculator, Choice, Like, Number, Step, Term, cases, cite, lookup, term
from ..standards import EC5
from .strength_classes import GERMAN_ANNEX, Timber

DURATIONS = {
    "permanent": "permanent (over 10 years)",
    "long": "long (6 months to 10 years)",
    "medium": "medium (1 week to 6 months)",
    "short": "short (under 1 week)",
    "instantaneous": "instantaneous",
}
GERMAN_WIND = "short-instantaneous"
SIX_DURATIONS = dict(
    [*list(DURATIONS.items())[:4], (GERMAN_WIND, "short to instantaneous (wind in Germany)"), ("instantaneous",) * 2]
)
# Solid timber, glulam, LVL and plywood, by service class, from permanent to instantaneous.
K_MOD = {(1, 2): (0.6, 0.7, 0.8, 0.9, 1.1), (3,): (0.5, 0.55, 0.65, 0.7, 0.9)}
K_DEF = {1: 0.6, 2: 0.8, 3: 2.0}


def modification_factor(service_class: Term, duration: Term | str) -> Term:
    """k_mod. The German annex gives wind the mean of the last two durations."""

    def of(row: tuple[float, ...]) -> Term:
        factors = {name: cite(k, EC5("Table 3.1")) for name, k in zip(DURATIONS, row, strict=True)}
        factors[GERMAN_WIND] = cite(round((row[-2] + row[-1]) / 2, 2), GERMAN_ANNEX)
        return lookup(term(duration), {name: factors[name] for name in getattr(duration, "options", factors)})

    return lookup(service_class, {classes: of(row) for classes, row in K_MOD.items()})


def deformation_factor(service_class: Term) -> Term:
    """k_def."""
    return cite(lookup(service_class, K_DEF), EC5("Table 3.2"))


def design_value(characteristic: Like, k_mod: Term, gamma_M: Like) -> Term:
    return k_mod * characteristic / gamma_M


def declare_service_class(c: Calculator, default: int = 2) -> Choice:
    places = {1: "1: heated rooms", 2: "2: under a roof", 3: "3: in the weather"}
    return c.choice("service_class", "Service class", default, places, de="Nutzungsklasse")


def declare_annex(c: Calculator) -> Choice:
    options = {"recommended": "none: recommended values", "germany": "Germany"}
    return c.choice("annex", "National annex", "recommended", options, de="Nationaler Anhang")


def declare_k_mod(c: Calculator, default: float) -> Number:
    """As a number, where the rule has no service classes of its own."""
    return c.number("k_mod", "Modification factor", "", default, (0.5, 1.1), de="Modifikationsbeiwert")


def declare_gamma_M(c: Calculator) -> Number:
    return c.number("gamma_M", "Partial factor", "", 1.3, (1.0, 1.5), de="Teilsicherheitsbeiwert")


def declare_k_sys(c: Calculator, help: str = "") -> Number:
    return c.number("k_sys", "System factor", "", 1.0, (1.0, 1.2), de="Systembeiwert", help=help)


class Situation:
    """Declares service class and duration. Each factor gets its line at first use.

    With `duration=None` there is no such input, and the calculator assigns its own step to `k_mod`.
    """

    durations = DURATIONS
    gamma_M: Term

    def __init__(self, c: Calculator, service_class: int, duration: str | None) -> None:
        self.c, self.service_class = c, declare_service_class(c, service_class)
        if duration is not None:
            german = "Klasse der Lasteinwirkungsdauer"
            self.duration = c.choice("duration", "Load duration", duration, self.durations, de=german)

    @cached_property
    def k_mod(self) -> Step:
        return self.c.step("k_mod", "Modification factor", "", modification_factor(self.service_class, self.duration))

    @cached_property
    def k_def(self) -> Step:
        return self.c.step("k_def", "Creep factor", "", deformation_factor(self.service_class))

    def design(self, characteristic: Like, *factors: Term) -> Term:
        """The design value, with further `factors` such as k_h in front."""
        return design_value(characteristic, reduce(mul, (*factors, self.k_mod)), self.gamma_M)


class JointSituation(Situation):
    """The European text alone: five durations, and `gamma_M` as a number."""

    def __init__(self, c: Calculator, service_class: int = 2, duration: str = "short") -> None:
        super().__init__(c, service_class, duration)
        self.gamma_M = declare_gamma_M(c)

    def resistance(self, name: str, label: str, characteristic: Term) -> Step:
        """Adds the line of a design resistance in kN."""
        return self.c.step(name, label, "kN", self.design(characteristic), source=EC5("eq. (2.17)"))


class MemberSituation(Situation):
    """Six durations, and `annex`, `own_factors` and `gamma_M_own`, from which gamma_M follows.

    `rare` is the title of a folded group that starts at the annex.
    """

    durations = SIX_DURATIONS

    def __init__(
        self, c: Calculator, timber: Timber, service_class: int = 2, duration: str | None = "medium", *, rare: str = ""
    ) -> None:
        super().__init__(c, service_class, duration)
        if rare:
            c.group(rare)
        self.timber, self.annex = timber, declare_annex(c)
        self.germany = self.annex == "germany"
        self.own_factors = c.flag("own_factors", "Factors of another country", False, de="eigene Beiwerte")
        self.gamma_M_own = c.number(
            "gamma_M_own", "Partial factor", "", 1.15, (1.0, 1.5), de="Teilsicherheitsbeiwert", when=self.own_factors
        )
        c.warn(
            self.own_factors,
            "Your own factors replace those of the annex. Their defaults are Norway's for glulam, "
            "and more favourable than the recommended or the German values.",
        )
        if duration is not None:
            c.warn(
                ~self.germany & (self.duration == GERMAN_WIND),
                "The duration short-instantaneous is the German annex's for wind; EN 1995-1-1 itself has no such class.",
            )

    @cached_property
    def gamma_M(self) -> Step:  # type: ignore[override]
        recommended = cite(cases((self.timber.glulam, 1.25), otherwise=1.3), EC5("Table 2.3"))
        own = cite(self.gamma_M_own, EC5("2.4.1"))
        factor = cases((self.own_factors, own), (self.germany, cite(1.3, GERMAN_ANNEX)), otherwise=recommended)
        return self.c.step("gamma_M", "Partial factor", "", factor)

    def size_factor_z(self, b: Term) -> Term:
        """k_h for bending about z, where the laminations of glulam stand on edge."""
        on_edge = cite(1, GERMAN_ANNEX("glulam bent about z", unconfirmed=True))
        return cases((self.germany & self.timber.glulam, on_edge), otherwise=self.timber.size_factor(b))

    def strength(self, name: str, *factors: Term) -> Step:
        """Adds the line of a design strength: `strength("f_m_y_d", k_sys, k_h_y)`, `strength("f_v_d")`."""
        axis = name[4] if name in ("f_m_y_d", "f_m_z_d") else ""
        characteristic = self.timber["f_m_k" if axis else name.removesuffix("_d") + "_k"]
        label = f"Design {characteristic.label.lower()}" + (axis and f" about {axis}")
        return self.c.step(name, label, "N/mm2", self.design(characteristic, *factors), source=EC5("eq. (2.14)"))
