"""How long work reports to whoever waits for it."""

from collections.abc import Callable
from typing import TypeAlias

Progress: TypeAlias = Callable[[float], None]
"""Takes the share that is done, from 0 to 1. It may raise, to stop the work."""


def unwatched(share: float) -> None:
    """For work that nobody follows."""
