# PyInstaller's recipe for the one-folder executable. `python tools/build_executable.py` runs it with pinned versions.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules

ROOT = Path(SPECPATH)
sys.path.insert(0, str(ROOT))

from engine.version import __version__

UNUSED_MODULES = [
    *("tkinter", "matplotlib", "scipy", "pandas", "PIL", "IPython", "OpenGL", "pytest", "setuptools", "pip", "babel"),
    *("mypy", "hypothesis", "pyqtgraph.opengl", "pyqtgraph.examples", "ezdxf.addons", "numpy.f2py", "readline"),
    *(f"PySide6.Qt{name}" for name in ("Network", "Qml", "Quick", "DBus", "Sql", "Xml", "Concurrent", "Designer")),
]
UNUSED_FILES = [
    *("Qt6Quick", "Qt6Qml", "Qt6Pdf", "VirtualKeyboard", "virtualkeyboard", "opengl32sw", "EglFS", "EglFs", "libqeglfs"),
    # Qt's GTK theme, and what only it needs.
    *("libqgtk3", "libgtk", "libgdk", "libcairo", "libpango", "libatk", "libgio", "libharfbuzz", "libpixman"),
]


def is_needed(entry):
    name = Path(entry[0]).name
    is_other_language = name.endswith(".qm") and name != "qtbase_es.qm"
    return not is_other_language and not any(unused in name for unused in UNUSED_FILES)


def windows_details():
    from PyInstaller.utils.win32 import versioninfo as info
    from PySide6.QtGui import QImage

    icon = Path(workpath) / "liftwright.ico"
    QImage(str(ROOT / "resources" / "icon.svg")).save(str(icon))
    numbers = (*map(int, __version__.split(".")), 0)
    texts = {"ProductName": "Liftwright", "FileDescription": "Liftwright", "ProductVersion": __version__}
    table = info.StringTable("040904B0", [info.StringStruct(*item) for item in texts.items()])
    kids = [info.StringFileInfo([table]), info.VarFileInfo([info.VarStruct("Translation", [1033, 1200])])]
    return {"icon": str(icon), "version": info.VSVersionInfo(info.FixedFileInfo(numbers, numbers), kids)}


analysis = Analysis(
    [str(ROOT / "main.py")],
    pathex=[str(ROOT)],
    datas=[(str(ROOT / "resources"), "resources"), (str(ROOT / "catalogues.db"), ".")],
    # Machines and catalogue tables are imported by name at run time, which the analysis cannot follow.
    hiddenimports=collect_submodules("engine"),
    excludes=UNUSED_MODULES,
)
archive = PYZ(analysis.pure)
details = windows_details() if sys.platform == "win32" else {}
programs = [EXE(archive, analysis.scripts, exclude_binaries=True, name="liftwright", upx=False, **details)]
if sys.platform == "win32":
    # There a program either has a console, which the commands need, or has none, as the window should.
    name = "Liftwright window"
    programs.append(EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=False, upx=False, **details))
COLLECT(
    *programs,
    list(filter(is_needed, analysis.binaries)),
    list(filter(is_needed, analysis.datas)),
    name="liftwright",
    upx=False,
)
