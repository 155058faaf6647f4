"""The junction of a dome with its ring, by the force method."""

import numpy as np
import sympy as sp

from rclab.course.sections.design import Materials, tensile_strength
from rclab.course.shells import _, _dome, _steel
from rclab.course.shells._dome import N_1, N_2, Dome, a, b, h, p, phi_0
from rclab.course.shells._figures import dome as figures
from rclab.course.shells._figures.common import SURFACE
from rclab.course.shells._junction import GECKELER, HOOP_TENSION, H, Junction, M, N_t, lam
from rclab.course.shells._quantities import LOADS, D, E, check_arc, f, g, r, t
from rclab.sheet import (
    CONVENTIONS,
    EQUILIBRIUM,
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
    cos,
    derived,
    part,
    pavlikov,
    sin,
    sqrt,
)

__all__ = ["EDGE_FORCE", "EDGE_MOMENT", "DomeRingInputs", "derive_junction", "dome_ring_edge_effect"]

_nu = Quantity("poisson_ratio", "nu", "", _("Poisson's ratio"))
_e = Quantity("eccentricity", "e", "m", _("Height of the junction above the ring's centroid"), signed=True)
_P = Quantity("prestress", "P", "kN", _("Prestress of the ring, after losses"))
_H_m = _dome.H.but(symbol="H_m")
_k_A = Quantity("ring_stretch", "k_A", "m^2/kN", _("Spread of the ring under a unit thrust"))
_k_T = Quantity("ring_twist", "k_T", "1/kN", _("Twist of the ring under a unit moment"))
_a_11 = Quantity("rotation_by_moment", "a_11", "1/kN", _("Mutual rotation under $M$ = 1"))
_a_12 = Quantity("rotation_by_force", "a_12", "m/kN", _("Mutual rotation under $H$ = 1"), signed=True)
_a_22 = Quantity("gap_by_force", "a_22", "m^2/kN", _("Mutual displacement under $H$ = 1"))
_a_10 = Quantity("rotation_by_load", "a_10", "", _("Mutual rotation under the load"), signed=True)
_a_20 = Quantity("gap_by_load", "a_20", "m", _("Mutual displacement under the load"), signed=True)
_N_r = _dome.u.but(symbol="N_r", label=_("Tension in the ring's section"))
_sigma = Quantity("hoop_stress", "sigma_t", "MPa", _("Greatest hoop stress near the ring"), signed=True)
_RING, _SHELL = _("The ring"), _("The shell")
_THIN_RING = derived(_("Theory of the thin ring"))
_SYSTEM = pavlikov("6.20")

_DECAY = Formula(lam, sqrt(r / t * sqrt(3 * (1 - _nu**2))), GECKELER)
_RING_STRETCH = Formula(_k_A, a**2 / (E * b * h), _THIN_RING)
_RING_TWIST = Formula(_k_T, 12 * a**2 / (E * b * h**3), _THIN_RING)
_A_11 = Formula(_a_11, 4 * lam**3 / (E * t * r) + _k_T, GECKELER)
_A_12 = Formula(_a_12, 2 * lam**2 * sin(phi_0) / (E * t) - _e * _k_T, GECKELER)
_A_22 = Formula(_a_22, 2 * r * lam * sin(phi_0) ** 2 / (E * t) + _k_A + _e**2 * _k_T, GECKELER)
_A_10 = Formula(
    _a_10, r * sin(phi_0) * ((2 + _nu) * g + (3 + _nu) * p * cos(phi_0)) / (E * t) + _H_m * _e * _k_T, GECKELER
)
_A_20 = Formula(_a_20, a * (_nu * N_1 - N_2) / (E * t) - (_H_m - _P / a) * _k_A - _e**2 * _k_T * _H_m, GECKELER)
EDGE_MOMENT = Formula(M, (_a_12 * _a_20 - _a_22 * _a_10) / (_a_11 * _a_22 - _a_12**2), _SYSTEM)
EDGE_FORCE = Formula(H, (_a_12 * _a_10 - _a_11 * _a_20) / (_a_11 * _a_22 - _a_12**2), _SYSTEM)
_RING_TENSION = Formula(_N_r, (_H_m - H) * a - _P, EQUILIBRIUM)
_EDGE_HOOP = Formula(
    N_t.but(label=_("Hoop tension of the shell at the ring")),
    2 * lam * H * sin(phi_0) + 2 * lam**2 * M / r - N_2,
    GECKELER,
)
_N_max = N_t.but("peak_hoop_tension", "N_max", _("Greatest hoop tension"))
_HOOP_STRESS = Formula(_sigma, _N_max / t, EQUILIBRIUM)


