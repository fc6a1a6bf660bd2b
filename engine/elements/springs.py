"""Helical springs of round wire, in tension or compression."""

from dataclasses import dataclass

from engine.calculation.functions import ceil, maximum, pi
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import RATIO, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.empirical_units import MILLIMETRE

SHEAR_STRENGTH_RATIO = 0.667
"""The wire's ultimate strength in torsion over that in tension."""
END_COILS = 2
CLASH_ALLOWANCE = 1.15
"""The coils stay apart by 15 % of the deflection."""

SPRING_FATIGUE = Method(
    _("Helical spring in fatigue"),
    _(
        "Goodman's line in torsion, with the preload held as the load grows. Wahl's factor acts on the alternating "
        "stress and the direct-shear factor on the rest. For an index of 4 to 12. End hooks are not checked."
    ),
)
SOLID_LENGTH = Method(
    _("Solid length of a spring"),
    _("Squared and ground ends add two coils. At full load the coils stay apart by 15 % of the deflection."),
)


@dataclass(frozen=True)
class Wire:
    strength_coefficient: Value
    """The tensile strength of a wire of 1 mm."""
    strength_exponent: Value
    """The strength falls with the diameter to this power."""
    endurance_limit: Value
    """In torsion, from nothing to this stress."""
    endurance_ratio: Value
    """The share of that limit which is taken as amplitude, and as mean."""


@dataclass(frozen=True)
class Spring:
    wire_diameter: Value
    index: Value
    """The coil's mean diameter over the wire's."""
    active_coils: Value

    def rate(self, shear_modulus: Value) -> Value:
        return shear_modulus * self.wire_diameter / (8 * self.index**3 * self.active_coils)

    def torsion_stress(self, force: Value) -> Value:
        return 8 * force * self.index / (pi * self.wire_diameter**2)

    def shortest_free_length(self, deflection: Value) -> Value:
        """Of a compression spring that is pressed by `deflection` from free."""
        return ceil(self.active_coils + END_COILS) * self.wire_diameter + CLASH_ALLOWANCE * deflection


def check_spring_fatigue(
    sheet: Worksheet, spring: Spring, wire: Wire, forces: tuple[Value, Value], required: Value
) -> None:
    """The force cycles between the two of `forces`, the smaller first."""
    (low, high), index = forces, spring.index
    direct = sheet.step("shear_factor", _("Factor for direct shear"), "K_s", RATIO, 1 + 0.5 / index)
    wahl = sheet.step(
        "wahl_factor", _("Wahl's factor"), "K_w", RATIO, (4 * index - 1) / (4 * index - 4) + 0.615 / index
    )
    least = sheet.step("least_stress", _("Stress at the preload"), "tau_i", STRESS, direct * spring.torsion_stress(low))
    mean = direct * spring.torsion_stress((high + low) / 2)
    mean = sheet.step("mean_stress", _("Mean stress"), "tau_m", STRESS, mean)
    amplitude = wahl * spring.torsion_stress((high - low) / 2)
    amplitude = sheet.step("stress_amplitude", _("Alternating stress"), "tau_a", STRESS, amplitude)

    tensile = wire.strength_coefficient / (spring.wire_diameter / MILLIMETRE) ** wire.strength_exponent
    tensile = sheet.step("tensile_strength", _("Tensile strength of the wire"), "S_ut", STRESS, tensile)
    ultimate = sheet.step("shear_strength", _("Strength in torsion"), "S_us", STRESS, SHEAR_STRENGTH_RATIO * tensile)
    tested = wire.endurance_ratio * wire.endurance_limit
    # Held at zero, so that a limit above the strength gives no result instead of a negative one.
    reversed_limit = tested * ultimate / maximum(ultimate - tested, 0)
    reversed_limit = sheet.step("endurance_limit", _("Endurance limit"), "S_es", STRESS, reversed_limit)
    factor = reversed_limit * (ultimate - least) / (reversed_limit * (mean - least) + ultimate * amplitude)
    factor = sheet.step("fatigue_factor", _("Safety factor in fatigue"), "N_f", RATIO, factor, least=True)
    sheet.check("fatigue", _("fatigue"), demand=required, capacity=factor, method=SPRING_FATIGUE)
