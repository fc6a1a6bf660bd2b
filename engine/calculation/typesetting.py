"""Prints a formula as Typst mathematics: once in symbols, once with the numbers put in.

Only symbols, numbers and unit names reach these strings, never a user's text, so the sheet may evaluate them.
"""

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from engine.calculation.functions import Branch
from engine.calculation.records import Method, Numerical
from engine.calculation.style import DIGITS, Style, rounded_text
from engine.calculation.sweep import Taken
from engine.calculation.symbols import typst_symbol
from engine.calculation.units import Quantity
from engine.calculation.values import Condition, Point, Term, Value

MOST_DIGITS = 10
AGREEMENT = 1e-3
"""How closely the printed numbers must give the printed result. Digits are added until they do."""

_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_OPPOSITES = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}
_SEPARATOR = ' class("binary", ";") '
"""Set as an operator, because a line breaks only at one."""
_FENCES = ("abs", "ceil", "floor")


@dataclass(frozen=True)
class Equation:
    formula: str
    """Empty for a numerical result, which has a `method` instead."""
    numbers: str
    result: str
    conditions: tuple[tuple[str, str], ...] = ()
    """The condition of each branch that applied, in symbols and in numbers."""
    method: Method | None = None


class _Piece(NamedTuple):
    text: str
    binding: int
    width: float
    """Roughly, in characters."""


def typeset(formula: Value, quantity: Quantity, point: Point, style: Style, width: int = 90) -> Equation:
    """A fraction or a root wider than `width` characters is written in brackets, so that its line can break."""
    while isinstance(formula, Taken):
        point, formula = formula.point, formula.operands[0]
    exact = formula.at(point)
    applied = formula
    while isinstance(applied, Branch):
        applied = applied.arm_at(point)
    digits = _digits_needed(formula, point, style)
    if digits is None:  # its terms cancel, and what is left is floating-point noise
        digits, exact = DIGITS, 0.0
    symbols, numbers = _Printer(style, width, None), _Printer(style, width, digits)
    result = f'"{style.measure(exact, quantity)}"' if math.isfinite(exact) else '"?"'
    texts = symbols.piece(formula, point).text, numbers.piece(formula, point).text
    conditions = tuple(dict.fromkeys(zip(symbols.conditions, numbers.conditions, strict=True)))
    if isinstance(applied, Numerical):
        given = [(value, at) for value, at in applied.operands_at(point) if isinstance(value, Term) and value.symbol]
        listed = (f"{symbols.piece(*operand).text} = {numbers.piece(*operand).text}" for operand in given)
        return Equation("", _SEPARATOR.join(listed), result, conditions, applied.method)
    return Equation(*texts, result, conditions)


def _digits_needed(formula: Value, point: Point, style: Style) -> int | None:
    exact = formula.at(point)
    if not math.isfinite(exact):
        return DIGITS
    with np.errstate(all="ignore"):
        for digits in range(DIGITS, MOST_DIGITS + 1):
            if abs(_from_rounded(formula, point, style, digits) - exact) <= AGREEMENT * abs(exact):
                return digits
        return None if abs(exact) < 1e-6 * abs(_from_rounded(formula, point, style, DIGITS)) else MOST_DIGITS


def _from_rounded(value: Value, point: Point, style: Style, digits: int) -> np.float64:
    """What a reader gets from the printed numbers."""
    if isinstance(value, Branch):
        return _from_rounded(value.arm_at(point), point, style, digits)
    if isinstance(value, Taken):
        return _from_rounded(value.operands[0], value.point, style, digits)
    if isinstance(value, Term) and value.symbol != "pi" and math.isfinite(value.at(point)):
        factor = value.quantity.factor(style.units)
        return np.float64(rounded_text(value.at(point) / factor, digits)) * factor
    if value.operation:
        operands = [_from_rounded(operand, point, style, digits) for operand in value.operands]
        return np.float64(value.operation.compute(*operands))
    return np.float64(value.at(point))


