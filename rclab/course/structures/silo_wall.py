"""The wall of a round or a square silo under Janssen's pressure."""

from math import pi, sqrt

from rclab.course.sections._inputs import materials_field
from rclab.course.sections.design import DesignValues, Materials, design_tie, write_materials
from rclab.course.structures import _, _examples, _exercises, janssen
from rclab.course.structures._cell import M_c
from rclab.course.structures._figures.bins import silo_plan, silo_pressures
from rclab.course.structures._quantities import (
    BULK_FACTOR,
    CONCRETE_FACTOR,
    CONCRETE_WEIGHT,
    LATERAL_COEFFICIENT,
    STORED,
    gamma_b,
    gamma_bulk,
    gamma_f,
    mu,
    p_h,
    section,
    t,
    y,
)
from rclab.course.structures._reinforcement import (
    STRENGTH_ONLY,
    A_s,
    f_cd,
    layered_bars,
    stretched_wall,
)
from rclab.course.structures.janssen import D, N_y, p_d
from rclab.norms.soil_terms import phi
from rclab.sheet import (
    Check,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    choice,
    pavlikov,
    stored_variants,
)

__all__ = ["DESIGN_PRESSURE", "SiloWallInputs", "silo_wall"]

_h = Quantity("height", "h", "m", _("Height of the stored material"))
_a = Quantity("overpressure_factor", "a", "", _("Factor for filling and emptying"))
_gamma_c = _a.but("working_factor", "gamma_c", _("Working-condition factor"))
_gamma_fb = gamma_f.but("concrete_factor", "gamma_fb", _("Load factor of the concrete"))
_N_h = N_y.but("hoop_force", "N_h", _("Horizontal tension in the wall"))
_M_l = M_c.but("span_moment", "M_l", _("Moment in the span, outer face in tension"))
_N_t = N_y.but("load_on_top", "N_t", _("Design load on top of the wall: roof, gallery, snow"))
_N = N_y.but("wall_compression", "N_1", _("Whole vertical force in the wall"))
_b = Quantity("strip_width", "b", "m", _("Width of the strip"))

DESIGN_PRESSURE = Formula(
    p_d,
    gamma_f * _a * p_h / _gamma_c,
    pavlikov("7.25").unconfirmed(
        _(
            "The textbook leaves $a$ and $gamma_c$ to SNiP 2.09.03-85, whose table was not seen. Its importance "
            "factor 0.95 is left out."
        )
    ),
)
_RING_TENSION = Formula(_N_h, p_d * D / 2, pavlikov("7.25"))
_SQUARE_TENSION = Formula(_N_h, p_d * D / 2, pavlikov("7.28").corrected("structures-square-silo"))
_CORNER_MOMENT = Formula(M_c, p_d * D**2 / 12, pavlikov("7.29").corrected("structures-square-silo"))
_SPAN_MOMENT = Formula(_M_l, p_d * D**2 / 24, pavlikov("7.30").corrected("structures-square-silo"))
_COMPRESSION = Formula(_N, N_y + _gamma_fb * gamma_b * t * y + _N_t, section("7.4"))
_LEAST_VERTICAL = Formula(A_s.but("vertical_area", label=_("Least vertical steel")), 0.004 * _b * t, section("7.4"))
_WALL_CARRIES = Check(
    "compression_check", _("The concrete carries the compression"), _N <= 0.75 * f_cd * t, section("7.4")
)
_ONE_LAYER_UP_TO, _LARGE = 6.0, 12.0  # diameters, m
_BAR_OFFSET, _VERTICAL_SPACING = 30.0, 300.0  # mm


class SiloWallInputs(Inputs):
    """A single slip-formed silo, filled and emptied centrally."""

    shape: str = choice(_("Shape in plan"), {"round": _("round"), "square": _("square")}, default="round")
    size: float = amount(D, (1.5, 30), (3, 18), step=0.5)
    height: float = amount(_h, (2, 60), (10, 42), step=1)
    depth: float | None = amount(
        y.but(label=_("Depth of the section (blank: the bottom)")), (0.1, 60), (1, 42), step=1, default=None
    )
    thickness: float = amount(t, (0.1, 0.8), (0.15, 0.3), step=0.01)
    load_on_top: float = amount(_N_t, (0, 2000), (0, 150), step=5, default=0)
    unit_weight: float = amount(gamma_bulk, (2, 40), (6, 18), step=0.5, group=STORED)
    friction_angle: float = amount(phi, (0, 50), (20, 40), step=1, group=STORED)
    wall_friction: float = amount(
        mu.but(label=_("Coefficient of friction on the wall")), (0.01, 1), (0.3, 0.6), step=0.05, group=STORED
    )
    overpressure_factor: float = amount(_a, (1, 3), (1, 2.5), step=0.05, default=2)
    working_factor: float = amount(_gamma_c, (1, 2.5), (1, 2), step=0.05, default=1)
    materials: Materials = materials_field()

    def _check_together(self) -> None:
        least = 1.5 * self.size * (sqrt(pi) / 2 if self.shape == "round" else 1)
        if self.height <= least:
            raise InputError(
                _("So shallow a bin is a bunker. A silo is higher than 1.5√$A$ = {least} m.", least=least), "height"
            )
        if self._depth > self.height:
            raise InputError(_("The section must lie in the wall: at most {most} m.", most=self.height), "depth")

    @property
    def _depth(self) -> float:
        return self.height if self.depth is None else self.depth


