"""A wall of two piers and its links."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from rclab.course.multi_storey import _
from rclab.course.multi_storey._figures._frames import metres
from rclab.course.multi_storey._piers import LinkedPiers, LinkForces, h_l, l_0, link_shears
from rclab.course.multi_storey._quantities import q_b, q_t, x
from rclab.drawing import (
    BLUE,
    DASHES,
    GREEN,
    GREY,
    INK,
    RED,
    SERIES,
    SMALL,
    WHITE,
    Box,
    Canvas,
    Panel,
    dimension,
    force,
    side_by_side,
    spread_load,
    stacked,
    stated,
    valued,
)
from rclab.sheet import Formula, Sheet, format_number

if TYPE_CHECKING:
    from rclab.course.multi_storey.coupled_walls_vertical import CoupledWallsVerticalInputs
    from rclab.course.multi_storey.coupled_walls_wind import CoupledWallsWindInputs

_SMEARED, _REAL_LINKS = _("smeared links"), _("exact, with real links")


@dataclass(frozen=True)
class OpeningSweep:
    """The couple's share of the base moment in per cent, by lintel depth and width of the opening."""

    openings: NDArray[np.float64]
    lintel_depths: NDArray[np.float64]
    degrees: NDArray[np.float64]


def _edges(given: LinkedPiers) -> NDArray[np.float64]:
    return np.cumsum([0, given.first_pier, given._gap, given.second_pier])


def _wall(panel: Panel, given: LinkedPiers, storeys: int) -> None:
    (_left, jamb, far_jamb, right), step = _edges(given), given.storey_height
    panel.rectangle(0, 0, right, storeys * step)
    if given.links == "lintel":
        door = np.array(
            [(jamb, 0), (far_jamb, 0), (far_jamb, step - given.lintel_depth), (jamb, step - given.lintel_depth)]
        )
        doors = [door + [0, floor * step] for floor in range(storeys)]
        panel.shapes.polygons(doors, facecolors=WHITE, edgecolors=INK, linewidths=0.8)
    else:
        panel.line([jamb, jamb], [0, storeys * step], INK, 1, "--")
    panel.line([-0.08 * right, 1.08 * right], [0, 0], INK, 2.2)


def _whole_wall(panel: Panel, given: LinkedPiers, offset: float = 14) -> None:
    right = _edges(given)[-1]
    _wall(panel, given, given.storeys)
    dimension(
        panel, (right, 0), (right, given._height), f"{given.storeys} × {metres(given.storey_height)}", "right", 14
    )
    sizes = [given.first_pier, given._gap, given.second_pier]
    dimension(panel, (0, 0), (right, 0), " + ".join(metres(each) for each in sizes if each), offset=offset)


def _wind_on(panel: Panel, given: LinkedPiers, base: float, top: float) -> None:
    most = max(abs(base), top)
    spread_load(
        panel, (0, 0), (0, given._height), "", (1, 0), (1 + 24 * max(base, 0) / most, 1 + 24 * top / most), lift=1
    )
    panel.label(0, given._height, valued(q_t, top, 3), "above", RED, size=SMALL, gap=5)
    panel.label(0, 0, valued(q_b, base, 3), "left", RED, size=SMALL, gap=26, wrap=40)


def _lowest_storey(panel: Panel, given: LinkedPiers, below: float = 14) -> None:
    edges, step = _edges(given), given.storey_height
    _wall(panel, given, 1)
    for start, end in pairwise(edges):
        if end > start:
            dimension(panel, (start, step), (end, step), metres(end - start), "above", below)
    if given.links == "lintel":
        dimension(
            panel, (edges[-1], step - given.lintel_depth), (edges[-1], step), metres(given.lintel_depth), "right", 10
        )


def coupled_task(given: CoupledWallsWindInputs) -> Canvas:
    canvas, (left, right) = Canvas(320), side_by_side(1, 1)
    panel = canvas.drawing(left)
    _whole_wall(panel, given)
    if given.wind_from == "given":
        _wind_on(panel, given, given.base_load, given.top_load)
    _lowest_storey(canvas.drawing(right, _("One storey")), given)
    return canvas


