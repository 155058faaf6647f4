"""A section beside its diagrams of strain and stress, at one vertical scale."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from rclab.course.sections import _
from rclab.course.sections._quantities import A_s, A_s2, x
from rclab.drawing import BLUE, GREY, INK, RED, SMALL, Canvas, Panel, dimension, force, stacked, valued
from rclab.mechanics.sections import Section, State
from rclab.sheet import Quantity, format_number

_F_c = Quantity("concrete_force", "F_c", "kN", _("Force in the concrete"))
_F_s = _F_c.but(symbol="F_s")


def draw_strips(panel: Panel, section: Section) -> None:
    """The concrete, with each layer of steel as a band, for a section whose bars are given by their area."""
    height, top_width, bottom_width = section.height, section.strips[0][0], section.strips[-1][0]
    right = [(width / 2, height - level) for width, top, bottom in section.strips for level in (top, bottom)]
    panel.area(*np.transpose([*right, *((-side, level) for side, level in reversed(right))]))
    for area, depth in (layer for layer in section.layers if layer[0]):
        reach = 0.38 * min(width for width, top, bottom in section.strips if top <= depth <= bottom)
        panel.line([-reach, reach], [height - depth] * 2, INK, 4)
        is_low = depth > height / 2
        text = valued(A_s if is_low else A_s2, area)
        panel.label(0, height - depth, text, "above" if is_low else "below", size=SMALL, gap=4)
    left = -max(width for width, _top, _bottom in section.strips) / 2
    dimension(panel, (-bottom_width / 2, 0), (bottom_width / 2, 0), format_number(bottom_width))
    dimension(panel, (left, 0), (left, height), format_number(height), "left", 16 if top_width == bottom_width else 36)
    if top_width != bottom_width:
        dimension(panel, (-top_width / 2, height), (top_width / 2, height), format_number(top_width), "above")
        thickness = section.strips[0][2]
        dimension(panel, (left, height - thickness), (left, height), format_number(thickness), "left", 8)


def section_state(section: Section, state: State, draw: Callable[[Panel], None] | None = None) -> Canvas:
    """`draw` puts the section at the origin in place of `draw_strips`. A wide section goes above its diagrams."""
    height, widest = section.height, max(width for width, _top, _bottom in section.strips)
    is_wide = widest > 1.3 * height
    canvas = Canvas(380 if is_wide else 310)
    upper, lower = stacked(1, 1.7)
    first = canvas.drawing(upper) if is_wide else canvas.drawing()
    panel = canvas.drawing(lower) if is_wide else first
    (draw or (lambda each: draw_strips(each, section)))(first)
    unit = height * (1.3 if is_wide else max(1, widest / height))
    start = 0 if is_wide else widest / 2 + 0.3 * unit
    _strains(panel, section, state, start, 0.42 * unit)
    _stresses(panel, section, state, start + 0.68 * unit, 0.25 * unit)
    if 0 < state.top_strain < state.curvature * height:
        axis = state.top_strain / state.curvature
        panel.line([start if is_wide else -widest / 2, start + unit], [height - axis] * 2, GREY, 0.6, "-.")
        panel.label(start + unit, height - axis, valued(x, axis), "below right", GREY, size=SMALL, gap=1)
    return canvas


def _strains(panel: Panel, section: Section, state: State, left: float, width: float) -> None:
    height, top, bottom = section.height, state.top_strain, state.strain(section.height)
    scale = width / (max(top, 0) - min(bottom, 0))
    zero = left - min(bottom, 0) * scale
    panel.area(
        [zero, zero + top * scale, zero + bottom * scale, zero],
        [height, height, 0, 0],
        GREY,
        INK,
        opacity=0.12,
        width=1,
    )
    panel.label(zero + top * scale, height, format_number(1e3 * top, 3), "above", size=SMALL)
    for depth in (depth for area, depth in section.layers if area):
        strain, level = state.strain(depth), height - depth
        panel.line([zero, zero + strain * scale], [level] * 2, RED if strain < 0 else BLUE, 1.6)
        colour, side = (RED, "right") if strain < 0 else (BLUE, "left")
        panel.label(zero, level, format_number(1e3 * strain, 3), side, colour, size=SMALL)
    panel.label(left + width / 2, 0, _("Strain, ‰"), "below", size=SMALL, gap=16)


def _stresses(panel: Panel, section: Section, state: State, zero: float, width: float) -> None:
    height, law = section.height, section.concrete
    panel.line([zero, zero], [0, height], INK, 1)
    if state.top_strain > 0:
        depths = np.linspace(0, min(height, state.top_strain / max(state.curvature, 1e-15)), 40)
        stresses = np.array([law.stress(state.strain(depth)) for depth in depths])
        sides = zero + stresses / law.strength * width
        panel.area([zero, *sides, zero], height - np.array([0, *depths, depths[-1]]), BLUE, BLUE, opacity=0.18)
        panel.label(sides[0], height, format_number(stresses[0], 3), "above", BLUE, size=SMALL)
        push, moment = replace(section, layers=[]).forces(state.top_strain, state.curvature)
        if push > 0:
            level = height - section.centroid + moment / push
            force(panel, (zero + width, level), (-1, 0), valued(_F_c, push / 1e3), BLUE, 22)
    for area, depth in (layer for layer in section.layers if layer[0]):
        push = area * section.steel.stress(state.strain(depth))
        text = valued(_F_s if depth > height / 2 else _F_s.but(symbol="F_s2"), abs(push) / 1e3)
        if push < 0:
            force(panel, (zero, height - depth), (1, 0), text, RED, 45, pulls=True)
        else:
            force(panel, (zero, height - depth), (-1, 0), "", INK, 45)
            panel.label(zero + width, height - depth, text, "right", size=SMALL, gap=25)
    panel.label(zero + width / 2, 0, _("Stress, MPa"), "below", size=SMALL, gap=16)
