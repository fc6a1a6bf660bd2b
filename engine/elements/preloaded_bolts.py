"""A preloaded bolted joint under a pulsating axial load."""

from dataclasses import dataclass

from engine.calculation.functions import maximum, pi
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import AREA, FORCE, FORCE_PER_LENGTH, MOMENT, RATIO, STRESS
from engine.calculation.values import Value, as_value
from engine.calculation.worksheet import Worksheet
from engine.elements.bolts import METRIC_THREAD, UNIFIED_THREAD, is_metric, stress_area, tightening_torque
from engine.elements.sections import ring_area

METRIC_ROOT, UNIFIED_ROOT = 1.2269, 1.299
"""The nominal diameter less the root diameter of a thread, in pitches."""
ADDED_LOAD_SHARE = 0.1
"""Of the bolt's yield load, this much is kept free for the working load."""
TORQUE_COEFFICIENT = as_value(0.18)
"""For a lightly oiled steel thread."""

PRELOADED_JOINT = Method(
    _("Preloaded bolted joint"),
    _(
        "One bolt's share of a centred axial load that pulsates from zero, in the manner of VDI 2230. The clamped "
        "parts act as a sleeve of the bolt's own modulus. The demand is the worst of four ratios: preload, added "
        "load, stress amplitude and pressure under the head. No prying, shear or stripping of threads."
    ),
)


@dataclass(frozen=True)
class Joint:
    count: Value
    diameter: Value
    pitch: Value
    head: Value
    """The diameter of the face that bears."""
    hole: Value
    grip: Value


@dataclass(frozen=True)
class Tightening:
    """The bolts' steel, and how they are tightened."""

    modulus: Value
    yield_strength: Value
    endurance: Value
    head_pressure: Value
    preload_ratio: Value
    tightening_factor: Value
    load_plane: Value
    settling: Value
    residual_clamp: Value


def preloaded_joint(sheet: Worksheet, force: Value, joint: Joint, rule: Tightening) -> None:
    """Under the prefix `cap`, the results are `cap.bolt_preload` and so on, and the check is `cap.bolts`."""
    bolt = sheet.named(f"{sheet.prefix}.bolt")
    load = bolt.step("load", _("Working load on one bolt"), "F_A", FORCE, force / joint.count)
    sleeve = ring_area(joint.head + joint.grip / 10, joint.hole)
    sleeve = bolt.step("sleeve_area", _("Area of the clamped sleeve"), "A_p", AREA, sleeve)
    stiffness = rule.modulus * sleeve / joint.grip
    stiffness = bolt.step("sleeve_stiffness", _("Stiffness of the clamped sleeve"), "k_p", FORCE_PER_LENGTH, stiffness)
    share = 1 / (1 + 4 * sleeve / (pi * joint.diameter**2))
    share = bolt.step("load_factor", _("Load factor of the joint"), "Phi", RATIO, share)
    added = bolt.step("added_load", _("Load added to the bolt"), "F_SA", FORCE, rule.load_plane * share * load)
    preload = rule.tightening_factor * (rule.residual_clamp + load - added + rule.settling * share * stiffness)
    preload = bolt.step("preload", _("Assembly preload needed"), "F_M", FORCE, preload)
    metric = is_metric(joint.diameter, joint.pitch)
    thread, root = (METRIC_THREAD, METRIC_ROOT) if metric else (UNIFIED_THREAD, UNIFIED_ROOT)
    yielding = rule.yield_strength * stress_area(joint.diameter, joint.pitch, thread)
    yielding = bolt.step("yield_load", _("Yield load of the bolt"), "F_0.2", FORCE, yielding)
    amplitude = 2 * added / (pi * (joint.diameter - root * joint.pitch) ** 2)
    amplitude = bolt.step("amplitude", _("Stress amplitude at the thread's root"), "sigma_a", STRESS, amplitude)
    pressure = 4 * (preload + added) / (pi * (joint.head**2 - joint.hole**2))
    pressure = bolt.step("head_pressure", _("Pressure under the head"), "p_H", STRESS, pressure)
    allowed_preload = rule.preload_ratio * yielding
    torque = tightening_torque(TORQUE_COEFFICIENT, allowed_preload, joint.diameter)
    bolt.step("torque", _("Tightening torque"), "M_A", MOMENT, torque)
    worst = maximum(
        preload / allowed_preload,
        added / (ADDED_LOAD_SHARE * yielding),
        amplitude / rule.endurance,
        pressure / rule.head_pressure,
    )
    worst = bolt.step("utilisation", _("Worst of preload, added load, amplitude and head pressure"), "U", RATIO, worst)
    sheet.check("bolts", _("bolts"), demand=worst, capacity=1, method=PRELOADED_JOINT, parts=(bolt.prefix,))