def _link_chart(canvas: Canvas, box: Box, given: LinkedPiers, sheet: Sheet, with_title: bool = True) -> None:
    found, floors = sheet.attached(LinkForces), given.storey_height * np.arange(1, given.storeys + 1)
    chart, shears = canvas.chart(_("Shear in the links, kN"), x if with_title else "", box), link_shears(found.smeared)
    gap = np.full_like(floors, np.nan)
    stems = np.column_stack([0 * floors, shears, gap]).ravel(), np.column_stack([floors, floors, gap]).ravel()
    chart.line(*stems, GREEN, 3, key=_SMEARED)
    chart.dots(link_shears(found.exact), floors, INK, 2.6, hollow=True, key=_REAL_LINKS)
    peak = int(np.abs(shears).argmax())
    chart.label(
        shears[peak],
        floors[peak],
        format_number(shears[peak]),
        "right" if shears[peak] >= 0 else "left",
        GREEN,
        size=SMALL,
        gap=8,
    )
    chart.include([0, 1.3 * shears[peak] if abs(shears[peak]) > 1e-6 else 1], [0, given._height])


def vertical_transfer(given: CoupledWallsVerticalInputs, sheet: Sheet) -> Canvas:
    canvas, (left, right) = Canvas(400), side_by_side(1.1, 1)
    panel, edges = canvas.drawing(left), _edges(given)
    _whole_wall(panel, given, 42)
    for index, (name, load) in enumerate((("first_force", given.first_load), ("second_force", given.second_load))):
        centre, side = edges[2 * index : 2 * index + 2].mean(), ("left", "right")[index]
        force(panel, (centre, 0), (0, 1), "", BLUE, 26)
        panel.label(centre, 0, stated(sheet, name), f"below {side}", BLUE, size=SMALL, gap=14)
        force(panel, (centre, given._height), (0, -1), "", RED, 24)
        panel.label(centre, given._height, _("in all {load} kN", load=load), f"above {side}", RED, size=SMALL, gap=10)
    passed = sheet["transferred_force"]
    if abs(passed) > 1e-6:
        force(
            panel,
            (edges[1 if passed > 0 else 2], 0.55 * given._height),
            (-np.sign(passed), 0),
            "",
            GREEN,
            22,
            pulls=True,
        )
    panel.label(0, 0.55 * given._height, stated(sheet, "transferred_force"), "left", GREEN, size=SMALL)
    _link_chart(canvas, right, given, sheet)
    return canvas


def transfer_curves(coefficient: Formula) -> Callable[[LinkedPiers, Sheet], Canvas]:
    def draw(given: LinkedPiers, sheet: Sheet) -> Canvas:
        canvas, depths = Canvas(360), np.linspace(0, 1, 51)
        chart = canvas.chart(coefficient.result, _("Height above the base over the whole height"))
        chart.line([0, 1], [1, 0], INK, 1, ":", _("rigid links"))
        for coupling in (1, 2, 4, 12):
            curve = coefficient(z=depths, L=coupling)
            chart.line(curve, 1 - depths, GREY, 1)
            chart.label(curve[-4], 1 - depths[-4], f"$L$ = {coupling}", "left", GREY, size=SMALL)
        own = coefficient(z=depths, L=sheet["coupling_parameter"])
        chart.line(
            own, 1 - depths, BLUE, 2.4, key=_("this wall, {coupling}", coupling=stated(sheet, "coupling_parameter", 3))
        )
        chart.dots(own[-1], 0, BLUE, 4, key=stated(sheet, "vertical_coefficient"))
        return canvas

    return draw


