"""Inputs for the cylinder, the oil and the air."""

from math import inf

from engine.calculation.inputs import Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import (
    COUNT,
    DENSITY,
    DISTANCE,
    KINEMATIC_VISCOSITY,
    LENGTH,
    MODULUS,
    POWER,
    PRESSURE,
    RATIO,
    VOLUME,
)
from engine.elements.declaring import factor
from engine.machines.inground_lift import input_kinds as kind
from engine.machines.inground_lift.input_kinds import length, plate, share, size
from engine.machines.inground_lift.quantities import AIR_FLOW, LIFT_SPEED


class Cylinder(Group):
    pipe = kind.pipe(_("Barrel pipe"), _("The oil acts on its whole bore."), essential=True)
    outer_diameter = kind.pipe_diameter("D_c", (8, 24))
    wall_thickness = kind.pipe_wall("t_B", (0.25, 1))
    price = kind.price_per_length("c_B")
    extra_length = length(
        _("Extra length"),
        "L_x",
        (2, 14),
        _("The barrel's length beyond the ram's, which leaves room for the piston."),
        least=0,
    )
    flange_width = length(
        _("Top flange width"), "w_c", (1.5, 4), _("Radial, of the top flange that the guide is bolted to.")
    )
    base_side = size(_("Base plate side"), "b_p", (10, 36), _("The plate is square, with an anchor at each corner."))
    plate_thickness = plate(_("Plate thickness"), "t_p", (0.5, 2), _("Of the base plate and the top flange."))
    weld_leg = kind.weld_leg("w_B", (0.2, 0.75), _("All round the barrel, to the base plate."))


class OilLine(Group):
    pipe = kind.pipe(_("Line pipe"), _("From the tank to the cylinder's port."))
    outer_diameter = kind.pipe_diameter("D_l", (1.3, 6.7))
    wall_thickness = kind.pipe_wall("t_i", (0.1, 0.5))
    price = kind.price_per_length("c_i")
    length = Number(_("Length"), "L_l", DISTANCE, (3, 100), unit="ft", help=_("From the tank to the cylinder's port."))
    loss_coefficient = Number(
        _("Loss coefficient"),
        "K_l",
        RATIO,
        (2, 60),
        least=0,
        help=_("The sum for all bends and valves, including the check valve round the restrictor."),
    )
    roughness = Number(
        _("Roughness"), "epsilon", LENGTH, (0, 0.3), least=0, help=_("Of the bore. It matters only to turbulent flow.")
    )
    speed_limit = Number(
        _("Oil speed limit"), "v_a", LIFT_SPEED, (500, 1000), unit="ft/min", help=_("The mean speed in the line.")
    )
    pressure_rating = Number(
        _("Pressure rating"), "p_max", PRESSURE, (125, 1000), unit="psi", help=_("Of the weakest valve or fitting.")
    )


class Restrictor(Group):
    diameter = size(
        _("Diameter"),
        "d_r",
        (0.2, 4),
        _("Of the orifice at the cylinder's port, which limits the descent if the line bursts."),
    )
    discharge_coefficient = share(
        _("Discharge coefficient"), "C_d", (0.6, 0.9), _("About 0.62 for a sharp edge, and more for a rounded one.")
    )


class Oil(Group):
    grade = Part(
        _("Oil"),
        "oils",
        {"density": "density", "kinematic_viscosity": "viscosity", "cost.oil_price": "price"},
        help=_("Its viscosity is that at 40 °C. Type over it for a cold shop."),
    )
    density = Number(_("Oil density"), "rho", DENSITY, (820, 1050), help=_("Gives the line's loss and the oil's head."))
    kinematic_viscosity = Number(
        _("Oil viscosity"), "nu_o", KINEMATIC_VISCOSITY, (1, 500), help=_("At the coldest working temperature.")
    )
    bulk_modulus = Number(
        _("Bulk modulus"),
        "beta",
        MODULUS,
        (1, 2.2),
        help=_("Gives the energy in the compressed oil. No check uses it."),
    )
    volume_factor = Number(
        _("Oil volume factor"),
        "k_o",
        RATIO,
        (1.1, 2),
        sizeable=True,
        help=_("All the oil, over the swept volume and the line's."),
    )


