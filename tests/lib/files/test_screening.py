"""Rows and columns that are all numbers, and yet not what they seem."""

import numpy as np
import pytest

from timberbook import calculate
from timberbook.engine import Upload
from timberbook.files import SAMPLES, Wanted, read_columns, read_ground_motion

HEADER = "u [mm],F [kN]\n"
DUCTILE, PINCHED, BURST = (
    np.loadtxt(SAMPLES / name, delimiter=",", skiprows=1)
    for name in ("slip-ductile.csv", "cyclic-pinched.csv", "ground-burst.csv")
)
BRITTLE = np.linspace([0, 0], [2, 100], 201)


def rows(table, form="{x},{y}"):
    return "".join(form.format(i=i, t=i / 10, x=x, y=y) + "\n" for i, (x, y) in enumerate(np.asarray(table).tolist()))


def upload(text):
    return Upload("test.csv", text.encode())


def read(text, slip="", force=""):
    return read_columns(upload(text), Wanted("slip", slip, "mm"), Wanted("force", force, "kN"))


def points(reading):
    return np.column_stack(list(reading.values.values())).tolist()


@pytest.mark.parametrize("curve", [DUCTILE, PINCHED])
@pytest.mark.parametrize("trailer", ["401,0", "-9999,-9999", "count", "sum", "max", "max sum"])
def test_a_numeric_trailer_is_skipped_and_named(curve, trailer):
    made = {"count": rows([[len(curve), 2]]), "sum": rows([curve.sum(axis=0)]), "max": rows([curve.max(axis=0)])}
    reading = read(HEADER + rows(curve) + "".join(made.get(word, word) for word in trailer.split()))
    assert (points(reading), reading.rows_skipped) == (curve.tolist(), len(trailer.split()))
    (warning,) = reading.warnings
    assert f"line {len(curve) + 2}," in warning
    assert "It was skipped" in warning


@pytest.mark.parametrize("title", ["2024,17", "61,2", "12.5,40", "1,2"])
def test_a_numeric_title_is_skipped_and_named(title):
    reading = read(f"{title}\n{rows(DUCTILE)}", "1", "2")
    assert (points(reading), reading.lines[0]) == (DUCTILE.tolist(), 2)
    assert "line 1, the point of slip {} and force {} is".format(*title.split(",")) in reading.warnings[0]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    "tail",
    [
        [(2, 0)],
        [(5, 0)],
        [(0, 0)],
        [(2.4, 40), (3.1, -8), (3.2, 5), (3.2, 0)],
        [(4 + i / 100, i % 2) for i in range(40)],
        [(2.01, 0), *[(0, 0)] * 30],
    ],
)
def test_fracture_and_unloading_are_readings(tail, sign):
    curve = sign * np.vstack([BRITTLE, tail])
    reading = read(HEADER + rows(curve))
    assert (points(reading), reading.warnings) == (curve.tolist(), [])


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("[sc]*.csv")), ids=lambda path: path.name)
def test_a_sample_may_stop_anywhere(path):
    curve = np.loadtxt(path, delimiter=",", skiprows=1)
    for stop in range(3, len(curve) + 1, 1 + len(curve) // 100):
        reading = read_columns({"u [mm]": curve[:stop, 0], "F [kN]": curve[:stop, 1]}, Wanted("slip"), Wanted("force"))
        assert (reading.rows_used, reading.warnings) == (stop, [])


COUNTED = "No," + HEADER + rows(DUCTILE, "{i},{x},{y}")
MANGLED = np.where(DUCTILE < 1, DUCTILE, np.round(1000 * DUCTILE))


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (HEADER + rows(BRITTLE) + "30,100", "line 203, the point of slip 30 and force 100"),
        (HEADER + rows(BRITTLE) + "25.013,0.12", "line 203, the point of slip 25.013 and force 0.12"),
        (HEADER + rows(DUCTILE[::8]) + "401,0", "line 10, the point of slip 401 and force 0"),
        (COUNTED + "9999,30.3,120", "line 63, the point of slip 30.3 and force 120"),
        (COUNTED + "Stdev,8,40", 'Line 63 ("Stdev 8 40") starts with a word'),
        (HEADER + rows(DUCTILE).replace("\n4.0,160.0", "\n4.0,9999"), "to 9999. All rows were used"),
        (HEADER + 2 * rows(DUCTILE), "line 63 the slip goes from 30 to 0"),
        (HEADER + rows(MANGLED), "line 4 the slip goes from 0.5 to 1000. It was used, but a spreadsheet"),
    ],
    ids=range(8),
)
def test_a_doubtful_row_is_used_and_named(text, warning):
    reading = read(text)
    assert reading.rows_skipped == 0
    assert [warning in one for one in reading.warnings] == [True]


