"""One roof designed twice, after Blaß and Eberhart (2008)."""

CALCULATORS = {
    "tapered-beam": "withdrawn",
    "truss-analysis": "research",
    "clt-diagonal": "withdrawn",
    "truss-chords": "withdrawn",
    "truss-screws": "research",
}
GLOSSARY = {
    "apex": "First",
    "bottom chord": "Untergurt",
    "cross layer": "Querlage",
    "cross-laminated timber (CLT)": "Brettsperrholz",
    "double-tapered beam": "Satteldachträger",
    "fork support": "Gabellager",
    "lateral-torsional buckling": "Kippen",
    "rolling shear": "Rollschub",
    "sawn edge": "angeschnittener Rand",
    "threaded rod": "Gewindestange",
    "top chord": "Obergurt",
    "truss": "Fachwerkträger",
    "web member": "Füllstab",
    "withdrawal": "Herausziehen",
}
