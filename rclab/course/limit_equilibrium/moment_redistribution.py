"""Redistribution of the moments of a continuous beam by additional diagrams."""

import numpy as np
import sympy as sp

from rclab.course.limit_equilibrium import _, _exercises
from rclab.course.limit_equilibrium._ductility import check_hinge
from rclab.course.limit_equilibrium._figures import redistribution
from rclab.course.limit_equilibrium._patterns import SUPPORTS, Patterns, loaded_spans, worst
from rclab.course.limit_equilibrium._quantities import (
    CONDITIONS,
    MOST_REDUCTION,
    REDUCTION_CHECK,
    RULES,
    delta,
    delta_max,
    l,
    q,
)
from rclab.course.sections._quantities import b, h, xi
from rclab.course.sections.design import Materials, reinforce_beam, write_materials
from rclab.mechanics.beams import Beam, Forces
from rclab.sheet import (
    EQUILIBRIUM,
    Derivation,
    Example,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    Text,
    amount,
    amounts,
    calculation,
    choice,
    derived,
    part,
    stored_variants,
    verbatim,
)

__all__ = [
    "SPAN_MOMENT",
    "SUPPORT_MOMENT",
    "MomentRedistributionInputs",
    "derive_span_moment",
    "derive_three_moments",
    "moment_redistribution",
]

_THREE_MOMENTS, _SYMMETRY = derived(_("Three-moment equation")), derived(_("Symmetry"))

_g, _v = q.but("dead_load", "g", _("Dead load")), q.but("live_load", "v", _("Live load"))
_q_i, _q_k = q.but(symbol="q_i", label=_("Load on the left span")), q.but("q", "q_k", _("Load on the right span"))
_l_i, _l_k = l.but(symbol="l_i", label=_("Left span")), l.but(symbol="l_k", label=_("Right span"))
_M_el = Quantity("elastic_moment", "M_el", "kN*m", _("Elastic moment"), signed=True)
_M_Ed = _M_el.but("design_moment", "M_Ed", _("Redistributed moment"))
_M_i = _M_el.but("left_moment", "M_i", _("Hogging moment at the support on the left"))
_M_k = _M_el.but("right_moment", "M_k", _("Hogging moment at the support on the right"))
_added = _M_el.but("added_moment", "Delta M", _("Ordinate of the additional diagram"))
_V_i = Quantity("left_shear", "V_i", "kN", _("Shear at the left end"), signed=True)
_V_k = _V_i.but("right_shear", "V_k", _("Shear at the right end"))

SUPPORT_MOMENT = Formula(
    _M_el,
    ((_q_i * _l_i**3 + _q_k * _l_k**3) / 4 - _M_i * _l_i - _M_k * _l_k) / (2 * (_l_i + _l_k)),
    _THREE_MOMENTS,
)
_ADDED_MOMENT = Formula(_added, delta * _M_el, RULES)
_REDUCTION = Formula(delta, _added / _M_el, RULES)
_DESIGN_MOMENT = Formula(_M_Ed, _M_el - _added, RULES)
_LEFT_SHEAR = Formula(_V_i, q * l / 2 + (_M_i - _M_k) / l, EQUILIBRIUM)
_RIGHT_SHEAR = Formula(_V_k, q * l / 2 + (_M_k - _M_i) / l, EQUILIBRIUM)
SPAN_MOMENT = Formula(_M_Ed, (q * l / 2 + (_M_i - _M_k) / l) ** 2 / (2 * q) - _M_i, EQUILIBRIUM)
_ELASTIC_SPAN_MOMENT = SPAN_MOMENT.written_in({_M_Ed: _M_el})
_LEAST_MOMENT = _M_el.but("least_midspan_moment", "M_min", _("Least moment at midspan"))
_MIDSPAN_MOMENT = Formula(_LEAST_MOMENT, q * l**2 / 8 - (_M_i + _M_k) / 2, EQUILIBRIUM)
_REAL_DEPTH = xi.but("real_relative_depth")
_RECTANGLE = ("section", "rectangle")


