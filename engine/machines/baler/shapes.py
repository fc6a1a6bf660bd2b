"""Shapes that the baler's drawings share."""

import math
from collections.abc import Callable, Sequence

from engine.calculation.style import Measure
from engine.calculation.units import FORCE
from engine.machines.baler.calculation import Baler
from engine.machines.baler.cylinder_inputs import Bolted
from engine.machines.baler.cylinders import Built
from engine.machines.baler.timeline import Instant
from engine.views.dimensioning import size_across
from engine.views.drawing import XY, Arrow, Fill, Line, Pen, Polygon, Shape
from engine.views.sketches import bar, polar

MOST_RIBS = 24
_FOLDS = (0.3, 0.9, 0.1, 0.7, 0.45, 1, 0, 0.6, 0.2, 0.8, 0.35)
"""An uneven zigzag, so that the scrap looks crumpled."""
_BOLT_SIZES = {"bolt_grip": False, "bolt_pitch": False, "bolt_diameter": True, "bolt_head": True, "bolt_hole": True}
"""Whether each is measured across the bolt."""


def rib_places(length: float, pitch: float) -> list[float]:
    """Centred along the length. Where there would be too many to tell apart, only some are drawn."""
    pitch *= math.ceil(length / pitch / MOST_RIBS)
    count = max(round(length / pitch), 1)
    return [length / 2 + pitch * (place - (count - 1) / 2) for place in range(count)]


def scrap(left: float, bottom: float, right: float, top_at: Callable[[float], float]) -> list[Shape]:
    """Its folds close up as it shrinks."""
    xs = [left + (right - left) * place / (len(_FOLDS) - 1) for place in range(len(_FOLDS))]
    heights = [top_at(x) - bottom for x in xs]
    outline = [(right, bottom), (left, bottom), *((x, bottom + height) for x, height in zip(xs, heights, strict=True))]
    layers = 5
    folds = [
        Line(
            [
                (x, bottom + height * (layer + _FOLDS[(place + 3 * layer) % len(_FOLDS)]) / layers)
                for place, (x, height) in enumerate(zip(xs, heights, strict=True))
            ],
            Pen.DASHED,
        )
        for layer in range(layers)
    ]
    return [Polygon(outline, fill=Fill.GROUND), *folds]


def barrel_length(baler: Baler, built: Built) -> float:
    """Over cap and gland."""
    ram = built.actuator
    return float(ram.size.stroke + built.cap + built.gland) + baler.result(f"{ram.name}.piston_length")


def cylinder(baler: Baler, built: Built, gland: XY, rod_end: XY, angle: float) -> list[Shape]:
    """With its calculated sizes. The rod leaves `gland` in the direction `angle`."""
    name, size, length = built.actuator.name, built.actuator.size, barrel_length(baler, built)
    outer, back = float(size.outer_diameter), polar(gland, -length, angle)
    return [
        bar(gland, rod_end, float(size.rod_diameter), name),
        bar(back, gland, outer, name),
        bar(back, polar(back, float(built.cap), angle), outer, name),
        bar(polar(gland, -float(built.gland), angle), gland, outer, name),
    ]


def cylinder_dimensions(built: Built, gland: XY, angle: float) -> list[Shape]:
    """On demand, drawn along the axis that is nearer to the cylinder's."""
    name, size = built.actuator.name, built.actuator.size
    lying = abs(math.cos(angle)) > abs(math.sin(angle))
    backwards = -math.copysign(1, math.cos(angle) if lying else math.sin(angle))
    shapes = [
        size_across(gland, float(getattr(size, key)), f"{name}.{key}", upright=lying)
        for key in ("bore", "rod_diameter", "outer_diameter")
    ]
    middle = polar(gland, backwards * float(size.stroke) / 2, 0 if lying else math.pi / 2)
    return [
        *shapes,
        size_across(middle, float(size.stroke), f"{name}.stroke", upright=not lying),
        *bolt_dimensions(polar(gland, float(size.outer_diameter) / 2, angle + math.pi / 2), name, size, lying=lying),
    ]


def bolt_dimensions(at: XY, name: str, joint: Bolted, *, lying: bool = True) -> list[Shape]:
    """On demand. `lying` says that the bolt's axis is horizontal."""
    return [
        size_across(at, float(getattr(joint, key)), f"{name}.{key}", upright=across == lying)
        for key, across in _BOLT_SIZES.items()
    ]


def moving_force(instant: Instant, name: str, tip: XY, angle: float) -> Sequence[Shape]:
    """The force of the named cylinder, while it works. `angle` is that of its push."""
    stroke = instant.phase.stroke
    if not stroke or stroke.actuator.name != name or not instant.force > 0:
        return []
    return [Arrow(tip, angle if stroke.pushes else angle + math.pi, Measure(instant.force, FORCE))]


def flange_distance(baler: Baler) -> float:
    """From a retracted ram's face to its cylinder's flange, which stands clear of the frame and the ram's ribs."""
    inputs = baler.inputs
    behind_ribs = float(inputs.wall.rib_depth + inputs.cylinders.rod_overhang)
    return float(inputs.wall.plate_thickness) + max(float(inputs.frame.rail_depth), behind_ribs)
