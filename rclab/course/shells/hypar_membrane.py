"""One straight-edged panel of a hyperbolic paraboloid, with three corners level and the fourth raised."""

from typing import Any

import sympy as sp

from rclab.course.sections.design import Materials
from rclab.course.shells import _, _steel
from rclab.course.shells._figures import hypar
from rclab.course.shells._figures.common import PLAN, SURFACE
from rclab.course.shells._quantities import LOADS, WORKED_EXAMPLE, N_mt, S, f, l_x, l_y, q, t
from rclab.course.shells._steel import f_yd
from rclab.sheet import (
    EQUILIBRIUM,
    GEOMETRY,
    Derivation,
    Example,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    acos,
    amount,
    calculation,
    cot,
    derived,
    part,
    sqrt,
)

__all__ = ["SHEAR_FORCE", "HyparInputs", "derive_hypar_shear", "hypar_membrane"]

_a, _b = l_x.but(symbol="a"), l_y.but(symbol="b")
_i_x = Quantity("slope_x", "i_x", "", _("Slope of the rising edge along $x$"))
_i_y = Quantity("slope_y", "i_y", "", _("Slope of the rising edge along $y$"))
_omega = Quantity("corner_angle", "omega", "deg", _("Angle between the edges at the raised corner"))
_N = Quantity("level_edge_x", "N_a", "kN", _("Greatest force in the level edge along $x$"))
_MEMBRANE = derived(_("Membrane theory; the textbook gives no method"))

SHEAR_FORCE = Formula(S, q * _a * _b / (2 * f), _MEMBRANE)
_FIELD_STEEL = Formula(
    Quantity("field_steel_area", "a_s", "mm^2/m", _("Steel where the panel is nearly level")), S / f_yd, _MEMBRANE
)
_SLOPE_X = Formula(_i_x, f / _a, GEOMETRY)
_SLOPE_Y = Formula(_i_y, f / _b, GEOMETRY)
_CORNER_ANGLE = Formula(_omega, acos(_i_x * _i_y / sqrt((1 + _i_x**2) * (1 + _i_y**2))), GEOMETRY)
_PEAK_TENSION = Formula(
    N_mt.but("peak_tension", label=_("Principal tension at the raised corner")), S * cot(_omega / 2), _MEMBRANE
)
_EDGES = (
    Formula(_N, S * _a, EQUILIBRIUM),
    Formula(_N.but("level_edge_y", "N_b", _("Greatest force in the level edge along $y$")), S * _b, EQUILIBRIUM),
    Formula(
        _N.but("sloping_edge_x", "N'_a", _("Greatest force in the rising edge along $x$")),
        S * sqrt(_a**2 + f**2),
        EQUILIBRIUM,
    ),
    Formula(
        _N.but("sloping_edge_y", "N'_b", _("Greatest force in the rising edge along $y$")),
        S * sqrt(_b**2 + f**2),
        EQUILIBRIUM,
    ),
)


class HyparInputs(Inputs):
    """The sides are those of one panel, not of a roof made of several."""

    rise: float = amount(f.but(label=_("Height of the raised corner")), (0.1, 30), (1, 6), step=0.1)
    length_x: float = amount(_a, (2, 50), (3, 20), step=0.5)
    length_y: float = amount(_b, (2, 50), (3, 20), step=0.5)
    thickness: float = amount(t, (0.03, 0.25), (0.04, 0.12), step=0.005, default=0.06)
    load: float = amount(q, (0.1, 30), (2, 8), step=0.1, group=LOADS)
    materials: Materials = part(_("Materials"), Materials, default=Materials())

    def _check_together(self) -> None:
        low, high = (self.length_x * self.length_y) ** 0.5 / 15, min(self.length_x, self.length_y)
        if not low <= self.rise <= high:
            message = _(
                "For these sides give a height from {low} to {high} m: a flatter panel bends like a slab.",
                low=low,
                high=high,
            )
            raise InputError(message, "rise")

    def _tension(self, shear: float, x: Any, y: Any) -> Any:
        """At any point, where the straight lines of the surface meet at their own angle."""
        twist = self.rise / (self.length_x * self.length_y)
        return _PEAK_TENSION(S=shear, omega=_CORNER_ANGLE(i_x=twist * y, i_y=twist * x))


def derive_hypar_shear() -> Derivation:
    x, y, along_x, along_y = sp.symbols("x y N_x N_y", real=True)
    shear, surface = S.expression, sp.Function("z")(x, y)
    height = f.expression * x * y / (_a.expression * _b.expression)
    steps = Derivation(_("The shear in a hypar"))
    balance = along_x * surface.diff(x, 2) + 2 * shear * surface.diff(x, y) + along_y * surface.diff(y, 2)
    steps.show(_("Any membrane carries its load by its curvatures and its twist:"), (balance, q.expression))
    steps.show(_("This surface is straight along $x$ and along $y$; it only twists:"), (surface, height))
    equation = sp.Eq(balance.subs(surface, height).doit(), q.expression)
    steps.show(_("So the normal forces drop out, and with free edges they are zero:"), equation)
    steps.arrive(_("The shear is the same everywhere:"), SHEAR_FORCE, sp.solve(equation, shear)[0])
    angle = _omega.expression
    first, second = (sp.Matrix([sp.cos(angle / 2), sign * sp.sin(angle / 2)]) for sign in (1, -1))
    forces = shear / sp.sin(angle) * (first * second.T + second * first.T)
    steps.arrive(
        _("It acts along straight lines that meet at the angle $omega$. Along their bisector it gives the tension"),
        _PEAK_TENSION,
        forces[0, 0],
    )
    return steps


@calculation(
    "hypar-membrane",
    _("Hyperbolic paraboloid"),
    examples={"square": Example(WORKED_EXAMPLE, {"length_x": 9, "length_y": 9, "rise": 3, "load": 3.5})},
    figures=[Figure(SURFACE, hypar.in_space), Figure(PLAN, hypar.plan)],
)
def hypar_membrane(given: HyparInputs, sheet: Sheet) -> None:
    """Find the shear, the steel along the sagging diagonal, and the forces that the edge members collect."""
    sizes = {"a": given.length_x, "b": given.length_y, "f": given.rise}
    sheet.heading(_("The shell"))
    shear = sheet.step(SHEAR_FORCE, key=True, q=given.load, **sizes)
    sheet.note(_("Pure shear is tension $S$ along the sagging diagonal and compression $S$ along the arching one."))
    values = _steel.write_materials(sheet, given.materials, only="steel")
    sheet.step(_FIELD_STEEL, S=shear, f_yd=values.fyd)
    slope_x = sheet.step(_SLOPE_X, f=given.rise, a=given.length_x)
    slope_y = sheet.step(_SLOPE_Y, f=given.rise, b=given.length_y)
    angle = sheet.step(_CORNER_ANGLE, i_x=slope_x, i_y=slope_y)
    tension = sheet.step(_PEAK_TENSION, key=True, S=shear, omega=angle)
    _steel.write_mesh(sheet, values, tension, given.thickness)
    sheet.heading(_("The edge members"))
    known = {**sizes, "S": shear}
    for formula in _EDGES:
        sheet.step(formula, key=True, **formula._picked(known))
    sheet.note(
        _(
            "Each force grows from zero at the member's free end. Whether it pulls or pushes depends on which end is "
            "held. The members' own weight and buckling are not covered."
        )
    )
