"""Gives Qt's widgets the colours of the drawings."""

from PySide6.QtGui import QColor, QFontInfo, QPalette
from PySide6.QtWidgets import QApplication, QWidget

from engine.views.palette import Palette

TEXT_PIXELS = 12
MARKS = ("✔", "▲", "✖")
"""By grade, so that no verdict rests on colour alone."""


def apply_theme(window: QWidget, colours: Palette) -> None:
    if QApplication.style().name() != "fusion":
        QApplication.setStyle("Fusion")
    font = QApplication.font()
    if QFontInfo(font).pixelSize() != TEXT_PIXELS:
        font.setPixelSize(TEXT_PIXELS)
        QApplication.setFont(font)
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.panel), QColor(colours.panel))
    for colour, roles in (
        (colours.paper, (role.Base, role.ToolTipBase, role.HighlightedText)),
        (colours.panel, (role.AlternateBase,)),
        (colours.ink, (role.Text, role.WindowText, role.ButtonText, role.ToolTipText)),
        (colours.muted, (role.PlaceholderText,)),
        (colours.accent, (role.Highlight, role.Link, role.Accent)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(colours.muted))
    QApplication.setPalette(palette)
    window.setStyleSheet(
        f"""
        QToolButton#heading {{ border: none; border-top: 1px solid {colours.rule}; padding: 4px 2px; font-weight: bold;
                               color: {colours.ink}; background: transparent; }}
        QToolButton#heading:hover, QToolButton#heading:focus {{ background: {colours.highlight}; }}
        QToolButton#heading[state="linked"], QLabel[state="linked"] {{ color: {colours.accent}; }}
        QLabel[state="linked"] {{ background: {colours.highlight}; border-radius: 2px; }}
        *::indicator:unchecked {{ border: 1px solid {colours.muted}; border-radius: 2px; background: {colours.paper};
                                  width: 12px; height: 12px; }}
        QMenu::indicator:unchecked {{ border: none; background: none; }}
        QTabBar::tab {{ height: 29px; }}
        QLabel[state="muted"] {{ color: {colours.muted}; }}
        QLabel[state="unusual"] {{ color: {colours.verdicts[1]}; }}
        QLabel[state="fault"], QToolButton#heading[state="fault"] {{ color: {colours.verdicts[2]}; }}
        QLineEdit[state="fault"] {{ border: 2px solid {colours.fills[2]}; background: {colours.paper}; }}
        QLineEdit[state="unusual"] {{ border: 2px solid {colours.fills[1]}; background: {colours.paper}; }}
        """
    )


def set_state(widget: QWidget, state: str) -> None:
    """Choose one of the looks above."""
    if (widget.property("state") or "") != state:
        widget.setProperty("state", state)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        widget.update()
