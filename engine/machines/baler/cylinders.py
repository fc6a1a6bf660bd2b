"""The five cylinders in full, and the plates and bolts that mount them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from engine.calculation.functions import maximum, minimum, pi, sqrt, when
from engine.calculation.records import Method, Step
from engine.calculation.sweep import Axis, largest
from engine.calculation.text import _
from engine.calculation.units import FORCE, LENGTH, PRESSURE, RATIO, SPEED, STRESS, VOLUME
from engine.calculation.values import ZERO, Condition, Value, as_value, constant
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.columns import ColumnRule, Tetmajer
from engine.elements.cylinders import PISTON_FORCE, PRESSURE_ALLOWANCE, Barrel, Rod, check_barrel, check_rod, size_ends
from engine.elements.plates import ring_between_circles, ring_clamped_inside, thickness_for
from engine.elements.preloaded_bolts import Joint, Tightening, preloaded_joint
from engine.machines.baler.cylinder_inputs import Bolted, SplitPlate
from engine.machines.baler.inputs import BalerInputs
from engine.machines.baler.lid import Lid
from engine.machines.baler.panels import PULSATING_WELD, Allowed
from engine.machines.baler.rams import Actuator, Actuators, working_force

POISSON_NUMBER = constant(1 / 0.3, RATIO, "m")
"""One over Poisson's ratio, for steel."""
NO_PORT_RELIEFS = 2
"""The ratio that stands for none. Without them, a thick rod can more than double the pump's pressure."""

SEAL_SPEED = Method(
    _("Speed of a seal"),
    _("The piston's fastest speed: retracting on the pump's whole displacement, or as its throttle is set."),
)


@dataclass(frozen=True)
class Duty:
    """What sets one cylinder apart from the others."""

    actuator: Actuator
    force_asked: Value | None = None
    groove_depth: Value = ZERO
    free_length: Value | None = None
    """Unless given, the rod is held at the gland and guided at its load."""
    overrunning_load: Value = ZERO
    cap_force: Value | None = None
    stroke_time: Value | None = None
    """Of a throttled cylinder."""


@dataclass(frozen=True)
class Built:
    actuator: Actuator
    rod_pressure: Value
    swept_volume: Value
    cap: Step
    gland: Step


def has_port_reliefs(inputs: BalerInputs) -> Condition:
    return inputs.hydraulics.port_relief_ratio < NO_PORT_RELIEFS


def cylinders(sheet: Worksheet, inputs: BalerInputs, rams: Actuators, lid: Lid, displaced_flow: Value) -> list[Built]:
    duty, groove = inputs.duty, inputs.ram_plate.groove_depth
    duties = (
        Duty(
            rams.lid,
            duty.lid_force,
            free_length=lid.closed_length,
            overrunning_load=largest(lid.opening_force),
            cap_force=lid.design_force,
        ),
        Duty(rams.feed, duty.ram_force, groove),
        Duty(rams.final, duty.ram_force, groove),
        Duty(rams.door, groove_depth=inputs.door_plate.groove_depth),
        Duty(rams.lock, stroke_time=inputs.lock.stroke_time),
    )
    return [_cylinder(sheet, inputs, each, displaced_flow) for each in duties]


def _cylinder(sheet: Worksheet, inputs: BalerInputs, duty: Duty, displaced_flow: Value) -> Built:
    ram, size, common, hydraulics, limits = (
        duty.actuator,
        duty.actuator.size,
        inputs.cylinders,
        inputs.hydraulics,
        inputs.allowable,
    )
    sheet = sheet.section(ram.name, ram.title)
    if duty.force_asked is not None:
        needed = sqrt(4 * duty.force_asked / (pi * common.efficiency * hydraulics.working_pressure))
        sheet.step("bore_needed", _("Bore needed"), "D_min", LENGTH, needed)
        sheet.check(
            "force", _("force"), demand=duty.force_asked, capacity=working_force(inputs, ram.area), method=PISTON_FORCE
        )

    intensified = (ram.push + duty.overrunning_load) / ram.annulus
    intensified = sheet.step("intensified_pressure", _("Rod side, if blocked"), "p_i", PRESSURE, intensified)
    relieved = minimum(intensified, hydraulics.port_relief_ratio * hydraulics.relief_pressure)
    pressure = when(has_port_reliefs(inputs), relieved, intensified)
    pressure = sheet.step("rod_pressure", _("Highest pressure"), f"p_{ram.mark}", PRESSURE, pressure)
    refuse_unless(
        PRESSURE_ALLOWANCE * pressure < limits.barrel,
        _("no barrel can hold a pressure so near its allowed stress"),
        hydraulics.relief_pressure,
        hydraulics.port_relief_ratio,
        limits.barrel,
    )
    barrel = Barrel(size.bore, size.outer_diameter, size.rod_diameter)
    check_barrel(sheet, barrel, pressure, limits.barrel)

    line = Tetmajer(common.tetmajer_intercept, common.tetmajer_slope, common.tetmajer_limit)
    rule = ColumnRule("euler_tetmajer", common.rod_yield_strength, inputs.steel.modulus, common.buckling_factor, line)
    rod = Rod(size.rod_diameter, duty.free_length or size.stroke + common.rod_overhang, duty.groove_depth)
    check_rod(sheet, rod, ram.push, ram.pull, limits.rod, rule)

    cap, gland = size_ends(sheet, barrel, (hydraulics.relief_pressure, pressure), limits.rod, POISSON_NUMBER)
    speed = displaced_flow / ram.annulus if duty.stroke_time is None else size.stroke / duty.stroke_time
    speed = sheet.step("speed", _("Fastest speed"), "v", SPEED, speed)
    sheet.check("seal_speed", _("seal speed"), demand=speed, capacity=common.seal_speed, method=SEAL_SPEED)
    swept = sheet.step("swept_volume", _("Swept volume"), f"V_{ram.mark}", VOLUME, ram.area * size.stroke)
    _bolts(sheet, inputs, size, duty.cap_force or ram.push, cap, pi * size.outer_diameter)
    return Built(ram, pressure, swept, cap, gland)


