"""The strengthened section of one rib: its materials, its forces and the paper's equation (1)."""

from dataclasses import dataclass

from rclab.course.slab_strengthening import _
from rclab.course.slab_strengthening._quantities import (
    M_0,
    A_s,
    A_sd,
    H,
    M,
    M_Rd,
    T_d,
    T_s,
    a_0,
    alpha,
    b,
    d,
    f_cd,
    f_s,
    f_sd,
    h_0,
    l_inc,
    paper,
    x,
    x_n,
)
from rclab.norms import materials
from rclab.sheet import DEFINITION, GEOMETRY, Formula, InputError, Quantity, Reading, Sheet, tan, verbatim

TOTAL_DEPTH = Formula(H, h_0 + d, GEOMETRY)
BAR_FORCE = Formula(T_s, f_s * A_s, DEFINITION)
TIE_FORCE = Formula(T_d, f_sd * A_sd, DEFINITION)
UNTIED_BLOCK = Formula(x_n, T_s / (f_cd * b), paper("5"))
UNTIED_RESISTANCE = Formula(M_0, T_s * (H - x_n / 2), paper("1"))
TIED_BLOCK = Formula(x, (T_s + T_d) / (f_cd * b), paper("2"))
TIED_RESISTANCE = Formula(M_Rd, T_s * (H - x / 2) + T_d * (H + a_0 - x / 2), paper("13"))
REQUIRED_DEPTH = Formula(
    Quantity("required_depth", "d_req", "mm", _("Overlay that just carries the moment"), signed=True),
    (M - T_d * a_0) / (T_s + T_d) - h_0 + x / 2,
    paper("4").corrected("slab-overlay-sign"),
)

# Past this share of H, bars of the strongest class on offer are close to not yielding.
_DEEP_BLOCK = 0.45
KINK = Formula(
    l_inc,
    (h_0 + d + a_0) / tan(alpha),
    GEOMETRY.unconfirmed(_("The rods are assumed to be anchored on top of the overlay, over the supports.")),
)


@dataclass(frozen=True)
class RibSection:
    """What the drawings need, in mm and kN."""

    width: float
    effective_depth: float
    overlay: float
    bar_area: float
    tie_area: float
    tie_offset: float
    block: float = 0
    bar_force: float = 0
    tie_force: float = 0
    top_force: float = 0
    top_offset: float = 0


def write_concrete(sheet: Sheet, quantity: Quantity, name: str, own: float | None) -> float:
    if own:
        return sheet.found(quantity, own, _("As given."), DEFINITION)
    return sheet.look_up(quantity, materials.concrete_reading(name, "fcd_mpa"))


def write_steel(sheet: Sheet, name: str, own: float | None, quantity: Quantity = f_s, *, links: bool = False) -> float:
    if own:
        return sheet.found(quantity, own, _("As given."), DEFINITION)
    steel = materials.steel(name)
    strength = steel.fywd if links else steel.fyd
    return sheet.look_up(quantity, Reading(strength, materials.appendix_table("2"), row=verbatim(name)))


def require_block_in_overlay(sheet: Sheet, block: float, overlay: float, total_depth: float) -> None:
    if block > overlay * (1 + 1e-9):
        message = _(
            "The compression zone is {block} mm deep and must lie within the overlay. Make the overlay deeper or "
            "stronger.",
            block=block,
        )
        raise InputError(message, "overlay_depth")
    if block > _DEEP_BLOCK * total_depth:
        sheet.warn(
            _("The compression zone is so deep that the old bars may not yield. The resistance is then overstated.")
        )


def warn_of_assumptions(sheet: Sheet) -> None:
    sheet.warn(
        _(
            "The method lets the unbonded tie reach its design strength, which needs prestress or an analysis of "
            "deformations. It also assumes no slip under the overlay and ignores the load already on the slab."
        )
    )
