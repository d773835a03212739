"""A rectangular tie in tension and bending about both axes."""

from ...engine import ADDED, STATICS, Calculator, cases, let, maximum
from ...rules.materials.design import MemberSituation
from ...rules.materials.strength_classes import Timber
from ...rules.members.bending import biaxial
from ...rules.standards import EC5
from . import pictures
from .blocks import Sum, name_governing, size_factor

calculator = c = Calculator(
    "tie-check",
    "Tie",
    "Check a member",
    "The net section of a rectangular member in tension and bending.",
    "EN 1995-1-1:2004+A2:2014, 6.1.2 and 6.2.3. The defaults are example 5.7.5 of Porteous and Kermani.",
)

timber = Timber(c, "C24")
b = c.number("b", "Width", "mm", 63, (20, 600), de="Breite", help="It resists bending about z.")
h = c.number("h", "Depth", "mm", 125, (20, 2000), de="Höhe", help="It resists bending about y.")
note = "To slots and holes that run through the {}."
b_loss = c.number("b_loss", "Width lost", "mm", 0, (0, 300), de="Schwächung der Breite", help=note.format("depth"))
h_loss = c.number("h_loss", "Depth lost", "mm", 0, (0, 300), de="Schwächung der Höhe", help=note.format("width"))
N_d = c.number("N_d", "Tension", "kN", 6.75, (0, 3000), de="Zugkraft")
M_y_d = c.number("M_y_d", "Moment about y", "kNm", 1.5, (0, 500), de="Biegemoment um y")
M_z_d = c.number("M_z_d", "Moment about z", "kNm", 0.15, (0, 500), de="Biegemoment um z")

c.group("Design situation")
situation = MemberSituation(c, timber)
use_k_h = c.flag("use_k_h", "Use the size factor", True, de="Höhenbeiwert ansetzen")

c.section("Design strengths")
k_h_t = size_factor(c, "k_h_t", "tension", use_k_h, timber.size_factor(maximum(b, h)))
f_t_0_d = situation.strength("f_t_0_d", k_h_t)
k_h_y = size_factor(c, "k_h_y", "bending about y", use_k_h, timber.size_factor(h))
f_m_y_d = situation.strength("f_m_y_d", k_h_y)
k_h_z = size_factor(c, "k_h_z", "bending about z", use_k_h, situation.size_factor_z(b))
f_m_z_d = situation.strength("f_m_z_d", k_h_z)

c.section("Net section", STATICS)
A_net = c.step("A_net", "Net area", "mm2", (b - b_loss) * (h - h_loss), source=EC5("5.2", unconfirmed=True))
N_t_Rd = c.step("N_t_Rd", "Resistance without any moment", "kN", f_t_0_d * A_net / 1000, source=EC5("eq. (6.1)"))
sigma_t = c.step("sigma_t_0_d", "Tensile stress", "N/mm2", 1000 * N_d / A_net)
sigma_y = c.step("sigma_m_y_d", "Bending stress about y", "N/mm2", 6 * M_y_d * 10**6 / (A_net * h), source=ADDED)
sigma_z = c.step("sigma_m_z_d", "Bending stress about z", "N/mm2", 6 * M_z_d * 10**6 / (A_net * b), source=ADDED)

c.section("Both sums")
n = sigma_t / f_t_0_d
about_y, about_z = biaxial(sigma_y / f_m_y_d, sigma_z / f_m_z_d, n)
eta_y = c.step("eta_y", "Tension and bending, M_y in full", "", about_y, source=EC5("eq. (6.17)"))
eta_z = c.step("eta_z", "Tension and bending, M_z in full", "", about_z, source=EC5("eq. (6.18)"))
bent = let((M_y_d > 0) | (M_z_d > 0))
sums = [Sum(eta_y, let(cases((bent, "6.17"), otherwise="6.1")), eta_y - n), Sum(eta_z, "6.18", eta_z - n, bent)]
name_governing(c, sums)

c.refuse(b_loss >= b, b_loss, "must be less than the width b = {} mm", b)
c.refuse(h_loss >= h, h_loss, "must be less than the depth h = {} mm", h)
c.unchecked("the joints", "moments from eccentric joints, unless entered")
c.unchecked("shear", "lateral buckling", when=bent)
c.unchecked("holes near the stressed edge", when=((h_loss > 0) & (M_y_d > 0)) | ((b_loss > 0) & (M_z_d > 0)))
c.headline(N_t_Rd)
c.picture(
    pictures.net_section(b, h, b_loss, h_loss),
    pictures.all_sums(c, sums),
    pictures.stress_plane(sigma_t, sigma_y, sigma_z),
)
