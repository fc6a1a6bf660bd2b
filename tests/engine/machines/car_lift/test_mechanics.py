"""The car lift against the laws of statics, from geometry worked out here."""

import numpy as np
import pytest
from hypothesis import given

from engine import InputError, evaluate
from engine.machines.car_lift.motion import PARKED, RAISED
from tests.support.designs import changed, example, random_evaluations, scaled

LIFTS = random_evaluations(
    "car_lift",
    [
        "load.vehicle_weight",
        "load.front_share",
        "geometry.lift_height",
        "geometry.start_angle",
        "geometry.cylinder_angle",
        "geometry.pin_drop",
        "side_beam.length",
        "cross_beam.position_ratio",
        "arm.position",
        "arm.length",
    ],
    0.8,
    1.25,
)


def numbers(evaluation, *ids):
    return [evaluation.results[each].number for each in ids]


@given(LIFTS)
def test_the_platform_is_in_equilibrium_at_every_position(evaluation):
    lift, inputs = evaluation.views.lift, evaluation.inputs
    weights, motion, span = lift.weights, lift.motion, float(inputs.side_beam.length)
    push, slope, angle = lift.forces.strut.number, motion.strut_angle.number, motion.link_angle.number
    cross, drop = float(motion.cross_beam_position), float(inputs.geometry.pin_drop)
    axial = [vertical.number / np.sin(angle) for vertical in lift.forces.link_vertical]
    forces = [  # x, y from the rear top pin; then the force's two parts
        (0, 0, 2 * axial[0] * np.cos(angle), 2 * axial[0] * np.sin(angle) - float(weights.link)),
        (span, 0, 2 * axial[1] * np.cos(angle), 2 * axial[1] * np.sin(angle) - float(weights.link)),
        (float(inputs.arm.position), 0, 0, -2 * weights.pads[0].number),
        (span - float(inputs.arm.position), 0, 0, -2 * weights.pads[1].number),
        (span / 2, 0, 0, -2 * float(weights.side_beam)),
        (cross, 0, 0, -float(weights.cross_beam)),
        (cross + float(motion.pin_offset), drop, -push * np.cos(slope), push * np.sin(slope)),
    ]
    slack = 1e-9 * push.max()
    assert abs(sum(across for _x, _y, across, _up in forces)).max() < slack
    assert abs(sum(up for _x, _y, _across, up in forces)).max() < slack
    assert abs(sum(x * up - y * across for x, y, across, up in forces)).max() < slack


@given(LIFTS)
def test_the_cylinder_does_the_work_of_lifting(evaluation):
    link, base, weight = numbers(evaluation, "geometry.link_length", "geometry.base_distance", "load.lifted_weight")
    angles, force = (each[:PARKED] for each in numbers(evaluation, "geometry.link_angle", "cylinder.force"))

    def length(angle):
        return np.hypot(base - link * np.cos(angle), link * np.sin(angle))

    step = 1e-6
    rise = link * (np.sin(angles + step) - np.sin(angles - step))
    assert force == pytest.approx(weight * rise / (length(angles + step) - length(angles - step)), rel=1e-6)
    assert evaluation.results["cylinder.length"].number[RAISED] == pytest.approx(length(angles[-1]))


def test_turning_the_vehicle_round_changes_no_check():
    share = float(example("car_lift").inputs.load.front_share)
    turned = evaluate(changed("car_lift", {"load.front_share": 1 - share}))
    for check in example("car_lift").checks.values():
        assert turned.checks[check.id].utilisation == pytest.approx(check.utilisation), check.id


def test_the_cylinder_force_is_linear_in_the_load():
    half, whole, double = (
        evaluate(scaled("car_lift", {"load.vehicle_weight": factor})).results["cylinder.peak_force"].value
        for factor in (0.5, 1, 2)
    )
    assert double - whole == pytest.approx(2 * (whole - half))


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("geometry.start_angle", "80 deg"),
        ("safety_bar.length", "500 mm"),
        ("arm.position", "1100 mm"),
        ("cylinder.rod_diameter", "120 mm"),
        ("link_pin.diameter", "120 mm"),
    ],
)
def test_an_impossible_lift_is_refused_by_name(key, value):
    with pytest.raises(InputError) as refusal:
        evaluate(changed("car_lift", {key: value}))
    assert key in refusal.value.keys


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("link_foot.spacing", {"link_foot.rows": 1}),  # 88 mm long, under a clevis of 100 mm
        ("link_foot.spacing", {"link_foot.spacing": "80 mm"}),  # 168 mm wide, under one of 176 mm
        ("cylinder_foot.spacing", {"cylinder_foot.rows": 1}),
        ("cylinder_foot.spacing", {"cylinder.eye_width": "310 mm"}),
    ],
)
def test_a_fork_that_overhangs_its_plate_gets_a_warning(key, changes):
    assert [text for text in evaluate(changed("car_lift", changes)).record.warnings if text.startswith(key)]


def test_a_fork_that_is_flush_with_its_plate_gets_none():
    assert not evaluate(changed("car_lift", {"link_foot.spacing": "88 mm"})).record.warnings


def test_a_packer_above_the_top_clevises_is_listed_as_not_calculated():
    dropped = evaluate(changed("car_lift", {"geometry.pin_drop": "100 mm"}))
    (added,) = set(dropped.not_calculated) - set(example("car_lift").not_calculated)
    assert "packer" in added
