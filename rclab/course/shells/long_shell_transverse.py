"""The transverse moments of a long barrel without ribs, from the equilibrium of one strip."""

from typing import Any

import numpy as np
import sympy as sp

from rclab.course.sections.design import Materials
from rclab.course.shells import _, _steel
from rclab.course.shells._barrel import (
    EDGE_LIFT,
    FIRST_INTEGRAL,
    LOAD_MOMENT,
    M_0,
    M_2,
    M_T,
    OVERHANG,
    SECOND_INTEGRAL,
    SHEAR_INCREMENT,
    SHEAR_MOMENT,
    TRANSVERSE_MOMENT,
    WAVES,
    Barrel,
    DeltaT,
    DeltaV,
    I,
    Strip,
    T_b,
    c,
    check_beam_method,
    g_1,
    psi,
    theta,
    theta_0,
    v,
    z_1,
    z_c,
)
from rclab.course.shells._figures import barrel as figures
from rclab.course.shells._figures.common import PLAN
from rclab.course.shells._quantities import LOADS, b_1, check_arc, f, g, h_1, l_1, l_2, r, t
from rclab.sheet import (
    EQUILIBRIUM,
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
    part,
    pavlikov,
)

__all__ = [
    "SHEAR_INCREMENT",
    "TRANSVERSE_MOMENT",
    "LongShellTransverseInputs",
    "derive_strip_moments",
    "long_shell_transverse",
]

_X_1 = M_2.but("edge_moment", "X_1", _("Moment from the neighbouring wave"))
_X_2 = Quantity("edge_thrust", "X_2", "kN/m", _("Pull from the neighbouring wave"), signed=True)
_FORCE_METHOD = derived(_("Force method"))
_STRIP_LOAD = Formula(DeltaV, 2 * (g * r * theta_0 + g_1) + v * l_2, EQUILIBRIUM)
_CROWN = M_2.but("crown_moment", label=_("Transverse moment at the crown"))
_INNER_MOMENT = Formula(_CROWN, M_0 + M_T + _X_1 + _X_2 * f, _FORCE_METHOD)
_CUTS = 81


class LongShellTransverseInputs(Inputs):
    edge_depth: float = amount(h_1, (0, 4), (0, 2), step=0.05)
    edge_width: float = amount(b_1, (0.1, 1), (0.15, 0.4), step=0.05)
    wave: str = choice(_("Wave"), {"single": _("single"), "inner": WAVES["inner"]}, default="single")
    rise: float = amount(f, (0.2, 12), (0.8, 3), step=0.05)
    wave_width: float = amount(l_2, (2, 24), (6, 12), step=0.5)
    span: float = amount(l_1, (6, 72), (18, 42), step=1)
    thickness: float = amount(t, (0.03, 0.25), (0.05, 0.12), step=0.005)
    dead_load: float = amount(g, (0.1, 30), (1, 5), step=0.1, group=LOADS)
    edge_weight: float = amount(g_1, (0, 100), (0, 15), step=0.1, group=LOADS)
    snow_load: float = amount(v, (0, 20), (0, 3), step=0.1, default=0, group=LOADS)
    materials: Materials = part(_("Materials"), Materials, default=Materials())

    def _check_together(self) -> None:
        check_arc(self.wave_width, self.rise)
        check_beam_method(self.span, self.wave_width, self.wave)


def derive_strip_moments() -> Derivation:
    radius, angle, cut, edge, centroid, arm = (each.expression for each in (r, theta, psi, theta_0, z_c, c))
    per_inertia, running = DeltaV.expression / I.expression, sp.Symbol("omega", positive=True)
    steps = Derivation(_("The moments in a transverse strip"))
    flow = per_inertia * sp.Integral((radius * sp.cos(running) - centroid) * t.expression * radius, (running, 0, angle))
    steps.show(
        _("The shear on the strip's two faces differs by its load. As in any beam, the flow follows the first moment:"),
        (DeltaT.expression, flow),
    )
    steps.arrive(_("That is"), SHEAR_INCREMENT, flow.doit())
    depth, height = sp.symbols("u y", real=True)
    soffit = z_1.expression - h_1.expression / 2
    web = sp.integrate(per_inertia * b_1.expression * (centroid - height), (height, soffit, depth))
    lift = sp.integrate(web, (depth, soffit, soffit + h_1.expression))
    steps.arrive(_("The same flow, summed over the depth of an edge member, lifts it:"), EDGE_LIFT, lift)
    weight = sp.integrate(g.expression * radius**2 * (sp.sin(angle) - sp.sin(cut)), (angle, cut, edge))
    loads = weight + g_1.expression * arm + v.expression * arm**2 / 2
    steps.arrive(_("Cut the strip at the angle $psi$. The loads beyond the cut bend it down:"), LOAD_MOMENT, -loads)
    lever = radius * (1 - sp.cos(angle) * sp.cos(cut) - sp.sin(angle) * sp.sin(cut))
    pieces = (term.as_independent(angle) for term in sp.expand(flow.doit() * radius * lever).args)
    raised = sum(factor * sp.integrate(rest, (angle, cut, edge)) for factor, rest in pieces) + T_b.expression * arm
    steps.arrive(
        _("The flow, with the lever arm $r$·(1 − cos($theta$ − $psi$)), bends it up:"),
        SHEAR_MOMENT,
        raised,
        where=[FIRST_INTEGRAL, SECOND_INTEGRAL],
    )
    return steps


def _moments(known: dict[str, Any], work_out: Any) -> tuple[Any, Any]:
    """M_0 and M_T at the cut `known["psi"]`; `work_out` evaluates one formula."""
    known = dict(known)
    for formula in (OVERHANG, LOAD_MOMENT, FIRST_INTEGRAL, SECOND_INTEGRAL, SHEAR_MOMENT):
        known[formula.result.keyword] = work_out(formula, **formula._picked(known))
    return known["M_0"], known["M_T"]


