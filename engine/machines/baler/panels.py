"""The ribbed panels: walls, door, lid and floor."""

from dataclasses import dataclass

from engine.calculation.functions import maximum, minimum, resultant, sqrt, when
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import FORCE, FORCE_PER_LENGTH, LENGTH, MOMENT, STRESS
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.plates import RECTANGULAR_PLATE, supported_rectangle
from engine.elements.sections import Piece, built_up, tee
from engine.machines.baler.box_inputs import Panel
from engine.machines.baler.inputs import BalerInputs
from engine.machines.baler.rams import RamLoads

RIB = Method(
    _("Rib with its strip of plate"),
    _(
        "An elastic tee, one pitch wide, on two simple supports. Its welds also take the moment of a built-in end. "
        "Cross ribs only bound the plate's fields. Bending and shear are checked each by itself."
    ),
)
PULSATING_WELD = Method(
    _("Weld under pulsating load"),
    _(
        "The throat is laid flat as a section. Its normal and shear stresses add as vectors, against the plate's "
        "allowed stress times one factor for the weld's quality, form and size."
    ),
)


@dataclass(frozen=True)
class Allowed:
    plate: Value
    fillet: Value
    groove: Value


@dataclass(frozen=True)
class RibLoads:
    shear: Value
    moment: Value
    end_moment: Value = ZERO


def allowed_stresses(sheet: Worksheet, inputs: BalerInputs) -> Allowed:
    sheet = sheet.section("steel", _("Allowed stresses"))
    steel, weld = inputs.steel, inputs.weld
    plate = steel.pulsating_ratio * steel.yield_strength / steel.safety_factor
    plate = sheet.step("allowed_stress", _("Plate, pulsating load"), "S", STRESS, plate)
    return Allowed(
        plate,
        sheet.step("weld.fillet_limit", _("Fillet welds"), "S_f", STRESS, weld.fillet_factor * plate),
        sheet.step("weld.groove_limit", _("Groove welds"), "S_g", STRESS, weld.groove_factor * plate),
    )


def check_weld(sheet: Worksheet, label: str, normal: Value, shear: Value, limit: Value) -> None:
    """The check takes the sheet's prefix as its id."""
    if normal is not ZERO:
        normal = sheet.step("normal_stress", _("Normal stress in the weld"), "sigma_w", STRESS, normal)
    shear = sheet.step("shear_stress", _("Shear stress in the weld"), "tau_w", STRESS, shear)
    stress = sheet.step("stress", _("Stress on the throat"), "sigma_r", STRESS, resultant(normal, shear))
    sheet.check("", label, demand=stress, capacity=limit, method=PULSATING_WELD)


def walls(sheet: Worksheet, inputs: BalerInputs, rams: RamLoads, allowed: Allowed) -> Value:
    """A rib spans from the floor to the frame. Returns its line load."""
    sheet = sheet.section("wall", _("Walls"))
    wall, height = inputs.wall, inputs.bale.height
    load = _plate(sheet, inputs, wall, maximum(rams.final_stall, rams.feed_stall), allowed)
    loads = _rib_loads(sheet, load * height / 2, load * height**2 / 8, load * height**2 / 12)
    _rib(sheet, wall, wall.rib_depth, loads, allowed, groove_welded=True)

    sheet = sheet.section("wall.end_weld", _("Wall ribs"))
    pitch, depth, top, throat = wall.rib_pitch, wall.rib_depth, wall.rib_depth + wall.plate_thickness, wall.weld_throat
    throats = (
        Piece(pitch, throat, top - throat / 2),
        Piece(pitch - wall.rib_thickness - 2 * throat, throat, depth - throat / 2),
        Piece(2 * throat, depth - throat, (depth - throat) / 2),
    )
    sheet.note(_("Welds"))
    weld = built_up(sheet, throats)
    check_weld(
        sheet, _("end weld"), weld.bending_stress(loads.end_moment, 0, top), loads.shear / weld.area, allowed.fillet
    )
    return load


