"""Inputs for the slab, the footing, the soil and the anchors."""

from engine.calculation.inputs import Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import DENSITY, RATIO, STRESS
from engine.machines.inground_lift import input_kinds as kind
from engine.machines.inground_lift.input_kinds import length, size
from engine.machines.inground_lift.quantities import SOIL_PRESSURE


class Slab(Group):
    thickness = length(
        _("Slab thickness"),
        "t_l",
        (0, 16),
        _("Of the floor, cast against the barrel to prop it. With 0, the footing takes the whole moment."),
        least=0,
    )


class Footing(Group):
    side = size(_("Side"), "B_f", (16, 120), _("The footing is a square block of plain concrete."))
    height = size(_("Height"), "h_f", (6, 48), _("From the soil up to the cylinder's base plate."))


class Concrete(Group):
    density = Number(_("Concrete density"), "rho_c", DENSITY, (2000, 2500), help=_("Gives the footing's weight."))
    allowable_tension = Number(
        _("Allowed tension"), "f_t", STRESS, (2, 10), unit="kgf/cm²", help=_("In bending, with no reinforcement.")
    )
    allowable_bearing = Number(
        _("Allowed bearing pressure"),
        "f_b",
        STRESS,
        (30, 120),
        unit="kgf/cm²",
        help=_("Where the barrel presses on the slab."),
    )


class Soil(Group):
    kind = Part(
        _("Soil"),
        "soils",
        {"allowable_pressure": "allowable_pressure"},
        help=_("A preset from an old and generous table. Take the figure from a survey of the site."),
    )
    allowable_pressure = Number(
        _("Allowed soil pressure"), "q_a", SOIL_PRESSURE, (0.5, 100), unit="kgf/cm²", help=_("Under the footing.")
    )
    allowable_side_pressure = Number(
        _("Allowed side pressure"),
        "q_s",
        SOIL_PRESSURE,
        (0, 2),
        unit="kgf/cm²",
        least=0,
        help=_("On the footing's side, where it helps against sliding."),
    )
    friction = Number(
        _("Friction coefficient"), "mu_s", RATIO, (0.2, 0.7), help=_("Between the footing and the soil under it.")
    )


class Anchors(Group):
    size = kind.thread(_("Anchor"), _("Four hold the base plate to the footing."))
    diameter = kind.thread_diameter(_("Diameter"), "d_a")
    pitch = kind.thread_pitch("P_a")
    price = kind.price_each("C_a1")
    edge_distance = length(_("Edge distance"), "e_a", (1, 4), _("From an anchor's centre to the plate's edge."))
    allowable_tension = Number(
        _("Allowed tension"), "sigma_A", STRESS, (8, 45), unit="ksi", help=_("On an anchor's stress area.")
    )
    allowable_shear = Number(
        _("Allowed shear"), "tau_A", STRESS, (5, 25), unit="ksi", help=_("On an anchor's stress area.")
    )
