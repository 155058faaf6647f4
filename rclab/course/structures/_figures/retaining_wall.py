"""A cantilever retaining wall. x runs from the front edge of the toe, and y up from the underside."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rclab.course.structures import _
from rclab.course.structures._figures.common import named, side_pressure
from rclab.course.structures._quantities import H, v
from rclab.course.structures._retaining_wall import RetainingWall, b, b_1, t_f, t_s
from rclab.drawing import (
    BLUE,
    GREEN,
    GREY,
    RED,
    SMALL,
    Box,
    Canvas,
    Panel,
    dimension,
    force,
    side_by_side,
    soil,
    spread_load,
    valued,
)
from rclab.sheet import Sheet, format_number

if TYPE_CHECKING:
    from rclab.course.structures.retaining_wall_stability import RetainingWallStabilityInputs


def draw_wall(panel: Panel, given: RetainingWall, reach: float = 0.0) -> None:
    """The concrete, and the backfill for `reach` metres behind the heel."""
    width, height, slab, front, back = (
        given.base_width,
        given.height,
        given.slab_thickness,
        given.toe,
        given.toe + given.stem_thickness,
    )
    if reach:
        edge = width + reach
        soil(panel, [back, width, width, edge, edge, back], [slab, slab, 0, 0, height, height], "sand_medium")
        if given.surcharge:
            spread_load(panel, (back, height), (edge, height), valued(v, given.surcharge), heights=(11, 11))
    panel.area([0, width, width, back, back, front, front, 0], [0, 0, slab, slab, height, height, slab, slab])


def wall_task(given: RetainingWallStabilityInputs) -> Canvas:
    canvas = Canvas(360)
    panel, reach, back = canvas.drawing(), 0.2 * given.height, given.toe + given.stem_thickness
    draw_wall(panel, given, reach)
    edge = given.base_width + reach
    dimension(panel, (edge, 0), (edge, given.height), valued(H, given.height), "right", 10)
    dimension(panel, (0, 0), (given.toe, 0), valued(b_1, given.toe), "below", 10)
    dimension(panel, (0, 0), (given.base_width, 0), valued(b, given.base_width), "below", 34)
    dimension(panel, (0, 0), (0, given.slab_thickness), valued(t_f, given.slab_thickness), "left", 10)
    panel.label(given.toe, 0.9 * given.height, valued(t_s, back - given.toe), "left", size=SMALL)
    return canvas


def _draw_loads(panel: Panel, given: RetainingWall, sheet: Sheet) -> None:
    width, height, lateral = given.base_width, given.height, sheet["active_coefficient"]
    pressures = lateral * (given.surcharge + given.soil_unit_weight * np.array([0, height]))
    draw_wall(panel, given, 0.28 * height)
    side_pressure(panel, width, [height, 0], pressures, 0.24 * height / pressures[1], key=_("earth pressure, kPa"))
    force(panel, (width, sheet["thrust_height"]), (-1, 0), "", RED, 40)
    panel.label(width, sheet["thrust_height"], named(sheet, "thrust"), "left", RED, size=SMALL)
    force(panel, (sheet["stem_arm"], 0.55 * height), (0, -1), "", GREEN, 26)
    panel.label(given.toe, 0.6 * height, named(sheet, "stem_weight"), "left", GREEN, size=SMALL)
    on_heel = [named(sheet, "surcharge_weight")] * bool(given.surcharge) + [named(sheet, "soil_weight")]
    force(panel, (sheet["heel_arm"], 0.55 * height), (0, -1), "", GREEN, 26)
    panel.label(sheet["heel_arm"], 0.55 * height, "\n".join(on_heel), "above", GREEN, size=SMALL, gap=28)
    force(panel, (width / 2, 0.1 * given.slab_thickness), (0, -1), "", GREEN, 22)
    panel.label(width / 2, given.slab_thickness, named(sheet, "slab_weight"), "above right", GREEN, size=SMALL)


def wall_forces(given: RetainingWallStabilityInputs, sheet: Sheet) -> Canvas:
    canvas, width = Canvas(400), given.base_width
    left, right = side_by_side(2.3, 1)
    panel = canvas.drawing(left, _("Characteristic forces, kN/m"))
    _draw_loads(panel, given, sheet)
    edges = np.array([sheet["toe_pressure"], sheet["heel_pressure"]])
    ends = -edges * 0.2 * given.height / np.abs(edges).max()
    panel.area([0, 0, width, width], [0, *ends, 0], BLUE, BLUE, opacity=0.25, key=_("pressure under the base, kPa"))
    for place, level, value, side in zip((0, width), ends, edges, ("left", "right"), strict=True):
        panel.label(place, min(level, -0.08 * given.height), format_number(value), side, BLUE, size=SMALL)
    dimension(panel, (0, ends.min()), (width, ends.min()), valued(b, width), "below", 8)
    edge = width + 0.28 * given.height
    dimension(panel, (edge, 0), (edge, given.height), valued(H, given.height), "right", 8)
    _draw_checks(canvas, right, sheet)
    return canvas


def _draw_checks(canvas: Canvas, box: Box, sheet: Sheet) -> None:
    panel = canvas.drawing(box, _("Share used"), to_scale=False)
    checks = [each for each in sheet.checks if each.name != "contact_check"]
    for row, check in enumerate(checks):
        used, colour = check.utilisation or 0.0, GREEN if check.passed else RED
        panel.rectangle(0, -row, 1, 0.25, fill=GREY, edge=GREY, opacity=0.08, width=0.6)
        panel.rectangle(
            0, -row, min(used, 1.3), 0.25, fill=colour, edge=colour, opacity=0.4, hatch=None if check.passed else "//"
        )
        panel.label(
            0,
            0.25 - row,
            f"{check.label}: {100 * used:.0f}\u00a0%",
            "above right",
            colour,
            size=SMALL,
            gap=2,
            wrap=135,
        )
    lifts = sheet.option("contact_check") == "fail"
    panel.label(
        0,
        0.5 - len(checks),
        _("an edge lifts") if lifts else _("no edge lifts"),
        "right",
        RED if lifts else GREEN,
        size=SMALL,
        gap=2,
    )
    panel.include([0, 1.3], [0.9, 0.2 - len(checks)])
