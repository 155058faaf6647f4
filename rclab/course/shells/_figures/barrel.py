"""Barrel shells: the section, the transverse strip, and the shell in space."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from rclab.course.shells import _
from rclab.course.shells._barrel import HALF_ANGLE, RADIUS, Barrel, DeltaT, Strip, g_1, v
from rclab.course.shells._figures.common import Array, Coloured, arc, columns, dimension_plan
from rclab.course.shells._quantities import MAJOR_FORCE, N_mt, N_x, N_y, f, g, h_1, l_1, l_2, q, t
from rclab.drawing import (
    BLUE,
    CONCRETE,
    GREEN,
    GREY,
    INK,
    PURPLE,
    RED,
    SMALL,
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
from rclab.drawing.surfaces import Scene
from rclab.sheet import Sheet, format_number

if TYPE_CHECKING:
    from rclab.course.shells.long_shell_strength import LongShellStrengthInputs
    from rclab.course.shells.long_shell_transverse import LongShellTransverseInputs
    from rclab.course.shells.short_shell import ShortShellInputs

_LONGITUDINAL = _("Force along the span before cracking, tension positive")


def _circle(given: Any) -> tuple[float, float]:
    radius = max(float(RADIUS(l_2=given.wave_width, f=given.rise)), given.wave_width / 2)
    return radius, float(HALF_ANGLE(l_2=given.wave_width, r=radius))


def _section(panel: Panel, given: Any, thickness: float, dimensions: bool = True) -> None:
    """Heights are measured from the centre of the circle."""
    (radius, half), side = _circle(given), given.wave_width / 2
    outer, inner = arc(radius + thickness / 2, -half, half), arc(radius - thickness / 2, half, -half)
    panel.area(*np.hstack([outer, inner]), width=0.8)
    springing = radius - given.rise
    soffit = springing - given.edge_depth
    for x in (-side, side):
        panel.rectangle(x - given.edge_width / 2, soffit, given.edge_width, given.edge_depth, width=0.8)
    if dimensions:
        dimension(panel, (-side, soffit), (side, soffit), valued(l_2, 2 * side))
        dimension(panel, (side, springing), (side, radius), valued(f, given.rise), "right")
        dimension(panel, (-side, soffit), (-side, springing), valued(h_1, given.edge_depth), "left")


def _beam(panel: Panel, given: Any) -> None:
    span, depth = given.span, given.rise + given.edge_depth
    panel.rectangle(0, given.edge_depth, span, given.rise, fill="#eeeeee", width=0.8)
    panel.rectangle(0, 0, span, given.edge_depth, width=0.8)
    support(panel, (0, 0))
    support(panel, (span, 0), "roller")
    spread_load(panel, (0, depth), (span, depth), valued(q, given.load), heights=(12, 12))


def strength_task(given: LongShellStrengthInputs) -> Canvas:
    canvas, (upper, lower) = Canvas(), stacked(1, 1.6)
    side, panel = canvas.drawing(upper), canvas.drawing(lower)
    _beam(side, given)
    dimension(side, (0, 0), (given.span, 0), valued(l_1, given.span), "below", 26)
    _section(panel, given, given.thickness)
    _steel(panel, given)
    return canvas


def _steel(panel: Panel, given: LongShellStrengthInputs) -> float:
    radius, side = _circle(given)[0], given.wave_width / 2
    level = radius - given.rise - given.edge_depth + given.steel_height
    panel.dots([-side, side], [level, level], RED, 3, key=_("centroid of the steel"))
    panel.label(0, radius, valued(t, given.thickness), "below", size=SMALL, gap=8)
    text = _("$a_s$ = {height} m", height=given.steel_height)
    dimension(panel, (side, level - given.steel_height), (side, level), text, "right", 10)
    return level


def limit_section(given: LongShellStrengthInputs, sheet: Sheet) -> Canvas:
    canvas, radius, angle, side = Canvas(400), sheet["radius"], sheet["compressed_angle"], given.wave_width / 2
    panel = canvas.drawing()
    _section(panel, given, given.thickness)
    x, z = arc(radius, -angle, angle)
    panel.line(x, z, BLUE, 5, key=_("compressed arc"))
    panel.line([x[0], 0, x[-1]], [z[0], 0, z[-1]], BLUE, 0.6, "--")
    panel.line([0, -side], [0, radius - given.rise], GREY, 0.6)
    panel.label(-side / 3, (radius - given.rise) / 3, stated(sheet, "radius"), "left", size=SMALL)
    panel.dots(0, 0, hollow=True)
    panel.label(0, radius, stated(sheet, "compressed_angle"), "above", BLUE, gap=6)
    level = _steel(panel, given)
    panel.line([0, side], [0, 0], GREY, 0.5)
    dimension(panel, (side, 0), (side, level), stated(sheet, "steel_offset"), "left", 22)
    area = stated(sheet, "steel_area") if "steel_area" in sheet else stated(sheet, "resisting_moment")
    panel.line([-side, side], [level, level], RED, 0.6, ":")
    panel.label(0, level, area, "centre", RED)
    return canvas


def _roof(given: Any, values: Array, quantity: Any, caption: Any) -> Coloured:
    """The span lies along x, and the springings at z = 0."""
    radius, half = _circle(given)
    x, angles = np.meshgrid(np.linspace(0, given.span, values.shape[1]), np.linspace(-half, half, values.shape[0]))
    return Coloured(x, radius * np.sin(angles), radius * (np.cos(angles) - 1) + given.rise, values, quantity, caption)


def _on_columns(given: Any, roof: Coloured, turn: float = 38) -> Canvas:
    canvas, side, span, depth = Canvas(), given.wave_width / 2, given.span, given.edge_depth
    scene, ground = Scene(canvas.drawing(title=roof.caption), turn), -depth - 0.1 * max(span, 2 * side)
    columns(scene, [0, span, span], [-side, -side, side], -depth, ground)
    roof.paint(scene)
    scene.face([0, span, span, 0], -side, [0, 0, -depth, -depth], "#9c9c9c", key=_("edge member"))
    scene.face(span, [-side, *roof.y[:, 0], side], [-depth, *roof.z[:, 0], -depth], CONCRETE, key=_("diaphragm"))
    dimension_plan(scene, (0, span), side, ground, (valued(l_1, span), valued(l_2, 2 * side)))
    return canvas


def _bent_as_beam(given: Any, barrel: Barrel, load: float) -> Coloured:
    x, angles = np.meshgrid(np.linspace(0, given.span, 41), np.linspace(-1, 1, 33) * barrel.half_angle)
    forces = barrel.longitudinal_force(load * x * (given.span - x) / 2, barrel.radius * np.cos(angles))
    return _roof(given, forces, N_x, _LONGITUDINAL)


def long_in_space(given: LongShellStrengthInputs, sheet: Sheet) -> Canvas:
    return _on_columns(given, _bent_as_beam(given, Barrel.written(given, Sheet()), given.load * given.wave_width))


def _outline(panel: Panel, given: Any) -> None:
    span, side = given.span, given.wave_width / 2
    panel.line([0, span, span, 0, 0], [-side, -side, side, side, -side], INK, 2.4)
    dimension(panel, (0, -side), (span, -side), valued(l_1, span))
    dimension(panel, (0, -side), (0, side), valued(l_2, 2 * side), "left")


def long_plan(given: LongShellTransverseInputs, sheet: Sheet) -> Canvas:
    strip, span, side = sheet.attached(Strip), given.span, given.wave_width / 2
    barrel = strip.barrel
    x, y = np.meshgrid(np.linspace(0.04, 0.96, 13) * span, np.linspace(-0.84, 0.84, 5) * side)
    angles = np.arcsin(y / barrel.radius)
    forces = (
        barrel.longitudinal_force(strip.load * x * (span - x) / 2, barrel.radius * np.cos(angles)),
        np.interp(np.abs(angles), strip.angles, strip.hoop_forces),
        barrel.flow(strip.load * (span / 2 - x), angles),
    )
    canvas, panel = _bent_as_beam(given, barrel, strip.load).plan(x, y, forces, min(0.07 * span, 0.4 * side))
    _outline(panel, given)
    return canvas


def _mirrored(values: Array, sign: int = 1) -> Array:
    return np.concatenate([sign * values[:0:-1], values])


def strip_and_moments(given: LongShellTransverseInputs, sheet: Sheet) -> Canvas:
    strip, canvas, (upper, lower) = sheet.attached(Strip), Canvas(400), stacked(1.3, 1)
    barrel, side, panel = strip.barrel, given.wave_width / 2, canvas.drawing(upper)
    radius = barrel.radius
    _section(panel, given, given.thickness)
    if given.snow_load:
        spread_load(panel, (-side, radius), (side, radius), valued(v, given.snow_load), heights=(10, 10), lift=6)
    angles = barrel.half_angle * np.array([-0.95, -0.7, -0.45, -0.2, 0.2, 0.45, 0.7, 0.95])
    flows, inside = barrel.flow(strip.load, angles), radius - 0.03 * side - given.thickness
    for angle, flow in zip(angles, flows / np.abs(flows).max(), strict=True):
        towards = (-np.cos(angle) * np.sign(flow), np.sin(angle) * np.sign(flow))
        force(panel, (inside * np.sin(angle), inside * np.cos(angle)), towards, "", GREEN, 26 * abs(flow), pulls=True)
    texts = f"{valued(g, given.dead_load)}; {valued(g_1, given.edge_weight)}"
    panel.label(0, barrel.edge_height, texts, "centre", PURPLE, size=SMALL)
    panel.label(
        0, radius - 0.5 * given.rise, valued(DeltaT.but(symbol="Delta T_max"), sheet["peak_increment"]), "centre", GREEN
    )
    force(panel, (side + given.edge_width, barrel.edge_height), (0, 1), "", GREEN, 24)
    panel.label(
        side + given.edge_width, barrel.edge_height, stated(sheet, "edge_lift", 3), "right", GREEN, size=SMALL, wrap=50
    )

    below = canvas.drawing(lower, _("$M_2$, kN·m/m, on the tension side"))
    angles, moments = _mirrored(strip.angles, -1), _mirrored(strip.moments)
    offsets = radius - 0.16 * side * moments / max(np.abs(moments).max(), 1e-6)
    x, z, axis = offsets * np.sin(angles), offsets * np.cos(angles), arc(radius, angles[-1], angles[0])
    below.area([*x, *axis[0]], [*z, *axis[1]], BLUE, BLUE, opacity=0.2)
    below.line(*axis, INK, 2)
    crown = len(strip.angles) - 1
    for index in {crown, crown + int(strip.moments.argmax()), crown + int(strip.moments.argmin())}:
        if abs(moments[index]) > 0.03 * np.abs(moments).max():
            below.label(
                x[index], z[index], format_number(moments[index]), "below" if moments[index] > 0 else "above", BLUE
            )
    return canvas


def short_as_beam(given: ShortShellInputs, sheet: Sheet) -> Canvas:
    canvas, (upper, lower) = Canvas(400), stacked(1.9, 1)
    panel, span, lever = canvas.drawing(upper), given.span, sheet["lever_arm"]
    _beam(panel, given)
    level = 0.15 * given.edge_depth
    panel.line([0.02 * span, 0.98 * span], [level, level], RED, 2, key=stated(sheet, "steel_area"))
    force(panel, (span / 2, level + lever), (-1, 0), "", BLUE)
    force(panel, (span / 2, level), (1, 0), "", RED, pulls=True)
    dimension(panel, (span / 2, level), (span / 2, level + lever), stated(sheet, "lever_arm"), "left", 8)
    dimension(panel, (span, 0), (span, given.edge_depth), valued(h_1, given.edge_depth), "right")
    dimension(panel, (span, given.edge_depth), (span, given.edge_depth + given.rise), valued(f, given.rise), "right")
    dimension(panel, (0, 0), (span, 0), valued(l_1, span), "below", 26)
    below, x = canvas.drawing(lower, _("$M_1$ of a simple span, kN·m")), np.linspace(0, span, 41)
    moments = 4 * sheet["span_moment"] * x * (span - x) / span**2
    diagram(below, (0, 0), (span, 0), x, moments, 0.16 * span / sheet["span_moment"])
    return canvas


def _membrane(given: ShortShellInputs, x: Array, angles: Array) -> tuple[Array, Array, Array]:
    """N_x, N_y and S of a simple span under a load on plan, without the bending beside the edge members."""
    radius, load, span = _circle(given)[0], given.load, given.span
    return (
        -1.5 * load / radius * x * (span - x) * np.cos(2 * angles),
        -load * radius * np.cos(angles) ** 2,
        1.5 * load * (span / 2 - x) * np.sin(2 * angles),
    )


def _short_grid(given: ShortShellInputs) -> tuple[Array, Array, Array]:
    x, angles = np.meshgrid(np.linspace(0, given.span, 17), np.linspace(-1, 1, 49) * _circle(given)[1])
    return _membrane(given, x, angles)


def short_in_space(given: ShortShellInputs, sheet: Sheet) -> Canvas:
    caption = _("Membrane force along the arc, tension positive")
    return _on_columns(given, _roof(given, _short_grid(given)[1], N_y, caption), turn=56)


def short_plan(given: ShortShellInputs, sheet: Sheet) -> Canvas:
    span, side, (along, across, shear) = given.span, given.wave_width / 2, _short_grid(given)
    caption = _("Greater principal force of a simple span, as a membrane")
    roof = _roof(given, MAJOR_FORCE(N_x=along, N_y=across, S=shear), N_mt, caption)
    x, y = np.meshgrid(np.linspace(0.1, 0.9, 5) * span, np.linspace(-0.9, 0.9, 9) * side)
    forces = _membrane(given, x, np.arcsin(y / _circle(given)[0]))
    canvas, panel = roof.plan(x, y, forces, min(0.3 * span, 0.17 * side))
    _outline(panel, given)
    return canvas
