"""Inputs for the duty, the rope and the drum."""

from engine.calculation.inputs import Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import (
    ANGLE,
    COUNT,
    DENSITY,
    DISTANCE,
    DYNAMIC_VISCOSITY,
    FORCE,
    HOURS,
    LARGE_VOLUME,
    LENGTH,
    MASS,
    MASS_PER_LENGTH,
    MODULUS,
    PERCENT,
    RATIO,
    SPEED,
    STRESS,
    TIME,
)


def efficiency(symbol: str, help: str) -> Number:
    return Number(_("Efficiency"), symbol, RATIO, (0.5, 1), most=1, help=help)


def plate_thickness(label: str, symbol: str, usual: tuple[float, float], help: str) -> Number:
    return Number(label, symbol, LENGTH, usual, sizeable=True, stock="plates.thickness", help=help)


class Duty(Group):
    hook_mass = Number(
        _("Hook load"),
        "m_h",
        MASS,
        (1, 30_000),
        essential=True,
        help=_("Lifted and lowered, with the hook or the swab. It hangs on one fall of rope."),
    )
    lift_height = Number(
        _("Lift height"),
        "H",
        DISTANCE,
        (2, 3000),
        essential=True,
        help=_("The rope wound in during one lift; in a well, the depth of the swab."),
    )
    line_speed = Number(
        _("Line speed"),
        "v_1",
        SPEED,
        (0.05, 8),
        essential=True,
        help=_("On the first layer. Each further layer is faster."),
    )
    start_time = Number(
        _("Starting time"),
        "t_s",
        TIME,
        (0.5, 10),
        essential=True,
        help=_("From rest to full speed. A quicker start pulls harder."),
    )
    lowering_time = Number(
        _("Lowering time"), "t_l", TIME, (5, 7200), essential=True, help=_("For the whole descent, on the brakes.")
    )
    cycle_time = Number(
        _("Cycle time"),
        "t_c",
        TIME,
        (5, 7200),
        essential=True,
        help=_("From one lift to the next. It sets the brakes' cooling and the rope's bends."),
    )


class WellFluid(Group):
    volume = Number(
        _("Fluid lifted"),
        "V",
        LARGE_VOLUME,
        (0, 5),
        least=0,
        essential=True,
        help=_("What stands on the swab at the start. Zero gives a plain hoist."),
    )
    density = Number(
        _("Density"), "rho", DENSITY, (700, 1300), help=_("About 850 kg/m³ for light crude, and over 1000 for brine.")
    )
    viscosity = Number(
        _("Viscosity"), "mu_f", DYNAMIC_VISCOSITY, (0.0005, 1), help=_("Dynamic, at the well's temperature.")
    )
    tubing_bore = Number(
        _("Tubing bore"), "D_t", LENGTH, (35, 160), help=_("A narrow tubing makes a tall column, with more drag.")
    )


class Rope(Group):
    model = Part(
        _("Wire rope"),
        "ropes",
        {
            "diameter": "diameter",
            "mass": "mass",
            "breaking_force": "breaking_force",
            "modulus": "modulus",
            "wire_ratio": "wire_ratio",
            "wire_strength": "wire_strength",
            "life_ratio": "life_ratio",
            "least_ratio": "least_ratio",
            "cost.rope_price": "price",
        },
        essential=True,
        sizeable=True,
        help=_("Six strands on a steel core, in regular lay."),
    )
    diameter = Number(
        _("Diameter"),
        "d",
        LENGTH,
        (3, 65),
        sizeable=True,
        help=_("Nominal. The rope's mass and strength must go with it."),
    )
    mass = Number(_("Mass per length"), "q", MASS_PER_LENGTH, (0.03, 18), help=_("From the rope's maker."))
    breaking_force = Number(
        _("Breaking force"), "F_u", FORCE, (5, 3000), help=_("The least that the maker guarantees.")
    )
    modulus = Number(
        _("Modulus"), "E_r", MODULUS, (30, 130), help=_("On the area of the rope's whole circle, not of its wires.")
    )
    wire_ratio = Number(
        _("Wire over rope diameter"),
        "k_w",
        RATIO,
        (0.03, 0.12),
        most=1,
        help=_("Of the outer wires. Finer wires bend more easily."),
    )
    wire_strength = Number(
        _("Wire strength"), "S_u", STRESS, (1200, 2200), help=_("The tensile strength of the wires' grade.")
    )
    life_ratio = Number(
        _("Relative life"),
        "k_L",
        RATIO,
        (0.5, 2),
        help=_("The bending life of this construction over that of a 6x19 Seale rope."),
    )
    least_ratio = Number(
        _("Least bend ratio"),
        "k_D",
        RATIO,
        (14, 45),
        help=_("The smallest sheave or drum that the maker allows, in rope diameters."),
    )
    head_length = Number(
        _("Length hanging at the top"),
        "L_0",
        DISTANCE,
        (1, 60),
        least=0,
        help=_("From the last sheave to the load, at the end of the lift."),
    )
    service_time = Number(
        _("Service time"), "t_w", HOURS, (100, 50_000), help=_("The working hours that one rope should last.")
    )
    bends_per_cycle = Number(
        _("Bends in a cycle"), "b", RATIO, (1, 20), help=_("Of the stretch of rope that is bent most often.")
    )
    pressure_ratio = Number(
        _("Pressure ratio"),
        "k_p",
        RATIO,
        (0.001, 0.006),
        help=_("Groove pressure over wire strength, at which the rope lasts the reference bends."),
    )
    reference_bends = Number(
        _("Reference bends"), "N_0", RATIO, (1e4, 1e6), help=_("The life of a 6x19 rope at that pressure ratio.")
    )
    life_exponent = Number(
        _("Life exponent"), "e", RATIO, (1.5, 3), help=_("Life grows with the bend diameter to this power.")
    )
    bedding_strain = Number(
        _("Bedding strain"),
        "epsilon",
        PERCENT,
        (0.1, 2),
        least=0,
        help=_("The lasting stretch of a new rope as its strands settle."),
    )


