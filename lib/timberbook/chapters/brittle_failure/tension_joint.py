"""One end of a tie with steel plates: every way in which it can fail, and whether it yields first."""

from ...engine import ADDED, DEFINITION, GEOMETRY, Calculator, Source, cases, let, maximum, minimum, name_of, sqrt
from ...rules.fasteners import blocks, kinds, spacings
from ...rules.materials.design import JointSituation, design_value
from ...rules.materials.strength_classes import Timber
from ...rules.standards import EC5
from .layout import Layout, check_distances, declare_thickness, declare_timber_factor
from .tie_pictures import against_spacing, plan_and_section, resistances

EC3, EC3_JOINTS = Source("EN 1993-1-1"), Source("EN 1993-1-8")
FAILURES = {
    "fasteners": "fasteners",
    "block": "block shear",
    "net": "timber, net section",
    "plate-gross": "plate, yielding",
    "plate-net": "plate, net section",
    "plate-bearing": "plate, bearing",
    "plate-tearing": "plate, block tearing",
}

calculator = c = Calculator(
    "tension-joint",
    "Tension joint with steel plates",
    "Design a connection",
    "The seven resistances of a tie's end joint, block shear among them, and whether it yields before it breaks.",
    "EN 1995-1-1:2004+A2:2014, 6.1.2, 8.2.3 and Annex A, with EN 1993-1-1 and EN 1993-1-8 for one slotted-in plate or "
    "two outer ones, without national annexes. The verdict on ductility is this handbook's, not the standard's. "
    "The defaults are an illustration.",
)

joint = kinds.declare_joint(c, "steel-central", "steel-central", "steel-outer")
central = joint.among("steel-central")
F_Ed = c.number("F_Ed", "Design force", "kN", 236, (0, 5000), de="Bemessungswert der Zugkraft")
t_1, t_2 = declare_thickness(c, 1, 75, central), declare_thickness(c, 2, 140, ~central)
grid = Layout(c, h=200, n=6, n_rows=4, a_1=84, a_2=36, a_3_t=84)
h, n, n_rows, a_1, a_2, a_3_t = grid.h, grid.n, grid.n_rows, grid.a_1, grid.a_2, grid.a_3_t

c.group("Fasteners")
fastener = kinds.declare_fastener(c, nails=False)
d = fastener.d
f_u_k = c.number("f_u_k", "Tensile strength of the steel", "N/mm2", 360, (300, 1000), de="Zugfestigkeit")
F_ax = kinds.declare_withdrawal(c, fastener)

c.group("Timber")
timber = Timber(c, "GL24h")
clearance = c.number("clearance", "Hole minus d", "mm", 0, (0, 2), de="Lochspiel im Holz")
note = "German annex: 2/3 if bolts hold the side pieces together, otherwise 0.4."
label, german = "Factor for bending of the sides", "Abminderung für Seitenhölzer"
k_side = c.number("k_side", label, "", 1, (0.4, 1), limits=(None, 1), de=german, when=central, help=note)

c.group("Steel plate")
t_steel = c.number("t_steel", "Thickness of a plate", "mm", 10, (1, 40), de="Blechdicke")
e_1 = c.number("e_1", "Distance to its end", "mm", 30, (10, 200), de="Randabstand in Kraftrichtung")
e_2 = c.number("e_2", "Distance to its edge", "mm", 25, (10, 200), de="Randabstand quer zur Kraft")
clearance_steel = c.number("clearance_steel", "Hole minus d in the plate", "mm", 1, (0, 4), de="Lochspiel im Blech")
f_y = c.number("f_y_plate", "Yield strength", "N/mm2", 355, (200, 460), de="Streckgrenze des Blechs")
f_u = c.number("f_u_plate", "Tensile strength", "N/mm2", 490, (300, 600), de="Zugfestigkeit des Blechs")

c.group("Design situation")
situation = JointSituation(c)
gamma_M_timber = declare_timber_factor(c)
gamma_M0 = c.number(
    "gamma_M0", "Partial factor, steel yielding", "", 1.0, (1.0, 1.2), de="Teilsicherheitsbeiwert Fließen"
)
gamma_M2 = c.number(
    "gamma_M2", "Partial factor, steel rupture", "", 1.25, (1.0, 1.5), de="Teilsicherheitsbeiwert Bruch"
)
gamma_Rd = c.number(
    "gamma_Rd", "Overstrength factor", "", 1.6, (1.0, 2.5), limits=(1, None), de="Überfestigkeitsfaktor"
)

