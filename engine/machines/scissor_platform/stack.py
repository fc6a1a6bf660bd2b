"""Solves the stack as a frame, and checks the answer against statics and virtual work."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import maximum
from engine.calculation.records import Method, Numerical
from engine.calculation.sweep import Axis, Taken, largest
from engine.calculation.text import _
from engine.calculation.units import COUNT, FORCE, LENGTH, MOMENT, PERCENT, RATIO
from engine.calculation.values import Numbers, Point, Value, constant
from engine.calculation.worksheet import Worksheet
from engine.elements.frame import FRAME, CoupledSpring, Frame, Member, Rigidity, Solution, solve
from engine.elements.sections import circle_area
from engine.machines.scissor_platform import cases
from engine.machines.scissor_platform.cases import B2, C1, C2, COMBINATIONS, DIRECTIONS, FORWARDS, OPEN, SHAPE, SIDEWAYS
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.loads import Loads
from engine.machines.scissor_platform.model import Kind, StackModel
from engine.machines.scissor_platform.motion import Motion
from engine.machines.scissor_platform.weights import Sections, Weights

X, Y, Z = range(3)
AGREEMENT = constant(1e-3, PERCENT)
DECIMALS = 7
"""Of a difference. Beyond them is the solver's rounding, which would pick another worst case on every computer."""
FIRST_ORDER_LIMIT = 10
"""Below this critical factor, the sway adds more than a ninth to its own causes."""

STATICS = Method(
    _("Equilibrium of the stack"),
    _(
        "The supports' reactions from the frame against the sums of the loads, which are found apart from it: "
        "vertically, along the load and in moment. The difference is a share of the vertical load, with a moment "
        "taken over the arm's length."
    ),
)
VIRTUAL_WORK = Method(
    _("Virtual work"),
    _("As the rigid stack opens a little, the cylinders do the work that the loads take up. No friction."),
)
SWAY = Method(
    _("Sway of the stack"),
    _("The elastic sideways movement of the top nodes in service, against a share of the open height. No play."),
)
SWAY_BUCKLING = Method(
    _("Critical factor in sway"),
    _(
        "An estimate of how many times the weights could grow before the open stack buckles sideways: Σ G y / Σ G u, "
        "where u is the sway when each node's weight G of combination C1 acts sideways."
    ),
)


class _Solved(Numerical):
    """Nobody can work a frame's result from its loads by calculator, so its working does not list them."""

    __slots__ = ()

    def operands_at(self, point: Point) -> Iterator[tuple[Value, Point]]:
        return iter(())


@dataclass(frozen=True)
class Stack:
    model: StackModel
    frame: Frame
    loads: Numbers
    """Position, node, force, load case. The cases are the sweep's, then the weights turned sideways."""
    solution: Solution
    source: Value
    """Stands for the solution, and rests on all that went into it."""

    def result(self, numbers: Numbers, *axes: Axis, method: Method = FRAME) -> Value:
        """From the solver's order, which has the position first and the load case last."""
        return Numerical(swept(numbers), method, self.source, *axes)

    def reactions(self, nodes: list[int], freedom: int) -> Numbers:
        return self.solution.reactions[:, [self.frame.held.index((node, freedom)) for node in nodes]]


def swept(numbers: Numbers) -> Numbers:
    """(Position, …, load case) as (…, combination, direction, position)."""
    return np.ascontiguousarray(np.moveaxis(numbers[..., :-1], 0, -1)).reshape(*numbers.shape[1:-1], *SHAPE)


def _by_case(value: Value) -> Numbers:
    """A value over the sweep as (position, side, load case). One that is the same on both sides has one."""
    numbers = value.number + np.zeros(SHAPE)
    return numbers.reshape(-1, COMBINATIONS.size * DIRECTIONS.size, cases.POSITIONS).transpose(2, 0, 1)


