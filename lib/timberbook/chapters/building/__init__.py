"""One small house, designed from the loads down with the calculators of the other Foundations."""

CALCULATORS: dict[str, str] = {}
GLOSSARY = {
    "bracing": "Aussteifung",
    "king-post truss": "einfaches Hängewerk",
    "load path": "Lastabtrag",
    "main beam": "Unterzug",
    "rafter": "Sparren",
    "ridge beam": "Firstpfette",
    "self-weight": "Eigengewicht",
    "tributary width": "Lasteinzugsbreite",
}
