"""Capacity design and material scatter, after Kuhlmann and Brühl (2015)."""

CALCULATORS = {"overstrength": "research", "beam-line": "research", "stiffness-scatter": "research"}
GLOSSARY = {
    "capacity design": "Kapazitätsbemessung",
    "coefficient of variation": "Variationskoeffizient",
    "end rotation": "Trägerendrotation",
    "lamella": "Lamelle",
    "overstrength": "Überfestigkeit",
    "rotation capacity": "Rotationskapazität",
    "scatter": "Streuung",
}
