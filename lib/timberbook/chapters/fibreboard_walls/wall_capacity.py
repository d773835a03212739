"""The racking capacity of a sheathed wall panel, by the shear-field model."""

from ...engine import STATICS, Calculator, cases, ceil, let, maximum, minimum, words
from ...engine.pictures import (
    Axis,
    Parameter,
    Sweep,
    arrow,
    box,
    chart,
    curve,
    dimension,
    dot,
    drawing,
    label,
    line,
    repeat,
)
from ...rules.standards import DIN_1052
from .boards import GEBHARDT

calculator = c = Calculator(
    "wall-capacity",
    "Racking capacity of a wall panel",
    "Design a wall",
    "The horizontal force a sheathed panel carries, and whether fasteners, shear or buckling govern.",
    "DIN 1052:2004 (withdrawn), as Gebhardt (2008) quotes it, for any sheathing. Enter mean or design values throughout. "
    "The defaults are test 1-36-1, with mean values; the force is an illustration.",
)

l = c.number("l", "Wall length", "mm", 630, (300, 10000), de="Länge der Wandtafel")
t = c.number("t", "Board thickness", "mm", 36, (8, 200), de="Plattendicke")
a_v = c.number("a_v", "Fastener spacing", "mm", 100, (20, 200), de="Abstand der Verbindungsmittel")
R = c.number("R", "Capacity of one fastener", "N", 758, (50, 3000), de="Tragfähigkeit eines Verbindungsmittels")
f_v = c.number("f_v", "Shear strength of the board", "N/mm2", 0.71, (0.05, 10), de="Schubfestigkeit")
F = c.number("F", "Racking force", "kN", 5.0, (0, 300), de="Horizontalkraft")
c.group("Build-up")
sides = c.choice("sides", "Sheathed faces", 2, (1, 2), de="ein- oder beidseitige Beplankung", symbol="n_s")
a_r = c.number("a_r", "Rib spacing", "mm", 630, (300, 1250), de="Rippenabstand")
edges_connected = c.flag(
    "edges_connected", "All board edges pass on shear", True, de="Plattenränder allseitig schubsteif verbunden"
)

c.section("Resistance per length and face", GEBHARDT(f"eq. (2), from {DIN_1052}"))
k_v1 = c.step("k_v1", "Factor for free board edges", "", cases((edges_connected, 1.0), otherwise=0.66))
k_v2 = c.step("k_v2", "Factor for the stresses that the model leaves out", "", cases((sides == 1, 0.33), otherwise=0.5))
fastener = c.step("f_v0_fastener", "Fasteners", "N/mm", k_v1 * R / a_v)
shear = c.step("f_v0_shear", "Shear of the board", "N/mm", k_v1 * k_v2 * f_v * t)
buckling = c.step("f_v0_buckling", "Buckling of the board", "N/mm", k_v1 * k_v2 * f_v * 35 * t**2 / a_r)
f_v0 = c.step("f_v0", "Governing shear flow capacity", "N/mm", minimum(fastener, shear, buckling))
mode = c.step(
    "mode", "What governs", "", cases((fastener == f_v0, "fastener"), (a_r > 35 * t, "buckling"), otherwise="shear")
)

c.section("The wall", GEBHARDT("section 8.1"))
R_v0 = c.step("R_v0", "Racking capacity", "kN", sides * f_v0 * l / 1000)
s_v0 = c.step("s_v0", "Shear flow in each face", "N/mm", 1000 * F / (sides * l), source=STATICS)
c.check("eta", "Utilisation", F / R_v0, source=GEBHARDT("eq. (1)"))
overstrength = c.step(
    "overstrength",
    "Board's strength over the fasteners'",
    "",
    minimum(shear, buckling) / fastener,
    source=GEBHARDT("section 8.3"),
)

c.warn(
    overstrength < 1,
    "The board fails before the fasteners yield, which is brittle. Take a thicker board or wider spacing.",
)
c.warn(a_r > l, "The ribs stand further apart than the wall is long, {} mm. A panel needs one at each edge.", l)
c.warn(
    ~edges_connected,
    "The paper allows free board edges only in roofs and floors. In a wall every joint must pass on shear.",
)
c.unchecked("the ribs and the sill", "the anchors", "the sway", "least fastener spacings")
c.headline(R_v0, mode, overstrength)

HEIGHT = 2400  # only for the drawing
width, rib, index = let(minimum(l, 4 * HEIGHT)), 60, Parameter()
inset, reach = let(minimum(0.22 * width, 260)), let(maximum(600, 0.12 * width))
c.picture(
    drawing(
        words(
            "The ribs hand each board a shear flow of {:3} N/mm. The height is schematic; it does not affect the capacity.",
            s_v0,
        ),
        box(0, 0, width, HEIGHT, "concrete"),
        repeat(index, ceil(width / a_r), line([(index * a_r, 0), (index * a_r, HEIGHT)], "timber dashed")),
        [box(x - rib / 2, 0, x + rib / 2, HEIGHT, "timber second") for x in (0 * width, width)],
        [box(0, y - rib / 2, width, y + rib / 2, "timber second") for y in (0, HEIGHT)],
        arrow((inset, HEIGHT - 200), (width - inset, HEIGHT - 200), style="c2"),
        arrow((width - inset, 200), (inset, 200), style="c2"),
        arrow((inset, HEIGHT - 500), (inset, 500), style="c2"),
        arrow((width - inset, 500), (width - inset, HEIGHT - 500), style="c2", legend="shear flow on the board"),
        arrow((-reach, HEIGHT), (-rib, HEIGHT), words("F = {} kN", F)),
        arrow((-rib, 0), (-reach, 0), "F", "force ahead"),
        arrow((0, -rib), (0, -reach)),
        label(0, -0.7 * reach, "anchor", shift=(-8, 0), anchor="end"),
        arrow((width, -reach), (width, -rib)),
        label(width, -0.7 * reach, "bearing", shift=(8, 0), anchor="start"),
        dimension((0, HEIGHT), (width, HEIGHT), words("l = {} mm", l)),
        height=220,
    )
)
thicknesses, top = Sweep(t, 1, maximum(80, 1.3 * t), 120), let(2.2 * fastener)
c.picture(
    chart(
        "The three resistances against the board's thickness. Where the fasteners govern, the wall is ductile, "
        "unless they pull through.",
        Axis("t in mm"),
        Axis("f_v0 in N/mm", 0, top),
        curve(t, f_v0, thicknesses, "flagged", legend="governs"),
        curve(t, fastener, thicknesses, "c1", legend="fasteners"),
        curve(t, shear, thicknesses, "c2", where=shear <= top, legend="shear"),
        curve(t, buckling, thicknesses, "c3 dashed", where=buckling <= top, legend="buckling"),
        dot(t, f_v0, legend="this wall"),
    )
)
