"""Inputs for the box: its panels, frame, slides and locks."""

from engine.calculation.inputs import Group, Number
from engine.calculation.text import _
from engine.calculation.units import LENGTH, RATIO, TIME


class Panel(Group):
    plate_thickness = Number(
        _("Plate thickness"),
        "t",
        LENGTH,
        (8, 100),
        sizeable=True,
        stock="plates.thickness",
        help=_("Without any wear liner. The walls' plate also makes the floor, the lid and the rams' faces."),
    )
    rib_pitch = Number(_("Rib pitch"), "s", LENGTH, (40, 480), help=_("Between the ribs that carry the load."))
    cross_pitch = Number(
        _("Cross-rib pitch"), "s'", LENGTH, (40, 600), help=_("Cross ribs only bound the plate's fields.")
    )
    rib_depth = Number(
        _("Rib depth"), "d", LENGTH, (40, 450), sizeable=True, help=_("From the plate to the rib's free edge.")
    )
    rib_thickness = Number(
        _("Rib thickness"),
        "t_w",
        LENGTH,
        (8, 60),
        sizeable=True,
        stock="plates.thickness",
        help=_("Of ribs and cross ribs."),
    )
    weld_throat = Number(
        _("Weld throat"),
        "a",
        LENGTH,
        (4, 30),
        sizeable=True,
        help=_("On each side of a rib: groove welds on walls and lid, fillets on the door."),
    )


class Door(Panel):
    overlap = Number(
        _("Overlap"), "o", LENGTH, (6, 60), help=_("From the edge of the opening to where the slide holds the door.")
    )


class Frame(Group):
    rail_depth = Number(
        _("Rail depth"),
        "d_f",
        LENGTH,
        (120, 1080),
        sizeable=True,
        help=_("Horizontal. The four rails are flat bars, just above the bale."),
    )
    rail_thickness = Number(
        _("Rail thickness"), "t_f", LENGTH, (25, 240), sizeable=True, stock="plates.thickness", help=_("Vertical.")
    )


class Slide(Group):
    length = Number(
        _("Length"),
        "l_s",
        LENGTH,
        (250, 1500),
        sizeable=True,
        help=_("Of each of the two lip plates that hold the door."),
    )
    thickness = Number(_("Lip thickness"), "t_s", LENGTH, (8, 75), help=_("Of the lip plate."))
    rib_depth = Number(
        _("Rib depth"), "d_s", LENGTH, (25, 240), sizeable=True, help=_("Of the three ribs behind the lip.")
    )
    rib_thickness = Number(_("Rib thickness"), "t_r", LENGTH, (6, 60), help=_("Of each of the three ribs."))
    lip_arm = Number(_("Lip arm"), "e_s", LENGTH, (6, 60), help=_("From the door's load to the root of the lip."))
    base_depth = Number(_("Base depth"), "D", LENGTH, (54, 500), help=_("The depth of the welded footprint."))
    friction = Number(_("Friction"), "mu_s", RATIO, (0.06, 0.6), help=_("Of the door in its slides."))


class Lock(Group):
    width = Number(
        _("Width"), "b_l", LENGTH, (60, 420), sizeable=True, help=_("Of each of the two bars that bolt the lid down.")
    )
    thickness = Number(
        _("Thickness"), "t_l", LENGTH, (15, 120), sizeable=True, stock="plates.thickness", help=_("Vertical.")
    )
    overhang = Number(_("Overhang"), "o_l", LENGTH, (13, 120), help=_("How far a bar reaches over the lid."))
    spacing = Number(
        _("Spacing"),
        "s_l",
        LENGTH,
        (200, 1800),
        help=_("Between the bars' centres, which lie either side of the chamber's middle."),
    )
    stroke_time = Number(
        _("Stroke time"),
        "t_k",
        TIME,
        (0.3, 3),
        help=_("Set by a flow control. The rest of the pump's flow passes the relief valve."),
    )
