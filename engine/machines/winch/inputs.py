"""The winch's inputs, in the order of the form."""

from engine.calculation.inputs import Heading, Inputs
from engine.calculation.text import _
from engine.machines.winch import circuit_inputs as circuit
from engine.machines.winch import drive_inputs as drive
from engine.machines.winch import general_inputs as general
from engine.machines.winch import lift_inputs as lift
from engine.machines.winch import shaft_inputs as structure


class WinchInputs(Inputs):
    duty = Heading(lift.Duty, _("Duty"))
    fluid = Heading(lift.WellFluid, _("Well fluid"), shown_if="volume")
    rope = Heading(lift.Rope, _("Rope"))
    sheave = Heading(lift.Sheave, _("Sheaves"))
    drum = Heading(lift.Drum, _("Drum"))
    shaft = Heading(structure.Shaft, _("Shaft"))
    notch = Heading(structure.Notch, _("Notches"))
    clutch_key = Heading(structure.Key, _("Clutch key"))
    sprocket_key = Heading(structure.Key, _("Sprocket key"))
    bearing = Heading(structure.Bearings, _("Bearings"))
    frame_bearing = Heading(structure.Bearing, _("Frame bearings"))
    drum_bearing = Heading(structure.DrumBearing, _("Drum bearings"))
    weld = Heading(structure.Weld, _("Welds"))
    frame = Heading(structure.Frame, _("Frame"))
    hub_bolts = Heading(structure.BoltCircle, _("Hub bolts"))
    housing_bolts = Heading(structure.BoltCircle, _("Housing bolts"))
    base_bolts = Heading(structure.BaseBolts, _("Base bolts"))
    engine = Heading(drive.Engine, _("Engine"))
    gearbox = Heading(drive.Gearbox, _("Gearbox"))
    chain = Heading(drive.Chain, _("Chain"))
    brake = Heading(drive.Brake, _("Brake"))
    anchor = Heading(drive.Anchor, _("Band anchors"))
    clutch = Heading(drive.Clutch, _("Clutch"))
    brake_spring = Heading(circuit.ReturnSpring, _("Brake springs"))
    clutch_spring = Heading(circuit.ClutchSpring, _("Clutch springs"))
    spring = Heading(circuit.SpringWire, _("Spring wire"))
    hydraulics = Heading(circuit.Hydraulics, _("Hydraulics"))
    accumulator = Heading(circuit.Accumulator, _("Accumulator"))
    suction_line = Heading(circuit.OilLine, _("Suction line"))
    brake_line = Heading(circuit.PressureLine, _("Brake line"))
    clutch_line = Heading(circuit.PressureLine, _("Clutch line"))
    return_line = Heading(circuit.ReturnLine, _("Return line"))
    material = Heading(structure.Materials, _("Materials"))
    safety = Heading(general.Safety, _("Required safety factors"))
    cost = Heading(general.Cost, _("Cost"))
