import math

import numpy as np
import pytest

from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.bearings import ROLLER, check_static, equivalent_load, mean_load, rating_life
from tests.support.designs import given_value

TURN_A_SECOND = given_value(2 * math.pi)


def life(load, exponent):
    return float(rating_life(given_value(100e3), given_value(load), TURN_A_SECOND, exponent))


@pytest.mark.parametrize(("exponent", "at_half_load"), [(given_value(3), 8), (ROLLER, 10.079)])
def test_a_bearing_makes_a_million_turns_at_its_rating(exponent, at_half_load):
    assert life(100e3, exponent) == pytest.approx(1e6)
    assert life(50e3, exponent) == pytest.approx(at_half_load * 1e6, rel=1e-4)


def test_the_mean_load_does_the_damage_that_miners_rule_gives():
    loads, shares = np.array([10e3, 30e3, 20e3]), np.array([0.5, 0.1, 0.4])
    mean = float(mean_load(Value(loads), loads, 7 * shares, ROLLER))
    damage = sum(share / life(load, ROLLER) for load, share in zip(loads, shares, strict=True))
    assert life(mean, ROLLER) == pytest.approx(1 / damage)


def test_an_axial_load_adds_by_its_factor():
    load = equivalent_load(given_value(1000), given_value(500), radial_factor=0.56, axial_factor=1.5, load_factor=2)
    assert float(load) == pytest.approx(2620)


def test_a_thrust_on_a_bearing_that_takes_none_has_no_result():
    load = equivalent_load(given_value(1000), Value(np.array([0.0, 500])), axial_factor=given_value(0))
    np.testing.assert_equal(load.number, [1000, np.nan])


@pytest.mark.parametrize(("peak", "passes"), [(66e3, True), (67e3, False)])
def test_the_static_check_takes_the_peak_of_the_sweep(peak, passes):
    sheet = Worksheet(prefix="bearing")
    check_static(sheet, given_value(100e3), Value(np.array([1e3, peak])), given_value(1.5))
    assert sheet.record.checks["bearing.static"].passed == passes
