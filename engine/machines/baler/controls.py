"""The eleven steps of the cycle, their interlocks, and the motor's starter."""

from dataclasses import replace

from engine.calculation.text import _
from engine.elements.sequence import Circuit, Controls, Move, Signal
from engine.views.ladder import Kind

LID_OPEN, LID_CLOSED = Signal("B1", _("lid open")), Signal("B2", _("lid closed"))
LOCKS_OUT, LOCKS_IN = Signal("B3", _("both locks out")), Signal("B4", _("both locks in"))
FEED_BACK, FEED_OUT = Signal("B5", _("feed ram back")), Signal("B6", _("feed ram out"))
FINAL_BACK, FINAL_OUT = Signal("B7", _("final ram back")), Signal("B8", _("final ram out"))
DOOR_SHUT, DOOR_OPEN = Signal("B9", _("door shut")), Signal("B10", _("door open"))
PRESSED = Signal("P1", _("working pressure reached"))
DECOMPRESSED = Signal("P2", _("final cylinder decompressed"))
BOX_GUARD, OUTLET_GUARD = Signal("G1", _("guard at the box closed")), Signal("G2", _("guard at the outlet closed"))

EMERGENCY_STOP = Signal("E", _("emergency stop pressed"), Kind.BUTTON)
MOTOR_STOP = Signal("S0", _("button: stop the motor"), Kind.BUTTON)
MOTOR_START = Signal("SM", _("button: start the motor"), Kind.BUTTON)
OVERHEATED = Signal("F1", _("thermal relay tripped"), Kind.RELAY)
MOTOR_ON = Signal("M1", _("motor on, through its resistors"), Kind.RELAY)
RUN_UP = Signal("T1", _("run-up time over"), Kind.TIMER)
FULL_VOLTAGE = Signal("M2", _("resistors bridged"), Kind.RELAY)
READY = Signal("K0", _("ready: motor run up and guards closed"), Kind.RELAY)
READY_LAMP, FAULT_LAMP = Signal("H1", _("lamp: ready"), Kind.LAMP), Signal("H2", _("lamp: motor tripped"), Kind.LAMP)
EJECTED = Signal("KE", _("bale ejected"), Kind.RELAY)
VENTING = Signal("KD", _("pressing over"), Kind.RELAY)


def _solenoid(number: int, label: str) -> Signal:
    return Signal(f"Y{number}", label, Kind.SOLENOID)


LOAD_PUMP = _solenoid(0, _("unloading valve closed"))
LID_DOWN, LID_UP = _solenoid(1, _("lid cylinder pushes")), _solenoid(2, _("lid cylinder pulls"))
LOCK, UNLOCK = _solenoid(3, _("lock cylinders push")), _solenoid(4, _("lock cylinders pull"))
FEED_PUSH, FEED_PULL = _solenoid(5, _("feed cylinder pushes")), _solenoid(6, _("feed cylinder pulls"))
FINAL_PUSH, FINAL_PULL = _solenoid(7, _("final cylinder pushes")), _solenoid(8, _("final cylinder pulls"))
DOOR_PUSH, DOOR_PULL = _solenoid(9, _("door cylinder pushes")), _solenoid(10, _("door cylinder pulls"))
DECOMPRESS = _solenoid(11, _("decompression valve open"))


def _move(
    number: int, name: str, solenoid: Signal, needs: tuple[Signal, ...], ends_on: Signal, *leaves: Signal
) -> Move:
    """The selector feeds either the step counter or the push buttons, and the interlocks hold for both."""
    called_by = (
        Signal(f"Z{number}", _("automatic: step counter at “{step}”").format(step=name), Kind.RELAY),
        Signal(f"S{number}", _("manual: button “{step}”, held").format(step=name), Kind.BUTTON),
    )
    return Move(name, f"K{number}", called_by, needs, (ends_on,), leaves, (solenoid, LOAD_PUMP))


# The decompression valve opens as pressing ends, so the cylinder's second switch follows the first.
PRESS = replace(
    _move(4, _("Press"), FINAL_PUSH, (LOCKS_IN, FEED_OUT, DOOR_SHUT), PRESSED, FINAL_BACK, DECOMPRESSED),
    also_makes=(DECOMPRESSED,),
)
MOVES = (
    _move(1, _("Close lid"), LID_DOWN, (FEED_BACK, FINAL_BACK, LOCKS_OUT, DOOR_SHUT), LID_CLOSED, LID_OPEN),
    _move(2, _("Locks in"), LOCK, (LID_CLOSED,), LOCKS_IN, LOCKS_OUT),
    _move(3, _("Feed"), FEED_PUSH, (LOCKS_IN, FINAL_BACK), FEED_OUT, FEED_BACK),
    PRESS,
    _move(5, _("Open door"), DOOR_PULL, (DECOMPRESSED,), DOOR_OPEN, DOOR_SHUT, PRESSED),
    _move(6, _("Eject"), FINAL_PUSH, (LOCKS_IN, FEED_OUT, DOOR_OPEN), FINAL_OUT, FINAL_BACK),
    _move(7, _("Final ram back"), FINAL_PULL, (EJECTED,), FINAL_BACK, FINAL_OUT),
    _move(8, _("Shut door"), DOOR_PUSH, (FINAL_BACK,), DOOR_SHUT, DOOR_OPEN),
    _move(9, _("Feed ram back"), FEED_PULL, (FINAL_BACK,), FEED_BACK, FEED_OUT),
    _move(10, _("Locks out"), UNLOCK, (FEED_BACK, FINAL_BACK), LOCKS_OUT, LOCKS_IN),
    _move(11, _("Open lid"), LID_UP, (LOCKS_OUT,), LID_OPEN, LID_CLOSED),
)
_FINAL_RAM_STILL = tuple(~move.coil for move in MOVES if FINAL_PUSH in move.drives)

CONTROLS = Controls(
    MOVES,
    at_rest=(LID_OPEN, LOCKS_OUT, FEED_BACK, FINAL_BACK, DOOR_SHUT, DECOMPRESSED, BOX_GUARD, OUTLET_GUARD, MOTOR_ON),
    permits=(READY,),
    auxiliaries=(
        Circuit(_("Motor starter"), (MOTOR_START, MOTOR_ON), (~EMERGENCY_STOP, ~MOTOR_STOP, ~OVERHEATED), (MOTOR_ON,)),
        Circuit(_("Run-up timer"), (), (MOTOR_ON,), (RUN_UP,)),
        Circuit(_("Full voltage"), (), (RUN_UP,), (FULL_VOLTAGE,)),
        Circuit(_("Ready"), (), (FULL_VOLTAGE, BOX_GUARD, OUTLET_GUARD), (READY, READY_LAMP)),
        Circuit(_("Decompression"), (PRESSED, VENTING), _FINAL_RAM_STILL, (VENTING, DECOMPRESS)),
        Circuit(_("Memory of ejection"), (FINAL_OUT, EJECTED), (~FINAL_BACK,), (EJECTED,)),
        Circuit(_("Fault"), (), (OVERHEATED,), (FAULT_LAMP,)),
    ),
)
CYCLE = CONTROLS.run()
"""The signals that are on during each step of an automatic cycle."""
