"""The scissor platform's drawings, charts and tables."""

from dataclasses import dataclass
from functools import partial

from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.machine import Figure, Views
from engine.machines.scissor_platform import bill, charts, controls, elevations, plans, tables
from engine.machines.scissor_platform.calculation import Platform
from engine.machines.scissor_platform.cases import OPEN
from engine.machines.scissor_platform.circuit import circuit
from engine.views.chart import Chart
from engine.views.drawing import Drawing
from engine.views.table import BillLine, Table


@dataclass(frozen=True)
class ScissorViews(Views):
    platform: Platform

    @property
    def travel(self) -> Axis:
        return self.platform.motion.travel

    def drawings(self) -> list[Figure[Drawing]]:
        platform = self.platform
        return [
            Figure(_("Side and end"), partial(elevations.working, platform), on_sheet=(OPEN,)),
            Figure(_("Closed"), partial(elevations.stowed, platform), moves=False),
            Figure(_("Supports"), partial(plans.supports, platform), on_sheet=(OPEN,)),
            Figure(_("Steering"), partial(plans.steering, platform), on_sheet=(OPEN,), moves=False),
            Figure(_("Circuit"), partial(circuit, platform), on_sheet=(1,)),
            Figure(_("Ladder"), controls.relay_ladder, on_sheet=(1,), moves=False),
        ]

    def charts(self) -> list[Figure[Chart]]:
        platform = self.platform
        over_travel = (
            (_("Cylinder force in each load case"), charts.cylinder_force),
            (_("Overturning"), charts.overturning),
            (_("Loads on the feet"), charts.foot_reactions),
            (_("Stresses in the stack"), charts.stresses),
            (_("Sway"), charts.sway),
            (_("Speed of the deck"), charts.deck_speed),
        )
        worst = (platform.record.checks["arm.yield"].point[-1],)
        return [
            *(Figure(title, partial(chart, platform), moves=False) for title, chart in over_travel),
            Figure(_("Axial force in the worst arm"), partial(charts.arm_diagram, platform, moments=False), worst),
            Figure(_("Moments in the worst arm"), partial(charts.arm_diagram, platform, moments=True), worst),
            Figure(_("Wheel angles"), partial(charts.wheel_angles, platform), moves=False),
        ]

    def tables(self) -> list[Table]:
        built = (
            tables.combinations,
            tables.nodes,
            tables.frame_loads,
            tables.member_forces,
            tables.equilibrium,
            tables.five_positions,
            tables.rounded_corners,
            controls.sequence,
        )
        return [*(table(self.platform) for table in built), controls.CONTROLS.key]

    def not_calculated(self) -> list[str]:
        if self.platform.inputs.wind.storm_raised > 0:
            return []
        return [_("A storm on the raised machine. It must be lowered before a storm.")]

    def bill(self) -> list[BillLine]:
        platform = self.platform
        pieces = bill.made_pieces(
            platform.inputs, platform.motion, platform.stack.model, platform.sections, platform.weights
        )
        return bill.bill_of_materials(platform.inputs, platform.record, [*pieces, *platform.small_parts])
