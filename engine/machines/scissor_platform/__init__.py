"""A self-propelled scissor work platform, whose stack is solved as a frame in three dimensions."""

from engine.calculation.text import _
from engine.machine import Machine
from engine.machines import TITLES
from engine.machines.scissor_platform.calculation import calculate
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.views import ScissorViews

MACHINE = Machine(
    id="scissor_platform",
    title=TITLES["scissor_platform"],
    description=_(
        "A railed deck rides on two scissor stacks that are joined by braces. Cylinders between two anchor bars open "
        "the stack, which is pinned at one end and runs on captive rollers at the other, top and bottom. The chassis "
        "works on four outriggers and travels stowed, with a hydraulic motor and Ackermann steering."
    ),
    inputs=ScissorInputs,
    calculate=lambda sheet, inputs: ScissorViews(calculate(sheet, inputs)),
    load_key="duty.material_mass",
    main_results=(
        "load.use_weight",
        "scissor.travel",
        "deck.open_height",
        "machine.mass",
        "cylinder.peak_force",
        "lift.pump_pressure",
        "lift.time",
        "scissor.sway",
        "stability.sideways_ratio",
        "outrigger.peak_reaction",
        "drive.speed",
        "cost.total",
    ),
    mass_id="machine.mass",
    cost_id="cost.total",
    not_calculated=(
        _("Working or driving raised on the wheels."),
        _("Tyre deflection, oscillating axles, kerbs and potholes."),
        _("Feet that slide or sink."),
        _("Wind at an angle, on the chassis or on sheet materials."),
        _("A load in a corner of the deck, or on a small patch of its plate."),
        _("Play in the joints."),
        _("Holes, bosses and the brackets' welds in the arms, and fatigue of arms and welds."),
        _("What the rounded corners of hollow sections take from their weight and from the welds round them."),
        _("Clashes other than those named."),
        _("The rollers' contact, and the guides' lips."),
        _("Twist of the chassis, and the slides of extending outriggers."),
        _("Brakes, tyres, gears, engine and electrics."),
        _("A machine that lifts people also needs load and tilt tests, and approval under the local rules."),
    ),
    callouts={
        "deck": ("duty.travel", "deck.rib_thickness"),
        "toe_board": ("deck.toe_thickness",),
        "rail": ("rail.tube_wall",),
        "arm": ("scissor.arm_wall",),
        "brace": ("scissor.brace_wall",),
        "anchor": ("anchor.plate_thickness",),
        "cylinder": ("cylinder.wall", "cylinder.dead_length"),
        "chassis.beam": ("chassis.beam_wall",),
        "chassis.guide": ("weld.guide_length",),
        "rest": ("rest.tube_wall", "rest.cross_width", "weld.light_throat"),
        "pivot": ("weld.heavy_throat",),
        "outrigger": ("outrigger.wall",),
        "line": ("line.bore", "line.length"),
        "steering.cylinder": ("steering.stroke",),
        "axle": ("bearing.bore",),
    },
)
