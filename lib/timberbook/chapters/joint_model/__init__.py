"""The component model of a ductile moment joint, after Kuhlmann and Brühl (2015)."""

CALCULATORS = {"trilinear-dowel": "research", "moment-rotation": "research"}
GLOSSARY = {
    "component method": "Komponentenmethode",
    "compression zone": "Druckzone",
    "initial stiffness": "Anfangssteifigkeit",
    "lever arm": "innerer Hebelarm",
    "moment-rotation curve": "Momenten-Rotationsbeziehung",
    "splice": "Stoß",
    "tension zone": "Zugzone",
}
