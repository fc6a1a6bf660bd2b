import re
from html import unescape

import pytest
from pypdf import PdfReader

from engine.calculation.style import Style, named_style
from engine.calculation.text import _
from engine.calculation.translation import LANGUAGES
from engine.design.file import examples
from engine.design.result_tables import all_results
from engine.export.sheet_data import sheet_data
from engine.export.workshop_tables import workshop_tables
from engine.machines import machines
from tests.support.designs import example
from tests.support.escapes import FIELD, escaped, own_words, use_wordless_language
from tests.support.sheets import texts_past_the_margin
from tools import translations

UPDATE = "run: python tools/translations.py"
NOT_PROSE = {"paper", "language", "colours", "file", "id", "kind", "line", "sides", "conditions", "given"}


@pytest.fixture(scope="module", params=[language for language in LANGUAGES if language != "en"])
def po_file(request):
    return translations.FOLDER / f"{request.param}.po"


@pytest.fixture(scope="module")
def translated(po_file):
    return {entry.id: entry.string for entry in translations.read_catalogue(po_file) if entry.id and not entry.fuzzy}


def test_every_text_of_the_source_is_translated_and_no_other(translated):
    source = translations.source_texts()
    assert [text for text in source if not translated.get(text)] == [], UPDATE
    assert [text for text in translated if text not in source] == [], UPDATE


def test_the_compiled_file_is_current(po_file):
    is_current = po_file.with_suffix(".mo").read_bytes() == translations.compiled(translations.read_catalogue(po_file))
    assert is_current, UPDATE


@pytest.mark.parametrize(
    "kept",
    [FIELD.pattern, r"[{}]", r"\d+", r"\b[a-z_]{3,}\.[a-z_]{3,}\b", r"--\w+", "&", "\n"],
    ids=["fields", "braces", "numbers", "keys", "options", "menu letters", "lines"],
)
def test_a_translation_keeps_what_is_not_words(translated, kept):
    def found(text):
        return sorted(re.findall(kept, text))

    assert {english: text for english, text in translated.items() if text and found(english) != found(text)} == {}


def test_the_search_for_escapes_finds_each_kind(monkeypatch):
    use_wordless_language(monkeypatch)
    pump = _("Pump")
    lost = [f"{pump} 1", pump + ":", pump.lower(), ", ".join([pump, pump]), "Pump", _("Never" + " extracted")]
    shown = [Style().text(text) for text in lost]
    assert escaped(shown) == sorted(shown)
    assert escaped([Style().text(_("Mass: {part}").format(part=pump)), "pump.flow: 2 L/min"]) == []


def prose_in(data):
    if isinstance(data, dict):
        yield from (unescape(text) for text in re.findall(r">([^<]+)</text>", data.get("svg", "")))
        yield from prose_in([value for name, value in data.items() if name not in {*NOT_PROSE, "svg"}])
    elif isinstance(data, list | tuple):
        for item in data:
            yield from prose_in(item)
    elif isinstance(data, str):
        yield data


@pytest.mark.parametrize("name", examples())
def test_no_text_of_a_sheet_or_a_table_escapes_translation(name, monkeypatch):
    use_wordless_language(monkeypatch)
    evaluation, style = example(name), Style()
    data = sheet_data(evaluation, style, "a4", short=False)
    for group in data["inputs"][1:]:
        group["lines"] = [(label, value) for label, _key, _symbol, _typed, value in group["lines"]]
    workshop = [(table.title, table.header, table.rows) for table in workshop_tables(evaluation, style)]
    results = [style.text(cell) for table in all_results(evaluation) for row in table.rows for cell in row]
    inputs = [style.text(declaration.help) for declaration in evaluation.design.declarations.values()]
    texts = list(prose_in([data, workshop, results, inputs]))
    assert len(texts) > 1000
    assert escaped(texts, own_words(evaluation.design)) == []


@pytest.mark.parametrize("machine_id", machines())
def test_no_two_inputs_of_a_group_or_checks_share_a_spanish_name(machine_id):
    evaluation, say = example(machine_id), named_style("si", "es").text
    groups = [[each.label for each in group.declarations.values()] for group in evaluation.inputs.headings().values()]
    for names in (*groups, [check.title for check in evaluation.checks.values()]):
        assert len({say(name) for name in names}) == len(set(names)), names


def test_a_spanish_sheet_has_decimal_commas_and_stays_on_its_pages(command, tmp_path):
    path = tmp_path / "memoria.pdf"
    command("report", "car_lift", "--language", "es", "-o", path)
    first = PdfReader(path).pages[0].extract_text()
    assert "CUMPLE" in first and "Firma y fecha" in first and "26,68 kN" in first
    assert texts_past_the_margin(path) == []
