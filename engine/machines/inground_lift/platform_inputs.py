"""Inputs for the runways, the crosshead and the joints between them."""

from engine.calculation.inputs import Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import LENGTH, MASS_PER_LENGTH, RATIO, SECOND_MOMENT, SECTION_MODULUS
from engine.elements.declaring import factor
from engine.machines.inground_lift import input_kinds as kind
from engine.machines.inground_lift.input_kinds import length, plate, share, size


class Runway(Group):
    section = Part(
        _("Runway section"),
        "beams",
        {
            "depth": "depth",
            "flange_width": "width",
            "flange_thickness": "flange_thickness",
            "web_thickness": "web_thickness",
            "second_moment": "second_moment",
            "section_modulus": "section_modulus",
            "mass_per_length": "mass",
            "price": "price",
        },
        sizeable=True,
        help=_("A rolled I-beam, the same for both runways."),
    )
    depth = size(_("Depth"), "d_R", (5, 18), _("Over both flanges. The crosshead must fit between them."))
    flange_width = size(_("Flange width"), "b_R", (3, 14), _("The axles rest on the top flange."))
    flange_thickness = size(_("Flange thickness"), "t_R", (0.2, 1.5), _("The mean thickness of one flange."))
    web_thickness = size(_("Web thickness"), "t_w", (0.15, 1), _("The end plate is bolted to the web."))
    second_moment = Number(
        _("Second moment of area"),
        "I_R",
        SECOND_MOMENT,
        (15, 1500),
        unit="in⁴",
        sizeable=True,
        help=_("About the strong axis."),
    )
    section_modulus = Number(
        _("Section modulus"),
        "W_R",
        SECTION_MODULUS,
        (5, 200),
        unit="in³",
        sizeable=True,
        help=_("Elastic, about the strong axis."),
    )
    mass_per_length = Number(
        _("Mass per length"), "mu_R", MASS_PER_LENGTH, (8, 130), unit="lb/ft", sizeable=True, help=_("Of one runway.")
    )
    price = kind.price_per_length("c_R")
    length = Number(
        _("Runway length"),
        "L_r",
        LENGTH,
        (100, 260),
        unit="in",
        essential=True,
        help=_("The ram is at its middle, and both axles must stand on it."),
    )
    spacing = kind.length(_("Runway spacing"), "g_r", (24, 64), _("From web to web."))
    length_factor = Number(
        _("Length factor"),
        "K_r",
        RATIO,
        (1, 3),
        help=_("The overhang's effective length over its own, for lateral buckling."),
    )


class RunwayBolts(Group):
    size = kind.thread(_("Bolt"), _("Eight join each runway to its end plate."))
    diameter = kind.thread_diameter(_("Diameter"), "d_b")
    pitch = kind.thread_pitch("P_b")
    price = kind.price_each("C_b1")
    outer_offset = kind.size(_("Outer offset"), "x_o", (8, 24), _("From the ram's axis to the four outer bolts."))
    inner_offset = kind.size(_("Inner offset"), "x_i", (4, 21), _("From the ram's axis to the four inner bolts."))
    row_offset = kind.size(_("Row offset"), "z_b", (1, 4), _("From the runway's axis up or down to a row of bolts."))
    edge_distance = length(_("Edge distance"), "e_b", (0.75, 3), _("From the outer bolts to the end plate's end."))
    preload = kind.preload("F_pb", _("Of each bolt. Its friction carries the runway."))
    friction = Number(
        _("Friction coefficient"), "mu_b", RATIO, (0.15, 0.5), help=_("Between the end plate and the runway's web.")
    )
    slip_factor = factor(_("Slip factor"), "n_b", (1, 2), _("The safety factor against slip of the worst bolt."))


class EndPlate(Group):
    thickness = plate(_("Thickness"), "t_e", (0.4, 2), _("The plate closes the box and overhangs it to the bolts."))
    weld_leg = kind.weld_leg("w_e", (0.2, 0.6), _("Round the box. The plate is two legs lower than the box."))
    weld_fraction = share(_("Share welded"), "k_e", (0.3, 1), _("Of the box's outline; 1 for a continuous weld."))


class Crosshead(Group):
    width = size(_("Width"), "a", (14, 40), _("Of the box, along the runways."))
    depth = size(_("Depth"), "b", (4, 12), _("Of the box. It must fit between the runway's flanges."))
    wall_thickness = plate(_("Wall thickness"), "t", (0.25, 1), _("Of the box's four walls and of its sleeve."))
    seat_thickness = plate(
        _("Seat thickness"), "t_s", (0.4, 2.5), _("Of the top wall inside the sleeve, where the studs hold it.")
    )
