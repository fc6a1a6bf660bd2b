"""Strength of a member under combined stresses."""

from dataclasses import dataclass

from engine.calculation.functions import sqrt
from engine.calculation.records import Method, Step
from engine.calculation.text import _
from engine.calculation.units import STRESS
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet

SHEAR_YIELD_RATIO = 0.577
"""Yield in shear over yield in tension, by von Mises."""

ELASTIC_STRESS = Method(
    _("Elastic stress in a member"),
    _(
        "Beam theory for a straight, slender member of ductile steel under static load. The largest normal and shear "
        "stresses are taken to act at one point and are combined by von Mises, against yield over the safety factor."
    ),
)


@dataclass(frozen=True)
class Limits:
    """The stresses that one material is allowed, safety factors included."""

    normal: Value
    shear: Value


def von_mises(normal: Value, shear: Value) -> Value:
    return sqrt(normal**2 + 3 * shear**2)


def plane_von_mises(normal: Value, other_normal: Value, shear: Value = ZERO) -> Value:
    """For two normal stresses at right angles, tension positive."""
    return sqrt(normal**2 + other_normal**2 - normal * other_normal + 3 * shear**2)


def equivalent_stress(sheet: Worksheet, normal: Value, shear: Value, name: str = "stress") -> Step:
    return sheet.step(name, _("Equivalent stress"), "sigma_v", STRESS, von_mises(normal, shear))
