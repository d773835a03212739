"""A group of dowels in tension and a contact block in compression, as two springs on a lever arm."""

from ...engine import RECONSTRUCTION, Calculator, cases, floor, term
from . import joint_pictures
from .trilinear_dowel import BEYOND_THE_TESTS, REPORT, U_U, failure_slip

MEASURED_K_C, MEASURED_DEPTH = 303082, 65

calculator = joint = Calculator(
    "moment-rotation",
    "Moment-rotation curve of a joint",
    "Design a connection",
    "Stiffness, plastic moment and rotation capacity of one member end; a splice turns twice as far.",
    "The component model of Kuhlmann and Brühl (2015), chapter 6; its equations are a reconstruction. Calibrated on "
    "reinforced 12 mm dowels; no falling plateau, no partial factors. The defaults are their column base.",
)

n = joint.number("n", "Dowels", "", 9, (1, 40), whole=True, de="Anzahl der Stabdübel")
z = joint.number(
    "z",
    "Lever arm",
    "mm",
    440,
    (100, 1500),
    de="innerer Hebelarm",
    help="From the centre of the dowels to the middle of the contact zone.",
)
variants = {"rigid": "rigid", "rectangular": "spring, rectangular stress", "triangular": "spring, triangular stress"}
compression = joint.choice("compression", "Contact zone", "rigid", variants, de="Druckzone")
rigid, triangular = compression == "rigid", compression == "triangular"
u_u = failure_slip(joint, "Static: 28.3 as printed, 24.4 as a fitted 2 % fractile. Cyclic: 13.2.")
phi = joint.number("phi", "Rotation", "mrad", 15, (0, 200), de="Verdrehung")
joint.group("One dowel")
n_s = joint.number("n_s", "Shear planes", "", 2, (2, 6), whole=True, de="Scherfugen je Stabdübel")
F_v_Rk = joint.number("F_v_Rk", "Capacity per plane", "kN", 13.05, (1, 60), de="Tragfähigkeit je Scherfuge")
K_1 = joint.number("K_1", "Initial stiffness per plane", "N/mm", 3865, (500, 20000), de="Anfangssteifigkeit")
joint.group("Contact zone")
h_c = joint.number("h_c", "Depth", "mm", MEASURED_DEPTH, (20, 300), de="Höhe der Druckzone", when=triangular)
K_c = joint.number(
    "K_c",
    "Stiffness",
    "N/mm",
    MEASURED_K_C,
    (5e4, 2e6),
    de="Federsteifigkeit der Druckzone",
    help="The default was measured on 65 × 180 mm.",
    when=~rigid,
)

joint.section("The two springs", RECONSTRUCTION)
K_t = joint.step("K_t", "Stiffness of the dowel group", "N/mm", n * n_s * K_1)
T_p = joint.step("T_p", "Capacity of the dowel group; reinforced, so every dowel counts", "kN", n * n_s * F_v_Rk)
c = joint.step("c", "Flexibility of the contact zone", "mm/N", cases((rigid, 0), otherwise=1 / K_c), shown=~rigid)
z_ef = joint.step("z_ef", "Effective lever arm", "mm", cases((triangular, z + h_c / 6), otherwise=z))

joint.section("The joint", RECONSTRUCTION)
S_j_ini = joint.step(
    "S_j_ini",
    "Initial stiffness",
    "kNm/rad",
    cases((rigid, K_t * z_ef**2 / 1e6), otherwise=z_ef**2 / (1 / K_t + c) / 1e6),
)
M_p = joint.step("M_p", "Plastic moment", "kNm", T_p * z_ef / 1000, source=REPORT("eq. (7.18)"))
M_1 = joint.step("M_1", "End of the elastic range", "kNm", term(2) / 3 * M_p, source=REPORT("section 6.1"))
phi_1 = joint.step("phi_1", "Rotation at M_1", "mrad", 1000 * M_1 / S_j_ini)
phi_2 = joint.step(
    "phi_2",
    "Rotation at M_p",
    "mrad",
    cases((rigid, 5e6 * T_p / (3 * K_t * z_ef)), otherwise=1e6 * T_p * (5 / (3 * K_t) + c) / z_ef),
)
phi_u = joint.step(
    "phi_u",
    "Rotation capacity",
    "mrad",
    cases((rigid, 1000 * u_u / z_ef), otherwise=1000 * (u_u + 1000 * T_p * c) / z_ef),
)
moment = cases(
    (phi > phi_u, 0),
    (phi <= phi_1, M_1 * phi / phi_1),
    (phi <= phi_2, M_1 + (M_p - M_1) * ((phi - phi_1) / (phi_2 - phi_1))),
    otherwise=M_p,
)
M = joint.step("M", "Moment at the chosen rotation", "kNm", moment)

joint.warn(
    phi_u < phi_2, "The dowels fail at {:3} mrad, so M_p is not reached; that would take {:3} mrad.", phi_u, phi_2
)
joint.warn(
    triangular & (z <= h_c / 2),
    "The centre of the dowels lies within the contact zone: the two springs no longer describe the joint.",
)
joint.warn(
    triangular & (K_c == MEASURED_K_C) & (h_c != MEASURED_DEPTH),
    "K_c was measured for a contact zone of 65 × 180 mm only, and does not follow h_c.",
)
joint.warn(u_u > U_U, BEYOND_THE_TESTS)
joint.warn(n_s != 2 * floor(n_s / 2), "Each slotted-in plate gives a dowel two shear planes, so n_s cannot be odd.")
joint.unchecked(
    "that the member is the stronger",
    "splitting and block shear",
    "the plate",
    "crushing at the contact",
    "shear and axial force",
)
joint.headline(M_p, S_j_ini, phi_u, M)
joint.picture(joint_pictures.springs(joint), joint_pictures.curves(joint))
