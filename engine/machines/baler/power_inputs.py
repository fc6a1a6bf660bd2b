"""Inputs for the power unit."""

from engine.calculation.inputs import Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import (
    CONDUCTANCE,
    CURRENT,
    DENSITY,
    DISTANCE,
    FLOW,
    HEAT_TRANSFER,
    KINEMATIC_VISCOSITY,
    LENGTH,
    POWER,
    PRESSURE,
    RATIO,
    ROTATION,
    SMALL_VOLUME,
    SPEED,
    TEMPERATURE_RISE,
    VOLTAGE,
)

RATING = {"hydraulics.component_rating": "rated_pressure"}


class Hydraulics(Group):
    working_pressure = Number(
        _("Working pressure"),
        "p_w",
        PRESSURE,
        (60, 320),
        essential=True,
        sizeable=True,
        unit="kgf/cm²",
        help=_("Net on the piston as pressing ends. The pressure switch is set to it."),
    )
    relief_pressure = Number(
        _("Relief setting"),
        "p",
        PRESSURE,
        (60, 320),
        sizeable=True,
        unit="kgf/cm²",
        help=_("At the pump. It must cover the working pressure and the losses, and it sets every strength check."),
    )
    port_relief_ratio = Number(
        _("Port relief ratio"),
        "k_v",
        RATIO,
        (1, 2),
        least=1,
        help=_("The setting of the cylinders' port reliefs over the pump's. Enter 2 if there are none."),
    )
    component_rating = Number(
        _("Rated pressure"),
        "p_max",
        PRESSURE,
        (100, 420),
        unit="kgf/cm²",
        help=_("The lowest rating among cylinders, lines, valves and pump."),
    )


class Valve(Group):
    model = Part(
        _("Valve"),
        "valves",
        {"drop": "pressure_drop", "rated_flow": "rated_flow"},
        limits=RATING,
        help=_("Each of the five directional valves."),
    )
    drop = Number(
        _("Pressure drop"), "p_v", PRESSURE, (1, 9), least=0, help=_("Through one passage, at the rated flow.")
    )
    rated_flow = Number(_("Rated flow"), "Q_v", FLOW, (50, 450), help=_("The drop grows with the square of the flow."))


class Pump(Group):
    model = Part(
        _("Pump"),
        "pumps",
        {"displacement": "displacement", "volumetric_efficiency": "volumetric_efficiency", "efficiency": "efficiency"},
        sizeable=True,
        limits=RATING,
        help=_("Of fixed displacement."),
    )
    displacement = Number(
        _("Displacement"), "V_g", SMALL_VOLUME, (10, 250), sizeable=True, help=_("For each revolution.")
    )
    speed = Number(
        _("Speed"),
        "omega",
        ROTATION,
        (900, 3000),
        help=_("The motor's speed on your supply: about 1450 rpm at 50 Hz and 1750 rpm at 60 Hz."),
    )
    volumetric_efficiency = Number(
        _("Volumetric efficiency"),
        "eta_v",
        RATIO,
        (0.6, 0.98),
        most=1,
        help=_("The flow delivered over the flow displaced."),
    )
    efficiency = Number(_("Efficiency"), "eta_p", RATIO, (0.6, 0.98), most=1, help=_("Oil power over shaft power."))


