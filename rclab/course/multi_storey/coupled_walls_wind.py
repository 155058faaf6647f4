"""A wall with a row of openings under wind: the piers bend, and the links make them act as a couple."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import sympy as sp

from rclab.course.multi_storey import _, _exercises
from rclab.course.multi_storey._comparison import write_comparison
from rclab.course.multi_storey._figures.coupled_walls import OpeningSweep, opening_effect, wall_in_wind, wind_forces
from rclab.course.multi_storey._piers import (
    COMPOSITE_BAR,
    COUPLING,
    E_1,
    E_2,
    EA_1,
    EA_2,
    LINK_PARAMETER,
    LINTEL_COMPLIANCE,
    L,
    LinkedPiers,
    LinkForces,
    b_1,
    b_2,
    exact_axial_forces,
    gamma,
    l_0,
    link_shear,
    link_shears,
    solved_curve,
    t,
    write_axial_stiffness,
    write_coupling,
    write_peak_link,
    z,
)
from rclab.course.multi_storey._quantities import LOADS, M_0, WORKED_EXAMPLE, H, h, n, q_b, q_t, storey, y_H
from rclab.course.multi_storey._sway import check_sway, service_share_field
from rclab.course.multi_storey._wind import (
    GIVEN,
    WindSite,
    wind_site_field,
    wind_source_field,
    write_city_wind,
    write_trapezoid,
)
from rclab.sheet import (
    DEFINITION,
    EQUILIBRIUM,
    GEOMETRY,
    Derivation,
    Example,
    Figure,
    Formula,
    Quantity,
    Sheet,
    amount,
    calculation,
    cosh,
    derived,
    pavlikov,
    sinh,
    stored_variants,
)

__all__ = [
    "AXIAL_FORCE",
    "TRIANGULAR_COEFFICIENT",
    "UNIFORM_COEFFICIENT",
    "CoupledWallsWindInputs",
    "WindSite",
    "coupled_walls_wind",
    "derive_wind_coefficients",
]

_l = Quantity("lever_arm", "l", "m", _("Distance between the centroids of the piers"))
_EI_1 = Quantity("first_bending_stiffness", "EI_1", "kN*m^2", _("Bending stiffness of pier 1"))
_EI_2 = Quantity("second_bending_stiffness", "EI_2", "kN*m^2", _("Bending stiffness of pier 2"))
_EI = Quantity("bending_stiffness", "EI", "kN*m^2", _("Sum of the piers' bending stiffnesses"))
_eps_1 = Quantity("uniform_strain", "epsilon_1", "", _("Strain across the cut from the uniform part"), signed=True)
_eps_2 = Quantity("triangular_strain", "epsilon_2", "", _("The same from the triangular part"), signed=True)
_K_1 = Quantity("uniform_coefficient", "K_1", "", _("Coefficient of the uniform part"))
_K_2 = Quantity("triangular_coefficient", "K_2", "", _("Coefficient of the triangular part"))
_N = Quantity("axial_force", "N", "kN", _("Axial force in each pier"), signed=True)
_M_1 = Quantity("first_moment", "M_1", "kN*m", _("Moment in pier 1"), signed=True)
_M_2 = Quantity("second_moment", "M_2", "kN*m", _("Moment in pier 2"), signed=True)
_degree = Quantity("coupling_degree", "eta", "%", _("Share of the moment carried by the couple"))

_HEIGHT = Formula(H, n * h, GEOMETRY)
_LEVER = Formula(_l, (b_1 + b_2) / 2 + l_0, GEOMETRY)
_BENDING = Formula(_EI_1, E_1 * t * b_1**3 / 12, GEOMETRY)
_SECOND_BENDING = _BENDING.written_in({_EI_1: _EI_2, E_1: E_2, b_1: b_2})
_BENDING_SUM = Formula(_EI, _EI_1 + _EI_2, pavlikov("5.26"))
_FLEXIBILITY = Formula(gamma, 1 / EA_1 + 1 / EA_2 + _l**2 / _EI, pavlikov("5.26"))
_UNREAD = _("The printed load could not be read with certainty; this reading returns the moment of the wind.")
_UNIFORM_STRAIN = Formula(_eps_1, q_t * H**2 * _l / (2 * _EI), pavlikov("5.36").unconfirmed(_UNREAD))
_TRIANGULAR_STRAIN = Formula(
    _eps_2, (q_b - q_t) * H**2 * _l / (6 * _EI), pavlikov("5.37").corrected("coupled-wind-sign").unconfirmed(_UNREAD)
)
UNIFORM_COEFFICIENT = Formula(
    _K_1, z**2 + 2 / L**2 * (1 - (cosh(L * (1 - z)) + L * sinh(L * z)) / cosh(L)), COMPOSITE_BAR
)
TRIANGULAR_COEFFICIENT = Formula(
    _K_2, z**3 + 6 * z / L**2 - (3 + 6 / L**2) * sinh(L * z) / (L * cosh(L)), COMPOSITE_BAR
)
AXIAL_FORCE = Formula(_N, (_eps_1 * _K_1 + _eps_2 * _K_2) / gamma, pavlikov("5.35"))
_WIND_MOMENT = Formula(
    M_0.but("wind_moment", label=_("Moment of the wind")), H**2 * (q_t * z**2 / 2 + (q_b - q_t) * z**3 / 6), EQUILIBRIUM
)
_BASE_MOMENT = Formula(M_0, H**2 * (2 * q_t + q_b) / 6, EQUILIBRIUM)
_FIRST_MOMENT = Formula(_M_1, (M_0 - _N * _l) * _EI_1 / _EI, pavlikov("5.38").corrected("coupled-moment-sign"))
_SECOND_MOMENT = _FIRST_MOMENT.written_in({_M_1: _M_2, _EI_1: _EI_2}, pavlikov("5.39").corrected("coupled-moment-sign"))
_DEGREE = Formula(_degree, _N * _l / M_0, DEFINITION)


class CoupledWallsWindInputs(LinkedPiers):
    wind_from: str = wind_source_field()
    base_load: float = amount(q_b, (0, 200), (0, 15), step=0.5, default=3, group=LOADS, when=GIVEN)
    top_load: float = amount(q_t, (0.1, 200), (1, 20), step=0.5, default=6, group=LOADS, when=GIVEN)
    site: WindSite = wind_site_field()
    service_share: float = service_share_field()


def derive_wind_coefficients() -> Derivation:
    depth, top, base, height, lever, bending = (each.expression for each in (z, q_t, q_b, H, _l, _EI))
    above = sp.Symbol("u", positive=True)
    steps = Derivation(_("The couple in the piers"))
    moment = sp.expand(height**2 * sp.integrate((top + (base - top) * above) * (depth - above), (above, 0, depth)))
    steps.arrive(_("The wind above a level has the moment"), _WIND_MOMENT, moment)
    mismatch = sp.expand(moment * lever / bending)
    reason = _("Cut the links. The piers bend, and the two sides of the cut strain apart by a term in $z$²")
    steps.arrive(reason, _UNIFORM_STRAIN, mismatch.coeff(depth, 2))
    steps.arrive(_("and a term in $z$³"), _TRIANGULAR_STRAIN, mismatch.coeff(depth, 3))
    (equation, uniform), (_equation, triangular) = solved_curve(2), solved_curve(3)
    steps.show(_("The links close the cut as under vertical load, so the first term's coefficient obeys"), equation)
    steps.arrive(_("There is no force at the top and no slip at the base, so"), UNIFORM_COEFFICIENT, uniform)
    steps.arrive(_("and in the same way"), TRIANGULAR_COEFFICIENT, triangular)
    balance = sp.Eq(M_0.expression, _M_1.expression + _M_2.expression + _N.expression * lever)
    steps.show(_("The couple takes part of the moment:"), balance)
    same_curvature = balance.subs(_M_2.expression, _M_1.expression * (bending / _EI_1.expression - 1))
    reason = _("The piers have one curvature, so they share the rest by stiffness:")
    steps.arrive(reason, _FIRST_MOMENT, sp.solve(same_curvature, _M_1.expression)[0])
    return steps


def _axial_force(depth: Any, coupling: Any, flexibility: Any, wall: Mapping[str, Any]) -> Any:
    """`wall` holds the operands of the two strains."""
    return AXIAL_FORCE(
        epsilon_1=_UNIFORM_STRAIN(**_UNIFORM_STRAIN._picked(wall)),
        epsilon_2=_TRIANGULAR_STRAIN(**wall),
        K_1=UNIFORM_COEFFICIENT(z=depth, L=coupling),
        K_2=TRIANGULAR_COEFFICIENT(z=depth, L=coupling),
        gamma=flexibility,
    )


def _wind_moment(depth: Any, wall: Mapping[str, Any]) -> Any:
    return _WIND_MOMENT(z=depth, H=wall["H"], q_t=wall["q_t"], q_b=wall["q_b"])


def _top_sway(coupling: float, flexibility: float, wall: Mapping[str, float]) -> float:
    """In mm, by the unit-load integral of the piers' curvature."""
    points, weights = np.polynomial.legendre.leggauss(32)
    depth = (points + 1) / 2
    bending = _wind_moment(depth, wall) - _axial_force(depth, coupling, flexibility, wall) * wall["l"]
    return float(1000 * wall["H"] ** 2 / wall["EI"] * (weights / 2) @ (bending * depth))


