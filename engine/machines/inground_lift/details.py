"""Enlarged sections of the ram's head, its guide and its piston."""

from engine.calculation.text import _
from engine.machines.inground_lift.calculation import IngroundLift
from engine.machines.inground_lift.oil import LOWERED
from engine.machines.inground_lift.pose import Pose, anchor_depth, base, guide, pair, platform_end
from engine.views.dimensioning import across, centred, upright
from engine.views.drawing import Drawing, Fill, Label, Line, Pen, Shape
from engine.views.sketches import bounds_of, box, corners_of, fillet, moved

STUB = 0.05
"""Of pipe, where a section is broken off."""


def ram_details(lift: IngroundLift, position: int) -> Drawing:
    """The head above the guide, and the lowered piston beside them."""
    pose = Pose(lift, LOWERED)
    head, bush, foot = _head(pose), _guide(pose), _piston(pose)
    (_left, head_foot), (head_right, head_top) = bounds_of(corners_of(head))
    (foot_left, _bottom), (_right, foot_top) = bounds_of(corners_of(foot))
    gap = head_right / 4
    shapes = [
        *head,
        *moved(bush, (0, head_foot - gap - STUB)),
        *moved(foot, (head_right + 2.8 * gap - foot_left, head_top - foot_top)),
    ]
    return Drawing(shapes, bounds_of(corners_of(shapes)), (72, 30, 68, 26))


def _head(pose: Pose) -> list[Shape]:
    lift, inputs = pose.lift, pose.lift.inputs
    crosshead, flange, studs, runway = inputs.crosshead, inputs.flange, inputs.studs, inputs.runway
    wall, pipe, end = (
        float(crosshead.wall_thickness),
        float(inputs.ram.outer_diameter) / 2,
        float(lift.sizes.box_length) / 2,
    )
    top, circle, stud, leg = pose.ram_top, float(lift.studs.radius), float(studs.diameter) / 2, float(flange.weld_leg)
    seat, under, half = top + float(crosshead.seat_thickness), top - float(flange.thickness), float(runway.spacing) / 2
    cut, tip = min(pose.box_foot, under) - STUB, half + float(runway.flange_width) / 2
    bolt, row = float(inputs.runway_bolts.diameter) / 2, float(inputs.runway_bolts.row_offset)
    bolts = (
        pair(end - 2 * bolt, pose.axis + z - bolt, half + 3 * bolt, pose.axis + z + bolt, "runway_bolts")
        for z in (-row, row)
    )
    return [
        *(shape for both in bolts for shape in both),
        *platform_end(pose),
        *pair(pipe, top, end, pose.box_top, "crosshead.wall_bending"),
        *pair(pipe + wall, pose.box_foot, end, pose.box_foot + wall, "crosshead.wall_bending"),
        *pair(pipe, pose.box_foot, pipe + wall, top, "crosshead.strength"),
        box(-pipe, top, pipe, seat, "crosshead.seat_bending"),
        *pair(pose.ram_bore, cut, pose.ram_radius, top, "ram"),
        *pair(float(flange.hole_diameter) / 2, under, pose.ram_bore, top, "flange"),
        *(fillet((side * pose.ram_bore, under), -side * leg, -leg, "flange.weld") for side in (-1, 1)),
        *pair(circle - stud, under, circle + stud, seat + 2.4 * stud, "studs"),
        *pair(circle - 1.6 * stud, seat, circle + 1.6 * stud, seat + 1.7 * stud, "studs"),
        Line([(0, cut), (0, seat + 3 * stud)], Pen.DASHED),
        Label((0, seat + 2.4 * stud), _("Head"), (0, 14)),
        Label((circle, seat + 2 * stud), _("stud"), (20, 12), "start"),
        Label((-(pipe + circle) / 2 - stud, seat), _("seat"), (-18, 16), "end"),
        Label((pipe + wall, pose.box_foot), _("sleeve"), (16, -16), "start"),
        Label((circle - 1.3 * stud, under), _("flange"), (-8, -18), "end"),
        Label((-end, pose.box_foot + wall), _("end plate"), (10, -30)),
        upright(runway.depth, -tip, pose.runway_foot, -6, shown=True),
        upright(crosshead.depth, tip, pose.box_foot, 6, shown=True),
        across(runway.flange_width, -tip, pose.runway_top, 8),
        upright(runway.flange_thickness, tip, pose.runway_foot, 6),
        across(runway.web_thickness, half - float(runway.web_thickness) / 2, pose.runway_top, 8),
        across(inputs.end_plate.thickness, end, pose.runway_top, 8),
        upright(crosshead.wall_thickness, (pipe + end) / 2, top, 4),
        upright(crosshead.seat_thickness, 0, top, 4),
        upright(flange.thickness, 0, under, 4),
        centred(flange.hole_diameter, under, -10),
        across(flange.weld_leg, -pose.ram_bore, under - leg, -8),
        across(studs.inset, circle, under, -14),
        across(studs.diameter, circle - stud, seat + 2.4 * stud, 6),
        upright(studs.pitch, circle + stud, seat + 1.7 * stud, 8),
        across(inputs.runway_bolts.pitch, half + 2 * bolt, pose.axis + row + bolt, 6),
        centred(inputs.ram.outer_diameter, cut, -6),
        across(inputs.ram.wall_thickness, pose.ram_bore, cut, -6),
        across(inputs.ram.machining_allowance, pose.ram_radius, cut, -6),
    ]


