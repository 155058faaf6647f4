"""A panel supported on four edges, and the beams under it. In plan the long span runs from left to right."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from rclab.course.floors import _
from rclab.course.floors._figures.parts import Array, beam_on_supports, broken, columns_of, design_moments
from rclab.course.floors._quantities import l_long, l_short, q
from rclab.course.floors._yield_lines import Pattern
from rclab.course.sections.design import SlabDesign
from rclab.drawing import (
    BLUE,
    CONCRETE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PURPLE,
    RED,
    SMALL,
    WHITE,
    Canvas,
    Panel,
    dimension,
    stacked,
    stated,
    valued,
)
from rclab.sheet import Sheet, Text, verbatim

if TYPE_CHECKING:
    from rclab.course.floors.two_way_floor_beams import TwoWayFloorBeamsInputs
    from rclab.course.floors.two_way_slab import TwoWaySlabInputs

_Points = list[tuple[float, float]]
_SYMBOLS = {"first_long_edge": "k_3", "second_long_edge": "k_4", "first_short_edge": "k_5", "second_short_edge": "k_6"}


def _edges(given: TwoWaySlabInputs) -> dict[str, tuple[_Points, str]]:
    """Each edge's ends, and the side of it that lies outside the panel."""
    long, short = given.long_span, given.short_span
    return {
        "first_long_edge": ([(0, 0), (long, 0)], "below"),
        "second_long_edge": ([(0, short), (long, short)], "above"),
        "first_short_edge": ([(0, 0), (0, short)], "left"),
        "second_short_edge": ([(long, 0), (long, short)], "right"),
    }


def _pieces(long: float, short: float, pattern: Pattern) -> list[_Points]:
    """The four rigid pieces, each from its edge inwards: bottom, right, top, left."""
    outer = [(0.0, 0.0), (long, 0.0), (long, short), (0.0, short)]
    inner = [
        (pattern.left, pattern.bottom),
        (pattern.right, pattern.bottom),
        (pattern.right, pattern.top),
        (pattern.left, pattern.top),
    ]
    return [[outer[i], outer[(i + 1) % 4], inner[(i + 1) % 4], inner[i]] for i in range(4)]


def _book_pattern(long: float, short: float) -> Pattern:
    return Pattern(short / 2, long - short / 2, short / 2, short / 2)


def _sagging_lines(long: float, short: float, pattern: Pattern) -> tuple[Array, Array]:
    pieces = _pieces(long, short, pattern)
    ridge = list(dict.fromkeys(piece[3] for piece in pieces))
    return broken([*([piece[0], piece[3]] for piece in pieces), ridge + ridge[:1] * (len(ridge) > 2)])


def _panel(
    given: TwoWaySlabInputs, texts: dict[str, Text | str], key: Text, title: Text | None = None
) -> tuple[Canvas, Panel]:
    long, short = given.long_span, given.short_span
    canvas = Canvas()
    panel = canvas.drawing(title=title)
    panel.rectangle(0, 0, long, short, fill="#f2f2f2")
    for name, (ends, side) in _edges(given).items():
        if getattr(given, name):
            panel.line(*columns_of(ends), RED, 3.5, key=key)
        text = texts.get(name, _("simply supported"))
        panel.label(
            (ends[0][0] + ends[1][0]) / 2,
            (ends[0][1] + ends[1][1]) / 2,
            text,
            side,
            RED if name in texts else GREY,
            size=SMALL,
            upright=side in ("left", "right"),
        )
    dimension(panel, (0, 0), (long, 0), valued(l_long, long), "below", 28)
    dimension(panel, (0, 0), (0, short), valued(l_short, short), "left", 28)
    return canvas, panel


