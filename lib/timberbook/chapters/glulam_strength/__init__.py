"""The bending strength of glulam, after Frese (2008)."""

CALCULATORS = {"glulam-bending-strength": "research", "lamella-requirements": "research"}
GLOSSARY = {
    "board": "Brett",
    "combined lay-up": "kombinierter Aufbau",
    "finger joint": "Keilzinkenverbindung",
    "homogeneous lay-up": "homogener Aufbau",
    "knot area ratio": "Astflächenverhältnis",
    "machine grading": "maschinelle Sortierung",
    "outer lamella": "Randlamelle",
    "size factor (depth factor)": "Höhenbeiwert",
    "visual grading": "visuelle Sortierung",
    "yield of a grading method": "Ausbeute",
}
