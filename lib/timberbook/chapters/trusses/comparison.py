"""The forces of `truss-analysis`, fed to the four formula calculators.

A check that cannot be made is Undefined with its reason, and so is whatever depends on it.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...engine import Calculator, Result, Table, Undefined
from ...engine.run import run
from ...errors import InputError
from . import clt_diagonal, tapered_beam, truss_chords, truss_screws
from .frame import Response
from .warren import Truss, WebMember

Checked = Result | Undefined
Value = float | Undefined
WIDTHS, DEPTHS, DEEPEST_APEX = np.arange(100, 301, 20), np.arange(300, 2001, 20), 3000  # the beams on offer, in mm


@dataclass(frozen=True)
class WebCheck:
    number: int  # as the paper counts
    member: WebMember
    N_d: float
    eta: Value
    eta_screws: Value  # at the weaker end

    @property
    def screws_needed(self) -> Value:
        """Per end, in pairs: one for each cross layer."""
        if isinstance(self.eta_screws, Undefined):
            return self.eta_screws
        return 2 * max(1, math.ceil(self.eta_screws * self.member.screws / 2))


@dataclass(frozen=True)
class Analysis:
    """What the pictures and tables are made from."""

    truss: Truss
    design: Response
    service: Response
    web: list[WebCheck]
    chords: Checked
    beam: Checked


def attempt(what: str, calculator: Calculator, given: Mapping[str, object]) -> Checked:
    try:
        return run(calculator, given)
    except InputError as error:
        return Undefined(f"{what} cannot be checked: {error.name or 'it'} {error.problem}")


def entry(checked: Checked, name: str) -> Value:
    return checked if isinstance(checked, Undefined) else checked[name]


def over(values: Iterable[Value], gather: Callable[[list[float]], float] = max) -> Value:
    """One number from several, if all are defined."""
    numbers = []
    for value in values:
        if isinstance(value, Undefined):
            return value
        numbers.append(value)
    return gather(numbers)


def each(names: Sequence[str], calculator: Calculator, given: Mapping[str, Floats], output: str) -> list[Value]:
    """`output` for every member. They are taken one by one only to find out which of them cannot be checked."""
    together = attempt("", calculator, given)
    if not isinstance(together, Undefined):
        return list(together[output].tolist())
    singles = ({key: values[i] for key, values in given.items()} for i in range(len(names)))
    return [entry(attempt(name, calculator, single), output) for name, single in zip(names, singles, strict=True)]


def check_web(truss: Truss, design: Response) -> list[WebCheck]:
    """Each member buckles over its system length, and its screws are checked at both chords."""
    first = truss.diagonals.start
    N_d, names = design.N[first:] / 1000, [f"member {first + 1 + i}" for i in range(len(truss.web))]
    b, l_ef, n, *angles = np.transpose([(one.width, one.length, one.screws, *one.angles) for one in truss.web])
    timber = each(names, clt_diagonal.calculator, {"N_d": N_d, "b": b, "l_ef": l_ef}, "eta")
    node, screws = (
        {"N_d": N_d, "n": n, "h_chord": np.full(len(n), truss.h)},
        [f"the screws of {name}" for name in names],
    )
    ends = [each(screws, truss_screws.calculator, node | {"alpha": alpha}, "eta") for alpha in angles]
    return [
        WebCheck(first + 1 + i, member, N_d[i], timber[i], over(end[i] for end in ends))
        for i, member in enumerate(truss.web)
    ]


def check_chords(truss: Truss, design: Response, forces: Mapping[str, float]) -> Checked:
    """The greatest force is paired with the greatest moment, wherever each occurs."""
    given = {
        "N_t": forces["N_bottom_max"],
        "M_t": forces["M_bottom"],
        "N_c": -forces["N_top_min"],
        "M_c": forces["M_top"],
        "R_d": design.reaction.max() / 1000,
        "w_G_inst": forces["w_G_inst"],
        "w_Q_inst": forces["w_Q_inst"],
    }
    shape = {"L": truss.span / 1000, "b": truss.b, "h": truss.h, "s_k": truss.top_panel}
    return attempt("the chords", truss_chords.calculator, given | shape)


def lightest_beam(truss: Truss, roof: Mapping[str, float]) -> Checked:
    """The beam of least volume that has the truss's pitch and passes every check."""
    rise = truss.span / 2 * math.tan(math.radians(truss.pitch))
    b, h_A = (grid.ravel() for grid in np.meshgrid(WIDTHS, DEPTHS))
    beams = attempt("the beam", tapered_beam.calculator, {**roof, "b": b, "h_A": h_A, "h_ap": h_A + rise})
    if isinstance(beams, Undefined):
        return beams
    (passing,) = np.nonzero((beams["eta_max"] <= 1) & (h_A + rise <= DEEPEST_APEX))
    if not passing.size:
        return Undefined(
            f"no beam passes that is up to {WIDTHS[-1]} mm wide, {DEPTHS[-1]} mm deep at the support and "
            f"{DEEPEST_APEX} mm at the apex"
        )
    best = passing[beams["volume"][passing].argmin()]
    return run(tapered_beam.calculator, {**roof, "b": b[best], "h_A": h_A[best], "h_ap": h_A[best] + rise})


