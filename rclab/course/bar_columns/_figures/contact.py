"""The contact pressure, the stresses it leaves in the core, and how both depend on the mesh."""

from typing import Any

import numpy as np

from rclab.course.bar_columns import _
from rclab.course.bar_columns._even_pressure import CROSS, DIRECT, MISFIT, PRESSURE_ALONG_A, PRESSURE_ALONG_B, p_a, p_b
from rclab.course.bar_columns._figures.member import draw_cage, draw_section
from rclab.course.bar_columns._member import a, nu, p
from rclab.drawing import (
    BLUE,
    DASHES,
    GREEN,
    GREY,
    RED,
    SMALL,
    Canvas,
    Panel,
    dimension,
    field,
    side_by_side,
    stated,
    valued,
)
from rclab.mechanics.caged_core import Array, Contact, Face
from rclab.sheet import Sheet

_NO_CONTACT = _("No contact pressure")


def _steps(face: Face) -> tuple[Array, Array]:
    return np.repeat(face.edges, 2), np.concatenate([[0], np.repeat(face.pressures, 2), [0]])


def _unpressed(given: Any) -> Canvas:
    canvas = Canvas(300)
    draw_section(canvas.drawing(title=_NO_CONTACT), given)
    return canvas


def contact_pressure(given: Any, sheet: Sheet) -> Canvas:
    solved = sheet.attached(Contact)
    if solved.peak == 0:
        return _unpressed(given)
    canvas, (left, right) = Canvas(360), side_by_side(1, 1.1)
    panel = canvas.drawing(left, _("Pressure on the core"))
    reach = 0.22 * min(given.width, given.depth)
    draw_section(panel, given, reach)
    x, y = given.width / 2, given.depth / 2
    scale = reach / solved.peak
    (down, on_side), (across, on_top) = _steps(solved.along_a), _steps(solved.along_b)
    for side, top in ((1, 1), (-1, 1), (1, -1), (-1, -1)):
        panel.area(side * (x + scale * on_side), top * (y - down), BLUE, BLUE, opacity=0.35, width=0.6)
        panel.area(side * (x - across), top * (y + scale * on_top), RED, RED, opacity=0.35, width=0.6)
    panel.label(0, y + scale * solved.peak, stated(sheet, "field.peak_pressure", 3), "above", size=SMALL)

    chart = canvas.chart(_("Distance from the corner, mm"), p, right, _("Under one leg"))
    chart.line(down, on_side, BLUE, key=_("along the width"))
    chart.line(across, on_top, RED, dash="--", key=_("along the depth"))
    even = max(sheet["even.pressure_a"], sheet["even.pressure_b"])
    chart.line([0, given._angle.leg], [even, even], GREEN, 1.2, ":", key=_("the greater even pressure"))
    return canvas


def _draw_field(panel: Panel, given: Any, solved: Contact, values: Array, limits: tuple[float, float]) -> None:
    def whole(nodes: Array) -> Array:
        half = np.concatenate([[0], (nodes[1:] + nodes[:-1]) / 2]) - nodes[-1]
        return np.concatenate([half, -half[::-1]])

    quarter = np.pad(values, ((1, 0), (1, 0)), "edge")
    mirrored = np.pad(quarter, [(0, count) for count in quarter.shape], "symmetric")
    field(panel, whole(solved.nodes_a), whole(solved.nodes_b), mirrored.T, _("MPa"), limits=limits)
    draw_cage(panel, given)
    x, y = given.width / 2, given.depth / 2
    dimension(panel, (-x, -y), (x, -y), valued(a, given.width))


def core_stresses(given: Any, sheet: Sheet) -> Canvas:
    solved = sheet.attached(Contact)
    if solved.peak == 0:
        return _unpressed(given)
    canvas, (left, right) = Canvas(360), side_by_side(1, 1)
    centre = (solved.stress_a + solved.stress_b) / 2
    radius = np.hypot((solved.stress_a - solved.stress_b) / 2, solved.shear)
    mean = (sheet["field.pressure_a"] + sheet["field.pressure_b"]) / 2
    greater, lesser = centre + radius, centre - radius
    _draw_field(canvas.drawing(left, _("Greater lateral compression")), given, solved, greater, (0, 4 * mean))
    panel = canvas.drawing(right, _("Lesser lateral compression"))
    _draw_field(panel, given, solved, lesser, (lesser.min() if lesser.min() < -0.1 * mean else 0, 1.5 * mean))
    return canvas


def convergence(given: Any, sheet: Sheet) -> Canvas:
    if "convergence" not in sheet.tables:
        return _unpressed(given)
    table, canvas = sheet.tables["convergence"], Canvas(300)
    counts = table.column("divisions")
    left, right = side_by_side(1, 1)
    forces = canvas.chart(_("Patches on each leg"), _("Force on a leg, N"), left)
    peaks = canvas.chart(_("Patches on each leg"), _("Peak pressure, MPa"), right)
    curves = [
        (forces, "leg_force_a", BLUE, _("along the width")),
        (forces, "leg_force_b", RED, _("along the depth")),
        (peaks, "peak_pressure", GREEN, _("Peak contact pressure")),
    ]
    for (chart, name, colour, key), dash in zip(curves, DASHES, strict=False):
        chart.line(np.log2(counts), table.column(name), colour, dash=dash, key=key)
        chart.dots(np.log2(counts), table.column(name), colour)
        chart.name_ticks(x={float(np.log2(count)): str(count) for count in counts})
    return canvas


def pressure_against_poisson(given: Any, sheet: Sheet) -> Canvas:
    canvas = Canvas(320)
    chart = canvas.chart(nu, p, title=_("Even pressures, by hand"))
    ratios = np.sort([*np.linspace(0.1, 0.5, 21), given.steel_poisson])
    terms = {
        "Deltaepsilon": MISFIT(nu=ratios, nu_s=given.steel_poisson, epsilon=given.axial_strain),
        "c": DIRECT(E=given.secant_modulus, nu=ratios),
        "c_nu": CROSS(E=given.secant_modulus, nu=ratios),
        "c_a": sheet["tie_flexibility_a"],
        "c_b": sheet["tie_flexibility_b"],
    }
    for formula, quantity, colour, dash in ((PRESSURE_ALONG_A, p_a, BLUE, "-"), (PRESSURE_ALONG_B, p_b, RED, "--")):
        pressure = sheet[f"even.{quantity.name}"]
        chart.line(ratios, formula(**terms), colour, dash=dash, key=valued(quantity, pressure))
        chart.dots([given.secant_poisson], [pressure], colour, 4)
    chart.label(0.19, 0, _("the core and the cage part"), "above", GREY, size=SMALL, gap=8)
    return canvas