class DomeRingInputs(Inputs):
    """A closed dome. The ring slides on its support, which lies under its centroid and under the junction."""

    prestress: float = amount(_P, (0, 5e4), (0, 2000), step=10, default=0, group=_RING)
    ring_width: float = amount(b, (0.1, 3), (0.2, 1), step=0.05, group=_RING)
    ring_depth: float = amount(h, (0.1, 3), (0.2, 1), step=0.05, group=_RING)
    eccentricity: float = amount(_e, (-1.5, 1.5), (-0.2, 0.2), step=0.01, default=0, group=_RING)
    rise: float = amount(f, (0.3, 100), (3, 18), step=0.1, group=_SHELL)
    diameter: float = amount(D, (4, 200), (12, 72), step=1, group=_SHELL)
    thickness: float = amount(t, (0.03, 0.4), (0.04, 0.2), step=0.005, group=_SHELL)
    dead_load: float = amount(g, (0.1, 30), (1, 5), step=0.1, group=LOADS)
    snow_load: float = amount(p, (0, 20), (0, 3), step=0.1, default=0, group=LOADS)
    materials: Materials = part(_("Materials"), Materials, default=Materials())
    poisson_ratio: float = amount(_nu, (0, 0.3), (0, 0.2), step=0.05, default=0.2, group=CONVENTIONS)

    def _check_together(self) -> None:
        check_arc(self.diameter, self.rise)
        if abs(self.eccentricity) > self.ring_depth / 2 + 1e-9:
            message = _(
                "The junction must lie within the ring, at most {most} m from its centroid.", most=self.ring_depth / 2
            )
            raise InputError(message, "eccentricity")


def derive_junction() -> Derivation:
    moment, force = M.expression, H.expression
    a_11, a_12, a_22, a_10, a_20 = (each.expression for each in (_a_11, _a_12, _a_22, _a_10, _a_20))
    steps = Derivation(_("The forces that close the cut"))
    closing = [sp.Eq(a_11 * moment + a_12 * force + a_10, 0), sp.Eq(a_12 * moment + a_22 * force + a_20, 0)]
    steps.show(_("The two sides of the cut must turn alike and spread alike:"), *closing)
    solved = sp.solve(closing, [moment, force])
    steps.arrive(_("So"), EDGE_MOMENT, solved[moment])
    steps.arrive(_("and"), EDGE_FORCE, solved[force])
    hoop = HOOP_TENSION.expression.subs(HOOP_TENSION.quantities["z"].expression, 0)
    steps.arrive(
        _("Each sends a dying wave up the shell. At the edge the two add to the membrane's hoop force:"),
        _EDGE_HOOP,
        hoop,
    )
    return steps


