"""The rules against the furnace tests, and against each other."""

import math
from collections.abc import Mapping

from ... import calculate
from ...engine import Data, Result, Row, Table
from ...engine.pictures import Marks, Picture, label, level
from ...rules.drawings.marks import parity, points
from .furnace import CONNECTOR_TESTS, DOWEL_TESTS, NAIL_TESTS, VARIANTS


def _dowel(row: Row) -> Result:
    given = row.only("d", "a_s", "a_m", "joint", "t_plug", "load_ratio")
    return calculate("dowel-fire-1989", free_side_members=row.get("free", False), **given)


def dowel_rows() -> Data:
    return Data(row.plus(rule=_dowel(row)["t_f"]) for row in DOWEL_TESTS)


def connector_rows() -> Data:
    return Data(
        row.plus(rule=calculate("connector-fire-1989", **row.only("screw_nails", "t_cover"))["t_f"])
        for row in CONNECTOR_TESTS
    )


def nail_rows() -> Data:
    """Bare joints get t_0, the estimate that was fitted to them; it does not depend on predrilling."""
    rows = Data()
    for row in NAIL_TESTS:
        given = row.only("d_n", "l_n", "a_s", "steel_plate", "t_cover", "load_ratio")
        result = calculate("nail-fire-1989", predrilled=bool(row["predrilled"]), **given)
        rows.append(row.plus(rule=result["t_f" if row["t_cover"] else "t_0"]))
    return rows


def _against_tests(caption: str, top: float, series: Mapping[str, Data], *more: Marks) -> Picture:
    styles = dict(zip(series, ("c1", "c2 square", "c3 diamond", "c4 open"), strict=False))
    return parity(
        caption,
        ("1989 rule in min", "furnace test in min"),
        (0, top),
        label(0.97 * top, 0.1 * top, "the rule overestimates", anchor="end"),
        more,
        [points(rows, "rule", "minutes", styles[name], name) for name, rows in series.items()],
    )


def dowel_chart() -> Picture:
    rows = dowel_rows()
    series = {
        "bare, full load": Data(row for row in rows.where(t_plug=0) if row.number("load_ratio") > 0.9),
        "bare, part load": Data(row for row in rows.where(t_plug=0) if row.number("load_ratio") <= 0.9),
        "plugged": Data(row for row in rows if row["t_plug"] and not row["free"]),
        "plugged, no packing": Data(row for row in rows if row["free"]),
    }
    caption = "The 17 dowel tests. Below the diagonal the joint failed sooner than the rule says."
    return _against_tests(caption, 60, series, level(20, "EN 1995-1-2, bare", "ink dotted"))


def other_chart() -> Picture:
    nails = nail_rows()
    series = {
        "connectors": connector_rows(),
        "nails, bare": nails.where(t_cover=0),
        "nails, covered": Data(row for row in nails if row["t_cover"]),
    }
    caption = "The 8 connector and 8 nail tests. The bare nails on the diagonal are those to which the rule was fitted."
    return _against_tests(caption, 80, series, level(15, "EN 1995-1-2, bare", "ink dotted"))


def _named(row: Row) -> Row:
    name = f"{row['report']}/{row['test']:.0f}".replace(" ", "\u00a0")
    return row.plus(name=name, rule=round(row.number("rule")), load_ratio=round(row.number("load_ratio"), 3))


def specimen_table() -> Table:
    rows = list({(row["report"], row["l"]): row for row in DOWEL_TESTS}.values())
    columns = {"report": "Report", "l": "l", "d": "d", "n": "n", "a_s": "a_s", "a_m": "a_m", "middle": "Middle"}
    return Table("The specimens: n dowels of length l and diameter d, in mm", columns, rows)


def dowel_table() -> Table:
    rows = [_named(row) for row in dowel_rows()]
    columns = {"name": "Test", "t_plug": "Plug", "load_ratio": "Load", "minutes": "Furnace", "rule": "Rule"}
    columns |= {"failure": "Failure", "member": "In"}
    return Table("Dowel tests: lengths in mm, times in min, load as a ratio", columns, rows)


