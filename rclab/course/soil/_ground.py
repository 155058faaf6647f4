"""The ground as the practicals use it: layers with their properties, the water table, and weights with depth."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import NamedTuple

from rclab.course.soil import _
from rclab.course.soil._quantities import WATER, gamma, gamma_i, gamma_sb, gamma_w, h_i, h_w, sigma_zg
from rclab.norms.soil_terms import DENSITIES, KINDS, MOISTURES, SANDS
from rclab.sheet import Formula, InputError, Quantity, Sheet, Table, Text, manual, total, verbatim

_SELF_WEIGHT = Formula(sigma_zg, total(gamma_i * h_i), manual("2.4"))
_SELF_WEIGHT_ON_AQUICLUDE = Formula(sigma_zg, total(gamma_i * h_i) + gamma_w * h_w, manual("2.4"))
_MEAN_UNIT_WEIGHT = Formula(gamma, total(gamma_i * h_i) / total(h_i), manual("7.6"))
_TOUCHING = 1e-7  # m


@dataclass(frozen=True, kw_only=True)
class Stratum:
    """A layer with all that is known of it. Its attributes bear the names of the layer's fields."""

    number: int
    kind: str
    origin: str  # as logged: fill and mud keep this name when their plasticity gives them a kind
    top: float
    bottom: float
    unit_weight: float
    submerged_unit_weight: float | None = None
    void_ratio: float | None = None
    liquidity_index: float | None = None
    density: str | None = None
    moisture: str | None = None
    cohesion: float | None = None
    friction_angle: float | None = None
    modulus: float | None = None
    poisson_ratio: float = 0.3
    tabulated_resistance: float | None = None
    tested: bool = False
    aquiclude: bool = False
    weight_only: bool = False
    beyond_tables: tuple[Quantity, ...] = ()

    @property
    def is_sand(self) -> bool:
        return self.kind in SANDS

    @property
    def name(self) -> Text:
        return KINDS[self.kind if self.origin not in ("fill", "mud", "topsoil") else self.origin]

    @property
    def title(self) -> Text:
        return _("Layer {number}, {name}", number=self.number, name=self.name)

    def need(self, quantity: Quantity, sheet: Sheet | None = None) -> float:
        """A property that a step cannot do without. If it came from past a table's edge, the sheet says so."""
        value: float | None = getattr(self, quantity.name)
        if value is None:
            message = _("This value is needed here. Give it, or the laboratory data that it follows from.")
            raise InputError(message, f"site.layers.{self.number}.{quantity.name}")
        if sheet is not None and quantity in self.beyond_tables:
            sheet.warn(beyond_tables(self.number))
        return value


def beyond_tables(number: int) -> Text:
    return _(
        "Layer {number} is looser or softer than the norm's tables go. Their last values are used, which errs "
        "on the unsafe side: the norm demands tests.",
        number=number,
    )


class Band(NamedTuple):
    """A stretch of one layer that is wholly buoyant or wholly not."""

    top: float
    bottom: float
    stratum: Stratum
    buoyant: bool

    @property
    def unit_weight(self) -> float:
        return self.stratum.need(gamma_sb) if self.buoyant else self.stratum.unit_weight


