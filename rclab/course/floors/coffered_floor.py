"""A coffered floor: the book's crossing strips beside an elastic grillage."""

import numpy as np
import sympy as sp

from rclab.course.floors import _, _examples
from rclab.course.floors._figures.coffers import coffer_plan, rib_comparison
from rclab.course.floors._grillage import solve_grillage
from rclab.course.floors._quantities import M, in_text, l_long, l_short, q
from rclab.course.sections._quantities import eurocode
from rclab.sheet import (
    GEOMETRY,
    Derivation,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    pavlikov,
)

__all__ = ["RIB_FACTOR", "SHORT_SHARE", "CofferedFloorInputs", "coffered_floor", "derive_load_shares"]

_n_1 = Quantity("short_cells", "n_1", "", _("Cells along the short span"))
_n_2 = Quantity("long_cells", "n_2", "", _("Cells along the long span"))
_s_1 = Quantity("long_rib_spacing", "s_1", "m", _("Spacing of the long ribs"))
_s_2 = Quantity("short_rib_spacing", "s_2", "m", _("Spacing of the short ribs"))
_q_1 = q.but("short_load", "q_1", _("Load carried the short way"))
_q_2 = q.but("long_load", "q_2", _("Load carried the long way"))
_M_1 = M.but("short_moment", "M_1", _("Moment in the middle short rib, by the book"))
_M_2 = M.but("long_moment", "M_2", _("Moment in the middle long rib, by the book"))
_M_1g = M.but("short_grillage_moment", "M_1,g", _("Greatest moment in a short rib of the grillage"))
_M_2g = M.but("long_grillage_moment", "M_2,g", _("Greatest moment in a long rib of the grillage"))
_t = Quantity("rib_position", "t", "", _("Distance from the wall as a share of the side"))
_k = Quantity("rib_factor", "k", "", _("Share of the middle rib's moment"))
_ratio = Quantity("grillage_ratio", "r", "", _("Grillage over book, for the short ribs"))

_SPACINGS = Formula(_s_1, l_short / _n_1, GEOMETRY), Formula(_s_2, l_long / _n_2, GEOMETRY)
SHORT_SHARE = Formula(_q_1, q * l_long**4 / (l_short**4 + l_long**4), pavlikov("2.55"))
_LONG_SHARE = Formula(_q_2, q - _q_1, pavlikov("2.55"))
_SHORT_MOMENT = Formula(_M_1, _q_1 * _s_2 * l_short**2 / 8, pavlikov("2.55").corrected("floors-rib-moment"))
_LONG_MOMENT = Formula(_M_2, _q_2 * _s_1 * l_long**2 / 8, pavlikov("2.55"))
RIB_FACTOR = Formula(_k, 3.2 * (_t - 2 * _t**3 + _t**4), in_text("2.3.4"))
_RATIO = Formula(_ratio, _M_1g / _M_1, eurocode("5.4"))
_MOST_OBLONG = 1.5


class CofferedFloorInputs(Inputs):
    """Equal ribs run parallel to the walls and rest on them. There are no columns."""

    load: float = amount(q, (0.5, 50), (5, 15), step=0.5)
    short_span: float = amount(l_short, (3, 24), (6, 15), step=0.5)
    long_span: float = amount(l_long, (3, 36), (6, 18), step=0.5)
    short_cells: int = amount(_n_1, (3, 30), (4, 14), whole=True)
    long_cells: int = amount(_n_2, (3, 30), (4, 16), whole=True)

    def _check_together(self) -> None:
        if not self.short_span <= self.long_span <= _MOST_OBLONG * self.short_span:
            message = _(
                "The long span must be from {low} to {high} m. In a longer room the long ribs carry too little.",
                low=self.short_span,
                high=_MOST_OBLONG * self.short_span,
            )
            raise InputError(message, "long_span")


