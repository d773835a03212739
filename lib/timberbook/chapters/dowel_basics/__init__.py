"""Dowels, bolts and nails in shear, to EN 1995-1-1."""

CALCULATORS = {"dowel-connection": "in force", "fastener-spacing": "in force"}
GLOSSARY = {
    "bolt": "Bolzen",
    "double shear": "zweischnittig",
    "dowel": "Stabdübel",
    "dowel-type fastener": "stiftförmiges Verbindungsmittel",
    "edge distance": "Randabstand",
    "effective number": "wirksame Anzahl",
    "embedment": "Lochleibung",
    "embedment strength": "Lochleibungsfestigkeit",
    "end distance": "Hirnholzabstand",
    "failure mode": "Versagensmechanismus",
    "laminated veneer lumber (LVL)": "Furnierschichtholz",
    "middle member": "Mittelholz",
    "nail": "Nagel",
    "plastic hinge": "Fließgelenk",
    "rope effect": "Einhängeeffekt, Seilwirkung",
    "shear plane": "Scherfuge",
    "side member": "Seitenholz",
    "single shear": "einschnittig",
    "slip modulus": "Verschiebungsmodul",
    "slotted-in steel plate": "innen liegendes Stahlblech",
    "splitting": "Aufspalten",
    "washer": "Unterlegscheibe",
    "yield moment": "Fließmoment",
}
