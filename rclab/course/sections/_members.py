"""From a moment to real bars in one call: design, minimum steel, bars, and the resistance with those bars."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from rclab.course.sections import _
from rclab.course.sections._bars import (
    BeamBars,
    Detailing,
    SlabBars,
    beam_options,
    equivalent_area,
    slab_options,
    spacings_up_to,
    write_beam_bars,
    write_slab_bars,
)
from rclab.course.sections._bending import (
    MINIMUM_AREA,
    BendingSteel,
    check_most_steel,
    design_rectangle,
    design_tee,
    minimum_steel,
)
from rclab.course.sections._materials import DesignValues
from rclab.course.sections._quantities import M_Rd
from rclab.course.sections._resistance import BENDING_CHECK
from rclab.course.sections._zone import Flange, Zone
from rclab.sheet import EQUILIBRIUM, InputError, Sheet

_WITH_REAL_BARS = _("From the balance of forces, with the bars chosen at their real depth.")


@dataclass(frozen=True)
class BeamDesign:
    """`required` includes the minimum steel. `depth`, `resistance` and `relative_depth` are those of the real bars."""

    steel: BendingSteel
    required: float
    bars: BeamBars
    compression_bars: BeamBars | None
    depth: float
    resistance: float
    relative_depth: float


@dataclass(frozen=True)
class SlabDesign:
    """The same, per metre of a slab or a wall."""

    steel: BendingSteel
    required: float
    bars: SlabBars
    depth: float
    resistance: float
    relative_depth: float


def _write_resistance(sheet: Sheet, moment: float, resistance: float, check: bool) -> float:
    resistance = sheet.found(M_Rd, resistance, _WITH_REAL_BARS, EQUILIBRIUM)
    if check or resistance < moment * (1 - 1e-9):
        sheet.check(BENDING_CHECK, M_Ed=moment, M_Rd=resistance)
    return resistance


def _real_section(
    zone: Zone, height: float, top: BeamBars | None = None
) -> Callable[[BeamBars | SlabBars], tuple[float, float]]:
    """A function from bars to the resistance in kN·m and the relative depth that they give."""
    steel = zone.values.steel
    top_bars = (equivalent_area(steel, top), top.offset) if top else (0.0, 0.0)

    def solved(bars: BeamBars | SlabBars) -> tuple[float, float]:
        real = replace(zone, depth=max(height - bars.offset, 1))
        axis = real.balanced_axis(equivalent_area(steel, bars), *top_bars)
        return real.resistance_at(axis, *top_bars) / 1e6, axis / real.depth

    return solved


def _real_minimum(sheet: Sheet, values: DesignValues, bars: BeamBars | SlabBars, width: float, height: float) -> float:
    """The minimum steel at the real depth of these bars if they fall short of it, and otherwise zero."""
    least = float(MINIMUM_AREA(f_ctm=values.concrete.fctm, f_yk=values.steel.fyk, b=width, d=height - bars.offset))
    if not bars.fits or bars.area >= least * (1 - 1e-6):
        return 0.0
    message = _("The real bars lie nearer the face than assumed, which raises the minimum to {area} mm².", area=least)
    sheet.note(message)
    return least


def reinforce_beam(
    sheet: Sheet,
    values: DesignValues,
    *,
    moment: float,
    width: float,
    height: float,
    depth: float | None = None,
    flange: Flange | None = None,
    detailing: Detailing | None = None,
    compression_offset: float = 40,
    check: bool = False,
    key: bool = False,
    summary: bool = False,
    field: str = "",
) -> BeamDesign:
    """`depth` is the assumed effective depth, by default that of one row of 24 mm bars.

    The bars carry the moment at their real depth. The check is written if asked for, or if it fails.
    `key` puts the bars in the summary, and `summary` the areas of steel.
    """
    moment, detailing = abs(moment), detailing or Detailing()
    depth = depth or height - detailing.cover - detailing.link_diameter - 12
    if flange:
        steel = design_tee(
            sheet,
            values,
            moment=moment,
            width=width,
            depth=depth,
            flange=flange,
            compression_offset=compression_offset,
            key=summary,
            field=field,
        )
    else:
        steel = design_rectangle(
            sheet,
            values,
            moment=moment,
            width=width,
            depth=depth,
            compression_offset=compression_offset,
            key=summary,
            field=field,
        )
    required = max(steel.area, minimum_steel(sheet, values, width=width, depth=depth))
    zone, one_row = Zone(values, width, depth, flange), replace(detailing, most_rows=1)

    def tension_bars(top: BeamBars | None) -> BeamBars:
        real = _real_section(zone, height, top)
        return beam_options(
            values.steel, required, width, height, detailing, lambda each: real(each)[0] >= moment, field
        )[0]

    def is_ductile(top: BeamBars | None) -> bool:
        bars = tension_bars(top)
        return bars.fits and _real_section(zone, height, top)(bars)[1] <= values.xi_R

    top, bars = None, tension_bars(None)
    while least := _real_minimum(sheet, values, bars, width, height):
        required = least
        bars = tension_bars(None)
    # Rounding the tension bars up, or a second row, can push the axis past its limit; compression bars bring it back.
    if steel.compression_area or _real_section(zone, height)(bars)[1] > values.xi_R:
        top = beam_options(values.steel, steel.compression_area, width, height, one_row, is_ductile, field)[0]
        top = replace(top, fits=equivalent_area(values.steel, top) >= steel.compression_area)
        bars = tension_bars(top)
    write_beam_bars(sheet, values.steel, bars, required, height, detailing, key)
    resistance, relative = _real_section(zone, height, top)(bars)
    resistance = _write_resistance(sheet, moment, resistance, check)
    _warn_if_brittle(sheet, values, relative)
    overhangs = (flange.width - width) * flange.depth if flange else 0
    check_most_steel(sheet, bars.area + (top.area if top else 0), width * height + overhangs)
    if top:
        with sheet.part("compression_bars", _("Compression bars")):
            if relative <= values.xi_R:
                sheet.note(_("They are enough for the tension bars, as chosen, to yield."))
            write_beam_bars(sheet, values.steel, top, steel.compression_area, None, detailing)
    return BeamDesign(steel, required, bars, top, height - bars.offset, resistance, relative)


def reinforce_slab(
    sheet: Sheet,
    values: DesignValues,
    *,
    moment: float,
    thickness: float,
    depth: float | None = None,
    cover: float = 15,
    diameters: tuple[float, float] = (3, 32),
    largest_spacing: float = 200,
    check: bool = False,
    key: bool = False,
    summary: bool = False,
    field: str = "",
) -> SlabDesign:
    """The same for a moment per metre, without compression bars. For an inner layer add the outer one to `cover`."""
    moment, depth = abs(moment), depth or thickness - cover - 5
    most = values.alpha_R * values.fcd * max(depth, 0) ** 2 / 1e3
    if moment > most:
        message = _(
            "A thickness of {thickness} mm carries at most {most} kN·m per metre, and the moment is {moment}. "
            "Make it thicker.",
            thickness=float(thickness),
            most=float(most),
            moment=float(moment),
        )
        raise InputError(message, field)
    steel = design_rectangle(sheet, values, moment=moment, width=1000, depth=depth, key=summary, field=field)
    required = max(steel.area, minimum_steel(sheet, values, width=1000, depth=depth))
    real, spacings = _real_section(Zone(values, 1000, depth), thickness), spacings_up_to(largest_spacing)

    def bars_for(area: float) -> SlabBars:
        return slab_options(
            values.steel, area, cover, diameters, spacings, lambda each: real(each)[0] >= moment, field
        )[0]

    bars = bars_for(required)
    while least := _real_minimum(sheet, values, bars, 1000, thickness):
        required, bars = least, bars_for(least)
    write_slab_bars(sheet, values.steel, bars, required, thickness, key)
    resistance, relative = real(bars)
    resistance = _write_resistance(sheet, moment, resistance, check)
    _warn_if_brittle(sheet, values, relative)
    return SlabDesign(steel, required, bars, thickness - bars.offset, resistance, relative)


def _warn_if_brittle(sheet: Sheet, values: DesignValues, relative_depth: float) -> None:
    if relative_depth > values.xi_R * (1 + 1e-9):
        sheet.warn(_("The section is over-reinforced: its concrete would crush without warning."))