def _guide(pose: Pose) -> list[Shape]:
    bush, cylinder = pose.lift.inputs.guide, pose.lift.inputs.cylinder
    cut, rim = -float(bush.length) - STUB, pose.barrel_radius + float(cylinder.flange_width)
    circle, bolt, plate = (pose.barrel_radius + rim) / 2, float(bush.bolt_diameter) / 2, float(cylinder.plate_thickness)
    return [
        *pair(pose.ram_bore, cut, pose.ram_radius, STUB, "ram"),
        *pair(pose.bore, cut, pose.barrel_radius, 0, "cylinder"),
        *guide(pose),
        *pair(pose.ram_radius, 0, rim, plate / 2, "guide.bearing"),
        *pair(circle - bolt, -plate - 2 * bolt, circle + bolt, plate / 2 + 1.4 * bolt, "guide.stop_bolts"),
        Line([(0, cut), (0, STUB)], Pen.DASHED),
        Label((-rim, -float(bush.length) / 2), _("Guide"), (-10, 0), "end"),
        upright(bush.length, rim, -float(bush.length), 8, shown=True),
        centred(cylinder.outer_diameter, cut, -6, shown=True),
        across(cylinder.wall_thickness, pose.bore, cut, -6),
        across(bush.clearance, pose.ram_radius, STUB, 8),
        across(cylinder.flange_width, pose.barrel_radius, plate, 8),
        across(bush.bolt_diameter, circle - bolt, plate, 8),
        upright(bush.bolt_pitch, circle + bolt, -plate - 2 * bolt, 8),
    ]


def _piston(pose: Pose) -> list[Shape]:
    inputs = pose.lift.inputs
    piston, cylinder, half = inputs.piston, inputs.cylinder, float(inputs.cylinder.base_side) / 2
    cap, bolt, nut = (
        pose.ram_foot + float(piston.cap_thickness),
        float(piston.bolt_diameter) / 2,
        float(piston.nut_diameter) / 2,
    )
    cut, packing = cap + 2 * STUB, pose.band_foot + float(piston.band_length) / 4
    return [
        box(
            -half - STUB,
            pose.footing_top - anchor_depth(pose) - STUB / 2,
            half + STUB,
            pose.footing_top,
            fill=Fill.GROUND,
        ),
        *base(pose),  # the anchors stand at the plate's corners, so the barrel may hide their heads
        box(-pose.bore, pose.barrel_foot, pose.bore, pose.gland_foot, fill=Fill.OIL),
        *pair(pose.bore, pose.barrel_foot, pose.barrel_radius, cut, "cylinder"),
        *pair(pose.ram_bore, pose.ram_foot, pose.ram_radius, cut, "ram"),
        box(-pose.ram_bore, pose.ram_foot, pose.ram_bore, cap, "piston.cap_bending"),
        *pair(pose.ram_bore, pose.band_foot, pose.bore, pose.ram_foot, "piston.bearing"),
        *pair(pose.ram_radius, pose.band_foot, pose.bore, packing, fill=Fill.INK),
        box(-pose.bore, pose.gland_foot, pose.bore, pose.band_foot, "piston.gland_bending"),
        box(-bolt, pose.gland_foot - 2.4 * bolt, bolt, cap, "piston.bolt_tension"),
        box(-nut, pose.gland_foot - 1.6 * bolt, nut, pose.gland_foot, "piston.bolt_tension"),
        Line([(0, pose.footing_top), (0, cut)], Pen.DASHED),
        Label((0, cut), _("Piston, lowered"), (0, 14)),
        Label((-pose.ram_radius, (packing + pose.ram_foot) / 2), _("wear band"), (-20, 0), "end"),
        Label((-pose.ram_radius, (pose.band_foot + pose.gland_foot) / 2), _("gland"), (-20, -8), "end"),
        Label((pose.ram_bore / 2, cap), _("cap"), (0, 16)),
        upright(piston.band_length, pose.barrel_radius, pose.band_foot, 8, shown=True),
        upright(cylinder.plate_thickness, half, pose.footing_top, 6),
        centred(cylinder.base_side, pose.footing_top, -14, shown=True),
        upright(piston.cap_thickness, pose.barrel_radius, pose.ram_foot, 8),
        upright(piston.gland_thickness, pose.barrel_radius, pose.gland_foot, 8),
        centred(piston.nut_diameter, pose.gland_foot, -16),
        centred(piston.bolt_diameter, cap, 8),
        upright(piston.bolt_pitch, bolt, pose.gland_foot - 2.4 * bolt, 8),
        upright(inputs.anchors.pitch, half, pose.barrel_foot, 6),
        upright(cylinder.weld_leg, half, pose.barrel_foot, 6),
        across(inputs.anchors.edge_distance, -half, pose.barrel_foot, 16),
        across(
            inputs.anchors.diameter,
            half - float(inputs.anchors.edge_distance + inputs.anchors.diameter / 2),
            pose.barrel_foot,
            16,
        ),
    ]
