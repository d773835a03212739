"""A simply supported beam under a uniform load, through every check."""

from ...engine import GEOMETRY, STATICS, Calculator, Term, cases, cite, let, lookup, maximum
from ...rules.actions import loads
from ...rules.materials.design import declare_k_sys, modification_factor
from ...rules.materials.strength_classes import GERMAN_ANNEX, Timber
from ...rules.members import bearing, lateral_buckling, shear
from ...rules.standards import EC5
from ...rules.verdict import verdict
from . import beam_pictures, inputs

RESTRAINTS = {"continuous": "all along the top edge", "supports": "at the supports only", "given": "length l_ef given"}
LEVELS = {"top": "top edge", "centre": "centre", "bottom": "bottom edge"}
LIMITS = {"annex": "usual, by annex", "strict": "strict", "secondary": "precambered or minor member"}
# The span is divided by these, for w_inst, w_net_fin and w_fin.
DIVISORS = {
    "recommended": ((300, 250, 150), EC5("Table 7.2, lenient end")),
    "strict": ((500, 350, 300), EC5("Table 7.2, strict end")),
    "germany": ((300, 300, 200), GERMAN_ANNEX),
    "secondary": ((200, 250, 150), GERMAN_ANNEX("limits for precambered or minor members", unconfirmed=True)),
}

calculator = c = Calculator(
    "beam-check",
    "Beam on two supports",
    "Check a member",
    "Bending, lateral buckling, shear, bearing and deflection of a rectangular beam under a uniform load.",
    f"{inputs.RULES}, 6.1, 6.3.3 and 7.2, {inputs.ANNEXES}. V_d is not reduced near the supports. "
    "The defaults are the beam of Limtreboka, example 1, with recommended factors.",
)

timber = Timber(c, "GL30c")
b, h = inputs.rectangle(c, 140, 585)
L = c.number("L", "Span", "m", 7.5, (1, 30), de="Stützweite", help="Between the centres of the supports.")
g_k = c.number("g_k", "Permanent load", "kN/m", 4.35, (0, 100), de="ständige Last", help="Include the self-weight.")
q_k = c.number("q_k", "Variable load", "kN/m", 10, (0, 100), de="veränderliche Last")
kinds = {name: row.meaning for name, row in loads.ACTIONS.items()}
action = c.choice("action", "Kind of variable load", "A", kinds, de="Einwirkung")

c.group("Lateral buckling")
restraint = c.choice("restraint", "Held sideways", "continuous", RESTRAINTS, de="seitliche Halterung")
given = let(restraint == "given")
load_level = c.choice("load_level", "Load acts at the", "top", LEVELS, de="Lastangriff", when=~given)
l_ef_given = c.number(
    "l_ef_given", "Effective length", "m", 3.0, (0.2, 40), de="Kipplänge", when=given, help="Nothing is added to it."
)
method = lateral_buckling.declare_method(c, timber)

c.group("Supports")
l_support = c.number("l_support", "Contact length", "mm", 225, (20, 600), de="Auflagerlänge")
overhang = c.number(
    "overhang", "Overhang", "mm", 0, (0, 500), de="Überstand", help="Unloaded timber beyond the support's outer edge."
)

c.group("Deflection")
with_shear = c.flag("shear_deformation", "Add shear deformation", False, de="Schubverformung")
w_c = c.number("w_c", "Precamber", "mm", 0, (0, 200), de="Überhöhung")
limits = c.choice("limits", "Limits", "annex", LIMITS, de="Grenzwerte der Durchbiegung")

situation = inputs.design_situation(c, timber, 1, None)
germany = situation.germany
gamma_G, gamma_Q = loads.declare_load_factors(c)
k_sys = declare_k_sys(c, "1.1 if a deck lets equal beams share load.")
for length in (h, l_support):
    c.refuse(length >= 1000 * L, length, "must be smaller than the span, L = {} m", L)