class MomentRedistributionInputs(Inputs):
    """A beam of constant stiffness on rigid supports, free to turn at its ends. Loads are design values."""

    reduction: float = amount(delta, (0, MOST_REDUCTION), step=1, default=30, when=("method", "share"))
    live_load: float = amount(_v, (0, 2000), (0, 150), step=1)
    dead_load: float = amount(_g, (0.1, 2000), (5, 80), step=1)
    spans: tuple[float, ...] = amounts(l.but("spans", label=_("Spans")), (1, 30), (3, 12), count=(2, 5))
    method: str = choice(
        _("Lower the support moments"),
        {"share": _("all by one share"), "ordinates": _("each by its own ordinate")},
        default="share",
    )
    ordinates: tuple[float, ...] = amounts(
        _added.but(label=_("Ordinates at the inner supports")),
        (0, 1e5),
        (0, 150),
        count=(0, 4),
        default=(),
        when=("method", "ordinates"),
    )
    section: str = choice(
        _("Section at the hinge"), {"none": _("not checked"), "rectangle": _("a rectangle")}, default="none"
    )
    height: float = amount(h, (150, 3000), (300, 1000), step=50, default=500, when=_RECTANGLE)
    width: float = amount(b, (100, 2000), (150, 500), step=10, default=250, when=_RECTANGLE)
    materials: Materials = part(_("Materials"), Materials, default=Materials(), when=_RECTANGLE)

    def _check_together(self) -> None:
        if self.method == "ordinates" and len(self.ordinates) != len(self.spans) - 1:
            message = _("Give one ordinate for each inner support: {count} in all.", count=len(self.spans) - 1)
            raise InputError(message, "ordinates")

    @property
    def _is_symmetric(self) -> bool:
        return self.spans == self.spans[::-1] and (self.method == "share" or self.ordinates == self.ordinates[::-1])


def derive_three_moments() -> Derivation:
    x, stiffness, turn = sp.symbols("x EI theta", positive=True)
    load, span, here, there = (each.expression for each in (q, l, _M_el, _M_i))
    steps = Derivation(_("The elastic moment at a support"))
    diagram = load * x * (span - x) / 2 - there * (1 - x / span) - here * x / span
    steps.show(
        _("Cut the beam over its supports. Each span is a simple beam with hogging moments at its ends:"),
        (sp.Symbol("M"), diagram),
    )
    rotation = sp.expand(sp.integrate(sp.expand(diagram * x / span), (x, 0, span)))
    steps.show(_("By Mohr's integral its right end turns by"), (stiffness * turn, rotation))
    left = rotation.subs({load: _q_i.expression, span: _l_i.expression})
    right = rotation.subs({load: _q_k.expression, span: _l_k.expression, there: _M_k.expression})
    steps.arrive(
        _(
            "The beam has no kink, so the turns of the left and the right span cancel. This is the three-moment "
            "equation:"
        ),
        SUPPORT_MOMENT,
        sp.solve(left + right, here)[0],
    )
    return steps


def derive_span_moment() -> Derivation:
    x = sp.Symbol("x", positive=True)
    load, span, left, right = (each.expression for each in (q, l, _M_i, _M_k))
    steps = Derivation(_("Why a straight diagram may be added"))
    diagram = load * x * (span - x) / 2 - left * (1 - x / span) - right * x / span
    moment = sp.Function("M")(x)
    steps.show(_("The support moments enter the diagram of a span as a straight line:"), (moment, diagram))
    steps.show(
        _("A straight line has no curvature. Whatever the support moments are, the diagram carries the same load:"),
        (sp.Derivative(moment, x, 2), sp.diff(diagram, x, 2)),
    )
    shear = sp.diff(diagram, x)
    steps.arrive(_("Its slope does change, and that is the shear:"), _LEFT_SHEAR, shear.subs(x, 0))
    steps.arrive(_("So does its peak, where the shear is zero:"), SPAN_MOMENT, diagram.subs(x, sp.solve(shear, x)[0]))
    return steps


