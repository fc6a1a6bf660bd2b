"""The winch's drawings, charts and tables."""

from dataclasses import dataclass
from functools import partial

from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.machine import Figure, Views
from engine.machines.winch import charts, tables
from engine.machines.winch.bill import bill_of_materials
from engine.machines.winch.calculation import Winch
from engine.machines.winch.circuit import circuit
from engine.machines.winch.end_views import brake_view, drive_view
from engine.machines.winch.lift import INTERVALS
from engine.machines.winch.rig_view import rig_view
from engine.machines.winch.section_view import section_view
from engine.machines.winch.shaft_view import shaft_view
from engine.views.chart import Chart
from engine.views.drawing import Drawing
from engine.views.table import BillLine, Table


@dataclass(frozen=True)
class WinchViews(Views):
    winch: Winch

    @property
    def travel(self) -> Axis:
        return self.winch.wound.travel

    def drawings(self) -> list[Figure[Drawing]]:
        return [
            Figure(_("Section"), partial(section_view, self.winch), on_sheet=(INTERVALS,)),
            Figure(_("Shaft"), partial(shaft_view, self.winch)),
            Figure(_("Drive"), partial(drive_view, self.winch)),
            Figure(_("Brake"), partial(brake_view, self.winch)),
            Figure(_("Lift"), partial(rig_view, self.winch), on_sheet=(INTERVALS // 2,)),
            Figure(_("Circuit"), partial(circuit, self.winch)),
        ]

    def charts(self) -> list[Figure[Chart]]:
        return [
            Figure(_("Rope force"), partial(charts.forces, self.winch), moves=False),
            Figure(_("Engine torque"), partial(charts.engine_torque, self.winch), moves=False),
            Figure(_("Line speed"), partial(charts.speed, self.winch), moves=False),
            Figure(_("Moments in the shaft"), partial(charts.shaft_moments, self.winch)),
            Figure(_("Fatigue of the shaft"), partial(charts.shaft_fatigue, self.winch), moves=False),
            Figure(_("Heat in the brake"), partial(charts.rim_temperature, self.winch), moves=False),
            Figure(_("Life of the rope"), partial(charts.rope_life, self.winch), moves=False),
        ]

    def tables(self) -> list[Table]:
        return [tables.sequence(self.winch), tables.gears(self.winch), tables.reactions(self.winch)]

    def bill(self) -> list[BillLine]:
        return bill_of_materials(self.winch.inputs, self.winch.costing)