def summary(analysis: Analysis, lightest: Checked) -> dict[str, Value]:
    web = analysis.web
    values = {
        "eta_web": over(one.eta for one in web),
        "eta_screws": over(one.eta_screws for one in web),
        "eta_chords": entry(analysis.chords, "eta_max"),
        "screws": 2 * sum(one.member.screws for one in web),
        "screws_needed": over((one.screws_needed for one in web), lambda counts: 2 * sum(counts)),
        "eta_beam": entry(analysis.beam, "eta_max"),
        "volume_beam": entry(analysis.beam, "volume"),
        "volume_lightest": entry(lightest, "volume"),
    }
    for name in ("b", "h_A", "h_ap"):
        values[f"{name}_lightest"] = lightest if isinstance(lightest, Undefined) else lightest.inputs[name]
    return values


def _cell(value: Value) -> float | None:
    return None if isinstance(value, Undefined) else value


def side_by_side(result: Result, analysis: Analysis) -> Table:
    beam, chords, truss = analysis.beam, analysis.chords, analysis.truss
    rows = [
        ("Timber in m3", result["volume_beam"], result["volume"]),
        ("Depth at the ridge in m", tapered_beam.h_ap.default / 1000, (truss.ridge + truss.h) / 1000),
        ("Greatest utilisation", result["eta_beam"], result["eta_truss"]),
        *(
            (name, _cell(entry(beam, key)), _cell(entry(chords, key)))
            for name, key in (("Final deflection in mm", "w_fin"), ("Load on the bracing in kN/m", "q_brace"))
        ),
        ("Screws, as the paper chose them", 0, result["screws"]),
        ("Screws needed (an even number per end)", 0, result["screws_needed"]),
    ]
    return Table.of_rows("Beam and truss side by side", ("Per girder", "The paper's beam", "This truss"), rows)


def web_members(result: Result, analysis: Analysis) -> Table:
    n, web = analysis.truss.n, analysis.web
    symmetric = result.inputs["snow_right"] == 1
    rows = []
    for one in [*web[:n], web[-2]] if symmetric else web:
        name, member = f"{one.number}{' (post)' if one.number > 6 * n else ''}", one.member
        screws = member.screws, _cell(one.eta_screws), _cell(one.screws_needed)
        rows.append((name, one.N_d, member.width, member.length, _cell(one.eta), *screws, _verdict(one)))
    headings = ("Member", "N_d", "Width", "Length", "eta_web", "Screws", "eta_screws", "Needed", "Result")
    return Table.of_rows(f"Web members{' of the left half' * symmetric} (kN, mm; screws per end)", headings, rows)


def _verdict(check: WebCheck) -> str:
    parts = {"timber fails": check.eta, "screws fail": check.eta_screws}
    failed = [name for name, eta in parts.items() if not isinstance(eta, Undefined) and eta > 1]
    return "; ".join(failed + [eta.reason for eta in parts.values() if isinstance(eta, Undefined)]) or "passes"
