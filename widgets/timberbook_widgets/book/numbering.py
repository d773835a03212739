"""Numbers a chapter's figures, tables and equations, and fills in the links that refer to them.

The numbers are written into the text before it is executed, so a notebook keeps them however often a cell is run.
Anchors come from a label or from the content, never from the number, so that they outlast an insertion.
"""

import ast
import posixpath
import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cache

from myst_parser.mdit_to_docutils.base import default_slugify

from timberbook import registry
from timberbook.chapters import pages

from .source import CELL, Edit, edited, span, with_code

KINDS = {"picture": "Figure", "table": "Table", "show": "Equation"}
PIECE = re.compile(
    CELL.pattern
    + r"|^(?P<level>#{1,3}) (?P<heading>.*)"
    + r"|^\$\$\n(?P<maths>(?:.*\n)*?)\$\$(?: \((?P<maths_label>[\w-]+)\))?$"
    + r"|^(?:Table: (?P<title>.*?)(?: \((?P<table_label>[a-z0-9-]+)\))?\n\n)?(?P<grid>\|.*\n\|[-:| ]+\n(?:\|.*\n)*)"
    + r"|^\((?P<kept>[\w-]+)\)=$",
    re.MULTILINE,
)
LINK = re.compile(r"\[(?P<text>[^\[\]]*)\]\((?=[\w.#])(?:(?P<path>[\w./-]+)\.md)?(?:#(?P<anchor>[\w-]+))?\)")


@dataclass
class Numbered:
    """One chapter. Sphinx numbers its headings alike; a notebook needs them in the text."""

    chapter: int
    in_notebook: bool = False
    text: str = ""
    names: dict[str, str] = field(default_factory=dict)  # by anchor, such as "Figure 4.2"
    headings: dict[str, str] = field(default_factory=dict)  # by MyST's anchor
    _counts: Counter[str] = field(default_factory=Counter)

    def read(self, text: str) -> "Numbered":
        self.text = PIECE.sub(self._piece, text)
        return self

    def _piece(self, found: re.Match[str]) -> str:
        if found["heading"]:
            return self._heading(found["level"], found["heading"])
        if found["maths"]:
            number, anchor = self._next("Equation", found["maths_label"], found["maths"].partition("=")[0])
            return f"$$\n{found['maths']}{tag(number, None if self.in_notebook else anchor)}\n$$"
        if found["grid"]:
            number, anchor = self._next("Table", found["table_label"], found["grid"].partition("\n")[0])
            return f'<b class="tb-numbered" id="{anchor}">Table {number}</b> {found["title"] or ""}\n\n{found["grid"]}'
        if found["kept"]:
            self.names[found["kept"]] = f"Chapter {self.chapter}"
            return f'<div id="{found["kept"]}"></div>\n'
        return self._cell(found)

    def _heading(self, level: str, title: str) -> str:
        self._counts[level] += 1
        self._counts[level + "#"] = 0
        number = ".".join(map(str, [self.chapter, self._counts["##"], self._counts["###"]][: len(level)]))
        anchor = default_slugify(re.sub(r"\$.*?\$", "", title))
        self.headings.setdefault(anchor, f"{'Chapter' if level == '#' else 'Section'} {number}")
        return f"{level} {f'{number} ' * self.in_notebook}{title}"

    def _cell(self, cell: re.Match[str]) -> str:
        code, edits = cell["code"], []
        for statement in ast.parse(code).body:
            calls = [node for node in ast.walk(statement) if isinstance(node, ast.Call) and _kind(node)]
            if calls and isinstance(statement, ast.FunctionDef):
                continue
            for call in sorted(calls, key=span):
                label = next((ast.literal_eval(one.value) for one in call.keywords if one.arg == "label"), None)
                content = re.sub(r"^\w+\.", "", ast.unparse(call.args[0]).partition("=")[0])
                number, anchor = self._next(_kind(call), label, content)
                # `cells` counts the letter on if a loop comes by again.
                added = f', number="{number}{"a" * isinstance(statement, ast.For)}"'
                added += f', label="{anchor}"' * (label is None and not self.in_notebook)
                end = max(span(one)[1] for one in [*call.args, *(keyword.value for keyword in call.keywords)])
                edits.append(Edit(end, end, added))
        if "plt.show()" not in code:
            return with_code(cell, edited(code, edits))
        number, anchor = self._next("Figure", None, "try it")
        alt = f':mystnb: {{image: {{alt: "Figure {number}, which the text around it describes", classes: tb-chart}}}}\n'
        caption = f'<b class="tb-numbered" id="{anchor}">Figure {number}</b>'
        return f"{with_code(cell, edited(code, edits), alt)}\n\n{caption}"

    def _next(self, kind: str, label: str | None, content: str) -> tuple[str, str]:
        """The number and the anchor."""
        self._counts[kind] += 1
        number = f"{self.chapter}.{self._counts[kind]}"
        if label in self.names:
            raise ValueError(f"chapter {self.chapter} has two labels {label}")
        words = re.findall(r"[a-z0-9]+", re.sub(r"\\(frac|left|right|text|mathrm|begin\{\w+\})", "", content).lower())
        stem = "-".join([kind.lower(), *words[:4]])
        self._counts[stem] += label is None
        anchor = label or (stem if self._counts[stem] == 1 else f"{stem}--{self._counts[stem]}")
        self.names[anchor] = f"Equation ({number})" if kind == "Equation" else f"{kind} {number}"
        return number, anchor


def _kind(call: ast.Call) -> str:
    return KINDS.get(call.func.id, "") if isinstance(call.func, ast.Name) else ""


def tag(number: str, anchor: str | None) -> str:
    """What ends a numbered equation's LaTeX. Jupyter's MathJax would refuse a label that it meets twice."""
    return rf"\tag{{{number}}}" + (rf"\label{{{anchor}}}" if anchor else "")


@cache
def _targets(slug: str) -> Numbered:
    chapter = registry.chapters()[slug]
    return Numbered(chapter.number).read(chapter.text)


def linked(text: str, page: str, *, in_notebook: bool = False) -> str:
    """A link without text gets the number of its target. In a notebook, links lead to the other notebooks."""

    def link(found: re.Match[str]) -> str:
        target = posixpath.normpath(posixpath.join(page, "..", found["path"])) if found["path"] else page
        slug, anchor, words = target.rpartition("/")[2], found["anchor"], found["text"]
        if pages().get(slug) != target:
            return words if in_notebook else found[0]
        numbered = _targets(slug) if anchor and slug in registry.chapters() else Numbered(list(pages()).index(slug) + 1)
        is_ours = anchor in numbered.names or (anchor or "").startswith("calc-")
        words = words or ((numbered.headings | numbered.names).get(anchor) if anchor else f"Chapter {numbered.chapter}")
        if not words:
            raise ValueError(f"{page} refers to {found[0]}, which is no label and no heading")
        if in_notebook:
            return words if target == page else f"[{words}]({slug}.ipynb)"
        words = words if found["text"] else words.replace(" ", "\u00a0")
        if is_ours:
            return f'<a href="{found["path"] + ".html" if found["path"] else ""}#{anchor}">{words}</a>'
        return f"[{words}]({found[0].rpartition('(')[2]}"

    return re.sub(
        f"{CELL.pattern}|{LINK.pattern}", lambda found: found[0] if found["code"] else link(found), text, flags=re.M
    )
