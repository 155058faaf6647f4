"""Cross-sections of the rib and of the panel. Heights are measured from the top of the old slab."""

from math import pi, sqrt
from typing import Any

import numpy as np

from rclab.course.slab_strengthening import _
from rclab.course.slab_strengthening import _quantities as q
from rclab.course.slab_strengthening._section import RibSection
from rclab.drawing import (
    BLUE,
    CONCRETE,
    GREEN,
    GREY,
    INK,
    RED,
    SMALL,
    Canvas,
    Panel,
    bars,
    dimension,
    force,
    side_by_side,
    stacked,
    stated,
    valued,
)
from rclab.sheet import Sheet

NEW_CONCRETE = "#dcebf5"
# In mm. They do not enter the bending calculation, so the paper's slab stands in for them.
BAR_HEIGHT, FLANGE, _RIB_WIDTH, _TIE_WIDTH = 40.0, 50.0, 85.0, 165.0
_C = q.T_s.but(symbol="C")


def _draw_section(panel: Panel, section: RibSection, with_tie: bool) -> None:
    half, rib, level = section.width / 2, _RIB_WIDTH / 2, -section.effective_depth
    soffit, tie = level - BAR_HEIGHT, level - section.tie_offset
    panel.area(
        [-half, half, half, rib, rib, -rib, -rib, -half],
        [0, 0, -FLANGE, -FLANGE, soffit, soffit, -FLANGE, -FLANGE],
        key=_("Old slab"),
    )
    panel.rectangle(-half, 0, section.width, section.overlay, fill=NEW_CONCRETE, key=_("Overlay"))
    bars(panel, [0], [level], sqrt(4 * section.bar_area / pi))
    dimension(panel, (-half, section.overlay), (half, section.overlay), valued(q.b, section.width), "above")
    dimension(panel, (-half, 0), (-half, section.overlay), valued(q.d, section.overlay), "left")
    dimension(panel, (-half, level), (-half, 0), valued(q.h_0, section.effective_depth), "left")
    panel.line([-half, 0], [level, level], GREY, 0.5)
    if with_tie:
        thickness = max(section.tie_area / _TIE_WIDTH, 10)
        panel.rectangle(
            -_TIE_WIDTH / 2, tie - thickness / 2, _TIE_WIDTH, thickness, fill=GREEN, edge=GREEN, key=_("Tie")
        )
        dimension(panel, (-_TIE_WIDTH / 2, level), (-_TIE_WIDTH / 2, tie), "", "left", 10)
        lowest = min(tie, soffit)
        panel.label(-_TIE_WIDTH / 2, lowest, valued(q.a_0, section.tie_offset), "below left", size=SMALL, gap=6)


def section_forces(given: Any, sheet: Sheet) -> Canvas:
    section, canvas = sheet.attached(RibSection), Canvas(330)
    panel = canvas.drawing()
    _draw_section(panel, section, section.tie_area > 0)
    half, top, level = section.width / 2, section.overlay, -section.effective_depth
    tie, neutral = level - section.tie_offset, top - section.block
    axis = half + 0.3 * max(section.width, top - level)
    panel.rectangle(
        -half, neutral, section.width, section.block, fill=BLUE, edge=None, opacity=0.45, key=_("Compression zone")
    )
    panel.rectangle(
        axis - 0.4 * (axis - half), neutral, 0.4 * (axis - half), section.block, fill=BLUE, edge=BLUE, opacity=0.45
    )
    panel.label(axis, neutral, valued(q.x, section.block), "below left", BLUE, size=SMALL)
    panel.line([axis, axis], [min(level, tie) - 20, top], INK, 1)
    compression = valued(_C, section.bar_force + section.tie_force - section.top_force)
    force(panel, (axis, top - section.block / 2), (-1, 0), compression, BLUE)
    if section.top_force:
        bars(panel, np.linspace(-0.8, 0.8, 5) * half, np.full(5, top - section.top_offset), 6)
        text = valued(_C.but(symbol="C_s"), section.top_force)
        force(panel, (axis, top - section.top_offset), (-1, 0), colour=INK, length=20)
        panel.label(axis, min(neutral, top - section.top_offset), text, "below right", gap=8)
    tensions = [(level, q.T_s, section.bar_force, RED), (tie, q.T_d, section.tie_force, GREEN)]
    for (height, quantity, value, colour), side in zip(
        sorted(tensions, key=lambda each: -each[0]), ("above right", "below right"), strict=True
    ):
        if value:
            panel.line([0, axis], [height, height], GREY, 0.5, "--")
            force(panel, (axis, height), (1, 0), colour=colour, pulls=True)
            panel.label(axis, height, valued(quantity, value), side, colour, gap=6)
    return canvas


