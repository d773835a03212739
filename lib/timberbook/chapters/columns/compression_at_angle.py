"""A contact face whose force is inclined to the grain."""

from ...engine import STATICS, Calculator, at, cases, cos, sin, words
from ...engine.pictures import Axis, Bar, Sweep, bars, chart, curve
from ...rules.materials.design import MemberSituation
from ...rules.materials.strength_classes import Timber
from ...rules.members.bearing import K_C_90, LONGEST, bearing_stress
from ...rules.standards import EC5
from . import pictures

calculator = c = Calculator(
    "compression-at-angle",
    "Compression at an angle",
    "Check a member",
    "The resistance of a contact face that is pressed at an angle to the grain.",
    "EN 1995-1-1:2004+A2:2014, 6.2.2. The defaults are example 8 of Limtreboka, but with the recommended gamma_M.",
)

timber = Timber(c, "GL30c")
alpha = c.number("alpha", "Angle between force and grain", "°", 81, (0, 90), limits=(0, 90), de="Kraft-Faser-Winkel")
b = c.number("b", "Width of the face", "mm", 215, (20, 600), de="Breite der Kontaktfläche")
l = c.number("l", "Length of the face", "mm", 360, (10, 1000), de="Länge der Kontaktfläche")
note = "At most 1.5 for solid softwood and 1.75 for glulam; 1 is always safe."
k_c_90 = c.number("k_c_90", "Bearing factor", "", 1.75, (1.0, 1.75), de="Querdruckbeiwert", help=note)
F_d = c.number("F_d", "Force, square to the face", "kN", 247, (0, 3000), de="Druckkraft")

c.group("Design situation")
situation = MemberSituation(c, timber, duration="short")

c.section("Design strengths", EC5("eq. (6.16)"))
f_c_0_d, f_c_90_d = situation.strength("f_c_0_d"), situation.strength("f_c_90_d")
k_alpha = c.step(
    "k_alpha", "Divisor for the angle", "", f_c_0_d / (k_c_90 * f_c_90_d) * sin(alpha) ** 2 + cos(alpha) ** 2
)
f_c_alpha_d = c.step("f_c_alpha_d", "Design strength at the angle", "N/mm2", f_c_0_d / k_alpha)

c.section("Contact face", EC5("6.2.2"))
sigma = c.step("sigma_c_alpha_d", "Contact stress", "N/mm2", bearing_stress(F_d, b, l), source=STATICS)
F_Rd = c.step("F_Rd", "Design resistance", "kN", f_c_alpha_d * b * l / 1000)
utilisation = c.check("utilisation", "Utilisation", sigma / f_c_alpha_d, symbol="eta")

most = cases((timber.hardwood, 1), otherwise=K_C_90["softwood"])
c.warn(
    ~timber.glulam & (k_c_90 > most),
    "k_c_90 = {} is more than the {} that EN 1995-1-1, 6.1.5 allows for {}.",
    k_c_90,
    most,
    timber.name,
)
c.warn(
    timber.glulam & ~situation.germany & (l > LONGEST) & (k_c_90 > K_C_90["softwood"]),
    f"EN 1995-1-1, 6.1.5 gives glulam k_c_90 = {K_C_90['glulam']} only on contacts up to {LONGEST} mm long.",
)
c.unchecked("the conditions for k_c_90", when=k_c_90 > 1)
c.unchecked("the other member", "shear beyond the face", "national rules for step joints")
c.headline(utilisation, F_Rd, f_c_alpha_d)

angles = Sweep(alpha, 0, 90, 46)
c.picture(
    pictures.contact_face(alpha, b, l, F_d),
    bars(
        "The one check of the face: its stress must stay below the strength.",
        "N/mm2",
        [
            Bar("stress", sigma, cases((utilisation > 1, "bad"), otherwise="c2")),
            Bar("strength at the angle", f_c_alpha_d),
        ],
    ),
    chart(
        "The strength falls fast as the force turns away from the grain.",
        Axis("α in degrees", 0, 90),
        Axis("f_c_alpha_d in N/mm2"),
        curve(alpha, at(f_c_alpha_d, {k_c_90: 1}), angles, "c2 dashed", legend="k_c_90 = 1", when=k_c_90 != 1),
        angles.through(f_c_alpha_d, "c1 bold", legend=words("k_c_90 = {}", k_c_90)),
    ),
)
