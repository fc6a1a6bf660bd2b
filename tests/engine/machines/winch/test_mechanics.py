"""The winch against laws of physics and plain second calculations, over random designs."""

import math
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import evaluate
from engine.calculation import corners
from engine.calculation.values import Value
from tests.support.designs import changed, random_evaluations

G = 9.80665
KEYS = (
    "duty.hook_mass",
    "duty.lift_height",
    "duty.line_speed",
    "fluid.volume",
    "fluid.viscosity",
    "drum.width",
    "drum.rope_angle",
    "drum.hub_offset",
    "shaft.left_gap",
    "shaft.overhang",
    "chain.angle",
    "brake.friction",
    "sheave.loss",
    "housing_bolts.radius",
)
winches = st.one_of(*(random_evaluations(name, KEYS, 0.85, 1.4) for name in ("winch", "winch-hoist")))


def reader(evaluation):
    """Inputs and results in SI, with their sweeps."""
    return lambda name: (evaluation.inputs.values.get(name) or evaluation.results[name]).number


def outer_loads(number, case):
    """The rope's force, the chain's pull and the bands' pull."""
    return {
        "peak": (number("rope.peak_force"), 2 * number("shaft.peak_torque") / number("chain.driven_diameter"), 0),
        "holding": (number("lift.moving_mass") * G, 0, number("brake.holding_pull")),
        "running": (number("lift.drum_force"), 2 * number("shaft.running_torque") / number("chain.driven_diameter"), 0),
        "lowering": (number("brake.lowering_force"), 0, number("brake.lowering_pull")),
    }[case]


@given(winches)
def test_the_frame_balances_every_force_and_moment_on_the_shaft(evaluation):
    number, winch = reader(evaluation), evaluation.views.winch
    d = number("shaft.left_gap")
    e = d + number("drum.width") + 2 * number("drum.hub_offset")
    f = e + number("shaft.right_gap")
    sprocket = f + number("shaft.overhang")
    end = sprocket + 2 * number("shaft.shoulder_offset")
    for loads, cases in ((winch.peak, ("peak", "holding")), (winch.running, ("running", "lowering"))):
        on_frame = loads.corners.between(loads.on_plate[0].number + 1j * loads.on_plate[1].number, np.arange(401))
        for place, case in enumerate(cases):
            rope, chain, bands = outer_loads(number, case)
            for side, rope_at in enumerate((d, e)):
                # As x + i y, with y down.
                forces = [
                    (rope * np.exp(-1j * number("drum.rope_angle")), rope_at),
                    (-chain * np.exp(-1j * number("chain.angle")) + 1j * G * number("chain.sprocket_mass"), sprocket),
                    (1j * (bands + G * (number("drum.mass") + number("winding.wound_mass"))), (d + e) / 2),
                    (1j * G * number("clutch.mass"), number("shaft.clutch_position")),
                    (1j * G * 7850 * math.pi * number("shaft.middle_diameter") ** 2 / 4 * end, end / 2),
                ]
                at_a, at_f = on_frame[:, place, side]
                np.testing.assert_allclose(at_a + at_f, sum(force for force, _z in forces), atol=1e-6)
                np.testing.assert_allclose(at_f * f, sum(force * z for force, z in forces), atol=1e-6)
        for beam in (loads.horizontal, loads.vertical):
            np.testing.assert_allclose(beam.moment(Value(end)).number, 0, atol=1e-6)
            for station in winch.stations:
                np.testing.assert_allclose((station.moment(beam) - beam.moment(station.position)).number, 0, atol=1e-6)


@given(winches)
def test_the_engines_work_is_the_energy_of_the_lift_with_its_losses(evaluation):
    number = reader(evaluation)
    height, lifted = number("duty.lift_height"), number("winding.lifted")
    column = number("fluid.volume") / (math.pi * number("fluid.tubing_bore") ** 2 / 4)
    rope = number("rope.mass") * height * (height / 2 + number("rope.head_length"))
    raised = (
        number("duty.hook_mass") * height
        + rope
        + number("fluid.density") * number("fluid.volume") * (height - column / 2)
    )
    useful = G * raised + np.trapezoid(number("fluid.swept_drag"), lifted)
    efficiency = math.prod(number(f"{part}.efficiency") for part in ("drum", "chain", "gearbox"))
    power = number("engine.running_torque") * number("engine.speed")
    work = np.trapezoid(power / number("winding.line_speed"), lifted)
    assert work * efficiency == pytest.approx(useful * (1 + number("sheave.count") * number("sheave.loss")), rel=1e-5)


