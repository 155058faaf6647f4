"""A concentric pad in section and plan: punching pyramids, the socket, the mesh."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from rclab.course.foundations import _
from rclab.course.foundations._figures.parts import (
    dimension_heights,
    dimension_plan,
    draw_column,
    draw_mesh_line,
    draw_plan,
    draw_reaction,
    draw_steps,
    size,
)
from rclab.course.foundations._mesh import PITCH
from rclab.course.foundations._outline import Outline
from rclab.course.foundations._quantities import N, a, d
from rclab.drawing import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PURPLE,
    RED,
    SKY,
    SMALL,
    WHITE,
    Canvas,
    Panel,
    bars,
    diagram,
    dimension,
    force,
    side_by_side,
    stated,
    valued,
)
from rclab.sheet import Sheet, format_number

if TYPE_CHECKING:
    from rclab.course.foundations.pad import SquarePad

_SQUARE = np.array([[-1, 1, 1, -1, -1], [-1, -1, 1, 1, -1]]) / 2


def _section_and_plan(given: SquarePad, canvas: Canvas) -> tuple[Panel, Panel]:
    boxes, outline = side_by_side(1.45, 1), given._outline
    section, plan = canvas.drawing(boxes[0], _("Section, mm")), canvas.drawing(boxes[1], _("Plan, mm"))
    draw_steps(section, outline)
    dimension_heights(section, outline)
    draw_plan(plan, outline, outline)
    dimension_plan(plan, outline, outline)
    return section, plan


def pad_task(given: SquarePad) -> Canvas:
    canvas = Canvas(320)
    section, _plan = _section_and_plan(given, canvas)
    draw_column(section, given._outline, valued(N, given.design_load))
    draw_mesh_line(section, given._outline.base, given.bar_offset)
    section.label(0, 0, valued(a, given.bar_offset), "below", size=SMALL)
    return canvas


def pyramid_section(outline: Outline, side: float, level: float, floor: float) -> tuple[list[float], list[float]]:
    """The section of a pyramid at 45°, cut off at the edges of the base."""
    foot = min(side / 2 + level - floor, outline.base / 2)
    low = level - (foot - side / 2)
    return [-foot, -foot, -side / 2, side / 2, foot, foot], [floor, low, level, level, low, floor]


def punching_pyramids(given: SquarePad, sheet: Sheet) -> Canvas:
    outline, canvas = given._outline, Canvas(340)
    section, plan = _section_and_plan(given, canvas)
    draw_column(section, outline, valued(N, given.design_load))
    draw_reaction(section, outline.base, stated(sheet, "net_pressure"))
    levels = [sheet.within(name) for name in outline.face_names]
    worst = int(np.argmax([each["punching_force"] / each["punching_resistance"] for each in levels]))
    for index, (side, level) in enumerate(outline.faces):
        x, y = pyramid_section(outline, side, level, given.bar_offset)
        if index != worst:
            section.line([*x[1:3], np.nan, *x[3:5]], [*y[1:3], np.nan, *y[3:5]], BLUE, 1.2, "--", _("other pyramids"))
            continue
        section.area(x, y, RED, RED, opacity=0.3, key=_("governing pyramid"))
        section.line([x[3], outline.base / 2], [level, level], GREY, 0.5)
        dimension(
            section,
            (outline.base / 2, given.bar_offset),
            (outline.base / 2, level),
            f"${d.symbol}$ = {size(level - given.bar_offset)}",
            "right",
            8,
        )
        outer, inner = _SQUARE * outline.base, _SQUARE * 2 * x[-1]
        plan.area(
            [*outer[0], *inner[0][::-1]],
            [*outer[1], *inner[1][::-1]],
            GREEN,
            None,
            opacity=0.35,
            key=_("soil that pushes outside it"),
        )
        plan.area(inner[0], inner[1], RED, RED, opacity=0.15)
        for corner, top in zip(inner.T[:4], (_SQUARE * side).T[:4], strict=True):
            plan.line([corner[0], top[0]], [corner[1], top[1]], RED, 0.9)
    draw_mesh_line(section, outline.base, given.bar_offset)
    sign = "≤" if levels[worst].option("punching_check") == "pass" else ">"
    verdict = f"{stated(levels[worst], 'punching_force')} {sign} {stated(levels[worst], 'punching_resistance')}"
    section.label(0, -0.12 * outline.base, verdict, "below", RED, gap=22)
    return canvas


def _socket_void(outline: Outline, depth: float) -> tuple[list[float], list[float]]:
    mouth, floor = outline.column / 2 + 0.075, outline.column / 2 + 0.05
    return [-mouth, -floor, floor, mouth], [outline.height, *[outline.height - depth] * 2, outline.height]


def socket_section(given: SquarePad, sheet: Sheet) -> Canvas:
    outline, depth = given._outline, sheet["socket_depth"]
    top, floor, mouth, edge = outline.height, outline.height - depth, outline.column / 2 + 0.075, outline.base / 2
    canvas = Canvas()
    panel = canvas.drawing(title=_("Section, mm"))
    draw_steps(panel, outline)
    dimension_heights(panel, outline)
    side, level = outline.face_inside(sheet["floor.loaded_side"], floor) or (sheet["floor.loaded_side"], floor)
    panel.area(*_socket_void(outline, depth), SKY, INK, key=_("grout"))
    draw_column(panel, outline, valued(N, given.design_load), foot=floor + 0.05, rise=0.16 * outline.base)
    panel.area(
        *pyramid_section(outline, side, level, given.bar_offset),
        RED,
        RED,
        opacity=0.3,
        key=_("pyramid under the socket floor"),
    )
    draw_mesh_line(panel, outline.base, given.bar_offset)
    draw_reaction(panel, outline.base, stated(sheet, "net_pressure"), 0.07 * outline.base)
    for level in (floor, top):
        panel.line([mouth, edge], [level, level], GREY, 0.5)
    dimension(panel, (edge, floor), (edge, top), f"$d_p$ = {size(depth)}", "right", 10)
    dimension(panel, (edge, 0), (edge, floor), f"$h_b$ = {size(floor)}", "right", 10)
    dimension(panel, (mouth, top), (outline.sides[-1] / 2, top), f"$t$ = {size(sheet['wall_thickness'])}", "above", 10)
    panel.label(-mouth, top, _("gap 75,\nat the foot 50"), "above left", size=SMALL)
    if sheet.option("wall") == "reinforced":
        count = int(np.ceil(depth / min(0.2, 0.25 * depth) - 1e-9))
        for level in np.linspace(top - 0.04, floor + 0.04, count + 1):
            reach = np.array([mouth + 0.02, outline.sides[-1] / 2 - 0.03])
            panel.line([*reach, np.nan, *-reach], [level] * 5, BLUE, 1.2, key=_("meshes in the walls"))
    return canvas


def splitting_planes(given: SquarePad, sheet: Sheet) -> Canvas:
    outline, canvas = given._outline, Canvas(340)
    section, plan = _section_and_plan(given, canvas)
    x, y = np.repeat(outline.sides, 2) / 2, np.repeat([0, *outline.levels], 2)[1:-1]
    void_x, void_y = _socket_void(outline, sheet["socket_depth"])
    section.area(void_x, void_y, WHITE, WHITE, width=2)
    section.area(
        [*x, *void_x[::-1], *-x[::-1]],
        [*y, *void_y[::-1], *y[::-1]],
        PURPLE,
        INK,
        opacity=0.3,
        key=_("area in tension"),
    )
    force(section, (0, void_y[1]), (0, -1), valued(N, given.design_load), length=84)
    section.label(0, 0, stated(sheet, "split_area"), "below", PURPLE)
    reach = 0.55 * outline.base
    plan.line(
        [-reach, reach, np.nan, 0, 0], [0, 0, np.nan, -outline.base / 2, reach], PURPLE, 2, "--", _("splitting planes")
    )
    return canvas


def draw_mesh(plan: Panel, length: float, width: float, counts: tuple[int, int]) -> None:
    """`counts` are the bars that run along the length and along the width, 200 mm apart."""
    for count, reach, turned in ((counts[0], length, False), (counts[1], width, True)):
        places = np.repeat(bar_places(count), 3)
        ends = np.tile([-reach / 2 + 0.025, reach / 2 - 0.025, np.nan], count)
        x, y = (places, ends) if turned else (ends, places)
        plan.line(x, y, BLUE, 0.65)


def bar_places(count: int) -> NDArray[np.float64]:
    return (np.arange(count) - (count - 1) / 2) * PITCH


def bars_named(sheet: Sheet) -> str:
    return f"{round(sheet['bar_count'])}Ø{round(sheet['bar_diameter'])}"


def base_mesh(given: SquarePad, sheet: Sheet) -> Canvas:
    outline, canvas, count = given._outline, Canvas(), round(sheet["bar_count"])
    section, plan = _section_and_plan(given, canvas)
    draw_column(section, outline, valued(N, given.design_load))
    draw_mesh_line(section, outline.base, given.bar_offset)
    bars(section, bar_places(count), given.bar_offset + 0.025, sheet["bar_diameter"] / 1000)
    draw_reaction(section, outline.base, stated(sheet, "net_pressure"), 0.07 * outline.base)
    faces = [
        (side / 2, sheet[f"{name}.moment"])
        for name, (side, _level) in zip(outline.face_names, outline.faces, strict=True)
    ]
    edge, axis, (face, peak) = outline.base / 2, -0.22 * outline.base, faces[-1]
    overhangs = np.linspace(0, edge - face, 21)
    moments, scale = peak * (overhangs / overhangs[-1]) ** 2, 0.3 * outline.base / peak
    diagram(
        section,
        (-edge, axis),
        (-face, axis),
        overhangs,
        moments,
        scale,
        written=[],
        key=_("moment, kN·m, on the tension side"),
    )
    diagram(section, (edge, axis), (face, axis), overhangs, moments, -scale, written=[])
    for (place, moment), level in zip(faces, outline.levels, strict=True):
        section.line([place, place], [level, axis - scale * moment], RED, 0.65, "--", _("design sections"))
        section.label(place, axis - scale * moment, format_number(moment), "below right", BLUE, size=SMALL, gap=2)
    draw_mesh(plan, outline.base, outline.base, (count, count))
    plan.label(0, edge, _("{bars} at 200 each way", bars=bars_named(sheet)), "above", BLUE, wrap=170)
    return canvas
