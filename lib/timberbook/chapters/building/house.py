"""The house and its load path. Sections are in mm, lengths in m and forces in kN.

Loads are handed on as characteristic values, rounded as an engineer would write them down.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

from ... import Result, calculate

WEIGHT = 4.2  # kN/m3, of C24 and GL24h
GRAVITY = 9.81
IMPOSED = 2.0  # kN/m2, category A
ROOF = 1.0  # kN/m2 of plan, rafters and ridge beam included
PITCH = 35
INSET = 0.3  # of the columns, from the axes of the walls
HEIGHT = 2.8  # of the columns
SPACING, B_JOIST = 500, 80
DECK = 3.0  # kNm2/m, its stiffness across the joists
B_BEAM, SHOE = 160, 120
B_TRUSS, H_TRUSS = 160, 200
BOLT, ROWS, PLATE = 12, 3, 10
LEAST_FREQUENCY = 8
STEPS = {"h_joist": 20, "h_beam": 40, "b_column": 20, "n": 1}

SOLID = {"strength_class": "C24", "service_class": 1}
GLULAM = {"strength_class": "GL24h", "service_class": 1}


class Force(NamedTuple):
    """The characteristic parts: permanent, imposed, snow."""

    G: float
    Q: float
    S: float = 0

    def times(self, factor: float, own_weight: float = 0) -> "Force":
        return Force(round(factor * self.G + own_weight, 2), round(factor * self.Q, 2), round(factor * self.S, 2))

    def combined(self) -> Result:
        return calculate("load-combinations", G_k=self.G, Q_k=self.Q, S_k=self.S, W_k=0, W_up_k=0)


def weight(b: float, h: float) -> float:
    """In kN/m."""
    return WEIGHT * b * h / 10**6


def _design_force(force: Force) -> tuple[float, str]:
    """The governing design value, and the duration of the shortest action in it."""
    found = force.combined()
    shortest = next((action for action in "SQ" if action in found["governing"]), None)
    return round(found["E_d"], 2), found[f"duration_{shortest}"] if shortest else "permanent"


@dataclass(frozen=True)
class House:
    """It is 2 B wide and 2 L long. The sizes start at the smallest that are tried."""

    B: float = 4.0
    L: float = 5.0
    g_floor: float = 1.0  # kN/m2, without the joists
    snow: float = 0.8  # kN/m2 of plan, on the roof
    minutes: int = 30  # of fire
    h_joist: int = 160
    h_beam: int = 240
    b_column: int = 100
    n: int = 2  # bolts in a row

    def least(self, size: str, passes: Callable[["House"], bool]) -> "House":
        """The same house with the smallest `size` that passes."""
        for step in range(20):
            if passes(house := replace(self, **{size: getattr(House, size) + step * STEPS[size]})):
                return house
        raise ValueError(f"no usual {size} is enough for {self}")

    @cached_property
    def joist(self) -> Result:
        g_k = round(self.g_floor * SPACING / 1000 + weight(B_JOIST, self.h_joist), 3)
        loads = {"g_k": g_k, "q_k": IMPOSED * SPACING / 1000}
        return _beam(**SOLID, **loads, b=B_JOIST, h=self.h_joist, L=self.B, l_support=B_BEAM / 2)

    @cached_property
    def vibration(self) -> Result:
        mass = round(10**6 * self.joist.inputs["g_k"] / (SPACING * GRAVITY), 1)
        joists = {"strength_class": "C24", "b": B_JOIST, "h": self.h_joist, "spacing": SPACING, "L": self.B}
        return calculate("floor-vibration", **joists, m=mass, B_floor=2 * self.L, EI_b=DECK, load_spread="none")

    @cached_property
    def beam(self) -> Result:
        """A joist ends on it from either side, once in every spacing."""
        load = _end(self.joist).times(2000 / SPACING, weight(B_BEAM, self.h_beam))
        return _beam(**GLULAM, g_k=load.G, q_k=load.Q, b=B_BEAM, h=self.h_beam, L=self.L, l_support=SHOE)

    @property
    def f_beam(self) -> float:
        """The frequency of a beam on two supports, written with its sag in mm under the permanent load."""
        return 17.75 / math.sqrt(self.beam["w_inst_G"])

    @property
    def f_floor(self) -> float:
        """Joists on the main beam, by Dunkerley's rule."""
        return 1 / math.hypot(1 / self.vibration["f_1"], 1 / self.f_beam)

    @property
    def half_span(self) -> float:
        return round(self.B - INSET, 3)

    @property
    def rise(self) -> float:
        return self.half_span * math.tan(math.radians(PITCH))

    @property
    def l_strut(self) -> float:
        return round(math.hypot(self.half_span, self.rise), 3)

    @cached_property
    def on_truss(self) -> dict[str, Force]:
        area, timber = self.B * self.L, 2 * self.half_span + 2 * self.l_strut + self.rise
        return {
            "Two main beams": _end(self.beam).times(2),
            "Roof": Force(ROOF, 0, self.snow).times(area),
            "The truss itself": Force(weight(B_TRUSS, H_TRUSS), 0).times(timber),
        }

    @property
    def P(self) -> Force:
        return Force(*map(sum, zip(*self.on_truss.values(), strict=True))).times(1)

    @property
    def on_column(self) -> Force:
        return self.P.times(1 / 2, weight(self.b_column, self.b_column) * HEIGHT)

    @property
    def on_strut(self) -> Force:
        return self.P.times(self.l_strut / (2 * self.rise))

    @property
    def on_tie(self) -> Force:
        return self.P.times(self.half_span / (2 * self.rise))

    @property
    def _post(self) -> dict[str, float]:
        return {"b": self.b_column, "h": self.b_column, "l_y": HEIGHT, "l_z": HEIGHT}

    @cached_property
    def column(self) -> Result:
        N_d, duration = _design_force(self.on_column)
        return calculate("column-check", **GLULAM, **self._post, N_d=N_d, M_y_d=0, M_z_d=0, duration=duration)

    @cached_property
    def fire(self) -> Result:
        """With psi_1 on the leading action, the combination for fire is the frequent one."""
        N_d_fi = round(self.on_column.combined()["E_freq"], 2)
        return calculate("column-in-fire", strength_class="GL24h", **self._post, t=self.minutes, N_d_fi=N_d_fi)

    def _bar(self, id: str, force: Force, length: float, **inputs: object) -> Result:
        """A member of the truss, bent by its own weight. Two effects meet in it, so each duration is tried."""
        M_y_d = round(1.35 * weight(B_TRUSS, H_TRUSS) * length * self.half_span / 8, 3)
        inputs |= GLULAM | {"b": B_TRUSS, "h": H_TRUSS, "M_y_d": M_y_d, "M_z_d": 0}
        found = force.combined()
        largest = {"permanent": found["E_G"], found["duration_Q"]: found["E_GQ"], found["duration_S"]: found["E_max"]}
        tried = (calculate(id, **inputs, N_d=round(N_d, 2), duration=duration) for duration, N_d in largest.items())
        return max(tried, key=lambda result: result["utilisation"])

    @cached_property
    def strut(self) -> Result:
        length = self.l_strut
        return self._bar("column-check", self.on_strut, length, l_y=length, l_z=length, l_ef=length)

    @cached_property
    def tie(self) -> Result:
        return self._bar("tie-check", self.on_tie, self.half_span, b_loss=PLATE, h_loss=ROWS * (BOLT + 1))

    @cached_property
    def joint(self) -> Result:
        F_Ed, duration = _design_force(self.on_tie)
        timber = {"t_1": (B_TRUSS - PLATE) / 2, "h": H_TRUSS, "k_side": 0.667, "gamma_M_timber": 1.25}
        bolts = {"fastener": "bolt", "d": BOLT, "f_u_k": 400, "clearance": 1, "t_steel": PLATE}
        layout = {"n": self.n, "n_rows": ROWS, "a_1": 7 * BOLT, "a_2": 5 * BOLT, "a_3_t": 7 * BOLT}
        return calculate("tension-joint", **GLULAM, **timber, **bolts, **layout, F_Ed=F_Ed, duration=duration)

    @property
    def eta_plate(self) -> float:
        """Steel has no k_mod, so the largest load governs it."""
        weakest = min(value for name, value in self.joint.items() if name.startswith("R_plate"))
        return float(self.on_tie.combined()["E_max"] / weakest)


def _beam(**inputs: object) -> Result:
    return calculate("beam-check", **inputs, shear_deformation=True)


def _end(beam: Result) -> Force:
    """The reaction at one end."""
    return Force(*(beam.inputs[load] * beam.inputs["L"] / 2 for load in ("g_k", "q_k")))


def passes(*checks: Result) -> bool:
    return all(check["utilisation"] is not None and check["utilisation"] <= 1 for check in checks)


@cache
def designed(**brief: float) -> House:
    """Each member gets the smallest size that passes, in the order in which the load reaches them."""
    return (
        House(**brief)  # type: ignore[arg-type]  # some are whole numbers
        .least("h_joist", lambda house: passes(house.joist, house.vibration))
        .least("h_beam", lambda house: passes(house.beam) and house.f_floor > LEAST_FREQUENCY)
        .least("b_column", lambda house: passes(house.column, house.fire))
        .least("n", lambda house: passes(house.joint))
    )
