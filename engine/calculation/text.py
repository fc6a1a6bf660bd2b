"""Texts that are translated, and given their units, only when they are shown."""

from collections.abc import Iterable, Mapping


class Text(str):
    """An English text that keeps its template and its values, so that a `Style` can say it in any language."""

    template: str = ""
    values: Mapping[str, object] = {}

    def format(self, *_unused: object, **values: object) -> "Text":
        """Fill the named fields. A value may be another `Text`, a `Measure` or the user's own words."""
        filled = Text(str.format(self, **values))
        filled.template = str(self)
        filled.values = values
        return filled


def _(english: str) -> Text:
    """Mark a text for translation."""
    return Text(english)


def joined(texts: Iterable[object], separator: str = ", ") -> Text:
    """A list in a sentence. Each item stays translatable."""
    items = {f"item{number}": text for number, text in enumerate(texts)}
    return Text(separator.join(f"{{{name}}}" for name in items)).format(**items)
