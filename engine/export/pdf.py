"""Writes the calculation sheet."""

import os
from pathlib import Path

from engine.calculation.errors import InputError, refuse_unknown_option
from engine.calculation.style import Style, named_style
from engine.calculation.text import _
from engine.design.design import Design
from engine.design.evaluation import Evaluation, evaluate
from engine.export.compiler import compiled
from engine.export.sheet_data import sheet_data
from engine.files import write_atomically

PAPERS = {"a4": "a4", "letter": "us-letter"}
"""Typst's name for each size."""


def write_sheet(
    design: Design,
    path: str | os.PathLike[str],
    *,
    units: str = "si",
    language: str = "en",
    paper: str = "a4",
    short: bool = False,
) -> Evaluation:
    """Evaluate the design and write its sheet, whether it passes or fails."""
    refuse_unknown_option(paper, PAPERS)
    style, evaluation = named_style(units, language), evaluate(design)
    save_sheet(sheet_pdf(evaluation, style, paper, short), Path(path))
    return evaluation


def save_sheet(pdf: bytes, path: Path) -> None:
    if path.suffix.lower() != ".pdf":  # a slip of the hand must not replace a design file
        raise InputError(_("{path}: a sheet's name must end in .pdf").format(path=path))
    write_atomically(path, pdf)


def sheet_pdf(evaluation: Evaluation, style: Style, paper: str = "a4", short: bool = False) -> bytes:
    from typst import TypstError

    data = sheet_data(evaluation, style, PAPERS[paper], short)
    for system_fonts in (False, True):
        try:
            # Under PDF/A a letter that no font has is an error; otherwise it would vanish from the sheet unnoticed.
            return compiled("sheet.typ", data, system_fonts=system_fonts, pdf_standards="a-3b", pdf_tags=False)
        except TypstError as error:
            cause = error.message
            if "image" in cause and data["logo"]:
                raise InputError(_("the picture is damaged"), ["project.logo"]) from None
            if "could not be displayed" not in cause and "codepoint" not in cause:
                raise
    raise InputError(_("no font on this computer can print a letter in the design: {cause}").format(cause=cause))
