"""Quantities that several calculations of the chapter share."""

from rclab.course.floors import _
from rclab.sheet import Quantity, Source

LOADS, LAYOUT, SECTION, BARS = _("Loads"), _("Layout"), _("Section"), _("Bars")


def in_text(section: str) -> Source:
    """A rule that the book gives in words."""
    return Source(_("Pavlikov, section {section}", section=section))


g = Quantity("dead_load", "g", "kPa", _("Design dead load"))
v = Quantity("live_load", "v", "kPa", _("Design live load"))
q = Quantity("load", "q", "kPa", _("Whole design load"))
p = Quantity("line_load", "p", "kN/m", _("Whole load along the beam"))
g_line = Quantity("dead_line_load", "g_b", "kN/m", _("Dead load along the beam"))
v_line = Quantity("live_line_load", "v_b", "kN/m", _("Live load along the beam"))

l = Quantity("span", "l", "m", _("Design span"))
l_end = l.but("end_span", "l_1", _("Design end span"))
l_inner = l.but("inner_span", "l_2", _("Design inner span"))
l_short = l.but("short_span", "l_1", _("Short span"))
l_long = l.but("long_span", "l_2", _("Long span"))
l_s = l.but("beam_spacing", "l_s", _("Spacing of the secondary beams"))
l_sb = l.but("secondary_bay", "l_sb", _("Spacing of the main beams"))
a_wall = l.but("wall_offset", "a", _("From the wall's inner face to its axis"))

b = Quantity("width", "b", "mm", _("Width"))
b_sb = b.but("secondary_width", "b_sb", _("Width of the secondary beam"))
b_mb = b.but("main_width", "b_mb", _("Width of the main beam"))
b_eff = b.but("flange_width", "b_eff", _("Effective width of the flange"))
h = Quantity("height", "h", "mm", _("Overall depth"))
h_s = h.but("slab_thickness", "h_s", _("Thickness of the slab"))
h_sb = h.but("secondary_height", "h_sb", _("Depth of the secondary beam"))
d = Quantity("effective_depth", "d", "mm", _("Effective depth"))
cover = Quantity("cover", "c", "mm", _("Cover"))
dia = Quantity("bar_diameter", "Ø", "mm", _("Bar diameter"))

M = Quantity("moment", "M", "kN*m", _("Design moment"))
M_end = M.but("end_span_moment", "M_1", _("Moment in the end span"))
M_B = M.but("first_support_moment", "M_B", _("Moment at the first inner support"))
M_inner = M.but("inner_moment", "M_2", _("Moment in inner spans and at inner supports"))
V = Quantity("shear", "V", "kN", _("Design shear force"))
V_A = V.but("end_shear", "V_A", _("Shear at the end support"))
V_Bl = V.but("first_support_shear", "V_B,l", _("Shear left of the first inner support"))
V_inner = V.but("inner_shear", "V_B,r", _("Shear at the ends of inner spans"))
cot_theta = Quantity("strut_cotangent", "c_theta", "", _("Cotangent of the strut angle in shear"))

A_s = Quantity("steel_area", "A_s", "mm^2", _("Area of the tension steel"))
f_cd = Quantity("concrete_strength", "f_cd", "MPa", _("Design strength of the concrete"))
f_ctd = Quantity("tensile_strength", "f_ctd", "MPa", _("Design tensile strength of the concrete"))
f_yd = Quantity("steel_strength", "f_yd", "MPa", _("Design strength of the steel"))
f_ywd = Quantity("stirrup_strength", "f_ywd", "MPa", _("Design strength of the stirrups"))

M_continued = M.but("continued_resistance", "M_Rd,c", _("Resistance of the bars that are not cut off"))
a_l = d.but("shift", "a_l", _("Shift of the envelope by inclined cracks"))
l_bd = d.but("anchorage_length", "l_bd", _("Design anchorage length"))
w_extension = l.but("extension", "w", _("Extension past the theoretical cut-off"))
l_cut = l.but("cut_length", "l_c", _("Length of the bars that are cut off"))

END_SPAN, INNER_SPANS = _("End span"), _("Inner spans")
FIRST_SUPPORT, INNER_SUPPORTS = _("First inner support"), _("Other inner supports")
MATERIALS, LINKS = _("Materials"), _("Stirrups")
