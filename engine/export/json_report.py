"""The results of an evaluation as JSON, in SI."""

import json
import math

from engine.calculation.style import Style
from engine.design.evaluation import Evaluation


def json_report(evaluation: Evaluation) -> str:
    report = {
        "machine": evaluation.design.machine.id,
        "passed": evaluation.passed,
        "results": {step.id: {"value": _finite(step.value), "unit": step.unit} for step in evaluation.results.values()},
        "checks": {
            check.id: {
                "demand": _finite(check.demand),
                "capacity": _finite(check.capacity),
                "unit": check.unit,
                "utilisation": _finite(check.utilisation),
                "passed": check.passed,
            }
            for check in evaluation.checks.values()
        },
        "warnings": [Style().text(warning) for warning in evaluation.warnings],
    }
    return json.dumps(report, indent=2, allow_nan=False)


def _finite(number: float) -> float | None:
    return number if math.isfinite(number) else None
