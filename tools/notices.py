"""Writes the licence notices of every package in this environment to the file that is named."""

import re
import sys
import sysconfig
from collections.abc import Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path

_ONLY_FOR_BUILDING = {"altgraph", "macholib", "pefile", "pip", "pyinstaller-hooks-contrib", "setuptools"}
_LICENCE_FILE = re.compile(r"(LICEN[CS]E|COPYING|NOTICE).*", re.IGNORECASE)
_PREFACE = """Liftwright is built on the software listed here.

Qt and PySide6 are used under the GNU Lesser General Public License, version 3:
https://www.gnu.org/licenses/lgpl-3.0.html. They are unchanged, separate libraries in the folder _internal, and you
may replace them. Their source is at https://code.qt.io.

Typst holds the fonts of the sheet: Libertinus Serif, New Computer Modern and DejaVu Sans Mono. Their notices are at
https://github.com/typst/typst-assets/blob/main/NOTICE.

The sources of the catalogue's figures are in manual/catalogue-sources.md.
"""


def notice(package: Distribution) -> Iterator[str]:
    details = package.metadata
    yield f"{'=' * 100}\n{package.name} {package.version}"
    yield from details.get_all("License-Expression") or details.get_all("License") or []
    for file in package.files or []:
        if _LICENCE_FILE.fullmatch(file.name) and file.suffix not in (".py", ".pyc"):
            yield Path(str(file.locate())).read_text(encoding="utf-8", errors="replace")


def main() -> None:
    texts = [_PREFACE, f"{'=' * 100}\nPython {sys.version.split()[0]}"]
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        texts += [path.read_text(encoding="utf-8") for path in Path(folder).glob("LICENSE.txt")]
    for package in sorted(distributions(), key=lambda package: package.name.lower()):
        if package.name.lower() not in _ONLY_FOR_BUILDING:
            texts += notice(package)
    Path(sys.argv[1]).write_text("\n\n".join(texts), encoding="utf-8")


if __name__ == "__main__":
    main()
