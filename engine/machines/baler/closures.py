"""What holds the box shut: the door's slides, the locks and the lid's edge beam."""

from dataclasses import dataclass

from engine.calculation.functions import maximum, minimum
from engine.calculation.records import Method
from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.calculation.units import FORCE, FORCE_PER_LENGTH, LENGTH, MOMENT, RATIO, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.geometry import GEOMETRY
from engine.elements.members import ELASTIC_STRESS, equivalent_stress
from engine.elements.sections import built_up, rectangle_bending_stress, tee
from engine.machines.baler.inputs import BalerInputs
from engine.machines.baler.panels import PULSATING_WELD, Allowed
from engine.machines.baler.rams import RamLoads

STALLS = (_("final ram stalled"), _("feed ram stalled"))
SLIDE_RIBS = 3

LOCK_BAR = Method(
    _("Lock bar"),
    _(
        "A cantilever loaded evenly over its overhang. The two locks share the lid's uplift by the lever rule, with "
        "the bale at the door's side. The lid's cylinder is given no share."
    ),
)


@dataclass(frozen=True)
class Uplift:
    stalls: Axis
    by_stall: Value
    largest: Value
    at_locks: Value
    """The share of it that the locks carry; the hinge takes the rest."""


def check_strength(
    sheet: Worksheet, bending: Value, shear: Value, limit: Value, method: Method = ELASTIC_STRESS
) -> None:
    bending = sheet.step("bending_stress", _("Bending stress"), "sigma_b", STRESS, bending)
    shear = sheet.step("shear_stress", _("Shear stress"), "tau", STRESS, shear)
    stress = equivalent_stress(sheet, bending, shear)
    sheet.check("strength", _("strength"), demand=stress, capacity=limit, method=method)


def slides(sheet: Worksheet, inputs: BalerInputs, door_pressure: Value, allowed: Allowed) -> None:
    sheet = sheet.section("slide", _("Door slides"))
    slide, throat = inputs.slide, inputs.weld.throat
    force = sheet.step(
        "force", _("Force on one slide"), "R", FORCE, door_pressure * inputs.bale.height * inputs.bale.width / 2
    )
    section = built_up(sheet, tee(slide.length, slide.thickness, SLIDE_RIBS * slide.rib_thickness, slide.rib_depth))
    bending = section.bending_stress(force * slide.lip_arm, 0, slide.rib_depth + slide.thickness)
    check_strength(sheet, bending, force / section.area, allowed.plate)
    # Two welds run along the slide and two along each rib. The load acts at one edge of them.
    direct = force / (throat * (2 * slide.length + 2 * SLIDE_RIBS * slide.base_depth))
    weld = direct + force / (2 * throat * (slide.length + slide.base_depth))
    weld = sheet.step("weld_stress", _("Stress on the throat"), "sigma_r", STRESS, weld)
    sheet.check("weld", _("weld"), demand=weld, capacity=allowed.groove, method=PULSATING_WELD)


def locks(sheet: Worksheet, inputs: BalerInputs, rams: RamLoads, longest_bale: Value) -> Uplift:
    sheet = sheet.section("lock", _("Locks"))
    lock, chamber, width, ratio = inputs.lock, inputs.chamber, inputs.bale.width, inputs.scrap.lateral_ratio
    first = ratio * rams.final_stall * width * longest_bale
    first = sheet.step("lid.final_uplift", _("Uplift with the final ram stalled"), "U_1", FORCE, first)
    second = ratio * rams.feed_stall * width * chamber.width
    second = sheet.step("lid.feed_uplift", _("Uplift with the feed ram stalled"), "U_2", FORCE, second)
    uplift = sheet.step("lid.uplift", _("Uplift on the lid"), "U", FORCE, maximum(first, second))
    sheet.step(
        "lid.uplift_moment", _("Its moment about the hinge"), "M_U", MOMENT, uplift * (chamber.length - width / 2)
    )
    share = sheet.step("share", _("Share that the locks carry"), "k_l", RATIO, 1 - width / (2 * chamber.length))
    force = share * maximum(first * (0.5 + (chamber.width - longest_bale) / (2 * lock.spacing)), second / 2)
    force = sheet.step("force", _("Force on the more loaded lock"), "F_l", FORCE, force)
    bending = rectangle_bending_stress(force * lock.overhang / 2, lock.width, lock.thickness)
    check_strength(sheet, bending, force / (lock.width * lock.thickness), inputs.allowable.pin, LOCK_BAR)
    bearing = sheet.step(
        "bearing_pressure", _("Pressure on the bar"), "p_B", STRESS, force / (lock.width * lock.overhang)
    )
    sheet.check("bearing", _("bearing"), demand=bearing, capacity=inputs.allowable.bush, method=LOCK_BAR)
    sheet.check("reach", _("reach"), demand=lock.overhang, capacity=inputs.lock_cylinder.stroke, method=GEOMETRY)
    stalls = Axis.of(*STALLS, dimension=2)
    return Uplift(stalls, stalls.pick(first, second), uplift, share)


def edge_beam(sheet: Worksheet, inputs: BalerInputs, uplift: Uplift, longest_bale: Value, allowed: Allowed) -> None:
    """It rests against the two locks. x runs from its end at the door, where the load starts."""
    sheet = sheet.section("lid.edge", _("Lid's edge beam"))
    span, width, thickness = inputs.lock.spacing, inputs.chamber.width, inputs.lid.edge_thickness
    depth = sheet.step("depth", _("Depth"), "d_e", LENGTH, inputs.lid.rib_depth + inputs.wall.plate_thickness)
    overhang = sheet.step("overhang", _("Overhang beyond each lock"), "o_e", LENGTH, (width - span) / 2)
    loaded = sheet.step("loaded_length", _("Loaded length"), "c", LENGTH, uplift.stalls.pick(longest_bale, width))
    load = sheet.step("load", _("Line load"), "q", FORCE_PER_LENGTH, uplift.at_locks * uplift.by_stall / loaded)
    near = load * loaded * (overhang + span - loaded / 2) / span
    near = sheet.step("near_reaction", _("Reaction of the lock nearer the door"), "R_1", FORCE, near)
    far = sheet.step("far_reaction", _("Reaction of the other lock"), "R_2", FORCE, load * loaded - near)
    before = sheet.step("near_load", _("Load outside the nearer lock"), "V_1", FORCE, load * minimum(loaded, overhang))
    beyond = load * maximum(loaded - overhang - span, 0)
    beyond = sheet.step("far_load", _("Load outside the other lock"), "V_2", FORCE, beyond)
    shear = maximum(before, abs(near - before), beyond, abs(far - beyond))
    shear = sheet.step("shear", _("Largest shear force"), "V", FORCE, shear)
    peak = minimum(maximum(near / load, overhang), overhang + span)
    peak = sheet.step("peak_position", _("Place of the peak between the locks"), "x_0", LENGTH, peak)
    covered = minimum(peak, loaded)
    between = near * (peak - overhang) - load * covered * (peak - covered / 2)
    between = sheet.step("peak_moment", _("Bending moment there"), "M_0", MOMENT, between)
    moment = maximum(between, before * (overhang - before / (2 * load)), beyond**2 / (2 * load))
    moment = sheet.step("moment", _("Largest moment, there or at a lock"), "M", MOMENT, moment)
    stress = equivalent_stress(sheet, rectangle_bending_stress(moment, thickness, depth), shear / (thickness * depth))
    sheet.check("beam", _("strength"), demand=stress, capacity=allowed.plate, method=ELASTIC_STRESS)
