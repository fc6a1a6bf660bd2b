"""A frame's equations, stored and solved in blocks.

The nodes are sorted into layers by their distance, in members, from the supports. A member then joins only the same or
neighbouring layers, so the matrix is block tridiagonal. Springs may join any layers; their freedoms form a border,
which is solved last.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from engine.calculation.values import Numbers

FREEDOMS = 6
_INVERTED_WHOLE = 18
"""A larger block is inverted faster by halves, with matrix products, than by LAPACK."""

Pairs = tuple[tuple[int, int], ...]


@dataclass(frozen=True)
class _Panel:
    """Some rows of the matrix, with the columns in which they may have entries."""

    rows: Numbers
    columns: Numbers
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.rows) * len(self.columns)

    def of(self, stored: Numbers) -> Numbers:
        return stored[:, self.start : self.end].reshape(len(stored), len(self.rows), len(self.columns))


class Equations:
    """Where each stiffness goes. It depends on how the frame is joined, not on its sizes, so it is made once."""

    def __init__(self, node_count: int, members: Pairs, springs: tuple[Pairs, ...], held: Pairs) -> None:
        self.ends = np.array(members)
        self.member_freedoms = _freedoms(self.ends, FREEDOMS).reshape(len(members), -1)
        self.spring_freedoms = [_freedoms(np.array(struts), 3).ravel() for struts in springs]
        everything = np.arange(node_count * FREEDOMS)
        fixed = np.array([node * FREEDOMS + freedom for node, freedom in held], dtype=int)
        border = _without(np.unique(np.concatenate([everything[:0], *self.spring_freedoms])), fixed)
        layers = _layers(node_count, members, {node for node, _freedom in held})
        blocks = [_without(_freedoms(np.array(layer), FREEDOMS).ravel(), fixed, border) for layer in layers]
        blocks = [block for block in blocks if len(block)]

        shapes = [(own, np.concatenate([own, above, border])) for own, above in pairwise([*blocks, everything[:0]])]
        panels: list[_Panel] = []
        for rows, columns in (*shapes, (border, border), (fixed, everything)):
            panels.append(_Panel(rows, columns, panels[-1].end if panels else 0))
        *self._layers, self._border, self._held = panels

        self._unused = self._held.end
        slots = np.full((len(everything), len(everything)), self._unused)
        for panel in panels:
            slots[np.ix_(panel.rows, panel.columns)] = panel.of(np.arange(self._unused)[None])[0]
        self._slots = [slots[self.member_freedoms[:, :, None], self.member_freedoms[:, None, :]].ravel()]
        self._slots += [slots[np.ix_(freedoms, freedoms)].ravel() for freedoms in self.spring_freedoms]
        self._diagonal = slots.diagonal().copy()
        # Irregular, so that no way of moving is square to it.
        self._probe = np.sin(1.0 + everything**2)

    def solve(self, matrices: Sequence[Numbers], loads: Numbers) -> tuple[Numbers, Numbers, Numbers]:
        """Takes the members' matrices, then each spring's. Gives displacements, reactions and the least stiffness.

        The last is Rayleigh's quotient of the movement under a probing load, with the diagonal scaled to 1. It is near
        the smallest eigenvalue whenever that is far below the others, and is NaN or at rounding level for a mechanism.
        """
        entries = np.concatenate([matrix.reshape(len(loads), -1) for matrix in matrices], axis=1)
        slots = np.concatenate(self._slots)
        stored = np.empty((len(loads), self._unused + 1))
        for position, own in enumerate(entries):
            stored[position] = np.bincount(slots, own, self._unused + 1)
        diagonal = stored[:, self._diagonal]
        probe = np.sqrt(diagonal) * self._probe
        moved = self._displacements(stored, np.concatenate([loads, probe[..., None]], axis=2))
        softest = (probe * moved[..., -1]).sum(axis=1) / (diagonal * moved[..., -1] ** 2).sum(axis=1)
        reactions = self._held.of(stored) @ moved[..., :-1] - loads[:, self._held.rows]
        return moved[..., :-1], reactions, softest

    def _displacements(self, stored: Numbers, loads: Numbers) -> Numbers:
        """Gauss's elimination, a layer at a time. `left` is what the layers below leave on the rows still to come."""
        edge, cases = len(self._border.rows), loads.shape[2]
        corner = np.concatenate([self._border.of(stored), loads[:, self._border.rows]], axis=2)
        left, solved = None, []
        for layer in self._layers:
            size, panel = len(layer.rows), layer.of(stored)
            pivot, rest = panel[..., :size], np.concatenate([panel[..., size:], loads[:, layer.rows]], axis=2)
            above = rest.shape[2] - edge - cases
            if left is not None:
                pivot = pivot - left[..., :size]
                rest[..., above:] -= left[..., size:]
            solved.append(_inverse(pivot) @ rest)
            passed_on = rest[..., : above + edge].swapaxes(1, 2) @ solved[-1]
            left = passed_on[:, :above]
            corner -= passed_on[:, above:, above:]

        moved = np.zeros(loads.shape)
        moved[:, self._border.rows] = _inverse(corner[..., :edge]) @ corner[..., edge:]
        for layer, rows in zip(self._layers[::-1], solved[::-1], strict=True):
            known = moved[:, layer.columns[len(layer.rows) :]]
            moved[:, layer.rows] = rows[..., -cases:] - rows[..., :-cases] @ known
        return moved


equations_of = lru_cache(maxsize=16)(Equations)


def _freedoms(nodes: Numbers, count: int) -> Numbers:
    return nodes[..., None] * FREEDOMS + np.arange(count)


def _without(freedoms: Numbers, *others: Numbers) -> Numbers:
    return freedoms[~np.isin(freedoms, np.concatenate(others))]


def _layers(node_count: int, members: Pairs, supported: set[int]) -> list[list[int]]:
    layers, layer, waiting = [], supported, set(range(node_count))
    while waiting:
        layer = layer or {min(waiting)}
        layers.append(sorted(layer))
        waiting -= layer
        layer = {node for ends in members if not layer.isdisjoint(ends) for node in ends} & waiting
    return layers


def _inverse(blocks: Numbers) -> Numbers:
    """Of symmetric, positive blocks. One that is singular gives NaN, and leaves the others their answers."""
    if blocks.shape[1] > _INVERTED_WHOLE:
        half, inverse = blocks.shape[1] // 2, np.empty(blocks.shape)
        first = _inverse(blocks[:, :half, :half])
        carried = first @ blocks[:, :half, half:]
        inverse[:, half:, half:] = second = _inverse(blocks[:, half:, half:] - blocks[:, half:, :half] @ carried)
        inverse[:, :half, half:] = coupling = -(carried @ second)
        inverse[:, half:, :half] = coupling.swapaxes(1, 2)
        inverse[:, :half, :half] = first - carried @ coupling.swapaxes(1, 2)
        return inverse
    try:
        return np.linalg.inv(blocks)
    except np.linalg.LinAlgError:
        if len(blocks) == 1:
            return np.full(blocks.shape, np.nan)
        return np.concatenate([_inverse(block[None]) for block in blocks])
