"""What `tension-joint` and `fastener-group` share: a rectangle of fasteners, centred on the depth of a member."""

from ...engine import GEOMETRY, Calculator, Like, Number, Step, Term, cases, let, words
from ...engine.pictures import Marks, dimension


class Layout:
    """Declares the inputs. `X` and `Z` are half the length and depth of the rectangle."""

    def __init__(self, c: Calculator, *, h: int, n: int, n_rows: int, a_1: int, a_2: int, a_3_t: int) -> None:
        self.c = c
        self.h = c.number("h", "Depth of the timber", "mm", h, (40, 2000), de="Querschnittshöhe")
        self.n = c.number("n", "Fasteners in each row", "", n, (1, 20), whole=True, de="Anzahl hintereinander")
        self.n_rows = c.number("n_rows", "Rows", "", n_rows, (1, 20), whole=True, de="Anzahl der Reihen")
        self.long, self.deep = self.n > 1, self.n_rows > 1
        self.a_1 = c.number(
            "a_1", "Spacing along the grain", "mm", a_1, (10, 400), de="Abstand in Faserrichtung", when=self.long
        )
        self.a_2 = c.number("a_2", "Spacing of the rows", "mm", a_2, (10, 400), de="Reihenabstand", when=self.deep)
        self.a_3_t = c.number("a_3_t", "Distance to the end", "mm", a_3_t, (20, 600), de="Hirnholzabstand")
        self.X = let(cases((self.long, (self.n - 1) * self.a_1 / 2), otherwise=0))
        self.Z = let(cases((self.deep, (self.n_rows - 1) * self.a_2 / 2), otherwise=0))

    def edge_distance(self) -> Step:
        a_4 = cases((self.deep, (self.h - (self.n_rows - 1) * self.a_2) / 2), otherwise=self.h / 2)
        return self.c.step("a_4", "Distance to the edge", "mm", a_4, source=GEOMETRY)

    def refuse_overlap(self, hole: Term, widest: Term) -> None:
        """`hole` is the diameter in the timber, and `widest` that in any part."""
        c = self.c
        for applies, spacing in ((self.long, self.a_1), (self.deep, self.a_2)):
            c.refuse(applies & (spacing <= widest), spacing, "must exceed {} mm, or the holes overlap", widest)
        outside = "must exceed {} mm, or the holes break through the {}"
        c.refuse(c["a_4"] <= hole / 2, self.h, outside, 2 * self.Z + hole, "edges")
        c.refuse(self.a_3_t <= hole / 2, self.a_3_t, outside, hole / 2, "end")

    def check_spacing(self, a_1: Term, a_2: Term, a_3_t: Term, a_4: Term) -> None:
        """Adds `spacing_ok`, given the least distances, and a warning for each that is not kept."""
        spacings = [(self.a_1, a_1, self.long), (self.a_2, a_2, self.deep)]
        check_distances(
            self.c,
            ("spacing_ok", "Timber distances kept"),
            [*spacings, (self.a_3_t, a_3_t, True), (self.c.steps["a_4"], a_4, True)],
            "{} = {} mm is less than the {} mm required: the timber may split before the capacity is reached.",
        )

    def measures(self, end: Like) -> Marks:
        """The dimension lines of a plan whose member lies to the left of x = `end`, with its axis on y = 0."""
        first, top = let(end - self.a_3_t), let(self.h / 2)
        row = words("{} × {}", self.n - 1, self.a_1)
        return [
            dimension((first - 2 * self.X, top), (first, top), row, 9, when=self.long),
            dimension((first, top), (end, top), words("{}", self.a_3_t), 9),
        ]


def check_distances(
    c: Calculator, step: tuple[str, str], distances: list[tuple[Number | Step, Term, Like]], warning: str
) -> None:
    """Each entry is a distance, its least value, and when it exists. `warning` takes the name and the two values."""
    (distance, least, _), *others = reversed(distances)
    enough = distance >= least
    for distance, least, exists in others:
        both = (distance >= least) & enough
        enough = cases((exists, both), otherwise=enough)
    c.check(*step, enough)
    for distance, least, exists in distances:
        c.warn((distance < least) & exists, warning, distance.name, distance, least)


def declare_thickness(c: Calculator, member: int, default: int, when: Term) -> Number:
    label, german, most = {1: ("Each side piece", "Seitenholzdicke", 300), 2: ("Middle piece", "Mittelholzdicke", 600)}[
        member
    ]
    return c.number(f"t_{member}", label, "mm", default, (10, most), de=german, when=when)


def declare_timber_factor(c: Calculator) -> Number:
    label, german = "Partial factor of the member", "Teilsicherheitsbeiwert des Holzes"
    return c.number("gamma_M_timber", label, "", 1.3, (1.0, 1.5), de=german, help="Glulam may take 1.25.")
