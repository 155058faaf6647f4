"""Punching of a flat slab round a capital: the book's pyramid beside the Eurocode's perimeter."""

import sympy as sp

from rclab.course.floors import _, _examples, _exercises, punching
from rclab.course.floors._figures.punching import perimeter_plan, punching_section
from rclab.course.floors._quantities import LAYOUT, V, d, f_cd, f_ctd, l, q
from rclab.course.sections._quantities import eurocode
from rclab.course.sections.design import DesignValues, Materials, design_values, tensile_strength
from rclab.norms.materials import CONCRETE_CLASSES
from rclab.sheet import (
    CONVENTIONS,
    DEFINITION,
    EQUILIBRIUM,
    PI,
    Check,
    Derivation,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    choice,
    minimum,
    pavlikov,
    sqrt,
    stored_variants,
)

__all__ = [
    "MEAN_PERIMETER",
    "PYRAMID_FORCE",
    "PYRAMID_RESISTANCE",
    "FlatSlabPunchingInputs",
    "derive_pyramid",
    "flat_slab_punching",
]

_l_1 = l.but("first_span", "l_1", _("Spacing of the columns one way"))
_l_2 = l.but("second_span", "l_2", _("Spacing of the columns the other way"))
_x = l.but("half_length", "x", _("Half the capital's size along $l_1$"))
_y = l.but("half_width", "y", _("Half the capital's size along $l_2$"))
_rho = Quantity("steel_ratio", "rho_l", "%", _("Top steel over the column, the geometric mean of both directions"))
_alpha = Quantity("concrete_kind_factor", "alpha", "", _("Factor of the kind of concrete"))
_beta = Quantity("moment_factor", "beta", "", _("Factor for the moment passed to the column"))
_V_Ed = V.but("punching_force", "V_Ed", _("Punching force"))
_u_m = l.but("mean_perimeter", "u_m", _("Mean perimeter of the pyramid"))
_V_Rdc = V.but("punching_resistance", "V_Rd,c", _("Punching resistance"))
_f_ck = Quantity("characteristic_strength", "f_ck", "MPa", _("Characteristic strength of the concrete"))
_u, _A_u = punching.CONTROL_PERIMETER.result, punching.CONTROL_AREA.result
_v_Rdc, _v_Rdmax = punching.PUNCHING_STRENGTH.result, punching.CRUSHING_STRESS.result
_v_Ed0 = punching.PUNCHING_STRESS.result.but("face_stress", "v_Ed,0", _("Shear stress at the capital's edge"))

PYRAMID_FORCE = Formula(_V_Ed, q * (_l_1 * _l_2 - 4 * (_x + d) * (_y + d)), pavlikov("2.67"))
MEAN_PERIMETER = Formula(_u_m, 4 * (_x + _y + d), pavlikov("2.68"))
PYRAMID_RESISTANCE = Formula(_V_Rdc, _alpha * f_ctd * _u_m * d, pavlikov("2.68").corrected("floors-punching-strength"))
_PERIMETER_FORCE = Formula(_V_Ed, q * (_l_1 * _l_2 - _A_u), EQUILIBRIUM)
_PERIMETER_RESISTANCE = Formula(_V_Rdc, _v_Rdc * _u * d, eurocode("6.4.3"))
_FACE_STRESS = Formula(_v_Ed0, _beta * q * (_l_1 * _l_2 - 4 * _x * _y) / (4 * (_x + _y) * d), eurocode("(6.53)"))
_DESIGN_STRENGTH = Formula(f_cd, _f_ck / punching.PUNCHING_STRENGTH.quantities["gamma_c"], eurocode("(3.15)"))
_CIRCLE = Formula(
    _u.but("circular_perimeter", "u_c", _("Circle that may stand for the perimeter round a rectangular capital")),
    2 * PI * (2 * d + minimum(0.56 * sqrt(4 * _x * _y), 0.69 * 2 * minimum(_x, _y))),
    eurocode("(6.34), (6.35)"),
)
_PYRAMID = Check("punching_check", _("Punching"), _V_Ed <= _V_Rdc, pavlikov("2.67"))
_PERIMETER = Check("punching_check", _("Punching"), _beta * _V_Ed <= _V_Rdc, eurocode("6.4.3"))
_CRUSHING = Check("crushing_check", _("Crushing at the capital's edge"), _v_Ed0 <= _v_Rdmax, eurocode("(6.53)"))
_KIND_FACTORS = {"heavy": 1.0, "fine_grained": 0.85, "lightweight": 0.8}


