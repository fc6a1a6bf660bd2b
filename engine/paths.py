"""Where the program's own files and the user's data are."""

import os
from pathlib import Path

import platformdirs

ROOT = Path(__file__).resolve().parent.parent
RESOURCES = ROOT / "resources"


def user_folder() -> Path:
    """The folder for settings, recovery copies and the log. It may not exist yet."""
    return Path(os.environ.get("LIFTWRIGHT_HOME") or platformdirs.user_data_dir("Liftwright", appauthor=False))
