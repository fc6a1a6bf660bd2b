"""Keeps the details of an unexpected error, so that the user sees a sentence and can send us the rest."""

import traceback
from datetime import datetime

from engine.calculation.errors import quoted
from engine.calculation.text import _
from engine.paths import user_folder
from engine.version import __version__

_LARGEST_LOG = 1_000_000


def log_unexpected(error: BaseException) -> str:
    """Returns the message for the user."""
    cause = quoted(f"{type(error).__name__}: {error}", 200)
    path = user_folder() / "errors.log"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _LARGEST_LOG:
            path.replace(path.with_suffix(".old"))
        with path.open("a", encoding="utf-8", errors="backslashreplace") as log:
            log.write(f"\n{datetime.now():%Y-%m-%d %H:%M:%S} Liftwright {__version__}\n")
            traceback.print_exception(error, file=log)
    except OSError:
        return _("Liftwright met an unexpected error, {cause}.").format(cause=cause)
    return _("Liftwright met an unexpected error, {cause}. The details are in {path}.").format(cause=cause, path=path)
