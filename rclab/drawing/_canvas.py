"""A figure: panels side by side, one legend, and its SVG or PNG."""

import io
from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rclab.drawing._chart import Chart
from rclab.drawing._lettering import Label, collisions, place
from rclab.drawing._marks import Marks
from rclab.drawing._panel import Box, Key, Panel, Words
from rclab.drawing._style import INK, SMALL
from rclab.sheet import Quantity

WHOLE: Box = (0, 0, 1, 1)
_WIDTH = 520  # points; the calculator shows a figure at about this many pixels, so text keeps its size


def side_by_side(*widths: float, within: Box = WHOLE) -> list[Box]:
    """Boxes from left to right, in these proportions."""
    left, bottom, width, height = within
    shares = np.array(widths) / sum(widths) * width
    return [
        (left + start, bottom, share, height) for start, share in zip(np.cumsum(shares) - shares, shares, strict=True)
    ]


def stacked(*heights: float, within: Box = WHOLE) -> list[Box]:
    """Boxes from top to bottom, in these proportions."""
    left, bottom, width, height = within
    shares = np.array(heights) / sum(heights) * height
    return [(left, bottom + height - end, width, share) for end, share in zip(np.cumsum(shares), shares, strict=True)]


class Canvas:
    """Text is put into the current language as it is drawn. `height` is in points; up to 400 fits a projector."""

    def __init__(self, height: float = 380) -> None:
        from matplotlib.figure import Figure

        self._size = np.array([_WIDTH, height], float)
        self._figure = Figure(figsize=(_WIDTH / 72, height / 72), dpi=72, facecolor="white")
        self._panels: list[tuple[Panel, Box]] = []

    def drawing(self, box: Box = WHOLE, title: Words | None = None, *, to_scale: bool = True) -> Panel:
        """A panel without axes. Leave `to_scale` on unless it is a diagram whose two directions have unlike units."""
        panel = Panel(title, to_scale)
        self._panels.append((panel, box))
        return panel

    def chart(
        self,
        x: Quantity | Words,
        y: Quantity | Words,
        box: Box = WHOLE,
        title: Words | None = None,
        *,
        y_down: bool = False,
    ) -> Chart:
        chart = Chart(title, x, y, y_down)
        self._panels.append((chart, box))
        return chart

    def svg(self) -> str:
        from matplotlib import rc_context
        from matplotlib.backends.backend_svg import FigureCanvasSVG

        self._marks  # noqa: B018 (lays the figure out)
        text = io.StringIO()
        with rc_context({"svg.fonttype": "none", "svg.hashsalt": "rclab"}):
            FigureCanvasSVG(self._figure).print_svg(text, metadata=dict.fromkeys(["Date", "Creator", "Format", "Type"]))
        # Verdana has nearly the same widths, and is on the Windows and macOS machines that lack DejaVu.
        return text.getvalue().replace("'DejaVu Sans'", "'DejaVu Sans', Verdana, sans-serif")

    def png(self, dpi: int = 144) -> bytes:
        """A palette PNG: a third of the size, which matters in stored notebooks."""
        from matplotlib import rc_context
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from PIL import Image

        self._marks  # noqa: B018 (lays the figure out)
        self._figure.set_dpi(dpi)
        painter = FigureCanvasAgg(self._figure)
        # Hinted letters are wider than the widths that the labels were placed with.
        with rc_context({"text.hinting": "no_hinting"}):
            painter.draw()
        image = Image.fromarray(np.asarray(painter.buffer_rgba())).convert("RGB")
        content = io.BytesIO()
        image.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(content, "png", dpi=(dpi, dpi))
        return content.getvalue()

    def collisions(self) -> list[str]:
        """Labels that overlap or are clipped. A finished figure has none."""
        return collisions(self._marks.labels, (self._size[0], self._size[1]))

    @property
    def texts(self) -> list[str]:
        return [label.text for label in self._marks.labels]

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        return self.png(), {"width": 680}

    def __repr__(self) -> str:
        return "<figure>"

    @cached_property
    def _marks(self) -> Marks:
        from rclab.drawing._overlay import Overlay

        marks = Marks()
        floor = self._draw_legend(marks)
        room = self._size - [0, floor]
        lines = []
        for panel, (left, bottom, width, height) in self._panels:
            box = np.array([left, bottom, left + width, bottom + height]) * np.tile(room, 2) + [0, floor, 0, floor]
            own = panel._finish(box)
            for artist in panel._artists(self._figure.dpi_scale_trans):
                artist.set_zorder(0)  # so that a later panel covers an earlier one whole
                self._figure.add_artist(artist)
            marks.strokes += own.strokes
            marks.labels += own.labels
            lines += panel._obstacles()
        lines += [stroke.points for stroke in marks.strokes]
        place(marks.labels, _sampled(lines), (self._size[0], self._size[1]))
        self._figure.add_artist(Overlay(marks))
        return marks

    def _draw_legend(self, marks: Marks) -> float:
        """Draw the keys in centred rows along the bottom, and return the height they take."""
        rows: list[list[tuple[Key, float]]] = []
        for key in {key.text: key for panel, _box in self._panels for key in map(_capitalised, panel.keys)}.values():
            width = float(Label(key.text, (0, 0), "right", size=SMALL).box[2]) + 36
            if not rows or sum(taken for _key, taken in rows[-1]) + width > _WIDTH:
                rows.append([])
            rows[-1].append((key, width))
        for index, row in enumerate(reversed(rows)):
            x, y = (_WIDTH + 12 - sum(width for _key, width in row)) / 2, 11 + 15 * index
            for key, width in row:
                if key.dot:
                    marks.disc((x + 14, y), 3, key.colour, key.fill)
                elif key.fill:
                    marks.stroke(
                        [(x + 4, y - 4), (x + 22, y - 4), (x + 22, y + 4), (x + 4, y + 4)], key.colour, 0.8, key.fill
                    )
                else:
                    marks.stroke([(x, y), (x + 22, y)], key.colour, 1.8, dash=key.dash)
                marks.labels.append(Label(key.text, (x + 22, y), "right", INK, SMALL, fixed=True))
                x += width
        return 15.0 * len(rows) + (4 if rows else 0)


def _capitalised(key: Key) -> Key:
    """Keys reuse labels of either case. A symbol starts with `$`, so it is left alone."""
    return replace(key, text=key.text[:1].upper() + key.text[1:])


def _sampled(lines: list[NDArray[np.float64]]) -> NDArray[np.float64]:
    """Points every few points along polylines, for labels to keep off."""
    segments = np.concatenate([np.empty((0, 4)), *(np.hstack([line[:-1], line[1:]]) for line in lines)])
    segments = segments[np.isfinite(segments).all(axis=1)]
    counts = np.clip(np.hypot(*(segments[:, 2:] - segments[:, :2]).T) // 5 + 1, 1, 200).astype(int)
    index = np.repeat(np.arange(len(counts)), counts)
    share = ((np.arange(len(index)) - np.repeat(np.cumsum(counts) - counts, counts)) / counts[index])[:, None]
    return np.asarray(segments[index, :2] * (1 - share) + segments[index, 2:] * share)
