"""Inputs for the duty, the vehicle, the materials and the cost."""

from math import inf

from engine.calculation.inputs import Choice, Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import (
    ANGLE,
    DENSITY,
    LENGTH,
    MASS,
    MODULUS,
    PRICE_PER_MASS,
    PRICE_PER_POWER,
    PRICE_PER_VOLUME,
    RATIO,
    STRESS,
)
from engine.elements.declaring import factor, markup, price
from engine.machines.inground_lift.input_kinds import length, share
from engine.machines.inground_lift.quantities import LIFT_SPEED, MINUTES, PRICE_OF_BULK


class Duty(Group):
    rated_mass = Number(
        _("Rated mass"),
        "m",
        MASS,
        (2000, 25000),
        unit="lb",
        essential=True,
        help=_("The heaviest vehicle to be lifted."),
    )
    stroke = Number(
        _("Stroke"), "S", LENGTH, (30, 84), unit="in", essential=True, help=_("How far the platform rises.")
    )
    speed = Number(
        _("Raising speed"),
        "v",
        LIFT_SPEED,
        (4, 30),
        unit="ft/min",
        essential=True,
        help=_("The air throttle sets it. It gives the oil's flow, and so the loss in the line."),
    )
    cycle_time = Number(
        _("Cycle time"),
        "t_cy",
        MINUTES,
        (2, 60),
        essential=True,
        help=_("From one lift to the next. The compressor must replace the air in this time."),
    )
    horizontal_fraction = share(
        _("Horizontal share"),
        "f_h",
        (0, 0.3),
        _("Wind or earthquake, as a share of the vehicle's weight, at its centre of mass."),
        least=0,
    )
    stability_factor = factor(
        _("Stability factor"),
        "n_s",
        (1.2, 3),
        _("Against the vehicle tipping off the runways, and the footing overturning or sliding."),
    )
    tilt_limit = Number(
        _("Tilt limit"), "theta_max", ANGLE, (0.3, 2), help=_("The most that the loaded platform may slope.")
    )
    lowering_speed_limit = Number(
        _("Lowering speed limit"),
        "v_max",
        LIFT_SPEED,
        (0.05, 0.2),
        help=_("The fastest that the rated load may come down, even with a burst line."),
    )


class Vehicle(Group):
    model = Part(
        _("Vehicle"),
        "vehicles",
        {"duty.rated_mass": "mass", "wheelbase": "wheelbase"},
        help=_("A preset for the rated mass and the wheelbase. Set the heavy axle's position to suit."),
    )
    eccentricity_source = Choice(
        _("Eccentricity"),
        {"stated": _("As stated"), "derived": _("From the axles")},
        help=_("Where the centre of mass lies along the runways. The runways themselves always take the axles."),
    )
    stated_eccentricity = length(
        _("Stated eccentricity"),
        "e_s",
        (0, 60),
        _("From the ram's axis to the centre of mass, along the runways. Used only if the eccentricity is stated."),
        least=0,
    )
    wheelbase = Number(
        _("Wheelbase"), "L_w", LENGTH, (70, 200), unit="in", essential=True, help=_("From axle to axle.")
    )
    heavy_axle_share = Number(
        _("Share on heavy axle"),
        "s",
        RATIO,
        (0.5, 0.8),
        most=1,
        essential=True,
        help=_("Of the vehicle's weight. The other axle carries the rest."),
    )
    heavy_axle_position = Number(
        _("Heavy axle position"),
        "x_h",
        LENGTH,
        (20, 120),
        unit="in",
        least=-inf,
        essential=True,
        help=_("Ahead of the ram's axis, with the other axle behind it. Only this place is checked: type the worst."),
    )
    side_offset = length(
        _("Side offset"), "y", (0, 6), _("From the lift's centre line to the centre of mass."), least=0
    )
    centre_height = length(_("Centre of mass height"), "h", (0, 48), _("Above the top of the ram."), least=0)