c.section("Geometry", GEOMETRY)
t = let(cases((central, t_1), otherwise=t_2))
pieces = c.step("n_pieces", "Pieces of timber", "", cases((central, 2), otherwise=1))
plates = c.step("n_plates", "Steel plates", "", cases((central, 1), otherwise=2))
b = c.step("b", "Width of the tie", "mm", cases((central, 2 * t_1 + t_steel), otherwise=t_2))
d_t = c.step("d_t", "Hole in the timber", "mm", d + clearance)
d_0 = c.step("d_0", "Hole in the plate", "mm", d + clearance_steel)
grid.edge_distance()
depth = cases((grid.deep, (n_rows - 1) * a_2 + 2 * e_2), otherwise=2 * e_2)
b_steel = c.step("b_steel", "Width of the plate", "mm", depth)

c.section("Fasteners", EC5("8.2.3"))
f_h = blocks.embedment(c, fastener, timber["rho_k"])
M_y = blocks.yield_moment(c, fastener, f_u_k)
rope = blocks.rope_effect(c, fastener, F_ax)
modes = blocks.failure_modes(c, joint, {1: f_h, 2: f_h}, {1: t_1, 2: t_2}, d, M_y, rope)
loose = 10 * clearance_steel >= d
F_v_Rk, mode, *_ = blocks.governing_mode(c, joint, modes.forces, blocks.plate_share(c, joint, t_steel, d, loose))
n_ef = blocks.effective_number(c, fastener, n, a_1)
F_v_Rd = situation.resistance("F_v_Rd", "Design capacity per fastener and plane", F_v_Rk)
label = "Resistance of the fasteners"
R = {"fasteners": c.step("R_fasteners", label, "kN", 2 * n_rows * n_ef * F_v_Rd, source=EC5("eq. (8.1)"))}

c.section("Block shear in the timber")
across = cases((grid.deep, (n_rows - 1) * (a_2 - d_t)), otherwise=0)
L_net_t = c.step("L_net_t", "Net width of the end face", "mm", across, source=EC5("eq. (A.5)"))
along = cases((grid.long, a_3_t - d_t / 2 + (n - 1) * (a_1 - d_t)), otherwise=a_3_t - d_t / 2)
L_net_v = c.step("L_net_v", "Net length of both sides", "mm", 2 * along, source=EC5("eq. (A.4)"))
bearing_depth = cases(
    (mode == "g", t * (sqrt(2 + 4 * M_y / (f_h * d * t**2)) - 1)),
    (mode == "h", 2 * sqrt(M_y / (f_h * d))),
    otherwise=t,
)
t_ef = c.step("t_ef", "Depth of a plug", "mm", bearing_depth, source=EC5("eq. (A.7)"))
A_net_t = c.step("A_net_t", "End face", "mm2", pieces * L_net_t * t, source=EC5("eq. (A.2)"))
shear = EC5("eq. (A.3)")
A_v_block = c.step("A_v_block", "Sides of a block", "mm2", pieces * L_net_v * t, source=shear)
plug = pieces * (L_net_v / 2) * (L_net_t + 2 * t_ef)
A_v_plug = c.step("A_v_plug", "Sides and bottom of a plug", "mm2", plug, source=shear)
A_net_v = c.step("A_net_v", "Area in shear", "mm2", minimum(A_v_block, A_v_plug), source=shear)
f_t_0_k, f_v_k, annex = timber["f_t_0_k"], timber["f_v_k"], EC5("eq. (A.1)")
F_bs_t = c.step("F_bs_t", "The end face tears", "kN", 1.5 * A_net_t * f_t_0_k / 1000, source=annex)
F_bs_v = c.step("F_bs_v", "The sides shear", "kN", 0.7 * A_net_v * f_v_k / 1000, source=annex)
F_bs_Rk = c.step("F_bs_Rk", "The larger counts", "kN", maximum(F_bs_t, F_bs_v), source=annex)
R["block"] = situation.resistance("R_block", "Resistance to block shear", F_bs_Rk)

