"""The sizing of a base: the pad in the ground, with its contact pressure."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rclab.course.foundations import _
from rclab.course.foundations._figures.parts import COLUMN, draw_column, draw_pressure, draw_steps, size
from rclab.course.foundations._outline import Outline
from rclab.course.foundations._quantities import H, M_c, N_c, R, V_c, h
from rclab.drawing import (
    BLUE,
    GREEN,
    GREY,
    INK,
    PURPLE,
    RED,
    SMALL,
    Canvas,
    Panel,
    dimension,
    force,
    moment,
    side_by_side,
    soil_band,
    stated,
    valued,
)
from rclab.sheet import Sheet, Text, format_number

if TYPE_CHECKING:
    from rclab.course.foundations.pad_base_central import PadBaseCentralInputs
    from rclab.course.foundations.pad_base_eccentric import PadBaseEccentricInputs


def _sketch(length: float, height: float) -> Outline:
    """Only the base is known yet, so the steps are a sketch."""
    pedestal, slab = min(0.9, 0.6 * length), min(0.3, height / 3)
    return Outline((length, (length + pedestal) / 2, pedestal), (slab, slab, height - 2 * slab), 0.45 * pedestal)


def _pad_in_ground(panel: Panel, length: float, height: float, depth: float, load: float) -> float:
    """Returns the level of the column's top."""
    outline = _sketch(length, height)
    half = 0.5 * length + max(0.12 * length, 0.15 * depth)
    soil_band(panel, -half, half, depth, 0, "fill")
    panel.line([-half, half], [depth, depth], INK, 1.4)
    draw_steps(panel, outline)
    dimension(panel, (-half, 0), (-half, depth), valued(H, depth), "left", 10)
    return draw_column(panel, outline, valued(N_c, load), rise=depth - height + 0.12 * max(length, depth))


def _limit(panel: Panel, length: float, level: float, text: Text | str) -> None:
    panel.line([-0.56 * length, 0.56 * length], [level, level], PURPLE, 1.4, "-.", text)


def central_base(given: PadBaseCentralInputs, sheet: Sheet) -> Canvas:
    side, mean, depth = sheet["side"], sheet["mean_pressure"], given.depth
    scale = 0.25 * max(side, depth) / max(mean, given.soil_resistance)
    canvas = Canvas()
    boxes = side_by_side(2.2, 1)
    panel = canvas.drawing(boxes[0], _("Section"))
    _pad_in_ground(panel, side, depth - 0.15, depth, given.service_load)
    panel.line(np.array([-1, -1, 1, 1]) * side / 2, [0, depth, depth, 0], BLUE, 1.2, "--", _("block weighing 20 kN/m³"))
    draw_pressure(panel, [-side / 2, side / 2], [mean, mean], scale)
    _limit(panel, side, -scale * given.soil_resistance, valued(R, given.soil_resistance))
    panel.label(0, -scale * max(mean, given.soil_resistance), stated(sheet, "mean_pressure"), "below", GREEN)
    plan = canvas.drawing(boxes[1], _("Plan, mm"))
    plan.rectangle(-side / 2, -side / 2, side, side)
    least = sheet["required_side"] / 2
    plan.line(
        np.array([-1, 1, 1, -1, -1]) * least, np.array([-1, -1, 1, 1, -1]) * least, RED, 1, ":", _("the area required")
    )
    plan.label(0, 0, stated(sheet, "required_area"), colour=RED, size=SMALL)
    dimension(plan, (-side / 2, -side / 2), (side / 2, -side / 2), size(side), "below", 9)
    dimension(plan, (side / 2, -side / 2), (side / 2, side / 2), size(side), "right", 9)
    return canvas


def _loaded_pad(panel: Panel, given: PadBaseEccentricInputs, length: float) -> None:
    top = _pad_in_ground(panel, length, given.height, given.depth, given.service_load)
    if given.service_moment:
        moment(panel, (0, top), valued(M_c, given.service_moment))
    if given.service_shear:
        way = 1 if given.service_shear > 0 else -1
        force(
            panel,
            (-way * _sketch(length, given.height).column / 2, given.height),
            (way, 0),
            valued(V_c, abs(given.service_shear)),
            length=26,
        )
    panel.line([0, length / 2], [given.height] * 2, GREY, 0.5)
    dimension(panel, (length / 2, 0), (length / 2, given.height), valued(h, given.height), "right", 34)


