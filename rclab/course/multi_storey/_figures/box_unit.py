"""A stack of box units, and how its load reaches the lowest one."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rclab.course.multi_storey import _
from rclab.course.multi_storey._figures._frames import metres
from rclab.drawing import (
    BLUE,
    CONCRETE,
    INK,
    ORANGE,
    RED,
    SMALL,
    WHITE,
    Canvas,
    Panel,
    dimension,
    force,
    side_by_side,
    spread_load,
    stated,
)
from rclab.sheet import Sheet, format_number

if TYPE_CHECKING:
    from rclab.course.multi_storey.box_unit_loads import BoxUnitInputs

_CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])


def _plan(panel: Panel, given: BoxUnitInputs) -> np.ndarray:
    half = np.array([given.length, given.width]) / 2
    for sign, fill in ((1, CONCRETE), (-1, WHITE)):
        x, y = (_CORNERS * (half + sign * given.thickness / 2)).T
        panel.area(x, y, fill)
    at = (given.length_eccentricity, given.width_eccentricity)
    panel.dots(*at, RED, 3.5)
    panel.label(*at, "$F$", "right", RED, gap=6)
    force(panel, (-0.55 * half[0], 0), (1, 0), length=26, pulls=True)
    panel.label(-0.55 * half[0], 0, _("wind"), "above right", RED, size=SMALL)
    reach = half + 0.3 * given.width
    dimension(panel, (-half[0], -reach[1]), (half[0], -reach[1]), metres(given.length), offset=24)
    dimension(panel, (-reach[0], -half[1]), (-reach[0], half[1]), metres(given.width), "left", 4)
    panel.include(*(_CORNERS * reach).T)
    return np.asarray(_CORNERS * half)


def bearing_plans(given: BoxUnitInputs, sheet: Sheet) -> Canvas:
    canvas, (left, right) = Canvas(270), side_by_side(1, 1)
    panel = canvas.drawing(left, _("Type A: corner forces, kN"))
    for (x, y), (along, across) in zip(_plan(panel, given), _CORNERS, strict=True):
        panel.dots(x, y, BLUE, 6)
        value = sheet["corner_force"] - (0 if along > 0 else 2 * sheet["wind_corner_force"])
        panel.label(x, y, format_number(value), "above" if across > 0 else "below", BLUE, gap=9)

    panel = canvas.drawing(right, _("Type B: load along the walls, kN/m"))
    corners = _plan(panel, given)
    slopes = np.array(
        [sheet["length_moment"] / sheet["length_inertia"], sheet["width_moment"] / sheet["width_inertia"]]
    )
    loads = given.thickness * (sheet["vertical_load"] / sheet["wall_area"] + corners @ slopes)
    scale = 0.28 * given.width / np.abs(loads).max()
    for index, out in enumerate([(0, -1), (1, 0), (0, 1), (-1, 0)]):
        pair = [index, (index + 1) % 4]
        outline = np.vstack([corners[pair], (corners[pair] + scale * np.outer(loads[pair], out))[::-1]])
        panel.area(outline[:, 0], outline[:, 1], BLUE, BLUE, opacity=0.18, width=0.9)
    for (x, y), load in zip(corners, loads, strict=True):
        side = "above" if y > 0 else "below"
        panel.label(x, y + np.sign(y) * scale * max(load, 0), format_number(load), side, BLUE if load >= 0 else RED)
    return canvas


def stack_of_units(given: BoxUnitInputs, sheet: Sheet) -> Canvas:
    canvas, count, length, height = Canvas(380), given.storeys_above, given.length, given.height_above
    panel, step = canvas.drawing(), height / count
    panel.rectangle(0, 0, length, height)
    panel.line(np.tile([0, length, np.nan], count), np.repeat(step * np.arange(count), 3), INK, 0.8)
    panel.rectangle(0, -step, length, step, fill=ORANGE, opacity=0.35, key=_("the unit being designed"))
    pressure = sheet["design_wind_pressure"] if given.transverse_ties_only else given.wind_pressure
    if pressure:
        spread_load(
            panel, (0, 0), (0, height), _("$q_w$ = {pressure} kPa", pressure=pressure), (1, 0), (20, 20), lift=1
        )
    force(panel, (length / 2 + given.length_eccentricity, height), (0, -1), stated(sheet, "vertical_load"), length=28)
    force(panel, (length, 0), (0, -1), "", BLUE, 26)
    panel.label(
        length,
        0,
        f"{stated(sheet, 'wind_corner_force')}\n{stated(sheet, 'corner_force')}",
        "below right",
        BLUE,
        size=SMALL,
        gap=6,
    )
    dimension(panel, (length, 0), (length, height), f"{count} × {metres(step)}", "right", 20)
    dimension(panel, (0, -step), (length, -step), metres(length))
    return canvas
