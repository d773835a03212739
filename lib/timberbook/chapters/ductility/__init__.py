"""Robustness and the ductility of connections, after Kuhlmann and Brühl (2015)."""

CALCULATORS = {
    "load-slip": "research",
    "ductility-measures": "research",
    "cyclic-protocol": "research",
    "hysteresis": "research",
}
GLOSSARY = {
    "alternative load path": "alternativer Lastpfad",
    "ductility ratio": "Duktilitätsmaß",
    "envelope": "Hüllkurve",
    "half cycle": "Halbzyklus",
    "impairment of strength": "Festigkeitsminderung",
    "initial slip": "Anfangsschlupf",
    "load-slip curve": "Last-Verschiebungskurve",
    "nail plate": "Nagelplatte",
    "progressive collapse": "progressiver Einsturz",
    "robustness": "Robustheit",
    "self-drilling dowel": "selbstbohrender Stabdübel",
    "split ring": "Ringkeildübel",
    "toothed plate": "Scheibendübel mit Zähnen oder Dornen",
    "yield slip": "Fließverschiebung",
}
