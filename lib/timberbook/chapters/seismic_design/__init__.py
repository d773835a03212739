"""Timber buildings under earthquake to DIN 4149, after Walter (2008)."""

CALCULATORS = {
    "response-spectrum": "withdrawn",
    "wind-or-earthquake": "withdrawn",
    "wall-deflection": "research",
    "storey-forces": "withdrawn",
    "wall-distribution": "withdrawn",
    "hall-column": "withdrawn",
}
GLOSSARY = {
    "base shear": "Gesamterdbebenkraft",
    "centre of mass": "Massenmittelpunkt",
    "centre of resistance": "Tragfähigkeitsmittelpunkt",
    "equivalent bending stiffness": "Ersatzbiegesteifigkeit",
    "floor diaphragm": "Deckenscheibe",
    "hold-down": "Zuganker",
    "importance factor": "Bedeutungsbeiwert",
    "period": "Schwingdauer",
    "response spectrum": "Antwortspektrum",
    "subsoil": "Untergrundverhältnisse",
}
