"""Short ways to declare the kinds of input that the machines have many of."""

from engine.calculation.inputs import Number
from engine.calculation.text import _
from engine.calculation.units import LENGTH, MONEY, RATIO

Range = tuple[float, float]
PLATES, ROUND_BARS, TUBE_SIZES = "plates.thickness", "round_bars.diameter", "hollow_sections.depth"


def distance(label: str, symbol: str, usual: Range, help: str, *, least: float | None = None) -> Number:
    return Number(label, symbol, LENGTH, usual, least=least, help=help)


def size(label: str, symbol: str, usual: Range, help: str, stock: str = "", sizes: tuple[float, ...] = ()) -> Number:
    """A length that auto-size may choose."""
    return Number(label, symbol, LENGTH, usual, sizeable=True, stock=stock, sizes=sizes, help=help)


def factor(label: str, symbol: str, usual: Range, help: str) -> Number:
    return Number(label, symbol, RATIO, usual, least=1, help=help)


def reduction(label: str, symbol: str, lowest_usual: float, help: str) -> Number:
    return Number(label, symbol, RATIO, (lowest_usual, 1), most=1, help=help)


def price(label: str, symbol: str, help: str) -> Number:
    return Number(label, symbol, MONEY, least=0, help=help)


def markup(label: str, symbol: str) -> Number:
    return Number(label, symbol, RATIO, least=0, help=_("A share of the total cost, added to give the price."))
