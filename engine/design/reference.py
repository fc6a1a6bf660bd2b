"""Recomputes the published designs, and compares them with their reference values."""

import math
import tomllib
from dataclasses import dataclass

from engine.design.evaluation import evaluate
from engine.design.file import EXAMPLES, open_design
from engine.paths import RESOURCES

REFERENCES = RESOURCES / "reference"


@dataclass(frozen=True)
class Comparison:
    values: int
    verdicts: int
    disagreements: list[str]


def compare_with_reference(machine_id: str) -> Comparison:
    reference = tomllib.loads((REFERENCES / f"{machine_id}.toml").read_text(encoding="utf-8"))
    published = evaluate(open_design(EXAMPLES / f"{machine_id}-published.toml"))
    disagreements = []
    for name, expected in reference["values"].items():
        value = published.results[name].value if name in published.results else math.nan
        if not abs(value - expected["si"]) <= expected["tolerance"] * abs(expected["si"]):
            disagreements.append(f"{name}: {value:.7g} instead of {expected['si']:.7g} {expected['unit']}")
    for name, passes in reference["checks"].items():
        if name not in published.checks or published.checks[name].passed != passes:
            disagreements.append(f"{name}: should {'pass' if passes else 'fail'}")
    opening = evaluate(open_design(EXAMPLES / f"{machine_id}.toml"))
    disagreements += [f"{check.id}: fails in {machine_id}" for check in opening.checks.values() if not check.passed]
    return Comparison(len(reference["values"]), len(reference["checks"]), disagreements)
