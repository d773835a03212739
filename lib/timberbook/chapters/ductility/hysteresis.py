"""The evaluation of a reversed cyclic test, from the file of the testing machine."""

import math

from ...engine import ADDED, Calculator, Solution, Source, Undefined
from ...files import SAMPLES
from ...rules.actions.damping import equivalent_damping, impossible_damping
from . import doubts, loop_pictures, zeroing
from .curve import to_failure
from .half_cycles import HalfCycles, half_cycles
from .measures import REPORT, ratio
from .record import add_file, add_method, add_smoothing, read_record
from .yield_points import slip_and_force, yield_points

DAMPING = Source("EN 12512, after Schädle (2008)")
IMPAIRMENT = Source("EN 12512")("impairment of strength from the first to the third cycle", unconfirmed=True)
NO_DAMPING = (
    "it would lie outside 0 to 64 %, the range from a spring to a rigid-plastic loop: the force at the tip is too small "
    "or the loop runs backwards, because the joint broke in this half cycle or slip and force are out of step"
)

calculator = c = Calculator(
    "hysteresis",
    "Evaluate a cyclic test",
    "Evaluate tests",
    "The envelopes, ductility, damping and loss of strength in a measured reversed cyclic test.",
    "EN 12512 as Kuhlmann and Brühl (2015) describe it in chapter 2, and Schädle (2008) for the damping. "
    "The cutting of the record into half cycles is this handbook's own. The samples are synthetic.",
)

add_file(c, "cyclic-pinched.csv")
c.choice("side", "Side", "positive", ("positive", "negative"), de="Belastungsrichtung")
c.number("level", "Level of amplitude", "", 5, (1, 40), limits=(1, None), whole=True, de="Laststufe")
add_method(c, all_evaluated=False)
c.group("Noise and tolerances")
c.number("u_dead", "Dead band", "mm", 0.2, (0.01, 2), de="Totband", help="Smaller slips start no half cycle.")
c.number(
    "tol_level",
    "Tolerance of a level",
    "",
    0.05,
    (0.01, 0.2),
    limits=(0, 1),
    de="Toleranz der Laststufe",
    help="Share of its amplitude.",
    symbol="t",
)
add_smoothing(c)

c.section("The record", ADDED)
c.output("u_start", "Offset of the gauge, subtracted from all slips", "mm")
c.output("n_half", "Half cycles, on both sides")
c.output("n_levels", "Levels of amplitude on the chosen side")
c.output("E_total", "Work done in the whole test", "J")

c.section("First envelope of the chosen side", REPORT("section 2.2"))
F_max = c.output("F_max", "Peak of the envelope", "kN")
u_f = c.output("u_f", "Slip at failure", "mm")
c.output("end", "It ends by a drop to 80 %, or with the record", kind="text")
u_y = c.output("u_y", "Yield slip", "mm")
F_y = c.output("F_y", "Yield force", "kN")
D_f = c.step("D_f", "Ductility ratio of the envelope", "", ratio(u_f, u_y), source=REPORT("eq. (2.1)"))

for number, ordinal, amplitude in ((1, "First", "u_a"), (3, "Third", "u_a_3")):
    c.section(f"{ordinal} half cycle of the chosen level", DAMPING)
    u_a = c.output(amplitude, "Amplitude of the level" if number == 1 else "Amplitude", "mm")
    F_a = c.output(f"F_a_{number}", "Force at the tip", "kN")
    E_d = c.output(f"E_d_{number}", "Dissipated energy", "J")
    E_p = c.step(f"E_p_{number}", "Potential energy", "J", F_a * u_a / 2)
    c.step(
        f"nu_eq_{number}",
        f"Damping, {ordinal.lower()} cycle",
        "%",
        equivalent_damping(E_d, E_p),
        undefined=(impossible_damping(E_d, E_p), NO_DAMPING),
    )

F_a_1, F_a_3 = c["F_a_1"], c["F_a_3"]
c.section("From the first cycle to the third", IMPAIRMENT)
dF = c.step("dF", "Loss of force", "kN", F_a_1 - F_a_3, symbol="ΔF")
impairment = c.step(
    "impairment",
    "Impairment of strength",
    "%",
    100 * dF / F_a_1,
    undefined=((F_a_1 <= 0) | (F_a_3 < 0), "the force at a tip does not act in the direction of the slip"),
)
c.section("Ductility by energy", REPORT("eq. (7.1), after Jorissen and Fragiacomo"))
E_d_1 = c["E_d_1"]
c.step(
    "D_E",
    "Dissipated over elastic energy",
    "",
    E_d_1 / (0.5 * F_y * u_y),
    undefined=(E_d_1 < -0.01 * F_y * u_y, "the loop runs backwards, as if the joint gave off energy"),
)
c.unchecked("the other side", "the scatter between specimens")
c.headline(D_f, F_max, c.steps["u_a"], c.steps["nu_eq_3"], impairment)


@c.solver
def solve(side: str, level: int, method: str, d: float, u_dead: float, tol_level: float, **file: object) -> Solution:
    record, facts = read_record(file)
    record = zeroing.cyclic(record, u_dead)
    band = max(u_dead, 0.002 * float(abs(record.u).max()))
    halves = half_cycles(record.u, record.F, band)
    levels = {sign: halves.levels(sign, tol_level, band) for sign in (1, -1)}
    sign = 1 if side == "positive" else -1
    curve, end, notes = to_failure(*halves.envelope(levels[sign]))
    point = yield_points(curve, 0.1, 0.4, d)[method]
    values = facts | {
        "u_start": record.u_start,
        "n_half": len(halves.side),
        "n_levels": len(levels[sign]),
        "E_total": halves.E_total,
        "F_max": curve.F_max,
        "u_f": curve.u_f,
        "end": end,
    }
    values["u_y"], values["F_y"] = slip_and_force(point)
    values["u_a"], values["F_a_1"], values["E_d_1"] = _half_cycle(halves, levels[sign], level, 1)
    values["u_a_3"], values["F_a_3"], values["E_d_3"] = _half_cycle(halves, levels[sign], level, 3)
    warnings = [
        *record.warnings,
        *doubts.of_cyclic(record, halves, sign, curve),
        *doubts.of_first_slip(record, point),
        *notes,
        *doubts.of_tangent(point),
        *doubts.of_yield({method: point}, curve),
    ]
    return Solution(values, warnings, loop_pictures.Evaluation(halves, levels, sign, curve, point))


def _half_cycle(halves: HalfCycles, levels: list[list[int]], level: int, number: int) -> list[float | Undefined]:
    """u_a, F_a and E_d."""
    if level > len(levels):
        return [Undefined(f"there is no level {level}; this side has {len(levels)}")] * 3
    if number > len(levels[level - 1]):
        return [Undefined(f"level {level} has no third half cycle")] * 3
    half = levels[level - 1][number - 1]
    E_d = float(halves.E_d[half])
    cut_short = Undefined("the record ends in the middle of this half cycle")
    return [float(halves.u_a[half]), float(halves.F_a[half]), cut_short if math.isnan(E_d) else E_d]


c.picture(loop_pictures.loops, loop_pictures.envelope, loop_pictures.damping)
c.table(loop_pictures.by_level, loop_pictures.listing)
c.scenario("Pinched loops, 6 mm")
c.scenario("Pinched loops, 12 mm", level=7)
c.scenario("Pinched loops, 12 mm in compression", side="negative", level=7)
c.scenario("Elastic-plastic loops, 12 mm", file=SAMPLES / "cyclic-plastic.csv", level=6)