def _base_stresses(panel: Panel, given: LinkedPiers, sheet: Sheet) -> None:
    edges, axial = _edges(given), sheet["axial_force"]
    for index, (name, sign) in enumerate((("first_moment", 1), ("second_moment", -1))):
        start, end = edges[2 * index : 2 * index + 2]
        area = given.thickness * (end - start)
        stresses = (sign * axial / area + np.array([6, -6]) * sheet[name] / (area * (end - start))) / 1000
        panel.area([start, start, end, end], [0, *stresses, 0], BLUE, BLUE, opacity=0.18)
        for at, value in zip((start, end), stresses, strict=True):
            side = ("above" if value > 0 else "below") + (" right" if at == start else " left")
            panel.label(at, value, format_number(value, 3), side, BLUE, size=SMALL, gap=2)
        panel.line([start, end], [0, 0], INK, 2.2)
    panel.include([-0.08 * edges[-1], 1.14 * edges[-1]], [0, 0])


def wall_in_wind(given: CoupledWallsWindInputs, sheet: Sheet) -> Canvas:
    canvas, (left, right) = Canvas(400), side_by_side(1, 1.1)
    upper, lower = stacked(1.15, 1, within=right)
    panel, edges = canvas.drawing(left), _edges(given)
    _whole_wall(panel, given)
    by_city = given.wind_from == "city"
    _wind_on(panel, given, *((sheet["base_load"], sheet["top_load"]) if by_city else (given.base_load, given.top_load)))
    storey = canvas.drawing(upper, _("Reactions at the base"))
    _lowest_storey(storey, given, 8)
    for index, name in enumerate(("first_moment", "second_moment")):
        text = f"{stated(sheet, 'axial_force')}\n{stated(sheet, name)}"
        force(storey, (edges[2 * index : 2 * index + 2].mean(), 0), (0, 2 * index - 1), text, BLUE, 24, pulls=not index)
    _base_stresses(
        canvas.drawing(lower, _("Stress from the wind at the base, MPa; tension is positive"), to_scale=False),
        given,
        sheet,
    )
    return canvas


def wind_forces(given: CoupledWallsWindInputs, sheet: Sheet) -> Canvas:
    canvas, (left, right), storeys = Canvas(400), side_by_side(1.3, 1), sheet.tables["storeys"]
    levels = given.storey_height * np.arange(given.storeys, -1, -1)
    whole, axial = (np.array([0, *storeys.column(name)]) for name in ("wind_moment", "axial_force"))
    chart, couple = canvas.chart(_("Moment, kN·m"), x, left), axial * sheet["lever_arm"]
    curves = [
        (whole, GREY, ":", _("whole wind")),
        (couple, BLUE, "-", _("couple $N$·$l$")),
        (whole - couple, RED, "--", _("bending of both piers")),
    ]
    for values, colour, dash, key in curves:
        chart.line(values, levels, colour, 1.8, dash, key)
        chart.label(values[-1], 0, format_number(values[-1]), "above right", colour, size=SMALL)
    chart.line([0, 0], [0, given._height], INK, 0.8)
    chart.include(1.2 * whole[-1], 0)
    _link_chart(canvas, right, given, sheet, with_title=False)
    return canvas


def opening_effect(given: CoupledWallsWindInputs, sheet: Sheet) -> Canvas:
    canvas, sweep = Canvas(360), sheet.attached(OpeningSweep)
    share = sheet.results["coupling_degree"].quantity
    assert share is not None
    chart = canvas.chart(l_0, share)
    for depth, degrees, colour, dash in zip(
        sweep.lintel_depths, sweep.degrees, SERIES[2::-1], DASHES[2::-1], strict=True
    ):
        chart.line(sweep.openings, degrees, colour, 1.8, dash, valued(h_l, depth))
    chart.dots(given._gap, sheet["coupling_degree"], INK, 4.5, key=_("this wall"))
    text = f"{stated(sheet, 'coupling_degree', 3)}; {stated(sheet, 'top_sway', 3)}"
    chart.label(given._gap, sheet["coupling_degree"], text, "below right", size=SMALL, gap=7)
    chart.limit(x=(0, float(sweep.openings[-1])), y=(0, 100))
    return canvas
