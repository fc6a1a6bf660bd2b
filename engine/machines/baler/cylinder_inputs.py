"""Inputs for the five cylinders, their mountings and their bolts."""

from engine.calculation.inputs import Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import COUNT, FORCE, LENGTH, MONEY, RATIO, SPEED, STRESS
from engine.machines.baler.power_inputs import RATING


class Bolted(Group):
    bolt_size = Part(
        _("Bolt size"),
        "threads",
        {
            "bolt_diameter": "diameter",
            "bolt_pitch": "pitch",
            "bolt_head": "head_diameter",
            "bolt_hole": "hole_diameter",
        },
        sizeable=True,
        help=_("Fills the four sizes below. The grade is common to all the bolts."),
    )
    bolt_count = Number(
        _("Number of bolts"),
        "z",
        COUNT,
        (4, 48),
        sizeable=True,
        sizes=(4, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48),
        help=_("In one joint. They share its load equally."),
    )
    bolt_grip = Number(
        _("Bolt grip"),
        "l_K",
        LENGTH,
        (13, 360),
        sizeable=True,
        help=_("The clamped length. A longer bolt loses less preload by settling."),
    )
    bolt_diameter = Number(_("Bolt diameter"), "d_b", LENGTH, (6, 39), sizeable=True, help=_("Nominal."))
    bolt_pitch = Number(_("Thread pitch"), "P", LENGTH, (0.7, 4.5), help=_("From one thread to the next."))
    bolt_head = Number(_("Head diameter"), "d_w", LENGTH, (9, 60), help=_("Of the face that bears on the washer."))
    bolt_hole = Number(_("Hole diameter"), "d_h", LENGTH, (6, 42), help=_("The clearance hole."))


class CylinderSize(Group):
    model = Part(
        _("Size"),
        "cylinders",
        {"bore": "bore", "rod_diameter": "rod_diameter", "outer_diameter": "outer_diameter", "price": "price"},
        sizeable=True,
        limits=RATING,
        help=_("Double-acting, made to the stroke."),
    )
    bore = Number(
        _("Bore"), "D", LENGTH, (40, 840), sizeable=True, help=_("A larger bore needs less pressure and more oil.")
    )
    rod_diameter = Number(
        _("Rod diameter"),
        "d",
        LENGTH,
        (18, 375),
        sizeable=True,
        help=_("A thicker rod resists buckling, but pulls less and returns more oil."),
    )
    outer_diameter = Number(_("Outer diameter"), "D_o", LENGTH, (48, 990), sizeable=True, help=_("Of the barrel."))
    stroke = Number(_("Stroke"), "s", LENGTH, (20, 2700), sizeable=True, help=_("From retracted to extended."))
    price = Number(
        _("Price"), "C_1", MONEY, least=0, help=_("Of one. It counts only if the cost uses each cylinder's price.")
    )


class Cylinder(Bolted, CylinderSize):
    """Its bolts hold each cap."""


class Cylinders(Group):
    efficiency = Number(_("Efficiency"), "eta", RATIO, (0.85, 1), most=1, help=_("Allows for the seals' friction."))
    buckling_factor = Number(
        _("Safety against buckling"),
        "n_b",
        RATIO,
        (2.5, 5),
        least=1,
        help=_("Required of every rod at the relief setting."),
    )
    rod_overhang = Number(
        _("Rod overhang"),
        "l_o",
        LENGTH,
        (33, 300),
        least=0,
        help=_("The free length of a guided rod, less its stroke."),
    )
    seal_speed = Number(_("Seal speed limit"), "v_max", SPEED, (0.1, 0.9), help=_("From the seals' maker."))
    rod_material = Part(
        _("Rod steel"),
        "materials",
        {
            "rod_yield_strength": "yield_strength",
            "tetmajer_intercept": "tetmajer_intercept",
            "tetmajer_slope": "tetmajer_slope",
            "tetmajer_limit": "limit_slenderness",
        },
        help=_("Sets the buckling stress. Set the rods' allowed stress to suit it."),
    )
    rod_yield_strength = Number(
        _("Rod yield strength"), "S_yr", STRESS, (200, 1000), help=_("The buckling stress is never taken above it.")
    )
    tetmajer_intercept = Number(
        _("Tetmajer intercept"), "a_T", STRESS, (200, 1000), help=_("The buckling stress of a very short rod.")
    )
    tetmajer_slope = Number(
        _("Tetmajer slope"),
        "b_T",
        STRESS,
        (0.3, 7),
        least=0,
        help=_("The fall of the buckling stress for each unit of slenderness."),
    )
    tetmajer_limit = Number(
        _("Limit slenderness"), "lambda_0", RATIO, (60, 150), help=_("From here on, Euler's formula holds.")
    )


class GroovePlate(Group):
    outer_radius = Number(
        _("Outer radius"),
        "a",
        LENGTH,
        (23, 330),
        sizeable=True,
        help=_("Of the plate, in two halves, that sits in a groove of the rod and pulls the load back."),
    )
    bolt_radius = Number(_("Bolt radius"), "c", LENGTH, (17, 270), sizeable=True, help=_("Of the circle of its bolts."))
    groove_depth = Number(_("Groove depth"), "t_g", LENGTH, (3, 45), help=_("The groove weakens the rod in pull."))


class SplitPlate(Bolted, GroovePlate):
    """Its bolts hold it to the ram or the door."""


class SquarePlate(Group):
    side = Number(
        _("Side"),
        "b_F",
        LENGTH,
        (160, 1500),
        sizeable=True,
        help=_("Of the square front flange on the feed and final cylinders."),
    )


class Flange(Bolted, SquarePlate):
    """Its bolts hold the cylinder to the box."""


class Bolts(Group):
    grade = Part(
        _("Grade"),
        "bolt_grades",
        {"yield_strength": "yield_strength", "largest_size": "largest_size"},
        help=_("For all nine joints."),
    )
    yield_strength = Number(
        _("Yield strength"), "R_p0.2", STRESS, (2400, 12000), unit="kgf/cm²", help=_("The 0.2 % proof stress.")
    )
    largest_size = Number(
        _("Largest size"), "d_max", LENGTH, (12, 110), help=_("The grade's strength holds up to this diameter.")
    )
    tightening_factor = Number(
        _("Tightening factor"),
        "alpha_A",
        RATIO,
        (1, 2.5),
        least=1,
        help=_("The largest over the smallest preload that the tool gives."),
    )
    load_plane = Number(
        _("Load plane factor"),
        "n",
        RATIO,
        (0.3, 1),
        most=1,
        help=_("The share of the grip that the working load relieves."),
    )
    preload_ratio = Number(
        _("Preload ratio"), "nu", RATIO, (0.5, 0.8), most=1, help=_("The allowed preload over the bolt's yield load.")
    )
    settling = Number(
        _("Settling"),
        "f_z",
        LENGTH,
        (4, 40),
        least=0,
        unit="µm",
        help=_("How much the joint's faces flatten after tightening."),
    )
    residual_clamp = Number(
        _("Residual clamp force"),
        "F_K",
        FORCE,
        (0, 3000),
        least=0,
        unit="kgf",
        help=_("What each bolt must still clamp under full load."),
    )
    endurance = Number(
        _("Endurance limit"),
        "sigma_A",
        STRESS,
        (350, 1400),
        unit="kgf/cm²",
        help=_("The allowed stress amplitude: about 45 MPa for stock bolts."),
    )
    head_pressure = Number(
        _("Head pressure limit"),
        "p_G",
        STRESS,
        (3000, 27000),
        unit="kgf/cm²",
        help=_("On plate, a high limit needs hardened washers."),
    )
