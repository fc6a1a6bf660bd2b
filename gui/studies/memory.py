"""What the dialogs remember about a tab until the program ends."""

from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

from engine.design.design import Design
from gui.document import Document


@dataclass
class Memory:
    goal: str = "mass"
    target: int = 100
    """In per cent."""
    in_stock: bool = False
    locked: set[str] = field(default_factory=set)
    snapshots: list[tuple[str, Design]] = field(default_factory=list)
    """Each with its name, newest first."""


_MEMORIES: WeakKeyDictionary[Document, Memory] = WeakKeyDictionary()


def memory_of(document: Document) -> Memory:
    return _MEMORIES.setdefault(document, Memory())
