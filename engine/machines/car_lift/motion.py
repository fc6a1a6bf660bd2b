"""The linkage over its travel. The origin is a rear link's floor pin; x runs to the front and y up."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import asin, atan2, cos, maximum, sin, sqrt
from engine.calculation.records import Method, Numerical
from engine.calculation.style import Measure
from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.calculation.units import ANGLE, LENGTH
from engine.calculation.values import Operand, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.geometry import GEOMETRY, third_side
from engine.machines.car_lift.inputs import CarLiftInputs

RAISED, PARKED = 65, 66
"""The last position on the cylinder, and the one after it, on the safety bar."""

TRAVEL = Method(
    _("Sweep of the travel"),
    _(
        "66 equally spaced link angles on the cylinder, then the parked position on the safety bar, each with the "
        "vehicle facing both ways. The parts are rigid, and left and right carry equal loads."
    ),
)


@dataclass(frozen=True)
class Motion:
    travel: Axis
    link_length: Value
    base_distance: Value
    link_angle: Value
    strut_angle: Value
    """Of the cylinder or, when parked, of the safety bar."""
    cylinder_length: Value
    cross_beam_position: Value
    pin_offset: Value
    lug_height: Value
    cylinder_foot_x: Value
    stop_x: Value

    def unless_parked(self, on_cylinder: Operand, parked: Operand = 0) -> Value:
        return _unless_parked(self.travel, on_cylinder, parked)


def _unless_parked(travel: Axis, on_cylinder: Operand, parked: Operand) -> Value:
    return travel.pick(on_cylinder, parked, which=travel.number == PARKED)


def cylinder_angle(link_length: Value, base_distance: Value, link_angle: Value) -> Value:
    return atan2(link_length * sin(link_angle), base_distance - link_length * cos(link_angle))


def linkage_motion(sheet: Worksheet, inputs: CarLiftInputs) -> Motion:
    sheet = sheet.section("geometry", _("Linkage"))
    geometry, cross = inputs.geometry, inputs.cross_beam
    height, start, end = geometry.lift_height, geometry.start_angle, geometry.end_angle
    link = sheet.step("link_length", _("Link length"), "L", LENGTH, height / sin(end))
    base = link * sin(start + geometry.cylinder_angle) / sin(geometry.cylinder_angle)
    base = sheet.step("base_distance", _("Base of the triangle of link and cylinder"), "D", LENGTH, base)

    angles = np.append(np.linspace(float(start), float(end), RAISED + 1), float(end))

    def position_name(position: int) -> str:
        return _("parked") if position == PARKED else _("θ = {angle}").format(angle=Measure(angles[position], ANGLE))

    travel = Axis(len(angles), position_name)
    angle = sheet.step("link_angle", _("Link angle"), "theta", ANGLE, Numerical(angles, TRAVEL, travel, start, end))
    length = third_side(link, base, angle)
    length = sheet.step("cylinder.length", _("Cylinder length, pin to pin"), "s", LENGTH, length)
    slope = sheet.step("cylinder.angle", _("Angle of the cylinder"), "phi_c", ANGLE, cylinder_angle(link, base, angle))
    strut = _unless_parked(travel, slope, asin(height / inputs.safety_bar.length))
    strut = sheet.step("strut_angle", _("Angle of the cylinder or, parked, of the safety bar"), "phi", ANGLE, strut)

    position = cross.position_ratio * inputs.side_beam.length
    position = sheet.step("cross_beam.position", _("Cross beam from the rear pins"), "m", LENGTH, position)
    offset = cross.width / 2 + inputs.cylinder_pin.stand_off
    offset = sheet.step("pin_offset", _("Cylinder pin ahead of the cross beam's axis"), "a", LENGTH, offset)
    lug = maximum(inputs.lug.pin_height, inputs.clevis.pin_height + geometry.pin_drop)
    lug = sheet.step("lug.height", _("Cylinder's floor pin above its plate"), "h_g", LENGTH, lug)
    foot = sheet.step(
        "cylinder_foot.position", _("Cylinder foot from the rear feet"), "x_A", LENGTH, position + offset + base
    )
    stop = link * cos(end) + position + offset + sqrt(inputs.safety_bar.length**2 - height**2)
    stop = sheet.step("stop_foot.position", _("Stop foot from the rear feet"), "x_S", LENGTH, stop)
    _heights(sheet, inputs, link)
    return Motion(travel, link, base, angle, strut, length, position, offset, lug, foot, stop)


def _heights(sheet: Worksheet, inputs: CarLiftInputs, link_length: Value) -> None:
    geometry, recess = inputs.geometry, inputs.floor.recess_depth
    pin_lowered = link_length * sin(geometry.start_angle)
    rise = sheet.step("rise", _("Rise of the platform"), "H_r", LENGTH, geometry.lift_height - pin_lowered)
    lowered = (
        inputs.clevis.pin_height + pin_lowered + geometry.pin_drop + inputs.side_beam.bar_height / 2 + inputs.arm.height
    )
    lowered = sheet.step("lowered_height", _("Lowered height above the foot plates"), "H_0", LENGTH, lowered)
    sheet.step("raised_height", _("Raised height above the shop floor"), "H_1", LENGTH, lowered + rise - recess)
    room = inputs.load.ground_clearance + recess
    sheet.check("drive_over", _("drive-over height"), demand=lowered, capacity=room, method=GEOMETRY)
