"""Beams: bending, shear, bearing, deflection, notches and floor vibration, to EN 1995-1-1."""

CALCULATORS = dict.fromkeys(("beam-check", "section-check", "notched-beam", "floor-vibration"), "in force")
GLOSSARY = {
    "bearing": "Auflagerpressung",
    "biaxial bending": "Doppelbiegung",
    "compression across the grain": "Querdruck",
    "crack factor": "Rissfaktor",
    "critical moment": "Kippmoment",
    "damping ratio": "Dämpfungsgrad",
    "deflection": "Durchbiegung",
    "fork support": "Gabellager",
    "fundamental frequency": "erste Eigenfrequenz",
    "joist": "Deckenbalken",
    "lateral-torsional buckling": "Biegedrillknicken, Kippen",
    "neutral axis": "Nulllinie",
    "notch": "Ausklinkung",
    "precamber": "Überhöhung",
    "purlin": "Pfette",
    "second moment of area": "Flächenträgheitsmoment",
    "section modulus": "Widerstandsmoment",
    "shear deformation": "Schubverformung",
    "shear force": "Querkraft",
    "span": "Stützweite",
    "torsion constant": "Torsionsträgheitsmoment",
    "utilisation": "Ausnutzungsgrad",
    "virtual work": "virtuelle Arbeit",
}
