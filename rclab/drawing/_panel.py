"""A part of a canvas with its own coordinates. It sizes itself so that its marks and labels fit."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rclab.drawing._lettering import Label, wrapped
from rclab.drawing._marks import Marks
from rclab.drawing._shapes import Shapes
from rclab.drawing._style import CONCRETE, FONT_SIZE, INK, SOIL_HATCH, WHITE
from rclab.sheet import Quantity, Sheet, Text, format_number

Words = Text | str
Box = tuple[float, float, float, float]  # left, bottom, width, height


def valued(quantity: Quantity, value: float, figures: int = 4) -> str:
    """`b = 2.4 m`, ready for a label."""
    return f"${quantity.symbol}$\u00a0=\u00a0{quantity.unit.after(format_number(value, figures))}"


def stated(sheet: Sheet, name: str, figures: int = 4) -> str:
    """A result of the sheet as `valued` writes it."""
    quantity = sheet.results[name].quantity
    return valued(quantity, sheet[name], figures) if quantity else sheet.results[name].shown()


@dataclass(frozen=True)
class Key:
    """One entry of the legend."""

    text: str
    colour: str
    dash: str = "-"
    fill: str | None = None
    dot: bool = False


class Panel:
    """A drawing to scale, in its own units with y upwards. `shapes` takes what the methods do not offer."""

    def __init__(self, title: Words | None, to_scale: bool = True, y_down: bool = False) -> None:
        self.shapes, self.keys = Shapes(), list[Key]()
        self._title, self._to_scale, self._y_down = title, to_scale, y_down
        self._later: list[Callable[[Marks], None]] = []
        self._lines: list[NDArray[np.float64]] = []
        self._limits: dict[int, tuple[float, float]] = {}
        self._scale, self._origin = np.ones(2), np.zeros(2)
        self._frame = np.array([0.0, 0.0, 1.0, 1.0])

    def line(
        self, x: ArrayLike, y: ArrayLike, colour: str = INK, width: float = 1.6, dash: str = "-", key: Words = ""
    ) -> None:
        """A polyline; NaN breaks it. Labels keep off it unless it is thinner than 0.7. `key` adds it to the legend."""
        self.shapes.line(x, y, color=colour, linewidth=width, linestyle=dash)
        if width >= 0.7:
            self._lines.append(np.column_stack([x, y]).astype(float))
        if key:
            self.keys.append(Key(str(key), colour, dash))

    def area(
        self,
        x: ArrayLike,
        y: ArrayLike,
        fill: str = CONCRETE,
        edge: str | None = INK,
        *,
        hatch: str | None = None,
        hatch_colour: str = SOIL_HATCH,
        opacity: float = 1.0,
        width: float = 1.2,
        key: Words = "",
        on_top: bool = False,
    ) -> None:
        """A filled polygon, by default outlined concrete. Areas lie in drawing order, under lines unless `on_top`."""
        corners = np.column_stack([x, y]).astype(float)
        hatching = {"hatch": hatch, "hatchcolor": hatch_colour, "hatch_linewidth": 0.6} if hatch else {}
        outline = {"edgecolor": edge or "none", "linewidth": width if edge else 0}
        self.shapes.polygon(corners, facecolor=(fill, opacity), zorder=2 if on_top else 1, **outline, **hatching)
        if edge not in (None, WHITE):
            self._lines.append(np.concatenate([corners, corners[:1]]))
        if key:
            self.keys.append(Key(str(key), edge or fill, fill=_faded(fill, opacity)))

    def rectangle(self, left: float, bottom: float, width: float, height: float, /, **style: Any) -> None:
        """An `area` given by its lower left corner."""
        self.area([left, left + width, left + width, left], [bottom, bottom, bottom + height, bottom + height], **style)

    def circle(self, x: float, y: float, radius: float, /, **style: Any) -> None:
        angles = np.linspace(0, 2 * np.pi, 48, endpoint=False)
        self.area(x + radius * np.cos(angles), y + radius * np.sin(angles), **style)

    def dots(
        self, x: ArrayLike, y: ArrayLike, colour: str = INK, radius: float = 3, hollow: bool = False, key: Words = ""
    ) -> None:
        """Markers of a fixed size in points: data points, or hinges when `hollow`."""
        self.include(x, y)

        def draw(marks: Marks) -> None:
            for centre in np.atleast_2d(self.at(x, y)):
                marks.disc(centre, radius, colour, WHITE if hollow else colour)

        self.later(draw)
        if key:
            self.keys.append(Key(str(key), colour, fill=WHITE if hollow else colour, dot=True))

    def label(self, x: float, y: float, text: Words, side: str = "centre", colour: str = INK, **style: Any) -> None:
        """Text on a `side` of a point (`right`, `above left`, ...). `$sigma_zg$` in it is set as a symbol.

        Style: `size`, `bold`, `upright`, `gap` in points, `leader`, and `wrap`, a width in points.
        """
        self.include(x, y)
        letters = wrapped(str(text), style.pop("wrap", 260), style.get("size", FONT_SIZE))
        self.later(lambda marks: marks.labels.append(Label(letters, tuple(self.at(x, y)), side, colour, **style)))

    def include(self, x: ArrayLike, y: ArrayLike) -> None:
        """Keep these points in view."""
        self.shapes.include(x, y)

    def limit(self, x: tuple[float, float] | None = None, y: tuple[float, float] | None = None) -> None:
        """Show just this range, cutting off lines and areas outside it."""
        self._limits |= {axis: span for axis, span in enumerate((x, y)) if span}

    def later(self, draw: Callable[[Marks], None]) -> None:
        """Add marks in points once the scale is known; `at` converts positions. It may be called more than once."""
        self._later.append(draw)

    def at(self, x: ArrayLike, y: ArrayLike) -> NDArray[np.float64]:
        return np.asarray(self._origin + self._scale * np.stack(np.broadcast_arrays(x, y), axis=-1), float)

    def _range(self) -> NDArray[np.float64]:
        """Rows of the low and the high corner."""
        corners = self.shapes.bounds()
        for axis, span in self._limits.items():
            corners[:, axis] = sorted(span)
        spans = corners[1] - corners[0]
        least = 1e-3 * spans.max() if self._to_scale else 0
        flat = spans <= np.maximum(least, 1e-9 * np.abs(corners).max(axis=0) + 1e-12)
        return np.asarray(corners + np.outer([-1, 1], flat * (least or np.maximum(0.1 * np.abs(corners[0]), 1))))

    def _fit(self, room: NDArray[np.float64], corners: NDArray[np.float64]) -> Marks:
        spans = corners[1] - corners[0]
        scale = (room[2:] - room[:2]) / spans
        scale = np.full(2, scale.min()) if self._to_scale else scale
        middle = (room[:2] + room[2:]) / 2
        self._frame = np.concatenate([middle - scale * spans / 2, middle + scale * spans / 2])
        self._scale = scale * [1, -1 if self._y_down else 1]
        self._origin = middle - self._scale * corners.mean(axis=0)
        marks = Marks()
        for draw in self._later:
            draw(marks)
        return marks

    def _finish(self, box: NDArray[np.float64]) -> Marks:
        """Lay the panel out in `box` (corners in points) and return its marks."""
        headings = []
        if self._title:
            text = wrapped(str(self._title), box[2] - box[0] - 8, FONT_SIZE, bold=True)
            headings = [Label(text, ((box[0] + box[2]) / 2, box[3]), "below", bold=True, fixed=True)]
            box = np.array([*box[:3], headings[0].box[1]])
        corners, inset = self._range(), np.array([1, 1, -1, -1])
        most = 0.42 * np.tile(box[2:] - box[:2], 2)
        margins = np.zeros(4)
        for _attempt in range(2):
            reach = np.concatenate(
                [self._fit(box + inset * (margins + 5), corners).extent(), self._frame.reshape(2, 2)]
            )
            margins = np.minimum(inset * (self._frame - np.concatenate([reach.min(axis=0), reach.max(axis=0)])), most)
        marks = self._fit(box + inset * (margins + 5), corners)
        marks.labels += headings
        return marks

    def _artists(self, from_inches: Any) -> list[Any]:
        # The margin keeps an outline on the very edge from losing half its width.
        frame = self._frame + np.array([-1, -1, 1, 1]) * 1.5
        return self.shapes.placed(self._scale, self._origin, frame, from_inches)

    def _obstacles(self) -> list[NDArray[np.float64]]:
        return [np.clip(self.at(*line.T), self._frame[:2] - 20, self._frame[2:] + 20) for line in self._lines]


def _faded(colour: str, opacity: float) -> str:
    from matplotlib.colors import to_hex, to_rgb

    red, green, blue = (1 - opacity * (1 - part) for part in to_rgb(colour))
    return to_hex((red, green, blue))
