"""The one catalogue of translated texts, for engine, window and sheet."""

from functools import cache

from engine.paths import RESOURCES

FOLDER = RESOURCES / "translations"
DECIMAL_MARKS = {"en": ".", "es": ","}


def is_translated(language: str) -> bool:
    return language == "en" or (FOLDER / f"{language}.po").is_file()


def translate(english: str, language: str) -> str:
    return english if language == "en" else _catalogue(language).get(english, english)


@cache
def _catalogue(language: str) -> dict[str, str]:
    # Reading the gettext source itself leaves no compiled copy to go stale.
    from babel.messages.pofile import read_po

    if not is_translated(language):
        return {}
    with (FOLDER / f"{language}.po").open("rb") as file:
        return {str(entry.id): str(entry.string) for entry in read_po(file) if entry.id and entry.string}
