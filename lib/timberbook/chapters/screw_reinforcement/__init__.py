"""Fully threaded screws as reinforcement, after Trautz and Koj (2008)."""

CALCULATORS = {
    "screw-truss": "research",
    "steel-lamella-beam": "research",
    "screwed-splice": "research",
    "screwed-frame-corner": "research",
}
GLOSSARY = {
    "anchorage length": "Verankerungslänge",
    "cover piece": "Lasche",
    "frame corner": "Rahmenecke",
    "fully threaded screw": "Vollgewindeschraube",
    "mitre": "Gehrung",
    "shear modulus": "Schubmodul",
    "steel strip": "Stahllamelle",
    "strut-and-tie model": "Stabwerkmodell",
    "truss analogy": "Fachwerkanalogie",
}
