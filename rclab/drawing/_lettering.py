"""Text on a figure: measured, with subscripts, and moved aside where it would cover other text."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rclab.drawing._style import FONT_SIZE, INK
from rclab.sheet._symbols import SYMBOL_IN_TEXT, symbol_parts

Point = tuple[float, float]
SIDES: dict[str, Point] = {
    "centre": (0, 0),
    "right": (1, 0),
    "left": (-1, 0),
    "above": (0, 1),
    "below": (0, -1),
    "above right": (1, 1),
    "above left": (-1, 1),
    "below right": (1, -1),
    "below left": (-1, -1),
}
_LINE_HEIGHT = 1.25


@dataclass(frozen=True)
class Run:
    """Letters of one size, placed from the label's lower left corner, in points."""

    text: str
    size: float
    x: float
    y: float


@cache
def _font(bold: bool) -> Any:
    from matplotlib import get_data_path
    from matplotlib.ft2font import FT2Font

    font = FT2Font(f"{get_data_path()}/fonts/ttf/DejaVuSans{'-Bold' if bold else ''}.ttf")
    font.set_size(100, 72)
    return font


@cache
def _advance(letter: str, bold: bool) -> float:
    return float(_font(bold).load_glyph(_font(bold).get_char_index(ord(letter))).horiAdvance) / 6400


def text_width(text: str, size: float, bold: bool = False) -> float:
    return size * sum(_advance(letter, bold) for letter in text)


def _pieces(line: str) -> list[tuple[str, bool]]:
    """The line as (letters, is a subscript)."""
    pieces = [("", False)]
    for index, piece in enumerate(SYMBOL_IN_TEXT.split(line)):
        parts = symbol_parts(piece) if index % 2 else None
        pieces[-1] = (pieces[-1][0] + (parts.base + "′" * parts.primes if parts else piece), False)
        if parts and parts.subscript:
            pieces += [(parts.subscript, True), ("", False)]
    return pieces


def wrapped(text: str, width: float, size: float, bold: bool = False) -> str:
    lines = []
    for paragraph in text.split("\n"):
        lines.append("")
        for word in paragraph.split(" "):
            longer = f"{lines[-1]} {word}".strip()
            if lines[-1] and text_width("".join(piece for piece, _ in _pieces(longer)), size, bold) > width:
                lines.append(word)
            else:
                lines[-1] = longer
    return "\n".join(lines)


@dataclass
class Label:
    """Text beside an anchor, both in points. A `fixed` one never moves; others get a leader if they move far."""

    text: str
    anchor: Point
    side: str = "centre"
    colour: str = INK
    size: float = FONT_SIZE
    bold: bool = False
    upright: bool = False
    gap: float = 4.0
    fixed: bool = False
    leader: bool = False
    runs: list[Run] = field(init=False)
    box: NDArray[np.float64] = field(init=False)

    def __post_init__(self) -> None:
        lines = self.text.split("\n")
        rows = [[(letters, self.size * (0.76 if low else 1), low) for letters, low in _pieces(line)] for line in lines]
        widths = [sum(text_width(letters, size, self.bold) for letters, size, _low in row) for row in rows]
        self.runs, width = [], max(widths)
        is_centred = self.upright or SIDES[self.side][0] == 0
        for index, row in enumerate(rows):
            x = is_centred * (width - widths[index]) / 2
            baseline = ((len(lines) - 1 - index) * _LINE_HEIGHT + 0.33) * self.size
            for letters, size, lowered in row:
                if letters.strip():
                    indent = text_width(letters[: len(letters) - len(letters.lstrip())], size, self.bold)
                    self.runs.append(Run(letters.strip(), size, x + indent, baseline - 0.2 * self.size * lowered))
                x += text_width(letters, size, self.bold)
        height = len(lines) * _LINE_HEIGHT * self.size
        self._half = np.array([height, width] if self.upright else [width, height]) / 2
        self.box = self._box_on(SIDES[self.side])

    def leader_line(self) -> NDArray[np.float64]:
        """From the side it ends in a shelf under the text: at mid-height it would be read as a minus sign."""
        left, bottom, right, _top = self.box
        if self.upright or left <= self.anchor[0] <= right:
            return np.array([self.anchor, np.clip(self.anchor, self.box[:2], self.box[2:])])
        near, far = (left, right) if self.anchor[0] < left else (right, left)
        return np.array([self.anchor, (near, bottom), (far, bottom)])

    def _box_on(self, direction: Point) -> NDArray[np.float64]:
        reach = self.gap * (0.7 if all(direction) else 1)
        centre = np.array(self.anchor) + np.array(direction) * (self._half + reach)
        return np.concatenate([centre - self._half, centre + self._half])


