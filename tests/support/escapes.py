"""Finds texts that escape translation: in a language with no letters, any word that is left has escaped."""

import re
from functools import cache

from engine.calculation import style
from engine.calculation.translation import LANGUAGES
from engine.calculation.units import FACTORS
from tools.translations import source_texts

FIELD = re.compile(r"\{[^{}]*\}")
_KEY_OR_SYMBOL = re.compile(r"[A-Za-z]\w*(?:[._]\w+)+")
_WORD = re.compile(r"[A-Za-z][a-z]+|[A-Z]{4,}")
_SAME_IN_ANY_LANGUAGE = {"Liftwright", *(word for unit in FACTORS for word in _WORD.findall(unit))}
_marked_texts = cache(source_texts)


def use_wordless_language(monkeypatch):
    """A text that the tool cannot find in the source, such as `_(name)`, stays English."""

    def wordless(english, _language):
        return " ".join(["¤", *FIELD.findall(english)]) if english in _marked_texts() else english

    monkeypatch.setattr(style, "translate", wordless)


def own_words(design):
    """What a design brings with it, and is shown as it is."""
    cited = [text for row in design.rows.values() for text in (row.name, row.source)]
    return [*design.typed.values(), *cited, *(text for text in vars(design.project).values() if text)]


def escaped(texts, own=()):
    own = sorted({text for text in (*own, *LANGUAGES.values()) if _WORD.search(text)}, key=len, reverse=True)
    kept = re.compile("|".join(rf"(?<![\w.]){re.escape(text)}(?!\w|\.\w)" for text in own))

    def words(text):
        return set(_WORD.findall(_KEY_OR_SYMBOL.sub(" ", kept.sub(" ", text)))) - _SAME_IN_ANY_LANGUAGE

    return sorted(text for text in set(texts) if words(text))
