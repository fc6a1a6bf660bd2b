import numpy as np

from engine.calculation.corners import Corners, position_on
from engine.calculation.derivation import derivation
from engine.calculation.records import Method
from engine.calculation.sweep import Axis
from engine.calculation.units import FORCE
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet

TRAVEL = Axis(11, "place {}".format)
PEAKED = 10 - abs(TRAVEL - 7) / 3
STEPPED = Value(np.where(TRAVEL.number < 3, 1.0, 2.0))


def test_the_corners_are_the_ends_each_kink_and_both_sides_of_a_step():
    assert Corners(TRAVEL, [PEAKED, STEPPED]).places.tolist() == [0, 2, 3, 7, 10]


def test_a_curve_or_a_missing_number_keeps_every_place():
    assert Corners(TRAVEL, [TRAVEL**2]).size == 11
    assert Corners(TRAVEL, [Value(np.where(TRAVEL.number == 4, np.nan, 1))]).size == 11


def test_a_sum_comes_back_at_every_place():
    corners = Corners(TRAVEL, [PEAKED, STEPPED])
    total = corners.take(PEAKED) + corners.take(STEPPED)
    np.testing.assert_allclose(corners.between(total.number, np.arange(11)), (PEAKED + STEPPED).number)


def test_a_check_at_the_corners_knows_its_place_on_the_travel():
    sheet = Worksheet(prefix="bar")
    force = sheet.step("force", "Force", "F", FORCE, PEAKED)
    demand = Corners(TRAVEL, [force]).take(force)
    check = sheet.check("strength", "strength", demand=demand, capacity=20, method=Method("", ""))
    assert (check.utilisation, check.place, derivation(check)) == (0.5, "place 7", {force: [(7,)]})
    assert position_on(TRAVEL, check.ratio, check.point) == position_on(TRAVEL, force, force.point) == 7
    assert position_on(TRAVEL, Value(np.float64(1)), ()) is None
