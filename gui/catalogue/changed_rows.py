"""Tells the user where a design's copy of a row differs from this computer's catalogue, and lets them choose."""

from PySide6.QtWidgets import QWidget

from engine.calculation.errors import InputError, quoted
from engine.calculation.text import _, joined
from engine.catalogue.tables import schemas
from gui.dialogs.messages import ask, show_problem
from gui.document import Document

_QUESTION = _("The row {row}, used for {key}, is different in this computer's catalogue:\n\n{differences}")
_DIFFERENCE = _("{column}: {copy} in the design, {local} in the catalogue")


def offer_changed_rows(parent: QWidget, document: Document) -> None:
    design = document.design
    for key, local in design.changed_rows().items():
        copy = design.rows[key]
        differences = [
            _DIFFERENCE.format(
                column=column.label,
                copy=column.shown(copy.cells[column.name]) or "–",
                local=column.shown(local.cells.get(column.name, "")) or "–",
            )
            for column in schemas()[design.part(key).table].differences(copy, local)
        ]
        question = _QUESTION.format(row=quoted(copy.name), key=key, differences=joined(differences, "\n"))
        if ask(parent, document.preferences, question, _("Take the catalogue's"), _("Keep the design's")) == 0:
            try:
                design = design.with_row(key, local)
            except InputError as error:
                show_problem(parent, document.preferences, error.message)
    document.apply(design)
