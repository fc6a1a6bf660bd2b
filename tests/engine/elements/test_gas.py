import pytest

from engine.elements.gas import accumulator_volume, free_air, pressure_after, shared_pressure
from tests.support.designs import given_value

OUTSIDE = 101_325


def test_halving_the_volume_of_outside_air_slowly_adds_one_atmosphere():
    assert float(pressure_after(*map(given_value, (0, 2, 1, 1)))) == pytest.approx(OUTSIDE)
    assert float(free_air(given_value(OUTSIDE), given_value(1))) == pytest.approx(2)


def test_filling_a_vented_space_keeps_all_the_air():
    shared = float(shared_pressure(*map(given_value, (8e5, 0.3, 0.1))))
    assert (shared + OUTSIDE) * 0.4 == pytest.approx((8e5 + OUTSIDE) * 0.3 + OUTSIDE * 0.1)


@pytest.mark.parametrize("exponent", [1, 1.4])
@pytest.mark.parametrize("precharge", [None, 3e5])
def test_an_accumulator_falls_from_the_highest_pressure_to_the_lowest_as_it_delivers(exponent, precharge):
    delivered, lowest, highest = 0.002, 4e5, 9e5
    values = map(given_value, (delivered, lowest, highest, exponent))
    size = float(accumulator_volume(*values, given_value(precharge) if precharge else None))
    constant = ((precharge or lowest) + OUTSIDE) * size**exponent
    charged = (constant / (highest + OUTSIDE)) ** (1 / exponent)
    assert constant / (charged + delivered) ** exponent - OUTSIDE == pytest.approx(lowest)
