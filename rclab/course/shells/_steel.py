"""How the shells call the shared section designer. Their dimensions are in metres, and the designer's in mm."""

from rclab.course.sections.design import (
    BeamBars,
    DesignValues,
    Detailing,
    Materials,
    choose_beam_bars,
    choose_slab_bars,
    design_tie,
    design_values,
    material_tables,
    reinforce_slab,
)
from rclab.course.shells import _
from rclab.course.shells._quantities import section, t
from rclab.sheet import Formula, InputError, Quantity, Sheet, Text

f_cd = Quantity("concrete_strength", "f_cd", "MPa", _("Design strength of the concrete"))
f_yd = Quantity("steel_strength", "f_yd", "MPa", _("Design strength of the steel"))
A_s = Quantity("steel_area", "A_s", "mm^2", _("Area of steel"))

_b = Quantity("strip_width", "b", "m", _("Width of the strip"))
_NOMINAL_STEEL = Formula(
    A_s.but("nominal_area", "A_s,min", _("Nominal steel, each way")), 0.002 * _b * t, section("6.4")
)


def write_materials(sheet: Sheet, materials: Materials, only: str = "") -> DesignValues:
    """The properties of the `concrete` and the `steel`, without the coefficients that only bending needs."""
    for table in material_tables(materials):
        if only in ("", table.name):
            sheet._add_table(table)
    return design_values(materials)


def write_mesh(sheet: Sheet, values: DesignValues, tension: float = 0, thickness: float = 0) -> None:
    """Bars for a tension per metre, and no fewer than the nominal ones of a shell of this thickness."""
    sheet.note(_("The steel is that of a strip 1 m wide."))
    needed = design_tie(sheet, values, force=tension, key=True) if tension else 0.0
    nominal = sheet.step(_NOMINAL_STEEL, b=1, t=thickness) if thickness else 0.0
    choose_slab_bars(sheet, values, area=max(needed, nominal), largest_spacing=200 if tension else 250, key=True)


def write_bars(
    sheet: Sheet, values: DesignValues, area: float, size: tuple[float, float], least: float = 12
) -> BeamBars:
    """Bars along one face of a ring or an edge member of this width and depth."""
    detailing = Detailing(diameters=(least, 32), most_rows=6)
    width, depth = (1000 * each for each in size)
    return choose_beam_bars(sheet, values, area=area, width=width, height=depth, detailing=detailing, key=True)


def write_bending_mesh(sheet: Sheet, materials: Materials, title: Text, moment: float, thickness: float) -> None:
    """A shell too thin for its moment is a finding, and the forces are still worth showing."""
    with sheet.part("bending", title):
        sheet.note(
            _("These bars lie at the inner face. Where the moment changes sign, the outer face needs bars too.")
            if moment > 0
            else _("These bars lie at the outer face. Where the moment changes sign, the inner face needs bars too.")
        )
        try:
            reinforce_slab(sheet, design_values(materials), moment=moment, thickness=1000 * thickness, key=True)
        except InputError as error:
            sheet.warn(error.problems[0].message)
