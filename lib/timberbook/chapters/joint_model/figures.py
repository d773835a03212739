"""The fixed figures and tables of the chapter."""

from ... import calculate
from ...engine import Table, load_rows
from ...engine.pictures import (
    Axis,
    Picture,
    area,
    arrow,
    box,
    chart,
    circle,
    dimension,
    dots,
    drawing,
    label,
    level,
    line,
)
from .trilinear_dowel import rules

CONTACT = load_rows(__file__, "contact-stiffness.csv")
MEASURED_K_1 = 3747.8  # N/mm, section 6.4.2
DENSITIES = {380: "characteristic", 420: "mean", 446: "measured"}


def splice() -> Picture:
    return drawing(
        "The tested splice (schematic). Under a sagging moment the block is pressed and the plate is pulled.",
        [box(side * 20, 0, side * 420, 320, "timber") for side in (-1, 1)],
        box(-20, 255, 20, 320, "steel"),
        box(-340, 20, 340, 140, "steel faint"),
        box(-20, 20, 20, 140, "steel"),
        [
            line([(side * x, 0), (side * x, 270)], "c2", legend="fully threaded screw")
            for side in (-1, 1)
            for x in (110, 190, 270)
        ],
        [circle(side * x, y, 7, "fastener") for side in (-1, 1) for x in (140, 220, 300) for y in (42, 80, 118)],
        label(0, 320, "contact block", shift=(0, 12)),
        label(0, 0, "slotted-in plate with dowels", shift=(0, -12)),
        dimension((420, 80), (420, 287), "z", -12),
        height=170,
    )


def turned_end() -> Picture:
    """The end face runs through (-slope (pivot - y), y): it is open below the pivot and pressed in above it."""
    slope, pivot, z_ef = 0.3, 66, 92

    def face(y: float) -> tuple[float, float]:
        return slope * (y - pivot), y

    return drawing(
        "The end of the member, turned by φ (much exaggerated). The dashed line is where its end face stood. "
        "The dowels have slipped by u, and the contact zone is pressed in by c C.",
        area([face(-14), face(106), (-60, 127.6), (-96, 7.6)], "timber"),
        line([(0, -22), (0, 114)], "ink dashed"),
        [line([face(y), (0, y)], f"{style} bold") for y, style in ((0, "tension"), (z_ef, "compression"))],
        arrow((0, 0), (42, 0), "", "tension ahead"),
        arrow((42, z_ef), face(z_ef), "", "compression"),
        label(26, 0, "T", shift=(0, 11)),
        label(26, z_ef, "C", shift=(0, 11)),
        label(-10, 0, "u", shift=(0, -10)),
        label(0, z_ef, "c C", shift=(-5, 0), anchor="end"),
        label(-6, 22, "φ"),
        dimension((46, 0), (46, z_ef), "z_ef", -10),
        height=200,
    )


def contact_stiffness() -> Table:
    rows = [row | {side: round(row.number(side) / 1000, 1) for side in ("right", "left")} for row in CONTACT]
    columns = {"layout": "Dowels", "test": "Test", "right": "Right", "left": "Left"}
    return Table("Stiffness of the contact zone in kN/mm (the report's Table 6.1)", columns, rows)


def _code_stiffness(rule: str) -> list[float]:
    return [calculate("trilinear-dowel", rule=rule, rho_k=rho)["K_1"] for rho in DENSITIES]


def code_stiffness() -> Table:
    headings = ["Rule", *(f"{rho} kg/m3 ({kind})" for rho, kind in DENSITIES.items())]
    title = "K_1 of a 12 mm dowel in N/mm per shear plane (the report's Table 6.2, recomputed)"
    return Table.of_rows(title, headings, [(name, *_code_stiffness(rule)) for rule, name in rules.items()])


def code_against_test() -> Picture:
    styles = ("c1", "c2 square", "c3 diamond")
    return chart(
        "All nine calculated stiffnesses lie above the measured one.",
        Axis("density put into the formula, in kg/m3", 360, 460),
        Axis("K_1 in N/mm", 3000, 6000),
        level(MEASURED_K_1, "", legend="measured"),
        [
            dots(list(DENSITIES), _code_stiffness(rule), style, legend=name)
            for (rule, name), style in zip(rules.items(), styles, strict=True)
        ],
        height=170,
    )