def connector_table() -> Table:
    columns = {"test": "No.", "t_cover": "Plug", "minutes": "Furnace", "rule": "Rule", "connectors": "Connectors"}
    columns |= {"bolt": "Bolt", "nails": "Nails", "failure": "Failure"}
    return Table(
        "Connector tests of report 77 169 at the permissible load: plugs in mm, times in min",
        columns,
        [row.plus(rule=round(row.number("rule"))) for row in connector_rows()],
    )


def nail_table() -> Table:
    columns = {"name": "Test", "t_cover": "Cover", "load_ratio": "Load", "minutes": "Furnace", "rule": "Rule"}
    columns |= {"d_n": "d_n", "l_n": "l_n", "a_s": "a_s", "middle": "Middle", "failure": "Failure"}
    rows = [_named(row).plus(middle="steel" if row["steel_plate"] else "timber") for row in nail_rows()]
    return Table("Nail tests: lengths in mm, times in min, load as a ratio", columns, rows)


def variant_table() -> Table:
    rows = []
    for row in VARIANTS:
        result = _dowel(row)
        l, ratio, needed = (round(result[name], 3) for name in ("l_eff", "ratio", "ratio_req"))
        given = (row[name] for name in ("report", "variant", "d", "a_s", "a_m"))
        rows.append((*given, l, ratio, needed if l >= 120 else None, row["verdict"], result["verdict"]))
    title = "Tested and calculated joints (the report's Tables 2.2 to 2.5), lengths in mm, ratios recalculated"
    joint = ("Report", "Variant", "d", "a_s", "a_m", "l", "d / a_s", "Needed")
    return Table.of_rows(title, (*joint, "The report's verdict", "Class at full load"), rows)


def remedies() -> Table:
    """The default splice of `ec5-fire-connection`, with dowels and with bolts."""
    rows = []
    for fastener, t_req in (("dowel", 30), ("bolt", 30), ("dowel", 60), ("bolt", 60)):
        joint = calculate("ec5-fire-connection", fastener=fastener, t_req=t_req)
        given, extra = joint.inputs, f"{math.ceil(joint['a_fi'])} mm"
        allowed = joint["eta"] * joint["k_fi"] * given["gamma_M"] / (given["eta_fi"] * given["k_mod"])
        timber = extra if joint["simple_rule"] == "enlarge" else "no"
        load = "no" if joint["load_method"] == "not-covered" else f"{int(100 * allowed)} %"
        rows.append((f"{fastener.capitalize()}s, R{t_req}", timber, extra, f"{math.ceil(joint['h_p'])} mm", load))
    headings = ("Joint", "Add timber", "or plugs", "or boards", "or eta_0 up to")
    return Table.of_rows("What brings the splice to R30 or R60 by EN 1995-1-2", headings, rows)


def side_by_side() -> Table:
    """Three fully used splices with 60 mm side members, each rated for 30 minutes by both sets of rules."""
    dowels = {"d": 12, "a_s": 60}
    joints: dict[str, tuple[Result, dict[str, object]]] = {
        "Dowels": (calculate("dowel-fire-1989", **dowels, a_m=60), {"fastener": "dowel"}),
        "Dowels, plate": (calculate("dowel-fire-1989", **dowels, a_m=8, joint="steel"), {"steel_plate": True}),
        "Bolts": (calculate("connector-fire-1989", fastener="bolt"), {"fastener": "bolt"}),
    }
    rules = ("1989: class", "1989: time", "Simplified: bare", "Simplified: for 30 min", "Reduced load: time")
    columns = {"Rule": rules}
    for name, (old, given) in joints.items():
        new = calculate("ec5-fire-connection", d=12, t_1=60, **given)
        remedy = f"add {new['a_fi']:.1f} mm" if new["simple_rule"] == "enlarge" else f"{new['h_p']:.2f} mm boards"
        simplified = ("not stated",) * 2 if "steel_plate" in given else (f"{new['t_d_fi']:.0f} min", remedy)
        columns[name] = (old["verdict"], f"{min(old['t_f'], 30):.0f} min", *simplified, f"{new['t_load']:.0f} min")
    return Table.of_columns("Fasteners of 12 mm, by the 1989 proposal and by EN 1995-1-2", columns)
