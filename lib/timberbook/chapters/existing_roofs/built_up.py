"""What both strut calculators share: an old core (part 2) between two new side members (part 1)."""

from ...engine import ADDED, GEOMETRY, Calculator, Source, Term, maximum, minimum, sin, sqrt, term
from ...rules.fasteners import screw_slip
from ...rules.members import gamma_method

POCK = Source("Pock (2008)")
EXAMPLE = POCK("Kreinerhof example")
MOST_SLENDER = 175
FEWEST_SCREWS = 4  # per joint; our own limit


def shear_reduction(lambda_ef: Term) -> Term:
    """r: a stocky strut gets half the substitute shear force of a slender one."""
    return minimum(1, maximum(0.5, lambda_ef / 60))


class Strut:
    """Declares the inputs and steps of the section on a calculator, and keeps those that its checks need."""

    def __init__(self, c: Calculator) -> None:
        self.l = c.number("l", "Buckling length", "m", 5.0, (1, 10), de="Knicklänge")
        self.b_1 = c.number("b_1", "Side member, width", "mm", 100, (30, 240), de="Breite der Verstärkung")
        self.h_1 = c.number("h_1", "Side member, depth", "mm", 320, (80, 600), de="Höhe der Verstärkung")
        self.s = c.number(
            "s",
            "Joint length per screw",
            "mm",
            250,
            (40, 1000),
            de="Verbindungsmittelabstand",
            help="In one joint. A crossed pair every 500 mm is s = 250.",
        )
        c.group("Old strut and stiffness")
        self.b_2 = c.number("b_2", "Core, width", "mm", 160, (60, 400), de="Breite des Bestands")
        self.h_2 = c.number("h_2", "Core, depth", "mm", 220, (80, 600), de="Höhe des Bestands")
        self.E_1 = c.number("E_1", "Modulus, side members", "N/mm2", 12000, (6000, 16000), de="Elastizitätsmodul")
        self.E_2 = c.number("E_2", "Modulus, core", "N/mm2", 10000, (6000, 16000), de="Elastizitätsmodul")
        c.group("Screws")
        self.d = c.number("d", "Diameter", "mm", 8.2, (5, 14), de="Schraubendurchmesser")
        self.s_g = c.number("s_g", "Thread in each part", "mm", 135, (40, 400), de="Gewindelänge")
        self.c_ax = screw_slip.slip_coefficient(c)
        self.alpha = c.number(
            "alpha", "Angle to the strut", "°", 45, (30, 60), limits=(None, 90), de="Einschraubwinkel"
        )
        self._stiffness(c)
        self._limits(c)

    def _stiffness(self, c: Calculator) -> None:
        b_1, h_1, b_2, h_2, E_1 = self.b_1, self.h_1, self.b_2, self.h_2, self.E_1
        c.section("One screw", EXAMPLE)
        K_ax = c.step(
            "K_ax", "Slip modulus of one thread", "N/mm", screw_slip.axial_slip_modulus(self.c_ax, self.d, self.s_g)
        )
        K_u = c.step(
            "K_u",
            "Slip modulus along the joint, ultimate limit state",
            "N/mm",
            screw_slip.along_joint(term(2) / 3 * screw_slip.two_threads(K_ax), self.alpha),
        )

        c.section("Built-up section", EXAMPLE)
        L = c.step("L", "Length", "mm", 1000 * self.l, source=GEOMETRY)
        self.n_2 = n_2 = c.step("n_2", "Modular ratio", "", self.E_2 / E_1)
        self.A_1 = A_1 = c.step("A_1", "Area of a side member", "mm2", b_1 * h_1, source=GEOMETRY)
        self.a_1 = a_1 = c.step("a_1", "Side member: distance from the axis", "mm", (b_1 + b_2) / 2, source=GEOMETRY)
        self.A_ef = A_ef = c.step("A_ef", "Effective area", "mm2", 2 * A_1 + n_2 * b_2 * h_2)
        k_1 = c.step("k_1", "Flexibility of the joint", "", gamma_method.flexibility(E_1, A_1, self.s, K_u, L))
        self.gamma_1 = c.step("gamma_1", "Share of composite action", "", gamma_method.gamma_factor(k_1))
        self.I_ef = c.step(
            "I_ef",
            "Effective second moment",
            "mm4",
            2 * h_1 * b_1**3 / 12 + n_2 * h_2 * b_2**3 / 12 + 2 * self.gamma_1 * A_1 * a_1**2,
        )
        I_y = c.step(
            "I_y",
            "Second moment about the other axis",
            "mm4",
            2 * b_1 * h_1**3 / 12 + n_2 * b_2 * h_2**3 / 12,
            source=GEOMETRY,
        )
        self.lambda_ef = c.step("lambda_ef", "Slenderness, with slip", "", L / sqrt(self.I_ef / A_ef))
        self.lambda_y = c.step("lambda_y", "Slenderness, other axis", "", L / sqrt(I_y / A_ef), source=GEOMETRY)
        self.lambda_max = c.step(
            "lambda_max", "Governing slenderness", "", maximum(self.lambda_ef, self.lambda_y), source=ADDED
        )

    def _limits(self, c: Calculator) -> None:
        c.refuse(self.alpha >= 90, self.alpha, "must be less than 90°, or the screw takes no axial force")
        c.warn(
            self.lambda_max > MOST_SLENDER,
            f"The slenderness of {{}} is above {MOST_SLENDER}, too slender for this method.",
            self.lambda_max,
        )
        reach = self.s_g * sin(self.alpha)
        c.warn(
            reach > minimum(self.b_1, self.b_2),
            "The thread reaches {:3} mm from the joint and does not fit into the narrower part.",
            reach,
        )
        c.warn(
            self.s > 1000 * self.l / FEWEST_SCREWS,
            f"A joint has fewer than {FEWEST_SCREWS} screws. The γ-method spreads them evenly, and does not hold for so few.",
        )
        c.unchecked("bending", "creep", "load locked into the old strut", "the end joints", "screw spacings")
