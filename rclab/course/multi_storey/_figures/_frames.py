"""Marks that the figures of regular frames share."""

import numpy as np
from numpy.typing import NDArray

from rclab.course.multi_storey._regular_frame import RegularFrame
from rclab.drawing import BLUE, Panel, dimension
from rclab.sheet import format_number


def metres(value: float) -> str:
    return format_number(value, 3)


def dimension_frame(panel: Panel, model: RegularFrame, storey_height: float, offset: float = 18) -> None:
    """The spans below the frame, and its storeys to the right of it."""
    axes = [model.frame.nodes[joint][0] for joint in model.joints[0]]
    spans, storeys = np.diff(axes), len(model.joints)
    if np.ptp(spans) < 1e-9:
        dimension(panel, (0, 0), (axes[-1], 0), f"{len(spans)} × {metres(spans[0])}", offset=offset)
    else:
        for left, span in zip(axes, spans, strict=False):
            dimension(panel, (left, 0), (left + span, 0), metres(span), offset=offset)
    top = (axes[-1], storeys * storey_height)
    dimension(panel, (axes[-1], 0), top, f"{storeys} × {metres(storey_height)}", "right", offset + 6)


def straight_diagrams(
    panel: Panel, ends: NDArray[np.float64], moments: NDArray[np.float64], scale: float
) -> NDArray[np.float64]:
    """Moments of unloaded members on the tension side. Returns the tips of the end ordinates.

    The axes of `ends` are member, start or end, and x or y.
    """
    along = ends[:, 1] - ends[:, 0]
    out = along[:, ::-1] * [1, -1] / np.hypot(*along.T)[:, None]
    tips = ends + scale * moments[..., None] * out[:, None]
    outlines = np.concatenate([ends[:, :1], tips, ends[:, 1:]], axis=1)
    panel.shapes.polygons(outlines, facecolors=BLUE, alpha=0.18, linewidths=0)
    broken = np.concatenate([outlines, np.full_like(ends[:, :1], np.nan)], axis=1).reshape(-1, 2)
    panel.line(broken[:, 0], broken[:, 1], BLUE, 1.1)
    return np.asarray(tips)
