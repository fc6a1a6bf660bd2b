"""Inputs for the engine, the chain, the brake and the clutch."""

from engine.calculation.inputs import Flag, Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import (
    ANGLE,
    AREA,
    AREA_LOAD,
    COUNT,
    FORCE,
    HEAT_TRANSFER,
    LENGTH,
    MASS,
    MASS_INERTIA,
    MOMENT,
    POWER,
    PRESSURE,
    RATIO,
    ROTATION,
    SPEED,
    STRESS,
    TEMPERATURE_RISE,
)
from engine.machines.winch.lift_inputs import efficiency, plate_thickness

_RIM_THICKNESSES = (6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80)
"""A thinner rim would not stay round."""
_RAM_BORES = (
    0.625,
    0.75,
    1,
    1.125,
    1.375,
    1.5,
    1.75,
    2,
    2.25,
    2.5,
    2.75,
    3,
    3.25,
    3.5,
    4,
    4.5,
    5,
    5.5,
    6,
    7,
    8,
    8.5,
    10,
    12,
)


class Engine(Group):
    power = Number(
        _("Power"), "P_e", POWER, (1, 1000), unit="hp", sizeable=True, help=_("Continuous, at the rated speed.")
    )
    rated_speed = Number(
        _("Rated speed"),
        "n_e",
        ROTATION,
        (700, 3600),
        help=_("The engine may run slower, at no more than its rated torque."),
    )
    torque_reserve = Number(
        _("Torque reserve"), "k_e", RATIO, (1, 2.5), least=1, help=_("Peak torque over rated torque.")
    )
    mass = Number(_("Mass"), "m_e", MASS, (10, 4000), help=_("With the gearbox."))
    fluctuation = Number(
        _("Speed fluctuation"),
        "C_f",
        RATIO,
        (0.02, 0.2),
        help=_("The share of its speed that a flywheel might lose in a start."),
    )


def _gear(number: int) -> Number:
    return Number(
        _("Ratio of gear {number}").format(number=number),
        f"i_{number}",
        RATIO,
        least=0,
        help=_("For the table of gears only. Zero if there is no such gear."),
    )


class Gearbox(Group):
    ratio = Number(
        _("Gear ratio"),
        "i_g",
        RATIO,
        (1, 200),
        essential=True,
        help=_("Of the gear in use: input speed over output speed."),
    )
    rated_torque = Number(
        _("Rated torque"), "T_g", MOMENT, (5, 5000), unit="lbf·ft", sizeable=True, help=_("At its input.")
    )
    efficiency = efficiency("eta_g", _("Of the gearbox, in the gear in use."))
    gear_1 = _gear(1)
    gear_2 = _gear(2)
    gear_3 = _gear(3)
    gear_4 = _gear(4)
    gear_5 = _gear(5)


class Chain(Group):
    model = Part(
        _("Chain and sprocket"),
        "chains",
        {
            "pitch": "pitch",
            "breaking_force": "breaking_force",
            "strand_factor": "strand_factor",
            "driven_teeth": "teeth",
            "sprocket_mass": "sprocket_mass",
            "largest_bore": "largest_bore",
            "cost.chain_link": "price_of_link",
            "cost.sprocket": "price",
        },
        sizeable=True,
        help=_("A roller chain, with the sprocket on the winch's shaft."),
    )
    pitch = Number(_("Pitch"), "P", LENGTH, (9, 80), sizeable=True, help=_("From roller to roller."))
    breaking_force = Number(_("Breaking force"), "F_uc", FORCE, (8, 2000), help=_("Of all strands together."))
    strand_factor = Number(
        _("Strand factor"), "k_st", RATIO, (1, 3.3), help=_("1, 1.7, 2.5 or 3.3, for one to four strands.")
    )
    driven_teeth = Number(
        _("Teeth on the shaft"), "z_2", COUNT, (17, 120), least=5, most=500, help=_("Of the driven sprocket.")
    )
    sprocket_mass = Number(_("Sprocket mass"), "m_G", MASS, (1, 2500), help=_("Of the driven sprocket."))
    largest_bore = Number(
        _("Largest bore"), "d_max", LENGTH, (20, 400), help=_("That the driven sprocket's hub allows.")
    )
    driver_teeth = Number(
        _("Teeth on the gearbox"),
        "z_1",
        COUNT,
        (11, 40),
        least=5,
        most=500,
        help=_("Of the driving sprocket. Few teeth run roughly and carry less power."),
    )
    trial_centres = Number(
        _("Trial centres"),
        "C_t",
        LENGTH,
        (300, 4000),
        help=_("The true distance follows from an even number of links."),
    )
    angle = Number(
        _("Chain angle"),
        "beta",
        ANGLE,
        (-90, 90),
        least=-180,
        most=180,
        help=_("Below the horizontal, on the side away from the rope."),
    )
    service_factor = Number(
        _("Service factor"),
        "k_c",
        RATIO,
        (1, 2),
        help=_("On the chain's power, for shocks from the engine and the load."),
    )
    efficiency = efficiency("eta_c", _("Of the chain with its sprockets."))


def _ram_bore(symbol: str) -> Number:
    return Number(
        _("Ram bore"),
        symbol,
        LENGTH,
        (0.6, 12),
        unit="in",
        sizeable=True,
        sizes=_RAM_BORES,
        help=_("Single-acting, and returned by its springs."),
    )


def _stroke(symbol: str) -> Number:
    return Number(_("Stroke"), symbol, LENGTH, (5, 200), help=_("Of the ram and its springs."))


def _ram_speed(symbol: str) -> Number:
    return Number(_("Ram speed"), symbol, SPEED, (0.01, 0.5), help=_("As it applies. It sets the flow in its line."))


