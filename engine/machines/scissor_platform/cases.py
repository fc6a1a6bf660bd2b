"""The sweep: 21 positions, three directions of load and seven combinations, in dimensions 1, 2 and 3."""

import numpy as np

from engine.calculation.sweep import Axis
from engine.calculation.text import _, joined
from engine.calculation.values import Operand, Value
from engine.calculation.worksheet import Worksheet

POSITIONS = 21
CLOSED, OPEN = 0, POSITIONS - 1
NUMBERED_POSITIONS = {1: OPEN, 2: 15, 3: 10, 4: 5, 5: CLOSED}

DIRECTIONS = Axis.of(_("towards +x"), _("towards −x"), _("towards +z"), dimension=2)
FORWARDS, BACKWARDS, SIDEWAYS = range(3)
UNIT_VECTORS = np.array([(1.0, 0, 0), (-1, 0, 0), (0, 0, 1)])

NAMES = ("A1", "A2", "B1", "B2", "B3", "C1", "C2")
COMBINATIONS = Axis.of(*NAMES, dimension=3)
A1, A2, B1, B2, B3, C1, C2 = range(len(NAMES))
MEANINGS = (
    _("At rest, with manual forces"),
    _("Moving"),
    _("At rest, with manual forces and wind"),
    _("Moving, with wind"),
    _("Starting or stopping, with wind"),
    _("Level, with weights alone"),
    _("Empty, in a storm"),
)
EXPLAINED = tuple(joined(pair, ": ") for pair in zip(NAMES, MEANINGS, strict=True))

SHAPE = (COMBINATIONS.size, DIRECTIONS.size, POSITIONS)
PARTS = 4
"""The dimension of an axis that runs over like parts: the arms' segments, the rollers, the two sides."""
SIDES = (-1, 1)
SIDE_NAMES = {-1: _("side −z"), 1: _("side +z")}
BOTH_SIDES = Axis.of(*SIDE_NAMES.values(), dimension=PARTS)


def tabulated(sheet: Worksheet) -> Worksheet:
    """For results that a table or another line shows. They have their ids, but no lines in the calculation."""
    return Worksheet(sheet.record, sheet.prefix)


def only_in(axis: Axis, places: tuple[int, ...], formula: Operand, elsewhere: Operand = 0) -> Value:
    return axis.pick(elsewhere, formula, which=[place in places for place in range(axis.size)])


def in_plane(formula: Value) -> Value:
    """For loads along x only, under which the stack is statically determinate."""
    return only_in(DIRECTIONS, (FORWARDS, BACKWARDS), formula)


def sideways(formula: Operand, lengthwise: Operand = 0) -> Value:
    return only_in(DIRECTIONS, (SIDEWAYS,), formula, lengthwise)


def towards_x(value: Value, change: Value) -> Value:
    """`value` with `change` added for loads towards +x, and taken off for loads towards −x."""
    return DIRECTIONS.pick(value + change, value - change, value)
