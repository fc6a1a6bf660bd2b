"""A design: one machine's inputs as they were typed. It never changes; an edit gives a new design."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from difflib import get_close_matches
from typing import Any

from engine.calculation.errors import InputError, quoted
from engine.calculation.inputs import Choice, Declaration, Flag, Number, Part
from engine.calculation.parsing import read_quantity
from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import System
from engine.calculation.values import Given
from engine.catalogue import store
from engine.catalogue.schema import Row, same
from engine.catalogue.tables import schemas
from engine.design.project import Project
from engine.machine import Machine

PROJECT_KEYS = tuple(f"project.{detail.name}" for detail in fields(Project))


def unknown_key(key: str, known: Iterable[str]) -> InputError:
    nearest = get_close_matches(key[:100].lower(), list(known), n=1, cutoff=0)[0]
    return InputError(_("{key} is not a known key; the nearest is {nearest}").format(key=quoted(key), nearest=nearest))


@dataclass(frozen=True)
class Design:
    machine: Machine[Any]
    typed: Mapping[str, str]
    """Every input by its key. A text may be unreadable; evaluation then says so."""
    project: Project = field(default_factory=Project)
    rows: Mapping[str, Row] = field(default_factory=dict)
    """A copy of each catalogue row in use, by the key of its part."""
    assumed: frozenset[str] = frozenset()
    """Inputs of a published design that its author does not give."""

    @property
    def declarations(self) -> dict[str, Declaration]:
        declarations: dict[str, Declaration] = self.machine.inputs.declarations()
        return declarations

    def with_input(self, key: str, value: str | float, units: System = System.SI, decimal_mark: str = ".") -> Design:
        """Set an input as a field does: a bare number takes the unit that `units` shows, and a part takes a row."""
        text = str(value).strip()
        if key in PROJECT_KEYS:
            return replace(self, project=replace(self.project, **{key.removeprefix("project."): text}))
        if key not in self.declarations:
            raise unknown_key(key, [*self.declarations, *PROJECT_KEYS])
        try:
            match declaration := self.declarations[key]:
                case Part():
                    return self.with_row(key, store.find_row(declaration.table, text) if text else None)
                case Number():
                    text = read_quantity(text, declaration.quantity, units, decimal_mark).text
                    declaration.read(key, text)
                case Choice():
                    text = declaration.read(key, text)
                case Flag():
                    text = "yes" if float(declaration.read(key, text)) else "no"
        except InputError as error:
            raise InputError(error.reason, [key]) from None
        return self.with_texts({key: text})

    def with_texts(self, texts: Mapping[str, str]) -> Design:
        """Set inputs without reading them."""
        return replace(self, typed={**self.typed, **texts}, assumed=self.assumed - texts.keys())

    def with_row(self, key: str, row: Row | None, *, turned: bool | None = None) -> Design:
        """Choose a row, which fills the inputs that it covers. Unless told, a bar stays the same way up."""
        others = {other: copy for other, copy in self.rows.items() if other != key}
        if row is None:
            return replace(self.with_texts({key: ""}), rows=others)
        part = self.part(key)
        columns = part.columns_by_key(key, turned=self.is_turned(key) if turned is None else turned)
        for filled, column in columns.items():
            # An old figure left under a new row's name would pass for that row's. Only a price may be missing.
            if not row.cells.get(column) and not column.startswith("price"):
                reason = _("the row {name} gives no figure for {input}").format(name=quoted(row.name), input=filled)
                raise InputError(reason, [key])
        texts = {filled: row.cells[column] for filled, column in columns.items() if row.cells.get(column)}
        chosen = replace(self.with_texts({key: row.name, **texts}), rows={**others, key: row})
        return chosen.with_texts(chosen.exceeded_limits(key))

    def part(self, key: str) -> Part:
        declaration = self.declarations[key]
        assert isinstance(declaration, Part)
        return declaration

    def is_turned(self, key: str) -> bool:
        """Whether a turnable part's first input is its smaller side."""
        part = self.part(key)
        if not part.turnable:
            return False
        first, second = (self._meaning(side, self.typed[side]) for side in list(part.columns_by_key(key))[:2])
        return isinstance(first, Measure) and isinstance(second, Measure) and first.number < second.number

    def is_custom(self, key: str) -> bool:
        """Whether the part has no row, or an input that its row filled has been typed over. Prices do not count."""
        part, row = self.part(key), self.rows.get(key)
        return row is None or not any(
            all(
                same(self._meaning(filled, self.typed[filled]), self._meaning(filled, row.cells.get(column, "")))
                for filled, column in part.columns_by_key(key, turned=turned).items()
                if not column.startswith("price")
            )
            for turned in {False, part.turnable}
        )

    def exceeded_limits(self, key: str) -> dict[str, str]:
        """The row's figure for each input that is above it."""
        exceeded = {}
        for limited, column in self.part(key).limits.items():
            cell = self.rows[key].cells.get(column, "")
            value, limit = self._meaning(limited, self.typed[limited]), self._meaning(limited, cell)
            if isinstance(value, Measure) and isinstance(limit, Measure) and value.number > limit.number * (1 + 1e-9):
                exceeded[limited] = cell
        return exceeded

    def changed_rows(self) -> dict[str, Row]:
        """The local row for each part whose copy differs from it."""
        tables = {key: self.part(key).table for key in self.rows}
        return {
            key: local
            for key, copy in self.rows.items()
            if (local := store.local_row(tables[key], copy.name)) and schemas()[tables[key]].differences(copy, local)
        }

    def faults(self) -> dict[str, str]:
        """The reason for each input that cannot be read."""
        faults = {}
        for key, declaration in self.declarations.items():
            try:
                declaration.read(key, self.typed[key])
            except InputError as error:
                faults[key] = error.reason
        return faults

    def _meaning(self, key: str, text: str) -> Measure | str:
        try:
            value = self.declarations[key].read(key, text)
        except InputError:
            return text
        return value.measure() if isinstance(value, Given) else value
