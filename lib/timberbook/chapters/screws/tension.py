"""The screw as a chain in tension (8.7.2): the inputs and lines that both calculators share."""

from typing import NamedTuple

from ...engine import Calculator, Like, Number, Step, Term, cases, cite, maximum, minimum, pi
from ...rules.fasteners import withdrawal
from ...rules.fasteners.kinds import JointType
from ...rules.materials.design import JointSituation
from ...rules.materials.strength_classes import Timber
from ...rules.standards import EC5

JOINTS = {"timber-single": "timber to timber", "steel-single": "steel plate under the head"}
STRONGEST_STEEL = 1300  # N/mm2 on the core


class Screw(NamedTuple):
    joint: JointType
    d: Number
    d_core: Number


class Anchorage(NamedTuple):
    """A thread in one timber. `alpha` lies between its axis and the grain; without it they are square."""

    timber: Timber
    l_ef: Number
    alpha: Term | None = None


class Declared(NamedTuple):
    """What the maker declares. `by_code` says that the withdrawal strength is the standard's instead."""

    by_code: Term
    f_ax: Number
    f_head: Number
    rho_a: Number
    f_tens: Number


def declare_screw(c: Calculator) -> Screw:
    joint = c.choice("joint", "Joint", "timber-single", JOINTS, de="Verbindungsart")
    d = c.number("d", "Outer diameter", "mm", 6, (3, 20), de="Gewindeaußendurchmesser")
    d_core = c.number("d_core", "Core diameter", "mm", 4, (1.5, 16), de="Kerndurchmesser")
    c.refuse(d_core >= d, d_core, "must be less than the outer diameter, d = {} mm", d)
    return Screw(JointType(joint, flipped=joint == "steel-single"), d, d_core)


def declare_thread(c: Calculator) -> Number:
    note = "Tip included."
    return c.number("l_ef", "Thread at the point", "mm", 55, (10, 1000), de="Einbindetiefe des Gewindes", help=note)


def declare_head(c: Calculator, screw: Screw) -> tuple[Number, Number]:
    """d_h and l_ef_head."""
    timber, note = screw.joint.timber_only, "0 for a partly threaded screw."
    return (
        c.number("d_h", "Head or washer", "mm", 12, (4, 60), de="Kopfdurchmesser", when=timber),
        c.number(
            "l_ef_head", "Thread under the head", "mm", 0, (0, 1000), de="Gewinde am Kopf", when=timber, help=note
        ),
    )


def declare_makers_values(c: Calculator, screw: Screw) -> Declared:
    timber, typical = screw.joint.timber_only, "Only typical: take your screw's."
    options = {"code": "from the standard", "declared": "declared by the maker"}
    by_code = c.choice("withdrawal", "Withdrawal strength", "code", options, de="Ausziehfestigkeit") == "code"
    f_ax = c.number(
        "f_ax_declared", "Withdrawal parameter", "N/mm2", 11.5, (4, 40), de="Ausziehparameter", when=~by_code
    )
    f_head = c.number(
        "f_head_k", "Pull-through parameter", "N/mm2", 10.5, (0, 40), de="Kopfdurchziehparameter", when=timber
    )
    needed = ~by_code | timber & (f_head > 0)
    rho_a = c.number("rho_a", "Their density", "kg/m3", 350, (290, 750), de="zugehörige Rohdichte", when=needed)
    f_tens = c.number("f_tens_k", "Tensile capacity", "kN", 11, (1, 150), de="Zugtragfähigkeit", help=typical)
    return Declared(by_code, f_ax, f_head, rho_a, f_tens)


