from itertools import pairwise

import ezweld
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.welds import (
    Ring,
    Run,
    WeldLoads,
    force_in_group,
    force_in_two_runs,
    force_round_circle,
    force_round_rectangle,
    pulsating_limit,
    smallest_leg,
    throat_plane_stress,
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


def in_group(loads, runs=(), rings=()):
    welds = [Run(point(*start), point(*end)) for start, end in runs]
    welds += [Ring(point(*centre), given_value(diameter)) for centre, diameter in rings]
    return ours(force_in_group, welds, loads=loads)


@settings(max_examples=12)
@given(sides, sides, sides, signed_loads)
def test_a_channel_with_a_ring_agrees_with_ezweld(flange, web, diameter, loads):
    corners = [(flange, web / 2), (0, web / 2), (0, -web / 2), (flange, -web / 2)]
    group = {"runs": list(pairwise(corners)), "rings": [((-diameter, 0), diameter)]}
    assert in_group(loads, **group) == pytest.approx(by_ezweld(loads, **group), rel=WITHIN_A_PATCH)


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
    assert ours(force_round_circle, size, loads=np.abs(loads)) >= in_group(loads, rings=ring) * (1 - 1e-9)


@given(sides, sides, st.floats(0, 6.28), signed_loads)
def test_turning_an_angle_and_its_loads_together_changes_nothing(p, q, turn, loads):
    rotation = np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]])
    runs = [((0, 0), (p, 0)), ((0, 0), (0, q))]
    turned = [loads[0], *rotation @ loads[1:3], *rotation @ loads[3:5], loads[5]]
    assert in_group(turned, [(rotation @ a, rotation @ b) for a, b in runs]) == pytest.approx(in_group(loads, runs))


def test_two_upright_lines_give_the_example_in_ezweld():
    loads = [0, 0, 50, 0, 120, 0]
    assert in_group(loads, [((0, 0), (0, 8)), ((6, 0), (6, 8))]) == pytest.approx(6.435, rel=1e-4)


def test_each_load_of_a_sweep_finds_its_own_worst_point():
    runs, torques = [((0, 0), (4, 0)), ((0, 0), (0, 6))], [-90.0, 5.0, 90.0]
    welds = [Run(point(*start), point(*end)) for start, end in runs]
    loads = WeldLoads(shear_q=given_value(20), torque=Value(np.array(torques)))
    swept = force_in_group(Worksheet(prefix="weld"), welds, loads).number
    assert swept == pytest.approx([in_group([0, 0, 20, 0, 0, torque], runs) for torque in torques])


@pytest.mark.parametrize(("forces", "ratio"), [((1, 0, 0), 2**0.5), ((0, 1, 0), 2**0.5), ((0, 0, 1), 3**0.5)])
def test_on_the_throat_plane_an_end_fillet_is_stronger_than_a_side_fillet(forces, ratio):
    assert float(throat_plane_stress(*map(given_value, (*forces, 0.5, 3)))) == pytest.approx(2 * ratio)


def test_each_factor_lowers_the_pulsating_limit():
    assert float(pulsating_limit(*map(given_value, (200, 2, 0.5, 0.8)))) == pytest.approx(40)