def slab_task(given: TwoWaySlabInputs) -> Canvas:
    ratios: dict[str, Text | str] = {
        name: verbatim("${symbol}$ = {ratio}", symbol=symbol, ratio=getattr(given, name))
        for name, symbol in _SYMBOLS.items()
        if getattr(given, name)
    }
    canvas, panel = _panel(given, ratios, _("continuous edge"))
    panel.line(
        *_sagging_lines(given.long_span, given.short_span, _book_pattern(given.long_span, given.short_span)), BLUE
    )
    panel.label(given.long_span / 2, 0.8 * given.short_span, valued(q, given.load), colour=RED)
    return canvas


def yield_line_plan(given: TwoWaySlabInputs, sheet: Sheet) -> Canvas:
    long, short = given.long_span, given.short_span
    moments: dict[str, Text | str] = {
        name: stated(sheet, f"{name}_moment") for name in _SYMBOLS if getattr(given, name)
    }
    canvas, panel = _panel(given, moments, _("yield line at the top"))
    panel.line(
        *_sagging_lines(long, short, _book_pattern(long, short)),
        BLUE,
        2.5,
        key=_("yield lines at the bottom, by the book"),
    )
    rival = _("rival mechanism: {moment}", moment=stated(sheet, "worst_moment"))
    panel.line(*_sagging_lines(long, short, sheet.attached(Pattern)), PURPLE, 1.4, "--", key=rival)
    text = f"{stated(sheet, 'short_span_moment')}\n{stated(sheet, 'long_span_moment')}"
    panel.label(long / 2, 0.13 * short, text, colour=BLUE, size=SMALL)
    return canvas


def collapse_view(given: TwoWaySlabInputs, sheet: Sheet) -> Canvas:
    long, short, sag = given.long_span, given.short_span, 0.13 * given.short_span
    canvas = Canvas(300)
    panel = canvas.drawing(title=_("Four rigid pieces turn about the edges; the drop is exaggerated"))

    def seen(points: _Points, drops: list[float]) -> tuple[Array, Array]:
        x, y = columns_of(points)
        return x + 0.35 * y, 0.62 * y - np.array(drops)

    pieces = _pieces(long, short, _book_pattern(long, short))
    for index, shade in ((2, "#ececec"), (3, CONCRETE), (1, "#dfdfdf"), (0, "#bdbdbd")):
        panel.area(*seen(pieces[index], [0, 0, sag, sag]), shade, BLUE, width=2)
    for name, (ends, _side) in _edges(given).items():
        fixed = getattr(given, name)
        panel.line(
            *seen(ends, [0, 0]),
            RED if fixed else INK,
            3,
            key=_("yield line at the top") if fixed else _("simply supported"),
        )
    x, y = seen([(long / 2, short / 2), (long, short)], [sag, 0])
    panel.label(x[0], y[0], valued(q, given.load), "above", RED, gap=36)
    dimension(panel, (0, 0), (long, 0), valued(l_long, long), "below", 10)
    dimension(panel, (long, 0), (x[1], y[1]), valued(l_short, short), "right", 10)
    return canvas


def mesh_plan(given: TwoWaySlabInputs, sheet: Sheet) -> Canvas:
    long, short = given.long_span, given.short_span
    labels: dict[str, Text | str] = {}
    for name in (each for each in _SYMBOLS if getattr(given, each)):
        twin = next(each for each in _SYMBOLS if getattr(given, each) == getattr(given, name))
        labels[name] = sheet.within(twin).attached(SlabDesign).bars.label
    canvas, panel = _panel(given, labels, _("top bars"))
    across, along = (sheet.within(name).attached(SlabDesign).bars for name in ("short", "long"))
    cut = sheet["cut_off_distance"] if "cut_off_distance" in sheet else 0.0

    def layer(spacing: float, extent: float, span: float) -> list[_Points]:
        places = np.arange(spacing / 2000, extent, spacing / 1000)
        return [[(at, cut * (i % 2)), (at, span - cut * (i % 2))] for i, at in enumerate(places)]

    panel.line(
        *broken(layer(across.spacing, long, short)),
        GREEN,
        0.69,
        key=_("bottom mesh, first layer: {bars}", bars=across.label),
    )
    panel.line(
        *broken(layer(along.spacing, short, long))[::-1],
        BLUE,
        0.5,
        key=_("bottom mesh, second layer: {bars}", bars=along.label),
    )
    return canvas


