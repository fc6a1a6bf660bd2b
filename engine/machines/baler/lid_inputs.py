"""Inputs for the lid and its joints."""

from engine.calculation.inputs import Group, Number
from engine.calculation.text import _
from engine.calculation.units import ANGLE, LENGTH, RATIO
from engine.machines.baler.cylinder_inputs import Bolted


class Lid(Group):
    rib_depth = Number(
        _("Rib depth"),
        "d_l",
        LENGTH,
        (50, 450),
        sizeable=True,
        help=_("Of the lid and the floor. Their plate, pitches and welds are the walls'."),
    )
    edge_thickness = Number(
        _("Edge beam thickness"),
        "t_e",
        LENGTH,
        (25, 240),
        sizeable=True,
        stock="plates.thickness",
        help=_("The bar along the lid's free edge, under the locks."),
    )
    eye_distance = Number(
        _("Eye distance"), "x_e", LENGTH, (200, 1800), help=_("From the hinge forwards to the rod eye, lid closed.")
    )
    trunnion_distance = Number(
        _("Trunnion distance"), "x_t", LENGTH, (300, 2700), help=_("From the hinge backwards to the cylinder's pivots.")
    )
    load_factor = Number(
        _("Load factor"),
        "f",
        RATIO,
        (1, 1.5),
        least=1,
        help=_("Multiplies the cylinder's push for the design of the linkage."),
    )
    jam_position = Number(
        _("Jam position"),
        "j",
        RATIO,
        (0.2, 1),
        most=1,
        help=_("Where a jammed piece stops the lid, as a share of its length from the hinge."),
    )
    minimum_angle = Number(_("Least opening angle"), "theta_min", ANGLE, (45, 90), help=_("What loading needs."))


class Eye(Group):
    pin_diameter = Number(
        _("Pin diameter"),
        "d",
        LENGTH,
        (30, 270),
        sizeable=True,
        stock="round_bars.diameter",
        help=_("The pin that joins the lid cylinder's rod to the saddles."),
    )
    width = Number(_("Eye width"), "B", LENGTH, (50, 450), help=_("Along the pin."))
    cheek_width = Number(
        _("Cheek width"), "B_1", LENGTH, (26, 240), sizeable=True, help=_("Of each of the two cheeks.")
    )
    gap = Number(_("Gap"), "c", LENGTH, (0, 20), least=0, help=_("Between the eye and each cheek."))
    bush_thickness = Number(
        _("Bush thickness"), "t_b", LENGTH, (3, 30), least=0, help=_("In the eye, the cheeks and the hinge.")
    )


class Saddle(Group):
    height = Number(_("Height"), "z_e", LENGTH, (130, 1200), help=_("From the lid's top to the rod eye's pin."))
    length = Number(
        _("Length"),
        "l",
        LENGTH,
        (160, 1500),
        sizeable=True,
        help=_("Inside each of the two boxes that carry the cheeks, along the lid."),
    )
    width = Number(_("Width"), "b", LENGTH, (80, 720), help=_("Of each box, across the lid."))
    thickness = Number(_("Thickness"), "t", LENGTH, (6, 60), help=_("Of the boxes' plates."))


class Hinge(Group):
    pin_diameter = Number(
        _("Pin diameter"),
        "d",
        LENGTH,
        (30, 300),
        sizeable=True,
        stock="round_bars.diameter",
        help=_("Of each of the two hinge pins."),
    )
    width = Number(_("Bush width"), "B", LENGTH, (40, 300), sizeable=True, help=_("Of each of the two bushes."))
    arm = Number(_("Arm"), "e_h", LENGTH, (33, 300), help=_("Along the pin, from the lid's arm to the support."))


class Pivot(Group):
    diameter = Number(
        _("Diameter"),
        "d",
        LENGTH,
        (30, 300),
        sizeable=True,
        stock="round_bars.diameter",
        help=_("Of each of the two pivots on the lid cylinder's barrel."),
    )
    arm = Number(_("Arm"), "e_t", LENGTH, (33, 300), help=_("From the barrel to the middle of the bearing."))
    hub_diameter = Number(_("Hub diameter"), "D", LENGTH, (53, 480), help=_("Where the pivot is welded to the barrel."))
    gusset_length = Number(
        _("Gusset length"),
        "l_g",
        LENGTH,
        (50, 450),
        sizeable=True,
        help=_("Of each of the two gussets that run from the hub along the barrel."),
    )


class Trunnion(Bolted, Pivot):
    """Its bolts close each split bearing."""


class Bracket(Group):
    height = Number(_("Height"), "z_t", LENGTH, (100, 900), help=_("From the hinge's level to the trunnions."))
    length = Number(
        _("Length"),
        "l",
        LENGTH,
        (210, 1950),
        sizeable=True,
        help=_("Of each of the two stands that carry the trunnions, at its foot."),
    )
    rib_width = Number(_("Rib width"), "b", LENGTH, (43, 390), help=_("Of each stand's three ribs."))
    thickness = Number(_("Thickness"), "t", LENGTH, (6, 60), help=_("Of the web and the ribs."))
