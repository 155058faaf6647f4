"""Punching resistance to EN 1992-1-1, 6.4: an interior column, no shear steel, no prestress.

    v_Rdc = punching_strength(sheet, depth=155, steel_ratio=0.006, f_ck=20, gamma_c=1.5)  # MPa
    u = sheet.step(CONTROL_PERIMETER, c_1=0.4, c_2=0.4, a=0.31)  # m; a = 2d in a slab
    v_Ed = sheet.step(PUNCHING_STRESS, beta=1.15, V_Ed=600, u=u, d=155)  # MPa

In a footing the perimeter may lie at any `a` up to 2d: there the strength is `NEAR_PERIMETER_STRENGTH`, and the
ground's reaction on `CONTROL_AREA` comes off the force. The depth `d` is in mm and sizes in plan are in m.
"""

from rclab.course.floors import _
from rclab.course.sections._quantities import eurocode
from rclab.sheet import PI, Formula, Quantity, Sheet, cbrt, maximum, minimum, number, sqrt

__all__ = [
    "CONTROL_AREA",
    "CONTROL_PERIMETER",
    "CRUSHING_STRESS",
    "LEAST_PUNCHING_STRENGTH",
    "NEAR_PERIMETER_STRENGTH",
    "PUNCHING_STRENGTH",
    "PUNCHING_STRESS",
    "SIZE_FACTOR",
    "punching_strength",
]


_d = Quantity("effective_depth", "d", "mm", _("Effective depth"))
_c_1 = Quantity("loaded_length", "c_1", "m", _("Length of the loaded area"))
_c_2 = Quantity("loaded_width", "c_2", "m", _("Width of the loaded area"))
_a = Quantity("control_distance", "a", "m", _("Distance to the control perimeter"))
_u = Quantity("control_perimeter", "u", "m", _("Control perimeter"))
_A_u = Quantity("control_area", "A_u", "m^2", _("Area inside the control perimeter"))
_k = Quantity("size_factor", "k", "", _("Size factor"))
_rho_l = Quantity("steel_ratio", "rho_l", "", _("Ratio of the tension steel, the geometric mean of both directions"))
_f_ck = Quantity("characteristic_strength", "f_ck", "MPa", _("Characteristic strength of the concrete"))
_f_cd = Quantity("concrete_strength", "f_cd", "MPa", _("Design strength of the concrete"))
_gamma_c = Quantity("concrete_factor", "gamma_c", "", _("Partial factor of the concrete"))
_beta = Quantity("moment_factor", "beta", "", _("Factor for the moment passed to the column"))
_V_Ed = Quantity("punching_force", "V_Ed", "kN", _("Punching force"))
_v_Ed = Quantity("punching_stress", "v_Ed", "MPa", _("Shear stress on the perimeter"))
_v_min = Quantity("least_punching_strength", "v_min", "MPa", _("Lower bound of the punching strength"))
_v_Rdc = Quantity("punching_strength", "v_Rd,c", "MPa", _("Punching strength without shear steel"))
_v_Rd = Quantity("near_punching_strength", "v_Rd", "MPa", _("Punching strength on a nearer perimeter"))
_v_Rdmax = Quantity("crushing_stress", "v_Rd,max", "MPa", _("Shear stress that crushes the concrete at the face"))

CONTROL_PERIMETER = Formula(_u, 2 * (_c_1 + _c_2) + 2 * PI * _a, eurocode("6.4.2"))
CONTROL_AREA = Formula(_A_u, _c_1 * _c_2 + 2 * _a * (_c_1 + _c_2) + PI * _a**2, eurocode("6.4.2"))
PUNCHING_STRESS = Formula(_v_Ed, _beta * _V_Ed / (_u * _d), eurocode("(6.38)"))
SIZE_FACTOR = Formula(_k, minimum(1 + sqrt(200 / _d), 2), eurocode("6.4.4"), empirical=True)
LEAST_PUNCHING_STRENGTH = Formula(_v_min, 0.035 * _k**1.5 * sqrt(_f_ck), eurocode("(6.3N)"), empirical=True)
PUNCHING_STRENGTH = Formula(
    _v_Rdc,
    maximum(0.18 / _gamma_c * _k * cbrt(100 * minimum(_rho_l, 0.02) * _f_ck), _v_min),
    eurocode("(6.47)"),
    empirical=True,
)
NEAR_PERIMETER_STRENGTH = Formula(_v_Rd, _v_Rdc * 2 * _d / _a, eurocode("(6.50)"))
# The first printing of the standard recommended 0.5 in place of 0.4.
CRUSHING_STRESS = Formula(_v_Rdmax, number(0.4) * 0.6 * (1 - _f_ck / 250) * _f_cd, eurocode("6.4.5"), empirical=True)


def punching_strength(sheet: Sheet, *, depth: float, steel_ratio: float, f_ck: float, gamma_c: float) -> float:
    """Write the steps to the strength, in MPa, on the perimeter at 2d. `depth` is in mm."""
    size = sheet.step(SIZE_FACTOR, d=depth)
    least = sheet.step(LEAST_PUNCHING_STRENGTH, k=size, f_ck=f_ck)
    return sheet.step(PUNCHING_STRENGTH, gamma_c=gamma_c, k=size, rho_l=steel_ratio, f_ck=f_ck, v_min=least)