def solve_stack(
    inputs: ScissorInputs, motion: Motion, model: StackModel, sections: Sections, weights: Weights, loads: Loads
) -> Stack:
    frame, at_nodes = _frame(inputs, motion, model, sections), _nodal_loads(model, weights, loads)
    deck, factors, material = loads.deck, loads.factors, inputs.material
    causes = (
        *(COMBINATIONS, DIRECTIONS, motion.travel, motion.cylinder_length, motion.inner_width, weights.stack),
        *(deck.horizontal, deck.moment, deck.roller_share, factors.weight, factors.lean, loads.stack.wind),
        *vars(sections.arm).values(),
        *(section.inertia for section in sections.rounds.values()),
        *(material.modulus, material.poisson_ratio, inputs.shaft.modulus, inputs.anchor.inset),
        *(inputs.anchor.lower_falling, inputs.anchor.upper_falling, inputs.cylinder.rod),
    )
    return Stack(model, frame, at_nodes, solve(frame, at_nodes), _Solved(np.zeros(SHAPE), FRAME, *causes))


def _frame(inputs: ScissorInputs, motion: Motion, model: StackModel, sections: Sections) -> Frame:
    modulus, of_shafts, arm = float(inputs.material.modulus), float(inputs.shaft.modulus), sections.arm
    shear_modulus = modulus / (2 * (1 + float(inputs.material.poisson_ratio)))
    of_arm = Rigidity(
        modulus * float(arm.area),
        shear_modulus * float(arm.torsion_constant),
        modulus * float(arm.sideways_inertia),
        modulus * float(arm.in_plane_inertia),
    )
    members = [Member(bar.start, bar.end, of_arm) for bar in model.bars[Kind.ARM]]
    for kind, section in sections.rounds.items():
        area, inertia = float(section.area), float(section.inertia)
        # A pin turns freely in its bush, which is what makes the joint a hinge.
        young, torsion = (of_shafts, 0.0) if kind is Kind.PIN else (modulus, 2 * shear_modulus * inertia)
        rigidity = Rigidity(young * area, torsion, young * inertia, young * inertia)
        members += [Member(bar.start, bar.end, rigidity, (1, 0, 0)) for bar in model.bars[kind]]
    held = [(node, freedom) for node in model.base_pins for freedom in (X, Y, Z)]
    held += [(node, freedom) for node in model.base_rollers for freedom in (Y, Z)]
    stiffness = of_shafts * circle_area(inputs.cylinder.rod) / motion.cylinder_length
    return Frame(model.nodes, members, tuple(held), [CoupledSpring(model.cylinders, stiffness.number)])


def _nodal_loads(model: StackModel, weights: Weights, loads: Loads) -> Numbers:
    deck, factors = loads.deck, loads.factors
    to_x, _to_y, to_z = np.tile(cases.UNIT_VECTORS.T, COMBINATIONS.size)
    down = _by_case(factors.weight) * weights.at_nodes[:, None]
    areas = np.tile(loads.stack.areas.transpose(1, 2, 0), COMBINATIONS.size)
    along = _by_case(factors.lean) * down + _by_case(loads.stack.pressure) * areas
    forces = np.zeros((*down.shape[:2], 3, down.shape[2] + 1))
    on_x, on_y, on_z = np.moveaxis(forces[..., :-1], 2, 0)
    on_x[:], on_y[:], on_z[:] = along * to_x, -down, along * to_z

    ends = (model.top_pins, deck.on_pin, 1 - deck.roller_share), (model.top_rollers, deck.on_roller, deck.roller_share)
    for nodes, vertical, share in ends:
        on_y[:, nodes] -= _by_case(vertical)
        on_z[:, nodes] += to_z * _by_case(share * deck.horizontal) / 2
    on_x[:, model.top_pins] += _by_case(deck.on_pin_x)

    at_rest = (C1, FORWARDS, OPEN)
    forces[:, :, Z, -1] = factors.weight.at(at_rest) * weights.at_nodes
    forces[:, model.top_pins + model.top_rollers, Z, -1] += deck.vertical.at(at_rest) / 4
    return forces


