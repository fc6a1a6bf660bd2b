"""One check, typeset step by step, as pictures for the window."""

import math

from engine.calculation.derivation import derivation
from engine.calculation.style import Style
from engine.design.evaluation import Evaluation
from engine.export.compiler import compiled
from engine.export.working import Working
from engine.views.palette import Palette

_CHARACTER_WIDTH = 6.9
"""In pixels, at the template's size of type."""
_STEPS_IN_A_PICTURE = 5
"""A check may rest on hundreds of steps. In one picture they would take seconds, and hundreds of megabytes."""


class DerivationPictures:
    """The check first, then the steps behind it, from the last back to the inputs."""

    def __init__(self, evaluation: Evaluation, check_id: str, style: Style, palette: Palette, width: int) -> None:
        self.check, self._palette, self._width = evaluation.checks[check_id], palette, width
        self._working = Working(style, int(width / _CHARACTER_WIDTH) - 4, evaluation.design.assumed)
        self._points = derivation(self.check)
        self._steps = [step for step in reversed(evaluation.results.values()) if step in self._points]
        self.count = max(math.ceil(len(self._steps) / _STEPS_IN_A_PICTURE), 1)

    def png(self, number: int, pixel_ratio: float = 1) -> bytes:
        steps = self._steps[number * _STEPS_IN_A_PICTURE :][:_STEPS_IN_A_PICTURE]
        data = {
            "width": self._width,
            "colours": vars(self._palette),
            "check": None if number else self._working.check(self.check),
            "assumptions": self._working.style.text(self.check.method.assumptions),
            "steps": [self._working.step(step, self._points[step]) for step in steps],
        }
        return compiled("derivation.typ", data, format="png", ppi=72 * pixel_ratio)
