"""A panel with numbered axes."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from rclab.drawing._lettering import Label, wrapped
from rclab.drawing._marks import Marks
from rclab.drawing._panel import Panel, Words
from rclab.drawing._style import FAINT, FONT_SIZE, GREY, INK, SMALL
from rclab.sheet import Quantity, format_number


def axis_title(axis: Quantity | Words) -> str:
    if not isinstance(axis, Quantity):
        return str(axis)
    return f"{axis.label} ${axis.symbol}$" + (f", {axis.unit}" if axis.unit.name else "")


def round_values(low: float, high: float, most: int) -> list[float]:
    from matplotlib.ticker import MaxNLocator

    values = MaxNLocator(max(most, 1), steps=[1, 2, 5, 10], min_n_ticks=1).tick_values(low, high)
    slack = 1e-9 * (high - low)
    return [float(value) for value in values if low - slack <= value <= high + slack]


class Chart(Panel):
    """Its range covers what is drawn, with a margin except at zero. `limit` sets it by hand."""

    def __init__(self, title: Words | None, x: Quantity | Words, y: Quantity | Words, y_down: bool) -> None:
        super().__init__(title, to_scale=False, y_down=y_down)
        self._titles = axis_title(x), axis_title(y)
        self._named: dict[int, dict[float, str]] = {}
        self._corners = np.zeros((2, 2))
        self.later(self._draw_axes)

    def name_ticks(self, x: dict[float, Words] | None = None, y: dict[float, Words] | None = None) -> None:
        """Put these words at these positions in place of round numbers."""
        self._named |= {
            axis: {at: str(text) for at, text in ticks.items()} for axis, ticks in enumerate((x, y)) if ticks
        }

    def _range(self) -> NDArray[np.float64]:
        corners = super()._range()
        free = np.array([axis not in self._limits for axis in (0, 1)])
        self._corners = corners + np.outer([-0.05, 0.05], (corners[1] - corners[0]) * free) * (corners != 0)
        return np.asarray(self._corners)

    def _ticks(self, axis: int) -> dict[float, str]:
        if axis in self._named:
            return self._named[axis]
        low, high = self._corners[:, axis]
        figures = min(4 + int(np.log10(max(abs(low), abs(high)) / (high - low)) + 0.5), 10)
        for most in range(min(int((self._frame[axis + 2] - self._frame[axis]) / (36, 26)[axis]), 9), -1, -1):
            ticks = {value: format_number(value, figures) for value in round_values(low, high, most)}
            step = np.diff(list(ticks)).min(initial=np.inf) * abs(self._scale[axis])
            if step >= (13 if axis else 6.6 * max(map(len, ticks.values()), default=0) + 4):
                return ticks
        return dict(list(ticks.items())[:1])

    def _draw_axes(self, marks: Marks) -> None:
        left, bottom, right, top = self._frame
        marks.stroke([(left, top), (left, bottom), (right, bottom)], GREY)
        below, beside = bottom, left
        for value, text in self._ticks(0).items():
            x = self.at(value, 0)[0]
            marks.stroke([(x, bottom), (x, bottom - 3)], GREY)
            marks.labels.append(Label(text, (x, bottom), "below", INK, SMALL, gap=6, fixed=True))
            below = min(below, marks.labels[-1].box[1])
        for value, text in self._ticks(1).items():
            y = self.at(0, value)[1]
            marks.stroke([(left, y), (left - 3, y)], GREY)
            marks.labels.append(Label(text, (left, y), "left", INK, SMALL, gap=6, fixed=True))
            beside = min(beside, marks.labels[-1].box[0])
        across, up = (
            wrapped(self._titles[0], right - left + 8, FONT_SIZE),
            wrapped(self._titles[1], top - bottom, FONT_SIZE),
        )
        if across:
            marks.labels.append(Label(across, ((left + right) / 2, below), "below", gap=1, fixed=True))
        if up:
            marks.labels.append(Label(up, (beside, (bottom + top) / 2), "left", upright=True, gap=3, fixed=True))

    def _artists(self, from_inches: Any) -> list[Any]:
        (left, low), (right, high) = self._corners
        grid = [point for x in self._ticks(0) for point in ((x, low), (x, high), (np.nan, np.nan))]
        grid += [point for y in self._ticks(1) for point in ((left, y), (right, y), (np.nan, np.nan))]
        self.shapes.line(*np.reshape(grid, (-1, 2)).T, color=FAINT, linewidth=0.6, zorder=0)
        return super()._artists(from_inches)
