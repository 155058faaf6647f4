"""The width of the cracks in a rectangular section in bending."""

import sympy as sp

from rclab.course.sections import _, _cracks, _exercises
from rclab.course.sections._bars import n
from rclab.course.sections._cracks import (
    CRACK_CHECK,
    CRACK_WIDTH,
    CRACKED_AXIS,
    SERVICE_STRESS,
    M,
    alpha_l,
    r,
    w_max,
    x_2,
)
from rclab.course.sections._figures.service import cracked_section, width_against_diameter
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
from rclab.course.sections._quantities import A_s, b, c_nom, d, dia, s, sigma_s
from rclab.sheet import (
    GEOMETRY,
    Derivation,
    Example,
    Figure,
    Formula,
    Inputs,
    Sheet,
    amount,
    calculation,
    stored_variants,
)

__all__ = ["CRACKED_AXIS", "CRACK_WIDTH", "SERVICE_STRESS", "CrackInputs", "crack_width", "derive_cracked_section"]

_SPACING = Formula(s, (b - 2 * c_nom - dia) / (n - 1), GEOMETRY)


class CrackInputs(Inputs):
    moment: float = amount(M, (0.1, 20000), (10, 170), step=5)
    bar_count: int = count_field()
    bar_diameter: int = diameter_field()
    cover: float = cover_field()
    width: float = width_field()
    height: float = height_field()
    duration: str = duration_field()
    creep: float = creep_field()
    crack_limit: float = amount(w_max, (0.05, 1), (0.1, 0.4), step=0.05, default=0.3)
    materials: Materials = materials_field()

    def _check_together(self) -> None:
        refuse_crowded_row(self.width, self.height, self.bar_count, self.bar_diameter, self.cover)


def derive_cracked_section() -> Derivation:
    axis, depth, width, area, ratio = (each.expression for each in (x_2, d, b, A_s, r))
    steps = Derivation(_("The cracked elastic section"))
    balance = sp.Eq(width * axis**2 / 2, alpha_l.expression * area * (depth - axis))
    steps.show(
        _("Steel counts as $alpha_l$ times its area of concrete. About the neutral axis the two balance:"), balance
    )
    roots = sp.solve(balance.subs(area, ratio * width * depth / alpha_l.expression), axis)
    positive = max(roots, key=lambda each: float(each.subs({ratio: 1, depth: 1})))
    steps.arrive(_("With $r$ = $alpha_l$·$A_s$/($b$·$d$) the positive root is"), CRACKED_AXIS, positive)
    level = sp.Symbol("y", positive=True)
    below_edge = sp.integrate((axis - level) * level, (level, 0, axis)) / sp.integrate(axis - level, (level, 0, axis))
    couple = sp.Eq(M.expression, sigma_s.expression * area * (depth - below_edge))
    steps.show(_("The concrete's stresses form a triangle, which fixes the lever arm:"), couple)
    steps.arrive(_("Hence"), SERVICE_STRESS, sp.solve(couple, sigma_s.expression)[0])
    return steps


_BEAM = {"width": 250, "height": 500, "bar_count": 3, "bar_diameter": 22, "cover": 29}


@calculation(
    "crack-width",
    _("Crack width in bending"),
    examples={
        "reference": Example(_("A beam under a lasting load"), {**_BEAM, "moment": 100}),
        "uncracked": Example(_("Below the cracking moment"), {**_BEAM, "moment": 25}),
    },
    figures=[
        Figure(_("Strains and stresses"), cracked_section),
        Figure(_("Width against diameter"), width_against_diameter),
    ],
    variants=stored_variants("crack-width"),
    exercise=_exercises.CRACKS,
)
def crack_width(given: CrackInputs, sheet: Sheet) -> None:
    """Find whether the section cracks in service, and how wide."""
    write_tables(sheet, given.materials)
    sheet.heading(_("Crack width in bending"))
    area, depth = row_of_bars(sheet, given.height, given.bar_count, given.bar_diameter, given.cover)
    spacing = sheet.step(_SPACING, b=given.width, c=given.cover, dia=given.bar_diameter, n=given.bar_count)
    cracks = _cracks.crack_width(
        sheet,
        design_values(given.materials),
        moment=given.moment,
        width=given.width,
        height=given.height,
        depth=depth,
        area=area,
        diameter=given.bar_diameter,
        cover=given.cover,
        spacing=spacing,
        creep=given.creep,
        long_term=given.duration == "long",
        key=True,
        field="moment",
    )
    sheet.check(CRACK_CHECK, w_k=cracks.width, w_max=given.crack_limit)
