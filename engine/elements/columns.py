"""Buckling of straight columns, alone and with bending."""

from dataclasses import dataclass

from engine.calculation.functions import maximum, minimum, pi, sqrt, when
from engine.calculation.records import Method, Step
from engine.calculation.text import _
from engine.calculation.units import RATIO, STRESS
from engine.calculation.values import Value, as_value
from engine.calculation.worksheet import Worksheet

CURVES = {
    "aisc_360": Method(
        _("AISC 360 column curve"),
        _("Flexural buckling of a compact steel column, by allowable stress. The curve has its own factor, 1.67."),
    ),
    "aisc_1989": Method(
        _("AISC 1989 column curve"),
        _(
            "Flexural buckling of a compact steel column, by allowable stress. The curve has its own factor, which "
            "rises with slenderness from 5/3 to 23/12."
        ),
    ),
    "en_1993": Method(
        _("EN 1993 column curve"),
        _("Flexural buckling of a compact steel column with an initial bow, divided by the safety factor."),
    ),
    "euler_johnson": Method(
        _("Euler and Johnson column curve"),
        _(
            "A straight column under a centred load: Euler's stress if slender, else Johnson's parabola, divided by "
            "the safety factor."
        ),
    ),
    "euler_tetmajer": Method(
        _("Euler and Tetmajer column curve"),
        _(
            "A straight column under a centred load: Euler's stress if slender, else Tetmajer's line for the "
            "material but never above yield or Euler's stress, divided by the safety factor."
        ),
    ),
}
IMPERFECTIONS = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}

BEAM_COLUMN = Method(
    _("Compression with bending"),
    _(
        "The axial stress over the column curve's allowance, plus the bending stress, amplified by the axial load, "
        "over its allowance. A member whose factored axial stress reaches Euler's has no capacity left."
    ),
)


@dataclass(frozen=True)
class Tetmajer:
    """σ_cr = intercept − slope · λ, up to the limiting slenderness."""

    intercept: Value
    slope: Value
    limit: Value


@dataclass(frozen=True)
class ColumnRule:
    """A curve of `CURVES`, and the material and safety factor that it is used with."""

    curve: str
    yield_strength: Value
    modulus: Value
    safety: Value
    tetmajer: Tetmajer | None = None
    imperfection: float = IMPERFECTIONS["c"]

    @property
    def method(self) -> Method:
        return CURVES[self.curve]


def flat_slenderness(buckling_length: Value, thickness: Value) -> Value:
    """Of a solid rectangle that bends across `thickness`."""
    return buckling_length * sqrt(12) / thickness


def euler_stress(modulus: Value, slenderness: Value) -> Value:
    return pi**2 * modulus / slenderness**2


def buckling_stress(sheet: Worksheet, slenderness: Value, rule: ColumnRule) -> Step:
    """Without the safety factor. Only Johnson's and Tetmajer's curves have such a stress."""
    return _BUCKLING_FORMULAS[rule.curve](sheet, slenderness, _euler(sheet, slenderness, rule), rule)


def allowable_compression(
    sheet: Worksheet, slenderness: Value, rule: ColumnRule, name: str = "allowable_stress"
) -> Step:
    """The axial stress that the rule allows, for a slenderness K L / r."""
    if rule.curve in _BUCKLING_FORMULAS:
        allowed = buckling_stress(sheet, slenderness, rule) / rule.safety
    else:
        allowed = _CURVE_FORMULAS[rule.curve](sheet, slenderness, _euler(sheet, slenderness, rule), rule)
    label = _("Allowed axial stress ({curve})").format(curve=rule.method.name)
    return sheet.step(name, label, "F_a", STRESS, allowed)


def compression_with_bending(
    sheet: Worksheet, axial: Value, bending: Value, allowed_axial: Value, bending_euler: Value, rule: ColumnRule
) -> Step:
    """`bending_euler` is Euler's stress in the plane of bending. The result is allowed up to 1."""
    # Held at zero, so that past Euler's load the division fails instead of turning the term negative.
    reserve = maximum(1 - rule.safety * axial / bending_euler, 0)
    amplifier = sheet.step("amplifier", _("Amplification of the bending"), "B_1", RATIO, 1 / reserve)
    interaction = axial / allowed_axial + amplifier * bending / (rule.yield_strength / rule.safety)
    return sheet.step("interaction", _("Compression with bending"), "U", RATIO, interaction)


def _euler(sheet: Worksheet, slenderness: Value, rule: ColumnRule) -> Step:
    return sheet.step("euler_stress", _("Euler stress"), "sigma_e", STRESS, euler_stress(rule.modulus, slenderness))


def _transition(sheet: Worksheet, rule: ColumnRule) -> Step:
    limit = sqrt(2 * pi**2 * rule.modulus / rule.yield_strength)
    return sheet.step("transition_slenderness", _("Slenderness at which buckling turns elastic"), "C_c", RATIO, limit)


def _aisc_360(sheet: Worksheet, slenderness: Value, euler: Value, rule: ColumnRule) -> Value:
    ratio = rule.yield_strength / euler
    return when(ratio <= 2.25, 0.658**ratio * rule.yield_strength, 0.877 * euler) / 1.67


def _aisc_1989(sheet: Worksheet, slenderness: Value, euler: Value, rule: ColumnRule) -> Value:
    limit = _transition(sheet, rule)
    safety = as_value(5) / 3 + 3 * slenderness / (8 * limit) - slenderness**3 / (8 * limit**3)
    short = (1 - slenderness**2 / (2 * limit**2)) * rule.yield_strength / safety
    return when(slenderness <= limit, short, 12 * euler / 23)


def _en_1993(sheet: Worksheet, slenderness: Value, euler: Value, rule: ColumnRule) -> Value:
    relative = sqrt(rule.yield_strength / euler)
    relative = sheet.step("relative_slenderness", _("Relative slenderness"), "lambdabar", RATIO, relative)
    term = (1 + rule.imperfection * (relative - 0.2) + relative**2) / 2
    term = sheet.step("imperfection_term", _("Imperfection term"), "Phi", RATIO, term)
    reduction = minimum(1, 1 / (term + sqrt(term**2 - relative**2)))
    return (
        sheet.step("reduction", _("Reduction for buckling"), "chi", RATIO, reduction)
        * rule.yield_strength
        / rule.safety
    )


def _euler_johnson(sheet: Worksheet, slenderness: Value, euler: Value, rule: ColumnRule) -> Step:
    parabola = rule.yield_strength - (rule.yield_strength * slenderness / (2 * pi)) ** 2 / rule.modulus
    return _critical(sheet, when(slenderness >= _transition(sheet, rule), euler, parabola))


def _euler_tetmajer(sheet: Worksheet, slenderness: Value, euler: Value, rule: ColumnRule) -> Step:
    assert rule.tetmajer, "this curve needs the material's line"
    line = rule.tetmajer.intercept - rule.tetmajer.slope * slenderness
    critical = minimum(when(slenderness >= rule.tetmajer.limit, euler, line), euler, rule.yield_strength)
    return _critical(sheet, critical)


def _critical(sheet: Worksheet, stress: Value) -> Step:
    return sheet.step("critical_stress", _("Buckling stress"), "sigma_cr", STRESS, stress)


_CURVE_FORMULAS = {"aisc_360": _aisc_360, "aisc_1989": _aisc_1989, "en_1993": _en_1993}
_BUCKLING_FORMULAS = {"euler_johnson": _euler_johnson, "euler_tetmajer": _euler_tetmajer}
