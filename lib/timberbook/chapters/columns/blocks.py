"""What the chapter's calculators share: the size factors, and the check of a column, cold or in fire."""

from typing import NamedTuple, Unpack

from ...engine import (
    DEFINITION,
    STATICS,
    Calculator,
    Choice,
    Like,
    Step,
    Term,
    cases,
    cite,
    let,
    maximum,
    minimum,
    term,
)
from ...engine.calculator import StepOptions
from ...rules.materials.design import MemberSituation
from ...rules.materials.strength_classes import Timber
from ...rules.members import buckling, lateral_buckling
from ...rules.members.bending import K_M, bending_stress, biaxial
from ...rules.standards import EC5

EQUATIONS = {
    "6.1": "tension",
    "6.17": "tension, M_y in full",
    "6.18": "tension, M_z in full",
    "6.19": "stocky, M_y in full",
    "6.20": "stocky, M_z in full",
    "6.23": "buckling about y",
    "6.24": "buckling about z",
    "6.2": "crushing",
    "6.33": "lateral buckling",
    "6.35": "lateral buckling with compression",
}
TIE = 1e-9  # of sums this close, the first is named
MOST_SLENDER = 200


class Sum(NamedTuple):
    """A utilisation, the number of its equation, and the part of it that is due to bending."""

    value: Step
    equation: Like
    bending: Like
    when: Like = True


class Column(NamedTuple):
    """A rectangle in mm, its buckling lengths in m, its forces in kN and kNm, and its design strengths."""

    b: Term
    h: Term
    l_y: Term
    l_z: Term
    l_ef: Term
    N: Term
    M_y: Term
    f_c: Term
    f_m_y: Term
    about_z: tuple[Term, Term] | None = None  # moment and strength


def size_factor(c: Calculator, name: str, label: str, used: Term, formula: Term) -> Step:
    return c.step(name, f"Size factor, {label}", "", cases((used, formula), otherwise=cite(1, EC5("3.2, 3.3"))))


def name_governing(c: Calculator, sums: list[Sum], **options: Unpack[StepOptions]) -> None:
    """Adds `utilisation` and `governing`, and makes them the answer."""
    largest = maximum(*(one.value for one in sums))
    utilisation = c.check("utilisation", "Utilisation", largest, source=DEFINITION, symbol="eta")
    first = cases(*((let(one.value >= utilisation - TIE), one.equation) for one in sums))
    options |= {"source": DEFINITION, "meanings": EQUATIONS}
    c.headline(utilisation, c.step("governing", "Governing equation", "", first, **options))


