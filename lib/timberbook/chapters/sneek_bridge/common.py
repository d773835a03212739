"""What the three calculators share."""

from ...engine import Source

PAPER = Source("Erhardt and Schaffitzel (2008)")
GAMMA_M = 1.3  # on the bond
NOT_THE_BRIDGE = "Added in this handbook: no result describes the real bridge."
