"""A butt joint with a rectangular group of glued-in rods, under tension and bending."""

from ...engine import DEFINITION, GEOMETRY, STATICS, Calculator, Source, cases, lookup, minimum, name_of, pi, sqrt
from ...rules.materials.design import declare_k_mod, design_value
from ...rules.materials.strength_classes import declare_class
from ...rules.standards import DIN_1052, EC5
from . import pictures
from .common import GAMMA_M, NOT_THE_BRIDGE

RIBERHOLT = Source("Riberholt's rule for glued-in rods")
CONSTANTS = RIBERHOLT("constants of STEP 1, C14", unconfirmed=True)
STRESS_AREAS = {12: 84.3, 16: 157, 20: 245, 24: 353, 30: 561, 36: 817, 42: 1121, 48: 1473}  # mm2, coarse thread

calculator = c = Calculator(
    "glued-in-rods",
    "Joint with glued-in rods",
    "Design a connection",
    "The force in the outermost rod of a rigid butt joint, against bond and steel.",
    f"{NOT_THE_BRIDGE} M48, grade 8.8 and the epoxy are the paper's, and rho_k is its mean density over 1.2; the other defaults "
    "are illustrations.",
)

N_d = c.number("N_d", "Design tension", "kN", 600, (0, 5000), de="Normalkraft")
M_d = c.number("M_d", "Design moment", "kNm", 100, (0, 2000), de="Biegemoment")
n_rows = c.number("n_rows", "Rows over the depth", "", 4, (2, 10), whole=True, de="Anzahl der Reihen")
n_cols = c.number("n_cols", "Rods in a row", "", 3, (1, 8), whole=True, de="Stangen je Reihe")
a = c.number("a", "Spacing of the rows", "mm", 200, (40, 500), de="Reihenabstand", when=n_rows > 1)
d = c.choice("d", "Rod diameter", 48, list(STRESS_AREAS), unit="mm", de="Nenndurchmesser")
l_g = c.number("l_g", "Glued length", "mm", 900, (100, 1000), de="Einklebelänge")
c.group("Materials")
declare_class(c, {"rho_k": "rho_k"}, kinds=("C", "GL"))
rho_k = c.number("rho_k", "Characteristic density", "kg/m3", 450, (300, 600), de="Rohdichte")
adhesive = c.choice(
    "adhesive", "Adhesive", "brittle", {"brittle": "brittle (epoxy)", "ductile": "ductile"}, de="Klebstoff"
)
f_u_k = c.number("f_u_k", "Tensile strength of the rod", "N/mm2", 800, (400, 1000), de="Zugfestigkeit")
k_mod = declare_k_mod(c, 0.7)

c.section("The outermost rod", GEOMETRY)
n = c.step("n", "Rods", "", n_rows * n_cols)
z_max = c.step("z_max", "Outermost row, from the centroid", "mm", (n_rows - 1) * a / 2, shown=n_rows > 1)
I_rods = c.step("I_rods", "Sum of z² over all rods", "mm2", n * a**2 * (n_rows**2 - 1) / 12, shown=n_rows > 1)
F_rod = c.step(
    "F_rod",
    "Force in the outermost rod",
    "kN",
    cases((n_rows > 1, N_d / n + 1000 * M_d * z_max / I_rods), otherwise=N_d / n),
    source=STATICS,
)

c.section("Bond", RIBERHOLT)
long = l_g >= 200
F_WS, F_WL = {"brittle": 0.520, "ductile": 0.650}, {"brittle": 0.037, "ductile": 0.046}
f_ws = c.step("f_ws", "Constant for long rods, in N and mm", "", lookup(adhesive, F_WS), source=CONSTANTS, shown=long)
f_wl = c.step("f_wl", "Constant for short rods, in N and mm", "", lookup(adhesive, F_WL), source=CONSTANTS, shown=~long)
R_bond_k = c.step(
    "R_bond_k",
    "Characteristic resistance",
    "kN",
    cases((long, f_ws * rho_k * d * sqrt(l_g) / 1000), otherwise=f_wl * rho_k * d * l_g / 1000),
)
c.step("tau_k", "Mean bond stress", "N/mm2", 1000 * R_bond_k / (pi * d * l_g), source=DEFINITION)
R_bond_d = c.step(
    "R_bond_d", "Design resistance, bond", "kN", design_value(R_bond_k, k_mod, GAMMA_M), source=EC5("eq. (2.17)")
)

c.section("Steel", Source("EN 1993-1-8")("Table 3.4"))
A_s = c.step("A_s", "Stress area", "mm2", lookup(d, STRESS_AREAS), source=Source("metric coarse thread"))
R_steel_d = c.step("R_steel_d", "Design resistance, steel", "kN", 0.9 * f_u_k * A_s / 1.25 / 1000)

c.section("Check", DEFINITION)
R_d = c.step("R_d", "Resistance of one rod", "kN", minimum(R_bond_d, R_steel_d))
mode = c.step("mode", "Weaker part", "", name_of(R_d, {"bond": R_bond_d, "steel": R_steel_d}))
c.check("eta", "Utilisation", F_rod / R_d)

c.section("For comparison only", DIN_1052("glued-in rods"))
f_k1 = c.step(
    "f_k1",
    "Bond strength",
    "N/mm2",
    cases((l_g <= 250, 4.0), (l_g <= 500, 5.25 - 0.005 * l_g), otherwise=3.5 - 0.0015 * l_g),
    undefined=(0.0015 * l_g >= 3.5, "the rule of DIN 1052 ends at 1000 mm, and gives no strength for so long a rod"),
)
c.step("R_din_k", "Characteristic resistance", "kN", pi * d * l_g * f_k1 / 1000)

c.refuse((n_rows < 2) & (M_d > 0), n_rows, "must be at least 2: a single row of rods carries no moment")
c.warn(d > 30, "For rods thicker than 30 mm we advise tests of their own. Those for the bridge were on M48.")
c.warn((n_rows > 1) & (a <= d), "Rods of {} mm fit into rows {} mm apart only if they are staggered.", d, a)
c.warn(
    (n_rows > 1) & (a > d) & (a < 5 * d),
    "The rows are closer than 5 d = {} mm. Reinforce the end against splitting, as at Sneek.",
    5 * d,
    source=DIN_1052("spacing of glued-in rods", unconfirmed=True),
)

c.unchecked("splitting and edge distances", "pull-out of the group", "the net section", "shear", "fatigue")
c.headline(c.steps["eta"], F_rod, R_bond_d, R_steel_d, mode)
c.picture(pictures.rod_group(c), pictures.resistance_against_length(c))
