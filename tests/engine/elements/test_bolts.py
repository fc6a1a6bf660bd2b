import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.calculation.units import INCH
from engine.elements.bolts import METRIC_THREAD, UNIFIED_THREAD, eccentric_shear, shear_on_bolt, stress_area
from tests.support.designs import given_value
from tests.support.second_opinions import ezbolt_demand

load = st.floats(-100, 100).filter(lambda number: abs(number) > 1)
patterns = st.lists(st.tuples(st.integers(-20, 20), st.integers(-20, 20)), min_size=2, max_size=12, unique=True)


def values(*numbers):
    return tuple(map(given_value, numbers))


@settings(max_examples=30)
@given(patterns, load, load, load)
def test_any_group_agrees_with_ezbolt(places, along_x, along_y, moment):
    x, y = (sum(column) / len(places) for column in zip(*places, strict=True))
    arms = [(place[0] - x, place[1] - y) for place in places]
    force, (torque, polar) = values(along_x, along_y), values(moment, sum(a**2 + b**2 for a, b in arms))
    shears = [shear_on_bolt(force, torque, len(arms), values(*arm), polar) for arm in arms]
    worst = max(math.hypot(*map(float, shear)) for shear in shears)
    assert worst == pytest.approx(ezbolt_demand(places, along_x, along_y, moment))


@settings(max_examples=30)
@given(st.floats(1, 20), st.floats(1, 20), load, load, load)
def test_the_corner_of_a_symmetric_group_agrees_with_ezbolt(x, y, along_x, along_y, torque):
    places = [(a * x, b * y) for a in (-1, 1) for b in (-1, 1)]
    shear, polar = values(abs(along_x), abs(along_y)), given_value(4 * (x**2 + y**2))
    ours = eccentric_shear(shear, given_value(abs(torque)), 4, values(x, y), polar)
    assert float(ours) == pytest.approx(ezbolt_demand(places, along_x, along_y, torque))


@pytest.mark.parametrize(
    ("diameter", "pitch", "thread", "tabulated"),
    [(0.75 * INCH, INCH / 10, UNIFIED_THREAD, 0.334 * INCH**2), (0.014, 0.002, METRIC_THREAD, 115.44e-6)],
)
def test_the_stress_area_is_the_tabulated_one(diameter, pitch, thread, tabulated):
    assert float(stress_area(*values(diameter, pitch), thread)) == pytest.approx(tabulated, rel=2e-3)