def _sweep(given: CoupledWallsWindInputs, axial: Mapping[str, float], wall: Mapping[str, float]) -> OpeningSweep:
    """The same piers with other openings, under lintels of this depth, half of it and twice it."""
    openings = np.linspace(0.4, max(4, 1.2 * given.opening), 40)
    depth = given.lintel_depth if given.links == "lintel" else 0.6
    depths = np.array([[depth / 2], [depth], [min(2 * depth, given.storey_height / 2)]])
    lever = _LEVER(b_1=given.first_pier, b_2=given.second_pier, l_0=openings)
    flexibility = _FLEXIBILITY(l=lever, EI=wall["EI"], **axial)
    link = LINTEL_COMPLIANCE(l_0=openings, h_l=depths, t=given.thickness, E_1=given.modulus)
    coupling = COUPLING(mu=LINK_PARAMETER(h=given.storey_height, gamma=flexibility, lambda_sh=link), n=given.storeys)
    force = _axial_force(1, coupling, flexibility, {**wall, "l": lever})
    return OpeningSweep(openings, depths.ravel(), _DEGREE(N=force, l=lever, M_0=_wind_moment(1, wall)))


def _write_wind(given: CoupledWallsWindInputs, sheet: Sheet) -> tuple[dict[str, float], float]:
    height = sheet.step(_HEIGHT, n=given.storeys, h=given.storey_height)
    if given.wind_from == "city":
        base, top = write_trapezoid(sheet, write_city_wind(sheet, given.site, height))
        return {"H": height, "q_b": base, "q_t": top}, sheet["overturning_moment"]
    wind = {"H": height, "q_b": given.base_load, "q_t": given.top_load}
    return wind, sheet.step(_BASE_MOMENT, **wind)


