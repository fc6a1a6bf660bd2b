"""The load and its speed over the whole lift, layer by layer."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import ceil, g, maximum, minimum, pi, sqrt, when
from engine.calculation.records import Method, Numerical
from engine.calculation.style import Measure
from engine.calculation.sweep import Axis, Taken
from engine.calculation.text import _
from engine.calculation.units import ANGULAR_SPEED, AREA, COUNT, DISTANCE, FORCE, LENGTH, MASS, RATIO, SPEED, TIME
from engine.calculation.values import Numbers, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.hydraulics import friction_factor, warn_of_transition
from engine.elements.sections import circle_area
from engine.machines.winch.inputs import WinchInputs

INTERVALS = 400
BOTTOM, TOP = (0,), (INTERVALS,)

POSITIONS = Method(
    _("Positions over the lift"),
    _("The lift is divided into 400 equal parts, and each check is taken at its worst point."),
)
MEAN_OVER_LIFT = Method(
    _("Mean over the lift"),
    _("The drum turns at a constant speed, so the time spent at each point is inversely as its radius."),
)
CYCLE = Method(
    _("Working cycle"),
    _("One lift at full speed and one descent must fit in the cycle. Starting and stopping take no time."),
)


@dataclass(frozen=True)
class Winding:
    travel: Axis
    lifted: Value
    first_radius: Value
    turns_per_layer: Value
    dead_length: Value
    layer: Value
    """The working layer, counted from 1."""
    layers: Value
    radius: Value
    drum_speed: Value
    line_speed: Value
    wound_mass: Value

    @property
    def time_weights(self) -> Numbers:
        return 1 / self.radius.number


@dataclass(frozen=True)
class RopeForces:
    """Over the lift."""

    rope_area: Value
    column: Value
    hanging_length: Value
    moving_mass: Value
    loss_factor: Value
    running: Value
    """Above the load, before the sheaves' loss."""
    start: Value
    running_at_drum: Value
    peak_at_drum: Value


def winding(sheet: Worksheet, inputs: WinchInputs) -> Winding:
    sheet = sheet.section("winding", _("Winding"))
    duty, drum, rope = inputs.duty, inputs.drum, inputs.rope.diameter
    distances = np.linspace(0, float(duty.lift_height), INTERVALS + 1)
    travel = Axis(
        INTERVALS + 1, lambda place: _("lifted {distance}").format(distance=Measure(distances[place], DISTANCE))
    )
    lifted = sheet.step(
        "lifted", _("Distance lifted"), "s", DISTANCE, Numerical(distances, POSITIONS, duty.lift_height, travel)
    )
    first = sheet.step("first_radius", _("Radius of the first layer"), "r_0", LENGTH, (drum.diameter + rope) / 2)
    turns = sheet.step("turns", _("Turns in a layer"), "n_t", RATIO, drum.width / (drum.pitch_ratio * rope))
    dead = sheet.step("dead_length", _("Length of the dead turns"), "L_d", DISTANCE, 2 * pi * first * drum.dead_turns)
    # n layers hold π n_t (n D + n² d) of rope, which is solved here for n.
    filled = (sqrt(drum.diameter**2 + 4 * rope * (lifted + dead) / (pi * turns)) - drum.diameter) / (2 * rope)
    layer = sheet.step("layer", _("Working layer"), "k", COUNT, maximum(ceil(filled), 1))
    layers = sheet.step("drum.layers", _("Number of layers"), "n_L", COUNT, Taken(layer, TOP))
    radius = sheet.step("radius", _("Working radius"), "r", LENGTH, first + (layer - 1) * rope)
    mass = sheet.step("wound_mass", _("Mass of the wound rope"), "m_w", MASS, inputs.rope.mass * (lifted + dead))
    omega = sheet.step("drum.speed", _("Speed of the drum"), "omega", ANGULAR_SPEED, duty.line_speed / first)
    speed = sheet.step("line_speed", _("Line speed"), "v", SPEED, omega * radius)
    sheet.step("drum.top_speed", _("Line speed at the top"), "v_top", SPEED, Taken(speed, TOP))

    sheet = sheet.section("duty", _("Duty"))
    harmonic = Numerical(1 / np.mean(1 / speed.number), MEAN_OVER_LIFT, speed)
    mean = sheet.step("mean_speed", _("Mean line speed"), "vbar", SPEED, harmonic)
    time = sheet.step("lift_time", _("Lift time"), "t_up", TIME, duty.lift_height / mean)
    sheet.check("cycle", _("cycle time"), demand=time + duty.lowering_time, capacity=duty.cycle_time, method=CYCLE)
    return Winding(travel, lifted, first, turns, dead, layer, layers, radius, omega, speed, mass)


