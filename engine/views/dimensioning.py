"""Dimensions as long as one size. Unless told otherwise, each is drawn only while its input is selected."""

import math
from typing import Literal

from engine.calculation.values import Given
from engine.views.drawing import XY, Dimension
from engine.views.sketches import polar


def size_across(
    centre: XY, size: float, key: str, *, upright: bool, offset: float = 22, on_demand: bool = True
) -> Dimension:
    start, end = (polar(centre, side * size / 2, math.pi / 2 if upright else 0) for side in (-1, 1))
    return Dimension(start, end, "y" if upright else "x", offset, key, on_demand=on_demand)


def size_of(given: Given, middle: XY, along: Literal["x", "y"], offset: float = 12) -> Dimension:
    return size_across(middle, float(given), given.key, upright=along == "y", offset=offset)


def across(given: Given, left: float, level: float, offset: float, *, shown: bool = False) -> Dimension:
    return Dimension((left, level), (left + float(given), level), "x", offset, given.key, on_demand=not shown)


def upright(given: Given, x: float, bottom: float, offset: float, *, shown: bool = False) -> Dimension:
    return Dimension((x, bottom), (x, bottom + float(given)), "y", offset, given.key, on_demand=not shown)


def centred(given: Given, level: float, offset: float, *, shown: bool = False) -> Dimension:
    return across(given, -float(given) / 2, level, offset, shown=shown)
