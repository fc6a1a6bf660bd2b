"""The relay logic, tried against a model of where the parts really are."""

from itertools import permutations

import pytest

from engine.elements.sequence import InterlockError
from engine.machines.baler import controls as c
from engine.machines.baler.controls import CONTROLS, MOVES

CLOSE, LOCK, FEED, PRESS, OPEN_DOOR, EJECT, FINAL_BACK, SHUT_DOOR, FEED_BACK, UNLOCK, OPEN_LID = MOVES
EVERY_BUTTON = {move.called_by[1].tag for move in MOVES}


def has(state, *signals):
    return all(signal.tag in state for signal in signals)


def allowed(state, calls=EVERY_BUTTON):
    return [move for move in MOVES if CONTROLS.may_run(move, state | calls)]


def reachable_by_hand():
    """Any button at any time, held to the end or let go halfway, or before the cylinder has decompressed."""
    seen, waiting = set(), [CONTROLS.settled(CONTROLS.rest)]
    while waiting:
        if (state := waiting.pop()) not in seen:
            seen.add(state)
            for move in allowed(state):
                halfway = CONTROLS.interrupted(move, state)
                ends = (halfway, move.after(halfway), halfway | {move.ends_on[0].tag})
                waiting += [CONTROLS.settled(end) for end in ends]
    return seen


STATES = reachable_by_hand()


def test_the_cycle_runs_and_comes_back_to_rest():
    assert len(CONTROLS.run(MOVES * 2)) == 22
    assert CONTROLS.run(MOVES * 2)[11:] == CONTROLS.run()


def test_in_automatic_only_the_counters_step_can_run():
    for move, state in zip(MOVES, CONTROLS.run(), strict=True):
        assert allowed(state, set()) == [move]


def test_while_one_move_runs_no_button_starts_another():
    for move, state in zip(MOVES, CONTROLS.run(), strict=True):
        assert allowed(state) == [move]


def test_no_order_of_buttons_reaches_a_collision():
    assert {move for state in STATES for move in allowed(state)} == set(MOVES)
    for state in STATES:
        if not has(state, c.FEED_BACK) or not has(state, c.FINAL_BACK):
            assert has(state, c.LID_CLOSED, c.LOCKS_IN), "a ram is out under a lid that is not locked"
        if not has(state, c.FINAL_BACK):
            assert has(state, c.FEED_OUT), "the final ram is out beside a feed ram that is not"
        if not has(state, c.LOCKS_OUT):
            assert has(state, c.LID_CLOSED), "the locks are in the lid's way"
        if has(state, c.FINAL_OUT):
            assert has(state, c.DOOR_OPEN), "the ram is out through a door that is not open"


def test_the_door_never_moves_against_a_loaded_ram():
    assert any(not has(state, c.DECOMPRESSED) for state in STATES)
    for state in STATES:
        assert OPEN_DOOR not in allowed(state) or has(state, c.DECOMPRESSED)
        assert SHUT_DOOR not in allowed(state) or has(state, c.FINAL_BACK)


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        (CLOSE, LOCK),
        (LOCK, FEED),
        (FEED, PRESS),
        (OPEN_DOOR, EJECT),
        (EJECT, FINAL_BACK),
        (FINAL_BACK, SHUT_DOOR),
        (FINAL_BACK, FEED_BACK),
        (FEED_BACK, UNLOCK),
        (UNLOCK, OPEN_LID),
    ],
    ids=lambda move: move.relay,
)
def test_a_step_cannot_jump_the_one_that_it_waits_for(earlier, later):
    with pytest.raises(InterlockError):
        CONTROLS.run([*MOVES[: MOVES.index(earlier)], later])


def test_the_steps_up_to_ejection_have_no_other_order():
    def runs(order):
        try:
            return CONTROLS.run(order)
        except InterlockError:
            return None

    assert [order for order in permutations(MOVES[:6]) if runs(order)] == [MOVES[:6]]


@pytest.mark.parametrize("fault", [c.EMERGENCY_STOP, c.MOTOR_STOP, c.OVERHEATED, c.BOX_GUARD, c.OUTLET_GUARD])
def test_a_stop_or_an_open_guard_halts_every_move(fault):
    for state in CONTROLS.run():
        assert allowed(CONTROLS.settled(state ^ {fault.tag})) == []


def test_the_motor_does_not_restart_by_itself():
    stopped = CONTROLS.settled(CONTROLS.rest | {c.EMERGENCY_STOP.tag}) - {c.EMERGENCY_STOP.tag}
    assert not has(CONTROLS.settled(stopped), c.MOTOR_ON)
    assert has(CONTROLS.settled(stopped | {c.MOTOR_START.tag}), c.READY)


def test_the_pump_is_loaded_only_during_a_move_and_the_cylinder_vents_only_after_pressing():
    assert not any(has(state, c.LOAD_PUMP) for state in STATES)
    assert all(has(state, c.LOAD_PUMP) for state in CONTROLS.run())
    assert [move for move, state in zip(MOVES, CONTROLS.run(), strict=True) if has(state, c.DECOMPRESS)] == [OPEN_DOOR]
