"""A quantity over a plane, as filled contours with a scale."""

import numpy as np
from numpy.typing import ArrayLike

from rclab.drawing._chart import round_values
from rclab.drawing._lettering import Label
from rclab.drawing._marks import Marks
from rclab.drawing._panel import Panel, Words
from rclab.drawing._style import GREY, SMALL
from rclab.sheet import format_number


def colour_bands(low: float, high: float, reverse: bool = False) -> tuple[list[float], list[str]]:
    """Round levels that cover a range, and a colour for each band: blue and red around zero, else yellow to blue."""
    from matplotlib import colormaps
    from matplotlib.colors import to_hex

    high = max(high, low + 1e-6 * max(abs(low), 1))
    inner = round_values(low, high, 9)
    step = inner[1] - inner[0] if len(inner) > 1 else high - low
    levels = [*([inner[0] - step] if inner[0] > low + 1e-6 * step else []), *inner]
    levels += [inner[-1] + step] if inner[-1] < high - 1e-6 * step else []
    middles = (np.array(levels[:-1]) + levels[1:]) / 2
    if levels[0] < 0 < levels[-1]:
        name, shares = "RdBu_r", 0.5 + 0.38 * middles / np.abs(middles).max()
    else:
        name, shares = "YlGnBu", np.linspace(0.04, 0.8, len(middles))[:: 1 if levels[0] >= 0 else -1]
    return levels, [to_hex(colormaps[name](share)) for share in shares[:: -1 if reverse else 1]]


def colour_scale(panel: Panel, levels: list[float], colours: list[str], title: Words, open_top: bool = False) -> None:
    """The scale of `colour_bands`, to the right of the panel. With `open_top` its last band has no upper end."""
    heading, texts = str(title), [format_number(level) for level in levels]
    texts[-1] += "+" * open_top

    def draw(marks: Marks) -> None:
        _left, bottom, right, top = panel._frame
        ys = (
            (bottom + top) / 2
            - 8
            + np.linspace(-0.5, 0.5, len(levels)) * max(0.7 * (top - bottom), 13.5 * len(colours))
        )
        for low, high, colour in zip(ys, ys[1:], colours, strict=False):
            marks.stroke(
                [(right + 12, low), (right + 24, low), (right + 24, high), (right + 12, high)], GREY, 0.4, colour
            )
        marks.labels += [
            Label(text, (right + 24, y), "right", size=SMALL, fixed=True) for text, y in zip(texts, ys, strict=True)
        ]
        marks.labels.append(Label(heading, (right + 8, ys[-1] + 16), "right", size=SMALL, fixed=True))

    panel.later(draw)


def field(
    panel: Panel,
    x: ArrayLike,
    y: ArrayLike,
    values: ArrayLike,
    title: Words,
    *,
    limits: tuple[float, float] | None = None,
    reverse: bool = False,
) -> None:
    """Filled contours on a grid; NaN is left blank. Values past `limits` take the colour of the last band."""
    grid = np.asarray(values, float)
    low, high = limits or (np.nanmin(grid), np.nanmax(grid))
    levels, colours = colour_bands(low, high, reverse)
    panel.shapes.contours(x, y, np.ma.masked_where(np.isnan(grid), grid), levels, colours, zorder=0.5)
    colour_scale(panel, levels, colours, title, open_top=bool(np.nanmax(grid) > levels[-1]))
