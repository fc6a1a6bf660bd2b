"""The design file: TOML that holds every input as typed, and a copy of each catalogue row in use."""

import os
import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import asdict, replace
from datetime import date
from pathlib import Path
from typing import Any

import tomli_w

from engine.calculation.errors import InputError, quoted
from engine.calculation.inputs import Part
from engine.calculation.text import _
from engine.catalogue.schema import Row
from engine.catalogue.store import find_row
from engine.design.design import PROJECT_KEYS, Design, unknown_key
from engine.design.project import Project
from engine.files import decoded, read_bytes, write_atomically
from engine.machine import Machine
from engine.machines import machines
from engine.paths import RESOURCES

FORMAT = 1
LARGEST_MEGABYTES = 2
EXAMPLES = RESOURCES / "examples"
_TOP_KEYS = ("format", "machine", "assumed", "project", "inputs", "rows")
_MOST_DOTS = 1000
"""On one line. The TOML parser takes quadratic time over a dotted key."""


def examples() -> list[str]:
    """The names of the bundled designs."""
    return sorted(path.stem for path in EXAMPLES.glob("*.toml"))


def is_example(source: str | os.PathLike[str]) -> bool:
    return isinstance(source, str) and source in examples() and not Path(source).is_file()


def open_design(source: str | os.PathLike[str], *, example: bool = False) -> Design:
    """Open a design file, or a bundled example by its name. A file of the same name goes first, unless `example`."""
    path = EXAMPLES / f"{source}.toml" if example or is_example(source) else Path(source)
    if not path.suffix and not os.path.lexists(path):
        reason = _("{name} is neither a file nor an example; the examples are {examples}")
        raise InputError(reason.format(name=quoted(source, 200), examples=", ".join(examples())))
    content = read_bytes(path, LARGEST_MEGABYTES)
    try:
        return read_design(decoded(content))
    except InputError as error:
        located = InputError(_("{path}: {reason}").format(path=path, reason=error.message))
        located.keys = error.keys
        raise located from None


def save_design(design: Design, path: str | os.PathLike[str]) -> None:
    write_atomically(Path(path), design_text(design).encode())


def design_text(design: Design) -> str:
    inputs: dict[str, dict[str, str]] = {}
    for key in design.declarations:
        group, _dot, name = key.partition(".")
        inputs.setdefault(group, {})[name] = design.typed[key]
    document: dict[str, Any] = {"format": FORMAT, "machine": design.machine.id}
    if design.assumed:
        document["assumed"] = sorted(design.assumed)
    document |= {"project": asdict(design.project), "inputs": inputs}
    if rows := [(key, design.rows[key]) for key in design.declarations if key in design.rows]:
        document["rows"] = {key: {"name": row.name, **row.cells, "source": row.source} for key, row in rows}
    return tomli_w.dumps(document)


def read_design(text: str) -> Design:
    """Refuses a wrong structure. A wrong value is kept, so that it can be mended in the window."""
    document = _parsed(text)
    machine = _machine(document)
    declarations = machine.inputs.declarations()
    _refuse_unknown(document, _TOP_KEYS)
    details = dict(_texts(_table(document, "project"), "project."))
    _refuse_unknown(details, PROJECT_KEYS)
    typed = dict(_texts(_table(document, "inputs")))
    _refuse_unknown(typed, tuple(declarations))
    if missing := [key for key in declarations if key not in typed]:
        raise InputError(_("missing from the file, which lacks {count} in all").format(count=len(missing)), missing[:3])
    assumed = document.get("assumed", [])
    if not isinstance(assumed, list):
        raise InputError(_("it must be a list of keys"), ["assumed"])
    _refuse_unknown(dict.fromkeys(map(str, assumed)), tuple(declarations))
    parts = tuple(key for key, declaration in declarations.items() if isinstance(declaration, Part))
    copies = _table(document, "rows")
    _refuse_unknown(copies, parts)
    project = Project(**{key.removeprefix("project."): detail for key, detail in details.items()})
    design = Design(machine, typed, project, {key: _row(copies, key) for key in copies}, frozenset(assumed))
    for key in parts:
        design = _with_named_row(design, key)
    return design


def _parsed(text: str) -> dict[str, Any]:
    if any(line.partition("=")[0].count(".") > _MOST_DOTS for line in text.split("\n")):
        raise InputError(_("it is not a design file"))
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(_("it is not valid TOML: {cause}").format(cause=quoted(error, 120))) from None


def _machine(document: Mapping[str, Any]) -> Machine[Any]:
    version = document.get("format")
    if isinstance(version, str) and re.fullmatch("[0-9]{1,4}", version):
        version = int(version)
    if type(version) is not int or version < 1:
        raise InputError(_("it is not a design file: it needs the line format = {format}").format(format=FORMAT))
    if version > FORMAT:
        reason = _("format {version} is from a newer Liftwright; this one reads up to format {format}")
        raise InputError(reason.format(version=quoted(version), format=FORMAT))
    name = str(document.get("machine", ""))
    if name.lower() not in machines():
        reason = _("{text} is not one of {options}").format(text=quoted(name), options=", ".join(machines()))
        raise InputError(reason, ["machine"])
    return machines()[name.lower()]


def _table(document: Mapping[str, Any], key: str) -> dict[str, Any]:
    table = document.get(key, {})
    if not isinstance(table, dict):
        raise InputError(_("it must be a table, written as [{key}]").format(key=key), [key])
    return table


def _texts(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """Each value by its dotted key. Numbers and dates may be written without quotes."""
    seen = set()
    for name, value in table.items():
        members = value if isinstance(value, dict) and not prefix else {"": value}
        for member, text in members.items():
            key = f"{prefix}{name}.{member}".removesuffix(".")
            if not isinstance(text, str | int | float | date) or key in seen:
                raise InputError(_("it must be given once, as one text or number"), [quoted(key)])
            seen.add(key)
            yield key, str(text)


def _refuse_unknown(given: Mapping[str, object], known: tuple[str, ...]) -> None:
    for key in given:
        if key not in known:
            raise unknown_key(key, known)


def _row(copies: Mapping[str, Any], key: str) -> Row:
    cells = {name.rpartition(".")[2]: text for name, text in _texts(_table(copies, key), f"rows.{key}.")}
    name, source = cells.pop("name", ""), cells.pop("source", "")
    return Row(name, cells, source)


def _with_named_row(design: Design, key: str) -> Design:
    """Follow a part's name that was changed in a text editor, so that no row's name stands over another's figures."""
    name, copy = design.typed[key], design.rows.get(key)
    if copy and copy.name == name:
        return design
    if not name:
        return replace(design, rows={other: row for other, row in design.rows.items() if other != key})
    try:
        row = find_row(design.part(key).table, name)
    except InputError as error:
        raise InputError(error.reason, [key]) from None
    renamed = replace(design, typed={**design.typed, key: row.name}, rows={**design.rows, key: row})
    if copy is None or not renamed.is_custom(key):
        return renamed
    if design.is_custom(key):
        reason = _("it names {name}, but its figures are neither that row's nor those of {copy}, which the file holds")
        raise InputError(reason.format(name=quoted(name), copy=quoted(copy.name)), [key])
    return design.with_row(key, row)
