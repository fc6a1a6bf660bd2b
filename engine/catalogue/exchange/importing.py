"""Imports a file into a table: first a preview, which changes nothing, and then all of it at once."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from engine.calculation.errors import InputError, quoted
from engine.calculation.style import Measure, Style
from engine.calculation.text import _, joined
from engine.catalogue import user_file
from engine.catalogue.cells import in_full, in_short, text_cell
from engine.catalogue.derived import computed, needed
from engine.catalogue.editing import OpenTable
from engine.catalogue.exchange import headers, numbers
from engine.catalogue.exchange.csv_reader import read_csv
from engine.catalogue.exchange.grid import LARGEST_MEGABYTES, Cell, Grid, Unreadable, as_text, on_line
from engine.catalogue.exchange.layout import Answers, FileColumn, Layout, Question, lay_out
from engine.catalogue.exchange.xlsx_reader import read_xlsx
from engine.catalogue.overlay import Origin
from engine.catalogue.rules import CellError
from engine.catalogue.schema import IN_STOCK, Column, Row, Schema, row_key
from engine.catalogue.user_file import Change
from engine.files import decoded, read_bytes

_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
_TOTALS = ("total", "totals", "subtotal", "grand total", "sum", "suma")
_NO_REMARK = re.compile(r'\A[0-9.,]+\Z|[;,\t|] ?"?[0-9][^;,\t|]*[;,\t|] ?"?[0-9]')
"""A lone number, or a row that is written with another delimiter."""
_FAR = 20
"""A figure this many times beyond every shipped one is probably in the wrong unit."""


@dataclass
class Preview:
    layout: Layout
    added: list[Row] = field(default_factory=list)
    changed: list[tuple[Row, Row]] = field(default_factory=list)
    """Each as it is and as it will be."""
    unchanged: int = 0
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)

    @property
    def is_ready(self) -> bool:
        return not self.problems and not self.layout.questions

    @property
    def summary(self) -> str:
        text = _("New rows: {added}. Changed: {changed}. Unchanged: {unchanged}.")
        return text.format(added=len(self.added), changed=len(self.changed), unchanged=self.unchanged)


def read_grids(schema: Schema, path: Path) -> list[Grid]:
    """The content tells the format, whatever the file's name says."""
    content = read_bytes(path, LARGEST_MEGABYTES)
    try:
        if content.startswith(_OLD_WORKBOOK):
            raise InputError(_("it is an old or password-protected workbook; save it as XLSX or CSV"))
        return read_xlsx(content) if content.startswith(b"PK\3\4") else [text_grid(schema, decoded(content))]
    except InputError as error:
        raise InputError(_("{path}: {reason}").format(path=path, reason=error.message)) from None


def text_grid(schema: Schema, text: str) -> Grid:
    return read_csv(text, partial(headers.score, schema))


def preview(table: OpenTable, grids: Sequence[Grid], answers: Answers, file_name: str) -> Preview:
    result = Preview(lay_out(table.schema, grids, answers))
    if not result.layout.questions:
        cells = {name: _read_column(each, result.layout) for name, each in result.layout.used.items()}
        if not result.layout.questions:
            source = _("Imported from {file}").format(file=text_cell(table.schema.fields["source"], file_name))
            _Merger(table, result, source).merge(cells)
            _add_notes(table, result, cells)
    return result


def apply(table: OpenTable, previewed: Preview) -> None:
    assert previewed.is_ready
    if previewed.changes:
        user_file.back_up("import")
        table.commit(previewed.changes)
        with suppress(InputError):  # the rows are in, whether or not there is room for one more copy
            user_file.back_up("changes", just_verified=True)


def described(schema: Schema, old: Row | None, new: Row, style: Style) -> str:
    """A new row's cells, or what changes in a row."""
    before, after, parts = old.texts() if old else {}, new.texts(), []
    for name, column in list(schema.fields.items())[1:]:
        if before.get(name, "") != after[name]:
            sides = [before.get(name, ""), after[name]] if old else [after[name]]
            texts = [in_short(column, side, style) or "–" for side in sides]
            if old and texts[0] == texts[1]:
                texts = [in_full(column, side, style) for side in sides]
            parts.append(f"{style.text(column.label)} {' → '.join(texts)}")
    return "; ".join(parts)


