"""How a rigid floor shares a storey's shear among its walls, with torsion."""

from itertools import combinations

import numpy as np
import numpy.typing as npt

from ...arrays import Floats
from ...engine import DEFINITION, STATICS, Calculator, Choice, Data, Number, Row, Rows, Solution, cases, minimum, sqrt
from ...errors import InputError
from . import action, plan
from .action import DIN_4149, EN_1998, WALTER

NOISE = 1e-9  # lengths in m, or utilisations in proportion, that differ by less are equal
ANYWHERE = (-1000, 1000)  # m

calculator = c = Calculator(
    "wall-distribution",
    "Force in each wall",
    "Design for earthquakes",
    "The share of a storey's earthquake force that each shear wall takes, with torsion.",
    f"{action.STATUS} A rigid floor, one direction at a time. The plan is an illustration.",
)

walls = c.add(
    Rows(
        "walls",
        "Walls",
        (
            Choice("axis", "Runs along", "x", ("x", "y"), de="Wandrichtung"),
            Number("x", "Centre", "m", 0, (0, 60), limits=ANYWHERE, de="x-Koordinate"),
            Number("y", "Centre", "m", 0, (0, 60), limits=ANYWHERE, de="y-Koordinate"),
            Number("l", "Length", "m", 2.5, (0.5, 15), de="Wandlänge"),
            Number("f_v0", "Capacity", "kN/m", 6, (1, 40), de="aufnehmbarer Schubfluss"),
        ),
        [
            ("x", 3, 0, 5, 6),
            ("x", 9, 0, 2.5, 6),
            ("x", 6, 10, 5, 6),
            ("y", 0, 5, 6.25, 6),
            ("y", 7, 3, 2.5, 6),
            ("y", 12, 6, 3.75, 6),
        ],
        (3, 40),
        de="aussteifende Wände",
        help="x and y count from the lower left corner of the plan; f_v0 is a design value, for all faces together.",
    )
)
c.number("F_b", "Storey shear", "kN", 40, (1, 2000), de="Erdbebenersatzkraft")
direction = c.choice("direction", "Earthquake along", "y", ("x", "y"), de="Erdbebenrichtung")
x_M = c.number("x_M", "Centre of mass", "m", 6, (0, 60), limits=ANYWHERE, de="Massenmittelpunkt")
y_M = c.number("y_M", "Centre of mass", "m", 5, (0, 60), limits=ANYWHERE, de="Massenmittelpunkt")
L_x = c.number("L_x", "Size of the plan", "m", 12, (3, 60), de="Gebäudeabmessung")
L_y = c.number("L_y", "Size of the plan", "m", 10, (3, 60), de="Gebäudeabmessung")
c.group("Method")
weighting = c.choice(
    "weighting", "Walls share by", "capacity", {"capacity": "capacity", "bending": "length cubed"}, de="Gewichtung"
)

c.section("Centre of resistance", WALTER("section 9, Fig. 12"))
x_T = c.output("x_T", "Weighted mean x of the walls along y", "m")
y_T = c.output("y_T", "Weighted mean y of the walls along x", "m")
r_T = c.output("r_T", "Torsional radius: the root of Σ w r² over Σ w along the force", "m", source=STATICS)

c.section("Eccentricities", DIN_4149("eccentricities for torsion", unconfirmed=True))
along_y = direction == "y"
L = c.step("L", "Size of the plan across the force", "m", cases((along_y, L_x), otherwise=L_y), source=DEFINITION)
e_0 = c.step(
    "e_0",
    "Actual eccentricity",
    "m",
    cases((along_y, abs(x_M - x_T)), otherwise=abs(y_M - y_T)),
    source=WALTER("section 9"),
)
e_1 = c.step("e_1", "Accidental eccentricity", "m", 0.05 * L)
e_2 = c.step(
    "e_2", "Additional eccentricity, for dynamic twisting", "m", 0.1 * (L_x + L_y) * minimum(1, sqrt(10 * e_0 / L))
)
e_max = c.step("e_max", "Greatest eccentricity", "m", e_0 + e_1 + e_2)
e_min = c.step("e_min", "Least eccentricity", "m", 0.5 * e_0 - e_1)

c.section("Walls", WALTER("section 9, Fig. 12"))
c.output("F", "Force in each wall, the greater of both eccentricities", "kN", "data")
F_max = c.output("F_max", "Greatest wall force", "kN")
c.output("F_cross", "Greatest force in a cross wall", "kN")
c.output("eta", "Utilisation of each wall: F / (f_v0 l)", "", "data")
eta_max = c.output("eta_max", "Greatest utilisation", check=True)
critical = c.output("critical", "Critical wall, by its row")

c.warn(
    (x_M < 0) | (x_M > L_x) | (y_M < 0) | (y_M > L_y),
    "The centre of mass lies outside the plan of {} by {} m.",
    L_x,
    L_y,
)
c.warn(
    weighting == "bending", "Sharing by length cubed suits solid walls that bend. For timber-frame walls it is wrong."
)
c.warn(
    e_0 > 0.3 * r_T,
    "The centres of mass and resistance are {:3} m apart, more than 0.3 r_T = {:3} m. "
    "The plan is irregular: lower q by 20 %, or use a spatial modal analysis.",
    e_0,
    0.3 * r_T,
    source=EN_1998("4.2.3.2, a regular plan has e_0 ≤ 0.3 r", unconfirmed=True),
)
c.unchecked("the other direction", "anchors", "the floor and its connections", "that the fasteners govern f_v0")
c.headline(eta_max, critical, F_max, e_max)


