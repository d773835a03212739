"""Exercises on ductility."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown
from .series import SERIES


def _as_file(points: list[tuple[float, float]]) -> dict[str, list[float]]:
    return {"u [mm]": [u for u, _ in points], "F [kN]": [F for _, F in points]}


def _listed(points: list[tuple[float, float]]) -> str:
    return ", ".join(f"({shown(u)} mm, {shown(F)} kN)" for u, F in points)


@exercise(
    "Which class does this joint reach?",
    "The tangent is the highest line of slope K_0 / 6 that touches the curve before the peak. Try each corner.",
    K=(20, 25, 40, 50),
    knee=(5, 6, 7),
    peak=(10, 14, 18),
)
def class_by_hand(K: int, knee: int, peak: int) -> Problem:
    points: list[tuple[float, float]] = [(0, 0), (60 / K, 60), (knee, 90), (peak, 100), (peak + 6, 70)]
    result = calculate("load-slip", file=_as_file(points))
    c, u, F = max((F - K / 6 * u, u, F) for u, F in points[1:4])
    return Problem(
        f"A load-slip curve runs straight between the points {_listed(points)}. Find the yield slip by EN 12512 and the "
        "slip at failure. What is the ductility ratio D_f, and which class is that?",
        "D_f",
        f"10 and 40 kN both lie on the first leg, so K_0 = {K} kN/mm. A line of slope {shown(K / 6)} kN/mm touches at "
        f"({shown(u)} mm, {F} kN) and cuts the force axis at c = {shown(c)} kN. The two lines meet at u_y = 6 c / (5 K_0) = "
        f"{shown(result['u_y'])} mm. The force falls to 80 kN at u_f = {shown(result['u_f'])} mm. So D_f = "
        f"{shown(result['D_f'], 3)}, and the class is {result['class_f']}.",
        result,
        ("D_f", "D_fy"),
    )


@exercise(
    "What does initial slip cost by equal energy?",
    "The elastic line of this method starts at the origin and passes through the curve at 40 % of the peak.",
    play=(0.5, 1, 1.5, 2),
    u_1=(2, 2.5, 3),
    length=(12, 16, 20),
)
def play_in_the_hole(play: float, u_1: float, length: int) -> Problem:
    points: list[tuple[float, float]] = [(0, 0), (play, 0), (play + u_1, 50), (play + length, 50)]
    result = calculate("load-slip", file=_as_file(points), method="eeep")
    return Problem(
        f"A bolt in an oversized hole follows {_listed(points)}, and then breaks. Without the play its ductility ratio would "
        f"be {shown(length / u_1, 3)}. What is it by the method of equal energy, with the play left in?",
        "D_f",
        f"20 kN are reached at {shown(play + 0.4 * u_1)} mm, so K_s = {shown(result['K_s'])} kN/mm. The area is E_f = "
        f"{shown(result['E_f'])} J and u_f = {shown(result['u_f'])} mm. Then F_y = {shown(result['F_y'])} kN, u_y = F_y / K_s = "
        f"{shown(result['u_y'])} mm and D_f = {shown(result['D_f'], 3)}. The method takes the play for softness. "
        f"EN 12512 counts it only once, and gives {shown(result['D_f_en12512'], 3)}.",
        result,
        ("D_f",),
    )


@exercise(
    "Can the beams hang if the column is lost?",
    "Vertical equilibrium gives the slope. Each beam must then grow by L (1 / cos θ − 1), and it has two joints.",
    L=(4, 5, 6),
    load=(40, 50, 60, 70),
    series=("ZV_12_3x3", "ZV_12_2x4", "4G"),
)
def lost_column(L: int, load: int, series: str) -> Problem:
    u_y, u_f = map(SERIES.where(series=series)[0].number, ("u_y_b", "u_f"))
    slope = math.asin(load / (2 * 240))
    slip = 1000 * L / 2 * (1 / math.cos(slope) - 1)
    verdict = "The joints can give that" if slip <= u_f else f"The joints fail first, at {shown(u_f)} mm"
    return Problem(
        f"Two beams, each {L} m long, lose the column between them and must hang a load of {load} kN there. Both ends of each "
        f"beam have a pinned joint that yields at a tension of 240 kN; timber and supports are rigid. Which slip must each "
        f"joint reach? Will joints like series {series} do (u_y = {shown(u_y)} mm, u_f = {shown(u_f)} mm)?",
        (slip, "mm"),
        f"sin θ = {load} / (2 × 240), so θ = {shown(math.degrees(slope), 3)}° and the sag is {shown(L * math.tan(slope), 3)} m. "
        f"Each joint must slip {shown(slip, 3)} mm. {verdict}. What counts here is the slip in millimetres, and not the ratio D_f. "
        "A sudden loss would demand more still.",
        calculate("ductility-measures", u_y=u_y, u_u=u_f, u_f=u_f),
        ("D_f", "D_fy"),
    )


@exercise(
    "How long is the machine booked?",
    "Add up the amplitudes of all cycles. The jack travels four amplitudes in each.",
    u_y=(1.5, 2, 2.5, 3, 3.5),
    multiple=(4, 6, 8),
    rate=(0.05, 0.1, 0.2),
)
def time_on_the_machine(u_y: float, multiple: int, rate: float) -> Problem:
    test = {"u_y": u_y, "rate": rate}
    result = calculate("cyclic-protocol", **test, schedule="en12512", cycle=8 + 3 * multiple // 2)
    finer = calculate("cyclic-protocol", **test, cycle=5 + 3 * multiple)
    even = " + ".join(map(str, range(2, multiple + 1, 2)))
    return Problem(
        f"A joint with u_y = {shown(u_y)} mm is cycled at {shown(rate)} mm/s: once each to 0.25 and 0.5 u_y, then three times "
        f"each to 0.75, 1, 2, 4, 6, 8 … u_y. How long does it take to complete the level {multiple} u_y?",
        "duration",
        f"The multiples add up to S = 0.25 + 0.5 + 3 × (0.75 + 1 + {even}) = {shown(result['sum'])}, "
        f"so the jack travels {shown(result['travel'])} mm in "
        f"{shown(result['duration'], 3)} min. "
        f"With the odd multiples put in, as in Stuttgart, it would take {shown(finer['duration'], 3)} min.",
        result,
        ("travel", "duration"),
    )


@exercise(
    "How much damping does pinching leave?",
    "Draw half a loop. It is a strip of height 2 F_s; the spike to the tip encloses no area.",
    F_s=(8, 10, 12, 15),
    u_a=(9, 12, 15),
    K=(30, 40, 50),
)
def pinched_loop(F_s: int, u_a: int, K: int) -> Problem:
    F_a = 100
    half: list[tuple[float, float]] = [(u_a - (F_a - F_s) / K, F_s), (u_a, F_a), (u_a - (F_a + F_s) / K, -F_s)]
    points = [(0, F_s), *[*half, *((-u, -F) for u, F in half)] * 3, (0, F_s)]
    result = calculate("hysteresis", file=_as_file(points), level=1)
    return Problem(
        f"In its third cycle to ±{u_a} mm a joint slides through the crushed hole at {F_s} kN. It then meets sound timber and "
        f"climbs to {F_a} kN at the tip with a stiffness of {K} kN/mm. It unloads with the same stiffness, and slides back at "
        f"−{F_s} kN. Enter its equivalent viscous damping. Then compare it with a full elastic-plastic loop with the same tip.",
        "nu_eq_3",
        f"E_d = 2 × {F_s} × ({u_a} − {F_a} / {K}) = {shown(result['E_d_3'])} J and E_p = {shown(result['E_p_3'])} J give "
        f"{shown(result['nu_eq_3'], 3)} %. A full loop slides at {F_a} kN, and gives {shown(result['nu_eq_3'] * F_a / F_s, 3)} %.",
        result,
        ("E_p_3", "nu_eq_3"),
    )
