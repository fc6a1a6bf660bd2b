"""Tables for the window and the sheet, the bill of materials among them."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.calculation.style import Measure
from engine.calculation.text import _, joined
from engine.calculation.units import LENGTH, MASS, MONEY, Quantity
from engine.calculation.values import Value


@dataclass(frozen=True)
class Table:
    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[object]]
    """A cell is a text, a `Measure` or a count. A row of one cell is a subheading."""
    note: str = ""

    def is_numeric(self, column: int) -> bool:
        cells = [row[column] for row in self.rows if len(row) > 1 and row[column] != ""]
        return 2 * sum(isinstance(cell, Measure | int) for cell in cells) > len(cells)


@dataclass(frozen=True)
class Cut:
    """How one piece comes off the saw or the cutting table."""

    stock: object
    """The section that it is cut from; for a plate, its thickness and width."""
    length: float


@dataclass(frozen=True)
class BillLine:
    name: str
    count: int
    cost: float
    """Of the whole line, like its mass."""
    mass: float | None = None
    size: object = ""
    cut: Cut | None = None
    """For a part that the workshop makes from stock. It goes on the cut list."""


def dimensions(*lengths: Value | float, round_bar: bool = False) -> str:
    """A size such as "55 mm × 80 mm × 2000 mm", in the reader's units."""
    size = joined((Measure(float(length), LENGTH) for length in lengths), " × ")
    return joined(("Ø", size), "") if round_bar else size


def cut_to(*lengths: Value | float, round_bar: bool = False) -> Cut:
    """The last length is the one that is cut."""
    return Cut(dimensions(*lengths[:-1], round_bar=round_bar), float(lengths[-1]))


def stock_line(
    name: str,
    count: int,
    size: Sequence[Value | float],
    mass: float | None = None,
    price: float = 0,
    *,
    round_bar: bool = False,
) -> BillLine:
    """A part that is cut to the last of its sizes. `price` is per mass."""
    cut = cut_to(*size, round_bar=round_bar) if size else None
    return BillLine(name, count, (mass or 0) * price, mass, dimensions(*size, round_bar=round_bar), cut)


def cylinder_size(bore: Value, rod: Value, stroke: Value) -> str:
    text = _("bore {bore}, rod {rod}, stroke {stroke}")
    return text.format(bore=dimensions(bore), rod=dimensions(rod), stroke=dimensions(stroke))


def _unless_nil(number: float | None, quantity: Quantity) -> Measure | str:
    return Measure(number, quantity) if number else ""


def bill_table(lines: Sequence[BillLine]) -> Table:
    rows: list[Sequence[object]] = [
        (line.name, line.count, line.size, _unless_nil(line.mass, MASS), _unless_nil(line.cost, MONEY))
        for line in lines
    ]
    mass, cost = sum(line.mass or 0 for line in lines), sum(line.cost for line in lines)
    rows.append((_("Total"), "", "", Measure(mass, MASS), Measure(cost, MONEY)))
    return Table(_("Bill of materials"), (_("Item"), _("Number"), _("Size"), _("Mass"), _("Cost")), rows)


def sequence_table(steps: Sequence[tuple[str, str]], note: str) -> Table:
    """For a machine that is worked by hand. Each step is an action and its interlock."""
    rows = [(number, *step) for number, step in enumerate(steps, start=1)]
    return Table(_("Sequence"), (_("Step"), _("Action"), _("Interlock")), rows, note)
