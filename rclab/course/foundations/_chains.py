"""What the chained designs of a pad share: their stages, and the search for the thinnest slab."""

from collections.abc import Iterator
from math import ceil
from typing import Any

from rclab.course.foundations import _
from rclab.course.foundations._quantities import MODULE, H, book_section, h, rounded_up
from rclab.sheet import Calculation, Formula, InputError, Inputs, Quantity, Sheet, Text
from rclab.sheet._entries import Verdict
from rclab.sheet._stages import run_stage

gamma_f = Quantity("load_factor", "gamma_f", "", _("Mean load factor"))
slab_height = h.but("slab_height", "h_pl", _("Height of the slab"))
HEIGHT = Formula(h, H - 0.15, book_section("3.2.1"), empirical=True)
PEDESTAL_RULE = _(
    "The column with a gap of 75 mm and a wall of 150 mm on each side, rounded up to a multiple of 0.3 m."
)

# The heights of the steps, from the bottom, of ever thicker slabs.
_SLABS = [
    (0.3,),
    (0.45,),
    (0.3, 0.3),
    (0.3, 0.45),
    (0.45, 0.45),
    (0.3, 0.3, 0.45),
    (0.3, 0.45, 0.45),
    (0.45, 0.45, 0.45),
    (0.45, 0.45, 0.6),
    (0.6, 0.6, 0.6),
]
_GAP_AND_WALL, _LOWEST_PEDESTAL = 0.075 + 0.15, 0.15  # m


def write_stage(
    sheet: Sheet, name: str, title: Text, stage: Calculation[Any], given: Inputs, summary: list[str]
) -> None:
    with sheet.part(name, title, summary=summary):
        run_stage(stage, given, sheet)


def pedestal_side(column_side: float) -> float:
    return rounded_up(column_side + 2 * _GAP_AND_WALL)


def step_sides(base: float, pedestal: float, count: int) -> list[float]:
    """Of `count` steps with the pedestal on top: the overhang divided evenly among the slab's, in whole modules."""
    modules, in_slab = round((base - pedestal) / MODULE), count - 1
    return [round(pedestal + MODULE * ceil(modules * (in_slab - index) / in_slab), 6) for index in range(count)]


def thicker_slabs(overhangs: float, height: float, load_field: str) -> Iterator[list[float]]:
    """The heights of the steps and the pedestal, to be tried in turn. Running out of them is a refusal."""
    for slab in (each for each in _SLABS if len(each) <= round(overhangs / MODULE)):
        if sum(slab) + _LOWEST_PEDESTAL > height + 1e-9:
            raise InputError(
                _("No slab that fits in this depth passes punching and shear. Go deeper, or take stronger concrete."),
                "depth",
            )
        yield [*slab, round(height - sum(slab), 6)]
    raise InputError(_("No slab of up to three steps carries this load. It needs piles or a raft."), load_field)


def strength_checks(body: Sheet) -> list[Verdict]:
    """The cover is left out: it is mended by raising the bars, not by a thicker slab."""
    return [check for check in body.checks if not check.name.endswith("cover_check")]


def is_strong(body: Sheet) -> bool:
    return all(check.passed for check in strength_checks(body))
