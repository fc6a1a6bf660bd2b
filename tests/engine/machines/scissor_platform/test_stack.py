"""The stack against virtual work, statics, closed forms and PyNite."""

from dataclasses import replace

import numpy as np
import pytest

from engine import InputError, evaluate
from engine.elements.frame import CoupledSpring, solve
from engine.machines.scissor_platform import stack as stack_module
from engine.machines.scissor_platform.cases import C1, CLOSED, FORWARDS, OPEN
from engine.machines.scissor_platform.model import Kind, Place
from engine.machines.scissor_platform.stack import swept
from tests.support.designs import changed, example
from tests.support.pynite import largest_difference, pynite_solution

NAME, PUBLISHED = "scissor_platform", "scissor_platform-published"


def random_platform(seed):
    """Any number of stages and any anchorage that is not refused."""
    random = np.random.default_rng(seed)
    while True:
        stages = seed % 6 + 1
        changes = {
            "scissor.stages": stages,
            "scissor.arm_length": random.uniform(2200, 3800),
            "scissor.closed_angle": random.uniform(4, 25),
            "scissor.roller_travel": random.uniform(200, 1200),
            "cylinder.count": random.integers(1, 3),
            "duty.material_mass": random.uniform(0, 2000),
            "duty.tilt": random.uniform(0, 3),
            "wind.storm_raised": random.integers(2),
        }
        for end in ("lower", "upper"):
            changes[f"anchor.{end}_stage"] = random.integers(1, stages + 1)
            changes[f"anchor.{end}_falling"] = random.integers(2)
            changes[f"anchor.{end}_fraction"] = random.choice([0, 0.5, 1, *random.random(4)])
            changes[f"anchor.{end}_offset"] = random.choice([0, *random.uniform(-400, 400, 2)])
        try:
            evaluation = evaluate(changed(NAME, changes))
        except InputError:
            continue
        return evaluation.views.platform


def points(platform, angle):
    """Every node in the side view, from the geometry alone."""
    arm, found = float(platform.inputs.scissor.arm_length), []
    for place in platform.stack.model.places:
        along = np.array([-np.cos(angle) if place.falling else np.cos(angle), np.sin(angle)])
        square = np.array([np.sin(angle) if place.falling else -np.sin(angle), np.cos(angle)])
        foot = np.array([arm * np.cos(angle) * place.falling, (place.stage - 1) * arm * np.sin(angle)])
        found.append(foot + place.fraction * arm * along + place.offset * square)
    return np.moveaxis(np.array(found), 2, 0)


@pytest.mark.parametrize("seed", range(24))
def test_the_cylinder_force_is_virtual_works_and_the_reactions_balance_the_loads(seed):
    platform = random_platform(seed)
    stack, angle, step = platform.stack, platform.motion.angle.number, 1e-6
    assert stack.model.nodes[..., :2] == pytest.approx(points(platform, angle))
    before, after = points(platform, angle - step), points(platform, angle + step)
    lower, upper = stack.model.cylinders[0]
    lengths = [np.linalg.norm(each[:, upper] - each[:, lower], axis=1) for each in (before, after)]
    work = -np.einsum("pnf,pnfc->pc", after - before, stack.loads[:, :, :2])
    by_work = swept(work / (len(stack.model.cylinders) * (lengths[1] - lengths[0]))[:, None])
    force = platform.record.steps["cylinder.force"].number
    assert abs(force - by_work).max() < 1e-6 * abs(force).max()

    on_nodes = stack.loads.copy()
    for row, (node, freedom) in enumerate(stack.frame.held):
        on_nodes[:, node, freedom] += stack.solution.reactions[:, row]
    moments = np.cross(stack.model.nodes[..., None], on_nodes, axis=2)
    weight = float(platform.weights.stack)
    assert max(abs(on_nodes.sum(axis=1)).max(), abs(moments.sum(axis=1)).max()) < 1e-6 * weight
    assert platform.weights.at_nodes.sum() == pytest.approx(weight)
    assert all(platform.record.checks[f"frame.{name}"].passed for name in ("stable", "equilibrium", "virtual_work"))


