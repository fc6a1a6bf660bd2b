"""Combinations of inputs that cannot be built, and those that deserve a warning."""

from engine.calculation.functions import maximum
from engine.calculation.text import _
from engine.calculation.units import LENGTH
from engine.calculation.values import constant
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.bolts import warn_beyond_grade
from engine.elements.cylinders import refuse_thick_rod
from engine.elements.geometry import RIGHT_ANGLE
from engine.elements.sections import circle_area
from engine.machines.car_lift.inputs import CarLiftInputs

SHALLOW_ANCHOR = constant(0.065, LENGTH)
THREAD_AREA_SHARES = (0.55, 0.92)
"""The stress area of standard threads lies between these shares of the nominal area."""


def refuse_impossible(inputs: CarLiftInputs) -> None:
    geometry, arm, beam, cross, bolt = inputs.geometry, inputs.arm, inputs.side_beam, inputs.cross_beam, inputs.arm_bolt
    start, end = geometry.start_angle, geometry.end_angle
    refuse_unless(start < end, _("the links' lowered angle must be below their raised angle"), start, end)
    refuse_unless(end < RIGHT_ANGLE, _("the links' raised angle must be below 90°"), end)
    bar, height = inputs.safety_bar.length, geometry.lift_height
    refuse_unless(bar > height, _("the safety bar must be longer than the lift height"), bar, height)
    refuse_unless(
        arm.length > beam.bar_width + beam.slot_width / 2,
        _("the arm must reach past the side beam's outer edge"),
        arm.length,
        beam.bar_width,
        beam.slot_width,
    )
    refuse_unless(arm.width > bolt.diameter, _("the arm must be wider than its bolt"), arm.width, bolt.diameter)
    refuse_unless(
        bolt.diameter <= beam.slot_width,
        _("the arm bolt must fit the side beam's slot"),
        bolt.diameter,
        beam.slot_width,
    )
    position = cross.position_ratio * beam.length
    for has_room in (
        arm.position < position - cross.width / 2,
        position + cross.width / 2 < beam.length - arm.position,
    ):
        refuse_unless(
            has_room,
            _("the cross beam must lie wholly between the arms"),
            arm.position,
            cross.position_ratio,
            cross.width,
            beam.length,
        )
    refuse_thick_rod(inputs.cylinder.rod_diameter, inputs.cylinder.bore)
    _refuse_impossible_forks(inputs)


def _refuse_impossible_forks(inputs: CarLiftInputs) -> None:
    clevis, lug, beam, drop = inputs.clevis, inputs.lug, inputs.side_beam, inputs.geometry.pin_drop
    link_pin, cylinder_pin = inputs.link_pin.diameter, inputs.cylinder_pin.diameter
    boss = 2 * beam.bar_width + beam.slot_width - 2 * clevis.thickness - 2 * clevis.side_gap
    refuse_unless(
        inputs.link.width <= boss,
        _("the link must fit between the cheeks of its clevis, which is as wide as the side beam"),
        inputs.link.width,
        clevis.thickness,
        clevis.side_gap,
        beam.bar_width,
        beam.slot_width,
    )
    for pin, length in ((link_pin, clevis.length), (cylinder_pin, lug.length)):
        refuse_unless(pin < length, _("the pin's diameter must be below its cheek's length"), pin, length)
    too_low = _("the pin's diameter must not exceed its height above the welded face")
    refuse_unless(link_pin <= clevis.pin_height, too_low, link_pin, clevis.pin_height)
    refuse_unless(
        cylinder_pin <= maximum(lug.pin_height, clevis.pin_height + drop), too_low, cylinder_pin, lug.pin_height
    )


def warn_of_doubtful(sheet: Worksheet, inputs: CarLiftInputs) -> None:
    drop, bolt = inputs.geometry.pin_drop, inputs.arm_bolt
    if drop > 0:
        sheet.warn_unless(
            drop >= inputs.clevis.pin_height + inputs.side_beam.bar_height / 2,
            _("geometry.pin_drop: a clevis under the beam needs at least its pin height plus half the bar's height"),
        )
    if inputs.anchor.pryout_factor > 1:
        warning = _("anchor.pryout_factor: use 1 for an embedment below 65 mm")
        sheet.warn_unless(inputs.anchor.embedment >= SHALLOW_ANCHOR, warning)
    if not THREAD_AREA_SHARES[0] <= float(bolt.stress_area / circle_area(bolt.diameter)) <= THREAD_AREA_SHARES[1]:
        sheet.warn(_("arm_bolt.stress_area: no standard thread of this diameter has such an area"))
    diameters = (bolt.diameter, inputs.link_pin.diameter, inputs.cylinder_pin.diameter)
    warn_beyond_grade(sheet, diameters, inputs.material.bolt_largest_size)