def rope_forces(sheet: Worksheet, inputs: WinchInputs, wound: Winding) -> RopeForces:
    duty, rope, sheave = inputs.duty, inputs.rope, inputs.sheave
    column, fluid_mass, drag = _fluid(sheet, inputs, wound)
    sheet = sheet.section("lift", _("Forces in the rope"))
    hanging = duty.lift_height - wound.lifted + rope.head_length
    hanging = sheet.step("hanging_length", _("Hanging length"), "L", DISTANCE, hanging)
    load = sheet.step("load", _("Mass on the rope's end"), "m", MASS, duty.hook_mass + fluid_mass)
    moving = sheet.step("moving_mass", _("Mass with the hanging rope"), "M", MASS, load + rope.mass * hanging)
    running = sheet.step("running_force", _("Running force"), "F", FORCE, moving * g + drag)

    area = sheet.step("rope.area", _("Area of the rope's circle"), "A_r", AREA, circle_area(rope.diameter))
    snatch: Value = Taken(duty.line_speed * sqrt(rope.modulus * area * load / hanging), BOTTOM)
    snatch = sheet.step("snatch_force", _("Snatch as the rope picks up the load"), "F_sn", FORCE, snatch)
    sheet.note(_("The winch may restart anywhere. The rope's elasticity doubles the mean force of a start."))
    restart = 2 * moving * wound.line_speed / duty.start_time
    start = when(wound.lifted > 0, restart, maximum(restart, snatch))
    start = sheet.step("start_force", _("Start force"), "F_a", FORCE, start)
    losses = sheet.step("loss_factor", _("Factor for the sheaves"), "kappa", RATIO, 1 + sheave.count * sheave.loss)
    at_drum = sheet.step("drum_force", _("Running force at the drum"), "F_r", FORCE, losses * running)
    peak = sheet.step("rope.peak_force", _("Peak force at the drum"), "F_p", FORCE, losses * (running + start))

    mean = Numerical(np.average(running.number, weights=wound.time_weights), MEAN_OVER_LIFT, running, wound.radius)
    sheet.step("rope.mean_force", _("Mean running force"), "Fbar", FORCE, mean)
    sheet.step("rope.start_force", _("Start force at the bottom"), "F_a0", FORCE, Taken(start, BOTTOM))
    return RopeForces(area, column, hanging, moving, losses, running, start, at_drum, peak)


def _fluid(sheet: Worksheet, inputs: WinchInputs, wound: Winding) -> tuple[Value, Value, Value]:
    """The column's height, mass and drag. It spills at the surface, so it shortens near the top."""
    sheet, fluid, speed = sheet.section("fluid", _("Well fluid")), inputs.fluid, wound.line_speed
    area = sheet.step("area", _("Area of the tubing"), "A_t", AREA, circle_area(fluid.tubing_bore))
    column = minimum(fluid.volume / area, inputs.duty.lift_height - wound.lifted)
    column = sheet.step("column", _("Height of the column"), "c", DISTANCE, column)
    sheet.step("weight", _("Weight of the fluid"), "W_f", FORCE, fluid.density * fluid.volume * g)
    reynolds = sheet.step(
        "swept_reynolds", _("Reynolds number"), "Re", RATIO, fluid.density * speed * fluid.tubing_bore / fluid.viscosity
    )
    if fluid.volume > 0:
        warn_of_transition(sheet, reynolds)
    friction = sheet.step("friction_factor", _("Friction factor"), "f", RATIO, friction_factor(reynolds))
    drag = friction * column / fluid.tubing_bore * fluid.density * speed**2 / 2 * area
    drag = sheet.step("swept_drag", _("Drag in the tubing"), "F_d", FORCE, drag)
    sheet.step("reynolds", _("Reynolds number at the bottom"), "Re_0", RATIO, Taken(reynolds, BOTTOM))
    sheet.step("drag", _("Drag at the bottom"), "F_d0", FORCE, Taken(drag, BOTTOM))
    return column, fluid.density * area * column, drag
