"""The side view and the end view, next to each other at one scale."""

from engine.calculation.text import _
from engine.machines.scissor_platform import end_view, side_view
from engine.machines.scissor_platform.calculation import Platform
from engine.machines.scissor_platform.cases import CLOSED, OPEN
from engine.machines.scissor_platform.pose import Pose, case_name
from engine.machines.scissor_platform.sketching import GROUND_DEPTH, PERSON_HEIGHT
from engine.views.drawing import Drawing, Label, Shape


def _top(pose: Pose) -> float:
    return pose.floor + max(PERSON_HEIGHT, float(pose.platform.inputs.rail.height))


def working(platform: Platform, position: int) -> Drawing:
    """With the loads of one lengthwise and one sideways case."""
    pose, top = Pose(platform, position), _top(Pose(platform, OPEN))
    (left, right), reach = side_view.ends(pose), end_view.half_width(pose)
    middle = right + 0.75 * (top - pose.ground) + reach
    shapes = [*side_view.machine(pose), *end_view.machine(pose, middle)]
    views = (
        (right, pose.lengthwise, side_view.loads(pose)),
        (middle + reach, pose.sideways, end_view.loads(pose, middle)),
    )
    for x, point, (loads, scale) in views:
        magnified = _("deflection × {scale}").format(scale=scale)
        shapes += [
            *loads,
            Label((x, top), case_name(point), (6, 14), "start"),
            Label((x, top), magnified, (6, 0), "start"),
        ]
    shapes += _dimensions(pose, middle, stowed=False)
    return Drawing(shapes, ((left, pose.ground - GROUND_DEPTH), (middle + reach, top)), (80, 24, 150, 24))


def stowed(platform: Platform, position: int) -> Drawing:
    """Closed at every position of the slider, so that it can be drawn large."""
    pose = Pose(platform, CLOSED)
    (left, right), reach = side_view.ends(pose), end_view.half_width(pose)
    middle = right + 0.25 * (right - left) + reach
    shapes = [*side_view.machine(pose), *end_view.machine(pose, middle), *_dimensions(pose, middle, stowed=True)]
    return Drawing(shapes, ((left, pose.ground - GROUND_DEPTH), (middle + reach, _top(pose))), (62, 12, 16, 44))


def _dimensions(pose: Pose, middle: float, *, stowed: bool) -> list[Shape]:
    return [*side_view.dimensions(pose, stowed=stowed), *end_view.dimensions(pose, middle, stowed=stowed)]
