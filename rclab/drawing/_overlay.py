"""The one matplotlib artist that paints a canvas's marks. It is several times faster than an artist for each."""

from functools import cache
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from rclab.drawing._lettering import Label
from rclab.drawing._marks import Marks, Stroke
from rclab.drawing._style import WHITE

_DASHES = {"--": [5, 2.5], "-.": [7, 2, 1.5, 2], ":": [1.5, 2.5]}


@cache
def _font(size: float, bold: bool) -> FontProperties:
    return FontProperties(family=["DejaVu Sans"], size=size, weight="bold" if bold else "normal")


class Overlay(Artist):
    zorder = 10

    def __init__(self, marks: Marks) -> None:
        super().__init__()
        self._marks = marks

    def draw(self, renderer: Any) -> None:
        to_pixels = Affine2D().scale(renderer.points_to_pixels(1))
        leaders = [Stroke(label.leader_line(), label.colour, 0.6) for label in self._marks.labels if label.leader]
        for stroke in [*self._marks.strokes, *leaders]:
            pen = renderer.new_gc()
            pen.set_foreground(stroke.colour)
            pen.set_linewidth(stroke.width)
            pen.set_snap(False)
            if stroke.dash in _DASHES:
                pen.set_dashes(0, _DASHES[stroke.dash])
            path = Path([*stroke.points, (0, 0)], closed=True) if stroke.fill else Path(stroke.points)
            renderer.draw_path(pen, path, to_pixels, to_rgba(stroke.fill) if stroke.fill else None)
        self._draw_backing(renderer, to_pixels)
        for label in self._marks.labels:
            self._draw_text(renderer, label)

    def _draw_backing(self, renderer: Any, to_pixels: Affine2D) -> None:
        """A pale patch behind free labels keeps them legible over hatching."""
        boxes = [label.box + np.array([-1, 0.5, 1, -0.5]) for label in self._marks.labels if not label.fixed]
        if boxes:
            pen = renderer.new_gc()
            pen.set_linewidth(0)
            corners = np.array(boxes)[:, [[0, 1], [2, 1], [2, 3], [0, 3]]]
            renderer.draw_path(pen, Path.make_compound_path_from_polys(corners), to_pixels, to_rgba(WHITE, 0.86))

    def _draw_text(self, renderer: Any, label: Label) -> None:
        pen = renderer.new_gc()
        pen.set_foreground(label.colour)
        left, bottom, right, _top = label.box
        for run in label.runs:
            x, y = (right - run.y, bottom + run.x) if label.upright else (left + run.x, bottom + run.y)
            x, y = renderer.points_to_pixels(x), renderer.points_to_pixels(y)
            if renderer.flipy():
                y = renderer.get_canvas_width_height()[1] - y
            renderer.draw_text(pen, x, y, run.text, _font(run.size, label.bold), 90 if label.upright else 0)
