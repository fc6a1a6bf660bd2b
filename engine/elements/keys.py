"""Parallel keys between a shaft and a hub."""

from dataclasses import dataclass

from engine.calculation.records import Method, Step
from engine.calculation.text import _
from engine.calculation.units import FORCE, STRESS
from engine.calculation.values import ONE, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.members import SHEAR_YIELD_RATIO

LONGEST_IN_DIAMETERS = 1.5
"""Along a longer key the shaft twists too much for the load to spread evenly."""

PARALLEL_KEY = Method(
    _("Parallel key"),
    _(
        "The torque acts at the shaft's surface and spreads evenly along the key, which holds up to a length of 1.5 "
        "diameters. Half of the key's height bears. The shaft and the hub are no softer than the key."
    ),
)


@dataclass(frozen=True)
class Key:
    shaft_diameter: Value
    width: Value
    height: Value
    length: Value
    effective_count: Value = ONE
    """Two keys never share equally; a pair counts about 1.5."""

    def force(self, torque: Value) -> Value:
        return 2 * torque / (self.shaft_diameter * self.effective_count)

    def shear_stress(self, force: Value) -> Value:
        return force / (self.width * self.length)


def check_key(sheet: Worksheet, key: Key, torque: Value, yield_strength: Value, safety: Value) -> Step:
    """Checks shear, crushing and proportion, and returns the shear stress."""
    force = sheet.step("force", _("Force on a key"), "F_k", FORCE, key.force(torque))
    shear = sheet.step("shear_stress", _("Shear stress"), "tau", STRESS, key.shear_stress(force))
    allowed = SHEAR_YIELD_RATIO * yield_strength / safety
    sheet.check("shear", _("shear"), demand=shear, capacity=allowed, method=PARALLEL_KEY)
    crushing = 2 * force / (key.length * key.height)
    crushing = sheet.step("crushing_stress", _("Pressure on the key's side"), "p", STRESS, crushing)
    sheet.check("crushing", _("crushing"), demand=crushing, capacity=yield_strength / safety, method=PARALLEL_KEY)
    longest = LONGEST_IN_DIAMETERS * key.shaft_diameter
    sheet.check("proportion", _("length"), demand=key.length, capacity=longest, method=PARALLEL_KEY)
    return shear
