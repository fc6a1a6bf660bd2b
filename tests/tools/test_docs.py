import re

import pytest

from engine.machines import machines
from engine.paths import ROOT
from tools import validation

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def test_the_validation_page_is_current():
    assert validation.PAGE.read_text(encoding="utf-8") == validation.page(), "run: python -m tools.validation"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_and_picture_exists(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_machine_has_a_page():
    assert {page.stem for page in ROOT.glob("docs/machines/*.md")} == set(machines())


def test_the_scripting_example_runs(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", (ROOT / "docs/scripting.md").read_text(encoding="utf-8"), re.S)[1], {})
    assert capsys.readouterr().out.startswith("True ")
    assert {path.name for path in tmp_path.iterdir()} == {"lift.toml", "lift.pdf"}
