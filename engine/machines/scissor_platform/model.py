"""The stack as nodes and bars, at every position. Sides are −1 and +1, by the sign of z."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from itertools import pairwise

import numpy as np

from engine.calculation.text import _
from engine.calculation.values import Numbers
from engine.machines.scissor_platform.cases import SIDE_NAMES, SIDES
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.motion import JOINTS, Anchor, Motion

RISING, FALLING = False, True


class Kind(Enum):
    ARM = auto()
    """A segment of an arm, or an anchor's bracket."""
    PIN = auto()
    BRACE = auto()
    ANCHOR = auto()


@dataclass(frozen=True)
class Place:
    """A point of the side view, which moves with one arm."""

    stage: int
    falling: bool
    fraction: float
    offset: float = 0

    @property
    def joint_name(self) -> str:
        if self.fraction == JOINTS[1]:
            return _("crossing of stage {stage}").format(stage=self.stage)
        at_rollers = self.falling == (self.fraction == 0)
        text = _("level {level}, roller end") if at_rollers else _("level {level}, pin end")
        return text.format(level=self.stage - 1 + round(self.fraction))


@dataclass(frozen=True)
class Bar:
    start: int
    end: int
    name: Callable[[], str]


class StackModel:
    def __init__(self, inputs: ScissorInputs, motion: Motion) -> None:
        self.stages = round(float(inputs.scissor.stages))
        self._arm_length, self._angle = float(inputs.scissor.arm_length), motion.angle.number
        self._half_widths = {RISING: float(motion.inner_width) / 2, FALLING: float(inputs.scissor.width) / 2}
        self._nodes: dict[tuple[Place, float], int] = {}
        self.bars: dict[Kind, list[Bar]] = {kind: [] for kind in Kind}
        self.anchors = tuple(map(_anchor_place, motion.anchors))

        self._add_arms()
        joints = self._add_pins()
        ends = [
            Place(1, RISING, 0),
            Place(1, FALLING, 0),
            Place(self.stages, FALLING, 1),
            Place(self.stages, RISING, 1),
        ]
        self.base_pins, self.base_rollers, self.top_pins, self.top_rollers = (
            [self.node(end, side) for side in SIDES] for end in ends
        )
        self.left_out = self._add_braces([*joints, *ends], float(motion.barrel + inputs.scissor.brace_diameter) / 2)
        """The places of the braces that a cylinder would hit."""
        apart = self._half_widths[RISING] - float(inputs.anchor.inset)
        self.cylinders = self._add_anchor_bars((-apart, apart) if inputs.cylinder.count > 1 else (0.0,))

        self.places, across = zip(*self._nodes, strict=True)
        self.nodes = self._points(list(self.places), self._angle, across)
        """Position, node, coordinate."""
        starts, finishes = np.array([*((bar.start, bar.end) for bar in self.all_bars), *self.cylinders]).T
        self.chords = self.nodes[:, finishes] - self.nodes[:, starts]
        """From start to end of every bar, then of every cylinder."""
        self.halves = np.eye(len(self.places))[[starts, finishes]].mean(axis=0)
        """The matrix that puts half of what each of those carries on each of its nodes."""

    @property
    def all_bars(self) -> list[Bar]:
        return [bar for bars in self.bars.values() for bar in bars]

    def rows(self, kind: Kind) -> slice:
        """Where one kind lies in `all_bars`."""
        first = sum(len(self.bars[other]) for other in Kind if other.value < kind.value)
        return slice(first, first + len(self.bars[kind]))

    def node(self, place: Place, side: int) -> int:
        return self._node_at(place, side * self._half_widths[place.falling])

    def node_rates(self) -> Numbers:
        """How far each node moves for each radian of the arms. The derivative of sin and cos is a quarter turn on."""
        return self._points(list(self.places), self._angle + np.pi / 2)

    def _node_at(self, place: Place, z: float) -> int:
        return self._nodes.setdefault((place, z), len(self._nodes))

    def _points(self, places: list[Place], angle: Numbers, z: Numbers = 0) -> Numbers:
        stage, falling, fraction, offset = np.array([tuple(vars(place).values()) for place in places]).T
        cos, sin = np.cos(angle)[:, None], np.sin(angle)[:, None]
        points = np.empty((len(angle), len(places), 3))
        points[..., 0] = abs(falling - fraction) * self._arm_length * cos + (2 * falling - 1) * offset * sin
        points[..., 1] = (stage - 1 + fraction) * self._arm_length * sin + offset * cos
        points[..., 2] = z
        return points

    def _add_arms(self) -> None:
        for stage in range(1, self.stages + 1):
            for falling in (RISING, FALLING):
                own = [anchor for anchor in self.anchors if (anchor.stage, anchor.falling) == (stage, falling)]
                fractions = sorted({*JOINTS, *(anchor.fraction for anchor in own)})
                pairs = list(pairwise(Place(stage, falling, fraction) for fraction in fractions))
                pairs += [(Place(stage, falling, anchor.fraction), anchor) for anchor in own if anchor.offset]
                self.bars[Kind.ARM] += [
                    Bar(self.node(start, side), self.node(end, side), partial(_arm_name, start, end, side))
                    for start, end in pairs
                    for side in SIDES
                ]

    def _add_pins(self) -> list[Place]:
        """Returns the rising arm's place at each joint."""
        joints = [(Place(k, RISING, 0.5), Place(k, FALLING, 0.5)) for k in range(1, self.stages + 1)]
        for k in range(1, self.stages):
            joints += [(Place(k, RISING, 1), Place(k + 1, FALLING, 0)), (Place(k + 1, RISING, 0), Place(k, FALLING, 1))]
        self.bars[Kind.PIN] = [
            Bar(self.node(inner, side), self.node(outer, side), partial(_pin_name, inner, side))
            for inner, outer in joints
            for side in SIDES
        ]
        return [inner for inner, _outer in joints]

    def _add_braces(self, places: list[Place], room: float) -> list[Place]:
        points = self._points([*self.anchors, *places], self._angle)
        chord, centres = points[:, 1:2] - points[:, :1], points[:, 2:] - points[:, :1]
        along = np.clip((centres * chord).sum(axis=2) / (chord**2).sum(axis=2), 0, 1)
        hit = (np.linalg.norm(centres - along[..., None] * chord, axis=2) < room).any(axis=0)
        self.bars[Kind.BRACE] = [
            Bar(self.node(place, -1), self.node(place, 1), partial(getattr, place, "joint_name"))
            for place, is_hit in zip(places, hit, strict=True)
            if not is_hit
        ]
        return [place for place, is_hit in zip(places, hit, strict=True) if is_hit]

    def _add_anchor_bars(self, cylinder_zs: tuple[float, ...]) -> tuple[tuple[int, int], ...]:
        """Returns each cylinder's nodes."""
        names = _("lower bar, part {number}"), _("upper bar, part {number}")
        for anchor, name in zip(self.anchors, names, strict=True):
            nodes = [self.node(anchor, -1), *(self._node_at(anchor, z) for z in cylinder_zs), self.node(anchor, 1)]
            self.bars[Kind.ANCHOR] += [
                Bar(start, end, partial(name.format, number=number))
                for number, (start, end) in enumerate(pairwise(nodes), start=1)
            ]
        return tuple((self._node_at(self.anchors[0], z), self._node_at(self.anchors[1], z)) for z in cylinder_zs)


def _anchor_place(anchor: Anchor) -> Place:
    return Place(*anchor.arm, float(anchor.fraction), float(anchor.offset))


def _arm_name(start: Place, end: Place, side: int) -> str:
    if end.offset:
        return _("bracket on stage {stage}, {side}").format(stage=start.stage, side=SIDE_NAMES[side])
    rising = _("rising arm {stage} from {start} to {end} %, {side}")
    text = _("falling arm {stage} from {start} to {end} %, {side}") if start.falling else rising
    per_cent = {"start": round(100 * start.fraction), "end": round(100 * end.fraction)}
    return text.format(stage=start.stage, side=SIDE_NAMES[side], **per_cent)


def _pin_name(place: Place, side: int) -> str:
    return _("{joint}, {side}").format(joint=place.joint_name, side=SIDE_NAMES[side])
