"""Inputs for the duty, the scrap, the materials and the cost."""

from engine.calculation.inputs import Flag, Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import (
    DENSITY,
    FORCE,
    LENGTH,
    MASS,
    MODULUS,
    MONEY,
    PRESSURE,
    PRICE_PER_MASS,
    RATIO,
    STRESS,
    TIME,
)


class Duty(Group):
    bale_mass = Number(
        _("Bale mass"),
        "m",
        MASS,
        (5, 300),
        essential=True,
        help=_("The charge of one cycle. The checks also allow for a full chamber."),
    )
    cycle_time = Number(
        _("Longest cycle"),
        "t_max",
        TIME,
        (60, 540),
        essential=True,
        help=_("From one bale to the next, loading included."),
    )
    loading_time = Number(
        _("Loading time"), "t_L", TIME, (20, 180), least=0, help=_("While the lid is open and the pump runs unloaded.")
    )
    minimum_density = Number(
        _("Least bale density"),
        "rho_min",
        DENSITY,
        (500, 3000),
        essential=True,
        help=_("What the buyer of the bales requires."),
    )
    ram_force = Number(
        _("Ram force"),
        "F_R",
        FORCE,
        (10, 300),
        essential=True,
        unit="tf",
        help=_("Asked of the feed and final cylinders at the working pressure."),
    )
    lid_force = Number(
        _("Lid force"),
        "F_L",
        FORCE,
        (10, 300),
        unit="tf",
        help=_("Asked of the lid's cylinder at the working pressure."),
    )


class Scrap(Group):
    grade = Part(
        _("Grade"),
        "scrap_grades",
        {
            "loose_density": "loose_density",
            "reference_density": "reference_density",
            "reference_pressure": "reference_pressure",
            "duty.minimum_density": "minimum_density",
        },
        help=_("A starting point. Weigh and press a sample of your own scrap."),
    )
    loose_density = Number(
        _("Loose density"),
        "rho_0",
        DENSITY,
        (30, 500),
        essential=True,
        help=_("Of the scrap as it is tipped into the box."),
    )
    reference_density = Number(
        _("Reference density"), "rho_r", DENSITY, (500, 4000), help=_("A density that the scrap is known to reach.")
    )
    reference_pressure = Number(
        _("Reference pressure"),
        "p_r",
        PRESSURE,
        (20, 300),
        unit="kgf/cm²",
        help=_("The pressure on the scrap that gives the reference density."),
    )
    exponent = Number(
        _("Exponent"), "n", RATIO, (1.5, 4), help=_("How steeply the pressure rises with density. Fit it to a trial.")
    )
    lateral_ratio = Number(
        _("Side pressure ratio"),
        "k",
        RATIO,
        (0.3, 1),
        most=1,
        help=_("The pressure on walls and lid over that of the ram. 1 is the safe value."),
    )
    residual_ratio = Number(
        _("Residual ratio"),
        "k_r",
        RATIO,
        (0.1, 0.6),
        most=1,
        help=_("The share of the pressure that stays in the bale after release."),
    )
    friction = Number(_("Friction"), "mu", RATIO, (0.1, 0.6), help=_("Of the bale on the plates."))


class Chamber(Group):
    length = Number(
        _("Chamber length"),
        "L",
        LENGTH,
        (400, 3600),
        essential=True,
        help=_("Clear, from the retracted feed ram to the back wall."),
    )
    width = Number(
        _("Chamber width"),
        "W",
        LENGTH,
        (330, 3000),
        essential=True,
        help=_("Clear, from the retracted final ram to the door."),
    )
    height = Number(
        _("Chamber height"),
        "H",
        LENGTH,
        (200, 1800),
        essential=True,
        help=_("The depth to which loose scrap can be filled."),
    )


class Bale(Group):
    height = Number(
        _("Bale height"), "h", LENGTH, (150, 600), essential=True, help=_("From the floor to the closed lid.")
    )
    width = Number(
        _("Bale width"),
        "w",
        LENGTH,
        (150, 600),
        essential=True,
        help=_("From the extended feed ram to the back wall. The bale's length follows from its mass."),
    )


