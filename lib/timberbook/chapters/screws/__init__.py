"""Screws in tension and in shear, to EN 1995-1-1."""

CALCULATORS = {"screw-axial": "in force", "screw-lateral": "in force"}
GLOSSARY = {
    "core diameter": "Kerndurchmesser",
    "effective diameter": "wirksamer Durchmesser",
    "European Technical Assessment": "Europäische Technische Bewertung",
    "fully threaded screw": "Vollgewindeschraube",
    "head pull-through": "Kopfdurchziehen",
    "partly threaded screw": "Teilgewindeschraube",
    "predrilling": "Vorbohren",
    "rope effect": "Einhängeeffekt, Seilwirkung",
    "self-tapping screw": "selbstbohrende Schraube",
    "shank": "Schaft",
    "thread": "Gewinde",
    "withdrawal": "Herausziehen",
}
