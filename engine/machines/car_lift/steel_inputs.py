"""Inputs for the platform, the links and their joints."""

from engine.calculation.inputs import Choice, Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import AREA, LENGTH, MASS, RATIO
from engine.elements.columns import CURVES
from engine.elements.declaring import size


def _flat_bar(width: str, thickness: str) -> Part:
    fills = {width: "width", thickness: "thickness"}
    return Part(_("Flat bar"), "flat_bars", fills, turnable=True, sizeable=True, help=_("A stock size, either way up."))


class Arm(Group):
    length = Number(
        _("Arm length"), "e", LENGTH, (200, 700), essential=True, help=_("From the clamping bolt to the pad's centre.")
    )
    position = Number(
        _("Arm position"),
        "n",
        LENGTH,
        (0, 800),
        least=0,
        essential=True,
        help=_("Along the side beam, from each link pin inwards."),
    )
    bar = _flat_bar("width", "height")
    width = size(_("Width"), "b_a", (20, 250), _("Of the arm's section, seen from above."))
    height = size(_("Height"), "h_a", (20, 250), _("Of the arm's section. It adds to the lowered height."))
    stress_concentration = Number(_("Stress concentration"), "K_t", RATIO, (1, 3), least=1, help=_("At the bolt hole."))
    pad_mass = Number(_("Pad mass"), "m_p", MASS, (0, 20), least=0, help=_("Of one pad with its holder."))


class ArmBolt(Group):
    size = Part(
        _("Thread"),
        "threads",
        {"diameter": "diameter", "stress_area": "stress_area"},
        sizeable=True,
        help=_("The bolt that clamps an arm through the side beam's slot."),
    )
    diameter = Number(
        _("Diameter"), "d_b", LENGTH, (6, 40), help=_("Nominal. It is also taken as the hole in the arm.")
    )
    stress_area = Number(
        _("Stress area"), "A_s", AREA, (20, 1000), help=_("Of the thread. Change it with the diameter.")
    )


class SideBeam(Group):
    length = Number(
        _("Side beam length"),
        "L_s",
        LENGTH,
        (1200, 3500),
        essential=True,
        help=_("Between the rear and front link pins."),
    )
    bar = _flat_bar("bar_width", "bar_height")
    bar_width = size(_("Bar width"), "b", (20, 200), _("Of one of the two bars that lie side by side."))
    bar_height = size(_("Bar height"), "h", (20, 200), _("Of each bar, upright."))
    slot_width = size(_("Slot width"), "u", (10, 40), _("The gap between the two bars, which the arm bolts pass."))


class CrossBeam(Group):
    length = Number(
        _("Cross beam length"), "L_c", LENGTH, (400, 1200), essential=True, help=_("Between the side beams' axes.")
    )
    position_ratio = Number(
        _("Position ratio"),
        "r_m",
        RATIO,
        (0.3, 0.7),
        most=1,
        help=_("Its distance from the rear link pins, over the side beam's length."),
    )
    bar = _flat_bar("width", "height")
    width = size(_("Width"), "b_c", (30, 300), _("Of its section, along the lift."))
    height = size(_("Height"), "h_c", (30, 300), _("Of its section, upright."))
    weld_leg = size(_("Weld leg"), "w_c", (3, 20), _("Of the fillet round each end."))


class Link(Group):
    bar = _flat_bar("width", "thickness")
    width = size(_("Width"), "w", (6, 250), _("Across the lift. It must fit between the clevis's cheeks."))
    thickness = size(_("Thickness"), "t", (6, 250), _("As seen from the side."))
    length_factor = Number(
        _("Length factor"), "K", RATIO, (0.5, 2.5), help=_("For buckling across the thickness; 1 for pinned ends.")
    )
    sway_length_factor = Number(
        _("Sway length factor"),
        "K_s",
        RATIO,
        (0.5, 2.5),
        help=_("For buckling sideways, where nothing holds the platform."),
    )
    restraint_factor = Number(
        _("Restraint factor"),
        "kappa",
        RATIO,
        (0.5, 1.5),
        help=_("The share of the side beams' clamped-end moments that goes down the links."),
    )
    column_curve = Choice(
        _("Column curve"),
        {curve: method.name for curve, method in CURVES.items()},
        help=_("For the links and the safety bar. The EN 1993 option takes curve c."),
    )


class Pin(Group):
    diameter = size(_("Diameter"), "d", (16, 60), _("A solid pin of the bolt grade."), "round_bars.diameter")


class CylinderPin(Pin):
    stand_off = Number(
        _("Stand-off"), "c_p", LENGTH, (0, 150), least=0, help=_("The top pin's centre ahead of the cross beam's face.")
    )


class Clevis(Group):
    thickness = size(_("Cheek thickness"), "t_k", (5, 250), _("Of each of the two cheeks."), "plates.thickness")
    length = size(_("Cheek length"), "l", (5, 250), _("Along the lift. The cheek's end is round."))
    pin_height = size(_("Pin height"), "h_p", (20, 120), _("From the pin's centre to the welded face."))
    side_gap = Number(
        _("Side gap"), "c", LENGTH, (0, 5), least=0, help=_("Between boss and cheek, on each side, in every fork.")
    )
    weld_leg = size(_("Weld leg"), "w_k", (3, 20), _("Of the fillet round the clevis's base."))


class Lug(Group):
    thickness = size(
        _("Thickness"), "t_g", (5, 300), _("Of each of the two lugs at a cylinder's end."), "plates.thickness"
    )
    length = size(_("Length"), "l_g", (5, 300), _("Along the lift. The lug's end is round."))
    pin_height = Number(
        _("Least pin height"),
        "h_g0",
        LENGTH,
        (40, 200),
        help=_("Above the floor plate. The lugs are made taller if the pin drop needs it."),
    )
    weld_leg = size(
        _("Weld leg"), "w_g", (3, 20), _("Of the fillet round each lug, on the floor plate and on the cross beam.")
    )


class SafetyBar(Group):
    length = size(_("Length"), "L_b", (400, 2000), _("From its pin to its stop. It places the stop's foot."))
    length_factor = Number(_("Length factor"), "K_b", RATIO, (0.8, 2.1), help=_("For buckling; 1 for pinned ends."))
    bar = _flat_bar("width", "thickness")
    width = size(_("Width"), "b_b", (6, 150), _("Of its section, across the lift."))
    thickness = size(_("Thickness"), "t_b", (6, 150), _("Of its section, as seen from the side."))
