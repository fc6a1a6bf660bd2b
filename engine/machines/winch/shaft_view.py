"""The shaft with its keys, its bearings and its moment diagram."""

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import MOMENT
from engine.machines.winch.calculation import Winch
from engine.machines.winch.charts import moment_diagrams, places_along_shaft
from engine.machines.winch.shaft_inputs import Key
from engine.views.drawing import Dimension, Drawing, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.sketches import box, centred_box


def cut_ring(
    left: float, right: float, inner: float, outer: float, part: str = "", fill: Fill = Fill.METAL
) -> list[Shape]:
    """A ring round the shaft, cut above and below it. `inner` and `outer` are radii."""
    return [box(left, side * inner, right, side * outer, part, fill) for side in (1, -1)]


def _bearing_places(winch: Winch) -> dict[str, float]:
    layout = winch.layout
    return {"A": 0, "D": float(layout.left_bearing), "E": float(layout.right_bearing), "F": float(layout.span)}


def _keys(winch: Winch) -> list[tuple[Key, Polygon]]:
    """The sprocket's key stays short of the shaft's end."""
    inputs, layout = winch.inputs, winch.layout
    outer = min(float(layout.sprocket), float(layout.length - inputs.sprocket_key.length / 2))
    return [
        (key, centred_box((z, float(diameter) / 2), float(key.length), float(key.width), part))
        for part, key, z, diameter in (
            ("clutch_key", inputs.clutch_key, float(layout.clutch), inputs.shaft.clutch_diameter),
            ("sprocket_key", inputs.sprocket_key, outer, inputs.shaft.sprocket_diameter),
        )
    ]


def shaft_shapes(winch: Winch) -> list[Shape]:
    """With its keys and bearings. Each length takes the colour of the station that lies on it."""
    inputs, layout, offset = winch.inputs, winch.layout, float(winch.inputs.shaft.shoulder_offset)
    a, b, c, d, e, f, _g = (float(station.position) for station in winch.stations)
    ends = [
        -max(offset, float(inputs.frame_bearing.width) / 2),
        a,
        (b + c) / 2,
        c,
        d,
        e,
        f,
        float(layout.span) + offset,
        float(layout.length),
    ]
    lengths = [(f"shaft.fatigue_{station.name}", float(station.diameter)) for station in winch.stations]
    lengths.insert(4, ("shaft.tilt", float(inputs.shaft.middle_diameter)))
    shapes: list[Shape] = [
        box(start, -diameter / 2, end, diameter / 2, part)
        for start, end, (part, diameter) in zip(ends[:-1], ends[1:], lengths, strict=True)
    ]
    for name, z in _bearing_places(winch).items():
        part, bearing = (
            ("frame_bearing", inputs.frame_bearing) if name in "AF" else ("drum_bearing", inputs.drum_bearing)
        )
        inner, outer, half = float(bearing.bore) / 2, float(bearing.outer_diameter) / 2, float(bearing.width) / 2
        shapes += cut_ring(z - half, z + half, inner, outer, part)
        shapes += [
            centred_box((z, side * (inner + outer) / 2), 1.2 * half, (outer - inner) / 2.2, fill=Fill.PAPER)
            for side in (1, -1)
        ]
    return [*shapes, *(outline for _key, outline in _keys(winch))]


def shaft_view(winch: Winch, position: int) -> Drawing:
    inputs, layout, shaft = winch.inputs, winch.layout, winch.inputs.shaft
    end, places = float(layout.length), _bearing_places(winch)
    outer = max(float(inputs.frame_bearing.outer_diameter), float(inputs.drum_bearing.outer_diameter)) / 2
    named = places | {"B": float(layout.clutch), "G": float(layout.sprocket)}
    base, depth, thick = -outer - 0.27 * end, 0.2 * end, float(shaft.middle_diameter) / 2
    middle = (places["D"] + places["E"]) / 2
    shapes: list[Shape] = [
        *(Line([(z, outer), (z, base)], Pen.FAINT) for z in named.values()),
        *_moment_diagram(winch, position, base, depth),
        *shaft_shapes(winch),
        *(Label((z, base), name, (0, -9)) for name, z in named.items()),
        *(Label((float(station.position), -outer), station.name, (0, -8)) for station in winch.stations),
        Dimension((middle, -thick), (middle, thick), "y", 0.1, "shaft.middle_diameter"),
        Dimension((0, outer), (places["D"], outer), "x", 12, "shaft.left_gap"),
        Dimension((places["D"], outer), (places["E"], outer), "x", 12),
        Dimension((places["E"], outer), (places["F"], outer), "x", 12, "shaft.right_gap"),
        Dimension((places["F"], outer), (named["G"], outer), "x", 34, "shaft.overhang"),
        Dimension((0, outer), (named["B"], outer), "x", 34, "shaft.clutch_position"),
        Dimension((0, outer), (float(shaft.shoulder_offset), outer), "x", 4, "shaft.shoulder_offset", on_demand=True),
    ]
    for given, z, offset in (
        (inputs.frame_bearing.bore, 0, -22),
        (shaft.sprocket_diameter, end, 8),
        (shaft.clutch_diameter, named["B"], 0),
        (inputs.drum_bearing.bore, places["D"], 0),
    ):
        half = float(given) / 2
        shapes.append(Dimension((z, -half), (z, half), "y", offset or 24, given.key, on_demand=not offset))
    for bearing, z in ((inputs.frame_bearing, places["F"]), (inputs.drum_bearing, places["E"])):
        half, radius = float(bearing.width) / 2, float(bearing.outer_diameter) / 2
        corners = (z - half, -radius), (z + half, radius)
        shapes.append(Dimension(*corners, "x", -22, bearing.width.key, on_demand=True))
        shapes.append(Dimension(*corners, "y", -12, bearing.outer_diameter.key, on_demand=True))
    for key, outline in _keys(winch):
        (x0, y0), _second, (x1, y1), _fourth = outline.points
        shapes.append(Dimension((x0, y1), (x1, y1), "x", 6, key.length.key, on_demand=True))
        shapes.append(Dimension((x1, y0), (x1, y1), "y", 10, key.width.key, on_demand=True))
    return Drawing(shapes, ((0, base), (end, outer)), (80, 54, 64, 20))


def _moment_diagram(winch: Winch, position: int, base: float, depth: float) -> list[Shape]:
    """The resultant moment, at its worst over each pair of cases."""
    z = places_along_shaft(winch)
    peak, running = (moment_diagrams(loads, z, position).max(axis=0) for loads in (winch.peak, winch.running))
    scale = depth / max(1.1 * winch.record.steps["shaft.peak_moment"].value, peak.max())
    shapes: list[Shape] = [Polygon([*zip(z, base + scale * peak, strict=True)], fill=Fill.LOAD)]
    for moments, pen, text, side in (
        (peak, Pen.PRESSURE, _("moment for strength, up to {moment}"), 1),
        (running, Pen.RETURN, _("for fatigue, up to {moment}"), -1),
    ):
        shapes.append(Line([*zip(z, base + scale * moments, strict=True)], pen))
        middle = float(winch.layout.left_bearing + winch.layout.right_bearing) / 2
        level = base + scale * (moments.max() if side > 0 else 0)
        shapes.append(Label((middle, level), text.format(moment=Measure(moments.max(), MOMENT)), (0, 9)))
    return [*shapes, Line([(0, base), (z[-1], base)])]
