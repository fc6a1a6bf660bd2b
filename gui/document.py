"""One open design: its history, its file, its results and what is selected in it. Every view of a tab follows it."""

import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from engine.calculation.corners import position_on
from engine.calculation.errors import InputError
from engine.calculation.inputs import Number
from engine.calculation.parsing import LONGEST_TEXT, read_quantity
from engine.calculation.records import Check
from engine.crash_log import log_unexpected
from engine.design.design import Design
from engine.design.evaluation import Evaluation, evaluate
from gui.background import LatestJob
from gui.preferences import Preferences

_SLOW_SECONDS = 0.035
"""A design that takes longer is calculated off the window's thread, so that typing never waits for it."""
_GREY_AFTER_MS = 250
_SWAP_MARKS = str.maketrans(".,", ",.")


@dataclass(frozen=True)
class _Outcome:
    evaluation: Evaluation | None
    seconds: float
    faults: dict[str, str] = field(default_factory=dict)
    """The reason for each input at fault. The key is empty if no input is to blame."""


def _calculate(design: Design) -> _Outcome:
    start = time.thread_time()
    try:
        return _Outcome(evaluate(design), time.thread_time() - start)
    except InputError as error:
        return _Outcome(None, 0, design.faults() or dict.fromkeys(error.keys or [""], error.reason))
    except Exception as error:
        return _Outcome(None, 0, {"": log_unexpected(error)})


class Document(QObject):
    changed = Signal()
    """The design, its results or its file."""
    selected = Signal()
    moved = Signal()
    settling = Signal()
    """Asks the fields to hand over what has been typed in the last moment."""

    def __init__(self, preferences: Preferences, design: Design) -> None:
        super().__init__()
        self.preferences = preferences
        self._job, self._is_slow = LatestJob(self), False
        self._overdue = QTimer(self, singleShot=True, interval=_GREY_AFTER_MS)
        self._overdue.timeout.connect(self.changed)
        preferences.units_changed.connect(self._forget_typing)
        self.load(design, design, None)

    def load(self, design: Design, saved: Design | None, path: Path | None) -> None:
        self.design, self.path, self._saved = design, path, saved
        self.evaluation: Evaluation | None = None
        """The last that succeeded; see `is_stale`."""
        self.faults: dict[str, str] = {}
        self.as_typed = set(design.typed) if path else set()
        """The inputs whose fields show their text whatever its unit."""
        self.position, self.selected_key, self._check_id = -1, "", ""
        self._undo: list[Design] = []
        self._redo: list[Design] = []
        self._typing_in = ""
        self._typing_faults: dict[tuple[str, str], str] = {}
        self._recalculate()

    @property
    def is_stale(self) -> bool:
        return self.evaluation is None or self.evaluation.design is not self.design

    @property
    def is_modified(self) -> bool:
        return self.design != self._saved

    @property
    def can_undo(self) -> bool:
        return bool(self._undo)

    @property
    def can_redo(self) -> bool:
        return bool(self._redo)

    def mark_saved(self, path: Path) -> None:
        self.path, self._saved, self._typing_in = path, self.design, ""
        self.changed.emit()

    def apply(self, design: Design, typing_in: str = "") -> None:
        """One undo step. The keystrokes of one visit to a field share a step."""
        if design == self.design:
            return
        if not typing_in or typing_in != self._typing_in:
            self._undo.append(self.design)
        self._redo.clear()
        self.design, self._typing_in = design, typing_in
        self._recalculate()

    def settle(self) -> None:
        """Take what is being typed, and finish its calculation."""
        self.settling.emit()
        if self._job.is_busy:
            self._job.cancel()
            self._take(_calculate(self.design))

    def type_in(self, key: str, typed: str) -> None:
        """A text that cannot be read is kept too, so that it is neither lost nor passed over."""
        style, declaration = self.preferences.style, self.design.declarations[key]
        self.as_typed.add(key)
        try:
            design = self.design.with_input(key, typed, style.units, style.decimal_mark)
        except InputError as error:
            text = typed[: LONGEST_TEXT + 1].encode(errors="replace").decode()
            text = text.translate(_SWAP_MARKS) if style.decimal_mark == "," else text
            if isinstance(declaration, Number):
                with suppress(InputError):
                    text = read_quantity(typed, declaration.quantity, style.units, style.decimal_mark).text
            self._typing_faults[key, text] = error.reason
            design = self.design.with_texts({key: text})
        self.apply(design, typing_in=key)

    def end_typing(self) -> None:
        self._typing_in = ""

    def undo(self) -> None:
        self._travel(self._undo, self._redo)

    def redo(self) -> None:
        self._travel(self._redo, self._undo)

    @property
    def check(self) -> Check | None:
        """The selected check; the worst, until the user picks one."""
        if not self.evaluation:
            return None
        return self.evaluation.checks.get(self._check_id) or self.evaluation.worst_first[0]

    @property
    def picked_check(self) -> Check | None:
        return self.evaluation.checks.get(self._check_id) if self.evaluation else None

    def select_check(self, check_id: str) -> None:
        """The slider goes to the position that governs it."""
        self._check_id, self.selected_key = check_id, ""
        if self.evaluation and (check := self.picked_check):
            position = position_on(self.evaluation.views.travel, check.ratio, check.point)
            if position is not None:
                self.move_to(position)
        self.selected.emit()

    def select_input(self, key: str) -> None:
        self.selected_key = key
        self.selected.emit()

    def move_to(self, position: int) -> None:
        if position != self.position:
            self.position = position
            self.moved.emit()

    def _forget_typing(self) -> None:
        self.as_typed.clear()

    def _travel(self, source: list[Design], target: list[Design]) -> None:
        self.settling.emit()
        if source:
            target.append(self.design)
            self.design, self._typing_in = source.pop(), ""
            self._recalculate()

    def _recalculate(self) -> None:
        design = self.design
        if self._is_slow and self.evaluation:
            self.faults = {}
            self._job.start(lambda: _calculate(design), self._take)
            if not self._overdue.isActive():
                self._overdue.start()
        else:
            self._job.cancel()
            self._take(_calculate(design))

    def _take(self, outcome: _Outcome) -> None:
        self._overdue.stop()
        typed = self.design.typed
        self.faults = {
            key: self._typing_faults.get((key, typed.get(key, "")), why) for key, why in outcome.faults.items()
        }
        if evaluation := outcome.evaluation:
            self._is_slow = outcome.seconds > _SLOW_SECONDS
            self.evaluation = evaluation
            last = evaluation.views.travel.size - 1
            self.position = evaluation.drawings[0].on_sheet[-1] if self.position < 0 else min(self.position, last)
        self.changed.emit()
