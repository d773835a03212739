"""The BSB connection, after Blaß (2012)."""

CALCULATORS = {"bsb-connection": "research", "bsb-tests": "research", "characteristic-value": "in force"}
GLOSSARY = {
    "behaviour factor": "Verhaltensbeiwert",
    "bracing": "Aussteifung",
    "ductility class": "Duktilitätsklasse",
    "expert opinion": "gutachtliche Stellungnahme",
    "fractile": "Quantil",
    "net section": "Nettoquerschnitt",
    "side member": "Seitenholz",
    "slotted-in steel plate": "innen liegendes Stahlblech",
    "technical approval": "allgemeine bauaufsichtliche Zulassung",
}
