"""A low-rise car lift: a platform on four parallel links, raised by one cylinder and parked on a safety bar."""

from engine.calculation.text import _
from engine.machine import Machine
from engine.machines import TITLES
from engine.machines.car_lift.calculation import calculate
from engine.machines.car_lift.inputs import CarLiftInputs
from engine.machines.car_lift.views import CarLiftViews

MACHINE = Machine(
    id="car_lift",
    title=TITLES["car_lift"],
    description=_(
        "An H-shaped platform rides on four equal, parallel links, so it stays level as it rises on an arc. One "
        "single-acting cylinder pushes it up and gravity lowers it. At the top it is parked on a safety bar. The "
        "lift sits in a floor recess between the wheel tracks."
    ),
    inputs=CarLiftInputs,
    calculate=lambda sheet, inputs: CarLiftViews(calculate(sheet, inputs)),
    load_key="load.vehicle_weight",
    main_results=(
        "load.vehicle_weight",
        "geometry.raised_height",
        "geometry.lowered_height",
        "floor.recess_depth",
        "cylinder.peak_force",
        "link.peak_force",
        "cylinder.stroke",
        "pump.pressure",
        "hydraulics.relief_pressure",
        "pump.lift_time",
        "machine.steel_mass",
        "cost.total",
    ),
    mass_id="machine.steel_mass",
    cost_id="cost.total",
    not_calculated=(
        _("Fatigue and wear."),
        _("Deflection."),
        _("Side loads, and unequal loads on the left and right."),
        _("Arms that are swung off square."),
        _("The pads, the arm bolts' washer plates and the links' bosses."),
        _("The safety bar's eye and its stop."),
        _("Bending of the slab, and slab edges or joints within ten embedments of an anchor."),
        _("Pull-out of the anchors. Take it from their maker's data."),
        _("The recess's walls, drain and toe guards."),
        _("Clearances between moving parts."),
        _("Whether the empty lift comes down against the friction of its seals."),
    ),
    callouts={"cylinder": ("cylinder.dead_length", "cylinder.overtravel"), "hose": ("hose.bore", "hose.length")},
)
