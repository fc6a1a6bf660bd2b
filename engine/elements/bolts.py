"""Bolts, singly and in groups."""

import math
from collections.abc import Iterable

from engine.calculation.functions import pi, resultant
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import AREA
from engine.calculation.values import Given, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.members import Limits

METRIC_THREAD, UNIFIED_THREAD = 0.9382, 0.9743
"""The nominal diameter less that of the stress area, in pitches."""

BOLT_TENSION = Method(
    _("Bolt in tension"),
    _("The external force on the thread's stress area, against the proof stress. Preload and fatigue are left out."),
)
BOLT_PRELOAD = Method(
    _("Bolt against its allowed tension"),
    _("The preload or the external force, whichever is the larger, on the thread's stress area. No prying or fatigue."),
)
BOLT_GROUP = Method(
    _("Bolt group, elastic method"),
    _(
        "A rigid plate on equal bolts. It tips about its edge, so tension grows with the distance from that edge, "
        "and it turns about the group's centre. Tension and shear combine on an ellipse. Friction is not counted."
    ),
)
BOLTS_IN_SHEAR = Method(
    _("Bolt group in eccentric shear"),
    _(
        "A rigid plate on equal bolts. They share the force equally, and the moment in proportion to their distances "
        "from the group's centre. The two shares add as vectors, and the worst bolt governs."
    ),
)
FRICTION_JOINT = Method(
    _("Friction joint"),
    _(
        "One slip plane, clamped by each bolt's preload. The worst bolt's shear, by the elastic method, must not "
        "exceed its friction. The faces are clean and dry, and the preload does not relax."
    ),
)


def stress_area(diameter: Value, pitch: Value, thread: float) -> Value:
    """`thread` is `METRIC_THREAD` or `UNIFIED_THREAD`."""
    return pi * (diameter - thread * pitch) ** 2 / 4


def is_metric(diameter: Value, pitch: Value) -> bool:
    """Whole millimetres across, with a pitch in steps of 0.05 mm. No unified thread has both."""
    return all(abs(math.remainder(steps, 1)) < 1e-6 for steps in (float(diameter) / 1e-3, float(pitch) / 5e-5))


def preload_against_slip(shear: Value, friction: Value, safety: Value) -> Value:
    return safety * shear / friction


def tightening_torque(coefficient: Value, preload: Value, diameter: Value) -> Value:
    return coefficient * preload * diameter


def shear_on_bolt(
    shear: tuple[Value, Value], torque: Value, count: Value | int, place: tuple[Value, Value], polar_sum: Value
) -> tuple[Value, Value]:
    """Along x and y, on the bolt at `place` from the group's centre. A positive torque turns x towards y."""
    return shear[0] / count - torque * place[1] / polar_sum, shear[1] / count + torque * place[0] / polar_sum


def prising_tension(moment: Value, farthest: Value, sum_of_squares: Value) -> Value:
    """In the farthest bolt of a group that tips about an edge. Both distances are from that edge."""
    return moment * farthest / sum_of_squares


def eccentric_shear(
    shear: tuple[Value, Value], torque: Value, count: Value | int, corner: tuple[Value, Value], polar_sum: Value
) -> Value:
    """In the corner bolt of a symmetric group, where the magnitudes add. `corner` is measured from the centre."""
    return resultant(
        shear[0] / count + torque * corner[1] / polar_sum, shear[1] / count + torque * corner[0] / polar_sum
    )


def tension_with_shear(tension: Value, shear: Value, area: Value, limits: Limits) -> Value:
    """Allowed up to 1."""
    return resultant(tension / (area * limits.normal), shear / (area * limits.shear))


def thread_area(sheet: Worksheet, diameter: Value, pitch: Value, name: str = "stress_area") -> Value:
    """A thread of neither kind takes the unified formula, which gives the smaller area."""
    area = stress_area(diameter, pitch, METRIC_THREAD if is_metric(diameter, pitch) else UNIFIED_THREAD)
    return sheet.step(name, _("Stress area of the thread"), "A_s", AREA, area)


def warn_beyond_grade(sheet: Worksheet, diameters: Iterable[Given], largest: Given) -> None:
    warning = _("{key}: the bolt grade's strengths hold only up to {size}")
    for diameter in diameters:
        sheet.warn_unless(diameter <= largest, warning.format(key=diameter.key, size=largest.measure()))
