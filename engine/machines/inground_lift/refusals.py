"""Combinations of inputs that cannot be built, and those that deserve a warning."""

from engine.calculation.functions import pi, sin, sqrt
from engine.calculation.text import _
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.sections import rectangle_inertia
from engine.machines.inground_lift.inputs import IngroundInputs

LEAST_PITCH = 2.5
"""Between bolts, in diameters."""
HIGHEST_CUT_IN = 0.9
"""Over the cut-out pressure."""
NUT_WIDTH = 1.5
"""Across its flats, in diameters."""
SLENDER_WALL = 0.11
"""A round tube in compression is slender if D/t is above this times E/S_y, by AISC 360."""
SECTION_TOLERANCE = 0.12
"""Fillets and rounding keep a rolled beam's properties within this share of those of its three plates."""


def refuse_impossible(inputs: IngroundInputs) -> None:
    _refuse_impossible_stock(inputs)
    _refuse_impossible_platform(inputs)
    _refuse_impossible_head(inputs)
    _refuse_impossible_ram(inputs)
    _refuse_impossible_installation(inputs)


def _refuse_impossible_stock(inputs: IngroundInputs) -> None:
    pipes = [(pipe.wall_thickness, pipe.outer_diameter) for pipe in (inputs.ram, inputs.cylinder, inputs.line)]
    if inputs.lock.fitted > 0:
        pipes.append((inputs.lock.wall_thickness, inputs.lock.outer_diameter))
    for wall, outer in pipes:
        refuse_unless(2 * wall < outer, _("the pipe's wall leaves it no bore"), wall, outer)
    threads = [(bolt.diameter, bolt.pitch) for bolt in (inputs.runway_bolts, inputs.studs, inputs.anchors)]
    threads += [(part.bolt_diameter, part.bolt_pitch) for part in (inputs.piston, inputs.guide)]
    for diameter, pitch in threads:
        refuse_unless(pitch < diameter, _("the thread's pitch must be below its diameter"), pitch, diameter)


def _refuse_impossible_platform(inputs: IngroundInputs) -> None:
    vehicle, runway, bolts, box = inputs.vehicle, inputs.runway, inputs.runway_bolts, inputs.crosshead
    heavy, wheelbase, length = vehicle.heavy_axle_position, vehicle.wheelbase, runway.length
    refuse_unless(abs(heavy) <= length / 2, _("the heavy axle must stand on the runways"), heavy, length)
    refuse_unless(
        abs(heavy - wheelbase) <= length / 2, _("the light axle must stand on the runways"), heavy, wheelbase, length
    )
    side, spacing = vehicle.side_offset, runway.spacing
    refuse_unless(side < spacing / 2, _("the centre of mass must lie between the runways"), side, spacing)

    outer, inner, row, diameter = bolts.outer_offset, bolts.inner_offset, bolts.row_offset, bolts.diameter
    refuse_unless(outer < length / 2, _("the outer bolts must lie within the runway's length"), outer, length)
    for pitch, offsets in ((outer - inner, (outer, inner)), (2 * inner, (inner,)), (2 * row, (row,))):
        refuse_unless(
            pitch >= LEAST_PITCH * diameter, _("the bolts must be at least 2.5 diameters apart"), *offsets, diameter
        )
    off_the_plate, edge, leg = (
        _("the bolts must lie wholly on the end plate"),
        bolts.edge_distance,
        inputs.end_plate.weld_leg,
    )
    refuse_unless(edge > diameter / 2, off_the_plate, edge, diameter)
    refuse_unless(box.depth / 2 - leg > row + diameter / 2, off_the_plate, row, diameter, box.depth, leg)

    depth, wall, ram, end = box.depth, box.wall_thickness, inputs.ram.outer_diameter, inputs.end_plate.thickness
    refuse_unless(
        depth <= runway.depth - 2 * runway.flange_thickness,
        _("the crosshead must fit between the runway's flanges"),
        depth,
        runway.depth,
        runway.flange_thickness,
    )
    refuse_unless(2 * wall < depth, _("the crosshead's walls must not meet"), wall, depth)
    no_room = _("the ram and its sleeve must fit inside the crosshead")
    refuse_unless(box.width > ram + 4 * wall, no_room, box.width, ram, wall)
    refuse_unless(spacing - 2 * end > ram + 4 * wall, no_room, spacing, end, ram, wall)


