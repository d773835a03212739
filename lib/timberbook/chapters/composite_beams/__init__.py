"""Beams whose parts slip, and cross-laminated timber, by the γ-method of EN 1995-1-1."""

CALCULATORS = {"jointed-beam": "in force", "clt-strip": "in force"}
GLOSSARY = {
    "cross layer": "Querlage",
    "cross-laminated timber (CLT)": "Brettsperrholz",
    "effective bending stiffness": "wirksame Biegesteifigkeit",
    "mechanically jointed beam": "nachgiebig verbundener Biegeträger",
    "rolling shear": "Rollschub",
    "shear flow": "Schubfluss",
    "slip": "Verschiebung",
    "timber-concrete composite": "Holz-Beton-Verbund",
    "γ-method": "γ-Verfahren",
}