class Tank(Group):
    volume_factor = Number(
        _("Tank volume factor"), "k_t", RATIO, (1.05, 1.5), help=_("The tank's volume over that of all the oil.")
    )
    inner_diameter = length(_("Inside diameter"), "D_t", (10, 36), _("The tank is an upright cylinder."))
    wall_thickness = plate(_("Wall thickness"), "t_t", (0.12, 0.75), _("Of the tank's shell, when new."))
    corrosion_allowance = length(
        _("Corrosion allowance"), "a_c", (0, 0.12), _("Lost from the inside of the shell."), least=0
    )
    elevation = length(
        _("Elevation"), "z_t", (-100, 80), _("The tank's bottom above the floor; negative if it is buried."), least=-inf
    )
    minimum_depth = length(
        _("Least oil depth"),
        "h_min",
        (1, 12),
        _("Over the outlet, with the lift raised, to keep air out of the line."),
        least=0,
    )


def _setting(label: str, symbol: str, usual: tuple[float, float], unit: str, help: str) -> Number:
    return Number(label, symbol, PRESSURE, usual, unit=unit, sizeable=True, help=help)


class Air(Group):
    receiver_volume = Number(
        _("Receiver volume"),
        "V_r",
        VOLUME,
        (100, 3000),
        essential=True,
        sizeable=True,
        help=_("The air stored in it must give a whole lift. A larger one loses less pressure on the way."),
    )
    cut_in_pressure = _setting(
        _("Cut-in pressure"),
        "p_in",
        (5, 20),
        "kgf/cm²",
        _("Gauge. The compressor starts here, so a lift may begin with no more than this."),
    )
    cut_out_pressure = _setting(
        _("Cut-out pressure"), "p_out", (6, 22), "kgf/cm²", _("Gauge. The compressor stops here.")
    )
    relief_pressure = _setting(
        _("Relief setting"), "p_R", (100, 360), "psi", _("Gauge. The barrel, piston and tank are designed for it.")
    )
    relief_factor = factor(
        _("Relief factor"), "k_R", (1.05, 1.3), _("The least relief setting over the highest pressure in normal use.")
    )
    polytropic_exponent = factor(
        _("Polytropic exponent"),
        "gamma",
        (1, 1.4),
        _("1.4 for a lift too quick for the air to stay warm; 1 for a very slow one."),
    )


class Compressor(Group):
    model = Part(
        _("Compressor"),
        "compressors",
        {
            "displacement": "displacement",
            "stages": "stages",
            "motor_power": "power",
            "air.cut_in_pressure": "cut_in_pressure",
            "air.cut_out_pressure": "cut_out_pressure",
            "air.receiver_volume": "receiver_volume",
        },
        help=_("A preset for the compressor, its pressure switch and its receiver."),
    )
    displacement = Number(
        _("Displacement"),
        "Q_d",
        AIR_FLOW,
        (100, 3000),
        sizeable=True,
        help=_("The volume that the first stage sweeps, which is more than the free air delivered."),
    )
    volumetric_efficiency = share(
        _("Volumetric efficiency"), "eta_v", (0.5, 0.95), _("The free air delivered, over the displacement.")
    )
    efficiency = share(_("Efficiency"), "eta_c", (0.5, 0.85), _("The adiabatic power over the power at the shaft."))
    stages = Number(_("Stages"), "j", COUNT, (1, 3), help=_("The air is cooled fully between them."))
    motor_power = Number(
        _("Motor power"),
        "P_m",
        POWER,
        (1, 30),
        unit="hp",
        sizeable=True,
        sizes=(1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30),
        help=_("The rated power at its shaft."),
    )


class Power(Group):
    drive_efficiency = share(
        _("Drive efficiency"), "eta", (0.5, 0.9), _("Of a pump that might replace the air. No check uses it.")
    )


class Storage(Group):
    pressure_ratio = Number(
        _("Pressure ratio"),
        "k_a",
        RATIO,
        (1.1, 3),
        help=_("A full accumulator's pressure over the working pressure. No check uses it."),
    )