c.section("Governing combination", EC5("3.1.3(2)"))
duration = c.step("duration", "Duration of the variable load", "", loads.duration(action, germany))
k_mod_G = c.step("k_mod_G", "Factor for G alone", "", modification_factor(situation.service_class, "permanent"))
k_mod_Q = c.step("k_mod_Q", "Factor for G with Q", "", modification_factor(situation.service_class, duration))
q_G, q_GQ = gamma_G * g_k, gamma_G * g_k + gamma_Q * q_k
r_G = c.step("r_G", "Demand of G alone", "kN/m", q_G / k_mod_G)
r_GQ = c.step("r_GQ", "Demand of G with Q", "kN/m", q_GQ / k_mod_Q)
combination = c.step("combination", "Combination", "", cases((r_G >= r_GQ, "G"), otherwise="G+Q"))
alone = combination == "G"
q_d = c.step("q_d", "Design load", "kN/m", cases((alone, q_G), otherwise=q_GQ), source=loads.EC0("eq. (6.10)"))
situation.k_mod = c.step("k_mod", "Modification factor", "", cases((alone, k_mod_G), otherwise=k_mod_Q))

c.section("Forces", STATICS)
M_d = c.step("M_d", "Moment at midspan", "kNm", q_d * L**2 / 8)
V_d = c.step("V_d", "Shear force at the support", "kN", q_d * L / 2)

c.section("Bending", EC5("eq. (6.11)"))
k_h = c.step("k_h", "Size factor", "", timber.size_factor(h))
f_m_d = situation.strength("f_m_d", k_sys, k_h)
W = c.step("W", "Section modulus", "mm3", b * h**2 / 6, source=GEOMETRY)
sigma_m_d = c.step("sigma_m_d", "Bending stress", "N/mm2", M_d * 10**6 / W, source=STATICS)
eta_m = c.step("eta_m", "Bending", "", sigma_m_d / f_m_d)

c.section("Lateral buckling", EC5("6.3.3"))
free = lookup(load_level, {"top": 0.9 * L + 2 * h / 1000, "centre": 0.9 * L, "bottom": 0.9 * L - 0.5 * h / 1000})
l_ef = c.step("l_ef", "Effective length", "m", cases((given, l_ef_given), otherwise=free), source=EC5("Table 6.1"))
sigma_m_crit = lateral_buckling.critical_stress(c, timber, b, h, l_ef, W, (method, situation))
c.step("M_crit", "Critical moment", "kNm", sigma_m_crit * W / 10**6)
slenderness = lateral_buckling.relative_slenderness(timber["f_m_k"], sigma_m_crit)
lambda_rel_m = c.step("lambda_rel_m", "Relative slenderness", "", slenderness, source=EC5("eq. (6.30)"))
held, label = restraint == "continuous", "Lateral buckling factor"
k_crit = c.step(
    "k_crit",
    label,
    "",
    cases(
        (held, cite(1, EC5("6.3.3"))), otherwise=cite(lateral_buckling.lateral_factor(lambda_rel_m), EC5("eq. (6.34)"))
    ),
    caption=cases((held, f"{label}; the held edge cannot buckle"), otherwise=label),
)
eta_crit = c.step("eta_crit", "Lateral buckling", "", eta_m / k_crit, source=EC5("eq. (6.33)"))
M_Rd = c.step("M_Rd", "Moment resistance", "kNm", k_crit * f_m_d * W / 10**6, source=EC5("eq. (6.33)"))

c.section("Shear", EC5("eq. (6.13)"))
f_v_d, k_cr = situation.strength("f_v_d", k_sys), shear.crack_factor(c, situation)
tau_d = c.step("tau_d", "Shear stress", "N/mm2", shear.shear_stress(V_d, k_cr * b, h))
eta_v = c.step("eta_v", "Shear", "", tau_d / f_v_d)
c.step("V_Rd", "Shear resistance", "kN", shear.shear_resistance(f_v_d, k_cr * b, h))