@pytest.mark.parametrize("seed", [1, 2])
def test_a_stack_agrees_with_pynite(seed):
    """With the cylinders as separate springs, which is all that PyNite has."""
    stack = random_platform(seed).stack
    (spring,) = stack.frame.springs
    frame = replace(stack.frame, springs=[CoupledSpring((strut,), spring.stiffness) for strut in spring.struts])
    loads = stack.loads[..., 12:15]
    assert largest_difference(solve(frame, loads), pynite_solution(frame, loads, OPEN), OPEN) < 1e-6


def test_a_cylinder_between_two_crossings_carries_the_load_times_the_stages():
    """It stands upright and lengthens by one stage's height. The stack's weight rises half as far as the deck."""
    anchors = {
        f"anchor.{end}_{name}": value
        for end in ("lower", "upper")
        for name, value in (("fraction", 0.5), ("offset", 0))
    }
    light = {"anchor.upper_stage": 2, "cylinder.count": 1, "material.density": "1e-6 kg/m³"}
    results = evaluate(changed(NAME, anchors | light)).results
    load = 1.2 * (5 * 80 + 2 * 40 + 600) * 9.80665
    assert results["cylinder.force"].number[C1, FORWARDS] == pytest.approx([4 * load] * 21)
    assert results["cylinder.ratio"].number == pytest.approx([4] * 21)


def test_the_published_stack_leaves_out_the_one_brace_in_the_cylinders_way():
    evaluation = example(PUBLISHED)
    assert evaluation.results["scissor.brace_count"].value == 13
    assert evaluation.views.platform.stack.model.left_out == [Place(2, False, 0.5)]
    assert len(evaluation.views.platform.stack.model.bars[Kind.PIN]) == 2 * (3 * 4 - 2)


def test_an_anchor_near_a_joint_is_put_at_it():
    near = evaluate(changed(NAME, {"anchor.lower_fraction": 0.992, "anchor.lower_offset": -9}))
    at = evaluate(changed(NAME, {"anchor.lower_fraction": 1, "anchor.lower_offset": 0}))
    assert near.results["arm.stress"].value == at.results["arm.stress"].value
    assert near.results["anchor.lower_fraction_used"].value == 1


def test_flat_arms_are_reported_as_a_mechanism_and_never_pass():
    flat = {"scissor.closed_angle": 1e-4, "anchor.lower_offset": 0, "anchor.upper_offset": 0}
    evaluation = evaluate(changed(NAME, flat))
    assert any("At 1 of 21 positions the frame is a mechanism" in warning for warning in evaluation.warnings)
    for name in ("frame.stable", "arm.yield", "pin.bending", "lift.relief", "stability.sideways", "scissor.sway"):
        assert not evaluation.checks[name].passed, name
    assert evaluation.checks["arm.yield"].reason
    assert all(figure.at(CLOSED) for figure in (*evaluation.drawings, *evaluation.charts)) and evaluation.tables


@pytest.mark.parametrize(
    ("spoilt", "check"), [("reactions", "frame.equilibrium"), ("spring_forces", "frame.virtual_work")]
)
def test_a_wrong_solution_fails_the_frames_own_checks(monkeypatch, spoilt, check):
    def one_per_cent_out(frame, loads):
        solution = solve(frame, loads)
        return replace(solution, **{spoilt: 1.01 * np.array(getattr(solution, spoilt))})

    monkeypatch.setattr(stack_module, "solve", one_per_cent_out)
    assert not evaluate(example(NAME).design).checks[check].passed


def test_moving_the_slider_solves_nothing_again(monkeypatch):
    evaluation = evaluate(example(NAME).design)
    monkeypatch.setattr(stack_module, "solve", lambda *given: pytest.fail("solved again"))
    low, high = ([figure.at(position) for figure in (*evaluation.drawings, *evaluation.charts)] for position in (3, 17))
    assert low[0].shapes != high[0].shapes and low[0].bounds == high[0].bounds
