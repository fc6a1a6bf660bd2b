"""The loads on the shaft in its four cases: two for static strength and two for fatigue."""

from dataclasses import dataclass

from engine.calculation.corners import Corners
from engine.calculation.functions import cos, g, resultant, sin
from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.calculation.units import FORCE, FORCE_PER_LENGTH, MOMENT
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.beams import Beam, LineLoad, Load, PointLoad, Reactions, total_force, total_moment
from engine.machines.winch.brake import Bands
from engine.machines.winch.drive import ChainPull, Layout, Torques
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.lift import RopeForces, Winding

ROPE_PLACES = Axis.of(_("rope at D"), _("rope at E"), dimension=2)
STRENGTH_CASES = Axis.of(_("peak"), _("holding"), dimension=3)
FATIGUE_CASES = Axis.of(_("running"), _("lowering"), dimension=3)
SUPPORTS = Axis.of(_("at A"), _("at F"), dimension=4)
DRIVEN, BRAKED = 0, 1
"""The places on either axis of cases."""


@dataclass(frozen=True)
class CasePair:
    """One case with the clutch in, and one on the brakes."""

    name: str
    title: str
    cases: Axis
    driven_force: Value
    shaft_torque: Value
    chain_pull: Value
    braked_force: Value
    band_pull: Value

    @property
    def loads(self) -> tuple[Value, ...]:
        return self.driven_force, self.shaft_torque, self.chain_pull, self.braked_force, self.band_pull


@dataclass(frozen=True)
class Weights:
    drum: Value
    """With its wound rope."""
    shaft: Value
    """Per length."""


@dataclass(frozen=True)
class ShaftLoads:
    """Over the lift's corners, both places of the rope and two cases. Forces are positive along x and y.

    Between its corners, such as a change of layer, every load runs straight, so no stress has its peak there.
    """

    corners: Corners
    cases: Axis
    rope_force: Value
    shaft_torque: Value
    drum_torque: Value
    on_drum: tuple[Value, Value]
    """Along x and y, at D."""
    on_drum_bearing: Value
    """Their resultant."""
    horizontal: Beam
    vertical: Beam
    on_plate: tuple[Value, Value]
    """Along x and y, at A and at F."""
    on_frame_bearing: Value


def case_pairs(forces: RopeForces, torque: Torques, chain: ChainPull, bands: Bands) -> tuple[CasePair, CasePair]:
    """For strength, and for fatigue."""
    return (
        CasePair(
            "peak_load",
            _("Loads on the shaft, for strength"),
            STRENGTH_CASES,
            forces.peak_at_drum,
            torque.peak,
            chain.peak,
            forces.moving_mass * g,
            bands.holding_pull,
        ),
        CasePair(
            "running_load",
            _("Loads on the shaft, for fatigue"),
            FATIGUE_CASES,
            forces.running_at_drum,
            torque.running,
            chain.running,
            bands.lowering_force,
            bands.lowering_pull,
        ),
    )


def weights(sheet: Worksheet, wound: Winding, drum_mass: Value, layout: Layout) -> Weights:
    sheet = sheet.section("shaft", _("Weights on the shaft"))
    drum = sheet.step(
        "drum_weight", _("Weight of the drum and its rope"), "G_D", FORCE, (drum_mass + wound.wound_mass) * g
    )
    own = sheet.step(
        "own_weight", _("The shaft's own weight"), "w_s", FORCE_PER_LENGTH, layout.mass * g / layout.length
    )
    sheet.note(
        _(
            "The rope's force acts wholly at D, and then wholly at E. Strength takes the worse of the peak and of "
            "holding on the brakes; fatigue, the worse of running and lowering."
        )
    )
    return Weights(drum, own)


def shaft_loads(
    sheet: Worksheet, inputs: WinchInputs, layout: Layout, wound: Winding, weight: Weights, pair: CasePair
) -> ShaftLoads:
    sheet, corners = (
        sheet.section(pair.name, pair.title),
        Corners(wound.travel, (*pair.loads, wound.radius, weight.drum)),
    )
    alpha, beta = inputs.drum.rope_angle, inputs.chain.angle

    def pick(driven: Value, braked: Value) -> Value:
        return pair.cases.pick(corners.take(driven), corners.take(braked))

    def force(name: str, label: str, symbol: str, formula: Value) -> Value:
        return sheet.step(name, label, symbol, FORCE, formula)

    rope = force("rope_force", _("Rope force at the drum"), "F_R", pick(pair.driven_force, pair.braked_force))
    chain = force("chain_pull", _("Pull of the chain"), "F_C", pick(pair.chain_pull, ZERO))
    bands = force("band_pull", _("Pull of the bands"), "F_B", pick(ZERO, pair.band_pull))
    torque = sheet.step("shaft_torque", _("Torque in the shaft"), "T", MOMENT, pick(pair.shaft_torque, ZERO))
    on_drum = sheet.step("drum_torque", _("Torque on the drum"), "T_D", MOMENT, rope * corners.take(wound.radius))

    def on(place: str, across: Value, down: Value) -> tuple[Value, Value]:
        return (
            force(f"{place.lower()}_x", _("Load at {place}, along x").format(place=place), f"X_{place}", across),
            force(f"{place.lower()}_y", _("Load at {place}, along y").format(place=place), f"Y_{place}", down),
        )

    shared, across, up = (corners.take(weight.drum) + bands) / 2, rope * cos(alpha), rope * sin(alpha)
    left = on("D", ROPE_PLACES.pick(across, 0), ROPE_PLACES.pick(shared - up, shared))
    right = on("E", ROPE_PLACES.pick(0, across), ROPE_PLACES.pick(shared, shared - up))
    sprocket = on("G", -chain * cos(beta), chain * sin(beta) + inputs.chain.sprocket_mass * g)
    bearing = force("on_drum_bearing", _("Resultant on D"), "V", resultant(*left))

    def plane(axis: int, name: str, dead: list[Load]) -> Beam:
        places = zip((left, right, sprocket), (layout.left_bearing, layout.right_bearing, layout.sprocket), strict=True)
        loads = [*(PointLoad(components[axis], place) for components, place in places), *dead]
        label = _("Load on the frame at {place}, along {axis}")
        at_f = force(f"f_{name}", label.format(place="F", axis=name), f"R_F{name}", total_moment(loads) / layout.span)
        at_a = force(f"a_{name}", label.format(place="A", axis=name), f"R_A{name}", total_force(loads) - at_f)
        return Beam(loads, layout.span, Reactions(at_a, at_f))

    dead: list[Load] = [PointLoad(inputs.clutch.mass * g, layout.clutch), LineLoad(weight.shaft, ZERO, layout.length)]
    horizontal, vertical = plane(0, "x", []), plane(1, "y", dead)
    x, y = (
        force(
            f"plate_{name}",
            _("Load on a plate, along {axis}").format(axis=name),
            f"R_{name}",
            SUPPORTS.pick(beam.reactions.left, beam.reactions.right),
        )
        for name, beam in (("x", horizontal), ("y", vertical))
    )
    frame = force("on_frame_bearing", _("Resultant on a frame bearing"), "R", resultant(x, y))
    return ShaftLoads(corners, pair.cases, rope, torque, on_drum, left, bearing, horizontal, vertical, (x, y), frame)
