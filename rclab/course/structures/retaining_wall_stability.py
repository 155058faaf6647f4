"""A cantilever retaining wall as a rigid body: the pressure under it, overturning and sliding."""

import sympy as sp

from rclab.course.soil.resistance import R, Resistance, gamma_c1, gamma_c2, k, strength_terms
from rclab.course.structures import _, _examples, _exercises
from rclab.course.structures._figures.retaining_wall import wall_forces
from rclab.course.structures._quantities import (
    FILL_FACTOR,
    HOLDING_FACTOR,
    H,
    gamma,
    gamma_f,
    gamma_soil,
    k_a,
    mu,
    v,
    y,
)
from rclab.course.structures._retaining_wall import (
    G_1,
    G_2,
    G_3,
    G_4,
    HEEL_PRESSURE,
    MEAN_PRESSURE,
    SOIL_THRUST,
    SURCHARGE_THRUST,
    TOE_PRESSURE,
    F_s,
    F_v,
    M,
    N,
    RetainingWall,
    WallLoads,
    b,
    gamma_fs,
    gamma_fv,
    p_1,
    p_m,
    wall_loads,
    worked_out,
    x_1,
    x_2,
)
from rclab.norms.soil_terms import c, phi
from rclab.sheet import (
    CONVENTIONS,
    EQUILIBRIUM,
    Check,
    Derivation,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    choice,
    part,
    pavlikov,
    stored_variants,
)

__all__ = ["BaseSoil", "RetainingWallStabilityInputs", "derive_thrust", "retaining_wall_stability"]

_F = F_s.but("thrust", "F", _("Whole thrust"))
_z = b.but("thrust_height", "z_F", _("Height of the thrust above the underside"))
_M_1 = Quantity("holding_moment", "M_1", "kN*m/m", _("Holding moment"))
_M_2 = _M_1.but("overturning_moment", "M_2", _("Overturning moment"))
_k_1 = Quantity("overturning_safety", "k_1", "", _("Safety factor against overturning"))
_k_2 = _k_1.but("sliding_safety", "k_2", _("Safety factor against sliding"))
_p_max, _p_min = p_1.but(symbol="p_max"), p_1.but(symbol="p_min")
_d = b.but("embedment", "d_1", _("Depth of the underside below the ground in front"))

_OPEN_FACTORS = _(
    "The textbook gives no load factors for the thrust or for the weight that resists sliding. The ones used "
    "here are an assumption."
)
_THRUST = Formula(_F, F_s + F_v, pavlikov("7.35"))
_THRUST_HEIGHT = Formula(_z, (F_s * H / 3 + F_v * H / 2) / _F, EQUILIBRIUM)
_VERTICAL_FORCE = Formula(N, G_1 + G_2 + G_3 + G_4, pavlikov("7.38"))
_BASE_MOMENT = Formula(M, _F * _z + G_1 * (b / 2 - x_1) - (G_3 + G_4) * (x_2 - b / 2), EQUILIBRIUM)
_HOLDING = Formula(_M_1, gamma_f * (G_1 * x_1 + G_2 * b / 2 + G_3 * x_2), pavlikov("7.41"))
_OVERTURNING = Formula(
    _M_2, gamma_fs * F_s * H / 3 + gamma_fv * F_v * H / 2, pavlikov("7.41").unconfirmed(_OPEN_FACTORS)
)
_OVERTURNING_SAFETY = Formula(_k_1, _M_1 / _M_2, pavlikov("7.41"))
_SLIDING_SAFETY = Formula(
    _k_2,
    mu * gamma_f * (G_1 + G_2 + G_3) / (gamma_fs * F_s + gamma_fv * F_v),
    pavlikov("7.42").unconfirmed(_OPEN_FACTORS),
)
_MEAN = Check("mean_check", _("Mean pressure"), p_m <= R, pavlikov("7.40"))
_EDGE = Check("edge_check", _("Edge pressure"), _p_max <= 1.2 * R, pavlikov("7.39"))
_CONTACT = Check("contact_check", _("The whole base presses on the soil"), _p_min >= 0, pavlikov("7.39"))
_STANDS = Check("overturning_check", _("Overturning"), _k_1 >= 1.5, pavlikov("7.41"))
_HOLDS = Check("sliding_check", _("Sliding"), _k_2 >= 1.3, pavlikov("7.42"))


