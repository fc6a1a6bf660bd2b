"""Decides how a file is to be read: its sheet, its header, each column's field and unit, and its decimal mark."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Literal, NamedTuple

from engine.calculation.errors import InputError, quoted
from engine.calculation.text import _
from engine.catalogue.exchange import headers
from engine.catalogue.exchange.grid import MOST_ROWS, Cell, Grid, Line, as_text, too_many_rows
from engine.catalogue.exchange.numbers import decimal_marks, factor_of
from engine.catalogue.schema import NAME, Column, Schema


@dataclass(frozen=True)
class Answers:
    """What the user has said, where the file leaves a doubt."""

    sheet: str = ""
    decimal_mark: str = ""
    fields: Mapping[str, str] = field(default_factory=dict)
    """By a column's header, or its number from 1. An empty field leaves the column out."""
    units: Mapping[str, str] = field(default_factory=dict)
    """By field, for its bare numbers."""


class Question(NamedTuple):
    text: str
    about: Literal["sheet", "decimal", "column", "unit"]
    example: str
    """Of an answer, as the command line takes it."""


@dataclass
class FileColumn:
    place: int
    header: str
    cells: list[Cell]
    column: Column | None = None
    unit: str | None = None
    """Of its bare numbers. None if it is not known."""
    decimal_mark: str = ""
    needs_unit: bool = False
    example: tuple[Cell, str] | None = None
    """Its first value, as written and as it will be stored."""

    @property
    def title(self) -> str:
        return quoted(self.header) if self.header else _("column {number}").format(number=self.place + 1)


@dataclass
class Layout:
    grid: Grid
    header: Line
    lines: list[Line]
    columns: list[FileColumn]
    questions: list[Question]

    @property
    def used(self) -> dict[str, FileColumn]:
        return {each.column.name: each for each in self.columns if each.column}


def lay_out(schema: Schema, grids: Sequence[Grid], answers: Answers) -> Layout:
    questions: list[Question] = []
    grid = _chosen_grid(schema, grids, answers, questions)
    if (place := headers.header_place(schema, grid)) is None:
        names = ", ".join(column.header for column in schema.fields.values())
        raise InputError(_("it has no header line that names its columns, such as: {names}").format(names=names))
    header, lines = grid.lines[place], grid.lines[place + 1 :]
    titles = [" ".join(as_text(cell).split()) for cell in header[1]]
    if lines and _is_unit_line(schema, titles, lines[0][1]):
        for index, unit in enumerate(lines.pop(0)[1][: len(titles)]):
            if unit not in ("", "-") and not titles[index].endswith(bracketed := f"({as_text(unit).strip('()[]')})"):
                titles[index] += f" {bracketed}"
    lines = [line for line in lines if line[1] != header[1]]  # a printed list repeats its header on each page
    if len(lines) > MOST_ROWS:
        raise too_many_rows()
    down = zip_longest(titles, *(cells for _number, cells in lines), fillvalue="")
    columns = [FileColumn(index, as_text(title), cells) for index, (title, *cells) in enumerate(down)]
    columns = [each for each in columns if each.header or any(each.cells)]
    _assign_fields(schema, columns, answers, questions)
    _assign_marks([each for each in columns if each.column and each.column.quantity], grid, answers)
    return Layout(grid, header, lines, columns, questions)


def _chosen_grid(schema: Schema, grids: Sequence[Grid], answers: Answers, questions: list[Question]) -> Grid:
    if not (filled := [grid for grid in grids if grid.lines]):
        raise InputError(_("it is empty"))
    names = ", ".join(quoted(grid.name) for grid in filled)
    if answers.sheet and filled[0].name:
        if chosen := [grid for grid in filled if grid.name.casefold() == answers.sheet.casefold()]:
            return chosen[0]
        raise InputError(_("{text} is not one of {options}").format(text=quoted(answers.sheet), options=names))
    places = [(grid, place) for grid in filled if (place := headers.header_place(schema, grid)) is not None]
    named = [grid for grid, place in places if headers.score(schema, grid.lines[place][1]) >= 2]
    likely = named or [grid for grid, _place in places] or filled
    if len(likely) > 1:
        text = _("Which sheet is to be read: {sheets}?").format(sheets=", ".join(quoted(grid.name) for grid in likely))
        questions.append(Question(text, "sheet", "NAME"))
    return likely[0]


