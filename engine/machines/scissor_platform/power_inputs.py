"""Inputs for the cylinders, the circuit, the steering and the drive."""

from engine.calculation import units
from engine.calculation.inputs import Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import ANGLE, FLOW, FORCE, LENGTH, PRESSURE, RATIO, TIME
from engine.elements.declaring import PLATES, ROUND_BARS, distance, factor, reduction, size

_RATING = {"line.rating": "rated_pressure"}
_RAM = {"bore": "bore", "rod": "rod_diameter", "wall": "wall"}


class Cylinder(Group):
    count = Number(
        _("Cylinders"), "z", units.COUNT, (1, 2), most=2, help=_("One in the middle, or two that share their oil.")
    )
    model = Part(
        _("Cylinder"),
        "cylinders",
        _RAM | {"dead_length": "dead_length", "cost.cylinder": "price"},
        limits=_RATING,
        sizeable=True,
        help=_("Single-acting, ordered to length."),
    )
    bore = size(_("Bore"), "D_p", (40, 300), _("A larger bore needs less pressure and more oil."))
    rod = size(_("Rod diameter"), "d_r", (32, 240), _("The rod is checked as a column from pin to pin."))
    wall = size(_("Barrel wall"), "t_z", (4, 90), _("Of the cylinder's tube."))
    dead_length = distance(
        _("Dead length"), "s_d", (140, 1050), _("The shortest closed length that the maker can build, less the stroke.")
    )
    efficiency = reduction(_("Efficiency"), "eta", 0.36, _("Allows for the seals' friction, in every cylinder."))
    friction_factor = factor(
        _("Friction factor"), "k_f", (1, 3.45), _("On every cylinder's load, for friction in the joints.")
    )


def _timer(label: str, symbol: str, usual: tuple[float, float], help: str) -> Number:
    return Number(label, symbol, TIME, usual, help=help)


class Outrigger(Group):
    spread = Number(
        _("Spread of the feet"),
        "S",
        LENGTH,
        (600, 6000),
        essential=True,
        sizeable=True,
        help=_("Across the machine, between the outriggers' axes."),
    )
    lever = distance(_("Lever"), "l_f", (60, 450), _("From an outrigger's axis to its weld."))
    clearance = distance(_("Clearance"), "c_f", (60, 450), _("From a retracted pad to the ground."), least=0)
    model = Part(
        _("Cylinder"),
        "cylinders",
        _RAM | {"cost.outrigger_cylinder": "price"},
        limits=_RATING,
        sizeable=True,
        help=_("Double-acting. The steering uses the same size."),
    )
    bore = size(_("Bore"), "D_f", (32, 240), _("A larger bore needs less pressure and more oil."))
    rod = size(_("Rod diameter"), "d_f", (20, 150), _("The rod is the leg: it bends under the wind."))
    wall = size(_("Barrel wall"), "t_f", (4, 30), _("Of the cylinder's tube."))
    approach_stroke = size(_("Approach stroke"), "s_a", (160, 1200), _("At low pressure, until the pads touch."))
    level_stroke = distance(_("Levelling stroke"), "s_l", (40, 300), _("Under load, to lift and level the machine."))
    preload = Number(_("Preload"), "F_pre", FORCE, (2, 15), help=_("On each foot at the end of the approach."))
    pad_diameter = size(_("Pad diameter"), "D_q", (100, 750), _("Of the round plate under each foot."))
    pad_thickness = size(_("Pad thickness"), "t_q", (8, 60), _("Of the round plate under each foot."), PLATES)
    ground_limit = Number(
        _("Ground pressure limit"),
        "q_max",
        units.AREA_LOAD,
        (0.5, 15),
        unit="kgf/cm²",
        help=_("What the ground may carry."),
    )
    approach_timer = _timer(_("Approach timer"), "t_1", (12, 90), _("The time allowed for all four feet to come down."))
    level_timer = _timer(_("Levelling timer"), "t_2", (6, 45), _("The time allowed for jacking up on all four."))


def _pump(label: str, flow: str, price: str) -> Part:
    fills = {flow: "flow", price: "price"}
    return Part(label, "pumps", fills, limits=_RATING, sizeable=True, help=_("A pump of fixed displacement."))


