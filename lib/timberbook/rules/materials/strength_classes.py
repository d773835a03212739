"""Strength classes of solid timber and glulam."""

from collections.abc import Mapping
from typing import Unpack

from ...engine import Calculator, Like, Source, Step, Term, cases, cite, let, load_rows, lookup, minimum
from ...engine.calculator import StepOptions
from ..standards import EC5

CLASSES = load_rows(__file__, "strength-classes.csv")
CURRENT = {str(row["class"]): row for row in CLASSES.where(status="current")}
PROPERTIES = {
    "f_m_k": "Bending strength",
    "f_t_0_k": "Tensile strength along the grain",
    "f_t_90_k": "Tensile strength across the grain",
    "f_c_0_k": "Compressive strength along the grain",
    "f_c_90_k": "Compressive strength across the grain",
    "f_v_k": "Shear strength",
    "E_0_mean": "Mean modulus along the grain",
    "E_0_05": "5 % modulus along the grain",
    "E_90_mean": "Mean modulus across the grain",
    "G_mean": "Mean shear modulus",
    "G_05": "5 % shear modulus",
    "rho_k": "Characteristic density",
    "rho_mean": "Mean density",
}
EN_338, EN_14080 = Source("EN 338:2016"), Source("EN 14080:2013")
GERMAN_ANNEX = Source("DIN EN 1995-1-1/NA")


def wood_of(strength_class: str) -> str:
    return "hardwood" if strength_class.startswith("D") else "softwood"


class Timber:
    """Declares an input that names a class. `timber["f_m_k"]` is a property, which gets its line at first use.

    `suffix` tells a second timber from the first: "_head" gives `strength_class_head` and `rho_k_head`.
    """

    def __init__(
        self, c: Calculator, default: str = "C24", *, suffix: str = "", label: str = "Strength class", when: Like = True
    ) -> None:
        self.c, self.suffix = c, suffix
        self.name = c.choice(
            f"strength_class{suffix}", label, default, list(CURRENT), de="Festigkeitsklasse", when=when
        )
        self.glulam = let(self.name.among(*(name for name in CURRENT if name.startswith("GL"))))
        self.hardwood = let(self.name.among(*(name for name in CURRENT if wood_of(name) == "hardwood")))
        self.wood = let(cases((self.hardwood, "hardwood"), otherwise="softwood"))
        self._dense = let(self.name.among(*(name for name, row in CURRENT.items() if row.number("rho_k") > 700)))

    def __getitem__(self, name: str) -> Step:
        return self.c.steps[name + self.suffix] if name + self.suffix in self.c.steps else self.lines(name)[0]

    def lines(self, *names: str, **options: Unpack[StepOptions]) -> list[Step]:
        """Adds the lines of these properties here, where their place or a `when=` matters."""
        options.setdefault("when", self.name.when)
        whose = f", {self.suffix[1:]}" if self.suffix else ""
        units = {name: "kg/m3" if name.startswith("rho") else "N/mm2" for name in names}
        return [
            self.c.step(name + self.suffix, PROPERTIES[name] + whose, unit, self._tabulated(name), **options)
            for name, unit in units.items()
        ]

    def size_factor(self, depth: Term) -> Term:
        """k_h, for the depth in bending or the greater side in tension."""
        solid = cases(
            (self._dense, cite(1, EC5("3.2(3), rho_k above 700 kg/m3"))),
            (depth < 150, cite(minimum((150 / depth) ** 0.2, 1.3), EC5("eq. (3.1)"))),
            otherwise=cite(1, EC5("3.2(3)")),
        )
        glulam = cases((depth < 600, minimum((600 / depth) ** 0.1, 1.1)), otherwise=1)
        return cases((self.glulam, cite(glulam, EC5("eq. (3.2)"))), otherwise=solid)

    def _tabulated(self, name: str) -> Term:
        def column(*, glulam: bool) -> Term:
            return lookup(
                self.name, {one: row.number(name) for one, row in CURRENT.items() if one.startswith("GL") == glulam}
            )

        solid = GERMAN_ANNEX("2/3 G_mean") if name == "G_05" else EN_338
        return cases((self.glulam, cite(column(glulam=True), EN_14080)), otherwise=cite(column(glulam=False), solid))


def declare_class(
    c: Calculator,
    columns: Mapping[str, str],
    suffix: str = "",
    *,
    kinds: tuple[str, ...] = ("C", "D", "GL"),
    when: Like = True,
) -> None:
    """Declares an optional `strength_class` that fills other inputs: `columns` gives the column for each, or "wood".

    `kinds` are the first letters of the classes on offer.
    """
    rows = {name: row.plus(wood=wood_of(name)) for name, row in CURRENT.items() if name.startswith(kinds)}
    options = {name: {filled: row[column] for filled, column in columns.items()} for name, row in rows.items()}
    c.preset(f"strength_class{suffix}", "Strength class", options, de="Festigkeitsklasse", when=when)
