"""The order in which plastic hinges form in a fixed-ended beam under a growing point load."""

import sympy as sp

from rclab.course.limit_equilibrium import _, _exercises
from rclab.course.limit_equilibrium._figures import hinges
from rclab.course.limit_equilibrium._quantities import (
    CONDITIONS,
    M_A,
    M_B,
    MOST_REDUCTION,
    REDUCTION_CHECK,
    RIGHT_DISTANCE,
    RULES,
    F,
    M_l,
    a,
    b,
    delta,
    delta_max,
    l,
    require_load_inside,
)
from rclab.course.limit_equilibrium._stages import SECTIONS, History, Stage
from rclab.sheet import (
    DEFINITION,
    Category,
    Check,
    Derivation,
    Example,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    Source,
    Term,
    amount,
    calculation,
    derived,
    maximum,
    pavlikov,
    stored_variants,
)

__all__ = ["SPAN_RATE", "HingeSequenceInputs", "derive_moment_rates", "hinge_sequence"]

_FORCE_METHOD, _STAGES = derived(_("Force method, constant stiffness")), Source(_("Pavlikov, section 1.3"))

_m_A = Quantity("left_rate", "m_A", "m", _("Moment at A per unit of load"))
_m_l = Quantity("span_rate", "m_l", "m", _("Moment in the span per unit of load"))
_m_B = Quantity("right_rate", "m_B", "m", _("Moment at B per unit of load"))
_M_uA = M_A.but("left_capacity", "M_uA", _("Hinge moment at support A"))
_M_ul = M_l.but("span_capacity", "M_ul", _("Hinge moment in the span"))
_M_uB = M_B.but("right_capacity", "M_uB", _("Hinge moment at support B"))
_increment = F.but("increment", "Delta F", _("Load added in this stage"))
_F = [F.but(symbol=f"F_{number}", label=_("Load at which it forms")) for number in (1, 2, 3)]

SPAN_RATE = Formula(_m_l, a * b / l - _m_A * b / l - _m_B * a / l, pavlikov("1.3"))
_RATE_TERMS: dict[tuple[str, ...], list[tuple[Quantity, Term]]] = {
    (): [(_m_A, a * b**2 / l**2), (_m_B, a**2 * b / l**2)],
    ("right",): [(_m_A, a * b * (l + b) / (2 * l**2))],
    ("left",): [(_m_B, a * b * (l + a) / (2 * l**2))],
    ("span",): [(_m_A, a * b**3 / (a**3 + b**3)), (_m_B, b * a**3 / (a**3 + b**3))],
    ("left", "right"): [],
    ("span", "right"): [(_m_A, a)],
    ("left", "span"): [(_m_B, b)],
}
_SUPPORT_RATES = {
    frozenset(hinged): [Formula(rate, term, _FORCE_METHOD) for rate, term in rates]
    for hinged, rates in _RATE_TERMS.items()
}
_SCHEMES = {
    frozenset[str](): _("The beam is elastic and fixed at both ends."),
    frozenset({"right"}): _("Further load acts on a beam fixed at A and pinned at B."),
    frozenset({"left"}): _("Further load acts on a beam pinned at A and fixed at B."),
    frozenset({"span"}): _("Further load acts on two cantilevers joined by the hinge."),
    frozenset({"left", "right"}): _("Further load acts on a simply supported beam."),
    frozenset({"span", "right"}): _("Further load is carried by the cantilever from A alone."),
    frozenset({"left", "span"}): _("Further load is carried by the cantilever from B alone."),
}


class _Section:
    """The formulas of one critical section. A primed moment is that at the start of the stage."""

    def __init__(self, name: str, moment: Quantity, rate: Quantity, capacity: Quantity) -> None:
        mark = moment.symbol[-1]
        before = moment.but(symbol=f"M'_{mark}", label=_("Moment at the start of the stage"))
        reserve = F.but(f"{name}_reserve", f"Delta F_{mark}", _RESERVES[name])
        self.rate, self.capacity, self.before = rate.keyword, capacity.keyword, before.keyword
        self.reserve = Formula(reserve, (capacity - before) / rate, _STAGES)
        self.moment = Formula(moment, before + rate * _increment, _STAGES)
        reduction = delta.but(f"{name}_reduction", f"delta_{mark}", _REDUCTIONS[name])
        self.reduction: Formula = Formula(reduction, 1 - capacity / (rate * _F[2]), RULES)


