"""Inputs for the duty, the wind, the factors, the materials and the cost."""

from engine.calculation import units
from engine.calculation.inputs import Choice, Flag, Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import ANGLE, AREA_LOAD, COUNT, MASS, MODULUS, RATIO, STRESS
from engine.elements.declaring import factor, markup, price, reduction
from engine.machines.scissor_platform.cases import EXPLAINED, NAMES

GOVERNING = "governing"


def _slope(label: str, symbol: str, most_usual: float, help: str) -> Number:
    return Number(label, symbol, ANGLE, (0, most_usual), least=0, most=45, help=help)


class Duty(Group):
    persons = Number(_("Persons"), "N_p", COUNT, (1, 12), essential=True, help=_("The most that may be on the deck."))
    person_mass = Number(_("Mass of a person"), "m_p", MASS, (32, 240), help=_("With clothes and harness."))
    tool_mass = Number(
        _("Mass of tools"), "m_t", MASS, (16, 120), least=0, help=_("For each of the first two persons.")
    )
    material_mass = Number(
        _("Materials"),
        "m_m",
        MASS,
        (0, 3000),
        least=0,
        essential=True,
        help=_("Carried on the deck, besides persons and tools."),
    )
    material_pressure = Number(
        _("Pressure of the materials"),
        "p_m",
        AREA_LOAD,
        (1.6, 12),
        help=_("How densely they are stacked. It sets how far off centre they can lie."),
    )
    travel = Number(
        _("Travel needed"),
        "H_n",
        units.DISTANCE,
        (0.5, 16),
        essential=True,
        help=_("How far the deck must rise. The stages, the arms and the rollers' travel must give it."),
    )
    rated_speed = Number(
        _("Rated speed"), "v_r", units.SPEED, (0.05, 0.7), help=_("The deck's limit. It also sets the impact factor.")
    )
    lift_time = Number(_("Longest lift time"), "t_L", units.TIME, (10, 600), help=_("From lowered to raised."))
    manual_force = Number(
        _("Manual force"),
        "F_p",
        units.FORCE,
        (0, 500),
        unit="N",
        least=0,
        help=_("The sideways push of each of the first two persons. The others push half as hard."),
    )
    tilt = _slope(_("Tilt"), "psi_t", 3, _("How far out of level the jacked machine may be."))
    slope = _slope(_("Driving slope"), "psi_d", 20, _("The steepest ground that it drives on, closed."))
    setup_slope = _slope(_("Set-up slope"), "psi_s", 20, _("The steepest ground on which it is jacked level."))


def _wind(label: str, symbol: str, help: str, essential: bool = False) -> Number:
    return Number(label, symbol, AREA_LOAD, (0, 1500), unit="Pa", least=0, essential=essential, help=help)


class Wind(Group):
    service_pressure = _wind(_("Working wind"), "q_s", _("The dynamic pressure; 0.25 kPa is about 20 m/s."), True)
    storm_pressure = _wind(_("Storm wind"), "q_t", _("The dynamic pressure on the empty machine."))
    storm_raised = Flag(_("Storm when raised"), "k_r", help=_("If not, the storm acts only on the closed machine."))
    drag = Number(_("Drag coefficient"), "c_w", RATIO, (0.48, 3.6), help=_("For all members, and for persons."))
    shielding = Number(
        _("Shielding"),
        "c",
        RATIO,
        (0.24, 1),
        least=0,
        most=1,
        help=_("The share of the wind that reaches what stands behind."),
    )
    person_area = Number(_("Area of a person"), "A_n", units.LARGE_AREA, (0.28, 2.1), help=_("As the wind sees it."))
    material_fraction = Number(
        _("Wind on the materials"), "k_m", RATIO, (0, 0.09), least=0, help=_("As a share of their weight.")
    )


class Factor(Group):
    dead = factor(_("Own weight"), "gamma_G", (1, 3.3), _("On the weights of deck, stack and chassis."))
    live = factor(_("Use load and wind"), "gamma_Q", (1, 3.6), _("On persons, materials, manual forces and wind."))
    dynamic = factor(_("Moving"), "gamma_D", (1, 3.45), _("A further factor on the use load, and on the wheels."))
    fittings = factor(
        _("Fittings"), "k_F", (1, 3.15), _("On the steel of deck and stack, for welds, bushes and hoses.")
    )


class Safety(Group):
    frame = factor(
        _("Frame"), "n_f", (1, 3.3), _("On yield and buckling of the stack and chassis, under factored loads.")
    )
    deck = factor(_("Deck"), "n_d", (1, 4.5), _("On yield, for the deck and the guard rail."))
    plate_buckling = factor(
        _("Plate buckling"), "n_b", (1, 5.13), _("In even compression. It is up to 0.36 lower in bending.")
    )
    lug = factor(
        _("Eyes and bearings"),
        "n_l",
        (1, 6),
        _("On yield in a cylinder's eye, and on the wheel bearings' static rating."),
    )
    fatigue = factor(_("Fatigue"), "n_e", (1.2, 9), _("On Soderberg's line, for the roller pins and the axles."))
    rod = factor(_("Rod buckling"), "n_r", (1.2, 9), _("On the buckling load of the cylinders' rods and the tie rod."))
    sway_ratio = factor(
        _("Height over sway"), "n_u", (40, 300), _("The open stack's height over the sway that is allowed.")
    )
    sway_buckling = factor(
        _("Critical factor"),
        "n_c",
        (4, 30),
        _("The least critical factor in sway. From 10, first-order stresses are close enough."),
    )


