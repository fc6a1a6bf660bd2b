"""Flat plates in bending.

A loaded plate gives σ t², the largest stress times the thickness squared, which is a force. Divide it by t² for the
stress, or pass it to `thickness_for`. In the annular cases `m` is 1 over Poisson's ratio, and `ratio` is the inner
radius over the outer.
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


def hole_factor(ratio: Value, m: Value) -> Value:
    """The rim stress of a clamped ring under pressure, free at its hole, over that of the whole disc."""
    square = ratio**2
    return (m - 1 + 4 * square - ratio**4 * (m + 3 - 4 * (m + 1) * ln(ratio))) / (m - 1 + (m + 1) * square)


def ring_clamped_inside(ratio: Value, m: Value) -> Value:
    """For a unit force, spread over a ring that is free at its rim. At the clamped hub."""
    square = ratio**2
    shape = (m - 1) * ratio**4 + 4 * square - 4 * (m + 1) * ln(ratio) - m - 3
    return 3 * shape / (4 * pi * (1 - square) * (m + 1 + (m - 1) * square))


def ring_between_circles(force: Value, a: Value, b: Value, c: Value, d: Value, m: Value) -> Value:
    """At the hole of a ring of radii a and b, both edges free, held on a circle of radius c and loaded on one of d."""
    return 3 * force / (2 * pi * m) * (2 * a**2 * (m + 1) * ln(c / d) + (m - 1) * (c**2 - d**2)) / (a**2 - b**2)
