"""The limit load of one span, by the static and the kinematic method."""

import sympy as sp

from rclab.course.limit_equilibrium import _, _exercises
from rclab.course.limit_equilibrium._figures import limit_load
from rclab.course.limit_equilibrium._quantities import (
    CONDITIONS,
    M_0,
    M_A,
    M_B,
    RIGHT_DISTANCE,
    F,
    M_l,
    a,
    b,
    l,
    q,
    require_load_inside,
)
from rclab.sheet import (
    DEFINITION,
    Derivation,
    Example,
    Figure,
    Formula,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    choice,
    derived,
    pavlikov,
    sqrt,
    stored_variants,
)

__all__ = [
    "HINGE_POSITION",
    "LIMIT_LOAD",
    "LIMIT_UNIFORM_LOAD",
    "SIMPLE_MOMENT",
    "BeamLimitLoadInputs",
    "beam_limit_load",
    "derive_limit_load",
    "derive_limit_uniform_load",
]

_DEFLECTION = 0.01  # m; virtual, so any small value gives the same load
_LEAST_MECHANISM = derived(_("Virtual work, least over all mechanisms"))

_k_A = Quantity("left_ratio", "k_A", "", _("Moment at A over the span moment"))
_k_B = Quantity("right_ratio", "k_B", "", _("Moment at B over the span moment"))
_f = Quantity("deflection", "f", "m", _("Virtual deflection under the load"))
_phi_A = Quantity("left_rotation", "phi_A", "rad", _("Rotation of the left link"))
_phi_B = Quantity("right_rotation", "phi_B", "rad", _("Rotation of the right link"))
_A_M = Quantity("internal_work", "A_M", "kN*m", _("Work of the hinge moments"))
_F_u = F.but("limit_load", "F_u", _("Limit point load"))
_q_u = q.but("limit_uniform_load", "q_u", _("Limit uniform load"))
_q_a = q.but("trial_uniform_load", "q_a", _("Uniform load for a hinge guessed at the point load"))
_x = a.but("hinge_position", "x_u", _("Distance from A to the span hinge"))

SIMPLE_MOMENT = Formula(M_0, M_l + M_A * b / l + M_B * a / l, pavlikov("1.4"))
_STATIC_LOAD = Formula(
    _F_u.but("static_limit_load", label=_("Limit load by the static method")), M_0 * l / (a * b), pavlikov("1.4")
)
_LOAD_MOMENT = Formula(M_0, F * a * b / l, pavlikov("1.4"))
_SPAN_MOMENT = Formula(M_l, M_0 / (1 + _k_A * b / l + _k_B * a / l), pavlikov("1.4"))
_LEFT_MOMENT, _RIGHT_MOMENT = Formula(M_A, _k_A * M_l, DEFINITION), Formula(M_B, _k_B * M_l, DEFINITION)
_LEFT_ROTATION, _RIGHT_ROTATION = Formula(_phi_A, _f / a, pavlikov("1.14")), Formula(_phi_B, _f / b, pavlikov("1.14"))
_INTERNAL_WORK = Formula(_A_M, M_l * (_phi_A + _phi_B) + M_A * _phi_A + M_B * _phi_B, pavlikov("1.17"))
_KINEMATIC_LOAD = Formula(_F_u, _A_M / _f, pavlikov("1.15"))
LIMIT_LOAD = Formula(_F_u, M_l * l / (a * b) + M_A / a + M_B / b, pavlikov("1.20"))
_TRIAL_UNIFORM_LOAD = Formula(_q_a, 2 * _A_M / (l * _f), derived(_("Virtual work")))
HINGE_POSITION = Formula(_x, l / (1 + sqrt((M_l + M_B) / (M_l + M_A))), _LEAST_MECHANISM)
LIMIT_UNIFORM_LOAD = Formula(_q_u, 2 / l * ((M_l + M_A) / _x + (M_l + M_B) / (l - _x)), _LEAST_MECHANISM)

_CAPACITY, _MOMENTS = ("task", "capacity"), ("task", "moments")


