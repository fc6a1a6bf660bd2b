"""From the drum back to the engine: torques, chain, gearbox, and whether a flywheel would help."""

from dataclasses import dataclass

from engine.calculation.functions import ceil, maximum, minimum, pi, sin, sqrt
from engine.calculation.records import Method
from engine.calculation.sweep import Taken
from engine.calculation.text import _
from engine.calculation.units import (
    COUNT,
    FORCE,
    LENGTH,
    MASS,
    MASS_INERTIA,
    MOMENT,
    POWER,
    RATIO,
    ROTATION,
)
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.empirical_units import ONE_HORSEPOWER, ONE_INCH, ONE_RPM
from engine.elements.sections import circle_area
from engine.machines.winch.drum import DrumMass
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.lift import BOTTOM, RopeForces, Winding
from engine.machines.winch.steel import STEEL_DENSITY

CHAIN_RATING = Method(
    _("Rating of a roller chain"),
    _(
        "The lower of the empirical limits for fatigue of the link plates and for impact on the rollers, with good "
        "lubrication. They were made for American standard chains."
    ),
)
CHAIN_PULL = Method(
    _("Pull in a chain"), _("The peak torque at the sprocket's pitch circle. The slack side carries nothing.")
)
FIT = Method(
    _("Fit on the shaft"), _("The shaft must be no thicker than the largest bore that the hub's maker allows.")
)
ENGINE = Method(
    _("Engine and gearbox"),
    _(
        "The engine gives its rated torque at any speed up to the rated one, and its reserve for a start. Efficiencies "
        "are constant. The inertia of engine and gearbox is left out."
    ),
)


@dataclass(frozen=True)
class Layout:
    """Places along the shaft, from frame bearing A."""

    clutch: Value
    left_bearing: Value
    right_bearing: Value
    span: Value
    sprocket: Value
    length: Value
    mass: Value


@dataclass(frozen=True)
class Sprockets:
    driver_diameter: Value
    driven_diameter: Value
    links: Value
    centres: Value


@dataclass(frozen=True)
class Torques:
    """In the shaft, over the lift."""

    inertia: Value
    running: Value
    peak: Value
    start: Value
    """The mean of a start, without the rope's overshoot."""


@dataclass(frozen=True)
class ChainPull:
    running: Value
    peak: Value


@dataclass(frozen=True)
class EngineTorques:
    rated: Value
    running: Value
    start: Value


def shaft_layout(sheet: Worksheet, inputs: WinchInputs) -> Layout:
    sheet, shaft, drum = sheet.section("shaft", _("Layout of the shaft")), inputs.shaft, inputs.drum
    sheet.note(_("z runs along the shaft from frame bearing A, x horizontally towards the sheave, and y down."))
    right = sheet.step(
        "bearing_e", _("Place of drum bearing E"), "z_E", LENGTH, shaft.left_gap + drum.width + 2 * drum.hub_offset
    )
    span = sheet.step("span", _("Place of frame bearing F"), "z_F", LENGTH, right + shaft.right_gap)
    sprocket = sheet.step("sprocket_position", _("Place of the sprocket, G"), "z_G", LENGTH, span + shaft.overhang)
    length = sheet.step("length", _("Length of the shaft"), "l_s", LENGTH, sprocket + 2 * shaft.shoulder_offset)
    mass = sheet.step(
        "mass",
        _("Mass of the shaft, as a plain bar"),
        "m_s",
        MASS,
        STEEL_DENSITY * circle_area(shaft.middle_diameter) * length,
    )
    return Layout(shaft.clutch_position, shaft.left_gap, right, span, sprocket, length, mass)


def sprockets(sheet: Worksheet, inputs: WinchInputs) -> Sprockets:
    sheet, chain = sheet.section("chain", _("Sprockets")), inputs.chain
    pitch, few, many = chain.pitch, chain.driver_teeth, chain.driven_teeth
    driver = sheet.step("driver_diameter", _("Pitch diameter on the gearbox"), "D_1", LENGTH, pitch / sin(pi / few))
    driven = sheet.step("driven_diameter", _("Pitch diameter on the shaft"), "D_2", LENGTH, pitch / sin(pi / many))
    refuse_unless(
        chain.trial_centres > (driver + driven) / 2,
        _("the sprockets would overlap"),
        chain.trial_centres,
        pitch,
        few,
        many,
    )
    wrapped = sheet.step("wrapped_links", _("Mean number of teeth"), "u", RATIO, (few + many) / 2)
    slant = sheet.step("slant_term", _("Term for the unequal sprockets"), "y", RATIO, ((many - few) / (2 * pi)) ** 2)
    links = 2 * ceil((2 * chain.trial_centres / pitch + wrapped + slant * pitch / chain.trial_centres) / 2)
    links = sheet.step("links", _("Number of links"), "N", COUNT, links)
    centres = pitch * (links - wrapped + sqrt((links - wrapped) ** 2 - 8 * slant)) / 4
    return Sprockets(driver, driven, links, sheet.step("centres", _("Distance between centres"), "C", LENGTH, centres))