def _refuse_impossible_head(inputs: IngroundInputs) -> None:
    ram, studs, hole = inputs.ram, inputs.studs, inputs.flange.hole_diameter
    inset, diameter, pipe = studs.inset, studs.diameter, (ram.outer_diameter, ram.wall_thickness)
    radius = ram.outer_diameter / 2 - ram.wall_thickness - inset
    off_the_flange = _("the studs must lie wholly on the flange")
    refuse_unless(inset > diameter / 2, off_the_flange, inset, diameter)
    refuse_unless(radius > (hole + diameter) / 2, off_the_flange, hole, inset, diameter, *pipe)
    refuse_unless(
        2 * radius * sin(pi / studs.count) >= LEAST_PITCH * diameter,
        _("the studs must be at least 2.5 diameters apart"),
        studs.count,
        diameter,
        inset,
        *pipe,
    )


def _refuse_impossible_ram(inputs: IngroundInputs) -> None:
    ram, cylinder, piston, guide = inputs.ram, inputs.cylinder, inputs.piston, inputs.guide
    outer, wall, allowance = ram.outer_diameter, ram.wall_thickness, ram.machining_allowance
    refuse_unless(
        outer - 2 * allowance < cylinder.outer_diameter - 2 * cylinder.wall_thickness,
        _("the ram must fit the barrel's bore"),
        outer,
        allowance,
        cylinder.outer_diameter,
        cylinder.wall_thickness,
    )
    refuse_unless(allowance < wall, _("grinding must leave the ram a wall"), allowance, wall)
    nut = piston.nut_diameter
    refuse_unless(nut < outer - 2 * wall, _("the gland's nut must be smaller than the ram's bore"), nut, outer, wall)
    embedded = ram.embedded_length
    refuse_unless(embedded > guide.length, _("the raised ram must reach below its guide"), embedded, guide.length)
    refuse_unless(
        cylinder.extra_length + ram.protrusion >= piston.band_length + piston.gland_thickness,
        _("the lowered piston must clear the bottom of the barrel"),
        cylinder.extra_length,
        ram.protrusion,
        piston.band_length,
        piston.gland_thickness,
    )


def _refuse_impossible_installation(inputs: IngroundInputs) -> None:
    ram, cylinder, air, tank = inputs.ram, inputs.cylinder, inputs.air, inputs.tank
    base, barrel, edge, side = (
        cylinder.base_side,
        cylinder.outer_diameter,
        inputs.anchors.edge_distance,
        inputs.footing.side,
    )
    refuse_unless(base > barrel, _("the base plate must be wider than the barrel"), base, barrel)
    refuse_unless(2 * edge < base, _("the anchors must lie apart on the base plate"), edge, base)
    refuse_unless(side >= base, _("the footing must be as wide as the base plate"), side, base)
    slab, lengths = (
        inputs.slab.thickness,
        (inputs.duty.stroke, ram.protrusion, ram.embedded_length, cylinder.extra_length),
    )
    refuse_unless(slab < sum(lengths, ZERO), _("the barrel must reach below the slab"), slab, *lengths)
    cut_in, cut_out = air.cut_in_pressure, air.cut_out_pressure
    refuse_unless(cut_in < cut_out, _("the cut-in pressure must be below the cut-out pressure"), cut_in, cut_out)
    corrosion, wall = tank.corrosion_allowance, tank.wall_thickness
    refuse_unless(corrosion < wall, _("corrosion must leave the tank a wall"), corrosion, wall)
    for ratio in (inputs.oil.volume_factor, tank.volume_factor, inputs.storage.pressure_ratio):
        refuse_unless(ratio > 1, _("must be above 1"), ratio)


def lowered_axis(inputs: IngroundInputs) -> Value:
    """The height of the crosshead's and the runways' axis. The box's top wall rests on the ram."""
    return inputs.ram.protrusion + inputs.crosshead.wall_thickness - inputs.crosshead.depth / 2