def _write_displacements(given: DomeRingInputs, modulus: float, sheet: Sheet) -> dict[str, float]:
    radius, ring, thrust = sheet["radius"], sheet["ring_radius"], sheet["thrust"]
    decay = sheet.step(_DECAY, r=radius, t=given.thickness, nu=given.poisson_ratio)
    size = {"a": ring, "E_cm": modulus, "b": given.ring_width, "h": given.ring_depth}
    stretch, twist = sheet.step(_RING_STRETCH, **size), sheet.step(_RING_TWIST, **size)
    known = {
        **{
            "E_cm": modulus,
            "t": given.thickness,
            "r": radius,
            "a": ring,
            "phi_0": sheet["edge_angle"],
            "lambda_": decay,
        },
        **{"k_A": stretch, "k_T": twist, "e": given.eccentricity, "P": given.prestress, "nu": given.poisson_ratio},
        **{"g": given.dead_load, "p": given.snow_load, "H_m": thrust},
        **{"N_1": sheet["meridional_force"], "N_2": sheet["hoop_force"]},
    }
    sheet.note(_("From here on the membrane thrust is called $H_m$, and $H$ is the force that is added to it."))
    return {
        formula.result.keyword: sheet.step(formula, **formula._picked(known))
        for formula in (_A_11, _A_12, _A_22, _A_10, _A_20)
    }


_DOME = {
    **{"diameter": 36, "rise": 6, "thickness": 0.06, "dead_load": 2.5, "snow_load": 1.2},
    **{"ring_width": 0.4, "ring_depth": 0.5},
}


@calculation(
    "dome-ring-edge-effect",
    _("Junction of a dome with its ring"),
    examples={
        "plain": Example(_("A ring without prestress"), _DOME),
        "prestressed": Example(_("A prestressed ring"), {**_DOME, "prestress": 859.2}),
    },
    figures=[Figure(_("The junction"), figures.junction), Figure(SURFACE, figures.junction_in_space)],
)
def dome_ring_edge_effect(given: DomeRingInputs, sheet: Sheet) -> None:
    """Find the moment and the radial force that make the uncracked shell and its ring move together."""
    dome = Dome(given.diameter, given.rise, given.dead_load, given.snow_load)
    dome.write_edge_forces(sheet, key=False)
    sheet.heading(_("Displacements at the cut"))
    values = _steel.write_materials(sheet, given.materials)
    displacements = _write_displacements(given, values.concrete.ecm, sheet)
    sheet.heading(_("Forces at the junction"))
    moment, force = (
        sheet.step(EDGE_MOMENT, key=True, **displacements),
        sheet.step(EDGE_FORCE, key=True, **displacements),
    )
    sheet.step(_RING_TENSION, key=True, H_m=sheet["thrust"], H=force, a=sheet["ring_radius"], P=given.prestress)
    radius, angle, decay = sheet["radius"], sheet["edge_angle"], sheet["decay"]
    sheet.step(_EDGE_HOOP, key=True, lambda_=decay, H=force, M=moment, phi_0=angle, r=radius, N_2=sheet["hoop_force"])
    junction = Junction(dome, decay, moment, force)
    sheet.attach(junction)
    moments, hoops = junction.along(np.linspace(0, junction.reach, 401))
    peak = M.but("peak_moment", "M_max", _("Moment of greatest size"))
    method = _("Along the dying wave.")
    greatest = sheet.found(peak, moments[np.abs(moments).argmax()], method, GECKELER, key=True)
    hoop = sheet.found(_N_max, hoops.max(), method, GECKELER, key=True)
    sheet.note(
        _(
            "The approximation drops terms of the order of cot$phi_0$/$lambda$, here {share} %.",
            share=round(float(100 / np.tan(np.radians(angle)) / decay), 1),
        )
    )
    if angle < 25 or radius < 50 * given.thickness:
        sheet.warn(_("The approximation is poor for an angle under 25° or a radius under 50 thicknesses."))
    if sheet.step(_HOOP_STRESS, N_max=hoop, t=given.thickness) > tensile_strength(sheet, values):
        sheet.warn(
            _(
                "The hoop stress exceeds $f_ctd$, so the edge may crack and these elastic forces will change. "
                "Reinforce the ring for the whole membrane thrust, or prestress it."
            )
        )
    with sheet.part("hoops", _("Hoop bars beside the ring")):
        _steel.write_mesh(sheet, values, max(hoop, 0), given.thickness)
    _steel.write_bending_mesh(sheet, given.materials, _("Bars along the meridians"), greatest, given.thickness)
