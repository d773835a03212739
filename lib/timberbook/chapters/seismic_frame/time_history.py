"""Scales a ground motion until the base of a column reaches its rotation limit."""

import numpy as np

from ...arrays import Floats
from ...engine import (
    DEFINITION,
    RECONSTRUCTION,
    STATICS,
    Calculator,
    File,
    Solution,
    Source,
    Text,
    Undefined,
    cases,
    format_number,
)
from ...errors import InputError
from ...files import SAMPLES, read_ground_motion
from ...rules.actions.spectrum import GRAVITY, T_D, period
from . import history_pictures, records
from .dynamics import DT, Backbone, Frame
from .history_pictures import History
from .sway import REPORT, sway_stiffness

LEVELS = np.arange(501) / 10  # m/s2
LONGEST = 1200  # s
READING = ("accel_column", "accel_unit", "dt")
GENERATING = ("T_B", "T_C", "t_strong", "realisation")

calculator = c = Calculator(
    "time-history",
    "Nonlinear time history of the frame",
    "Design for earthquakes",
    "The ground acceleration at which a column base reaches its rotation limit, and three behaviour factors from it.",
    "A reconstruction of the method of Kuhlmann and Brühl (2015), section 7.4, with their frame. It does not reproduce their "
    "Table 7.5 and cannot justify a design q: the spring is assumed.",
)

about_file = (
    f"PEER AT2, ESM, K-NET, CESMD V2, a table of time and acceleration, or bare values; up to {LONGEST} s. "
    "Without a file a record is generated."
)
c.add(File("file", "Own ground motion", None, de="Beschleunigungszeitverlauf", help=about_file))
c.add(
    Text(
        "accel_column",
        "Acceleration column",
        de="Spalte der Beschleunigung",
        help="A name, or a number counted from 1; of a V2 file, the channel.",
    )
)
c.add(Text("accel_unit", "Acceleration unit", de="Einheit der Beschleunigung", help="Where the file states none."))
about_dt = "For values without a time. 0 takes the time from the file."
c.number("dt", "Time step of bare values", "s", 0, (0, 0.1), limits=(0, 1), de="Zeitschritt", help=about_dt)
c.number(
    "pga",
    "Peak acceleration of the plotted run",
    "m/s2",
    3,
    (0.1, 50),
    limits=(0, 1000),
    de="maximale Bodenbeschleunigung",
)
M_p = c.number("M_p", "Plastic moment of the base", "kNm", 114, (20, 500), de="plastisches Moment")
phi_u = c.number("phi_u", "Rotation limit", "mrad", 30.1, (10, 100), de="Grenzverdrehung")
c.number(
    "pinch",
    "Sliding force over plastic force",
    "",
    0.15,
    (0, 0.6),
    limits=(0, 1),
    de="Einschnürung der Hysterese",
    help="An assumption.",
)
c.group("Frame")
m = c.number("m", "Mass", "t", 5.58, (1, 50), de="Masse")
H = c.number("H", "Column height", "m", 5.5, (2.5, 10), limits=(0.1, 100), de="Stützenhöhe")
k_col = c.number("k_col", "Stiffness of the clamped column", "kN/m", 642.6, (100, 10000), de="Steifigkeit der Stütze")
k_phi = c.number("k_phi", "Stiffness of the base", "kNm/rad", 10500, (1000, 1e5), de="Drehfedersteifigkeit")
c.number("zeta", "Viscous damping ratio", "", 0.05, (0, 0.1), limits=(0, 1), de="Dämpfungsgrad")
p_delta = c.flag("p_delta", "Weight acts on the sway", False, de="Theorie II. Ordnung")
c.group("Design earthquake")
a_g = c.number("a_g", "Ground acceleration", "m/s2", 0.8, (0.2, 4), de="Bodenbeschleunigung")
S = c.number("S", "Subsoil factor", "", 1.5, (0.75, 1.8), de="Untergrundparameter")
c.group("Generated record, used without a file")
T_B = c.number("T_B", "Start of the plateau", "s", 0.05, (0.05, 0.2), limits=(0.01, T_D), de="Kontrollperiode T_B")
T_C = c.number("T_C", "End of the plateau", "s", 0.3, (0.2, 0.8), limits=(0.01, T_D), de="Kontrollperiode T_C")
c.number("t_strong", "Strong phase", "s", 10, (2, 30), limits=(0, 120), de="Dauer der Starkbebenphase")
c.number("realisation", "Random realisation", "", 1, (1, 9999), limits=(1, 1e9), whole=True, de="Realisierung")

