"""Exercises on protection by design."""

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown


@exercise(
    "How high must the plinth be?",
    "Two rules set a lower bound, and the higher one governs.",
    eaves=(2.8, 2.9, 3.0),
    overhang=(1.2, 1.4, 1.5, 1.6, 1.8),
)
def plinth(eaves: float, overhang: float) -> Problem:
    sheltered = calculate("use-class-check", overhang=overhang)["height_protected"]
    for_rain = 1000 * (eaves - sheltered)
    needed = max(for_rain, 300)
    return Problem(
        f"The roof edge of a porch is {eaves} m above paving and projects {overhang} m beyond a kiln-dried spruce post. "
        "How high above the paving must the post begin, if it is to need no preservative? Would a gravel bed help?",
        (needed, "mm"),
        f"The roof shelters {shown(sheltered)} m below its edge, "
        + (f"so rain reaches the lowest {shown(for_rain, 3)} mm. " if for_rain > 0 else "which is the whole post. ")
        + f"Splash water asks for 300 mm. The post must begin at {shown(needed, 3)} mm. "
        + (
            "Gravel would not help, because the rain governs."
            if for_rain > 300
            else f"Gravel would bring that down to {shown(max(for_rain, 150), 3)} mm."
        ),
        calculate("use-class-check", overhang=overhang, height=eaves - needed / 1000, clearance=needed),
        ("height_protected", "clearance_req"),
    )


@exercise(
    "How far does the house settle?",
    "Add up the timber that is loaded across the grain, and treat the studs separately.",
    storeys=(2, 3, 4),
    joist=(200, 240),
    u_0=(15, 18, 22),
)
def settlement(storeys: int, joist: int, u_0: int) -> Problem:
    across = calculate("moisture-movement", size=storeys * (joist + 120), u_0=u_0)
    along = calculate("moisture-movement", size=storeys * 2500, u_0=u_0, direction="along")
    total = -across["delta_size"] - along["delta_size"]
    return Problem(
        f"Each of {storeys} storeys has studs of 2500 mm, a sill and a head plate of 60 mm each, and joists {joist} mm deep. "
        f"The timber is built in at {u_0} % and dries to {shown(across['u_eq'], 3)} %. "
        "For each per cent of moisture it shrinks by 0.25 % across the grain and 0.01 % along it. "
        "How far does the top of the uppermost storey sink against a masonry chimney?",
        (total, "mm"),
        f"The {storeys * (joist + 120)} mm across the grain shrink by {shown(-across['delta_size'], 3)} mm, "
        f"and the {storeys * 2500} mm of studs by only {shown(-along['delta_size'], 3)} mm: {shown(total, 3)} mm in all. "
        "Keep cross-grain timber out of the load path, or build it in drier.",
        across,
        ("delta_u", "delta_size"),
    )


@exercise(
    "How dry must the boards be?",
    "Each joint opens by the shrinkage of one board. Work back from the gap to the change of moisture.",
    width=(120, 160, 200),
    RH=(30, 40),
    gap=(1.5, 2.0),
)
def board_moisture(width: int, RH: int, gap: float) -> Problem:
    u_eq = calculate("moisture-movement", RH=RH)["u_eq"]
    change = 100 * gap / (width * 0.33)
    return Problem(
        f"Flat-sawn spruce floorboards {width} mm wide are laid tight; they shrink by 0.33 % for each per cent of moisture. "
        f"In winter the room has 20 °C and {RH} % humidity, "
        f"and the boards dry to {shown(u_eq, 3)} %. What is the highest moisture content at laying that keeps the gaps to {gap} mm?",
        (u_eq + change, "%"),
        f"A gap of {gap} mm is {shown(100 * gap / width, 3)} % of the width, which takes {shown(change, 3)} % of moisture. "
        f"So the boards may have {shown(u_eq + change, 3)} %. "
        "Timber at the 20 % that is dry enough against fungi would be far too wet here.",
        calculate("moisture-movement", RH=RH, size=width, direction="tangential", u_0=round(u_eq + change, 2)),
        ("delta_u", "delta_size"),
    )
