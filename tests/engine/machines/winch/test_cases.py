"""Refusals, warnings, and variations on the published design whose answers were calculated elsewhere."""

import math

import pytest

from engine import InputError, evaluate
from tests.support.designs import changed, example


def published(changes):
    return evaluate(changed("winch-published", changes))


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("duty.lift_height", "400 m", "column of fluid"),
        ("drum.dead_turns", "80", "dead turns"),
        ("drum.hub_diameter", "570 mm", "inside the barrel"),
        ("drum.flange_diameter", "630 mm", "larger than the barrel"),
        ("brake.diameter", "975 mm", "larger than the flanges"),
        ("brake.rim_thickness", "450 mm", "thinner than its radius"),
        ("frame.axis_height", "487 mm", "clear the base"),
        ("brake.width", "239 mm", "between the barrel and the frame"),
        ("shaft.clutch_position", "25 mm", "between the shoulders"),
        ("shaft.clutch_position", "317 mm", "between the shoulders"),
        ("shaft.shoulder_offset", "89 mm", "twice the shoulder offset"),
        ("shaft.overhang", "50 mm", "twice the shoulder offset"),
        ("shaft.clutch_diameter", "79 mm", "no thinner"),
        ("shaft.clutch_diameter", "101 mm", "clutch's seat"),
        ("shaft.middle_diameter", "100 mm", "middle"),
        ("shaft.sprocket_diameter", "81 mm", "sprocket's seat"),
        ("drum.hub_diameter", "180 mm", "larger than the drum bearing"),
        ("housing_bolts.radius", "85 mm", "outside the frame bearing"),
        ("hub_bolts.radius", "100 mm", "outside the hub ring"),
        ("base_bolts.half_span", "550 mm", "plate's width"),
        ("chain.trial_centres", "800 mm", "overlap"),
        ("brake.pressure", "160 bar", "below the relief"),
        ("brake.ram_bore", "10 mm", "cannot overcome"),
        ("clutch.ram_bore", "10 mm", "cannot overcome"),
        ("anchor.diameter", "10 mm", "stress area"),
        ("frame_bearing.outer_diameter", "80 mm", "outer diameter"),
    ],
)
def test_an_impossible_combination_is_refused_by_name(key, value, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        published({key: value})
    assert key in refusal.value.keys


@pytest.mark.parametrize(
    ("key", "value", "named"),
    [
        ("drum.width", "1 m", "drum.layers"),
        ("rope.diameter", "11 mm", "rope.mass"),
        ("rope.breaking_force", "300 kN", "rope.breaking_force"),
        ("drum.flange_thickness", "12 mm", "drum.flange_thickness"),
        ("brake.rim_thickness", "8 mm", "brake.rim_thickness"),
        ("clutch_key.width", "12 mm", "clutch_key.width"),
        ("sprocket_key.length", "200 mm", "sprocket_key.length"),
        ("hub_bolts.radius", "280 mm", "hub_bolts.radius"),
        ("weld.allowable_stress", "200 MPa", "weld.allowable_stress"),
        ("fluid.viscosity", "0.07 Pa·s", "fluid.swept_reynolds"),
        ("frame_bearing.dynamic_rating", "60 kN", "frame_bearing.load"),
        ("suction_line.fittings", "100", "suction_line.loss"),
    ],
)
def test_a_doubtful_design_is_calculated_with_a_warning(key, value, named):
    assert example("winch-published").warnings == []
    assert any(warning.startswith(named) for warning in published({key: value}).warnings)


@pytest.mark.parametrize(
    ("changes", "result", "expected"),
    [
        ({"frame.length_factor": "2.1"}, "frame.buckling_factor", 0.45),
        ({"safety.corrosion": "1"}, "shaft.fatigue_factor_c", 0.85),
        ({"brake.cooling": "1000"}, "brake.descent_rise", 336),
    ],
)
def test_a_variation_of_the_published_design(changes, result, expected):
    assert published(changes).results[result].value == pytest.approx(expected, rel=0.01)


def test_the_corrected_design_has_its_stated_margin_and_cost():
    assert example("winch").worst_first[0].utilisation == pytest.approx(0.98, abs=0.005)
    assert example("winch").results["cost.total"].value == pytest.approx(74_340, abs=0.5)


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"return_line.hose": "4 in, suction"}, "return_line.hose"),
        ({"brake_line.hose": "1 in, suction"}, "hydraulics.hose"),
        ({"clutch_line.hose": "1 in, suction"}, "hydraulics.hose"),
        ({"frame_bearing.model": "NU2224E"}, "bearing.thrust"),
        ({"drum_bearing.model": "NU2230E"}, "bearing.thrust"),
    ],
)
def test_a_catalogue_row_that_cannot_take_its_load_fails(changes, check):
    assert not evaluate(changed("winch", changes)).checks[check].passed


def test_thrust_collars_let_a_bearing_take_no_thrust():
    changes = {"frame_bearing.model": "NU2224E", "bearing.thrust_collars": "yes"}
    assert evaluate(changed("winch", changes)).checks["bearing.thrust"].passed


def test_the_springs_and_the_head_press_on_the_return_line():
    brake = 2 * (272.6 + 6888.25 * 0.08) / (math.pi * 0.0889**2 / 4)
    springs = max(brake, 4 * (80 + 9219.46 * 0.03) / (math.pi * 0.08255**2 / 4))
    assert example("winch").checks["return_line.hose"].demand == pytest.approx(springs + 859 * 9.80665, rel=1e-5)


def test_a_chain_is_rated_by_its_smaller_sprocket():
    down = published({"chain.driver_teeth": "20", "chain.driven_teeth": "40"})
    up = published({"chain.driver_teeth": "40", "chain.driven_teeth": "20", "duty.line_speed": "7.62 m/s"})
    assert up.results["chain.rated_power"].value == pytest.approx(down.results["chain.rated_power"].value)


def test_a_hoist_lifts_its_load_and_rope_whatever_the_fluid_would_be():
    plain = example("winch-hoist")
    other = evaluate(changed("winch-hoist", {"fluid.density": "1300", "fluid.tubing_bore": "40 mm"}))
    assert [check.utilisation for check in other.checks.values()] == [
        each.utilisation for each in plain.checks.values()
    ]
    assert [plain.results[f"fluid.{name}"].value for name in ("weight", "column", "drag")] == [0, 0, 0]
    assert plain.results["rope.running_force"].value == pytest.approx((2000 + 10 * 1.32) * 9.80665)


def test_on_a_short_rope_the_snatch_governs_the_start():
    results = example("winch-hoist").results
    stiffness = 5600 * 9.80665e6 * results["rope.area"].value / 10
    assert results["rope.start_force"].value ** 2 / (2 * stiffness) == pytest.approx(2000 * 0.2**2 / 2)


def test_without_sheaves_only_the_drum_bends_the_rope():
    results = published({"sheave.count": "0"}).results
    assert results["rope.bend_diameter"].value == pytest.approx(0.63 + 0.01428)
    assert results["lift.drum_force"].value == results["rope.running_force"].value


def test_the_table_of_gears_gives_the_engines_power_in_every_gear():
    rows = next(table for table in example("winch-published").tables if table.title == "Gearbox").rows
    assert [row[0].number for row in rows] == [7.52, 4.35, 2.54, 1.52, 1]
    for _ratio, speed, force, _use in rows:
        assert speed.number * force.number == pytest.approx(285 * 745.7 * 0.9025 * 0.9 * 0.9 / 1.14, rel=1e-5)
