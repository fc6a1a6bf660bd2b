"""Brings each language's `.po` file up to date with the source, and compiles it: `python tools/translations.py`."""

import ast
import io
import tomllib
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "resources" / "translations"


def source_texts() -> dict[str, str]:
    """Each marked text and each example's name and description, and the first file that holds it."""
    texts: dict[str, str] = {}
    for path in sorted([*ROOT.glob("engine/**/*.py"), *ROOT.glob("gui/**/*.py")]):
        for text in _marked_in(path):
            texts.setdefault(text, path.relative_to(ROOT).as_posix())
    for path in sorted(ROOT.glob("resources/examples/*.toml")):
        project = tomllib.loads(path.read_text(encoding="utf-8"))["project"]
        for text in filter(None, (project["name"], project["description"])):
            texts.setdefault(text, path.relative_to(ROOT).as_posix())
    return texts


def _marked_in(path: Path) -> list[str]:
    """Babel's own extractor does not look inside f-strings."""
    found = []
    for node in ast.walk(ast.parse(path.read_bytes())):
        match node:
            case ast.Call(func=ast.Name(id="_"), args=[ast.Constant(value=str(text))]):
                found.append((node.lineno, node.col_offset, text))
    return [text for _line, _column, text in sorted(found)]


def read_catalogue(path: Path) -> Catalog:
    with path.open("rb") as file:
        return read_po(file)


def compiled(catalogue: Catalog) -> bytes:
    output = io.BytesIO()
    write_mo(output, catalogue)
    return output.getvalue()


def update(path: Path) -> None:
    catalogue = read_catalogue(path)
    known = {str(entry.id): entry.string for entry in catalogue if entry.id}
    for text in known:
        del catalogue[text]
    for text, source in source_texts().items():
        catalogue.add(text, known.get(text, ""), locations=[(source, 0)]).flags.clear()
    with path.open("wb") as file:
        write_po(file, catalogue, width=0, include_lineno=False)
    path.with_suffix(".mo").write_bytes(compiled(read_catalogue(path)))
    print(f"{path.name}: {sum(not entry.string for entry in catalogue if entry.id)} texts are not translated")


if __name__ == "__main__":
    for language in FOLDER.glob("*.po"):
        update(language)
