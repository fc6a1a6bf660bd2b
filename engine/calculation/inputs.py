"""How a machine declares its inputs. The window, the design file and the sheet are built from these declarations."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cache, lru_cache
from typing import Generic, Self, TypeVar

from engine.calculation.errors import InputError, quoted
from engine.calculation.parsing import read_quantity
from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import COUNT, FACTORS, RATIO, Quantity, System
from engine.calculation.values import Given

T = TypeVar("T")
G = TypeVar("G", bound="Group")


@dataclass(frozen=True, eq=False)
class Input(Generic[T]):
    """Declared on a `Group`'s class; on the group itself, the same name gives the value that was read."""

    label: str
    _: KW_ONLY
    help: str
    essential: bool = False
    sizeable: bool = False
    """Whether auto-size may choose it."""

    def read(self, key: str, text: str) -> T:
        raise NotImplementedError

    def __get__(self, group: Group, owner: type) -> T:
        raise AttributeError("an input has a value only on a group that has been read")


@dataclass(frozen=True)
class Rule:
    """A rule of practice that a button fills in: `factor`, in SI, times the input `source` of the same group."""

    label: str
    source: str
    factor: float


@dataclass(frozen=True, eq=False)
class Number(Input[Given]):
    """A quantity. It must be above zero, unless `least` says otherwise."""

    symbol: str
    quantity: Quantity
    usual: tuple[float, float] | None = None
    """Outside this range the design is calculated with a warning."""
    _: KW_ONLY
    unit: str | None = None
    """The unit of `usual`, `least` and `most`, if not the one that SI shows."""
    least: float | None = None
    most: float = math.inf
    rule: Rule | None = None
    stock: str = ""
    """The catalogue column that lists the sizes that can be bought, as in "plates.thickness"."""
    sizes: tuple[float, ...] = ()
    """The sizes that can be had, in the unit of `usual`. With neither this nor `stock`, they are round numbers."""

    def in_si(self, number: float) -> float:
        return number * (self.quantity.factor(System.SI) if self.unit is None else FACTORS[self.unit])

    def read(self, key: str, text: str) -> Given:
        number = read_quantity(text, self.quantity).number
        if self.quantity is COUNT and not number.is_integer():
            raise InputError(_("{text} is not a whole number").format(text=quoted(text)))
        if self.least is None and number <= 0:
            raise InputError(_("must be above zero, not {text}").format(text=quoted(text)))
        if self.least is not None and _below(number, self.in_si(self.least)):
            limit = Measure(self.in_si(self.least), self.quantity)
            raise InputError(_("must be at least {limit}, not {text}").format(limit=limit, text=quoted(text)))
        if _below(self.in_si(self.most), number):
            limit = Measure(self.in_si(self.most), self.quantity)
            raise InputError(_("must be at most {limit}, not {text}").format(limit=limit, text=quoted(text)))
        return Given(key, self.label, self.symbol, self.quantity, number)

    def usual_range(self) -> str:
        if not self.usual:
            return ""
        low, high = (Measure(self.in_si(end), self.quantity) for end in self.usual)
        return _("{low} to {high}").format(low=low, high=high)

    def is_unusual(self, number: float) -> bool:
        low, high = self.usual or (-math.inf, math.inf)
        return _below(number, self.in_si(low)) or _below(self.in_si(high), number)


def _below(number: float, limit: float) -> bool:
    return number < limit and not math.isclose(number, limit, rel_tol=1e-9)


@dataclass(frozen=True, eq=False)
class Choice(Input[str]):
    options: Mapping[str, str]
    """The label of each option, by the id that design files and commands use."""

    def read(self, key: str, text: str) -> str:
        option = text.strip().lower()
        if option not in self.options:
            options = ", ".join(self.options)
            raise InputError(_("{text} is not one of {options}").format(text=quoted(text), options=options))
        return option


