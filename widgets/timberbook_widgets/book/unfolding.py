"""Puts the source of a derivation into the cell that uses it, so that the reader sees the sympy and can change it.

A derivation that released notebooks import, or that chapters share, is written once in a module. Here each cell gets
the definitions that it needs and that no earlier folded cell has shown, without their type annotations.
"""

import ast
import re
import symtable
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from importlib.util import resolve_name
from inspect import getsource

from .source import CELL, Edit, edited, is_folded, span, with_code

DERIVATIONS = re.compile(r"timberbook\.(chapters\.\w+\.derivation|rules\.member_states|rules\.pinched_loop)")
IMPORT = re.compile("(import|from) ")
PROOF = "# proof\n"  # starts a cell that holds a derivation against the calculator
Origin = tuple[str, str]  # a module, and a name in it


@dataclass
class _Module:
    """A module of derivations, or with no name the page itself."""

    name: str = ""
    defined: dict[str, str] = field(default_factory=dict)  # the code of the statement behind each name
    borrowed: dict[str, Origin] = field(default_factory=dict)  # names from another derivation
    aliases: dict[str, str] = field(default_factory=dict)  # names of whole derivation modules

    def note_import(self, node: ast.ImportFrom) -> None:
        base = resolve_name("." * node.level + (node.module or ""), self.name.rpartition(".")[0])
        for alias in node.names:
            if DERIVATIONS.fullmatch(base):
                self.borrowed[alias.asname or alias.name] = (base, alias.name)
            elif DERIVATIONS.fullmatch(f"{base}.{alias.name}"):
                self.aliases[alias.asname or alias.name] = f"{base}.{alias.name}"
            else:
                self.defined[alias.asname or alias.name] = f"from {base} import {ast.unparse(alias)}"


@cache
def _module(name: str) -> _Module:
    module, code = _Module(name), getsource(import_module(name))
    lines = code.splitlines()
    for node in ast.parse(code).body:
        text = "\n".join(
            lines[min(one.lineno for one in [node, *getattr(node, "decorator_list", [])]) - 1 : node.end_lineno]
        )
        if isinstance(node, ast.ImportFrom):
            module.note_import(node)
        else:
            module.defined |= dict.fromkeys(_assigned(text), _unannotated(text))
    return module


def _unannotated(code: str) -> str:
    edits = []
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.arg) and node.annotation:
            edits.append(Edit(*span(node), node.arg + "\0"))
        elif isinstance(node, ast.FunctionDef) and node.returns:
            (line, column), end = span(node.returns)
            edits.append(Edit((line, column - len(" -> ")), end, ""))
    return edited(code, edits).replace("\0 = ", "=").replace("\0", "")


def _assigned(code: str) -> list[str]:
    found = symtable.symtable(code, "cell", "exec").get_symbols()
    return [one.get_name() for one in found if one.is_assigned() or one.is_imported()]


def _locals(code: str) -> set[str]:
    def inner(table: symtable.SymbolTable) -> Iterator[str]:
        for child in table.get_children():
            yield from (one.get_name() for one in child.get_symbols() if one.is_local() and child.get_type() != "class")
            yield from inner(child)

    return set(inner(symtable.symtable(code, "cell", "exec")))


def _globals(code: str) -> set[str]:
    def used(table: symtable.SymbolTable) -> Iterator[str]:
        yield from (one.get_name() for one in table.get_symbols() if one.is_global())
        for child in table.get_children():
            yield from used(child)

    return set(used(symtable.symtable(code, "cell", "exec")))


class _Page:
    """All derivations share the notebook's names, so one that is taken gets a trailing underscore."""

    def __init__(self, text: str) -> None:
        self.own = _Module()
        self.shown: set[str] = set()
        self.names: dict[Origin, str] = {}
        self.values: dict[str, object] = {}
        for cell in CELL.finditer(text):
            for node in ast.parse(cell["code"]).body if "plt.show()" not in cell["code"] else ():
                statement = ast.unparse(node)
                if not isinstance(node, ast.Import | ast.ImportFrom) and not re.search(
                    r"= sp\.[sS]ymbols?\(", statement
                ):
                    self.values |= dict.fromkeys(_assigned(statement), self)

    def cell(self, cell: re.Match[str]) -> str:
        if "plt.show()" in cell["code"]:
            return cell[0]  # it stands on its own
        edits, imports = [], []
        for node in ast.parse(cell["code"]).body:
            if isinstance(node, ast.ImportFrom):
                self.own.note_import(node)
                node.names = [one for one in node.names if self.own.defined.pop(one.asname or one.name, None)]
            if isinstance(node, ast.Import | ast.ImportFrom):
                edits.append(Edit(*span(node), ""))
                imports += [ast.unparse(node)] * bool(node.names)
        needed = {line: line for line in imports}
        code = self._resolved(edited(cell["code"], edits), self.own, needed)
        parts = [text for key, text in needed.items() if key not in self.shown]
        self.shown |= set(needed) if is_folded(cell) else set()
        imports = sorted((text for text in parts if IMPORT.match(text)), key=lambda text: text.startswith("from"))
        definitions = (f"\n{text}\n" if "\n" in text else text for text in parts if not IMPORT.match(text))
        mark = PROOF * code.startswith(PROOF)
        lines = [*imports, "", *definitions, "", code.removeprefix(PROOF)]
        return with_code(cell, mark + re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).lstrip())

    def _resolved(self, code: str, module: _Module, needed: dict[str, str]) -> str:
        """`code` in the page's names. What it uses goes into `needed`, after what that uses in turn."""
        edits, known, local = [], _globals(code) & {*module.borrowed, *module.defined}, _locals(code)
        for node in ast.walk(ast.parse(code)):
            if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in module.aliases:
                name = self._need((module.aliases[node.value.id], node.attr), needed)
                edits.append(Edit(*span(node), f'globals()["{name}"]' if name in local else name))
            elif isinstance(node, ast.Name) and node.id in known and (module.name or isinstance(node.ctx, ast.Load)):
                origin = module.borrowed.get(node.id, (module.name, node.id))
                edits.append(Edit(*span(node), self._need(origin, needed)))
        return edited(code, edits)

    def _need(self, origin: Origin, needed: dict[str, str]) -> str:
        module, name = _module(origin[0]), origin[1]
        if name in module.borrowed:
            return self._need(module.borrowed[name], needed)
        code, value = module.defined[name], getattr(import_module(module.name), name)
        is_import = IMPORT.match(code)
        while origin not in self.names:
            if is_import or self.values.setdefault(name, value) is value:
                self.names[origin] = name
            name += "_"
        key = code if is_import else f"{module.name}\n{code}"
        if key not in needed:
            needed[key] = code
            if not is_import:
                renamed = re.sub(rf"^(def|class) {origin[1]}\b", rf"\1 {self.names[origin]}", code, flags=re.M)
                text = self._resolved(renamed, module, needed)
                del needed[key]
                needed[key] = text
        return self.names[origin]


def unfolded(text: str) -> str:
    return CELL.sub(_Page(text).cell, text)
