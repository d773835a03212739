"""Checks the reader and the evaluations on real laboratory files and earthquake records.

    python .ci/check_samples.py FOLDER [--plots OUT]

The files belong to others and are not part of this project. FOLDER/README.md gives their origin, row counts and peaks.
"""

import argparse
import json
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from timberbook import InputError, Result, calculate
from timberbook.files import QUANTITIES, Wanted, read_columns, read_ground_motion

KGF, G = QUANTITIES["force"].units["kgf"], QUANTITIES["accel"].units["g"]
GAUGES = {"slip_column": "3-4", "slip_unit": "mm", "force_column": "2", "force_unit": "kgf"}
# What a file does not state; its rows; force (kN) and slip (mm) at its peaks, as the README rounds them.
CURVES: dict[str, tuple[dict[str, str], int, list[tuple[float, float]]]] = {
    "SPC1.csv": ({}, 33_028, [(51.41, 64.96), (-52.46, -64.95)]),
    "TS1_Experiment_Shear.csv": (
        {"slip_column": "1", "slip_unit": "m", "force_column": "2", "force_unit": "N"},
        9281,
        [(90.69545, 181.709), (-73.78545, -145.009)],
    ),
    "AS2M2.csv": (GAUGES, 151, [(998 * KGF, 61.76)]),
    "AM2R1.csv": (GAUGES, 384, [(935 * KGF, 36.19), (-287 * KGF, -12.70)]),
    "converted/No3a.csv": ({}, 1097, [(1042 * KGF, 0.029941 * 2425), (-921 * KGF, -0.031648 * 2425)]),
    "converted/No4a.csv": ({}, 1096, [(1367 * KGF, 0.015601 * 2425), (-1402 * KGF, -0.014 * 2425)]),
}
# Values, time step (s), peak (g) and its time (s).
RECORDS = {
    "elcentro_NS_full.dat": (2688, 0.02, 0.348737, 2.12),
    "Friuli.dat": (3633, 0.01, 0.3513, 4.04),
    "Hollister.dat": (3994, 0.01, 0.1948, 1.21),
    "RSN753_LOMAP_CLS000.AT2": (7995, 0.005, 0.6447264, 2.625),
    "NIS090.AT2": (4096, 0.01, -0.502749, 7.09),
}
# The a_u of time-history in m/s2, by an independent implementation.
LIMITS = {"elcentro_NS_full.dat": 6.7, "Friuli.dat": 11.9, "Hollister.dat": 8.0}
# Computed by an independent implementation, not published: n_half, n_levels, F_max, u_y, D_f and end, for each side.
CYCLIC = {
    "SPC1.csv": [(56, 8, 51.41, 14.15, 5.50, "drop"), (56, 8, 52.46, 9.80, 7.99, "drop")],
    "TS1_Experiment_Shear.csv": [(62, 11, 90.70, 47.84, 3.86, "record"), (62, 11, 73.79, 28.32, 5.01, "record")],
    "AM2R1.csv": [(11, 5, 9.17, 27.44, 1.33, "drop"), (11, 3, 2.81, 7.05, 1.85, "record")],
    "converted/No3a.csv": [(32, 7, 10.22, 8.48, 12.52, "drop"), (32, 7, 9.03, 4.57, 31.33, "drop")],
    "converted/No4a.csv": [(32, 7, 13.41, 27.23, 5.60, "drop"), (32, 7, 13.75, 11.49, 6.26, "drop")],
}
SCREW = "Tao_2016_P133-08-M1.json"  # no format of the reader, so it is passed as arrays
MONOTONIC = {
    ("AS2M2.csv", 30): (6.48, 19.27, 1.56, "limit"),
    ("AS2M2.csv", 100): (9.79, 29.54, 2.20, "drop"),
    (SCREW, 30): (1.80, 0.73, 16.64, "drop"),
}
KEEP_HARDENING = {
    "SPC1.csv positive",
    "TS1_Experiment_Shear.csv positive",
    "TS1_Experiment_Shear.csv negative",
    f"{SCREW} 30",
}

Check = tuple[str, bool, object]  # what was checked, whether it holds, and what was found


