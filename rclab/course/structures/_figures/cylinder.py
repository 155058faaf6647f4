"""The wall of a cylindrical tank: its half section, hoop forces and moments."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from rclab.course.structures import _
from rclab.course.structures._figures.common import axis_line, liquid, side_pressure
from rclab.course.structures._quantities import H, N, h_1, r, t, v, x
from rclab.course.structures.edge_effect import HINGE_REACTION, PRINTED_FRICTION, EarthWall, LiquidWall, N_v
from rclab.drawing import (
    BLUE,
    GREEN,
    GREY,
    INK,
    RED,
    SMALL,
    WHOLE,
    Box,
    Canvas,
    Chart,
    Panel,
    dimension,
    force,
    round_values,
    side_by_side,
    soil,
    spread_load,
    stacked,
    valued,
)
from rclab.sheet import Sheet, Text, format_number

if TYPE_CHECKING:
    from rclab.course.structures.cylindrical_tank_liquid import CylindricalTankLiquidInputs
    from rclab.course.structures.cylindrical_tank_soil import CylindricalTankSoilInputs

_Array = NDArray[np.float64]


def _half_section(panel: Panel, radius: float, height: float, thickness: float) -> None:
    panel.rectangle(0, -0.25, radius + thickness + 0.3, 0.25)
    panel.rectangle(radius - thickness / 2, 0, thickness, height)
    axis_line(panel, 0, -0.5, 1.05 * height)
    dimension(panel, (0, -0.25), (radius, -0.25), valued(r, radius), "below", 8)
    dimension(panel, (0, 0), (0, height), valued(H, height), "left", 10)


def _full_tank(panel: Panel, given: CylindricalTankLiquidInputs) -> None:
    radius, height, outside = given.radius, given.height, given.radius + given.thickness / 2
    liquid(panel, 0, radius, 0, height)
    _half_section(panel, radius, height, given.thickness)
    panel.label(outside, 0.8 * height, valued(t, given.thickness), "right", size=SMALL)
    sliding = given.joint == "sliding"
    panel.label(outside + 0.3, 0, _("sliding joint") if sliding else _("fixed joint"), "right", size=SMALL)
    if sliding:
        panel.dots([radius], [0], hollow=True)
        force(panel, (radius, height), (0, -1), length=16)
        panel.label(radius, height, valued(N_v, given.vertical_load), "above right", RED, size=SMALL)


def liquid_task(given: CylindricalTankLiquidInputs) -> Canvas:
    canvas = Canvas(260)
    panel = canvas.drawing()
    _full_tank(panel, given)
    if given.level is not None:
        panel.line([0.6 * given.radius, given.radius], [given.level] * 2, RED, 1, "--")
        dimension(panel, (0.6 * given.radius, 0), (0.6 * given.radius, given.level), valued(x, given.level), "left", 4)
    return canvas


def _charts(canvas: Canvas, box: Box, height: float, hoop_title: Text) -> tuple[Chart, Chart]:
    left, right = side_by_side(1.1, 1, within=box)
    hoops = canvas.chart(hoop_title, _("$x$, m"), left)
    moments = canvas.chart(_("inner face ← $M$, kN·m/m → outer face"), "", right)
    for chart in (hoops, moments):
        chart.limit(y=(0, height))
        chart.line([0, 0], [0, height], INK, 1.2)
    return hoops, moments


def _unsigned_ticks(chart: Chart, values: _Array) -> None:
    """Moments lie on the tension side, so both directions count as positive."""
    reach = max(np.abs(values).max(), 0.1)
    low, high = min(1.15 * values.min(), -0.35 * reach), max(1.15 * values.max(), 0.6 * reach)
    chart.limit(x=(low, high))
    chart.name_ticks(x={each: format_number(abs(each)) for each in round_values(low, high, 5)})


def _write_peak(chart: Chart, values: _Array, levels: _Array, colour: str, side: str) -> None:
    best = int(values.argmax() if "right" in side else values.argmin())
    chart.dots([values[best]], [levels[best]], colour, 2.5)
    chart.label(
        values[best],
        levels[best],
        format_number(abs(values[best]), 3),
        side.replace("left", "above right"),
        colour,
        size=SMALL,
    )


def _shaded(chart: Chart, values: _Array, levels: _Array, colour: str) -> None:
    chart.area([0, *values, 0], [levels[0], *levels, levels[-1]], colour, colour, opacity=0.2)


def _draw_forces(hoops: Chart, moments: Chart, levels: _Array, hoop: _Array, outward: _Array) -> None:
    _shaded(hoops, hoop, levels, BLUE)
    _write_peak(hoops, hoop, levels, BLUE, "right")
    _shaded(moments, outward, levels, RED)
    _write_moments(moments, outward, levels, RED)
    _unsigned_ticks(moments, outward)


def _write_moments(chart: Chart, outward: _Array, levels: _Array, colour: str) -> None:
    least = 0.1 * np.abs(outward).max()
    if outward.max() > least:
        _write_peak(chart, outward, levels, colour, "above right" if outward.argmax() == 0 else "right")
    if outward.min() < -least:
        _write_peak(chart, outward, levels, colour, "left")


def liquid_forces(given: CylindricalTankLiquidInputs, sheet: Sheet) -> Canvas:
    wall, levels, canvas = sheet.attached(LiquidWall), np.linspace(0, given.height, 121), Canvas(400)
    top, bottom = stacked(1, 1.75)
    section = canvas.drawing(top)
    _full_tank(section, given)
    scale = -0.3 * given.radius / wall.pressure
    side_pressure(
        section,
        given.radius - given.thickness / 2,
        [given.height, 0],
        [0, wall.pressure],
        scale,
        GREEN,
        _("pressure, kPa"),
    )
    hoops, moments = _charts(canvas, bottom, given.height, _("Hoop tension $N$, kN/m"))
    hoops.line(wall.membrane(levels), levels, GREY, 1.2, "--", _("free ring"))
    _draw_forces(hoops, moments, levels, wall.hoop(levels), -wall.moment(levels))
    if "friction_cap" in sheet.tables:
        friction = float(PRINTED_FRICTION(mu=given.friction_coefficient, N_v=given.vertical_load))
        printed = replace(wall, friction=friction)
        hoops.line(printed.hoop(levels), levels, INK, 1.4, ":", _("(7.3) as printed"))
        moments.line(-printed.moment(levels), levels, INK, 1.4, ":")
        _unsigned_ticks(moments, -printed.moment(levels))
    return canvas


def joints_compared(given: CylindricalTankLiquidInputs, sheet: Sheet) -> Canvas:
    wall, levels, canvas = sheet.attached(LiquidWall), np.linspace(0, given.height, 121), Canvas()
    hoops, moments = _charts(canvas, WHOLE, given.height, _("Hoop tension $N$, kN/m"))
    hoops.line(wall.membrane(levels), levels, GREY, 1.2, ":", _("free ring"))
    if wall.friction is None:
        hinge = float(HINGE_REACTION(p_max=wall.pressure, s=wall.edge_length))
        other, name = replace(wall, friction=hinge), _("sliding joint held by friction")
    else:
        other, name = wall, _("sliding joint")
    outward = []
    for each, colour, dash, key in (
        (replace(wall, friction=None), BLUE, "-", _("fixed joint")),
        (other, RED, "--", name),
    ):
        hoop = each.hoop(levels)
        outward.append(-each.moment(levels))
        hoops.line(hoop, levels, colour, 2, dash, key)
        _write_peak(hoops, hoop, levels, colour, "right")
        moments.line(outward[-1], levels, colour, 2, dash)
        _write_moments(moments, outward[-1], levels, colour)
    _unsigned_ticks(moments, np.concatenate(outward))
    return canvas


def hoop_bands(given: CylindricalTankLiquidInputs, sheet: Sheet) -> Canvas:
    wall, levels, canvas = sheet.attached(LiquidWall), np.linspace(0, given.height, 121), Canvas()
    chart = canvas.chart(N, x)
    table = sheet.tables["bands"]
    widest = max(table.column("hoop_resistance"))
    for low, high, *_forces, bars, _area, resistance in table.rows:
        chart.rectangle(
            0, low, resistance, high - low, fill=GREEN, edge=GREEN, opacity=0.12, key=_("what the hoops carry")
        )
        chart.label(widest, (low + high) / 2, bars, "right", GREEN, size=SMALL)
    chart.line(wall.hoop(levels), levels, BLUE, 2, key=_("hoop force"))
    chart.include([1.35 * widest], [0])
    chart.limit(y=(0, given.height))
    return canvas


def buried_tank(given: CylindricalTankSoilInputs, sheet: Sheet) -> Canvas:
    wall, canvas = sheet.attached(EarthWall), Canvas(320)
    panel = canvas.drawing()
    height, outside, ground = given.height, given.radius + given.thickness / 2, given.height + given.soil_cover
    edge = outside + 0.6 * given.radius
    soil(panel, [0, outside, outside, edge, edge, 0], [height, height, -0.25, -0.25, ground, ground], "sand_medium")
    _half_section(panel, given.radius, height, given.thickness)
    if given.soil_cover:
        panel.rectangle(0, height - 0.15, given.radius - given.thickness / 2, 0.15)
        dimension(panel, (edge, height), (edge, ground), valued(h_1, given.soil_cover), "right", 8)
    if given.surcharge:
        spread_load(panel, (0, ground), (edge, ground), valued(v, given.surcharge), heights=(12, 12))
    scale = 0.35 * given.radius / wall.bottom
    side_pressure(panel, outside, [height, 0], [wall.top, wall.bottom], scale, key=_("design earth pressure, kPa"))
    panel.label(given.radius - given.thickness / 2, height / 2, valued(t, given.thickness), "left", size=SMALL)
    return canvas


def earth_forces(given: CylindricalTankSoilInputs, sheet: Sheet) -> Canvas:
    wall, levels, canvas = sheet.attached(EarthWall), np.linspace(0, given.height, 121), Canvas(340)
    hoops, moments = _charts(canvas, WHOLE, given.height, _("Hoop compression $N$, kN/m"))
    hoops.line([wall.bottom * wall.radius, wall.top * wall.radius], [0, given.height], GREY, 1.2, "--", _("free ring"))
    _draw_forces(hoops, moments, levels, wall.hoop(levels), wall.moment(levels))
    return canvas
