"""A vertical strip of a long flat tank wall, under the liquid and under the backfill."""

import sympy as sp

from rclab.course.sections._inputs import materials_field
from rclab.course.sections.design import DesignValues, Materials, write_materials
from rclab.course.structures import _, _examples, _exercises
from rclab.course.structures import _strip as strip
from rclab.course.structures._figures.flat_walls import strip_moments
from rclab.course.structures._quantities import (
    BACKFILL,
    H,
    gamma_liquid,
    gamma_soil,
    h_1,
    p_b,
    p_max,
    p_t,
    section,
    t,
    v,
    y,
)
from rclab.course.structures._reinforcement import STRENGTH_ONLY, check_shear, tank_face
from rclab.course.structures._tank_loads import FLOOR_PRESSURE, earth_pressures
from rclab.norms.soil_terms import phi
from rclab.sheet import (
    Derivation,
    Figure,
    Formula,
    Inputs,
    Sheet,
    amount,
    calculation,
    choice,
    maximum,
    stored_variants,
)

__all__ = ["RectangularTankWallInputs", "derive_propped_strip", "rectangular_tank_wall"]

_M_Ed = strip.M_0.but("design_moment", "M_Ed", _("Design moment"))
_FACE_MOMENT = Formula(_M_Ed, maximum(strip.M_0, strip.M_1), section("7.1").corrected("structures-span-face"))
_BURIED = ("setting", "buried")


class RectangularTankWallInputs(Inputs):
    """The wall is over twice as long as high, between corners or ribs. Soil lies only on a buried tank's roof."""

    top: str = choice(
        _("Top of the wall"), {"propped": _("held by the roof"), "free": _("free (open tank)")}, default="propped"
    )
    setting: str = choice(
        _("The tank is"), {"buried": _("buried"), "above_ground": _("above the ground")}, default="buried"
    )
    height: float = amount(H, (1, 10), (2.4, 6), step=0.1)
    thickness: float = amount(t, (0.1, 1), (0.16, 0.5), step=0.01)
    liquid_unit_weight: float = amount(gamma_liquid, (5, 20), (7, 12), step=0.5, default=10)
    soil_cover: float = amount(
        h_1.but(label=_("Soil on the roof, if there is one")),
        (0, 5),
        (0, 1.5),
        step=0.1,
        default=0,
        group=BACKFILL,
        when=_BURIED,
    )
    soil_unit_weight: float = amount(gamma_soil, (10, 24), (16, 20), step=0.5, default=18, group=BACKFILL, when=_BURIED)
    friction_angle: float = amount(phi, (0, 50), (20, 40), step=1, default=30, group=BACKFILL, when=_BURIED)
    surcharge: float = amount(v, (0, 200), (0, 20), step=1, default=0, group=BACKFILL, when=_BURIED)
    materials: Materials = materials_field()

    @property
    def _cover(self) -> float:
        return self.soil_cover if self.top == "propped" else 0.0


def derive_propped_strip() -> Derivation:
    depth, height, top, bottom, reaction = (each.expression for each in (y, H, p_t, p_b, strip.R))
    above = sp.Symbol("z", positive=True)
    steps = Derivation(_("A strip fixed in the floor and held by the roof"))
    pressure = top + (bottom - top) * above / height
    moment = reaction * depth - sp.integrate(pressure * (depth - above), (above, 0, depth))
    steps.arrive(
        _("Replace the roof by its reaction $R$. At the depth $y$ below the top the moment is"),
        strip.STRIP_MOMENT,
        moment,
    )
    deflection = sp.integrate(sp.expand(moment * depth), (depth, 0, height))
    steps.show(
        _("A unit force at the top has the moment $y$. The top does not move, so Mohr's integral vanishes:"),
        (deflection, 0),
    )
    held = sp.solve(deflection, reaction)[0]
    steps.arrive(_("The reaction is"), strip.TOP_REACTION, held)
    liquid = moment.subs(reaction, held).subs({top: 0, bottom: p_max.expression})
    steps.arrive(
        _("A liquid has no pressure at the top. Its moment at the floor is"),
        strip.LIQUID_BASE_MOMENT,
        -liquid.subs(depth, height),
    )
    (peak,) = sp.solve(liquid.diff(depth), depth)
    steps.arrive(_("The shear vanishes at the height"), strip.LIQUID_SPAN_LEVEL, height - peak)
    steps.arrive(_("where the other face is stretched by"), strip.LIQUID_SPAN_MOMENT, liquid.subs(depth, peak))
    return steps