c.section("The ground motion", Source("as read"))
c.output("record", "Record", kind="text")

c.section("The spring", STATICS)
k_0 = c.step("k_0", "Initial stiffness", "kN/m", sway_stiffness(k_col, H, k_phi))
T = c.step("T", "Period", "s", period(m, k_0))
V_p = c.step("V_p", "Plastic shear", "kN", M_p / H)
x_1 = c.step("x_1", "Sway at two thirds of M_p", "mm", 1000 * (2 * V_p / (3 * k_0)))
x_2 = c.step("x_2", "Sway at M_p", "mm", 1000 * (V_p / k_col + 5 * M_p * H / (3 * k_phi)))
x_u = c.step("x_u", "Sway at the rotation limit", "mm", 1000 * V_p / k_col + phi_u * H)
k_g = c.step(
    "k_g", "Stiffness taken by the weight", "kN/m", cases((p_delta, GRAVITY * m / H), otherwise=0), shown=p_delta
)

c.section("The plotted run", RECONSTRUCTION)
c.output("x_max", "Greatest sway", "mm")
c.output("phi_max", "Greatest rotation", "mrad")
c.output("M_max", "Greatest moment", "kNm")
verdict = c.output("verdict", "Base in the plotted run", kind="text")

c.section("Scaling to the limit", RECONSTRUCTION)
a_u = c.output("a_u", "Peak acceleration at the limit", "m/s2", source=REPORT("section 7.4.1"))
x_el = c.output("x_el", "Sway of a linear frame at a peak acceleration of 1 m/s2", "mm")
a_el = c.step("a_el", "Peak acceleration that brings a linear frame to M_p", "m/s2", 1000 * V_p / (k_0 * x_el))
q_plateau = c.step(
    "q_plateau", "Behaviour factor, against the plateau", "", a_u / (2.5 * a_g * S), source=REPORT("Table 7.5")
)
q_pga = c.step("q_pga", "Behaviour factor, against the ground", "", a_u / (a_g * S), source=REPORT("eq. (7.20)"))
q_0 = c.step("q_0", "Behaviour factor, from ductility alone", "", a_u / a_el, source=DEFINITION)

c.refuse(T < 0.1, m, "is too small for this stiffness: the period is {:3} s, and the time step needs at least 0.1 s", T)
c.refuse(
    k_g >= k_0, p_delta, "must be off: the weight takes {:3} kN/m of the {:3} kN/m, so the frame cannot stand", k_g, k_0
)
c.refuse(T_B > T_C, T_B, "must be at most T_C = {} s", T_C)
c.warn(x_u < x_2, "The base reaches phi_u before M_p, so x_u, which assumes M_p, is too large.")
leaning = GRAVITY * m * x_u / 1000
c.warn(
    ~p_delta & (leaning > 0.2 * M_p),
    "At the limit the weight times the sway is {:3} kNm, over a fifth of M_p. Let it act: set p_delta.",
    leaning,
)
c.unchecked("the strength of the column", "the base's loss of strength under repeated cycles")
c.headline(a_u, q_0, q_plateau, q_pga, verdict)


def ground_motion(
    file: object, accel_column: str, accel_unit: str = "", dt: float = 0
) -> tuple[Floats, str, list[str]]:
    """The prepared record of a file, what was read, and warnings."""
    motion = read_ground_motion(file, accel_column, accel_unit, dt)
    duration, peak = motion.time[-1], np.abs(motion.acceleration).max()
    if duration > LONGEST:
        raise InputError(
            f"lasts {format_number(duration)} s; the limit is {LONGEST} s. Is its time in seconds?", "file"
        )
    if peak == 0:
        raise InputError("holds no acceleration other than zero, so it cannot be scaled", "file")
    record, warnings = records.prepared(motion.time, motion.acceleration), list(motion.warnings)
    kept = np.abs(record).max()
    if duration < DT or kept == 0:
        raise InputError(f"is too short or too finely spiked for the time step of {DT} s", "file")
    if kept < 0.95:
        warnings.append(
            f"The time step of {DT} s misses the peak of the record and keeps only {100 * kept:.0f} % of it."
        )
    if (step := np.diff(motion.time).max()) > 0.1 + 1e-9:
        warnings.append(
            f"The record has time steps of up to {format_number(step)} s, too coarse for an earthquake. Check its time column, or dt."
        )
    origin = (
        f"{motion.summary}; {motion.rows_used} values used, {motion.rows_skipped} lines skipped; "
        f"{format_number(duration)} s, peak {format_number(peak)} m/s2 before scaling"
    )
    return record, origin, warnings


