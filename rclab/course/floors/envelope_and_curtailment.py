"""The moment envelope of a secondary beam, its material diagram and the cut-off points of its bars."""

from dataclasses import replace

import numpy as np
import sympy as sp

from rclab.course.floors import _, _examples
from rclab.course.floors._curtailment import BarRun, MaterialDiagram, Stretch, exceeding, extended
from rclab.course.floors._envelope import END_BRANCH, INNER_BRANCH, RATIO_RANGE, BookEnvelope, s, write_envelope
from rclab.course.floors._figures.material_diagram import material_diagram
from rclab.course.floors._members import M_Rd, materials_for, require_like_spans
from rclab.course.floors._quantities import (
    END_SPAN,
    FIRST_SUPPORT,
    INNER_SPANS,
    INNER_SUPPORTS,
    LAYOUT,
    LOADS,
    MATERIALS,
    SECTION,
    A_s,
    M_continued,
    a_l,
    b,
    b_eff,
    cot_theta,
    d,
    dia,
    g_line,
    h,
    h_s,
    in_text,
    l,
    l_bd,
    l_cut,
    l_end,
    l_inner,
    p,
    v_line,
    w_extension,
)
from rclab.course.floors.secondary_beam import END_MOMENT, INNER_MOMENT, LINE_LOAD, SUPPORT_MOMENT
from rclab.course.sections._quantities import eurocode
from rclab.course.sections.design import (
    BENDING_CHECK,
    DesignValues,
    Flange,
    Materials,
    anchorage_length,
    bending_resistance,
)
from rclab.norms.materials import bar_area
from rclab.sheet import (
    CONVENTIONS,
    EQUILIBRIUM,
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
    part,
    pavlikov,
    sqrt,
)

__all__ = [
    "END_HALF_LENGTH",
    "INNER_HALF_LENGTH",
    "SHIFT",
    "BarGroup",
    "EnvelopeAndCurtailmentInputs",
    "derive_cut_offs",
    "envelope_and_curtailment",
]

_n = Quantity("count", "n", "", _("Number of bars"))
_n_c = _n.but("continued", "n_c", _("Of them, not cut off"))
_alpha = Quantity("anchorage_factor", "alpha", "", _("Anchorage factor: 0.7 with welded cross bars"))
_e = l.but("half_length", "e", _("From the peak to each theoretical cut-off"))
_x_1 = l.but("left_cut_off", "x_1", _("Left theoretical cut-off, from the span's left support"))
_x_2 = l.but("right_cut_off", "x_2", _("Right theoretical cut-off, from the span's left support"))
_reach_left = l.but("left_reach", "x_l", _("Theoretical cut-off, left of the support"))
_reach_right = l.but("right_reach", "x_r", _("Theoretical cut-off, right of the support"))

SHIFT = Formula(a_l, 0.9 * d * cot_theta / 2, eurocode("(9.2)"))
_EXTENSION = Formula(w_extension, a_l + l_bd, in_text("2.2.3"))
END_HALF_LENGTH = Formula(_e, sqrt((3 * l / 7) ** 2 - 2 * M_continued / p), EQUILIBRIUM)
INNER_HALF_LENGTH = Formula(_e, sqrt(l**2 / 8 - 2 * M_continued / p), EQUILIBRIUM)
_CUT_OFFS = {
    "end": (END_HALF_LENGTH, Formula(_x_1, 3 * l / 7 - _e, GEOMETRY), Formula(_x_2, 3 * l / 7 + _e, GEOMETRY)),
    "inner": (INNER_HALF_LENGTH, Formula(_x_1, l / 2 - _e, GEOMETRY), Formula(_x_2, l / 2 + _e, GEOMETRY)),
}


class BarGroup(Inputs):
    """The tension bars of one span or support."""

    count: int = amount(_n, (2, 20), (2, 6), whole=True)
    continued: int = amount(_n_c, (2, 20), (2, 4), default=2, whole=True)
    diameter: int = amount(dia, (6, 40), (10, 22), step=2, whole=True)
    effective_depth: float = amount(d, (100, 1200), (250, 600), step=1)

    def _check_together(self) -> None:
        if self.continued > self.count:
            raise InputError(_("It cannot exceed the number of bars, {count}.", count=self.count), "continued")


