"""Where the lift's pins and feet are at one position, in plain numbers for the drawings."""

import math
from dataclasses import dataclass

from engine.machines.car_lift.calculation import CarLift
from engine.machines.car_lift.feet import Plate
from engine.views.drawing import XY
from engine.views.sketches import polar

PAD_RADIUS, PAD_HEIGHT = 0.06, 0.02
"""The pads are not calculated; they are drawn at a typical size."""
RECESS_ROOM = 0.05
"""Drawn between the recess's walls and the lift."""


@dataclass(frozen=True)
class PlacedFoot:
    plate: Plate
    x: float
    z: tuple[float, ...]
    top: float
    """The y of the plate's upper face."""

    @property
    def anchor_xs(self) -> list[float]:
        first = self.x - float(self.plate.span) / 2
        return [first + row * float(self.plate.foot.spacing) for row in range(round(float(self.plate.foot.rows)))]

    @property
    def ends(self) -> tuple[float, float]:
        return self.x - float(self.plate.length) / 2, self.x + float(self.plate.length) / 2


class Pose:
    def __init__(self, lift: CarLift, position: int) -> None:
        inputs, motion = lift.inputs, lift.motion
        drop, self.span = float(inputs.geometry.pin_drop), float(inputs.side_beam.length)
        self.angle = motion.link_angle.at((position,))
        self.top_pin = polar((0, 0), float(motion.link_length), self.angle)
        """Of a rear link."""
        x, self.beam_axis = self.top_pin[0], self.top_pin[1] + drop
        self.arm_top = self.beam_axis + float(inputs.side_beam.bar_height) / 2 + float(inputs.arm.height)
        self.arm_xs = (x + float(inputs.arm.position), x + self.span - float(inputs.arm.position))
        self.cross_x = x + float(motion.cross_beam_position)
        self.cylinder_eye: XY = (self.cross_x + float(motion.pin_offset), self.beam_axis)
        self.cylinder_base: XY = (float(motion.cylinder_foot_x), drop)
        self.cylinder_angle = math.atan2(self.top_pin[1], self.cylinder_base[0] - self.cylinder_eye[0])
        # The safety bar's free end trails at the level of its stop, and drops in behind it at the top.
        reach = math.sqrt(float(inputs.safety_bar.length) ** 2 - self.top_pin[1] ** 2)
        self.bar_end: XY = (self.cylinder_eye[0] + reach, drop)

        self.plate_top, lug_root = -float(inputs.clevis.pin_height), drop - float(motion.lug_height)
        sides = (-float(inputs.cross_beam.length) / 2, float(inputs.cross_beam.length) / 2)
        self.feet = [
            PlacedFoot(lift.plates.link, 0, sides, self.plate_top),
            PlacedFoot(lift.plates.link, self.span, sides, self.plate_top),
            PlacedFoot(lift.plates.stop, float(motion.stop_x), (0,), lug_root),
            PlacedFoot(lift.plates.cylinder, self.cylinder_base[0], (0,), lug_root),
        ]
        # Lowered, either the side beams or the trailing safety bar reach farthest forward.
        lowered_x, lowered_y = polar((0, 0), float(motion.link_length), float(inputs.geometry.start_angle))
        trailing = self.cylinder_eye[0] - x + math.sqrt(float(inputs.safety_bar.length) ** 2 - lowered_y**2)
        lowered_nose = lowered_x + max(self.span + float(inputs.clevis.length) / 2, trailing)
        self.recess = (
            min(foot.ends[0] for foot in self.feet) - RECESS_ROOM,
            max(lowered_nose, *(foot.ends[1] for foot in self.feet)) + RECESS_ROOM,
        )
        """Its ends along x, which clear the feet and the lowered platform."""
