"""A shallow shell on four diaphragms: its membrane forces and its edge moments."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rclab.course.shells import _
from rclab.course.shells._figures.common import Array, Coloured, columns, dimension_plan
from rclab.course.shells._quantities import MAJOR_FORCE, MINOR_FORCE, N_mt, l_x, l_y, r_x, r_y
from rclab.course.shells._shallow import (
    DECAY_LENGTH,
    EDGE_STRIP,
    FORCE_X,
    FORCE_Y,
    MOMENT_WAVE,
    SHEAR_FORCE,
    M,
    ShallowShell,
    x,
)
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
    side_by_side,
    stated,
    support,
    valued,
)
from rclab.drawing.surfaces import Scene
from rclab.mechanics.shallow_shells import BendingSeries
from rclab.sheet import Sheet, format_number

if TYPE_CHECKING:
    from rclab.course.shells.shallow_shell_membrane import ShallowMembraneInputs

# The membrane shear is infinite in the very corner, so the colours and the diagrams stop short of it.
_NEAR_CORNER = 0.96


def _forces(given: ShallowShell, xi: Array, eta: Array) -> dict[str, Array]:
    normal, shear = given._series().on_grid(xi, eta)
    return {
        "N_x": FORCE_X(q=given.load, r_x=given.radius_x, k=normal),
        "N_y": FORCE_Y(q=given.load, r_y=given.radius_y, k=normal),
        "S": SHEAR_FORCE(q=given.load, r_x=given.radius_x, r_y=given.radius_y, s=shear),
    }


def _surface(given: ShallowShell, xi: Array) -> tuple[Array, Array, Array]:
    along, across = np.meshgrid(xi * given.length_x / 2, xi * given.length_y / 2)
    drop = along**2 / (2 * given.radius_x) + across**2 / (2 * given.radius_y)
    return along, across, drop.max() - drop


def _major_forces(given: ShallowShell) -> Coloured:
    xi, corner = np.linspace(-1, 1, 49), np.array([_NEAR_CORNER])
    major = MAJOR_FORCE(**_forces(given, xi, xi))
    limits = (major.min(), float(MAJOR_FORCE(**_forces(given, corner, corner))[0, 0]))
    return Coloured(*_surface(given, xi), major, N_mt, _("Greater principal force; red is tension"), limits)


def _on_diaphragms(given: ShallowShell, surface: Coloured) -> Canvas:
    canvas, a, b = Canvas(), given.length_x / 2, given.length_y / 2
    scene, ground = Scene(canvas.drawing(title=surface.caption)), -0.22 * max(a, b)
    columns(scene, [-a, a, a], [-b, -b, b], 0, ground)
    surface.paint(scene)
    scene.face(surface.x[0], -b, surface.z[0], key=_("diaphragm"))
    scene.face(a, surface.y[:, -1], surface.z[:, -1])
    dimension_plan(scene, (-a, a), b, ground, (valued(l_x, 2 * a), valued(l_y, 2 * b)))
    return canvas


def in_space(given: ShallowMembraneInputs, sheet: Sheet) -> Canvas:
    return _on_diaphragms(given, _major_forces(given))


def _outline(panel: Panel, given: ShallowMembraneInputs, text: str) -> None:
    a, b = given.length_x / 2, given.length_y / 2
    panel.line([-a, a, a, -a, -a], [-b, -b, b, b, -b], INK, 2.4)
    dimension(panel, (-a, -b), (a, -b), f"{valued(l_x, 2 * a)}; {valued(r_x, given.radius_x)}")
    dimension(panel, (-a, -b), (-a, b), f"{valued(l_y, 2 * b)}; {valued(r_y, given.radius_y)}", "left")
    panel.dots(given.relative_x * a, given.relative_y * b, hollow=True, radius=4)
    panel.label(given.relative_x * a, given.relative_y * b, text, "left", gap=10)


def task(given: ShallowMembraneInputs) -> Canvas:
    canvas = Canvas(320)
    panel = canvas.drawing(title=_("Plan"))
    _outline(panel, given, str(_("the point")))
    for direction, name in (((1, 0), "$x$"), ((0, 1), "$y$")):
        force(panel, (0, 0), direction, name, GREY, pulls=True)
    return canvas


def plan(given: ShallowMembraneInputs, sheet: Sheet) -> Canvas:
    xi = np.linspace(-0.9, 0.9, 9)
    forces, longest = _forces(given, xi, xi), 0.085 * min(given.length_x, given.length_y)
    x, y, _z = _surface(given, xi)
    canvas, panel = _major_forces(given).plan(x, y, (forces["N_x"], forces["N_y"], forces["S"]), longest)
    _outline(panel, given, stated(sheet, "major_force"))
    return canvas


def diagrams(given: ShallowMembraneInputs, sheet: Sheet) -> Canvas:
    canvas, xi = Canvas(330), np.linspace(0, _NEAR_CORNER, 33)
    forces = _forces(given, xi, np.append(xi, 1))
    diagonal = {name: np.diagonal(values) for name, values in forces.items()}
    curves = (
        (_("On the axis"), [("$N_x$", forces["N_x"][0], BLUE, "-"), ("$N_y$", forces["N_y"][0], GREEN, "--")]),
        (_("On the edge"), [("$S$", forces["S"][-1], INK, "-")]),
        (
            _("On the diagonal"),
            [("$N_mt$", MAJOR_FORCE(**diagonal), RED, "-"), ("$N_mc$", MINOR_FORCE(**diagonal), PURPLE, "--")],
        ),
    )
    everything = np.concatenate([values for _title, lines in curves for _key, values, *_style in lines])
    for index, (box, (title, lines)) in enumerate(zip(side_by_side(1.15, 1, 1), curves, strict=True)):
        chart = canvas.chart(
            _("$x$/$a$, up to {last}", last=_NEAR_CORNER),
            "" if index else _("Force, kN/m, tension positive"),
            box,
            title,
        )
        chart.include([0, 1], [everything.min(), everything.max()])
        chart.line([0, 1], [0, 0], GREY, 0.8)
        for key, values, colour, dash in lines:
            chart.line(xi, values, colour, 2, dash, key)
            peak = np.abs(values).argmax()
            side = "left" if peak else "above right"
            chart.label(xi[peak], values[peak], format_number(values[peak], 3), side, colour, size=SMALL)
    return canvas


def moment_wave(given: ShallowShell, sheet: Sheet) -> Canvas:
    canvas, decay = Canvas(330), DECAY_LENGTH(r_y=given.radius_y, t=given.thickness)
    chart = canvas.chart(x, _("$M_x$, kN·m/m, on the tension side"), y_down=True)
    distances = np.linspace(0, min(6 * decay, given.length_x / 2), 91)
    wave = MOMENT_WAVE(q=given.load, c=decay, x=distances)
    chart.area([*distances, distances[-1]], [*wave, 0], BLUE, BLUE, opacity=0.2, key=EDGE_STRIP.citation)
    series = sheet.attached(BendingSeries).moment_x(distances[::3])
    chart.dots(distances[::3], series, RED, 2, key=_("Navier's series for the whole shell"))
    chart.line([0, distances[-1]], [0, 0], INK, 2.4)
    support(chart, (0, 0), side="above")
    chart.include([0], [-0.2 * wave.max()])
    text = f"{stated(sheet, 'edge_moment_x')}\n{stated(sheet, 'peak_distance_x')}"
    chart.label(1.5 * sheet["peak_distance_x"], sheet["edge_moment_x"], text, "right", BLUE, gap=14)
    return canvas


def moments_in_space(given: ShallowShell, sheet: Sheet) -> Canvas:
    xi = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 65))
    moments = sheet.attached(BendingSeries).moment_x_on_grid(
        (xi + 1) * given.length_x / 2, (xi + 1) * given.length_y / 2
    )
    caption = _("Moment $M_x$: it keeps to a narrow band")
    limits = (0.0, float(moments.max()))
    return _on_diaphragms(given, Coloured(*_surface(given, xi), moments, M.but(symbol="M_x"), caption, limits))
