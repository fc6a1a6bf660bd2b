"""The machine at one position of the slider, in plain numbers for the drawings and charts."""

import math

import numpy as np

from engine.calculation.records import Check
from engine.calculation.sweep import place_name, point_of_largest
from engine.calculation.values import Numbers, Point
from engine.machines.scissor_platform.calculation import Platform
from engine.machines.scissor_platform.cases import BACKWARDS, COMBINATIONS, DIRECTIONS, FORWARDS, NAMES, PARTS, SIDEWAYS
from engine.machines.scissor_platform.general_inputs import GOVERNING
from engine.machines.scissor_platform.model import Kind

PARTS_OF = {Kind.ARM: "arm", Kind.PIN: "pin", Kind.BRACE: "brace", Kind.ANCHOR: "anchor"}
DRAWN_DEFLECTION = 0.08
"""The largest deflection is drawn as no more than this share of the open stack's height."""


def load_case(point: Point) -> int:
    """The solver's number for the combination and direction of a point of the sweep."""
    return point[-3] * DIRECTIONS.size + point[-2]


def case_name(point: Point) -> str:
    return place_name((COMBINATIONS, DIRECTIONS), point)


def member_checks(platform: Platform, kind: Kind) -> list[Check]:
    """Those that run over every member of the kind."""
    checks = platform.record.checks.values()
    return [check for check in checks if check.id.startswith(f"{PARTS_OF[kind]}.") and check.ratio.number.ndim == PARTS]


def drawn_case(platform: Platform, severity: Numbers) -> tuple[int, int]:
    """The combination that the user chose, or else the worst, and its worst direction."""
    chosen = platform.inputs.display.combination
    combination = point_of_largest(severity)[0] if chosen == GOVERNING else NAMES.index(chosen.upper())
    return combination, int(severity[combination].argmax())


class Pose:
    def __init__(self, platform: Platform, position: int) -> None:
        self.platform, self.position, self.model = platform, position, platform.stack.model
        inputs, steps = platform.inputs, platform.record.steps
        self.nodes = self.model.nodes[position]
        self.span, self.height = platform.motion.span.at((position,)), platform.motion.height.at((position,))
        self.floor = self.height + float(inputs.pivot.lever)
        self.ground = -steps["stability.base_height"].value
        self.beam_top = -float(inputs.pivot.lever)
        self.beam_bottom = self.beam_top - float(inputs.chassis.beam_depth)
        self.axle = float(inputs.drive.wheel_diameter) / 2 - float(inputs.chassis.pin_height)
        self.deck_centre, self.centre = float(platform.motion.closed_span) / 2, steps["stability.centre"].value
        self.lengthwise, self.sideways = self._drawn_case((FORWARDS, BACKWARDS)), self._drawn_case((SIDEWAYS,))
        """The points of the sweep whose loads the side view and the end view show."""

    def utilisations(self, kind: Kind) -> Numbers:
        """Of each member of the kind: in its worst check over the whole sweep, so that no position hides a failure."""
        ratios = [check.ratio.number.max(axis=(1, 2, 3)) for check in member_checks(self.platform, kind)]
        return np.max(ratios, axis=0) if ratios else np.zeros(0)

    def deflected(self, point: Point, freedoms: slice) -> tuple[Numbers, int]:
        """The nodes under that load, and the magnification, which is the same at every position."""
        moved = self.platform.stack.solution.displacements[:, :, :3, :-1]
        room = DRAWN_DEFLECTION * self.platform.record.steps["scissor.height"].value / abs(moved[:, :, freedoms]).max()
        scale = 1
        if 1 < room < math.inf:
            power = 10 ** math.floor(math.log10(room))
            scale = max(step * power for step in (1, 2, 5) if step == 1 or step * power <= room)
        return self.nodes + scale * moved[self.position, :, :, load_case(point)], scale

    def _drawn_case(self, directions: tuple[int, ...]) -> Point:
        stresses = self.platform.record.steps["arm.stress"].number[..., self.position].max(axis=0)[:, directions]
        combination, direction = drawn_case(self.platform, stresses)
        return combination, directions[direction], self.position