c.section("Net section of the timber", EC5("eq. (6.1)"))
A_net = c.step("A_net", "Net area", "mm2", pieces * t * (h - n_rows * d_t), source=EC5("5.2"))
k_h = c.step("k_h", "Size factor", "", timber.size_factor(maximum(h, b)))
f_t_0_d = design_value(f_t_0_k, k_h * situation.k_mod, gamma_M_timber)
f_t_0_d = c.step("f_t_0_d", "Design tensile strength", "N/mm2", f_t_0_d, source=EC5("eq. (2.14)"))
strength = cases((central, k_side * f_t_0_d), otherwise=f_t_0_d)
R["net"] = c.step("R_net", "Resistance of the net section", "kN", strength * A_net / 1000)

c.section("Steel plate", EC3_JOINTS("Table 3.4"))
gross = plates * t_steel * b_steel * f_y / (1000 * gamma_M0)
R["plate-gross"] = c.step("R_plate_gross", "The whole plate yields", "kN", gross, source=EC3("eq. (6.6)"))
net = 0.9 * plates * t_steel * (b_steel - n_rows * d_0) * f_u / (1000 * gamma_M2)
R["plate-net"] = c.step("R_plate_net", "It breaks through the holes", "kN", net, source=EC3("eq. (6.7)"))
edge, between = 2.8 * e_2 / d_0 - 1.7, 1.4 * a_2 / d_0 - 1.7
k_1 = cases((grid.deep, minimum(edge, between, 2.5)), otherwise=minimum(edge, 2.5))
k_1 = c.step("k_1", "Factor for the distances across", "", k_1)
end, inner = e_1 / (3 * d_0), a_1 / (3 * d_0) - 0.25
alpha_b = cases((grid.long, minimum(end, inner, f_u_k / f_u, 1)), otherwise=minimum(end, f_u_k / f_u, 1))
alpha_b = c.step("alpha_b", "Factor for the distances along", "", alpha_b)
F_b_Rd = c.step("F_b_Rd", "Bearing in one hole", "kN", k_1 * alpha_b * f_u * d * t_steel / (1000 * gamma_M2))
bearing = plates * n * n_rows * F_b_Rd
R["plate-bearing"] = c.step("R_plate_bearing", "Bearing in all holes", "kN", bearing, source=EC3_JOINTS("3.7"))
across = cases((grid.deep, (n_rows - 1) * (a_2 - d_0)), otherwise=0)
along = cases((grid.long, e_1 - d_0 / 2 + (n - 1) * (a_1 - d_0)), otherwise=e_1 - d_0 / 2)
l_t = c.step("l_t", "Net length in tension", "mm", across, source=GEOMETRY)
l_v = c.step("l_v", "Net length in shear", "mm", 2 * along, source=GEOMETRY)
tearing = plates * t_steel * (l_t * f_u / gamma_M2 + l_v * f_y / (sqrt(3) * gamma_M0)) / 1000
R["plate-tearing"] = c.step("R_plate_tearing", "A block tears out", "kN", tearing, source=EC3_JOINTS("eq. (3.9)"))

c.section("The weakest part", DEFINITION)
for name, resistance in R.items():
    c.step(f"eta_{name.replace('-', '_')}", FAILURES[name].capitalize(), "", F_Ed / resistance)
R_d = c.step("R_d", "Design resistance of the joint", "kN", minimum(*R.values()))
meanings = {name: meaning for name, meaning in FAILURES.items() if meaning != name}
governing = c.step("governing", "Weakest part", "", name_of(R_d, R), meanings=meanings)
utilisation = c.check("utilisation", "Utilisation", F_Ed / R_d, symbol="eta")

