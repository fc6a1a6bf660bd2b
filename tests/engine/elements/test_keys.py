import pytest

from engine.calculation.worksheet import Worksheet
from engine.elements.keys import Key, check_key
from tests.support.designs import given_value


def checks(torque, *sizes):
    sheet = Worksheet(prefix="key")
    check_key(sheet, Key(*map(given_value, sizes)), given_value(torque), given_value(300e6), given_value(2))
    return sheet.record.checks


def test_the_stresses_balance_the_torque():
    found = checks(1000, 0.05, 0.014, 0.009, 0.06)
    assert found["key.shear"].demand * 0.014 * 0.06 * 0.025 == pytest.approx(1000)
    assert found["key.crushing"].demand * 0.0045 * 0.06 * 0.025 == pytest.approx(1000)


def test_a_square_key_crushes_before_it_shears():
    found = checks(1000, 0.05, 0.012, 0.012, 0.06)
    assert found["key.crushing"].utilisation / found["key.shear"].utilisation == pytest.approx(2 * 0.577)


def test_a_pair_of_keys_shares_by_its_effective_count():
    one, pair = (checks(1000, 0.05, 0.012, 0.012, 0.06, count)["key.shear"].demand for count in (1, 1.5))
    assert one == pytest.approx(1.5 * pair)


@pytest.mark.parametrize(("length", "passes"), [(0.075, True), (0.076, False)])
def test_a_key_may_be_one_and_a_half_diameters_long(length, passes):
    assert checks(1000, 0.05, 0.012, 0.012, length)["key.proportion"].passed == passes
