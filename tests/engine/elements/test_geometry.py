import math

import pytest

from engine.elements.geometry import RIGHT_ANGLE, included_angle, third_side
from tests.support.designs import given_value


def test_sides_of_3_4_and_5_make_a_right_angle():
    three, four, five = map(given_value, (3, 4, 5))
    assert float(third_side(three, four, RIGHT_ANGLE)) == pytest.approx(5)
    assert float(included_angle(three, four, five)) == pytest.approx(math.pi / 2)


def test_equal_sides_meet_at_60_degrees():
    side = given_value(2)
    assert float(third_side(side, side, given_value(math.pi / 3))) == pytest.approx(2)
    assert float(included_angle(side, side, side)) == pytest.approx(math.pi / 3)
