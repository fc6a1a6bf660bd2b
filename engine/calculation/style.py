"""How numbers and texts are shown: the unit system, the language and the decimal mark."""

import math
from dataclasses import dataclass

from engine.calculation.errors import refuse_unknown_option
from engine.calculation.text import Text, _
from engine.calculation.translation import DECIMAL_MARKS, translate
from engine.calculation.units import INCH, MONEY, Quantity, System

DIGITS = 4
PASS_LIMIT = 1 + 1e-9
"""A size that fits exactly is not failed by rounding."""


def rounded_text(number: float, digits: int = DIGITS) -> str:
    """At least `digits` significant digits, with a point. Whole numbers keep all their digits up to ten million."""
    if number == 0:
        return "0"
    exponent = math.floor(math.log10(abs(number)))
    if not -5 < exponent < 7:
        mantissa, power = f"{number:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(power)}"
    text = f"{number:.{max(digits - 1 - exponent, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def _inch_fraction(inches: float) -> str:
    """A size that is a whole number of thirty-seconds, as a shop says it; else nothing."""
    if not 0 < inches < 1000 or not math.isclose(inches * 32, count := round(inches * 32), rel_tol=1e-9):
        return ""
    whole, part = divmod(count, 32)
    common = math.gcd(part, 32)
    return f"{whole or ''} {part // common}/{32 // common} in".lstrip() if part else ""


def with_unit(number: str, unit: str) -> str:
    if unit == "$":
        return f"${number}"
    return f"{number}{unit}" if unit in ("", "°") else f"{number} {unit}"


@dataclass(frozen=True)
class Measure:
    """A number in SI and its kind, for a text or a table cell that follows the reader's units."""

    number: float
    quantity: Quantity

    def __str__(self) -> str:
        return Style().text(self)


@dataclass(frozen=True)
class Style:
    units: System = System.SI
    language: str = "en"
    decimal_mark: str = "."

    def number(self, number: float, digits: int = DIGITS) -> str:
        return rounded_text(number, digits).replace(".", self.decimal_mark).replace("-", "−")

    def measure(self, number: float, quantity: Quantity, digits: int = DIGITS) -> str:
        shown = number / quantity.factor(self.units)
        if not math.isfinite(shown):
            return self.text(_("no result"))
        text = self.number(shown, digits)
        if quantity is MONEY and digits == DIGITS and abs(shown) < 1e7:
            text = f"{shown:.2f}".replace(".", self.decimal_mark)
        return with_unit(text, quantity.unit(self.units))

    def utilisation(self, utilisation: float) -> str:
        """Whole per cent. A failure is rounded up, so that it never reads as 100 %."""
        if not math.isfinite(utilisation):
            return self.text(_("no result"))
        percent = 100 * utilisation
        if percent > 9999:
            return "> 9999 %"
        return f"{max(round(percent), 101) if utilisation > PASS_LIMIT else round(percent)} %"

    def text(self, text: object) -> str:
        """A `Text` translated, a `Measure` in its unit, and anything else, such as the user's words, as it is."""
        if isinstance(text, Measure):
            in_inches = text.quantity.unit(self.units) == "in"
            return (in_inches and _inch_fraction(text.number / INCH)) or self.measure(text.number, text.quantity)
        if not isinstance(text, Text):
            return str(text)
        if not text.template:
            return translate(str(text), self.language)
        values = {name: self.text(value) for name, value in text.values.items()}
        return translate(text.template, self.language).format(**values)


def named_style(units: str, language: str) -> Style:
    """For the options of a command or a script."""
    for option, known in ((units, list(System)), (language, list(DECIMAL_MARKS))):
        refuse_unknown_option(option, known)
    return Style(System(units), language, DECIMAL_MARKS[language])