def refuse_mechanisms(axis: npt.NDArray[np.str_], place: Floats) -> None:
    """Decided by geometry, because rounding leaves a small J where there should be none."""
    for along in "xy":
        if along not in axis:
            raise InputError(
                f"no wall runs along {along}, so the plan cannot resist a force in that direction", "walls"
            )
    if all(np.ptp(place[axis == along]) <= NOISE for along in "xy"):
        x, y = place[axis == "y"][0], place[axis == "x"][0]
        raise InputError(
            f"the lines of all walls meet at x = {x:g} m, y = {y:g} m, so the plan cannot resist torsion; "
            "add a wall that misses this point",
            "walls",
        )


def outside_the_plan(walls: Data, L_x: float, L_y: float) -> list[str]:
    return [
        f"walls, row {number}: this wall reaches outside the plan of {L_x:g} by {L_y:g} m."
        for number, wall in enumerate(walls, 1)
        if not all(-NOISE <= x <= L_x + NOISE and -NOISE <= y <= L_y + NOISE for x, y in plan.ends(wall))
    ]


def overlaps(walls: Data) -> list[str]:
    def overlap(one: Row, other: Row) -> bool:
        dx, dy = (abs(one.number(key) - other.number(key)) for key in "xy")
        along, across = (dx, dy) if one["axis"] == "x" else (dy, dx)
        return (
            one["axis"] == other["axis"]
            and across <= NOISE
            and along < (one.number("l") + other.number("l")) / 2 - NOISE
        )

    return [
        f"walls, rows {i} and {j}: these walls overlap, and both are counted in full. x and y give a wall's centre."
        for (i, one), (j, other) in combinations(enumerate(walls, 1), 2)
        if overlap(one, other)
    ]


@c.solver
def solve(walls: list[dict[str, object]], F_b: float, direction: str, weighting: str, **floor: float) -> Solution:
    rows = Data(map(Row, walls))
    axis, (x, y, l, f_v0) = np.array([wall["axis"] for wall in rows]), map(rows.numbers, ("x", "y", "l", "f_v0"))
    place = np.where(axis == "y", x, y)  # of each wall's line
    refuse_mechanisms(axis, place)
    w = f_v0 * l if weighting == "capacity" else l**3

    # Both by the axis of the walls that the coordinate locates: x for those along y.
    mass = {"y": floor["x_M"], "x": floor["y_M"]}
    centre = {along: np.average(place[axis == along], weights=w[axis == along]) for along in "xy"}
    # e_2 grows with the root of e_0, which would magnify the noise in a symmetric plan.
    centre = {along: mass[along] if abs(mass[along] - one) <= NOISE else one for along, one in centre.items()}
    r = place - np.where(axis == "y", centre["y"], centre["x"])
    J = w @ r**2

    scope = c.scope({"direction": direction, **floor}).given({x_T: centre["y"], y_T: centre["x"]})
    side = -1 if mass[direction] < centre[direction] else 1
    offsets = [side * scope.number(e) for e in (e_max, e_min)]
    parallel = axis == direction
    direct = np.where(parallel, w / w[parallel].sum(), 0)
    twist = np.where(parallel, 1, -1) * w * r / J
    forces = np.array([F_b * (direct + e * twist) for e in offsets])

    F = abs(forces).max(axis=0)
    eta = F / (f_v0 * l)
    if not np.isfinite(eta).all():
        raise InputError("the lengths or capacities differ too much for the forces to be calculated", "walls")
    values = {
        "x_T": centre["y"],
        "y_T": centre["x"],
        "r_T": np.sqrt(J / w[parallel].sum()),
        "F": F,
        "F_max": F.max(),
        "F_cross": F[~parallel].max(),
        "eta": eta,
        "eta_max": eta.max(),
        "critical": int(np.argmax(eta >= eta.max() * (1 - NOISE))) + 1,
    }
    lines = [centre[direction] + offset for offset in offsets]
    warnings = outside_the_plan(rows, floor["L_x"], floor["L_y"]) + overlaps(rows)
    return Solution(values, warnings, plan.Sharing(w, r, lines, forces))


c.picture(plan.floor_plan)
c.table(plan.listing)

HOUSE = [wall | {"f_v0": 12} for wall in walls.default]
c.scenario("Six walls, 40 kN along y")
c.scenario("The house of this chapter, along y", walls=HOUSE, F_b=26.0)
c.scenario("The same six walls, along x", direction="x")
c.scenario("Shared by length cubed", weighting="bending")
c.scenario("An open front: without wall 6", walls=walls.default[:5])
c.scenario(
    "Wall 5 moved to the right edge", walls=[*walls.default[:4], walls.default[4] | {"x": 12, "y": 2}, walls.default[5]]
)
