"""Converting and strengthening old roofs, after Pock (2008)."""

from .. import Chapter

CHAPTER = Chapter(
    11,
    "research/existing-roofs",
    "New uses for old roofs",
    ("load-balance", "strengthened-strut", "strengthened-strut-ec5"),
    glossary={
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
    },
)
