"""The car lift's inputs, in the order of the form."""

from engine.calculation.inputs import Heading, Inputs
from engine.calculation.text import _
from engine.machines.car_lift import drive_inputs as drive
from engine.machines.car_lift import floor_inputs as ground
from engine.machines.car_lift import general_inputs as general
from engine.machines.car_lift import steel_inputs as steel


class CarLiftInputs(Inputs):
    load = Heading(general.Load, _("Load"))
    geometry = Heading(general.Geometry, _("Geometry"))
    arm = Heading(steel.Arm, _("Arms"))
    arm_bolt = Heading(steel.ArmBolt, _("Arm bolts"))
    side_beam = Heading(steel.SideBeam, _("Side beams"))
    cross_beam = Heading(steel.CrossBeam, _("Cross beam"))
    link = Heading(steel.Link, _("Links"))
    link_pin = Heading(steel.Pin, _("Link pins"))
    clevis = Heading(steel.Clevis, _("Link clevises"))
    cylinder_pin = Heading(steel.CylinderPin, _("Cylinder pins"))
    lug = Heading(steel.Lug, _("Cylinder lugs"))
    safety_bar = Heading(steel.SafetyBar, _("Safety bar"))
    link_foot = Heading(ground.marked_foot("L"), _("Link feet"))
    cylinder_foot = Heading(ground.marked_foot("A"), _("Cylinder foot"))
    stop_foot = Heading(ground.marked_foot("S"), _("Stop foot"))
    anchor = Heading(ground.Anchor, _("Anchors"))
    floor = Heading(ground.Floor, _("Floor"))
    cylinder = Heading(drive.Cylinder, _("Cylinder"))
    hydraulics = Heading(drive.Hydraulics, _("Hydraulics"))
    pump = Heading(drive.Pump, _("Pump"))
    motor = Heading(drive.Motor, _("Motor"))
    hose = Heading(drive.Hose, _("Hose"))
    oil = Heading(drive.Oil, _("Oil"))
    material = Heading(general.Material, _("Materials"))
    safety = Heading(general.Safety, _("Required safety factors"))
    cost = Heading(general.Cost, _("Cost"))
