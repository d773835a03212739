"""The simplest strut-and-tie model of a mitred right-angled corner."""

from ...engine import ADDED, DEFINITION, STATICS, Calculator, cases, minimum, name_of, sqrt
from . import joint_pictures
from .common import TEACHING_MODEL

calculator = c = Calculator(
    "screwed-frame-corner",
    "Screwed frame corner",
    "Design a connection",
    "The moment that a mitred corner carries through its screws, closing or opening.",
    f"{TEACHING_MODEL} The four chord screws are theirs; the other defaults are illustrations.",
)

sense = c.choice(
    "sense",
    "Sense of the moment",
    "closing",
    ("closing", "opening"),
    de="Momentenrichtung",
    help="Closing pulls on the outside.",
)
opening = sense == "opening"
M = c.number("M", "Moment", "kNm", 15, (1, 300), limits=(0, None), de="Biegemoment")
z = c.number("z", "Lever arm", "mm", 300, (100, 900), de="innerer Hebelarm")
n_t = c.number("n_t", "Chord screws per leg", "", 4, (1, 24), whole=True, de="Zugschrauben je Schenkel")
n_d = c.number("n_d", "Screws along the mitre", "", 4, (1, 24), whole=True, de="Diagonalschrauben", when=opening)
F_ax = c.number("F_ax", "Capacity of an anchored screw", "kN", 17, (5, 60), de="axiale Tragfähigkeit")
c.group("Timber")
b = c.number("b", "Width", "mm", 160, (80, 300), de="Breite")
h = c.number("h", "Depth", "mm", 400, (160, 1000), de="Höhe")
f_m = c.number("f_m", "Bending strength", "N/mm2", 24, (15, 60), de="Biegefestigkeit")
k_net = c.number(
    "k_net", "Net over gross section modulus", "", 0.85, (0.5, 1), limits=(None, 1), de="Querschnittsschwächung"
)

c.section("Forces", STATICS)
T = c.step("T", "Chord force", "kN", 1000 * M / z)
D = c.step("D", "Diagonal force, tension positive", "kN", cases((opening, sqrt(2) * T), otherwise=-sqrt(2) * T))

c.section("Resistance", ADDED)
M_chord = c.step("M_chord", "Chord screws", "kNm", n_t * F_ax * z / 1000)
M_diagonal = c.step("M_diagonal", "Diagonal screws", "kNm", n_d * F_ax * z / (1000 * sqrt(2)), shown=opening)
M_0 = c.step("M_0", "Unjointed timber", "kNm", f_m * b * h**2 / 6e6)
M_timber = c.step("M_timber", "Net section", "kNm", k_net * M_0)
M_R = c.step(
    "M_R",
    "Moment resistance",
    "kNm",
    cases((opening, minimum(M_chord, M_diagonal, M_timber)), otherwise=minimum(M_chord, M_timber)),
)
mode = c.step(
    "mode",
    "Weakest part",
    "",
    cases(
        (opening, name_of(M_R, {"chord": M_chord, "diagonal": M_diagonal, "timber": M_timber})),
        otherwise=name_of(M_R, {"chord": M_chord, "timber": M_timber}),
    ),
    meanings={"chord": M_chord.label, "diagonal": M_diagonal.label, "timber": M_timber.label},
)
c.check("eta", "Utilisation", M / M_R, source=DEFINITION)
efficiency = c.step("efficiency", "Share of the timber's strength", "%", 100 * M_R / M_0, source=DEFINITION, symbol="ε")

c.refuse(z >= h, z, "must be less than the depth, {} mm", h)
c.unchecked("axial and shear force", "contact pressure", "anchorage and splitting", "safety factors", "lasting load")

c.headline(c.steps["eta"], M_R, mode, efficiency, D)
c.picture(
    joint_pictures.corner(c, opening),
    joint_pictures.resistances(c),
    joint_pictures.corner(c, ~opening, "For comparison, the other sense. "),
)
