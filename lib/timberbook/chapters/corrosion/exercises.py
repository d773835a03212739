"""Exercises on corrosion."""

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown


@exercise(
    "How much zinc does the footbridge need?",
    "Find the category from each criterion and take the worst. Then compare its rate with that against the wood.",
    sea=(0.5, 3, 40),
    road=(8, 60, 300),
    years=(25, 40, 50),
)
def zinc_for_footbridge(sea: float, road: int, years: int) -> Problem:
    site = calculate("corrosivity", sea_distance=sea, road_distance=road)
    result = calculate("zinc-life", category=site["category"], wood="weathered", years=years)
    needed = result["t_zinc_req"]
    advice = (
        "Batch galvanising can give that." if needed <= 150 else "Batch galvanising cannot: choose stainless steel."
    )
    return Problem(
        f"A footbridge stands {sea} km from the sea and {road} m from a busy salted road, in air with 10 µg/m3 of sulphur "
        f"dioxide. Its steel plates lie against untreated, weathered wood. Take the rates from the chapter's tables, "
        f"and hold them constant. Which thickness of zinc lasts {years} years?",
        (needed, "µm"),
        f"The site is {site['category'].upper()}, with {shown(site['r_zinc'])} µm a year; the wood takes 2. The "
        f"{result['governing']} governs: {shown(result['rate'])} × {years} = {shown(needed)} µm. {advice}",
        result,
        ("rate", "t_zinc_req"),
    )


@exercise(
    "How long may the roof leak?",
    "Add the losses of the wet and the humid part of a year.",
    t_zinc=(10, 20, 40, 55),
    weeks=(1, 2, 4, 8),
)
def leaking_roof(t_zinc: int, weeks: int) -> Problem:
    humid, wet = (calculate("zinc-life", t_zinc=t_zinc, wood=wood) for wood in ("humid", "wet"))
    rate = (weeks * wet["rate"] + (52 - weeks) * humid["rate"]) / 52
    return Problem(
        f"Gusset plates in a cattle shed (C3) carry {t_zinc} µm of zinc. The wood is humid, and for {weeks} of the 52 weeks of "
        "each year it is wet. At any time the larger rate holds, "
        "the air's or the wood's, and the losses add up. How long does the zinc last?",
        (t_zinc / rate, "years"),
        f"Against humid wood the air governs. The mean rate is ({weeks} × 50 + {52 - weeks} × 2.1) / 52 = {shown(rate, 3)} µm "
        f"a year, so the zinc lasts {shown(t_zinc / rate, 3)} years in place of {shown(humid['life'], 3)}.",
        wet,
        ("r_air", "r_wood"),
    )


@exercise(
    "How thick must the bare plate be?",
    "Find the loss and its rate at 20 years, and go on at that rate. Both faces corrode.",
    category=("c2", "c3"),
    years=(30, 50, 80),
    needed=(4, 6, 8),
)
def corrosion_allowance(category: str, years: int, needed: int) -> Problem:
    result = calculate("metal-loss", category=category, years=years, t=needed)
    t = needed + 2 * result["loss_power"] / 1000
    return Problem(
        f"A bare steel plate, open to {category.upper()} air on both faces, must still be {needed} mm thick after {years} "
        f"years. It loses r_1 = {shown(result['r_1'])} µm per face in the first year. How thick must it be new, by the power law "
        "with b = 0.523 for 20 years and its tangent after that? Enter that thickness, then compare it with what a constant rate demands.",
        (t, "mm"),
        f"Each face loses {shown(result['loss_power'], 3)} µm, so t = {shown(t, 3)} mm. A constant rate would demand "
        f"{shown(needed + 2 * result['loss_linear'] / 1000, 3)} mm.",
        calculate("metal-loss", category=category, years=years, t=t),
        ("r_1", "loss_power", "loss_linear"),
        tolerance=0.005,
    )
