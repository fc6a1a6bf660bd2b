"""Works recorded formulas again for many candidate designs at once.

A formula is followed only at the point of the sweep where it is asked for, so a thousand candidates cost about as much
as one evaluation. What an iteration or a solver gave cannot be worked again, and is held as it was.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from functools import partial
from typing import TypeAlias

import numpy as np

from engine.calculation.functions import Branch
from engine.calculation.records import Step
from engine.calculation.sweep import Taken
from engine.calculation.values import Condition, Given, Numbers, Point, Value
from engine.studies.sides import given_keys

Place: TypeAlias = tuple[Value, Point]
_Instruction: TypeAlias = tuple[int, Callable[..., Numbers], list[int]]


class Replay:
    def __init__(self, outputs: Sequence[Place], keys: Collection[str]) -> None:
        """`keys` are the inputs that may change."""
        self._keys = keys
        self._numbers: list[Numbers] = []
        self._varies: list[bool] = []
        self._slots: dict[Place, int] = {}
        self._inputs: dict[str, int] = {}
        self._program: list[_Instruction] = []
        self._held: list[Value] = []
        self._outputs = [self._compile(_place(*output)) for output in outputs]
        self._spent = self._last_uses()

    def hidden_keys(self) -> list[str]:
        """The keys that also act through something that is held."""
        return sorted(given_keys(self._held) & {*self._keys})

    @np.errstate(all="ignore")
    def run(self, inputs: Mapping[str, Numbers]) -> list[Numbers]:
        """Each output, from an array of candidates for each input. An input that is missing stays as it was."""
        numbers = list(self._numbers)
        for key, slot in self._inputs.items():
            numbers[slot] = inputs.get(key, numbers[slot])
        for (slot, compute, operands), spent in zip(self._program, self._spent, strict=True):
            numbers[slot] = compute(*[numbers[operand] for operand in operands])
            for operand in spent:
                numbers[operand] = None  # reusing its memory keeps the work in the processor's cache
        return [numbers[slot] for slot in self._outputs]

    def _compile(self, output: Place) -> int:
        # Not recursive: a long sum is a chain deeper than Python's stack.
        slots = self._slots
        waiting: list[tuple[Place, tuple[Callable[..., Numbers] | None, list[Place]] | None]] = [(output, None)]
        while waiting:
            place, recipe = waiting.pop()
            if recipe is None:
                if place not in slots:
                    recipe = self._recipe(*place)
                    waiting.append((place, recipe))
                    waiting += [(operand, None) for operand in recipe[1] if operand not in slots]
            else:
                slots[place] = self._slot(place, recipe[0], [slots[operand] for operand in recipe[1]])
        return slots[output]

    def _recipe(self, value: Value, point: Point) -> tuple[Callable[..., Numbers] | None, list[Place]]:
        """The function and its operands. Without a function, a value is its one operand, or else a plain number."""
        if value.operation:
            return value.operation.compute, [_place(operand, point) for operand in value.operands]
        if isinstance(value, Step):
            return None, [(value.formula, point)]
        if isinstance(value, Taken):
            return None, [(value.operands[0], value.point)]
        if isinstance(value, Branch):
            if (condition := value.condition) is None:
                return None, [_place(value.arm_at(point), point)]
            operands = (condition.left, condition.right, *value.arms)
            return partial(_choose, condition.relation), [_place(operand, point) for operand in operands]
        if value.operands:
            self._held.append(value)
        return None, []

    def _slot(self, place: Place, compute: Callable[..., Numbers] | None, operands: list[int]) -> int:
        if operands and compute is None:
            return operands[0]
        (value, point), slot = place, len(self._numbers)
        varies = any(map(self._varies.__getitem__, operands))
        if varies and compute:
            self._program.append((slot, compute, operands))
        elif isinstance(value, Given) and value.key in self._keys:
            varies, self._inputs[value.key] = True, slot
        self._numbers.append(value.number[point] if point else value.number)
        self._varies.append(varies)
        return slot

    def _last_uses(self) -> list[set[int]]:
        needed, spent = set(self._outputs), []
        for _slot, _compute, operands in reversed(self._program):
            spent.append(set(operands) - needed)
            needed.update(operands)
        return spent[::-1]


def _place(value: Value, point: Point) -> Place:
    shape = value.number.shape
    if not shape:
        return value, ()
    return value, point if len(shape) == len(point) and 1 not in shape else value.own_point(point)


def _choose(relation: str, left: Numbers, right: Numbers, otherwise: Numbers, then: Numbers) -> Numbers:
    return np.where(Condition(Value(left), relation, Value(right)).holds, then, otherwise) + 0 * (left + right)
