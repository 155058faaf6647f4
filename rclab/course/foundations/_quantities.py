"""Quantities, sources and constants that the chapter's calculations share."""

from math import ceil

from rclab.course.foundations import _
from rclab.sheet import Quantity, Source

FOOTING_AND_BACKFILL = 20.0  # kN/m³
MODULE = 0.3  # m

N_c = Quantity("service_load", "N_c", "kN", _("Characteristic load from the column"))
M_c = Quantity("service_moment", "M_c", "kN*m", _("Characteristic moment from the column"))
V_c = Quantity("service_shear", "V_c", "kN", _("Characteristic shear from the column"), signed=True)
N = Quantity("design_load", "N", "kN", _("Design load from the column"))
N_tot = Quantity("total_force", "N_tot", "kN", _("Vertical force at the base"))
M_tot = Quantity("total_moment", "M_tot", "kN*m", _("Moment at the base"), signed=True)
e_0 = Quantity("eccentricity", "e_0", "m", _("Eccentricity"))

R = Quantity("soil_resistance", "R", "kPa", _("Design resistance of the soil"))
H = Quantity("depth", "H", "m", _("Founding depth"))
gamma_m = Quantity("footing_unit_weight", "gamma_m", "kN/m^3", _("Mean unit weight of the footing and its backfill"))

A = Quantity("base_area", "A", "m^2", _("Area of the base"))
l = Quantity("length", "l", "m", _("Length of the base"))
b = Quantity("width", "b", "m", _("Width of the base"))
base_side = l.but("side", label=_("Side of the base"))
h = Quantity("height", "h", "m", _("Height of the footing"))
h_c = Quantity("column_side", "h_c", "m", _("Side of the column"))
column_length = h_c.but(label=_("Side of the column along the moment"))
column_width = h_c.but(symbol="b_c", label=_("Side of the column across the moment"))
side_ratio = Quantity("side_ratio", "m", "", _("Width over length"))
column_bar = Quantity("column_bar_diameter", "Ø", "mm", _("Diameter of the column's bars"))
embedment_ratio = Quantity("embedment_ratio", "k", "", _("Embedment over the side of the column"))
l_i = Quantity("step_side", "l_i", "m", _("Side of the step"))
step_length = l_i.but(label=_("Length of the step"))
b_i = b.but(symbol="b_i", label=_("Width of the step"))
l_1 = Quantity("face_side", "l_1", "m", _("Side of the step or column above the section"))
b_1 = Quantity("face_width", "b_1", "m", _("Width of the step or column above the section"))
h_i = Quantity("step_height", "h_i", "m", _("Height of the step"))
a = Quantity("bar_offset", "a", "m", _("From the underside to the centre of the bars"))
a_s = Quantity("cover", "a_s", "m", _("Cover to the base mesh"))
d = Quantity("effective_depth", "d", "m", _("Effective depth"))
c = Quantity("overhang", "c", "m", _("Overhang"))

p = Quantity("net_pressure", "p", "kPa", _("Net soil reaction"))
p_m = Quantity("mean_pressure", "p_m", "kPa", _("Mean pressure under the base"))
p_max = Quantity("greatest_pressure", "p_max", "kPa", _("Greatest edge pressure"))
p_min = Quantity("least_pressure", "p_min", "kPa", _("Least edge pressure"), signed=True)
l_0 = Quantity("contact_length", "l_0", "m", _("Length in contact with the soil"))

M = Quantity("moment", "M", "kN*m", _("Bending moment"), signed=True)
V = Quantity("shear", "V", "kN", _("Shear force"), signed=True)
V_Ed = Quantity("shear", "V_Ed", "kN", _("Design shear force"))
F = Quantity("punching_force", "F", "kN", _("Punching force"))
F_u = Quantity("punching_resistance", "F_u", "kN", _("Punching resistance"))

LOADS, SOIL, FOOTING, MATERIALS = _("Loads"), _("Soil"), _("Footing"), _("Materials")


def book_section(number: str) -> Source:
    """A rule that the book gives in words."""
    return Source(_("Pavlikov, section {number}", number=number))


def rounded_up(size: float, module: float = MODULE) -> float:
    return round(ceil(round(size / module, 9)) * module, 6)