def _liquid_case(given: RectangularTankWallInputs, sheet: Sheet) -> None:
    load = {"p_max": sheet.step(FLOOR_PRESSURE, gamma=given.liquid_unit_weight, H=given.height), "H": given.height}
    if given.top == "free":
        sheet.step(strip.LIQUID_FREE_BASE_MOMENT, key=True, **load)
        sheet.step(strip.LIQUID_FREE_BASE_SHEAR, **load)
        return
    sheet.step(strip.LIQUID_TOP_REACTION, **load)
    sheet.step(strip.LIQUID_BASE_MOMENT, key=True, **load)
    sheet.step(strip.LIQUID_BASE_SHEAR, **load)
    sheet.step(strip.LIQUID_SPAN_MOMENT, key=True, **load)
    sheet.step(strip.LIQUID_SPAN_LEVEL, H=given.height)


def _soil_case(given: RectangularTankWallInputs, sheet: Sheet) -> None:
    if given.soil_cover != given._cover:
        sheet.note(_("An open tank has no roof, so the ground is level with the top of its wall."))
    top, bottom = earth_pressures(given, given._cover, sheet)
    load = {"p_t": top, "p_b": bottom, "H": given.height}
    if given.top == "free":
        sheet.step(strip.FREE_BASE_MOMENT, key=True, **load)
        sheet.step(strip.FREE_BASE_SHEAR, **load)
        return
    load["R"] = sheet.step(strip.TOP_REACTION, **load)
    sheet.step(strip.BASE_MOMENT, key=True, **load)
    sheet.step(strip.BASE_SHEAR, **load)
    depth = sheet.step(strip.SPAN_DEPTH, **load)
    sheet.step(strip.SPAN_MOMENT, key=True, y_1=depth, **load)
    sheet.step(strip.SPAN_LEVEL, H=given.height, y_1=depth)


def _face(pressing: str, opposite: str, thickness: float, values: DesignValues, sheet: Sheet) -> None:
    """A face is stretched at the floor by the load that presses on it, and in the span by the opposite load."""
    spanning = pressing if sheet.makes("span_on_loaded_face") else opposite
    at_floor, in_span = (
        sheet[name] if name in sheet else 0.0 for name in (f"{pressing}.base_moment", f"{spanning}.span_moment")
    )
    design = tank_face(sheet, values, sheet.step(_FACE_MOMENT, M_0=at_floor, M_1=in_span), thickness)
    if at_floor:
        check_shear(sheet, values, sheet[f"{pressing}.base_shear"], design)


@calculation(
    "rectangular-tank-wall",
    _("Flat wall of a rectangular tank"),
    examples=_examples.RECTANGULAR_WALL,
    figures=[Figure(_("Pressures and moments"), strip_moments)],
    variants=stored_variants("rectangular-tank-wall"),
    exercise=_exercises.RECTANGULAR_WALL,
)
def rectangular_tank_wall(given: RectangularTankWallInputs, sheet: Sheet) -> None:
    """Find the moments of both load cases in a strip 1 m wide, and the vertical bars at each face."""
    sheet.note(
        _(
            "The strip stands for a wall over twice as long as high, between corners or ribs. The roof's weight "
            "is neglected."
        )
    )
    with sheet.part("liquid", _("Full, no backfill")):
        _liquid_case(given, sheet)
    if given.setting == "buried":
        with sheet.part("soil", _("Empty, backfilled")):
            _soil_case(given, sheet)
    values = write_materials(sheet, given.materials)
    with sheet.part("inner", _("Vertical bars at the inner face")):
        _face("liquid", "soil", given.thickness, values, sheet)
    if given.setting == "buried" or given.top == "propped":
        with sheet.part("outer", _("Vertical bars at the outer face")):
            _face("soil", "liquid", given.thickness, values, sheet)
    sheet.warn(STRENGTH_ONLY)
