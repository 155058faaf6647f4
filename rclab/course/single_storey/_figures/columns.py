"""The stepped column: its clearances, its loads, and the wind and movement of the frame it stands in."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rclab.course.single_storey import _
from rclab.course.single_storey._column import BEARING_OFFSET, SteppedColumn
from rclab.course.single_storey._quantities import B, H_b, H_t, L, h_b, h_t, offset, rail
from rclab.drawing import (
    BLUE,
    FAINT,
    GREEN,
    GREY,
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
    support,
    valued,
)
from rclab.sheet import Sheet, format_number

if TYPE_CHECKING:
    from rclab.course.single_storey.building_layout import BuildingLayoutInputs
    from rclab.course.single_storey.frame_loads import FrameLoadsInputs


def _column(
    panel: Panel, lower: float, upper: float, depths: tuple[float, float], to_rail: float, cut: float = 0
) -> None:
    """The outer face is at x = 0 and the base at y = 0. Everything below `cut` is left out."""
    (below, above), tip = depths, max(to_rail + 0.25, depths[0])
    haunch = max(lower - 0.45 - (tip - below), cut)
    x = [0, below, below, tip, tip, above, above, 0]
    panel.area(x, [cut, cut, haunch, lower - 0.45, lower, lower, lower + upper, lower + upper])


def crane_clearances(given: BuildingLayoutInputs, sheet: Sheet) -> Canvas:
    lower, upper, shift = sheet["lower_height"], sheet["upper_height"], sheet["axis_offset"] / 1000
    to_rail, top, depth = shift + sheet["rail_offset"] / 1000, lower + upper, given.upper_depth / 1000
    depths = (max(0.6, depth, np.ceil(sheet["least_lower_depth"] / 100) / 10), depth)
    beam, end = given.crane_beam_depth, to_rail - given.crane_overhang / 1000
    head = lower + beam + given.rail_height
    canvas = Canvas(400)
    whole, near = (canvas.drawing(box) for box in side_by_side(1, 1))
    for panel, cut, reach in ((whole, 0.0, 3.2), (near, max(lower - 1.3, 0), 2.2)):
        _column(panel, lower, upper, depths, to_rail, cut)
        panel.rectangle(to_rail - 0.17, lower, 0.34, beam, fill=WHITE, hatch="//", key=_("crane beam"))
        panel.rectangle(to_rail - 0.04, lower + beam, 0.08, given.rail_height, fill=INK)
        panel.rectangle(
            end, head, reach - end, given.crane_height, fill=ORANGE, opacity=0.3, key=_("room for the crane")
        )
        panel.area([shift, reach, reach, shift], [top, top, top + 0.7, top + 0.5], FAINT, key=_("girder"))
    floor = given.footing_level
    whole.line([-0.6, 3.2], [floor, floor], GREY, 1)
    support(whole, (depths[0] / 2, 0), "fixed")
    dimension(whole, (0, 0), (0, lower), stated(sheet, "lower_height"), "left", 22)
    dimension(whole, (0, lower), (0, top), stated(sheet, "upper_height"), "left", 22)
    dimension(
        whole, (3.2, floor), (3.2, head), f"$H_1$ = {format_number(given.rail_level)} " + str(L.unit), "right", 10
    )
    dimension(whole, (3.2, floor), (3.2, top), stated(sheet, "hall_height"), "right", 36)
    bottom = max(lower - 1.3, 0)
    near.line([shift, shift], [bottom, top + 0.7], BLUE, 0.9, "-.", key=_("grid axis"))
    dimension(near, (shift, bottom), (to_rail, bottom), stated(sheet, "rail_offset"), "below", 10)
    dimension(near, (0, top + 0.7), (depth, top + 0.7), valued(h_t, given.upper_depth), "above", 8)
    dimension(
        near,
        (2.2, head),
        (2.2, head + given.crane_height),
        f"$H_cr$ = {format_number(given.crane_height)} {L.unit}",
        "right",
        10,
    )
    gap, colour = 1000 * (end - depth), GREEN if sheet.passed else RED
    level = head + given.crane_height / 2
    dimension(near, (depth, level), (end, level), "", "above", 0)
    near.label(0, level, _("gap {gap} mm", gap=gap), "left", colour, size=SMALL)
    near.line([0, depth], [level, level], colour, 0.6)
    near.label(0, bottom + 0.3, stated(sheet, "axis_offset"), "left", BLUE, size=SMALL)
    return canvas


def block_movement(given: BuildingLayoutInputs, sheet: Sheet) -> Canvas:
    length, height, movement = given.block_length, sheet["hall_height"], sheet["end_movement"]
    bases = np.linspace(0, length, max(round(length / given.column_spacing), 1) + 1)
    times = 0.4 * given.column_spacing / (movement / 1000)
    times = min(times, 150)
    canvas = Canvas(240)
    panel = canvas.drawing(title=_("The block cools and shrinks"))
    rise = np.append(np.linspace(0, 1, 12), np.nan)
    pull = (1 - 2 * bases / length) * movement / 1000 * times
    panel.line(np.ravel(bases[:, None] + 0 * rise), np.tile(rise * height, len(bases)), GREY, 0.6)
    panel.line([0, length], [height, height], GREY, 0.6)
    bent = bases[:, None] + pull[:, None] * rise**2 * (3 - rise) / 2
    panel.line(bent.ravel(), np.tile(rise * height, len(bases)), RED, key=_("movements × {times}", times=round(times)))
    panel.line([pull[0], length + pull[-1]], [height, height], RED, 2.4)
    panel.line([-1, length + 1], [0, 0])
    for place in (pull[0], length + pull[-1]):
        panel.label(place, height, stated(sheet, "end_movement"), "above", RED)
    dimension(panel, (0, 0), (length, 0), f"$l_tb$ = {format_number(length)} {L.unit}")
    return canvas


def _dimensioned_column(panel: Panel, column: SteppedColumn) -> tuple[float, float, float]:
    """Returns the two depths and the rail's distance from the outer face, in metres."""
    below, above = column.lower_depth / 1000, column.upper_depth / 1000
    to_rail = (column.axis_offset + column.rail_offset) / 1000
    _column(panel, column.lower_height, column.upper_height, (below, above), to_rail)
    support(panel, (below / 2, 0), "fixed")
    step, top = column.lower_height, column._height
    dimension(panel, (0, 0), (0, step), valued(H_b, step), "left", 14)
    dimension(panel, (0, step), (0, top), valued(H_t, column.upper_height), "left", 14)
    dimension(panel, (0, 0), (below, 0), valued(h_b, column.lower_depth), "below", 14)
    return below, above, to_rail


