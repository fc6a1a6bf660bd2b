"""Runs Typst on the templates in `resources/sheet/`. Data goes in as JSON, so users' text is never markup."""

import json
from collections.abc import Mapping
from functools import cache
from typing import Any

from engine.paths import RESOURCES

TEMPLATES = RESOURCES / "sheet"


@cache
def _fonts(system: bool) -> Any:
    import typst

    return typst.Fonts(include_system_fonts=system)


def compiled(template: str, data: Mapping[str, object], *, system_fonts: bool = False, **options: Any) -> bytes:
    """Typst's own fonts make a sheet the same on every laptop; the system's serve for letters that they lack."""
    import typst

    compiler = typst.Compiler(
        TEMPLATES / template, root=TEMPLATES, font_paths=_fonts(system_fonts), sys_inputs={"data": json.dumps(data)}
    )
    output = compiler.compile(**options)
    assert isinstance(output, bytes)
    return output