@given(winches)
def test_the_rims_take_the_work_of_the_descent_and_shed_it_in_a_cycle(evaluation):
    number = reader(evaluation)
    work = np.trapezoid(number("brake.lowering_force"), number("winding.lifted")) / number("lift.loss_factor")
    assert number("brake.descent_rise") * 460 * number("drum.rim_mass") == pytest.approx(work)
    faces = 4 * math.pi * number("brake.diameter") * number("brake.width")
    decay = number("brake.cooling") * faces / (460 * number("drum.rim_mass"))
    hottest = number("brake.temperature_rise")
    assert hottest - hottest * math.exp(-decay * number("duty.cycle_time")) == pytest.approx(
        number("brake.descent_rise")
    )


@given(winches)
def test_the_layers_are_those_of_winding_the_rope_on_one_by_one(evaluation):
    number = reader(evaluation)
    rope = number("rope.diameter")
    radii = (number("drum.diameter") + rope) / 2 + rope * np.arange(60)
    held = np.cumsum(2 * np.pi * radii * number("drum.width") / (number("drum.pitch_ratio") * rope))
    layer = np.searchsorted(held, number("winding.lifted") + 2 * np.pi * radii[0] * number("drum.dead_turns"))
    np.testing.assert_allclose(number("winding.radius"), radii[layer])
    later = sum(number("lift.drum_force")[layer == each].max() for each in range(1, layer[-1] + 1))
    assert number("drum.pressure") == pytest.approx(
        2 * (number("rope.peak_force")[0] + later) / (rope * number("drum.diameter"))
    )


@given(winches)
def test_the_corners_of_the_lift_miss_nothing_that_all_its_points_find(evaluation):
    with patch.object(corners, "STRAIGHT", -1):
        everywhere = evaluate(evaluation.design)
    assert evaluation.views.winch.peak.corners.size < everywhere.views.winch.peak.corners.size == 401
    for name, check in everywhere.checks.items():
        assert evaluation.checks[name].utilisation == pytest.approx(check.utilisation, rel=1e-9), name


def worst_bolt(places, force):
    """The elastic method, bolt by bolt, with points and forces as x + i y and the force at the origin."""
    arms = places - places.mean()
    moment = (np.conj(-places.mean()) * force).imag
    return abs(force[..., None] / len(places) + 1j * arms * moment[..., None] / (abs(arms) ** 2).sum()).max(axis=-1)


@pytest.mark.parametrize("count", [2, 3, 4, 7, 12])
@pytest.mark.parametrize("rope_angle", ["-90°", "0°", "40°", "90°"])
def test_the_frames_bolts_agree_with_a_sum_bolt_by_bolt(count, rope_angle):
    evaluation = evaluate(changed("winch-hoist", {"housing_bolts.count": count, "drum.rope_angle": rope_angle}))
    number = reader(evaluation)
    force = number("peak_load.plate_x") + 1j * number("peak_load.plate_y")
    housing = number("housing_bolts.radius") * np.exp(1j * np.linspace(0, np.pi, count))
    np.testing.assert_allclose(number("housing_bolts.force"), worst_bolt(housing, force))
    x = number("base_bolts.half_span") * np.outer([1, -1], [1, 0.847, 0.384, 0.232]).ravel()
    y = number("frame.axis_height") + number("base_bolts.row_gap") * np.array([0.5, 1.5])
    np.testing.assert_allclose(number("base_bolts.force"), worst_bolt(np.add.outer(x, 1j * y).ravel(), force))


@given(winches)
def test_a_random_design_has_every_result_and_draws(evaluation):
    assert all(np.isfinite(step.number).all() for step in evaluation.results.values())
    assert all(math.isfinite(check.utilisation) for check in evaluation.checks.values())
    assert all(figure.at(137).shapes for figure in evaluation.drawings)
