"""Inputs for the feet, their anchors and the slab."""

from dataclasses import replace

from engine.calculation.inputs import Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import COUNT, LENGTH, RATIO, STRESS


class Foot(Group):
    rows = Number(
        _("Rows of anchors"), "r", COUNT, (1, 8), most=100, sizeable=True, help=_("Along the lift. Each row is a pair.")
    )
    spacing = Number(
        _("Anchor spacing"),
        "s_a",
        LENGTH,
        (60, 500),
        sizeable=True,
        help=_("The pitch both ways. Anchors closer than three embedments share their concrete."),
    )
    plate_thickness = Number(
        _("Plate thickness"),
        "t_f",
        LENGTH,
        (6, 60),
        sizeable=True,
        stock="plates.thickness",
        help=_("Of the foot's plate."),
    )


def marked_foot(mark: str) -> type[Foot]:
    """The same inputs with a mark on each symbol, since some formulas hold those of several feet."""
    symbols = {"rows": f"r_{mark}", "spacing": f"s_a{mark}", "plate_thickness": f"t_f{mark}"}
    return type("Foot", (Foot,), {name: replace(vars(Foot)[name], symbol=new) for name, new in symbols.items()})


class Anchor(Group):
    size = Part(
        _("Anchor"),
        "anchors",
        {
            "diameter": "diameter",
            "embedment": "embedment",
            "yield_strength": "yield_strength",
            "cost.anchor_price": "price",
        },
        sizeable=True,
        help=_("One size serves all six feet."),
    )
    diameter = Number(
        _("Diameter"), "d_a", LENGTH, (10, 30), sizeable=True, help=_("Nominal. Three quarters of its area count.")
    )
    embedment = Number(
        _("Embedment"), "h_e", LENGTH, (40, 250), sizeable=True, help=_("The effective depth in the concrete.")
    )
    plate_margin = Number(
        _("Plate margin"), "e_a", LENGTH, (20, 150), help=_("From an anchor's centre to the plate's edge.")
    )
    yield_strength = Number(
        _("Yield strength"), "S_ya", STRESS, (240, 940), help=_("Of the anchor's steel, from its maker.")
    )
    cone_factor = Number(
        _("Cone factor"),
        "k_c",
        RATIO,
        (7, 10),
        help=_("In newtons and millimetres: about 7 for drilled anchors, up to 10 for cast-in ones."),
    )
    pryout_factor = Number(
        _("Pry-out factor"),
        "k_p",
        RATIO,
        (1, 2),
        help=_("The concrete's strength in shear over that in tension. Use 1 for an embedment below 65 mm."),
    )


class Floor(Group):
    concrete_strength = Number(
        _("Concrete strength"),
        "f_c",
        STRESS,
        (17, 50),
        essential=True,
        help=_("The slab's compressive strength, on cylinders."),
    )
    thickness = Number(_("Slab thickness"), "h_s", LENGTH, (80, 400), essential=True, help=_("Under the feet."))
    thickness_factor = Number(
        _("Slab thickness factor"),
        "k_h",
        RATIO,
        (1.5, 2),
        least=1,
        help=_("The least slab thickness over the anchors' embedment."),
    )
    recess_depth = Number(
        _("Recess depth"),
        "h_r",
        LENGTH,
        (0, 400),
        least=0,
        sizeable=True,
        help=_("From the shop floor down to the top of the foot plates."),
    )