class BaseSoil(Inputs):
    """One dry soil under the base and in front of the wall."""

    cohesion: float = amount(c, (0, 300), (0, 50), step=1, default=2)
    friction_angle: float = amount(phi, (0, 45), (10, 40), step=1, default=30)
    unit_weight: float = amount(gamma, (5, 26), (15, 21), step=0.5, default=18)
    embedment: float = amount(_d, (0.15, 5), (0.5, 1.5), step=0.1, default=1)
    soil_working_factor: float = amount(gamma_c1, (0.5, 2), (1, 1.4), step=0.05, default=1.25)
    structure_working_factor: float = amount(gamma_c2, (0.5, 2), (1, 1.4), step=0.05, default=1)
    reliability_factor: float = amount(k, (1, 1.5), (1, 1.1), step=0.1, default=1.1)


class RetainingWallStabilityInputs(RetainingWall):
    base_friction: float = amount(
        mu.but(label=_("Coefficient of friction under the base")), (0.1, 0.8), (0.25, 0.6), step=0.05
    )
    resistance_from: str = choice(
        _("Design resistance of the base"),
        {"given": _("given"), "soil": _("worked out from the soil")},
        default="given",
    )
    soil_resistance: float = amount(R, (20, 3000), (100, 400), step=10, default=200, when=("resistance_from", "given"))
    base_soil: BaseSoil = part(_("Soil under the base"), BaseSoil, default=BaseSoil(), when=("resistance_from", "soil"))
    soil_factor: float = amount(gamma_fs, (1, 1.5), step=0.05, default=FILL_FACTOR, group=CONVENTIONS)
    surcharge_factor: float = amount(gamma_fv, (1, 1.5), step=0.05, default=1.2, group=CONVENTIONS)
    sliding_weight_factor: float = amount(
        gamma_f.but(label=_("Load factor of the weight that resists sliding")),
        (0.8, 1),
        step=0.05,
        default=HOLDING_FACTOR,
        group=CONVENTIONS,
    )

    def _check_together(self) -> None:
        super()._check_together()
        if self.resistance_from == "soil" and self.base_soil.embedment >= self.height:
            message = _("The ground in front must lie below the top of the wall: under {most} m.", most=self.height)
            raise InputError(message, "base_soil.embedment")


def derive_thrust() -> Derivation:
    depth, height, weight, surcharge = (each.expression for each in (y, H, gamma_soil, v))
    steps = Derivation(_("The thrust on a retaining wall"))
    pressure = k_a.expression * (weight * depth + surcharge)
    steps.show(
        _("At the depth $y$ the soil and the surcharge press down, and a share $k_a$ of that presses sideways:"),
        (sp.Symbol("p"), pressure),
    )
    thrust = sp.integrate(pressure, (depth, 0, height))
    steps.arrive(
        _("Integrate over the height. The soil's weight gives a triangle,"), SOIL_THRUST, thrust.subs(surcharge, 0)
    )
    steps.arrive(_("and the surcharge a rectangle:"), SURCHARGE_THRUST, thrust.subs(weight, 0))
    arm = sp.integrate(pressure * (height - depth), (depth, 0, height)) / thrust
    steps.arrive(
        _("The moment of the pressure about the underside places their sum $F$:"),
        _THRUST_HEIGHT,
        arm,
        [_THRUST, SOIL_THRUST, SURCHARGE_THRUST],
    )
    return steps