def check_column(
    c: Calculator,
    timber: Timber,
    column: Column,
    resistance: str,
    choices: tuple[Choice, MemberSituation] | None = None,
    gone: tuple[Term, str] = (term(False), ""),
) -> list[Sum]:
    """Adds the lines from the stresses to the verdict. Where the section is `gone`, only the `resistance` is defined."""
    b, h, l_y, l_z, l_ef, N, M_y, f_c, f_m_y, about_z = column
    left = ~gone[0]
    common: StepOptions = {"undefined": gone, "shown": left}

    def step(name: str, label: str, formula: Like, unit: str = "", **options: Unpack[StepOptions]) -> Step:
        options["shown"] = left & options.get("shown", True)
        return c.step(name, label, unit, formula, **(common | options))

    c.section("Stresses, and their shares of the strengths", STATICS)
    sigma_c = step("sigma_c_0_d", "Compressive stress", 1000 * N / (b * h), "N/mm2")
    n = step("n", "Share in compression", sigma_c / f_c, source=DEFINITION)
    sigma_y = step("sigma_m_y_d", "Bending stress about y", bending_stress(M_y, b, h), "N/mm2")
    m_y = step("m_y", "Share in bending about y", sigma_y / f_m_y, source=DEFINITION)
    m_z = None
    if about_z is not None:
        sigma_z = step("sigma_m_z_d", "Bending stress about z", bending_stress(about_z[0], h, b), "N/mm2")
        m_z = step("m_z", "Share in bending about z", sigma_z / about_z[1], source=DEFINITION)

    c.section("Buckling", EC5("6.3.2"))
    f_c_0_k, E_0_05 = timber["f_c_0_k"], timber["E_0_05"]
    beta_c = step("beta_c", "Straightness factor", buckling.straightness(timber.glulam), source=EC5("eq. (6.29)"))
    lambda_rel, k_c = {}, {}
    for i, (axis, length, side) in enumerate((("y", l_y, h), ("z", l_z, b))):
        slenderness = step(f"lambda_{axis}", f"Slenderness about {axis}", buckling.slenderness(length, side))
        relative = cite(buckling.relative_slenderness(slenderness, f_c_0_k, E_0_05), EC5(f"eq. (6.{21 + i})"))
        lambda_rel[axis] = step(f"lambda_rel_{axis}", "Relative slenderness", relative)
        helper = cite(buckling.buckling_helper(lambda_rel[axis], beta_c), EC5(f"eq. (6.{27 + i})"))
        k = step(f"k_{axis}", "Auxiliary value", helper)
        factor = cite(buckling.buckling_factor(lambda_rel[axis], k), EC5(f"eq. (6.{25 + i})"))
        k_c[axis] = step(f"k_c_{axis}", f"Buckling factor about {axis}", factor)
        advice = f"lambda_{axis} = {{}} is above {MOST_SLENDER}. The standard sets no limit, but this handbook advises "
        c.warn(
            (side > 0) & (slenderness > MOST_SLENDER) & left,
            advice + "against so slender a member: a knock or a little warping bends it.",
            slenderness,
        )
    N_Rd = cases((gone[0], 0), otherwise=let(minimum(*k_c.values()) * f_c * b * h / 1000))
    c.step(resistance, "Resistance without any moment", "kN", N_Rd)

    c.section("Lateral buckling", EC5("6.3.3"))
    free = let((l_ef > 0) & (h > b))
    reason = cases(gone, otherwise="the member is held all along, or no deeper than wide, and cannot tip")
    f_m_k = timber["f_m_k"]
    depth = let(cases((gone[0], 1), otherwise=h))  # keeps the torsion constant finite
    sigma_crit = lateral_buckling.critical_stress(
        c, timber, b, depth, l_ef, b * h**2 / 6, choices, undefined=(gone[0] | ~free, reason), shown=left
    )
    relative = lateral_buckling.relative_slenderness(f_m_k, let(sigma_crit))
    lambda_m = step(
        "lambda_rel_m",
        "Relative slenderness",
        cases((free, relative), otherwise=0),
        source=EC5("eq. (6.30)"),
        shown=free,
    )
    k_crit = step(
        "k_crit", "Lateral buckling factor", lateral_buckling.lateral_factor(lambda_m), source=EC5("eq. (6.34)")
    )

    c.section("The five sums")
    stocky = let((lambda_rel["y"] <= buckling.STOCKY) & (lambda_rel["z"] <= buckling.STOCKY))

    def both(n_y: Term, n_z: Term) -> tuple[Term, Term]:
        return (n_y + m_y, n_z + K_M * m_y) if m_z is None else biaxial(m_y, m_z, n_y, n_z)

    sums = []
    crushed, buckled = both(n**2, n**2), both(n / k_c["y"], n / k_c["z"])
    for i, axis in enumerate("yz"):
        short, slender = f"6.{19 + i}", f"6.{23 + i}"
        formula = cases(
            (stocky, cite(crushed[i], EC5(f"eq. ({short})"))), otherwise=cite(buckled[i], EC5(f"eq. ({slender})"))
        )
        eta = step(f"eta_{axis}", f"Compression and bending, about {axis}", formula)
        axial = cases((stocky, n**2), otherwise=n / k_c[axis])
        sums.append(Sum(eta, let(cases((stocky, short), otherwise=slender)), let(eta - axial)))
    tips = let(free & (M_y > 0))
    eta_c = step("eta_c", "Compression alone", n, source=EC5("eq. (6.2)"))
    alone, combined = m_y / k_crit, (m_y / k_crit) ** 2 + n / k_c["z"]
    eta_m = step(
        "eta_m", "Lateral buckling alone", cases((tips, alone), otherwise=0), source=EC5("eq. (6.33)"), shown=tips
    )
    label = "Lateral buckling with compression"
    eta_lt = step("eta_lt", label, cases((tips, combined), otherwise=0), source=EC5("eq. (6.35)"), shown=tips)
    sums += [Sum(eta_c, "6.2", 0), Sum(eta_m, "6.33", eta_m, tips), Sum(eta_lt, "6.35", eta_m**2, tips)]
    name_governing(c, sums, **common)
    c.headline(c.steps[resistance])
    return sums
