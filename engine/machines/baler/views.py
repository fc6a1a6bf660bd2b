"""The baler's drawings, charts and tables."""

from functools import partial

from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.machine import Figure, Views
from engine.machines.baler import charts, details, tables
from engine.machines.baler.bill import bill_of_materials
from engine.machines.baler.calculation import Baler
from engine.machines.baler.circuit import circuit
from engine.machines.baler.controls import CONTROLS
from engine.machines.baler.cylinder_view import final_cylinder
from engine.machines.baler.plan_view import plan_view
from engine.machines.baler.side_view import side_view
from engine.machines.baler.timeline import EJECT, PRESS, Timeline, end_of
from engine.views.chart import Chart
from engine.views.drawing import Drawing
from engine.views.ladder import ladder
from engine.views.table import BillLine, Table

LOADED, PRESSED, EJECTED = end_of(0), end_of(PRESS), end_of(EJECT)


class BalerViews(Views):
    def __init__(self, baler: Baler) -> None:
        self.baler, self.timeline = baler, Timeline(baler)

    @property
    def travel(self) -> Axis:
        return self.timeline.travel

    def drawings(self) -> list[Figure[Drawing]]:
        return [
            Figure(_("Side"), partial(side_view, self.timeline), on_sheet=(PRESSED, LOADED)),
            Figure(_("Plan"), partial(plan_view, self.timeline), on_sheet=(PRESSED, EJECTED)),
            Figure(_("Details"), partial(details.sections, self.baler), moves=False),
            Figure(_("Cylinder"), partial(final_cylinder, self.baler), moves=False),
            Figure(_("Circuit"), partial(circuit, self.timeline), on_sheet=(PRESSED,)),
            Figure(_("Controls"), self._ladder, on_sheet=(PRESSED,)),
        ]

    def charts(self) -> list[Figure[Chart]]:
        baler, timeline = self.baler, self.timeline
        builders = {
            _("Cycle: positions"): partial(charts.positions, timeline),
            _("Cycle: pump pressure"): partial(charts.pressure, timeline),
            _("Cycle: flows"): partial(charts.flows, timeline),
            _("Cycle: shaft power"): partial(charts.power, timeline),
            _("Compaction law"): partial(charts.compaction, baler),
            _("Force to move the lid"): partial(charts.lid_forces, timeline),
            _("Force on the hinge"): partial(charts.hinge_force, timeline),
            _("Shear in the ribs"): partial(charts.ribs, baler, shear=True),
            _("Moments in the ribs"): partial(charts.ribs, baler, shear=False),
            _("Shear in the frame"): partial(charts.frame, baler, shear=True),
            _("Moments in the frame"): partial(charts.frame, baler, shear=False),
            _("Bale length against charge"): partial(charts.bale_length, baler),
        }
        return [Figure(title, build, moves=False) for title, build in builders.items()]

    def tables(self) -> list[Table]:
        return [tables.sequence(self.timeline), CONTROLS.key]

    def not_calculated(self) -> list[str]:
        return tables.not_calculated(self.baler)

    def bill(self) -> list[BillLine]:
        return bill_of_materials(self.baler)

    def _ladder(self, position: int) -> Drawing:
        state = self.timeline.at(position).phase.state
        return ladder(CONTROLS.move_rungs(state), CONTROLS.auxiliary_rungs(state))
