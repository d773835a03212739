"""Builds single pages of the book and photographs them and dashboards, to be looked at.

    python tools/preview.py OUT foundations/dowel-basics [more pages] [--dashboard ID] [--pictures ID] [--own] [--dark]

writes OUT/<page>-<width>-<n>.png at desktop and phone width, and reports console errors and anything too wide.
"""

import argparse
import html
import io
import math
import random
import shutil
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import yaml
from PIL import Image
from playwright.sync_api import Browser, sync_playwright

from timberbook import InputError, calculate, registry
from timberbook.chapters import SOURCES
from timberbook.engine.inputs import Choice, Flag, Number
from timberbook.errors import CommandError
from timberbook_widgets import assets
from timberbook_widgets.calculators import panels
from timberbook_widgets.site.build import run_jupyter_book

# The theme's bars would lie over the page, and a calculator would reach out of the article.
STILL = """.bd-header-article, #pst-back-to-top { display: none !important }
div.full-width { margin-right: 0 !important } .tb-top, .tb-stage, .tb-lead { position: static !important }"""
SHEETS = {1280: (2, 1500), 390: (4, 1500)}  # by window width: strips on a picture, and their height


def build(pages: list[str], out: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        shutil.copytree(SOURCES / "book", root / "book")
        wanted = [f"book/{page}" for page in dict.fromkeys([*pages, "reference/bibliography"]) if page != "index"]
        config = yaml.safe_load((SOURCES / "_config.yml").read_text(encoding="utf-8"))
        # The pages that are left out would make every link to them a warning.
        config["sphinx"]["config"] |= {
            "include_patterns": [f"{page}.md" for page in ["book/index", *wanted]],
            "suppress_warnings": ["myst.xref_missing", "myst.domains"],
        }
        toc = {"format": "jb-book", "root": "book/index", "chapters": [{"file": page} for page in wanted]}
        (root / "_config.yml").write_text(yaml.safe_dump(config), encoding="utf-8")
        (root / "_toc.yml").write_text(yaml.safe_dump(toc), encoding="utf-8")
        shutil.copytree(run_jupyter_book(root), out, dirs_exist_ok=True)


def photograph(browser: Browser, address: str, name: str, args: argparse.Namespace) -> None:
    """The page in strips, set side by side."""
    live = address.startswith("http")
    for width, (columns, strip) in SHEETS.items():
        page = browser.new_page(viewport={"width": width, "height": 900}, color_scheme="dark" if args.dark else "light")
        page.set_default_timeout(120_000)
        page.on("pageerror", lambda error: print("error:", str(error)[:300]))
        page.on("console", lambda message: print("console:", message.text[:300]) if message.type == "error" else None)
        page.goto(f"{address}?{'theme=dark&' * args.dark}{args.query}")
        content = page.locator(".tb-calculator[data-ready]" if live else "article.bd-article")
        content.wait_for()
        if args.unfold:
            page.evaluate("document.querySelectorAll('details.tb-fold').forEach(fold => fold.open = true)")
            page.evaluate("document.querySelectorAll('.tb-fold-live > button').forEach(fold => fold.click())")
        page.wait_for_timeout(2500 if live else 0)
        if page.evaluate("document.documentElement.scrollWidth") > width:
            print(f"{name} is wider than {width} px")
        image = Image.open(io.BytesIO(content.screenshot(style=STILL)))
        columns = min(columns, math.ceil(image.height / strip)) if image.width < 900 else 1
        for number, top in enumerate(range(0, image.height, strip * columns), 1):
            sheet = Image.new("RGB", ((image.width + 12) * columns, min(strip, image.height)), "grey")
            for column in range(columns):
                start = top + column * strip
                sheet.paste(image.crop((0, start, image.width, start + strip)), (column * (image.width + 12), 0))
            sheet.save(target := args.out / f"{name}-{width}-{number}.png")
            print(target)
        page.close()


def contact_sheet(browser: Browser, id: str, args: argparse.Namespace) -> None:
    """A calculator's pictures at its defaults, and with its numbers at seeded ends of their ranges."""
    rng, inputs, rows = random.Random(id), registry.calculator(id).inputs, []
    ends: dict[str, tuple[object, ...]] = {name: one.usual for name, one in inputs.items() if isinstance(one, Number)}
    ends |= {name: tuple(one.options) for name, one in inputs.items() if isinstance(one, Choice)}
    ends |= {name: (True, False) for name, one in inputs.items() if isinstance(one, Flag)}
    for attempt in range(200):
        given = {name: rng.choice(values) for name, values in ends.items() if attempt and rng.random() < 0.4}
        with suppress(InputError):
            figures = "".join(panels.pictures(calculate(id, **given)))
            rows.append(f"<p>{html.escape(str(given))}</p><div class=row>{figures}</div>")
        if len(rows) == 6:
            break
    styles = f"{assets.styles()} .row {{ display: flex; flex-wrap: wrap }} .tb .row > figure {{ width: 390px }}"
    theme = "dark" if args.dark else "light"
    page = browser.new_page(viewport={"width": 1600, "height": 300})
    page.set_content(
        f'<html data-theme="{theme}"><style>{styles}</style>'
        f'<body class="tb" style="background: var(--tb-paper); font: 12px Arial">{"".join(rows)}'
    )
    page.screenshot(path=(target := args.out / f"pictures-{id}.png"), full_page=True)
    print(target)
    page.close()


def own_pages(browser: Browser, site: Path, args: argparse.Namespace) -> None:
    """The first screen of each calculator's own page, on a laptop and on a phone, eight to a sheet."""
    page, shots = browser.new_page(color_scheme="dark" if args.dark else "light"), []
    for path in sorted(site.glob("calculators/*.html")):
        page.goto(path.as_uri())
        shots.append(pair := Image.new("RGB", (1366 + 390 + 24, 660 + 12), "grey"))
        for left, width in ((0, 1366), (1378, 390)):
            page.set_viewport_size({"width": width, "height": 660})
            pair.paste(Image.open(io.BytesIO(page.screenshot())), (left, 0))
    for first in range(0, len(shots), 8):
        sheet = Image.new("RGB", (2 * pair.width, 4 * pair.height), "grey")
        for i, shot in enumerate(shots[first : first + 8]):
            sheet.paste(shot, (i % 2 * pair.width, i // 2 * pair.height))
        sheet.reduce(2).save(target := args.out / f"own-{'dark-' * args.dark}{first // 8 + 1}.png")
        print(target)
    page.close()


@contextmanager
def server(site: Path) -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    code = f"from timberbook_widgets.site.server import serve; import pathlib; serve({port}, site=pathlib.Path({str(site)!r}))"
    with subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.PIPE) as process:
        assert process.stdout is not None
        process.stdout.readline()
        try:
            yield f"http://127.0.0.1:{port}/dashboards/"
        finally:
            process.terminate()
            process.communicate()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("out", type=Path)
    parser.add_argument("pages", nargs="*")
    parser.add_argument("--dashboard", action="append", default=[], metavar="ID")
    parser.add_argument("--pictures", action="append", default=[], metavar="ID", help="at the ends of the ranges")
    parser.add_argument("--own", action="store_true", help="the own pages of the calculators that were built")
    parser.add_argument("--site", type=Path, help="a book that is built already")
    parser.add_argument("--dark", action="store_true")
    parser.add_argument("--unfold", action="store_true", help="open folded inputs, worked calculations and solutions")
    parser.add_argument("--query", default="", help="inputs, as in a shared link")
    args = parser.parse_args()
    site = (args.site or args.out / "site").resolve()
    args.out.mkdir(parents=True, exist_ok=True)
    site.mkdir(parents=True, exist_ok=True)
    try:
        if args.pages and not args.site:
            build(args.pages, site)
    except CommandError as error:
        raise SystemExit(error) from None
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium-headless-shell") or shutil.which("chromium"), args=["--disable-gpu"]
        )
        for page in args.pages:
            photograph(browser, f"{(site / 'book' / page).as_uri()}.html", Path(page).name, args)
        if args.own:
            own_pages(browser, site, args)
        for id in args.pictures:
            contact_sheet(browser, id, args)
        if args.dashboard:
            with server(site) as address:
                for id in args.dashboard:
                    photograph(browser, address + id, f"dashboard-{id}", args)


if __name__ == "__main__":
    main()
