"""A cantilever retaining wall: its inputs, its loads and the pressure under its base. All forces are per metre."""

from dataclasses import dataclass
from typing import Any

from rclab.course.structures import _
from rclab.course.structures._quantities import (
    BACKFILL,
    CONCRETE_WEIGHT,
    LATERAL_COEFFICIENT,
    H,
    gamma_b,
    gamma_soil,
    k_a,
    p,
    v,
)
from rclab.norms.soil_terms import phi
from rclab.sheet import EQUILIBRIUM, GEOMETRY, Formula, InputError, Inputs, Quantity, Sheet, amount, pavlikov

b = Quantity("base_width", "b", "m", _("Width of the base"))
b_1 = b.but("toe", "b_1", _("Length of the toe"))
b_2 = b.but("heel", "b_2", _("Length of the heel"))
t_s = b.but("stem_thickness", "t_s", _("Thickness of the stem"))
t_f = b.but("slab_thickness", "t_f", _("Thickness of the base slab"))
h_s = b.but("stem_height", "h_s", _("Height of the stem"))
x_1 = b.but("stem_arm", "x_1", _("From the front edge to the middle of the stem"))
x_2 = b.but("heel_arm", "x_2", _("From the front edge to the middle of the heel"))
F_s = Quantity("soil_thrust", "F_s", "kN/m", _("Thrust of the backfill"))
F_v = F_s.but("surcharge_thrust", "F_v", _("Thrust from the surcharge"))
G_1 = F_s.but("stem_weight", "G_1", _("Weight of the stem"))
G_2 = F_s.but("slab_weight", "G_2", _("Weight of the base slab"))
G_3 = F_s.but("soil_weight", "G_3", _("Weight of the soil on the heel"))
G_4 = F_s.but("surcharge_weight", "G_4", _("Surcharge on the heel"))
N = F_s.but("vertical_force", "N", _("Vertical force on the base"))
M = Quantity("base_moment", "M", "kN*m/m", _("Moment about the middle of the base, towards the toe"), signed=True)
p_1 = Quantity("toe_pressure", "p_1", "kPa", _("Pressure under the edge of the toe"), signed=True)
p_2 = p_1.but("heel_pressure", "p_2", _("Pressure under the edge of the heel"))
p_m = p.but("mean_pressure", "p_m", _("Mean pressure under the base"))
gamma_fb = Quantity("concrete_factor", "gamma_fb", "", _("Load factor of the concrete"))
gamma_fs = gamma_fb.but("soil_factor", "gamma_fs", _("Load factor of the backfill"))
gamma_fv = gamma_fb.but("surcharge_factor", "gamma_fv", _("Load factor of the surcharge"))

SOIL_THRUST = Formula(F_s, 0.5 * gamma_soil * H**2 * k_a, pavlikov("7.32"))
SURCHARGE_THRUST = Formula(F_v, v * H * k_a, pavlikov("7.35"))
MEAN_PRESSURE = Formula(p_m, N / b, pavlikov("7.40"))
TOE_PRESSURE = Formula(p_1, N / b + 6 * M / b**2, pavlikov("7.39"))
HEEL_PRESSURE = Formula(p_2, N / b - 6 * M / b**2, pavlikov("7.39"))
_HEEL = Formula(b_2, b - b_1 - t_s, GEOMETRY)
_STEM_HEIGHT = Formula(h_s, H - t_f, GEOMETRY)
_STEM_ARM = Formula(x_1, b_1 + t_s / 2, GEOMETRY)
_HEEL_ARM = Formula(x_2, b - b_2 / 2, GEOMETRY)
_STEM_WEIGHT = Formula(G_1, gamma_b * t_s * h_s, EQUILIBRIUM)
_SLAB_WEIGHT = Formula(G_2, gamma_b * t_f * b, EQUILIBRIUM)
_SOIL_WEIGHT = Formula(G_3, gamma_soil * h_s * b_2, pavlikov("7.37"))
_SURCHARGE_WEIGHT = Formula(G_4, v * b_2, pavlikov("7.37"))
_SHORTEST_HEEL = 0.1  # m


class RetainingWall(Inputs):
    """The backfill is level with the top of the stem, dry and without cohesion."""

    height: float = amount(H.but(label=_("Height from the underside of the base")), (1, 10), (2, 6), step=0.1)
    base_width: float = amount(b, (0.6, 12), (1.5, 5.5), step=0.1)
    toe: float = amount(b_1, (0.1, 6), (0.2, 1.6), step=0.1)
    stem_thickness: float = amount(t_s, (0.15, 1.5), (0.2, 0.7), step=0.05)
    slab_thickness: float = amount(t_f, (0.15, 1.5), (0.2, 0.7), step=0.05)
    soil_unit_weight: float = amount(gamma_soil, (10, 24), (16, 20), step=0.5, group=BACKFILL)
    friction_angle: float = amount(phi, (0, 50), (20, 40), step=1, group=BACKFILL)
    surcharge: float = amount(v, (0, 200), (0, 30), step=1, default=0, group=BACKFILL)

    def _check_together(self) -> None:
        least = self.toe + self.stem_thickness + _SHORTEST_HEEL
        if self.base_width < least - 1e-9:
            raise InputError(_("The base must leave room for a heel: at least {least} m.", least=least), "base_width")
        if self.slab_thickness > self.height / 2:
            message = _("The slab may take up at most half the height: {most} m.", most=self.height / 2)
            raise InputError(message, "slab_thickness")


@dataclass(frozen=True)
class WallLoads:
    """The wall's sizes and characteristic loads, by their keywords."""

    values: dict[str, float]

    def step(self, sheet: Sheet, formula: Formula, key: bool = False, **more: float) -> float:
        """Work out a formula, taking from these values whatever `more` does not give."""
        known = self.values | more
        return sheet.step(formula, key=key, **formula._picked(known))

    def add(self, sheet: Sheet, *formulas: Formula) -> None:
        for formula in formulas:
            self.values[formula.result.keyword] = self.step(sheet, formula)


def worked_out(values: dict[str, Any], *formulas: Formula) -> dict[str, Any]:
    """The values with the formulas' results added in turn, off the sheet."""
    known = dict(values)
    for formula in formulas:
        known[formula.result.keyword] = formula(**formula._picked(known))
    return known


def wall_loads(given: RetainingWall, sheet: Sheet) -> WallLoads:
    loads = WallLoads(
        {
            "H": given.height,
            "b": given.base_width,
            "b_1": given.toe,
            "t_s": given.stem_thickness,
            "t_f": given.slab_thickness,
            "gamma": given.soil_unit_weight,
            "phi": given.friction_angle,
            "v": given.surcharge,
            "gamma_b": CONCRETE_WEIGHT,
        }
    )
    sheet.heading(_("Thrust on the vertical plane through the edge of the heel"))
    loads.add(sheet, LATERAL_COEFFICIENT, SOIL_THRUST, SURCHARGE_THRUST)
    sheet.heading(_("Weights and their arms"))
    loads.add(
        sheet, _HEEL, _STEM_HEIGHT, _STEM_WEIGHT, _SLAB_WEIGHT, _SOIL_WEIGHT, _SURCHARGE_WEIGHT, _STEM_ARM, _HEEL_ARM
    )
    return loads
