"""Quantities that several calculations of the chapter share."""

from rclab.course.single_storey import _
from rclab.sheet import Quantity, Source, derived

GEOMETRY_GROUP, LOADS = _("Dimensions"), _("Loads")
STATICS = derived(_("Statics"))


def section_of_book(number: str) -> Source:
    return Source(_("Pavlikov, section {number}", number=number))


L = Quantity("span", "L", "m", _("Span"))
l = L.but(symbol="l")
l_0 = L.but("design_span", "l_0", _("Design span"))
B = Quantity("column_spacing", "B", "m", _("Spacing of the columns"))
x = Quantity("position", "x", "m", _("Distance from the left support"))
f = Quantity("rise", "f", "m", _("Rise"))
b = Quantity("width", "b", "m", _("Width of the section"))
h = Quantity("depth", "h", "m", _("Depth of the section"))

H_t = Quantity("upper_height", "H_t", "m", _("Height of the upper shaft"))
H_b = Quantity("lower_height", "H_b", "m", _("Height of the lower shaft"))
h_t = Quantity("upper_depth", "h_t", "mm", _("Section depth of the upper shaft"))
h_b = Quantity("lower_depth", "h_b", "mm", _("Section depth of the lower shaft"))
offset = Quantity("axis_offset", "a_0", "mm", _("Offset of the column's outer face from the grid axis"))
rail = Quantity("rail_offset", "lambda", "mm", _("Distance from the grid axis to the rail"))

g = Quantity("dead_load", "g", "kN/m", _("Design dead load"))
v = Quantity("snow_line_load", "v", "kN/m", _("Design snow load"))
q = Quantity("line_load", "q", "kN/m", _("Whole design load"))
M = Quantity("moment", "M", "kN*m", _("Bending moment"), signed=True)
V = Quantity("shear", "V", "kN", _("Shear force"), signed=True)
N = Quantity("axial_force", "N", "kN", _("Axial force"), signed=True)
R_A = Quantity("reaction", "R_A", "kN", _("Reaction of the left support"), signed=True)
E = Quantity("modulus", "E", "GPa", _("Modulus of elasticity of the concrete"))
difference = Quantity("difference", "delta", "%", _("Difference"), signed=True)

N_g = Quantity("roof_force", "N_g", "kN", _("Force from the roof"))
N_sn = Quantity("snow_force", "N_sn", "kN", _("Force from the snow"))
q_w = Quantity("windward_load", "q_w", "kN/m", _("Wind on the windward column"))
q_l = Quantity("leeward_load", "q'_w", "kN/m", _("Suction on the leeward column"))
W = Quantity("top_wind_force", "W", "kN", _("Wind on the walls above the columns"), signed=True)
D_max = Quantity("largest_crane_force", "D_max", "kN", _("Crane force on the nearer column"))
D_min = Quantity("least_crane_force", "D_min", "kN", _("Crane force on the farther column"))
T = Quantity("lateral_force", "T", "kN", _("Lateral crane force on the column"))

SNOW_CASES = {"full": _("Snow on the whole span"), "left": _("Snow on the left half")}


def percent_off(value: float, exact: float) -> float | None:
    """For a column of `difference`. None where the exact force or moment is too small to compare with."""
    return round(100 * (value / exact - 1), 2) + 0.0 if abs(exact) > 0.5 else None