def door(sheet: Worksheet, inputs: BalerInputs, rams: RamLoads, allowed: Allowed) -> None:
    """A rib spans from slide to slide."""
    sheet = sheet.section("door", _("Door panel"))
    panel, height = inputs.door, inputs.bale.height
    load = _plate(sheet, inputs, panel, rams.on_door, allowed)
    loads = _rib_loads(
        sheet, load * height / 2, load * height * (height + 4 * panel.overlap) / 8, load * height**2 / 12
    )
    _rib(sheet, panel, panel.rib_depth, loads, allowed, groove_welded=False)


def lid_and_floor(sheet: Worksheet, inputs: BalerInputs, wall_load: Value, closing: Value, allowed: Allowed) -> None:
    """A rib spans from the hinge to the locks. `closing` is the stalled lid cylinder's moment."""
    sheet = sheet.section("lid", _("Lid and floor"))
    sheet.note(_("The floor takes the lid's load over the same span. Build it as the lid is built."))
    wall, chamber, width = inputs.wall, inputs.chamber, inputs.bale.width
    load = sheet.step("line_load", _("Load on a rib"), "q_l", FORCE_PER_LENGTH, inputs.scrap.lateral_ratio * wall_load)
    shear = sheet.step("shear", _("Shear force"), "V", FORCE, load * width * (1 - width / (2 * chamber.length)))
    moment = maximum(shear**2 / (2 * load), inputs.lid.load_factor * closing * wall.rib_pitch / chamber.width)
    loads = RibLoads(shear, sheet.step("moment", _("Bending moment"), "M", MOMENT, moment))
    _rib(sheet, wall, inputs.lid.rib_depth, loads, allowed, groove_welded=True)


def _plate(sheet: Worksheet, inputs: BalerInputs, panel: Panel, pressure: Value, allowed: Allowed) -> Value:
    field = supported_rectangle(pressure, panel.rib_pitch, panel.cross_pitch)
    stress = sheet.step("plate_stress", _("Stress in the plate"), "sigma_p", STRESS, field / panel.plate_thickness**2)
    needed = panel.plate_thickness * sqrt(stress / allowed.plate)
    sheet.step("thickness_needed", _("Least thickness of the plate"), "t_min", LENGTH, needed)
    sheet.check("plate", _("plate"), demand=stress, capacity=allowed.plate, method=RECTANGULAR_PLATE)
    load = inputs.steel.rib_load_factor * pressure * panel.rib_pitch
    return sheet.step("line_load", _("Load on a rib"), "q", FORCE_PER_LENGTH, load)


def _rib_loads(sheet: Worksheet, shear: Value, moment: Value, end_moment: Value) -> RibLoads:
    return RibLoads(
        sheet.step("shear", _("Shear force"), "V", FORCE, shear),
        sheet.step("moment", _("Bending moment"), "M", MOMENT, moment),
        sheet.step("end_moment", _("Moment at a built-in end"), "M_e", MOMENT, end_moment),
    )


def _rib(
    sheet: Worksheet, panel: Panel, depth: Value, loads: RibLoads, allowed: Allowed, *, groove_welded: bool
) -> None:
    rib = sheet.named(f"{sheet.prefix}.rib")
    flange, web = tee(panel.rib_pitch, panel.plate_thickness, panel.rib_thickness, depth)
    section, parts = built_up(rib, (flange, web)), (rib.prefix,)
    stress = section.bending_stress(loads.moment, 0, depth + panel.plate_thickness)
    stress = rib.step("stress", _("Bending stress"), "sigma_b", STRESS, stress)
    rib.check("bending", _("rib bending"), demand=stress, capacity=allowed.plate, method=RIB, parts=parts)
    centroid = section.centroid
    shear = when(centroid <= depth, centroid**2 / 2, depth * (centroid - depth / 2)) * loads.shear / section.inertia
    shear = rib.step("shear", _("Largest shear stress in the web"), "tau", STRESS, shear)
    rib.check("shear", _("rib shear"), demand=sqrt(3) * shear, capacity=allowed.plate, method=RIB, parts=parts)

    throat = minimum(2 * panel.weld_throat, panel.rib_thickness) if groove_welded else 2 * panel.weld_throat
    check_weld(
        sheet.named(f"{sheet.prefix}.neck_weld"),
        _("neck weld"),
        section.bending_stress(loads.end_moment, depth),
        loads.shear * flange.first_moment(centroid) / (throat * section.inertia),
        allowed.groove if groove_welded else allowed.fillet,
    )
