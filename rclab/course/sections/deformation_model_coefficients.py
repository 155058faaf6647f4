"""The coefficients of the deformation model, and the design tables that follow from them."""

import sympy as sp

from rclab.course.sections import _
from rclab.course.sections._figures.concrete import concrete_curve, stress_block_figure
from rclab.course.sections._inputs import materials_field
from rclab.course.sections._materials import (
    LIMITING_DEPTH,
    LIMITING_MOMENT,
    POSITION_FACTOR,
    SHAPE_FACTOR,
    Materials,
    write_coefficients,
    write_tables,
)
from rclab.course.sections._quantities import E_s, b, chi, d, eps_cu, eta_u, f_cd, f_yd, omega, phi, x, xi_R
from rclab.course.sections._tables import lever_table, limit_table, parameter_table
from rclab.sheet import Derivation, Example, Figure, Inputs, Sheet, calculation

__all__ = [
    "LIMITING_DEPTH",
    "LIMITING_MOMENT",
    "POSITION_FACTOR",
    "SHAPE_FACTOR",
    "CoefficientInputs",
    "deformation_model_coefficients",
    "derive_limits",
    "derive_stress_block",
]


class CoefficientInputs(Inputs):
    materials: Materials = materials_field()


def derive_stress_block() -> Derivation:
    eta, t, force = sp.symbols("eta t F_c", positive=True)
    fullness, first, position, strength, width, axis = (each.expression for each in (omega, phi, chi, f_cd, b, x))
    s = sp.Function("s")
    steps = Derivation(_("The stress block and the strain of the greatest moment"))
    area, moment = sp.Integral(s(t), (t, 0, eta)), sp.Integral(s(t) * t, (t, 0, eta))
    steps.show(
        _("Strain grows evenly from the neutral axis to $eta$ at the edge. Define the mean stress and its moment:"),
        (fullness, area / eta),
        (first, moment / eta**2),
    )
    resultant = fullness * strength * width * axis
    below_edge = axis - first * strength * width * axis**2 / resultant
    steps.show(
        _("They give the force of the concrete and its distance from the edge:"),
        (force, resultant),
        (sp.Symbol("z_c"), sp.factor(below_edge)),
    )
    found = sp.solve(sp.Eq(below_edge, position * fullness * axis), position)[0]
    steps.arrive(_("Write that distance as $chi$·$omega$·$x$, where"), POSITION_FACTOR, found)
    steps.show(
        _("Yielding steel fixes the force, so only $chi$ can still change the moment:"),
        (sp.Symbol("M"), force * (d.expression - position * force / (strength * width))),
    )
    varying = found.subs({fullness: area / eta, first: moment / eta**2})
    slope = (
        sp.diff(varying, eta).subs({moment: (fullness - position * fullness**2) * eta**2}).subs(area, fullness * eta)
    )
    steps.show(
        _("The moment is greatest where $chi$ is least, so that this slope is zero:"),
        (sp.Derivative(position, eta), sp.factor(slope)),
    )
    parabola = sp.Lambda(t, 2 * t - t**2)
    condition = sp.simplify((2 * varying * s(eta) - 1).replace(s, parabola).doit())
    extreme = next(each for each in sp.solve(condition, eta) if 1 < each < 2)
    steps.show(
        _("For $K$ = 2 the curve is a parabola and the root is exact. For any other $K$ it is found numerically."),
        (eta_u.expression, extreme),
        (fullness, sp.expand((area / eta).replace(s, parabola).doit().simplify().subs(eta, extreme))),
    )
    return steps


def derive_limits() -> Derivation:
    limit, depth, strength, width = (each.expression for each in (xi_R, d, f_cd, b))
    steps = Derivation(_("The deepest compression zone at which the steel still yields"))
    triangles = sp.Eq(eps_cu.expression / limit, f_yd.expression / E_s.expression / (1 - limit))
    steps.show(
        _("The edge is at $epsilon_cu$ just as the steel yields. The two triangles of strain are similar:"), triangles
    )
    steps.arrive(_("Hence"), LIMITING_DEPTH, sp.solve(triangles, limit)[0])
    block = omega.expression * limit * depth
    moment = strength * width * block * (depth - chi.expression * block)
    steps.show(_("The moment of the concrete about the steel is then"), (sp.Symbol("M"), moment))
    steps.arrive(_("Divided by $f_cd$·$b$·$d$² it is"), LIMITING_MOMENT, moment / (strength * width * depth**2))
    return steps


@calculation(
    "deformation-model-coefficients",
    _("Coefficients of the deformation model"),
    examples={
        "reference": Example(_("C20/25 with A400C"), {}),
        "table": Example(_("A column of the printed tables"), {"materials": {"shape_factor": 3, "peak_strain": 1.62}}),
        "strong": Example(_("The strongest concrete"), {"materials": {"concrete": "C50/60", "steel": "A500C"}}),
    },
    figures=[Figure(_("The concrete's curve"), concrete_curve), Figure(_("Strains and stresses"), stress_block_figure)],
)
def deformation_model_coefficients(given: CoefficientInputs, sheet: Sheet) -> None:
    """Find the stress block at the greatest moment, and build the design tables for it."""
    write_tables(sheet, given.materials)
    sheet.heading(_("Coefficients of the deformation model"))
    values = write_coefficients(sheet, given.materials, key=True)
    sheet.attach(values)
    sheet.heading(_("Design tables"))
    for table in (
        parameter_table(),
        limit_table(values.omega, values.chi, values.edge_strain),
        lever_table(values.omega, values.chi, values.xi_R),
    ):
        sheet._add_table(table)
