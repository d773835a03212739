"""Fire rules for connections: Kersken-Bradley, Klingsch and Witte (1989), and EN 1995-1-2 beside them."""

CALCULATORS = {
    "ec5-fire-connection": "in force",
    "din1052-dowel-load": "withdrawn",
    "dowel-fire-1989": "research",
    "connector-fire-1989": "research",
    "nail-fire-1989": "research",
    "fire-dimensions-1989": "research",
}
GLOSSARY = {
    "clamping bolt": "Klemmbolzen",
    "cover board": "Decklasche",
    "fire resistance class": "Feuerwiderstandsklasse",
    "glued-in plug": "eingeleimte Holzscheibe",
    "joist hanger": "Balkenschuh",
    "keyed beam": "verdübelter Balken",
    "packing block": "Futterholz",
    "paired side members": "Zange",
    "permissible load": "zulässige Belastung",
    "ring connector": "Einlassdübel",
    "screw nail": "Schraubnagel",
    "step joint": "Versatz",
    "toothed plate": "Einpressdübel",
}
