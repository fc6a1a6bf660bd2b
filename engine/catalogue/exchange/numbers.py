"""Reads numbers and units as suppliers write them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from engine.calculation.errors import InputError, quoted
from engine.calculation.parsing import LARGEST, LONGEST_TEXT, SMALLEST, read_quantity
from engine.calculation.text import _
from engine.calculation.unit_names import unit_factor
from engine.calculation.units import FACTORS, RATIO, Quantity
from engine.catalogue.exchange.grid import Cell

_CURRENCY = re.compile(r"US\$|[$€£¥]|(?<![A-Za-z])(?:USD|EUR|GBP|CHF|CAD|AUD|MXN|COP|PEN|CLP|ARS|BRL|INR|CNY)\b", re.I)
_SIGNS = {"USD": "$", "US$": "$", "EUR": "€", "GBP": "£"}
_UNIT_SIGNS = str.maketrans({"″": '"', "”": '"', "′": "'", "’": "'", "º": "°"})
_NARROW = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}
"""From the full-width forms that East Asian keyboards type."""
_EACH = re.compile(r"(?:/|per )? ?(?:each|ea|pcs?|piece|unit|net|list)\.?", re.IGNORECASE)
_BLANKS = {"", "-", "–", "—", "n/a", "n.a.", "na"}
_PLAIN = re.compile(r"([0-9]{1,12}(?:[.,][0-9]{1,12})?)\s*((?![eE][-+0-9])(?:[^\W\d¼-¾⅐-⅞]|[\"%°]).{0,15})?")
_AMBIGUOUS = re.compile(r"(?<![0-9.,])(?<![0-9] )[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,eE])")
_UNIT_AT_END = re.compile(r"(.*?[0-9¼-¾⅐-⅞][.,]?)\s*((?![eE][-+0-9])(?:[^\W\d¼-¾⅐-⅞]|[\"'″”′’%°º]|/[^\W\d]).*)?")
_FRACTION = re.compile(r"[0-9] *[/⁄] *[0-9]|[¼-¾⅐-⅞]")
_FRACTIONAL_UNITS = ("in", "ft", "hp")


class UndecidedMarkError(InputError):
    """Only the user can say whether `1,250` is about one or about a thousand."""


class MissingUnitError(InputError):
    pass


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.casefold() in _BLANKS


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The marks that some cell uses as only a decimal mark can be used."""
    text = "\n".join([cell for cell in set(cells) if isinstance(cell, str)])
    text = re.sub(r"\.\d{14}e", "", text)  # a workbook's own numbers, which say nothing of how its texts are written
    return {
        mark
        for mark, other in (".,", ",.")
        if (mark in text or re.search(rf"[{other}]\d{{3}}[{other}]", text))
        and re.search(
            rf"[{mark}](?:\d\d?|\d{{4,}})(?![\d.,])|(?<![\d.,])(?:0|\d{{4,}})[{mark}]\d"
            rf"|\d[{other}]\d{{3}}[{other}]\d{{3}}|\d[{other} ]\d{{3}}[{mark}]\d",
            text,
        )
    }


def currencies(cells: Iterable[Cell]) -> set[str]:
    found = set(_CURRENCY.findall("\n".join(cell for cell in cells if isinstance(cell, str))))
    return {_SIGNS.get(name.upper(), name.upper()) for name in found}


@lru_cache(maxsize=1024)
def factor_of(unit: str, quantity: Quantity) -> float:
    """The size in SI. Lists are often in capitals, so “MM” and “Mm” are millimetres here."""
    unit = unit.strip().removesuffix(".").translate(_UNIT_SIGNS)
    if quantity.shown.startswith("$"):
        unit = _CURRENCY.sub("", unit).strip()
        if not quantity.si and (not unit or _EACH.fullmatch(unit)):
            return 1
        unit = re.sub(r"^(?:1?/|per )\s*", "$/", unit, flags=re.IGNORECASE)
    alike = {FACTORS[known] for known in quantity.known_units if _loose(known) == _loose(unit)}
    if len(alike) == 1:
        return alike.pop()
    return unit_factor(unit.lower() if unit.isupper() and len(unit) > 3 else unit, quantity)


def read_cell(cell: str | float, quantity: Quantity, unit: str | None, decimal_mark: str) -> float:
    """In SI. `unit` is for a bare number, and `decimal_mark` for one such as `1,250`; either may be unknown."""
    number, own_unit = (cell, "") if isinstance(cell, float) else _split(cell, quantity, decimal_mark)
    if not own_unit and unit is None:
        raise MissingUnitError("")
    factor = factor_of(name, quantity) if (name := own_unit or unit) else 1
    is_fraction = isinstance(cell, str) and _FRACTION.search(cell)
    if is_fraction and not any(abs(factor / FACTORS[each] - 1) < 1e-9 for each in _FRACTIONAL_UNITS):
        # Under millimetres, 50/28 is two sizes and 3/4 is in inches.
        raise InputError(_("{text} is a fraction, but not of an inch; give its unit").format(text=quoted(cell)))
    if number != 0 and not SMALLEST <= abs(number * factor) <= LARGEST:
        raise InputError(_("{text} is too large or too small to calculate with").format(text=quoted(cell)))
    return number * factor


def _split(cell: str, quantity: Quantity, decimal_mark: str) -> tuple[float, str]:
    text = cell
    if quantity.shown.startswith("$"):
        text = re.sub(r"[.,][-–]$", "", _CURRENCY.sub("", text).strip())  # 120,– is a whole price
    if not text.isascii() or "'" in text:
        text = re.sub(r"(?<=[0-9])['’](?=[0-9]{3}(?![0-9]))", "", " ".join(text.translate(_NARROW).split())).lstrip(
            "Øø⌀ "
        )
    if ambiguous := _AMBIGUOUS.search(text):
        if not decimal_mark:
            raise UndecidedMarkError(ambiguous[0])
        text = text.replace(ambiguous[0], ambiguous[0].replace(ambiguous[1], "." * (ambiguous[1] == decimal_mark)))
    if (plain := _PLAIN.fullmatch(text)) and not (plain[2] and re.search(r"[ \-][0-9]|ft[0-9]+ ?in", plain[2])):
        return float(plain[1].replace(",", ".")), plain[2] or ""
    if len(text) > LONGEST_TEXT or not (parts := _UNIT_AT_END.fullmatch(text)):
        raise InputError(_("{text} is not a number").format(text=quoted(cell)))
    if parts[2] and re.fullmatch(r"(?:['′’]|ft)[ -]*[0-9].*(?:[\"″”]|in)", parts[2]):
        return read_quantity(text, quantity).number / FACTORS["in"], "in"
    try:
        return read_quantity(parts[1], RATIO).number, parts[2] or ""
    except InputError:
        raise InputError(_("{text} is not a number").format(text=quoted(cell))) from None


def _loose(unit: str) -> str:
    return re.sub(r"[·*^ .]", "", unicodedata.normalize("NFKC", unit)).casefold()