c.section("Does it yield before it breaks?", ADDED)
hinged = cases((mode.among("g", "h", "k", "m", "k/m"), True), otherwise=False)
hinges = c.step("hinges", "The fasteners form hinges", "", hinged)
yielding, breaking = ("plate-gross", "plate-bearing"), ("block", "net", "plate-net", "plate-tearing")
ductile, brittle = [R[name] for name in yielding], [R[name] for name in breaking]
least = cases((hinges, minimum(R["fasteners"], *ductile)), otherwise=minimum(*ductile))
R_ductile = c.step("R_ductile", "Least ductile resistance", "kN", least)
least = cases((hinges, minimum(*brittle)), otherwise=minimum(R["fasteners"], *brittle))
R_brittle = c.step("R_brittle", "Least brittle resistance", "kN", least)
reserve = c.step("reserve", "Reserve against brittle failure", "", R_brittle / R_ductile)
verdict = c.step(
    "verdict",
    "Behaviour",
    "",
    cases((reserve >= gamma_Rd, "ductile"), (reserve >= 1, "marginal"), otherwise="brittle"),
    meanings={
        "ductile": "ductile, it yields first",
        "marginal": "marginal, it may break first",
        "brittle": "brittle, it breaks first",
    },
)

c.section("Distances in the timber", DEFINITION)
least_of = spacings.least_distances(fastener, 0, timber["rho_k"], ~joint.timber_only)
grid.check_spacing(
    c.step("a_1_min", "Least spacing along the grain", "mm", least_of["a_1"], shown=grid.long),
    c.step("a_2_min", "Least spacing of the rows", "mm", least_of["a_2"], shown=grid.deep),
    c.step("a_3_t_min", "Least distance to the end", "mm", least_of["a_3_t"]),
    c.step("a_4_c_min", "Least distance to the edge", "mm", least_of["a_4_c"]),
)
c.section("Distances in the plate", EC3_JOINTS("Table 3.3", unconfirmed=True))
check_distances(
    c,
    ("plate_spacing_ok", "Plate distances kept"),
    [(a_1, 2.2 * d_0, grid.long), (a_2, 2.4 * d_0, grid.deep), (e_1, 1.2 * d_0, True), (e_2, 1.2 * d_0, True)],
    "{} = {} mm is less than the {} mm that the plate needs: its resistances are not valid.",
)

kinds.refuse_thick(c)
grid.refuse_overlap(d_t, maximum(d_t, d_0))
c.refuse(e_1 <= d_0 / 2, e_1, "must exceed {} mm, or the holes break through the plate's end", d_0 / 2)
no_bearing = "must exceed {} mm, or k_1 leaves the plate no bearing resistance"
c.refuse(2.8 * e_2 <= 1.7 * d_0, e_2, no_bearing, 1.7 * d_0 / 2.8)
c.refuse(grid.deep & (1.4 * a_2 <= 1.7 * d_0), a_2, no_bearing, 1.7 * d_0 / 1.4)
c.warn(
    central & (k_side == 1),
    "k_side = 1 ignores that the side pieces bend. With the German annex's 0.4, eta_net would be {:3}.",
    c["eta_net"] / 0.4,
)
c.warn(
    ~central & loose & (2 * t_steel > d),
    "The plates count as thin: holes that are 0.1 d or more oversize do not clamp the fastener.",
)
c.warn(~central & (fastener.type == "dowel"), "Dowels alone cannot hold outer plates on the timber: use bolts.")
allowed = cases((fastener.type == "dowel", 0), otherwise=1)
c.warn(
    clearance > allowed,
    "A hole in timber may be at most {} mm wider than a {}.",
    allowed,
    fastener.type,
    source=EC5("10.4.3, 10.4.4", unconfirmed=True),
)
normal = cases((d < 16, 1), (d < 27, 2), otherwise=3)
c.warn(
    clearance_steel > normal,
    "Holes in steel with over {} mm of clearance are oversized and bear only 0.8 F_b_Rd; that is not applied.",
    normal,
    source=EC3_JOINTS("3.6.1", unconfirmed=True),
)

c.unchecked("shear of the fasteners' steel", "the plate's outer strips", "welds")
c.unchecked("a row splitting before it has yielded far", when=(verdict != "brittle") & (n_ef < n))
c.headline(utilisation, governing, R_d, verdict)
is_ductile = {name: hinges if name == "fasteners" else name in yielding for name in R}
failures = [(FAILURES[name], R[name], is_ductile[name]) for name in R]
c.picture(plan_and_section(c, grid, central), resistances(c, failures), against_spacing(c, grid, failures))
