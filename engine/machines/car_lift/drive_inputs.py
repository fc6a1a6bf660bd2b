"""Inputs for the cylinder and the power unit."""

from engine.calculation.inputs import Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import (
    DENSITY,
    DISTANCE,
    FLOW,
    KINEMATIC_VISCOSITY,
    LENGTH,
    POWER,
    PRESSURE,
    RATIO,
    SPEED,
    STRESS,
    TIME,
    VOLUME,
)

_RATING = {"hydraulics.rated_pressure": "rated_pressure"}


class Cylinder(Group):
    model = Part(
        _("Cylinder"),
        "cylinders",
        {
            "bore": "bore",
            "rod_diameter": "rod_diameter",
            "eye_width": "eye_width",
            "dead_length": "dead_length",
            "cost.cylinder": "price",
        },
        limits=_RATING,
        sizeable=True,
        help=_("Single-acting, ordered to length."),
    )
    bore = Number(
        _("Bore"), "D_p", LENGTH, (20, 200), sizeable=True, help=_("A larger bore needs less pressure and more oil.")
    )
    rod_diameter = Number(
        _("Rod diameter"),
        "d_r",
        LENGTH,
        (20, 200),
        sizeable=True,
        help=_("The rod is checked as a column from pin to pin."),
    )
    rod_yield_strength = Number(
        _("Rod yield strength"), "S_yr", STRESS, (250, 900), help=_("From the cylinder's maker.")
    )
    eye_width = Number(_("Eye width"), "B_c", LENGTH, (20, 600), help=_("Along the pin, at each end."))
    dead_length = Number(
        _("Dead length"),
        "s_d",
        LENGTH,
        (20, 600),
        help=_("The shortest closed length that the maker can build, less the stroke."),
    )
    overtravel = Number(
        _("Overtravel"),
        "s_o",
        LENGTH,
        (10, 80),
        least=0,
        help=_("Stroke past the parked position, to free the safety bar."),
    )
    efficiency = Number(_("Efficiency"), "eta_c", RATIO, (0.6, 1), most=1, help=_("Allows for the seals' friction."))


class Hydraulics(Group):
    lift_time = Number(
        _("Longest lift time"), "t_L", TIME, (15, 120), essential=True, help=_("From lowered to raised.")
    )
    relief_factor = Number(
        _("Relief factor"),
        "k_r",
        RATIO,
        (1.1, 1.5),
        help=_("The push at the relief setting over the largest cylinder force."),
    )
    rated_pressure = Number(
        _("Rated pressure"),
        "p_max",
        PRESSURE,
        (70, 350),
        help=_("The lowest rating among cylinder, hose, valves and pump."),
    )


class Pump(Group):
    model = Part(
        _("Pump"),
        "pumps",
        {"flow": "flow", "efficiency": "efficiency"},
        limits=_RATING,
        sizeable=True,
        help=_("A gear pump of fixed displacement."),
    )
    flow = Number(_("Flow"), "Q", FLOW, (0.6, 60), sizeable=True, help=_("Delivered under load."))
    efficiency = Number(_("Efficiency"), "eta_p", RATIO, (0.6, 1), most=1, help=_("Oil power over shaft power."))


class Motor(Group):
    model = Part(_("Motor"), "motors", {"power": "power"}, sizeable=True, help=_("A standard rating."))
    power = Number(_("Power"), "P_m", POWER, (0.25, 15), sizeable=True, help=_("The rating on its plate."))
    power_margin = Number(
        _("Power margin"), "k_m", RATIO, (1, 1.5), least=1, help=_("Multiplies the power that the pump needs.")
    )


class Hose(Group):
    model = Part(
        _("Hose"),
        "hoses",
        {"bore": "bore"},
        limits=_RATING,
        sizeable=True,
        help=_("From the power unit to the cylinder."),
    )
    bore = Number(_("Bore"), "d_h", LENGTH, (4, 25), sizeable=True, help=_("The inside diameter."))
    length = Number(_("Length"), "L_h", DISTANCE, (0.5, 15), help=_("From the power unit to the cylinder."))
    loss_coefficient = Number(
        _("Loss coefficient"),
        "K_h",
        RATIO,
        (0, 100),
        least=0,
        help=_("The sum for all fittings and valves in the line."),
    )
    speed_limit = Number(_("Oil speed limit"), "v_max", SPEED, (3, 8), help=_("6 m/s is usual for a pressure line."))


class Oil(Group):
    viscosity = Number(
        _("Viscosity"), "nu", KINEMATIC_VISCOSITY, (10, 200), help=_("Kinematic, at the coldest working temperature.")
    )
    density = Number(_("Density"), "rho_o", DENSITY, (800, 950), help=_("About 870 kg/m³ for mineral oil."))
    volume = Number(_("Tank volume"), "V_o", VOLUME, (3, 150), sizeable=True, help=_("The oil that the tank holds."))
    flow_multiple = Number(
        _("Minutes of flow"), "k_Q", RATIO, (1, 5), help=_("The tank should hold this many minutes of the pump's flow.")
    )
    swept_multiple = Number(
        _("Swept volume multiple"),
        "k_V",
        RATIO,
        (1, 5),
        least=1,
        help=_("The tank should hold this many fillings of the cylinder."),
    )
