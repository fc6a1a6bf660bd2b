"""Sets up `.venv` with nothing but Python, then runs a program from it: `python tools/run.py liftwright`."""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
OLDEST_PYTHON = (3, 11)


def set_up(with_tools: bool) -> None:
    """Does nothing while the stamp shows that this `pyproject.toml` is installed from this folder."""
    stamp = ENVIRONMENT / ("installed-dev" if with_tools else "installed")
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {ENVIRONMENT} ...", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    options = ["--quiet", "--disable-pip-version-check", "--editable", ".[dev]" if with_tools else "."]
    subprocess.run([PYTHON, "-m", "pip", "install", *options], cwd=ROOT, check=True, stdout=sys.stderr)
    stamp.write_text(wanted)


def main() -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Liftwright needs Python 3.11 or later.")
    program, *arguments = sys.argv[1:] or ["liftwright"]
    try:
        set_up(with_tools=program != "liftwright")
        return subprocess.run([PROGRAMS / program, *arguments], check=False).returncode
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"{program} could not be set up or started: {error}")


if __name__ == "__main__":
    sys.exit(main())
