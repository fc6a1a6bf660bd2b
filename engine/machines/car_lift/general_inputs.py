"""Inputs for the duty, the linkage, the materials, the safety factors and the cost."""

from engine.calculation.inputs import Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import (
    ANGLE,
    DENSITY,
    FORCE,
    LENGTH,
    MODULUS,
    PRICE_PER_MASS,
    PRICE_PER_VOLUME,
    RATIO,
    STRESS,
)
from engine.elements.declaring import markup, price


class Load(Group):
    vehicle_weight = Number(
        _("Vehicle weight"),
        "W",
        FORCE,
        (5, 60),
        essential=True,
        help=_("The heaviest vehicle to be lifted. Type a force, or a mass such as 3 t."),
    )
    front_share = Number(
        _("Share on front pads"),
        "beta",
        RATIO,
        (0.3, 0.7),
        least=0,
        most=1,
        essential=True,
        help=_("The vehicle may face either way, so both this share and the rest are tried at the front."),
    )
    dynamic_factor = Number(
        _("Dynamic factor"),
        "k_d",
        RATIO,
        (1, 1.5),
        least=1,
        help=_("Multiplies every weight, for starting and stopping."),
    )
    self_weight_factor = Number(
        _("Self-weight factor"),
        "k_w",
        RATIO,
        (0, 1.5),
        least=0,
        help=_("1 counts the lift's own weight; 0 leaves it out."),
    )
    ground_clearance = Number(
        _("Ground clearance"),
        "c_v",
        LENGTH,
        (80, 300),
        help=_("The least room under any vehicle that must drive over the lowered lift."),
    )


class Geometry(Group):
    lift_height = Number(
        _("Lift height"),
        "H",
        LENGTH,
        (300, 1200),
        essential=True,
        help=_("A link's top pin above its floor pin, with the lift raised. The vehicle rises less than this."),
    )
    start_angle = Number(
        _("Link angle, lowered"),
        "theta_0",
        ANGLE,
        (5, 30),
        essential=True,
        help=_("To the floor. Flatter links lower the lift, but the cylinder force grows fast."),
    )
    end_angle = Number(
        _("Link angle, raised"), "theta_1", ANGLE, (45, 80), help=_("To the floor, where the lift is parked.")
    )
    cylinder_angle = Number(
        _("Cylinder angle, lowered"),
        "phi_0",
        ANGLE,
        (2, 20),
        most=89,
        essential=True,
        help=_("To the floor. It places the cylinder's foot: a steeper cylinder is shorter and pushes less."),
    )
    angle_limit = Number(
        _("Highest link angle"),
        "theta_max",
        ANGLE,
        (70, 88),
        most=90,
        help=_("The links must stay below this at the end of the stroke, or the lift will not come down."),
    )
    pin_drop = Number(
        _("Pin drop"),
        "h_d",
        LENGTH,
        (0, 150),
        least=0,
        sizeable=True,
        sizes=tuple(range(20, 155, 5)),  # not zero, which is another way to build it
        help=_(
            "The links' top pins below the side beam's axis: the clevis's pin height plus half the bar's height for "
            "a clevis under the beam, 0 for one on its end."
        ),
    )


