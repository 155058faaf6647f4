"""Tests, Petrov's theory and the substitute model, side by side."""

import numpy as np

from rclab.course.bar_columns import _
from rclab.course.bar_columns._member import BarColumn
from rclab.course.bar_columns._specimens import Comparison, compare
from rclab.drawing import BLUE, GREY, INK, RED, SMALL, Canvas, stacked
from rclab.sheet import Sheet, format_number


def _failure_loads(comparison: Comparison) -> Canvas:
    failures, canvas = comparison.failures, Canvas(400)
    upper, lower = stacked(1.35, 1)
    loads, errors = canvas.chart("", _("Failure load, kN"), upper), canvas.chart(_("Series"), _("Error, %"), lower)
    at = np.array([each.series + 36 * each.share for each in failures])
    # One outline for all the bars is much cheaper to draw than a rectangle for each.
    sides, tops = np.add.outer(at, [-0.38, -0.38, 0.38, 0.38]), np.outer([each.test for each in failures], [0, 1, 1, 0])
    loads.area(sides.ravel(), tops.ravel(), edge=GREY, width=0.6, key=_("Test"))
    loads.dots(at - 0.16, [each.theory for each in failures], RED, hollow=True, key=_("Petrov's theory"))
    loads.dots(at + 0.16, [each.model for each in failures], BLUE, key=_("Substitute model"))
    errors.dots(at - 0.16, [each.theory_error for each in failures], RED, hollow=True)
    errors.dots(at + 0.16, [each.model_error for each in failures], BLUE)
    errors.line([0, at[-1] + 1], [0, 0], INK, 1)
    highest = max(each.model_error for each in failures)
    errors.label(0.2, max(highest, 8), _("above zero: unsafe"), "right", GREY, size=SMALL)
    for share in {each.share for each in failures}:
        loads.label(4.5 + 36 * share, 1150, f"$e$ = {format_number(share)}$b$" if share else "$e$ = 0", bold=True)
    loads.limit(y=(0, 1250))
    for chart in (loads, errors):
        chart.limit(x=(0, at[-1] + 1))
        chart.name_ticks(x={float(x): str(each.series) for x, each in zip(at, failures, strict=True)})
    return canvas


def axial_tests(given: BarColumn, sheet: Sheet) -> Canvas:
    return _failure_loads(compare([0.0]))


def all_tests(given: BarColumn, sheet: Sheet) -> Canvas:
    return _failure_loads(sheet.attached(Comparison) if "tests" in sheet.tables else compare())
