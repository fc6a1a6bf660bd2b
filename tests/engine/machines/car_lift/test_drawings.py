"""The car lift's drawings against its inputs."""

import pytest

from engine import evaluate
from engine.calculation.inputs import Number
from engine.calculation.units import LENGTH
from engine.machines.car_lift.pose import Pose
from engine.views.drawing import Dimension
from tests.support.designs import changed, example

NOT_DRAWN = {"cylinder.dead_length", "cylinder.overtravel", "hose.bore", "material.bolt_largest_size"}
SHOWN_BY_WHAT_THEY_PLACE = {"safety_bar.length", "lug.pin_height"}


def test_each_drawn_size_has_a_dimension_of_that_size():
    lift = example("car_lift")
    shapes = [shape for figure in lift.drawings for shape in figure.at(0).shapes]
    dimensions = {shape.key: shape for shape in shapes if isinstance(shape, Dimension)}
    sizes = {key for key, it in lift.design.declarations.items() if isinstance(it, Number) and it.quantity is LENGTH}
    assert sizes - dimensions.keys() == NOT_DRAWN
    for key in sizes - NOT_DRAWN - SHOWN_BY_WHAT_THEY_PLACE:
        drawn, axis = dimensions[key], "xy".index(dimensions[key].along)
        assert abs(drawn.end[axis] - drawn.start[axis]) == pytest.approx(float(lift.inputs.values[key])), key


def test_the_recess_holds_a_long_safety_bar_when_lowered():
    long_bar = changed("car_lift", {"safety_bar.length": "2000 mm"})
    lowered = Pose(evaluate(long_bar).views.lift, 0)
    assert lowered.bar_end[0] < lowered.recess[1]