class Brake(Group):
    diameter = Number(_("Diameter"), "D_r", LENGTH, (30, 2500), sizeable=True, help=_("Outside each of the two rims."))
    width = Number(_("Width"), "w", LENGTH, (30, 2500), sizeable=True, help=_("Of each band and its rim."))
    rim_thickness = Number(
        _("Rim thickness"),
        "t_r",
        LENGTH,
        (2, 80),
        sizeable=True,
        sizes=_RIM_THICKNESSES,
        help=_("The rims' steel takes up the heat of a descent."),
    )
    band_thickness = plate_thickness(_("Band thickness"), "t_b", (2, 80), _("Of the steel, without its lining."))
    wrap = Number(
        _("Wrap"), "theta", ANGLE, (180, 330), most=360, help=_("The angle over which a band touches its rim.")
    )
    lining_type = Part(
        _("Lining"),
        "linings",
        {"friction": "friction", "lining_limit": "pressure_limit"},
        help=_("None of the listed linings holds asbestos."),
    )
    friction = Number(
        _("Friction, hot"), "mu", RATIO, (0.15, 0.45), help=_("Of the lining on steel, at its working temperature.")
    )
    lining_limit = Number(_("Pressure limit"), "p_max", AREA_LOAD, (200, 1500), help=_("From the lining's maker."))
    cooling = Number(
        _("Cooling"),
        "h_c",
        HEAT_TRANSFER,
        (10, 1000),
        help=_("About 30 W/(m²·K) in air, and some hundreds with water."),
    )
    heat_share = Number(
        _("Share of the heat"),
        "k_Q",
        RATIO,
        (0.3, 1),
        most=1,
        help=_("Of the descent's energy. It is less than 1 if the well brakes the swab."),
    )
    rise_limit = Number(
        _("Temperature rise limit"),
        "Theta_max",
        TEMPERATURE_RISE,
        (80, 350),
        help=_("What the lining stands, less the air's temperature."),
    )
    ram_bore = _ram_bore("d_rb")
    stroke = _stroke("s_b")
    ram_speed = _ram_speed("v_b")
    pressure = Number(_("Brake pressure"), "p_b", PRESSURE, (10, 350), help=_("The setting of the reducing valve."))
    backup = Flag(
        _("Backup brake"),
        "y_b",
        help=_("A separate, spring-applied brake on the drum. The bands let go if the pressure is lost."),
    )


class Anchor(Group):
    thread = Part(
        _("Thread"),
        "threads",
        {"diameter": "diameter", "stress_area": "stress_area"},
        sizeable=True,
        help=_("One bolt anchors each band."),
    )
    diameter = Number(
        _("Diameter"), "d_a", LENGTH, (8, 100), sizeable=True, help=_("Nominal. The stress area must go with it.")
    )
    stress_area = Number(_("Stress area"), "A_s", AREA, (30, 7000), help=_("Of the thread."))
    grade = Part(
        _("Grade"),
        "bolt_grades",
        {"proof_strength": "proof_strength", "tensile_strength": "tensile_strength"},
        help=_("Its strengths must hold for the bolt's size."),
    )
    proof_strength = Number(_("Proof strength"), "S_p", STRESS, (200, 1000), help=_("Of the anchor bolts."))
    tensile_strength = Number(_("Tensile strength"), "S_ut", STRESS, (400, 1250), help=_("Of the anchor bolts."))
    notch_factor = Number(
        _("Notch factor"),
        "K_f",
        RATIO,
        (2, 4),
        least=1,
        help=_("2.2 for a rolled thread up to class 5.8 and 3 above; 2.8 and 3.8 if it is cut."),
    )


class Clutch(Group):
    model = Part(
        _("Clutch"),
        "clutches",
        {
            "rated_torque": "rated_torque",
            "rated_pressure": "rated_pressure",
            "top_pressure": "top_pressure",
            "clamp_force": "clamp_force",
            "rated_speed": "rated_speed",
            "mass": "mass",
            "inertia": "inertia",
            "largest_bore": "largest_bore",
            "cost.clutch": "price",
        },
        sizeable=True,
        help=_("A disc clutch made for air, and here pressed by a ram."),
    )
    rated_torque = Number(
        _("Rated torque"),
        "T_cr",
        MOMENT,
        (200, 500_000),
        sizeable=True,
        help=_("At which it slips, under the rated clamp force."),
    )
    rated_pressure = Number(
        _("Rated pressure"), "p_0", PRESSURE, (2, 100), help=_("Of the maker's own actuator, for the rated torque.")
    )
    top_pressure = Number(
        _("Highest pressure"),
        "p_1",
        PRESSURE,
        (2, 100),
        help=_("That the maker allows. It limits the clamp force in proportion."),
    )
    clamp_force = Number(
        _("Rated clamp force"),
        "P_0",
        FORCE,
        (2, 600),
        help=_("On the plates, at the rated pressure. Confirm it with the maker."),
    )
    rated_speed = Number(_("Rated speed"), "n_max", ROTATION, (300, 4000), help=_("The highest, engaged or free."))
    mass = Number(_("Mass"), "m_B", MASS, (3, 4000), help=_("Of the whole clutch."))
    inertia = Number(_("Moment of inertia"), "I_B", MASS_INERTIA, (0.01, 1200), help=_("Of the whole clutch."))
    largest_bore = Number(_("Largest bore"), "d_max", LENGTH, (20, 400), help=_("That its hub allows."))
    ram_bore = _ram_bore("d_rc")
    stroke = _stroke("s_c")
    ram_speed = _ram_speed("v_c")
    closed_thrust = Flag(
        _("Thrust closed on the shaft"),
        "y_c",
        help=_("The actuator reacts on the shaft itself, so that no bearing carries the clamp force."),
    )
