"""A shell of translation, with its two principal arcs."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from rclab.course.shells import _
from rclab.course.shells._figures.common import Coloured, columns, dimension_plan
from rclab.course.shells._quantities import l_x, l_y
from rclab.drawing import PURPLE, RED, Canvas, stated, valued
from rclab.drawing.surfaces import Scene
from rclab.sheet import Quantity, Sheet

if TYPE_CHECKING:
    from rclab.course.shells.shell_geometry import ShellGeometryInputs

_SLOPE = Quantity("slope", "alpha", "deg", _("Slope of the surface"))


def shape(given: ShellGeometryInputs, sheet: Sheet) -> Canvas:
    a, b = given.length_x / 2, given.length_y / 2
    x, y = np.meshgrid(np.linspace(-a, a, 33), np.linspace(-b, b, 33))
    z = -(sheet["curvature_x"] * x**2 + sheet["curvature_y"] * y**2) / 2
    slopes = np.degrees(np.arctan(np.hypot(sheet["curvature_x"] * x, sheet["curvature_y"] * y)))
    canvas = Canvas()
    scene = Scene(canvas.drawing(title=_SLOPE.label))
    ground = z.min() - 0.2 * max(a, b)
    columns(scene, [-a, a, a, -a], [-b, -b, b, b], z[0, 0], ground)
    Coloured(x, y, z, slopes, _SLOPE, _SLOPE.label).paint(scene)
    scene.line(x[16], y[16], z[16], RED, 2.4, key=stated(sheet, "curvature_x"))
    scene.line(x[:, 16], y[:, 16], z[:, 16], PURPLE, 2.4, "--", key=stated(sheet, "curvature_y"))
    dimension_plan(scene, (-a, a), b, ground, (valued(l_x, 2 * a), valued(l_y, 2 * b)))
    return canvas
