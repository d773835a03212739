"""A staple or nail through a wood-fibre board into a rib, with or without a counter batten."""

from ...engine import DEFINITION, STATICS, Calculator, Term, at, cases, cite, lookup, minimum, name_of, term, words
from ...rules.fasteners import formulas as fasteners
from ...rules.fasteners import johansen
from ...rules.standards import DIN_1052, EC5
from . import boards
from .boards import BOARDS, GEBHARDT
from .joint_pictures import MEANINGS, against_batten, all_six, governing

calculator = c = Calculator(
    "fibreboard-joint",
    "Staple or nail in a wood-fibre board",
    "Design a connection",
    "Capacity and mode of a fastener through a wood-fibre board into a rib, with or without a counter batten.",
    "Gebhardt (2008), sections 6 and 8.1, on DIN 1052:2004, Annex G (withdrawn). The result is a mean or a "
    "characteristic value, never a design value. The defaults are the paper's example, with mean values.",
)

fastener = c.choice(
    "fastener", "Fastener", "staple", {"staple": "wide-crown staple", "nail": "nail"}, de="Verbindungsmittel"
)
d = c.number("d", "Shank diameter", "mm", 2.0, (1.5, 6), de="Durchmesser")
t_1 = c.number("t_1", "Board thickness", "mm", 60, (18, 200), de="Plattendicke")
t_2 = c.number("t_2", "Penetration into the rib", "mm", 40, (5, 120), de="Einschlagtiefe")
t_3 = c.number("t_3", "Counter batten", "mm", 0, (0, 60), de="Dicke der Konterlatte", help="0 for none.")
no_batten = t_3 == 0
has_batten = ~no_batten

c.group("Materials")
BASES = {"mean": "mean, from the density", "characteristic": "characteristic, by class"}
basis = c.choice(
    "basis",
    "Board values",
    "mean",
    BASES,
    de="Mittelwerte oder charakteristische Werte",
    help="The other densities and f_u are used as entered.",
)
mean = basis == "mean"
board = c.choice("board", "Board", "underlay", BOARDS, de="Plattentyp", when=~mean)
rho_1 = c.number("rho_1", "Density of the board", "kg/m3", 250, (100, 280), de="Rohdichte der Platte", when=mean)
rho_2 = c.number("rho_2", "Density of the rib", "kg/m3", 441, (300, 550), de="Rohdichte der Rippe")
rho_3 = c.number(
    "rho_3", "Density of the batten", "kg/m3", 441, (300, 550), de="Rohdichte der Konterlatte", when=has_batten
)
f_u = c.number("f_u", "Tensile strength of the wire", "N/mm2", 781, (400, 1200), de="Zugfestigkeit")

c.section("Materials", GEBHARDT("section 8.1"))
by_class = boards.characteristic_embedment(lookup(board, boards.C_H), d)
f_h_1 = c.step(
    "f_h_1",
    "Embedment strength of the board",
    "N/mm2",
    cases((mean, boards.mean_embedment(rho_1, d)), otherwise=by_class),
)
f_h_2 = c.step("f_h_2", "Embedment strength of the rib", "N/mm2", fasteners.embedment_not_predrilled(d, rho_2))
f_h_3 = c.step(
    "f_h_3", "Embedment strength of the batten", "N/mm2", fasteners.embedment_not_predrilled(d, rho_3), shown=has_batten
)
beta = c.step("beta", "Ratio of the embedment strengths", "", f_h_2 / f_h_1, source=DEFINITION)
M_y = c.step("M_y", "Yield moment", "Nmm", fasteners.yield_moment(d, f_u))
M_3 = c.step(
    "M_3", "Couple of the batten", "Nmm", johansen.batten_couple(f_h_3, t_3, d), source=STATICS, shown=has_batten
)


def plain(number: int, force: Term) -> Term:
    return cite(force, DIN_1052(f"eq. (G.{number})"))


