"""The side view and the end view, next to each other at one scale."""

from engine.calculation.text import _
from engine.machines.scissor_platform import end_view, side_view
from engine.machines.scissor_platform.calculation import Platform
from engine.machines.scissor_platform.cases import CLOSED, MEANINGS, OPEN
from engine.machines.scissor_platform.pose import Pose, case_name
from engine.machines.scissor_platform.sketching import GROUND_DEPTH, PERSON_HEIGHT
from engine.views.drawing import Drawing, Label, Shape

TALL = 1.4
"""Above this height over their joint width, the views have room for their captions beside them."""


def _top(pose: Pose) -> float:
    return pose.floor + max(PERSON_HEIGHT, float(pose.platform.inputs.rail.height))


def working(platform: Platform, position: int) -> Drawing:
    """With the loads of one lengthwise and one sideways case."""
    pose, top = Pose(platform, position), _top(Pose(platform, OPEN))
    (left, right), reach = side_view.ends(pose), end_view.half_width(pose)
    height, width = top - pose.ground, right - left + 2 * reach
    middle = right + max(0.85 * height, 0.8 * width) + reach
    shapes = [*side_view.machine(pose), *end_view.machine(pose, middle)]
    is_tall = height > TALL * width
    ceiling = top if is_tall else top + 0.12 * (middle + reach - left)
    views = (
        (right if is_tall else left, pose.lengthwise, side_view.loads(pose)),
        (middle + (reach if is_tall else -reach), pose.sideways, end_view.loads(pose, middle)),
    )
    for x, point, (loads, scale) in views:
        lines = (
            _("Load case {case}").format(case=case_name(point)),
            MEANINGS[point[0]],
            _("Blue line: deflection × {scale}").format(scale=scale),
        )
        shapes += [
            *loads,
            *(
                Label((x, ceiling), line, (4, offset), "start")
                for line, offset in zip(lines, (14, 0, -14), strict=True)
            ),
        ]
    shapes += _dimensions(pose, middle, stowed=False)
    return Drawing(shapes, ((left, pose.ground - GROUND_DEPTH), (middle + reach, ceiling)), (100, 24, 180, 24))


def stowed(platform: Platform, position: int) -> Drawing:
    """Closed at every position of the slider, so that it can be drawn large."""
    pose = Pose(platform, CLOSED)
    (left, right), reach = side_view.ends(pose), end_view.half_width(pose)
    middle = right + 0.25 * (right - left) + reach
    shapes = [*side_view.machine(pose), *end_view.machine(pose, middle), *_dimensions(pose, middle, stowed=True)]
    shapes += side_view.missing_braces(pose, (pose.centre, (pose.ground + pose.beam_bottom) / 2), "middle")
    return Drawing(shapes, ((left, pose.ground - GROUND_DEPTH), (middle + reach, _top(pose))), (100, 12, 16, 44))


def _dimensions(pose: Pose, middle: float, *, stowed: bool) -> list[Shape]:
    return [*side_view.dimensions(pose, stowed=stowed), *end_view.dimensions(pose, middle, stowed=stowed)]