@dataclass(frozen=True)
class Ground:
    strata: Sequence[Stratum]
    water_depth: float | None = None
    water_on_aquicludes: bool = True
    logged_depth: float = inf
    rock_below: bool = False

    @cached_property
    def _bands(self) -> list[Band]:
        water = inf if self.water_depth is None else self.water_depth
        bands = []
        for each in self.strata:
            level = inf if each.aquiclude else water
            bands += [
                Band(each.top, min(each.bottom, level), each, False),
                Band(max(each.top, level), each.bottom, each, True),
            ]
        return [band for band in bands if band.bottom > band.top + _TOUCHING]

    def bands(self, top: float, bottom: float) -> Iterator[Band]:
        for band in self._bands:
            if min(band.bottom, bottom) > max(band.top, top) + _TOUCHING:
                yield band._replace(top=max(band.top, top), bottom=min(band.bottom, bottom))

    def at(self, depth: float) -> Stratum:
        """The layer just under this depth."""
        return next(each for each in self.strata if depth + _TOUCHING < each.bottom)

    def columns(self, top: float, bottom: float) -> dict[str, list[float]]:
        """Unit weights and thicknesses between two depths, as the keywords of a sum."""
        bands = list(self.bands(top, bottom))
        return {"gamma_i": [band.unit_weight for band in bands], "h_i": [band.bottom - band.top for band in bands]}

    def water_carried(self, depth: float, top: float = 0.0, just_above: bool = False) -> float:
        """The height of water whose weight aquicludes take on down to this depth."""
        carried = standing = 0.0
        for band in self.bands(top, depth if just_above else depth + 3 * _TOUCHING):
            if band.stratum.aquiclude:
                carried, standing = carried + standing, 0.0
            elif band.buoyant:
                standing += band.bottom - band.top
        return carried if self.water_on_aquicludes else 0.0

    def self_weight(self, depth: float, just_above: bool = False) -> float:
        """The stress σ_zg. It jumps at the top of an aquiclude, where `just_above` gives the smaller value."""
        soil = sum(band.unit_weight * (band.bottom - band.top) for band in self.bands(0, depth))
        return soil + WATER * self.water_carried(depth, just_above=just_above)

    def mean_unit_weight(self, top: float, bottom: float) -> float:
        return sum(band.unit_weight * (band.bottom - band.top) for band in self.bands(top, bottom)) / (bottom - top)

    def write_self_weight(self, sheet: Sheet, depth: float, result: Quantity = sigma_zg) -> float:
        water = self.water_carried(depth)
        formula, extra = (_SELF_WEIGHT_ON_AQUICLUDE, {"gamma_w": WATER, "h_w": water}) if water else (_SELF_WEIGHT, {})
        return sheet.step(formula.giving(result), **self.columns(0, depth), **extra)

    def write_mean_unit_weight(self, sheet: Sheet, top: float, bottom: float, result: Quantity) -> float:
        return sheet.step(_MEAN_UNIT_WEIGHT.giving(result), **self.columns(top, bottom))

    def warn_if_past_log(self, sheet: Sheet, depth: float) -> None:
        if depth > self.logged_depth and self.rock_below:
            sheet.warn(
                _(
                    "The calculation enters the rock at {depth} m. The last layer is continued instead.",
                    depth=self.logged_depth,
                )
            )
        elif depth > self.logged_depth:
            sheet.note(
                _("The boreholes end at {depth} m. The last layer is continued below that.", depth=self.logged_depth)
            )

    def table(self, *properties: Quantity) -> Table:
        """The layers with the properties that a practical uses."""
        rows = [
            [
                verbatim("{number}. {name}", number=each.number, name=self._described(each)),
                each.top,
                each.unit_weight,
                each.submerged_unit_weight if self._is_buoyant(each) else None,
                *(getattr(each, quantity.name) for quantity in properties),
            ]
            for each in self.strata
        ]
        columns: list[Quantity | Text] = [_("Layer"), _TOP, gamma, gamma_sb, *properties]
        return Table("layers", _("Properties of the layers, as practical 1 finds them"), columns, rows)

    def write_table(self, sheet: Sheet, *properties: Quantity) -> None:
        sheet._add_table(self.table(*properties))

    def _is_buoyant(self, stratum: Stratum) -> bool:
        return any(band.buoyant and band.stratum is stratum for band in self._bands)

    def _described(self, stratum: Stratum) -> Text:
        words = [stratum.name, DENSITIES.get(stratum.density or ""), MOISTURES.get(stratum.moisture or "")]
        words += [_("aquiclude") if stratum.aquiclude else None, _("tested") if stratum.tested else None]
        return verbatim("{words}", words=[word for word in words if word])


_TOP = Quantity("top", "z_top", "m", _("Depth of the top"))
