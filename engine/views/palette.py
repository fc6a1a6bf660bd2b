"""The colours of drawings, charts and verdicts, in light and dark."""

from dataclasses import dataclass

from engine.calculation.style import PASS_LIMIT
from engine.calculation.text import _

NEAR_LIMIT = 0.9
GRADE_NAMES = (_("up to 90 %"), _("90 to 100 %"), _("fails"))


def grade(utilisation: float) -> int:
    """0 for comfortable, 1 for near the limit, 2 for failed. NaN fails."""
    return 0 if utilisation <= NEAR_LIMIT else 1 if utilisation <= PASS_LIMIT else 2


@dataclass(frozen=True)
class Palette:
    paper: str
    panel: str
    ink: str
    muted: str
    rule: str
    accent: str
    highlight: str
    metal: str
    ground: str
    load: str
    oil: str
    force: str
    fills: tuple[str, str, str]
    """By grade, for areas."""
    verdicts: tuple[str, str, str]
    """By grade, for text."""
    curves: tuple[str, ...]


LIGHT = Palette(
    paper="#ffffff",
    panel="#f1f3f6",
    ink="#1c2430",
    muted="#5b6675",
    rule="#c9cfd8",
    accent="#1663c7",
    highlight="#dce9fb",
    metal="#c3cad4",
    ground="#e3dfd6",
    load="#eef2f7",
    oil="#f6dfa0",
    force="#8e2bb0",
    fills=("#6cc490", "#f2c14e", "#ee6a62"),
    verdicts=("#17703f", "#8a6100", "#c0261d"),
    curves=("#1663c7", "#d9730d", "#14897a", "#8e2bb0", "#6b7280", "#b8336a", "#7a5c1e"),
)
DARK = Palette(
    paper="#1b1f26",
    panel="#262b34",
    ink="#e4e8ee",
    muted="#9aa5b4",
    rule="#454d5a",
    accent="#6aaeff",
    highlight="#263c59",
    metal="#626c7b",
    ground="#3a3833",
    load="#252b35",
    oil="#6e5a22",
    force="#dc9cf5",
    fills=("#2f8f5b", "#b88a1c", "#cf453d"),
    verdicts=("#6fd49b", "#f2c14e", "#ff8a80"),
    curves=("#6aaeff", "#ffa552", "#4fd1c0", "#dc9cf5", "#aab2bf", "#ff8fb8", "#d8c27a"),
)
