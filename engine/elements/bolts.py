"""Bolts, singly and in groups."""

from engine.calculation.functions import resultant
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.values import Value
from engine.elements.members import Limits

BOLT_TENSION = Method(
    _("Bolt in tension"),
    _("The external force on the thread's stress area, against the proof stress. Preload and fatigue are left out."),
)
BOLT_GROUP = Method(
    _("Bolt group, elastic method"),
    _(
        "A rigid plate on equal bolts. It tips about its edge, so tension grows with the distance from that edge, "
        "and it turns about the group's centre. Tension and shear combine on an ellipse. Friction is not counted."
    ),
)


def prising_tension(moment: Value, farthest: Value, sum_of_squares: Value) -> Value:
    """In the farthest bolt of a group that tips about an edge. Both distances are from that edge."""
    return moment * farthest / sum_of_squares


def eccentric_shear(
    shear: tuple[Value, Value], torque: Value, count: Value, corner: tuple[Value, Value], polar_sum: Value
) -> Value:
    """In the corner bolt of a symmetric group, where the magnitudes add. `corner` is measured from the centre."""
    return resultant(
        shear[0] / count + torque * corner[1] / polar_sum, shear[1] / count + torque * corner[0] / polar_sum
    )


def tension_with_shear(tension: Value, shear: Value, area: Value, limits: Limits) -> Value:
    """Allowed up to 1."""
    return resultant(tension / (area * limits.normal), shear / (area * limits.shear))
