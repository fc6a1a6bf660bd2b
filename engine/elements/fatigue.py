"""Fatigue of steel parts, for unlimited life.

A shaft that turns under a load fixed in space sees that bending as fully reversed, and so do the welds and bolts that
turn with it.
"""

from dataclasses import dataclass

from engine.calculation.functions import minimum, sqrt, when
from engine.calculation.records import Method, Step
from engine.calculation.text import _
from engine.calculation.units import LENGTH, RATIO, STRESS
from engine.calculation.values import Operand, Value, constant
from engine.calculation.worksheet import Worksheet
from engine.elements.empirical_units import MEGAPASCAL, MILLIMETRE

HIGHEST_SPECIMEN_LIMIT = constant(700e6, STRESS)
_SMALL, _LARGE = constant(0.008, LENGTH), constant(0.25, LENGTH)
AXIAL_LOAD_FACTOR = 0.7
"""Bending takes 1, and so does shear once it is turned into von Mises stress."""
SURFACES = {
    "ground": (1.58, -0.085),
    "machined": (4.51, -0.265),
    "hot_rolled": (57.7, -0.718),
    "forged": (272, -0.995),
    "as_welded": (272, -0.995),
}
"""The coefficient and the exponent of the tensile strength in MPa."""
RELIABILITY_FACTORS = {50: 1.0, 90: 0.897, 95: 0.868, 99: 0.814, 99.9: 0.753}
"""By the per cent of parts that survive."""

GOODMAN = Method(
    _("Fatigue by Goodman's line"),
    _(
        "Unlimited life of a steel part. The alternating stress over the corrected endurance limit and the mean "
        "stress over the tensile strength add up. Shear counts as √3 times as much, and a notch raises both stresses. "
        "Yield in the first cycle is a separate check."
    ),
)
SODERBERG = Method(
    _("Fatigue by Soderberg's line"),
    _(
        "Unlimited life of a steel part. The alternating stress over the corrected endurance limit and the mean "
        "stress over the yield strength add up. Shear counts as √3 times as much, and a notch raises both stresses."
    ),
)


@dataclass(frozen=True)
class StressCycle:
    """Von Mises stresses, with any notch factor in them."""

    amplitude: Value
    mean: Value


@dataclass(frozen=True)
class FatigueStrength:
    endurance_limit: Value
    mean_limit: Value
    """The tensile strength for Goodman's line; the yield strength for Soderberg's."""
    method: Method = GOODMAN


def specimen_limit(tensile_strength: Value) -> Value:
    """The endurance limit of a polished specimen in rotating bending."""
    return minimum(0.5 * tensile_strength, HIGHEST_SPECIMEN_LIMIT)


def size_factor(diameter: Value) -> Value:
    between = 1.189 * (diameter / MILLIMETRE) ** -0.097
    return when(diameter <= _LARGE, when(diameter <= _SMALL, 1, between), 0.6)


def large_shaft_size_factor(diameter: Value) -> Value:
    """Another rule, for shafts over 50 mm."""
    return minimum(1, 1.85 * (diameter / MILLIMETRE) ** -0.19)


def surface_factor(tensile_strength: Value, surface: str) -> Value:
    coefficient, exponent = SURFACES[surface]
    return minimum(1, coefficient * (tensile_strength / MEGAPASCAL) ** exponent)


def notch_factor(concentration: Value, sensitivity: Value) -> Value:
    """K_f from K_t."""
    return 1 + sensitivity * (concentration - 1)


def corrected_limit(tensile_strength: Value, *factors: Operand) -> Value:
    """The specimen's limit times the factors for load, size, surface, temperature, reliability and the rest."""
    limit = specimen_limit(tensile_strength)
    for factor in reversed(factors):
        limit = factor * limit
    return limit


def small_part_limit(sheet: Worksheet, tensile_strength: Value, surface: str, *others: Operand) -> Step:
    """The limit with every factor but that for size, which all parts of one steel and finish share."""
    of_surface = surface_factor(tensile_strength, surface)
    of_surface = sheet.step("surface_factor", _("Surface factor"), "k_surf", RATIO, of_surface)
    limit = corrected_limit(tensile_strength, of_surface, *others)
    return sheet.step("small_part_limit", _("Endurance limit before the size factor"), "S_e0", STRESS, limit)


def endurance_limit(sheet: Worksheet, small_part: Value, size: Value) -> Step:
    return sheet.step("endurance_limit", _("Endurance limit"), "S_e", STRESS, size_factor(size) * small_part)


def fatigue_factor(cycle: StressCycle, strength: FatigueStrength) -> Value:
    """How many times both stresses could grow before they reach the line."""
    return 1 / (cycle.amplitude / strength.endurance_limit + cycle.mean / strength.mean_limit)


def pulsating_shear(sheet: Worksheet, largest: Value) -> StressCycle:
    """A shear stress that comes and goes."""
    half = sheet.step("stress_amplitude", _("Alternating and mean stress"), "sigma_a", STRESS, sqrt(3) * largest / 2)
    return StressCycle(half, half)


def check_fatigue(
    sheet: Worksheet,
    cycle: StressCycle,
    strength: FatigueStrength,
    required: Value,
    suffix: str = "",
    parts: tuple[str, ...] = (),
) -> Step:
    """Records `fatigue_factor` and the check `fatigue`, each with `suffix` after its id."""
    factor = fatigue_factor(cycle, strength)
    factor = sheet.step(f"fatigue_factor{suffix}", _("Safety factor in fatigue"), "N_f", RATIO, factor, least=True)
    sheet.check(f"fatigue{suffix}", _("fatigue"), demand=required, capacity=factor, method=strength.method, parts=parts)
    return factor