class FlatSlabPunchingInputs(Inputs):
    """An interior column, and no shear steel. Without a capital, give half the column's sizes."""

    load: float = amount(q, (0.5, 100), (8, 40), step=0.5)
    effective_depth: float = amount(d, (60, 800), (120, 280), step=5)
    half_length: float = amount(_x, (0.1, 2), (0.15, 1.2), step=0.05)
    half_width: float = amount(_y, (0.1, 2), (0.15, 1.2), step=0.05)
    steel_ratio: float = amount(_rho, (0.1, 4), (0.3, 2), step=0.05)
    first_span: float = amount(_l_1, (2, 15), (4.5, 9), step=0.1, group=LAYOUT)
    second_span: float = amount(_l_2, (2, 15), (4.5, 9), step=0.1, group=LAYOUT)
    concrete: str = choice(_("Concrete"), CONCRETE_CLASSES, default="C20/25")
    concrete_kind: str = choice(
        _("Kind of concrete"),
        {"heavy": _("heavy"), "fine_grained": _("fine-grained"), "lightweight": _("lightweight")},
        default="heavy",
    )
    moment_factor: float = amount(_beta, (1, 2), (1, 1.5), step=0.05, default=1.15, group=CONVENTIONS)
    strength_basis: str = choice(
        _("The standard's formula takes"),
        {
            "cylinder": _("the cylinder strength and 1.5, as the Eurocode"),
            "prism": _("the prism strength and 1.3, as the DSTU"),
        },
        default="cylinder",
        group=CONVENTIONS,
    )

    def _check_together(self) -> None:
        for half, span in (("half_length", self.first_span), ("half_width", self.second_span)):
            most = span / 2 - 2 * self.effective_depth / 1000
            if getattr(self, half) >= most:
                raise InputError(
                    _("The perimeters of neighbouring columns would meet. It must be under {most} m.", most=most), half
                )


def derive_pyramid() -> Derivation:
    x, y, depth, strength, load, first, second = (each.expression for each in (_x, _y, d, f_ctd, q, _l_1, _l_2))
    t = sp.Symbol("t", positive=True)
    steps = Derivation(_("The punching pyramid"))
    base = 2 * (x + depth) * 2 * (y + depth)
    steps.arrive(
        _("The faces spread at 45°. Load on the pyramid itself goes straight to the column, which leaves"),
        PYRAMID_FORCE,
        load * (first * second - base),
    )
    pull = sp.Integral(strength * 4 * (x + y + 2 * t), (t, 0, depth))
    steps.show(
        _("The faces tear at the tensile strength. Its vertical part acts on their plan, a ring at a time:"),
        (_V_Rdc.expression, pull),
    )
    steps.arrive(
        _("That is $f_ctd$·$u_m$·$d$, with the perimeter at mid-depth"),
        MEAN_PERIMETER,
        pull.doit() / (strength * depth),
    )
    return steps


def _by_the_book(given: FlatSlabPunchingInputs, values: DesignValues, sheet: Sheet) -> bool:
    size = 2 if sheet.makes("whole_capital") else 1
    pyramid = {"x": size * given.half_length, "y": size * given.half_width, "d": given.effective_depth}
    force = sheet.step(PYRAMID_FORCE, key=True, q=given.load, l_1=given.first_span, l_2=given.second_span, **pyramid)
    perimeter, strength = sheet.step(MEAN_PERIMETER, **pyramid), tensile_strength(sheet, values)
    kind = _KIND_FACTORS[given.concrete_kind]
    resistance = sheet.step(
        PYRAMID_RESISTANCE, key=True, alpha=kind, f_ctd=strength, u_m=perimeter, d=given.effective_depth
    )
    return sheet.check(_PYRAMID, V_Ed=force, V_Rdc=resistance)


