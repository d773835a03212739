"""Protecting timber by design, after Radovic (2008)."""

CALCULATORS = {"use-class-check": "research", "moisture-movement": "research"}
GLOSSARY = {
    "airtightness": "Luftdichtheit",
    "coloured heartwood": "Farbkernholz",
    "equilibrium moisture content": "Gleichgewichtsfeuchte",
    "fibre saturation": "Fasersättigung",
    "kiln-dried": "technisch getrocknet",
    "protection by design": "baulicher Holzschutz",
    "roof overhang": "Dachüberstand",
    "shrinkage and swelling": "Schwinden und Quellen",
    "splash zone": "Spritzwasserbereich",
    "use class": "Gebrauchsklasse",
}