class _Working:
    """Writes each extreme as a step, with the loads and support moments of the pattern that governs it."""

    def __init__(self, given: MomentRedistributionInputs, sheet: Sheet) -> None:
        self.given, self.sheet = given, sheet
        dead, live = given.dead_load, given.live_load
        if sheet.makes("no_patterns"):
            dead, live = dead + live, 0
        self.elastic = Beam(given.spans).patterns(dead, live)
        self.loads = dead + live * self.elastic.loaded

    def governing(self, values: np.ndarray) -> int:
        case = worst(values)
        spans = loaded_spans(self.elastic, case)
        self.sheet.note(_("Live load on spans: {spans}.", spans=spans) if spans else _("Dead load alone."))
        return case

    def mirrored(self, twin: str, quantities: list[Quantity], key: Quantity) -> None:
        for quantity in quantities:
            name = {_V_i.name: _V_k.name, _V_k.name: _V_i.name}.get(quantity.name, quantity.name)
            value = self.sheet[f"{twin}.{name}"]
            self.sheet.found(quantity, value, _("As in the other half of the beam."), _SYMMETRY, key=quantity is key)

    def support(self, index: int) -> None:
        given, sheet, hogging = self.given, self.sheet, _hogging(self.elastic)
        case = self.governing(hogging[:, index])
        (q_i, q_k), (l_i, l_k) = self.loads[case, index - 1 : index + 1], given.spans[index - 1 : index + 1]
        M_i, M_k = hogging[case, [index - 1, index + 1]]
        elastic = sheet.step(SUPPORT_MOMENT, q_i=q_i, q_k=q_k, l_i=l_i, l_k=l_k, M_i=M_i, M_k=M_k)
        if given.method == "ordinates":
            added = sheet.found(_added, given.ordinates[index - 1], _("Chosen by the designer."), RULES)
            if added > max(elastic, 0):
                message = _(
                    "The ordinate at {support} cannot exceed the elastic moment there, {moment} kN·m.",
                    support=SUPPORTS[index],
                    moment=max(elastic, 0.0),
                )
                raise InputError(message, f"ordinates.{index}")
        elif elastic > 0:
            added = sheet.step(_ADDED_MOMENT, delta=given.reduction, M_el=elastic)
        else:
            added = sheet.found(_added, 0, _("This support never hogs, so there is nothing to lower."), RULES)
        if given.method == "ordinates" and elastic > 0:
            sheet.step(_REDUCTION, DeltaM=added, M_el=elastic)
        sheet.step(_DESIGN_MOMENT, key=True, M_el=elastic, DeltaM=added)

    def in_span(self, patterns: Forces, span: int, values: np.ndarray) -> dict[str, float]:
        case = self.governing(values)
        left, right = _hogging(patterns)[case, span : span + 2]
        return {"q": self.loads[case, span], "l": self.given.spans[span], "M_i": left, "M_k": right}

    def peak(self, formula: Formula, patterns: Forces, span: int, key: bool = False) -> None:
        peaks = patterns.span_peaks()[0][:, span]
        values = self.in_span(patterns, span, peaks)
        if 0 <= _LEFT_SHEAR(**values) <= values["q"] * values["l"]:
            self.sheet.step(formula, key=key, **values)
        else:
            method = _("The shear keeps its sign in this span, so the moment is greatest at one end.")
            self.sheet.found(formula.result, peaks.max(), method, EQUILIBRIUM, key=key)

    def span(self, span: int, design: Forces) -> None:
        self.peak(_ELASTIC_SPAN_MOMENT, self.elastic, span)
        self.peak(SPAN_MOMENT, design, span, key=True)
        ends = design.support_moments[:, span : span + 2].mean(axis=1)
        middle = self.loads[:, span] * self.given.spans[span] ** 2 / 8 + ends
        self.sheet.step(_MIDSPAN_MOMENT, **self.in_span(design, span, -middle))
        sheared = self.elastic if self.sheet.makes("elastic_shears") else design
        for formula, shears in ((_LEFT_SHEAR, sheared.V_start), (_RIGHT_SHEAR, sheared.V_end)):
            self.sheet.step(formula, **self.in_span(sheared, span, np.abs(shears[:, span])))


def _hogging(patterns: Forces) -> np.ndarray:
    """Rounded, so that the moment at a free end prints as a plain zero."""
    return np.asarray(np.round(-patterns.support_moments, 9) + 0.0)


def _pattern_table(patterns: Forces, name: str, title: Text, sheet: Sheet) -> None:
    count = len(patterns.beam.spans)
    columns = [_M_el.but(f"moment_{each.lower()}", f"M_{each}", verbatim(each)) for each in SUPPORTS[1:count]]
    rows = [
        [verbatim("{spans}", spans=loaded_spans(patterns, case) or "–"), *moments[1:-1]]
        for case, moments in enumerate(_hogging(patterns))
    ]
    sheet.table(name, title, [_("Live load on spans"), *columns], rows)