def _write_storeys(
    given: CoupledWallsWindInputs, link: float, flexibility: float, wall: Mapping[str, float], sheet: Sheet
) -> None:
    sheet.heading(_("Forces in the links"))
    depths, stiffness = given._storey_bases, {"EI_1": sheet["first_bending_stiffness"], "EI": wall["EI"]}
    forces, moments = _axial_force(depths, sheet["coupling_parameter"], flexibility, wall), _wind_moment(depths, wall)
    shears, first = link_shears(forces), _FIRST_MOMENT(M_0=moments, N=forces, l=wall["l"], **stiffness)
    sheet.table(
        "storeys",
        _("At the bottom of each storey"),
        [storey, z, _WIND_MOMENT.result, _N, _M_1, link_shear],
        list(zip(range(1, given.storeys + 1), depths, moments, forces, first, shears, strict=True))[::-1],
        marked=int(shears[::-1].argmax()),
    )
    write_peak_link(given, forces, pavlikov("5.40"), sheet)

    sheet.heading(_("Against the exact solution"))
    middle, top = (_wind_moment(depths - share / given.storeys, wall) for share in (0.5, 1))
    mean = (moments + 4 * middle + top) / 6  # Simpson's rule, exact for a cubic
    exact = exact_axial_forces(mean * wall["l"] / wall["EI"], flexibility, link, given.storey_height)
    values = {
        "axial_force": exact[0],
        "first_moment": float(_FIRST_MOMENT(M_0=moments[0], N=exact[0], l=wall["l"], **stiffness)),
        "peak_link_shear": link_shears(exact).max(),
    }
    write_comparison(sheet, _("Smeared links against one real link to a floor"), values)
    sheet.attach(LinkForces(forces, exact))