def warn_of_doubtful(sheet: Worksheet, inputs: IngroundInputs) -> None:
    vehicle, runway, piston = inputs.vehicle, inputs.runway, inputs.piston
    for offset in (vehicle.side_offset, vehicle.centre_height):
        if not offset > 0:
            warning = _("{key}: it is 0, which no real vehicle gives, so the loads are understated")
            sheet.warn(warning.format(key=offset.key))
    sheet.warn_unless(
        lowered_axis(inputs) >= runway.depth / 2,
        _("ram.protrusion: the lowered runways reach below the floor, so they need a recess"),
    )
    sheet.warn_unless(
        piston.nut_diameter > piston.bolt_diameter, _("piston.nut_diameter: the nut must be larger than its bolt")
    )
    box, bolts, leg = inputs.crosshead, inputs.runway_bolts, inputs.end_plate.weld_leg
    sheet.warn_unless(
        2 * (bolts.outer_offset + bolts.edge_distance) >= box.width,
        _("crosshead.width: the end plate is shorter than the box, so the weld cannot run round it as calculated"),
    )
    sheet.warn_unless(leg <= box.wall_thickness, _("end_plate.weld_leg: the fillet is larger than the box's wall"))
    sheet.warn_unless(
        inputs.air.cut_in_pressure <= HIGHEST_CUT_IN * inputs.air.cut_out_pressure,
        _("air.cut_in_pressure: it is within 10 % of the cut-out pressure, so the compressor will start often"),
    )
    _warn_of_crowded_bolts(sheet, inputs)
    _warn_of_thin_walls(sheet, inputs)
    _warn_of_stale_section(sheet, inputs)


def _warn_of_crowded_bolts(sheet: Worksheet, inputs: IngroundInputs) -> None:
    cylinder, anchor, guide = inputs.cylinder, inputs.anchors, inputs.guide
    corner = sqrt(2) * (cylinder.base_side / 2 - anchor.edge_distance)
    sheet.warn_unless(
        corner >= cylinder.outer_diameter / 2 + cylinder.weld_leg + NUT_WIDTH * anchor.diameter / 2,
        _("cylinder.base_side: the anchors' nuts do not clear the barrel and its weld"),
    )
    sheet.warn_unless(
        anchor.edge_distance >= NUT_WIDTH * anchor.diameter / 2,
        _("anchors.edge_distance: the anchors' nuts overhang the base plate"),
    )
    crowded = _("cylinder.flange_width: the guide's bolts do not fit on the flange")
    sheet.warn_unless(cylinder.flange_width >= NUT_WIDTH * guide.bolt_diameter, crowded)
    spacing = pi * (cylinder.outer_diameter + cylinder.flange_width) / guide.bolt_count
    sheet.warn_unless(spacing >= LEAST_PITCH * guide.bolt_diameter, crowded)


def _warn_of_thin_walls(sheet: Worksheet, inputs: IngroundInputs) -> None:
    """The column curves hold only for a section that does not buckle locally."""
    ram, leg, steel = inputs.ram, inputs.lock, inputs.steel
    ground = (ram.outer_diameter - 2 * ram.machining_allowance) / (ram.wall_thickness - ram.machining_allowance)
    walls = [(ram.wall_thickness, ground)]
    if leg.fitted > 0:
        walls.append((leg.wall_thickness, leg.outer_diameter / leg.wall_thickness))
    for wall, slenderness in walls:
        warning = _("{key}: so thin a wall may buckle locally, which is not calculated")
        sheet.warn_unless(
            slenderness <= SLENDER_WALL * steel.elastic_modulus / steel.yield_strength,
            warning.format(key=wall.key),
        )


def _warn_of_stale_section(sheet: Worksheet, inputs: IngroundInputs) -> None:
    """A size typed over a catalogue row leaves the row's other figures behind."""
    runway = inputs.runway
    web_depth, beside_web = runway.depth - 2 * runway.flange_thickness, runway.flange_width - runway.web_thickness
    inertia = rectangle_inertia(runway.flange_width, runway.depth) - rectangle_inertia(beside_web, web_depth)
    mass = inputs.steel.density * (runway.flange_width * runway.depth - beside_web * web_depth)
    for given, of_plates in (
        (runway.second_moment, inertia),
        (runway.section_modulus, 2 * inertia / runway.depth),
        (runway.mass_per_length, mass),
    ):
        warning = _("{key}: it does not agree with the runway's depth, flanges and web").format(key=given.key)
        sheet.warn_unless(abs(given / of_plates - 1) <= SECTION_TOLERANCE, warning)
