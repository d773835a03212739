"""The fixed figures and tables of the chapter."""

import numpy as np

from ... import calculate, reference
from ...engine import Table, term
from ...engine.pictures import (
    Axis,
    Marks,
    Picture,
    area,
    arrow,
    box,
    chart,
    dimension,
    dots,
    drawing,
    label,
    line,
    trace,
)
from ...rules.drawings.marks import parity
from ...rules.drawings.mechanism import ShearPlane, Side, in_member, member, pull
from ...rules.fasteners.modes import JOINTS, MODES, find
from ...rules.materials.design import DURATIONS, K_MOD
from ...rules.materials.strength_classes import CLASSES


def joint_types() -> Picture:
    layers = {
        "timber, single": [("timber", 30, "1"), ("timber second", 30, "2")],
        "timber, double": [("timber", 22, "1"), ("timber second", 30, "2"), ("timber", 22, "1")],
        "one plate": [("timber", 44, "1"), ("steel", 6, "")],
        "central plate": [("timber", 30, "1"), ("steel", 6, ""), ("timber", 30, "1")],
        "outer plates": [("steel", 6, ""), ("timber second", 46, "2"), ("steel", 6, "")],
    }
    marks: list[Marks] = []
    for place, (name, members) in enumerate(layers.items()):
        centre, y = (place % 3) * 110 + (place // 3) * 55, -(place // 3) * 125
        width = sum(t for _, t, _ in members)
        x = centre - width / 2
        for order, (style, t, number) in enumerate(members):
            sign = 1 if order % 2 else -1
            marks += [box(x, y - 20 * sign, x + t, y + 30 * sign, style), label(x + t / 2, y + 17 * sign, number)]
            marks.append(arrow((x + t / 2, y + 30 * sign), (x + t / 2, y + 46 * sign)))
            x += t
        marks += [box(centre - width / 2, y - 3, x, y + 3, "fastener"), label(centre, y - 57, name)]
    return drawing("The five joint types, with the numbers of their timber members.", marks, height=270)


def idealised_embedment() -> Picture:
    u = np.linspace(0, 5, 60)
    return chart(
        "Johansen's idealisation of the timber under the fastener. The curve is schematic, not measured.",
        Axis("indentation in mm", 0, 5),
        Axis("pressure / f_h", 0, 1.2),
        trace(u, np.tanh(1.1 * u), "c1", legend="timber"),
        line([(0.02, 0), (0.02, 1), (5, 1)], "c2 bold", legend="rigid-plastic model"),
        height=150,
    )


def free_body(state: str) -> Picture:
    """The fastener inside one member, cut at the shear plane."""
    turns = state == "turn"
    b = 68 if turns else 52
    return drawing(
        "The fastener stays straight and turns about a pivot at the depth b."
        if turns
        else "The fastener yields at the depth b, where it carries M_y and no shear.",
        box(0, -30, 100, 30, "timber faint"),
        in_member(100, b, turns=turns),
        label(b / 2, 23, "f_h d"),
        dimension((0, 30), (100, 30), "t", when=turns),
        height=130,
    )


def mechanism(letter: str) -> Picture:
    """A mode of the single-shear joint, with thicknesses at which it governs."""
    d, M_y, f_h = 10.0, 60_000.0, 25.0
    t_1, t_2, caption = {
        "a": (12, 70, "Crushing: the fastener stays straight and ploughs through a very thin member."),
        "c": (34, 34, "Turning: both members are too thin to bend it, so it tilts about a pivot in each."),
        "d": (30, 62, "One hinge: the thick member holds the fastener until it yields."),
        "f": (58, 58, "Two hinges: both members are thick enough to hold it."),
    }[letter]
    mode = find("timber-single", letter)
    given = {"f_1": f_h, "f_2": f_h, "beta": 1, "t_1": t_1, "t_2": t_2, "d": d, "M_y": M_y}
    force = mode.force(**{key: term(value) for key, value in given.items()}, code=False)
    plane = ShearPlane(Side(mode.states[0], t_1, f_h), Side(mode.states[1], t_2, f_h), d, force)
    slip, reach = plane.slip(), term(33)
    return drawing(
        caption,
        member(-t_1, 0, d, slip, reach, up=False),
        member(0, t_2, d, slip, reach, up=True, style="timber second"),
        pull(-t_1 / 2, reach, "", up=False),
        pull(t_2 / 2, reach, "", up=True),
        plane.marks(slip),
        height=170,
    )


def embedment_against_angle() -> Picture:
    alpha = np.linspace(0, 90, 46)
    series: dict[str, dict[str, object]] = {
        "dowel, d = 8 mm": {"d": 8},
        "dowel, d = 24 mm": {"d": 24},
        "nail, 4 mm, predrilled": {"fastener": "nail-round", "d": 4, "predrilled": True},
        "nail, 4 mm, driven": {"fastener": "nail-round", "d": 4},
    }
    return chart(
        "Embedment strength of C24. A thick dowel loses 42 % across the grain; the rules for nails ignore the angle.",
        Axis("angle of force to grain in degrees", 0, 90),
        Axis("f_h_k in N/mm2"),
        [
            trace(
                alpha,
                calculate("dowel-connection", alpha_1=alpha, **inputs)["f_h_1_k"],
                f"c{i}" + " dashed" * (i > 2),
                legend=name,
            )
            for i, (name, inputs) in enumerate(series.items(), 1)
        ],
    )


def plate_interpolation() -> Picture:
    t = np.linspace(2, 18, 65)
    capacity = calculate("dowel-connection", joint="steel-single", t_1=100, t_steel=t)["F_v_Rk"]
    low, high = capacity[0], capacity[-1]
    return chart(
        "A 12 mm dowel in 100 mm of C24 behind one steel plate: clamping is worth a factor of √2.",
        Axis("t_steel / d", 0, 1.5),
        Axis("F_v_Rk in kN", 0, 16),
        area([(0.5, 0), (1, 0), (1, 16), (0.5, 16)], "shade"),
        trace(t / 12, capacity, "c1 bold"),
        label(0.3, low, "thin: a pin", shift=(0, 12)),
        label(1.25, high, "thick: a clamp", shift=(0, 12)),
        label(0.75, 2, "interpolated"),
        height=170,
    )


def row_effect() -> Picture:
    n = np.arange(1, 13)
    return chart(
        "What each dowel of a row along the grain is worth. The single dowel is no row and counts in full.",
        Axis("dowels in the row, n", 1, 12),
        Axis("n_ef / n", 0, 1.05),
        [
            trace(n, calculate("dowel-connection", n=n, a_1=12 * k)["n_ef"] / n, f"c{i}", legend=f"a_1 = {k} d")
            for i, k in enumerate((5, 9, 13), 1)
        ],
        height=170,
    )


def mode_table() -> Table:
    kinds = {"crushing": "crush", "turning": "straight", "one hinge": "one", "two hinges": "two"}
    rows = []
    for joint, plate in dict.fromkeys((mode.joint, mode.plate) for mode in MODES):
        modes = [mode for mode in MODES if (mode.joint, mode.plate) == (joint, plate)]
        cells = [", ".join(m.letter for m in modes if word in m.meaning) or None for word in kinds.values()]
        name = JOINTS[joint] + f", {plate}" * (plate != "any")
        rows.append((f"{name} (EN eq. {modes[0].equation})", *cells))
    title = "The 22 modes, with their letters and equation numbers in EN 1995-1-1"
    return Table.of_rows(title, ("Joint", *kinds), rows)


def k_mod_table() -> Table:
    columns = {f"Service class {' and '.join(map(str, classes))}": values for classes, values in K_MOD.items()}
    title = "k_mod of solid timber, glulam, LVL and plywood"
    return Table.of_columns(title, {"Load duration": list(DURATIONS.values()), **columns})


def class_table(status: str) -> Table:
    rows = CLASSES.where(status=status)
    columns = {key: key for key, value in rows[0].items() if value is not None and key not in ("status", "standard")}
    if "rho_mean" in columns:
        columns["rho_mean"] = "rho_m"  # as in the formulas
    title = {
        "current": "Today's classes: C and D to EN 338:2016, GL to EN 14080:2013 (N/mm2 and kg/m3)",
        "withdrawn": "Withdrawn glulam classes of EN 1194 and DIN 1052:2008 (not checked against the text of the standard)",
    }
    return Table(title[status], columns, rows)


def against_examples() -> Picture:
    values = (value for case in reference.cases("dowel-basics") for value in case.compare())
    ours, printed = np.array([(one.found, one.expected) for one in values if one.name.startswith("F_")], float).T
    worst = abs(ours / printed - 1).max()
    return parity(
        f"The {len(ours)} capacities printed in these examples against ours. None differs by more than {100 * worst:.1f} %.",
        ("recomputed, in kN", "published, in kN"),
        (0.4, 30),
        dots(ours, printed, "c1 open"),
        log=True,
    )
