"""The in-ground lift's drawings, charts and tables."""

from dataclasses import dataclass
from functools import partial

from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.machine import Figure, Views
from engine.machines.inground_lift import charts, tables
from engine.machines.inground_lift.bill import bill_of_materials
from engine.machines.inground_lift.calculation import IngroundLift
from engine.machines.inground_lift.circuit import circuit
from engine.machines.inground_lift.details import ram_details
from engine.machines.inground_lift.elevations import end_view, side_view
from engine.machines.inground_lift.oil import LOWERED, RAISED
from engine.machines.inground_lift.plans import bolt_patterns, plan_view
from engine.views.chart import Chart
from engine.views.drawing import Drawing
from engine.views.table import BillLine, Table


@dataclass(frozen=True)
class IngroundViews(Views):
    lift: IngroundLift

    @property
    def travel(self) -> Axis:
        return self.lift.stroke.travel

    def drawings(self) -> list[Figure[Drawing]]:
        return [
            Figure(_("Side"), partial(side_view, self.lift), on_sheet=(LOWERED, RAISED)),
            Figure(_("End"), partial(end_view, self.lift), on_sheet=(RAISED,)),
            Figure(_("Plan"), partial(plan_view, self.lift), moves=False),
            Figure(_("Ram"), partial(ram_details, self.lift), moves=False),
            Figure(_("Bolts"), partial(bolt_patterns, self.lift), moves=False),
            Figure(_("Circuit"), partial(circuit, self.lift), on_sheet=(RAISED // 2,)),
        ]

    def charts(self) -> list[Figure[Chart]]:
        lift = self.lift
        builders = {
            _("Pressure over the stroke"): partial(charts.pressures, lift),
            _("Forces at the guide"): partial(charts.guide_forces, lift),
            _("Receiver size"): partial(charts.receiver_size, lift),
            _("Eccentricity"): partial(charts.eccentricity, lift),
            _("Shear in a runway"): partial(charts.along_runway, lift, "shear"),
            _("Moment in a runway"): partial(charts.along_runway, lift, "moment"),
            _("Deflection of a runway"): partial(charts.along_runway, lift, "deflection"),
            _("Power of each drive"): partial(charts.powers, lift),
        }
        return [Figure(title, build, moves=False) for title, build in builders.items()]

    def tables(self) -> list[Table]:
        return [tables.sequence(self.lift), tables.drives_table(self.lift)]

    def bill(self) -> list[BillLine]:
        lift = self.lift
        return bill_of_materials(lift.inputs, lift.sizes, lift.masses, lift.costing)