c.section("Bearing", EC5("6.1.5"))
f_c_90_d = situation.strength("f_c_90_d", k_sys)
l_1 = c.step("l_1", "Clear span", "mm", 1000 * L - l_support, source=GEOMETRY)
outwards, inwards = bearing.spread(l_support, overhang), bearing.spread(l_support, l_1 / 2)
l_ef_90 = c.step("l_ef_90", "Effective contact length", "mm", l_support + outwards + inwards)
k_c_90 = c.step("k_c_90", "Bearing factor", "", bearing.bearing_factor(timber, germany, l_support, l_1, h))
stress = bearing.bearing_stress(V_d, b, l_ef_90)
sigma_c_90_d = c.step("sigma_c_90_d", "Bearing stress", "N/mm2", stress, source=EC5("eq. (6.4)"))
eta_c_90 = c.step("eta_c_90", "Bearing", "", sigma_c_90_d / (k_c_90 * f_c_90_d), source=EC5("eq. (6.3)"))

c.section("Deflection", STATICS)
E, G = timber["E_0_mean"], timber["G_mean"]
I_y = c.step("I_y", "Second moment of area", "mm4", b * h**3 / 12, source=GEOMETRY)


def sag(q: Term) -> Term:
    bending = 5 * q * (1000 * L) ** 4 / (384 * E * I_y)
    return cases((with_shear, bending + 1.2 * q * (1000 * L) ** 2 / (8 * G * b * h)), otherwise=bending)


w_G = c.step("w_inst_G", "Under the permanent load", "mm", sag(g_k))
w_Q = c.step("w_inst_Q", "Under the variable load", "mm", sag(q_k))
w_inst = c.step("w_inst", "Instantaneous deflection", "mm", w_G + w_Q)
k_def, psi_2 = situation.k_def, c.step("psi_2", "Lasting share of the variable load", "", loads.psi(action, 2))
crept = w_G * (1 + k_def) + w_Q * (1 + psi_2 * k_def)
w_fin = c.step("w_fin", "Final deflection", "mm", crept, source=EC5("eqs. (2.2) to (2.4)"))
lasting = cite((w_G + psi_2 * w_Q) * (1 + k_def) - w_c, GERMAN_ANNEX)
net = cases((germany, lasting), otherwise=cite(w_fin - w_c, EC5("eq. (7.2)")))
w_net_fin = c.step("w_net_fin", "Net final deflection", "mm", net)

c.section("Limits of deflection", EC5("7.2"))
row = let(cases((limits == "annex", situation.annex), otherwise=limits))
eta_w = {}
for place, (w, counted) in enumerate(((w_inst, w_inst), (w_net_fin, maximum(w_net_fin, 0)), (w_fin, w_fin))):
    allowed = lookup(row, {name: cite(1000 * L / n[place], source) for name, (n, source) in DIVISORS.items()})
    w_lim = c.step(f"{w.name}_lim", "Limit", "mm", allowed)
    eta_w[w.name] = c.step(f"eta{w.name[1:]}", w.label, "", counted / w_lim)

shear_part = let(0.96 * E / G * (h / (1000 * L)) ** 2)
c.warn(
    ~with_shear & (shear_part > 0.1),
    "The deflections are too small: shear deformation, which is left out, would add {:3} %.",
    100 * shear_part,
)
c.warn(5 * h > 1000 * L, "The span is less than five times the depth, and beam theory gets poor.")
c.warn(w_net_fin < 0, "The precamber exceeds the sag: the beam stays {:3} mm above level.", -w_net_fin)
c.warn((limits == "secondary") & ~germany, "The limits for precambered or minor members are the German annex's.")
c.unchecked("vibration (see floor-vibration)", "uplift", "the member underneath", "that the supports prevent twisting")
c.unchecked("the bracing", when=restraint != "supports")

all_checks = verdict(c, {"bending": eta_m, "buckling": eta_crit, "shear": eta_v, "bearing": eta_c_90} | eta_w)
c.headline(M_Rd, w_fin)
c.picture(
    beam_pictures.elevation(c), all_checks, beam_pictures.support(c, outwards, inwards), beam_pictures.buckling_curve(c)
)