def _relief(label: str, symbol: str, help: str) -> Number:
    return Number(label, symbol, PRESSURE, (10, 350), sizeable=True, help=help)


class Pump(Group):
    lift_model = _pump(_("Lift pump"), "lift_flow", "cost.lift_pump")
    lift_flow = Number(
        _("Lift flow"), "Q_3", FLOW, (2, 200), sizeable=True, help=_("Of pump B3, which raises the deck.")
    )
    service_model = _pump(_("Service pump"), "service_flow", "cost.service_pump")
    service_flow = Number(
        _("Service flow"), "Q_1", FLOW, (2, 200), sizeable=True, help=_("Of each of the pumps B1 and B2.")
    )
    low_relief = _relief(_("Low relief"), "p_1", _("Of pump B1, which moves the unloaded feet."))
    medium_relief = _relief(_("Medium relief"), "p_2", _("Of pump B2, which jacks, drives and steers."))
    lift_relief = _relief(_("Lift relief"), "p_3", _("Of pump B3, which raises the deck."))


class Line(Group):
    hose = Part(
        _("Hose"),
        "hoses",
        {"bore": "bore", "cost.hose": "price"},
        limits=_RATING,
        sizeable=True,
        help=_("For every circuit."),
    )
    bore = size(_("Bore"), "d_h", (10, 76.2), _("The inside diameter."))
    length = Number(_("Length"), "L_h", units.DISTANCE, (3.6, 27), help=_("Of each circuit."))
    rating = Number(
        _("Rated pressure"),
        "p_max",
        PRESSURE,
        (104, 780),
        help=_("The lowest rating among cylinder, hose, valves and pump."),
    )


def _drop(label: str, symbol: str, usual: tuple[float, float], help: str) -> Number:
    return Number(label, symbol, PRESSURE, usual, least=0, help=help)


class Valve(Group):
    outrigger_drop = _drop(_("Drop to the feet"), "p_Vo", (4, 30), _("In all valves on the way, at 20 L/min."))
    drive_drop = _drop(_("Drop to the motor"), "p_Vd", (4.6, 34.5), _("In all valves on the way, at 20 L/min."))
    steering_drop = _drop(_("Drop to the steering"), "p_Vs", (4, 30), _("Besides the drop to the motor, at 20 L/min."))
    lift_drop = _drop(_("Drop to the lift"), "p_Vl", (8.8, 66), _("In all valves on the way, at 60 L/min."))
    flow_coefficient = Number(
        _("Regulator's flow coefficient"),
        "C_v",
        RATIO,
        (0.68, 5.13),
        help=_("The US gallons of water a minute that lose 1 psi."),
    )
    model = Part(
        _("Main valve"),
        "valves",
        {"rated_flow": "rated_flow", "rated_drop": "pressure_drop", "cost.valve": "price"},
        limits=_RATING,
        help=_("Directional valve EV4, which all of the lift's oil passes."),
    )
    rated_flow = Number(
        _("Main valve's rated flow"), "Q_V", FLOW, (10, 400), help=_("A larger pump flow gets a warning.")
    )
    rated_drop = _drop(
        _("Main valve's drop"), "p_V4", (0, 30), _("At its rated flow. The drop to the lift must include it.")
    )


class Oil(Group):
    grade = Part(
        _("Oil"),
        "oils",
        {"viscosity": "viscosity", "density": "density", "cost.oil_price": "price"},
        help=_("A mineral hydraulic oil."),
    )
    viscosity = Number(
        _("Viscosity"),
        "nu_o",
        units.KINEMATIC_VISCOSITY,
        (10, 200),
        help=_("Kinematic, at the coldest working temperature."),
    )
    density = Number(_("Density"), "rho_o", units.DENSITY, (800, 950), help=_("About 870 kg/m³ for mineral oil."))
    flow_multiple = Number(
        _("Minutes of flow"), "k_Q", RATIO, (1, 5), help=_("The tank should hold this many minutes of the pump's flow.")
    )
    swept_multiple = factor(
        _("Swept volume multiple"), "k_V", (1, 5), _("The tank should hold this many fillings of the cylinders.")
    )


