"""The one catalogue of translated texts, for engine, window and sheet."""

import gettext
from functools import cache

from engine.paths import RESOURCES

FOLDER = RESOURCES / "translations"
LANGUAGES = {"en": "English", "es": "Español"}
"""Each by its own name."""
DECIMAL_MARKS = {"en": ".", "es": ","}


def translate(english: str, language: str) -> str:
    return english if language == "en" or not english else _catalogue(language).gettext(english)


@cache
def _catalogue(language: str) -> gettext.GNUTranslations:
    with (FOLDER / f"{language}.mo").open("rb") as file:
        return gettext.GNUTranslations(file)
