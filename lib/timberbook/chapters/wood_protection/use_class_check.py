"""A checklist: can this timber do without preservative?"""

from ...engine import ADDED, GEOMETRY, Calculator, Source, atan, cases, tan
from . import eaves_pictures
from .moisture import DRY, FIBRE_SATURATION, RADOVIC

calculator = c = Calculator(
    "use-class-check",
    "Can it do without preservative?",
    "Make it last",
    "Rain, splash water, moisture and insects: the conditions for use class GK0.",
    "Radovic (2008), on the draft of DIN 68800. A teaching checklist, not a classification to the standard. "
    "The order of the checks is ours, and the dimensions are illustrations.",
)

outdoors = c.flag("outdoors", "Outdoors", True, de="im Außenbereich")
gravel = c.flag("gravel", "Gravel strip below", False, de="Kiesschüttung", when=outdoors)
overhang = c.number(
    "overhang",
    "Roof overhang",
    "m",
    1.6,
    (0, 5),
    de="Dachüberstand",
    symbol="a",
    when=outdoors,
    help="From the face of the timber.",
)
height = c.number(
    "height",
    "Height",
    "m",
    2.6,
    (0.1, 10),
    de="Höhe",
    symbol="h",
    when=outdoors,
    help="From the roof edge down to the timber's lower edge.",
)
clearance = c.number(
    "clearance", "Clearance above the ground", "mm", 300, (0, 1000), de="Bodenabstand", symbol="s", when=outdoors
)
u = c.number("u", "Lasting moisture content", "%", 16, (5, 60), limits=(0, None), de="Holzfeuchte")
c.group("Moisture")
moisture_details = c.flag(
    "moisture_details",
    "Details keep it dry",
    True,
    de="Feuchteschutz",
    help="Airtight, and safe from site, wet-room and rising damp.",
)
u_limit = c.number("u_limit", "Limit", "%", DRY, (15, 30), de="zulässige Holzfeuchte", when=moisture_details)
c.group("Insects")
kiln_dried = c.flag("kiln_dried", "Kiln-dried", True, de="technisch getrocknet")
enclosed = c.flag("enclosed", "Enclosed against insects", False, de="insektenundurchlässig abgedeckt", when=~kiln_dried)
inspectable = c.flag("inspectable", "Open to inspection", False, de="kontrollierbar", when=~kiln_dried)
heartwood = c.flag(
    "heartwood",
    "Coloured heartwood, under 10 % sapwood",
    False,
    de="Farbkernholz",
    when=~(kiln_dried | enclosed | inspectable),
)

c.section("Rain", RADOVIC("section 2"))
c.step(
    "angle",
    "Slope from the timber's lower edge to the roof edge",
    "°",
    cases((overhang > 0, atan(height / overhang)), otherwise=90),
    symbol="alpha",
    shown=outdoors,
    source=GEOMETRY,
)
overhang_req = c.step("overhang_req", "Overhang needed", "m", height / tan(60), symbol="a_req", shown=outdoors)
c.step("height_protected", "Height that the overhang shelters", "m", overhang * tan(60), symbol="h_dry", shown=outdoors)
rain = c.step("rain_risk", "Rain reaches the timber", "", cases((outdoors, overhang < overhang_req), otherwise=False))

c.section("Splash water", RADOVIC("section 3.2"))
clearance_req = c.step(
    "clearance_req", "Clearance needed", "mm", cases((gravel, 150), otherwise=300), symbol="s_req", shown=outdoors
)
splash = c.step(
    "splash_risk", "Splash water reaches the timber", "", cases((outdoors, clearance < clearance_req), otherwise=False)
)

c.section("Moisture", RADOVIC("section 2.1"))
decay_margin = c.step("decay_margin", "Margin to fibre saturation", "%", FIBRE_SATURATION - u, symbol="Δu")
damp = c.step(
    "moisture_risk",
    "The timber is or may become damp",
    "",
    cases((moisture_details, u > u_limit), otherwise=True),
    source=Source("Radovic (2008), section 2.1; the limit from DIN 68800-1:2011, Table 1"),
)

c.section("Insects", RADOVIC("section 2.2"))
safe = kiln_dried | enclosed | inspectable | heartwood
insects = c.step("insect_risk", "Insects may do damage", "", cases((safe, False), otherwise=True))

c.section("Verdict", ADDED)
first_risk = cases((rain, "rain"), (splash, "splash"), (damp, "moisture"), (insects, "insects"), otherwise="gk0")
verdict = c.step("verdict", "First risk", "", first_risk, meanings={"gk0": "GK0, no risk found"})
preservative_free = c.check(
    "preservative_free", "Does without preservative", cases((verdict == "gk0", True), otherwise=False)
)

c.warn(moisture_details & (u_limit > DRY), "DIN 68800-1 counts timber as dry only up to 20 %, not {} %.", u_limit)
c.warn(
    ~kiln_dried & enclosed & inspectable,
    "Timber that is enclosed on all sides cannot also be open to inspection. Make sure that one of the two holds.",
)
c.unchecked("condensation", "mould", "dry rot from damp parts nearby", "insects foreign to central Europe")
c.headline(preservative_free, verdict, decay_margin)
c.picture(eaves_pictures.section(c), eaves_pictures.tick_list(c))
