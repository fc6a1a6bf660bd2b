"""Lays the user's entries over the shipped rows."""

from enum import Enum, auto

from engine.catalogue.schema import Row, Schema
from engine.catalogue.user_file import Entry


class Origin(Enum):
    SHIPPED = auto()
    CHANGED = auto()
    OWN = auto()
    DELETED = auto()


def origin(shipped: Row | None, entry: Entry | None) -> Origin:
    if entry is None:
        return Origin.SHIPPED
    return Origin.DELETED if entry.deleted else Origin.CHANGED if shipped else Origin.OWN


def laid_over(schema: Schema, shipped: Row | None, entry: Entry) -> Row:
    """A row whose price alone was changed follows a later release's corrections.

    Once one figure is changed, all are the user's: half of each would describe a part that nobody makes.
    """
    texts = entry.texts
    if shipped and entry.edited is not None:
        kept = {*entry.edited}
        if any(column.name in kept for column in schema.figures):
            kept |= {"source", *(column.name for column in schema.figures)}
        texts = shipped.texts() | {name: texts.get(name, "") for name in kept}
    texts = schema.blank | texts
    if len(texts) > len(schema.blank):  # a column that this release lacks
        texts = {name: texts[name] for name in schema.blank}
    return Row.from_texts(texts)


def entry_for(schema: Schema, shipped: Row | None, texts: dict[str, str], before: Entry | None) -> Entry | None:
    """What to store so that the table holds these texts. Nothing, if they are the shipped row."""
    edited = None
    if shipped:
        original = shipped.texts()
        edited = [name for name in schema.fields if texts.get(name, "") != original.get(name, "")]
        if not edited:
            return None
    return Entry(before.texts | schema.blank | texts if before else texts, edited)
