"""The base of a pad under a force, a moment and a shear."""

from dataclasses import dataclass

import sympy as sp

from rclab.course.foundations import _, _exercises
from rclab.course.foundations._base import CONTACT_LENGTH, CRANES, LIFTED_PEAK, must_carry_own_weight
from rclab.course.foundations._figures.bases import eccentric_base, pressure_shapes
from rclab.course.foundations._quantities import (
    FOOTING,
    FOOTING_AND_BACKFILL,
    LOADS,
    MODULE,
    SOIL,
    A,
    H,
    M_c,
    M_tot,
    N_c,
    N_tot,
    R,
    V_c,
    b,
    book_section,
    e_0,
    gamma_m,
    h,
    l,
    l_0,
    p_m,
    p_max,
    p_min,
    rounded_up,
    side_ratio,
)
from rclab.sheet import (
    CONVENTIONS,
    EQUILIBRIUM,
    GEOMETRY,
    Check,
    Derivation,
    Example,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    choice,
    pavlikov,
    sqrt,
    stored_variants,
)

__all__ = [
    "CONTACT_LENGTH",
    "GREATEST_PRESSURE",
    "LEAST_PRESSURE",
    "LIFTED_PEAK",
    "PadBaseEccentricInputs",
    "derive_edge_pressures",
    "pad_base_eccentric",
]

_k = Quantity("area_factor", "k", "", _("Allowance for the moment in the first estimate"))
_A_0 = A.but("first_area", "A_0", _("First estimate of the area"))
_l_req = l.but("first_length", "l_req", _("First estimate of the length"))

_FIRST_AREA = Formula(_A_0, _k * N_c / (R - gamma_m * H), pavlikov("3.13"))
_FIRST_LENGTH = Formula(_l_req, sqrt(_A_0 / side_ratio), GEOMETRY)
_TOTAL_FORCE = Formula(N_tot, N_c + l * b * gamma_m * H, pavlikov("3.15"))
_TOTAL_MOMENT = Formula(M_tot, M_c + V_c * h, pavlikov("3.16"))
_ECCENTRICITY = Formula(e_0, abs(M_tot) / N_tot, book_section("3.2.3"))
_MEAN_PRESSURE = Formula(p_m, N_tot / (l * b), pavlikov("3.18").corrected("pad-mean-pressure"))
GREATEST_PRESSURE = Formula(p_max, N_tot / (l * b) * (1 + 6 * e_0 / l), pavlikov("3.14"))
LEAST_PRESSURE = Formula(p_min, N_tot / (l * b) * (1 - 6 * e_0 / l), pavlikov("3.14"))

_MEAN = Check("mean_pressure_check", _("Mean pressure"), p_m <= R, pavlikov("3.18"))
_EDGE = Check("edge_pressure_check", _("Edge pressure"), p_max <= 1.2 * R, pavlikov("3.17"))
# Each rule on the shape of the diagram is a limit on the eccentricity.
_SHAPE = {
    "heavy": Check(
        "shape_check", _("Least pressure at least a quarter of the greatest"), e_0 <= l / 10, book_section("3.2.3")
    ),
    "light": Check(
        "shape_check", _("No edge lifts off"), e_0 <= l / 6, book_section("3.2.3").corrected("pad-core-side")
    ),
    "none": Check("shape_check", _("At most a quarter of the base lifts off"), e_0 <= l / 4, book_section("3.2.3")),
}
_LONGEST = 15.0  # m


class PadBaseEccentricInputs(Inputs):
    service_moment: float = amount(M_c, (0, 50000), (0, 1500), step=10, group=LOADS)
    service_load: float = amount(N_c, (10, 50000), (200, 5000), step=50, group=LOADS)
    service_shear: float = amount(
        V_c.but(label=_("Characteristic shear, positive if it adds to the moment")),
        (-5000, 5000),
        (-150, 150),
        step=5,
        default=0,
        group=LOADS,
    )
    cranes: str = choice(_("Cranes"), CRANES, default="light", group=LOADS)
    soil_resistance: float = amount(R, (20, 2000), (100, 600), step=10, group=SOIL)
    depth: float = amount(H, (0.5, 10), (1.2, 4), step=0.05, group=SOIL)
    height: float = amount(h, (0.3, 10), (0.6, 3), step=0.15, group=FOOTING)
    length: float | None = amount(
        l.but(label=_("Length to check (blank: find it)")), (0.6, 30), (1.5, 6), step=0.3, default=None, group=FOOTING
    )
    width: float | None = amount(
        b.but(label=_("Width to check (blank: find it)")), (0.6, 30), (1.2, 4.8), step=0.3, default=None, group=FOOTING
    )
    area_factor: float = amount(_k, (1, 2), (1.2, 1.6), step=0.05, default=1.2, group=CONVENTIONS)
    side_ratio: float = amount(side_ratio, (0.5, 1), (0.6, 0.8), step=0.05, default=0.75, group=CONVENTIONS)

    def _check_together(self) -> None:
        must_carry_own_weight(self.soil_resistance, self.depth)
        if self.height > self.depth:
            raise InputError(
                _("The footing must lie in the ground: give a height of at most {depth} m.", depth=self.depth), "height"
            )
        if self.width is not None and self.length is None:
            raise InputError(_("With a width, give the length too."), "length")


