"""Dimension lines, loads, supports, bars and force diagrams."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rclab.drawing._lettering import SIDES, Label, Point
from rclab.drawing._marks import Marks
from rclab.drawing._panel import Panel, Words
from rclab.drawing._style import BLUE, GREY, INK, RED, SMALL, WHITE
from rclab.sheet import format_number


def _unit(vector: ArrayLike) -> NDArray[np.float64]:
    length = np.hypot(*np.asarray(vector, float))
    return np.asarray(vector, float) / length if length > 0 else np.array([1.0, 0.0])


def _side_towards(direction: NDArray[np.float64]) -> str:
    signs = tuple(np.where(np.abs(direction) > 0.45, np.sign(direction), 0))
    return next(name for name, side in SIDES.items() if side == signs)


def dimension(panel: Panel, start: Point, end: Point, text: Words, side: str = "below", offset: float = 16) -> None:
    """A dimension line `offset` points to one `side` of two points: `below`, `above`, `left` or `right`."""
    panel.include(*np.transpose([start, end]))
    letters = str(text)

    def draw(marks: Marks) -> None:
        a, b = panel.at(*start), panel.at(*end)
        along = _unit(b - a) if np.hypot(*(b - a)) > 0 else np.abs(SIDES[side][::-1]).astype(float)
        out = np.array([-along[1], along[0]])
        out *= 1 if out @ SIDES[side] >= 0 else -1
        slash = (along + out) * 2.6
        marks.stroke([a + out * offset - along * 3, b + out * offset + along * 3], INK, 0.7)
        for point in (a, b):
            marks.stroke([point + out * min(2, offset), point + out * (offset + 3)], GREY, 0.5)
            marks.stroke([point + out * offset - slash, point + out * offset + slash], INK, 1.1)
        upright = side in ("left", "right") and bool(np.hypot(*(b - a)) > 5 * len(letters.replace("$", "")) - 8)
        middle = (a + b) / 2 + out * offset
        if letters:
            marks.labels.append(Label(letters, tuple(middle), side, size=SMALL, upright=upright, gap=2.5))

    panel.later(draw)


def force(
    panel: Panel,
    point: Point,
    direction: Point,
    text: Words = "",
    colour: str = RED,
    length: float = 36,
    pulls: bool = False,
) -> None:
    """An arrow of fixed length that ends at the point, or starts there if it `pulls`. `direction` is as seen."""
    panel.include(*point)
    along, letters = _unit(direction), str(text)

    def draw(marks: Marks) -> None:
        near = panel.at(*point)
        far = near + along * length * (1 if pulls else -1)
        marks.arrow(*((near, far) if pulls else (far, near)), colour)
        if letters:
            marks.labels.append(Label(letters, tuple(far), _side_towards(_unit(far - near)), colour, gap=2))

    panel.later(draw)


def moment(
    panel: Panel, point: Point, text: Words = "", clockwise: bool = True, colour: str = RED, side: str = "right"
) -> None:
    panel.include(*point)
    letters = str(text)

    def draw(marks: Marks) -> None:
        angles = np.radians(np.linspace(190, -10, 16) if clockwise else np.linspace(-10, 190, 16))
        arc = panel.at(*point) + 15 * np.column_stack([np.cos(angles), np.sin(angles)])
        marks.stroke(arc[:-2], colour, 1.6)
        marks.arrow(arc[-4], arc[-1], colour, 1.6)
        if letters:
            marks.labels.append(Label(letters, tuple(panel.at(*point) + [0, 8]), side, colour, gap=19))

    panel.later(draw)


def spread_load(
    panel: Panel,
    start: Point,
    end: Point,
    text: Words = "",
    direction: Point = (0, -1),
    heights: tuple[float, float] = (16, 16),
    colour: str = RED,
    lift: float = 0,
) -> None:
    """Arrows onto a line, `heights` points long at its two ends and standing `lift` points off it."""
    panel.include(*np.transpose([start, end]))
    along, letters = _unit(direction), str(text)

    def draw(marks: Marks) -> None:
        a, b = panel.at(*start) - along * lift, panel.at(*end) - along * lift
        count = int(np.clip(np.hypot(*(b - a)) / 17, 1, 24)) + 1
        tips = np.linspace(a, b, count)
        tails = tips - np.outer(np.linspace(*heights, count), along)
        marks.stroke(tails[[0, -1]], colour, 1)
        for tail, tip in zip(tails, tips, strict=True):
            marks.arrow(tail, tip, colour, 0.8)
        if letters:
            marks.labels.append(Label(letters, tuple(tails.mean(axis=0)), _side_towards(-along), colour, gap=2))

    panel.later(draw)


def support(panel: Panel, point: Point, kind: str = "pin", side: str = "below") -> None:
    """A `pin`, `roller` or `fixed` support, with the ground on the given side of the point."""
    panel.include(*point)
    down = _unit(SIDES[side])
    across = np.array([-down[1], down[0]])
    depth = {"pin": 12, "roller": 16, "fixed": 0}[kind]

    def draw(marks: Marks) -> None:
        top = panel.at(*point)
        ground = top + down * depth
        marks.stroke([ground - across * 11, ground + across * 11], INK, 1.3)
        for shift in np.linspace(-8, 11, 5):
            marks.stroke([ground + across * shift, ground + across * (shift - 4) + down * 5], INK, 0.6)
        if kind != "fixed":
            marks.stroke([top, top + down * 12 + across * 7, top + down * 12 - across * 7], INK, 1, WHITE)
            marks.disc(top, 2.2, INK, WHITE)

    panel.later(draw)


def bars(panel: Panel, x: ArrayLike, y: ArrayLike, diameter: float) -> None:
    """Cut bars to scale, but never too small to see."""
    panel.include(*np.broadcast_arrays(x, y))

    def draw(marks: Marks) -> None:
        radius = max(abs(panel.at(diameter, 0)[0] - panel.at(0, 0)[0]) / 2 - 0.5, 1.2)
        for centre in np.atleast_2d(panel.at(x, y)):
            marks.disc(centre, radius)

    panel.later(draw)


def diagram(
    panel: Panel,
    start: Point,
    end: Point,
    stations: ArrayLike,
    values: ArrayLike,
    scale: float,
    colour: str = BLUE,
    *,
    written: Sequence[int] | None = None,
    key: Words = "",
) -> None:
    """A force diagram on a member, at `stations` measured from its start, `scale` drawing units per unit of force.

    Positive values lie to the right of the direction from start to end, so sagging moments of a beam drawn left
    to right lie below it, on the tension side. The values at the indices `written` are put on; by default the peaks.
    """
    along, ordinates = _unit(np.subtract(end, start)), np.asarray(values, float)
    out = np.array([along[1], -along[0]])
    axis = np.asarray(start) + np.outer(np.asarray(stations, float), along)
    curve = axis + np.outer(ordinates * scale, out)
    x, y = np.concatenate([axis[:1], curve, axis[-1:]]).T
    panel.area(x, y, colour, colour, opacity=0.18, key=key)
    if written is None:
        peaks = sorted({int(ordinates.argmax()), int(ordinates.argmin())})
        written = [index for index in peaks if abs(ordinates[index]) > 0.02 * np.abs(ordinates).max()]
    for index in written:
        side = _side_towards(out * (np.sign(ordinates[index] * scale) or 1))
        panel.label(curve[index, 0], curve[index, 1], format_number(ordinates[index]), side, colour, size=SMALL, gap=2)
