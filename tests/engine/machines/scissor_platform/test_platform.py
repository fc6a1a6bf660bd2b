"""The rest of the scissor platform: its passing design, refusals, supports, steering and interlocks."""

import math

import numpy as np
import pytest

from engine import InputError, evaluate
from engine.machines.scissor_platform import controls
from engine.machines.scissor_platform.cases import C2, CLOSED, OPEN
from engine.machines.scissor_platform.controls import CONTROLS
from tests.support.designs import changed, example

NAME, PUBLISHED = "scissor_platform", "scissor_platform-published"

REFUSED = [
    ({"scissor.roller_travel": 3490}, "scissor.roller_travel", "less than the closed span"),
    ({"deck.length": 3.4}, "deck.length", "longer than the deck"),
    ({"chassis.pin_setback": 1100}, "chassis.pin_setback", "between the feet"),
    ({"outrigger.spread": 1490}, "outrigger.spread", "as far apart"),
    ({"scissor.stages": 2}, "anchor.upper_stage", "one of the stages"),
    ({"anchor.upper_stage": 1}, "anchor.upper_falling", "different arms"),
    ({"anchor.lower_offset": 300, "anchor.upper_offset": -300}, "anchor.lower_offset", "lengthen"),
    (
        {"anchor.upper_stage": 1, "anchor.upper_falling": 1, "anchor.upper_fraction": 0.5, "anchor.upper_offset": 0},
        "anchor.upper_fraction",
        "lengthen",
    ),
    ({"anchor.inset": 560}, "anchor.inset", "no room"),
    ({"cylinder.count": 1, "scissor.width": 480}, "scissor.width", "no room"),
    ({"outrigger.clearance": 500}, "outrigger.clearance", "reach the ground"),
    ({"cylinder.rod": 100}, "cylinder.rod", "thinner than the bore"),
    ({"outrigger.rod": 80}, "outrigger.bore", "thinner than the bore"),
    ({"outrigger.pad_diameter": 50}, "outrigger.pad_diameter", "pad"),
    ({"scissor.arm_wall": 50}, "scissor.arm_wall", "must not meet"),
    ({"chassis.guide_depth": 20}, "chassis.guide_depth", "must not meet"),
    ({"rest.cross_width": 8}, "rest.cross_width", "must not meet"),
    ({"rail.tube_wall": 20}, "rail.tube_wall", "must not meet"),
    ({"steering.outer_lock": 40}, "steering.outer_lock", "dead centre"),
    ({"valve.drive_drop": 74}, "valve.drive_drop", "motor no pressure"),
    ({"valve.steering_drop": 63}, "valve.steering_drop", "steering no pressure"),
]


@pytest.mark.parametrize(("changes", "key", "words"), REFUSED)
def test_an_impossible_combination_is_refused_by_name(changes, key, words):
    with pytest.raises(InputError, match=words) as refusal:
        evaluate(changed(PUBLISHED, changes))
    assert key in refusal.value.keys


@pytest.mark.parametrize(
    ("name", "expected", "last_digit"),
    [
        ("machine.mass", 7400, 100),
        ("deck.closed_height", 2.26, 0.01),
        ("deck.open_height", 12.20, 0.01),
        ("lift.time", 81, 1),
        ("cylinder.peak_force", 189e3, 1e3),
        ("lift.pump_pressure", 172e5, 1e5),
        ("scissor.sway", 0.100, 0.001),
        ("stability.sideways_ratio", 0.89, 0.01),
        ("stability.wheels_sideways_ratio", 0.93, 0.01),
        ("drive.speed", 1.4 / 3.6, 0.1 / 3.6),
    ],
)
def test_the_passing_design_gives_the_figures_that_were_calculated_for_it_apart(name, expected, last_digit):
    assert example(NAME).results[name].value == pytest.approx(expected, abs=last_digit / 2)


def test_a_storm_acts_on_the_raised_machine_only_if_it_is_asked_to():
    lowered, raised = example(NAME), evaluate(changed(NAME, {"wind.storm_raised": 1}))
    wind, storm = (each.results["load.wind"].number[C2] for each in (lowered, raised))
    assert (wind[:, CLOSED] == storm[:, CLOSED]).all() and not wind[:, 1:].any() and storm[:, OPEN].all()
    assert not raised.checks["stability.sideways"].passed