def frame_checks(sheet: Worksheet, inputs: ScissorInputs, stack: Stack, loads: Loads) -> None:
    sheet = sheet.section("frame", _("Frame model"))
    model, totals, lean = stack.model, loads.totals, loads.factors.lean
    sheet.note(
        _(
            "The model has {nodes} nodes and {members} members. Rising arms lie inside and falling arms outside, "
            "joined by pins that carry no torque. Braces and anchor bars join the two sides rigidly. Cylinders that "
            "share their oil carry equal forces and do not resist sway. The base pins are held along x, y and z, and "
            "the base rollers along y and z. Levels are counted from 0 at the base."
        ).format(nodes=len(model.places), members=len(stack.frame.members))
    )
    if fault := stack.solution.fault:
        sheet.warn(fault)
    loose: Value = Numerical((~stack.solution.stable).sum(), FRAME, stack.source)
    loose = sheet.step("loose_positions", _("Positions at which it is a mechanism, or nearly one"), "n_m", COUNT, loose)
    sheet.require("stable", _("is no mechanism"), loose < 1, FRAME, parts=("arm",))

    horizontal = lean * totals.vertical + totals.wind
    tipping = lean * totals.weight_by_height + totals.wind_by_height
    moment = DIRECTIONS.pick(
        totals.weight_by_x + tipping, totals.weight_by_x - tipping, tipping + loads.deck.off_centre
    )
    applied = (
        totals.vertical,
        sheet.step("horizontal_load", _("All loads along the direction"), "H_s", FORCE, horizontal),
        sheet.step("load_moment", _("Moment of the loads about the origin, in their plane"), "M_s", MOMENT, moment),
    )
    vertical, along, about = _reaction_sums(stack)
    resisted = (
        sheet.step("vertical_reaction", _("Sum of the vertical reactions"), "V_R", FORCE, vertical),
        sheet.step("horizontal_reaction", _("Sum of the reactions against the direction"), "H_R", FORCE, along),
        sheet.step("reaction_moment", _("Moment of the reactions"), "M_R", MOMENT, about),
    )
    misses = [abs(load - reaction) for load, reaction in zip(applied, resisted, strict=True)]
    miss = maximum(misses[0], misses[1], misses[2] / inputs.scissor.arm_length) / totals.vertical
    miss = Numerical(miss.number.round(DECIMALS), STATICS, *applied, *resisted)
    miss = sheet.step("imbalance", _("Difference between loads and reactions"), "epsilon_R", PERCENT, miss)
    sheet.check("equilibrium", _("equilibrium"), demand=miss, capacity=AGREEMENT, method=STATICS)


def _reaction_sums(stack: Stack) -> tuple[Value, Value, Value]:
    model = stack.model
    supports = model.base_pins + model.base_rollers
    up, points = stack.reactions(supports, Y), model.nodes[:, supports]
    along_x, along_z = stack.reactions(model.base_pins, X).sum(axis=1), stack.reactions(supports, Z).sum(axis=1)
    to_x, _to_y, to_z = np.pad(np.tile(cases.UNIT_VECTORS.T, COMBINATIONS.size), ((0, 0), (0, 1)))
    levers = points[..., X, None] * abs(to_x) + points[..., Z, None] * to_z
    sums = up.sum(axis=1), -along_x * to_x - along_z * to_z, (up * levers).sum(axis=1)
    return stack.result(sums[0]), stack.result(sums[1]), stack.result(sums[2])


