"""Reads the values in a workbook. openpyxl sets no limit on what it unpacks."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from functools import cache
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from engine.calculation.errors import InputError, quoted
from engine.calculation.text import _
from engine.catalogue.exchange.grid import (
    HEADER_WITHIN,
    LARGEST_MEGABYTES,
    MOST_COLUMNS,
    MOST_ROWS,
    Cell,
    Grid,
    Line,
    Unreadable,
    too_many_columns,
    too_many_rows,
)

_DATE = Unreadable(_("the spreadsheet has turned it into a date; format the column as text and type it again"))
_UNCALCULATED = Unreadable(_("its formula has no value; open the file in a spreadsheet and save it"))
_BUILT_IN_FORMATS = {9: "0%", 10: "0%"} | dict.fromkeys([*range(14, 23), *range(27, 37), *range(45, 48)], "d")
_MOST_LINES = MOST_ROWS + HEADER_WITHIN
_CHUNK = 16384
_FILLED_ROW = re.compile(rb"</(?:\w+:)?(?:v|is)>\s*</(?:\w+:)?c>\s*</(?:\w+:)?row>")
_FAULTS = (zipfile.BadZipFile, zlib.error, ParseError, LookupError, ValueError, EOFError, RuntimeError, OSError)


def read_xlsx(content: bytes) -> list[Grid]:
    """The sheets that are not hidden."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            # No member yields more than the size that it declares.
            if sum(member.file_size for member in archive.infolist()) > LARGEST_MEGABYTES * 1_000_000:
                reason = _("unpacked, it is larger than the limit of {limit} MB")
                raise InputError(reason.format(limit=LARGEST_MEGABYTES))
            return _Workbook(archive).grids()
    except InputError:
        raise
    except _FAULTS:
        raise InputError(_("it is not an XLSX workbook, or it is damaged")) from None


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._path = dict(self._links("", "Type"))["officeDocument"]

    def grids(self) -> list[Grid]:
        targets, parts = dict(self._links(self._path, "Id")), dict(self._links(self._path, "Type"))
        sheets = {
            targets[next(value for key, value in sheet.items() if key.endswith("}id"))]: sheet.attrib["name"]
            for sheet in _elements(self._read(self._path), "sheet", "sheets")
            if sheet.get("state", "visible") == "visible"
        }
        contents = {name: self._read(path) for path, name in sheets.items()}
        for content in contents.values():
            if content.count(b"row>") > _MOST_LINES and len(_FILLED_ROW.findall(content)) > _MOST_LINES:
                raise too_many_rows()
        shared = self._read(parts["sharedStrings"]) if "sharedStrings" in parts else b"<sst/>"
        self._strings = [_string(item) for item in _elements(shared, "si")]
        self._formats = _formats(self._read(parts["styles"])) if "styles" in parts else {}
        return [Grid(name, list(self._lines(content))) for name, content in contents.items()]

    def _lines(self, content: bytes) -> Iterator[Line]:
        number = found = 0
        formats = self._formats
        for row in _elements(content, "row", "sheetData"):
            number = int(row.get("r") or number + 1)
            value_tag, cells, place = row.tag[:-3] + "v", list[Cell](), -1
            for element in row:
                place = _place(reference.rstrip("0123456789")) if (reference := element.get("r")) else place + 1
                kind, value = element.get("t", "n"), element.findtext(value_tag)
                if kind == "n" and value:
                    shown = formats.get(element.get("s", "0")) if formats else None
                    cell = shown(float(value)) if shown else float(value)
                elif not len(element) or (cell := self._cell(element, kind, value)) == "":
                    continue
                if place >= MOST_COLUMNS:
                    raise too_many_columns(number)
                if place != len(cells):
                    if place < len(cells):
                        raise ValueError(reference)
                    cells += [""] * (place - len(cells))
                cells.append(cell)
            if cells:
                if (found := found + 1) > _MOST_LINES:
                    raise too_many_rows()
                yield number, cells

    def _cell(self, element: Element, kind: str, value: str | None) -> Cell:
        """One that is not a number."""
        if kind == "inlineStr":
            return _string(element[-1])
        if not value:
            return _UNCALCULATED if kind != "str" and element[0].tag.endswith("}f") else ""
        if kind == "s":
            return self._strings[int(value)]
        if kind == "e":
            return Unreadable(_("the spreadsheet shows the error {error}").format(error=quoted(value)))
        return _DATE if kind == "d" else ("true" if value == "1" else "false") if kind == "b" else value.strip()

    def _links(self, part: str, by: str) -> Iterator[tuple[str, str]]:
        folder, name = posixpath.split(part)
        for link in _elements(self._read(posixpath.join(folder, "_rels", f"{name}.rels")), "Relationship"):
            target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            yield link.attrib[by].rpartition("/")[2], target

    def _read(self, path: str) -> bytes:
        with self._archive.open(path) as member:
            content = member.read(LARGEST_MEGABYTES * 1_000_000)
        # No workbook declares entities, and they could unpack to any size.
        if b"!" in content and any("<!DOCTYPE".encode(code) in content for code in ("utf-8", "utf-16-le")):
            raise ValueError(path)
        return content


