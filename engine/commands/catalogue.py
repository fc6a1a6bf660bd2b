"""`liftwright catalogue`. Its modules are imported when it runs, so that they slow no other command."""

import argparse
import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from engine.calculation.errors import InputError, quoted
from engine.calculation.style import Style
from engine.calculation.text import _, joined
from engine.calculation.units import System
from engine.catalogue import backups, store
from engine.catalogue.schema import Schema
from engine.catalogue.tables import schemas
from engine.commands.arguments import PASSED, Commands

_MARKS = {"point": ".", "comma": ","}
_MOST_LISTED = 20


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("catalogue", help="list, export or import catalogue rows")
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    lister = actions.add_parser("list", help="print the tables' names, or one table's rows")
    lister.add_argument("table", metavar="TABLE", nargs="?")
    exporter = actions.add_parser("export", help="write a table as CSV or XLSX")
    importer = actions.add_parser("import", help="add and change rows from CSV or XLSX: all of them, or none")
    for each in (exporter, importer):
        each.add_argument("table", metavar="TABLE")
        each.add_argument("file", metavar="FILE", type=Path)
    for each in (lister, exporter):
        each.add_argument("--units", choices=[system.value for system in System])
    importer.add_argument("--preview", action="store_true", help="show what would change, and change nothing")
    importer.add_argument("--decimal", choices=list(_MARKS), help="the decimal mark, where 1,250 could be either")
    importer.add_argument("--sheet", default="", metavar="NAME", help="the workbook's sheet")
    for option, form, purpose in (
        ("--unit", "FIELD=UNIT", "the unit of a column's bare numbers: --unit bore=in"),
        ("--column", "HEADER=FIELD", "what a column holds, by its header or number; no FIELD leaves it out"),
    ):
        importer.add_argument(option, action="append", default=[], metavar=form, help=purpose)
    restorer = actions.add_parser("restore", help="put back a backup of your rows")
    restorer.add_argument("backup", metavar="BACKUP", nargs="?", help="its file's name; the newest, if none is given")
    for each, run in ((lister, _list), (exporter, _export), (importer, _import), (restorer, _restore)):
        each.set_defaults(run=run)


def _list(options: argparse.Namespace) -> int:
    from engine.catalogue.exchange.exporting import as_sheet

    if options.table is None:
        print("\n".join(schemas()))
        try:
            _report_damage()
        except InputError as error:
            _warn(error.message)
        return PASSED
    schema = _opened(options.table)
    sheet = as_sheet(schema, store.rows(schema.name).values(), options.units and System(options.units))
    lines = [
        [f"{cell:.10g}" if isinstance(cell, float) else cell or "" for cell in row]
        for row in (sheet.header, *sheet.rows)
    ]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    print("\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines))
    return PASSED


def _export(options: argparse.Namespace) -> int:
    from engine.catalogue.exchange.exporting import export

    schema = _opened(options.table)
    rows = store.rows(schema.name)
    export(schema, rows.values(), options.file, options.units and System(options.units))
    print(f"Wrote {options.file}. Rows: {len(rows)}.")
    return PASSED


@contextmanager
def _without_collection() -> Iterator[None]:
    """A large list makes no cycles, and looking for them would take a quarter of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_without_collection()
def _import(options: argparse.Namespace) -> int:
    from engine.catalogue.editing import OpenTable
    from engine.catalogue.exchange import importing
    from engine.catalogue.exchange.layout import Answers

    answers = Answers(options.sheet, _MARKS.get(options.decimal, ""), _pairs(options.column), _pairs(options.unit))
    schema = _opened(options.table)
    grids, table = importing.read_grids(schema, options.file), OpenTable(schema.name)
    try:
        preview = importing.preview(table, grids, answers, options.file.name)
    except InputError as error:
        raise InputError(_("{path}: {reason}").format(path=options.file, reason=error.message)) from None
    if not preview.is_ready:
        asked = [
            _("{question} Answer with {option}").format(question=text, option=f"--{about} {example}")
            for text, about, example in preview.layout.questions
        ]
        reasons = joined(_first([*asked, *preview.problems]), "\n  ")
        raise InputError(_("{path}: nothing was imported:\n  {reasons}").format(path=options.file, reasons=reasons))
    lines = [
        f"{each.title} is read as {name}" + (f", in {each.unit}" if each.unit else "")
        for name, each in preview.layout.used.items()
    ]
    if options.preview:
        lines += _first([f"add {row.name}" for row in preview.added])
        lines += _first(
            [f"change {old.name}: {importing.described(schema, old, new, Style())}" for old, new in preview.changed]
        )
    else:
        importing.apply(table, preview)
    outcome = "Nothing was changed; this is a preview." if options.preview else f"Imported into {schema.name}."
    print("\n".join([*lines, *(f"note: {note}" for note in preview.notes), f"{outcome} {preview.summary}"]))
    return PASSED


def _restore(options: argparse.Namespace) -> int:
    from engine.catalogue import recovery

    if damage := recovery.set_aside_damage():
        _warn(damage.message)
    named = (backup for backup in backups.listed() if backup.path.name == Path(options.backup).name)
    if not (backup := next(named, None) if options.backup else recovery.newest_sound_backup()):
        raise InputError(_("there is no such backup in {folder}").format(folder=backups.folder()))
    recovery.restore(backup)
    print(f"Restored the backup of {backup.title}.")
    return PASSED


def _opened(table: str) -> Schema:
    """The table's schema, once the user's file is known to be usable."""
    if not (schema := schemas().get(table.strip().lower().replace(" ", "_").replace("-", "_"))):
        raise InputError(_("{text} is not one of {options}").format(text=quoted(table), options=", ".join(schemas())))
    _report_damage()
    return schema


def _report_damage() -> None:
    from engine.catalogue.recovery import set_aside_damage

    if damage := set_aside_damage():
        _warn(damage.message)
        if backup := damage.backup:
            offer = _("To put back the backup of {backup}, run: liftwright catalogue restore {file}")
            _warn(offer.format(backup=backup.title, file=backup.path.name))
        else:
            _warn(_("There is no backup of it."))


def _warn(message: str) -> None:
    print(f"liftwright: {Style().text(message)}", file=sys.stderr)


def _pairs(settings: list[str]) -> dict[str, str]:
    if wrong := [setting for setting in settings if "=" not in setting]:
        raise InputError(_("{text} needs an equals sign, as in bore=in").format(text=quoted(wrong[0])))
    return {left.strip(): right.strip() for left, _equals, right in (each.rpartition("=") for each in settings)}


def _first(lines: list[str]) -> list[str]:
    more = len(lines) - _MOST_LISTED
    return lines if more <= 0 else [*lines[:_MOST_LISTED], _("and {count} more").format(count=more)]
