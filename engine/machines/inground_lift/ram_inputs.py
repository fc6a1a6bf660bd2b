"""Inputs for the ram, its head, its piston and guide, and the lock."""

from engine.calculation.inputs import Choice, Flag, Group, Number
from engine.calculation.text import _
from engine.calculation.units import COUNT, FORCE, LENGTH, RATIO, STRESS
from engine.elements.columns import CURVES
from engine.elements.declaring import factor
from engine.machines.inground_lift import input_kinds as kind
from engine.machines.inground_lift.input_kinds import length, plate, share, size


class Studs(Group):
    size = kind.thread(_("Stud"), _("They hold the crosshead's seat down on the ram's flange."))
    diameter = kind.thread_diameter(_("Diameter"), "d_s")
    pitch = kind.thread_pitch("P_s")
    price = kind.price_each("C_s1")
    count = Number(
        _("Number of studs"),
        "N",
        COUNT,
        (4, 16),
        least=3,
        most=100,
        sizeable=True,
        help=_("Evenly spaced on a circle."),
    )
    inset = length(_("Inset"), "i_s", (0.6, 2), _("From the ram's bore in to a stud's centre."))
    preload = kind.preload("F_ps", _("Of each stud. It must keep the joint shut."))
    separation_factor = factor(
        _("Separation factor"), "n_o", (1, 2), _("The least preload over the worst stud's force.")
    )
    engagement_ratio = Number(
        _("Engagement ratio"),
        "k_n",
        RATIO,
        (0.8, 2),
        help=_("The length of thread needed in the flange, over the stud's diameter."),
    )


class Flange(Group):
    thickness = plate(_("Thickness"), "t_f", (0.5, 2.5), _("The flange is a ring welded inside the top of the ram."))
    hole_diameter = length(_("Hole diameter"), "d_f", (1, 8), _("Of the hole in the middle of the flange."))
    weld_leg = kind.weld_leg("w_f", (0.2, 0.75), _("All round the flange, to the ram's bore."))


class Ram(Group):
    pipe = kind.pipe(_("Ram pipe"), _("Its outside is ground to slide in the guide."), essential=True)
    outer_diameter = kind.pipe_diameter("D_0", (6, 18))
    wall_thickness = kind.pipe_wall("t_0", (0.25, 1.5))
    price = kind.price_per_length("c_0")
    machining_allowance = length(
        _("Machining allowance"), "a_m", (0, 0.12), _("Taken off the radius in grinding."), least=0
    )
    protrusion = size(_("Protrusion"), "L_p", (2, 12), _("The ram's top above the floor, with the lift lowered."))
    embedded_length = Number(
        _("Embedded length"),
        "L_e",
        LENGTH,
        (12, 72),
        unit="in",
        essential=True,
        sizeable=True,
        help=_("The ram below the floor, with the lift raised. More of it means less friction, and a deeper pit."),
    )
    length_factor = Number(
        _("Length factor"),
        "K",
        RATIO,
        (2, 3),
        help=_("The effective length over the free length: 2 for an ideal fixed base and a free top."),
    )
    column_curve = Choice(
        _("Column curve"),
        {curve: method.name for curve, method in CURVES.items()},
        help=_("For the ram and the lock's legs. The EN 1993 option takes curve c."),
    )
    straight_line_coefficient = Number(
        _("Straight-line coefficient"),
        "C_l",
        STRESS,
        (75, 150),
        unit="psi",
        help=_("The stress added for each unit of slenderness in the old straight-line formula. No check uses it."),
    )


def _bearing_limit(symbol: str, help: str) -> Number:
    return Number(_("Allowed bearing pressure"), symbol, STRESS, (300, 3000), unit="psi", help=help)


class Piston(Group):
    band_length = size(_("Wear band length"), "L_b", (1, 8), _("The band steadies the foot of the ram in the barrel."))
    allowable_pressure = _bearing_limit("p_ab", _("On the wear band's projected area."))
    cap_thickness = plate(_("Cap thickness"), "t_c", (0.5, 2), _("The disc that closes the foot of the ram."))
    gland_thickness = plate(_("Gland thickness"), "t_g", (0.5, 2), _("The disc that squeezes the packing."))
    nut_diameter = length(_("Nut diameter"), "d_n", (1.5, 5), _("Over the washer that bears on the gland."))
    bolt_size = kind.thread(_("Gland bolt"), _("One bolt draws the gland up to the cap."), "bolt_")
    bolt_diameter = kind.thread_diameter(_("Bolt diameter"), "d_p")
    bolt_pitch = kind.thread_pitch("P_p")
    bolt_price = kind.price_each("C_p1")
    bolt_preload = Number(
        _("Bolt preload"), "F_p", FORCE, (2000, 20000), unit="lbf", help=_("The force that squeezes the packing.")
    )
    friction_fraction = share(_("Packing friction"), "f_p", (0.02, 0.2), _("As a share of the rated weight."), least=0)
    idle_friction_share = share(
        _("Friction when empty"),
        "k_i",
        (0, 1),
        _("The share of the packing's friction that is left with no vehicle."),
        least=0,
    )


class Guide(Group):
    length = size(_("Guide length"), "L_g", (3, 14), _("Of the bronze bush, whose top is flush with the floor."))
    clearance = kind.length(
        _("Clearance"), "c", (0.005, 0.06), _("On the diameter, at the guide and at the piston."), least=0
    )
    friction = Number(
        _("Friction coefficient"), "mu", RATIO, (0.03, 0.25), least=0, help=_("At the guide and at the wear band.")
    )
    allowable_pressure = _bearing_limit("p_ag", _("On the guide's projected area."))
    bolt_size = kind.thread(_("Guide bolt"), _("They hold the guide down when the ram meets its stop."), "bolt_")
    bolt_diameter = kind.thread_diameter(_("Bolt diameter"), "d_g")
    bolt_pitch = kind.thread_pitch("P_g")
    bolt_price = kind.price_each("C_g1")
    bolt_count = Number(
        _("Number of bolts"),
        "N_g",
        COUNT,
        (4, 16),
        most=100,
        sizeable=True,
        help=_("Evenly spaced on the barrel's flange."),
    )


class Lock(Group):
    fitted = Flag(
        _("Lock fitted"), "k_L", help=_("A drop leg under each runway, which carries the lift at full height.")
    )
    pipe = kind.pipe(_("Leg pipe"), _("Each leg stands on the floor and bears end-on."))
    outer_diameter = kind.pipe_diameter("D_L", (1.3, 6.7))
    wall_thickness = kind.pipe_wall("t_L", (0.1, 0.5))
    price = kind.price_per_length("c_L")
    load_factor = factor(_("Load factor"), "n_L", (1, 3), _("Multiplies a leg's load, for settling on to it."))
