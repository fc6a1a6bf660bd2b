"""Combinations of inputs that cannot be built, and those that deserve a warning."""

from engine.calculation.functions import minimum
from engine.calculation.text import _
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.bolts import warn_beyond_grade
from engine.elements.cylinders import refuse_thick_rod
from engine.elements.preloaded_bolts import UNIFIED_ROOT
from engine.machines.baler.inputs import BalerInputs

LEAST_YIELD_MARGIN = 1.5
LARGEST_THROAT = 0.7
"""Over the thinner part's thickness. A larger weld is stronger than the steel that it joins."""
MOST_SLENDER_RIB = 14
"""Depth over thickness: a typical limit for a mild-steel outstand in compression."""


def refuse_impossible(inputs: BalerInputs) -> None:
    """The lid's swing and the barrels' pressure are refused where they are calculated."""
    chamber, bale, scrap, duty, lock = inputs.chamber, inputs.bale, inputs.scrap, inputs.duty, inputs.lock
    working, relief = inputs.hydraulics.working_pressure, inputs.hydraulics.relief_pressure
    for low, high, reason in (
        (bale.height, chamber.height, _("the bale must be no higher than the chamber")),
        (working, relief, _("the working pressure must not exceed the relief setting")),
        (lock.spacing, chamber.width, _("the locks must lie within the chamber's width")),
        (inputs.lid.eye_distance, chamber.length, _("the rod eye must lie within the lid's length")),
    ):
        refuse_unless(low <= high, reason, low, high)
    for low, high, reason in (
        (bale.width, chamber.length, _("the bale's width must be below the chamber's length")),
        (scrap.loose_density, scrap.reference_density, _("the reference density must be above the loose density")),
    ):
        refuse_unless(low < high, reason, low, high)
    refuse_unless(
        duty.loading_time + 2 * lock.stroke_time < duty.cycle_time,
        _("loading and the locks' two strokes leave no time for the moves"),
        duty.cycle_time,
        duty.loading_time,
        lock.stroke_time,
    )
    _refuse_impossible_welds(inputs)
    _refuse_impossible_cylinders(inputs)
    _refuse_impossible_bolts(inputs)


def _refuse_impossible_welds(inputs: BalerInputs) -> None:
    wall, door, saddle, throat = inputs.wall, inputs.door, inputs.saddle, inputs.weld.throat
    for panel in (wall, door):
        refuse_unless(
            panel.rib_pitch > panel.rib_thickness + 2 * panel.weld_throat,
            _("the ribs' pitch must leave room for a rib and its two welds"),
            panel.rib_pitch,
            panel.rib_thickness,
            panel.weld_throat,
        )
    for depth, panel in ((wall.rib_depth, wall), (door.rib_depth, door), (inputs.lid.rib_depth, wall)):
        refuse_unless(
            depth > panel.weld_throat, _("a rib must be deeper than its weld's throat"), depth, panel.weld_throat
        )
    refuse_unless(
        saddle.width > 2 * (saddle.thickness + throat),
        _("the saddle must be wider than its two plates and their inner welds"),
        saddle.width,
        saddle.thickness,
        throat,
    )


def _refuse_impossible_cylinders(inputs: BalerInputs) -> None:
    rams, side = (inputs.feed_cylinder, inputs.final_cylinder), inputs.flange.side
    for size in (inputs.lid_cylinder, *rams, inputs.door_cylinder, inputs.lock_cylinder):
        rod, bore, outer = size.rod_diameter, size.bore, size.outer_diameter
        refuse_thick_rod(rod, bore)
        refuse_unless(bore < outer, _("the barrel's outer diameter must be above its bore"), bore, outer)
    for size in rams:
        refuse_unless(
            side > size.outer_diameter, _("the flange must be wider than its barrel"), side, size.outer_diameter
        )
    for plate, size in (*((inputs.ram_plate, ram) for ram in rams), (inputs.door_plate, inputs.door_cylinder)):
        groove, rod, bolts, rim = plate.groove_depth, size.rod_diameter, plate.bolt_radius, plate.outer_radius
        refuse_unless(groove < rod / 2, _("the groove must be shallower than the rod's radius"), groove, rod)
        refuse_unless(rod / 2 < bolts, _("the split plate's bolts must lie outside the rod"), bolts, rod)
        refuse_unless(bolts < rim, _("the split plate's bolts must lie inside its rim"), bolts, rim)


