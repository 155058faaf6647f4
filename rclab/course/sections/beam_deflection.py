"""The deflection of a cracked rectangular beam under a uniform load."""

import sympy as sp

from rclab.course.sections import _
from rclab.course.sections._bending_line import (
    CRACKED_SHARE,
    I_2,
    MEAN_CURVATURE,
    BendingLine,
    E_ef,
    I_l,
    f,
    load,
    span,
    zeta_d,
)
from rclab.course.sections._cracks import (
    I_1,
    UNCRACKED_AXIS,
    UNCRACKED_INERTIA,
    M,
    alpha_e,
    alpha_l,
    cracked_state,
    cracking_moment,
    long_ratio,
    phi_c,
    x_1,
    x_2,
)
from rclab.course.sections._figures.service import beam_figure, deflection_against_load
from rclab.course.sections._inputs import (
    count_field,
    cover_field,
    creep_field,
    diameter_field,
    duration_field,
    height_field,
    materials_field,
    refuse_crowded_row,
    row_of_bars,
    width_field,
)
from rclab.course.sections._materials import Materials, design_values, write_tables
from rclab.course.sections._quantities import A_s, E_cm, b, d, eurocode, kappa
from rclab.sheet import (
    EQUILIBRIUM,
    GEOMETRY,
    Check,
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
    number,
)

__all__ = ["CRACKED_SHARE", "MEAN_CURVATURE", "DeflectionInputs", "beam_deflection", "derive_deflection"]

_VIRTUAL_WORK = derived(_("Virtual work"))
_f_0 = f.but("estimated_deflection", "f_0", _("Deflection estimated from the greatest curvature"))
_n_L = Quantity("span_ratio", "n_L", "", _("Span over the largest deflection allowed"))
_x_l = x_1.but("long_uncracked_axis", "x_1,l", _("Depth of the axis before cracking, with creep"))
_WITH_CREEP = {alpha_e: alpha_l, x_1: _x_l, I_1: I_l}

_SPAN_MOMENT = Formula(M, load * span**2 / 8, EQUILIBRIUM)
_CANTILEVER_MOMENT = Formula(M, load * span**2 / 2, EQUILIBRIUM)
_EFFECTIVE_MODULUS = Formula(E_ef, E_cm / (1 + phi_c), eurocode("(7.20)"))
_LONG_AXIS = UNCRACKED_AXIS.written_in(_WITH_CREEP)
_LONG_INERTIA = UNCRACKED_INERTIA.written_in(_WITH_CREEP)
_CRACKED_INERTIA = Formula(I_2, b * x_2**3 / 3 + alpha_l * A_s * (d - x_2) ** 2, GEOMETRY)
_SPAN_ESTIMATE = Formula(_f_0, number(5) / 48 * span**2 * kappa, _VIRTUAL_WORK)
_CANTILEVER_ESTIMATE = Formula(_f_0, number(1) / 4 * span**2 * kappa, _VIRTUAL_WORK)
_LIMIT = Check("deflection_check", _("Deflection"), f <= span / _n_L, eurocode("7.4.1"))
_METHOD = eurocode("7.4.3").unconfirmed(
    _("This is the Eurocode's method. The DSTU, as recalled, takes the curvature from the deformation model instead.")
)


class DeflectionInputs(Inputs):
    load: float = amount(load, (0.1, 2000), (2, 36), step=1)
    span: float = amount(span, (0.5, 30), (2, 9), step=0.1)
    support: str = choice(_("Supports"), {"simple": _("Simple span"), "cantilever": _("Cantilever")}, default="simple")
    width: float = width_field()
    height: float = height_field()
    bar_count: int = count_field()
    bar_diameter: int = diameter_field()
    cover: float = cover_field()
    duration: str = duration_field()
    creep: float = creep_field()
    span_ratio: float = amount(_n_L, (50, 1000), (150, 500), step=50, default=250)
    materials: Materials = materials_field()

    def _check_together(self) -> None:
        refuse_crowded_row(self.width, self.height, self.bar_count, self.bar_diameter, self.cover)


