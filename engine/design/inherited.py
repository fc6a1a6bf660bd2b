"""The name and the description that a design still has from the example with which it began."""

from functools import cache

from engine.calculation.text import Text, _
from engine.design.design import Design
from engine.design.file import examples, open_design

EXAMPLE_WORDS = ("name", "description")


@cache
def _examples_of(machine_id: str) -> list[Design]:
    return [open_design(name, example=True) for name in examples() if name.partition("-")[0] == machine_id]


def _origins(design: Design, detail: str) -> list[Design]:
    words = getattr(design.project, detail)
    return [each for each in _examples_of(design.machine.id) if words and getattr(each.project, detail) == words]


def project_words(design: Design, detail: str) -> str:
    """An example's words are ours, and so are translated. The user's own never are."""
    words: str = getattr(design.project, detail)
    return Text(words) if _origins(design, detail) else words


def inherited_cautions(design: Design) -> list[str]:
    """An example's words state its load and its sizes, and would mislead above other numbers."""
    if any(origin.typed != design.typed for detail in EXAMPLE_WORDS for origin in _origins(design, detail)):
        return [_("The project's name or description is still the example's, though the inputs have changed.")]
    return []
