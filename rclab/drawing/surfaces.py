"""Surfaces in three dimensions, coloured by a force and projected onto a panel.

    scene = Scene(canvas.drawing())
    scene.surface(x, y, z, hoop_force, "$N_2$, kN/m")  # grids of one shape, z upwards
    scene.line(ring_x, ring_y, 0, RED, width=3)
    panel.label(*scene.at(0, 0, rise), "crown", "above")

Things lie in the order they are drawn, so draw what is behind first.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rclab.drawing._fields import colour_bands, colour_scale
from rclab.drawing._lettering import Point
from rclab.drawing._panel import Key, Panel, Words
from rclab.drawing._style import CONCRETE, INK

Grid = NDArray[np.float64]


@dataclass(frozen=True)
class Scene:
    """A parallel projection, to one scale. With `turn=0, tilt=90` it is the plan, with x to the right and y up."""

    panel: Panel
    turn: float = 32  # degrees by which the viewer has walked from the -y side towards the +x side
    tilt: float = 28  # degrees above the horizon

    def project(self, x: ArrayLike, y: ArrayLike, z: ArrayLike) -> tuple[Grid, Grid, Grid]:
        """Across the panel, up the panel, and away from the viewer."""
        east, north, up = (np.asarray(each, float) for each in np.broadcast_arrays(x, y, z))
        turn, tilt = np.radians([self.turn, self.tilt])
        away = north * np.cos(turn) - east * np.sin(turn)
        return (
            east * np.cos(turn) + north * np.sin(turn),
            away * np.sin(tilt) + up * np.cos(tilt),
            away * np.cos(tilt) - up * np.sin(tilt),
        )

    def at(self, x: float, y: float, z: float) -> Point:
        """A point in the panel's coordinates, for labels, arrows and dimension lines."""
        across, up, _away = self.project(x, y, z)
        return float(across), float(up)

    def line(
        self,
        x: ArrayLike,
        y: ArrayLike,
        z: ArrayLike,
        colour: str = INK,
        width: float = 1.4,
        dash: str = "-",
        key: Words = "",
    ) -> None:
        """A polyline; NaN breaks it, and so does the end of each row of a grid."""
        across, up, _away = (_end_to_end(np.atleast_2d(each)) for each in self.project(x, y, z))
        self.panel.shapes.line(across, up, color=colour, linewidth=width, linestyle=dash, zorder=1)
        if key:
            self.panel.keys.append(Key(str(key), colour, dash))

    def face(self, x: ArrayLike, y: ArrayLike, z: ArrayLike, fill: str = CONCRETE, key: Words = "") -> None:
        """An outlined polygon, such as a diaphragm."""
        self.panel.area(*self.project(x, y, z)[:2], fill, width=0.8, key=key)

    def surface(
        self,
        x: ArrayLike,
        y: ArrayLike,
        z: ArrayLike,
        values: ArrayLike,
        title: Words = "",
        *,
        limits: tuple[float, float] | None = None,
        reverse: bool = False,
        mesh: tuple[int, int] | None = (4, 4),
    ) -> None:
        """A surface in colour bands, with its scale if it has a `title`. Values past `limits` take the last band.

        `mesh` draws every so many rows and columns of the grid. The surface may fold over itself once, as a dome,
        a bowl or a barrel does; draw anything more intricate in pieces that share their `limits`.
        """
        across, up, away = self.project(x, y, z)
        grid = np.broadcast_to(np.asarray(values, float), across.shape)
        low, high = limits or (grid.min(), grid.max())
        levels, colours = colour_bands(low, high, reverse)
        for shown in sorted(_sides(across, up), key=lambda nodes: -away[nodes].mean()):
            bands = np.ma.masked_array(grid, ~shown)
            self.panel.shapes.contours(across, up, bands, levels, colours, corner_mask=False, zorder=1)
            if mesh:
                lines = [_mesh(np.where(shown, each, np.nan), *mesh) for each in (across, up)]
                self.panel.shapes.line(*lines, color=INK, alpha=0.4, linewidth=0.45, zorder=1)
        if title:
            colour_scale(self.panel, levels, colours, title, open_top=bool(grid.max() > levels[-1] + 1e-9))


def _sides(across: Grid, up: Grid) -> list[NDArray[np.bool_]]:
    """The nodes of the cells seen from one face of the surface, and of those seen from the other."""
    first, second = (
        [each[1:, 1:] - each[:-1, :-1] for each in (across, up)],
        [each[1:, :-1] - each[:-1, 1:] for each in (across, up)],
    )
    facing = first[0] * second[1] - first[1] * second[0] > 0
    padded = [np.pad(cells, 1) for cells in (facing, ~facing) if cells.any()]
    return [cells[1:, 1:] | cells[1:, :-1] | cells[:-1, 1:] | cells[:-1, :-1] for cells in padded]


def _end_to_end(rows: Grid) -> Grid:
    return np.column_stack([rows, np.full(len(rows), np.nan)]).ravel()


def _mesh(grid: Grid, every_row: int, every_column: int) -> Grid:
    return np.concatenate([_end_to_end(grid[::every_row]), _end_to_end(grid.T[::every_column])])
