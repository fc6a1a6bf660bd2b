"""A relay ladder diagram. Wires that are live are drawn as such, up to the first open contact."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from engine.views.drawing import XY, Circle, Drawing, Fill, Label, Line, Pen, Shape
from engine.views.sketches import centred_box

# In points, when the drawing is shown at full size.
PITCH, SLOT, BRANCH_SLOT, BRANCH_DROP, NAME_ROOM, GAP = 29, 29, 56, 13, 104, 4


class Kind(Enum):
    BUTTON = auto()
    SWITCH = auto()
    """A limit switch, a pressure switch or a guard."""
    RELAY = auto()
    TIMER = auto()
    SOLENOID = auto()
    LAMP = auto()


@dataclass(frozen=True)
class Contact:
    """A contact or a coil."""

    tag: str
    kind: Kind
    is_on: bool
    normally_closed: bool = False


@dataclass(frozen=True)
class Rung:
    name: str
    parallel: Sequence[Contact]
    series: Sequence[Contact]
    coils: Sequence[Contact]
    """The first is on the rung. It switches the others, which stand beyond the rail."""


def ladder(main: Sequence[Rung], beside: Sequence[Rung] = ()) -> Drawing:
    """`main` has its names on the right. `beside` is a second, shorter ladder, with its names above its rungs."""
    shapes, right, bottom = _ladder(main, 0, names_above=False)
    right += NAME_ROOM
    if beside:
        more, right, lower = _ladder(beside, right, names_above=True)
        shapes, bottom = shapes + more, min(bottom, lower)
    return Drawing(shapes, ((0, bottom), (right, 0)), (4, 4, 4, 4))


def _ladder(rungs: Sequence[Rung], left: float, *, names_above: bool) -> tuple[list[Shape], float, float]:
    rail = left + max(_start_width(rung) + SLOT * (len(rung.series) + 1) for rung in rungs)
    right = rail + SLOT * max(len(rung.coils) - 1 for rung in rungs) + GAP
    shapes: list[Shape] = []
    top = 0.0
    for rung in rungs:
        if names_above:
            shapes.append(Label((left + GAP, top - 10), rung.name, anchor="start"))
            top -= 18
        y = top - 18
        shapes += _rung(rung, left, rail, y)
        if not names_above:
            shapes.append(Label((right, y), rung.name, anchor="start"))
        top -= PITCH + BRANCH_DROP * max(len(rung.parallel) - 2, 0)
    rails = [Line([(left, 0), (left, top)], Pen.PRESSURE), Line([(rail, 0), (rail, top)], Pen.RETURN)]
    return [*shapes, *rails], right, top


def _start_width(rung: Rung) -> float:
    return BRANCH_SLOT if len(rung.parallel) > 1 else SLOT * len(rung.parallel)


def _wire(is_live: bool, *points: XY) -> Line:
    return Line(points, Pen.PRESSURE if is_live else Pen.SOLID)


def _rung(rung: Rung, left: float, right: float, y: float) -> list[Shape]:
    shapes: list[Shape] = []
    x, live, series = left, True, [*rung.parallel, *rung.series]
    if len(rung.parallel) > 1:
        x, live, series = left + BRANCH_SLOT, any(contact.is_on for contact in rung.parallel), list(rung.series)
        for place, contact in enumerate(rung.parallel):
            level, middle = y + BRANCH_DROP * (0.5 - place), x - 12
            shapes += [
                _wire(contact.is_on, (left, level), (left + 6, level)),  # the tag stands in the wire
                _wire(contact.is_on, (middle - 9, level), (middle - GAP, level)),
                _wire(contact.is_on, (middle + GAP, level), (x, level), (x, y)),
                *_contact(contact, (middle, level)),
                Label(((left + middle - 3) / 2, level), contact.tag),
            ]
    wire_start = x
    for place, contact in enumerate(series):
        middle = x + SLOT * (place + 0.5)
        shapes += [_wire(live, (wire_start, y), (middle - GAP, y)), *_contact(contact, (middle, y))]
        shapes.append(Label((middle, y + 12), contact.tag))
        live, wire_start = live and contact.is_on, middle + GAP
    return shapes + _coils(rung.coils, (wire_start, y), right, live)


def _contact(contact: Contact, at: XY) -> list[Shape]:
    x, y = at
    if contact.kind is Kind.BUTTON:
        bar = y - 3 if contact.normally_closed else y + (1.5 if contact.is_on else 3.5)
        return [
            Line([(x - 6, bar), (x + 6, bar), (x, bar), (x, y + 6.5)]),
            *(Circle((x + side, y), 1.5, fill=Fill.PAPER) for side in (-GAP, GAP)),
        ]
    shapes: list[Shape] = [centred_box(at, 2 * GAP, 8, fill=Fill.OIL)] if contact.is_on else []
    shapes += [Line([(x + side, y - 5), (x + side, y + 5)]) for side in (-GAP, GAP)]
    return shapes + ([Line([(x - 6, y - 5), (x + 6, y + 5)])] if contact.normally_closed else [])


def _coils(coils: Sequence[Contact], start: XY, rail: float, live: bool) -> list[Shape]:
    y, xs = start[1], [rail + SLOT * (place - 0.5) for place in range(len(coils))]
    shapes: list[Shape] = [_wire(live, start, (xs[0], y)), Line([(xs[0], y), (rail, y)])]
    if len(coils) > 1:
        shapes.append(Line([(rail, y), (xs[-1], y)], Pen.DASHED))
    for x, coil in zip(xs, coils, strict=True):
        shapes += [*_coil(coil.kind, (x, y), Fill.OIL if coil.is_on else Fill.PAPER), Label((x, y + 12), coil.tag)]
    return shapes


def _coil(kind: Kind, at: XY, fill: Fill) -> list[Shape]:
    x, y = at
    rising, falling = Line([(x - 3, y - 3), (x + 3, y + 3)]), Line([(x - 3, y + 3), (x + 3, y - 3)])
    if kind is Kind.SOLENOID:
        return [centred_box(at, 12, 7, fill=fill), rising]
    if kind is Kind.TIMER:
        return [centred_box(at, 12, 7, fill=fill), rising, falling]
    return [Circle(at, 4.5, fill=fill), *([rising, falling] if kind is Kind.LAMP else [])]
