"""The rib seen from the side. Lengths are in metres, and heights are measured from the top of the old slab."""

from typing import Any

import numpy as np

from rclab.course.slab_strengthening import _
from rclab.course.slab_strengthening import _quantities as q
from rclab.course.slab_strengthening._figures.sections import BAR_HEIGHT, NEW_CONCRETE
from rclab.course.slab_strengthening._section import KINK, RibSection
from rclab.drawing import (
    BLUE,
    GREEN,
    INK,
    PURPLE,
    RED,
    SMALL,
    WHOLE,
    Box,
    Canvas,
    Panel,
    diagram,
    dimension,
    force,
    spread_load,
    stacked,
    stated,
    support,
    valued,
)
from rclab.mechanics.beams import Beam
from rclab.sheet import Sheet, verbatim


def rib_forces(given: Any, sheet: Sheet) -> Canvas:
    canvas, span = Canvas(360), given.span
    panel = canvas.drawing()
    forces = Beam([span]).solve(sheet["rib_load"])
    panel.line([0, span], [0, 0], INK, 3)
    support(panel, (0, 0))
    support(panel, (span, 0), "roller")
    spread_load(panel, (0, 0), (span, 0), stated(sheet, "rib_load"), lift=2)
    dimension(panel, (0, 0), (span, 0), valued(q.l_0, span), offset=30)
    drawn = [
        (-0.19 * span, forces.M, 0.15 * span / sheet["moment"], BLUE, q.M),
        (-0.52 * span, forces.V, -0.1 * span / sheet["shear"], GREEN, q.V),
    ]
    for level, values, scale, colour, quantity in drawn:
        diagram(panel, (0, level), (span, level), forces.x, values, scale, colour)
        panel.label(0, level, f"${quantity.symbol}$, {quantity.unit}", "left", colour, gap=8)
    return canvas


def _draw_rib(panel: Panel, section: RibSection, length: float) -> tuple[float, float, float]:
    """Returns the heights of the top, the soffit and the tie."""
    top, level = section.overlay / 1e3, -section.effective_depth / 1e3
    soffit = level - BAR_HEIGHT / 1e3
    panel.rectangle(0, soffit, length, -soffit, key=_("Old slab"))
    panel.rectangle(0, 0, length, top, fill=NEW_CONCRETE, key=_("Overlay"))
    panel.line([0, length], [level, level], RED, 1.2, "--", key=_("Old bars"))
    support(panel, (0, soffit))
    return top, soffit, level - section.tie_offset / 1e3


def _draw_tie_end(canvas: Canvas, box: Box, angle: float, sheet: Sheet) -> None:
    section = sheet.attached(RibSection)
    kink = float(KINK(h_0=section.effective_depth, d=section.overlay, a_0=section.tie_offset, alpha=angle))
    length = kink + 1.1
    panel = canvas.drawing(box, _("One end of the rib"))
    top, soffit, tie = _draw_rib(panel, section, length)
    dimension(panel, (0, -section.effective_depth / 1e3), (0, top), stated(sheet, "total_depth"), "left")
    if not section.tie_area:
        panel.label(length / 2, soffit, _("No tie is needed"), "below")
        return
    panel.line([0, kink], [top, tie], PURPLE, 2.5, key=_("Inclined rods"))
    panel.line([kink, length], [tie, tie], GREEN, 3.5, key=_("Tie"))
    panel.dots([0, kink], [top, tie], hollow=True)
    force(panel, (length, tie), (1, 0), stated(sheet, "tie_force"), GREEN, pulls=True)
    rods = verbatim("{area}, {angle}", area=stated(sheet, "rod_area"), angle=valued(q.alpha, angle))
    panel.label(0, top, rods, "above right", PURPLE)
    lowest = min(soffit, tie)
    panel.label(length, lowest, stated(sheet, "tie_area"), "below left", GREEN, gap=6)
    dimension(panel, (0, lowest), (kink, lowest), valued(q.l_inc, kink, 3), offset=26)


def tie_end(given: Any, sheet: Sheet) -> Canvas:
    canvas = Canvas(260)
    _draw_tie_end(canvas, WHOLE, given.rod_angle, sheet)
    return canvas


def whole_tie(given: Any, sheet: Sheet) -> Canvas:
    canvas, span, own = Canvas(390), given.span, sheet.within("tie")
    upper, lower = stacked(1, 1.3)
    panel, section = canvas.drawing(upper), own.attached(RibSection)
    top, soffit, tie = _draw_rib(panel, section, span)
    support(panel, (span, soffit), "roller")
    spread_load(panel, (0, top), (span, top), stated(sheet, "loads.rib_load"), lift=2)
    dimension(panel, (0, soffit), (span, soffit), valued(q.l_0, span), offset=32)
    if section.tie_area:
        kink = sheet["kink_distance"]
        panel.line([0, kink, np.nan, span - kink, span], [top, tie, np.nan, tie, top], PURPLE, 2)
        panel.line([kink, span - kink], [tie, tie], GREEN, 3)
    _draw_tie_end(canvas, lower, given.rod_angle, own)
    return canvas


def half_overlay(given: Any, sheet: Sheet) -> Canvas:
    canvas, half, depth = Canvas(160), given.span / 2, given.overlay_depth / 1e3
    panel, count = canvas.drawing(), int(sheet["connector_count"])
    panel.rectangle(0, 0, half, depth, fill=NEW_CONCRETE, key=_("Overlay"))
    along = np.repeat((np.arange(count) + 0.5) * half / count, 3)
    heights = np.tile([-0.04, 0.5 * depth, np.nan], count)
    panel.line(along, heights, INK, 1.6, key=_("Connectors"))
    tension = sheet["bar_force"] + sheet["tie_force"]
    block = min(1.0, tension / sheet["overlay_force"]) * depth
    force(panel, (half, depth - block / 2), (-1, 0), valued(q.T_s.but(symbol="C"), sheet["interface_shear"]), BLUE)
    force(panel, (half / 2, -0.1), (1, 0), stated(sheet, "interface_shear"), length=70)
    panel.label(
        half / 2,
        -0.1,
        f"{stated(sheet, 'connector_count')}, {stated(sheet, 'connector_spacing', 3)}",
        "right",
        size=SMALL,
        gap=14,
    )
    dimension(panel, (0, depth), (half, depth), _("From the support to midspan, {half} m", half=half), "above")
    dimension(panel, (0, 0), (0, depth), valued(q.d, given.overlay_depth), "left")
    return canvas