class BeamLimitLoadInputs(Inputs):
    """A support moment or ratio of zero is a pinned end. The span's hinge moment holds all along the span."""

    load_position: float = amount(a, (0.05, 30), (0.5, 5.5), step=0.1)
    span: float = amount(l, (1, 30), (3, 12), step=0.1)
    task: str = choice(
        _("Find"),
        {"capacity": _("the limit load from the hinge moments"), "moments": _("the hinge moments from the load")},
        default="capacity",
    )
    left_capacity: float = amount(
        M_A.but(label=_("Hinge moment at support A")), (0, 1e4), (0, 300), step=5, default=60, when=_CAPACITY
    )
    span_capacity: float = amount(
        M_l.but(label=_("Hinge moment in the span")), (1, 1e4), (10, 300), step=5, default=110, when=_CAPACITY
    )
    right_capacity: float = amount(
        M_B.but(label=_("Hinge moment at support B")), (0, 1e4), (0, 300), step=5, default=90, when=_CAPACITY
    )
    load: float = amount(F, (1, 1e5), (20, 400), step=5, default=150, when=_MOMENTS)
    left_ratio: float = amount(_k_A, (0, 5), (0, 2), step=0.05, default=1, when=_MOMENTS)
    right_ratio: float = amount(_k_B, (0, 5), (0, 2), step=0.05, default=1, when=_MOMENTS)

    def _check_together(self) -> None:
        require_load_inside(self.span, self.load_position)


def derive_limit_load() -> Derivation:
    force, near, far, span = (each.expression for each in (F, a, b, l))
    steps = Derivation(_("Two methods, one limit load"))
    rotations = {each.result.expression: each.expression for each in (_LEFT_ROTATION, _RIGHT_ROTATION)}
    steps.show(_("Let the load go down by a small $f$. The two rigid links turn by"), *rotations.items())
    balance = sp.Eq(force * _f.expression, _INTERNAL_WORK.expression)
    steps.show(_("The span hinge opens by both angles. The load does as much work as the hinges absorb:"), balance)
    limit = sp.solve(balance.subs(rotations), force)[0].subs(far, span - near)
    steps.arrive(_("The deflection cancels, which leaves"), LIMIT_LOAD, limit, where=[RIGHT_DISTANCE])
    steps.arrive(
        _("The moment $F$·$a$·$b$/$l$ of a simple beam under this load is the equation of the static method:"),
        SIMPLE_MOMENT,
        _LOAD_MOMENT.expression.subs(force, limit),
        where=[RIGHT_DISTANCE],
    )
    return steps


def derive_limit_uniform_load() -> Derivation:
    load, span, at, dip = (each.expression for each in (q, l, _x, _f))
    x = sp.Symbol("x", positive=True)
    steps = Derivation(_("The limit uniform load"))
    swept = sp.integrate(dip * x / at, (x, 0, at)) + sp.integrate(dip * (span - x) / (span - at), (x, at, span))
    work = _INTERNAL_WORK.expression.subs({_phi_A.expression: dip / at, _phi_B.expression: dip / (span - at)})
    steps.show(
        _("Guess the span hinge at $x_u$. The load works on the triangle that the links sweep:"),
        (sp.Symbol("A_F"), sp.simplify(load * swept)),
    )
    guessed = work / sp.simplify(swept)
    steps.arrive(_("Equal work of the load and the hinges gives"), LIMIT_UNIFORM_LOAD, guessed)
    left, right = sp.symbols("s_A s_B", positive=True)
    roots = {M_A.expression: left**2 - M_l.expression, M_B.expression: right**2 - M_l.expression}
    level = sp.solve(sp.numer(sp.factor(sp.diff(guessed.subs(roots), at))), at)
    inside = next(each for each in level if 0 < each.subs({left: 1, right: 2, span: 1}) < 1)
    inside = inside.subs({left: sp.sqrt((M_l + M_A).expression), right: sp.sqrt((M_l + M_B).expression)})
    steps.arrive(
        _("The beam fails by the mechanism that needs the least load. The derivative is zero at"),
        HINGE_POSITION,
        inside,
    )
    return steps


