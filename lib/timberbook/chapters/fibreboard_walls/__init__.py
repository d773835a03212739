"""Wood-fibre insulation boards as racking sheathing, after Gebhardt (2008)."""

CALCULATORS = {
    "fibreboard-properties": "research",
    "fibreboard-joint": "research",
    "wall-capacity": "withdrawn",
    "wall-stiffness": "withdrawn",
}
GLOSSARY = {
    "counter batten": "Konterlatte",
    "pull-through of a staple's crown": "Rückendurchziehen",
    "render carrier board": "Wärmedämmverbundplatte (WDVP)",
    "rib": "Rippe",
    "shear flow": "Schubfluss",
    "sheathing": "Beplankung",
    "sill": "Fußrippe, Schwelle",
    "underlay board": "Unterdeckplatte (UDP)",
    "wall panel": "Wandtafel",
    "wide-crown staple": "Breitrückenklammer",
    "wood-fibre insulation board": "Holzfaserdämmplatte (HFDP)",
}
