"""Takes out of the built pages what the theme loads and the book does not use."""

import base64
import io
import re
import zlib
from itertools import groupby, pairwise
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont
from PIL import Image
from tinycss2 import parse_stylesheet, serialize

# The icons come from a font instead, and only the search page searches.
UNUSED = re.compile(r'<script [^>]*src="[^"]*/(fontawesome|design-tabs|togglebutton)\.js[^>]*></script>')
SEARCH = re.compile(r'<script [^>]*src="[^"]*\b(searchtools|language_data|searchindex)\.js[^>]*></script>')
SHEET = re.compile(r'_static/((?!timberbook)[\w./-]+?)(?:\.used)?\.css(?:\?[\w=]*)?(?=")')
ICONS = "vendor/fontawesome/webfonts/fa-solid-900"


def lighten(site: Path) -> None:
    """Each style sheet gets a sibling with the rules that can apply, and the pages load that. Charts get a palette."""
    static = site / "_static"
    pages = {path: path.read_text(encoding="utf-8") for path in site.rglob("*.html") if static not in path.parents}
    scripts = [path.read_text(encoding="utf-8") for path in static.rglob("*.js") if path.stem != "fontawesome"]
    words = {word for text in [*pages.values(), *scripts] for word in re.findall(r"[\w-]+", text)}
    names = {name for text in pages.values() for name in SHEET.findall(text)}
    sheets = {name: used_rules((static / f"{name}.css").read_text(encoding="utf-8"), words) for name in names}
    font = _icon_font(static / f"{ICONS}.ttf", "".join(sheets.values()))
    for path in site.glob("_images/*.png"):
        Image.open(path).convert("RGB").quantize(64, dither=Image.Dither.NONE).save(path, optimize=True)
    addresses = {}
    for name, rules in sheets.items():
        content = re.sub(rf"src:url\([./]*{ICONS}[^;}}]*", f"src:url({font})", rules).encode()
        (static / f"{name}.used.css").write_bytes(content)
        addresses[name] = f"_static/{name}.used.css?v={zlib.crc32(content):08x}"
    for path, text in pages.items():
        text = SHEET.sub(lambda found: addresses[found[1]], UNUSED.sub("", text))
        path.write_text(text if path == site / "search.html" else SEARCH.sub("", text), encoding="utf-8")


def used_rules(css: str, words: set[str]) -> str:
    """Without the selectors that need a class which is not among `words`. Of the comments, licence notes stay."""
    kept = []
    for rule in parse_stylesheet(css, skip_whitespace=True):
        if rule.type == "qualified-rule":
            selectors = [list(tokens) for comma, tokens in groupby(rule.prelude, lambda one: one == ",") if not comma]
            # What stands in brackets, such as `:not(.a, .b)`, is a single token, and so needs no class.
            used = [one for one in selectors if all(name.value in words for dot, name in pairwise(one) if dot == ".")]
            head = ",".join(serialize(one).strip() for one in used)
            kept += [f"{head}{{{serialize(rule.content)}}}"] * bool(used)
        elif rule.type == "at-rule" and rule.lower_at_keyword in ("media", "supports", "container"):
            inner = used_rules(serialize(rule.content), words)
            kept += [f"@{rule.at_keyword}{serialize(rule.prelude)}{{{inner}}}"] * bool(inner)
        elif rule.type != "comment" or rule.value.startswith("!"):
            kept.append(rule.serialize())
    return "".join(kept)


def _icon_font(path: Path, css: str) -> str:
    """The icons that `css` names, as a data address."""
    cutter = subset.Subsetter(subset.Options(layout_features=[], name_IDs=[0], hinting=False))
    cutter.populate(
        unicodes=[int(code, 16) for code in re.findall(r"\\([ef][0-9a-f]{3})", css)], text=re.sub(r"[ -~]", "", css)
    )
    with TTFont(path, recalcTimestamp=False) as font:
        cutter.subset(font)
        font.flavor = "woff"
        font.save(file := io.BytesIO())
    return f"data:font/woff;base64,{base64.b64encode(file.getvalue()).decode()}"
