"""The fixed figures and tables of the chapter."""

import numpy as np

from ... import calculate
from ...engine import Table
from ...engine.pictures import (
    Axis,
    Picture,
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
    trace,
)
from ...rules.drawings.mechanism import in_member
from ...rules.fasteners.limit_analysis import Joint, Stack
from ...rules.fasteners.modes import JOINTS, MODES, Mode
from . import derivation


def joint() -> Picture:
    return drawing(
        "A slotted-in plate between two reinforced timbers, from the side and from above (schematic).",
        box(0, 0, 330, 130, "timber"),
        box(0, 0, 200, 130, "panel faint"),
        box(-70, 20, 0, 110, "steel"),
        [circle(x, y, 7, "fastener") for x in (70, 140) for y in (40, 90)],
        arrow((-70, 65), (-115, 65), "F", "force ahead"),
        arrow((330, 65), (375, 65), "F", "force ahead"),
        label(100, 130, "glued area A_L", shift=(0, 10)),
        [box(0, y, 330, y + 50, "timber") for y in (-85, -171)],
        [box(0, y, 200, y + 14, "panel") for y in (-99, -121)],
        box(-70, -107, 190, -99, "steel"),
        [box(x - 7, -171, x + 7, -35, "fastener") for x in (70, 140)],
        line([(200, -92), (225, -103), (200, -114)], "thin"),
        label(228, -103, "panels, s", anchor="start"),
        dimension((330, -35), (330, -85), "t_1"),
        label(-40, -107, "steel", shift=(0, -10)),
        height=230,
    )


def free_body(state: str) -> Picture:
    """The dowel in one member behind its panel, cut at the shear plane."""
    turns = state == "turn"
    s, end, b = 22, 110, 74 if turns else 58
    return drawing(
        "The straight dowel turns about a pivot in the timber."
        if turns
        else "The dowel yields in the timber. The panel adds one block of pressure.",
        box(0, -30, s, 38, "panel faint"),
        box(s, -30, end, 38, "timber faint"),
        in_member(end, b, turns=turns, panel=s),
        label(s / 2, 33, "p"),
        label((s + b) / 2, 22, "q"),
        dimension((0, 38), (s, 38), "s"),
        dimension((s, 38), (end, 38), "t"),
        height=130,
    )


def check_table() -> Table:
    alike: dict[tuple[str, ...], list[Mode]] = {}
    for mode in MODES:
        pair = mode.states[::-1] if mode.joint == "steel-outer" else mode.states
        alike.setdefault(("crush",) if "crush" in pair else pair, []).append(mode)
    rows = []
    for key, modes in alike.items():
        checks = derivation.checks(modes[0])
        rows.append((f"{len(modes)} × {' + '.join(key)}", *("✓" if passed else "fails" for passed in checks.values())))
    return Table.of_rows("The 22 printed modes, checked by sympy", ("Modes", *checks), rows)


def panel_like_timber() -> Picture:
    """The default joint with a panel that is only more of its timber."""
    plain = {"k_glued": 1, "k_sys": 1}
    bare = calculate("reinforced-connection", s=0, **plain)
    s = np.linspace(0, 40, 81)
    result = calculate("reinforced-connection", s=s, f_h_s_k=bare["f_h_1_k"], **plain)
    return chart(
        "A panel as strong as the timber must change nothing once there are two hinges. The printed formula loses up to 18 %.",
        Axis("s in mm", 0, 40),
        Axis("R / Johansen's R", 0.7, 1.1),
        level(1, "", "thin"),
        trace(s, result["R_d_derived"] / bare["R_d"], "c1 bold", legend="equilibrium"),
        trace(s, result["R_d_printed"] / bare["R_d"], "c2 bold", legend="as printed"),
        height=170,
    )


def against_limit_analysis(f_h_s_k: float, name: str) -> Picture:
    s = np.linspace(0.01, 40, 161)
    result = calculate("reinforced-connection", s=s, f_h_s_k=f_h_s_k, k_sys=1)
    strengths, M_y = [result["f_h_s_d"][0], result["f_h_1_d"][0]], result["M_y_d"][0]
    d, t_1, points = result.inputs["d"], result.inputs["t_1"], list(range(4, 40, 4))
    found = [Joint([Stack([thickness, t_1], strengths)], d, M_y).capacity() / 1000 for thickness in points]
    top = 1.35 * max(found)
    return chart(
        f"{name}, f_h_s_k = {f_h_s_k} N/mm2, in the default joint with k_sys = 1. The points lie on the derived curve.",
        Axis("s in mm", 0, 40),
        Axis("R_d in kN", 0, top),
        box(s[result["hinge_in_panel"]][0], 0, 40, top, "shade", legend="hinge in the panel"),
        trace(s, result["R_d_derived"], "c1 bold", legend="equilibrium"),
        trace(s, np.ma.masked_greater(result["R_d_printed"], top), "c2", legend="as printed"),
        dots(points, found, "ink", legend="limit analysis"),
    )


def side_by_side() -> Table:
    sets = [
        (name, t_steel) for name in JOINTS for t_steel in ((8, 16) if name in ("steel-single", "steel-outer") else (0,))
    ]
    rows = []
    for name, t_steel in sets:
        result = calculate("reinforced-connection", joint=name, t_steel=t_steel or 8)
        title = JOINTS[name] + {0: "", 8: ", thin", 16: ", thick"}[t_steel] + f" ({result['mode_derived']})"
        rows.append({"joint": title, **result, "ratio": round(result["R_d_printed"] / result["R_d_derived"], 2)})
    columns = {"joint": "Joint (mode)", "R_d_plain": "No panel", "R_d_printed": "Printed"}
    columns |= {"R_d_derived": "Derived", "ratio": "Ratio"}
    return Table("The seven sets with the calculator's defaults: R_d in kN", columns, rows)