def derive_load_shares() -> Derivation:
    whole, first, short, long, t = (each.expression for each in (q, _q_1, l_short, l_long, _t))
    slope, stiffness, span = sp.Symbol("C"), sp.Symbol("EI", positive=True), sp.Symbol("l", positive=True)
    steps = Derivation(_("How crossing strips share the load"))
    curve = sp.integrate(-t * (1 - t) / 2, t, t) + slope * t
    curve = sp.expand(curve.subs(slope, sp.solve(curve.subs(t, 1), slope)[0]))
    middle = curve.subs(t, sp.S.Half)
    steps.show(
        _("Integrate a simple beam's moment twice to get its deflection at $t$ = $x$/$l$:"),
        (sp.Symbol("y"), whole * span**4 / stiffness * curve),
    )
    equal = sp.Eq(middle * first * short**4 / stiffness, middle * (whole - first) * long**4 / stiffness)
    steps.show(_("The two middle strips cross at the centre, so they deflect alike there:"), equal)
    steps.arrive(_("The short strip therefore takes"), SHORT_SHARE, sp.solve(equal, first)[0])
    steps.arrive(_("A rib nearer the wall deflects less, in the ratio"), RIB_FACTOR, curve / middle)
    return steps


def _rib_table(name: str, grillage: list[float], middle: float, sheet: Sheet) -> None:
    cells = len(grillage) + 1
    positions = np.arange(1, cells // 2 + 1) / cells
    factors = RIB_FACTOR(t=positions)
    sheet.table(
        f"{name}_ribs",
        _("Short ribs, from the wall to the middle")
        if name == "short"
        else _("Long ribs, from the wall to the middle"),
        [_t, _k, M.but("book_moment", label=_("By the book")), M.but("grillage_moment", "M_g", _("In the grillage"))],
        zip(positions, factors, factors * middle, grillage, strict=False),
        formulas=[RIB_FACTOR],
    )


@calculation(
    "coffered-floor",
    _("Coffered floor"),
    examples=_examples.COFFERED_FLOOR,
    figures=[Figure(_("Crossing ribs"), coffer_plan), Figure(_("The book and the grillage"), rib_comparison)],
)
def coffered_floor(given: CofferedFloorInputs, sheet: Sheet) -> None:
    """Share the load between the two sets of ribs, and compare the result with an elastic grillage."""
    short, long = given.short_span, given.long_span
    sheet.heading(_("By the book: two crossing strips"))
    s_1 = sheet.step(_SPACINGS[0], l_1=short, n_1=given.short_cells)
    s_2 = sheet.step(_SPACINGS[1], l_2=long, n_2=given.long_cells)
    if not all(1 <= spacing <= 2 for spacing in (s_1, s_2)):
        sheet.warn(_("Coffers are usually 1 to 2 m across."))
    q_1 = sheet.step(SHORT_SHARE, key=True, q=given.load, l_1=short, l_2=long)
    q_2 = sheet.step(_LONG_SHARE, key=True, q=given.load, q_1=q_1)
    short_moment = sheet.step(_SHORT_MOMENT, key=True, q_1=q_1, s_2=s_2, l_1=short)
    long_moment = sheet.step(_LONG_MOMENT, key=True, q_2=q_2, s_1=s_1, l_2=long)

    sheet.heading(_("By linear elastic analysis: a grillage"))
    grillage = solve_grillage(given.load, short, long, given.short_cells, given.long_cells)
    method = _("The ribs deflect alike at every crossing. Cracked ribs hardly resist twisting, so torsion is left out.")
    elastic = sheet.found(_M_1g, grillage.short_ribs.max(), method, eurocode("5.4"), key=True)
    sheet.found(_M_2g, grillage.long_ribs.max(), _("From the same solution."), eurocode("5.4"), key=True)
    ratio = sheet.step(_RATIO, M_1g=elastic, M_1=short_moment)
    _rib_table("short", list(grillage.short_ribs.max(axis=0)), short_moment, sheet)
    _rib_table("long", list(grillage.long_ribs.max(axis=1)), long_moment, sheet)
    if ratio > 1:
        sheet.warn(
            _(
                "The grillage gives the short ribs {excess} % more than the book, which relies on torsion or on "
                "redistribution. Design for the grillage unless you have checked those.",
                excess=round(100 * (ratio - 1)),
            )
        )
