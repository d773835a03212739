"""Racking tests on walls of stacked timber elements, after Schädle (2008)."""

CALCULATORS = {"racking-test": "research", "wall-test-protocol": "research", "equivalent-damping": "research"}
GLOSSARY = {
    "bed joint": "Lagerfuge",
    "dovetail": "Schwalbenschwanz",
    "element wall": "Wand in Einzelelement-Bauweise",
    "equivalent viscous damping": "äquivalentes Dämpfungsmaß",
    "running bond": "Läuferverband",
    "tie stud": "Zugstütze",
    "top load": "Auflast",
}
