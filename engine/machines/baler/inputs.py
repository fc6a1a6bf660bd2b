"""The baler's inputs, in the order of the form: the duty, then the load path from the scrap to the motor."""

from engine.calculation.inputs import Heading, Inputs
from engine.calculation.text import _
from engine.machines.baler import box_inputs as box
from engine.machines.baler import cylinder_inputs as rams
from engine.machines.baler import duty_inputs as general
from engine.machines.baler import lid_inputs as linkage
from engine.machines.baler import power_inputs as power


class BalerInputs(Inputs):
    duty = Heading(general.Duty, _("Duty"))
    scrap = Heading(general.Scrap, _("Scrap"))
    chamber = Heading(general.Chamber, _("Chamber"))
    bale = Heading(general.Bale, _("Bale"))
    wall = Heading(box.Panel, _("Walls"))
    frame = Heading(box.Frame, _("Frame"))
    door = Heading(box.Door, _("Door"))
    slide = Heading(box.Slide, _("Door slides"))
    lid = Heading(linkage.Lid, _("Lid"))
    lock = Heading(box.Lock, _("Locks"))
    hinge = Heading(linkage.Hinge, _("Hinge"))
    eye = Heading(linkage.Eye, _("Rod eye"))
    saddle = Heading(linkage.Saddle, _("Saddles"))
    trunnion = Heading(linkage.Trunnion, _("Trunnions"))
    bracket = Heading(linkage.Bracket, _("Brackets"))
    lid_cylinder = Heading(rams.Cylinder, _("Lid cylinder"))
    feed_cylinder = Heading(rams.Cylinder, _("Feed cylinder"))
    final_cylinder = Heading(rams.Cylinder, _("Final cylinder"))
    door_cylinder = Heading(rams.Cylinder, _("Door cylinder"))
    lock_cylinder = Heading(rams.Cylinder, _("Lock cylinders"))
    cylinders = Heading(rams.Cylinders, _("All cylinders"))
    flange = Heading(rams.Flange, _("Flanges"))
    ram_plate = Heading(rams.SplitPlate, _("Rams' split plates"))
    door_plate = Heading(rams.SplitPlate, _("Door's split plate"))
    hydraulics = Heading(power.Hydraulics, _("Hydraulics"))
    pump = Heading(power.Pump, _("Pump"))
    motor = Heading(power.Motor, _("Motor"))
    valve = Heading(power.Valve, _("Valves"))
    lines = Heading(power.Lines, _("Lines"))
    oil = Heading(power.Oil, _("Oil"))
    tank = Heading(power.Tank, _("Oil tank"))
    steel = Heading(general.Steel, _("Steel"))
    allowable = Heading(general.Allowable, _("Allowed stresses"))
    weld = Heading(general.Weld, _("Welds"))
    bolts = Heading(rams.Bolts, _("All bolts"))
    cost = Heading(general.Cost, _("Cost"))

    def bolted_joints(self) -> dict[str, rams.Bolted]:
        """The nine, by the name of their group."""
        return {name: group for name, group in vars(self).items() if isinstance(group, rams.Bolted)}