def eccentric_task(given: PadBaseEccentricInputs) -> Canvas:
    canvas = Canvas(320)
    panel, length = canvas.drawing(), 1.6 * given.depth
    _loaded_pad(panel, given, length)
    dimension(panel, (-length / 2, 0), (length / 2, 0), "$l$ = ?", "below", 12)
    panel.label(-length / 2, 0, valued(R, given.soil_resistance), "below", PURPLE, gap=26)
    return canvas


def eccentric_base(given: PadBaseEccentricInputs, sheet: Sheet) -> Canvas:
    length, width, peak = sheet["length"], sheet["width"], sheet["greatest_pressure"]
    contact = sheet["contact_length"] if "contact_length" in sheet else length
    way, limit = 1 if sheet["total_moment"] >= 0 else -1, 1.2 * given.soil_resistance
    scale = 0.3 * max(length, given.depth) / max(peak, limit)
    canvas = Canvas()
    boxes = side_by_side(2.1, 1)
    panel = canvas.drawing(boxes[0], _("Section; pressure in kPa"))
    _loaded_pad(panel, given, length)
    edges, values = way * np.array([length / 2 - contact, length / 2]), np.array([sheet["least_pressure"], peak])
    draw_pressure(panel, edges[::way], values[::way], scale)
    for place, value, side in zip(edges[::way], values[::way], ("left", "right"), strict=True):
        panel.label(place, -scale * value, format_number(value), side if value else f"below {side}", GREEN)
    _limit(panel, length, -scale * limit, _("1.2$R$ = {limit} kPa", limit=limit))

    plan = canvas.drawing(boxes[1], _("Plan, mm"))
    plan.rectangle(-length / 2, -width / 2, length, width)
    if contact < length:
        plan.area(
            np.array([-length / 2, length / 2 - contact]).repeat(2) * way,
            np.array([-1, 1, 1, -1]) * width / 2,
            "#ffffff",
            GREY,
            key=_("lifted off"),
        )
    plan.area([-length / 6, 0, length / 6, 0], [0, -width / 6, 0, width / 6], COLUMN, BLUE, key=_("core of the base"))
    plan.dots(way * sheet["eccentricity"], 0, RED, key=_("resultant"))
    plan.label(0, width / 2, stated(sheet, "eccentricity", 3), "above", RED, size=SMALL)
    dimension(plan, (-length / 2, -width / 2), (length / 2, -width / 2), size(length), "below", 9)
    dimension(plan, (length / 2, -width / 2), (length / 2, width / 2), size(width), "right", 9)
    return canvas


def pressure_shapes(given: PadBaseEccentricInputs, sheet: Sheet) -> Canvas:
    """The same force on the same base, at the three limiting eccentricities."""
    length, mean = sheet["length"], sheet["mean_pressure"]
    canvas = Canvas(270)
    cases = [
        (_("Cranes above 75 t"), 10, 1.0, 0.4, 1.6),
        (_("Cranes up to 75 t"), 6, 1.0, 0.0, 2.0),
        (_("No cranes"), 4, 0.75, 0.0, 8 / 3),
    ]
    for box, (title, divisor, share, least, peak) in zip(side_by_side(1, 1, 1), cases, strict=True):
        panel = canvas.drawing(box, title)
        panel.rectangle(-length / 2, 0, length, 0.1 * length)
        panel.rectangle(-length / 6, 0, length / 3, 0.1 * length, fill=COLUMN, edge=BLUE, key=_("middle third"))
        offset = f"$e_0$ = $l$/{divisor} = {h.unit.after(format_number(length / divisor, 3))}"
        force(panel, (length / divisor, 0.1 * length), (0, -1), length=30)
        panel.label(0, 0.1 * length, offset, "above", RED, size=SMALL, gap=34)
        draw_pressure(
            panel,
            [length * (0.5 - share), length / 2],
            [least * mean, peak * mean],
            0.24 * length / mean,
            written=[0, 1],
        )
        panel.include([-0.6 * length, 0.6 * length], [-0.8 * length] * 2)
        panel.dots(sheet["eccentricity"], 0.05 * length, INK, key=_("this pad's resultant; pressures in kPa"))
    return canvas