_RESERVES = {
    "left": _("Added load that would yield A"),
    "span": _("Added load that would yield the span"),
    "right": _("Added load that would yield B"),
}
_REDUCTIONS = {"left": _("Reduction at A"), "span": _("Reduction in the span"), "right": _("Reduction at B")}
_AT = {
    "left": _Section("left", M_A, _m_A, _M_uA),
    "span": _Section("span", M_l, _m_l, _M_ul),
    "right": _Section("right", M_B, _m_B, _M_uB),
}
_HINGE = Category("hinge", _("Place"), {"left": _("support A"), "span": _("the span"), "right": _("support B")})
_TITLES = {"first": _("First hinge"), "second": _("Second hinge"), "third": _("Third hinge")}
_LOADS = [
    Formula(_F[0], _increment, pavlikov("1.2")),
    Formula(_F[1], _F[0] + _increment, pavlikov("1.2")),
    Formula(_F[2], _F[1] + _increment, pavlikov("1.2")),
]
_LARGEST_REDUCTION = Formula(delta_max, maximum(*(each.reduction.result for each in _AT.values())), DEFINITION)
_HINGES_FORMED = Quantity("hinges_formed", "n", "", _("Hinges formed"))
_CAPACITY_CHECK = Check("capacity_check", _("Load-bearing capacity"), F <= _F[2], pavlikov("1.2"))
_CAPACITIES = _("Hinge moments")


class HingeSequenceInputs(Inputs):
    """The span's hinge moment holds all along the span, and self-weight is neglected."""

    load: float = amount(F, (0, 1e5), (0, 200), step=0.5)
    load_position: float = amount(a, (0.05, 30), (0.5, 5.5), step=0.1)
    span: float = amount(l, (1, 30), (3, 12), step=0.1)
    left_capacity: float = amount(_M_uA, (1, 1e4), (10, 300), step=5, group=_CAPACITIES)
    span_capacity: float = amount(_M_ul, (1, 1e4), (10, 300), step=5, group=_CAPACITIES)
    right_capacity: float = amount(_M_uB, (1, 1e4), (10, 300), step=5, group=_CAPACITIES)

    def _check_together(self) -> None:
        require_load_inside(self.span, self.load_position)

    @property
    def _capacities(self) -> dict[str, float]:
        return {"left": self.left_capacity, "span": self.span_capacity, "right": self.right_capacity}


def derive_moment_rates() -> Derivation:
    left, right, middle, near, far = (each.expression for each in (_m_A, _m_B, _m_l, a, b))
    share, energy, stiffness = sp.symbols("s U EI", positive=True)
    steps = Derivation(_("The moments that a unit of added load causes"))
    under_load = sp.solve((middle + left) / near + (middle + right) / far - 1, middle)[0]
    steps.arrive(
        _("The diagram is straight on each side of the load, and its two slopes add up to the unit load. So"),
        SPAN_RATE,
        under_load.subs(far, l.expression - near),
        where=[RIGHT_DISTANCE],
    )
    strain: sp.Expr = sum(
        length * sp.integrate((middle * share - end * (1 - share)) ** 2, (share, 0, 1)) / (2 * stiffness)
        for length, end in ((near, left), (far, right))
    )
    steps.show(
        _("Of all diagrams in equilibrium, the beam takes the one of least strain energy. Integration gives"),
        (energy, sp.collect(sp.expand(6 * stiffness * strain), [near, far]) / (6 * stiffness)),
    )
    strain = strain.subs(middle, under_load)
    # A rate is zero at a hinge, which a positive symbol cannot be.
    multiplier, *free = sp.symbols("lambda X_A X_B", real=True)
    as_free = dict(zip((left, right), free, strict=True))
    reasons = {
        (): _("With no hinge both support moments are free, and the least energy is at"),
        ("right",): _("A hinge takes no added moment. With one at B, $m_B$ = 0 and"),
        ("left",): _("With one at A, $m_A$ = 0 and"),
        ("span",): _("With one in the span, $m_l$ = 0 and"),
    }
    for hinged, reason in reasons.items():
        held = sum({"left": left, "span": under_load, "right": right}[each] for each in hinged)
        unknowns, bound = [*free, multiplier][: 2 + len(hinged)], (strain + multiplier * held).subs(as_free)
        least = sp.solve([sp.diff(bound, each) for each in unknowns], unknowns, dict=True)[0]
        for index, formula in enumerate(_SUPPORT_RATES[frozenset(hinged)]):
            found = least[as_free[formula.result.expression]].subs(far, l.expression - near)
            steps.arrive(_("and") if index else reason, formula, found, where=[RIGHT_DISTANCE])
    steps.show(_("Two hinges leave a determinate beam, for which the first line is enough."))
    return steps


def _rates(hinged: frozenset[str], sizes: dict[str, float], sheet: Sheet) -> dict[str, float]:
    sheet.note(_SCHEMES[hinged])
    rates = dict.fromkeys(SECTIONS, 0.0)
    formulas = _SUPPORT_RATES[hinged]
    if sheet.makes("fixed_end_rates") and len(hinged) == 1:
        formulas = [each for each in _SUPPORT_RATES[frozenset()] if each.result.name.split("_")[0] not in hinged]
    for formula in formulas:
        rates[formula.result.name.split("_")[0]] = sheet.step(formula, **formula._picked(sizes))
    if "span" not in hinged:
        rates["span"] = sheet.step(SPAN_RATE, **sizes, m_A=rates["left"], m_B=rates["right"])
    return rates


