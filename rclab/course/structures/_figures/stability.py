"""Whole structures as rigid bodies: a tank in groundwater and a tower in the wind."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rclab.course.structures import _
from rclab.course.structures._figures.common import axis_line, liquid
from rclab.course.structures._quantities import h_1
from rclab.drawing import (
    BLUE,
    GREEN,
    RED,
    SMALL,
    WHITE,
    Box,
    Canvas,
    dimension,
    force,
    side_by_side,
    soil_band,
    spread_load,
    stacked,
    stated,
    valued,
    water_table,
)
from rclab.sheet import Sheet, Text, format_number

if TYPE_CHECKING:
    from rclab.course.structures.tank_flotation import TankFlotationInputs
    from rclab.course.structures.water_tower_stability import WaterTowerInputs


def _compare(canvas: Canvas, box: Box, title: Text, bars: dict[Text, float]) -> None:
    """What holds, in green, over what disturbs, in red."""
    chart = canvas.chart(title, "", box)
    for level, (value, colour) in zip((1, 0), zip(bars.values(), (GREEN, RED), strict=True), strict=True):
        chart.rectangle(0, level - 0.35, value, 0.7, fill=colour, edge=colour, opacity=0.3)
        chart.label(value, level, format_number(value), "right", colour, size=SMALL)
    chart.include([1.15 * max(bars.values())], [0])
    chart.name_ticks(y=dict(zip((1.0, 0.0), bars, strict=True)))


def floating_tank(given: TankFlotationInputs, sheet: Sheet) -> Canvas:
    canvas = Canvas(390)
    top, bottom = stacked(3, 1)
    panel = canvas.drawing(top)
    half, height, head = float(np.sqrt(given.plan_area / np.pi)), given.height, given.water_head
    ground, edge, low = height + given.soil_cover, 1.3 * half, min(head, 0) - 0.3 * half
    soil_band(panel, -edge, edge, ground, low, "sand_medium")
    liquid(panel, -edge, edge, low, head)
    for left, right in ((-edge, -half), (half, edge)) if head > 0 else ((-edge, edge),):
        water_table(panel, left, right, head, at=0.5 if head > 0 else 0.1)
    panel.rectangle(-half, 0, 2 * half, height)
    shell = 0.05 * min(height, half)
    panel.rectangle(shell - half, shell, 2 * (half - shell), height - 2 * shell, fill=WHITE)
    force(panel, (0, 0.15 * height), (0, -1), stated(sheet, "holding_weight"), GREEN, 28)
    panel.label(0, ground, _("$A$ = {area} m², drawn as a circle", area=given.plan_area), "above", size=SMALL)
    if given.soil_cover:
        dimension(panel, (edge, height), (edge, ground), valued(h_1, given.soil_cover), "right", 8)
    if head > 0:
        spread_load(panel, (-half, 0), (half, 0), stated(sheet, "uplift"), (0, 1))
        dimension(panel, (-edge, 0), (-edge, head), _("$h_w$ = {head} m", head=head), "left", 8)
    check = sheet.checks[0]
    _compare(canvas, bottom, _("Force, kN"), {_("holds: 0.9$G$"): check.capacity, _("lifts: $P$"): check.demand})
    return canvas


def water_tower(given: WaterTowerInputs, sheet: Sheet) -> Canvas:
    """The tank is drawn as large as its water needs; the shaft's width is nominal."""
    canvas = Canvas(400)
    left, right = side_by_side(1.7, 1)
    panel = canvas.drawing(left)
    half, depth, centre = given.base_width / 2, given.base_depth, given.tank_wind_height
    radius = float(np.cbrt(given.water_weight / 10 / (1.6 * np.pi)))
    rise = min(0.8 * radius, 0.45 * (centre - depth))
    shaft, edge = 0.55 * min(radius, half), max(half, radius) + 0.12 * centre
    soil_band(panel, -edge, edge, depth, -0.03 * centre, "loam")
    panel.area([-half, half, half, shaft, -shaft, -half], [0, 0, 0.35 * depth, depth, depth, 0.35 * depth])
    panel.rectangle(-shaft, depth, 2 * shaft, centre - rise - depth)
    panel.rectangle(-radius, centre - rise, 2 * radius, 2 * rise, fill=WHITE, width=2)
    axis_line(panel, 0, 0, centre + rise)
    for face, level, size, offset in (
        (shaft, given.shaft_wind_height, given.shaft_wind, 8),
        (radius, centre, given.tank_wind, 30),
    ):
        if size:
            force(panel, (-face, level), (1, 0), _("{force} kN", force=size), length=26)
        dimension(panel, (edge, 0), (edge, level), _("{length} m", length=level), "right", offset)
    weights = (
        (centre, given.tank_weight, radius),
        (0.6 * (centre - rise - depth) + depth, given.shaft_weight, shaft),
        (1.7 * depth, given.foundation_weight, shaft),
    )
    for (level, weight, face), tip in zip(weights, (centre - rise, weights[1][0], 0.2 * depth), strict=True):
        force(panel, (0, tip), (0, -1), "", GREEN, 22)
        panel.label(face, level, _("{force} kN", force=weight), "right", GREEN, size=SMALL)
    panel.dots([half], [0], BLUE, 4, key=_("tipping edge"))
    level = -0.03 * centre
    dimension(panel, (-half, level), (half, level), _("$B$ = {width} m", width=given.base_width), "below", 6)
    chart = canvas.chart("", _("Moment about the edge, kN·m"), right, _("Tank empty"))
    moments = (sheet["holding_moment"], sheet["overturning_moment"])
    for place, (value, colour) in enumerate(zip(moments, (GREEN, RED), strict=True)):
        chart.rectangle(place - 0.35, 0, 0.7, value, fill=colour, edge=colour, opacity=0.3)
        chart.label(place, value, format_number(value), "above", colour, size=SMALL)
    chart.line([-0.45, 0.45], [1.5 * moments[1]] * 2, RED, 1.4, "--", _("least holding moment allowed"))
    chart.name_ticks(x={0.0: "$M_1$", 1.0: "$M_2$"})
    return canvas
