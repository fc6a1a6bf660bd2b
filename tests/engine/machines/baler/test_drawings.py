"""What the drawings owe the form."""

import pytest

from engine.calculation.units import LENGTH
from engine.views.drawing import Dimension
from tests.support.designs import example


def test_every_size_of_the_press_has_a_dimension_that_measures_it():
    evaluation = example("baler")
    shapes = [shape for figure in evaluation.drawings for shape in figure.at(0).shapes]
    dimensions = [shape for shape in shapes if isinstance(shape, Dimension)]
    for key, given in evaluation.inputs.values.items():
        if getattr(given, "quantity", None) is LENGTH and not key.startswith(("lines.", "bolts.")):
            spans = [(each, "xy".index(each.along)) for each in dimensions if each.key == key]
            assert spans, key
            for each, along in spans:
                assert abs(each.end[along] - each.start[along]) == pytest.approx(float(given)), key