def _next_stage(given: HingeSequenceInputs, sizes: dict[str, float], past: list[Stage], sheet: Sheet) -> Stage:
    hinged = frozenset(stage.hinge for stage in past)
    moments = dict(past[-1].moments) if past else dict.fromkeys(SECTIONS, 0.0)
    rates, reserves = _rates(hinged, sizes, sheet), {}
    for name, at in _AT.items():
        if name not in hinged:
            before = 0 if sheet.makes("whole_capacity") else min(moments[name], given._capacities[name])
            values = {at.capacity: given._capacities[name], at.before: before, at.rate: rates[name]}
            reserves[name] = sheet.step(at.reserve, **values)
    least = min(reserves.values())
    hinge = sheet.classify(
        _HINGE,
        next(name for name, reserve in reserves.items() if reserve <= least + 1e-9),
        _("The section that needs the least added load yields next."),
        _STAGES,
        key=True,
    )
    if hinge in hinged:
        raise InputError(_("A hinge cannot form twice in one place."))
    earlier = {_F[len(past) - 1].keyword: past[-1].load} if past else {}
    load = sheet.step(_LOADS[len(past)], key=True, DeltaF=reserves[hinge], **earlier)
    added = load - (past[-1].load if past else 0)
    for name in (each for each in reserves if each != hinge):
        at = _AT[name]
        moments[name] = sheet.step(at.moment, DeltaF=added, **{at.before: moments[name], at.rate: rates[name]})
    return Stage(hinge, load, rates, moments | {hinge: given._capacities[hinge]})


def _state(load: float, history: History, sheet: Sheet) -> None:
    """The moments under the given load, or at collapse if the beam cannot carry it."""
    stages, formed = history.stages, len(history.hinges_at(load))
    sheet.found(_HINGES_FORMED, formed, _("Compare the load with $F_1$, $F_2$ and $F_3$."), _STAGES, key=True)
    if formed == len(stages):
        sheet.warn(_("The beam is a mechanism. It takes no load beyond $F_3$, and the moments are those at collapse."))
    stage = stages[min(formed, 2)]
    start = stages[min(formed, 2) - 1] if formed else Stage("", 0, {}, dict.fromkeys(SECTIONS, 0.0))
    added = sheet.found(
        _increment,
        max(min(load, stage.load) - start.load, 0),
        _("The part of the load that acts on the latest static scheme."),
        _STAGES,
    )
    for name, at in _AT.items():
        sheet.step(at.moment, DeltaF=added, **{at.before: start.moments[name], at.rate: stage.rates[name]})
    sheet.check(_CAPACITY_CHECK, F=load, F_3=stages[-1].load)


_REFERENCE = {"span": 6, "load_position": 4, "left_capacity": 60, "span_capacity": 110, "right_capacity": 90}


@calculation(
    "hinge-sequence",
    _("Order of plastic hinges in a fixed-ended beam"),
    examples={
        "supports-first": Example(_("Hinges at B, at A, then in the span"), {"load": 110, **_REFERENCE}),
        "weak-span": Example(
            _("A weak span yields first"),
            {**_REFERENCE, "load": 110, "left_capacity": 120, "span_capacity": 50, "right_capacity": 150},
        ),
        "collapse": Example(_("The mechanism"), {"load": 142.5, **_REFERENCE}),
    },
    figures=[
        Figure(_("The beam under its load"), hinges.loaded_beam),
        Figure(_("Moments against the load"), hinges.moment_history),
        Figure(_("The three static schemes"), hinges.schemes),
    ],
    variants=stored_variants("hinge-sequence"),
    exercise=_exercises.HINGE_SEQUENCE,
)
def hinge_sequence(given: HingeSequenceInputs, sheet: Sheet) -> None:
    """Follow the beam from hinge to hinge up to collapse, and find its state under the given load."""
    far = sheet.step(RIGHT_DISTANCE, l=given.span, a=given.load_position)
    sizes, history = {"l": given.span, "a": given.load_position, "b": far}, History([])
    for name, title in _TITLES.items():
        with sheet.part(name, title):
            history.stages.append(_next_stage(given, sizes, history.stages, sheet))
    sheet.attach(history)

    sheet.heading(_("Redistribution at collapse"))
    sheet.note(_("Each hinge moment is compared with the moment of an elastic beam under $F_3$. A minus is a rise."))
    elastic, limit = history.stages[0].rates, history.stages[-1].load
    reductions = {
        at.reduction.result.keyword: sheet.step(
            at.reduction, F_3=limit, **{at.capacity: given._capacities[name], at.rate: elastic[name]}
        )
        for name, at in _AT.items()
    }
    sheet.check(REDUCTION_CHECK, delta_max=sheet.step(_LARGEST_REDUCTION, **reductions), delta_u=MOST_REDUCTION)
    sheet.heading(_("The beam under the given load"))
    _state(given.load, history, sheet)
    sheet.note(CONDITIONS)