def _design_hinge(given: MomentRedistributionInputs, peaks: np.ndarray, caps: np.ndarray, sheet: Sheet) -> None:
    """Reinforce the most loaded of the lowered supports, and see whether it can rotate."""
    index = worst(np.where(caps < peaks, caps, -1))
    values = write_materials(sheet, given.materials)
    with sheet.part("hinge", _("The hinge at {name}", name=SUPPORTS[index + 1])):
        beam = reinforce_beam(sheet, values, moment=caps[index], width=given.width, height=given.height, field="height")
        depth = sheet.found(_REAL_DEPTH, beam.relative_depth, _("With the bars chosen."), EQUILIBRIUM)
        allowed, lowered = check_hinge(sheet, depth, values.steel.name), 100 * (1 - caps[index] / peaks[index])
    if lowered > allowed + 1e-9:
        sheet.warn(_("For this section the Eurocode would allow a reduction of only {allowed} %.", allowed=allowed))


@calculation(
    "moment-redistribution",
    _("Redistribution of moments by additional diagrams"),
    examples={
        "three-spans": Example(
            _("Three equal spans"),
            {"spans": [6, 6, 6], "dead_load": 20, "live_load": 30, "reduction": 30, "section": "rectangle"},
        ),
        "own-ordinates": Example(
            _("Unequal spans, ordinates chosen by hand"),
            {
                "spans": [5, 7.5, 6, 4.5],
                "dead_load": 25,
                "live_load": 35,
                "method": "ordinates",
                "ordinates": [70, 75, 0],
            },
        ),
    },
    figures=[
        Figure(_("Elastic and redistributed envelopes"), redistribution.envelopes),
        Figure(_("The additional diagram"), redistribution.additional_diagram),
        Figure(_("Shear forces"), redistribution.shears),
    ],
    variants=stored_variants("moment-redistribution"),
    exercise=_exercises.MOMENT_REDISTRIBUTION,
)
def moment_redistribution(given: MomentRedistributionInputs, sheet: Sheet) -> None:
    """Cap the support moments, add a straight diagram to each pattern that exceeds a cap, and take the envelope."""
    working, count = _Working(given, sheet), len(given.spans)
    elastic, names = working.elastic, [f"support_{each.lower()}" for each in SUPPORTS[: count + 1]]
    sheet.note(_("Support moments are positive when hogging, span moments when sagging."))
    _pattern_table(elastic, "elastic_patterns", _("Elastic support moments: the three-moment equations solved"), sheet)
    for index in range(1, count):
        with sheet.part(names[index], _("Support {name}", name=SUPPORTS[index])):
            if given._is_symmetric and count - index < index:
                working.mirrored(names[count - index], [_M_el, _added, _M_Ed], _M_Ed)
            else:
                working.support(index)
    peaks, caps = (np.array([sheet[f"{name}.{each.name}"] for name in names[1:-1]]) for each in (_M_el, _M_Ed))
    hogging = _hogging(elastic)[:, 1:-1]
    ordinates = (peaks - caps) + 0 * hogging if sheet.makes("one_triangle") else np.maximum(hogging - caps, 0)
    design = elastic.with_added(np.pad(ordinates, [(0, 0), (1, 1)]))
    sheet.attach(Patterns(elastic, design))

    sheet.heading(_("The patterns after redistribution"))
    sheet.note(_("Each pattern gets its own additional diagram, just large enough to bring it down to $M_Ed$."))
    _pattern_table(design, "redistributed_patterns", _("Redistributed support moments"), sheet)
    largest = 100 * max((1 - cap / peak for cap, peak in zip(caps, peaks, strict=True) if peak > 0), default=0.0)
    largest = sheet.found(delta_max, largest, _("The greatest $Delta M$/$M_el$ over the supports."), RULES)
    sheet.check(REDUCTION_CHECK, delta_max=largest, delta_u=MOST_REDUCTION)
    for span in range(count):
        with sheet.part(f"span_{span + 1}", _("Span {number}", number=span + 1)):
            if given._is_symmetric and count - 1 - span < span:
                working.mirrored(f"span_{count - span}", [_M_el, _M_Ed, _LEAST_MOMENT, _V_i, _V_k], _M_Ed)
            else:
                working.span(span, design)
    if lifted := [SUPPORTS[index] for index in np.flatnonzero(design.reactions.min(axis=0) < -1e-6)]:
        sheet.warn(
            _("Some patterns lift the beam off its supports: {supports}. Anchor it down there.", supports=lifted)
        )
    if given.section == "rectangle" and (caps < peaks).any():
        _design_hinge(given, peaks, caps, sheet)
    sheet.note(CONDITIONS)
