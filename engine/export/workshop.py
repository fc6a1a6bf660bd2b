"""Files for the workshop: tables as XLSX or CSV, and drawings as DXF."""

import os
from pathlib import Path

from engine.calculation.errors import InputError
from engine.calculation.style import Style, named_style
from engine.calculation.text import _
from engine.design.design import Design
from engine.design.evaluation import Evaluation, evaluate
from engine.export.workshop_tables import stacked, workshop_tables
from engine.files import write_atomically
from engine.spreadsheets import csv_bytes, xlsx_bytes

EXPORTS = {".xlsx": _("Tables (XLSX)"), ".csv": _("Tables (CSV)"), ".dxf": _("Drawings (DXF)")}


def export_design(
    design: Design, path: str | os.PathLike[str], *, units: str = "si", language: str = "en"
) -> Evaluation:
    """The file's suffix chooses what is written."""
    suffix = Path(path).suffix.lower()
    if suffix not in EXPORTS:
        raise InputError(_("{path} must end in .xlsx, .csv or .dxf").format(path=path))
    evaluation = evaluate(design)
    write_atomically(Path(path), exported(evaluation, suffix, named_style(units, language)))
    return evaluation


def exported(evaluation: Evaluation, suffix: str, style: Style) -> bytes:
    if suffix == ".dxf":
        from engine.export.dxf import drawings_dxf  # ezdxf is slow to import

        return drawings_dxf(evaluation, style)
    tables = workshop_tables(evaluation, style)
    return xlsx_bytes(*tables) if suffix == ".xlsx" else csv_bytes(stacked(tables))
