"""The fixed figures and tables of the chapter."""

from ... import calculate
from ...engine import Result, Row, Table, load_rows
from ...engine.pictures import Axis, Marks, Picture, area, arrow, box, chart, circle, dot, drawing, label, level, line
from ...rules.drawings.marks import points
from .action import IMPORTANCE, SUBSOILS
from .wind_or_earthquake import EXEMPT

HALLS = load_rows(__file__, "halls.csv")
ROOFS = {"light": 0.48, "heavy": 3.0}  # kN/m2
WIND_MOMENT = 96.0  # kNm, as printed


def load_path() -> Picture:
    levels = (2.8, 5.6, 8.4)
    return drawing(
        "The load path of the house (schematic). The ground moves, the floors lag behind, and the walls bring their inertia down.",
        box(-2, -0.6, 14, 0, "concrete"),
        [box(0, z - 2.8, 12, z, "timber outline") for z in levels],
        [box(x, z - 2.8, x + 2.5, z, "timber") for z in levels for x in (0, 9.5)],
        [line([(0, z), (12, z)], "fastener heavy", legend="floor diaphragm") for z in levels],
        [box(x - 0.12, -0.4, x + 0.12, 0.9, "c3", legend="hold-down") for x in (0.15, 2.35, 9.65, 11.85)],
        [arrow((-0.5 - 0.3 * z, z), (0, z), f"F_{i}", "c2") for i, z in enumerate(levels, 1)],
        label(2.9, 4.2, "← shear walls →", anchor="start"),
        arrow((8, -1.3), (4, -1.3), "F_b", "c2 bold ahead"),
        height=200,
    )


def plans() -> Picture:
    def centres(M: tuple[float, float], T: tuple[float, float]) -> Marks:
        return [circle(*T, 0.3, "c3", legend="centre of resistance"), dot(*M, legend="centre of mass")]

    wings = [(0, 0), (4, 0), (4, 1.2), (1.2, 1.2), (1.2, 3), (0, 3)]
    return drawing(
        "Plans (our sketches). A wing or an open front parts the two centres; a compact plan with outer walls keeps them together.",
        area(wings, "shade"),
        line([(0, 3), (0, 0), (2, 0)], "c1 heavy", legend="shear wall"),
        centres((1.6, 1.05), (0, 0)),
        box(5, 0, 9, 3, "shade"),
        line([(7, 3), (5, 3), (5, 0), (7, 0)], "c1 heavy"),
        centres((7, 1.5), (5, 1.5)),
        box(10, 0, 14, 3, "shade"),
        [line([(x, 0.6), (x, 2.4)], "c1 heavy") for x in (10, 14)],
        [line([(11, y), (13, y)], "c1 heavy") for y in (0, 3)],
        centres((12, 1.5), (12, 1.5)),
        [label(x, -0.8, text) for x, text in ((2, "✗ wings"), (7, "✗ open front"), (12, "✓ compact"))],
    )


def elevations() -> Picture:
    return drawing(
        "Elevations (our sketches). Steps in height load the plan eccentrically, and a mass high up has a long lever.",
        box(-0.3, -0.2, 14.3, 0, "concrete"),
        area([(0, 0), (4, 0), (4, 1.2), (1.4, 1.2), (1.4, 4), (0, 4)], "timber"),
        box(6.4, 0, 7.6, 3, "timber"),
        box(5.6, 3, 8.4, 4, "concrete"),
        box(10, 0, 14, 2.8, "timber"),
        [label(x, -0.9, text) for x, text in ((2, "✗ stepped"), (7, "✗ top-heavy"), (12, "✓ squat"))],
    )


def storey_models() -> Picture:
    def storey(x: float, floor: int, shift: float, tilt: float) -> list[tuple[float, float]]:
        """The corners of an upper storey that rides on a ground storey whose top has shifted and tilted."""
        return [
            (x + 1 + shift + dx + tilt * (z - 1), z - tilt * dx)
            for dx, z in ((-1, floor), (1, floor), (1, floor + 1), (-1, floor + 1))
        ]

    marks: list[Marks] = []
    for x, tilt, name in ((0, 0.0, "shear springs"), (4.6, 0.2, "one cantilever")):
        first, second = (storey(x, floor, 0.3, tilt) for floor in (1, 2))
        marks += [
            box(x - 0.3, -0.15, x + 2.5, 0, "concrete"),
            area([(x, 0), (x + 2, 0), first[1], first[0]], "pressure"),
            [area(corners, "timber") for corners in (first, second)],
            box(x, 0, x + 2, 3, "muted outline dashed"),
            arrow((x - 0.7, first[0][1]), first[0]),
            label(x + 1.1, -0.5, name),
        ]
    return drawing(
        "Only the ground storey deforms here (schematic). As a shear spring it shifts the storeys above. "
        "As part of a cantilever it also tilts them, so the roof moves further.",
        marks,
        height=150,
    )


def importance() -> Table:
    rows = [(*named, factor) for factor, named in IMPORTANCE.items()]
    return Table.of_rows("Importance (Walter, Table 1)", ("Category", "Example", "gamma_I"), rows)


def subsoils() -> Table:
    headings, rows = ("Subsoil", "S", "T_B in s", "T_C in s"), [(key.upper(), *row) for key, row in SUBSOILS.items()]
    return Table.of_rows("Subsoil parameters of DIN 4149:2005; T_D = 2 s throughout", headings, rows)


def exemptions() -> Table:
    rows = [(zone, IMPORTANCE[factor][0], n) for zone, (factor, n) in EXEMPT.items()]
    headings = ("Zone", "Categories up to", "Full storeys at most")
    return Table.of_rows("Buildings that need no calculation (Walter, Table 4)", headings, rows)


def hall(row: Row, roof: str) -> Result:
    return calculate("hall-column", g=ROOFS[roof], **row.only("base", "q", "span", "EI", "K_phi"))


def hall_moments() -> Table:
    rows = []
    for row in HALLS:
        heavy = hall(row, "heavy")
        off = round(100 * (heavy["M_E"] / row["heavy"] - 1), 1)
        given = (row[key] for key in ("base", "span", "light", "EI", "K_phi", "heavy"))
        rows.append((*given, heavy["M_E"], off, round(heavy["theta"], 2)))
    fitted = ("Base", "Span in m", "Light, printed", "EI, fitted", "K_phi, fitted")
    title = "Earthquake moments in kNm, with reconstructed stiffnesses in kNm2 and kNm/rad"
    return Table.of_rows(title, (*fitted, "Heavy, printed", "Heavy, predicted", "Off by %", "θ, heavy"), rows)


def halls_against_print() -> Picture:
    marks: list[Marks] = []
    for base, shape, dashes in (("rigid", "", ""), ("spring", "square open", "dashed")):
        rows = HALLS.where(base=base)
        for roof, colour in (("heavy", "c2"), ("light", "c1")):
            marks += [
                line([(row.number("span"), hall(row, roof)["M_E"]) for row in rows], f"{colour} {dashes}"),
                points(rows, "span", roof, f"{colour} {shape}", f"{base}, {roof}"),
            ]
    return chart(
        "Markers: the printed earthquake moments. Lines: our reconstruction, fitted to the light roof only.",
        Axis("span in m", 18, 42),
        Axis("moment at the foot in kNm"),
        level(WIND_MOMENT, "", "ink dotted", legend="wind"),
        marks,
        height=240,
    )
