"""Strength and stiffness of a wood-fibre board, from its density or its class."""

from ...engine import Calculator, Term, lookup, minimum
from ...engine.pictures import Axis, Picture, Sweep, chart, curve, dot
from . import boards
from .boards import BOARDS, GEBHARDT

calculator = c = Calculator(
    "fibreboard-properties",
    "Properties of wood-fibre boards",
    "Design a wall",
    "Embedment, pull-through, shear strength and slip modulus of a wood-fibre insulation board.",
    "Regressions and proposed class values of Gebhardt (2008), for dry boards. They are in no standard, and the paper "
    "gives no k_mod. The defaults are its 60 mm board.",
)

board = c.choice("board", "Board", "underlay", BOARDS, de="Plattentyp", help="Affects only the class values.")
rho = c.number("rho", "Mean density of the board", "kg/m3", 250, (100, 280), de="Rohdichte der Platte")
t = c.number("t", "Board thickness", "mm", 60, (18, 200), de="Plattendicke")
d = c.number("d", "Fastener diameter", "mm", 2.0, (1.5, 6), de="Durchmesser")
rho_timber = c.number("rho_timber", "Mean density of the rib", "kg/m3", 441, (300, 550), de="Rohdichte des Vollholzes")

c.section("Mean values, from the density")
f_h = c.step("f_h", "Mean embedment strength", "N/mm2", boards.mean_embedment(rho, d))
R_ax_2 = c.step("R_ax_2", "Mean pull-through of a staple", "N", boards.mean_pull_through(rho, t))
f_v = c.step("f_v", "Mean shear strength", "N/mm2", boards.mean_shear_strength(rho))
K_ser = c.step("K_ser", "Slip modulus", "N/mm", boards.slip_modulus(rho, rho_timber, t, d))

c.section("Class values, from the kind of board")
rho_k = c.step("rho_k", "Characteristic density", "kg/m3", lookup(board, boards.RHO_K), source=GEBHARDT("section 2"))
c_h = c.step("c_h", "Embedment coefficient", "", lookup(board, boards.C_H), source=GEBHARDT("eq. (10) to (12)"))
f_h_k = c.step("f_h_k", "Characteristic embedment strength", "N/mm2", boards.characteristic_embedment(c_h, d))
R_ax_2_k = c.step("R_ax_2_k", "Characteristic pull-through", "N", boards.characteristic_pull_through(rho_k, t))
f_v_k = c.step("f_v_k", "Characteristic shear strength", "N/mm2", boards.from_table_1(boards.F_V_K, board, t))
c.step("G_mean", "Mean shear modulus", "N/mm2", boards.from_table_1(boards.G_MEAN, board, t))

c.warn(boards.untested(rho), boards.UNTESTED_DENSITY)
c.warn(board == "insulation", boards.UNTESTED_PULL_THROUGH)
c.warn(rho < rho_k, "The mean density lies below the characteristic {} kg/m3 of this kind of board.", rho_k)
c.warn(
    rho > 1.5 * rho_k,
    "The mean values are for {} kg/m3, far above this kind's rho_k = {}: enter the board's own density.",
    rho,
    rho_k,
)
c.unchecked("damp boards", "lasting load")
c.headline(f_h, f_v, R_ax_2, K_ser, f_v_k)
densities = Sweep.around(rho, 100, 280, 61)


def against_density(caption: str, title: str, mean: Term, of_class: Term | None = None) -> Picture:
    return chart(
        caption,
        Axis("density in kg/m3", minimum(90, rho)),
        Axis(title),
        curve(rho, mean, densities, "c1 dotted"),
        curve(rho, mean, densities, "c1 bold", where=~boards.untested(rho), legend="mean, tested range"),
        [] if of_class is None else dot(rho_k, of_class, "c2 square", legend="class value at rho_k"),
        dot(rho, mean, legend="this board"),
        height=150,
    )


c.picture(
    against_density("Embedment strength grows with the square of the density.", "f_h in N/mm2", f_h, f_h_k),
    against_density(
        "Shear strength. A class value may lie above the curve: do not mix the two sets.", "f_v in N/mm2", f_v, f_v_k
    ),
    against_density("Pull-through of a wide-crown staple, at this thickness.", "R_ax_2 in N", R_ax_2, R_ax_2_k),
    against_density("Slip modulus of the joint between board and rib.", "K_ser in N/mm", K_ser),
)
