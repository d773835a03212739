"""Ties, struts and columns, cold and in fire, to EN 1995."""

CALCULATORS = dict.fromkeys(("column-check", "tie-check", "compression-at-angle", "column-in-fire"), "in force")
GLOSSARY = {
    "buckling": "Knicken",
    "buckling factor": "Knickbeiwert",
    "buckling length": "Knicklänge",
    "column": "Stütze",
    "compression at an angle to the grain": "Druck unter einem Winkel zur Faser",
    "initial bow": "Vorkrümmung",
    "net section": "Nettoquerschnitt",
    "radius of gyration": "Trägheitsradius",
    "relative slenderness": "bezogener Schlankheitsgrad",
    "slenderness": "Schlankheitsgrad",
    "step joint": "Versatz",
    "strut": "Druckstab",
    "tie": "Zugstab",
}