def _read_column(source: FileColumn, layout: Layout) -> list[str | Unreadable]:
    """As the cells would be stored. A doubt becomes a question."""
    column, read = source.column, dict[Cell, str | Unreadable]()
    assert column
    stored = _cell_reader(column, source)
    for cell in dict.fromkeys(source.cells):
        try:
            read[cell] = stored(cell)
        except numbers.MissingUnitError:
            text = _("In which unit are the numbers under {header}?").format(header=source.title)
            layout.questions.append(Question(text, "unit", f"{column.name}=UNIT"))
            source.needs_unit = True
            return []
        except numbers.UndecidedMarkError as error:
            line = layout.lines[source.cells.index(cell)][0]
            text = _("Line {line} has {text}. Is the decimal mark the point or the comma?")
            question = Question(text.format(line=line, text=quoted(error.reason)), "decimal", "point|comma")
            if all(other.about != question.about for other in layout.questions):
                layout.questions.append(question)
            return []
        except InputError as error:
            read[cell] = Unreadable(error.reason)
    source.example = next(((cell, text) for cell, text in read.items() if cell != "" and isinstance(text, str)), None)
    return list(map(read.__getitem__, source.cells))


def _cell_reader(column: Column, source: FileColumn) -> Callable[[Cell], str | Unreadable]:
    quantity, unit = column.quantity, source.unit
    factor = None if not quantity or unit is None else numbers.factor_of(unit, quantity) if unit else 1
    is_plain = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,9})?" if source.decimal_mark == "." else "[0-9]{1,9}").fullmatch

    def stored(cell: Cell) -> str | Unreadable:
        if isinstance(cell, Unreadable):
            return cell
        if not quantity:
            return text_cell(column, as_text(cell))
        if factor and (1e-3 < cell < 1e9 if isinstance(cell, float) else is_plain(cell)):  # most cells, quickly
            return column.cell_of(float(cell) * factor)
        if numbers.is_blank(cell):
            return ""
        return column.cell_of(numbers.read_cell(cell, quantity, unit, source.decimal_mark))

    return stored


