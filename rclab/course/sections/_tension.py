"""Steel for axial tension, and for tension with bending."""

from dataclasses import dataclass

from rclab.course.sections import _
from rclab.course.sections._bars import refuse_deep_bars
from rclab.course.sections._bending import design_rectangle
from rclab.course.sections._materials import DesignValues
from rclab.course.sections._quantities import A_s, M_Ed, N_Ed, a, d, f_yd, h
from rclab.sheet import DEFINITION, EQUILIBRIUM, GEOMETRY, Category, Formula, Quantity, Sheet

e_0 = Quantity("eccentricity", "e_0", "mm", _("Eccentricity of the force"))
y_s = Quantity("bar_arm", "y_s", "mm", _("Distance from the centre to each layer of bars"))
near = A_s.but("near_area", label=_("Steel at the face nearer to the force"))
far = A_s.but("far_area", "A_s2", _("Steel at the far face"))
M_s = M_Ed.but("moment_about_steel", "M_s", _("Moment about the near bars"))
A_sM = A_s.but(symbol="A_s,M")

AXIAL_STEEL = Formula(A_s.but("tie_area", label=_("Area of steel for the tension")), N_Ed / f_yd, EQUILIBRIUM)
_ECCENTRICITY = Formula(e_0, M_Ed / N_Ed, DEFINITION)
_BAR_ARM = Formula(y_s, h / 2 - a, GEOMETRY)
_DEPTH = Formula(d, h - a, GEOMETRY)
NEAR_STEEL = Formula(near, N_Ed * (y_s + e_0) / (2 * y_s * f_yd), EQUILIBRIUM)
FAR_STEEL = Formula(far, N_Ed * (y_s - e_0) / (2 * y_s * f_yd), EQUILIBRIUM)
MOMENT_ABOUT_STEEL = Formula(M_s, N_Ed * (e_0 - y_s), EQUILIBRIUM)
STEEL_WITH_TENSION = Formula(near, A_sM + N_Ed / f_yd, EQUILIBRIUM)

_CASE = Category(
    "tension_case",
    _("Position of the force"),
    {"between": _("between the layers of bars"), "outside": _("outside the layers of bars")},
)


@dataclass(frozen=True)
class TensionSteel:
    """`area` lies at the face that the moment stretches. `far_area` is in tension only if `cracked_through`."""

    area: float
    far_area: float
    cracked_through: bool


def design_tie(sheet: Sheet, values: DesignValues, *, force: float, key: bool = False) -> float:
    """All the steel of a member in axial tension; `force` is the size of that tension."""
    return sheet.step(AXIAL_STEEL, key=key, N_Ed=abs(force), f_yd=values.fyd)


def design_eccentric_tension(
    sheet: Sheet,
    values: DesignValues,
    *,
    force: float,
    moment: float,
    width: float,
    height: float,
    offset: float,
    key: bool = False,
    field: str = "",
) -> TensionSteel:
    """`force` is a tension above zero, and the bars lie `offset` from both faces."""
    refuse_deep_bars(height, offset, field)
    eccentricity = sheet.step(_ECCENTRICITY, M_Ed=abs(moment), N_Ed=force)
    arm = sheet.step(_BAR_ARM, h=height, a=offset)
    case, method = "between" if eccentricity <= arm else "outside", _("Compare $e_0$ with $y_s$.")
    lever = {"N_Ed": force, "y_s": arm, "e_0": eccentricity}
    if sheet.classify(_CASE, case, method, GEOMETRY) == "between":
        area = sheet.step(NEAR_STEEL, key=key, f_yd=values.fyd, **lever)
        return TensionSteel(area, sheet.step(FAR_STEEL, key=key, f_yd=values.fyd, **lever), True)
    depth, about_steel = sheet.step(_DEPTH, h=height, a=offset), sheet.step(MOMENT_ABOUT_STEEL, **lever)
    sheet.note(_("The section is designed in bending for $M_s$, which gives $A_s,M$; then the force is added."))
    bending = design_rectangle(
        sheet, values, moment=about_steel, width=width, depth=depth, compression_offset=offset, field=field
    )
    area = sheet.step(STEEL_WITH_TENSION, key=key, A_sM=bending.area, N_Ed=force, f_yd=values.fyd)
    return TensionSteel(area, bending.compression_area, False)
