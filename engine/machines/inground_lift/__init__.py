"""A single-post, air-over-oil vehicle lift, with its buried cylinder and its footing."""

from engine.calculation.text import _
from engine.machine import Machine
from engine.machines import TITLES
from engine.machines.inground_lift.calculation import calculate
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.views import IngroundViews

MACHINE = Machine(
    id="inground_lift",
    title=TITLES["inground_lift"],
    description=_(
        "A single post rises from a buried cylinder. Air from a receiver presses on the oil in a tank, and the oil "
        "raises a packed piston; venting the tank lowers it. A bronze guide and the piston steady the tubular ram. "
        "The vehicle rests on its axles across two runways, and its wheels hang free."
    ),
    inputs=IngroundInputs,
    calculate=lambda sheet, inputs: IngroundViews(calculate(sheet, inputs)),
    load_key="duty.rated_mass",
    main_results=(
        "duty.rated_mass",
        "duty.stroke",
        "hydraulics.working_pressure",
        "air.required_start_pressure",
        "air.reach",
        "hydraulics.lift_time",
        "compressor.recovery_time",
        "platform.tilt_angle",
        "cylinder.length",
        "footing.peak_pressure",
        "machine.steel_mass",
        "cost.total",
    ),
    mass_id="machine.steel_mass",
    cost_id="cost.total",
    not_calculated=(
        _("A guide that stops the platform turning about the ram. One must be fitted, for ram.twisting_moment."),
        _("Overload: the air can raise far more than the rated mass."),
        _("The speed of an empty ram, and its impact on the stop."),
        _("Fatigue and wear."),
        _("Prying at the studs, the runway bolts and the base plate."),
        _("Local bending of the ram's wall at its flange, and the sleeve's welds."),
        _("The stop sleeve and the barrel's top flange."),
        _("The legs' hinges and feet."),
        _("Clearance under the vehicle."),
        _("Pull-out of the anchors. Take it from their maker's data."),
        _("The slab's own design, ground water, and corrosion of the buried barrel."),
        _("The receiver, and the tank's heads and nozzles. Both need certifying as pressure vessels."),
        _("Losses and leaks in the air lines, and the compressor's duty rating."),
    ),
    callouts={"line": ("line.length", "line.roughness")},
)
