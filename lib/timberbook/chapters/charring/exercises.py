"""Exercises on charring and hot steel."""

import math

import numpy as np

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown
from ...rules.fire.hot_steel import EC3_TABLE


@exercise(
    "How wide must the beam be?",
    "The depth lost per face does not depend on the width. Find h_ef first, then the effective width that the moment needs.",
    t=(30, 60, 90),
    h=(400, 480, 560),
    M=(50, 65, 80),
)
def beam_width(t: int, h: int, M: int) -> Problem:
    trial = calculate("ec5-reduced-section", t=t, h=h, b=400)
    b_ef = trial["b_ef"] * M / trial["M_Rd_fi"]
    b = b_ef + 2 * trial["d_ef"]
    return Problem(
        f"A softwood glulam beam (f_m_k = 24 N/mm2) is {h} mm deep. A floor protects its top and holds it sideways. "
        f"In a fire it must carry {M} kNm for {t} min. Which width does EN 1995-1-2 require?",
        (b, "mm"),
        f"Each exposed face loses 0.7 × {t} + 7 = {shown(trial['d_ef'])} mm, so h_ef = {shown(trial['h_ef'])} mm. With "
        f"1.15 × 24 = 27.6 N/mm2 the moment needs b_ef = 6 M / (27.6 h_ef²) = {shown(b_ef, 3)} mm. "
        f"Adding both sides gives b = {shown(b, 3)} mm.",
        calculate("ec5-reduced-section", t=t, h=h, b=math.ceil(b)),
        ("d_ef", "h_ef", "f_m_d_fi"),
    )


@exercise(
    "How long does the joist last?",
    "Try two or three times, and interpolate between the resistances.",
    b=(100, 120, 140),
    h=(200, 240, 280),
    M=(4, 6, 8),
)
def joist_time(b: int, h: int, M: int) -> Problem:
    joist = {"wood": "solid", "b": b, "h": h}
    times = np.linspace(120, 0, 1201)
    t = float(np.interp(M, calculate("ec5-reduced-section", **joist, t=times)["M_Rd_fi"], times))
    result = calculate("ec5-reduced-section", **joist, t=round(t, 1))
    return Problem(
        f"A solid softwood joist of {b} × {h} mm (f_m_k = 24 N/mm2) is held sideways and burns on its sides and underside. "
        f"It carries {M} kNm. After how many minutes of the standard fire does it fail by EN 1995-1-2?",
        (t, "min"),
        f"The moment needs W = {M} kNm / 30 N/mm2 = {shown(1000 * M / 30, 3)} cm3. That is left when each face has lost "
        f"{shown(result['d_ef'], 3)} mm, after {shown(t, 3)} min. The width is then only {shown(result['b_ef'], 2)} mm: "
        "a joist runs out of width long before it runs out of depth.",
        result,
        ("d_ef", "W_ef", "M_Rd_fi"),
        tolerance=0.02,
    )


@exercise(
    "What does the room fire leave?",
    "Hadvig refers both the fire load and the openings to the whole enclosure, not to the floor.",
    length=(6, 8, 10),
    windows=(6, 9, 12),
    q_floor=(450, 600, 750),
)
def room_fire(length: int, windows: int, q_floor: int) -> Problem:
    floor = 5 * length
    A_tot = 2 * floor + 2 * 3 * (5 + length)
    q, F = q_floor * floor / A_tot, windows * math.sqrt(1.5) / A_tot
    result = calculate("natural-fire-charring", q=round(q, 1), F=round(F, 5))
    return Problem(
        f"A room is {length} m long, 5 m wide and 3 m high, with {windows} m2 of windows 1.5 m high. Its fire load is "
        f"{q_floor} MJ per m2 of floor. By Hadvig, how deep has a column charred when the fire has burnt out? "
        "Would a design for 30 min of the standard fire, at 0.6 mm/min, have covered it?",
        "X_max",
        f"The enclosure has {A_tot} m2, so q = {shown(q)} MJ/m2 and F = {shown(F, 3)} m^0.5. The char ends "
        f"{shown(result['X_max'], 3)} mm deep, as after {shown(result['t_e_timber'], 3)} min of the standard fire. "
        f"A design for 30 min would {'have been' if result['t_e_timber'] <= 30 else 'not have been'} enough.",
        result,
        ("theta", "beta_0", "X_max", "t_e_timber"),
    )


@exercise(
    "How hot may the hanger get?",
    "The hanger yields when k_y has fallen to its stress over its cold yield strength.",
    d=(16, 20),
    N=(12, 18, 24, 30),
    f_y=(235, 355),
)
def critical_temperature(d: int, N: int, f_y: int) -> Problem:
    sigma = 1000 * N / (math.pi * d**2 / 4)
    temperatures, shares, _ = zip(*reversed(EC3_TABLE[3:]), strict=True)
    T = float(np.interp(sigma / f_y, shares, temperatures))
    return Problem(
        f"A plain round steel bar of {d} mm (yield strength {f_y} N/mm2) hangs a timber beam and carries {N} kN in a fire. "
        "By EN 1993-1-2, k_y is 1, 0.78, 0.47, 0.23, 0.11 and 0.06 at 400, 500, 600, 700, 800 and 900 °C. At which "
        "temperature does the bar yield? The standard fire reaches 842 °C after 30 min: can the bar stay bare?",
        (T, "°C"),
        f"The stress is {shown(sigma, 3)} N/mm2, so the bar yields at k_y = {shown(sigma / f_y, 3)}, that is at "
        f"{shown(T, 3)} °C. A thin bare bar follows the gas closely, so it needs protection to last 30 min.",
        calculate("steel-in-fire", T=round(T), f_0=f_y),
        ("k_y_ec3",),
    )
