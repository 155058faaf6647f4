"""A moment frame under wind."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from rclab.course.multi_storey import _
from rclab.course.multi_storey._comparison import EXACT, HAND
from rclab.course.multi_storey._figures._frames import dimension_frame, straight_diagrams
from rclab.course.multi_storey._quantities import w, x, y
from rclab.course.multi_storey._regular_frame import RegularFrame
from rclab.drawing import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    RED,
    SMALL,
    Canvas,
    Panel,
    force,
    side_by_side,
    spread_load,
    stated,
    valued,
)
from rclab.drawing.frames import draw_frame, member_ends
from rclab.mechanics.frames import Solution
from rclab.sheet import Sheet, format_number, verbatim

if TYPE_CHECKING:
    from rclab.course.multi_storey.frame_wind import FrameWindInputs

Array = NDArray[np.float64]


@dataclass(frozen=True)
class PortalForces:
    """Both solutions. `moments` has the hand method's two end moments of each member; sways are in mm."""

    model: RegularFrame
    floor_forces: Array
    moments: Array
    sways: Array
    exact: Solution
    exact_sways: Array


def _frame(panel: Panel, given: FrameWindInputs, model: RegularFrame) -> None:
    height, key = given.storey_height, _("storey {number}", number=given.storey)
    panel.rectangle(
        0, (given.storey - 1) * height, given.bays * given.span, height, fill=ORANGE, edge=None, opacity=0.18, key=key
    )
    draw_frame(panel, model.frame, width=1.4)
    dimension_frame(panel, model, height)


def wind_frame_task(given: FrameWindInputs) -> Canvas:
    canvas = Canvas(320)
    panel, top = canvas.drawing(), given.storeys * given.storey_height
    _frame(panel, given, given._whole_frame())
    load = valued(w, given.wind_load) if given.wind_from == "given" else "$w$"
    spread_load(panel, (0, 0), (0, top), load, (1, 0), (20, 20), lift=4)
    return canvas


def _storey_detail(panel: Panel, given: FrameWindInputs, found: PortalForces) -> None:
    """The edge and first inner column of the storey, and the beam between their tops."""
    index = given.storey - 1
    members = [*found.model.columns[index, :2], found.model.beams[index, 0]]
    ends, moments = member_ends(found.model.frame)[members], found.moments[members]
    tips = straight_diagrams(
        panel, ends, moments, 0.22 * min(given.span, 1.5 * given.storey_height) / np.abs(moments).max()
    )
    sides = [("left", "above left"), ("left", "right"), ("below right", "above")]
    for member, pair, values, places in zip(ends, tips, moments, sides, strict=True):
        panel.line(member[:, 0], member[:, 1], INK, 2)
        for tip, value, side in zip(pair, values, places, strict=True):
            panel.label(tip[0], tip[1], format_number(abs(value)), side, BLUE, size=SMALL, gap=2)
    zeros = ends[:, 0] + (ends[:, 1] - ends[:, 0]) * (moments[:, :1] / (moments[:, :1] - moments[:, 1:]))
    panel.dots(zeros[:, 0], zeros[:, 1], INK, 3, hollow=True, key=_("point of zero moment"))


def portal_moments(given: FrameWindInputs, sheet: Sheet) -> Canvas:
    canvas, found, (left, right) = Canvas(380), sheet.attached(PortalForces), side_by_side(1.7, 1)
    panel = canvas.drawing(left, _("Wind forces, kN, and moments"))
    _frame(panel, given, found.model)
    scale = 0.36 * min(given.span, given.storey_height) / np.abs(found.moments).max()
    straight_diagrams(panel, member_ends(found.model.frame), found.moments, scale)
    for floor, value in enumerate(found.floor_forces, 1):
        force(panel, (0, floor * given.storey_height), (1, 0), format_number(value, 3), length=26)
    _storey_detail(canvas.drawing(right, _("Storey {number}, first span, kN·m", number=given.storey)), given, found)
    return canvas


def column_moments(given: FrameWindInputs, sheet: Sheet) -> Canvas:
    canvas, found = Canvas(380), sheet.attached(PortalForces)
    levels = given.storey_height * (np.arange(given.storeys)[:, None] + [0, 1]).ravel()
    for line, (box, title) in enumerate(zip(side_by_side(1, 1), (_("Edge column"), _("Inner column")), strict=True)):
        chart, members = (
            canvas.chart(_("Moment on the tension side, kN·m"), x, box, title),
            found.model.columns[:, line],
        )
        by_hand, exact = found.moments[members].ravel(), found.exact.M[members].ravel()
        chart.line([0, 0], levels[[0, -1]], INK, 1.4)
        chart.area([0, *by_hand, 0], [0, *levels, levels[-1]], BLUE, BLUE, opacity=0.18, key=HAND)
        chart.line(exact, levels, RED, 1.6, "--", EXACT)
        for end, side in ((0, "above left"), (1, "right")):
            at = max(by_hand[end], exact[end], key=abs)
            for values, colour, shift in ((by_hand, BLUE, 0.0), (exact, RED, 0.05 * levels[-1])):
                chart.label(at, levels[end] + shift, format_number(abs(values[end]), 3), side, colour, size=SMALL)
        reach = 1.45 * np.abs([found.moments[found.model.columns], found.exact.M[found.model.columns]]).max()
        chart.include([-reach, reach], [0, 0])
    return canvas


def frame_sway(given: FrameWindInputs, sheet: Sheet) -> Canvas:
    canvas, found, (left, right) = Canvas(380), sheet.attached(PortalForces), side_by_side(1.1, 1)
    times = 0.3 * given.span / (found.exact_sways[-1] / 1000)
    panel = canvas.drawing(left, _("The frame racks"))
    draw_frame(panel, found.model.frame, GREY, 0.8)
    dimension_frame(panel, found.model, given.storey_height, 20)
    curves = _bent_members(found, times)
    panel.line(curves[:, 0], curves[:, 1], RED, 1.5)
    chart, levels = canvas.chart(y, x, right), given.storey_height * np.arange(given.storeys + 1)
    chart.line(
        [0, *found.sways],
        levels,
        BLUE,
        1.8,
        key=verbatim("{method}: {sway}", method=HAND, sway=stated(sheet, "top_sway")),
    )
    chart.line(
        [0, *found.exact_sways],
        levels,
        RED,
        1.8,
        "--",
        verbatim("{method}: {sway}", method=EXACT, sway=stated(sheet, "exact_sway")),
    )
    chart.line([sheet["sway_limit"] / given.service_share] * 2, levels[[0, -1]], GREY, 1.2, ":", _("limit"))
    return canvas


def _bent_members(found: PortalForces, times: float) -> Array:
    """One broken line. Unloaded members bend to cubics, so all of them follow at once from the joints' movements."""
    nodes = np.array([(each.start, each.end) for each in found.model.frame.members])
    ends, moved = member_ends(found.model.frame), times * found.exact.displacements[nodes]
    along, share = ends[:, 1] - ends[:, 0], np.append(np.linspace(0, 1, 9), np.nan)[None, :, None]
    across = along[:, ::-1] * [-1, 1]
    chord = ((moved[:, 1, :2] - moved[:, 0, :2]) * across).sum(axis=1) / (along**2).sum(axis=1)
    first, last = ((moved[:, end, 2] - chord)[:, None, None] for end in (0, 1))
    bow = share * (1 - share) * (first * (1 - share) - last * share)
    shifted = ends + moved[..., :2]
    return np.asarray((shifted[:, :1] * (1 - share) + shifted[:, 1:] * share + bow * across[:, None]).reshape(-1, 2))
