"""Practicals 3 and 5: a footing under an inclined load. The section is cut along the load."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rclab.course.soil import _
from rclab.course.soil._base import depth_on_bearing_soil
from rclab.course.soil._figures.section import dimension_footing, draw_footing, draw_layers, stem_width
from rclab.course.soil._first_group import LoadedBase, LoadedFooting, N, Q
from rclab.course.soil._ground import Ground
from rclab.course.soil._layer_properties import ground_of
from rclab.course.soil._quantities import b, d_b, l
from rclab.drawing import BLUE, GREEN, PURPLE, RED, SMALL, Canvas, Panel, dimension, force, moment, stated, valued
from rclab.sheet import Sheet, format_number

if TYPE_CHECKING:
    from rclab.course.soil.base_sliding import BaseSlidingInputs
    from rclab.course.soil.bearing_capacity import BearingCapacityInputs


def _side(given: LoadedFooting) -> float:
    width, length = given.footing._sides
    return length if given._along_length and length else width


def _section(
    given: LoadedFooting, ground: Ground, left: float, right: float, below: float, with_width: bool = True
) -> tuple[Canvas, Panel]:
    """The load pushes to the right, towards the basement if there is one."""
    side, depth, basement = _side(given), depth_on_bearing_soil(given.footing, ground), given.basement._below_ground
    canvas = Canvas()
    panel = canvas.drawing()
    draw_layers(panel, ground, left, right, depth + below)
    top = draw_footing(panel, side, depth, basement, right)
    force(panel, (0, top), (0, -1), valued(N, given.vertical_load))
    if given.horizontal_load:
        force(panel, (-stem_width(side) / 2, top), (1, 0), valued(Q, given.horizontal_load), length=30)
    if turning := getattr(given, "moment", 0):
        moment(panel, (0, top), _("$M$ = {moment} kN·m", moment=turning))
    if basement:
        panel.label(right, -basement, valued(d_b, basement), "above left", size=SMALL)
    dimension_footing(panel, side, depth, left, side=l if given._along_length else b, with_width=with_width)
    return canvas, panel


def loaded_task(given: LoadedFooting) -> Canvas:
    side = _side(given)
    reach = max(1.3 * side, given.footing.depth)
    return _section(given, ground_of(given.site), -reach, reach, side)[0]


def _slip_line(start: float, end: float, friction: float, inclination: float) -> np.ndarray:
    """Prandtl's mechanism for weightless soil under an inclined load: a wedge, a spiral fan and a passive wedge."""
    turn = np.arcsin(min(np.sin(inclination) / np.sin(friction), 1)) if friction > 0 else 0.0
    far_angle = np.pi / 4 + friction / 2 - (turn + inclination) / 2
    near_angle = np.pi / 4 + friction / 2 + (turn + inclination) / 2
    sweep = np.linspace(near_angle, 3 * np.pi / 4 + friction / 2, 24)
    radii = (end - start) * np.sin(far_angle) / np.cos(friction) * np.exp((sweep - near_angle) * np.tan(friction))
    fan = np.column_stack([end - radii * np.cos(sweep), -radii * np.sin(sweep)])
    return np.vstack([(start, 0), fan, (2 * fan[-1, 0] - end, 0)])


