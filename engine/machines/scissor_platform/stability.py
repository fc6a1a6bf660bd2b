"""Overturning on the feet and on the wheels, and the load on each foot."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import g, maximum, tan
from engine.calculation.records import Method, Numerical
from engine.calculation.text import _
from engine.calculation.units import FORCE, LENGTH, MOMENT, RATIO
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.machines.scissor_platform import cases
from engine.machines.scissor_platform.cases import A2, B2, C1, C2, CLOSED, COMBINATIONS, only_in
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.loads import Loads
from engine.machines.scissor_platform.motion import Motion
from engine.machines.scissor_platform.stack import Stack, drift_moment
from engine.machines.scissor_platform.weights import NODE_BY_NODE, Weights

OVERTURNING = Method(
    _("Overturning"),
    _(
        "Tipping over restoring moment about the leeward side of the supports, at the ground. Horizontal forces and "
        "the weights beyond that side tip, with their factors. Weights inside it restore, unfactored, without the "
        "materials, which may be absent. The chassis and the ground are rigid."
    ),
)


@dataclass(frozen=True)
class Feet:
    vertical: Value
    horizontal: Value
    moment_z: Value
    """About the feet's centre, pressing on the roller end."""
    moment_x: Value
    least: Value
    load: Value
    """What the most loaded foot may have to carry."""


@dataclass(frozen=True)
class _Machine:
    """All that stands on the supports."""

    inputs: ScissorInputs
    motion: Motion
    weights: Weights
    loads: Loads
    stack: Stack
    centre: Value
    vertical: Value

    def horizontal_moment(self, lean: Value, base_height: Value) -> Value:
        totals = self.loads.totals
        leaning = lean * (totals.weight_by_height + self.vertical * base_height)
        return leaning + totals.wind_by_height + totals.wind * base_height

    def weight_moments(self, sheet: Worksheet, length: Value, width: Value) -> tuple[Value, Value]:
        """Of the weights beyond the tipping line and of those inside it, for supports of this size."""
        weights, deck, factors = self.weights, self.loads.deck, self.loads.factors
        reach = sheet.step("reach", _("Tipping line from the centre"), "r", LENGTH, cases.sideways(width, length) / 2)
        inside = cases.towards_x(reach, self.centre - self.motion.closed_span / 2)
        inside = sheet.step("deck_inside", _("Deck's centre inside that line"), "r_d", LENGTH, inside)
        along = (self.stack.model.nodes - (float(self.centre), 0, 0)) @ cases.UNIT_VECTORS.T
        distances = reach.number[..., None] - along.transpose(2, 0, 1)

        def of_stack(name: str, label: str, symbol: str, sign: int) -> Value:
            moments = np.maximum(sign * distances, 0) @ weights.at_nodes
            causes = (reach, self.centre, self.motion.angle, weights.stack)
            return sheet.step(name, label, symbol, MOMENT, Numerical(moments, NODE_BY_NODE, *causes))

        stack_inside = of_stack("stack_inside", _("Moment of the stack's weight inside it"), "S_in", 1)
        stack_beyond = of_stack("stack_beyond", _("Moment of the stack's weight beyond it"), "S_out", -1)
        persons = only_in(COMBINATIONS, (C2,), 0, weights.persons * maximum(inside - deck.person_shift, 0))
        restoring = weights.chassis * reach + stack_inside + weights.deck * maximum(inside, 0) + persons
        beyond = factors.weight * (stack_beyond + weights.deck * maximum(-inside, 0)) + factors.use * (
            weights.persons * maximum(deck.person_shift - inside, 0)
            + weights.materials * maximum(deck.material_shift - inside, 0)
        )
        return (
            sheet.step("beyond", _("Moment of the weights beyond it"), "M_out", MOMENT, beyond),
            sheet.step("restoring", _("Restoring moment"), "M_r", MOMENT, restoring),
        )


def stability(
    sheet: Worksheet, inputs: ScissorInputs, motion: Motion, weights: Weights, loads: Loads, stack: Stack
) -> Feet:
    sheet = sheet.section("stability", _("Tipping on feet"))
    chassis, outrigger, lean = inputs.chassis, inputs.outrigger, loads.factors.lean
    centre = chassis.length / 2 - chassis.pin_setback
    centre = sheet.step("centre", _("Centre of the supports from the base pins"), "x_0", LENGTH, centre)
    vertical = loads.totals.vertical + inputs.factor.dead * weights.chassis
    vertical = sheet.step("vertical", _("All factored weights"), "V", FORCE, vertical)
    machine = _Machine(inputs, motion, weights, loads, stack, centre, vertical)
    height = chassis.pin_height + outrigger.approach_stroke + outrigger.level_stroke - outrigger.clearance
    height = sheet.step("base_height", _("Base pins above the ground, fully jacked"), "y_0", LENGTH, height)
    pushed = machine.horizontal_moment(lean, height)
    pushed = sheet.step("horizontal_moment", _("Moment of the horizontal forces at the ground"), "M_H", MOMENT, pushed)
    drift = sheet.step(
        "drift_moment", _("Moment that the stack's deflection adds"), "M_dr", MOMENT, drift_moment(stack)
    )
    beyond, restoring = machine.weight_moments(sheet.named("stability.feet"), chassis.length, outrigger.spread)
    _check_ratios(sheet, "", maximum(pushed + beyond + drift, 0) / restoring, "outrigger")
    _on_wheels(sheet.section("stability", _("Tipping on wheels")), machine, drift)
    return _foot_loads(sheet.section("outrigger", _("Loads on the feet")), machine, pushed)


