"""Reads and sets a design's numeric inputs in SI."""

from engine.calculation.errors import InputError
from engine.calculation.inputs import Number
from engine.calculation.text import _
from engine.design.design import Design, unknown_key


def declared_number(design: Design, key: str) -> Number:
    if key not in design.declarations:
        raise unknown_key(key, design.declarations)
    if not isinstance(declaration := design.declarations[key], Number):
        raise InputError(_("it is a choice, not a number"), [key])
    return declaration


def number_of(design: Design, key: str) -> float:
    return float(declared_number(design, key).read(key, design.typed[key]))


def with_number(design: Design, key: str, number: float) -> Design:
    return design.with_texts({key: f"{float(number)!r} {declared_number(design, key).quantity.si}".strip()})
