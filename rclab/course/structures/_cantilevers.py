"""The stem, the toe and the heel of a retaining wall as three cantilevers under design loads."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from rclab.course.sections.design import SlabBars
from rclab.course.structures import _
from rclab.course.structures._quantities import H, V, gamma_b, gamma_soil, k_a, p, section, v
from rclab.course.structures._retaining_wall import (
    G_1,
    G_2,
    G_3,
    G_4,
    F_s,
    F_v,
    M,
    N,
    b,
    b_1,
    b_2,
    gamma_fb,
    gamma_fs,
    gamma_fv,
    h_s,
    p_1,
    p_2,
    t_f,
    worked_out,
    x_1,
    x_2,
)
from rclab.sheet import EQUILIBRIUM, GEOMETRY, Formula

g = p.but("slab_load", "g", _("Design weight of the slab"))
q = p.but("heel_load", "q", _("Design load on the heel, with its own weight"))
p_3 = p_1.but("toe_root_pressure", "p_3", _("Pressure under the front face of the stem"))
p_4 = p_1.but("heel_root_pressure", "p_4", _("Pressure under the back face of the stem"))
_M = M.but("moment", "M_Ed", _("Moment at the joint"))
_V = V.but("shear", "V_Ed", _("Shear at the joint"))

_FACTORED = section("7.5").unconfirmed(
    _(
        "The textbook gives no load factors here. The usual ones are taken: 1.1 for concrete, 1.15 for backfill "
        "and 1.2 for the surcharge."
    )
)
DESIGN_FORCE = Formula(N, gamma_fb * (G_1 + G_2) + gamma_fs * G_3 + gamma_fv * G_4, _FACTORED)
DESIGN_MOMENT = Formula(
    M,
    gamma_fs * F_s * H / 3
    + gamma_fv * F_v * H / 2
    + gamma_fb * G_1 * (b / 2 - x_1)
    - (gamma_fs * G_3 + gamma_fv * G_4) * (x_2 - b / 2),
    EQUILIBRIUM,
)
TOE_ROOT_PRESSURE = Formula(p_3, p_1 - (p_1 - p_2) * b_1 / b, GEOMETRY)
HEEL_ROOT_PRESSURE = Formula(p_4, p_2 + (p_1 - p_2) * b_2 / b, GEOMETRY)
SLAB_LOAD = Formula(g, gamma_fb * gamma_b * t_f, EQUILIBRIUM)
HEEL_LOAD = Formula(q, gamma_fs * gamma_soil * h_s + gamma_fv * v + g, EQUILIBRIUM)

STEM_MOMENT = Formula(_M, k_a * (gamma_fs * gamma_soil * h_s**3 / 6 + gamma_fv * v * h_s**2 / 2), section("7.5"))
STEM_SHEAR = Formula(_V, k_a * (gamma_fs * gamma_soil * h_s**2 / 2 + gamma_fv * v * h_s), EQUILIBRIUM)
TOE_MOMENT = Formula(_M, b_1**2 * ((2 * p_1 + p_3) / 6 - g / 2), EQUILIBRIUM)
TOE_SHEAR = Formula(_V, b_1 * ((p_1 + p_3) / 2 - g), EQUILIBRIUM)
HEEL_MOMENT = Formula(_M, b_2**2 * (q / 2 - (2 * p_2 + p_4) / 6), section("7.5"))
HEEL_SHEAR = Formula(_V, b_2 * (q - (p_2 + p_4) / 2), EQUILIBRIUM)

_MEMBERS = {
    "stem": ("h_s", [], STEM_MOMENT, STEM_SHEAR),
    "toe": ("b_1", [TOE_ROOT_PRESSURE], TOE_MOMENT, TOE_SHEAR),
    "heel": ("b_2", [HEEL_ROOT_PRESSURE], HEEL_MOMENT, HEEL_SHEAR),
}


def forces_along(name: str, values: dict[str, float]) -> tuple[Any, Any, Any]:
    """Distances from the free end, moments and shears: a cantilever cut short obeys the same formulas."""
    length, pressures, moment, shear = _MEMBERS[name]
    known = worked_out(values | {length: np.linspace(0, values[length], 41)}, *pressures, moment, shear)
    return known[length], known[moment.result.keyword], known[shear.result.keyword]


@dataclass(frozen=True)
class ReinforcedWall:
    """For the figures: every value by its keyword, and the bars by part."""

    values: dict[str, float]
    bars: dict[str, SlabBars]
