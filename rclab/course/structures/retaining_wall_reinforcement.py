"""The bars of a cantilever retaining wall."""

from typing import Any

import sympy as sp

from rclab.course.sections._inputs import materials_field
from rclab.course.sections.design import (
    DesignValues,
    Materials,
    SlabBars,
    choose_slab_bars,
    reinforce_slab,
    write_materials,
)
from rclab.course.structures import _, _examples
from rclab.course.structures import _cantilevers as parts
from rclab.course.structures._figures.wall_bars import wall_bars, wall_moments
from rclab.course.structures._quantities import CONCRETE_FACTOR, FILL_FACTOR, gamma_soil, k_a, section, v
from rclab.course.structures._reinforcement import HALF_A_BAR, A_s, bar_offset, check_shear
from rclab.course.structures._retaining_wall import (
    HEEL_PRESSURE,
    TOE_PRESSURE,
    RetainingWall,
    WallLoads,
    b_1,
    b_2,
    gamma_fb,
    gamma_fs,
    gamma_fv,
    h_s,
    p_1,
    p_2,
    wall_loads,
)
from rclab.sheet import (
    CONVENTIONS,
    EQUILIBRIUM,
    Derivation,
    Figure,
    Formula,
    InputError,
    Quantity,
    Sheet,
    amount,
    calculation,
)

__all__ = ["RetainingWallReinforcementInputs", "derive_cantilever_moments", "retaining_wall_reinforcement"]

_DISTRIBUTION = Formula(A_s.but("area", "A_s,d", _("Distribution steel")), 0.1 * A_s, section("7.5"))
# name: title, moment, shear, the input that gives its thickness
_CANTILEVERS = {
    "stem": (_("Stem, soil side"), parts.STEM_MOMENT, parts.STEM_SHEAR, "stem_thickness"),
    "toe": (_("Toe, bottom"), parts.TOE_MOMENT, parts.TOE_SHEAR, "slab_thickness"),
    "heel": (_("Heel, top"), parts.HEEL_MOMENT, parts.HEEL_SHEAR, "slab_thickness"),
}


class RetainingWallReinforcementInputs(RetainingWall):
    bar_offset: float = amount(bar_offset, (30, 90), (40, 70), step=5, default=50)
    materials: Materials = materials_field()
    concrete_factor: float = amount(gamma_fb, (0.9, 1.5), step=0.05, default=CONCRETE_FACTOR, group=CONVENTIONS)
    soil_factor: float = amount(gamma_fs, (1, 1.5), step=0.05, default=FILL_FACTOR, group=CONVENTIONS)
    surcharge_factor: float = amount(gamma_fv, (1, 1.5), step=0.05, default=1.2, group=CONVENTIONS)


def derive_cantilever_moments() -> Derivation:
    tip = sp.Symbol("z", positive=True)
    stem, toe, heel, slab, load = (each.expression for each in (h_s, b_1, b_2, parts.g, parts.q))
    steps = Derivation(_("The moments of the three cantilevers"))

    def at_root(pressure: Any, length: Any) -> Any:
        return sp.integrate(sp.expand(pressure * (length - tip)), (tip, 0, length))

    def between(at_tip: Any, at_stem: Any, length: Any) -> Any:
        return at_tip.expression + (at_stem.expression - at_tip.expression) * tip / length

    pressure, length = sp.Function("p")(tip), sp.Symbol("l", positive=True)
    steps.show(
        _("Measure $z$ from the free end of a cantilever of length $l$. Its load $p$ has this moment at the joint:"),
        (sp.Symbol("M"), sp.Integral(pressure * (length - tip), (tip, 0, length))),
    )
    earth = k_a.expression * (gamma_fs.expression * gamma_soil.expression * tip + gamma_fv.expression * v.expression)
    steps.arrive(_("The stem carries the design earth pressure:"), parts.STEM_MOMENT, at_root(earth, stem))
    steps.arrive(
        _("Under the toe the ground's pressure runs from $p_1$ to $p_3$, against the slab's weight $g$:"),
        parts.TOE_MOMENT,
        at_root(between(p_1, parts.p_3, toe) - slab, toe),
    )
    steps.arrive(
        _("The heel carries the load $q$ from above, against the ground's pressure from $p_2$ to $p_4$:"),
        parts.HEEL_MOMENT,
        at_root(load - between(p_2, parts.p_4, heel), heel),
    )
    return steps


