"""What the body of every footing needs: its materials, the effective depth, and shear without links."""

from typing import Any

from rclab.course.foundations import _
from rclab.course.foundations._quantities import MATERIALS, a, d, h
from rclab.course.sections import design
from rclab.course.sections._materials import write_tables
from rclab.course.sections._quantities import f_ctd, f_ctk, f_ctm, f_yd, f_yk
from rclab.course.sections.design import CONCRETE_SHEAR_CHECK, DesignValues, Materials, design_values
from rclab.norms import materials as norms
from rclab.sheet import GEOMETRY, Formula, Sheet, Table, choice, part, verbatim

MM_IN_M = 1000

EFFECTIVE_DEPTH = Formula(d, h - a, GEOMETRY)


class FootingMaterials(Materials):
    """The classes usual in foundations are the defaults."""

    concrete: str = choice(_("Class of the concrete"), norms.CONCRETE_CLASSES, default="C16/20")
    steel: str = choice(_("Class of the steel"), norms.STEEL_CLASSES, default="A500C")


def materials_field(when: tuple[str, ...] = ()) -> Any:
    return part(MATERIALS, FootingMaterials, default=FootingMaterials(), when=when)


def write_tensile_strength(materials: Materials, sheet: Sheet) -> float:
    if not materials.design_tensile_strength:
        sheet.look_up(f_ctk, norms.concrete_reading(materials.concrete, "fctk_005_mpa"))
    return design.tensile_strength(sheet, design_values(materials))


def write_material_tables(materials: Materials, sheet: Sheet) -> DesignValues:
    write_tables(sheet, materials)
    return design_values(materials)


def strength_table(materials: Materials) -> Table:
    """All that a student needs of the materials."""
    values = design_values(materials)
    row = [verbatim(materials.concrete), values.fctd, norms.STEEL_CLASSES[materials.steel], values.fyd]
    return Table("strengths", _("Design strengths"), [_("Concrete"), f_ctd, _("Steel"), f_yd], [row])


def minimum_steel_table(materials: Materials) -> Table:
    values = design_values(materials)
    return Table(
        "minimum", _("Strengths for the minimum steel"), [f_ctm, f_yk], [[values.concrete.fctm, values.steel.fyk]]
    )


def write_shear_check(
    sheet: Sheet, values: DesignValues, shear: float, width: float, depth: float, area: float
) -> bool:
    """Sizes are in metres, the steel in mm²."""
    resistance = design.shear_resistance(sheet, values, width=MM_IN_M * width, depth=MM_IN_M * depth, area=area)
    return sheet.check(CONCRETE_SHEAR_CHECK, V_Ed=shear, V_Rdc=resistance)
