"""Frames, trusses and beams, with their force diagrams and deflected shapes.

The functions take the objects of `rclab.mechanics.frames` and `rclab.mechanics.beams`:

    draw_frame(panel, frame)
    force_diagram(panel, solution, "M")
    deflected_shape(panel, solution)
    truss_forces(panel, solution)

    panel = canvas.drawing(box, title, to_scale=False)      # a beam's diagrams use their own units upwards
    draw_frame(panel, beam.frame)
    beam_diagram(panel, forces.x, forces.M)
    envelope_diagram(panel, beam.envelope(dead, live))

Moments lie on the tension side. Positive V and N lie on the other: above a beam drawn from left to right.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, Literal, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rclab.drawing._lettering import SIDES, Point
from rclab.drawing._marks import Marks
from rclab.drawing._panel import Panel, Words
from rclab.drawing._structures import _side_towards, support
from rclab.drawing._style import BLUE, GREEN, GREY, INK, PURPLE, RED, SMALL, WHITE
from rclab.sheet import Translator, format_number

_ = Translator("limit-equilibrium")

Array = NDArray[np.float64]

_COLOURS = {"M": BLUE, "V": GREEN, "N": PURPLE}
_GAP = np.full((1, 2), np.nan)


class _Frame(Protocol):
    @property
    def nodes(self) -> Sequence[Point]: ...
    @property
    def members(self) -> Sequence[Any]: ...
    @property
    def supports(self) -> Mapping[int, str]: ...
    @property
    def springs(self) -> Mapping[int, tuple[float, float, float]]: ...


class _Solution(Protocol):
    @property
    def frame(self) -> _Frame: ...
    @property
    def N(self) -> Array: ...
    def along(self, member: int) -> Any: ...


class _Envelope(Protocol):
    @property
    def x(self) -> Array: ...
    @property
    def M_max(self) -> Array: ...
    @property
    def M_min(self) -> Array: ...
    @property
    def span_max(self) -> Array: ...
    @property
    def span_max_at(self) -> Array: ...
    @property
    def span(self) -> NDArray[np.intp]: ...


def member_ends(frame: _Frame) -> Array:
    """Axes: member, start or end, x or y."""
    return np.array(frame.nodes, float)[[(member.start, member.end) for member in frame.members]]


def _polylines(panel: Panel, lines: Iterable[Array], *style: Any, **options: Any) -> None:
    """Many lines as one artist, which keeps a large frame quick to draw."""
    if pieces := [piece for line in lines for piece in (line, _GAP)]:
        x, y = np.concatenate(pieces).T
        panel.line(x, y, *style, **options)


def draw_frame(panel: Panel, frame: _Frame, colour: str = INK, width: float = 2.0, supports: bool = True) -> None:
    """Members, hinges, supports and springs. A `width` of 0 leaves the members out."""
    ends, nodes = member_ends(frame), np.array(frame.nodes, float)
    panel.include(*nodes.T)
    if width:
        _polylines(panel, ends, colour, width)
    if supports:
        for node, kind in frame.supports.items():
            _support(panel, frame, node, kind)
        for node, stiffnesses in frame.springs.items():
            _springs(panel, frame.nodes[node], stiffnesses)
    rigid = {member[end] for member in frame.members for end in (0, 1) if not member.hinges[end]}

    def draw(marks: Marks) -> None:
        centres = {}
        for member, points in zip(frame.members, panel.at(ends[..., 0], ends[..., 1]), strict=True):
            for end in (0, 1):
                if member.hinges[end]:
                    # Beside a joint that stays rigid the hinge belongs to this member alone.
                    inwards = points[1 - end] - points[end]
                    centre = points[end] + (member[end] in rigid) * 4 * inwards / max(np.hypot(*inwards), 1e-9)
                    centres[tuple(centre)] = centre
        for centre in centres.values():
            marks.disc(centre, 2.6, colour, WHITE)

    panel.later(draw)


def _support(panel: Panel, frame: _Frame, node: int, kind: str) -> None:
    point = frame.nodes[node]
    neighbours = [frame.nodes[each[1 - end]] for each in frame.members for end in (0, 1) if each[end] == node]
    dx, dy = np.subtract(point, np.mean(neighbours or [point], axis=0))
    sideways = "right" if dx > 0 else "left"
    if kind in ("side roller", "slider"):
        support(panel, point, "roller" if kind == "side roller" else "fixed", sideways)
    elif kind == "fixed":
        support(panel, point, kind, sideways if abs(dx) > abs(dy) else "above" if dy > 0 else "below")
    else:
        support(panel, point, kind)


def _springs(panel: Panel, point: Point, stiffnesses: tuple[float, float, float]) -> None:
    def draw(marks: Marks) -> None:
        top = panel.at(*point)
        for stiffness, side in zip(stiffnesses, ("left", "below"), strict=False):
            if stiffness:
                out = np.array(SIDES[side], float)
                across = out[::-1]
                coil = np.outer([0, 4, 6, 9, 12, 15, 17, 20], out) + np.outer([0, 0, 3, -3, 3, -3, 0, 0], across)
                marks.stroke(top + coil, GREY, 0.9)
                marks.stroke([top + 20 * out - 5 * across, top + 20 * out + 5 * across], INK, 1.2)
        if stiffnesses[2]:
            turn = np.linspace(0, 3.5 * np.pi, 36)
            marks.stroke(top + (2 + 0.7 * turn)[:, None] * np.column_stack([np.cos(turn), np.sin(turn)]), GREY, 0.9)

    panel.later(draw)


def _peaks(values: Array, least: float) -> list[int]:
    """The ends and turning points of a diagram that exceed `least`; a level stretch counts once, at its middle."""
    starts = np.flatnonzero(np.abs(np.diff(values, prepend=np.inf)) > 1e-7 * np.abs(values).max())
    middles = (starts + np.append(starts[1:], len(values)) - 1) // 2
    rises = np.sign(np.diff(values[starts]))
    turning = np.concatenate([[True], rises[:-1] != rises[1:], [True]])[: len(starts)]
    return [int(index) for index in middles[turning] if abs(values[index]) > least]


def force_diagram(
    panel: Panel,
    solution: _Solution,
    force: Literal["M", "V", "N"] = "M",
    *,
    members: Collection[int] | None = None,
    written: Collection[int] | None = None,
    depth: float | None = None,
    scale: float | None = None,
    colour: str | None = None,
    figures: int = 3,
    key: Words = "",
) -> float:
    """Draw M, V or N on the `members` (all by default), and return the scale in metres per unit of force.

    The largest ordinate is `depth` metres long, unless `scale` is given to match another diagram. Peaks are put on
    the members in `written`: by default on all of up to six, else just the two extremes. M is written without its
    sign, which the side shows.
    """
    ends, colour = member_ends(solution.frame), colour or _COLOURS[force]
    chosen = list(range(len(ends)) if members is None else members)
    found = {member: solution.along(member) for member in chosen}
    values = {member: getattr(each, force) for member, each in found.items()}
    largest = max(float(np.abs(each).max()) for each in values.values())
    if largest < 1e-9:
        return scale or 0.0
    if scale is None:
        typical = max(np.median([each.x[-1] for each in found.values()]), np.ptp(ends, axis=(0, 1)).max() / 12)
        scale = float(depth or 0.28 * typical) / largest
    outlines, labels = [], {}
    for member in (each for each in chosen if np.abs(values[each]).max() > 1e-3 * largest):
        (start, end), x = ends[member], found[member].x
        along = (end - start) / x[-1]
        out = np.array([along[1], -along[0]]) * (1 if force == "M" else -1)
        curve = start + np.outer(x, along) + np.outer(values[member] * scale, out)
        outlines.append(np.vstack([start, curve, end]))
        if written is None or member in written:
            for index in _peaks(values[member], 0.03 * largest):
                value = values[member][index]
                text = format_number(abs(value) if force == "M" else value, figures)
                # The two members of a joint often share one value.
                place = (text, *np.round(start + x[index] * along, 6))
                labels[place] = (value, curve[index], text, _side_towards(out * np.sign(value)))
    panel.shapes.polygons(outlines, facecolors=colour, alpha=0.18, linewidths=0)
    _polylines(panel, outlines, colour, 1.1, key=key)
    shown = sorted(labels.values(), key=lambda label: label[0])
    if written is None and len(chosen) > 6:
        shown = shown[:1] + shown[1:][-1:]
    for _value, (x, y), text, side in shown:
        panel.label(x, y, text, side, colour, size=SMALL, gap=2)
    return scale


def deflected_shape(
    panel: Panel, solution: _Solution, depth: float | None = None, colour: str = RED, dash: str = "-", key: Words = ""
) -> float:
    """Draw the frame displaced by at most `depth` metres, and return the magnification."""
    ends = member_ends(solution.frame)
    found = [solution.along(member) for member in range(len(ends))]
    largest = max(float(np.hypot(each.ux, each.uy).max()) for each in found)
    times = float(depth or 0.07 * np.ptp(ends, axis=(0, 1)).max()) / largest if largest else 0.0
    lines = (
        start + np.outer(each.x / each.x[-1], end - start) + times * np.column_stack([each.ux, each.uy])
        for (start, end), each in zip(ends, found, strict=True)
    )
    _polylines(panel, lines, colour, 1.6, dash, key)
    return times


def truss_forces(panel: Panel, solution: _Solution, written: Collection[int] | None = None, figures: int = 3) -> None:
    """The whole truss: bars coloured by the sign of N and thicker with its size, with N on those in `written`."""
    ends, forces = member_ends(solution.frame), solution.N.mean(axis=1)
    largest = np.abs(forces).max() or 1.0
    forces = np.where(np.abs(forces) > 1e-6 * largest, forces, 0)
    styles = {1: (BLUE, "-", _("Tension (+)")), -1: (RED, "-", _("Compression (−)")), 0: (GREY, "--", _("No force"))}
    widths = 1.2 + np.round(3 * np.abs(forces) / largest) * 0.8
    for sign, (colour, dash, key) in styles.items():
        alike = np.sign(forces) == sign
        for width in np.unique(widths[alike]):
            _polylines(panel, ends[alike & (widths == width)], colour, width, dash, key)
    draw_frame(panel, solution.frame, width=0)
    lowest = ends[..., 1].min()
    for member in range(len(ends)) if written is None else written:
        (dx, dy), centre = ends[member, 1] - ends[member, 0], ends[member].mean(axis=0)
        side = "right" if abs(dy) > abs(dx) else "below" if centre[1] - lowest < 1e-9 else "above"
        colour = styles[int(np.sign(forces[member]))][0]
        panel.label(centre[0], centre[1], format_number(forces[member], figures), side, colour, size=SMALL, gap=3)


def beam_diagram(
    panel: Panel,
    x: ArrayLike,
    values: ArrayLike,
    force: Literal["M", "V"] = "M",
    *,
    colour: str | None = None,
    dash: str = "-",
    filled: bool = True,
    written: Iterable[tuple[float, float]] | None = None,
    figures: int = 4,
    key: Words = "",
) -> None:
    """A diagram on the axis y = 0 of a panel that is not to scale.

    `written` lists the (x, value) pairs to put on. By default they are the peaks among the stations; pass exact ones
    where they must agree with a sheet to the last digit.
    """
    stations, ordinates = np.asarray(x, float), np.asarray(values, float)
    colour, up = colour or _COLOURS[force], -1 if force == "M" else 1
    outline = np.concatenate([stations[:1], stations, stations[-1:]]), up * np.concatenate([[0], ordinates, [0]])
    if filled:
        panel.area(*outline, colour, None, opacity=0.18)
    panel.line(*outline, colour, 1.5, dash, key)
    if written is None:
        written = [(stations[at], ordinates[at]) for at in _peaks(ordinates, 0.02 * np.abs(ordinates).max())]
    for at, value in written:
        text = format_number(abs(value) if force == "M" else value, figures)
        panel.label(at, up * value, text, "above" if up * value > 0 else "below", colour, size=SMALL, gap=2)


def envelope_diagram(
    panel: Panel,
    envelope: _Envelope,
    colour: str = BLUE,
    dash: str = "-",
    *,
    filled: bool = True,
    written: bool = True,
    key: Words = "",
) -> None:
    """Both branches of a moment envelope on the axis y = 0, with the exact span and support peaks."""
    x, least = envelope.x, 1e-6 * np.abs([envelope.M_max, envelope.M_min]).max()
    if filled:
        sagging, hogging = np.maximum(envelope.M_max, 0), np.minimum(envelope.M_min, 0)
        panel.area(np.append(x, x[::-1]), -np.append(sagging, hogging[::-1]), colour, None, opacity=0.18)
    supports = np.append(0, np.flatnonzero(np.diff(envelope.span, append=-1)))
    spans = [peak for peak in zip(envelope.span_max_at, envelope.span_max, strict=True) if peak[1] > least]
    tops = [(x[index], envelope.M_min[index]) for index in supports if envelope.M_min[index] < -least]
    for branch, peaks in ((envelope.M_max, spans), (envelope.M_min, tops)):
        beam_diagram(panel, x, branch, colour=colour, dash=dash, filled=False, written=peaks * written, key=key)
