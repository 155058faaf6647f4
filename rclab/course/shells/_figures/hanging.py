"""A hanging roof: one cable with its load, the plan, and the roof in space."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rclab.course.shells import _
from rclab.course.shells._figures.common import Array, Coloured, circle, columns, from_polar
from rclab.course.shells._quantities import f, l
from rclab.drawing import (
    BLUE,
    GREEN,
    GREY,
    INK,
    RED,
    SMALL,
    Canvas,
    Panel,
    dimension,
    force,
    spread_load,
    stacked,
    stated,
    support,
    valued,
)
from rclab.drawing.surfaces import Scene
from rclab.sheet import Quantity, Sheet

if TYPE_CHECKING:
    from rclab.course.shells.hanging_roof import HangingRoofInputs

_TENSION = Quantity("tension", "N", "kN", _("Tension along the cables"))


def _power(given: HangingRoofInputs) -> int:
    """A uniform load gives a parabola, and a triangular one a cubic."""
    return 3 if given.layout == "radial" else 2


def _level(given: HangingRoofInputs, x: Array, sag: float) -> Array:
    return np.asarray(-sag * (1 - np.abs(2 * x / given.span) ** _power(given)))


def _cable(panel: Panel, given: HangingRoofInputs, loaded_sag: float | None = None) -> None:
    a, x = given.span / 2, np.linspace(-0.5, 0.5, 61) * given.span
    if loaded_sag:
        panel.line(x, _level(given, x, given.sag), GREY, 1, "--", key=_("before stretching"))
    sag = loaded_sag or given.sag
    panel.line(x, _level(given, x, sag), BLUE, 2.4)
    panel.line([-a, a], [0, 0], GREY, 0.5)
    load = _("$q$·$b$ = {load} kN/m", load=given.load * given.spacing)
    if given.layout == "radial":
        spread_load(panel, (-a, 0), (0, 0), load, heights=(24, 0), lift=6)
        spread_load(panel, (0, 0), (a, 0), heights=(0, 24), lift=6)
    else:
        spread_load(panel, (-a, 0), (a, 0), load, lift=6)
    for end in (-a, a):
        support(panel, (end, 0))
    dimension(panel, (0, -sag), (0, 0), "", "right", 0)
    panel.label(0, -sag, valued(f.but(symbol="f_1") if loaded_sag else f, sag), "below", size=SMALL)
    dimension(panel, (-a, -sag), (a, -sag), valued(l, given.span), "below", 24)


def _plan(panel: Panel, given: HangingRoofInputs) -> None:
    a, spacing = given.span / 2, given.spacing
    key = _("area carried by one cable, $b$ = {spacing} m", spacing=spacing)
    if given.layout == "radial":
        count = min(round(np.pi * a / spacing), 200)
        angles, ends = np.arange(count)[:, None] * np.pi / count, np.array([-a, a, np.nan])
        panel.line((np.cos(angles) * ends).ravel(), (np.sin(angles) * ends).ravel(), "#aaaaaa", 0.3)
        panel.line(*circle(a), INK, 3)
        edges = np.array([-1, 1, -1, 1]) * spacing / 2
        panel.area([-a, a, a, -a], edges, RED, RED, opacity=0.5, width=0.6, key=key, on_top=True)
        return
    rows = spacing * np.arange(-5, 6)
    panel.line(np.tile([-a, a, np.nan], len(rows)), np.repeat(rows, 3), GREY, 0.6)
    panel.line([-a, -a, np.nan, a, a], [rows[0], rows[-1], np.nan, rows[0], rows[-1]], INK, 3)
    panel.rectangle(-a, -spacing / 2, 2 * a, spacing, fill=RED, edge=RED, opacity=0.35, width=0.6, key=key)


def task(given: HangingRoofInputs) -> Canvas:
    canvas, (upper, lower) = Canvas(), stacked(1, 1.2)
    _cable(canvas.drawing(upper), given)
    _plan(canvas.drawing(lower, _("Plan")), given)
    return canvas


def cable_and_plan(given: HangingRoofInputs, sheet: Sheet) -> Canvas:
    canvas, (upper, lower) = Canvas(400), stacked(1, 1.1)
    panel, plan, a = canvas.drawing(upper), canvas.drawing(lower, _("Plan")), given.span / 2
    _cable(panel, given, sheet["loaded_sag"] if "loaded_sag" in sheet else None)
    force(panel, (a, 0), (1, 0), "", GREEN, 30, pulls=True)
    panel.label(a, 0, stated(sheet, "thrust"), "below right", GREEN, gap=22)
    force(panel, (a, 0), (0, 1), stated(sheet, "reaction"), GREEN, 40, pulls=True)
    force(panel, (-a, 0), (-sheet["thrust"], sheet["reaction"]), "", BLUE, 30, pulls=True)
    panel.label(-a, 0, stated(sheet, "cable_force"), "above", BLUE, gap=34)
    _plan(plan, given)
    if given.layout == "radial":
        plan.label(a, 0, f"{stated(sheet, 'ring_load')}\n{stated(sheet, 'ring_compression')}", "right", gap=8)
    return canvas


def _tension(given: HangingRoofInputs, sheet: Sheet, distance: Array) -> Array:
    shear = sheet["reaction"] * np.abs(2 * distance / given.span) ** (_power(given) - 1)
    return np.asarray(np.hypot(sheet["thrust"], shear))


def _roof(given: HangingRoofInputs, sheet: Sheet) -> Coloured:
    a, sag = given.span / 2, sheet["loaded_sag"] if "loaded_sag" in sheet else given.sag
    if given.layout == "radial":
        distance, around = np.meshgrid(np.linspace(0, a, 21), np.linspace(0, 2 * np.pi, 73))
        x, y = distance * np.cos(around), distance * np.sin(around)
    else:
        x, y = np.meshgrid(np.linspace(-a, a, 41), np.linspace(-0.6 * a, 0.6 * a, 19))
        distance = x
    return Coloured(x, y, _level(given, distance, sag), _tension(given, sheet, distance), _TENSION, _TENSION.label)


def _anchors(given: HangingRoofInputs, roof: Coloured) -> tuple[Array, Array]:
    """One row for the ring, or one for each of the two straight edges."""
    edges = [-1] if given.layout == "radial" else [0, -1]
    return roof.x[:, edges].T, roof.y[:, edges].T


def in_space(given: HangingRoofInputs, sheet: Sheet) -> Canvas:
    canvas, roof, radial = Canvas(), _roof(given, sheet), given.layout == "radial"
    scene, (x, y) = Scene(canvas.drawing(title=roof.caption), turn=18, tilt=24), _anchors(given, roof)
    columns(scene, x[:, ::6], y[:, ::6], 0, roof.z.min() - 0.1 * given.span)
    roof.paint(scene, (2, 20) if radial else (1, 40))
    scene.line(x, y, 0, INK, 3.5, key=stated(sheet, "ring_compression") if radial else "")
    return canvas


def plan(given: HangingRoofInputs, sheet: Sheet) -> Canvas:
    """The cables carry the whole load, so the only principal force lies along them."""
    roof, a = _roof(given, sheet), given.span / 2
    if given.layout == "radial":
        distance, around = np.meshgrid(np.array([0.35, 0.6, 0.85]) * a, np.arange(12) * np.pi / 6)
        x, y = distance * np.cos(around), distance * np.sin(around)
        forces = from_polar(_tension(given, sheet, distance), 0, around)
    else:
        x, y = np.meshgrid(np.linspace(-0.85, 0.85, 7) * a, np.linspace(-0.48, 0.48, 5) * a)
        forces = (_tension(given, sheet, x), 0, 0)
    canvas, panel = roof.plan(x, y, forces, 0.16 * a)
    for edge in zip(*_anchors(given, roof), strict=True):
        panel.line(*edge, INK, 3)
    dimension(panel, (-a, roof.y.min()), (a, roof.y.min()), valued(l, given.span), "below", 8)
    return canvas
