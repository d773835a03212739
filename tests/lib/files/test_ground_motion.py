import pytest

from timberbook import InputError
from timberbook.engine import Upload
from timberbook.files import SAMPLES, read_ground_motion

G = 9.80665
VALUES = [0.1, -0.25, -0.5, 0.05, 0, 0.2]
PEER = "RECORD 1\nSomewhere, 1/2/2003, 90\nACCELERATION TIME SERIES IN UNITS OF G\n{}\n"
PEER += "  .1000E+00 -.2500E+00-.5000E+00  .5000E-01  0.0\n .2\n  \n"
NEW = PEER.format("NPTS=      6, DT=   .0200 SEC,")


def rows(form, factor=1):
    return "".join(form.format(t=f"{5 + 0.02 * i:.2f}", a=factor * a) + "\n" for i, a in enumerate(VALUES))


def read(text, *settings):
    return read_ground_motion(Upload("record", text.encode()), *settings)


@pytest.mark.parametrize(
    "text",
    [
        NEW,
        NEW.replace("E+", "D+").replace("E-", "D-").replace(".0200", "2.0D-02"),
        "t [s],a (ft/sec^2)\n" + rows("{t},{a}", G / 0.3048),
        PEER.format("6    0.0200    NPTS, DT"),
        "# scaled by 1.0\n# 2 comments\n" + NEW.replace("\n", "\r\n"),
        "The earthquake of May 06, 1976.\nFrequency range: 0.1-30.0 Hz\nTime[s] Accel[g]\n" + rows("{t}\t{a}"),
        "Time[sec]\tAcceleration[g]\tVelocity[cm/sec]\n" + rows("{t}\t{a}\t3"),
        "a [m/s^2],t [s]\n" + rows("{a},{t}", G),
        "Zeit;Beschleunigung\ns;cm/s²\n" + rows("{t};{a}", 100 * G).replace(".", ","),
    ],
)
def test_every_layout_gives_the_same_record(text):
    motion = read(text)
    assert motion.time == pytest.approx([0, 0.02, 0.04, 0.06, 0.08, 0.1])
    assert motion.acceleration / G == pytest.approx(VALUES)
    assert (motion.rows_used, motion.warnings) == (6, [])


def test_two_bare_columns_are_read_with_a_warning():
    motion = read(rows("{t} {a}"))
    assert motion.acceleration.tolist() == VALUES
    assert "column 2 as acceleration in m/s²" in motion.warnings[0]


def test_accel_column_settles_several_components():
    text = "t [s],NS [g],EW [g]\n" + rows("{t},7,{a}")
    with pytest.raises(InputError, match="accel_column: several columns"):
        read(text)
    assert read(text, "EW").acceleration / G == pytest.approx(VALUES)
    assert read(rows("{t} 7 {a}"), 3).acceleration.tolist() == VALUES


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (NEW.replace("6, DT", "9, DT"), "announces 9 values, but only 6 follow"),
        (NEW.replace(".0200", "0"), "above zero"),
        (NEW.replace("ACCELERATION", "VELOCITY").replace("OF G", "OF CM/S"), "not an acceleration record"),
        ("t [s],a [g]\n0,1\n0.1,2\n0.1,3\n", "in line 4 it goes from 0.1 to 0.1 s"),
        ("u [mm],F [kN]\n" + rows("{t},{a}"), "cannot tell which column is the time"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_the_shipped_step_record():
    motion = read_ground_motion(SAMPLES / "ground-step.AT2")
    assert motion.time[-1] == pytest.approx(4)
    assert motion.acceleration == pytest.approx([0.1 * G] * 81)
