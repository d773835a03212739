"""Corrosion of metals in air and on wood, after Nürnberger (2008)."""

CALCULATORS = {"corrosivity": "withdrawn", "zinc-life": "research", "metal-loss": "research"}
GLOSSARY = {
    "batch galvanising": "Stückverzinkung",
    "corrosivity category": "Korrosivitätskategorie",
    "crevice corrosion": "Spaltkorrosion",
    "de-icing salt": "Tausalz",
    "dezincification": "Entzinkung",
    "galvanic corrosion": "Kontaktkorrosion",
    "pitting": "Lochkorrosion",
    "stainless steel": "nichtrostender Stahl",
    "stress corrosion cracking": "Spannungsrisskorrosion",
}
