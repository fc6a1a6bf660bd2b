"""Searches, filters and sorts a table's rows, fast enough for a supplier's whole list."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial

from engine.calculation.style import Style
from engine.catalogue.cells import in_short
from engine.catalogue.schema import IN_STOCK, SOURCE, Column, Row, Schema


class Listing:
    def __init__(self, schema: Schema, style: Style) -> None:
        self._columns = [column for column in schema.fields.values() if column not in (IN_STOCK, SOURCE)]
        self._shown = [cache(partial(in_short, column, style=style)) for column in self._columns]
        self._rows: dict[str, Row] = {}
        self._texts: dict[str, str] = {}
        self._numbers: dict[str, dict[str, float]] = {column.name: {} for column in self._columns if column.quantity}
        self._order: list[str] = []

    def follow(self, rows: Mapping[str, Row]) -> None:
        """Only the rows that have changed are read again. New ones go last, so that none moves while it is edited."""
        for key, row in rows.items():
            if self._rows.get(key) is not row:
                self._read(key, row)
        self._order = [key for key in dict.fromkeys([*self._order, *rows]) if key in rows]
        self._rows = dict(rows)

    def place_after(self, followers: Mapping[str, str]) -> None:
        """Before `follow`: a copy stands below its original, and a renamed row keeps its place."""
        self._order = [each for key in self._order for each in (key, followers.get(key)) if each]

    def sort(self, column: Column, *, descending: bool = False) -> None:
        """Empty cells go last either way, and names sort as `M8`, `M10`."""
        if column.quantity:
            numbers, sign = self._numbers[column.name], -1 if descending else 1
            self._order.sort(key=lambda key: math.inf if math.isnan(numbers[key]) else sign * numbers[key])
            return
        texts = {key: row.texts().get(column.name, "") for key, row in self._rows.items()}
        natural = cache(lambda text: re.sub(r"\d+", lambda digits: digits[0].zfill(12), text.casefold()))
        self._order.sort(key=lambda key: natural(texts[key]), reverse=descending)
        self._order.sort(key=lambda key: not texts[key])

    def matching(
        self,
        search: str = "",
        keep: Callable[[str], bool] | None = None,
        between: tuple[Column, float, float] | None = None,
    ) -> Sequence[str]:
        """The keys of the rows whose name, figures or supplier hold every word of the search."""
        keys, texts = self._order, self._texts
        for word in sorted(set(_folded(search).split()), key=len, reverse=True):  # a long word leaves few rows
            keys = [key for key in keys if word in texts[key]]
        if between:
            numbers, low, high = self._numbers[between[0].name], between[1] * (1 - 1e-9), between[2] * (1 + 1e-9)
            keys = [key for key in keys if low <= numbers[key] <= high]
        return list(filter(keep, keys))

    def _read(self, key: str, row: Row) -> None:
        texts, words = row.texts(), [key]
        for column, shown in zip(self._columns, self._shown, strict=True):
            cell = texts.get(column.name, "")
            words.append(shown(cell) if column.quantity else cell)
            if column.quantity:
                number = column.number(cell)
                self._numbers[column.name][key] = math.nan if number is None else number
        self._texts[key] = _folded(" ".join(words))


def _folded(text: str) -> str:
    return text.casefold().replace("×", "x")
