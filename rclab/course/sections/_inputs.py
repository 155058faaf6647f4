"""Fields and groups of inputs that several calculations of the chapter share."""

from typing import Any

from rclab.course.sections import _
from rclab.course.sections._bars import Detailing, c_w, d_g, dia_w, n, refuse_deep_bars
from rclab.course.sections._cracks import phi_c
from rclab.course.sections._materials import Materials
from rclab.course.sections._quantities import SECTION, STEEL, A_s, A_s2, M_Ed, a, a_2, b, b_w, c_nom, d, dia, h, h_f
from rclab.norms.materials import BAR_DIAMETERS
from rclab.sheet import GEOMETRY, PI, Formula, InputError, Inputs, Sheet, amount, choice, part

_EFFECTIVE_DEPTH = Formula(d, h - a, GEOMETRY)
_DEPTH_FROM_COVER = Formula(d, h - c_nom - dia / 2, GEOMETRY)
_BAR_AREA = Formula(A_s, n * PI * dia**2 / 4, GEOMETRY)


def materials_field() -> Any:
    return part(_("Materials"), Materials, default=Materials())


def member_field(default: str) -> Any:
    return choice(
        _("Member"), {"beam": _("Beam"), "slab": _("Slab or wall, per metre")}, default=default, group=SECTION
    )


def moment_field(usual: tuple[float, float], **rest: Any) -> Any:
    return amount(M_Ed, (0.1, 20000), usual, step=5, **rest)


def width_field(**rest: Any) -> Any:
    return amount(b, (60, 3000), (150, 500), step=10, group=SECTION, **rest)


def web_field() -> Any:
    return amount(b_w, (60, 2000), (150, 400), step=10, group=SECTION)


def flange_depth_field() -> Any:
    return amount(h_f, (20, 600), (50, 200), step=10, group=SECTION)


def height_field(usual: tuple[float, float] = (300, 900), **rest: Any) -> Any:
    return amount(h, (40, 4000), usual, step=10, group=SECTION, **rest)


def offset_field(default: float = 40) -> Any:
    return amount(a, (10, 300), (20, 80), step=5, default=default, group=SECTION)


def compression_offset_field() -> Any:
    return amount(a_2, (10, 300), (25, 70), step=5, default=40, group=SECTION)


def area_field() -> Any:
    return amount(A_s, (5, 100000), (200, 4000), step=10, group=STEEL)


def compression_area_field() -> Any:
    return amount(A_s2, (0, 100000), (0, 1500), step=10, default=0, group=STEEL)


def count_field() -> Any:
    return amount(n, (2, 30), (2, 5), whole=True, group=STEEL)


def diameter_field() -> Any:
    return amount(dia, (3, 40), (12, 28), step=1, whole=True, group=STEEL)


def cover_field() -> Any:
    return amount(c_nom, (10, 100), (20, 50), step=1, group=STEEL)


def duration_field() -> Any:
    return choice(_("Duration of the load"), {"long": _("Long-term"), "short": _("Short-term")}, default="long")


def creep_field() -> Any:
    return amount(phi_c, (0, 5), (0, 4), step=0.1, default=2, when=("duration", "long"))


class Covers(Inputs):
    """A slab has no links, so its cover is to the bars themselves."""

    cover: float = amount(c_w.but(label=_("Cover to the outermost steel")), (10, 100), (15, 40), step=5, default=15)
    link_diameter: float = amount(dia_w, (0, 20), (6, 12), step=2, default=8)
    aggregate: float = amount(d_g, (5, 70), (10, 40), step=5, default=20)


def covers_field(cover: float = 15) -> Any:
    return part(_("Cover and gaps"), Covers, default=Covers(cover=cover))


def detailing_of(covers: Covers) -> Detailing:
    return Detailing(covers.cover, covers.link_diameter, covers.aggregate)


def refuse_misplaced_bars(height: float, offset: float, compression_offset: float | None = None) -> None:
    refuse_deep_bars(height, offset, "bar_offset")
    if compression_offset is not None and compression_offset >= height - offset:
        message = _("The compression bars must lie above the tension bars, at {depth} mm.", depth=height - offset)
        raise InputError(message, "compression_offset")


def refuse_misshapen_tee(flange_width: float | None, web_width: float, flange_depth: float, depth: float) -> None:
    if flange_width is not None and flange_width < web_width:
        raise InputError(_("The flange must be at least as wide as the web, {web} mm.", web=web_width), "flange_width")
    if flange_depth >= depth:
        raise InputError(
            _("The flange must be thinner than the effective depth, {depth} mm.", depth=depth), "flange_depth"
        )


def refuse_crowded_row(width: float, height: float, count: int, diameter: int, cover: float) -> None:
    if diameter not in BAR_DIAMETERS:
        raise InputError(_("Bars are made in these diameters: {sizes}.", sizes=BAR_DIAMETERS), "bar_diameter")
    refuse_deep_bars(height, cover + diameter, "cover")
    needed = 2 * cover + count * diameter + (count - 1) * max(diameter, 20)
    if needed > width:
        raise InputError(_("These bars need a width of {needed} mm in one row.", needed=float(needed)), "bar_count")


def effective_depth(sheet: Sheet, height: float, offset: float) -> float:
    return sheet.step(_EFFECTIVE_DEPTH, h=height, a=offset)


def row_of_bars(sheet: Sheet, height: float, count: int, diameter: int, cover: float) -> tuple[float, float]:
    """The area and the effective depth of one row."""
    return sheet.step(_BAR_AREA, n=count, dia=diameter), sheet.step(_DEPTH_FROM_COVER, h=height, c=cover, dia=diameter)
