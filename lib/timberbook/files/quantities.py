"""The quantities a column may hold, and how a heading names them and their units."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

GRAVITY = 9.80665  # m/s²
POUND = 0.45359237 * GRAVITY / 1000  # kN


@dataclass(frozen=True)
class Measured:
    """`units` gives the factor to the first of them. `words` matches within a word, `symbols` a whole name."""

    label: str
    units: Mapping[str, float]
    words: str
    symbols: str

    @property
    def unit(self) -> str:
        return next(iter(self.units))


# The key starts the names of the inputs that settle a doubt: slip_column, slip_unit.
QUANTITIES = {
    "slip": Measured(
        "slip",
        {"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "µm": 0.001},
        r"^slip|^disp(l|$)|^deform|^deflec|^elong|^extens|^stroke|^travel|verschieb|verform|^schlupf|^weg|weg$",
        "u|s|w|δ|delta",
    ),
    "force": Measured(
        "force",
        {"kN": 1, "N": 0.001, "daN": 0.01, "MN": 1000, "kgf": GRAVITY / 1000, "lbf": POUND, "kip": 1000 * POUND},
        r"^forc|^load|kraft|kraef|kräf|^last(en)?$|[^a]last$|^belast",
        "f|p",
    ),
    "time": Measured("time", {"s": 1, "ms": 0.001, "min": 60}, r"^time|^zeit|zeit$", "t"),
    "accel": Measured(
        "acceleration",
        {"m/s²": 1, "g": GRAVITY, "cm/s²": 0.01, "mm/s²": 0.001, "in/s²": 0.0254, "ft/s²": 0.3048},
        r"^acc(e|$)|beschl",
        "a|ag",
    ),
}
ANGLE = re.compile(r"^angle|^rotat|^gamma|^theta|^phi$|winkel|drehung")
NOT_A_VALUE = re.compile(
    r"^(rate|speed|step|steps|stage|cycle|cycles|case|no|nr|number|index|id)$|geschw|stufe|schritt"
)
SPELLINGS = {
    "inch": "in", "inches": "in", "in.": "in", "um": "µm", "μm": "µm", "lb": "lbf", "lbs": "lbf", "kips": "kip",
    "kp": "kgf", "sec": "s", "secs": "s", "sek": "s", "second": "s", "seconds": "s", "gal": "cm/s²", "newton": "N",
    "newtons": "N", "kilonewton": "kN", "kilonewtons": "kN", "millimetre": "mm", "millimetres": "mm",
    "millimeter": "mm", "millimeters": "mm", "metre": "m", "metres": "m", "meter": "m", "meters": "m",
    "micron": "µm", "microns": "µm",
}  # fmt: skip
# Units that no wanted quantity has. They must be recognised even without brackets, so that they are refused.
FOREIGN = (
    "rad", "mrad", "deg", "°", "%", "kNm", "Nm", "Nmm", "MPa", "kg", "tf", "mV", "mm/s", "mm/min",
    "m/s", "cm/s", "kN/s", "N/s", "°C",
)  # fmt: skip
KNOWN = {
    **{unit.lower(): unit for unit in FOREIGN},
    **{unit.lower(): unit for quantity in QUANTITIES.values() for unit in quantity.units},
    **SPELLINGS,
}
BRACKETS = re.compile(r"[\[({<]([^\])}>]*)[\])}>]")
# A factor or a prefix that stands apart from the unit it changes, or a unit per length: a strain, a stiffness.
SCALED = re.compile(
    r"(?<!\w)([x×*] ?(10+|1e[-+]?\d)|10 ?(\^|\*\*) ?[-−+]?\d|1/10+\b|0[.,]0*1 ?mm$|(micro|mikro|milli)[ -]met"
    r"|[mµμ]m/m\b|(?-i:k?N|[mcµμ]m|in|lbf?|kips?)/(mm|cm|m|in)\b).*",
    re.IGNORECASE,
)


def known_unit(text: str) -> str | None:
    """The usual spelling of a unit, or None."""
    text = re.sub(r"^in\s+(?=\S)|\s", "", unicodedata.normalize("NFKC", text).strip("[](){}<> "))
    if text in ("mN", "mn"):  # not MN
        return "mN"
    text = re.sub(r"/se[ck]", "/s", text.lower())
    return KNOWN.get(re.sub(r"(/s(\^?2|\*\*2|/s)|[·*.]?s\^?[-−]2|_?s2)$", "/s²", text))


def name_and_unit(heading: str) -> tuple[str, str]:
    """Split `F [kN]`, `F (kN)`, `F in kN`, `F/kN` or `F_kN`. What stands in brackets is a unit, known or not."""
    heading = unicodedata.normalize("NFKC", re.sub(r"10(?=[⁻¹²³⁴⁶])", "10^", heading)).strip()
    inside = [text.strip() for text in BRACKETS.findall(heading)]
    bare = BRACKETS.sub(" ", heading).strip()
    if scaled := SCALED.search(" ".join(BRACKETS.sub(r" \1 ", heading).split())):
        return SCALED.sub("", bare).strip(), scaled[0]
    if unit := next(filter(None, map(known_unit, reversed(inside))), None):
        return bare, unit
    for gap in list(re.finditer(r"\s+in\s+|_in_|[\s_/,:.-]+|(?<=[a-z]{4})(?=k?N$)", bare))[-4:]:
        if gap.start() and (unit := known_unit(bare[gap.end() :])):
            return bare[: gap.start()], unit
    return bare, next((text for text in reversed(inside) if text.strip("-–")), "")


def named_quantity(name: str) -> str:
    """The key of the quantity that a name stands for, "angle", or nothing. In `load point slip` the last counts."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", name).lower())
    if any(map(NOT_A_VALUE.search, words)):
        return ""
    if any(map(ANGLE.search, words)):
        return "angle"
    if place := next((at for at, word in enumerate(words) if at and word in ("at", "of", "bei", "am")), None):
        words = words[:place]
    for word in reversed(words):
        for key, quantity in QUANTITIES.items():
            if re.search(quantity.words, word):
                return key
    symbol = name.strip().lower()
    return next(
        (key for key, one in QUANTITIES.items() if re.fullmatch(rf"({one.symbols})(\s?\d+|_\w{{1,4}})?", symbol)), ""
    )
