"""Printed symbols. One is written as a letter or a Greek letter's name, then primes, then a subscript: `sigma'_a`."""

import re
import unicodedata
from functools import cache

_SYMBOL = re.compile(r"([A-Za-z]+)('*)(?:_([A-Za-z0-9.,]+))?")
_ACCENTS = {"bar": "macron", "hat": "hat"}


@cache
def split_symbol(symbol: str) -> tuple[str, str]:
    """The symbol and its subscript, in Unicode. A name that ends in "bar" or "hat" carries that accent."""
    letter, accent, primes, subscript = _parts(symbol)
    return letter + {"macron": "\u0304", "hat": "\u0302", "": ""}[accent] + "′" * len(primes), subscript


@cache
def typst_symbol(symbol: str) -> str:
    letter, accent, primes, subscript = _parts(symbol)
    base = letter if len(letter) == 1 else f'italic("{letter}")'
    return (f"{accent}({base})" if accent else base) + primes + (f'_"{subscript}"' if subscript else "")


def _parts(symbol: str) -> tuple[str, str, str, str]:
    match = _SYMBOL.fullmatch(symbol)
    if not match:
        raise ValueError(f"{symbol!r} is not a symbol")
    name, accent = match[1], ""
    if len(name) > 3 and name[-3:] in _ACCENTS:
        name, accent = name[:-3], _ACCENTS[name[-3:]]
    return _letter(name), accent, match[2], _letter(match[3] or "")


def _letter(name: str) -> str:
    case = "CAPITAL" if name[:1].isupper() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")
    except KeyError:
        return name
