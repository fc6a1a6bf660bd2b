"""The scissor platform's inputs, in the order of the form."""

from engine.calculation.inputs import Heading, Inputs
from engine.calculation.text import _
from engine.machines.scissor_platform import general_inputs as general
from engine.machines.scissor_platform import power_inputs as power
from engine.machines.scissor_platform import steel_inputs as steel


class ScissorInputs(Inputs):
    duty = Heading(general.Duty, _("Duty"))
    wind = Heading(general.Wind, _("Wind"))
    deck = Heading(steel.Deck, _("Deck"))
    rail = Heading(steel.Rail, _("Guard rail"))
    scissor = Heading(steel.Scissor, _("Stack"))
    anchor = Heading(steel.Anchor, _("Cylinder anchors"))
    cylinder = Heading(power.Cylinder, _("Lift cylinders"))
    roller = Heading(steel.Roller, _("Rollers"))
    pivot = Heading(steel.Pivot, _("Pivots"))
    chassis = Heading(steel.Chassis, _("Chassis"))
    rest = Heading(steel.Rest, _("Rest frame"))
    weld = Heading(steel.Weld, _("Welds"))
    outrigger = Heading(power.Outrigger, _("Outriggers"))
    pump = Heading(power.Pump, _("Pumps"))
    line = Heading(power.Line, _("Lines"))
    valve = Heading(power.Valve, _("Valves"))
    oil = Heading(power.Oil, _("Oil"))
    steering = Heading(power.Steering, _("Steering"))
    drive = Heading(power.Drive, _("Drive"))
    axle = Heading(power.Axle, _("Axles"))
    bearing = Heading(power.Bearing, _("Wheel bearings"))
    material = Heading(general.Material, _("Structural steel"))
    shaft = Heading(general.Shaft, _("Steel for pins and rods"))
    factor = Heading(general.Factor, _("Load factors"))
    safety = Heading(general.Safety, _("Required safety factors"))
    fatigue = Heading(general.Fatigue, _("Fatigue"))
    display = Heading(general.Display, _("Drawings"))
    cost = Heading(general.Cost, _("Cost"))
