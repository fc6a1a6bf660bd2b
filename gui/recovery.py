"""Keeps a copy of unsaved work, and finds the copies that a crashed run left behind.

Each run has a folder of its own, held by a lock, so that two running copies never take each other's work.
"""

import shutil
import uuid
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from engine.calculation.errors import InputError
from engine.design.file import save_design
from engine.files import write_atomically
from engine.paths import user_folder
from gui.document import Document

_DELAY_MS = 1000


@dataclass(frozen=True)
class LeftBehind:
    copy: Path

    @property
    def original(self) -> Path | None:
        with suppress(OSError, UnicodeError):
            if name := self.copy.with_suffix(".path").read_text("utf-8", "surrogateescape"):
                return Path(name)
        return None

    def discard(self) -> None:
        with suppress(OSError):
            self.copy.unlink()
            if not any(self.copy.parent.glob("*.toml")):
                shutil.rmtree(self.copy.parent)


def _lock(folder: Path) -> QLockFile:
    lock = QLockFile(str(folder / "lock"))
    lock.setStaleLockTime(0)  # stale only when its process is gone, however old it is
    return lock


class Recovery(QObject):
    failed = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._root = user_folder() / "recovery"
        self._folder = self._root / uuid.uuid4().hex[:12]
        self._lock = _lock(self._folder)
        self._documents: list[Document] = []
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.write)

    def watch(self, document: Document) -> None:
        self._documents.append(document)
        document.changed.connect(self._schedule)

    def write(self) -> bool:
        """Whether all unsaved work now has a copy."""
        self._timer.stop()
        try:
            for document in self._documents:
                copy = self._folder / f"{document.design.machine.id}.toml"
                if not document.is_modified:
                    copy.unlink(missing_ok=True)
                    continue
                self._folder.mkdir(parents=True, exist_ok=True)
                if not self._lock.isLocked():
                    self._lock.tryLock(0)
                original = str(document.path.resolve()) if document.path else ""
                write_atomically(copy.with_suffix(".path"), original.encode("utf-8", "surrogateescape"))
                save_design(document.design, copy)
        except (OSError, InputError) as error:
            self.failed.emit(error)
            return False
        return True

    def left_behind(self) -> list[LeftBehind]:
        """The newest first."""
        copies: list[Path] = []
        with suppress(OSError):
            for folder in self._root.iterdir():
                if folder != self._folder and (lock := _lock(folder)).tryLock(0):
                    copies += folder.glob("*.toml")
                    lock.unlock()
            copies.sort(key=lambda copy: -copy.stat().st_mtime)
        return [LeftBehind(copy) for copy in copies]

    def close(self) -> None:
        """The user has saved or discarded everything."""
        self._timer.stop()
        self._documents.clear()
        self._lock.unlock()
        shutil.rmtree(self._folder, ignore_errors=True)

    def _schedule(self) -> None:
        if not self._timer.isActive():
            self._timer.start()
