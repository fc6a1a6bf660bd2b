"""Flat plates in bending.

Each function gives σ t², the largest stress times the thickness squared, which is a force. Divide it by t² for the
stress, or pass it to `thickness_for`. In the annular cases `m` is 1 over Poisson's ratio.
"""

from engine.calculation.functions import ln, pi, sqrt, when
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.values import Value

RECTANGULAR_PLATE = Method(
    _("Rectangular plate"),
    _(
        "A thin, elastic steel plate under even pressure, simply supported on all four edges. It holds while the "
        "plate deflects less than half its thickness, and overstates the stress beyond that."
    ),
)
ROUND_PLATE = Method(
    _("Round plate"),
    _("A thin, elastic disc or ring, loaded evenly all round. Shear and the stress raised at corners are left out."),
)


def thickness_for(plate_load: Value, allowed_stress: Value) -> Value:
    return sqrt(plate_load / allowed_stress)


def supported_rectangle(pressure: Value, side: Value, other_side: Value) -> Value:
    """At the centre, for Poisson's ratio 0.3. It is a fit, within 4 % of Navier's series."""

    def load(long: Value, short: Value) -> Value:
        return 0.75 * pressure * short**2 / (1 + 1.61 * (short / long) ** 3)

    return when(side >= other_side, load(side, other_side), load(other_side, side))


def clamped_disc(pressure: Value, radius: Value) -> Value:
    """At the rim."""
    return 0.75 * pressure * radius**2


def ring_clamped_outside(pressure: Value, a: Value, b: Value, m: Value) -> Value:
    """At the clamped rim, of radius a, of a ring under pressure that is free at its hole, of radius b."""
    hole = b**4 * (m - 1) - 4 * b**4 * (m + 1) * ln(a / b) + a**2 * b**2 * (m + 1)
    return 0.75 * pressure * (a**2 - 2 * b**2 + hole / (a**2 * (m - 1) + b**2 * (m + 1)))


def ring_clamped_inside(force: Value, a: Value, b: Value, m: Value) -> Value:
    """At the clamped hub, of radius b, of a ring that is free at its rim, of radius a. The force is spread over it."""
    shape = 4 * a**4 * (m + 1) * ln(a / b) - a**4 * (m + 3) + b**4 * (m - 1) + 4 * a**2 * b**2
    return 3 * force / (4 * pi * (a**2 - b**2)) * shape / (a**2 * (m + 1) + b**2 * (m - 1))


def ring_between_circles(force: Value, a: Value, b: Value, c: Value, d: Value, m: Value) -> Value:
    """At the hole of a ring of radii a and b, both edges free, held on a circle of radius c and loaded on one of d."""
    return 3 * force / (2 * pi * m) * (2 * a**2 * (m + 1) * ln(c / d) + (m - 1) * (c**2 - d**2)) / (a**2 - b**2)
