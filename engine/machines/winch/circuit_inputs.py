"""Inputs for the springs and the hydraulic circuit."""

from engine.calculation.inputs import Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import (
    DENSITY,
    DISTANCE,
    FORCE,
    KINEMATIC_VISCOSITY,
    LENGTH,
    PRESSURE,
    RATIO,
    SPEED,
    STRESS,
    TIME,
    VOLUME,
)

_WIRE_SIZES = (1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5)


class ReturnSpring(Group):
    wire = Number(
        _("Wire diameter"),
        "d_w",
        LENGTH,
        (1, 6.5),
        sizeable=True,
        sizes=_WIRE_SIZES,
        help=_("The brake has two springs in tension; the clutch four in compression."),
    )
    index = Number(_("Spring index"), "C", RATIO, (4, 12), least=2, help=_("The coil's mean diameter over the wire's."))
    coils = Number(_("Active coils"), "n_a", RATIO, (3, 250), sizeable=True, help=_("More coils make a softer spring."))
    preload = Number(_("Preload"), "F_i", FORCE, (0, 2), least=0, help=_("In each spring, with the ram drawn back."))


class ClutchSpring(ReturnSpring):
    free_length = Number(_("Free length"), "L_f", LENGTH, (20, 400), sizeable=True, help=_("Without load."))


class SpringWire(Group):
    material = Part(
        _("Wire"),
        "spring_wires",
        {name: name for name in ("strength_coefficient", "strength_exponent", "endurance_limit")},
        help=_("Of all six springs."),
    )
    strength_coefficient = Number(
        _("Strength at 1 mm"), "S_1", STRESS, (1500, 2400), help=_("The tensile strength of a wire of 1 mm.")
    )
    strength_exponent = Number(
        _("Strength exponent"),
        "m",
        RATIO,
        (0.05, 0.3),
        least=0,
        most=1,
        help=_("The strength falls with the diameter to this power."),
    )
    endurance_limit = Number(
        _("Endurance limit"),
        "S_ew",
        STRESS,
        (250, 500),
        help=_("In torsion, from nothing to this stress: 310 MPa, or 465 MPa if shot-peened."),
    )
    endurance_ratio = Number(
        _("Endurance ratio"),
        "c_e",
        RATIO,
        (0.5, 0.707),
        most=1,
        help=_("The share of that limit taken as amplitude. 0.5 is the more cautious."),
    )


class Hydraulics(Group):
    pressure = Number(
        _("Relief setting"), "p_r", PRESSURE, (10, 350), help=_("The clutch's ram works at this pressure.")
    )
    hose_rating = Number(
        _("Hose rating"), "p_max", PRESSURE, (10, 350), help=_("The working pressure of the weakest pressure hose.")
    )
    density = Number(_("Oil density"), "rho_o", DENSITY, (800, 1100), help=_("About 870 kg/m³ for mineral oil."))
    viscosity = Number(
        _("Oil viscosity"),
        "nu",
        KINEMATIC_VISCOSITY,
        (10, 500),
        help=_("Kinematic, at the coldest working temperature."),
    )
    head = Number(_("Height of the rams"), "h_r", DISTANCE, (0, 5), least=0, help=_("Above the pump."))
    seal_friction = Number(
        _("Seal friction"), "f_s", RATIO, (0, 0.3), least=0, help=_("As a share of a ram's useful force.")
    )
    return_speed = Number(
        _("Return speed"), "v_r", SPEED, (0.01, 0.5), help=_("How fast the springs should push each ram back.")
    )
    reservoir = Number(
        _("Tank volume"), "V_o", VOLUME, (0.1, 500), sizeable=True, help=_("The oil that the tank holds.")
    )
    reservoir_time = Number(
        _("Time of flow"), "t_Q", TIME, (60, 300), help=_("The tank should hold the pump's flow for this long.")
    )


class Accumulator(Group):
    volume = Number(_("Volume"), "V_a", VOLUME, (0.1, 500), sizeable=True, help=_("Of its gas, when it holds no oil."))
    precharge_ratio = Number(
        _("Precharge ratio"),
        "k_0",
        RATIO,
        (0.6, 0.9),
        most=1,
        help=_("The gas's filling pressure over the brake pressure."),
    )
    exponent = Number(
        _("Polytropic exponent"),
        "gamma",
        RATIO,
        (1, 1.4),
        least=1,
        help=_("1.4 for a quick discharge, such as a brake stroke."),
    )


class OilLine(Group):
    hose = Part(
        _("Hose"),
        "hoses",
        {"bore": "bore"},
        sizeable=True,
        help=_("The pump draws through it, so it must stand a vacuum."),
    )
    bore = Number(_("Bore"), "d_h", LENGTH, (6, 53), sizeable=True, help=_("The inside diameter."))
    length = Number(_("Length"), "L_h", DISTANCE, (0.1, 30), help=_("Of pipe and hose together."))
    fittings = Number(
        _("Loss coefficient"),
        "K_h",
        RATIO,
        (0, 300),
        least=0,
        help=_("The sum for all fittings and valves in the line."),
    )


class ReturnLine(OilLine):
    hose = Part(
        _("Hose"),
        "hoses",
        {"bore": "bore", "rating": "rated_pressure"},
        sizeable=True,
        help=_("It must stand the pressure with which the springs drive the oil out."),
    )
    rating = Number(_("Hose rating"), "p_ret", PRESSURE, (2, 450), help=_("The working pressure of the return line."))


class PressureLine(OilLine):
    hose = Part(
        _("Hose"),
        "hoses",
        {"bore": "bore"},
        limits={"hydraulics.hose_rating": "rated_pressure"},
        sizeable=True,
        help=_("It must stand the relief setting."),
    )
