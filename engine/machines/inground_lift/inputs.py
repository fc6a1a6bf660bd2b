"""The in-ground lift's inputs, in the order of the form."""

from engine.calculation.inputs import Heading, Inputs
from engine.calculation.text import _
from engine.machines.inground_lift import drive_inputs as drive
from engine.machines.inground_lift import foundation_inputs as ground
from engine.machines.inground_lift import general_inputs as general
from engine.machines.inground_lift import platform_inputs as platform
from engine.machines.inground_lift import ram_inputs as post


class IngroundInputs(Inputs):
    duty = Heading(general.Duty, _("Duty"))
    vehicle = Heading(general.Vehicle, _("Vehicle"))
    runway = Heading(platform.Runway, _("Runways"))
    runway_bolts = Heading(platform.RunwayBolts, _("Runway bolts"))
    end_plate = Heading(platform.EndPlate, _("End plates"))
    crosshead = Heading(platform.Crosshead, _("Crosshead"))
    studs = Heading(post.Studs, _("Studs"))
    flange = Heading(post.Flange, _("Ram flange"))
    ram = Heading(post.Ram, _("Ram"))
    piston = Heading(post.Piston, _("Piston"))
    guide = Heading(post.Guide, _("Guide"))
    lock = Heading(post.Lock, _("Lock"), shown_if="fitted")
    cylinder = Heading(drive.Cylinder, _("Cylinder"))
    line = Heading(drive.OilLine, _("Oil line"))
    restrictor = Heading(drive.Restrictor, _("Restrictor"))
    oil = Heading(drive.Oil, _("Oil"))
    tank = Heading(drive.Tank, _("Oil tank"))
    air = Heading(drive.Air, _("Air"))
    compressor = Heading(drive.Compressor, _("Compressor"))
    power = Heading(drive.Power, _("Direct drive"))
    storage = Heading(drive.Storage, _("Stored energy"))
    slab = Heading(ground.Slab, _("Slab"))
    footing = Heading(ground.Footing, _("Footing"))
    anchors = Heading(ground.Anchors, _("Anchors"))
    concrete = Heading(ground.Concrete, _("Concrete"))
    soil = Heading(ground.Soil, _("Soil"))
    steel = Heading(general.Steel, _("Steel"))
    weld = Heading(general.Weld, _("Welds"))
    bolts = Heading(general.Bolts, _("Bolts"))
    cost = Heading(general.Cost, _("Cost"))