@dataclass(frozen=True)
class _Trial:
    """One size, tried off the sheet with the formulas that the sheet then shows."""

    length: float
    width: float
    eccentricity: float
    mean: float
    peak: float | None  # none if the pad overturns
    usage: float  # the largest ratio of a value to its limit


def _tried(given: PadBaseEccentricInputs, length: float, moment: float) -> _Trial:
    width = rounded_up(given.side_ratio * length)
    force = float(_TOTAL_FORCE(N_c=given.service_load, l=length, b=width, gamma_m=FOOTING_AND_BACKFILL, H=given.depth))
    offset, mean = (
        float(_ECCENTRICITY(M_tot=moment, N_tot=force)),
        float(_MEAN_PRESSURE(N_tot=force, l=length, b=width)),
    )
    shape = offset / float(_SHAPE[given.cranes].right(l=length))
    if offset >= length / 2:
        return _Trial(length, width, offset, mean, None, shape)
    if offset <= length / 6:
        peak = float(GREATEST_PRESSURE(N_tot=force, l=length, b=width, e_0=offset))
    else:
        peak = float(LIFTED_PEAK(N_tot=force, b=width, l_0=CONTACT_LENGTH(l=length, e_0=offset)))
    limit = given.soil_resistance
    return _Trial(length, width, offset, mean, peak, max(shape, mean / limit, peak / float(_EDGE.right(R=limit))))


def _trials(given: PadBaseEccentricInputs, estimate: float, moment: float, allowed: float = 1.0) -> list[_Trial]:
    """Longer and longer bases, up to the first that passes."""
    trials = [_tried(given, rounded_up(estimate), moment)]
    while trials[-1].usage > allowed + 1e-9 and trials[-1].length < _LONGEST:
        trials.append(_tried(given, round(trials[-1].length + MODULE, 6), moment))
    return trials


def _found_length(given: PadBaseEccentricInputs, moment: float, sheet: Sheet) -> float:
    area = sheet.step(
        _FIRST_AREA,
        k=given.area_factor,
        N_c=given.service_load,
        R=given.soil_resistance,
        gamma_m=FOOTING_AND_BACKFILL,
        H=given.depth,
    )
    estimate = sheet.step(_FIRST_LENGTH, A_0=area, m=given.side_ratio)
    trials = _trials(given, estimate, moment)
    if trials[-1].usage > 1 + 1e-9 or trials[-1].length > _LONGEST:
        message = _(
            "No base up to {length} m long passes the checks. These loads need piles or a raft.", length=_LONGEST
        )
        raise InputError(message, "service_load" if estimate > _LONGEST else "service_moment")
    if len(trials) > 1:
        rows = [
            [
                each.length,
                each.width,
                each.eccentricity,
                each.mean,
                each.peak,
                _("passes") if each is trials[-1] else _("fails"),
            ]
            for each in trials
        ]
        sheet.table("trials", _("The sizes tried"), [l, b, e_0, p_m, p_max, _("Verdict")], rows, marked=len(rows) - 1)
    rule = _("The estimate rounded up to a multiple of 0.3 m, then 0.3 m more at a time until every check passes.")
    near = [_trials(given, estimate * slack, moment, 1 / slack)[-1].length for slack in (0.997, 1.003)]
    return sheet.found(l, trials[-1].length, rule, book_section("3.2.3"), key=True, close_calls=near)


def _write_size(given: PadBaseEccentricInputs, moment: float, sheet: Sheet) -> tuple[float, float]:
    if given.length is None:
        length = _found_length(given, moment, sheet)
    else:
        length = sheet.found(l, given.length, _("Given with the data."), GEOMETRY, key=True)
    if given.width is not None:
        return length, sheet.found(b, given.width, _("Given with the data."), GEOMETRY, key=True)
    rule, using = _("$m$ $l$, rounded up to a multiple of 0.3 m."), {side_ratio: given.side_ratio, l: length}
    return length, sheet.found(
        b, rounded_up(given.side_ratio * length), rule, book_section("3.2.3"), using=using, key=True
    )


