"""One floor of a frame under gravity: the table of coefficients, the schemes of live load and their envelope."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from rclab.course.multi_storey import _
from rclab.course.multi_storey._quantities import K
from rclab.course.multi_storey._regular_frame import RegularFrame, sub_frame
from rclab.sheet import Quantity, Table, Text, derived, verbatim

Array = NDArray[np.float64]

SUB_FRAME = derived(_("Sub-frame, in place of the table that Pavlikov cites"))
ENDS = ("12", "21", "23", "32")  # the beam ends of the first two spans, named by near and far joint
LOADED_SPANS = _("Loaded spans")
SCHEMES = {"all": (1, 1, 1), "odd": (1, 0, 1), "second": (0, 1, 0), "first_two": (1, 1, 0)}
_PRINTED_RATIOS = (0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6)


def pattern(scheme: str, bays: int) -> Array:
    return np.array(SCHEMES[scheme][:bays], float)


def schemes_of(bays: int) -> list[str]:
    return list(SCHEMES)[: bays + 1]


def distinct(scheme: str, bays: int) -> str:
    """On two spans, the first two are all of them."""
    return scheme if scheme in schemes_of(bays) else "all"


def scheme_name(scheme: str, bays: int) -> Text:
    return verbatim(" + ".join(str(span) for span, loaded in enumerate(pattern(scheme, bays), 1) if loaded))


def influences(model: RegularFrame) -> Array:
    """End moments of the beams under a unit load on each span. Axes: loaded span, span, left or right end."""
    cases = [model.gravity(row) for row in np.eye(model.beams.shape[1]).tolist()]
    return np.array([each.M[model.beams[0]] for each in model.frame.solve_all(cases)])


def coefficients(influence: Array, spans: Sequence[float], loaded: Array) -> Array:
    """Those of the four `ENDS`, each over the square of its own span."""
    return np.asarray((np.tensordot(loaded, influence, 1) / np.square(spans)[:, None])[:2].ravel())


@cache
def printed_coefficients(bays: int) -> Mapping[str, Mapping[float, Array]]:
    """By scheme and stiffness ratio, for equal spans, to the four decimals of a printed table."""
    spans = [1.0] * bays
    units = {float(ratio): influences(sub_frame(spans, 1, ratio, 1, 1)) for ratio in _PRINTED_RATIOS}
    return {
        scheme: {ratio: coefficients(unit, spans, pattern(scheme, bays)).round(4) for ratio, unit in units.items()}
        for scheme in schemes_of(bays)
    }


def coefficient_table(bays: int, live_scheme: str) -> Table:
    """The rows for the dead load and for one scheme of live load."""
    printed = printed_coefficients(bays)
    columns: list[Quantity | Text] = [LOADED_SPANS, K, *(verbatim(f"$M_{end}$") for end in ENDS)]
    rows = [
        [scheme_name(scheme, bays), ratio, *values.tolist()]
        for scheme in dict.fromkeys(["all", distinct(live_scheme, bays)])
        for ratio, values in printed[scheme].items()
    ]
    return Table("coefficients", _("Coefficients of the support moments"), columns, rows, SUB_FRAME)


@dataclass(frozen=True)
class Loadings:
    """The schemes of live load on a symmetric floor. Axes of the arrays: scheme, span, and left or right end."""

    spans: Array
    loads: Array
    end_moments: Array

    def along(self, shares: Array) -> Array:
        """Moments at these fractions of each span, along the last axis."""
        left, right = self.end_moments[..., :1], self.end_moments[..., 1:]
        free = (self.loads * self.spans**2 / 2)[..., None] * shares * (1 - shares)
        return np.asarray(left + (right - left) * shares + free)

    @property
    def span_moments(self) -> Array:
        vertex = 0.5 + np.diff(self.end_moments)[..., 0] / (self.loads * self.spans**2)
        return self.along(np.clip(vertex, 0, 1)[..., None])[..., 0]

    def capped(self, hogging: float) -> "Loadings":
        """With a triangular diagram added wherever the moment at an inner support exceeds this one."""
        ends = self.end_moments.reshape(len(self.loads), -1).copy()
        ends[:, 1:-1] = np.maximum(ends[:, 1:-1], hogging)
        return Loadings(self.spans, self.loads, ends.reshape(self.end_moments.shape))
