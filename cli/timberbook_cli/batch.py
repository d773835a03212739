"""`timberbook batch`: a table of cases."""

import sys
import time
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from timberbook import registry

from .common import Command


def add(command: Command) -> None:
    batch = command("batch", _batch, "calculate a CSV or xlsx table, one case per row; exit 1 if a row is bad")
    batch.add_argument("id", metavar="ID")
    batch.add_argument("table", type=Path, metavar="TABLE", help="its header names the inputs")
    batch.add_argument("--out", type=Path, metavar="FILE", help="default: TABLE-results beside it; never overwritten")


def _batch(args: Namespace) -> int:
    from timberbook.batch import Batch

    if args.table.is_file() and args.table.stat().st_size > 2**20:
        print(f"Reading {args.table} …", file=sys.stderr)
    batch = Batch(registry.calculator(args.id), args.table, args.out)
    with _meter() as show:
        batch.run(show)
    for note in batch.notes:
        print(note, file=sys.stderr)
    warned = f"{batch.warned} with a warning"
    if batch.header.unused:
        warned = f"{batch.computed} with a warning ({batch.warned} about more than unused columns)"
    print(f"Wrote {batch.path}: {batch.computed} rows computed, {batch.bad} with an error, {warned}.")
    if batch.header.earlier:
        print("The outputs that the table held were calculated afresh.")
    if batch.unchecked:
        print(f"Not checked: {'; '.join(batch.unchecked)}.")
    return int(batch.bad > 0)


@contextmanager
def _meter() -> Iterator[Callable[[str, float], None]]:
    """Progress, from the second second on: one changing line on a terminal, a line every five seconds in a log."""
    due, live = time.monotonic() + 1, sys.stderr.isatty()

    def show(stage: str, share: float) -> None:
        nonlocal due
        if time.monotonic() >= due:
            due = time.monotonic() + (0.2 if live else 5)
            print(f"{stage} {share:.0%}".ljust(20 * live), end="\r" if live else "\n", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        print((" " * 20 + "\r") * live, end="", file=sys.stderr, flush=True)
