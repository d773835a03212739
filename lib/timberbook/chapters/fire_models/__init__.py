"""A dowel in fire: heat flow and elastic foundation, after Kersken-Bradley, Klingsch and Witte (1989)."""

CALCULATORS = {"dowel-temperature": "research", "dowel-foundation": "research"}
GLOSSARY = {
    "beam on an elastic foundation": "elastisch gebetteter Balken",
    "characteristic length": "charakteristische Länge",
    "foundation modulus": "Bettungsziffer",
    "heat transfer coefficient": "Wärmeübergangskoeffizient",
    "indirect force": "indirekt zu übertragende Kraft",
    "projection": "Überstand",
    "thermal conductivity": "Wärmeleitfähigkeit",
}
