"""The declaration of a calculator: everything else is generated from it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypedDict, TypeVar, Unpack, cast

from .code import Scope
from .functions import as_typed, cases, cite, let, lookup, words
from .inputs import Choice, Common, Flag, Input, Number, Option, Preset
from .numbers import ALL_DIGITS
from .pictures import Picture
from .sources import Source
from .tables import Table
from .terms import Kind, Like, Quantity, Term, term

AnyInput = TypeVar("AnyInput", bound=Input)
Task = Literal[
    "Design a connection",
    "Check a member",
    "Design a wall",
    "Design for earthquakes",
    "Design for fire",
    "Evaluate tests",
    "Make it last",
]


class Bounds(Common, total=False):
    limits: tuple[float | None, float | None]  # of what is possible at all
    whole: bool


class StepOptions(TypedDict, total=False):
    """What a step may say beside its formula."""

    source: Source
    symbol: str  # if the name is no good as a symbol
    when: Like  # otherwise the result has no such entry
    shown: Like  # otherwise it is in the result, but not in the worked calculation
    undefined: tuple[Like, Like]  # (condition, reason): the value is None, and so is all that is computed from it
    check: bool  # a utilisation or condition that passes or fails, shown with the answer
    caption: Like  # replaces the label in the worked calculation, and may depend on the inputs
    meanings: Mapping[str, str]  # printed after a text value that is only a code


class Step(Quantity):
    """A line of the worked calculation and an entry of the result. Without a formula, the solver supplies it."""

    def __init__(
        self, name: str, label: str, unit: str, formula: Term | None, kind: Kind, **options: Unpack[StepOptions]
    ) -> None:
        super().__init__(name, label, unit, formula, kind=kind, symbol=options.get("symbol"))
        self.source = options.get("source")
        self.when, self.shown = term(options.get("when", True)), term(options.get("shown", True))
        self.caption = term(options.get("caption", label))
        self.meanings = options.get("meanings", {})
        self.section = ""
        self.is_check = options.get("check", False)
        used = [one for one in (() if formula is None else formula.quantities()) if isinstance(one, Step)]
        why = cases(options.get("undefined", (False, "")), *((~one.defined, one.why) for one in used))
        # Why the value is undefined; empty text while it is defined. Without a formula, the solver says.
        self.why: Term = Quantity("", kind="text") if formula is None else why if why.op == "constant" else let(why)
        self.defined: Term = self.why == ""


@dataclass(frozen=True)
class Undefined:
    """What a solver returns in place of a value that does not exist."""

    reason: str


@dataclass
class Solution:
    """What a solver returns: a value per output, and any `detail` its pictures and tables need."""

    values: Mapping[str, object]
    warnings: Sequence[str] = ()
    detail: object = None


@dataclass(frozen=True)
class Limit:
    """A condition that earns a warning or, if it blames an input, a refusal."""

    condition: Term
    message: Term
    blames: Input | None = None
    source: Source | None = None


@dataclass(eq=False)
class Calculator:
    """Inputs, steps, limits and pictures, in the order in which the reader meets them."""

    id: str
    title: str
    task: Task  # where the index of calculators files it
    summary: str  # what it answers, in one sentence
    basis: str  # the rules it follows, their status, and where its defaults come from
    inputs: dict[str, Input] = field(default_factory=dict, init=False)
    steps: dict[str, Step] = field(default_factory=dict, init=False)
    limits: list[Limit] = field(default_factory=list, init=False)
    omissions: list[tuple[str, Term]] = field(default_factory=list, init=False)
    headlines: list[Step] = field(default_factory=list, init=False)
    pictures: list[Picture | Callable[..., Picture]] = field(default_factory=list, init=False)
    tables: list[Callable[..., Table]] = field(default_factory=list, init=False)
    scenarios: dict[str, dict[str, object]] = field(default_factory=dict, init=False)
    solve: Callable[..., Solution] | None = field(default=None, init=False)
    _group: str = field(default="", init=False)
    _section: tuple[str, Source | None] = field(default=("", None), init=False)

    def __getitem__(self, name: str) -> Quantity:
        """An input or a step: no name stands for both."""
        return self.inputs[name] if name in self.inputs else self.steps[name]

    def named(self, *names: str) -> list[Quantity]:
        return [self[name] for name in names]

    @property
    def kind(self) -> str:
        return "formula" if self.solve is None else "simulation"

    @property
    def featured(self) -> list[Step]:
        """The steps in the answer."""
        return list(dict.fromkeys([*self.headlines, *(step for step in self.steps.values() if step.is_check)]))

    def describe(self) -> dict[str, object]:
        """The entry of `timberbook list --json`."""
        inputs = [declared.describe() for declared in self.inputs.values()]
        outputs = [{"name": step.name, "unit": step.unit} for step in self.steps.values()]
        return {"id": self.id, "title": self.title, "kind": self.kind, "inputs": inputs, "outputs": outputs}

    def scope(self, inputs: Mapping[str, object]) -> Scope:
        """The formulas at these inputs, unchecked, with defaults for the rest. For a solver that needs a step's value."""
        return Scope({declared: inputs.get(name, declared.default) for name, declared in self.inputs.items()})

    def group(self, title: str) -> None:
        """Fold the inputs that follow under `title`. Those before the first group are always in view."""
        self._group = title

    def add(self, declared: AnyInput) -> AnyInput:
        """Add an input of any kind."""
        assert declared.name not in self.steps | self.inputs, f"{self.id} has {declared.name} twice"
        declared.group = self._group
        self.inputs[declared.name] = declared
        for other in self.inputs.values():
            self._connect(other, declared)
            self._connect(declared, other)
        return declared

    def number(
        self, name: str, label: str, unit: str, default: float, usual: tuple[float, float], **options: Unpack[Bounds]
    ) -> Number:
        """Add a number; a value outside `usual` is computed with a warning."""
        number = self.add(Number(name, label, unit, default, usual, **options))
        unit = f" {unit}".rstrip()
        span = f"{number.text(usual[0])} to {number.text(usual[1])}{unit}"
        message = f"{name} = {{:{ALL_DIGITS}}}{unit} is outside the usual range, {span}."
        self.warn(number.when & ((number < usual[0]) | (number > usual[1])), message, number)
        return number

    def choice(
        self,
        name: str,
        label: str,
        default: str | float,
        options: Mapping[Option, str] | Sequence[Option],
        *,
        unit: str = "",
        **common: Unpack[Common],
    ) -> Choice:
        return self.add(Choice(name, label, default, options, unit=unit, **common))

    def flag(self, name: str, label: str, default: bool, **common: Unpack[Common]) -> Flag:
        return self.add(Flag(name, label, default, **common))

    def preset(
        self, name: str, label: str, options: Mapping[str, Mapping[str, object]], **common: Unpack[Common]
    ) -> Preset:
        """Add a choice whose options supply the defaults of inputs, by name. Another value given wins, with a warning."""
        return self.add(Preset(name, label, options, **common))

    def section(self, title: str, source: Source | None = None) -> None:
        """Start a part of the worked calculation. `source` serves the steps that cite none themselves."""
        self._section = (title, source)

    def step(self, name: str, label: str, unit: str, formula: Like, **options: Unpack[StepOptions]) -> Step:
        """Add a number, a text or a yes/no that follows from a formula."""
        return self._register(Step(name, label, unit, term(formula), "number", **options))

    def check(self, name: str, label: str, formula: Like, **options: Unpack[StepOptions]) -> Step:
        """Add a utilisation (passes up to 1) or a condition (passes if true), shown with the answer."""
        options["check"] = True
        return self.step(name, label, "", formula, **options)

    def output(
        self, name: str, label: str, unit: str = "", kind: Kind = "number", **options: Unpack[StepOptions]
    ) -> Step:
        """Add a value that the solver supplies; a list has the kind "data". Later steps may use it."""
        return self._register(Step(name, label, unit, None, kind, **options))

    def solver(self, function: Callable[..., Solution]) -> Callable[..., Solution]:
        """Make this a simulation: `function` takes the inputs by name."""
        self.solve = function
        return function

    def scenario(self, label: str, **inputs: object) -> None:
        """Add a case of a simulation, which the static book computes in advance."""
        self.scenarios[label] = inputs

    def warn(self, condition: Like, message: Like, *values: Like, source: Source | None = None) -> None:
        """Possible input outside the rule's validity. `values` go in as in `words`; an unconfirmed `source` is named."""
        message = words(message, *values) if isinstance(message, str) else message
        if source is not None and source.unconfirmed:
            message = cite(words(f"{{}} [{source}]", message), source)
        self.limits.append(Limit(term(condition), term(message), source=source))

    def refuse(self, condition: Like, blames: Input, message: str, *values: Like) -> None:
        """Inputs that are impossible together. The message says what `blames` must be."""
        self.limits.append(Limit(term(condition), words(message, *values), blames))

    def unchecked(self, *matters: str, when: Like = True) -> None:
        """What the verdict does not cover, each in a few words. They are printed beside the answer."""
        self.omissions += [(matter, term(when)) for matter in matters]

    def headline(self, *steps: Step) -> None:
        """The answer, most important first."""
        self.headlines.extend(steps)

    def picture(self, *pictures: Picture | Callable[..., Picture]) -> None:
        """Add pictures; the first stands beside the answer. A simulation may give functions of its result and detail."""
        self.pictures.extend(pictures)

    def table(self, *tables: Callable[..., Table]) -> None:
        """Add tables that a simulation makes from its result and detail."""
        self.tables.extend(tables)

    def _connect(self, preset: Input, filled: Input) -> None:
        """Let `preset` supply the default of `filled`, if it is one and names it."""
        rows = preset.fills if isinstance(preset, Preset) else {}
        values = {key: cast("Like", filled.read(row[filled.name])) for key, row in rows.items() if filled.name in row}
        if not values or not isinstance(preset, Preset):
            return
        named = preset != "none" if len(values) == len(rows) else lookup(preset, dict.fromkeys(values, True))
        chosen, value = preset.when & named, let(lookup(preset, values))
        filled.presets.append(preset)
        before = cast("Like", filled.default) if filled.supplied is None else filled.supplied
        filled.supplied = cases((chosen, value), otherwise=before)
        unit = f" {filled.unit}".rstrip()
        wording = f"{filled.name} = {{}}{unit} is used in place of the {{}}{unit} of {preset.name} = {{}}."
        self.warn(chosen & filled.when & (filled != value), wording, as_typed(filled), as_typed(value), preset)

    def _register(self, step: Step) -> Step:
        assert step.name not in self.steps | self.inputs, f"{self.id} has {step.name} twice"
        step.section, fallback = self._section
        if step.source is None and (step.formula is None or all(part.op != "cite" for part in step.formula.walk())):
            step.source = fallback
            assert fallback is not None, f"{self.id}: {step.name} has no source"
        self.steps[step.name] = step
        return step