def _design_pressures(given: RetainingWallReinforcementInputs, loads: WallLoads, sheet: Sheet) -> None:
    sheet.heading(_("Pressure under the base, from design loads"))
    loads.values.update(gamma_fb=given.concrete_factor, gamma_fs=given.soil_factor, gamma_fv=given.surcharge_factor)
    loads.add(sheet, parts.DESIGN_FORCE, parts.DESIGN_MOMENT, TOE_PRESSURE, HEEL_PRESSURE)
    if (least := min(loads.values["p_1"], loads.values["p_2"])) < 0:
        message = _(
            "An edge of the base lifts: its pressure would be {pressure} kPa. Widen the base until all of it presses.",
            pressure=least,
        )
        raise InputError(message, "base_width")
    loads.add(sheet, parts.TOE_ROOT_PRESSURE, parts.HEEL_ROOT_PRESSURE, parts.SLAB_LOAD, parts.HEEL_LOAD)


def _greatest(quantity: Quantity, at_joint: float, along: Any, sheet: Sheet) -> float:
    """Where the ground's pressure overtakes the load on a heel, the forces peak before they reach the joint."""
    peak = along[abs(along).argmax()]
    if abs(peak) <= 1.001 * abs(along[-1]):
        return at_joint
    return sheet.found(quantity, peak, _("It lies away from the joint. Found among 41 sections."), EQUILIBRIUM)


def _cantilever(
    name: str, given: RetainingWallReinforcementInputs, loads: WallLoads, values: DesignValues, sheet: Sheet
) -> SlabBars:
    title, bending, shearing, field = _CANTILEVERS[name]
    thickness = 1000 * getattr(given, field)
    with sheet.part(name, title):
        moment, shear = loads.step(sheet, bending, key=True), loads.step(sheet, shearing)
        _distances, moments, shears = parts.forces_along(name, loads.values)
        moment = _greatest(bending.result.but("peak_moment", "M_max", _("Greatest moment")), moment, moments, sheet)
        shear = _greatest(shearing.result.but("peak_shear", "V_max", _("Greatest shear")), shear, shears, sheet)
        if moment < 0:
            sheet.warn(_("{part}: the moment is reversed, so these bars belong at the opposite face.", part=title))
        design = reinforce_slab(
            sheet,
            values,
            moment=moment,
            thickness=thickness,
            depth=thickness - given.bar_offset,
            cover=given.bar_offset - HALF_A_BAR,
            diameters=(10, 32),
            largest_spacing=200 if thickness <= 150 else 1.5 * thickness,
            key=True,
            field=field,
        )
        check_shear(sheet, values, shear, design)
    return design.bars


@calculation(
    "retaining-wall-reinforcement",
    _("Reinforcement of a cantilever retaining wall"),
    examples=_examples.WALL_REINFORCEMENT,
    figures=[Figure(_("Moments on the tension side"), wall_moments), Figure(_("The bars"), wall_bars)],
)
def retaining_wall_reinforcement(given: RetainingWallReinforcementInputs, sheet: Sheet) -> None:
    """Size the stem, the toe and the heel as cantilevers 1 m wide, and check them in shear."""
    loads = wall_loads(given, sheet)
    _design_pressures(given, loads, sheet)
    values = write_materials(sheet, given.materials)
    bars = {name: _cantilever(name, given, loads, values, sheet) for name in _CANTILEVERS}
    with sheet.part("distribution", _("Distribution bars")):
        area = sheet.step(_DISTRIBUTION, A_s=max(each.area for each in bars.values()))
        bars["distribution"] = choose_slab_bars(
            sheet, values, area=area, diameters=(6, 16), largest_spacing=500, field="materials.steel"
        )
    sheet.attach(parts.ReinforcedWall(loads.values, bars))
