"""The double-pitch beam and the tied arch."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from rclab.course.sections.design import BeamBars, draw_section
from rclab.course.single_storey import _
from rclab.course.single_storey._arch import AXIS, ArchForces, H
from rclab.course.single_storey._quantities import SNOW_CASES, L, f, g, h, l, q, v
from rclab.drawing import (
    BLUE,
    GREEN,
    INK,
    RED,
    SMALL,
    Canvas,
    Panel,
    dimension,
    spread_load,
    stacked,
    stated,
    support,
    valued,
)
from rclab.sheet import Sheet, format_number

if TYPE_CHECKING:
    from rclab.course.single_storey.roof_beam_critical_section import RoofBeamInputs
    from rclab.course.single_storey.tied_arch import TiedArchInputs


@dataclass(frozen=True)
class ArchCases:
    cases: list[ArchForces]
    bars: BeamBars | None


def _simple_supports(panel: Panel, span: float) -> None:
    support(panel, (0, 0), "pin")
    support(panel, (span, 0), "roller")


def _pitched(panel: Panel, given: RoofBeamInputs) -> None:
    span, end = given.span, given.end_depth
    ridge = end + given.slope * span / 2
    panel.area([0, span, span, span / 2, 0], [0, 0, end, ridge, end])
    _simple_supports(panel, span)
    spread_load(panel, (0, ridge), (span, ridge), valued(q, given.line_load), lift=3)
    dimension(panel, (0, 0), (span, 0), valued(l, span), offset=42)
    dimension(panel, (0, 0), (0, end), valued(h.but(symbol="h_0"), end), "left", 8)


def pitched_beam(given: RoofBeamInputs, sheet: Sheet) -> Canvas:
    canvas, span, section, (upper, lower) = Canvas(400), given.span, sheet["critical_section"], stacked(2, 3)
    panel = canvas.drawing(upper)
    _pitched(panel, given)
    panel.line([section, section], [0, sheet["depth"]], RED, 2)
    dimension(panel, (0, 0), (section, 0), stated(sheet, "critical_section"), offset=22)
    chart = canvas.chart(_("Distance along the beam, m"), _("Moment, kN·m"), lower, y_down=True)
    x, ends = np.linspace(0, span, 61), [0, span / 2, span]
    chart.area(x, given.line_load * x * (span - x) / 2, BLUE, BLUE, opacity=0.18, key=_("moment from the load"))
    depths = np.array([given.end_depth, sheet["midspan.depth"], given.end_depth])
    chart.line(
        ends,
        depths * sheet["moment"] / sheet["depth"],
        GREEN,
        key=_("resistance with the steel of the critical section"),
    )
    chart.line(ends, depths * sheet["midspan.moment"] / depths[1], RED, 1.2, "--", _("with the steel of midspan"))
    chart.dots([section, span - section], [sheet["moment"]] * 2, GREEN)
    chart.label(section, sheet["moment"], stated(sheet, "moment"), "below left", GREEN)
    chart.label(
        span / 2, sheet["midspan.moment"], format_number(sheet["midspan.moment"]), "above", BLUE, size=SMALL, gap=12
    )
    return canvas


def pitched_beam_task(given: RoofBeamInputs) -> Canvas:
    canvas = Canvas(190)
    _pitched(canvas.drawing(title=f"$i$ = {format_number(given.slope)}"), given)
    return canvas


def _arch(panel: Panel, given: TiedArchInputs, snow_to: float = 0, solid: bool = False, top: float = 0) -> None:
    """The loads stand above the crown, or above `top` where a diagram reaches higher."""
    span, rise = given.span, given.rise
    x = np.linspace(0, span, 41)
    y = AXIS(f=rise, x=x, L=span)
    if solid:
        panel.area(np.append(x, x[::-1]), np.append(y + given.depth / 2, y[::-1] - given.depth / 2), width=0.8)
    panel.line(x, y, INK, 0.6 if solid else 2)
    panel.line([0, span], [0, 0], INK, 1.2)
    _simple_supports(panel, span)
    if given.hinges == "three":
        panel.dots([span / 2], [rise], hollow=True)
    if snow_to:
        level = max(rise, top)
        spread_load(panel, (0, level), (span, level), heights=(11, 11), colour=INK, lift=14)
        spread_load(panel, (0, level), (snow_to, level), heights=(11, 11), lift=27)
        panel.line([], [], INK, key=valued(g, given.dead_load))
        panel.line([], [], RED, key=valued(v, given.snow_load))


def arch_moments(given: TiedArchInputs, sheet: Sheet) -> Canvas:
    cases, canvas = sheet.attached(ArchCases).cases, Canvas(400)
    scale = 0.45 * given.rise / max(1e-3, *(np.abs(case.M).max() for case in cases))
    for box, title, case, share in zip(stacked(1, 1), SNOW_CASES.values(), cases, (1, 0.5), strict=True):
        panel = canvas.drawing(box, _("{case}; moments in kN·m", case=title))
        curve = case.y - scale * case.M
        _arch(panel, given, share * given.span, top=curve.max())
        panel.area(np.append(case.x, case.x[::-1]), np.append(curve, case.y[::-1]), BLUE, BLUE, opacity=0.18, width=1)
        for peak in {int(case.M.argmax()), int(case.M.argmin())}:
            if abs(case.M[peak]) > 0.05:
                side = "below" if case.M[peak] > 0 else "above right"
                panel.label(case.x[peak], curve[peak], format_number(case.M[peak]), side, BLUE, size=SMALL, gap=3)
        if np.abs(case.M).max() <= 0.05:
            panel.label(given.span / 2, given.rise, "$M$ = 0", "below", BLUE, gap=8)
        panel.label(given.span / 2, 0, valued(H, case.thrust), "below", RED)
    return canvas


def arch_thrust_line(given: TiedArchInputs, sheet: Sheet) -> Canvas:
    results, canvas, (upper, lower) = sheet.attached(ArchCases), Canvas(380), stacked(1, 1)
    panel = canvas.drawing(upper, _("Line of thrust"))
    _arch(panel, given, solid=True)
    for title, case, colour, dash in zip(SNOW_CASES.values(), results.cases, (GREEN, RED), ("--", "-"), strict=True):
        panel.line(case.x, case.y + case.M / case.thrust, colour, 1.3, dash, title)
    _dimension_arch(panel, given)
    panel = canvas.drawing(lower, _("Section, mm"))
    draw_section(panel, 1e3 * given.width, 1e3 * given.depth, bottom=results.bars, top=results.bars)
    return canvas


def _dimension_arch(panel: Panel, given: TiedArchInputs) -> None:
    dimension(panel, (0, 0), (given.span, 0), valued(L, given.span), offset=26)
    dimension(panel, (given.span / 2, 0), (given.span / 2, given.rise), valued(f, given.rise), "right", 0)


def arch_task(given: TiedArchInputs) -> Canvas:
    canvas = Canvas(220)
    panel = canvas.drawing()
    _arch(panel, given, given.span / 2, solid=True)
    _dimension_arch(panel, given)
    return canvas
