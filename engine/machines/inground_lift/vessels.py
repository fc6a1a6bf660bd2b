"""The barrel and the tank under pressure."""

from engine.calculation.functions import maximum
from engine.calculation.text import _
from engine.calculation.units import LENGTH, STRESS
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.cylinders import THICK_WALL, thick_wall_stress
from engine.elements.members import ELASTIC_STRESS, plane_von_mises
from engine.elements.plates import ROUND_PLATE, clamped_disc
from engine.elements.sections import ring_modulus
from engine.elements.welds import WELD_WITH_LIMIT, WeldLoads, weld_round_circle
from engine.machines.inground_lift.foundation import BaseLoads
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.loads import Sizes
from engine.machines.inground_lift.oil import Volumes


def cylinder(
    sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, guide_moment: Value, base: BaseLoads, allowed: Value
) -> None:
    sheet = sheet.section("cylinder", _("Cylinder"))
    barrel, relief = inputs.cylinder, inputs.air.relief_pressure
    tube = barrel.outer_diameter, sizes.barrel_bore
    hoop = _wall_under_pressure(sheet, inputs, *tube)
    moment = guide_moment if base.moment is ZERO else maximum(guide_moment, base.moment)
    bending = sheet.step("bending_stress", _("Bending stress"), "sigma_b", STRESS, moment / ring_modulus(*tube))
    # The side that bending compresses is the worse.
    stress = sheet.step("equivalent_stress", _("Equivalent stress"), "sigma_v", STRESS, plane_von_mises(hoop, -bending))
    sheet.check("strength", _("strength"), demand=stress, capacity=allowed, method=ELASTIC_STRESS)
    plate = clamped_disc(relief, sizes.barrel_bore / 2) / barrel.plate_thickness**2
    plate = sheet.step("base_plate_stress", _("Stress in the base plate"), "sigma_p", STRESS, plate)
    sheet.check("base_plate", _("base plate"), demand=plate, capacity=allowed, method=ROUND_PLATE)
    weld = sheet.named("cylinder.base_weld")
    on_weld = WeldLoads(normal=relief * sizes.piston_area, shear_p=base.shear, bending_p=base.moment)
    throat = weld_round_circle(weld, barrel.outer_diameter, barrel.weld_leg, on_weld)
    weld.check("", _("base weld"), demand=throat, capacity=inputs.weld.allowable_shear, method=WELD_WITH_LIMIT)


def tank_shell(sheet: Worksheet, inputs: IngroundInputs, volumes: Volumes) -> Value:
    """Returns its height."""
    sheet, tank = sheet.section("tank", _("Oil tank")), inputs.tank
    outer, corroded = (tank.inner_diameter + 2 * layer for layer in (tank.wall_thickness, tank.corrosion_allowance))
    _wall_under_pressure(sheet, inputs, outer, corroded)
    return sheet.step("height", _("Inside height"), "H_t", LENGTH, volumes.tank / volumes.tank_area)


def _wall_under_pressure(sheet: Worksheet, inputs: IngroundInputs, outer: Value, inner: Value) -> Value:
    stress = thick_wall_stress(inputs.air.relief_pressure, outer, inner)
    stress = sheet.step("wall_stress", _("Stress in the wall at the relief setting"), "sigma_h", STRESS, stress)
    allowed = inputs.steel.yield_strength / inputs.steel.pressure_safety_factor
    sheet.check("wall", _("wall"), demand=stress, capacity=allowed, method=THICK_WALL)
    return stress
