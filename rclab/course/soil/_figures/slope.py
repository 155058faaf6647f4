"""Practical 6: the slope with its slices, and the factor over the centres of circles."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from rclab.course.soil import _
from rclab.course.soil._figures.section import metres
from rclab.course.soil._ground import Ground
from rclab.course.soil._layer_properties import ground_of
from rclab.course.soil._quantities import d_w, q
from rclab.drawing import (
    BLUE,
    GREY,
    INK,
    PURPLE,
    RED,
    SMALL,
    Canvas,
    Panel,
    dimension,
    field,
    soil,
    spread_load,
    stated,
    valued,
    water_table,
)
from rclab.mechanics.slip_circles import Circles, Slope, circles_at, cut_slices
from rclab.sheet import Sheet

if TYPE_CHECKING:
    from rclab.course.soil.slope_stability import SlopeStabilityInputs


@dataclass(frozen=True)
class SlopeAnalysis:
    ground: Ground
    slope: Slope
    circle: Circles
    worst: Circles | None


def _draw_slope(
    panel: Panel, given: SlopeStabilityInputs, ground: Ground, left: float, right: float, bottom: float
) -> None:
    height, run = given.height, given.run
    for each in (stratum for stratum in ground.strata if height - stratum.top > bottom):
        top, end = height - each.top, max(height - each.bottom, bottom)
        face = [(run * y / height, y) for y in (top, max(end, 0)) if top > 0]
        outline = [*face, *([(left, min(top, 0)), (left, end)] if end < 0 else []), (right, end), (right, top)]
        x, y = np.transpose(outline)
        soil(panel, x, y, each.origin if each.origin in ("fill", "mud") else each.kind)
        panel.label(right, (top + end) / 2, f"{each.number}. {each.name}", "right", size=SMALL, wrap=76)
    panel.line([left, 0, run, right], [0, 0, height, height])
    if ground.water_depth is not None and (level := height - ground.water_depth) > bottom:
        start = run * level / height if level > 0 else left
        water_table(panel, start, right, level, valued(d_w, ground.water_depth), at=0.97)
        if level > 0:
            panel.line([left, 0, start], [0, 0, level], BLUE, 1.2, "--")
    if given.surcharge:
        spread_load(panel, (run, height), (right, height), valued(q, given.surcharge), heights=(11, 11))
    dimension(panel, (0, bottom), (run, bottom), f"$L$ = {metres(run)}", "below", 8)
    dimension(panel, (left, 0), (left, height), f"$H$ = {metres(height)}", "left", 8)
    panel.line(
        [left, run, np.nan, 0, 0, np.nan, run, run],
        [height, height, np.nan, 0, bottom, np.nan, height, bottom],
        GREY,
        0.4,
    )


def slope_task(given: SlopeStabilityInputs) -> Canvas:
    canvas = Canvas(320)
    panel = canvas.drawing()
    _draw_slope(
        panel, given, ground_of(given.site), -0.3 * given.height, given.run + given.height, -0.35 * given.height
    )
    panel.label(0, 0, "(0; 0)", "above left", size=SMALL)
    return canvas


def _arc(circle: Circles, x: np.ndarray | None = None) -> tuple[np.ndarray, np.ndarray]:
    x = np.linspace(circle.left, circle.right, 80) if x is None else x
    return x, circle.y - np.sqrt(np.maximum(circle.radius**2 - (x - circle.x) ** 2, 0))


def slope_section(given: SlopeStabilityInputs, sheet: Sheet) -> Canvas:
    found = sheet.attached(SlopeAnalysis)
    circle, slope, margin = found.circle, found.slope, 0.18 * given.height
    x, y = np.concatenate([_arc(each) for each in (circle, found.worst) if each], axis=1)
    canvas = Canvas()
    panel = canvas.drawing()
    _draw_slope(
        panel, given, found.ground, min(x.min(), 0) - margin, max(x.max(), given.run) + margin, min(y.min(), 0) - margin
    )
    edges, feet = _arc(circle, np.linspace(circle.left, circle.right, 11))
    gaps = np.full(11, np.nan)
    panel.line(np.ravel([edges, edges, gaps], "F"), np.ravel([feet, slope.surface(edges), gaps], "F"), INK, 0.6)
    middles, bases = _arc(circle, (edges[:-1] + edges[1:]) / 2)
    for number, (middle, base) in enumerate(zip(middles[::-1], bases[::-1], strict=True), 1):
        panel.label(middle, (base + slope.surface(middle)) / 2, str(number), size=SMALL)
    panel.line(*_arc(circle), RED, 2.2, key=_("this circle, {factor}", factor=stated(sheet, "factor", 3)))
    panel.line([edges[0], circle.x, edges[-1]], [feet[0], circle.y, feet[-1]], RED, 0.7)
    panel.dots(circle.x, circle.y, RED)
    panel.label(
        circle.x,
        circle.y,
        stated(sheet, "radius") if "radius" in sheet else f"$R$ = {metres(circle.radius)}",
        "above",
        RED,
    )
    if found.worst:
        panel.line(
            *_arc(found.worst),
            PURPLE,
            2.2,
            "--",
            _("the worst circle, {factor}", factor=stated(sheet, "worst_factor", 3)),
        )
    return canvas


def factor_map(given: SlopeStabilityInputs, sheet: Sheet) -> Canvas:
    found, height, run = sheet.attached(SlopeAnalysis), given.height, given.run
    x, y = np.meshgrid(np.linspace(-height, run, 33), np.linspace(height, 4 * height, 33))
    circles = circles_at(found.slope, x, y, np.hypot(x, y))
    factors = np.where(circles.right >= run, cut_slices(found.slope, circles, 60).one_pass_factor(), np.nan)
    canvas = Canvas()
    chart = canvas.chart(
        _("Centre behind the toe $x_c$, m"),
        _("Centre above the toe $y_c$, m"),
        title=_("Circles through the toe that pass behind the crest"),
    )
    if np.isfinite(factors).any():
        least = float(np.nanmin(factors))
        field(
            chart,
            x,
            y,
            factors,
            "$k$",
            limits=(least, max(min(float(np.nanmax(factors)), 2 * least), least + 0.01)),
            reverse=True,
        )
    chart.area([-height, 0, run, run], [0, 0, height, 0], "#ecd6b8")
    for circle, colour, text in ((found.circle, RED, "factor"), (found.worst, PURPLE, "worst_factor")):
        if circle:
            chart.dots(circle.x, circle.y, colour, 4, hollow=True)
            chart.label(circle.x, circle.y, stated(sheet, text, 3), "right", gap=7)
    return canvas
