"""How the walls of this chapter call the section designer. Thicknesses come in metres and go on in millimetres."""

from rclab.course.sections.design import (
    CONCRETE_SHEAR_CHECK,
    DesignValues,
    SlabBars,
    SlabDesign,
    choose_slab_bars,
    design_eccentric_tension,
    minimum_steel,
    reinforce_slab,
    shear_resistance,
)
from rclab.course.structures import _
from rclab.sheet import GEOMETRY, Formula, Quantity, Sheet

f_cd = Quantity("concrete_strength", "f_cd", "MPa", _("Design strength of the concrete"))
A_s = Quantity("all_steel", "A_s", "mm^2", _("Steel of all layers"))
bar_offset = Quantity("bar_offset", "a_s", "mm", _("From a face to the centre of its bars"))
_n = Quantity("layers", "n", "", _("Number of layers"))

LAYER_AREA = Formula(A_s.but("layer_area", "A_s1", _("Steel of one layer")), A_s / _n, GEOMETRY)
STRENGTH_ONLY = _("The bars are sized for strength only. Keeping the cracks narrow usually needs more steel.")
HALF_A_BAR = 10.0  # mm: the cover is the offset less this, so that bars up to 20 mm keep the assumed depth
_TANK_BAR_OFFSET = 20.0  # mm, as in the textbook


def tank_face(sheet: Sheet, values: DesignValues, moment: float, thickness: float, key: bool = True) -> SlabDesign:
    """The vertical bars at one face of a tank wall."""
    return reinforce_slab(
        sheet,
        values,
        moment=moment,
        thickness=1000 * thickness,
        depth=1000 * thickness - _TANK_BAR_OFFSET,
        diameters=(8, 28),
        key=key,
        field="thickness",
    )


def check_shear(sheet: Sheet, values: DesignValues, shear: float, design: SlabDesign) -> None:
    resistance = shear_resistance(sheet, values, width=1000, depth=design.depth, area=design.bars.area)
    sheet.check(CONCRETE_SHEAR_CHECK, V_Ed=abs(shear), V_Rdc=resistance)


def layered_bars(
    sheet: Sheet,
    values: DesignValues,
    area: float,
    layers: int,
    diameters: tuple[float, float],
    spacing: float = 200,
    key: bool = False,
) -> SlabBars:
    """The bars of each of the equal layers that share `area`."""
    each = sheet.step(LAYER_AREA, A_s=area, n=layers) if layers > 1 else area
    return choose_slab_bars(
        sheet, values, area=each, diameters=diameters, largest_spacing=spacing, key=key, field="materials.steel"
    )


def stretched_wall(
    sheet: Sheet, values: DesignValues, force: float, moment: float, thickness: float, offset: float, key: bool = True
) -> SlabBars:
    """The horizontal bars at the face that the moment stretches, in a wall that is also in tension."""
    height = 1000 * thickness
    steel = design_eccentric_tension(
        sheet, values, force=force, moment=moment, width=1000, height=height, offset=offset, field="thickness"
    )
    area = max(steel.area, steel.far_area, minimum_steel(sheet, values, width=1000, depth=height - offset))
    if steel.far_area:
        sheet.note(_("The far face needs steel too. Give it the same bars."))
    return choose_slab_bars(
        sheet, values, area=area, cover=offset - HALF_A_BAR, diameters=(8, 20), key=key, field="materials.steel"
    )
