import math

import pytest

from engine import InputError, evaluate
from engine.calculation.style import Style
from engine.studies.compare import Comparison
from engine.studies.sweep import sweep_input
from tests.support.bracket import bracket
from tests.support.designs import changed, example


def test_a_sweep_finds_the_passing_range_and_goes_on_past_a_refusal():
    sweep = sweep_input(bracket(2000), "bar.pin", 0.024, 0.010, 8, ["bar.mass"])
    assert [bool(station.refusal) for station in sweep.stations] == [True] * 3 + [False] * 5
    assert sweep.passing_ranges == [pytest.approx((0.014, 0.018))]
    assert math.isnan(sweep.result("bar.mass")[0])
    assert sweep.result("bar.mass")[-1] == pytest.approx(7850 * (0.03 * 0.06 * 0.5 + 0.01**2 * 0.03))
    assert sweep.checks_by_interest() == ["bar.pin_bending", "bar.bending"]
    assert "14 mm to 18 mm" in sweep.summary and "room in the bar" in sweep.summary


def test_a_count_is_swept_in_whole_numbers():
    assert sweep_input(example("car_lift").design, "link_foot.rows", 1, 3, 9).values == [1, 2, 3]


def test_a_comparison_lists_what_differs_and_not_what_is_only_spelt_otherwise():
    other = changed("car_lift", {"arm.length": "35 cm", "arm.position": "300 mm", "motor.model": "4 kW"})
    comparison, style = Comparison(example("car_lift"), evaluate(other)), Style()
    assert comparison.changed_keys() == ["arm.position", "motor.model", "motor.power"]
    assert [row[1:] for row in comparison.inputs(style, by_part=True).rows] == [("250 mm", "300 mm"), ("3 kW", "4 kW")]
    assert len(comparison.checks(style).rows) == len(example("car_lift").checks)


def test_designs_of_two_machines_are_not_compared():
    with pytest.raises(InputError, match="one machine"):
        Comparison(example("car_lift"), example("inground_lift"))