def _check_ratios(sheet: Worksheet, prefix: str, ratio: Value, part: str) -> None:
    ways = (
        ("lengthwise", _("Overturning ratio, lengthwise"), _("lengthwise"), "U_x", cases.in_plane(ratio)),
        ("sideways", _("Overturning ratio, sideways"), _("sideways"), "U_z", cases.sideways(ratio)),
    )
    for name, label, short, symbol, formula in ways:
        own = sheet.step(f"{prefix}{name}_ratio", label, symbol, RATIO, formula)
        sheet.check(prefix + name, short, demand=own, capacity=1, method=OVERTURNING, parts=(f"{part}.support",))


def _on_wheels(sheet: Worksheet, machine: _Machine, drift: Value) -> None:
    inputs, travel, own = machine.inputs, machine.motion.travel, sheet.named("stability.wheels")
    steering, height = inputs.steering, inputs.chassis.pin_height
    track = own.step("track", _("Track"), "B_w", LENGTH, steering.kingpin_spacing + 2 * steering.scrub)
    beyond, restoring = machine.weight_moments(own, steering.wheelbase, track)
    slope = tan(inputs.duty.slope)
    lean = COMBINATIONS.pick(slope, slope + inputs.drive.deceleration / g, 0, which=_LEAN_ON_WHEELS)
    lean = own.step("lean", _("Share of each weight along the load, from slope and braking"), "k_w", RATIO, lean)
    tipping = only_in(travel, (CLOSED,), machine.horizontal_moment(lean, height) + beyond)
    tipping = own.step("tipping", _("Tipping moment, closed"), "M_t", MOMENT, tipping)
    _check_ratios(sheet, "wheels_", tipping / restoring, "drive")

    raised = maximum(machine.horizontal_moment(machine.loads.factors.lean, height) + beyond + drift, 0) / restoring
    label = _("Overturning ratio if it were raised on its wheels")
    sheet.step("raised_on_wheels_ratio", label, "U_w", RATIO, only_in(COMBINATIONS, (C1, C2), 0, raised))
    sheet.note(_("Raising the deck on the wheels is forbidden, whatever this ratio."))


_LEAN_ON_WHEELS = [2 if case == C1 else int(case in (A2, B2)) for case in range(COMBINATIONS.size)]


def _foot_loads(sheet: Worksheet, machine: _Machine, pushed: Value) -> Feet:
    inputs, loads, vertical = machine.inputs, machine.loads, machine.vertical
    about_z = cases.towards_x(loads.totals.weight_by_x - loads.totals.vertical * machine.centre, pushed)
    about_z = sheet.step("moment_z", _("Moment about the feet's centre, lengthwise"), "M_z", MOMENT, about_z)
    about_x = cases.sideways(pushed + loads.deck.off_centre)
    about_x = sheet.step("moment_x", _("Moment about the feet's centre, sideways"), "M_x", MOMENT, about_x)
    swing = abs(about_z) / (2 * inputs.chassis.length) + abs(about_x) / (2 * inputs.outrigger.spread)
    most = sheet.step("largest_reaction", _("Largest of the four reactions"), "R_max", FORCE, vertical / 4 + swing)
    least = sheet.step(
        "least_reaction", _("Least of the four reactions"), "R_min", FORCE, vertical / 4 - swing, least=True
    )
    sheet.step("lengthwise_reaction", _("Largest reaction for loads along x"), "R_l", FORCE, cases.in_plane(most))
    sheet.note(_("A foot that would pull lifts instead. On uneven ground two opposite feet may carry everything."))
    load = maximum(most + maximum(-least, 0), vertical / 2)
    load = sheet.step("peak_reaction", _("Load on one foot"), "R_o", FORCE, load)
    horizontal = loads.factors.lean * vertical + loads.totals.wind
    horizontal = sheet.step("horizontal_force", _("All horizontal forces"), "H_o", FORCE, horizontal)
    return Feet(vertical, horizontal, about_z, about_x, least, load)
