"""Reads a quantity as an engineer types it, and refuses what could mean two things."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from engine.calculation.errors import InputError, quoted
from engine.calculation.style import with_unit
from engine.calculation.text import _
from engine.calculation.unit_names import unit_factor
from engine.calculation.units import Quantity, System

LONGEST_TEXT = 80
LARGEST, SMALLEST = 1e15, 1e-15

_FRACTION = re.compile(r"(?:([0-9]+)[ -]+)?([0-9]+) */ *([0-9]+)(?![0-9.,])")
_DECIMAL = re.compile(r"([.,]?[0-9](?:[0-9.,]| (?=[0-9]{3}(?![0-9/])))*)([eE][+-]?[0-9]{1,3}(?![0-9]))?")
_FEET_AND_INCHES = re.compile(r"([0-9]+) *(?:'|ft)[ -]*([0-9].*(?:\"|in))")
_SIGNS = str.maketrans({"−": "-", "–": "-", "″": '"', "”": '"', "“": '"', "′": "'", "’": "'", "⁄": "/", "º": "°"})


@dataclass(frozen=True)
class Reading:
    number: float
    """In SI."""
    text: str
    """What was typed, with a decimal point and with its unit, so that it means the same everywhere."""


@lru_cache(maxsize=4096)
def read_quantity(typed: str, quantity: Quantity, bare: System | None = None, decimal_mark: str = ".") -> Reading:
    """`bare` is the system whose unit a bare number takes; without one, the unit must be given."""
    if len(typed) > LONGEST_TEXT:
        raise InputError(_("the value is longer than {most} characters").format(most=LONGEST_TEXT))
    text = _tidied(typed)
    if not text:
        raise InputError(_("the value is empty; type {kind}").format(kind=quantity.name))
    if quantity.shown.startswith("$"):
        text = text.removeprefix("$").strip()
    if match := _FEET_AND_INCHES.fullmatch(text):
        feet, inches = read_quantity(f"{match[1]} ft", quantity), read_quantity(match[2], quantity, None, decimal_mark)
        return Reading(feet.number + inches.number, f"{match[1]} ft {inches.text}")
    number, digits, rest = read_number(text, decimal_mark)
    unit = rest.strip()
    if unit or quantity.shown in ("", "$"):
        text = digits + rest
    elif bare is None and quantity.si:
        example = with_unit(digits, quantity.unit(System.SI))
        raise InputError(_("{text} has no unit; write it like {example}").format(text=quoted(text), example=example))
    else:
        unit = quantity.unit(bare) if bare else ""
        text = with_unit(digits, unit)
    number *= unit_factor(unit, quantity) if unit else 1
    if number != 0 and not SMALLEST <= abs(number) <= LARGEST:
        raise InputError(_("{text} is too large or too small to calculate with").format(text=quoted(typed)))
    return Reading(number + 0.0, text)  # adding 0 turns −0 into 0


def read_number(text: str, decimal_mark: str = ".") -> tuple[float, str, str]:
    """The number that starts `text`, its spelling with a decimal point, and the rest of the text."""
    sign = -1 if text.startswith("-") else 1
    body = text[1:].lstrip() if text[:1] in ("+", "-") else text
    minus = "-" if sign < 0 else ""
    if match := _FRACTION.match(body):
        whole, above, below = int(match[1] or 0), int(match[2]), int(match[3])
        if below == 0 or (match[1] and above >= below):
            raise InputError(_("{text} is not a proper fraction").format(text=quoted(match[0])))
        return sign * (whole + above / below), minus + match[0], body[match.end() :]
    if match := _DECIMAL.match(body):
        digits = _with_point(match[1], decimal_mark) + (match[2] or "")
        return sign * float(digits), minus + digits, body[match.end() :]
    raise InputError(_("{text} is not a number").format(text=quoted(text)))


def _tidied(typed: str) -> str:
    spelt = "".join(f" {unicodedata.normalize('NFKC', char)}" if char in "¼½¾⅓⅔⅛⅜⅝⅞" else char for char in typed)
    return " ".join(spelt.translate(_SIGNS).split())


def _with_point(digits: str, decimal_mark: str) -> str:
    other = "," if decimal_mark == "." else "."
    if re.fullmatch(rf"[1-9][0-9]{{0,2}}[{other}][0-9]{{3}}", digits):
        raise InputError(
            _("{text} could mean {whole} or {decimal}; type one of those").format(
                text=quoted(digits), whole=digits.replace(other, ""), decimal=digits.replace(other, decimal_mark)
            )
        )
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        return digits.replace(",", ".")
    grouped = re.fullmatch(r"([1-9][0-9]{0,2}([., ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?", digits)
    if not grouped:
        raise InputError(_("{text} is not a number").format(text=quoted(digits)))
    return grouped[1].replace(grouped[2], "") + (f".{grouped[3]}" if grouped[3] else "")
