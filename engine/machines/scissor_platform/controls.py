"""The relay sequence and its interlocks. Nothing latches: each move runs only while its button is held."""

from engine.calculation.text import _
from engine.elements.sequence import Circuit, Controls, Move, Signal, in_words
from engine.machines.scissor_platform.calculation import Platform
from engine.machines.scissor_platform.cases import CLOSED
from engine.views.drawing import Drawing
from engine.views.ladder import Kind, ladder
from engine.views.table import Table


def _button(tag: str, name: str) -> Signal:
    return Signal(tag, _("the button “{move}” is held").format(move=name), Kind.BUTTON)


def _timer(tag: str, name: str) -> Signal:
    return Signal(tag, _("the timer of “{move}” has run out").format(move=name), Kind.TIMER)


def _output(tag: str, label: str) -> Signal:
    return Signal(tag, label, Kind.SOLENOID)


EMERGENCY = Signal("S0", _("the emergency stop is pressed"), Kind.BUTTON)
DOWN, TOP = Signal("L1", _("the stack is closed")), Signal("L2", _("the deck is at the top"))
FEET_UP, LEVEL = Signal("L3", _("all four feet are up")), Signal("L4", _("the chassis is level within the tilt"))
CLEAR = Signal("L5", _("the arms' guard is in place, or the warning delay has passed"))
LOADED, OVERLOAD = Signal("P1", _("all four feet are loaded")), Signal("P2", _("the deck is overloaded"))
STOP, BRAKE = Signal("R9", _("stop is pressed"), Kind.RELAY), Signal("SB", _("the brake is pressed"), Kind.BUTTON)

LOW_PUMP, MEDIUM_PUMP = _output("B1", _("pump B1 delivers")), _output("B2", _("pump B2 delivers"))
LIFT_PUMP = _output("B3", _("pump B3 delivers"))
EXTEND, RETRACT = _output("Y1", _("EV4 extends")), _output("Y2", _("EV4 retracts"))
TO_FEET, TO_LIFT = _output("Y3", _("the feet's valves are open")), _output("Y4", _("EV12 and EV13 feed the lift"))

_NAMES = (_("Feet down"), _("Jacking up"), _("Raise"), _("Lower"), _("Unjack"), _("Feet up"), _("Reset"))
_CALLS = [_button(f"S{number}", name) for number, name in enumerate(_NAMES, start=1)]
UP_BUTTON, DOWN_BUTTON = _CALLS[2:4]
T1, T2, T4, T5, T6 = (_timer(f"T{relay}", _NAMES[step]) for relay, step in ((1, 0), (2, 1), (4, 4), (5, 5), (6, 6)))


def _move(step: int, relay: str, **logic: tuple[Signal, ...]) -> Move:
    return Move(_NAMES[step], relay, (_CALLS[step],), **logic)


FEET_DOWN = _move(0, "R1", needs=(DOWN,), ends_on=(T1,), leaves=(FEET_UP, T6), drives=(LOW_PUMP, EXTEND, TO_FEET))
JACK_UP = _move(
    1, "R2", needs=(DOWN, T1), ends_on=(T2,), drives=(MEDIUM_PUMP, EXTEND, TO_FEET), also_makes=(LOADED, LEVEL)
)
RAISE = _move(
    2,
    "R7",
    needs=(LOADED, LEVEL, ~OVERLOAD, ~DOWN_BUTTON),
    ends_on=(TOP, STOP),
    leaves=(DOWN,),
    drives=(LIFT_PUMP, EXTEND, TO_LIFT),
)
LOWER = _move(
    3, "R8", needs=(CLEAR, ~UP_BUTTON), ends_on=(DOWN, STOP), leaves=(TOP,), drives=(LOW_PUMP, RETRACT, TO_LIFT)
)
UNJACK = _move(4, "R4", needs=(DOWN,), ends_on=(T4,), leaves=(LOADED, LEVEL), drives=(LOW_PUMP, RETRACT, TO_FEET))
RAISE_FEET = _move(5, "R5", needs=(DOWN, T4), ends_on=(T5,), drives=(LOW_PUMP, RETRACT, TO_FEET), also_makes=(FEET_UP,))
RESET = _move(6, "R6", needs=(DOWN, FEET_UP), ends_on=(T6,), leaves=(T1, T2, T4, T5))


def _opposed(first: tuple[str, str, str], second: tuple[str, str, str], *more: Signal) -> list[Circuit]:
    """Two motions on the wheels that exclude each other, each as its name, button and solenoid."""
    buttons = [_button(button, name) for name, button, _solenoid in (first, second)]
    return [
        Circuit(name, (own,), (~EMERGENCY, DOWN, FEET_UP, ~other, *more), (_output(solenoid, name),))
        for (name, _tag, solenoid), own, other in zip((first, second), buttons, buttons[::-1], strict=True)
    ]


CONTROLS = Controls(
    (FEET_DOWN, JACK_UP, RAISE, LOWER, UNJACK, RAISE_FEET, RESET),
    at_rest=(DOWN, FEET_UP, CLEAR),
    permits=(~EMERGENCY,),
    auxiliaries=(
        *_opposed((_("Drive forwards"), "SF", "Y5"), (_("Drive backwards"), "SR", "Y6"), ~BRAKE),
        *_opposed((_("Steer left"), "SL", "Y7"), (_("Steer right"), "SD", "Y8")),
    ),
)


def move_at(position: int) -> Move:
    """What the circuit and the ladder show for a position of the slider."""
    return JACK_UP if position == CLOSED else RAISE


def relay_ladder(position: int) -> Drawing:
    state = CONTROLS.run()[CONTROLS.moves.index(move_at(position))]
    return ladder(CONTROLS.move_rungs(state), CONTROLS.auxiliary_rungs(state))


def sequence(platform: Platform) -> Table:
    """Unjacking and the reset take the levelling's time, and raising the feet that of the approach."""
    foot = platform.inputs.outrigger
    timers = {
        T1: foot.approach_timer,
        T2: foot.level_timer,
        T4: foot.level_timer,
        T5: foot.approach_timer,
        T6: foot.level_timer,
    }
    rows: list[tuple[object, ...]] = [
        (
            move.name,
            move.relay,
            move.drives[0].tag if move.drives else "",
            in_words(move.needs),
            _("timer, {time}").format(time=timers[move.ends_on[0]].measure())
            if move.ends_on[0] in timers
            else in_words(move.ends_on),
        )
        for move in CONTROLS.moves
    ]
    rows += [
        (each.name, "", MEDIUM_PUMP.tag, in_words(each.all_of[1:3]), in_words(~signal for signal in each.all_of[3:]))
        for each in CONTROLS.auxiliaries
    ]
    return Table(
        _("Sequence"),
        (_("Step"), _("Relay"), _("Pump"), _("Interlock"), _("Ends on")),
        rows,
        _(
            "Every move runs only while its button is held, and the emergency stop ends them all. The feet are jacked "
            "one by one. If the power fails, the holding valves keep the deck up and the spring brake holds the "
            "wheels; the deck is then lowered by hand."
        ),
    )
