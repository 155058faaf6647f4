"""A capital in plan and in section, with the book's pyramid and the standard's control perimeter."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rclab.course.floors import _
from rclab.course.floors._figures.parts import MM, broken, columns_of
from rclab.course.floors._quantities import d, q
from rclab.drawing import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    RED,
    SMALL,
    Box,
    Canvas,
    Panel,
    dimension,
    force,
    side_by_side,
    spread_load,
    stated,
    valued,
)
from rclab.sheet import Sheet, format_number

if TYPE_CHECKING:
    from rclab.course.floors.flat_slab_punching import FlatSlabPunchingInputs

_COLUMN = 0.2  # m: half its size, which is no input


def _ring(x: float, y: float) -> tuple[list[float], list[float]]:
    return [-x, x, x, -x, -x], [-y, -y, y, y, -y]


def _section(panel: Panel, given: FlatSlabPunchingInputs) -> None:
    """The soffit of the slab is at y = 0."""
    x, depth = given.half_length, given.effective_depth * MM
    column, reach, top = min(x, _COLUMN), x + 2 * depth + 0.45, depth + 0.025
    low = column - x - 0.2
    xs = np.array([column, column, x, reach, reach])
    ys = [low, column - x, 0, 0, top]
    panel.area(np.append(xs, -xs[::-1]), ys + ys[::-1])
    panel.line([-reach, reach], [depth, depth], INK, 2)
    spread_load(panel, (-reach, top), (reach, top), valued(q, given.load), lift=1)
    dimension(panel, (reach, 0), (reach, depth), valued(d, given.effective_depth), "right", 8)
    panel.line([x, x], [0, low], GREY, 0.5)
    dimension(panel, (0, low), (x, low), _("$x$ = {length} m", length=x), "below", 44)
    force(panel, (0, low), (0, 1), length=26)


def punching_task(given: FlatSlabPunchingInputs) -> Canvas:
    canvas = Canvas(280)
    _section(canvas.drawing(), given)
    return canvas


def punching_section(given: FlatSlabPunchingInputs, sheet: Sheet) -> Canvas:
    canvas, x, depth = Canvas(300), given.half_length, given.effective_depth * MM
    panel = canvas.drawing()
    _section(panel, given)
    panel.area(
        [-x, x, x + depth, -x - depth],
        [0, 0, depth, depth],
        BLUE,
        BLUE,
        opacity=0.25,
        key=_("the book's pyramid, at 45°"),
    )
    cracks = [[(side * x, 0.0), (side * (x + 2 * depth), depth)] for side in (-1, 1)]
    panel.line(*broken(cracks), ORANGE, 2, "--", key=_("the standard's cone, out to 2$d$"))
    dimension(panel, (-x - 2 * depth, 0), (-x, 0), _("{length} m", length=2 * depth), "below", 14)
    return canvas


def _uses(canvas: Canvas, given: FlatSlabPunchingInputs, sheet: Sheet, box: Box) -> None:
    chart = canvas.chart("", _("Force over resistance"), box)
    names = {"book": (_("book"), BLUE, 1.0), "standard": (_("standard"), ORANGE, given.moment_factor)}
    shown = {name: each for name, each in names.items() if f"{name}.punching_force" in sheet}
    for place, (name, (_title, colour, factor)) in enumerate(shown.items()):
        used = factor * sheet[f"{name}.punching_force"] / sheet[f"{name}.punching_resistance"]
        chart.rectangle(place - 0.3, 0, 0.6, used, fill=colour, edge=colour, opacity=0.4)
        chart.label(place, used, format_number(used, 3), "above", colour, size=SMALL)
    chart.line([-0.6, 1.6], [1, 1], RED, 1.2, "--")
    chart.include(0, 1.15)
    chart.name_ticks(x={place: each[0] for place, each in enumerate(shown.values())})


def perimeter_plan(given: FlatSlabPunchingInputs, sheet: Sheet) -> Canvas:
    x, y, depth = given.half_length, given.half_width, given.effective_depth * MM
    canvas, boxes = Canvas(350), side_by_side(1.6, 1)
    panel = canvas.drawing(boxes[0], _("The capital in plan"))
    panel.area(*_ring(x, y))
    column = min(x, y, _COLUMN)
    panel.area(*_ring(column, column), GREY)
    panel.line(*broken([[(i * column, j * column), (i * x, j * y)] for i in (-1, 1) for j in (-1, 1)]), GREY, 0.6)
    panel.line(
        *_ring(x + depth / 2, y + depth / 2),
        BLUE,
        2,
        key=_("book: {perimeter}", perimeter=stated(sheet, "book.mean_perimeter")),
    )
    if "standard.control_perimeter" in sheet:
        turn = np.linspace(0, np.pi / 2, 10)
        corners = [(x, y), (-x, y), (-x, -y), (x, -y), (x, y)]
        arcs = [
            (a + 2 * depth * np.cos(turn + i * np.pi / 2), b + 2 * depth * np.sin(turn + i * np.pi / 2))
            for i, (a, b) in enumerate(corners)
        ]
        key = _("standard: {perimeter}", perimeter=stated(sheet, "standard.control_perimeter"))
        panel.line(*columns_of(np.hstack(arcs).T[:41]), ORANGE, 2, "--", key=key)
        dimension(panel, (x, y + 2 * depth), (x + 2 * depth, y + 2 * depth), "2$d$", "above", 8)
    dimension(panel, (-x, -y - 2 * depth), (x, -y - 2 * depth), _("{length} m", length=2 * x), "below", 8)
    dimension(panel, (-x - 2 * depth, -y), (-x - 2 * depth, y), _("{length} m", length=2 * y), "left", 8)
    _uses(canvas, given, sheet, boxes[1])
    return canvas
