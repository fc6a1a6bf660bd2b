"""The method of the checks of fit and reach, and the triangles of linkages."""

import math

from engine.calculation.functions import acos, cos, sqrt
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import ANGLE
from engine.calculation.values import Value, constant

RIGHT_ANGLE = constant(math.pi / 2, ANGLE)
GEOMETRY = Method(_("Geometry"), _("Nominal sizes of rigid parts, without tolerances or deflection."))


def third_side(side: Value, other_side: Value, angle: Value) -> Value:
    """By the law of cosines, from the angle between the two."""
    return sqrt(side**2 + other_side**2 - 2 * side * other_side * cos(angle))


def included_angle(side: Value, other_side: Value, opposite: Value) -> Value:
    """Between the first two sides of a triangle."""
    return acos((side**2 + other_side**2 - opposite**2) / (2 * side * other_side))