@dataclass(frozen=True, eq=False)
class Flag(Input[Given]):
    """Yes or no. Formulas see 1 or 0."""

    symbol: str

    def read(self, key: str, text: str) -> Given:
        answers = {"yes": 1, "true": 1, "1": 1, "no": 0, "false": 0, "0": 0}
        if (answer := answers.get(text.strip().lower())) is None:
            raise InputError(_("{text} is neither yes nor no").format(text=quoted(text)))
        return Given(key, self.label, self.symbol, RATIO, answer)


@dataclass(frozen=True, eq=False)
class Part(Input[str]):
    """The name of a catalogue row, or nothing. Formulas never read the row, only the inputs that it fills."""

    table: str
    fills: Mapping[str, str]
    """The column for each input that it fills. A name without a dot is in the part's own group."""
    _: KW_ONLY
    turnable: bool = False
    """Whether its first two inputs may change places, as the sides of a flat bar do."""
    limits: Mapping[str, str] = field(default_factory=dict)
    """The column for each input that must not exceed the row's figure, such as the weakest rating in a circuit."""

    def read(self, key: str, text: str) -> str:
        return text

    def columns_by_key(self, key: str, *, turned: bool = False) -> dict[str, str]:
        group = key.partition(".")[0]
        keys = [name if "." in name else f"{group}.{name}" for name in self.fills]
        if turned:
            keys[:2] = keys[1], keys[0]
        return dict(zip(keys, self.fills.values(), strict=True))


Declaration = Number | Choice | Flag | Part


@lru_cache(maxsize=4096)
def _read(declaration: Declaration, key: str, text: str) -> Given | str:
    """An edit changes one input in hundreds."""
    return declaration.read(key, text)


class Group:
    """The inputs whose keys share a prefix. One class may serve several groups."""


@dataclass(frozen=True, eq=False)
class Heading(Generic[G]):
    """Places a group in a machine's `Inputs`; the attribute's name is the prefix of its keys."""

    group: type[G]
    title: str
    shown_if: str = ""
    """An input of this group. While it is zero, the form hides the group's other inputs."""
    declarations: dict[str, Declaration] = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "declarations", dict(_members(self.group, Input)))

    def __get__(self, inputs: Inputs, owner: type) -> G:
        raise AttributeError("a group has values only on inputs that have been read")


def _members(owner: type, kind: type[T]) -> Iterator[tuple[str, T]]:
    for ancestor in reversed(owner.__mro__):
        yield from ((name, member) for name, member in vars(ancestor).items() if isinstance(member, kind))


class Inputs:
    """A machine's inputs, reached as typed attributes: `inputs.arm.length`."""

    values: dict[str, Given | str]

    @classmethod
    @cache
    def headings(cls) -> dict[str, Heading[Group]]:
        return dict(_members(cls, Heading))

    @classmethod
    @cache
    def declarations(cls) -> dict[str, Declaration]:
        return {
            f"{prefix}.{name}": declaration
            for prefix, heading in cls.headings().items()
            for name, declaration in heading.declarations.items()
        }

    @classmethod
    def read(cls, typed: Mapping[str, str]) -> Self:
        inputs = cls()
        inputs.values = {}
        for prefix, heading in cls.headings().items():
            group = vars(inputs)[prefix] = heading.group()
            for name, declaration in heading.declarations.items():
                key = f"{prefix}.{name}"
                try:
                    vars(group)[name] = inputs.values[key] = _read(declaration, key, typed[key])
                except InputError as error:
                    raise InputError(error.reason, [key]) from None
        return inputs

    def unusual(self) -> dict[str, str]:
        """A warning for each input that is outside its usual range."""
        return {
            key: _("{key}: {value} is outside the usual range, {usual}").format(
                key=key, value=given.measure(), usual=declaration.usual_range()
            )
            for key, declaration in self.declarations().items()
            if isinstance(declaration, Number)
            and isinstance(given := self.values[key], Given)
            and declaration.is_unusual(float(given))
        }
