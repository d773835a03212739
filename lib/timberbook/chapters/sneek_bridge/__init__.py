"""The road bridge at Sneek, after Erhardt and Schaffitzel (2008)."""

CALCULATORS = {"glued-in-rods": "research", "thermal-mismatch": "research", "miner-sum": "in force"}
GLOSSARY = {
    "acetylation": "Acetylierung",
    "block gluing": "Blockverklebung",
    "bottom chord": "Untergurt",
    "detail category": "Kerbfall",
    "fatigue": "Ermüdung",
    "glued-in rod": "eingeklebte Gewindestange",
    "king post": "Königsstiel",
    "prestress": "Vorspannung",
    "restraint": "Zwängung",
    "stress range": "Spannungsschwingbreite",
}