def limit_level(peaks: Floats, phi_u: float) -> float | Undefined:
    """Where the greatest rotation first reaches phi_u. It may fall again at higher levels, so bisection would not do."""
    reached = np.flatnonzero(peaks >= phi_u)
    if not reached.size:
        return Undefined(f"the rotation stays below phi_u up to {LEVELS[-1]:g} m/s2, the highest level tried")
    around = slice(reached[0] - 1, reached[0] + 1)
    return float(np.interp(phi_u, peaks[around], LEVELS[around]))


@c.solver
def solve(file: object, accel_column: str, accel_unit: str, realisation: int, **given: float) -> Solution:
    warnings: list[str] = []
    if file is None:
        record = records.generated(given["T_B"], given["T_C"], given["t_strong"], realisation)
        origin = f"generated, realisation {realisation}"
    else:
        record, origin, warnings = ground_motion(file, accel_column, accel_unit, given["dt"])
    idle, case = (READING, "without a file") if file is None else (GENERATING, "with a file")
    every = given | {"accel_column": accel_column, "accel_unit": accel_unit, "realisation": realisation}
    if unused := [name for name in idle if every[name] != c.inputs[name].default]:
        warnings.append(f"Not used {case}: {', '.join(unused)}.")
    value = c.scope(given).number
    backbone = Backbone(value(k_0), value(V_p), value(x_1) / 1000, value(x_2) / 1000)
    frame = Frame(given["m"], backbone, given["pinch"], given["zeta"], value(k_g))

    # The plotted run rides along as the last level.
    peaks, plotted = np.zeros(len(LEVELS) + 1), []
    for sways, shears in frame.shake(record, np.append(LEVELS, given["pga"])):
        rotations = 1000 * (sways - shears / given["k_col"]) / given["H"]
        peaks = np.maximum(peaks, np.abs(rotations).max(axis=0))
        plotted.append(np.stack([1000 * sways[:, -1], rotations[:, -1], given["H"] * shears[:, -1]]))
    x, phi, M = np.hstack(plotted)

    values: dict[str, object] = {
        "record": origin,
        "x_max": np.abs(x).max(),
        "phi_max": peaks[-1],
        "M_max": np.abs(M).max(),
        "verdict": "holds",
        "a_u": limit_level(peaks[:-1], given["phi_u"]),
        "x_el": 1000 * np.abs(frame.linear_sway(record)).max(),
    }
    fallen = np.flatnonzero(np.abs(x) > 1000 * given["H"])
    if fallen.size or peaks[-1] > given["phi_u"]:
        values["verdict"] = "failed"
        warnings.append(
            f"At pga = {given['pga']:g} m/s2 the base has failed. The run goes on as if it had kept its strength."
        )
    if fallen.size:
        values["x_max"] = values["phi_max"] = Undefined("the frame collapses: its sway exceeds its height")
    end = fallen[0] + 1 if fallen.size else len(x)
    return Solution(values, warnings, History(given["pga"] * record, x[:end], phi[:end], M[:end], LEVELS, peaks[:-1]))


c.picture(history_pictures.scaling, history_pictures.loops, history_pictures.ground, history_pictures.sway)
c.table(history_pictures.levels)
c.scenario("Generated record 1, at 3 m/s²")
c.scenario("The same at 14 m/s², just short of the limit", pga=14)
c.scenario("Weight acting on the sway, at 12 m/s²", p_delta=True, pga=12)
c.scenario("Softer ground, T_C = 0.5 s, at 7 m/s²", T_B=0.1, T_C=0.5, S=0.75, pga=7)
c.scenario("A synthetic sine burst", file=SAMPLES / "ground-burst.csv", pga=8)
c.scenario("A sudden constant acceleration, undamped", file=SAMPLES / "ground-step.AT2", zeta=0, pga=1)
