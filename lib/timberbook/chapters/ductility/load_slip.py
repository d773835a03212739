"""The evaluation of a monotonic test, from the file of the testing machine."""

from ...engine import ADDED, Calculator, Solution, Undefined, words
from ...errors import InputError
from ...files import SAMPLES
from . import doubts, slip_pictures, zeroing
from .curve import to_failure
from .measures import REPORT, add_measures, ratio
from .record import add_file, add_method, add_smoothing, read_record
from .yield_points import METHODS, slip_and_force, yield_points

calculator = c = Calculator(
    "load-slip",
    "Evaluate a load-slip curve",
    "Evaluate tests",
    "The yield point of a measured curve by eight methods, with its stiffness, ductility and class.",
    "EN 12512 and seven other methods as Kuhlmann and Brühl (2015) describe them in chapter 2. "
    "The cleaning of the record is this handbook's own. The samples are synthetic.",
)

add_file(c, "slip-ductile.csv")
add_method(c, all_evaluated=True)
c.number(
    "u_limit", "Cut at", "mm", 30, (5, 300), de="Grenzverschiebung", help="EN 12512: 30. EN 26891: 15. More for walls."
)
c.group("Secant, noise and initial slip")
f_low = c.number(
    "f_low", "Secant from", "", 0.1, (0.05, 0.3), limits=(0, 1), de="unterer Sekantenpunkt", help="Share of the peak."
)
f_high = c.number(
    "f_high", "Secant to", "", 0.4, (0.4, 0.6), limits=(0, 1), de="oberer Sekantenpunkt", help="Share of the peak."
)
add_smoothing(c)
remove_slip = c.flag("remove_slip", "Remove the initial slip", False, de="Anfangsschlupf abziehen")
c.refuse(f_high <= f_low, f_high, "must be greater than f_low = {:12}", f_low)

c.section("The curve", REPORT("section 2.2.1"))
c.output("u_start", "Offset of the gauge, subtracted from all slips", "mm", source=ADDED)
F_max = c.output("F_max", "Peak force", "kN")
u_u = c.output("u_u", "Slip at the peak", "mm")
u_f = c.output("u_f", "Slip at failure", "mm")
c.output("end", "It ends by a drop to 80 %, at the limit, or with the record", kind="text")
F_1 = c.output("F_1", "Greatest force up to 5 mm", "kN", source=REPORT("section 2.3"))
c.output("E_u", "Area up to the peak", "J", source=REPORT("eq. (2.11)"))
c.output("E_f", "Area up to failure", "J", source=REPORT("eq. (2.12)"))

c.section("Stiffness", REPORT("section 2.2.2"))
K_0 = c.output("K_0", "Initial stiffness", "kN/mm", caption=words("Secant from {} F_max to {} F_max", f_low, f_high))
c.output("u_0", "Initial slip, where the secant leaves the axis", "mm", source=ADDED)
c.output("K_s", "Secant from the origin to 0.4 F_max", "kN/mm")

c.section("The yield point by each method", REPORT("section 2.2.2"))
for key, name in METHODS.items():
    slip = c.output(f"u_y_{key}", f"{name}: yield slip", "mm")
    c.output(f"F_y_{key}", f"{name}: yield force", "kN")
    c.step(f"D_f_{key}", f"{name}: ductility ratio", "", ratio(u_f, slip), source=REPORT("eq. (2.1)"))
c.output("undefined", "Methods that find no yield point", kind="text")

c.section("The chosen method", REPORT("section 2.2.2"))
u_y = c.output("u_y", "Yield slip", "mm")
c.output("F_y", "Yield force", "kN")
steps = add_measures(c, u_y, u_u, u_f, K_0, F_1)
c.headline(steps["D_f"], steps["class_f"], steps["D_fy"], u_y, F_max)


@c.solver
def solve(
    method: str, d: float, u_limit: float, f_low: float, f_high: float, remove_slip: bool, **file: object
) -> Solution:
    record, facts = read_record(file)
    record = zeroing.monotonic(record, remove_slip)
    u, F = record.u, record.F
    if u.min() < -0.05 * u.max() and F.min() < -0.05 * F.max():
        raise InputError(
            "slip and force both change sign, so this is a cyclic test: evaluate it with hysteresis", "file"
        )
    curve, end, notes = to_failure(u, F, u_limit)
    K_0, u_0 = curve.secant(f_low, f_high)
    warnings = [*record.warnings, *doubts.of_monotonic(record, curve, K_0), *notes]
    if remove_slip:
        curve = curve.without_slip(f_low, u_0)
    points = yield_points(curve, f_low, f_high, d)
    values = facts | {
        "u_start": record.u_start,
        "F_max": curve.F_max,
        "u_u": curve.u_u,
        "u_f": curve.u_f,
        "end": end,
        "F_1": curve.up_to(5).F_max,
        "E_u": curve.area(curve.peak),
        "E_f": curve.area(),
        "K_0": K_0,
        "u_0": u_0,
        "K_s": curve.secant(0, 0.4)[0],
        "undefined": ", ".join(key for key, point in points.items() if isinstance(point, Undefined)) or "none",
    }
    for key, point in points.items():
        values[f"u_y_{key}"], values[f"F_y_{key}"] = slip_and_force(point)
    values["u_y"], values["F_y"] = slip_and_force(chosen := points[method])
    warnings += [*doubts.of_tangent(chosen), *doubts.of_yield(points, curve)]
    if not remove_slip:
        warnings += doubts.of_initial_slip(u_0, chosen)
    return Solution(values, warnings, slip_pictures.Evaluation(record, curve, points))


c.picture(slip_pictures.whole_curve, slip_pictures.close_up)
c.table(slip_pictures.methods, slip_pictures.summary)
c.scenario("A ductile joint")
c.scenario("The same by equal energy", method="eeep")
c.scenario("The same by the 5 % offset", method="offset")
c.scenario("The same cut at 15 mm", u_limit=15)
c.scenario("Initial slip and an unloading loop", file=SAMPLES / "slip-loop.csv")
c.scenario("Initial slip removed", file=SAMPLES / "slip-loop.csv", remove_slip=True)
c.scenario("Stopped before failure", file=SAMPLES / "slip-stopped.csv")
c.scenario("A brittle joint", file=SAMPLES / "slip-brittle.csv")
c.scenario("Noise, averaged over 9 rows", file=SAMPLES / "slip-noisy.csv", smooth=9)