c.section("Failure modes, per shank")
turning = cite(johansen.turn_turn(f_h_1, t_1, t_2, d, beta, M_3), GEBHARDT("eq. (15)"))
one_hinge = cite(johansen.turn_hinge(f_h_1, t_1, d, beta, M_y + M_3), GEBHARDT("eq. (16), members exchanged"))
formulas = (
    plain(1, johansen.crushing(f_h_1, t_1, d)),
    plain(2, johansen.crushing(f_h_2, t_2, d)),
    cases((no_batten, plain(3, johansen.turn_turn(f_h_1, t_1, t_2, d, beta))), otherwise=turning),
    cases((no_batten, plain(4, johansen.turn_hinge(f_h_1, t_1, d, beta, M_y))), otherwise=one_hinge),
    plain(5, johansen.hinge_turn(f_h_1, t_2, d, beta, M_y)),
    plain(6, johansen.hinge_hinge(f_h_1, d, beta, M_y)),
)
forces: dict[str, Term] = {
    name: c.step(f"R_{name[1]}", f"Mode {meaning}", "N", formula)
    for (name, meaning), formula in zip(MEANINGS.items(), formulas, strict=True)
}

c.section("The fastener", GEBHARDT("section 8.1"))
staple = fastener == "staple"
n = c.step("n", "Shanks", "", cases((staple, 2), otherwise=1))
weakest = minimum(*forces.values())
R_lat = c.step("R_lat", "Capacity without the rope effect", "N", n * weakest)
mode = c.step("mode", "Governing mode", "", name_of(weakest, forces), meanings=MEANINGS)
batten_gain = c.step(
    "batten_gain", "Factor gained by the batten", "", R_lat / at(R_lat, {t_3: 0}), source=DEFINITION, shown=has_batten
)

c.section("Rope effect, for staples driven straight into the board", GEBHARDT("section 8.1"))
roped = staple & no_batten
R_ax_1 = c.step("R_ax_1", "Withdrawal from the rib", "N", n * 40 * term(10) ** -6 * rho_2**2 * d * t_2, shown=roped)
by_class = boards.characteristic_pull_through(lookup(board, boards.RHO_K), t_1)
R_ax_2 = c.step(
    "R_ax_2",
    "Pull-through of the crown",
    "N",
    cases((mean, boards.mean_pull_through(rho_1, t_1)), otherwise=by_class),
    shown=roped,
)
R_ax = c.step(
    "R_ax", "Axial capacity that counts", "N", cases((roped, minimum(R_ax_1, R_ax_2)), otherwise=0), shown=roped
)
Delta_R = c.step(
    "Delta_R", "Rope effect", "N", cases((roped, minimum(0.5 * R_lat, 0.25 * R_ax)), otherwise=0), symbol="ΔR"
)
R = c.step("R", "Capacity per fastener", "N", R_lat + Delta_R)

short = words("The penetration is less than 8 d = {} mm, the least for a smooth nail.", 8 * d)
c.warn(~staple & (t_2 < 8 * d), short, source=EC5("8.3.1.2"))
c.warn(
    staple & (t_2 < 8 * d),
    "The penetration is less than 8 d = {} mm; a staple needs at least that.",
    8 * d,
    source=DIN_1052("least penetration of staples", unconfirmed=True),
)
c.warn(mean & boards.untested(rho_1), boards.UNTESTED_DENSITY)
light = (mean & (rho_1 < boards.RHO_K["render"])) | (~mean & (board == "insulation"))
c.warn(roped & light, boards.UNTESTED_PULL_THROUGH)
c.warn(~staple & no_batten, "The paper drives nails only through a counter batten. A bare head sinks into the board.")
c.warn(staple & (d > 2), "The paper's staples have d = 2 mm. A thicker one is an extrapolation; did you mean a nail?")
left_at_mean = (rho_2 == rho_2.default) | (f_u == f_u.default) | (has_batten & (rho_3 == rho_3.default))
c.warn(
    ~mean & left_at_mean,
    "441 kg/m3 and 781 N/mm2 are mean values. For a characteristic capacity, enter characteristic ones for timber and wire too.",
)
c.unchecked("spacings and edge distances", "damp boards and lasting load")
c.unchecked("the crown's width (the rope effect needs a wide one)", when=roped)
c.headline(R, mode, R_lat, batten_gain)
c.picture(governing(c, forces), all_six(c, forces), against_batten(c, forces))
