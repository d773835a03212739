"""Makes Jupyter Book produce the static handbook: live calculators, maths without a script, no other host."""

import html
import os
import re
import shutil
from pathlib import Path
from typing import Any  # noqa: TID251  # Sphinx gives a page's context no types

import nbformat
from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.util import logging
from sphinx.writers.html5 import HTML5Translator

import timberbook
from timberbook import registry
from timberbook.chapters import pages

from .. import assets
from ..calculators import report
from . import catalogue, citations
from .cells import STATIC_BUILD
from .latex import mathml
from .notebooks import as_notebook
from .numbering import Numbered, linked
from .own_pages import lift_out
from .unfolding import PROOF, unfolded
from .weight import lighten

logger = logging.getLogger(__name__)
NUMBERED = re.compile(r"(.*?)(?:\\tag\{([\w.]+)\}\\label\{([\w-]+)\})?", re.DOTALL)
AMOUNT = re.compile(
    r"([0-9][0-9.]*\s(?:%|°C|(?:[kM]?Nm{0,2}|[cmµk]?m|mrad|kg|min|s|t|K)(?![A-Za-z])(?:/[a-z]+)?[²³⁴]?))"
)


def _visit_math(translator: HTML5Translator, node: nodes.Element) -> None:
    block = isinstance(node, nodes.math_block)
    latex, number, anchor = NUMBERED.fullmatch(node.astext().strip()).groups()  # type: ignore[union-attr]
    markup = mathml(latex, block=block)
    if "\\" in html.unescape(markup):
        logger.warning("LaTeX that cannot be typeset: %s", node.astext(), location=node)
    tag = "div" if block else "span"
    markup = f'<{tag} class="math">{markup}{node.get("punctuation", "")}</{tag}>'
    if number:
        markup = f'<div class="tb-equation" id="{anchor}">{markup}<a class="eqno" href="#{anchor}">({number})</a></div>'
    translator.body.append(markup)
    raise nodes.SkipNode


def _attach_punctuation(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    """What follows inline maths goes into its span, or a line could start with a full stop."""
    for node in list(doctree.findall(nodes.math)):
        after = node.next_node(descend=False, siblings=True)
        if isinstance(after, nodes.Text) and (marks := re.match(r"[.,;:)?]+", after)):
            node["punctuation"] = marks[0]
            node.parent[node.parent.index(node) + 1] = nodes.Text(str(after)[marks.end() :])


def _attach_units(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    """No line of prose ends between a number and its unit."""
    for text in list(doctree.findall(nodes.Text)):
        pieces = AMOUNT.split(text)
        if len(pieces) > 1 and isinstance(text.parent, nodes.paragraph | nodes.strong | nodes.emphasis):
            parts = [
                nodes.inline(one, one, classes=["tb-amount"]) if i % 2 else nodes.Text(one)
                for i, one in enumerate(pieces)
            ]
            at = next(i for i, child in enumerate(text.parent.children) if child is text)
            text.parent[at : at + 1] = parts


def _configure(app: Sphinx, config: Config) -> None:
    # Jupyter Book always loads Thebe, whose script is declared twice and points to another host.
    for listeners in app.events.listeners.values():
        listeners[:] = [one for one in listeners if one.handler.__module__ != "sphinx_thebe"]
    app.registry.css_files[:] = [entry for entry in app.registry.css_files if "thebe" not in entry[0]]
    root = Path(app.srcdir)
    config.bibtex_bibfiles = sorted(path.relative_to(root).as_posix() for path in (root / "book").rglob("*.bib"))


def _prepare(app: Sphinx, docname: str, source: list[str]) -> None:
    page, text = docname.removeprefix("book/"), source[0]
    if page in pages().values():
        text = unfolded(Numbered(list(pages().values()).index(page) + 1).read(text).text)
    text = text.replace(
        f"]\n{PROOF}", f"]\n:mystnb: {{code_prompt_show: Show the proof, code_prompt_hide: Hide the proof}}\n{PROOF}"
    )
    # A cell without tags only shows something, so its code is left out.
    source[0] = re.sub(
        r"^(```\{code-cell\}.*\n)(?!:tags:)", r"\1:tags: [remove-input]\n", linked(text, page), flags=re.M
    )


def _offer_downloads(app: Sphinx, pagename: str, template: str, context: dict[str, Any], doctree: object) -> None:
    for chapter in registry.chapters().values():
        if pagename == f"book/{chapter.page}":
            context["ipynb_source"] = name = f"{pagename}.ipynb"
            target = Path(app.outdir, "_sources", name)
            target.parent.mkdir(parents=True, exist_ok=True)
            nbformat.write(as_notebook(chapter), target)
            link = (
                f'<a download href="{context["pathto"]("_sources", 1)}/{name}">Download this chapter as a notebook</a>'
            )
            gallery = '<a data-dashboard="" hidden>Live dashboards</a>'
            context["body"] = context["body"].replace(
                "</h1>", f'</h1><p class="tb-chapter-links">{link}{gallery}</p>', 1
            )


def _write_static(app: Sphinx) -> None:
    if app.builder.format == "html":
        static = Path(app.outdir, "_static")
        shutil.copytree(assets.PACKAGE / "fonts", static / "fonts", dirs_exist_ok=True)
        sheets = assets.styles() + assets.read("book/book.css", "book/catalogue.css")
        for name, text in {
            "timberbook.js": assets.page_script(),
            "timberbook.css": assets.font_face(embed=False) + sheets,
            "timberbook-paper.js": f"window.timberbookPaper = {assets.embedded(report.paper_styles())};\n",
            assets.SETTINGS: assets.settings_script(app.config.timberbook_dashboards),
        }.items():
            (static / name).write_text(text, encoding="utf-8")


def _finish(app: Sphinx, error: Exception | None) -> None:
    if app.builder.format == "html" and error is None:
        for name, text in catalogue.sketches() if "book/reference/calculators" in app.env.found_docs else ():
            Path(app.outdir, name).parent.mkdir(exist_ok=True)
            Path(app.outdir, name).write_text(text, encoding="utf-8")
        lighten(Path(app.outdir))


def setup(app: Sphinx) -> dict[str, object]:
    os.environ[STATIC_BUILD] = "1"
    os.environ["MATPLOTLIBRC"] = str(assets.PACKAGE / "book" / "matplotlibrc")
    app.warningiserror = True  # also for a plain `jupyter-book build .`
    citations.register()
    app.connect("doctree-resolved", _attach_punctuation)
    app.connect("doctree-resolved", _attach_units)
    app.add_config_value("timberbook_dashboards", "", "html")
    app.add_html_math_renderer("mathml", (_visit_math, None), (_visit_math, None))
    app.add_css_file("timberbook.css")
    app.add_js_file(assets.SETTINGS)
    app.add_js_file("timberbook.js")
    app.connect("html-page-context", lift_out)
    app.connect("config-inited", _configure)
    app.connect("builder-inited", _write_static)
    app.connect("build-finished", _finish, priority=900)
    app.connect("source-read", _prepare)
    app.connect("html-page-context", _offer_downloads, priority=400)
    return {"version": timberbook.__version__, "parallel_read_safe": True, "parallel_write_safe": True}
