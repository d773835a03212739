"""Dowel joints with glued-on panels, after Werner (1995) as reported by the IaFB."""

CALCULATORS = {"reinforced-connection": "research", "limit-analysis": "research"}
GLOSSARY = {
    "beech plywood": "Baufurniersperrholz aus Buche",
    "densified veneer wood": "Kunstharzpressholz, Pressfurniersperrholz",
    "glue line": "Klebefuge",
    "limit analysis": "Traglastberechnung",
    "reinforcement": "Verstärkung",
    "system factor": "Systemfaktor",
    "wood-based panel": "Holzwerkstoffplatte",
}
