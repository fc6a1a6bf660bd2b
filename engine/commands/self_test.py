"""`liftwright self-test`."""

import argparse

from engine.commands.arguments import FAILED, PASSED, Commands
from engine.design.reference import compare_with_reference
from engine.machines import machines


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("self-test", help="recompute the reference designs; exit 0 if all agree")
    parser.add_argument("--window", action="store_true", help="also open the window, and visit every page and chart")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    if options.window and options.open_window(argparse.Namespace(design=None, set=[], tour=True)) != PASSED:
        return FAILED
    comparisons = {machine_id: compare_with_reference(machine_id) for machine_id in machines()}
    for machine_id, comparison in comparisons.items():
        outcome = f"{len(comparison.disagreements)} DISAGREE" if comparison.disagreements else "all agree"
        print(f"{machine_id}: {comparison.values} values and {comparison.verdicts} verdicts, {outcome}")
        for disagreement in comparison.disagreements:
            print(f"  {disagreement}")
    return FAILED if any(comparison.disagreements for comparison in comparisons.values()) else PASSED
