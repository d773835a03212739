"""Exercises on design strengths and load combinations."""

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown

PLACES = {1: "in a heated room", 2: "under an open roof", 3: "out in the weather"}


@exercise(
    "A design strength",
    "The place gives the service class. The shortest action gives k_mod, and the depth gives k_h.",
    timber=("C24", "C30", "GL24h", "GL28c"),
    h=(120, 240),
    service_class=(1, 2, 3),
)
def a_design_strength(timber: str, h: int, service_class: int) -> Problem:
    case = calculate("design-strength", strength_class=timber, b=80, h=h, service_class=service_class, duration="short")
    return Problem(
        f"A {timber} beam, 80 mm wide and {h} mm deep, stands {PLACES[service_class]}. It carries its own weight and "
        "short-term snow. What is its design bending strength, with the recommended values?",
        "f_m_y_d",
        f"This is service class {service_class}. Snow is the shorter action, so its k_mod holds for the whole load.",
        case,
        ("k_mod", "gamma_M", "k_h_y", "f_m_y_d"),
    )


@exercise(
    "The largest load is not the worst",
    "Divide each combination by the k_mod of its own shortest action. Try it without wind too.",
    G_k=(2, 3, 4),
    S_k=(5, 6, 8),
    W_k=(1, 1.5),
)
def largest_is_not_worst(G_k: float, S_k: float, W_k: float) -> Problem:
    case = calculate("load-combinations", G_k=G_k, S_k=S_k, W_k=W_k, W_up_k=0)
    return Problem(
        f"A roof beam in service class 1 carries G_k = {G_k} kN/m, short-term snow of {S_k} kN/m (psi_0 = 0.5) and "
        f"instantaneous wind of {W_k} kN/m (psi_0 = 0.6). A designer checks only the largest design load, with "
        "k_mod = 1.1, and reaches a utilisation of exactly 1. What is the true utilisation?",
        (case["r_max"] / case["r_GSW"], ""),
        f"The beam was sized for {shown(case['r_GSW'])} kN/m, but without wind it needs {shown(case['r_max'])} kN/m. "
        "A little wind adds less load than its k_mod adds strength.",
        case,
        ("E_GS", "r_GS", "E_GSW", "r_GSW"),
    )


@exercise(
    "A heavy floor",
    "Compare E_d / k_mod for the permanent load alone with that for both loads.",
    G_k=(6, 7, 8, 9),
    Q_k=(1.2, 1.5, 3, 4),
)
def a_heavy_floor(G_k: float, Q_k: float) -> Problem:
    case = calculate("load-combinations", G_k=G_k, Q_k=Q_k, S_k=0, W_k=0, W_up_k=0)
    return Problem(
        f"A beam in a heated dwelling carries G_k = {G_k} kN/m and a medium-term imposed load Q_k = {Q_k} kN/m. "
        "What is the design load of the combination that governs its strength?",
        (case["E_d"], "kN/m"),
        f"Q_k / G_k = {shown(Q_k / G_k, 2)}, and below 0.3 the permanent load alone governs. Here it is {case['governing']}.",
        case,
        ("E_G", "r_G", "E_GQ", "r_GQ"),
    )


@exercise(
    "Hold the roof down",
    "Weight helps here, so it takes the factor 1.0.",
    G_k=(0.8, 1.2, 1.6),
    W_up_k=(2, 2.5, 3),
    span=(5, 6),
)
def hold_the_roof_down(G_k: float, W_up_k: float, span: int) -> Problem:
    case = calculate("load-combinations", G_k=G_k, S_k=0, W_k=0, W_up_k=W_up_k)
    return Problem(
        f"A roof beam on two supports spans {span} m. It carries G_k = {G_k} kN/m, and wind sucks at it with "
        f"{W_up_k} kN/m. How large is the design moment that bends it upward?",
        (-case["E_uplift"] * span**2 / 8, "kNm"),
        f"The net load is {shown(-case['E_uplift'])} kN/m upward, and M = q L²/8. With 1.35 on the weight it would seem "
        f"to be only {shown(1.5 * W_up_k - 1.35 * G_k)} kN/m.",
        case,
        ("E_uplift",),
    )


@exercise(
    "What creeps",
    "Only the permanent load and the share psi_2 of the imposed load stay long enough to creep.",
    G_k=(3, 4, 5),
    Q_k=(4, 6),
    category=("A", "E"),
    service_class=(1, 2),
)
def what_creeps(G_k: int, Q_k: int, category: str, service_class: int) -> Problem:
    loads = {"G_k": G_k, "Q_k": Q_k, "S_k": 0, "W_k": 0, "W_up_k": 0}
    case = calculate("load-combinations", **loads, category=category, service_class=service_class)
    return Problem(
        f"A floor beam in service class {service_class} deflects at once by 1 mm for each kN/m. It carries "
        f"G_k = {G_k} kN/m and Q_k = {Q_k} kN/m of category {category}. What is its final deflection?",
        (case["E_fin"], "mm"),
        f"It deflects by {G_k + Q_k} mm at once, and the quasi-permanent {shown(case['E_qp'])} mm of these grow by k_def.",
        case,
        ("E_char", "E_qp", "k_def", "E_fin"),
    )