class Sheave(Group):
    diameter = Number(
        _("Diameter"),
        "D_s",
        LENGTH,
        (100, 2000),
        sizeable=True,
        help=_("To the rope's centre, on the smallest sheave."),
    )
    count = Number(
        _("Number of sheaves"), "n_sh", COUNT, (0, 6), least=0, help=_("Fixed sheaves between the drum and the load.")
    )
    loss = Number(
        _("Loss in each"),
        "f_sh",
        PERCENT,
        (1, 10),
        least=0,
        help=_("About 2 % on rolling bearings, and 5 to 7 % on plain ones."),
    )
    distance = Number(
        _("Distance to the sheave"),
        "L_s",
        DISTANCE,
        (1, 60),
        essential=True,
        help=_("From the drum to the first fixed sheave, which faces the drum's middle."),
    )
    fleet_limit = Number(
        _("Fleet angle limit"),
        "phi_max",
        ANGLE,
        (0.5, 4),
        help=_("A rope that runs on at a larger angle scrubs and winds badly."),
    )


class Drum(Group):
    diameter = Number(
        _("Drum diameter"),
        "D",
        LENGTH,
        (100, 2500),
        essential=True,
        sizeable=True,
        help=_("Of the barrel, under the rope."),
    )
    width = Number(_("Drum width"), "W", LENGTH, (100, 2500), essential=True, help=_("Between the flanges."))
    wall = Number(_("Barrel wall"), "t", LENGTH, (5, 100), sizeable=True, help=_("Under the grooves."))
    flange_thickness = plate_thickness(_("Drum flange thickness"), "t_f", (5, 100), _("Flat plate, without ribs."))
    flange_diameter = Number(
        _("Flange diameter"),
        "D_f",
        LENGTH,
        (60, 3000),
        sizeable=True,
        help=_("It must stand above the last layer, and carry the brake rim."),
    )
    hub_diameter = Number(
        _("Hub ring diameter"),
        "D_h",
        LENGTH,
        (60, 3000),
        sizeable=True,
        help=_("Where the hub ring is welded to the flange."),
    )
    hub_offset = Number(
        _("Hub offset"), "e_D", LENGTH, (0, 300), least=0, help=_("From the barrel's end to the middle of its bearing.")
    )
    pitch_ratio = Number(
        _("Groove pitch ratio"),
        "k_g",
        RATIO,
        (1.02, 1.25),
        least=1,
        help=_("The pitch of the turns, in rope diameters."),
    )
    dead_turns = Number(
        _("Dead turns"), "n_0", RATIO, (1, 6), least=0, help=_("They stay on the drum with the load at its lowest.")
    )
    freeboard_ratio = Number(
        _("Freeboard ratio"),
        "k_f",
        RATIO,
        (1, 6),
        least=0,
        help=_("The flange's height above the last layer, in rope diameters."),
    )
    side_ratio = Number(
        _("Side pressure ratio"),
        "k_s",
        RATIO,
        (0.05, 0.35),
        help=_("The rope's pressure on a flange over that on the barrel."),
    )
    rope_angle = Number(
        _("Rope angle"),
        "alpha",
        ANGLE,
        (-90, 90),
        least=-180,
        most=180,
        help=_("Above the horizontal, as the rope leaves the drum."),
    )
    efficiency = efficiency("eta_d", _("Of the drum with its bearings."))
    material = Part(
        _("Barrel steel"),
        "materials",
        {
            "yield_strength": "yield_strength",
            "tensile_strength": "tensile_strength",
            "groove_limit": "groove_pressure",
            "cost.barrel_price": "price",
        },
        help=_("The flanges and rims are of the plate steel."),
    )
    yield_strength = Number(_("Yield strength"), "S_y", STRESS, (190, 1100), help=_("Of the barrel."))
    tensile_strength = Number(_("Tensile strength"), "S_ut", STRESS, (300, 1400), help=_("Of the barrel."))
    groove_limit = Number(
        _("Groove pressure limit"),
        "p_max",
        STRESS,
        (2, 25),
        help=_("The rope pressure that the barrel's surface stands without quick wear."),
    )
