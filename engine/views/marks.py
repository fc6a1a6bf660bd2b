"""What a laid-out figure consists of: paths and captions in points, y down. The window and the sheet paint these."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.views.drawing import XY, Anchor

FONT_SIZE = 11.0
LINE_HEIGHT = 13.0


@dataclass(frozen=True)
class Path:
    points: Sequence[XY]
    stroke: str
    width: float = 1
    fill: str = ""
    """A filled path is closed."""
    dashed: bool = False
    hatched: bool = False
    part: str = ""


@dataclass(frozen=True)
class Caption:
    at: XY
    """The middle of the text's height, at its anchor."""
    text: str
    colour: str
    anchor: Anchor = "middle"
    backing: str = ""
    upright: bool = False
    """Turned to read from the bottom up."""


Mark = Path | Caption


def rectangle(left: float, top: float, right: float, bottom: float) -> list[XY]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def estimated_width(text: str) -> float:
    return FONT_SIZE * sum(0.3 if char in " .,:;il|" else 0.53 for char in text)
