import ezweld
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.calculation.worksheet import Worksheet
from engine.elements.welds import (
    WeldLoads,
    force_in_two_runs,
    force_round_circle,
    force_round_rectangle,
    smallest_leg,
    weld_round_rectangle,
)
from tests.support.designs import given_value


@given(st.floats(0.02, 0.3), st.floats(0.02, 0.3), st.lists(st.floats(1, 1e4), min_size=6, max_size=6))
def test_a_weld_round_a_rectangle_agrees_with_a_sum_over_short_pieces(p, q, loads):
    along, ends = (np.arange(2000) + 0.5) / 2000 - 0.5, np.full(2000, 0.5)
    x, y = p * np.concatenate([along, along, ends, -ends]), q * np.concatenate([ends, -ends, along, along])
    pieces = np.repeat([p, p, q, q], 2000) / 2000
    length, about_x, about_y = pieces.sum(), pieces @ y**2, pieces @ x**2
    normal, shear_p, shear_q, bending_p, bending_q, torque = loads
    force = np.linalg.norm(
        [
            normal / length + bending_p * p / 2 / about_y + bending_q * q / 2 / about_x,
            shear_p / length + torque * q / 2 / (about_x + about_y),
            shear_q / length + torque * p / 2 / (about_x + about_y),
        ]
    )
    sizes = map(given_value, (p, q, 0.006))
    stress = weld_round_rectangle(Worksheet(prefix="weld"), *sizes, WeldLoads(*map(given_value, loads)))
    assert float(stress) == pytest.approx(force * np.sqrt(2) / 0.006, rel=1e-5)


@pytest.mark.parametrize(("thickness", "leg"), [(6, 3), (6.1, 5), (13, 5), (19, 6), (19.1, 8)])
def test_the_smallest_leg_follows_the_thinner_part(thickness, leg):
    assert float(smallest_leg(given_value(thickness / 1000))) == pytest.approx(leg / 1000)


sides = st.floats(3, 10)
signed_loads = st.lists(st.floats(-100, 100).filter(lambda load: abs(load) > 1), min_size=6, max_size=6)
PATCH = 0.02
# ezweld takes the force at the middle of each patch, which is half a patch short of a run's end.
WITHIN_A_PATCH = 0.01


def point(p, q):
    return given_value(p), given_value(q)


def ours(method, *geometry, loads):
    return float(method(Worksheet(prefix="weld"), *geometry, WeldLoads(*map(given_value, loads))))


def by_ezweld(loads, runs=(), rings=()):
    group = ezweld.WeldGroup(PATCH_SIZE=PATCH)
    for start, end in runs:
        group.add_line(start, end, 1)
    for centre, diameter in rings:
        group.add_circle(*centre, diameter, 1)
    normal, shear_p, shear_q, bending_p, bending_q, torque = loads
    return group.solve(shear_p, shear_q, normal, bending_q, -bending_p, torque)["v_resultant"].max()


@settings(max_examples=8)
@given(sides, sides, signed_loads)
def test_the_closed_forms_agree_with_ezweld_where_the_loads_add(p, q, loads):
    # These senses add at the corner (+p, +q), whatever the loads' sizes.
    sizes = np.abs(loads)
    adding = sizes * [1, -1, 1, 1, 1, 1]
    two = [((0, 0), (p, 0)), ((0, q), (p, q))]
    four = [*two, ((0, 0), (0, q)), ((p, 0), (p, q))]
    for method, runs in ((force_in_two_runs, two), (force_round_rectangle, four)):
        closed = ours(method, *point(p, q), loads=sizes)
        assert closed == pytest.approx(by_ezweld(adding, runs), rel=WITHIN_A_PATCH)


@settings(max_examples=8)
@given(sides, signed_loads)
def test_a_circle_agrees_with_ezweld_without_a_torque_and_is_safe_with_one(diameter, loads):
    ring, size, untwisted = [((0, 0), diameter)], given_value(diameter), [*loads[:5], 0]
    exact = ours(force_round_circle, size, loads=np.abs(untwisted))
    assert exact == pytest.approx(by_ezweld(untwisted, rings=ring), rel=WITHIN_A_PATCH)
    assert ours(force_round_circle, size, loads=np.abs(loads)) >= by_ezweld(loads, rings=ring) * (1 - 1e-9)


def test_two_upright_lines_give_the_example_in_ezweld():
    loads = [0, 50, 0, 120, 0, 0]
    assert ours(force_in_two_runs, *point(8, 6), loads=loads) == pytest.approx(6.435, rel=1e-4)
