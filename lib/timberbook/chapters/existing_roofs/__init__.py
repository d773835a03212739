"""Converting and strengthening old roofs, after Pock (2008)."""

CALCULATORS = {"load-balance": "research", "strengthened-strut": "withdrawn", "strengthened-strut-ec5": "in force"}
GLOSSARY = {
    "permissible stress": "zulässige Spannung",
    "buckling number": "Knickzahl",
    "built-up member": "zusammengesetzter Stab",
    "existing structure": "Bestand",
    "initial bow": "Vorkrümmung",
    "purlin": "Pfette",
    "queen-post truss": "doppeltes Hängewerk",
    "shear flow": "Schubfluss",
    "strut": "Strebe",
    "substitute shear force": "ideelle Querkraft",
    "tie beam": "Bundtram",
}
