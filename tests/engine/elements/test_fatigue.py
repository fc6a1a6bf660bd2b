import numpy as np
import pytest

from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements import fatigue
from engine.elements.fatigue import FatigueStrength, StressCycle
from tests.support.designs import given_value

STRENGTH = FatigueStrength(given_value(200e6), given_value(600e6))


def test_the_endurance_limit_of_a_published_winch_drum():
    """Zambrano García (ESPOL, 2004) prints 149.04 MPa for a machined barrel of 630 mm in corrosive service."""
    sheet = Worksheet(prefix="drum")
    small = fatigue.small_part_limit(sheet, given_value(1200e6), "machined", 0.6)
    limit = fatigue.endurance_limit(sheet, small, given_value(0.63))
    assert float(limit) == pytest.approx(149.04e6, rel=0.005)


def test_the_specimen_limit_stops_rising_at_1400_megapascals():
    assert [float(fatigue.specimen_limit(given_value(each))) for each in (600e6, 1400e6, 2e9)] == [3e8, 7e8, 7e8]


@pytest.mark.parametrize("rule", [fatigue.size_factor, fatigue.large_shaft_size_factor])
def test_a_larger_part_is_never_stronger(rule):
    factors = rule(Value(np.linspace(0.001, 0.4, 400))).number
    assert factors[0] == 1 and (np.diff(factors) <= 0).all() and factors[-1] > 0.55


def test_a_rougher_surface_is_weaker_and_none_beats_the_polished_specimen():
    factors = [float(fatigue.surface_factor(given_value(600e6), surface)) for surface in fatigue.SURFACES]
    assert factors == sorted(factors, reverse=True)
    assert float(fatigue.surface_factor(given_value(150e6), "machined")) == 1


@pytest.mark.parametrize(("sensitivity", "expected"), [(0, 1), (1, 2.5)])
def test_notch_sensitivity_runs_from_no_effect_to_the_whole(sensitivity, expected):
    assert float(fatigue.notch_factor(given_value(2.5), given_value(sensitivity))) == expected


@pytest.mark.parametrize(("amplitude", "mean"), [(200e6, 0), (0, 600e6), (100e6, 300e6)])
def test_the_factor_is_one_along_the_line(amplitude, mean):
    assert float(fatigue.fatigue_factor(StressCycle(given_value(amplitude), given_value(mean)), STRENGTH)) == 1


def test_the_check_takes_the_worst_point_of_the_sweep():
    sheet, cycle = Worksheet(prefix="shaft"), StressCycle(Value(np.array([50e6, 125e6, 80e6])), ZERO)
    assert fatigue.check_fatigue(sheet, cycle, STRENGTH, given_value(2), "_a").value == pytest.approx(1.6)
    assert sheet.record.checks["shaft.fatigue_a"].utilisation == pytest.approx(1.25)


def test_a_pulsating_shear_runs_from_nothing_to_its_von_mises_peak():
    cycle = fatigue.pulsating_shear(Worksheet(prefix="key"), given_value(100e6))
    assert float(cycle.mean - cycle.amplitude) == 0
    assert float(cycle.mean + cycle.amplitude) == pytest.approx(173.2e6, rel=1e-4)
