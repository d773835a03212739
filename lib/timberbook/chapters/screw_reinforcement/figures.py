"""The fixed figures and tables of the chapter."""

import numpy as np

from ... import calculate
from ...engine import Table, load_rows
from ...engine.pictures import Axis, Bar, Marks, Picture, bars, box, chart, dot, drawing, label, line, trace

TEST_MEANS = load_rows(__file__, "test-means.csv")
CORNERS = load_rows(__file__, "corner-comparison.csv")


def layouts() -> Picture:
    def beam(row: int, name: str, ties: list[tuple[int, int]], struts: list[int]) -> Marks:
        y = -1.95 * row
        return [
            box(-0.2, y - 0.12, 8.2, y + 1.12, "timber"),
            [line([(x, y), (x + 1, y + 1)], "compression bold", legend="screw, pushed") for x in struts],
            [line([(top, y + 1), (foot, y)], "tension bold", legend="screw, pulled") for top, foot in ties],
            label(-0.2, y + 1.12, name, shift=(0, 9), anchor="start"),
        ]

    every = list(range(8))
    falling = [(x, x + 1) for x in every]
    return drawing(
        "The four layouts, with the support on the left. Reconstructed from the legend of the paper's Figure 1.",
        beam(0, "a) tension diagonals", falling, []),
        beam(1, "b) posts and compression diagonals", [(x + 1, x + 1) for x in every], every),
        beam(2, "c) both diagonals: a Warren truss", falling[1::2], every[::2]),
        beam(3, "d) both diagonals, crossed", falling, every),
        height=290,
    )


def bond() -> Picture:
    place = np.linspace(-1, 1, 61)
    default = calculate("screw-truss")["x"]
    screws = ((2, "twice as long", "c2 dashed"), (1, "default screw", "c1"), (0.5, "half as long", "c3 dotted"))
    return chart(
        "The strain along a screw. It builds up from both ends, so a short screw never catches up with the timber.",
        Axis("distance from the middle / half the length", -1, 1),
        Axis("strain of the screw / strain of the timber", 0, 1),
        [
            trace(place, 1 - np.cosh(factor * default * place) / np.cosh(factor * default), style, legend=name)
            for factor, name, style in screws
        ],
        height=170,
    )


def strip_against_tests() -> Picture:
    t_s, marks = np.linspace(3, 10, 29), []
    steels = ((235, 6, "c1", "square"), (355, 8, "c2", "diamond"))
    for test, (f_y, thickness, colour, shape) in zip(TEST_MEANS[:2], steels, strict=True):
        gain = calculate("steel-lamella-beam", t_s=t_s, f_y=f_y)["strength_gain"]
        marks.append(trace(t_s, gain, colour, legend=f"model, S{f_y}"))
        marks.append(dot(thickness, test.number("value"), f"{colour} {shape}", legend=f"tests, S{f_y}"))
    return chart(
        "The model with our illustrative beam, and the two test means. The tested beams' dimensions are unknown.",
        Axis("t_s in mm", 3, 10),
        Axis("gain in strength in %"),
        marks,
    )


def test_means() -> Table:
    columns = {"test": "Test", "value": "Mean", "unit": "Unit", "failure": "Failure", "section": "In the paper"}
    return Table("The test results given in the paper's text", columns, TEST_MEANS)


def corner_table() -> Table:
    headings = ("Joint", "Value", "Closing, kN", "Closing, %", "Opening, kN", "Opening, %")
    title = "Four kinds of corner (the paper's Table 1, reconstructed)"
    return Table.of_rows(title, headings, map(dict.values, CORNERS))


def corner_bars() -> list[Picture]:
    return [
        bars(
            f"{sense.capitalize()} corners after the paper's Table 1, reconstructed. Grey values are calculated, the blue one tested.",
            "load in kN",
            [
                Bar(str(row["joint"]), row.number(sense), "c1" if row["kind"] == "tested" else "muted")
                for row in CORNERS
            ],
        )
        for sense in ("closing", "opening")
    ]