class Chain:
    """Adds the lines from the withdrawal strength to F_ax_Rd of one screw, and their limits."""

    def __init__(
        self,
        c: Calculator,
        screw: Screw,
        point: Anchorage,
        head: Anchorage,
        d_h: Number,
        declared: Declared,
        situation: JointSituation,
    ) -> None:
        self.c, self.screw, self.point, self.head, self.d_h, self.declared = c, screw, point, head, d_h, declared
        d, timber, by_code = screw.d, screw.joint.timber_only, declared.by_code
        gamma_M2 = c.number("gamma_M2", "Partial factor of the steel", "", 1.25, (1, 1.5), de="Teilsicherheitsbeiwert")

        c.section("One screw in tension", EC5("8.7.2"))
        k_d = cases((by_code, cite(minimum(d / 8, 1), EC5("eq. (8.40)"))), otherwise=1)
        self.k_d = c.step("k_d", "Factor for thin screws", "", k_d, shown=by_code)
        self.withdrawal = c.step("F_withdrawal", "Withdrawal at the point", "kN", self._thread(point, "f_ax_k"))
        density = withdrawal.density_factor(head.timber["rho_k"], declared.rho_a)
        pulled = cite(declared.f_head * d_h**2 * density / 1000, EC5("eq. (8.40b)"))
        self.pull_through = c.step("F_pull_through", "Pull-through of the head", "kN", pulled, when=timber)
        self.threaded = threaded = timber & (head.l_ef > 0)
        held = cases((threaded, self._thread(head, "f_ax_head_k", threaded)), otherwise=0)
        self.head_thread = c.step("F_head_thread", "Withdrawal under the head", "kN", held, when=timber, shown=threaded)
        # Head and thread peak at different slips, so they are not added.
        self.head_side = cases((threaded, maximum(self.pull_through, self.head_thread)), otherwise=self.pull_through)
        weaker = cases((timber, minimum(self.withdrawal, self.head_side)), otherwise=self.withdrawal)
        F_timber = c.step("F_timber", "What the timber holds", "kN", weaker)
        self.F_ax_Rk = c.step("F_ax_Rk", "Axial capacity of one screw", "kN", minimum(F_timber, declared.f_tens))
        self.timber_d = situation.resistance("F_timber_d", "Design value of the timber", F_timber)
        broken = cite(declared.f_tens / gamma_M2, EC5("eq. (8.40c)"))
        self.steel_d = c.step("F_steel_d", "Design value of the steel", "kN", broken)
        self.F_ax_Rd = c.step(
            "F_ax_Rd", "Design axial capacity of one screw", "kN", minimum(self.timber_d, self.steel_d)
        )

        nothing = "must be greater than 0 unless l_ef_head is: otherwise nothing holds the head side"
        c.refuse(timber & (declared.f_head <= 0) & ~threaded, declared.f_head, nothing)

    def _thread(self, side: Anchorage, name: str, when: Like = True) -> Term:
        """Adds the line of a withdrawal strength, and returns the capacity in kN."""
        d, declared, rho_k = self.screw.d, self.declared, side.timber["rho_k"]
        scaled = cite(declared.f_ax * withdrawal.density_factor(rho_k, declared.rho_a), EC5("eq. (8.40a)"))
        strength = cases((declared.by_code, withdrawal.strength(d, side.l_ef, rho_k)), otherwise=scaled)
        label = f"Withdrawal strength {'at the point' if side is self.point else 'under the head'}"
        f_ax = self.c.step(name, label, "N/mm2", strength, when=when)
        divisor = 1000 if side.alpha is None else 1000 * withdrawal.angle_divisor(side.alpha)
        return cases(
            (declared.by_code, cite(f_ax * d * side.l_ef * self.k_d / divisor, EC5("eq. (8.38)"))),
            otherwise=cite(f_ax * d * side.l_ef / divisor, EC5("eq. (8.40a)")),
        )

    def limits(self, relied_on: Like = True) -> Term:
        """Adds the warnings, which hold where the axial capacity is `relied_on`. Returns whether 8.7.2 covers the screw."""
        c, (joint, d, d_core), declared, l_ef = self.c, self.screw, self.declared, self.point.l_ef
        by_code, advice = declared.by_code, "Use the maker's declared withdrawal parameter."
        long_enough = l_ef >= 6 * d
        usual_size, usual_core = (d >= 6) & (d <= 12), (d_core / d >= 0.6) & (d_core / d <= 0.75)
        hardwood = self.point.timber.hardwood | self.threaded & self.head.timber.hardwood

        def warn(wrong: Term, message: str, *values: Like) -> None:
            c.warn(wrong & relied_on, message, *values)

        warn(~long_enough, "l_ef = {} mm: the rule needs at least 6 d = {} mm of thread.", l_ef, 6 * d)
        holds = "the standard's withdrawal strength holds from"
        warn(by_code & ~usual_size, f"d = {{}} mm: {holds} 6 to 12 mm. {advice}", d)
        warn(by_code & ~usual_core, f"d_core / d = {{:3}}: {holds} 0.6 to 0.75. {advice}", d_core / d)
        warn(
            by_code & hardwood, f"The standard's withdrawal strength was fitted in softwood, not in hardwood. {advice}"
        )
        narrow = joint.timber_only & (declared.f_head > 0) & (self.d_h <= d)
        warn(narrow, "A head of d_h = {} mm is no wider than the thread: do not count on it.", self.d_h)
        message = "f_tens_k = {} kN is more than a core of {} mm is likely to carry: enter your screw's value."
        warn(1000 * declared.f_tens > STRONGEST_STEEL * pi * d_core**2 / 4, message, declared.f_tens, d_core)
        return long_enough & (~by_code | usual_size & usual_core)

    def group(self, name: str, n: Term) -> Step:
        """Adds the effective number of `n` screws that are pulled together."""
        return self.c.step(name, "Effective number in tension", "", n**0.9, source=EC5("eq. (8.41)"))
