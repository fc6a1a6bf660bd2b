"""Buckling of the deck's thin, flat panels."""

from dataclasses import dataclass

from engine.calculation.functions import pi, resultant, when
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import RATIO, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.members import equivalent_stress
from engine.machines.scissor_platform.inputs import ScissorInputs

FREE_EDGE_COEFFICIENT = 0.43
PROPORTIONAL_LIMIT = 0.7
"""As a share of the yield strength."""

PLATE_BUCKLING = Method(
    _("Buckling of a plate"),
    _(
        "Linear buckling of a flat panel with simply supported edges, under edge stresses that vary linearly and even "
        "shear. Above 0.7 of yield the critical stress is reduced. No strength after buckling is counted."
    ),
)
FREE_EDGE = Method(
    _("Buckling of a free edge"),
    _("A long flat, simply supported along one edge and free along the other, with its largest stress taken as even."),
)


@dataclass(frozen=True)
class Panel:
    length: Value
    """Along the stress."""
    width: Value
    thickness: Value


def check_even_compression(sheet: Worksheet, inputs: ScissorInputs, panel: Panel, stress: Value) -> None:
    euler, aspect = _euler_stress(sheet, inputs, panel.width, panel.thickness), _aspect(sheet, panel)
    critical = _critical(sheet, inputs, _even_coefficient(sheet, aspect) * euler)
    allowed = critical / inputs.safety.plate_buckling
    sheet.check("plate_buckling", _("deck plate"), demand=stress, capacity=allowed, method=PLATE_BUCKLING)


def check_free_edge(sheet: Worksheet, inputs: ScissorInputs, stress: Value, depth: Value, thickness: Value) -> None:
    critical = _critical(sheet, inputs, FREE_EDGE_COEFFICIENT * _euler_stress(sheet, inputs, depth, thickness))
    allowed = critical / inputs.safety.plate_buckling
    sheet.check("buckling", _("buckling"), demand=stress, capacity=allowed, method=FREE_EDGE)


def check_bending_with_shear(
    sheet: Worksheet, inputs: ScissorInputs, panel: Panel, stress: Value, ratio: Value, shear: Value
) -> None:
    """`ratio` is the stress at the other edge over `stress`, from −1 to 1."""
    euler, aspect = _euler_stress(sheet, inputs, panel.width, panel.thickness), _aspect(sheet, panel)
    even = _even_coefficient(sheet, aspect)
    bent = when(3 * aspect >= 2, 23.9, 15.87 + 1.87 / aspect**2 + 8.6 * aspect**2)
    bent = sheet.step("bending_coefficient", _("Buckling coefficient in pure bending"), "k_2", RATIO, bent)
    mixed = (1 + ratio) * 2.1 * even / 1.1 - ratio * bent + 10 * ratio * (1 + ratio)
    normal = when(ratio >= 0, 2.1 * even / (ratio + 1.1), mixed)
    normal = sheet.step("coefficient", _("Buckling coefficient for these edge stresses"), "k", RATIO, normal)
    in_shear = when(aspect >= 1, 5.34 + 4 / aspect**2, 4 + 5.34 / aspect**2)
    in_shear = sheet.step("shear_coefficient", _("Buckling coefficient in shear"), "k_tau", RATIO, in_shear)
    share = sheet.step("share", _("Stress over its own buckling stress"), "X", RATIO, stress / (normal * euler))
    combined = equivalent_stress(sheet, stress, shear, "equivalent_stress")
    elastic = combined / ((1 + ratio) * share / 4 + resultant((3 - ratio) * share / 4, shear / (in_shear * euler)))
    used = combined * (inputs.safety.plate_buckling + 0.18 * (ratio - 1)) / _critical(sheet, inputs, elastic)
    used = sheet.step("buckling_utilisation", _("Stress over the allowed stress"), "U", RATIO, used)
    sheet.check("buckling", _("buckling"), demand=used, capacity=1, method=PLATE_BUCKLING)


def _euler_stress(sheet: Worksheet, inputs: ScissorInputs, width: Value, thickness: Value) -> Value:
    steel = inputs.material
    stress = pi**2 * steel.modulus * (thickness / width) ** 2 / (12 * (1 - steel.poisson_ratio**2))
    return sheet.step("euler_stress", _("Euler stress"), "sigma_E", STRESS, stress)


def _aspect(sheet: Worksheet, panel: Panel) -> Value:
    return sheet.step("aspect", _("Length of the panel over its width"), "alpha", RATIO, panel.length / panel.width)


def _even_coefficient(sheet: Worksheet, aspect: Value) -> Value:
    coefficient = when(aspect >= 1, 4, (aspect + 1 / aspect) ** 2)
    return sheet.step("even_coefficient", _("Buckling coefficient in even compression"), "k_1", RATIO, coefficient)


def _critical(sheet: Worksheet, inputs: ScissorInputs, elastic: Value) -> Value:
    strength = inputs.material.yield_strength
    elastic = sheet.step("elastic_stress", _("Elastic buckling stress"), "sigma_ce", STRESS, elastic)
    reduced = strength * (1 - 0.461 * (strength / elastic) ** 1.4) ** 0.25
    critical = when(elastic > PROPORTIONAL_LIMIT * strength, reduced, elastic)
    return sheet.step("critical_stress", _("Buckling stress"), "sigma_cr", STRESS, critical)
