"""A panel's lines and areas, in its own units. They need no matplotlib Axes, which costs 7 ms to make."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray


class Shapes:
    """Artists are painted by rising `zorder`, then in the order of adding, and are cut off at the panel's frame."""

    def __init__(self) -> None:
        self._artists: list[Any] = []
        self._points = [np.empty((0, 2))]

    def include(self, x: ArrayLike, y: ArrayLike) -> None:
        self._points.append(np.column_stack([np.ravel(x), np.ravel(y)]).astype(float))

    def bounds(self) -> NDArray[np.float64]:
        """Rows of the low and the high corner of all that was included."""
        points = np.concatenate(self._points)
        points = points[np.isfinite(points).all(axis=1)]
        return np.array([points.min(axis=0), points.max(axis=0)]) if len(points) else np.zeros((2, 2))

    def line(self, x: ArrayLike, y: ArrayLike, **style: Any) -> None:
        from matplotlib.lines import Line2D

        self._artists.append(Line2D(np.asarray(x, float), np.asarray(y, float), **style))
        self.include(x, y)

    def polygon(self, corners: NDArray[np.float64], **style: Any) -> None:
        from matplotlib.patches import Polygon

        self._artists.append(Polygon(corners, **style))
        self.include(*corners.T)

    def polygons(self, outlines: Any, **style: Any) -> None:
        """Many alike at the cost of one. They do not widen the view."""
        from matplotlib.collections import PolyCollection

        self._artists.append(PolyCollection(list(outlines), **style))

    def contours(
        self,
        x: ArrayLike,
        y: ArrayLike,
        values: Any,
        levels: list[float],
        colours: list[str],
        *,
        zorder: float,
        corner_mask: bool = True,
    ) -> None:
        """Filled bands between the levels. `values` is a masked grid; those past the levels take the last band."""
        from contourpy import contour_generator
        from matplotlib.collections import PathCollection
        from matplotlib.path import Path

        inside = np.clip(values, *np.interp([1e-9, 1 - 1e-9], [0, 1], [levels[0], levels[-1]]))
        tracer = contour_generator(x, y, inside, corner_mask=corner_mask, fill_type="OuterCode")
        bands = [Path.make_compound_path(*map(Path, *band)) for band in tracer.multi_filled(levels)]
        self._artists.append(PathCollection(bands, facecolors=colours, linewidths=0, antialiaseds=False, zorder=zorder))
        self.include(*np.transpose([(np.min(x), np.min(y)), (np.max(x), np.max(y))]))

    def placed(
        self, scale: NDArray[np.float64], origin: NDArray[np.float64], frame: NDArray[np.float64], from_inches: Any
    ) -> list[Any]:
        """The artists in painting order. `origin` and the corners of `frame` are in points."""
        from matplotlib.transforms import Affine2D, Bbox, TransformedBbox

        to_pixels = Affine2D().scale(*(scale / 72)).translate(*(origin / 72)) + from_inches
        clip = TransformedBbox(Bbox(frame.reshape(2, 2) / 72), from_inches)
        for artist in self._artists:
            artist.set_transform(to_pixels)
            artist.set_clip_box(clip)
        return sorted(self._artists, key=lambda artist: float(artist.zorder))