@pytest.mark.parametrize(
    ("header", "form", "sign"),
    [
        ("u,F,", "{i},{x},{y}", "column 3 has numbers but no name"),
        ("u,,F,T", "{x},{x},{y},", 'column 2 has numbers but no name, and "T" has no numbers'),
        ("u,F,Note", "{t},{x},{y}", 'column 1 "u" changes by 0.1 in every row'),
        ("u,F,T [°C]", "{i},{x},{y}", 'column 1 "u" changes by 1 in every row'),
        ("F,u,T [°C]", "{t},{x},{y}", 'column 1 "F" changes by 0.1 in every row'),
    ],
)
def test_shifted_names_are_pointed_out_until_the_columns_are_numbered(header, form, sign):
    text = f"{header}\n{rows(PINCHED, form)}"
    (warning,) = read(text).warnings
    assert sign in warning
    assert "set slip_column and force_column" in warning
    settled = read_columns(upload(text), Wanted("slip", 2, "mm"), Wanted("force", 3, "kN"))
    assert points(settled) == PINCHED.tolist()
    assert not any("wrong columns" in one for one in settled.warnings)


@pytest.mark.parametrize(("header", "form"), [(",u,F", "{i},{x},{y}"), ("u,F,t [s],Note", "{x},{y},{t},")])
def test_a_slip_driven_in_even_steps_is_no_counter(header, form):
    assert read(f"{header}\n{rows(DUCTILE, form)}").warnings == []


@pytest.mark.parametrize(("above", "below"), [("301,0.02\n", ""), ("", "301,0"), ("", "0,0")])
def test_a_ground_motion_loses_its_title_or_trailer(above, below):
    motion = read_ground_motion(upload(f"t [s],a [m/s2]\n{above}{rows(BURST)}{below}"))
    assert np.column_stack([motion.time, motion.acceleration]).tolist() == BURST.tolist()
    assert ["It was skipped" in one for one in motion.warnings] == [True]


def test_a_pulse_and_a_late_time_stay_and_a_hole_is_named():
    def motion(table):
        return read_ground_motion(upload("t [s],a [m/s2]\n" + rows(table)))

    pulse = motion(np.column_stack([BURST[:, 0], 1.0 * (BURST[:, 0] == 0)]))
    assert (pulse.acceleration[0], pulse.warnings) == (1, [])
    assert motion([*BURST, (60, 0)]).time[-1] == 60
    assert "line 143 the time goes from 2.8 to 2.88" in motion(np.delete(BURST, [141, 142, 143], 0)).warnings[0]


@pytest.mark.parametrize(
    ("id", "curve", "warning"),
    [
        ("load-slip", np.add(DUCTILE, (12, 0)), "starts at a slip of 12 mm"),
        ("load-slip", np.add(DUCTILE, (0, 100)), "starts at a force of 100 kN"),
        ("load-slip", DUCTILE[::-1], "starts at a slip of 30 mm"),
        ("hysteresis", PINCHED[::-1], "loops run backwards"),
    ],
)
def test_an_offset_or_a_reversed_order_is_pointed_out(id, curve, warning):
    assert warning in " ".join(calculate(id, file=upload(HEADER + rows(curve))).warnings)
