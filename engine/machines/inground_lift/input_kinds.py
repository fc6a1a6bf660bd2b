"""Declarations that several groups of inputs share. Usual sizes are in inches."""

from engine.calculation.inputs import Number, Part, Rule
from engine.calculation.text import _
from engine.calculation.units import FORCE, INCH, LBF, LENGTH, MONEY, PRICE_PER_LENGTH, RATIO

SIXTEENTHS = tuple(count / 16 for count in (3, 4, 5, 6, 7, 8, 10, 12))
PLATES = (3 / 16, 1 / 4, 5 / 16, 3 / 8, 1 / 2, 5 / 8, 3 / 4, 7 / 8, 1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5)
PRELOAD_RULE = Rule(_("Fill with 16,000 lbf for each inch of diameter"), "diameter", 16000 * LBF / INCH)


def length(label: str, symbol: str, usual: tuple[float, float], help: str, *, least: float | None = None) -> Number:
    return Number(label, symbol, LENGTH, usual, unit="in", least=least, help=help)


def size(label: str, symbol: str, usual: tuple[float, float], help: str) -> Number:
    return Number(label, symbol, LENGTH, usual, unit="in", sizeable=True, help=help)


def plate(label: str, symbol: str, usual: tuple[float, float], help: str) -> Number:
    return Number(label, symbol, LENGTH, usual, unit="in", sizeable=True, sizes=PLATES, help=help)


def weld_leg(symbol: str, usual: tuple[float, float], help: str) -> Number:
    return Number(_("Weld leg"), symbol, LENGTH, usual, unit="in", sizeable=True, sizes=SIXTEENTHS, help=help)


def share(label: str, symbol: str, usual: tuple[float, float], help: str, *, least: float | None = None) -> Number:
    return Number(label, symbol, RATIO, usual, least=least, most=1, help=help)


def thread(label: str, help: str, prefix: str = "") -> Part:
    fills = {f"{prefix}diameter": "diameter", f"{prefix}pitch": "pitch", f"{prefix}price": "price"}
    return Part(label, "threads", fills, sizeable=True, help=help)


def thread_diameter(label: str, symbol: str) -> Number:
    return size(label, symbol, (0.5, 1.75), _("The thread's nominal diameter."))


def thread_pitch(symbol: str) -> Number:
    help = _("Gives the stress area: by the metric formula for a metric size, and otherwise by the unified one.")
    return size(_("Thread pitch"), symbol, (0.04, 0.2), help)


def preload(symbol: str, help: str) -> Number:
    return Number(_("Preload"), symbol, FORCE, (3000, 60000), unit="lbf", sizeable=True, rule=PRELOAD_RULE, help=help)


def pipe(label: str, help: str, *, essential: bool = False) -> Part:
    fills = {"outer_diameter": "outer_diameter", "wall_thickness": "wall", "price": "price"}
    return Part(label, "pipes", fills, sizeable=True, essential=essential, help=help)


def pipe_diameter(symbol: str, usual: tuple[float, float]) -> Number:
    return size(_("Outside diameter"), symbol, usual, _("Of the pipe as bought, not its nominal size."))


def pipe_wall(symbol: str, usual: tuple[float, float]) -> Number:
    return size(_("Wall thickness"), symbol, usual, _("Of the pipe as bought. The mill's tolerance is not taken off."))


def price_each(symbol: str) -> Number:
    return Number(_("Price of one"), symbol, MONEY, least=0, help=_("With its nut and washer."))


def price_per_length(symbol: str) -> Number:
    return Number(_("Price per length"), symbol, PRICE_PER_LENGTH, least=0, help=_("As bought, before any work on it."))