class EnvelopeAndCurtailmentInputs(Inputs):
    """Top bars that are not cut off run to the wall, and are lapped at the middle of the inner spans."""

    live_line_load: float = amount(v_line, (0.5, 300), (5, 40), step=0.1, group=LOADS)
    dead_line_load: float = amount(g_line, (0.5, 200), (5, 15), step=0.01, group=LOADS)
    end_bars: BarGroup = part(END_SPAN, BarGroup)
    support_bars: BarGroup = part(FIRST_SUPPORT, BarGroup)
    inner_bars: BarGroup = part(INNER_SPANS, BarGroup)
    inner_support_bars: BarGroup = part(INNER_SUPPORTS, BarGroup)
    end_span: float = amount(l_end, (1.5, 15), (5, 6.5), step=0.025, group=LAYOUT)
    inner_span: float = amount(l_inner, (1.5, 15), (5, 6.5), step=0.025, group=LAYOUT)
    width: float = amount(b, (120, 500), (150, 300), step=10, group=SECTION)
    height: float = amount(h, (200, 1200), (300, 650), step=50, group=SECTION)
    flange_width: float = amount(b_eff, (120, 5000), (600, 2000), step=10, group=SECTION)
    slab_thickness: float = amount(h_s, (40, 190), (60, 120), step=10, group=SECTION)
    strut_cotangent: float = amount(cot_theta, (1, 2.5), step=0.1, default=2.5, group=CONVENTIONS)
    anchorage_factor: float = amount(_alpha, (0.5, 1), step=0.05, default=1, group=CONVENTIONS)
    materials: Materials = part(MATERIALS, Materials, default=Materials(concrete="C16/20"))

    def _check_together(self) -> None:
        low, high = (each * self.dead_line_load for each in RATIO_RANGE)
        if not low <= self.live_line_load <= high:
            message = _(
                "The book's envelope covers a live load of 0.5 to 5 times the dead load: {low} to {high} kN/m on "
                "the beam.",
                low=low,
                high=high,
            )
            raise InputError(message, "live_line_load")
        require_like_spans(self.end_span, self.inner_span, 0.1, "end_span")
        if self.flange_width < self.width:
            raise InputError(_("It must be at least the web's width, {width} mm.", width=self.width), "flange_width")
        for name in ("end_bars", "support_bars", "inner_bars", "inner_support_bars"):
            if not self.slab_thickness < getattr(self, name).effective_depth <= self.height - 20:
                message = _("It must lie between {low} and {high} mm.", low=self.slab_thickness, high=self.height - 20)
                raise InputError(message, f"{name}.effective_depth")


def derive_cut_offs() -> Derivation:
    share, load, span, carried = (each.expression for each in (s, p, l, M_continued))
    steps = Derivation(_("The sagging branch and its cut-off points"))
    free = load * span**2 * share * (1 - share) / 2
    end, inner = free - load * span**2 / 14 * share, free - load * span**2 / 16
    steps.arrive(_("Hang the simple-beam parabola from the support moments. In the end span"), END_BRANCH, end)
    steps.arrive(_("In an inner span"), INNER_BRANCH, inner)
    peak = sp.solve(end.diff(share), share)[0]
    steps.show(_("The end span's moment peaks where the shear vanishes:"), (share, peak))
    for reason, formula, branch in (
        (
            _("The remaining bars suffice where the moment has fallen to $M_Rd,c$, this far from the peak:"),
            END_HALF_LENGTH,
            end,
        ),
        (_("In an inner span the peak is in the middle, and"), INNER_HALF_LENGTH, inner),
    ):
        first, second = sp.solve(branch - carried, share)
        steps.arrive(reason, formula, sp.sqrt(sp.expand((span * (second - first) / 2) ** 2)))
    return steps


def _resistances(
    given: EnvelopeAndCurtailmentInputs, values: DesignValues, bars: BarGroup, on_top: bool, in_full: bool, sheet: Sheet
) -> tuple[float, float]:
    """Of all the bars, and of those not cut off."""
    flange = None if on_top else Flange(given.flange_width, given.slab_thickness)
    one_bar = bar_area(bars.diameter) * values.steel.strength_of(bars.diameter) / values.fyd

    def worked(count: int, on: Sheet) -> float:
        return bending_resistance(
            on, values, area=count * one_bar, width=given.width, depth=bars.effective_depth, flange=flange
        ).moment

    def in_brief(quantity: Quantity, count: int) -> float:
        method = _("As for the end span, with {count} bars of {size} mm.", count=count, size=bars.diameter)
        return sheet.found(quantity, worked(count, Sheet()), method, pavlikov("2.25"), using={A_s: count * one_bar})

    whole = worked(bars.count, sheet) if in_full else in_brief(M_Rd, bars.count)
    return whole, in_brief(M_continued, bars.continued)