_STEPS = np.array([[np.cos(a), np.sin(a)] for a in np.linspace(0, 2 * np.pi, 12, endpoint=False)])
_SHIFTS = np.concatenate([[[0.0, 0.0]], *(_STEPS * reach for reach in (4, 8, 13, 19, 27, 37, 50, 66, 85, 110))])


def _overlaps(boxes: NDArray[np.float64], others: NDArray[np.float64], gap: Point) -> NDArray[np.bool_]:
    """Which boxes come nearer than `gap` across and up. A negative gap allows that much overlap."""
    apart = np.maximum(boxes[:, None, :2] - others[None, :, 2:], others[None, :, :2] - boxes[:, None, 2:])
    return np.asarray((apart < np.array(gap)).all(axis=2))


def place(labels: list[Label], lines: NDArray[np.float64], size: Point) -> None:
    """Move each free label to the nearest spot that is inside the canvas, clear of text and, if it can, of lines."""
    taken = [label.box for label in labels if label.fixed]
    for label in (each for each in labels if not each.fixed):
        home = label.box
        sides = np.array([label._box_on(direction) for direction in SIDES.values() if any(direction)])
        boxes = np.concatenate([home + np.tile(_SHIFTS, 2), sides])
        boxes += np.tile(np.maximum(2 - boxes[:, :2], 0) + np.minimum(np.array(size) - 2 - boxes[:, 2:], 0), 2)
        cost = np.hypot(*(boxes[:, :2] - home[:2]).T)
        cost[-len(sides) :] = np.minimum(cost[-len(sides) :], 20)
        if taken:
            word_space = (0, 2.5) if label.upright else (2.5, 0)
            cost += 1e4 * _overlaps(boxes, np.array(taken), word_space).sum(axis=1)
        near = lines[(np.abs(lines - (home[:2] + home[2:]) / 2) < label._half + 45).all(axis=1)]
        best = np.argsort(cost, kind="stable")[:48]
        x, y, tried = near[:, 0], near[:, 1], boxes[best, :, None]
        crossed = ((x > tried[:, 0]) & (y > tried[:, 1] + 1) & (x < tried[:, 2]) & (y < tried[:, 3] - 1)).sum(axis=1)
        label.box = boxes[best[np.argmin(cost[best] + 12 * (crossed > 0) + np.minimum(crossed, 12))]]
        distance = np.hypot(*(np.clip(label.anchor, label.box[:2], label.box[2:]) - label.anchor))
        label.leader = label.leader or bool(distance > label.gap + 9)
        taken.append(label.box)


def collisions(labels: list[Label], size: Point) -> list[str]:
    """Labels that overlap one another or leave the canvas, for the tests."""
    if not labels:
        return []
    boxes = np.array([label.box for label in labels])
    pairs = np.argwhere(np.triu(_overlaps(boxes, boxes, (-1, -1)), 1))
    outside = (boxes[:, :2] < -0.5).any(axis=1) | (boxes[:, 2:] > np.array(size) + 0.5).any(axis=1)
    return [f"{labels[a].text!r} overlaps {labels[b].text!r}" for a, b in pairs] + [
        f"{labels[index].text!r} is clipped" for index in np.flatnonzero(outside)
    ]