def tributary_task(given: TwoWayFloorBeamsInputs) -> Canvas:
    long, short = given.long_span, given.short_span
    canvas, inner = Canvas(), given.position == "inner"
    panel = canvas.drawing()
    cells = [(0.0, 0.0), (-long, 0.0), (0.0, -short), (-long, -short)] if inner else [(0.0, 0.0)]
    pieces = np.array(_pieces(long, short, _book_pattern(long, short)))
    for cell in cells:
        panel.rectangle(*cell, long, short, fill=WHITE, edge=GREY)
    for index, shift in [(0, (0.0, 0.0)), (2, (0.0, -short))][: 1 + inner]:
        panel.area(*columns_of(pieces[index] + shift), BLUE, None, opacity=0.25, key=_("load of a long beam"))
    for index, shift in [(3, (0.0, 0.0)), (1, (-long, 0.0))][: 1 + inner]:
        panel.area(*columns_of(pieces[index] + shift), ORANGE, None, opacity=0.35, key=_("load of a short beam"))
    x, y = _sagging_lines(long, short, _book_pattern(long, short))
    panel.line(
        np.concatenate([x + cell[0] for cell in cells]), np.concatenate([y + cell[1] for cell in cells]), GREY, 0.6
    )
    panel.line([0, long], [0, 0], BLUE, 4)
    panel.line([0, 0], [0, short], ORANGE, 4)
    columns = np.meshgrid([-long, 0, long][1 - inner :], [-short, 0, short][1 - inner :])
    panel.dots(columns[0].ravel(), columns[1].ravel(), INK, 4.5)
    panel.label(long / 2, 0.8 * short, valued(q, given.load), colour=RED)
    dimension(panel, (0, short), (long, short), valued(l_long, long), "above")
    dimension(panel, (long, 0), (long, short), valued(l_short, short), "right")
    return canvas


def tributary_plan(given: TwoWayFloorBeamsInputs, sheet: Sheet) -> Canvas:
    return tributary_task(given)


def _loaded_beam(panel: Panel, given: TwoWayFloorBeamsInputs, span: float, beam: Sheet, peak: str) -> None:
    edges, ramp = [0, span, 2 * span, 3 * span], given.short_span / 2
    x = np.concatenate([[start, start + ramp, start + span - ramp] for start in edges[:-1]] + [edges[-1:]])
    panel.area(x, np.append(np.tile([0, 0.7, 0.7], 3), 0), RED, RED, opacity=0.18)
    panel.label(1.5 * span, 0.7, peak, "above", RED, size=SMALL)
    beam_on_supports(panel, edges)
    panel.label(span / 2, 0, _("{length} m", length=span), "below", size=SMALL)

    def shape(share: Array) -> Array:
        near = span * np.minimum(share, 1 - share)
        return np.asarray(near * (span - ramp) / 2 - (near**3 - np.maximum(near - ramp, 0) ** 3) / (6 * ramp))

    outer, inner = beam["first_support_moment"], beam["inner_moment"]
    design_moments(
        panel,
        list(pairwise(edges)),
        [outer, inner, inner],
        [0, outer, inner, inner],
        -2.3,
        1,
        shape,
    )


def beam_diagrams(given: TwoWayFloorBeamsInputs, sheet: Sheet) -> Canvas:
    canvas = Canvas(400)
    beams = [
        ("short", _("Short beam: moments in kN·m"), given.short_span),
        ("long", _("Long beam: moments in kN·m"), given.long_span),
    ]
    for (name, title, span), box in zip(beams, stacked(1, 1), strict=True):
        panel = canvas.drawing(box, title, to_scale=False)
        _loaded_beam(panel, given, span, sheet.within(name), stated(sheet, "peak_load"))
        panel.include(3 * given.long_span, 0)
    return canvas