class Material(Group):
    steel = Part(
        _("Steel"),
        "materials",
        {"yield_strength": "yield_strength", "modulus": "modulus", "density": "density"},
        help=_("The steel of all bars and plates."),
    )
    yield_strength = Number(
        _("Steel yield strength"),
        "S_y",
        STRESS,
        (200, 700),
        help=_("For the thickest part; thick steel yields at a lower stress."),
    )
    modulus = Number(
        _("Steel modulus"), "E", MODULUS, (190, 215), help=_("Young's modulus, also used for the cylinder's rod.")
    )
    density = Number(_("Steel density"), "rho", DENSITY, (7700, 8100), help=_("Gives the masses and the self-weight."))
    bolt_grade = Part(
        _("Bolt and pin grade"),
        "bolt_grades",
        {
            "bolt_proof_strength": "proof_strength",
            "bolt_yield_strength": "yield_strength",
            "bolt_largest_size": "largest_size",
        },
        help=_("The grade of the arm bolts and of all pins."),
    )
    bolt_proof_strength = Number(
        _("Bolt proof strength"), "S_p", STRESS, (200, 1000), help=_("The arm bolts are checked against this.")
    )
    bolt_yield_strength = Number(
        _("Pin yield strength"), "S_yb", STRESS, (200, 1100), help=_("The pins are checked against this.")
    )
    bolt_largest_size = Number(
        _("Largest size of grade"),
        "d_max",
        LENGTH,
        help=_("The largest diameter for which the grade's strengths hold. A larger bolt or pin gets a warning."),
    )
    electrode = Part(
        _("Electrode"),
        "electrodes",
        {"electrode_strength": "tensile_strength"},
        help=_("The weld metal of all fillets."),
    )
    electrode_strength = Number(
        _("Electrode strength"), "F_EXX", STRESS, (400, 850), help=_("The weld metal's tensile strength.")
    )
    tetmajer_intercept = Number(
        _("Tetmajer intercept"),
        "a_T",
        STRESS,
        (250, 500),
        help=_("The steel's buckling line at zero slenderness. Only the Euler and Tetmajer curve uses it."),
    )
    tetmajer_slope = Number(
        _("Tetmajer slope"),
        "b_T",
        STRESS,
        (0.5, 2.5),
        help=_("The line's fall for each unit of slenderness. Only the Euler and Tetmajer curve uses it."),
    )
    tetmajer_limit = Number(
        _("Tetmajer limit"),
        "lambda_0",
        RATIO,
        (80, 115),
        help=_("The slenderness at which Euler's stress takes over from the line."),
    )


def _factor(label: str, symbol: str, help: str, lowest_usual: float = 1) -> Number:
    return Number(label, symbol, RATIO, (lowest_usual, 5), least=1, help=help)


class Safety(Group):
    bending = _factor(_("Bending and tension"), "n_b", _("On yield, for beams, links, pins, cheeks and plates."))
    shear = _factor(_("Shear"), "n_s", _("On yield in shear, for pins, cheeks and anchors."))
    bearing = _factor(_("Bearing"), "n_p", _("On yield, for the pressure in pin holes."))
    arm = _factor(_("Arms"), "n_a", _("On yield, for the peak stress at an arm's bolt hole."))
    bolt = _factor(_("Bolts in tension"), "n_t", _("On the arm bolts' proof strength and on the anchors' yield."))
    rod = _factor(_("Rod buckling"), "n_r", _("On the buckling load of the cylinder's rod."), 2)
    concrete = _factor(_("Concrete"), "n_c", _("On the load that breaks a cone out of the slab."), 2)


class Cost(Group):
    steel_price = Number(_("Steel price"), "c_s", PRICE_PER_MASS, least=0, help=_("For bars and plates as bought."))
    stock_factor = Number(
        _("Stock factor"), "k_s", RATIO, least=0, help=_("Mass bought over mass used; it covers the offcuts.")
    )
    anchor_price = price(_("Anchor price"), "c_a", _("For each anchor."))
    oil_price = Number(_("Oil price"), "c_o", PRICE_PER_VOLUME, least=0, help=_("For the oil that fills the tank."))
    power_unit = price(_("Power unit"), "C_u", _("Pump, motor, tank and valves."))
    cylinder = price(_("Cylinder"), "C_c", _("The cylinder, made to length."))
    sundries = price(_("Sundries"), "C_m", _("Hose, bolts and paint."))
    fabrication = price(_("Fabrication"), "C_f", _("Cutting, machining, welding and assembly."))
    engineering = price(_("Engineering"), "C_e", _("Design and drawings."))
    margin = markup(_("Margin"), "r_p")
    contingency = markup(_("Contingency"), "r_c")
    transport = markup(_("Transport"), "r_t")