def _bottom_cut_offs(place: str, run: BarRun, load: float, sheet: Sheet) -> Stretch:
    (half, left, right), (start, end) = _CUT_OFFS[place], run.stretch
    reach = sheet.step(half, l=end - start, M_Rdc=run.continued_resistance, p=load)
    return start + sheet.step(left, l=end - start, e=reach), start + sheet.step(right, l=end - start, e=reach)


def _top_cut_offs(support: float, run: BarRun, envelope: BookEnvelope, sheet: Sheet) -> Stretch:
    x = np.unique(np.clip(envelope.corners, *run.stretch))
    first, last = exceeding(x, envelope.hogging(x), run.continued_resistance) or (support, support)
    method = _("Where the hogging branch, straight between its ordinates, falls to $M_Rd,c$.")
    left = sheet.found(_reach_left, support - first, method, GEOMETRY)
    return support - left, support + sheet.found(_reach_right, last - support, _("In the same way."), GEOMETRY)


def _group(
    given: EnvelopeAndCurtailmentInputs,
    values: DesignValues,
    envelope: BookEnvelope,
    place: str,
    moment: float,
    sheet: Sheet,
) -> BarRun:
    bars: BarGroup = getattr(given, f"{place}_bars")
    (wall, first, second, _third), half = envelope.supports, given.inner_span / 2
    stretch = {
        "end": (wall, first),
        "inner": (first, second),
        "support": (wall, first + half),
        "inner_support": (second - half, second + half),
    }[place]
    on_top = place not in _CUT_OFFS
    whole, continued = _resistances(given, values, bars, on_top, place == "end", sheet)
    sheet.check(BENDING_CHECK, M_Ed=moment, M_Rd=whole)
    # Fresh concrete settles away from the top bars of a beam deeper than 250 mm.
    anchorage = anchorage_length(
        sheet,
        values,
        diameter=bars.diameter,
        good_bond=not on_top or given.height <= 250,
        factor=given.anchorage_factor,
    )
    run = BarRun(on_top, bars.count, bars.continued, bars.diameter, whole, continued, anchorage / 1000, stretch)
    if bars.continued == bars.count:
        sheet.note(_("No bars are cut off here."))
        return run
    if continued >= moment:
        sheet.note(_("The bars that are not cut off carry the whole moment. The others are not needed."))
        return run
    if on_top:
        needed = _top_cut_offs(first if place == "support" else second, run, envelope, sheet)
    else:
        needed = _bottom_cut_offs(place, run, envelope.load, sheet)
    shift = sheet.step(SHIFT, d=bars.effective_depth, c_theta=given.strut_cotangent)
    laid = extended(needed, sheet.step(_EXTENSION, a_l=shift, l_bd=anchorage), stretch)
    method = _("Between the theoretical cut-offs plus $w$ at each end, but no further than the other bars.")
    sheet.found(l_cut, laid[1] - laid[0], method, GEOMETRY, key=True)
    return replace(run, needed=needed, laid=laid, shift=shift / 1000)


@calculation(
    "envelope-and-curtailment",
    _("Moment envelope and material diagram"),
    examples=_examples.ENVELOPE_AND_CURTAILMENT,
    figures=[Figure(_("Material diagram and bars"), material_diagram)],
)
def envelope_and_curtailment(given: EnvelopeAndCurtailmentInputs, sheet: Sheet) -> None:
    """Cover the envelope with the resistance of the bars, and find where some of them may stop."""
    values = materials_for(given, given.materials, sheet)
    dead, live, end, inner = given.dead_line_load, given.live_line_load, given.end_span, given.inner_span
    sheet.heading(_("The envelope"))
    load = sheet.step(LINE_LOAD, g_b=dead, v_b=live)
    in_end = sheet.step(END_MOMENT, p=load, l_1=end)
    at_first = sheet.step(SUPPORT_MOMENT, p=load, l_1=end, l_2=inner)
    in_inner = sheet.step(INNER_MOMENT, p=load, l_2=inner)
    envelope = write_envelope(sheet, dead, live, load, end, inner)
    runs = []
    for place, title, moment in (
        ("end", END_SPAN, in_end),
        ("support", FIRST_SUPPORT, at_first),
        ("inner", INNER_SPANS, in_inner),
        ("inner_support", INNER_SUPPORTS, in_inner),
    ):
        with sheet.part(place, title):
            runs.append(_group(given, values, envelope, place, moment, sheet))
    last = end + 1.5 * inner
    x = np.unique(np.append(np.linspace(0, last, 150), np.minimum(envelope.corners, last)))
    sheet.attach(MaterialDiagram(x, envelope.sagging(x), envelope.hogging(x), envelope.supports[:3], runs))
