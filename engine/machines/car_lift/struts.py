"""Buckling of the links and the safety bar."""

from engine.calculation.functions import maximum, minimum
from engine.calculation.text import _
from engine.calculation.units import FORCE, RATIO, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.columns import (
    BEAM_COLUMN,
    ColumnRule,
    Tetmajer,
    allowable_compression,
    compression_with_bending,
    euler_stress,
    flat_slenderness,
)
from engine.elements.sections import rectangle_bending_stress
from engine.machines.car_lift.inputs import CarLiftInputs
from engine.machines.car_lift.loads import LinkLoads


def _column_rule(inputs: CarLiftInputs) -> ColumnRule:
    steel = inputs.material
    line = Tetmajer(steel.tetmajer_intercept, steel.tetmajer_slope, steel.tetmajer_limit)
    return ColumnRule(inputs.link.column_curve, steel.yield_strength, steel.modulus, inputs.safety.bending, line)


def links(sheet: Worksheet, inputs: CarLiftInputs, length: Value, loads: LinkLoads) -> None:
    sheet = sheet.section("link", _("Link"))
    link, rule = inputs.link, _column_rule(inputs)
    sway = flat_slenderness(link.sway_length_factor * length, link.width)
    sway = sheet.step("sway_slenderness", _("Slenderness sideways"), "lambda_s", RATIO, sway)
    slenderness = maximum(flat_slenderness(link.length_factor * length, link.thickness), sway)
    slenderness = sheet.step("slenderness", _("Larger slenderness"), "lambda", RATIO, slenderness)
    allowed = allowable_compression(sheet, slenderness, rule)
    sheet.step("allowable_force", _("Allowed axial force"), "N_a", FORCE, allowed * link.width * link.thickness)
    axial = sheet.step(
        "axial_stress", _("Axial stress"), "sigma_a", STRESS, loads.axial / (link.width * link.thickness)
    )
    bending = rectangle_bending_stress(loads.moment, link.thickness, link.width)
    bending = sheet.step("bending_stress", _("Bending stress"), "sigma_b", STRESS, bending)
    euler = sheet.step(
        "sway_euler_stress", _("Euler stress sideways"), "sigma_es", STRESS, euler_stress(rule.modulus, sway)
    )
    interaction = compression_with_bending(sheet, axial, bending, allowed, euler, rule)
    sheet.check("buckling", _("buckling with bending"), demand=interaction, capacity=1, method=BEAM_COLUMN)


def safety_bar(sheet: Worksheet, inputs: CarLiftInputs, force: Value) -> None:
    sheet = sheet.section("safety_bar", _("Safety bar"))
    bar, rule = inputs.safety_bar, _column_rule(inputs)
    slenderness = flat_slenderness(bar.length_factor * bar.length, minimum(bar.width, bar.thickness))
    slenderness = sheet.step("slenderness", _("Slenderness"), "lambda", RATIO, slenderness)
    allowed = allowable_compression(sheet, slenderness, rule) * bar.width * bar.thickness
    allowed = sheet.step("allowable_force", _("Allowed axial force"), "N_a", FORCE, allowed)
    sheet.check("buckling", _("buckling"), demand=force, capacity=allowed, method=rule.method)
