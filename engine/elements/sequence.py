"""An operating sequence and its interlocks, as relay logic. The engine runs the same rungs that the ladder shows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest

from engine.calculation.text import _, joined
from engine.views.ladder import Contact, Kind, Rung
from engine.views.table import Table

State = frozenset[str]
"""The tags of the signals that are on."""


@dataclass(frozen=True)
class Signal:
    """Something that is on or off. `~signal` is its normally closed contact."""

    tag: str
    label: str
    """What is true while it is on."""
    kind: Kind = Kind.SWITCH
    negated: bool = False

    def __invert__(self) -> Signal:
        return replace(self, negated=not self.negated)

    def conducts(self, state: State) -> bool:
        return (self.tag in state) != self.negated

    @property
    def words(self) -> str:
        return _("not: {signal}").format(signal=self.label) if self.negated else self.label


OTHER_MOVE = Signal("K*", _("another move's relay is on (all their contacts, in series)"), Kind.RELAY)


@dataclass(frozen=True)
class Circuit:
    """Its coils are on while any of `any_of` and all of `all_of` conduct."""

    name: str
    any_of: tuple[Signal, ...]
    all_of: tuple[Signal, ...]
    coils: tuple[Signal, ...]

    def is_live(self, state: State) -> bool:
        started = not self.any_of or any(signal.conducts(state) for signal in self.any_of)
        return started and all(signal.conducts(state) for signal in self.all_of)

    def rung(self, state: State) -> Rung:
        def contacts(signals: Iterable[Signal]) -> list[Contact]:
            return [Contact(s.tag, s.kind, s.conducts(state), s.negated) for s in signals]

        return Rung(self.name, contacts(self.any_of), contacts(self.all_of), contacts(self.coils))


@dataclass(frozen=True)
class Move:
    """One step. It runs only while it is called for and its interlocks hold, so nothing latches."""

    name: str
    relay: str
    called_by: tuple[Signal, ...]
    """Any of these: its push button, or the contact of a step counter."""
    needs: tuple[Signal, ...] = ()
    ends_on: tuple[Signal, ...] = ()
    """Any of these stops it. The first is the one that a finished move turns on."""
    leaves: tuple[Signal, ...] = ()
    """These go off as soon as it moves."""
    drives: tuple[Signal, ...] = ()
    """Solenoids and contactors."""
    also_makes: tuple[Signal, ...] = ()
    """Further signals that are on when it has finished."""

    @property
    def coil(self) -> Signal:
        return Signal(self.relay, self.name, Kind.RELAY)

    def during(self, state: State) -> State:
        return state - _tags(self.leaves) | {self.relay} | _tags(self.drives)

    def after(self, state: State) -> State:
        return state - _tags(self.leaves) | _tags((*self.ends_on[:1], *self.also_makes))


class InterlockError(RuntimeError):
    """A sequence asks for a move that its own interlocks forbid. The fault is in the machine's data."""


@dataclass(frozen=True)
class Controls:
    moves: tuple[Move, ...]
    at_rest: tuple[Signal, ...]
    """The signals that are on before the first move."""
    permits: tuple[Signal, ...] = ()
    """Every move needs these: the emergency stop, the guards, or a master relay that sums them up."""
    auxiliaries: tuple[Circuit, ...] = ()
    """The motor's starter, a master relay, lamps."""
    one_at_a_time: bool = True

    @property
    def rest(self) -> State:
        return _tags(self.at_rest)

    def circuit(self, move: Move) -> Circuit:
        stops = (*move.ends_on, *([OTHER_MOVE] if self.one_at_a_time else []))
        series = (*self.permits, *move.needs, *(~signal for signal in stops))
        return Circuit(move.name, move.called_by, series, (move.coil, *move.drives))

    def may_run(self, move: Move, state: State) -> bool:
        """Whether its relay pulls in. The state must hold the call too."""
        return self.circuit(move).is_live(self._seen_by(move, state))

    def settled(self, state: State) -> State:
        """The state after one pass down the auxiliary circuits."""
        for circuit in self.auxiliaries:
            state = state | _tags(circuit.coils) if circuit.is_live(state) else state - _tags(circuit.coils)
        return state

    def interrupted(self, move: Move, state: State) -> State:
        """The state once the move has begun and been let go. Relays that it set or dropped stay so."""
        return self.settled(self.settled(move.during(state)) - {move.relay} - _tags(move.drives))

    def run(self, order: Sequence[Move] | None = None) -> list[State]:
        """The state during each move, called in turn from rest by its first caller."""
        state, states = self.settled(self.rest), []
        for move in self.moves if order is None else order:
            called = state | _tags(move.called_by[:1])
            if not (self.may_run(move, called) and self.may_run(move, move.during(called))):
                raise InterlockError(f"{move.name} may not run in {sorted(state)}")
            states.append(self.settled(move.during(called)))
            state = self.settled(move.after(self.interrupted(move, state)))
        return states

    def move_rungs(self, state: State) -> list[Rung]:
        return [self._move_rung(move, state) for move in self.moves]

    def auxiliary_rungs(self, state: State) -> list[Rung]:
        return [circuit.rung(state) for circuit in self.auxiliaries]

    @cached_property
    def key(self) -> Table:
        """What each tag of the ladder stands for."""
        circuits = (*map(self.circuit, self.moves), *self.auxiliaries)
        signals = {s.tag: s for each in circuits for s in (*each.any_of, *each.all_of, *each.coils)}
        ordered = sorted(signals.values(), key=lambda s: (s.tag.rstrip("0123456789"), len(s.tag), s.tag))
        note = _("In the ladder, a shaded contact conducts. A relay switches the solenoids and lamps beyond its rail.")
        cells, half = [(s.tag, s.label) for s in ordered], (len(ordered) + 1) // 2
        rows = [(*left, *right) for left, right in zip_longest(cells[:half], cells[half:], fillvalue=("", ""))]
        return Table(_("Control signals"), (_("Tag"), _("Meaning")) * 2, rows, note)

    def _move_rung(self, move: Move, state: State) -> Rung:
        # A solenoid that two moves share is lit only on the rung that feeds it.
        own = state if move.relay in state else state - _tags(move.drives)
        return self.circuit(move).rung(self._seen_by(move, own))

    def _seen_by(self, move: Move, state: State) -> State:
        busy = any(other.relay in state for other in self.moves if other.relay != move.relay)
        return state | {OTHER_MOVE.tag} if busy else state


def in_words(signals: Iterable[Signal]) -> str:
    """For a cell of a sequence table."""
    return joined(signal.words for signal in signals)


def _tags(signals: Iterable[Signal]) -> State:
    return frozenset(signal.tag for signal in signals)