def _static(given: BeamLimitLoadInputs, sizes: dict[str, float], sheet: Sheet) -> dict[str, float]:
    """Write the static method in the direction that the task asks for, and return the three hinge moments."""
    weights = sizes | {"a": sizes["b"], "b": sizes["a"]} if sheet.makes("swapped_shares") else sizes
    if given.task == "capacity":
        moments = {"M_A": given.left_capacity, "M_l": given.span_capacity, "M_B": given.right_capacity}
        sheet.step(_STATIC_LOAD, M_0=sheet.step(SIMPLE_MOMENT, key=True, **moments, **weights), **sizes)
        return moments
    simple = sheet.step(_LOAD_MOMENT, key=True, F=given.load, **sizes)
    span = sheet.step(_SPAN_MOMENT, key=True, M_0=simple, k_A=given.left_ratio, k_B=given.right_ratio, **weights)
    return {
        "M_l": span,
        "M_A": sheet.step(_LEFT_MOMENT, key=True, k_A=given.left_ratio, M_l=span),
        "M_B": sheet.step(_RIGHT_MOMENT, key=True, k_B=given.right_ratio, M_l=span),
    }


@calculation(
    "beam-limit-load",
    _("Limit load by the static and kinematic methods"),
    examples={
        "fixed-ends": Example(
            _("A beam fixed at both ends"),
            {"span": 6, "load_position": 4, "left_capacity": 60, "span_capacity": 110, "right_capacity": 90},
        ),
        "end-span": Example(
            _("An end span, pinned at A"),
            {"span": 6, "load_position": 3, "left_capacity": 0, "span_capacity": 100, "right_capacity": 100},
        ),
        "equal-steel": Example(
            _("Equal moments for a given load"),
            {"span": 6, "load_position": 4, "task": "moments", "load": 142.5, "left_ratio": 1, "right_ratio": 1},
        ),
    },
    figures=[
        Figure(_("The diagram and the mechanism"), limit_load.two_methods),
        Figure(_("Uniform load"), limit_load.uniform_load),
    ],
    variants=stored_variants("beam-limit-load"),
    exercise=_exercises.BEAM_LIMIT_LOAD,
)
def beam_limit_load(given: BeamLimitLoadInputs, sheet: Sheet) -> None:
    """Tie the hinge moments to the limit point load by both methods, then find the limit uniform load."""
    span, near = given.span, given.load_position
    far = sheet.step(RIGHT_DISTANCE, l=span, a=near)
    sheet.heading(_("Static method"))
    moments = _static(given, {"l": span, "a": near, "b": far}, sheet)

    sheet.heading(_("Kinematic method"))
    sheet.note(_("Give the mechanism a virtual deflection $f$ = {f} m under the load.", f=_DEFLECTION))
    left, right = sheet.step(_LEFT_ROTATION, f=_DEFLECTION, a=near), sheet.step(_RIGHT_ROTATION, f=_DEFLECTION, b=far)
    work = sheet.step(_INTERNAL_WORK, phi_A=left, phi_B=right, **moments)
    sheet.step(_KINEMATIC_LOAD, key=True, A_M=work, f=_DEFLECTION)

    sheet.heading(_("The same beam under a uniform load instead"))
    sheet.step(_TRIAL_UNIFORM_LOAD, A_M=work, l=span, f=_DEFLECTION)
    sheet.note(_("A guessed mechanism can only overrate the load. The true hinge stands where the load is least."))
    position = sheet.step(HINGE_POSITION, key=True, l=span, **moments)
    sheet.step(LIMIT_UNIFORM_LOAD, key=True, l=span, x_u=position, **moments)
    sheet.note(CONDITIONS)
    sheet.note(_("These methods do not check the 30 % limit: compare the hinge moments with the elastic ones too."))
    sheet.attach(limit_load.HingeMoments(moments["M_A"], moments["M_l"], moments["M_B"]))
