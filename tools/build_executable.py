"""Builds the executable with pinned versions, and packs it: `python tools/build_executable.py`.

PyInstaller bundles whatever it finds, so the build has an environment of its own.
"""

import os
import platform
import runpy
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / "build" / "environment"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
BUNDLE = ROOT / "dist" / "liftwright"


def run(*arguments: str | Path) -> None:
    subprocess.run([PYTHON, *arguments], cwd=ROOT, check=True)


def strip_debug_data() -> None:
    """Only these: stripping breaks the libraries that numpy's wheel has relinked."""
    for pattern in ("libpython*", "python3*/**/*.so", "ezdxf/**/*.so", "fontTools/**/*.so"):
        for library in (BUNDLE / "_internal").glob(pattern):
            subprocess.run(["strip", "--strip-debug", library], check=True)


def main() -> None:
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    run("-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", "tools/executable-requirements.txt")
    run("-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", "--workpath", "build/work", "build.spec")
    if sys.platform == "linux":
        strip_debug_data()
    run("tools/notices.py", BUNDLE / "THIRD-PARTY-NOTICES.txt")
    shutil.copytree(ROOT / "resources" / "examples", BUNDLE / "examples")
    shutil.copytree(ROOT / "docs", BUNDLE / "manual")
    shutil.copy(ROOT / "resources" / "icon.svg", BUNDLE / "liftwright.svg")
    version = runpy.run_path(str(ROOT / "engine" / "version.py"))["__version__"]
    (BUNDLE / "VERSION.txt").write_text(f"Liftwright {version}\n", encoding="utf-8")
    name = f"liftwright-{version}-{platform.system()}-{platform.machine()}".lower()
    kind = "zip" if sys.platform == "win32" else "gztar"  # a zip file would lose the links and the permissions
    print(shutil.make_archive(str(BUNDLE.parent / name), kind, BUNDLE.parent, BUNDLE.name))


if __name__ == "__main__":
    main()
