"""What the calculators of the 1989 proposal share."""

from ...engine import Calculator, Like, Number, Source, Step, Term, cases, cite, maximum, minimum, sqrt, term

REPORT = Source("Kersken-Bradley et al. (1989)")
STATUS = (
    "Historical: a research proposal of 1989, tied to the permissible loads of DIN 1052:1988, which is withdrawn. "
    "Not for new designs; for those use the calculator ec5-fire-connection (EN 1995-1-2)."
)


def load_ratio_input(c: Calculator) -> Number:
    load_ratio = c.number(
        "load_ratio", "Load / permissible load", "", 1.0, (0.1, 1.3), de="Ausnutzung der zulässigen Last", symbol="mu"
    )
    c.warn(
        load_ratio > 1,
        "Above the permissible load the rules give no fire class. The times and the class they reach are an extrapolation.",
    )
    return load_ratio


def warn_of_thin_dowel(c: Calculator, d: Term) -> None:
    c.warn(
        d < 8,
        "DIN 1052 permitted no dowel under 8 mm.",
        source=Source("DIN 1052-2:1988, least diameter", unconfirmed=True),
    )


def stockiness(c: Calculator, d: Term, a_s: Term, needed: Term) -> tuple[Step, Step]:
    """Adds d / a_s, the ratio that is `needed`, and alpha_3. Returns the first and the last."""
    ratio = c.step("ratio", "Diameter / side member", "", d / a_s, symbol="r")
    ratio_req = c.step("ratio_req", "Ratio needed for F30 at full load", "", needed, symbol="r_req")
    return ratio, c.step("alpha_3", "Provided / needed", "", ratio / ratio_req)


def bare_load(c: Calculator, load_ratio: Term) -> Step:
    return c.step("load_ratio_F30", "Load ratio for F30, bare", "", load_ratio, symbol="mu_F30")


def fire_class(t: Term) -> Term:
    return cases((t >= 60, "F60"), (t >= 30, "F30"), otherwise="none")


def conclude(c: Calculator, in_scope: Term, class_reached: Term, *bars: tuple[Term, str]) -> Step:
    """Add the class that the time reaches, and the verdict, which also says why a joint gets none.

    `bars` are further (condition, verdict) that deny a class whatever the time is.
    """
    c.unchecked("the members", "edge distances", "that the joint is symmetric and in shear")
    rating = c.step("rating", "Class reached by this time", "", cases((in_scope, class_reached), otherwise="none"))
    verdict = cases(
        (~in_scope, "none: outside the scope"),
        (c["load_ratio"] > 1, "none: overloaded"),
        *bars,
        otherwise=rating,
    )
    return c.step("verdict", "Fire class (1989)", "", verdict, shown=verdict != rating, source=REPORT("Part I, 1 to 3"))


def least_dimension(cold: Like, share: Like, d_char: Like) -> Term:
    """A share of the cold design's least edge distance or thickness must outlast the char."""
    return maximum(cold, share * term(cold) + d_char)


def joint_factors(a_m: Like, a_s: Like) -> dict[str, Like]:
    """The least d / a_s of a dowel 150 mm long in softwood, by the kind of joint."""
    root = sqrt(term(a_m) / a_s)
    return {"parallel": 0.20 * root, "perpendicular": 0.16 * root, "plywood": 0.18 * root, "steel": 0.10}


def dowel_length_factor(l_eff: Like) -> Term:
    return cite(0.75 + 0.25 * (150 / term(l_eff)) ** 4.28, REPORT("our reconstruction of Fig. 5.1 of Part I"))


def nail_length_factor(l_n: Like) -> Term:
    return cite(0.5 + 0.5 * (130 / term(l_n)) ** 2.144, REPORT("our reconstruction of Fig. 6.1 of Part I"))


def time_to_pull_out(alpha_3: Term, load_ratio: Term) -> Term:
    return 30 * sqrt(alpha_3 / load_ratio)


def time_under_cover(t_cover: Term) -> Term:
    """Bolts, connectors and nails: 15 min bare, and 15 min more for each 10 mm of timber."""
    return minimum(60, 15 + 1.5 * t_cover)
