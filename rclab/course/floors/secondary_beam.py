"""The secondary beam of a ribbed floor, by limit equilibrium."""

from rclab.course.floors import _, _examples, _exercises
from rclab.course.floors._figures.ribbed import beam_sections, secondary_elevation
from rclab.course.floors._members import (
    EFFECTIVE_DEPTH,
    bars_table,
    beam_detailing,
    check_hinges,
    d_req,
    depth_for_ratio,
    materials_for,
    require_like_spans,
    rho,
    write_stirrups,
)
from rclab.course.floors._quantities import (
    END_SPAN,
    FIRST_SUPPORT,
    INNER_SPANS,
    INNER_SUPPORTS,
    LAYOUT,
    LINKS,
    LOADS,
    M_B,
    MATERIALS,
    SECTION,
    V_A,
    M_end,
    M_inner,
    V_Bl,
    V_inner,
    a_wall,
    b,
    b_mb,
    cover,
    dia,
    g,
    g_line,
    h,
    h_s,
    in_text,
    l,
    l_end,
    l_inner,
    l_s,
    l_sb,
    p,
    v,
    v_line,
)
from rclab.course.sections.design import (
    BeamDesign,
    DesignValues,
    Flange,
    Links,
    Materials,
    effective_flange_width,
    reinforce_beam,
)
from rclab.sheet import (
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    ceiling,
    maximum,
    part,
    pavlikov,
    stored_variants,
)

__all__ = ["DEAD_LINE_LOAD", "SecondaryBeamInputs", "secondary_beam"]

_gamma = Quantity("unit_weight", "gamma", "kN/m^3", _("Unit weight of the concrete, with its load factor"))
_l_bay = l_sb.but("end_bay", "l'_sb", _("From the wall's axis to the first main beam's"))
_B = b.but("bearing", "B", _("Bearing on the wall"))
_l_0 = l.but("zero_moment_length", "l_0", _("Distance between the points of zero moment"))
_h_req = h.but("advised_height", "h_req", _("Depth advised"))

DEAD_LINE_LOAD = Formula(g_line, g * l_s + (h - h_s) * b * _gamma, pavlikov("2.8"))
_LIVE_LINE_LOAD = Formula(v_line, v * l_s, pavlikov("2.8"))
LINE_LOAD = Formula(p, g_line + v_line, pavlikov("2.8"))
_INNER_SPAN = Formula(l_inner, l_sb - b_mb, pavlikov("2.9"))
_END_SPAN = Formula(l_end, _l_bay - a_wall - b_mb / 2 + _B / 2, pavlikov("2.10"))
END_MOMENT = Formula(M_end, p * l_end**2 / 11, pavlikov("2.11"))
SUPPORT_MOMENT = Formula(
    M_B,
    p * maximum(l_end, l_inner) ** 2 / 14,
    pavlikov("2.12").unconfirmed(_("The span's index is illegible in the book. The larger span is taken.")),
)
INNER_MOMENT = Formula(M_inner, p * l_inner**2 / 16, pavlikov("2.13"))
_END_SHEAR = Formula(V_A, 0.4 * p * l_end, pavlikov("2.14"))
_SUPPORT_SHEAR = Formula(V_Bl, 0.6 * p * l_end, pavlikov("2.15"))
_INNER_SHEAR = Formula(V_inner, 0.5 * p * l_inner, pavlikov("2.16"))
_ADVISED_HEIGHT = Formula(_h_req, 50 * ceiling((d_req + dia / 2 + cover) / 50), pavlikov("2.19"), empirical=True)
_ZERO_MOMENT_LENGTH = {
    "end": Formula(_l_0, 0.85 * l, pavlikov("2.18")),
    "inner": Formula(_l_0, 0.7 * l, pavlikov("2.18")),
}


class SecondaryBeamInputs(Inputs):
    """The loads are those on the slab, its own weight included. The beam has five spans or more."""

    live_load: float = amount(v, (0, 100), (1.5, 20), step=0.1, group=LOADS)
    dead_load: float = amount(g, (0.5, 50), (2, 6), step=0.1, group=LOADS)
    unit_weight: float = amount(_gamma, (10, 35), (25, 30), step=0.5, default=27.5, group=LOADS)
    height: float = amount(h, (200, 1200), (300, 650), step=50, group=SECTION)
    width: float = amount(b, (120, 500), (150, 300), step=10, group=SECTION)
    slab_thickness: float = amount(h_s, (40, 190), (60, 120), step=10, group=SECTION)
    steel_ratio: float = amount(rho, (0.1, 3), (0.4, 1), step=0.05, default=0.65, group=SECTION)
    bar_diameter: float = amount(
        dia.but(label=_("Bar diameter assumed")), (8, 32), (12, 22), step=2, default=14, group=SECTION
    )
    cover: float = amount(
        cover.but(label=_("Cover to the main bars")), (20, 60), (20, 40), step=5, default=25, group=SECTION
    )
    beam_spacing: float = amount(l_s, (0.8, 5), (1.7, 2.7), step=0.05, group=LAYOUT)
    secondary_bay: float = amount(l_sb, (2, 15), (5, 7), step=0.1, group=LAYOUT)
    end_bay: float = amount(_l_bay, (2, 15), (5, 7), step=0.1, group=LAYOUT)
    main_width: float = amount(b_mb, (150, 800), (250, 400), step=50, group=LAYOUT)
    wall_offset: float = amount(a_wall, (0, 0.4), (0, 0.25), step=0.01, default=0.2, group=LAYOUT)
    materials: Materials = part(MATERIALS, Materials, default=Materials(concrete="C16/20"))
    links: Links = part(LINKS, Links, default=Links(steel="A400C", diameter=6))

    def _check_together(self) -> None:
        require_like_spans(float(_END_SPAN(**self._end)), float(_INNER_SPAN(**self._inner)), 0.1)
        if self.cover < self.bar_diameter:
            raise InputError(
                _("The cover must be at least the bar's diameter, {size} mm.", size=self.bar_diameter), "cover"
            )

    @property
    def _bearing(self) -> float:
        return 250.0 if self.height <= 600 else 380.0

    @property
    def _end(self) -> dict[str, float]:
        return {"l_sb_prime": self.end_bay, "a": self.wall_offset, "b_mb": self.main_width, "B": self._bearing}

    @property
    def _inner(self) -> dict[str, float]:
        return {"l_sb": self.secondary_bay, "b_mb": self.main_width}


