"""The one kind of error that is the user's to mend."""

from collections.abc import Collection, Iterable

from engine.calculation.text import _


class InputError(ValueError):
    """Bad input: a value, a combination of values, or a file. `keys` names the inputs at fault, if any."""

    def __init__(self, reason: str, keys: Iterable[str] = ()) -> None:
        self.reason = reason
        self.keys = tuple(keys)
        self.message = _("{keys}: {reason}").format(keys=", ".join(self.keys), reason=reason) if self.keys else reason
        super().__init__(self.message)


def quoted(text: object, longest: int = 60) -> str:
    """The user's text, cut and kept to one line, for use inside a message."""
    line = "".join(char if char.isprintable() else " " for char in str(text)[: longest + 1])
    return f"“{line[:longest]}…”" if len(line) > longest else f"“{line}”"


def refuse_unknown_option(option: str, known: Collection[str]) -> None:
    if option not in known:
        raise InputError(_("{text} is not one of {options}").format(text=quoted(option), options=", ".join(known)))