def _pressures(given: SiloWallInputs, sheet: Sheet) -> None:
    sheet.heading(_("Characteristic pressures"))
    lateral = sheet.step(LATERAL_COEFFICIENT, phi=given.friction_angle)
    grip = {
        "gamma": given.unit_weight,
        "rho": sheet.step(janssen.HYDRAULIC_RADIUS, D=given.size),
        "mu": given.wall_friction,
    }
    sheet.step(janssen.LIMIT_PRESSURE, **grip)
    horizontal = sheet.step(janssen.JANSSEN_PRESSURE, key=True, k_a=lateral, y=given._depth, **grip)
    sheet.step(janssen.FRICTION_STRESS, mu=given.wall_friction, p_h=horizontal)
    sheet.step(janssen.VERTICAL_PRESSURE, p_h=horizontal, k_a=lateral)


def _ring(given: SiloWallInputs, pressure: float, values: DesignValues, sheet: Sheet) -> int:
    """Returns the number of layers of bars."""
    area = design_tie(sheet, values, force=sheet.step(_RING_TENSION, key=True, p_d=pressure, D=given.size), key=True)
    layers = 1 if given.size <= _ONE_LAYER_UP_TO else 2
    with sheet.part("hoops", _("Hoops in one layer") if layers == 1 else _("Hoops in two layers")):
        layered_bars(sheet, values, area, layers, (8, 16 if given.size < _LARGE else 20), key=True)
    if given.size >= _LARGE:
        sheet.warn(
            _("A silo 12 m wide or more is usually prestressed. These are the ordinary bars that it would need.")
        )
    return layers


def _frame(given: SiloWallInputs, pressure: float, values: DesignValues, sheet: Sheet) -> int:
    tension, corner, span = (
        sheet.step(each, key=True, p_d=pressure, D=given.size)
        for each in (_SQUARE_TENSION, _CORNER_MOMENT, _SPAN_MOMENT)
    )
    for name, title, moment in (("corner", _("Corners, inner face"), corner), ("span", _("Spans, outer face"), span)):
        with sheet.part(name, title):
            stretched_wall(sheet, values, tension, moment, given.thickness, _BAR_OFFSET)
    return 2


def _vertical_direction(given: SiloWallInputs, layers: int, values: DesignValues, sheet: Sheet) -> None:
    sheet.heading(_("Vertical compression"))
    column = {"gamma": given.unit_weight, "y": given._depth, "p_v": sheet["vertical_pressure"]}
    friction = sheet.step(janssen.FRICTION_LOAD, key=True, gamma_f=BULK_FACTOR, rho=sheet["hydraulic_radius"], **column)
    wall = {"gamma_fb": CONCRETE_FACTOR, "gamma_b": CONCRETE_WEIGHT, "t": given.thickness, "y": given._depth}
    whole = sheet.step(_COMPRESSION, N_y=friction, N_t=given.load_on_top, **wall)
    sheet.check(_WALL_CARRIES, N_1=whole, f_cd=values.fcd, t=given.thickness)
    sheet.note(_("Wind and the buckling of the wall are not included."))
    with sheet.part("verticals", _("Vertical bars")):
        least = sheet.step(_LEAST_VERTICAL, b=1, t=given.thickness)
        # Starting from the diameter that suffices at the usual spacing keeps the designer from choosing a closer one.
        thinnest = max(sqrt(4 / pi * least / layers * _VERTICAL_SPACING / 1000), 12 if given.size > _LARGE else 10)
        layered_bars(sheet, values, least, layers, (min(thinnest, 32), 32), _VERTICAL_SPACING)


@calculation(
    "silo-wall",
    _("Janssen's pressure and the wall of a silo"),
    examples=_examples.SILO,
    figures=[Figure(_("Silo against liquid pressure"), silo_pressures), Figure(_("Forces in plan"), silo_plan)],
    variants=stored_variants("silo-wall"),
    exercise=_exercises.SILO,
)
def silo_wall(given: SiloWallInputs, sheet: Sheet) -> None:
    """Find the pressures at a depth, the horizontal steel for them, and the compression that friction adds."""
    _pressures(given, sheet)
    values = write_materials(sheet, given.materials)
    sheet.heading(_("Horizontal forces"))
    factors = {"gamma_f": BULK_FACTOR, "a": given.overpressure_factor, "gamma_c": given.working_factor}
    pressure = sheet.step(DESIGN_PRESSURE, p_h=sheet["horizontal_pressure"], **factors)
    layers = (_ring if given.shape == "round" else _frame)(given, pressure, values, sheet)
    _vertical_direction(given, layers, values, sheet)
    sheet.warn(STRENGTH_ONLY)