def curves(folder: Path) -> Iterator[Check]:
    for name, (given, rows, peaks) in CURVES.items():
        wanted = (
            Wanted(key, given.get(f"{key}_column", ""), given.get(f"{key}_unit", "")) for key in ("slip", "force")
        )
        reading = read_columns(folder / name, *wanted)
        u, F = reading.values["slip"], reading.values["force"]
        yield (
            f"{name}: rows",
            (reading.rows_used, reading.warnings) == (rows, []),
            (reading.rows_used, reading.warnings),
        )
        for force, slip in peaks:
            at_peak = np.equal(F, F.max() if force > 0 else F.min())
            agrees = abs(F[at_peak][0] - force) < 1e-4 and abs(u[at_peak] - slip).min() < 0.002
            yield f"{name}: peak", agrees, (F[at_peak][0], u[at_peak])
    for name in ("No3a.dat", "No4a.dat"):
        yield refusal(name, "lever arm", "hysteresis", file=folder / name)
        yield refusal(
            name, "is an angle", "hysteresis", file=folder / name, force_column=1, force_unit="kgf", slip_column=2
        )
    for name in ("AS2M2.csv", "AM2R1.csv"):
        yield refusal(name, "slip_column and force_column", "load-slip", file=folder / name)
    yield refusal(SCREW, "is a JSON file", "load-slip", file=folder / SCREW)


def records(folder: Path) -> Iterator[Check]:
    for name, (count, step, peak, time) in RECORDS.items():
        motion = read_ground_motion(folder / name, accel_unit="g" if name.startswith("elcentro") else "")
        at = np.abs(motion.acceleration).argmax()
        found = (motion.rows_used, motion.time[-1] / (count - 1), motion.acceleration[at] / G, motion.time[at])
        yield name, np.allclose(found, (count, step, peak, time), rtol=0, atol=5e-7), found
    for name, expected in LIMITS.items():
        a_u = calculate("time-history", file=folder / name)["a_u"]
        yield f"{name}: a_u", round(a_u, 1) == expected, a_u


def evaluations(folder: Path, results: dict[str, Result]) -> Iterator[Check]:
    test = json.loads((folder / SCREW).read_text(encoding="utf-8"))["test"]
    inputs: dict[str, dict[str, object]] = {
        name: {"file": folder / name, **given} for name, (given, *_) in CURVES.items()
    }
    inputs[SCREW] = {"file": {"slip [mm]": test["displacement"], "force [N]": test["force"]}}
    for name, sides in CYCLIC.items():
        for side, expected in zip(("positive", "negative"), sides, strict=True):
            results[f"{name} {side}"] = result = calculate("hysteresis", **inputs[name], side=side)
            yield agreement(f"{name} {side}", result, expected)
        yield refusal(name, "hysteresis", "load-slip", **inputs[name])
    for (name, u_limit), values in MONOTONIC.items():
        results[f"{name} {u_limit}"] = result = calculate("load-slip", **inputs[name], u_limit=u_limit)
        yield agreement(f"{name} {u_limit}", result, values)
        yield refusal(name, "load-slip", "hysteresis", **inputs[name])
    warned = {name for name, result in results.items() if any("keeps hardening" in text for text in result.warnings)}
    yield "warnings about the tangent", warned == KEEP_HARDENING, warned


def agreement(what: str, result: Result, expected: tuple[float | str, ...]) -> Check:
    found = [result[name] for name in ("n_half", "n_levels", "F_max", "u_y", "D_f", "end")[-len(expected) :]]
    return what, found[-1] == expected[-1] and np.allclose(found[:-1], expected[:-1], rtol=0, atol=0.005), found


def refusal(name: str, needed: str, id: str, **inputs: object) -> Check:
    try:
        calculate(id, **inputs)
    except InputError as error:
        return f"{name}: {id} asks for {needed}", needed in str(error), error
    return f"{name}: {id} refuses it", False, "a result"


def write_plots(results: dict[str, Result], out: Path) -> None:
    from timberbook_widgets import assets
    from timberbook_widgets.calculators import panels

    rows = (
        f'<p>{name}</p><div class="tb-pictures">{"".join(panels.pictures(one))}</div>' for name, one in results.items()
    )
    out.write_text(
        f'<meta charset="utf-8"><style>{assets.styles()}</style><div class="tb">{"".join(rows)}</div>', "utf-8"
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--plots", type=Path, metavar="OUT", help="write the plots to this HTML file")
    args = parser.parse_args()
    results: dict[str, Result] = {}
    checks = [*curves(args.folder), *records(args.folder), *evaluations(args.folder, results)]
    failed = [f"FAILED {what}: {found}" for what, holds, found in checks if not holds]
    print("\n".join([*failed, f"{len(checks) - len(failed)} of {len(checks)} checks on the public samples hold."]))
    if args.plots:
        write_plots(results, args.plots)
    return int(bool(failed))


if __name__ == "__main__":
    raise SystemExit(main())
