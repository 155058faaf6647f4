"""One move of a slider (checking the inputs, solving, sheet and figure) against drawing a plain new figure."""

import io
import sys
from functools import partial
from itertools import count

import numpy as np
from matplotlib.figure import Figure

import rclab
from rclab.course import find
from rclab.sheet import language
from rclab.views.calculator import update
from tests.benchmarks.timing import Ratio, medians
from tests.course.test_slider_ranges import controls

BUDGET = 0.150  # seconds of kernel time for one update


def plain_figure():
    figure, x = Figure(figsize=(8, 4)), np.linspace(0, 6, 100)
    for axes, y in zip(figure.subplots(1, 2), (np.sin(x), np.cos(x)), strict=True):
        axes.plot(x, y)
        axes.set(xlabel="x", ylabel="y")
    figure.savefig(io.StringIO(), format="svg")


@language("en")
def move(calculation, given, figure, moves):
    """Every move has new numbers, so no result can be reused."""
    for path, kind in controls(given):
        value = given.model_dump()
        for name in path.split("."):
            value = value[int(name) - 1 if name.isdecimal() else name]
        if isinstance(value, float) and value and not kind.whole:
            try:
                return update(rclab.solve(calculation, given, changes={path: value * (1 + 1e-4 * next(moves))}), figure)
            except rclab.InputError:
                continue
    return update(rclab.solve(calculation, given), figure)


def updates(calculations):
    """One move for each figure of each example, by name."""
    return {
        f"{calculation.id}:{example}, figure {figure + 1}": partial(
            move, calculation, calculation.example(example), figure, count(1)
        )
        for calculation in calculations
        if not calculation.slow
        for example in calculation.examples
        for figure in range(len(calculation.figures))
    }


def measure(jobs):
    """(ratio, seconds, name), slowest first."""
    times = {name: medians(plain_figure, job, repeats=9) for name, job in jobs.items()}
    return sorted(((ours / plain, ours, name) for name, (plain, ours) in times.items()), reverse=True)


def run():
    jobs = updates(rclab.calculations())
    screened = {name: medians(job, repeats=2)[0] for name, job in jobs.items()}
    # The slowest are measured again, at length: the worst of many short runs is mostly noise.
    slowest = measure({name: jobs[name] for name in sorted(jobs, key=screened.get)[-12:]})
    ratio, seconds, name = slowest[0]
    _ratio, longest, longest_name = max(slowest, key=lambda each: each[1])
    typical = np.median(list(screened.values()))
    detail = f"{1000 * longest:.0f} ms ({longest_name}); median of all {1000 * typical:.0f} ms"
    return [
        Ratio(
            "slider", ratio, f"ours {1000 * seconds:.0f} ms ({name}), plain {1000 * seconds / ratio:.0f} ms", at_most=3
        ),
        Ratio("slider-budget", longest / BUDGET, detail, at_most=1),
    ]


if __name__ == "__main__":
    for ratio, seconds, name in measure(updates(map(find, sys.argv[1:]))):
        print(f"{ratio:5.2f} {1000 * seconds:5.0f} ms  {name}")