def task_section(given: Any) -> Canvas:
    canvas = Canvas(300)
    panel = canvas.drawing(title=valued(q.M, given.moment))
    section = RibSection(given.width, given.effective_depth, given.overlay_depth, given.bar_area, 0, given.tie_offset)
    _draw_section(panel, section, with_tie=True)
    panel.label(_RIB_WIDTH / 2, -given.effective_depth, valued(q.A_s, given.bar_area), "above right", gap=8)
    return canvas


def _draw_mesh(panel: Panel, sheet: Sheet, name: str, height: float, length: float, side: tuple[float, str]) -> None:
    diameter, spacing = sheet[f"{name}.bar_diameter"], sheet[f"{name}.bar_spacing"]
    along = np.arange(spacing / 2, length, spacing)
    bars(panel, along, np.full(len(along), height), diameter)
    panel.label(length / 2, side[0], _("Ø{diameter} at {spacing}", diameter=diameter, spacing=spacing), side[1])


def panel_strips(given: Any, sheet: Sheet) -> Canvas:
    depth, flange = given.overlay_depth, given.flange_thickness
    length = max(400.0, 1.3 * depth)
    is_thin = depth < length / 2
    canvas, (first, second) = (Canvas(340), stacked(1, 1)) if is_thin else (Canvas(250), side_by_side(1, 1))
    support, span = canvas.drawing(first, _("Over a rib")), canvas.drawing(second, _("At midspan"))
    top, old = depth - given.top_offset, -flange / 2
    for panel in (support, span):
        panel.rectangle(0, -flange, length, flange, fill=CONCRETE, key=_("Old slab"))
        panel.rectangle(0, 0, length, depth, fill=NEW_CONCRETE, key=_("Overlay"))
        dimension(panel, (0, 0), (0, depth), valued(q.d, depth), "left")
    _draw_mesh(support, sheet, "top", top, length, (depth, "above"))
    support.label(length / 2, -flange, stated(sheet, "top_mesh_area"), "below")
    dimension(support, (length, old), (length, top), stated(sheet, "support_lever_arm"), "right", 34)
    span.line([0, length], [old, old], INK, 1.2, "--", key=_("Mesh of the old flange"))
    pushes, pulls = [(support, old), (span, top)], [(support, top), (span, old)]
    _draw_mesh(span, sheet, "bottom", given.bottom_offset, length, (depth, "above"))
    if sheet["bottom_mesh_area"]:
        dimension(span, (length, given.bottom_offset), (length, top), stated(sheet, "span_lever_arm"), "right", 34)
        pulls.append((span, given.bottom_offset))
    else:
        dimension(span, (length, old), (length, top), stated(sheet, "support_lever_arm"), "right", 34)
    span.label(length / 2, -flange, stated(sheet, "bottom_mesh_area"), "below")
    for panel, height in pushes:
        force(panel, (length, height), (-1, 0), colour=BLUE, length=24)
    for panel, height in pulls:
        force(panel, (length, height), (1, 0), colour=RED, length=24, pulls=True)
    return canvas