class Steel(Group):
    grade = Part(
        _("Steel"),
        "materials",
        {
            "yield_strength": "yield_strength",
            "elastic_modulus": "modulus",
            "density": "density",
            "poisson_ratio": "poisson_ratio",
            "tetmajer_intercept": "tetmajer_intercept",
            "tetmajer_slope": "tetmajer_slope",
            "tetmajer_limit": "limit_slenderness",
            "cost.steel_price": "price",
        },
        help=_("The steel of all beams, pipes and plates."),
    )
    yield_strength = Number(
        _("Steel yield strength"),
        "S_y",
        STRESS,
        (30, 65),
        unit="ksi",
        help=_("The lowest among the beams, pipes and plates."),
    )
    elastic_modulus = Number(_("Steel modulus"), "E", MODULUS, (27000, 31000), unit="ksi", help=_("Young's modulus."))
    poisson_ratio = Number(
        _("Poisson's ratio"),
        "nu",
        RATIO,
        (0.27, 0.33),
        most=0.5,
        help=_("For the round plates, and the twist of the crosshead."),
    )
    density = Number(
        _("Steel density"), "rho_s", DENSITY, (480, 500), unit="lb/ft³", help=_("Gives the masses and the self-weight.")
    )
    safety_factor = factor(_("Safety factor"), "n", (1.5, 4), _("On yield, for all the structure."))
    pressure_safety_factor = factor(
        _("Pressure safety factor"), "n_p", (2, 6), _("On yield, for the walls of barrel and tank, seams included.")
    )
    tetmajer_intercept = Number(
        _("Tetmajer intercept"),
        "a_T",
        STRESS,
        (190, 500),
        help=_("The steel's buckling line at zero slenderness. Only the Euler and Tetmajer curve uses it."),
    )
    tetmajer_slope = Number(
        _("Tetmajer slope"),
        "b_T",
        STRESS,
        (0.5, 3),
        help=_("The line's fall for each unit of slenderness. Only the Euler and Tetmajer curve uses it."),
    )
    tetmajer_limit = Number(
        _("Tetmajer limit"),
        "lambda_0",
        RATIO,
        (80, 150),
        help=_("The slenderness at which Euler's stress takes over from the line."),
    )


class Weld(Group):
    allowable_shear = Number(
        _("Allowed throat stress"),
        "tau_a",
        STRESS,
        (10, 21),
        unit="ksi",
        help=_("For all fillets, with its safety factor already taken off."),
    )


class Bolts(Group):
    allowable_tension = Number(
        _("Allowed tension"),
        "sigma_t",
        STRESS,
        (14, 90),
        unit="ksi",
        help=_("On the stress area of all bolts and studs but the anchors. It also limits their preload."),
    )
    torque_coefficient = Number(
        _("Torque coefficient"),
        "K_t",
        RATIO,
        (0.1, 0.3),
        help=_("Tightening torque over preload times diameter: about 0.2 dry, and less if oiled."),
    )


class Cost(Group):
    steel_price = Number(
        _("Steel price"),
        "c_s",
        PRICE_PER_MASS,
        least=0,
        help=_("For plates as bought. Beams and pipes have their own prices."),
    )
    stock_factor = Number(
        _("Stock factor"), "k_s", RATIO, least=0, help=_("Mass bought over mass used; it covers the offcuts.")
    )
    guide = price(_("Guide"), "C_b", _("The bronze bush, machined."))
    wear_band = price(_("Wear band"), "C_d", _("The piston's bearing ring."))
    oil_price = Number(_("Oil price"), "c_o", PRICE_PER_VOLUME, least=0, help=_("For the oil that fills the tank."))
    concrete_price = Number(_("Concrete price"), "c_c", PRICE_OF_BULK, least=0, help=_("For the footing, placed."))
    excavation_price = Number(
        _("Excavation price"), "c_x", PRICE_OF_BULK, least=0, help=_("For digging the pit and filling it again.")
    )
    compressor_price = Number(
        _("Compressor price"),
        "c_k",
        PRICE_PER_POWER,
        least=0,
        help=_("By the power of its motor, with its pressure switch."),
    )
    receiver_price = Number(
        _("Receiver price"), "c_r", PRICE_PER_VOLUME, least=0, help=_("By its volume, as a certified vessel.")
    )
    air_valve = price(_("Air valve"), "C_a", _("For each check, relief, throttle and control valve on the air side."))
    oil_valve = price(_("Oil valve"), "C_o", _("For each of the float, oil and check valves, and the restrictor."))
    fitting = price(
        _("Small fitting"), "C_i", _("For each of the gauge, drain, silencer, sight glass and bleed screw.")
    )
    packing = price(_("Packing"), "C_k", _("The piston's seal."))
    wiper = price(_("Felt wiper"), "C_w", _("It keeps dirt out of the guide."))
    stop_sleeve = price(_("Stop sleeve"), "C_s", _("It ends the stroke against the guide."))
    rotation_guide = price(_("Anti-rotation guide"), "C_r", _("It stops the platform turning about the ram."))
    welding = price(_("Welding"), "C_f", _("Cutting, drilling and welding the steel."))
    grinding = price(_("Grinding the ram"), "C_g", _("Turning and grinding its outside."))
    honing = price(_("Honing the barrel"), "C_h", _("Boring and honing its inside."))
    installing = price(_("Installing"), "C_n", _("Setting the cylinder, piping and testing."))
    engineering = price(_("Engineering"), "C_e", _("Design and drawings."))
    margin = markup(_("Margin"), "r_m")
    contingency = markup(_("Contingency"), "r_c")