def _loads(given: SecondaryBeamInputs, sheet: Sheet) -> float:
    slab = 0 if sheet.makes("slab_twice") else given.slab_thickness
    rib = {"h": given.height, "h_s": slab, "b": given.width, "gamma": given.unit_weight}
    dead = sheet.step(DEAD_LINE_LOAD, g=given.dead_load, l_s=given.beam_spacing, **rib)
    live = sheet.step(_LIVE_LINE_LOAD, v=given.live_load, l_s=given.beam_spacing)
    return sheet.step(LINE_LOAD, key=True, g_b=dead, v_b=live)


def _depth(given: SecondaryBeamInputs, values: DesignValues, moment: float, sheet: Sheet) -> float:
    sheet.heading(_("Depth, from the first inner support"))
    bar = {"c": given.cover, "dia": given.bar_diameter}
    needed = depth_for_ratio(sheet, values, given.steel_ratio, moment, given.width)
    if sheet.step(_ADVISED_HEIGHT, key=True, d_req=needed, **bar) != given.height:
        sheet.note(_("The beam is designed with the depth given. To meet the ratio aimed at, repeat with $h_req$."))
    if not 12 <= 1000 * given.secondary_bay / given.height <= 20:
        sheet.warn(_("A secondary beam is usually 1/20 to 1/12 of its span deep."))
    return sheet.step(EFFECTIVE_DEPTH, h=given.height, **bar)


def _flange(given: SecondaryBeamInputs, place: str, span: float, sheet: Sheet) -> Flange:
    length = sheet.step(_ZERO_MOMENT_LENGTH[place], l=span)
    width = effective_flange_width(
        sheet, width=given.width, rib_spacing=1000 * given.beam_spacing, zero_moment_length=length
    )
    return Flange(width, given.slab_thickness)


@calculation(
    "secondary-beam",
    _("Secondary beam"),
    examples=_examples.SECONDARY_BEAM,
    figures=[
        Figure(_("The beam, its bars and its moments"), secondary_elevation),
        Figure(_("Sections"), beam_sections),
    ],
    variants=stored_variants("secondary-beam"),
    exercise=_exercises.SECONDARY_BEAM,
)
def secondary_beam(given: SecondaryBeamInputs, sheet: Sheet) -> None:
    """Find the moments and shears, the bars of four sections, and the stirrups."""
    values = materials_for(given, given.materials, sheet)
    sheet.heading(_("Load, spans and forces"))
    load = _loads(given, sheet)
    sheet.found(_B, given._bearing, _("250 mm for a beam up to 600 mm deep, else 380 mm."), in_text("2.2.3"))
    end, inner = sheet.step(_END_SPAN, **given._end), sheet.step(_INNER_SPAN, **given._inner)
    in_end = sheet.step(END_MOMENT, key=True, p=load, l_1=end)
    at_first = sheet.step(SUPPORT_MOMENT, key=True, p=load, l_1=end, l_2=inner)
    in_inner = sheet.step(INNER_MOMENT, key=True, p=load, l_2=inner)
    sheet.step(_END_SHEAR, p=load, l_1=end)
    shear = max(sheet.step(_SUPPORT_SHEAR, key=True, p=load, l_1=end), sheet.step(_INNER_SHEAR, p=load, l_2=inner))
    depth = _depth(given, values, at_first, sheet)

    places = [
        ("end", END_SPAN, in_end),
        ("support", FIRST_SUPPORT, at_first),
        ("inner", INNER_SPANS, in_inner),
        ("inner_support", INNER_SUPPORTS, in_inner),
    ]
    spans, designs = {"end": end, "inner": inner}, dict[str, BeamDesign]()
    for name, title, moment in places:
        with sheet.part(name, title):
            flange = _flange(given, name, spans[name], sheet) if name in spans else None
            if not flange and sheet.makes("tee_at_support"):
                flange = _flange(given, "end", end, Sheet())
            designs[name] = reinforce_beam(
                sheet,
                values,
                moment=moment,
                width=given.width,
                height=given.height,
                depth=depth,
                flange=flange,
                detailing=beam_detailing(given.cover, given.links),
                field="height",
            )
            sheet.attach(designs[name])
    write_stirrups(sheet, values, given.links, shear, given.width, designs["support"])
    sheet.heading(_("Result"))
    bars_table(sheet, [(title, moment, designs[name]) for name, title, moment in places])
    check_hinges(sheet, [designs["support"], designs["inner_support"]])
