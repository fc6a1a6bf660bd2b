"""Between a cell as it is stored and a cell as the user types or sees it."""

import unicodedata

from engine.calculation.errors import InputError, quoted
from engine.calculation.parsing import read_quantity
from engine.calculation.style import Style, with_unit
from engine.calculation.text import _
from engine.catalogue.schema import IN_STOCK, YES, Column

ALL_DIGITS = 12
_JOINERS = "\u200c\u200d"
"""Unseen, but part of the spelling in some scripts."""
_YES = {"yes", "y", "true", "x", "✓", "✔", "in stock", "available", "si", "s", "verdadero", "ja", "wahr", "oui"}
_NO = {"", "no", "n", "false", "-", "–", "out of stock", "falso", "agotado", "nein", "falsch", "non"}


def typed_cell(column: Column, typed: str, style: Style) -> str:
    """A bare number takes the unit that `style` shows."""
    if not column.quantity or not typed.strip():
        return text_cell(column, typed)
    return column.cell_of(read_quantity(typed, column.quantity, style.units, style.decimal_mark).number)


def text_cell(column: Column, typed: str) -> str:
    text = " ".join(typed.split())
    if not text.isprintable():
        text = "".join(char for char in text if char.isprintable() or char in _JOINERS).strip()
    if column is not IN_STOCK:
        return unicodedata.normalize("NFC", text)
    if text.isdecimal():  # a count of pieces
        return YES if text.strip("0") else ""
    if (word := text.casefold().replace("í", "i")) not in _YES and word not in _NO:
        raise InputError(_("{text} is neither yes nor no").format(text=quoted(text)))
    return YES if word in _YES else ""


def in_full(column: Column, cell: str, style: Style, *, unit: bool = True) -> str:
    """With every digit, to edit or to copy."""
    if not column.quantity or (number := column.number(cell)) is None:
        return cell
    digits = f"{number / column.quantity.factor(style.units):.{ALL_DIGITS}g}".replace(".", style.decimal_mark)
    return with_unit(digits, column.quantity.unit(style.units)) if unit else digits


def in_short(column: Column, cell: str, style: Style) -> str:
    if column is IN_STOCK:
        return style.text(_("yes") if cell else _("no"))
    return style.text(column.shown(cell))
