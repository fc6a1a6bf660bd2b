"""A relay ladder diagram. Wires that are live are drawn as such, up to the first open contact."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from engine.views.drawing import XY, Circle, Drawing, Fill, Label, Line, Pen, Shape
from engine.views.sketches import centred_box

# In points, when the drawing is shown at full size.
PITCH, SLOT, BRANCH_SLOT, BRANCH_DROP, NAME_ROOM, GAP = 29, 31, 52, 13, 98, 4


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
    """Fed together."""


def ladder(main: Sequence[Rung], beside: Sequence[Rung] = ()) -> Drawing:
    """`main` has its names on the right. `beside` is a second, shorter ladder, with its names above its rungs."""
    shapes, right, bottom = _ladder(main, 0, names_above=False)
    right += NAME_ROOM
    if beside:
        more, right, lower = _ladder(beside, right, names_above=True)
        shapes, bottom = shapes + more, min(bottom, lower)
    return Drawing(shapes, ((0, bottom), (right, 0)), (4, 4, 4, 4))


def _ladder(rungs: Sequence[Rung], left: float, *, names_above: bool) -> tuple[list[Shape], float, float]:
    right = left + max(_start_width(rung) + SLOT * (len(rung.series) + len(rung.coils)) for rung in rungs) + GAP
    shapes: list[Shape] = []
    top = 0.0
    for rung in rungs:
        if names_above:
            shapes.append(Label((left + GAP, top - 9), rung.name, anchor="start"))
            top -= 16
        y = top - 18
        shapes += _rung(rung, left, right, y)
        if not names_above:
            shapes.append(Label((right + GAP, y), rung.name, anchor="start"))
        top -= PITCH + BRANCH_DROP * max(len(rung.parallel) - 2, 0)
    rails = [Line([(left, 0), (left, top)], Pen.PRESSURE), Line([(right, 0), (right, top)], Pen.RETURN)]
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
            level, middle = y + BRANCH_DROP * (0.5 - place), x - 14
            shapes += [
                _wire(contact.is_on, (left, level), (middle - GAP, level)),
                _wire(contact.is_on, (middle + GAP, level), (x, level), (x, y)),
                *_contact(contact, (middle, level)),
                Label((middle - 8, level), contact.tag, anchor="end"),
            ]
    for contact in series:
        middle = x + SLOT / 2
        shapes += [_wire(live, (x, y), (middle - GAP, y)), *_contact(contact, (middle, y))]
        shapes.append(Label((middle, y + 12), contact.tag))
        live, x = live and contact.is_on, x + SLOT
        shapes.append(_wire(live, (middle + GAP, y), (x, y)))
    return shapes + _coils(rung.coils, (x, y), right, live)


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


def _coils(coils: Sequence[Contact], start: XY, right: float, live: bool) -> list[Shape]:
    """In parallel: a feed runs under them, and each returns by a short stub of its own."""
    y, first = start[1], right - GAP - SLOT * (len(coils) - 0.5)
    shapes: list[Shape] = [_wire(live, start, (first, y))]
    if len(coils) > 1:
        last = first + SLOT * (len(coils) - 1)
        shapes.append(_wire(live, (first - 11, y), (first - 11, y - 8), (last - 11, y - 8), (last - 11, y), (last, y)))
    for place, coil in enumerate(coils):
        x, fill = first + SLOT * place, Fill.OIL if coil.is_on else Fill.PAPER
        if 0 < place < len(coils) - 1:
            shapes.append(_wire(live, (x - 11, y - 8), (x - 11, y), (x, y)))
        back = [(x + 11, y), (x + 11, y + 5.5), (right, y + 5.5)] if place < len(coils) - 1 else [(right, y)]
        shapes += [Line([(x, y), *back]), *_coil(coil.kind, (x, y), fill), Label((x, y + 12), coil.tag)]
    return shapes


def _coil(kind: Kind, at: XY, fill: Fill) -> list[Shape]:
    x, y = at
    rising, falling = Line([(x - 3, y - 3), (x + 3, y + 3)]), Line([(x - 3, y + 3), (x + 3, y - 3)])
    if kind is Kind.SOLENOID:
        return [centred_box(at, 12, 7, fill=fill), rising]
    if kind is Kind.TIMER:
        return [centred_box(at, 12, 7, fill=fill), rising, falling]
    return [Circle(at, 4.5, fill=fill), *([rising, falling] if kind is Kind.LAMP else [])]