def derive_deflection() -> Derivation:
    along, length, greatest = sp.Symbol("x", positive=True), span.expression, kappa.expression
    steps = Derivation(_("Deflection from curvature"))
    simple = sp.Integral(4 * greatest * along * (length - along) / length**2 * along, (along, 0, length / 2))
    steps.show(
        _(
            "A unit force at midspan gives the moment $x$/2 in each half. If the curvature follows the parabola of the "
            "moments up to $kappa$, virtual work gives"
        ),
        (_f_0.expression, simple),
    )
    steps.arrive(_("Hence"), _SPAN_ESTIMATE, simple.doit())
    cantilever = sp.integrate(greatest * (along / length) ** 2 * along, (along, 0, length))
    steps.arrive(_("For a cantilever, with the unit force at its free end,"), _CANTILEVER_ESTIMATE, cantilever)
    return steps


_BEAM = {"width": 250, "height": 500, "bar_count": 3, "bar_diameter": 22, "cover": 29}


@calculation(
    "beam-deflection",
    _("Deflection of a cracked beam"),
    examples={
        "reference": Example(_("Simple span"), {**_BEAM, "span": 6, "load": 22}),
        "cantilever": Example(_("Cantilever"), {**_BEAM, "span": 2.5, "load": 22, "support": "cantilever"}),
    },
    figures=[Figure(_("The beam"), beam_figure), Figure(_("Deflection against load"), deflection_against_load)],
)
def beam_deflection(given: DeflectionInputs, sheet: Sheet) -> None:
    """Interpolate the curvature between the uncracked and the cracked section, and integrate it along the beam."""
    values, cantilever = design_values(given.materials), given.support == "cantilever"
    creep, repetition = (given.creep, 0.5) if given.duration == "long" else (0.0, 1.0)
    write_tables(sheet, given.materials)
    sheet.heading(_("Cracking moment"))
    area, depth = row_of_bars(sheet, given.height, given.bar_count, given.bar_diameter, given.cover)
    moment = sheet.step(_CANTILEVER_MOMENT if cantilever else _SPAN_MOMENT, key=True, q=given.load, L=given.span)
    cracking = cracking_moment(sheet, values, given.width, given.height, depth, area)

    sheet.heading(_("Stiffness"))
    modulus = sheet.step(_EFFECTIVE_MODULUS, E_cm=values.concrete.ecm, phi_c=creep)
    sizes = {"b": given.width, "d": depth, "A_s": area, "alpha_l": long_ratio(sheet, creep)}
    axis = sheet.step(_LONG_AXIS, h=given.height, **sizes)
    uncracked = sheet.step(_LONG_INERTIA, h=given.height, x_1l=axis, **sizes)
    axis, _stress = cracked_state(sheet, values, moment, given.width, depth, area, "load")
    cracked = sheet.step(_CRACKED_INERTIA, x_2=axis, **sizes)

    sheet.heading(_("Deflection"))
    if moment > cracking:
        share = sheet.step(CRACKED_SHARE, beta=repetition, M_cr=cracking, M=moment)
    else:
        share = sheet.found(zeta_d, 0, _("The load stays below the one that cracks the concrete."), eurocode("7.4.3"))
    greatest = sheet.step(MEAN_CURVATURE, key=True, M=moment, E_cef=modulus, zeta=share, I_2=cracked, I_1l=uncracked)
    sheet.step(_CANTILEVER_ESTIMATE if cantilever else _SPAN_ESTIMATE, key=True, L=given.span, kappa=greatest)
    line = BendingLine(cantilever, given.span, cracking, repetition, modulus, uncracked, cracked)
    method = _("The curvature of every section, cracked or not, integrated along the beam.")
    sheet.check(
        _LIMIT,
        f=sheet.found(f, line.deflection(given.load), method, _METHOD, key=True),
        L=given.span,
        n_L=given.span_ratio,
    )
    sheet.note(_("Shrinkage and shear add to this deflection and are not included."))
    sheet.attach(line)