_WALL = {"storeys": 12, "storey_height": 2.8, "thickness": 0.16, "first_pier": 5, "second_pier": 4, "modulus": 20000}
_DOORS = _WALL | {"opening": 1.2, "lintel_depth": 0.6, "base_load": 3, "top_load": 6}


@calculation(
    "coupled-walls-wind",
    _("Wall with openings under wind"),
    examples={
        "worked": Example(WORKED_EXAMPLE, _DOORS),
        "wide": Example(_("Wide openings under shallow lintels"), _DOORS | {"opening": 3, "lintel_depth": 0.25}),
        "city": Example(_("Wind in Lviv"), _DOORS | {"wind_from": "city", "site": {"city": "Lviv", "loaded_width": 6}}),
    },
    figures=[
        Figure(_("The wall and the stresses at its base"), wall_in_wind),
        Figure(_("Forces up the height"), wind_forces),
        Figure(_("As the openings change"), opening_effect),
    ],
    variants=stored_variants("coupled-walls-wind"),
    exercise=_exercises.COUPLED_WALLS,
)
def coupled_walls_wind(given: CoupledWallsWindInputs, sheet: Sheet) -> None:
    """Split the moment of the wind into a couple and bending of the piers, and find the forces in the links."""
    wind, moment = _write_wind(given, sheet)
    axial = write_axial_stiffness(given, sheet)
    first = sheet.step(_BENDING, E_1=given.modulus, t=given.thickness, b_1=given.first_pier)
    second = sheet.step(_SECOND_BENDING, E_2=given._second_modulus, t=given.thickness, b_2=given.second_pier)
    pair = {
        "EI": sheet.step(_BENDING_SUM, EI_1=first, EI_2=second),
        "l": sheet.step(_LEVER, b_1=given.first_pier, b_2=given.second_pier, l_0=given._gap),
    }
    flexibility = sheet.step(_FLEXIBILITY, **axial, **pair)
    link, coupling = write_coupling(given, flexibility, sheet)

    sheet.heading(_("Forces at the base"))
    wall = wind | pair
    force = sheet.step(
        AXIAL_FORCE,
        key=True,
        epsilon_1=sheet.step(_UNIFORM_STRAIN, q_t=wind["q_t"], H=wind["H"], **pair),
        epsilon_2=sheet.step(_TRIANGULAR_STRAIN, **wall),
        K_1=sheet.step(UNIFORM_COEFFICIENT, z=1, L=coupling),
        K_2=sheet.step(TRIANGULAR_COEFFICIENT, z=1, L=coupling),
        gamma=flexibility,
    )
    sheet.step(_DEGREE, key=True, N=force, l=pair["l"], M_0=moment)
    couple = -force if sheet.makes("couple_added") else force
    sheet.step(_FIRST_MOMENT, key=True, M_0=moment, N=couple, EI_1=first, **pair)
    sheet.step(_SECOND_MOMENT, key=True, M_0=moment, N=couple, EI_2=second, **pair)

    sheet.heading(_("Sway"))
    method = _("The piers' curvature is integrated up the height. Their shear strain and the base's tilt are left out.")
    sway = sheet.found(y_H, _top_sway(coupling, flexibility, wall), method, derived(_("Unit-load method")), key=True)
    check_sway(sheet, sway, wind["H"], given.service_share)
    _write_storeys(given, link, flexibility, wall, sheet)
    sheet.attach(_sweep(given, axial, wall))