class Lines(Group):
    pressure_tube = Part(
        _("Pressure tube"),
        "tubes",
        {"pressure_bore": "bore"},
        sizeable=True,
        limits=RATING,
        help=_("From the pump to the valves and cylinders."),
    )
    pressure_bore = Number(_("Pressure bore"), "d_p", LENGTH, (8, 75), sizeable=True, help=_("The inside diameter."))
    return_pipe = Part(
        _("Return pipe"),
        "pipes",
        {"return_bore": "bore"},
        sizeable=True,
        help=_("A retracting cylinder returns more oil than the pump gives."),
    )
    return_bore = Number(_("Return bore"), "d_r", LENGTH, (14, 130), sizeable=True, help=_("The inside diameter."))
    suction_pipe = Part(
        _("Suction pipe"), "pipes", {"suction_bore": "bore"}, sizeable=True, help=_("From the tank to the pump.")
    )
    suction_bore = Number(_("Suction bore"), "d_s", LENGTH, (17, 155), sizeable=True, help=_("The inside diameter."))
    pressure_speed = Number(
        _("Pressure speed limit"), "v_p", SPEED, (2, 18), help=_("6 m/s is usual for a pressure line.")
    )
    return_speed = Number(
        _("Return speed limit"), "v_r", SPEED, (0.6, 6), help=_("2 to 4.5 m/s is usual for a return line.")
    )
    suction_speed = Number(
        _("Suction speed limit"), "v_s", SPEED, (0.5, 4.5), help=_("Above about 1.5 m/s the pump may cavitate.")
    )
    length = Number(_("Length"), "L_h", DISTANCE, (2, 18), help=_("Of the pressure line, and of the return line."))
    loss_coefficient = Number(
        _("Loss coefficient"),
        "K",
        RATIO,
        (2, 18),
        least=0,
        help=_("The sum for the fittings of each line, without its valve."),
    )


class Oil(Group):
    grade = Part(
        _("Oil"), "oils", {"viscosity": "viscosity", "density": "density"}, help=_("Its viscosity is that at 40 °C.")
    )
    viscosity = Number(
        _("Viscosity"), "nu", KINEMATIC_VISCOSITY, (15, 140), help=_("Kinematic, at the working temperature.")
    )
    density = Number(_("Density"), "rho_o", DENSITY, (800, 1100), help=_("About 870 kg/m³ for mineral oil."))
    allowed_rise = Number(
        _("Allowed temperature rise"),
        "T_max",
        TEMPERATURE_RISE,
        (11, 105),
        help=_("Of the oil above the air, in steady work."),
    )
    cooler_rating = Number(
        _("Cooler rating"),
        "k_c",
        CONDUCTANCE,
        (0, 2000),
        sizeable=True,
        least=0,
        sizes=(0, 20, 40, 60, 80, 100, 150, 200, 300, 400, 600, 800, 1000, 1500, 2000),
        help=_("The heat that it removes for each kelvin above the air. 0 for no cooler."),
    )


class Tank(Group):
    flow_multiple = Number(
        _("Minutes of flow"), "k_Q", RATIO, (1, 9), help=_("The tank should hold this many minutes of the pump's flow.")
    )
    heat_transfer = Number(_("Heat transfer"), "U", HEAT_TRANSFER, (4, 36), help=_("From the tank's walls to the air."))


class Motor(Group):
    model = Part(
        _("Motor"),
        "motors",
        {"power": "power", "efficiency": "efficiency", "power_factor": "power_factor", "start_ratio": "start_ratio"},
        sizeable=True,
        help=_("A standard rating. Your supply sets its voltage and the pump's speed."),
    )
    power = Number(_("Power"), "P_m", POWER, (5, 210), sizeable=True, unit="hp", help=_("The rating on its plate."))
    voltage = Number(_("Voltage"), "U", VOLTAGE, (200, 690), help=_("Between the lines of the three-phase supply."))
    efficiency = Number(_("Efficiency"), "eta_m", RATIO, (0.7, 0.98), most=1, help=_("At rated power."))
    power_factor = Number(_("Power factor"), "f_p", RATIO, (0.7, 0.95), most=1, help=_("At rated power."))
    start_ratio = Number(
        _("Starting current ratio"),
        "k_s",
        RATIO,
        (2.6, 24),
        least=1,
        help=_("The direct-on-line starting current over the rated current."),
    )
    starter_ratio = Number(
        _("Starter ratio"),
        "k_t",
        RATIO,
        (0.33, 1),
        most=1,
        help=_("The current through the starter over that direct on line."),
    )
    supply_limit = Number(
        _("Supply limit"), "I_max", CURRENT, (330, 3000), help=_("The largest starting current that the supply allows.")
    )
