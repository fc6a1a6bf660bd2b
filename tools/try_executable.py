"""Unpacks the built archive where a user might, and uses it: `python tools/try_executable.py`. It needs a display."""

import os
import shutil
import stat
import subprocess
import tempfile
from pathlib import Path

DIST = Path(__file__).resolve().parent.parent / "dist"
_PASSED_ON = ("DISPLAY", "XAUTHORITY", "QT_QPA_PLATFORM", "SYSTEMROOT", "TEMP", "TMP", "HOME", "USERPROFILE")


def contents(folder: Path) -> dict[Path, int]:
    return {path: path.lstat().st_mtime_ns for path in folder.rglob("*")}


def main() -> None:
    archive = max(DIST.glob("liftwright-*"), key=lambda path: path.stat().st_mtime)
    with tempfile.TemporaryDirectory() as temporary:
        work, folder = Path(temporary), Path(temporary) / "Cálculos del taller"
        shutil.unpack_archive(archive, folder)
        for path in folder.rglob("*"):
            path.chmod(path.stat().st_mode & ~(stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH))
        before = contents(folder)
        # With an empty PATH, no Python can be found.
        environment = {name: os.environ[name] for name in _PASSED_ON if name in os.environ}
        environment |= {"PATH": "", "LIFTWRIGHT_HOME": str(work / "data")}
        for arguments in (
            ["self-test", "--window"],
            ["report", "car_lift", "-o", "hoja ñ.pdf", "--language", "es", "--set", "arm.length=1.1 foot"],
            ["export", "car_lift", "-o", "lift.xlsx"],
            ["export", "car_lift", "-o", "lift.dxf"],
            ["catalogue", "export", "cylinders", "cylinders.xlsx"],
            ["catalogue", "import", "cylinders", "cylinders.xlsx"],
            ["size", "car_lift", "-o", "sized.toml"],
        ):
            program = folder / "liftwright" / "liftwright"
            subprocess.run([program, *arguments], cwd=work, env=environment, check=True, timeout=300)
        if not (work / "hoja ñ.pdf").read_bytes().startswith(b"%PDF"):
            raise SystemExit("The executable wrote no sheet.")
        if contents(folder) != before:
            raise SystemExit("The executable wrote into its own folder.")


if __name__ == "__main__":
    main()
