"""The pictures of `use-class-check`."""

from ...engine import Calculator, cases, let, maximum, minimum, tan, words
from ...engine.pictures import Picture, area, box, dimension, drawing, label, line, only


def section(c: Calculator) -> Picture:
    a, h, outdoors = c.named("overhang", "height", "outdoors")
    foot, splash = let(c["clearance"] / 1000), let(c["clearance_req"] / 1000)
    eaves = let(foot + h)
    size = let(maximum(eaves, a, 0.6))
    wall, reach = let(0.07 * size), let(a + 0.4 * size)
    # Where the 60° line meets the wall, or else the ground.
    wet_to = let(maximum(eaves - c["height_protected"], 0))
    dry_to = let(maximum(a - eaves / tan(60), 0))
    back = let(-0.3 * size)
    ridge = let(eaves + 0.3 * (a - back))
    return drawing(
        cases(
            (outdoors, "Section through the wall, to scale. Rain is taken to fall at 60° to the horizontal."),
            otherwise="Timber indoors: neither rain nor splash water reaches it.",
        ),
        only(
            outdoors,
            area(
                [(a, eaves), (0, wet_to), (0, 0), (reach, 0), (reach, eaves)], "water", when=wet_to > 0, legend="rain"
            ),
            area([(a, eaves), (dry_to, 0), (reach, 0), (reach, eaves)], "water", when=wet_to <= 0, legend="rain"),
            box(0, 0, reach, splash, "heat", legend=words("splash zone, {} mm", c["clearance_req"])),
        ),
        box(back, -0.05 * size, reach, 0, "concrete"),
        box(-wall, 0, 0, foot, "concrete"),
        area([(-wall, foot), (0, foot), (0, eaves + 0.3 * a), (-wall, eaves + 0.3 * (a + wall))], "timber"),
        only(
            outdoors,
            area([(a, eaves), (back, ridge), (back, ridge + 0.6 * wall), (a, eaves + 0.6 * wall)], "fastener"),
            line(
                [(0, -0.02 * size), (0.3 * size, -0.02 * size)],
                "fastener heavy dotted",
                when=c["gravel"],
                legend="gravel",
            ),
            box(-wall, foot, 0, wet_to, "bad", when=c["rain_risk"], legend="wetted timber"),
            box(-wall, foot, 0, minimum(splash, eaves), "bad", when=c["splash_risk"], legend="wetted timber"),
            line([(a, eaves), (dry_to, wet_to)], "c1 dashed"),
            label(a, eaves, "60°", shift=(-13, -10), anchor="end"),
            dimension((0, ridge + wall), (a, ridge + wall), words("a = {} m", a), 6),
            line([(a, eaves), (back, eaves)], "thin dotted"),
            dimension((back, foot), (back, eaves), words("h = {} m", h), 6),
            line([(back, foot), (-wall, foot)], "thin dotted"),
            label(back, foot / 2, words("s = {} mm", c["clearance"]), shift=(-11, 0), anchor="end"),
        ),
        only(
            ~outdoors,
            line([(back, 0), (back, eaves), (0, eaves + 0.3 * a + wall), (reach, eaves), (reach, 0)], "fastener heavy"),
            label(reach / 2, eaves / 2, "indoors"),
        ),
        height=230,
    )


def tick_list(c: Calculator) -> Picture:
    overhang = words("overhang {} m, needs {} m", c["overhang"], c["overhang_req"])
    clearance = words("clearance {} mm, needs {} mm", c["clearance"], c["clearance_req"])
    content = words("u = {} %, limit {} %", c["u"], c["u_limit"])
    defences = {
        "kiln_dried": "kiln-dried",
        "enclosed": "enclosed",
        "inspectable": "open to inspection",
        "heartwood": "heartwood",
    }
    rows = (
        ("Rain", "rain_risk", cases((c["outdoors"], overhang), otherwise="indoors")),
        ("Splash", "splash_risk", cases((c["outdoors"], clearance), otherwise="indoors")),
        (
            "Moisture",
            "moisture_risk",
            cases((c["moisture_details"], content), otherwise="the details let moisture in"),
        ),
        (
            "Insects",
            "insect_risk",
            cases(*((c[name], text) for name, text in defences.items()), otherwise="no defence"),
        ),
    )
    return drawing(
        "The four conditions. Use class GK0 needs a tick at each.",
        [
            [
                label(
                    0.3,
                    -place,
                    cases((c[risk], "✗"), otherwise="✓"),
                    style=cases((c[risk], "bad"), otherwise="good"),
                ),
                label(0.8, -place, name, anchor="start"),
                label(3.2, -place, reason, anchor="start"),
                line([(0, -place - 0.5), (11, -place - 0.5)], "grid"),
            ]
            for place, (name, risk, reason) in enumerate(rows)
        ],
    )
