"""Times the studies on each machine's example: `python -m tests.benchmarks.studies`. Times are the processor's."""

import gc
import time

from engine import auto_size, evaluate, open_design, rated_capacity
from engine.machines import machines
from engine.studies.numbers import number_of, with_number
from engine.studies.sweep import sweep_input

TARGETS, OTHER_TARGETS = {"scissor_platform": (30, 10)}, (5, 2)
"""In seconds, for auto-size and for the sweep."""
FACTORS, SWEEP_STEPS = (0.5, 1, 1.5), 100


def timed(work, *arguments):
    start = time.process_time()
    result = work(*arguments)
    return result, time.process_time() - start


def main():
    gc.set_threshold(100_000)  # as the program does
    for name, machine in machines().items():
        design = open_design(name, example=True)
        key, (sizing_target, sweep_target) = machine.load_key, TARGETS.get(name, OTHER_TARGETS)
        load, mass = number_of(design, key), evaluate(design).results[machine.mass_id].value
        print(f"{name}, {mass:.0f} kg")
        for factor in FACTORS:
            sizing, took = timed(auto_size, with_number(design, key, factor * load))
            outcome = f"{sizing.after.results[machine.mass_id].value:.0f} kg, {'passes' if sizing.passed else 'FAILS'}"
            print(f"  Auto-size at {factor} times the load: {took:.1f} s (target {sizing_target}), {outcome}")
        took = timed(sweep_input, design, key, 0.5 * load, 1.5 * load, SWEEP_STEPS)[1]
        print(f"  Sweep of {SWEEP_STEPS} steps: {took:.1f} s (target {sweep_target})")
        print(f"  Rated capacity: {timed(rated_capacity, design)[1]:.2f} s", flush=True)


if __name__ == "__main__":
    main()