def _refuse_impossible_bolts(inputs: BalerInputs) -> None:
    for joint in inputs.bolted_joints().values():
        diameter, pitch, hole, head = joint.bolt_diameter, joint.bolt_pitch, joint.bolt_hole, joint.bolt_head
        refuse_unless(UNIFIED_ROOT * pitch < diameter, _("the thread is too coarse for the bolt"), pitch, diameter)
        refuse_unless(diameter <= hole, _("the bolt must fit its hole"), diameter, hole)
        refuse_unless(hole < head, _("the bolt's head must be wider than its hole"), hole, head)


def warn_of_doubtful(sheet: Worksheet, inputs: BalerInputs) -> None:
    sheet.warn_unless(
        LEAST_YIELD_MARGIN * inputs.allowable.rod <= inputs.cylinders.rod_yield_strength,
        _("allowable.rod: it is above two thirds of the rods' yield strength"),
    )
    _warn_of_misfits(sheet, inputs)
    _warn_of_slender_ribs(sheet, inputs)
    wall, door = inputs.wall, inputs.door
    for throat, thinner in (
        *((panel.weld_throat, minimum(panel.plate_thickness, panel.rib_thickness)) for panel in (wall, door)),
        (inputs.weld.throat, wall.plate_thickness),
    ):
        warning = _("{key}: the throat is over 0.7 of the thinner part's thickness")
        sheet.warn_unless(throat <= LARGEST_THROAT * thinner, warning.format(key=throat.key))
    diameters = (joint.bolt_diameter for joint in inputs.bolted_joints().values())
    warn_beyond_grade(sheet, diameters, inputs.bolts.largest_size)


def _warn_of_slender_ribs(sheet: Worksheet, inputs: BalerInputs) -> None:
    """The checks are of stress alone, by which a deeper and thinner rib is always lighter."""
    wall, door, lid = inputs.wall, inputs.door, inputs.lid
    for depth, thickness in (
        (wall.rib_depth, wall.rib_thickness),
        (door.rib_depth, door.rib_thickness),
        (inputs.slide.rib_depth, inputs.slide.rib_thickness),
        (lid.rib_depth, minimum(wall.rib_thickness, lid.edge_thickness)),
        (inputs.frame.rail_depth, inputs.frame.rail_thickness),
    ):
        warning = _("{key}: it is over {most} times the thickness, so it may buckle, which is not calculated")
        sheet.warn_unless(depth <= MOST_SLENDER_RIB * thickness, warning.format(key=depth.key, most=MOST_SLENDER_RIB))


def _warn_of_misfits(sheet: Worksheet, inputs: BalerInputs) -> None:
    """The checks count on the whole of a lock's overhang, of a saddle's foot and of the door's edges."""
    lock, lid, chamber, trunnion = inputs.lock, inputs.lid, inputs.chamber, inputs.trunnion
    sheet.warn_unless(lock.spacing >= lock.width, _("lock.spacing: the two locks overlap"))
    sheet.warn_unless(
        trunnion.diameter <= trunnion.hub_diameter, _("trunnion.diameter: the pivot is wider than its hub")
    )
    leaf = inputs.bale.width + 2 * inputs.door.overlap
    sheet.warn_unless(inputs.slide.length >= leaf, _("slide.length: the slides are shorter than the door"))
    half_foot = inputs.saddle.length / 2 + inputs.saddle.thickness
    for size, supported in (
        (lock.overhang, lock.overhang <= lid.edge_thickness),
        (lock.width, lock.spacing + lock.width <= chamber.width),
        (inputs.saddle.length, half_foot <= minimum(lid.eye_distance, chamber.length - lid.eye_distance)),
    ):
        sheet.warn_unless(
            supported, _("{key}: the part reaches beyond the steel that it bears on").format(key=size.key)
        )
