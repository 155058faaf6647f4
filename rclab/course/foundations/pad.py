"""The inputs that describe the steps of a pad."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from rclab.course.foundations import _
from rclab.course.foundations._concrete import FootingMaterials, materials_field
from rclab.course.foundations._outline import Outline
from rclab.course.foundations._quantities import (
    FOOTING,
    LOADS,
    N,
    a,
    a_s,
    b_i,
    column_bar,
    embedment_ratio,
    h_c,
    h_i,
    l_i,
    step_length,
)
from rclab.sheet import InputError, Inputs, amount, choice, rows, verbatim

__all__ = ["Embedment", "RectangularStep", "SquarePad", "SquareStep"]

STEPS_TITLE = _("Steps, from the bottom (a pedestal is the last)")


class SquareStep(Inputs):
    side: float = amount(l_i, (0.3, 15), (0.6, 6), step=0.3)
    height: float = amount(h_i, (0.15, 10), (0.3, 1.5), step=0.05)


class RectangularStep(Inputs):
    """Its length lies along the moment."""

    length: float = amount(step_length, (0.3, 15), (0.6, 6), step=0.3)
    width: float = amount(b_i, (0.3, 15), (0.6, 4.8), step=0.3)
    height: float = amount(h_i, (0.15, 10), (0.3, 1.5), step=0.05)


def steps_field(model: type[Inputs]) -> Any:
    return rows(STEPS_TITLE, model, _("Step"), count=(1, 4))


def must_narrow(
    sides: Sequence[float], column: float, step_field: str, column_field: str, strictly: bool = True
) -> None:
    for number, (below, above) in enumerate(pairwise(sides), 2):
        if above > below or (strictly and above == below):
            message = _("A step must be smaller than the one under it, which measures {side} m.", side=below)
            raise InputError(message, f"steps.{number}.{step_field}")
    if column >= sides[-1]:
        raise InputError(
            _("The column must be smaller than the top step, which measures {side} m.", side=sides[-1]), column_field
        )


def must_hold_bars(lowest_step: float, bar_offset: float) -> None:
    if lowest_step < bar_offset + 0.1 - 1e-9:
        message = _(
            "The lowest step must rise at least 0.1 m above the bars. Give it {least} m or more.",
            least=bar_offset + 0.1,
        )
        raise InputError(message, "steps.1.height")


def bar_offset_field(default: float = 0.05) -> Any:
    return amount(a, (0.03, 0.2), (0.04, 0.09), step=0.005, default=default, group=FOOTING)


def cover_field(default: float = 0.035) -> Any:
    return amount(a_s, (0.02, 0.15), (0.03, 0.07), step=0.005, default=default, group=FOOTING)


class SquarePad(Inputs):
    """A square column on a square pad. `bar_offset` is to the level between the two layers of the mesh."""

    design_load: float = amount(N, (10, 60000), (200, 6000), step=20, group=LOADS)
    steps: tuple[SquareStep, ...] = steps_field(SquareStep)
    column_side: float = amount(h_c, (0.2, 2), (0.3, 0.8), step=0.05, group=FOOTING)
    bar_offset: float = bar_offset_field()
    materials: FootingMaterials = materials_field()

    def _check_together(self) -> None:
        must_narrow(self._outline.sides, self.column_side, "side", "column_side")
        must_hold_bars(self.steps[0].height, self.bar_offset)

    @property
    def _outline(self) -> Outline:
        return Outline(
            tuple(each.side for each in self.steps), tuple(each.height for each in self.steps), self.column_side
        )


class Embedment(Inputs):
    """What decides how deep a precast column goes into its socket."""

    bar_diameter: float = amount(column_bar, (10, 40), (12, 32), step=2, default=20)
    column_concrete: str = choice(
        _("Concrete of the column"), {"C12/15": verbatim("C12/15"), "C16/20": _("C16/20 or stronger")}, default="C16/20"
    )
    ratio: float = amount(embedment_ratio, (1, 1.5), step=0.05, default=1)
