"""Tells the user where a design's copy of a row differs from this computer's catalogue, and lets them choose."""

from collections.abc import Container

from PySide6.QtWidgets import QWidget

from engine.calculation.errors import InputError, quoted
from engine.calculation.text import _, joined
from engine.catalogue.schema import row_key
from engine.catalogue.tables import schemas
from gui.dialogs.messages import ask, show_problem
from gui.document import Document

_QUESTION = _("{machine}: the row {row}, used for {key}, is different in this computer's catalogue:\n\n{differences}")
_DIFFERENCE = _("{column}: {copy} in the design, {local} in the catalogue")


def offer_changed_rows(parent: QWidget, document: Document, only: Container[tuple[str, str]] | None = None) -> None:
    """`only` holds the table and the key of each row to ask about. Parts that share a row share a question."""
    design, changed = document.design, document.design.changed_rows()
    groups: dict[tuple[object, ...], list[str]] = {}
    for key, local in changed.items():
        table = design.part(key).table
        if only is None or (table, row_key(local.name)) in only:
            groups.setdefault((table, local.name, *design.rows[key].cells.items()), []).append(key)
    for keys in groups.values():
        copy, local = design.rows[keys[0]], changed[keys[0]]
        differences = [
            _DIFFERENCE.format(
                column=column.label,
                copy=column.shown(copy.cells[column.name]) or "–",
                local=column.shown(local.cells.get(column.name, "")) or "–",
            )
            for column in schemas()[design.part(keys[0]).table].differences(copy, local)
        ]
        question = _QUESTION.format(
            machine=design.machine.title,
            row=quoted(copy.name),
            key=", ".join(keys),
            differences=joined(differences, "\n"),
        )
        if ask(parent, document.preferences, question, _("Take the catalogue's"), _("Keep the design's")) == 0:
            try:
                for key in keys:
                    design = design.with_row(key, local)
            except InputError as error:
                show_problem(parent, document.preferences, error.message)
    document.apply(design)