def _elements(content: bytes, name: str, inside: str = "") -> Iterator[Element]:
    """The root's children of that name, or those of its child `inside`. They are dropped as they are read.

    This is `iterparse` without its cost for every cell.
    """
    builder = TreeBuilder()
    top, parser = builder.start("top", {}), XMLParser(target=builder)
    for start in range(0, len(content), _CHUNK):
        parser.feed(content[start : start + _CHUNK])
        if is_last := start + _CHUNK >= len(content):
            parser.close()
        if (parent := top.find(f"*/{{*}}{inside}" if inside else "*")) is not None:
            complete = parent[:] if is_last else parent[:-1]
            del parent[: len(complete)]
            yield from (element for element in complete if element.tag.endswith("}" + name))


def _string(item: Element) -> str:
    """Its plain or formatted runs, without their phonetic guides."""
    if len(item) == 1 and not len(item[0]):
        text = item[0].text or ""
    else:
        text = "".join(part.text or "" for part in (*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")))
    if "_x" in text:
        text = re.sub(r"_x(00[0-9A-F]{2})_", lambda escape: chr(int(escape[1], 16)), text)
    return text.strip()


@cache
def _place(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _formats(styles: bytes) -> dict[str, Callable[[float], Cell]]:
    """By style, where the format changes what a number means."""
    codes = {int(each.attrib["numFmtId"]): each.attrib["formatCode"] for each in _elements(styles, "numFmt", "numFmts")}
    numbers = [int(style.get("numFmtId", 0)) for style in _elements(styles, "xf", "cellXfs")]
    readers = (_reader((_BUILT_IN_FORMATS | codes).get(number, "")) for number in numbers)
    return {str(style): reader for style, reader in enumerate(readers) if reader}


def _reader(code: str) -> Callable[[float], Cell] | None:
    code = code.partition(";")[0]
    bare = re.sub(r'\\.|_.|"[^"]*"|\[[^\]]*\]|General', "", code)
    if re.search("[dmyhs]", bare, re.IGNORECASE):
        return lambda number: _DATE
    # The exponent keeps a number's point from being taken for a thousands mark.
    if "%" in bare:
        return lambda number: f"{100 * number:.14e} %"
    if re.fullmatch("00+", code):  # a part number's leading zeros
        return lambda number: f"{number:0{len(code)}.0f}" if number.is_integer() else number
    suffix = re.search(r'[0#?l] *((?:\\.|"[^"]*"| )+)$', code)
    if suffix and (unit := re.sub(r'\\(.)|"([^"]*)"', r"\1\2", suffix[1]).strip()):
        return lambda number: f"{number:.14e} {unit}"
    return None
