"""The rollers and the fixed pivots, under the deck and on the chassis."""

from dataclasses import dataclass

from engine.calculation.functions import maximum, resultant, sqrt
from engine.calculation.sweep import Taken, largest
from engine.calculation.text import _
from engine.calculation.units import FORCE, SECTION_MODULUS, STRESS
from engine.calculation.values import Numbers, Value
from engine.calculation.worksheet import Worksheet
from engine.elements import fatigue
from engine.elements.members import ELASTIC_STRESS, equivalent_stress
from engine.elements.sections import ring_modulus
from engine.machines.scissor_platform import cases
from engine.machines.scissor_platform.cases import B1, B2, BOTH_SIDES, C1, C2, COMBINATIONS, FORWARDS, OPEN
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.loads import DeckLoads
from engine.machines.scissor_platform.stack import Stack, X, Y


@dataclass(frozen=True)
class Reactions:
    """On each side. The first three are the chassis's forces on the stack; the rest are sizes."""

    base_pin: Value
    base_pin_x: Value
    base_roller: Value
    roller: Value
    """The larger, top or base."""
    top_pivot: Value
    base_pivot: Value


def reactions(sheet: Worksheet, stack: Stack, deck: DeckLoads) -> Reactions:
    sheet, model = sheet.section("base", _("Reactions")), stack.model

    def force(name: str, label: str, symbol: str, formula: Value) -> Value:
        return sheet.step(name, label, symbol, FORCE, formula)

    def solved(name: str, label: str, symbol: str, numbers: Numbers) -> Value:
        return force(name, label, symbol, stack.result(numbers, BOTH_SIDES))

    pin = solved("pin_force", _("Base pin, vertical"), "R_p", stack.reactions(model.base_pins, Y))
    pin_x = solved("pin_force_x", _("Base pin, along x"), "R_x", stack.reactions(model.base_pins, X))
    roller = solved("roller_force", _("Base roller"), "R_r", stack.reactions(model.base_rollers, Y))
    top_roller = Taken(deck.on_roller, (B2, FORWARDS, OPEN))
    force("deck.roller_reaction", _("Top roller, open and moving in wind"), "R_B2", top_roller)
    empty = Taken(deck.on_pin + deck.on_roller, (C2, FORWARDS, OPEN))
    force("deck.empty_reaction", _("Top pin and roller together, empty"), "R_C2", empty)
    force("roller_reaction", _("Base roller, open and at rest in wind"), "R_B1", Taken(roller, (B1, FORWARDS, OPEN)))
    return Reactions(
        pin,
        pin_x,
        roller,
        force("roller.load", _("Larger roller load, top or base"), "R", maximum(abs(deck.on_roller), abs(roller))),
        force("pivot.top_force", _("Resultant on a top pivot"), "P_t", resultant(deck.on_pin, deck.on_pin_x)),
        force("pivot.base_force", _("Resultant on a base pivot"), "P_b", resultant(pin, pin_x)),
    )


def shaft_endurance(inputs: ScissorInputs, diameter: Value) -> Value:
    factors = inputs.fatigue
    return fatigue.corrected_limit(
        inputs.shaft.tensile_strength,
        *(factors.surface_factor, factors.reliability_factor, factors.service_factor),
        fatigue.large_shaft_size_factor(diameter),
    )


def check_soderberg(sheet: Worksheet, inputs: ScissorInputs, cycle: fatigue.StressCycle, endurance: Value) -> None:
    endurance = sheet.step("endurance_limit", _("Endurance limit"), "S_e", STRESS, endurance)
    strength = fatigue.FatigueStrength(endurance, inputs.shaft.yield_strength, fatigue.SODERBERG)
    fatigue.check_fatigue(sheet, cycle, strength, inputs.safety.fatigue)


def rollers(sheet: Worksheet, inputs: ScissorInputs, load: Value, allowed: Value) -> None:
    sheet, roller = sheet.section("roller", _("Roller pins")), inputs.roller
    modulus = sheet.step("modulus", _("Section modulus"), "W", SECTION_MODULUS, ring_modulus(roller.pin_diameter))

    def bending(load: Value) -> Value:
        return load * sqrt(1 + roller.friction**2) * roller.overhang / modulus

    def torsion(load: Value) -> Value:
        return roller.friction * load * roller.radius / (2 * modulus)

    peak = equivalent_stress(sheet, bending(load), torsion(load))
    sheet.check("yield", _("yield"), demand=peak, capacity=allowed, method=ELASTIC_STRESS)

    cycled = largest(cases.only_in(COMBINATIONS, (C1,), cases.in_plane(load)))
    cycled = sheet.step("fatigue_load", _("Roller load for fatigue"), "R_f", FORCE, cycled)
    cycle = fatigue.StressCycle(
        sheet.step("bending_stress", _("Reversed bending stress"), "sigma_b", STRESS, bending(cycled)),
        sheet.step(
            "mean_stress", _("Steady stress"), "sigma_m", STRESS, roller.notch_factor * sqrt(3) * torsion(cycled)
        ),
    )
    check_soderberg(sheet, inputs, cycle, shaft_endurance(inputs, roller.pin_diameter) / roller.notch_factor)


def pivots(sheet: Worksheet, inputs: ScissorInputs, forces: Reactions, allowed: Value) -> None:
    sheet, pivot = sheet.section("pivot", _("Pivots")), inputs.pivot
    stress = maximum(forces.top_pivot, forces.base_pivot) * pivot.lever / ring_modulus(pivot.diameter)
    stress = sheet.step("stress", _("Bending stress"), "sigma_b", STRESS, stress)
    sheet.check("yield", _("yield"), demand=stress, capacity=allowed, method=ELASTIC_STRESS)
