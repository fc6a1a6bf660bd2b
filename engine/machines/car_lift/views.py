"""The car lift's drawings, charts and tables."""

from dataclasses import dataclass
from functools import partial

from engine.calculation.style import Measure
from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.calculation.units import LENGTH
from engine.machine import Figure, Views
from engine.machines.car_lift import charts
from engine.machines.car_lift.bill import bill_of_materials
from engine.machines.car_lift.calculation import CarLift
from engine.machines.car_lift.circuit import circuit
from engine.machines.car_lift.fork_details import cylinder_fork, link_fork
from engine.machines.car_lift.joints import packer_height
from engine.machines.car_lift.motion import PARKED
from engine.machines.car_lift.plan_view import plan_view
from engine.machines.car_lift.side_view import side_view
from engine.machines.car_lift.tables import SEQUENCE
from engine.views.chart import Chart
from engine.views.drawing import Drawing
from engine.views.table import BillLine, Table

THICKEST_SHIM = 0.005
"""Up to one step of the pin drop's sizes, the gap above a top clevis is only rounding."""


@dataclass(frozen=True)
class CarLiftViews(Views):
    lift: CarLift

    @property
    def travel(self) -> Axis:
        return self.lift.motion.travel

    def drawings(self) -> list[Figure[Drawing]]:
        return [
            Figure(_("Side"), partial(side_view, self.lift), on_sheet=(0, PARKED)),
            Figure(_("Plan"), partial(plan_view, self.lift)),
            Figure(_("Link fork"), partial(link_fork, self.lift)),
            Figure(_("Cylinder fork"), partial(cylinder_fork, self.lift)),
            Figure(_("Circuit"), partial(circuit, self.lift)),
        ]

    def charts(self) -> list[Figure[Chart]]:
        return [
            Figure(_("Forces over the travel"), partial(charts.forces, self.lift), moves=False),
            Figure(_("Pump pressure"), partial(charts.pressure, self.lift), moves=False),
            Figure(_("Height against time"), partial(charts.height, self.lift), moves=False),
            Figure(_("Moments in a side beam"), partial(charts.side_beam_moments, self.lift)),
            Figure(_("Utilisation over the travel"), partial(charts.utilisations, self.lift), moves=False),
        ]

    def not_calculated(self) -> list[str]:
        packer = packer_height(self.lift.inputs)
        text = _("The packer of {height} that the pin drop leaves above each top clevis, and its weld to the beam.")
        return [text.format(height=Measure(packer, LENGTH))] if packer > THICKEST_SHIM else []

    def tables(self) -> list[Table]:
        return [SEQUENCE]

    def bill(self) -> list[BillLine]:
        return bill_of_materials(self.lift.inputs, self.lift.costing, self.lift.ram)
