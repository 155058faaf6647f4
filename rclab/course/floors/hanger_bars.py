"""Hanger steel where a secondary beam meets a main beam."""

from rclab.course.floors import _, _examples
from rclab.course.floors._figures.joints import tear_out
from rclab.course.floors._quantities import A_s, b_sb, d, dia, f_ywd, h_sb
from rclab.course.sections._quantities import eurocode
from rclab.course.sections.design import Links
from rclab.norms.materials import appendix_table, bar_area, steel
from rclab.sheet import (
    GEOMETRY,
    PI,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    ceiling,
    part,
    pavlikov,
)

__all__ = ["HANGER_AREA", "HangerBarsInputs", "hanger_bars"]

_F = Quantity("reaction", "F", "kN", _("Reaction of the secondary beam, from both sides"))
_d_mb = d.but("main_depth", "d_mb", _("Effective depth of the main beam"))
_x = d.but("compression_depth", "x", _("Compression zone of the secondary beam at its support"))
_h_1 = d.but("wedge_height", "h_1", _("Height of the wedge that may tear out"))
_l_f = d.but("zone_length", "l_f", _("Length of the zone for the hangers"))
_F_h = _F.but("hung_force", "F_h", _("Force to be hung"))
_A_sw = A_s.but("hanger_area", "A_sw", _("Area of all the hangers' legs"))
_A_all = A_s.but("whole_reaction_area", "A_sw,F", _("The same if the whole reaction is hung, as the Eurocode asks"))
_n = Quantity("hanger_count", "n", "", _("Number of hangers, half on each side"))
_n_w = Quantity("legs", "n_w", "", _("Legs of one hanger"))
_dia = dia.but("hanger_diameter", label=_("Diameter of the hangers"))

_WEDGE_HEIGHT = Formula(_h_1, _d_mb - h_sb + _x / 2, GEOMETRY)
_HUNG_FORCE = Formula(_F_h, _F * (1 - _h_1 / _d_mb), pavlikov("2.32"))
HANGER_AREA = Formula(
    _A_sw,
    _F_h / f_ywd,
    pavlikov("2.32").unconfirmed(_("The strength's index is illegible in the book. That of stirrups is taken.")),
)
_WHOLE_AREA = Formula(_A_all, _F / f_ywd, eurocode("9.2.5"))
_ZONE = Formula(_l_f, 2 * _h_1 + b_sb, pavlikov("2.33"))
_COUNT = Formula(_n, 2 * ceiling(_A_sw / (2 * _n_w * PI * _dia**2 / 4)), GEOMETRY)
HANGER_PITCH = 50.0  # mm, the closest that still lets the concrete pass


class HangerBarsInputs(Inputs):
    """The tops of the two beams are flush."""

    reaction: float = amount(_F, (1, 3000), (50, 400), step=0.5)
    main_depth: float = amount(_d_mb, (200, 1800), (450, 950), step=10)
    secondary_height: float = amount(h_sb, (200, 1200), (300, 650), step=50)
    secondary_width: float = amount(b_sb, (120, 500), (150, 300), step=10)
    compression_depth: float = amount(_x, (1, 600), (40, 160), step=1)
    hangers: Links = part(_("Hangers"), Links, default=Links(steel="A400C"))

    def _check_together(self) -> None:
        if self.compression_depth >= self.secondary_height:
            message = _("It must be less than the secondary beam's depth, {height} mm.", height=self.secondary_height)
            raise InputError(message, "compression_depth")
        least = self.secondary_height - self.compression_depth / 2
        if self.main_depth < least:
            message = _(
                "The load would enter below the main beam's bars. Its effective depth must be at least {least} mm.",
                least=least,
            )
            raise InputError(message, "main_depth")


@calculation(
    "hanger-bars",
    _("Hanger steel"),
    examples=_examples.HANGER_BARS,
    figures=[Figure(_("The wedge and its hangers"), tear_out)],
)
def hanger_bars(given: HangerBarsInputs, sheet: Sheet) -> None:
    """Find the extra stirrups that lift the secondary beam's reaction into the top of the main beam."""
    hangers, grade = given.hangers, steel(given.hangers.steel)
    strength = hangers.strength or grade.fywd
    wedge = sheet.step(_WEDGE_HEIGHT, d_mb=given.main_depth, h_sb=given.secondary_height, x=given.compression_depth)
    force = sheet.step(_HUNG_FORCE, key=True, F=given.reaction, h_1=wedge, d_mb=given.main_depth)
    area = sheet.step(HANGER_AREA, key=True, F_h=force, f_ywd=strength)
    sheet.step(_WHOLE_AREA, key=True, F=given.reaction, f_ywd=strength)
    sheet.step(_ZONE, key=True, h_1=wedge, b_sb=given.secondary_width)
    room = 2 * int(wedge / HANGER_PITCH)
    sizes = [hangers.diameter] if hangers.diameter else [size for size in grade.diameters if 6 <= size <= 16]
    size = next((each for each in sizes if room * hangers.legs * bar_area(each) >= area), sizes[-1])
    method = _("As given.") if hangers.diameter else _("The thinnest that fit into the zone 50 mm apart.")
    size = int(sheet.found(_dia, size, method, appendix_table("6"), key=True))
    if sheet.step(_COUNT, key=True, A_sw=area, n_w=hangers.legs, dia=size) > room:
        sheet.warn(
            _("The hangers do not fit into the zone 50 mm apart. Use more legs, bent bars or a deeper main beam.")
        )
    sheet.note(_("Hangers come on top of the stirrups for shear."))