class Fatigue(Group):
    surface_factor = reduction(_("Surface factor"), "k_a", 0.32, _("About 0.8 for machined steel."))
    reliability_factor = reduction(
        _("Reliability factor"), "k_e", 0.32, _("0.814 if 99 % of the parts are to survive.")
    )
    service_factor = reduction(_("Service factor"), "k_s", 0.32, _("For corrosion, temperature and shocks."))


class Material(Group):
    steel = Part(
        _("Steel"),
        "materials",
        {name: name for name in ("yield_strength", "modulus", "density", "poisson_ratio")},
        help=_("For the structure and the cylinders' barrels."),
    )
    yield_strength = Number(
        _("Steel yield strength"),
        "S_y",
        STRESS,
        (190, 700),
        help=_("For the thickest part; thick steel yields at a lower stress."),
    )
    modulus = Number(_("Steel modulus"), "E", MODULUS, (190, 215), help=_("Young's modulus."))
    poisson_ratio = Number(_("Poisson's ratio"), "nu", RATIO, (0.25, 0.33), most=0.5, help=_("0.3 for steel."))
    density = Number(
        _("Steel density"), "rho", units.DENSITY, (7700, 8100), help=_("Gives the masses and the self-weight.")
    )


class Shaft(Group):
    steel = Part(
        _("Steel"),
        "materials",
        {name: name for name in ("yield_strength", "tensile_strength", "modulus")},
        help=_("For pins, pivots, rods, axles and steering."),
    )
    yield_strength = Number(
        _("Yield strength"),
        "S_yp",
        STRESS,
        (200, 1100),
        help=_("For the thickest part; thick steel yields at a lower stress."),
    )
    tensile_strength = Number(
        _("Tensile strength"), "S_ut", STRESS, (350, 1400), help=_("It sets the endurance limit.")
    )
    modulus = Number(_("Modulus"), "E_p", MODULUS, (190, 215), help=_("Young's modulus."))


class Display(Group):
    combination = Choice(
        _("Combination drawn"),
        {GOVERNING: _("The worst")} | dict(zip(map(str.lower, NAMES), EXPLAINED, strict=True)),
        help=_("Whose loads and deflection the drawings show. It changes no result."),
    )


class Cost(Group):
    steel_price = Number(
        _("Steel price"), "c_s", units.PRICE_PER_MASS, least=0, help=_("For bars and plates as bought.")
    )
    stock_factor = Number(
        _("Stock factor"), "k_o", RATIO, least=0, help=_("Mass bought over mass used; it covers the offcuts.")
    )
    cylinder = price(_("Lift cylinder"), "C_z", _("For each, made to length."))
    outrigger_cylinder = price(_("Foot cylinder"), "C_o", _("For each. The steering takes a fifth."))
    lift_pump = price(_("Lift pump"), "C_l", _("Pump B3."))
    service_pump = price(_("Service pump"), "C_s", _("For each of the pumps B1 and B2."))
    valve = price(_("Valve"), "C_val", _("The mean price of the circuit's valves."))
    hose = Number(_("Hose price"), "c_h", units.PRICE_PER_LENGTH, least=0, help=_("With its fittings."))
    oil_price = Number(
        _("Oil price"), "c_o", units.PRICE_PER_VOLUME, least=0, help=_("For the oil that fills the tank.")
    )
    reservoir = price(_("Reservoir"), "C_t", _("The tank, with its filters."))
    engine = price(_("Engine"), "C_n", _("The engine or electric motor that drives the pumps."))
    motor = price(_("Drive motor"), "C_d", _("The hydraulic motor, with its spring brake."))
    gears = price(_("Gears"), "C_g", _("The reduction gears and the differential."))
    wheel = price(_("Wheel"), "C_w", _("For each, with its tyre and hub."))
    bearing = price(_("Wheel bearing"), "C_b", _("For each."))
    controls = price(_("Controls"), "C_k", _("Relays, switches, sensors and wiring."))
    fabrication = Number(
        _("Fabrication"),
        "c_fab",
        units.PRICE_PER_MASS,
        least=0,
        help=_("Cutting, machining, welding and assembly, by the mass of steel."),
    )
    engineering = price(_("Engineering"), "C_e", _("Design and drawings."))
    margin = markup(_("Margin"), "r_m")
    contingency = markup(_("Contingency"), "r_c")
