"""Properties of cross-sections."""

from engine.calculation.functions import pi, when
from engine.calculation.values import Value


def circle_area(diameter: Value) -> Value:
    return pi * diameter**2 / 4


def rectangle_bending_stress(moment: Value, width: Value, depth: Value) -> Value:
    """`depth` lies in the plane of bending."""
    return 6 * moment / (width * depth**2)


def rectangle_torsion_stress(torque: Value, side: Value, other_side: Value) -> Value:
    """The largest shear in a solid rectangle, at the middle of its long side. Within 5 % of Saint-Venant's solution."""

    def stress(long: Value, short: Value) -> Value:
        return torque * (3 + 1.8 * short / long) / (long * short**2)

    return when(side >= other_side, stress(side, other_side), stress(other_side, side))
