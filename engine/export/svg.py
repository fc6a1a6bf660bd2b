"""Writes the marks of a laid-out figure as SVG, for the sheet."""

from collections.abc import Iterable
from html import escape

from engine.views.marks import FONT_SIZE, Caption, Mark, Path, estimated_width

_HATCH = (
    '<pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">'
    '<path d="M1 0V5" stroke="#000" stroke-width="0.7"/></pattern>'
)


def svg(marks: Iterable[Mark], width: float, height: float) -> str:
    body = "".join(_path(mark) if isinstance(mark, Path) else _caption(mark) for mark in marks)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-family="Libertinus Serif" '
        f'font-size="{FONT_SIZE}" stroke-linejoin="round"><defs>{_HATCH}</defs>{body}</svg>'
    )


def _path(path: Path) -> str:
    if len(path.points) < 2:
        return ""
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in path.points)
    dashes = ' stroke-dasharray="4 3"' if path.dashed else ""
    shape = (
        f'<{"polygon" if path.fill else "polyline"} points="{points}" fill="{path.fill or "none"}" '
        f'stroke="{path.stroke or "none"}" stroke-width="{path.width}"{dashes}/>'
    )
    return shape + (f'<polygon points="{points}" fill="url(#hatch)"/>' if path.hatched else "")


def _caption(caption: Caption) -> str:
    x, y = caption.at
    turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if caption.upright else ""
    backing = ""
    if caption.backing:
        width = 0.9 * estimated_width(caption.text)
        backing = (
            f'<rect x="{x - width / 2:.1f}" y="{y - FONT_SIZE / 2:.1f}" width="{width:.1f}" height="{FONT_SIZE}" '
            f'fill="{caption.backing}" fill-opacity="0.8"/>'
        )
    return (
        f'{backing}<text x="{x:.1f}" y="{y + 0.3 * FONT_SIZE:.1f}" text-anchor="{caption.anchor}" '
        f'fill="{caption.colour}"{turn}>{escape(caption.text)}</text>'
    )
