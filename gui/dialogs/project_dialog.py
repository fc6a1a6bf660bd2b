"""Edits the details of the sheet's title block."""

import base64
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, Qt
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QDialog, QFileDialog, QFormLayout, QLabel, QLineEdit, QPlainTextEdit, QPushButton, QWidget

from engine.calculation.errors import InputError
from engine.calculation.text import _
from engine.design.project import LINE_LABELS, LONGEST_LINE, Project
from engine.files import read_bytes
from gui.dialogs.messages import dialog_buttons, show_problem
from gui.document import Document
from gui.widgets import row

_LOGO_PIXELS = (540, 200)
"""Sharp at the size that the sheet prints, and within the design file's limit even uncompressed."""
_LARGEST_PICTURE_MB = 20


class ProjectDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.document, say, project = document, document.preferences.say, document.design.project
        self.setWindowTitle(say(_("Project details")))
        form = QFormLayout(self)
        self.lines = {name: QLineEdit(getattr(project, name), maxLength=LONGEST_LINE) for name in LINE_LABELS}
        self.lines["date"].setPlaceholderText(say(_("The day on which the sheet is written")))
        for name, line in self.lines.items():
            form.addRow(say(LINE_LABELS[name]), line)
        self.description = QPlainTextEdit(tabChangesFocus=True)
        self.description.setPlainText(project.description)
        form.addRow(say(_("Description")), self.description)
        logo_row, self._preview = QWidget(), QLabel()
        choose, remove = QPushButton(say(_("Choose…"))), QPushButton(say(_("Remove")))
        choose.clicked.connect(self._choose_logo)
        remove.clicked.connect(lambda: self._show_logo(""))
        row(logo_row, self._preview, choose, remove).setStretch(0, 1)
        form.addRow(say(_("Logo")), logo_row)
        form.addRow(dialog_buttons(self, document.preferences, _("Apply")))
        self._show_logo(project.logo)
        self.resize(560, 400)

    def accept(self) -> None:
        details = {name: line.text() for name, line in self.lines.items()}
        try:
            project = Project(**details, description=self.description.toPlainText(), logo=self._logo)
        except InputError as error:
            show_problem(self, self.document.preferences, error.message)
            return
        self.document.apply(replace(self.document.design, project=project))
        super().accept()

    def load_logo(self, path: Path) -> None:
        picture = QImage.fromData(read_bytes(path, _LARGEST_PICTURE_MB))
        if picture.isNull():
            raise InputError(_("{path} is not a picture that can be read").format(path=path))
        if picture.width() > _LOGO_PIXELS[0] or picture.height() > _LOGO_PIXELS[1]:
            picture = picture.scaled(
                *_LOGO_PIXELS, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
            )
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        QPixmap.fromImage(picture).save(buffer, "PNG")
        self._show_logo(base64.b64encode(buffer.data().data()).decode())

    def _choose_logo(self) -> None:
        preferences = self.document.preferences
        kinds = preferences.say(_("Pictures")) + " (*.png *.jpg *.jpeg *.bmp *.svg)"
        if name := QFileDialog.getOpenFileName(self, preferences.say(_("Logo")), str(preferences.folder()), kinds)[0]:
            try:
                self.load_logo(Path(name))
            except InputError as error:
                show_problem(self, preferences, error.message)

    def _show_logo(self, logo: str) -> None:
        self._logo, picture = logo, QPixmap()
        if picture.loadFromData(base64.b64decode(logo)):
            picture = picture.scaled(
                140, 44, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
            )
        self._preview.setPixmap(picture)
