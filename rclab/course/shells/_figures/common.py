"""What the views of every shell share: its colours, its plan and its principal directions."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rclab.course.shells import _
from rclab.course.shells._quantities import MAJOR_FORCE, MINOR_FORCE
from rclab.drawing import INK, RED, Canvas, Panel, dimension
from rclab.drawing.surfaces import Scene
from rclab.sheet import Quantity, Text

Array = NDArray[np.float64]
Forces = tuple[ArrayLike, ArrayLike, ArrayLike]  # N_x, N_y and S, tension positive

SURFACE = _("The shell in space")
PLAN = _("Plan with principal directions")


@dataclass(frozen=True)
class Coloured:
    """A surface on a grid, and the force that colours it."""

    x: Array
    y: Array
    z: Array
    values: Array
    quantity: Quantity
    caption: Text
    limits: tuple[float, float] | None = None
    reverse: bool = False

    def paint(self, scene: Scene, mesh: tuple[int, int] | None = (4, 4)) -> None:
        title = f"${self.quantity.symbol}$, {self.quantity.unit}"
        scene.surface(self.x, self.y, self.z, self.values, title, limits=self.limits, reverse=self.reverse, mesh=mesh)

    def plan(self, x: ArrayLike, y: ArrayLike, forces: Forces, longest: float) -> tuple[Canvas, Panel]:
        """The contours, with the principal directions of `forces` at the points (x, y)."""
        canvas = Canvas()
        panel = canvas.drawing(title=self.caption)
        self.paint(Scene(panel, turn=0, tilt=90), mesh=None)
        _principal_crosses(panel, x, y, forces, longest)
        return canvas, panel


def from_polar(radial: ArrayLike, hoop: ArrayLike, angle: Array) -> Forces:
    cos, sin = np.cos(angle), np.sin(angle)
    along, around = np.asarray(radial, float), np.asarray(hoop, float)
    return along * cos**2 + around * sin**2, along * sin**2 + around * cos**2, (along - around) * sin * cos


def _principal_crosses(panel: Panel, x: ArrayLike, y: ArrayLike, forces: Forces, longest: float) -> None:
    """Strokes along the principal directions, as long as the root of each force."""
    x, y, along_x, along_y, shear = (each.ravel() for each in np.broadcast_arrays(x, y, *forces))
    angle = np.arctan2(2 * shear, along_x - along_y) / 2
    values = np.concatenate([each(N_x=along_x, N_y=along_y, S=shear) for each in (MAJOR_FORCE, MINOR_FORCE)])
    angles = np.concatenate([angle, angle + np.pi / 2])
    sizes = np.sqrt(np.abs(values) / max(np.abs(values).max(), 1e-12))
    reach = np.outer(longest / 2 * sizes, [-1, 1, np.nan])
    xs = np.tile(x, 2)[:, None] + reach * np.cos(angles)[:, None]
    ys = np.tile(y, 2)[:, None] + reach * np.sin(angles)[:, None]
    for chosen, colour, width, key in ((values < 0, INK, 1.0, _("compression")), (values > 0, RED, 2.4, _("tension"))):
        chosen = chosen & (sizes > 0.03)
        if chosen.any():
            panel.line(xs[chosen].ravel(), ys[chosen].ravel(), "white", width + 1.4)
            panel.line(xs[chosen].ravel(), ys[chosen].ravel(), colour, width, key=key)


def columns(scene: Scene, x: ArrayLike, y: ArrayLike, top: ArrayLike, bottom: float) -> None:
    x, y, top = (each.reshape(-1, 1) for each in np.broadcast_arrays(x, y, top))
    levels = np.hstack([top, np.full(top.shape, bottom)])
    scene.line(x, y, levels, "#8a8a8a", 3)
    scene.panel.include(*scene.project(x, y, levels)[:2])


def dimension_plan(scene: Scene, x: tuple[float, float], b: float, level: float, texts: tuple[str, str]) -> None:
    """The two near sides of a rectangle that spans `x` one way, and -b to b the other."""
    left, right = x
    dimension(scene.panel, scene.at(left, -b, level), scene.at(right, -b, level), texts[0], "below", 8)
    dimension(scene.panel, scene.at(right, -b, level), scene.at(right, b, level), texts[1], "below", 8)


def circle(radius: float) -> tuple[Array, Array]:
    angles = np.linspace(0, 2 * np.pi, 73)
    return radius * np.cos(angles), radius * np.sin(angles)


def arc(radius: float, start: float, end: float, count: int = 41) -> tuple[Array, Array]:
    """Points of a circle about the origin, at angles from the upward vertical."""
    angles = np.linspace(start, end, count)
    return radius * np.sin(angles), radius * np.cos(angles)
