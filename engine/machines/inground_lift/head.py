"""The ram's head: the studs, and the flange and seat that they clamp together."""

from dataclasses import dataclass

from engine.calculation.functions import maximum, pi
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import FORCE, LENGTH, MOMENT, RATIO, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.bolts import BOLT_PRELOAD, thread_area
from engine.elements.plates import ROUND_PLATE, thickness_for
from engine.elements.welds import (
    WELD_WITH_LIMIT,
    WeldLoads,
    weld_round_circle,
)
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.loads import Loads, Sizes
from engine.machines.inground_lift.platform import wrench_torque
from engine.machines.inground_lift.ring_plates import clamped_disc_at_rim, hole_term, rim_moment

STUD_RING = Method(
    _("Ring of studs"),
    _(
        "The crosshead tips about the ram's edge, with one stud opposite, and each stud's force grows with its "
        "distance from that edge. The sleeve gets no credit. Both plates take the worst stud's force all round."
    ),
)
HINGED_RING = Method(
    _("Plastic ring with a hinged rim"),
    _("The ram's thin wall may not clamp the flange, so the flange must also hold by its plastic hoop moment alone."),
)


@dataclass(frozen=True)
class StudRing:
    radius: Value
    force: Value
    """In the worst stud."""


def studs(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, loads: Loads) -> StudRing:
    sheet = sheet.section("studs", _("Studs"))
    stud = inputs.studs
    edge = sheet.step("edge_radius", _("Radius of the ram's edge"), "R", LENGTH, sizes.ram_diameter / 2)
    radius = sheet.step("radius", _("Radius of the stud circle"), "r_s", LENGTH, sizes.ram_bore / 2 - stud.inset)
    tipping = maximum(loads.top_moment - loads.on_head * edge, 0)
    if inputs.lock.fitted > 0:
        sheet.note(_("With the lift parked on its legs, no weight holds the joint shut."))
        tipping = loads.top_moment
    tipping = sheet.step("tipping_moment", _("Moment about the ram's edge"), "M_t", MOMENT, tipping)
    force = tipping * (edge + radius) / (stud.count * (edge**2 + radius**2 / 2))
    force = sheet.step("force", _("Force in the worst stud"), "F_s", FORCE, force)
    allowed = inputs.bolts.allowable_tension * thread_area(sheet, stud.diameter, stud.pitch)
    allowed = sheet.step("allowable_force", _("Force allowed in a stud"), "F_a", FORCE, allowed)
    sheet.check("tension", _("tension"), demand=maximum(force, stud.preload), capacity=allowed, method=BOLT_PRELOAD)
    opening = stud.separation_factor * force
    sheet.check("separation", _("joint stays shut"), demand=opening, capacity=stud.preload, method=STUD_RING)
    thread = stud.engagement_ratio * stud.diameter
    sheet.check(
        "engagement", _("thread in the flange"), demand=thread, capacity=inputs.flange.thickness, method=STUD_RING
    )
    wrench_torque(sheet, inputs, stud.preload, stud.diameter)
    return StudRing(radius, force)


def flange_and_seat(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, ring: StudRing, allowed: Value) -> None:
    sheet = sheet.section("flange", _("Ram flange"))
    flange, poisson, bore = inputs.flange, inputs.steel.poisson_ratio, sizes.ram_bore
    load = sheet.step("ring_load", _("Ring load"), "P", FORCE, inputs.studs.count * ring.force)
    circle = sheet.step("load_ratio", _("Stud circle over the ram's bore"), "xi", RATIO, 2 * ring.radius / bore)
    hole = sheet.step("hole_ratio", _("Hole over the ram's bore"), "psi", RATIO, flange.hole_diameter / bore)
    hole = sheet.step("hole_term", _("Term for the hole"), "Gamma", RATIO, hole_term(hole, poisson))
    moment = sheet.step(
        "rim_moment", _("Moment per length of the clamped rim"), "M_f", FORCE, rim_moment(load, circle, hole, poisson)
    )
    sheet.step(
        "required_thickness",
        _("Thickness that just passes in bending"),
        "t_min",
        LENGTH,
        thickness_for(6 * moment, allowed),
    )
    stress = sheet.step("bending_stress", _("Bending stress"), "sigma_b", STRESS, 6 * moment / flange.thickness**2)
    sheet.check("bending", _("bending"), demand=stress, capacity=allowed, method=ROUND_PLATE)
    hinged = 4 * load * inputs.studs.inset / (pi * (bore - flange.hole_diameter) * flange.thickness**2)
    hinged = sheet.step("collapse_stress", _("Stress as a hinged ring"), "sigma_p", STRESS, hinged)
    sheet.check("collapse", _("collapse"), demand=hinged, capacity=allowed, method=HINGED_RING)
    weld = sheet.named("flange.weld")
    throat = weld_round_circle(weld, bore, flange.weld_leg, WeldLoads(normal=load))
    weld.check("", _("weld"), demand=throat, capacity=inputs.weld.allowable_shear, method=WELD_WITH_LIMIT)

    sheet = sheet.section("crosshead.seat", _("Crosshead seat"))
    seat = clamped_disc_at_rim(load, 2 * ring.radius / inputs.ram.outer_diameter) / inputs.crosshead.seat_thickness**2
    seat = sheet.step("stress", _("Stress in the seat at the sleeve"), "sigma_b", STRESS, seat)
    sheet.check("bending", _("bending"), demand=seat, capacity=allowed, method=ROUND_PLATE)
