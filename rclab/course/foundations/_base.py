"""Steps that the sizing of every base shares."""

from rclab.course.foundations import _
from rclab.course.foundations._quantities import (
    FOOTING_AND_BACKFILL,
    N_tot,
    b,
    e_0,
    l,
    l_0,
    p_max,
    rounded_up,
)
from rclab.sheet import EQUILIBRIUM, Formula, InputError, Quantity, Sheet, Source

CONTACT_LENGTH = Formula(l_0, 3 * (l / 2 - e_0), EQUILIBRIUM)
LIFTED_PEAK = Formula(p_max, 2 * N_tot / (b * l_0), EQUILIBRIUM)
CRANES = {"none": _("no overhead cranes"), "light": _("cranes up to 75 t"), "heavy": _("cranes above 75 t")}


def must_carry_own_weight(resistance: float, depth: float) -> None:
    if resistance <= FOOTING_AND_BACKFILL * depth:
        message = _(
            "The footing and its backfill alone press with {weight} kPa. The resistance must be greater than that.",
            weight=FOOTING_AND_BACKFILL * depth,
        )
        raise InputError(message, "soil_resistance")


def write_rounded(sheet: Sheet, quantity: Quantity, size: float, module: float, source: Source) -> float:
    """Round a size up."""
    return sheet.found(
        quantity,
        rounded_up(size, module),
        _("Rounded up to a multiple of {module} m.", module=module),
        source,
        key=True,
    )