def torques(
    sheet: Worksheet,
    inputs: WinchInputs,
    wound: Winding,
    forces: RopeForces,
    turning: tuple[DrumMass, Layout, Sprockets],
) -> Torques:
    sheet, (drum, layout, chain) = sheet.section("shaft", _("Torque in the shaft")), turning
    radius, start_time, efficiency = wound.radius, inputs.duty.start_time, inputs.drum.efficiency
    inertia = (
        drum.inertia
        + inputs.clutch.inertia
        + layout.mass * inputs.shaft.middle_diameter**2 / 8
        + inputs.chain.sprocket_mass * chain.driven_diameter**2 / 8
    )
    inertia = sheet.step(
        "drum.inertia", _("Moment of inertia of all that turns with the drum"), "I", MASS_INERTIA, inertia
    )
    spin_up = (inertia + wound.wound_mass * (wound.first_radius**2 + radius**2) / 2) * wound.drum_speed / start_time
    spin_up = sheet.step("inertia_torque", _("Torque that speeds up the drum"), "T_I", MOMENT, spin_up)
    running = sheet.step(
        "running_torque", _("Running torque"), "T_r", MOMENT, forces.running_at_drum * radius / efficiency
    )
    peak = sheet.step(
        "peak_torque", _("Peak torque"), "T_p", MOMENT, forces.peak_at_drum * radius / efficiency + spin_up
    )
    pull = forces.loss_factor * (forces.running + forces.moving_mass * wound.line_speed / start_time)
    start = sheet.step("start_torque", _("Mean torque of a start"), "T_s", MOMENT, pull * radius / efficiency + spin_up)
    sheet.note(
        _(
            "Strength takes the peak torque. The engine and the clutch take the mean, since a shortfall in the "
            "overshoot only slows the start."
        )
    )
    return Torques(inertia, running, peak, start)


def chain_drive(sheet: Worksheet, inputs: WinchInputs, wound: Winding, wheels: Sprockets, torque: Torques) -> ChainPull:
    sheet, chain = sheet.section("chain", _("Chain")), inputs.chain
    teeth, speed = chain.driver_teeth, wound.drum_speed * chain.driven_teeth / chain.driver_teeth
    speed = sheet.step("driver_speed", _("Speed of the driving sprocket"), "n_1", ROTATION, speed)
    if chain.driven_teeth < teeth:  # the smaller sprocket sets the rating
        teeth, speed = chain.driven_teeth, wound.drum_speed
    inches = sheet.step("pitch_in_inches", _("Pitch, in inches"), "P'", RATIO, chain.pitch / ONE_INCH)
    rpm = speed / ONE_RPM
    plates, rollers = (
        0.004 * teeth**1.08 * rpm**0.9 * inches ** (3 - 0.07 * inches),
        17_000 * teeth**1.5 * inches**0.8 / rpm**1.5,
    )
    rated = sheet.step(
        "rated_power", _("Rated power"), "P_ch", POWER, chain.strand_factor * minimum(plates, rollers) * ONE_HORSEPOWER
    )
    needed = chain.service_factor * torque.running * wound.drum_speed / chain.efficiency
    sheet.check("power", _("power"), demand=needed, capacity=rated, method=CHAIN_RATING)
    running = sheet.step("running_force", _("Running pull"), "F_cr", FORCE, 2 * torque.running / wheels.driven_diameter)
    peak = sheet.step("peak_force", _("Peak pull"), "F_cp", FORCE, 2 * torque.peak / wheels.driven_diameter)
    sheet.check(
        "tension", _("tension"), demand=peak, capacity=chain.breaking_force / inputs.safety.chain, method=CHAIN_PULL
    )
    sheet.check(
        "bore", _("sprocket's bore"), demand=inputs.shaft.sprocket_diameter, capacity=chain.largest_bore, method=FIT
    )
    return ChainPull(running, peak)


def engine(sheet: Worksheet, inputs: WinchInputs, wound: Winding, torque: Torques) -> EngineTorques:
    sheet, motor, gearbox, chain = sheet.section("engine", _("Engine")), inputs.engine, inputs.gearbox, inputs.chain
    ratio = sheet.step("ratio", _("Overall ratio"), "i", RATIO, gearbox.ratio * chain.driven_teeth / chain.driver_teeth)
    speed = sheet.step("speed", _("Speed of the engine"), "n", ROTATION, wound.drum_speed * ratio)
    sheet.check("overspeed", _("speed"), demand=speed, capacity=motor.rated_speed, method=ENGINE)
    efficiency = chain.efficiency * gearbox.efficiency
    sheet.step("peak_power", _("Engine power in a start"), "P_s", POWER, torque.start * wound.drum_speed / efficiency)
    rated = sheet.step("rated_torque", _("Rated torque"), "T_e", MOMENT, motor.power / motor.rated_speed)
    running = sheet.step("running_torque", _("Running torque"), "T_er", MOMENT, torque.running / (ratio * efficiency))
    sheet.check("torque", _("running torque"), demand=running, capacity=rated, method=ENGINE)
    start = sheet.step("start_torque", _("Mean torque of a start"), "T_es", MOMENT, torque.start / (ratio * efficiency))
    sheet.check("start", _("starting torque"), demand=start, capacity=motor.torque_reserve * rated, method=ENGINE)
    sheet = sheet.section("gearbox", _("Gearbox"))
    sheet.check(
        "torque", _("input torque"), demand=motor.torque_reserve * rated, capacity=gearbox.rated_torque, method=ENGINE
    )
    return EngineTorques(rated, running, start)


def flywheel(sheet: Worksheet, inputs: WinchInputs, wound: Winding, forces: RopeForces, inertia: Value) -> None:
    sheet = sheet.section("flywheel", _("Flywheel, for information"))
    impulse = forces.loss_factor * Taken(forces.start, BOTTOM) * wound.first_radius * inputs.duty.start_time / 2
    needed = maximum(impulse / (inputs.engine.fluctuation * wound.drum_speed) - inertia, 0)
    sheet.step("inertia", _("Flywheel on the shaft that would cover a start"), "I_f", MASS_INERTIA, needed)
    sheet.note(_("No flywheel is fitted. The engine must start the load by itself."))
