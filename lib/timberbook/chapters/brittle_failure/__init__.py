"""Splitting, block shear and the whole joint, to EN 1995-1-1 and EN 1993-1-8."""

CALCULATORS = {"tension-joint": "in force", "splitting": "in force", "fastener-group": "in force"}
GLOSSARY = {
    "bearing (of a steel plate)": "Lochleibung im Stahlblech",
    "block shear": "Blockscherversagen",
    "block tearing": "Blockversagen des Stahlblechs",
    "brittle failure": "sprödes Versagen",
    "compliance": "Nachgiebigkeit",
    "ductile": "duktil",
    "fracture energy": "Bruchenergie",
    "joint loaded across the grain": "Queranschluss",
    "nail plate": "Nagelplatte",
    "net section": "Nettoquerschnitt",
    "overstrength": "Überfestigkeit",
    "plug shear": "Blockscherversagen über einen Teil der Holzdicke",
    "polar moment": "polares Trägheitsmoment",
    "splitting": "Aufspalten",
    "tie": "Zugstab",
}