def derive_edge_pressures() -> Derivation:
    force, offset, length, width = (each.expression for each in (N_tot, e_0, l, b))
    peak, least, contact, x = p_max.expression, p_min.expression, l_0.expression, sp.Symbol("x", positive=True)

    def balance(pressure: sp.Expr, reach: sp.Expr) -> list[sp.Eq]:
        block, turning = (sp.Integral(width * pressure * arm, (x, 0, reach)) for arm in (1, x))
        return [sp.Eq(block, force), sp.Eq(turning, force * (length / 2 - offset))]

    steps = Derivation(_("Edge pressures, with and without lift-off"))
    equations = balance(peak - (peak - least) * x / length, length)
    steps.show(
        _(
            "A rigid base tilts as a plane, so the pressure is linear in the distance $x$ from the heavy edge. "
            "It must balance the force:"
        ),
        equations[0],
    )
    steps.show(_("It must also balance the moment of that force about the heavy edge:"), equations[1])
    [edges] = sp.solve([each.doit() for each in equations], [peak, least], dict=True)
    steps.arrive(_("Two equations give the two edge pressures:"), GREATEST_PRESSURE, edges[peak])
    steps.arrive(_("The second is negative once $e_0$ > $l$/6:"), LEAST_PRESSURE, edges[least])
    [lifted] = sp.solve(
        [each.doit() for each in balance(peak * (1 - x / contact), contact)], [peak, contact], dict=True
    )
    steps.arrive(
        _("Soil cannot pull, so the diagram then becomes a triangle. The same two equations give its length"),
        CONTACT_LENGTH,
        lifted[contact],
    )
    steps.arrive(_("and its peak:"), LIFTED_PEAK, lifted[peak], where=[CONTACT_LENGTH])
    return steps


_CRANE_HALL = {
    "service_load": 1400,
    "service_moment": 380,
    "service_shear": 40,
    "height": 1.5,
    "depth": 1.65,
    "soil_resistance": 250,
}


@calculation(
    "pad-base-eccentric",
    _("Base of an eccentric pad"),
    examples={
        "crane-hall": Example(_("A column of a crane hall"), _CRANE_HALL),
        "lift-off": Example(
            _("A light shed in the wind: one edge lifts off"),
            _CRANE_HALL | {"service_load": 400, "service_moment": 260, "cranes": "none"},
        ),
    },
    figures=[
        Figure(_("The base and its pressure"), eccentric_base),
        Figure(_("The three limits on the diagram"), pressure_shapes),
    ],
    variants=stored_variants("pad-base-eccentric"),
    exercise=_exercises.PAD_BASE_ECCENTRIC,
)
def pad_base_eccentric(given: PadBaseEccentricInputs, sheet: Sheet) -> None:
    """Lengthen the base until its mean and edge pressures and the shape of their diagram pass, or check a given one."""
    moment = sheet.step(_TOTAL_MOMENT, M_c=given.service_moment, V_c=given.service_shear, h=given.height)
    sheet.heading(_("Size of the base"))
    length, width = _write_size(given, moment, sheet)

    sheet.heading(_("Pressure under the base"))
    force = sheet.step(
        _TOTAL_FORCE, N_c=given.service_load, l=length, b=width, gamma_m=FOOTING_AND_BACKFILL, H=given.depth
    )
    offset = sheet.step(_ECCENTRICITY, key=True, M_tot=moment, N_tot=force)
    if offset >= length / 2:
        message = _(
            "The resultant lies {offset} m from the centre, outside the base, so the pad overturns. Lengthen it.",
            offset=offset,
        )
        raise InputError(message, "length")
    base = {"N_tot": force, "l": length, "b": width}
    mean = sheet.step(_MEAN_PRESSURE, **base)
    if offset <= length / 6 or sheet.makes("soil_in_tension"):
        peak = sheet.step(GREATEST_PRESSURE, key=True, e_0=offset, **base)
        sheet.step(LEAST_PRESSURE, key=True, e_0=offset, **base)
    else:
        sheet.note(_("The resultant lies outside the middle third. Soil cannot pull, so one edge lifts off."))
        contact = sheet.step(CONTACT_LENGTH, key=True, l=length, e_0=offset)
        peak = sheet.step(LIFTED_PEAK, key=True, N_tot=force, b=width, l_0=contact)
        sheet.found(p_min, 0, _("Where the base has lifted off, nothing presses on the soil."), EQUILIBRIUM)
    sheet.check(_MEAN, p_m=mean, R=given.soil_resistance)
    sheet.check(_EDGE, p_max=peak, R=given.soil_resistance)
    sheet.check(_SHAPE[given.cranes], e_0=offset, l=length)
