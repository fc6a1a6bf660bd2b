"""What the user has chosen for the window, kept between runs."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QLibraryInfo, QLocale, QObject, QSettings, Qt, QTranslator, Signal
from PySide6.QtGui import QGuiApplication

from engine.calculation.style import Style
from engine.calculation.text import _
from engine.calculation.translation import LANGUAGES
from engine.calculation.units import System
from engine.paths import user_folder
from engine.views.palette import DARK, LIGHT, Palette

THEMES = {"system": _("As the system"), "light": _("Light"), "dark": _("Dark")}
_MOST_RECENT = 8


class Preferences(QObject):
    units_changed = Signal()
    theme_changed = Signal()
    language_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._settings = QSettings(str(user_folder() / "settings.ini"), QSettings.Format.IniFormat)
        units = System(self.choice("units", list(System)))
        spoken = [name.partition("-")[0] for name in QLocale().uiLanguages()]
        language = self.choice("language", [*(code for code in spoken if code in LANGUAGES), *LANGUAGES])
        self.style = Style(units, language, "," if QLocale().decimalPoint() == "," else ".")
        self._qt_texts = QTranslator(self)
        self._translate_qt()
        self.palette = self._chosen_palette()
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_theme)

    def say(self, text: object) -> str:
        return self.style.text(text)

    def choice(self, name: str, options: list[str]) -> str:
        """The stored option, or else the first."""
        stored = str(self._settings.value(name))
        return stored if stored in options else options[0]

    def remember(self, name: str, value: str) -> None:
        self._settings.setValue(name, str(value))

    def set_units(self, units: System) -> None:
        self.remember("units", units)
        self.style = replace(self.style, units=units)
        self.units_changed.emit()

    def set_language(self, language: str) -> None:
        self.remember("language", language)
        self.style = replace(self.style, language=language)
        self._translate_qt()
        self.language_changed.emit()

    @property
    def theme(self) -> str:
        return self.choice("theme", list(THEMES))

    def set_theme(self, theme: str) -> None:
        self.remember("theme", theme)
        self._follow_theme()

    def recent_files(self) -> list[Path]:
        return [Path(line) for line in str(self._settings.value("recent") or "").split("\n") if line]

    def add_recent(self, path: Path) -> None:
        paths = list(dict.fromkeys([path.resolve(), *self.recent_files()]))
        self.remember("recent", "\n".join(map(str, paths[:_MOST_RECENT])))

    def folder(self) -> Path:
        """Where a file dialog starts."""
        return next((path.parent for path in self.recent_files() if path.parent.is_dir()), Path.home())

    def _translate_qt(self) -> None:
        """Qt's own texts, such as a field's Copy and Paste."""
        QGuiApplication.removeTranslator(self._qt_texts)
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if self.style.language != "en" and self._qt_texts.load(f"qtbase_{self.style.language}", folder):
            QGuiApplication.installTranslator(self._qt_texts)

    def _follow_theme(self) -> None:
        self.palette = self._chosen_palette()
        self.theme_changed.emit()

    def _chosen_palette(self) -> Palette:
        system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        return DARK if self.theme == "dark" or (self.theme == "system" and system_is_dark) else LIGHT
