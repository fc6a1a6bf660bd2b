"""Where each part stands at one height, and the shapes that several drawings share."""

from math import pi

from engine.machines.inground_lift.calculation import IngroundLift
from engine.machines.inground_lift.oil import RAISED
from engine.machines.inground_lift.refusals import lowered_axis
from engine.views.drawing import XY, Circle, Fill, Polygon, Shape
from engine.views.sketches import arc, box, fillet

WHEEL_RADIUS, AXLE_RADIUS, CAR_HEIGHT, CAR_WIDTH = 0.115, 0.016, 0.45, 0.58
"""Of the sketched vehicle, in wheelbases."""


class Pose:
    """Heights are above the floor, and radii from the ram's axis."""

    def __init__(self, lift: IngroundLift, position: int) -> None:
        inputs, sizes = lift.inputs, lift.sizes
        self.lift, self.on_legs = lift, position == RAISED and float(inputs.lock.fitted) > 0
        self.height = lift.stroke.lift.at((position,))
        self.ram_top = self.height + float(inputs.ram.protrusion)
        self.ram_foot = self.ram_top - float(sizes.ram_length)
        self.band_foot = self.ram_foot - float(inputs.piston.band_length)
        self.gland_foot = self.band_foot - float(inputs.piston.gland_thickness)
        self.axis = self.height + float(lowered_axis(inputs))
        self.runway_top, self.runway_foot = (self.axis + side * float(inputs.runway.depth) / 2 for side in (1, -1))
        self.box_top, self.box_foot = (self.axis + side * float(inputs.crosshead.depth) / 2 for side in (1, -1))
        self.barrel_foot = -float(sizes.barrel_length)
        self.footing_top = self.barrel_foot - float(inputs.cylinder.plate_thickness)
        self.footing_foot = self.footing_top - float(inputs.footing.height)
        self.ram_radius, self.ram_bore = float(sizes.ram_diameter) / 2, float(sizes.ram_bore) / 2
        self.barrel_radius, self.bore = float(inputs.cylinder.outer_diameter) / 2, float(sizes.barrel_bore) / 2

        vehicle = inputs.vehicle
        self.wheelbase = float(vehicle.wheelbase)
        self.axle_xs = [float(axle.position) for axle in lift.runway.axles]
        ahead = self.axle_xs[0] >= (1 - float(vehicle.heavy_axle_share)) * self.wheelbase
        self.centre_x = float(lift.loads.eccentricity) * (1 if ahead else -1)
        self.centre_y, self.centre_z = float(vehicle.side_offset), self.ram_top + float(vehicle.centre_height)
        self.hub = max(self.runway_top + AXLE_RADIUS * self.wheelbase, WHEEL_RADIUS * self.wheelbase)
        self.sill = self.hub - WHEEL_RADIUS * self.wheelbase / 4
        self.roof = max(self.sill + CAR_HEIGHT * self.wheelbase, self.centre_z)


def pair(inner: float, bottom: float, outer: float, top: float, part: str = "", fill: Fill = Fill.METAL) -> list[Shape]:
    """A ring in section: one box on each side of the axis."""
    return [box(side * inner, bottom, side * outer, top, part, fill) for side in (-1, 1)]


def centre_of_mass(at: XY, radius: float) -> list[Shape]:
    quarters = [[at, *arc(at, radius, turn * pi / 2, (turn + 1) * pi / 2, 4)] for turn in (0, 2)]
    return [Circle(at, radius, "vehicle"), *(Polygon(quarter, fill=Fill.INK) for quarter in quarters)]


def guide(pose: Pose) -> list[Shape]:
    """The bush is spigoted into the barrel, flush with the floor, and bolted to the barrel's flange."""
    inputs = pose.lift.inputs
    rim, plate = pose.barrel_radius + float(inputs.cylinder.flange_width), float(inputs.cylinder.plate_thickness)
    return [
        *pair(pose.barrel_radius, -plate, rim, 0, "cylinder"),
        *pair(pose.ram_radius, -float(inputs.guide.length), pose.bore, 0, "guide"),
    ]


def anchor_depth(pose: Pose) -> float:
    """In proportion, not calculated."""
    inputs = pose.lift.inputs
    return min(8 * float(inputs.anchors.diameter), 0.8 * float(inputs.footing.height))


def base(pose: Pose) -> list[Shape]:
    """The base plate with its weld and anchors."""
    inputs = pose.lift.inputs
    half, radius = float(inputs.cylinder.base_side) / 2, float(inputs.anchors.diameter) / 2
    anchor, leg = half - float(inputs.anchors.edge_distance), float(inputs.cylinder.weld_leg)
    depth = anchor_depth(pose)
    return [
        box(-half, pose.footing_top, half, pose.barrel_foot, "cylinder.base_plate"),
        *(
            fillet((side * pose.barrel_radius, pose.barrel_foot), side * leg, leg, "cylinder.base_weld")
            for side in (-1, 1)
        ),
        *pair(anchor - radius, pose.footing_top - depth, anchor + radius, pose.barrel_foot + 2 * radius, "anchors"),
    ]


def platform_end(pose: Pose) -> list[Shape]:
    """The runways and the crosshead's outline, seen along the runways."""
    inputs, shapes = pose.lift.inputs, list[Shape]()
    runway, half = inputs.runway, float(inputs.runway.spacing) / 2
    flange, web = float(runway.flange_width) / 2, float(runway.web_thickness) / 2
    outer, inner = float(runway.depth) / 2, float(runway.depth) / 2 - float(runway.flange_thickness)
    right = [(flange, outer), (flange, inner), (web, inner), (web, -inner), (flange, -inner), (flange, -outer)]
    outline = [*right, *((-y, z) for y, z in right[::-1])]
    for side in (-1, 1):
        shapes.append(Polygon([(side * half + y, pose.axis + z) for y, z in outline], "runway"))
    plate = float(pose.lift.sizes.plate_height) / 2
    end = float(pose.lift.sizes.box_length) / 2
    return [*shapes, *pair(end, pose.axis - plate, half - web, pose.axis + plate, "end_plate")]
