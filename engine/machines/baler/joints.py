"""The lid's joints: rod eye, saddles, hinge, trunnions and brackets."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.calculation.functions import maximum, pi, sqrt
from engine.calculation.sweep import largest
from engine.calculation.text import _
from engine.calculation.units import AREA, FORCE, LENGTH, MOMENT, SECOND_MOMENT, STRESS
from engine.calculation.values import Value, as_value
from engine.calculation.worksheet import Worksheet
from engine.elements.pins import CLEVIS_PIN, Boss, bushed_boss, overhung_pin, pin_bending_moment
from engine.elements.sections import Piece, built_up, circle_area, ring_area, ring_inertia, ring_modulus
from engine.machines.baler.closures import check_strength
from engine.machines.baler.inputs import BalerInputs
from engine.machines.baler.lid import Lid
from engine.machines.baler.panels import Allowed, check_weld


@dataclass(frozen=True)
class Joints:
    half_force: Value
    """On each cheek, saddle, trunnion and bracket."""
    hinge_force: Value
    eye_radius: Value
    """The least outer radius of the boss, like the next two."""
    cheek_radius: Value
    hinge_radius: Value


@dataclass(frozen=True)
class _Outline:
    """A symmetric section, and the distance of its outer fibre."""

    pieces: Sequence[Piece]
    fibre: Value


def lid_joints(sheet: Worksheet, inputs: BalerInputs, lid: Lid, uplift: Value, allowed: Allowed) -> Joints:
    eye, hinge, limits = inputs.eye, inputs.hinge, inputs.allowable
    sheet = sheet.section("eye", _("Rod eye"))
    _eye_pin(sheet.named("eye.pin"), inputs, lid.design_force)
    boss = Boss(eye.pin_diameter, eye.bush_thickness, eye.width)
    eye_radius = bushed_boss(sheet, boss, lid.design_force, limits.bush, limits.eye)

    sheet = sheet.section("cheek", _("Cheeks"))
    half = sheet.step("force", _("Force on each cheek, saddle, trunnion and bracket"), "C", FORCE, lid.design_force / 2)
    boss = Boss(eye.pin_diameter, eye.bush_thickness, eye.cheek_width)
    cheek_radius = bushed_boss(sheet, boss, half, limits.bush, limits.bush)
    _saddle(sheet.section("saddle", _("Saddles")), inputs, half, allowed)

    sheet = sheet.section("hinge", _("Hinge"))
    force = maximum(largest(lid.jammed_hinge_force), uplift * inputs.bale.width / inputs.chamber.length)
    force = sheet.step("force", _("Force on the hinge"), "R_h", FORCE, force)
    each = sheet.step("bush_force", _("Force on each of its two bushes"), "R", FORCE, force / 2)
    overhung_pin(sheet.named("hinge.pin"), each, hinge.arm, hinge.pin_diameter, limits.pin)
    boss = Boss(hinge.pin_diameter, eye.bush_thickness, hinge.width)
    hinge_radius = bushed_boss(sheet, boss, each, limits.bush, limits.bush)

    _trunnion(sheet.section("trunnion", _("Trunnions")), inputs, half, allowed)
    _bracket(sheet.section("bracket", _("Brackets")), inputs, half, allowed)
    return Joints(half, force, eye_radius, cheek_radius, hinge_radius)


def _eye_pin(sheet: Worksheet, inputs: BalerInputs, force: Value) -> None:
    eye, limit, parts = inputs.eye, inputs.allowable.pin, (sheet.prefix,)
    moment = pin_bending_moment(force, eye.width, eye.gap, eye.cheek_width)
    moment = sheet.step("moment", _("Bending moment"), "M", MOMENT, moment)
    needed = (32 * moment / (pi * limit)) ** (as_value(1) / 3)
    sheet.step("diameter_needed", _("Least diameter of the pin"), "d_min", LENGTH, needed)
    bending = sheet.step("stress", _("Bending stress"), "sigma_b", STRESS, moment / ring_modulus(eye.pin_diameter))
    sheet.check("bending", _("pin bending"), demand=bending, capacity=limit, method=CLEVIS_PIN, parts=parts)
    shear = sheet.step("shear_stress", _("Shear stress"), "tau", STRESS, force / (2 * circle_area(eye.pin_diameter)))
    sheet.check("shear", _("pin shear"), demand=sqrt(3) * shear, capacity=limit, method=CLEVIS_PIN, parts=parts)


def _trunnion(sheet: Worksheet, inputs: BalerInputs, force: Value, allowed: Allowed) -> None:
    trunnion, throat = inputs.trunnion, inputs.weld.throat
    overhung_pin(sheet.named("trunnion.pin"), force, trunnion.arm, trunnion.diameter, inputs.allowable.pin)
    sheet, hub, gusset = sheet.named("trunnion.weld"), trunnion.hub_diameter, trunnion.gusset_length
    sheet.note(_("Welds"))
    gussets = Piece(4 * throat, gusset, (hub + gusset) / 2)
    area = sheet.step("area", _("Area of the section"), "A", AREA, ring_area(hub + 2 * throat, hub) + gussets.area)
    inertia = ring_inertia(hub + 2 * throat, hub) + gussets.inertia()
    inertia = sheet.step("inertia", _("Second moment of area"), "I", SECOND_MOMENT, inertia)
    check_weld(sheet, _("weld"), force * trunnion.arm * (hub / 2 + gusset) / inertia, force / area, allowed.fillet)


def _saddle(sheet: Worksheet, inputs: BalerInputs, force: Value, allowed: Allowed) -> None:
    saddle, a = inputs.saddle, inputs.weld.throat
    length, width, t = saddle.length, saddle.width, saddle.thickness
    box = _Outline((Piece(2 * t, length), Piece(2 * width, t, (length + t) / 2)), length / 2 + t)
    throats = (
        Piece(4 * a, length),
        Piece(2 * width, a, length / 2 + t + a / 2),
        Piece(2 * (width - 2 * t - 2 * a), a, (length - a) / 2),
    )
    _stand(sheet, force, saddle.height, box, _Outline(throats, length / 2 + t + a), allowed)


def _bracket(sheet: Worksheet, inputs: BalerInputs, force: Value, allowed: Allowed) -> None:
    bracket, a = inputs.bracket, inputs.weld.throat
    length, rib, t = bracket.length, bracket.rib_width, bracket.thickness
    web = _Outline((Piece(t, length), Piece(rib, t), Piece(2 * rib, t, (length - t) / 2)), length / 2)
    throats = _Outline((Piece(2 * a, length), Piece(4 * rib, a, length / 2 - t)), length / 2 + a)
    _stand(sheet, force, bracket.height, web, throats, allowed)


def _stand(sheet: Worksheet, force: Value, height: Value, steel: _Outline, weld: _Outline, allowed: Allowed) -> None:
    """A short cantilever, pushed sideways at its top and welded at its foot."""
    moment = sheet.step("moment", _("Bending moment"), "M", MOMENT, force * height)
    section = built_up(sheet, steel.pieces, symmetric=True)
    check_strength(sheet, section.bending_stress(moment, steel.fibre), force / section.area, allowed.plate)
    sheet = sheet.named(f"{sheet.prefix}.weld")
    sheet.note(_("Welds"))
    section = built_up(sheet, weld.pieces, symmetric=True)
    check_weld(sheet, _("weld"), section.bending_stress(moment, weld.fibre), force / section.area, allowed.fillet)
