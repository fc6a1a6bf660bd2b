"""Solves the scissor platform's stack with our solver and with PyNite: `python -m tests.benchmarks.frame`.

Both get the same nodes, members, positions and load cases, and both give displacements, reactions and member forces.
PyNite has no coupled springs, so here each cylinder is a spring of its own in both. Times are the processor's.
"""

import statistics
import time
from dataclasses import replace

from engine import evaluate, open_design
from engine.elements.frame import CoupledSpring, solve
from tests.support.pynite import largest_difference, pynite_model, pynite_results

TIMES_FASTER, AGREEMENT, EVALUATION_MS = 100, 1e-6, 100


def timed(work):
    start = time.process_time()
    result = work()
    return result, 1000 * (time.process_time() - start)


def median_ms(work):
    return statistics.median(timed(work)[1] for _repeat in range(30))


def main():
    design = open_design("scissor_platform", example=True)
    stack = evaluate(design).views.platform.stack
    (spring,), loads = stack.frame.springs, stack.loads
    frame = replace(stack.frame, springs=[CoupledSpring((strut,), spring.stiffness) for strut in spring.struts])
    positions, nodes, _forces, cases = loads.shape
    print(f"{nodes} nodes, {len(frame.members)} members, {positions} positions, {cases} load cases")

    ours, difference, analysis, reading = solve(frame, loads), 0, 0, 0
    for position in range(positions):
        model = pynite_model(frame, loads, position)
        analysis += timed(lambda model=model: model.analyze_linear(check_stability=False))[1]
        theirs, took = timed(lambda model=model: pynite_results(model, frame))
        reading, difference = reading + took, max(difference, largest_difference(ours, theirs, position))
    own, whole = median_ms(lambda: solve(frame, loads)), median_ms(lambda: evaluate(design))
    print(f"Ours, with member forces: {own:.1f} ms")
    print(f"PyNite's analysis alone: {analysis:.0f} ms, {analysis / own:.0f} times as long (target {TIMES_FASTER})")
    print(f"PyNite with member forces: {analysis + reading:.0f} ms, {(analysis + reading) / own:.0f} times as long")
    print(f"Largest difference: {difference:.1e} (target {AGREEMENT:.0e})")
    print(f"Whole evaluation: {whole:.1f} ms (target {EVALUATION_MS})")


if __name__ == "__main__":
    main()
