"""One check, typeset step by step, as a picture for the window."""

from engine.calculation.derivation import derivation
from engine.calculation.style import Style
from engine.design.evaluation import Evaluation
from engine.export.compiler import compiled
from engine.export.working import Working
from engine.views.palette import Palette

_CHARACTER_WIDTH = 6.9
"""In pixels, at the template's size of type."""


def derivation_png(
    evaluation: Evaluation, check_id: str, style: Style, palette: Palette, width: int, pixel_ratio: float = 1
) -> bytes:
    """The check first, then the steps behind it, from the last back to the inputs."""
    check = evaluation.checks[check_id]
    working = Working(style, int(width / _CHARACTER_WIDTH) - 4, evaluation.design.assumed)
    points = derivation(check)
    steps = [working.step(step, points[step]) for step in reversed(evaluation.results.values()) if step in points]
    data = {
        "width": width,
        "colours": vars(palette),
        "check": working.check(check),
        "assumptions": style.text(check.method.assumptions),
        "steps": steps,
    }
    return compiled("derivation.typ", data, format="png", ppi=72 * pixel_ratio)
