"""Equal steel at two faces of a rectangle, for an axial force with a moment."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

from rclab.course.sections import _
from rclab.course.sections._bars import (
    BeamBars,
    Detailing,
    beam_options,
    equivalent_area,
    refuse_deep_bars,
    write_beam_bars,
)
from rclab.course.sections._bending import MOST_STEEL, A_min, check_most_steel
from rclab.course.sections._materials import DesignValues
from rclab.course.sections._quantities import DEFORMATION_MODEL, A_s, M_Ed, M_Rd, N_Ed, b, dia, eurocode, f_yd, h
from rclab.course.sections._resistance import BENDING_CHECK
from rclab.course.sections._slenderness import Buckling, column_moment
from rclab.mechanics._searches import root
from rclab.mechanics.sections import column, spare_moment
from rclab.sheet import Formula, InputError, Quantity, Sheet, maximum, minimum

face_area = A_s.but("face_area", label=_("Steel needed at each face"))
_MINIMUM = Formula(
    A_min.but(label=_("Minimum steel at each face")), maximum(0.1 * N_Ed / f_yd, 0.002 * b * h) / 2, eurocode("(9.12N)")
)
_TIE_SPACING = Formula(
    Quantity("tie_spacing", "s_cl", "mm", _("Largest spacing of the column's links")),
    minimum(20 * dia, b, h, 400),
    eurocode("9.5.3"),
    empirical=True,
)
COLUMN_DETAILING = Detailing(cover=20, diameters=(12, 32), most_rows=1)
PEAK_AT_FORCE = _("The peak of the moment-curvature curve at this axial force.")


@dataclass(frozen=True)
class ColumnSteel:
    """At each face, in mm²: what strength needs, and that or the minimum."""

    area: float
    required: float


@dataclass(frozen=True)
class ColumnDesign:
    """`bars` stand at each of the two faces. `moment` includes the effects of slenderness."""

    steel: ColumnSteel
    bars: BeamBars
    moment: float
    resistance: float
    link_spacing: float


def symmetric_area(
    values: DesignValues,
    force: float,
    moment: float | Callable[[float], float],
    width: float,
    height: float,
    offset: float,
) -> float | None:
    """The least area at each face, or None if 4 % of steel is not enough. The moment may be a function of that area."""
    laws, most = values.laws, MOST_STEEL * width * height / 2

    @cache  # the search asks again for both ends of its bracket
    def spare(area: float) -> float:
        acting = moment(area) if callable(moment) else abs(moment)
        return spare_moment(column(*laws, width, height, offset, area), 1e3 * force, 1e6 * acting)

    if spare(1e-6) >= 0:
        return 0.0
    return root(spare, 1e-6, most, 1e-6) if spare(most) >= 0 else None


def least_face_area(sheet: Sheet, values: DesignValues, force: float, width: float, height: float) -> float:
    return sheet.step(_MINIMUM, N_Ed=abs(force), f_yd=values.fyd, b=width, h=height)


def design_column(
    sheet: Sheet,
    values: DesignValues,
    *,
    force: float,
    moment: float,
    width: float,
    height: float,
    offset: float = 45,
    key: bool = False,
    field: str = "",
) -> ColumnSteel:
    """Compression is positive. `moment` acts in the plane of `height` and already holds the effects of slenderness."""
    refuse_deep_bars(height, offset, field)
    needed = symmetric_area(values, force, moment, width, height, offset)
    if needed is None:
        message = _(
            "Even 4 % of steel does not carry {force} kN with {moment} kN·m. Enlarge the section.",
            force=float(force),
            moment=float(abs(moment)),
        )
        raise InputError(message, field)
    method = _("By trial, until the peak of the moment-curvature curve at $N_Ed$ reaches $M_Ed$.")
    area = sheet.found(face_area, needed, method, DEFORMATION_MODEL, using={N_Ed: force, M_Ed: abs(moment)}, key=key)
    return ColumnSteel(area, max(area, least_face_area(sheet, values, force, width, height)))


def column_resistance(values: DesignValues, bars: BeamBars, force: float, width: float, height: float) -> float:
    section = column(*values.laws, width, height, bars.offset, equivalent_area(values.steel, bars))
    return max(spare_moment(section, 1e3 * force, 0) / 1e6, 0)


def slender_moment(
    values: DesignValues, buckling: Buckling, force: float, moment: float, width: float, height: float
) -> Callable[[float, float], float]:
    """The design moment as a function of the area at each face and its offset: more steel raises Kr, and so the bow."""

    def design_moment(area: float, offset: float) -> float:
        return column_moment(
            Sheet(),
            values,
            buckling,
            force=force,
            moment=moment,
            width=width,
            height=height,
            offset=offset,
            total_area=2 * area,
        ).moment

    return design_moment


def reinforce_column(
    sheet: Sheet,
    values: DesignValues,
    buckling: Buckling | None = None,
    *,
    force: float,
    moment: float,
    width: float,
    height: float,
    offset: float = 45,
    detailing: Detailing | None = None,
    check: bool = False,
    key: bool = False,
    field: str = "",
) -> ColumnDesign:
    """Slenderness if `buckling` is given, then the steel, one row of bars at each face, and their resistance."""
    moment, sizes = abs(moment), {"width": width, "height": height, "offset": offset}
    detailing, moment_with = replace(detailing or COLUMN_DETAILING, most_rows=1), None
    if buckling and force > 0:
        # The steel for Kr = 1 is an upper bound, so the Kr that it gives is still safe.
        loads = {"force": force, "moment": moment, **sizes}
        safe = column_moment(Sheet(), values, buckling, total_area=None, key=False, field=field, **loads)
        trial = symmetric_area(values, force, safe.moment, **sizes) if safe.second_order else None
        total = MOST_STEEL * width * height if trial is None else max(2 * trial, 0.002 * width * height)
        if safe.second_order:
            sheet.note(_("$A_s,tot$ below is a first trial, on the safe side, made with $K_r$ = 1."))
        moment_with = slender_moment(values, buckling, force, moment, width, height)
        moment = column_moment(sheet, values, buckling, total_area=total, key=False, field=field, **loads).moment
    steel = design_column(sheet, values, force=force, moment=moment, key=False, field=field, **sizes)

    @cache
    def resistance_of(bars: BeamBars) -> float:
        return column_resistance(values, bars, force, width, height)

    def enough(bars: BeamBars) -> bool:
        if moment_with:
            return resistance_of(bars) >= max(moment, moment_with(equivalent_area(values.steel, bars), bars.offset))
        return bars.offset <= offset or resistance_of(bars) >= moment

    bars = beam_options(values.steel, steel.required, width, height, detailing, enough, field)[0]
    write_beam_bars(sheet, values.steel, bars, steel.required, height, detailing, key)
    resistance = sheet.found(M_Rd, resistance_of(bars), PEAK_AT_FORCE, DEFORMATION_MODEL, using={N_Ed: force})
    if check or resistance < moment:
        sheet.check(BENDING_CHECK, M_Ed=moment, M_Rd=resistance)
    check_most_steel(sheet, 2 * bars.area, width * height)
    return ColumnDesign(steel, bars, moment, resistance, sheet.step(_TIE_SPACING, dia=bars.diameter, b=width, h=height))
