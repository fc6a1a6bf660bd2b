import pytest

from engine.elements.sequence import Circuit, Controls, InterlockError, Move, Signal
from engine.views.drawing import Label, Line, Pen
from engine.views.ladder import Kind, ladder

TOP, BOTTOM, OVERLOAD = Signal("B1", "top"), Signal("B2", "bottom"), Signal("B3", "overload")
UP, DOWN, START, STOP = (Signal(f"S{number}", "button", Kind.BUTTON) for number in range(1, 5))
ON, PUMP = Signal("K0", "on", Kind.RELAY), Signal("Y0", "pump", Kind.SOLENOID)
RAISE = Move("Raise", "K1", (UP,), (~OVERLOAD,), (TOP,), (BOTTOM,), (PUMP,))
LOWER = Move("Lower", "K2", (DOWN,), (), (BOTTOM,), (TOP,), (PUMP,))
HOIST = Controls((RAISE, LOWER), (BOTTOM, ON), (ON,), (Circuit("Master", (START, ON), (~STOP,), (ON,)),))


def test_the_moves_run_in_turn():
    assert HOIST.run() == [{"K0", "S1", "K1", "Y0"}, {"K0", "S2", "K2", "Y0"}]


def test_a_move_that_has_ended_does_not_run_again():
    with pytest.raises(InterlockError):
        HOIST.run([RAISE, RAISE])


@pytest.mark.parametrize("state", [{"K0"}, {"S1"}, {"K0", "S1", "B3"}, {"K0", "S1", "B1"}, {"K0", "S1", "K2"}])
def test_a_move_needs_its_call_its_permit_its_interlock_and_the_pump_to_itself(state):
    assert HOIST.may_run(RAISE, frozenset({"K0", "S1"}))
    assert not HOIST.may_run(RAISE, frozenset(state))


def test_a_relay_holds_itself_until_it_is_stopped():
    started = HOIST.settled(frozenset({"S3"})) - {"S3"}
    assert HOIST.settled(started) == {"K0"}
    assert HOIST.settled(started | {"S4"}) == {"S4"}


def test_the_ladder_shows_every_tag_of_the_key_and_only_the_running_rung_is_live():
    state = HOIST.run()[0]
    rungs = HOIST.move_rungs(state)
    assert [[coil.is_on for coil in rung.coils] for rung in rungs] == [[True, True], [False, False]]
    shapes = ladder(rungs, HOIST.auxiliary_rungs(state)).shapes
    assert {tag for row in HOIST.key.rows for tag in row[::2] if tag} <= {
        shape.text for shape in shapes if isinstance(shape, Label)
    }

    def live_to(rung):
        lines = [shape for shape in ladder([rung]).shapes if isinstance(shape, Line) and shape.pen is Pen.PRESSURE]
        return max(x for line in lines for x, _y in line.points)

    assert live_to(rungs[0]) > 5 * live_to(rungs[1])
