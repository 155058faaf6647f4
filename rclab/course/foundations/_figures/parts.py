"""Pieces that the drawings share. A section has its origin in the middle of the underside."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from rclab.course.foundations._outline import Outline
from rclab.drawing import GREEN, GREY, INK, SMALL, Panel, dimension, force
from rclab.drawing._marks import Marks
from rclab.sheet import Text, format_number

COLUMN = "#b4b4b4"


def size(metres: float) -> str:
    """Drawings are dimensioned in millimetres."""
    return str(round(1000 * metres))


def draw_steps(panel: Panel, outline: Outline) -> None:
    x = np.repeat(outline.sides, 2) / 2
    y = np.repeat([0, *outline.levels], 2)[1:-1]
    panel.area([*x, *-x[::-1]], [*y, *y[::-1]])


def draw_column(panel: Panel, outline: Outline, load: Text | str, foot: float | None = None, rise: float = 0) -> float:
    """A stub of the column with its load. Returns the level of its top."""
    bottom, top = outline.height if foot is None else foot, outline.height + (rise or 0.14 * outline.base)
    panel.rectangle(-outline.column / 2, bottom, outline.column, top - bottom, fill=COLUMN)
    force(panel, (0, top), (0, -1), load, length=30)
    return top


def dimension_heights(panel: Panel, outline: Outline) -> None:
    left = -outline.base / 2
    for side, top, height in zip(outline.sides, outline.levels, outline.heights, strict=True):
        panel.line([left, -side / 2], [top, top], GREY, 0.5)
        dimension(panel, (left, top - height), (left, top), size(height), "left", 9)


def draw_plan(panel: Panel, along: Outline, across: Outline) -> None:
    for length, width in zip(along.sides, across.sides, strict=True):
        panel.rectangle(-length / 2, -width / 2, length, width, width=1)
    panel.rectangle(-along.column / 2, -across.column / 2, along.column, across.column, fill=COLUMN, width=1)


def dimension_plan(panel: Panel, along: Outline, across: Outline) -> None:
    """Every step and the column, from the smallest outwards. A square pad needs only one direction."""
    edge_x, edge_y = along.base / 2, across.base / 2
    for row, length in enumerate([along.column, *along.sides[::-1]]):
        dimension(panel, (-length / 2, -edge_y), (length / 2, -edge_y), size(length), "below", 7 + 19 * row)
    for row, width in enumerate(sorted({across.column, *across.sides}) if along != across else []):
        dimension(panel, (edge_x, -width / 2), (edge_x, width / 2), size(width), "right", 7 + 19 * row)


def draw_pressure(panel: Panel, x: ArrayLike, pressures: ArrayLike, scale: float, written: Sequence[int] = ()) -> None:
    """The soil's push on the underside, with the values at the indices `written`."""
    along, values = np.asarray(x, float), np.asarray(pressures, float)
    panel.area([along[0], *along, along[-1]], [0, *(-scale * values), 0], GREEN, GREEN, opacity=0.15, width=1)

    def arrows(marks: Marks) -> None:
        count = int(np.clip((panel.at(along[-1], 0)[0] - panel.at(along[0], 0)[0]) / 20, 2, 24))
        for place in np.linspace(along[0], along[-1], count + 2)[1:-1]:
            tail, tip = panel.at(place, -scale * float(np.interp(place, along, values))), panel.at(place, 0)
            if tip[1] - tail[1] > 7:
                marks.arrow(tail, tip, GREEN, 0.7)

    panel.later(arrows)
    for index in written:
        panel.label(
            along[index], -scale * max(values[index], 0), format_number(values[index]), "below", GREEN, size=SMALL
        )


def draw_reaction(panel: Panel, width: float, text: str, reach: float = 0) -> None:
    """A uniform pressure under the whole base."""
    reach = reach or 0.12 * width
    draw_pressure(panel, [-width / 2, width / 2], [1, 1], reach)
    panel.label(0, -reach, text, "below", GREEN)


def draw_mesh_line(panel: Panel, width: float, level: float) -> None:
    panel.line([-width / 2 + 0.04, width / 2 - 0.04], [level, level], INK, 1.8)
