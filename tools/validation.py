"""Writes `docs/validation.md` from the reference data: `python -m tools.validation`."""

import tomllib
from collections.abc import Iterator
from typing import Any

from engine import evaluate, open_design
from engine.calculation.style import rounded_text
from engine.design.reference import REFERENCES, compare_with_reference
from engine.machines import machines
from engine.paths import ROOT

PAGE = ROOT / "docs" / "validation.md"
_INTRODUCTION = """# Validation

Each machine follows a published design, which is bundled as the example `ID-published`. This page puts what its author
printed beside the reference value and what Liftwright calculates. `liftwright self-test` repeats the comparison on your
computer. `python -m tools.validation` writes this page, and a test holds it current.

**A model calculated the reference values**, and a second model recalculated most of them. No licensed engineer has
reviewed them, or this program. The outside evidence is the rows marked *agrees*, except where a missing dimension was
fitted to the printed result. **The engineer who signs a sheet remains responsible for the design.**

| Mark | Meaning |
|---|---|
| agrees | The author prints this value, within its rounding. |
| erratum | The author prints another value; the machine's list of errata says why. |
| follows | It differs only through an earlier erratum, an assumption or another method. |
| added | The author does not calculate it. |

The designs were read from scanned texts without their figures. An erratum marked † rests on a dimension that had to
be assumed, and may not hold for the machine as its author drew it. The errata too were found by a model.
"""


def _read(name: str) -> dict[str, Any]:
    return tomllib.loads((REFERENCES / f"{name}.toml").read_text(encoding="utf-8"))


def _line(*cells: object) -> str:
    return (
        "| " + " | ".join(str(cell).replace("**", "^").replace("*", "·").replace("|", "\\|") for cell in cells) + " |"
    )


def _summary() -> Iterator[str]:
    yield "| Machine | Values | Printed by the author, and agreeing | Verdicts | Outside the tolerance |"
    yield "|---|--:|--:|--:|--:|"
    for machine_id, machine in machines().items():
        comparison = compare_with_reference(machine_id)
        agreeing = sum(value["verdict"] == "agrees" for value in _read(machine_id)["values"].values())
        yield _line(machine.title, comparison.values, agreeing, comparison.verdicts, len(comparison.disagreements))


def _machine(machine_id: str) -> Iterator[str]:
    errata, results = (
        _read(f"{machine_id}-errata"),
        evaluate(open_design(f"{machine_id}-published", example=True)).results,
    )
    yield f"\n## {machines()[machine_id].title}\n\nSource: {errata['source']}.\n"
    yield "| Result | Published | Reference | Liftwright | SI unit | Tolerance | Mark |\n|---|--:|--:|--:|---|--:|---|"
    for name, value in _read(machine_id)["values"].items():
        # Four digits, so that the page does not change with a computer's last bits; rounding noise reads as zero.
        figures = [rounded_text(float(f"{round(number, 14):.4g}")) for number in (value["si"], results[name].value)]
        mark = f"{value['verdict']} {value.get('erratum', '')}".strip()
        yield _line(
            f"`{name}`", value.get("published", ""), *figures, value["unit"], f"{100 * value['tolerance']:g} %", mark
        )
    yield f"\n### Errata: {machines()[machine_id].title.lower()}\n"
    yield "| | The published design | Liftwright |\n|---|---|---|"
    for erratum in errata["erratum"]:
        yield _line(f"{erratum['number']}{'†' * erratum['assumed_geometry']}", erratum["published"], erratum["ours"])


def page() -> str:
    return "\n".join([_INTRODUCTION, *_summary(), *(line for name in machines() for line in _machine(name))]) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