class _Printer:
    def __init__(self, style: Style, width: int, digits: int | None) -> None:
        """Without `digits`, it prints symbols."""
        self.style, self.width, self.digits = style, width, digits
        self.conditions: list[str] = []

    def piece(self, value: Value, point: Point) -> _Piece:
        if isinstance(value, Branch):
            if value.condition is not None:
                self._note_condition(value.condition, bool(value.chosen.at(point)), point)
            return self.piece(value.arm_at(point), point)
        if isinstance(value, Taken):
            return self.piece(value.operands[0], value.point)
        if isinstance(value, Term) or not value.operation:
            return self._leaf(value, point)
        operands = [self.piece(operand, point) for operand in value.operands]
        return self._operation(value.operation.name, operands)

    def _note_condition(self, condition: Condition, holds: bool, point: Point) -> None:
        relation = condition.relation if holds else _OPPOSITES[condition.relation]
        left, right = self.piece(condition.left, point), self.piece(condition.right, point)
        self.conditions.append(f"{left.text} {relation} {right.text}")

    def _leaf(self, value: Value, point: Point) -> _Piece:
        number = value.at(point)
        if isinstance(value, Term) and value.symbol and (self.digits is None or value.symbol == "pi"):
            return _Piece(typst_symbol(value.symbol), _ATOM, 3)
        if not math.isfinite(number):
            return _Piece('"?"', _ATOM, 1)
        if isinstance(value, Term):
            text = self.style.measure(number, value.quantity, self.digits or DIGITS)
        else:
            text = self.style.number(number, max(self.digits or 0, 6))
        plain = text.replace(self.style.decimal_mark, "").isdigit()
        return _Piece(f'"{text}"', _SUM if number < 0 else _ATOM if plain else _FRACTION, len(text))

    def _operation(self, name: str, operands: list[_Piece]) -> _Piece:
        first, last = operands[0], operands[-1]
        if name in ("+", "-"):
            negative = last.text.startswith(("-", '"−'))
            right = self._bracketed(last) if negative else self._bound(last, _PRODUCT if name == "-" else _SUM)
            return _Piece(f"{first.text} {name} {right.text}", _SUM, first.width + right.width + 3)
        if name == "negate":
            return _Piece(f"-{self._bound(first, _PRODUCT).text}", _SUM, first.width + 2)
        if name == "*":
            left, right = self._bound(first, _PRODUCT), self._bound(last, _PRODUCT)
            joint = "dot" if self.digits or right.text.startswith(('"', "frac")) or " \\/ " in left.text else "thin"
            return _Piece(f"{left.text} {joint} {right.text}", _PRODUCT, left.width + right.width + 2)
        if name == "/":
            if (width := max(first.width, last.width)) <= self.width:
                return _Piece(f"frac({first.text}, {last.text})", _FRACTION, width + 1)
            above, below = self._bound(first, _FRACTION), self._bound(last, _FRACTION)
            return _Piece(f"{above.text} \\/ {below.text}", _PRODUCT, above.width + below.width + 2)
        if name == "^":
            base = self._bound(first, _ATOM)
            exponent = re.sub(r"\bfrac\(", "smallfrac(", last.text)
            return _Piece(f"{base.text}^({exponent})", _POWER, base.width + 0.7 * last.width)
        return self._function(name, operands)

    def _function(self, name: str, operands: list[_Piece]) -> _Piece:
        width = sum(operand.width + 2 for operand in operands)
        if name == "sqrt":
            if width > self.width:
                return _Piece(f'{self._bracketed(operands[0]).text}^("{self.style.number(0.5)}")', _POWER, width + 3)
            return _Piece(f"sqrt({operands[0].text})", _POWER, width)
        if name in _FENCES:
            return _Piece(f"{name}({operands[0].text})", _ATOM, width)
        listed = _Piece(_SEPARATOR.join(operand.text for operand in operands), _SUM, width)
        return _Piece(f'op("{name}") {self._bracketed(listed).text}', _POWER, width + len(name) + 1)

    def _bound(self, piece: _Piece, binding: int) -> _Piece:
        return piece if piece.binding >= binding else self._bracketed(piece)

    def _bracketed(self, piece: _Piece) -> _Piece:
        # Escaped brackets do not grow with their contents, but the line may break between them.
        text = f"\\[ {piece.text} \\]" if piece.width > self.width else f"({piece.text})"
        return _Piece(text, _ATOM, piece.width + 2)
