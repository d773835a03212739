"""The behaviour factor of a frame with ductile column bases, after Kuhlmann and Brühl (2015)."""

CALCULATORS = {"portal-frame": "research", "behaviour-factor": "research", "time-history": "research"}
GLOSSARY = {
    "column base": "Stützenfuß",
    "equivalent static force": "statische Ersatzkraft",
    "period": "Eigenschwingdauer",
    "peak ground acceleration": "maximale Bodenbeschleunigung",
    "rotational spring": "Drehfeder",
    "single-mass oscillator": "Einmassenschwinger",
    "time history": "Zeitverlauf",
}
