"""The three groups of bolts."""

import numpy as np

from engine.calculation.functions import cos, pi, resultant, sin, sqrt
from engine.calculation.records import Method, Numerical
from engine.calculation.text import _
from engine.calculation.units import ANGLE, AREA, FORCE, LENGTH, STRESS
from engine.calculation.values import ZERO, Value, as_value
from engine.calculation.worksheet import Worksheet
from engine.elements.bolts import BOLTS_IN_SHEAR, eccentric_shear, shear_on_bolt
from engine.elements.fatigue import (
    FatigueStrength,
    StressCycle,
    check_fatigue,
    endurance_limit,
    pulsating_shear,
    small_part_limit,
)
from engine.elements.sections import circle_area
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.shaft_loads import ShaftLoads

BASE_COLUMNS = (1, 0.847, 0.384, 0.232)
"""On each side of a plate's middle, in half spans."""
BASE_ROWS = (0.5, 1.5)
"""Below the base, in row gaps."""
BASE_BOLTS = 2 * len(BASE_COLUMNS) * len(BASE_ROWS)

WORST_BOLT = Method(
    _("Worst bolt of a half circle"),
    _("The bolts are evenly spaced on the lower half circle, ends included. The force in each is compared."),
)


def bolt_groups(sheet: Worksheet, inputs: WinchInputs, peak: ShaftLoads, running: ShaftLoads) -> None:
    sheet, strength, safety = sheet.section("bolts", _("Bolts")), inputs.material.bolt_tensile_strength, inputs.safety
    steel = small_part_limit(sheet, strength, "machined", safety.corrosion)
    for name, title, diameter, check_shear in (
        ("hub_bolts", _("Hub bolts"), inputs.hub_bolts.diameter, _hub_bolts),
        ("housing_bolts", _("Housing bolts"), inputs.housing_bolts.diameter, _housing_bolts),
        ("base_bolts", _("Base bolts"), inputs.base_bolts.diameter, _base_bolts),
    ):
        own = sheet.section(name, title)
        cycle = check_shear(own, inputs, peak, running)
        check_fatigue(own, cycle, FatigueStrength(endurance_limit(own, steel, diameter), strength), safety.fatigue)


def _hub_bolts(sheet: Worksheet, inputs: WinchInputs, peak: ShaftLoads, running: ShaftLoads) -> StressCycle:
    bolts = inputs.hub_bolts
    force = (peak.on_drum_bearing + peak.drum_torque / bolts.radius) / bolts.count
    area = _check_shear(sheet, inputs, bolts.diameter, force)
    amplitude = sheet.step(
        "stress_amplitude",
        _("Alternating stress"),
        "sigma_a",
        STRESS,
        sqrt(3) * running.on_drum_bearing / (bolts.count * area),
    )
    mean = sheet.step(
        "mean_stress",
        _("Mean stress"),
        "sigma_m",
        STRESS,
        sqrt(3) * running.drum_torque / (bolts.radius * bolts.count * area),
    )
    return StressCycle(amplitude, mean)


def _housing_bolts(sheet: Worksheet, inputs: WinchInputs, peak: ShaftLoads, running: ShaftLoads) -> StressCycle:
    bolts = inputs.housing_bolts
    count, radius = bolts.count, bolts.radius
    drop = radius * cos(pi / (2 * (count - 1))) / (count * sin(pi / (2 * (count - 1))))
    drop = sheet.step("centroid", _("Centroid, below the axis"), "ybar", LENGTH, drop)
    polar = sheet.step("polar_sum", _("Sum of the bolts' squared radii"), "J_b", AREA, count * (radius**2 - drop**2))

    def worst(name: str, x: Value, y: Value) -> Value:
        # Of a bolt's squared force, only this part depends on its angle.
        turning, angles = x.number * drop.number / polar.number, np.linspace(0, np.pi, int(float(count)))
        terms = np.stack(
            [-turning * (x.number / count.number + turning * drop.number), turning * y.number / count.number], axis=-1
        )
        found = angles[(terms @ np.array([np.sin(angles), np.cos(angles)])).argmax(axis=-1)]
        angle = sheet.step(
            name, _("Angle of the worst bolt, below x"), "psi", ANGLE, Numerical(found, WORST_BOLT, x, y, count, radius)
        )
        return resultant(
            *shear_on_bolt((x, y), x * drop, count, (radius * cos(angle), radius * sin(angle) - drop), polar)
        )

    area = _check_shear(sheet, inputs, bolts.diameter, worst("worst_angle", *peak.on_plate))
    return _pulsating(sheet, area, worst("running_angle", *running.on_plate))


def _base_bolts(sheet: Worksheet, inputs: WinchInputs, peak: ShaftLoads, running: ShaftLoads) -> StressCycle:
    bolts = inputs.base_bolts
    lever = sheet.step(
        "centroid", _("Centroid, below the axis"), "ybar", LENGTH, inputs.frame.axis_height + bolts.row_gap
    )
    columns = sum((as_value(share) ** 2 for share in BASE_COLUMNS), ZERO)
    polar = 2 * len(BASE_ROWS) * columns * bolts.half_span**2 + BASE_BOLTS * (bolts.row_gap / 2) ** 2
    polar = sheet.step("polar_sum", _("Sum of the bolts' squared radii"), "J_b", AREA, polar)

    def at_corner(x: Value, y: Value) -> Value:
        return eccentric_shear(
            (abs(x), abs(y)), abs(x) * lever, BASE_BOLTS, (bolts.half_span, bolts.row_gap / 2), polar
        )

    area = _check_shear(sheet, inputs, bolts.diameter, at_corner(*peak.on_plate))
    return _pulsating(sheet, area, at_corner(*running.on_plate))


def _check_shear(sheet: Worksheet, inputs: WinchInputs, diameter: Value, force: Value) -> Value:
    """Returns the shank's area."""
    force = sheet.step("force", _("Shear on the worst bolt"), "F_b", FORCE, force)
    area = sheet.step("area", _("Area of the shank"), "A_b", AREA, circle_area(diameter))
    stress = sheet.step("shear_stress", _("Shear stress"), "tau", STRESS, force / area)
    sheet.check(
        "shear", _("shear"), demand=stress, capacity=inputs.material.bolt_allowable_shear, method=BOLTS_IN_SHEAR
    )
    return area


def _pulsating(sheet: Worksheet, area: Value, force: Value) -> StressCycle:
    force = sheet.step("running_force", _("Shear on the worst bolt, for fatigue"), "F_br", FORCE, force)
    return pulsating_shear(sheet, force / area)
