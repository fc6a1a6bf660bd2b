"""A drawing is a list of shapes in metres, y up. Offsets and margins are in screen points, so they keep their size."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Literal

from engine.calculation.units import LENGTH, Quantity

XY = tuple[float, float]
Anchor = Literal["start", "middle", "end"]


class Fill(Enum):
    METAL = auto()
    """Takes the colour of its part's worst check, if it has a part."""
    GROUND = auto()
    """Soil or concrete. It is coloured only if its part fails."""
    LOAD = auto()
    """What the machine carries or works on, drawn faintly."""
    OIL = auto()
    PAPER = auto()
    INK = auto()


class Pen(Enum):
    SOLID = auto()
    FAINT = auto()
    DASHED = auto()
    PRESSURE = auto()
    """A line under pressure, or a live wire."""
    RETURN = auto()
    """A line that flows at low pressure."""
    DEFLECTED = auto()


@dataclass(frozen=True)
class Polygon:
    points: Sequence[XY]
    part: str = ""
    """The checks whose ids are, or start with, this name colour the shape."""
    fill: Fill = Fill.METAL
    utilisation: float | None = None
    """Its own, in place of its part's worst."""


@dataclass(frozen=True)
class Circle:
    centre: XY
    radius: float
    part: str = ""
    fill: Fill = Fill.METAL
    utilisation: float | None = None


@dataclass(frozen=True)
class Line:
    points: Sequence[XY]
    pen: Pen = Pen.SOLID
    part: str = ""


@dataclass(frozen=True)
class Label:
    at: XY
    text: object
    offset: XY = (0, 0)
    """From `at` to the text, y up. A long offset gets a leader line."""
    anchor: Anchor = "middle"


@dataclass(frozen=True)
class Dimension:
    """The distance between two points along x or y. Its number is measured from the drawing, never passed in."""

    start: XY
    end: XY
    along: Literal["x", "y"]
    offset: float
    """Beyond the farther point: up or right if positive, else down or left."""
    key: str = ""
    """The input that it shows, which highlights it."""
    name: str = ""
    quantity: Quantity = LENGTH
    on_demand: bool = False
    """Drawn only while its input is selected."""


@dataclass(frozen=True)
class Angle:
    """An arc, anticlockwise from `start` to `end` in radians, labelled with its size."""

    centre: XY
    start: float
    end: float
    radius: float
    keys: tuple[str, ...] = ()


@dataclass(frozen=True)
class Arrow:
    """A force that acts at `tip`, in the direction of `angle`. Its text stands at the tail."""

    tip: XY
    angle: float
    text: object
    length: float = 34


Shape = Polygon | Circle | Line | Label | Dimension | Angle | Arrow


@dataclass(frozen=True)
class Drawing:
    shapes: Sequence[Shape]
    """From back to front."""
    bounds: tuple[XY, XY]
    """The lower left and upper right corners. They hold the whole travel, so the slider never changes the scale."""
    margins: tuple[float, float, float, float] = (12, 12, 12, 12)
    """Room for dimensions and labels: left, top, right, bottom."""

    @property
    def parts(self) -> set[str]:
        return {shape.part for shape in self.shapes if isinstance(shape, Polygon | Circle | Line) and shape.part}

    @property
    def input_keys(self) -> set[str]:
        """The inputs whose dimension or angle it shows."""
        dimensions = {shape.key for shape in self.shapes if isinstance(shape, Dimension) and shape.key}
        return dimensions.union(*(shape.keys for shape in self.shapes if isinstance(shape, Angle)))