def cylinder_force(sheet: Worksheet, inputs: ScissorInputs, motion: Motion, stack: Stack) -> Value:
    """In each cylinder, compression positive."""
    sheet = sheet.section("cylinder", _("Cylinder force"))
    force = sheet.step("force", _("Force in each cylinder"), "F", FORCE, stack.result(stack.solution.spring_forces[0]))
    sheet.step("peak_force", _("Largest cylinder force"), "F_max", FORCE, largest(force))
    for number, position in cases.NUMBERED_POSITIONS.items():
        label = _("Cylinder force at position {number}").format(number=number)
        cases.tabulated(sheet).step(
            f"force_{number}", label, f"F_{number}", FORCE, Taken(force, (B2, FORWARDS, position))
        )
    if (force.number < 0).any():
        sheet.warn(
            _("cylinder.force: in some cases the loads pull on the cylinders, so the stack would open by itself")
        )

    sheet = sheet.section("cylinder", _("Virtual work"))
    work = -np.einsum("pnf,pnfc->pc", stack.model.node_rates(), stack.loads)
    work = stack.result(work, method=VIRTUAL_WORK)
    work = sheet.step("work", _("Work against the loads, for each radian of the arms"), "W'", MOMENT, work)
    by_work = sheet.step(
        "work_force", _("Force by virtual work"), "F_v", FORCE, work / (inputs.cylinder.count * motion.lever)
    )
    miss = abs(force - by_work).number / abs(by_work.number).max()
    miss = Numerical(miss.round(DECIMALS), VIRTUAL_WORK, force, by_work)
    miss = sheet.step("work_error", _("Difference, as a share of the largest force"), "epsilon_F", PERCENT, miss)
    sheet.check("frame.virtual_work", _("cylinder force"), demand=miss, capacity=AGREEMENT, method=VIRTUAL_WORK)
    return force


def sway(sheet: Worksheet, inputs: ScissorInputs, motion: Motion, stack: Stack) -> None:
    sheet = sheet.section("scissor", _("Sway"))
    model, moved = stack.model, stack.solution.displacements
    top = stack.result(abs(moved[:, model.top_pins + model.top_rollers, Z]).max(axis=1))
    top = sheet.step("top_movement", _("Sideways movement of the top"), "u_z", LENGTH, top)
    in_service = sheet.step("sway", _("Sway in service"), "u", LENGTH, cases.only_in(COMBINATIONS, (C2,), 0, top))
    allowed = Taken(motion.height, (OPEN,)) / inputs.safety.sway_ratio
    sheet.check("sway", _("in service"), demand=in_service, capacity=allowed, method=SWAY)

    def weighted(name: str, label: str, symbol: str, lengths: Numbers) -> Value:
        total = Numerical(
            stack.loads[OPEN, :, Z, -1] @ lengths, SWAY_BUCKLING, Taken(stack.source, (C1, SIDEWAYS, OPEN))
        )
        return sheet.step(name, label, symbol, MOMENT, total)

    heights = weighted("weight_by_height", _("Weights times their heights"), "S_Gy", model.nodes[OPEN, :, Y])
    sways = weighted("weight_by_sway", _("Weights times their sway"), "S_Gu", moved[OPEN, :, Z, -1])
    factor = sheet.step("critical_factor", _("Critical factor"), "alpha_cr", RATIO, heights / sways, least=True)
    required = inputs.safety.sway_buckling
    sheet.check("sway_buckling", _("buckling"), demand=required, capacity=factor, method=SWAY_BUCKLING)
    warning = _("scissor.critical_factor: it is below 10, so the first-order stresses and sway are too low")
    sheet.warn_unless(factor >= FIRST_ORDER_LIMIT, warning)


def drift_moment(stack: Stack) -> Value:
    """Each node's downward load times its movement along the load."""
    down, moved = -stack.loads[:, :, Y], stack.solution.displacements
    along_x, along_z = (swept((down * moved[:, :, axis]).sum(axis=1)) for axis in (X, Z))
    to_x, _to_y, to_z = map(DIRECTIONS.spread, cases.UNIT_VECTORS.T)
    return Numerical(along_x * to_x + along_z * to_z, FRAME, stack.source)