def mountings(sheet: Worksheet, inputs: BalerInputs, rams: Actuators, trunnion_force: Value, allowed: Allowed) -> None:
    feed, final, flange, throat = rams.feed, rams.final, inputs.flange, inputs.weld.throat
    _bolts(
        sheet.section("trunnion", _("Trunnion bearings")),
        inputs,
        inputs.trunnion,
        trunnion_force,
        inputs.trunnion.diameter / 2,
    )

    both = Axis.of(feed.title, final.title, dimension=2)
    _split_plate(
        sheet.section("ram_plate", _("Rams' split plates")), inputs, inputs.ram_plate, (feed, final), both.pick
    )
    _split_plate(
        sheet.section("door_plate", _("Door's split plate")), inputs, inputs.door_plate, (rams.door,), as_value
    )

    sheet = sheet.section("flange", _("Flanges"))
    push = sheet.step("force", _("Push of the cylinder"), "F", FORCE, both.pick(feed.push, final.push))
    hub = both.pick(feed.size.outer_diameter, final.size.outer_diameter) / 2
    hub = sheet.step("hub_radius", _("Outer radius of the barrel"), "b", LENGTH, hub)
    ratio = sheet.step("hub_ratio", _("Inner over outer radius"), "beta", RATIO, 2 * hub / flange.side)
    factor = ring_clamped_inside(ratio, POISSON_NUMBER)
    factor = sheet.step("ring_factor", _("Stress factor of the ring"), "K", RATIO, factor)
    thickness = thickness_for(factor * push, allowed.plate)
    thickness = sheet.step("thickness", _("Least thickness, as a ring clamped at the barrel"), "t", LENGTH, thickness)
    weld = push / (2 * pi * throat * (2 * hub + throat))
    weld = sheet.step("weld_stress", _("Stress on the throat"), "sigma_r", STRESS, weld)
    sheet.check("weld", _("weld"), demand=weld, capacity=allowed.fillet, method=PULSATING_WELD)
    _bolts(sheet, inputs, flange, maximum(feed.push, final.push), thickness, pi * flange.side)
    _warn_of_heads(sheet, flange, flange.side / 2 - hub - throat)


def _split_plate(
    sheet: Worksheet, inputs: BalerInputs, plate: SplitPlate, rams: Sequence[Actuator], pick: Callable[..., Value]
) -> None:
    """One size serves all of `rams`. `pick` makes one value from a figure for each."""
    rod = pick(*(ram.size.rod_diameter for ram in rams))
    pull = sheet.step("force", _("Pull of the cylinder"), "F", FORCE, pick(*(ram.pull for ram in rams)))
    hole = sheet.step("hole_radius", _("Radius at the groove's root"), "b", LENGTH, rod / 2 - plate.groove_depth)
    ring = sheet.step("load_radius", _("Radius at which the rod bears"), "r_F", LENGTH, hole + plate.groove_depth / 2)
    load = ring_between_circles(pull, plate.outer_radius, hole, plate.bolt_radius, ring, POISSON_NUMBER)
    thickness = thickness_for(load, inputs.allowable.split_plate)
    thickness = sheet.step("thickness", _("Least thickness, as a ring held at its bolts"), "t", LENGTH, thickness)
    sheet.note(_("The halves must sit in a close recess, or they prise their bolts."))
    _bolts(sheet, inputs, plate, maximum(*(ram.pull for ram in rams)), thickness, 2 * pi * plate.bolt_radius)
    _warn_of_heads(sheet, plate, 2 * minimum(plate.bolt_radius - rod / 2, plate.outer_radius - plate.bolt_radius))


def _bolts(
    sheet: Worksheet,
    inputs: BalerInputs,
    size: Bolted,
    force: Value,
    clamped: Value,
    circle: Value | None = None,
) -> None:
    """`clamped` is the thickness that they pass through, and `circle` the length along which they stand."""
    bolts = inputs.bolts
    rule = Tightening(
        inputs.steel.modulus,
        bolts.yield_strength,
        bolts.endurance,
        bolts.head_pressure,
        bolts.preload_ratio,
        bolts.tightening_factor,
        bolts.load_plane,
        bolts.settling,
        bolts.residual_clamp,
    )
    joint = Joint(size.bolt_count, size.bolt_diameter, size.bolt_pitch, size.bolt_head, size.bolt_hole, size.bolt_grip)
    preloaded_joint(sheet, force, joint, rule)
    warning = _("{key}: the grip is shorter than the part that the bolts pass through")
    sheet.warn_unless(size.bolt_grip >= clamped, warning.format(key=size.bolt_grip.key))
    if circle is not None:
        _warn_of_heads(sheet, size, circle / size.bolt_count)


def _warn_of_heads(sheet: Worksheet, size: Bolted, room: Value) -> None:
    warning = _("{key}: there is no room for the heads of these bolts")
    sheet.warn_unless(size.bolt_head <= room, warning.format(key=size.bolt_head.key))
