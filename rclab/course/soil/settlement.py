"""Practical 2: the settlement of a footing by layer summation."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rclab.course.soil import _, _examples, _exercises, _variants
from rclab.course.soil._base import MEAN_PRESSURE, base_area, founding_depth, mean_pressure
from rclab.course.soil._figures.stresses import settlement_profile, settlement_shares
from rclab.course.soil._ground import Ground
from rclab.course.soil._layer_properties import ground_of
from rclab.course.soil._quantities import LOADS, N_e, b, h_i, sigma_zg, sigma_zg0, sigma_zgamma, sigma_zp, z
from rclab.course.soil.footing import Basement, Footing, Pit
from rclab.course.soil.resistance import ResistanceFactors, resistance_of
from rclab.course.soil.site import Site
from rclab.course.soil.stresses import EXCAVATION_STRESS, LOAD_STRESS, LoadedArea, alpha, alpha_k
from rclab.norms.bases import STRUCTURES, limit_settlement
from rclab.norms.soil_terms import E, dbn_clause, zeta
from rclab.sheet import (
    CONVENTIONS,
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
    manual,
    maximum,
    minimum,
    part,
)

__all__ = ["MEAN_PRESSURE", "SUBLAYER_SETTLEMENT", "SettlementInputs", "settlement"]

_S = Quantity("settlement", "S", "cm", _("Settlement"))
_S_i = Quantity("sublayer_settlement", "S_i", "cm", _("Compression of the sublayer"), signed=True)
_S_u = Quantity("limit_settlement", "S_u", "cm", _("Limit settlement"))
_H_c = Quantity("compressible_depth", "H_c", "m", _("Compressible depth"))
_k = Quantity("depth_criterion", "k", "", _("Share of the own weight at which the sum stops"))
_k_sigma = Quantity("stress_limit", "k sigma_zg", "kPa", _("Stress at which the sum stops"))
_h = h_i.but("sublayer_thickness", label=_("Thickness of a sublayer"))
_zp = sigma_zp.but("mean_load_stress", "sigma_zp,i", _("Mean stress from the footing"))
_zgamma = sigma_zgamma.but("mean_excavation_stress", "sigma_z gamma,i", _("Mean stress removed by the pit"))
_E_i, _E_e = E.but(symbol="E_i"), E.but("reloading_modulus", "E_e,i", _("Reloading modulus"))

_SUBLAYER = Formula(_h, 0.2 * b, manual("2.8"))
_CRITERION = Formula(_k, minimum(0.2 + 0.02 * (b - 5), 0.5), manual("2.7"), empirical=True)
SUBLAYER_SETTLEMENT = Formula(_S_i, 0.8 * (_zp - _zgamma) * _h / _E_i, manual("2.12"))
_NO_HEAVE = Formula(_S_i, 0.8 * maximum(_zp - _zgamma, 0) * _h / _E_i, manual("2.12"))
_WITH_RELOADING = Formula(_S_i, 0.8 * (_zp - _zgamma) * _h / _E_i + 0.8 * _zgamma * _h / _E_e, manual("2.8"))
_RELOADING_ONLY = Formula(_S_i, 0.8 * _zp * _h / _E_e, dbn_clause("(Д.5)"))
_SETTLEMENT_CHECK = Check("settlement_check", _("Settlement within its limit"), _S <= _S_u, manual("7.2"))

_MOST_SUBLAYERS = 400
_RELOADING_RATIO = 5  # E_e over E, for consequence classes CC1 and CC2
_DEEP_PIT = 5  # m
_SOFT, _STIFF = 5, 100  # MPa


class SettlementInputs(Inputs):
    service_load: float = amount(N_e, (1, 1e6), (100, 3500), step=10, group=LOADS)
    structure: str = choice(_("Structure"), STRUCTURES, default="frame_rc", group=LOADS)
    footing: Footing = part(_("Footing"), Footing)
    pit: Pit = part(_("Pit"), Pit)
    site: Site = part(_("Site"), Site)
    basement: Basement = part(_("Basement"), Basement, default=Basement())
    reloading: str = choice(
        _("The reloading term"),
        {"deep_pits": _("only in pits 5 m deep or more"), "always": _("always")},
        default="deep_pits",
        group=CONVENTIONS,
    )
    negative_sublayers: str = choice(
        _("Sublayers that the pit unloads more than the footing loads"),
        {"kept": _("count as negative, as the formula gives"), "dropped": _("count as zero")},
        default="kept",
        group=CONVENTIONS,
    )

    def _check_together(self) -> None:
        self.pit._must_hold(self.footing)


@dataclass(frozen=True)
class _Column:
    """The soil under the centre of the base."""

    ground: Ground
    base_depth: float
    footing: LoadedArea
    pit: LoadedArea
    pressure: float
    removed: float
    sublayer: float

    def boundaries(self) -> Any:
        """Depths below the base: even steps, cut also where the soil or its buoyancy changes."""
        even = np.arange(_MOST_SUBLAYERS + 1) * self.sublayer
        changes = [
            band.top - self.base_depth for band in self.ground.bands(self.base_depth, self.base_depth + even[-1])
        ]
        return np.unique(np.round([*even, *changes], 6))

    def self_weight(self, below_base: float, sheet: Sheet, just_above: bool = False) -> float:
        stress = self.ground.self_weight(self.base_depth + below_base, just_above)
        # Counted on from the sheet's σ_zg,0, which may be a student's.
        return float(sheet.rounded(stress + self.removed - self.ground.self_weight(self.base_depth)))


def _write_one_depth(column: _Column, sheet: Sheet) -> None:
    """One row of the table in full, so that a reader can repeat the others."""
    depth = column.footing.width
    with sheet.part("at_width", _("At the depth $z$ = $b$ below the base")):
        sheet.step(LOAD_STRESS, alpha=column.footing.write_factor(depth, sheet), p=column.pressure)
        sheet.step(EXCAVATION_STRESS, alpha_k=column.pit.write_factor(depth, sheet), sigma_zg0=column.removed)
        column.ground.write_self_weight(sheet, column.base_depth + depth, sigma_zg)


def _first_boundary(column: _Column, criterion: float, sheet: Sheet, slack: float = 1.0) -> float:
    depths = column.boundaries()
    for depth in depths[depths >= column.footing.width / 2 - 1e-9]:
        stress = column.footing.factors([depth], sheet)[0] * column.pressure
        stiff = (column.ground.at(column.base_depth + depth).modulus or 0) > _STIFF
        if stiff or stress * slack <= criterion * column.self_weight(depth, sheet):
            return float(depth)
    raise InputError(
        _("The stress does not die out within {count} sublayers. Check the load.", count=_MOST_SUBLAYERS),
        "service_load",
    )


def _compressible_depth(column: _Column, sheet: Sheet) -> tuple[float, float]:
    width = column.footing.width
    criterion = float(_CRITERION(b=width)) if width > 5 else 0.2
    usual_end = column.base_depth + _first_boundary(column, criterion, sheet)
    rule = _(
        "0.2 for a base up to 5 m wide, rising to 0.5 at 20 m; 0.1 if the depth would end in soil with $E$ < 5 MPa."
    )
    soft = column.ground.at(usual_end - 1e-4).need(E) < _SOFT
    criterion = sheet.found(_k, 0.1 if soft else criterion, rule, manual("2.7"))
    # The printed table of α is good to a few per cent at these depths, which can move the end by a sublayer.
    close_calls = [_first_boundary(column, criterion, sheet, slack) for slack in (0.97, 1.03)]
    method = _("The first boundary of sublayers, at least $b$/2 deep, at which $sigma_zp$ ≤ $k$ $sigma_zg$.")
    depth = _first_boundary(column, criterion, sheet)
    return criterion, sheet.found(
        _H_c, depth, method, manual("2.7"), using={_k: criterion}, key=True, close_calls=close_calls
    )


def _write_stresses(column: _Column, criterion: float, end: float, sheet: Sheet) -> tuple[Any, Any, Any]:
    depths = column.boundaries()
    depths = np.append(depths[depths < end - 1e-6], end)
    under_footing, under_pit = column.footing.factors(depths, sheet), column.pit.factors(depths, sheet)
    loaded, removed = sheet.rounded(under_footing * column.pressure), sheet.rounded(under_pit * column.removed)
    shown = np.isclose(depths, column.footing.width)
    loaded[shown], removed[shown] = sheet["at_width.load_stress"], sheet["at_width.excavation_stress"]
    rows = []
    for depth, *stresses in zip(depths, under_footing, loaded, under_pit, removed, strict=True):
        # Two rows where the stress jumps, at the top of an aquiclude.
        weights = sorted({round(column.self_weight(depth, sheet, above and depth > 0), 9) for above in (True, False)})
        rows += [[depth, 2 * depth / column.footing.width, *stresses, each, criterion * each] for each in weights]
    columns = [z, zeta, alpha, sigma_zp, alpha_k, sigma_zgamma, sigma_zg, _k_sigma]
    sheet.table("stresses", _("Stresses under the centre of the base"), columns, rows, marked=len(rows) - 1)
    return depths, loaded, removed


def _sum_sublayers(
    given: SettlementInputs, column: _Column, depths: Any, loaded: Any, removed: Any, sheet: Sheet
) -> float:
    moduli = np.array([column.ground.at(column.base_depth + top).need(E, sheet) for top in depths[:-1]])
    values = {
        "sigma_zpi": sheet.rounded((loaded[:-1] + loaded[1:]) / 2),
        "sigma_zgammai": sheet.rounded((removed[:-1] + removed[1:]) / 2),
        "h_i": np.diff(depths),
        "E_i": moduli,
        "E_ei": _RELOADING_RATIO * moduli,
    }
    if sheet.makes("no_unloading"):
        values["sigma_zgammai"] *= 0
    if column.pressure <= column.removed:
        formula = _RELOADING_ONLY
        sheet.note(_("The footing presses less than the dug soil did, so the soil is only reloaded; $E_e$ = 5$E$."))
    elif given.reloading == "always" or column.base_depth >= _DEEP_PIT:
        formula = _WITH_RELOADING
        sheet.note(_("The second term is the reloading of the soil that the pit unloaded; $E_e$ = 5$E$."))
    else:
        formula = SUBLAYER_SETTLEMENT if given.negative_sublayers == "kept" else _NO_HEAVE
    operands = formula._picked(values)
    shares = sheet.rounded(formula(**operands))
    with sheet.part("first_sublayer", _("The first sublayer")):
        shares[0] = sheet.step(formula, **{keyword: each[0] for keyword, each in operands.items()})
    sheet.heading(_("The sum"))
    rows = zip(depths[1:], values["h_i"], values["sigma_zpi"], values["sigma_zgammai"], moduli, shares, strict=True)
    bottom = z.but(label=_("Depth of the sublayer's bottom"))
    sheet.table(
        "sublayers", _("Compression of each sublayer"), [bottom, _h, _zp, _zgamma, _E_i, _S_i], rows, formulas=[formula]
    )
    if shares.sum() <= 0:
        message = _("The pit unloads the soil more than the footing loads it. Count such sublayers as zero.")
        raise InputError(message, "negative_sublayers")
    if (shares < 0).any():
        sheet.note(
            _(
                "In the lowest sublayers the pit removed more stress than the footing adds. The formula makes "
                "them negative; counting them as zero would give {cautious} cm.",
                cautious=float(shares[shares > 0].sum()),
            )
        )
    return sheet.found(
        _S,
        shares.sum(),
        _("The sum of $S_i$ over the sublayers down to $H_c$."),
        manual("2.11"),
        using={_H_c: depths[-1]},
        key=True,
    )


def _warn_if_not_linear(given: SettlementInputs, column: _Column, sheet: Sheet) -> None:
    ground, depth, width = column.ground, column.base_depth, column.footing.width
    try:
        terms = resistance_of(ground, depth, given.basement, ResistanceFactors(), Sheet())
    except InputError:
        sheet.note(_("The method holds while $p$ ≤ $R$. The data given are not enough to check that."))
        return
    resistance = terms.at(width, ground.mean_unit_weight(depth, depth + width / 2))
    if column.pressure > resistance:
        sheet.warn(
            _(
                "The pressure exceeds the design resistance $R$ = {resistance} kPa (practical 7). The soil is no "
                "longer linear, so the real settlement is larger.",
                resistance=resistance,
            )
        )


@calculation(
    "settlement",
    _("Settlement by layer summation"),
    examples=_examples.SETTLEMENT,
    figures=[
        Figure(_("Stresses under the footing"), settlement_profile),
        Figure(_("Where the settlement arises"), settlement_shares),
    ],
    variants=_variants.SETTLEMENT,
    exercise=_exercises.SETTLEMENT,
)
def settlement(given: SettlementInputs, sheet: Sheet) -> None:
    """Add up the compression of thin sublayers down to the depth where the footing is hardly felt."""
    ground = replace(ground_of(given.site), water_on_aquicludes=not sheet.makes("no_water_jump"))
    ground.write_table(sheet, E)
    sheet.heading(_("Pressure at the base"))
    depth, (width, length) = founding_depth(given.footing, ground, sheet), given.footing._sides
    given.basement._must_end_above(depth)
    pressure = mean_pressure(given.service_load, base_area(width, length, sheet), depth, sheet, key=True)
    removed = ground.write_self_weight(sheet, depth, sigma_zg0)
    if sheet.makes("net_pressure"):
        pressure -= removed
    areas = LoadedArea(width, length), LoadedArea(*given.pit._sides, is_pit=True)
    column = _Column(ground, depth, *areas, pressure, removed, sheet.step(_SUBLAYER, b=width))
    _write_one_depth(column, sheet)

    sheet.heading(_("Compressible depth"))
    criterion, end = _compressible_depth(column, sheet)
    ground.warn_if_past_log(sheet, depth + end)
    total = _sum_sublayers(given, column, *_write_stresses(column, criterion, end, sheet), sheet)
    sheet.check(_SETTLEMENT_CHECK, S=total, S_u=sheet.look_up(_S_u, limit_settlement(given.structure)))
    _warn_if_not_linear(given, column, sheet)
    sheet.attach(ground)