def _strength_basis(given: FlatSlabPunchingInputs, values: DesignValues, sheet: Sheet) -> tuple[float, float]:
    if given.strength_basis == "cylinder":
        cylinder = float(given.concrete[1:].partition("/")[0])
        return sheet.found(_f_ck, cylinder, _("The cylinder strength: the first number of the class."), DEFINITION), 1.5
    source = DEFINITION.unconfirmed(_("The prism strength and the factor 1.3 are recalled from the DSTU."))
    return sheet.found(_f_ck, values.concrete.fck, _("The prism strength of the class."), source), 1.3


def _by_the_standard(given: FlatSlabPunchingInputs, values: DesignValues, sheet: Sheet) -> bool:
    depth, beta = given.effective_depth, given.moment_factor
    bay = {"q": given.load, "l_1": given.first_span, "l_2": given.second_span}
    distance = (1 if sheet.makes("perimeter_at_d") else 2) * depth / 1000
    control = {"c_1": 2 * given.half_length, "c_2": 2 * given.half_width, "a": distance}
    sheet.note(_("The control perimeter lies $a$ = 2$d$ from the capital, with rounded corners."))
    perimeter = sheet.step(punching.CONTROL_PERIMETER, **control)
    force = sheet.step(_PERIMETER_FORCE, key=True, A_u=sheet.step(punching.CONTROL_AREA, **control), **bay)
    f_ck, gamma_c = _strength_basis(given, values, sheet)
    strength = punching.punching_strength(
        sheet, depth=depth, steel_ratio=given.steel_ratio / 100, f_ck=f_ck, gamma_c=gamma_c
    )
    resistance = sheet.step(_PERIMETER_RESISTANCE, key=True, v_Rdc=strength, u=perimeter, d=depth)
    holds = sheet.check(_PERIMETER, beta=beta, V_Ed=force, V_Rdc=resistance)
    circle = sheet.step(_CIRCLE, d=depth, x=given.half_length, y=given.half_width)
    sheet.note(
        _("On that circle the resistance would be {share} % of the one above.", share=round(100 * circle / perimeter))
    )
    at_face = sheet.step(_FACE_STRESS, beta=beta, x=given.half_length, y=given.half_width, d=depth, **bay)
    design = (
        sheet.step(_DESIGN_STRENGTH, f_ck=f_ck, gamma_c=gamma_c) if given.strength_basis == "cylinder" else values.fcd
    )
    crushing = sheet.step(punching.CRUSHING_STRESS, f_ck=f_ck, f_cd=design)
    return sheet.check(_CRUSHING, v_Ed0=at_face, v_Rdmax=crushing) and holds


@calculation(
    "flat-slab-punching",
    _("Punching of a flat slab"),
    examples=_examples.FLAT_SLAB_PUNCHING,
    figures=[
        Figure(_("The two perimeters"), perimeter_plan),
        Figure(_("Section through the capital"), punching_section),
    ],
    variants=stored_variants("flat-slab-punching"),
    exercise=_exercises.FLAT_SLAB_PUNCHING,
)
def flat_slab_punching(given: FlatSlabPunchingInputs, sheet: Sheet) -> None:
    """Check the slab round the capital both ways. The standard's check is the one that counts."""
    values = design_values(Materials(concrete=given.concrete))
    with sheet.part("book", _("By the book")):
        book = _by_the_book(given, values, sheet)
    if given.concrete_kind == "lightweight":
        sheet.warn(
            _(
                "The standard has its own rules for lightweight concrete. They are not applied, and the book's "
                "check is no substitute."
            )
        )
        return
    with sheet.part("standard", _("By EN 1992-1-1")):
        standard = _by_the_standard(given, values, sheet)
    if book and not standard:
        sheet.warn(_("The slab passes the book's check and fails the standard's. The standard governs."))
    sheet.note(_("Repeat the check at each step of the capital, with the depth there."))