class Steel(Group):
    material = Part(
        _("Plate"),
        "materials",
        {"yield_strength": "yield_strength", "modulus": "modulus", "density": "density", "cost.steel_price": "price"},
        help=_("For panels, ribs, frame, saddles, brackets and flanges."),
    )
    yield_strength = Number(
        _("Yield strength"), "S_y", STRESS, (2300, 4600), unit="kgf/cm²", help=_("Of the thickest plate that is used.")
    )
    pulsating_ratio = Number(
        _("Pulsating ratio"),
        "r_p",
        RATIO,
        (0.6, 1),
        most=1,
        help=_("The strength under a load that pulsates from zero, over yield."),
    )
    safety_factor = Number(_("Safety factor"), "n_s", RATIO, (1.5, 3), least=1, help=_("On the pulsating strength."))
    rib_load_factor = Number(
        _("Rib load factor"),
        "f_r",
        RATIO,
        (1, 1.3),
        least=1,
        help=_("A plate that runs over several ribs loads some more than their share."),
    )
    modulus = Number(_("Modulus"), "E", MODULUS, (190, 215), help=_("Of all steel parts, rods and bolts included."))
    density = Number(_("Density"), "rho", DENSITY, (7700, 8000), help=_("For the masses, and the weight of the lid."))


class Allowable(Group):
    pin = Number(
        _("Pins and locks"),
        "S_pin",
        STRESS,
        (1300, 12000),
        unit="kgf/cm²",
        help=_("About half the yield strength of their steel."),
    )
    bush = Number(
        _("Bushes and bosses"),
        "S_bush",
        STRESS,
        (560, 5100),
        unit="kgf/cm²",
        help=_("About half the yield strength. It also limits every bearing pressure."),
    )
    eye = Number(
        _("Rod eye"),
        "S_eye",
        STRESS,
        (900, 8250),
        unit="kgf/cm²",
        help=_("About half the yield strength of its steel."),
    )
    rod = Number(
        _("Rods and caps"),
        "S_rod",
        STRESS,
        (530, 4800),
        unit="kgf/cm²",
        help=_("About half the yield strength of their steel."),
    )
    barrel = Number(
        _("Barrels"), "S_bar", STRESS, (560, 5100), unit="kgf/cm²", help=_("About half the yield strength of the tube.")
    )
    split_plate = Number(
        _("Split plates"),
        "S_sp",
        STRESS,
        (1000, 9000),
        unit="kgf/cm²",
        help=_("About half the yield strength of their steel."),
    )


class Weld(Group):
    throat = Number(
        _("Throat"),
        "a_w",
        LENGTH,
        (4, 30),
        sizeable=True,
        help=_("Of the welds on slides, saddles, trunnions, brackets, flanges and floor."),
    )
    fillet_factor = Number(
        _("Fillet factor"),
        "b_f",
        RATIO,
        (0.2, 0.9),
        most=1,
        help=_("A fillet weld's allowed stress over the plate's: quality, form and size together."),
    )
    groove_factor = Number(
        _("Groove factor"),
        "b_g",
        RATIO,
        (0.2, 0.9),
        most=1,
        help=_("A groove weld's allowed stress over the plate's: quality, form and size together."),
    )


class Cost(Group):
    steel_price = Number(
        _("Steel price"), "c_s", PRICE_PER_MASS, (0.4, 4), least=0, help=_("Of plate and bar, as bought.")
    )
    fabrication_price = Number(
        _("Fabrication price"),
        "c_f",
        PRICE_PER_MASS,
        (0.8, 7.5),
        least=0,
        help=_("Cutting, welding and machining, by the mass of steel."),
    )
    fittings_factor = Number(
        _("Fittings factor"),
        "k_f",
        RATIO,
        (1, 3),
        least=1,
        help=_("Multiplies the panels' mass, for rams, slides, saddles, brackets, pins and bolts."),
    )
    cylinders = Number(
        _("Cylinders, as quoted"), "C_q", MONEY, least=0, help=_("One sum for all six. It does not follow their sizes.")
    )
    listed_prices = Flag(
        _("Use each cylinder's price"),
        "k_c",
        help=_("Adds up the prices in the cylinders' own groups, in place of the quotation."),
    )
    other_parts = Number(
        _("Other parts"), "C_o", MONEY, least=0, help=_("The power unit, valves, lines, oil, guards and controls.")
    )
    contingency = Number(
        _("Contingency"), "k_u", RATIO, (0, 0.3), least=0, help=_("The share that is added to the whole cost.")
    )
