import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.calculation.worksheet import Worksheet
from engine.elements.welds import WeldLoads, smallest_leg, weld_round_rectangle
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