def loaded_column(given: FrameLoadsInputs, sheet: Sheet) -> Canvas:
    column, canvas = given.column, Canvas(400)
    whole, near = (canvas.drawing(box) for box in side_by_side(1, 1))
    below, above, to_rail = _dimensioned_column(whole, column)
    step, top, bearing = column.lower_height, column._height, (column.axis_offset + BEARING_OFFSET) / 1000
    force(whole, (bearing, top), (0, -1), f"{stated(sheet, 'roof_force')}\n{stated(sheet, 'snow_force')}", length=28)
    for middle, level, name in ((above / 2, (step + top) / 2 + 0.6, "upper"), (below / 2, step / 2, "lower")):
        force(whole, (middle, level), (0, -1), "", INK, 22, pulls=True)
        whole.label(2 * middle, level, stated(sheet, f"{name}_weight"), "right", size=SMALL)
    # The upper shaft is drawn shortened, so that its top and the step share one detail.
    _column(near, 1.3, 1.2, (below, above), to_rail)
    near.line([-0.1, above + 0.1, np.nan, -0.1, above + 0.1], [1.85, 1.93, np.nan, 1.92, 2.0], GREY, 1)
    near.line(
        [above / 2] * 2 + [np.nan] + [below / 2] * 2,
        [0.8, 2.6, np.nan, 0, 1.3],
        BLUE,
        0.9,
        "-.",
        _("axes of the shafts"),
    )
    if bearing > above:
        near.area([above, bearing + 0.1, bearing + 0.1, above], [2.2, 2.38, 2.5, 2.5])
    force(near, (bearing, 2.5), (0, -1), length=24)
    force(near, (to_rail, 1.3), (0, -1), "$G_cb$, $D$")
    dimension(near, (above / 2, 2.5), (bearing, 2.5), stated(sheet, "roof_eccentricity"), "above", 30)
    dimension(near, (above / 2, 0), (below / 2, 0), stated(sheet, "step_eccentricity"), "below", 34)
    dimension(near, (below / 2, 0), (to_rail, 0), stated(sheet, "crane_eccentricity"), "below", 10)
    return canvas


def _hall(panel: Panel, given: FrameLoadsInputs) -> None:
    span, top = given.span, given.column._height
    panel.line([0, 0, np.nan, span, span], [0, top, np.nan, 0, top], INK, 3)
    panel.rectangle(0, top, span, max(given.parapet_height, 0.1), fill=FAINT)
    for place in (0, span):
        support(panel, (place, 0), "fixed")
    dimension(panel, (0, 0), (span, 0), f"{valued(L, span)},  {valued(B, given.column_spacing)}", offset=18)


def wind_on_frame(given: FrameLoadsInputs, sheet: Sheet) -> Canvas:
    canvas, top = Canvas(300), given.column._height
    panel = canvas.drawing()
    _hall(panel, given)
    spread_load(panel, (0, 0), (0, top), stated(sheet, "windward_load", 3), (1, 0), (24, 24), BLUE, 2)
    spread_load(panel, (given.span, 0), (given.span, top), "", (1, 0), (18, 18), BLUE, -20)
    panel.label(given.span, top / 2, stated(sheet, "leeward_load", 3), "right", BLUE, gap=24)
    force(panel, (0, top), (1, 0), stated(sheet, "top_wind_force", 3), length=44)
    dimension(panel, (given.span / 2, 0), (given.span / 2, top), f"$H$ = {format_number(top)} {L.unit}", "right", 0)
    return canvas


def frame_loads_task(given: FrameLoadsInputs) -> Canvas:
    canvas, column = Canvas(340), given.column
    hall, near = (canvas.drawing(box) for box in side_by_side(3, 2))
    _hall(hall, given)
    top, parapet = column._height, given.parapet_height
    spread_load(hall, (0, top + parapet), (given.span, top + parapet), "$g$, $S_m$")
    spread_load(hall, (0, 0), (0, top + parapet), "$W_m$", (1, 0), colour=BLUE, lift=2)
    dimension(hall, (given.span, top), (given.span, top + parapet), "$h_p$", "right", 8)
    _below, above, to_rail = _dimensioned_column(near, column)
    near.label(above, top - 0.5, valued(h_t, column.upper_depth), "right", size=SMALL)
    sizes = f"{valued(offset, column.axis_offset)}\n{valued(rail, column.rail_offset)}"
    near.label(to_rail + 0.25, column.lower_height, sizes, "right", size=SMALL)
    return canvas