def _design_resistance(given: RetainingWallStabilityInputs, sheet: Sheet) -> float:
    if given.resistance_from == "given":
        return given.soil_resistance
    soil = given.base_soil
    sheet.heading(_("Design resistance of the base"))
    terms = strength_terms(soil.cohesion, soil.friction_angle, sheet) | {
        "gamma_c1": soil.soil_working_factor,
        "gamma_c2": soil.structure_working_factor,
        "k": soil.reliability_factor,
        "gamma_prime": soil.unit_weight,
        "d_1": soil.embedment,
        "d_b": 0.0,
    }
    return Resistance(terms).write(sheet, given.base_width, soil.unit_weight)


def _check_pressures(loads: WallLoads, resistance: float, sheet: Sheet) -> None:
    sheet.heading(_("Pressure under the base, from characteristic loads"))
    loads.values["F"] = loads.step(sheet, _THRUST, key=True)
    loads.add(sheet, _THRUST_HEIGHT, _VERTICAL_FORCE, _BASE_MOMENT)
    mean = loads.step(sheet, MEAN_PRESSURE)
    edges = [loads.step(sheet, each, key=True) for each in (TOE_PRESSURE, HEEL_PRESSURE)]
    sheet.check(_MEAN, p_m=mean, R=resistance)
    sheet.check(_EDGE, p_max=max(edges), R=resistance)
    if not sheet.check(_CONTACT, p_min=min(edges)):
        sheet.warn(
            _("Soil cannot pull. One edge of the base lifts, and the other presses harder than shown. Widen the base.")
        )
    _warn_of_a_bare_heel(loads, resistance, sheet)


def _warn_of_a_bare_heel(loads: WallLoads, resistance: float, sheet: Sheet) -> None:
    """The textbook lets the surcharge press on the heel, which helps. It may as well stop short of it."""
    known = worked_out(loads.values | {"G_4": 0.0}, _VERTICAL_FORCE, _BASE_MOMENT, TOE_PRESSURE, HEEL_PRESSURE)
    toe, heel = float(known["p_1"]), float(known["p_2"])
    if sheet.passed and (heel < 0 or toe > 1.2 * resistance):
        sheet.warn(
            _(
                "If the surcharge stands only behind the heel, the edge pressures are {toe} and {heel} kPa, which is "
                "outside the limits.",
                toe=toe,
                heel=heel,
            )
        )


def _check_stability(given: RetainingWallStabilityInputs, loads: WallLoads, sheet: Sheet) -> None:
    sheet.heading(_("Overturning about the front edge, and sliding"))
    factors = {"gamma_fs": given.soil_factor, "gamma_fv": given.surcharge_factor}
    soil = loads.values["G_3"] + (loads.values["G_4"] if sheet.makes("surcharge_holds") else 0)
    holding = loads.step(sheet, _HOLDING, gamma_f=HOLDING_FACTOR, G_3=soil)
    overturning = loads.step(sheet, _OVERTURNING, False, **factors)
    sheet.check(_STANDS, k_1=sheet.step(_OVERTURNING_SAFETY, key=True, M_1=holding, M_2=overturning))
    sliding = loads.step(
        sheet, _SLIDING_SAFETY, True, mu=given.base_friction, gamma_f=given.sliding_weight_factor, G_3=soil, **factors
    )
    sheet.check(_HOLDS, k_2=sliding)
    sheet.note(
        _("The soil in front of the wall may be dug away, so neither its weight nor its passive resistance is counted.")
    )


@calculation(
    "retaining-wall-stability",
    _("Stability of a cantilever retaining wall"),
    examples=_examples.WALL_STABILITY,
    figures=[Figure(_("Forces, pressures and checks"), wall_forces)],
    variants=stored_variants("retaining-wall-stability"),
    exercise=_exercises.WALL_STABILITY,
)
def retaining_wall_stability(given: RetainingWallStabilityInputs, sheet: Sheet) -> None:
    """Check the pressure on the soil, overturning and sliding of the wall with the soil on its heel."""
    loads = wall_loads(given, sheet)
    _check_pressures(loads, _design_resistance(given, sheet), sheet)
    _check_stability(given, loads, sheet)