class _Merger:
    """Sets each line of the file against the table."""

    def __init__(self, table: OpenTable, result: Preview, source: str) -> None:
        self.table, self.result, self.source, self.layout = table, result, source, result.layout
        self.used = self.layout.used
        # An export says all that there is to say about a row, so its empty cells count. A price list's do not.
        self.is_whole = self.used.keys() == table.schema.fields.keys()
        typed = self.used.keys() - computed(table.schema.name)
        self.needed = [column.name for column in needed(table.schema.name) if column.name in typed]
        self.has_figures = any(column.name in self.used for column in table.schema.figures)
        self.seen: dict[str, tuple[int, dict[str, str]]] = {}
        self.last_figure = max((self.used[name].place for name in self.needed), default=0)
        self.narrowest = min((len(cells) for _line, cells in self.layout.lines if len(cells) > 1), default=0)

    def merge(self, columns: dict[str, list[str | Unreadable]]) -> None:
        skipped = []
        for (line, cells), values in zip(self.layout.lines, zip(*columns.values(), strict=True), strict=True):
            if self._is_remark(cells):
                skipped.append(line)
                continue
            try:
                self._check_width(cells)
                self._take(line, self._given(columns, values))
            except CellError as error:
                title = self.used[error.field].title if error.field in self.used else error.field
                reason = _("line {line}, {column}: {reason}").format(line=line, column=title, reason=error.reason)
                self.result.problems.append(reason)
            except InputError as error:
                self.result.problems.append(on_line(line, error.reason).message)
        if skipped:
            lines = ", ".join(map(str, skipped[:12])) + " …" * (len(skipped) > 12)
            self.result.notes.append(
                _("Lines that hold only a title, a remark or a total are left out: {lines}").format(lines=lines)
            )
        if not self.seen and not self.result.problems:
            self.result.problems.append(_("it has no rows below its header"))

    def _is_remark(self, cells: list[Cell]) -> bool:
        first = cells[0] or next((cell for cell in cells if cell != ""), "")
        if not isinstance(first, str):
            return False
        if len(cells) - cells.count("") > 1:
            return not self.is_whole and first.lower().rstrip(":") in _TOTALS
        return not _NO_REMARK.search(first)

    def _check_width(self, cells: list[Cell]) -> None:
        """A delimiter too many or too few would put every later figure under the wrong header."""
        width, delimiter = len(self.layout.header[1]), self.layout.grid.delimiter
        is_wide = len(cells) > width and (any(cells[width:]) or len(cells) > self.narrowest)
        if delimiter and (is_wide or len(cells) <= self.last_figure):
            reason = _("it has {count} cells, but the header has {width}")
            raise InputError(reason.format(count=len(cells), width=width))

    def _given(self, names: Iterable[str], values: tuple[str | Unreadable, ...]) -> dict[str, str]:
        given = {}
        for name, value in zip(names, values, strict=False):
            if isinstance(value, Unreadable):
                raise CellError(name, value.reason)
            if value or self.is_whole or name == IN_STOCK.name:  # an empty stock mark means no
                given[name] = value
        return given

    def _take(self, line: int, given: dict[str, str]) -> None:
        if not (key := row_key(given.get("name", ""))):
            raise CellError("name", _("the row has no name"))
        if first := self.seen.get(key):
            if first[1] | {"name": ""} != given | {"name": ""}:
                reason = _("{name} is also on line {line}, with other figures")
                raise CellError("name", reason.format(name=quoted(given["name"]), line=first[0]))
            return
        self.seen[key] = line, given
        old = self.table.rows.get(key)
        if not old and not self.is_whole and not (self.has_figures and len(given) == len(self.used)):
            self._check_complete(given)
        texts = self.table.revised(old, given | {"name": old.name} if old else given, self.source)
        is_new = not old or self.table.origin(key) is Origin.DELETED
        if old and not is_new and texts == self.table.schema.blank | old.texts():
            self.result.unchanged += 1
            return
        row = Row.from_texts(texts)
        if old and not is_new:
            self.result.changed.append((old, row))
        else:
            self.result.added.append(row)
        self.result.changes.append(self.table.change_to(key, texts))

    def _check_complete(self, given: dict[str, str]) -> None:
        if empty := [name for name in self.needed if name not in given]:
            raise CellError(empty[0], _("it is empty, and a new row needs it"))
        if not any(column.name in given for column in self.table.schema.figures):
            reason = _("the table has no row {name}, and the file gives no figures for a new one")
            raise CellError("name", reason.format(name=quoted(given["name"])))


def _add_notes(table: OpenTable, result: Preview, cells: dict[str, list[str | Unreadable]]) -> None:
    schema, layout, notes = table.schema, result.layout, result.notes
    if ignored := [each.title for each in layout.columns if not each.column]:
        notes.append(_("These columns are left out: {columns}").format(columns=joined(ignored)))
    incomplete = [row.cells for row in result.added if "" in row.cells.values()]
    if lacking := [column.label for column in needed(schema.name) if any(not row[column.name] for row in incomplete)]:
        text = _("New rows lack {columns}. A design that needs a missing figure cannot use them until it is filled in.")
        notes.append(text.format(columns=joined(lacking)))
    prices = [each for each in layout.columns if each.column and each.column.is_price]
    found = numbers.currencies(cell for each in prices for cell in {each.header, *each.cells})
    if len(found) > 1:
        result.problems.append(
            _("its prices are in more than one currency: {names}").format(names=", ".join(sorted(found)))
        )
    elif found - {"$"}:
        notes.append(
            _("Prices in {currency} are taken as they stand: no currency is converted.").format(currency=found.pop())
        )
    notes += [note for name, each in layout.used.items() if (note := _far_out(table, each, cells[name], layout))]


def _far_out(table: OpenTable, source: FileColumn, cells: list[str | Unreadable], layout: Layout) -> str:
    column = source.column
    if not column or not column.quantity or column.is_price:
        return ""
    shipped = [number for row in table.shipped.values() if (number := column.number(row.cells[column.name]))]
    low, high = min(shipped, default=0) / _FAR, max(shipped, default=math.inf) * _FAR
    for cell in dict.fromkeys(cells):
        if isinstance(cell, str) and (number := column.number(cell)) and number > 0 and not low <= number <= high:
            text = _("Line {line} has {value} under {header}, far from any shipped row. Check its unit.")
            line = layout.lines[cells.index(cell)][0]
            return text.format(line=line, value=Measure(number, column.quantity), header=source.title)
    return ""