def _is_unit_line(schema: Schema, titles: list[str], cells: list[Cell]) -> bool:
    if any(as_text(cell)[:1].isdigit() for cell in cells):
        return False
    pairs = [(headers.meaning_of(schema, title), as_text(cell)) for title, cell in zip(titles, cells, strict=False)]
    return any(meaning and headers.is_unit(unit.strip("()[]"), meaning.column) for meaning, unit in pairs)


def _assign_fields(schema: Schema, columns: list[FileColumn], answers: Answers, questions: list[Question]) -> None:
    answered = _answered_fields(schema, columns, answers)
    claims: dict[str, list[tuple[int, FileColumn]]] = {}
    for each in columns:
        meaning = headers.meaning_of(schema, each.header)
        if each.place in answered:
            claims.setdefault(answered[each.place], []).append((2, each))
        elif meaning:
            claims.setdefault(meaning.column.name, []).append((meaning.is_exact, each))
    claims.pop("", None)
    for name, claimants in claims.items():
        column, best = schema.fields[name], max(rank for rank, _each in claimants)
        first, *rivals = (each for rank, each in claimants if rank == best)
        if rivals:
            text = _("Which column gives {field}: {first} or {second}?")
            text = text.format(field=column.label, first=first.title, second=rivals[0].title)
            questions.append(Question(text, "column", f"{first.place + 1}={name}"))
        else:
            first.column, first.unit = column, _unit(schema, first.header, column, answers)
    if NAME.name not in claims:
        questions.append(Question(_("Which column holds the rows' names?"), "column", "HEADER=name"))


def _answered_fields(schema: Schema, columns: list[FileColumn], answers: Answers) -> dict[int, str]:
    for name in (*answers.fields.values(), *answers.units):
        if name and name not in schema.fields:
            reason = _("{text} is not one of {options}")
            raise InputError(reason.format(text=quoted(name), options=", ".join(schema.fields)))
    answered = {}
    for title, name in answers.fields.items():
        found = [each for each in columns if str(each.place + 1) == title]
        if not (found := found or [each for each in columns if each.header.casefold() == title.casefold()]):
            raise InputError(_("it has no column {header}").format(header=quoted(title)))
        answered[found[0].place] = name
    return answered


def _unit(schema: Schema, header: str, column: Column, answers: Answers) -> str | None:
    if not column.quantity:
        return None
    if (unit := answers.units.get(column.name)) or (unit == "" and not column.unit):
        if unit:
            factor_of(unit, column.quantity)  # refuses a unit of another kind
        return unit
    meaning = headers.meaning_of(schema, header)
    unit = meaning.unit if meaning else headers.unit_in(header, column)
    if unit and unit != "-":
        return unit if headers.is_unit(unit, column) else None
    return "" if column.quantity.shown in ("", "$") else None


def _assign_marks(columns: list[FileColumn], grid: Grid, answers: Answers) -> None:
    """A column's own numbers say the most; then the rest of the file, if it agrees with itself."""
    own = [decimal_marks(each.cells) for each in columns]
    in_file = set[str]().union(*own)
    for each, marks in zip(columns, own, strict=True):
        marks = marks or in_file
        # Where commas part the cells, a point is a decimal point. A comma inside quotes may be either.
        if not marks and grid.delimiter == "," and not any("," in as_text(cell) for cell in each.cells):
            marks = {"."}
        each.decimal_mark = answers.decimal_mark or (min(marks) if len(marks) == 1 else "")
