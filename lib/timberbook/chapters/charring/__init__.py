"""Charring of timber and steel at high temperature, after Kersken-Bradley, Klingsch and Witte (1989)."""

CALCULATORS = {
    "ec5-reduced-section": "in force",
    "charring-rates": "research",
    "natural-fire-charring": "research",
    "steel-in-fire": "research",
}
GLOSSARY = {
    "char depth": "Abbrandtiefe",
    "charring rate": "Abbrandgeschwindigkeit",
    "equivalent time of fire exposure": "äquivalente Branddauer",
    "fire load": "Brandlast",
    "natural fire": "natürlicher Brand",
    "opening factor": "Öffnungsfaktor",
    "residual section": "Restquerschnitt",
    "standard fire curve": "Einheitstemperaturkurve",
}