def bearing_section(given: BearingCapacityInputs, sheet: Sheet) -> Canvas:
    base, side = sheet.attached(LoadedBase), _side(given)
    inclination = np.radians(sheet["inclination"])
    direction, label = (np.sin(inclination), -np.cos(inclination)), stated(sheet, "inclination")
    if "eccentricity" not in sheet:
        canvas, panel = _section(given, base.ground, -1.3 * side, 1.3 * side, side)
        force(panel, (0, -base.depth), direction, label, BLUE, pulls=True, length=60)
        return canvas
    start = -side / 2 + 2 * sheet["eccentricity"]
    line = _slip_line(start, side / 2, np.radians(base.friction_angle), inclination)
    below = max(-1.25 * line[:, 1].min(), 0.7 * side)
    canvas, panel = _section(
        given, base.ground, -1.1 * side, max(1.05 * line[-1, 0], 1.1 * side), below, with_width=False
    )
    panel.area(
        line[:, 0],
        line[:, 1] - base.depth,
        PURPLE,
        PURPLE,
        opacity=0.2,
        key=_("soil pushed aside (Prandtl's mechanism)"),
    )
    for corner in (line[1], line[-2]):
        panel.line([side / 2, corner[0]], [-base.depth, corner[1] - base.depth], PURPLE, 0.6)
    force(panel, (line[-1, 0] * 0.5 + side / 4, -base.depth), (0.6, 0.8), "", PURPLE, 20, pulls=True)
    force(panel, (sheet["eccentricity"], -base.depth), direction, "", BLUE, 26)
    panel.label(
        sheet["eccentricity"], -base.depth, f"{stated(sheet, 'vertical_force')}\n{label}", "below", BLUE, size=SMALL
    )
    reduced = stated(sheet, "reduced_length" if given._along_length else "reduced_width")
    level = -base.depth - below
    dimension(panel, (start, level), (side / 2, level), reduced, "below", 8)
    dimension(panel, (-side / 2, level), (side / 2, level), valued(l if given._along_length else b, side), "below", 32)
    return canvas


def sliding_section(given: BaseSlidingInputs, sheet: Sheet) -> Canvas:
    base, side = sheet.attached(LoadedBase), _side(given)
    reach = max(1.25 * side, 1.1 * base.depth)
    canvas, panel = _section(given, base.ground, -reach, reach, 0.55 * reach, with_width=False)
    weight, cohesion, crack = sheet["backfill_unit_weight"], sheet["backfill_cohesion"], sheet["crack_depth"]
    pushing = weight * sheet["active_coefficient"] * max(base.depth - crack, 0)
    at_top = 2 * cohesion * np.sqrt(sheet["passive_coefficient"])
    holding = at_top + weight * sheet["passive_coefficient"] * base.side_depth
    scale, face, bottom = 0.62 * (reach - side / 2) / max(pushing, holding, 1e-9), side / 2, -base.depth
    is_visible = pushing > 0.005 * holding
    if is_visible:
        panel.area(
            [-face, -face - pushing * scale, -face],
            [-crack, bottom, bottom],
            RED,
            RED,
            opacity=0.3,
            key=_("active pressure, kPa"),
        )
        panel.label(-face - pushing * scale, bottom, format_number(pushing), "below", RED, size=SMALL)
    top = bottom + base.side_depth
    panel.area(
        face + np.array([0, at_top, holding, 0]) * scale,
        [top, top, bottom, bottom],
        GREEN,
        GREEN,
        opacity=0.3,
        key=_("passive pressure, kPa"),
    )
    panel.label(face + holding * scale, bottom, format_number(holding), "below", GREEN, size=SMALL)
    active = stated(sheet, "active_force", 3) if is_visible or not pushing else "$E_a$ ≈ 0"
    panel.label(-face - pushing * scale, bottom * 0.7, active, "left", RED, size=SMALL)
    panel.label(
        face + holding * scale,
        bottom + base.side_depth / 2,
        stated(sheet, "passive_force", 3),
        "right",
        GREEN,
        size=SMALL,
    )
    force(panel, (0, bottom - 0.05 * reach), (-1, 0), "", BLUE, 44, pulls=True)
    on_base = sheet["resisting_force"] - sheet["passive_force"] * sheet["face_width"]
    panel.label(
        0,
        bottom - 0.05 * reach,
        _("friction and cohesion\n{force} kN", force=on_base),
        "below",
        BLUE,
        size=SMALL,
        gap=7,
    )
    level = bottom - 0.55 * reach
    dimension(panel, (-face, level), (face, level), valued(l if given._along_length else b, side), "below", 8)
    return canvas