def test_the_feet_carry_the_stacks_reactions_and_the_chassis():
    """The moments about the feet are summed from the loads; here they come from the frame's reactions instead."""
    platform = example(PUBLISHED).views.platform
    stack, steps, case = platform.stack, platform.record.steps, 3 * 3 + 2  # B2, towards +z
    forces = np.zeros((len(stack.model.places), 3))
    for row, (node, freedom) in enumerate(stack.frame.held):
        forces[node, freedom] = -stack.solution.reactions[OPEN, row, case]
    centre = np.array([4.55 / 2 - 0.3, -(0.7 + 0.5 - 0.15), 0])
    chassis = 1.1 * steps["chassis.weight"].value * np.array([0, -1, math.tan(math.radians(0.5))])
    moment = np.cross(stack.model.nodes[OPEN] - centre, forces).sum(axis=0) + np.cross([0, -centre[1], 0], chassis)
    point, feet = (3, 2, OPEN), platform.feet
    assert (feet.moment_x.at(point), feet.moment_z.at(point)) == pytest.approx((moment[0], -moment[2]))
    assert feet.vertical.at(point) == pytest.approx(-forces[:, 1].sum() - chassis[1])


def test_the_tie_rod_keeps_its_length_as_the_wheels_turn():
    steering = example(NAME).views.platform.steering
    spacing, arm, tie_rod, rest = map(float, vars(steering.linkage).values())
    outer_end = arm * np.exp(1j * (rest + steering.outer.number))
    inner_end = spacing + arm * np.exp(1j * (np.pi - rest + steering.inner.number))
    assert abs(inner_end - outer_end).ravel() == pytest.approx([tie_rod] * 26)


@pytest.mark.parametrize("name", [NAME, PUBLISHED])
def test_the_bill_cuts_what_was_weighed(name):
    """Its pieces, with the fittings factor on deck and stack, and the arms and pins only from node to node."""
    evaluation = example(name)
    masses, results = {}, evaluation.results
    for line in evaluation.views.bill():
        masses[line.name] = masses.get(line.name, 0) + (line.mass or 0)
    deck = sum(masses[part] for part in ("Deck plate", "Girder", "Rib", "Toe board", "Guard rail", "Rail post"))
    assert 1.05 * deck * 9.80665 == pytest.approx(results["deck.weight"].value)
    width = float(evaluation.inputs.scissor.arm_width)
    pins = masses["Joint pin"] * (width + 0.01) / (2 * width + 0.01)
    arms = masses["Arm"] * 3.5 / (3.5 + float(evaluation.inputs.scissor.arm_depth))
    stack = pins + arms + sum(masses[part] for part in ("Anchor bracket", "Brace", "Anchor bar"))
    assert 1.05 * stack * 9.80665 == pytest.approx(results["scissor.steel_weight"].value)
    assert all(line.cost > 0 for line in evaluation.views.bill())


def test_the_sequence_runs_twice_and_drives_only_when_it_is_over():
    states = CONTROLS.run(CONTROLS.moves * 2)
    assert [state & {move.relay for move in CONTROLS.moves} for state in states[:7]] == [
        {relay} for relay in ("R1", "R2", "R7", "R8", "R4", "R5", "R6")
    ]
    assert ["Y5" in CONTROLS.settled(state | {"SF"}) for state in states[:7]] == [False] * 6 + [True]


def test_raising_stops_when_any_interlock_opens():
    raising = CONTROLS.run()[2]
    for lost in ("S3", "P1", "L4"):
        assert not CONTROLS.may_run(controls.RAISE, raising - {lost}), lost
    for found in ("S0", "P2", "S4", "L2", "R9"):
        assert not CONTROLS.may_run(controls.RAISE, raising | {found}), found


def test_the_feet_cannot_move_under_a_raised_deck_and_opposite_motions_exclude_each_other():
    raised = controls.RAISE.after(CONTROLS.run()[2] - {"R7", "S3"})
    allowed = [move for move in CONTROLS.moves if CONTROLS.may_run(move, raised | {move.called_by[0].tag})]
    assert allowed == [controls.LOWER]
    assert not CONTROLS.may_run(controls.LOWER, raised - {"L5"} | {"S4"})
    assert not CONTROLS.settled(CONTROLS.rest | {"SF", "SR", "SL", "SD"}) & {"Y5", "Y6", "Y7", "Y8"}


def test_the_results_that_have_no_line_in_the_calculation_are_in_a_table():
    evaluation = example(PUBLISHED)
    (table,) = (table for table in evaluation.tables if table.title == "Cylinder at five positions")
    closed = [cell.number for cell in table.rows[4][-3:]]
    assert closed == pytest.approx([0.248354, 12.3138, 220715], rel=1e-5)


def test_a_storm_that_is_left_out_is_listed_as_not_calculated():
    listed = [any("storm" in line for line in example(name).not_calculated) for name in (NAME, PUBLISHED)]
    assert listed == [True, False]
