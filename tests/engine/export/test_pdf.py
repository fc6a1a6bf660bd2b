import base64
from pathlib import Path

import pytest
from pypdf import PdfReader

from engine import InputError, write_sheet
from engine.calculation.style import Style
from engine.design.file import read_design
from engine.export.derivation_picture import DerivationPictures
from engine.machines import machines
from engine.views.palette import LIGHT
from tests.support.designs import changed, example
from tests.support.sheets import page_texts, squeezed, texts_past_the_margin

AWKWARD = "Şaft Ø80 – Łódź #1 $x$ <b>σ≤τ"


@pytest.mark.parametrize("name", machines())
def test_the_sheet_holds_every_check_the_limits_and_the_design(tmp_path, name):
    evaluation = write_sheet(changed(name, {"project.name": AWKWARD}), tmp_path / "sheet.pdf")
    pages, reader = page_texts(tmp_path / "sheet.pdf"), PdfReader(tmp_path / "sheet.pdf")
    text = squeezed("".join(pages))
    assert AWKWARD in pages[0] and "Rated capacity" in pages[0]
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, start=1))
    wanted = [check.title for check in evaluation.checks.values()] + evaluation.not_calculated
    assert [words for words in wanted if squeezed(Style().text(words)) not in text] == []
    assert read_design(reader.attachments["design.toml"][0].decode()) == evaluation.design
    assert reader.outline


@pytest.mark.parametrize("name", machines())
def test_a_failing_design_says_so_on_every_page(tmp_path, name):
    write_sheet(example(f"{name}-published").design, tmp_path / "sheet.pdf", units="us", paper="letter", short=True)
    assert all("THIS DESIGN FAILS" in page for page in page_texts(tmp_path / "sheet.pdf"))
    assert PdfReader(tmp_path / "sheet.pdf").pages[0].mediabox.width == 612


@pytest.mark.parametrize("name", machines())
def test_the_worst_check_is_typeset_for_the_window(name):
    evaluation = example(f"{name}-published")
    pictures = DerivationPictures(evaluation, evaluation.worst_first[0].id, Style(), LIGHT, 340)
    assert all(pictures.png(number).startswith(b"\x89PNG") for number in (0, pictures.count - 1))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"project.name": "\U0010fffd"}, "no font"),
        ({"project.logo": base64.b64encode(b"\x89PNG\r\n\x1a\n broken").decode()}, "project.logo"),
    ],
)
def test_what_cannot_be_printed_is_refused_and_nothing_is_written(tmp_path, changes, cause):
    with pytest.raises(InputError, match=cause):
        write_sheet(changed("car_lift", changes), tmp_path / "sheet.pdf", short=True)
    assert not list(tmp_path.iterdir())


def test_a_read_only_sheet_is_left_as_it_is(tmp_path):
    (tmp_path / "sheet.pdf").write_text("signed")
    (tmp_path / "sheet.pdf").chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        write_sheet(example("car_lift").design, tmp_path / "sheet.pdf", short=True)
    assert (tmp_path / "sheet.pdf").read_text() == "signed"


def test_a_sheet_that_a_viewer_holds_open_is_left_as_it_is(tmp_path, monkeypatch):
    def held(source, target):
        raise PermissionError(13, "The process cannot access the file")  # as on Windows

    (tmp_path / "sheet.pdf").write_text("signed")
    monkeypatch.setattr(Path, "replace", held)
    with pytest.raises(InputError, match="another program has it open"):
        write_sheet(example("car_lift").design, tmp_path / "sheet.pdf", short=True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["signed"]


@pytest.mark.parametrize("name", machines())
def test_nothing_runs_off_the_page_in_the_longest_units_and_language(tmp_path, name):
    write_sheet(example(f"{name}-published").design, tmp_path / "sheet.pdf", units="technical", language="es")
    assert texts_past_the_margin(tmp_path / "sheet.pdf") == []
    assert texts_past_the_margin(tmp_path / "sheet.pdf", margin=100)
