"""Exercises on the dowel in fire."""

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown
from . import heat


@exercise(
    "How fast is the dowel heating?",
    "One end heats half the dowel. Work in metres, seconds and, for the radiation, kelvin.",
    l=(120, 200, 280),
    d=(10, 16),
    t=(15, 25),
)
def heating_rate(l: int, d: int, t: int) -> Problem:
    result = calculate("dowel-temperature", l=l, d=d, t=t)
    T = round(result["T_uniform"])
    flux = heat.flux(result["T_gas"], T)
    rate = 60 * result["k_A"] * flux / (heat.DENSITY * heat.SPECIFIC_HEAT * l / 2000)
    return Problem(
        f"After {t} min of the standard fire a flush dowel of {l} × {d} mm is at {T} °C throughout. By how many kelvin per "
        "minute is it heating? The gas follows 20 + 345 log10(8 t + 1). "
        "Take β* = 0.1 mm/min, convection of 25 W/(m2 K), an emissivity of 0.5, 7850 kg/m3 and 520 J/(kg K).",
        (rate, "K/min"),
        f"The gas is at {result['T_gas']:.0f} °C and delivers {shown(flux / 1000, 3)} kW/m2, to {shown(result['k_A'], 3)} times "
        f"the cross-section. Behind each m2 of section lie 7850 × {shown(l / 2000)} kg of steel, which warm by "
        f"{shown(rate, 3)} K/min. A dowel twice as long would take the same heat into twice the mass.",
        result,
        ("T_gas", "k_A", "L"),
        tolerance=0.02,
    )


@exercise(
    "What does a projection cost?",
    "Dowels of uniform temperature heat alike if they have the same k_A / L.",
    l=(160, 240),
    d=(10, 16, 20),
    l_u=(3, 5),
)
def equivalent_length(l: int, d: int, l_u: int) -> Problem:
    result = calculate("dowel-temperature", l=l, d=d, l_u=l_u, t=15)
    flush = result["k_A"] - 4 * l_u / d
    share = flush / result["k_A"]
    return Problem(
        f"A dowel of {l} × {d} mm projects {l_u} mm at each end. How long is the flush dowel of the same diameter that heats "
        "as fast? Assume a uniform temperature, and compare them after 15 min, halfway through a fire of 30 min, with β* = 0.1 mm/min.",
        (share * l, "mm"),
        f"After 15 min k_A is {shown(result['k_A'], 3)} with the projection and {shown(flush, 3)} without. The flush dowel is "
        f"therefore {shown(share, 2)} times as long, {shown(share * l, 3)} mm. For a projection of 5 mm the report takes "
        "0.6 throughout, although the thinner dowel suffers more.",
        result,
        ("k_A",),
    )


@exercise(
    "Stiffer or softer?",
    "A dowel acts as rigid where the member is thin against the characteristic length, the fourth root of 4 EI / K.",
    a_s=(50, 60, 75),
    d=(10, 12),
    t=(20, 30),
)
def relative_thickness(a_s: int, d: int, t: int) -> Problem:
    cold, hot = (calculate("dowel-foundation", a_s=a_s, a_m=60, d=d, t=time) for time in (0, t))
    before, after = a_s / cold["L_s"], hot["a_st"] / hot["L_s"]
    return Problem(
        f"A dowel of {d} mm joins two glulam side members of {a_s} mm (E = 11000 N/mm2) to a middle member of 60 mm. Cold, a side "
        f"member is {shown(before, 3)} characteristic lengths thick. After {t} min of charring at 0.6 mm/min, the steel keeps "
        f"{hot['k_E']:.3f} of its 210000 N/mm2 and the timber {hot['k_t']:.3f} of its modulus. Over the bearing length l_t "
        f"that is left, K = {hot['f']:.3f} E √(d / l_t), with the reduced E. How many "
        "characteristic lengths thick is the side member now? Does the dowel act more or less rigidly in it?",
        (after, ""),
        f"{shown(hot['a_st'])} mm of timber are left, and L_s has gone from {shown(cold['L_s'], 3)} to {shown(hot['L_s'], 3)} mm. "
        f"The ratio is {shown(after, 3)}, so the dowel acts {'more' if after < before else 'less'} rigidly. The moduli enter "
        "by their fourth root only, while the char takes its full share.",
        hot,
        ("a_st", "EI", "K_s", "L_s"),
    )


@exercise(
    "At which load does the dowel yield?",
    "The real dowel must carry P/2 at each shear plane. The model is linear, so scale its stress.",
    d=(10, 12, 16),
    a_m=(40, 80),
    t=(20, 30),
)
def first_yield(d: int, a_m: int, t: int) -> Problem:
    result = calculate("dowel-foundation", d=d, a_m=a_m, t=t, P=3000)
    load = 3000 * result["f_T"] / result["sigma_b_eq"]
    return Problem(
        f"A dowel of {d} mm carries P = 3000 N in double shear. After {t} min of fire, the report's system gives it a bending "
        f"stress of {shown(result['sigma_b'])} N/mm2 and an indirect force of {shown(result['F_ind'])} N per shear plane. The hot "
        f"steel yields at {shown(result['f_T'])} N/mm2. Under which load does the dowel start to yield if nothing else joins "
        "the members?",
        (load, "N"),
        f"In the report's system the dowel carries only {shown(result['Q'])} of the 1500 N. Under all of it the stress is "
        f"{shown(result['sigma_b_eq'], 3)} N/mm2, so yielding starts at {shown(load, 3)} N. That is not yet failure: "
        "the section and the timber both have plastic reserves.",
        result,
        ("share_ind", "sigma_b_eq", "f_T"),
    )
