"""Reads and writes the user's files, so that a fault gets a plain message and leaves nothing half written."""

import codecs
import os
import re
import shutil
import uuid
from contextlib import suppress
from pathlib import Path

from engine.calculation.errors import InputError
from engine.calculation.text import _

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SURELY_UTF8 = re.compile(rb"[\xc2\xc3\xce][\x80-\xbf]|\xe2[\x80-\xbf]{2}|\A\xef\xbb\xbf")
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)}


def read_bytes(path: Path, megabytes: int) -> bytes:
    limit = megabytes * 1_000_000
    try:
        if not path.is_file():
            raise InputError(
                (_("{path} is not a file") if path.exists() else _("{path} does not exist")).format(path=path)
            )
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except (OSError, UnicodeError) as error:
        raise InputError(_("{path} cannot be read: {cause}").format(path=path, cause=_cause(error))) from None
    if len(content) > limit:
        raise InputError(_("{path} is larger than the limit of {limit} MB").format(path=path, limit=megabytes))
    return content


def decoded(content: bytes) -> str:
    """Text in UTF-8, UTF-16 or UTF-32, with or without a mark; failing those, in Windows-1252.

    The order is fixed, because a statistical guess at a nearly plain file turns "°" or "²" into other letters.
    """
    encoding = next((name for mark, name in _MARKS.items() if content.startswith(mark)), "")
    if not encoding and 0 in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    with suppress(UnicodeError):
        text = content.decode(encoding) if encoding else _utf8_or_western(content)
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(_("it is not a text file, or it is cut short"))


def _utf8_or_western(content: bytes) -> str:
    with suppress(UnicodeError):
        return content.decode("utf-8-sig")
    if _SURELY_UTF8.search(content):  # with a few letters that another editor has added
        return content.decode("utf-8-sig", errors="surrogateescape").translate(_STRAY_BYTES)
    return content.decode("cp1252")


def write_atomically(path: Path, content: bytes) -> None:
    """The file holds either its old content or all of the new, whenever the program is stopped."""
    target = Path(os.path.realpath(path))
    temporary = target.parent / f".liftwright-{uuid.uuid4().hex[:12]}.tmp"
    try:
        if target.exists() and not target.is_file():
            raise InputError(_("{path} is not a file").format(path=path))
        if target.exists() and not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
            raise InputError(_("{path} is read-only; choose another name").format(path=path))
        with temporary.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # a new file, or a disk without permissions
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except (OSError, UnicodeError) as error:
        raise InputError(_("{path} cannot be written: {cause}").format(path=path, cause=_cause(error))) from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def _cause(error: OSError | UnicodeError) -> str:
    if isinstance(error, FileNotFoundError):
        return _("its folder does not exist")
    if isinstance(error, PermissionError):
        return _("permission is denied, or another program has it open")
    return getattr(error, "strerror", None) or str(error)
