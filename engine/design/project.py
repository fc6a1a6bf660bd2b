"""The details that a sheet's title block prints."""

import base64
import binascii
from dataclasses import dataclass

from engine.calculation.errors import InputError
from engine.calculation.text import _

LONGEST_LINE, LONGEST_DESCRIPTION, LARGEST_LOGO = 200, 4000, 500_000
LINE_LABELS = {
    "name": _("Project"),
    "company": _("Company"),
    "author": _("Author"),
    "checker": _("Checker"),
    "revision": _("Revision"),
    "date": _("Date"),
}


@dataclass(frozen=True)
class Project:
    name: str = ""
    company: str = ""
    author: str = ""
    checker: str = ""
    revision: str = ""
    date: str = ""
    """If empty, a sheet bears the day on which it is written."""
    description: str = ""
    logo: str = ""
    """A PNG or JPEG picture in base64, so that it travels with the design."""

    def __post_init__(self) -> None:
        for name, longest in (dict.fromkeys(LINE_LABELS, LONGEST_LINE) | {"description": LONGEST_DESCRIPTION}).items():
            text = getattr(self, name)
            if len(text) > longest:
                raise InputError(_("it is longer than {most} characters").format(most=longest), [f"project.{name}"])
            if any("\ud800" <= char <= "\udfff" for char in text):
                raise InputError(_("it holds a broken character"), [f"project.{name}"])
        if self.logo:
            self.logo_bytes()

    def logo_bytes(self) -> bytes:
        try:
            picture = base64.b64decode(self.logo)
        except (binascii.Error, ValueError):
            picture = b""
        if not picture.startswith((b"\x89PNG", b"\xff\xd8")) or len(picture) > LARGEST_LOGO:
            raise InputError(_("it must be a PNG or JPEG picture of at most 500 kB"), ["project.logo"])
        return picture
