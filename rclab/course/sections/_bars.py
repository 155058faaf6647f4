"""Real bars for a required area. Every choice keeps the cover and the clear gaps, or says that none does."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import ceil

from rclab.course.sections import _
from rclab.course.sections._materials import DesignValues
from rclab.course.sections._quantities import a, b, c_nom, d, dia, eurocode, h, s
from rclab.norms.materials import Steel, appendix_table, bar_area
from rclab.sheet import (
    GEOMETRY,
    PI,
    Check,
    Formula,
    InputError,
    Quantity,
    Sheet,
    Text,
    maximum,
    pavlikov,
    verbatim,
)

SLAB_SPACINGS = (100, 125, 150, 200, 250, 300)
_WIDEST_BEAM_SPACING = 400.0  # mm, so that a wide beam gets more than two bars
_LEAST_COVER = 20.0

n = Quantity("bar_count", "n", "", _("Number of bars"))
A_prov = Quantity("provided_area", "A_s,prov", "mm^2", _("Area of the bars provided"))
A_req = Quantity("required_area", "A_s,req", "mm^2", _("Area of steel required"))
c_w = Quantity("link_cover", "c_w", "mm", _("Cover to the links"))
dia_w = Quantity("link_diameter", "Ø_w", "mm", _("Diameter of the links"))
d_g = Quantity("aggregate", "d_g", "mm", _("Largest size of the aggregate"))
b_req = Quantity("needed_width", "b_req", "mm", _("Width that the row needs"))
_n_1 = n.but("row_count", "n_1", _("Bars in the outer row"))
_gap = Quantity("least_gap", "a_n", "mm", _("Least clear gap between the bars"))
_d_real = d.but("actual_depth", label=_("Effective depth with these bars"))
_strip = b.but(label=_("Width of the strip"))

PROVIDED_AREA = Formula(A_prov, n * PI * dia**2 / 4, appendix_table("6"))
STRIP_AREA = Formula(A_prov, _strip / s * PI * dia**2 / 4, appendix_table("6"))
NEEDED_WIDTH = Formula(b_req, 2 * c_nom + _n_1 * dia + (_n_1 - 1) * _gap, pavlikov("2.24"))
_COVER = Formula(c_nom, maximum(c_w + dia_w, dia, _LEAST_COVER), pavlikov("2.24"), empirical=True)
_LEAST_GAP = Formula(_gap, maximum(dia, d_g + 5, 20), eurocode("8.2"), empirical=True)
_ONE_ROW_DEPTH = Formula(_d_real, h - c_nom - dia / 2, pavlikov("2.23"))
_ROWS_DEPTH = Formula(_d_real, h - a, GEOMETRY)
_ROOM = Check("bars_check", _("Room for the bars"), A_req <= A_prov, pavlikov("2.24"))


@dataclass(frozen=True)
class Detailing:
    """How a beam or a column is detailed, in mm. `cover` is to the links; `diameters` is a range."""

    cover: float = 15
    link_diameter: float = 8
    aggregate: float = 20
    diameters: tuple[float, float] = (10, 32)
    most_rows: int = 2


@dataclass(frozen=True)
class BeamBars:
    """`rows` counts the bars of each row from the face inwards. `cover` is to these bars, `gap` the least clear gap."""

    diameter: int
    rows: tuple[int, ...]
    cover: float
    gap: float
    fits: bool = True

    @property
    def count(self) -> int:
        return sum(self.rows)

    @property
    def area(self) -> float:
        return self.count * bar_area(self.diameter)

    @property
    def levels(self) -> list[float]:
        """The distance of each row from the face."""
        return [self.cover + self.diameter / 2 + row * (self.diameter + self.gap) for row in range(len(self.rows))]

    @property
    def offset(self) -> float:
        """The distance of the centroid from the face."""
        return sum(count * level for count, level in zip(self.rows, self.levels, strict=True)) / self.count

    @property
    def needed_width(self) -> float:
        return 2 * self.cover + self.rows[0] * self.diameter + (self.rows[0] - 1) * self.gap

    @property
    def label(self) -> Text:
        return verbatim("{count}Ø{diameter}", count=self.count, diameter=self.diameter)

    def spacing(self, width: float) -> float:
        """Between the centres of the outer row."""
        return (width - 2 * self.cover - self.diameter) / (self.rows[0] - 1)


@dataclass(frozen=True)
class SlabBars:
    """One layer of a slab or a wall. `area` is per metre."""

    diameter: int
    spacing: float
    cover: float
    fits: bool = True

    @property
    def area(self) -> float:
        return 1000 * bar_area(self.diameter) / self.spacing

    @property
    def offset(self) -> float:
        return self.cover + self.diameter / 2

    @property
    def label(self) -> Text:
        return _("Ø{diameter} at {spacing}", diameter=self.diameter, spacing=float(self.spacing))


def equivalent_area(steel: Steel, bars: BeamBars | SlabBars) -> float:
    """The area at the strength used in the design, which thick bars of A500C do not reach."""
    return bars.area * steel.strength_of(bars.diameter) / steel.fyd


def refuse_deep_bars(height: float, offset: float, field: str) -> None:
    if offset >= height / 2:
        raise InputError(_("The bars must lie less than {half} mm from their face.", half=height / 2), field)


def _sizes(steel: Steel, low: float, high: float, field: str) -> list[int]:
    sizes = [size for size in steel.diameters if low <= size <= high]
    if not sizes:
        message = _(
            "This steel is not made in diameters from {low} to {high} mm. It comes in: {sizes}.",
            low=float(low),
            high=float(high),
            sizes=steel.diameters,
        )
        raise InputError(message, field)
    return sizes


def beam_options(
    steel: Steel,
    area: float,
    width: float,
    height: float,
    detailing: Detailing,
    enough: Callable[[BeamBars], bool] = lambda bars: True,
    field: str = "",
) -> list[BeamBars]:
    """The fewest bars of each diameter that fit: fewer rows first, then less area, then fewer bars.

    If none is enough, the list holds the largest group that fits, marked as not fitting.
    """
    low, high = detailing.diameters
    options, fullest = [], []
    for size in _sizes(steel, min(max(low, 12), high) if height > 400 else low, high, field):
        cover = max(detailing.cover + detailing.link_diameter, size, _LEAST_COVER)
        gap = max(size, detailing.aggregate + 5, 20)
        in_row = int((width - 2 * cover + gap) / (size + gap) + 1e-9)
        most_rows = min(detailing.most_rows, int((height / 2 - cover + gap) / (size + gap)))
        if in_row < 2 or most_rows < 1:
            continue
        fullest.append(BeamBars(size, (in_row,) * most_rows, cover, gap, fits=False))
        least = max(
            ceil(area * steel.fyd / steel.strength_of(size) / bar_area(size) - 1e-9),
            ceil((width - 2 * cover - size) / _WIDEST_BEAM_SPACING) + 1,
        )
        for count in range(least, in_row * most_rows + 1):
            full, rest = divmod(count, in_row)
            bars = BeamBars(size, (in_row,) * full + ((rest,) if rest else ()), cover, gap)
            if enough(bars):
                options.append(bars)
                break
    if not fullest:
        message = _(
            "A section of {width} × {height} mm has no room for two bars with their cover. Enlarge it.",
            width=float(width),
            height=float(height),
        )
        raise InputError(message, field)
    options.sort(key=lambda bars: (len(bars.rows), round(bars.area, 6), bars.count))
    return options or [max(fullest, key=lambda bars: bars.area)]


def slab_options(
    steel: Steel,
    area: float,
    cover: float,
    diameters: tuple[float, float],
    spacings: Sequence[float],
    enough: Callable[[SlabBars], bool] = lambda bars: True,
    field: str = "",
) -> list[SlabBars]:
    """The widest spacing of each diameter that is enough: less area first, then fewer bars."""
    options = []
    # The clear gap is at least the diameter and 25 mm.
    layouts = {
        size: [SlabBars(size, each, max(cover, size)) for each in sorted(spacings) if each - size >= max(size, 25)]
        for size in _sizes(steel, *diameters, field)
    }
    for layout in layouts.values():
        large = (bars for bars in reversed(layout) if equivalent_area(steel, bars) >= area * (1 - 1e-9))
        if found := next(filter(enough, large), None):
            options.append(found)
    options.sort(key=lambda bars: (round(bars.area, 6), -bars.spacing))
    if options:
        return options
    heaviest = max((bars for layout in layouts.values() for bars in layout), key=lambda bars: bars.area)
    return [SlabBars(heaviest.diameter, heaviest.spacing, heaviest.cover, fits=False)]


def _write_shortfall(sheet: Sheet, steel: Steel, bars: BeamBars | SlabBars, area: float) -> None:
    strength = steel.strength_of(bars.diameter)
    if strength < steel.fyd:
        sheet.note(_("Bars this thick have $f_yd$ = {strength} MPa; their number allows for it.", strength=strength))
    if not bars.fits:
        sheet.warn(
            _(
                "No bars that fit are enough; {bars} is the most there is room for. Enlarge the section.",
                bars=bars.label,
            )
        )
        if equivalent_area(steel, bars) < area:
            sheet.check(_ROOM, A_sreq=area * steel.fyd / strength, A_sprov=bars.area)


def write_beam_bars(
    sheet: Sheet,
    steel: Steel,
    bars: BeamBars,
    area: float,
    height: float | None,
    detailing: Detailing,
    key: bool = False,
) -> None:
    method = _("The least area that is enough and fits, in as few rows as possible.")
    size = sheet.found(dia, bars.diameter, method, appendix_table("6"), using={A_req: area}, key=key)
    count = sheet.found(n, bars.count, _("Rounded up, and at least two."), appendix_table("6"), key=key)
    sheet.step(PROVIDED_AREA, n=count, dia=size)
    cover = sheet.step(_COVER, c_w=detailing.cover, dia_w=detailing.link_diameter, dia=size)
    gap = sheet.step(_LEAST_GAP, dia=size, d_g=detailing.aggregate)
    sheet.step(NEEDED_WIDTH, c=cover, n_1=bars.rows[0], dia=size, a_n=gap)
    if height and len(bars.rows) == 1:
        sheet.step(_ONE_ROW_DEPTH, h=height, c=cover, dia=size)
    elif height:
        method = _("The centroid of rows of {rows} bars, the least gap apart.", rows=bars.rows)
        sheet.step(_ROWS_DEPTH, h=height, a=sheet.found(a, bars.offset, method, GEOMETRY))
    _write_shortfall(sheet, steel, bars, area)


def write_slab_bars(
    sheet: Sheet, steel: Steel, bars: SlabBars, area: float, thickness: float | None, key: bool = False
) -> None:
    method = _("The least area per metre that is enough.")
    size = sheet.found(dia, bars.diameter, method, appendix_table("6"), using={A_req: area}, key=key)
    spacing = sheet.found(s, bars.spacing, _("The widest usual spacing that is enough."), appendix_table("6"), key=key)
    sheet.step(STRIP_AREA, b=1000, s=spacing, dia=size)
    if thickness:
        sheet.step(_ONE_ROW_DEPTH, h=thickness, c=bars.cover, dia=size)
    _write_shortfall(sheet, steel, bars, area)


def choose_beam_bars(
    sheet: Sheet,
    values: DesignValues,
    *,
    area: float,
    width: float,
    height: float,
    detailing: Detailing | None = None,
    key: bool = False,
    field: str = "",
) -> BeamBars:
    """Bars of one diameter along one face. The minimum steel is the caller's to include in `area`."""
    detailing = detailing or Detailing()
    bars = beam_options(values.steel, area, width, height, detailing, field=field)[0]
    write_beam_bars(sheet, values.steel, bars, area, height, detailing, key)
    return bars


def spacings_up_to(largest: float) -> list[float]:
    return [float(each) for each in SLAB_SPACINGS if each <= largest] or [largest]


def choose_slab_bars(
    sheet: Sheet,
    values: DesignValues,
    *,
    area: float,
    thickness: float | None = None,
    cover: float = 15,
    diameters: tuple[float, float] = (3, 32),
    largest_spacing: float = 200,
    key: bool = False,
    field: str = "",
) -> SlabBars:
    """One layer for `area` per metre. The cover grows to the diameter; with `thickness` the real depth is written."""
    bars = slab_options(values.steel, area, cover, diameters, spacings_up_to(largest_spacing), field=field)[0]
    write_slab_bars(sheet, values.steel, bars, area, thickness, key)
    return bars
