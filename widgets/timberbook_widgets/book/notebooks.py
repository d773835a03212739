"""Chapters as Jupyter notebooks. JupyterLab knows no MyST, so the little that chapters use becomes plain Markdown."""

import re
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

import nbformat
from myst_nb.core.read import read_myst_markdown_notebook
from nbformat import NotebookNode, v4
from pybtex.database import parse_file

from timberbook import registry
from timberbook.chapters import SOURCES, Chapter

from .. import assets
from .cells import STORED
from .numbering import Numbered, linked
from .unfolding import PROOF, unfolded

START = "00-start.ipynb"  # first in the file browser
HINT = (
    "*Choose **Run ▸ Run All Cells** to bring the calculators to life. Then change a derivation and run it again. "
    f"[Contents]({START})*"
)


def _notebook(*cells: NotebookNode) -> NotebookNode:
    return NotebookNode(v4.new_notebook(cells=list(cells), metadata=assets.KERNEL))


def as_notebook(chapter: Chapter) -> NotebookNode:
    """Derivations stand open; the code of a cell that only shows something is folded."""
    text = unfolded(Numbered(chapter.number, in_notebook=True).read(chapter.text).text)
    cells = read_myst_markdown_notebook(linked(text, chapter.page, in_notebook=True)).cells
    names: dict[str, object] = {"__name__": "__main__"}
    for cell in cells:
        if cell.cell_type == "markdown":
            cell.source = _plain(cell.source)
        else:
            cell.metadata = {} if "tags" in cell.metadata else {"jupyter": {"source_hidden": True}}
            if cell.source.startswith(PROOF):  # it fails once a derivation is changed, which must not stop Run All
                cell.metadata = {"tags": ["raises-exception"]}
            cell.outputs = _outputs(cell.source, names)
    return _notebook(v4.new_markdown_cell(HINT), *cells)


def _outputs(code: str, names: dict[str, object]) -> list[NotebookNode]:
    """The figures, tables and equations of a cell. Proofs and charts take time, and wait for the reader."""
    shown: list[dict[str, str]] = []
    if "plt.show()" in code:
        shown.append({"text/html": "<p>Run this cell for the chart.</p>"})
    elif not code.startswith(PROOF):
        token = STORED.set(shown)
        try:
            exec(code, names)  # our own chapter
        finally:
            STORED.reset(token)
    return [v4.new_output("display_data", data) for data in shown]


def start_notebook() -> NotebookNode:
    first = 'import timberbook\n\ntimberbook.calculate("dowel-connection", d=16, a_1=80)'
    cells = [v4.new_markdown_cell(assets.render("book/start.md", contents=registry.parts())), v4.new_code_cell(first)]
    return _notebook(*cells)


def copy_notebooks(folder: Path) -> Iterator[str]:
    """Write the notebooks that are not there yet, and name each."""
    folder.mkdir(parents=True, exist_ok=True)
    makers = {f"{slug}.ipynb": partial(as_notebook, chapter) for slug, chapter in registry.chapters().items()}
    for name, make in ({START: partial(start_notebook)} | makers).items():
        if not (folder / name).exists():
            text = nbformat.writes(make())
            with (folder / name).open("x", encoding="utf-8") as file:
                file.write(text)
            yield name


def _plain(text: str) -> str:
    def citation(found: re.Match[str]) -> str:
        cited = [_author_year()[key.strip()] for key in found[2].split(",")]
        if found[1] == "t":
            return ", ".join(f"{author} ({year})" for author, year in cited)
        return f"({'; '.join(f'{author}, {year}' for author, year in cited)})"

    def box(found: re.Match[str]) -> str:
        body = re.sub(r"^:\w+:.*\n", "", found[3], flags=re.MULTILINE)
        return "\n".join(
            f"> {line}" for line in [f"**{found[2].strip() or found[1].capitalize()}**", "", *body.splitlines()]
        )

    text = re.sub(r"\{cite:([tp])\}`([^`]+)`", citation, text)
    return re.sub(r"^:::\{(\w+)\}(.*?)\n(.*?)^:::$", box, text, flags=re.MULTILINE | re.DOTALL)


@cache
def _author_year() -> dict[str, tuple[str, str]]:
    found = {}
    for path in (SOURCES / "book").rglob("*.bib"):
        for key, entry in parse_file(path).entries.items():
            names = [re.sub("[{}]", "", " ".join(person.last_names)) for person in entry.persons["author"]]
            found[key] = (
                f"{names[0]} et al." if len(names) > 2 else " and ".join(names),
                entry.fields.get("year", "undated"),
            )
    return found