def _restraint(moments: Any, heights: Any) -> tuple[float, float]:
    """The edge moment and pull under which the edges neither turn nor spread, with Simpson's weights."""
    weights = np.where(np.arange(len(moments)) % 2, 4.0, 2.0)
    weights[[0, -1]] = 1
    shapes = np.stack([np.ones(len(moments)), heights])
    moment, pull = np.linalg.solve((shapes * weights) @ shapes.T, -(shapes * weights) @ moments)
    return float(moment), float(pull)


def _hoop_forces(given: LongShellTransverseInputs, barrel: Barrel, sheet: Sheet, cuts: Any, pull: float) -> Any:
    """The part along the arc of everything that acts beyond each cut."""
    middles = (cuts[1:] + cuts[:-1]) / 2
    flow = barrel.flow(sheet["strip_load"], middles)
    pieces = np.stack(
        [-flow * np.cos(middles), flow * np.sin(middles) - given.dead_load - given.snow_load * np.cos(middles)]
    )
    beyond = np.pad(np.cumsum(pieces[:, ::-1], axis=1)[:, ::-1], ((0, 0), (0, 1))) * barrel.radius * cuts[1]
    return (beyond[0] + pull) * np.cos(cuts) - (beyond[1] + sheet["edge_lift"] - given.edge_weight) * np.sin(cuts)


_BARREL = {
    **{"span": 36, "wave_width": 12, "rise": 2, "thickness": 0.08, "edge_width": 0.2, "edge_depth": 1.4},
    **{"dead_load": 2.6, "edge_weight": 7.7, "snow_load": 1},
}


@calculation(
    "long-shell-transverse",
    _("Transverse moments in a long barrel"),
    examples={
        "single": Example(_("A single wave"), _BARREL),
        "inner": Example(_("An inner wave"), {**_BARREL, "wave": "inner"}),
    },
    figures=[Figure(_("The strip and its moments"), figures.strip_and_moments), Figure(PLAN, figures.long_plan)],
)
def long_shell_transverse(given: LongShellTransverseInputs, sheet: Sheet) -> None:
    """Find the moment across the wave. For an inner wave, the edge member's width and weight are this wave's half."""
    sheet.heading(_("The uncracked section; heights are above the circle's centre"))
    barrel = Barrel.written(given, sheet)
    sheet.heading(_("The strip and the shear that holds it"))
    loads = {"g": given.dead_load, "g_1": given.edge_weight, "v": given.snow_load, "l_2": given.wave_width}
    load = sheet.step(_STRIP_LOAD, **loads, r=barrel.radius, theta_0=barrel.half_angle)
    beam = {"DeltaV": load, "I": barrel.inertia, "z_c": barrel.centroid}
    neutral = sheet.found(
        theta.but("peak_angle"),
        min(np.arccos(min(barrel.centroid / barrel.radius, 1)), barrel.half_angle),
        _("The flow peaks on the neutral axis, or at the springing if the axis lies lower."),
        EQUILIBRIUM,
    )
    sheet.step(
        SHEAR_INCREMENT.giving(DeltaT.but("peak_increment")), **beam, t=given.thickness, r=barrel.radius, theta=neutral
    )
    lift = sheet.step(EDGE_LIFT, **beam, b_1=given.edge_width, h_1=given.edge_depth, z_1=barrel.edge_height)

    sheet.heading(_("The cut at the crown, where $psi$ = 0"))
    known = {**loads, **beam, "t": given.thickness, "r": barrel.radius, "theta_0": barrel.half_angle, "T_b": lift}
    of_loads, of_shear = _moments({**known, "psi": 0.0}, sheet.step)
    cuts = np.linspace(0, barrel.half_angle, _CUTS)
    down, up = _moments({**known, "psi": cuts}, Formula.__call__)
    moments, pull = TRANSVERSE_MOMENT(M_0=down, M_T=up), 0.0
    if given.wave == "inner":
        heights = barrel.radius * (np.cos(cuts) - np.cos(barrel.half_angle))
        method = _("The edges neither turn nor spread: the integrals of $M_2$ and of $M_2$·$y$ over the arc vanish.")
        fixing, pull = (
            sheet.found(quantity, value, method, _FORCE_METHOD, key=quantity is _X_1)
            for quantity, value in zip((_X_1, _X_2), _restraint(moments, heights), strict=True)
        )
        moments = moments + fixing + pull * heights
        sheet.step(_INNER_MOMENT, key=True, M_0=of_loads, M_T=of_shear, X_1=fixing, X_2=pull, f=given.rise)
        sheet.note(_("Two waves share an inner edge member, so $b_1$ and $g_1$ are half its width and weight."))
    else:
        sheet.step(TRANSVERSE_MOMENT.giving(_CROWN), key=True, M_0=of_loads, M_T=of_shear)

    sheet.heading(_("Along the arc"))
    rows = np.round(np.column_stack([cuts, down, up, moments])[:: _CUTS // 4], 9).tolist()
    sheet.table("moments", _("Moments from the crown to the edge"), [psi, M_0, M_T, M_2], rows, pavlikov("6.28"))
    peak = M_2.but("peak_moment", "M_max", _("Moment of greatest size"))
    greatest = sheet.found(
        peak, moments[np.abs(moments).argmax()], _("Among 81 cuts of half the arc."), pavlikov("6.28"), key=True
    )
    sheet.attach(Strip(barrel, load, cuts, moments, _hoop_forces(given, barrel, sheet, cuts, pull)))
    _steel.write_bending_mesh(sheet, given.materials, _("Bars along the arc"), greatest, given.thickness)
