"""The fillet welds. Shear acts evenly over each weld, and a box bends in its depth."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from engine.calculation.functions import maximum
from engine.calculation.text import _
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.welds import (
    WeldLoads,
    check_throat,
    force_in_two_runs,
    force_round_circle,
    force_round_rectangle,
    throat_stress,
)
from engine.machines.scissor_platform.chassis import Corner
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.supports import Reactions

ForcePerLength = Callable[[Worksheet], Value]


@dataclass(frozen=True)
class OnWelds:
    shear_flows: Sequence[Value]
    rail_load: Value
    reactions: Reactions
    corner: Corner
    foot_load: Value
    cross_moment: Value


def welds(sheet: Worksheet, inputs: ScissorInputs, loads: OnWelds) -> None:
    weld, pivot, rail, chassis, tube = inputs.weld, inputs.pivot, inputs.rail, inputs.chassis, inputs.rest.tube_size
    light, heavy, reactions, foot = weld.light_throat, weld.heavy_throat, loads.reactions, loads.foot_load

    def ring(force: Value) -> ForcePerLength:
        on_ring = WeldLoads(shear_p=force, bending_p=force * pivot.lever)
        return lambda sheet: force_round_circle(sheet, pivot.diameter, on_ring)

    def outline(depth: Value, width: Value, shear: Value, moment: Value) -> ForcePerLength:
        return lambda sheet: force_round_rectangle(sheet, depth, width, WeldLoads(shear_p=shear, bending_p=moment))

    def two_runs(sheet: Worksheet) -> Value:
        on_runs = WeldLoads(shear_p=foot, bending_p=foot * inputs.outrigger.lever)
        return force_in_two_runs(sheet, weld.outrigger_length, ZERO, on_runs)

    on_post = outline(rail.tube_size, rail.tube_size, loads.rail_load, loads.rail_load * rail.height)
    on_beam = outline(chassis.beam_depth, chassis.beam_width, foot, loads.cross_moment)
    joints: tuple[tuple[str, str, Value, ForcePerLength], ...] = (
        ("deck", _("Deck welds"), light, lambda sheet: maximum(*loads.shear_flows) / 2),
        ("rail", _("Rail post weld"), light, on_post),
        ("guide", _("Guide weld"), light, lambda sheet: reactions.roller / weld.guide_length),
        ("deck_pivot", _("Top pivot weld"), light, ring(reactions.top_pivot)),
        ("base_pivot", _("Base pivot weld"), heavy, ring(reactions.base_pivot)),
        ("rest", _("Rest frame weld"), light, outline(tube, tube, loads.corner.thrust, loads.corner.moment)),
        ("chassis", _("Chassis weld"), heavy, on_beam),
        ("outrigger", _("Outrigger weld"), heavy, two_runs),
    )
    for name, title, throat, force in joints:
        own = sheet.section(f"weld.{name}", title)
        check_throat(own, throat_stress(own, force(own), throat), weld.strength)
