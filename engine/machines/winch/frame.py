"""The two upright plates that carry the shaft, and the beams under the engine."""

from engine.calculation.functions import g, maximum, sin, sqrt, when
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import FORCE, RATIO, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.columns import ColumnRule, buckling_stress, flat_slenderness
from engine.elements.members import ELASTIC_STRESS
from engine.elements.sections import rectangle_bending_stress
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.shaft_loads import ShaftLoads
from engine.machines.winch.steel import STEEL_MODULUS, STEEL_SHEAR_MODULUS

TIPPING_HELD, TIPPING_FREE = 6.98, 4.013
"""The coefficients of lateral buckling for a narrow cantilever under an end load, by how its end is held."""

PLATE_BUCKLING = Method(
    _("Buckling of a frame plate"),
    _(
        "The downward load over the Euler or Johnson load about the weak axis, plus the horizontal load over that "
        "which tips the plate sideways. The plate is fixed at its base."
    ),
)


def frame_plates(sheet: Worksheet, inputs: WinchInputs, loads: ShaftLoads, fleet_angle: Value) -> None:
    sheet, frame, safety = sheet.section("frame", _("Frame")), inputs.frame, inputs.safety
    (x, y), thickness, width, height = loads.on_plate, frame.thickness, frame.width, frame.axis_height
    strength, is_held = inputs.material.plate_yield_strength, frame.length_factor <= 1
    if is_held:
        sheet.note(_("A brace must hold the top of each plate sideways. The shaft alone does not."))
    side = sheet.step(
        "side_pull",
        _("Side pull of the rope on a free top"),
        "S",
        FORCE,
        when(is_held, 0, loads.rope_force * sin(fleet_angle)),
    )
    stress = (
        rectangle_bending_stress(abs(x) * height, thickness, width)
        + abs(y) / (thickness * width)
        + rectangle_bending_stress(side * height, width, thickness)
    )
    stress = sheet.step("stress", _("Stress at the plate's base"), "sigma", STRESS, stress)
    sheet.check(
        "yield", _("yield"), demand=stress, capacity=strength / safety.static, method=ELASTIC_STRESS, parts=("plate",)
    )

    slenderness = sheet.step(
        "slenderness", _("Slenderness"), "lambda", RATIO, flat_slenderness(frame.length_factor * height, thickness)
    )
    critical = buckling_stress(
        sheet, slenderness, ColumnRule("euler_johnson", strength, STEEL_MODULUS, safety.buckling)
    )
    column = sheet.step(
        "column_load", _("Load that buckles it as a column"), "P_cr", FORCE, critical * thickness * width
    )
    tipping = (
        when(is_held, TIPPING_HELD, TIPPING_FREE)
        * width
        * thickness**3
        * sqrt(STEEL_MODULUS * STEEL_SHEAR_MODULUS)
        / (6 * height**2)
    )
    tipping = sheet.step("tipping_load", _("Load that tips it sideways"), "P_t", FORCE, tipping)
    factor = sheet.step(
        "buckling_factor",
        _("Safety against buckling"),
        "N_b",
        RATIO,
        1 / (maximum(y, 0) / column + abs(x) / tipping),
        least=True,
    )
    sheet.check(
        "buckling", _("buckling"), demand=safety.buckling, capacity=factor, method=PLATE_BUCKLING, parts=("plate",)
    )


def engine_beams(sheet: Worksheet, inputs: WinchInputs, chain_pull: Value) -> None:
    sheet, frame = sheet.section("frame", _("Engine beam")), inputs.frame
    foot = sheet.step(
        "foot_force",
        _("Force on one of the engine's feet"),
        "F_e",
        FORCE,
        inputs.engine.mass * g / 4 + chain_pull * abs(sin(inputs.chain.angle)) / 2,
    )
    stress = sheet.step(
        "beam_stress", _("Bending stress"), "sigma_b", STRESS, foot * frame.foot_offset / frame.section_modulus
    )
    sheet.check(
        "beam",
        _("bending"),
        demand=stress,
        capacity=inputs.material.plate_yield_strength / inputs.safety.static,
        method=ELASTIC_STRESS,
    )