class Steering(Group):
    kingpin_spacing = distance(
        _("Kingpin spacing"), "m", (680, 5100), _("Between the axes about which the wheels steer.")
    )
    wheelbase = distance(
        _("Wheelbase"), "p_w", (1200, 9000), _("The axles lie evenly about the middle of the chassis.")
    )
    arm_setback = distance(
        _("Arm setback"), "y", (80, 600), _("From the axle to the tie rod, with the wheels straight.")
    )
    outer_lock = Number(_("Outer lock"), "alpha_max", ANGLE, (10, 75), help=_("The outer wheel's largest angle."))
    lock_margin = Number(
        _("Lock margin"), "alpha_m", ANGLE, (4, 30), least=0, help=_("How far the lock must stay from dead centre.")
    )
    error_limit = Number(
        _("Ackermann error limit"), "delta_max", ANGLE, (1.2, 9), help=_("Of the inner wheel's angle from the ideal.")
    )
    adhesion = Number(
        _("Adhesion"), "mu_a", RATIO, (0.24, 1.8), help=_("Of the tyres on the ground, for steering and traction.")
    )
    scrub = distance(_("Scrub radius"), "r_s", (66, 495), _("From a kingpin to the middle of its tyre."))
    stroke = distance(_("Cylinder stroke"), "s_s", (104, 780), _("From lock to lock."))
    arm_diameter = size(_("Arm diameter"), "d_u", (32, 240), _("Of the solid steering arms."), ROUND_BARS)
    rod_diameter = size(
        _("Tie rod diameter"), "d_x", (24, 180), _("Of the solid bar between the steering arms."), ROUND_BARS
    )


class Drive(Group):
    wheel_diameter = Number(_("Wheel diameter"), "D_w", LENGTH, (243, 1829), help=_("Over the tyre."))
    motor_speed = Number(_("Motor speed"), "omega_m", units.ROTATION, (800, 6000), help=_("At the service flow."))
    gear_ratio = Number(
        _("Gear ratio"),
        "i_g",
        RATIO,
        (10, 300),
        sizeable=True,
        help=_("From the motor to the wheels. A higher one is slower and needs less power."),
    )
    rolling_resistance = Number(
        _("Rolling resistance"), "mu_r", RATIO, (0.008, 0.06), help=_("The drag of a wheel over its load.")
    )
    efficiency = reduction(_("Efficiency"), "eta_d", 0.32, _("Of the motor and the gears together."))
    deceleration = Number(
        _("Deceleration"),
        "a_d",
        units.ACCELERATION,
        (0.8, 6),
        least=0,
        help=_("In braking or cornering, for the stability on wheels."),
    )


class Axle(Group):
    diameter = size(_("Diameter"), "d_w", (36, 270), _("A solid half-axle, which turns with its wheel."), ROUND_BARS)
    overhang = distance(_("Overhang"), "l_a", (124, 930), _("From the bearing to the middle of the tyre."))
    bearing_life = Number(_("Bearing life needed"), "L_n", units.HOURS, (8000, 60000), help=_("Hours of driving."))


class Bearing(Group):
    model = Part(
        _("Rolling bearing"),
        "bearings",
        {name: name for name in ("bore", "dynamic_rating", "static_rating", "life_exponent", "axial_factor")}
        | {"cost.bearing": "price"},
        sizeable=True,
        help=_("One at each wheel. It must be able to carry thrust."),
    )
    bore = distance(_("Bore"), "d_B", (30, 300), _("A bore below the axle's diameter gets a warning."))
    dynamic_rating = Number(_("Dynamic rating"), "C", FORCE, (10, 3000), help=_("The load that gives a million turns."))
    static_rating = Number(_("Static rating"), "C_0", FORCE, (10, 4000), help=_("From the bearing's maker."))
    life_exponent = Number(
        _("Life exponent"), "p_B", RATIO, (3, 3.34), least=3, most=3.34, help=_("3 for balls, 10/3 for rollers.")
    )
    axial_factor = Number(
        _("Axial factor"), "Y", RATIO, (0.29, 6), help=_("Turns thrust into an equivalent radial load.")
    )
