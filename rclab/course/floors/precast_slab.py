"""A hollow-core floor slab without prestress, designed as a T-beam."""

from math import ceil

import sympy as sp

from rclab.course.floors import _, _examples, _exercises
from rclab.course.floors._figures.precast import hollow_core_sections, slab_seating
from rclab.course.floors._quantities import LAYOUT, LOADS, MATERIALS, SECTION, A_s, M, V, b, d, dia, g, h, in_text, l, v
from rclab.course.sections._quantities import eurocode
from rclab.course.sections.design import (
    CONCRETE_SHEAR_CHECK,
    DesignValues,
    Flange,
    Materials,
    design_tee,
    minimum_steel,
    shear_resistance,
    write_materials,
)
from rclab.norms.materials import appendix_table, bar_area
from rclab.sheet import (
    EQUILIBRIUM,
    PI,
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
    maximum,
    part,
    pavlikov,
    stored_variants,
)

__all__ = ["SPAN_MOMENT", "PrecastSlabInputs", "derive_span_moment", "precast_slab"]

_l_g = l.but("girder_spacing", "l_g", _("Spacing of the girders"))
_b_g = b.but("girder_width", "b_g", _("Width of the girder, or of its web"))
_c = b.but("ledge", "c", _("Width of the ledge"))
_B = l.but("nominal_width", "B", _("Nominal width of the slab, joints included"))
_b_s = b.but("slab_width", "b_s", _("Real width of the slab"))
_n = Quantity("void_count", "n", "", _("Number of voids"))
_D = b.but("void_height", "D", _("Diameter or height of a void"))
_D_w = b.but("void_width", "D_w", _("Width of an oval void"))
_k = Quantity("void_factor", "k", "", _("Side of the equivalent rectangle over that of the void"))
_h_f = h.but("flange_thickness", "h_f", _("Thickness of the equivalent flange"))
_b_w = b.but("web_width", "b_w", _("Width of the equivalent web"))
_w = Quantity("line_load", "w", "kN/m", _("Load along the slab"))
_m = Quantity("flange_bending", "m", "kN*m/m", _("Moment in the flange over a void"))
_n_s = Quantity("bar_count", "n_s", "", _("Number of bars, at most one to a rib"))

_SPANS = {
    "top": Formula(l, _l_g - _b_g / 2, pavlikov("2.56")),
    "ledges": Formula(l, _l_g - _c - _b_g, pavlikov("2.57")),
}
_LINE_LOAD = Formula(_w, (g + v) * _B, in_text("2.4.2"))
SPAN_MOMENT = Formula(M, _w * l**2 / 8, EQUILIBRIUM)
_SHEAR = Formula(V, _w * l / 2, EQUILIBRIUM)
_FLANGE = Formula(_h_f, (h - _k * _D) / 2, in_text("2.4.2"))
_WEBS = {
    "round": Formula(_b_w, _b_s - _k * _n * _D, in_text("2.4.2")),
    "oval": Formula(_b_w, _b_s - _k * _n * _D_w, in_text("2.4.2")),
}
_FLANGE_BENDING = Formula(_m, (g + v) * _D_w**2 / 16, in_text("2.4.2"))
_A_prov = A_s.but("provided_area", "A_s,prov", _("Area provided"))
_PROVIDED = Formula(_A_prov, _n_s * PI * dia**2 / 4, appendix_table("6"))
_a = d.but("needed_offset", "a", _("From the soffit to the bars' centre, as the cover needs"))
_OFFSET = Formula(_a, maximum(dia, 15) + dia / 2, eurocode("4.4.1"), empirical=True)
_COVER = Check("cover_check", _("Room for the cover"), _a <= h - d, eurocode("4.4.1"))
_VOID_FACTORS = {"round": 0.9, "oval": 0.95}
_THINNEST_WALL = 20.0  # mm
_WIDEST_SPACING = 400.0  # mm


class PrecastSlabInputs(Inputs):
    """The dead load includes the slab's own weight."""

    live_load: float = amount(v, (0, 100), (1.5, 12), step=0.1, group=LOADS)
    dead_load: float = amount(g, (0.5, 50), (3, 7), step=0.1, group=LOADS)
    girder_spacing: float = amount(_l_g, (2, 12), (3, 7.2), step=0.1, group=LAYOUT)
    seating: str = choice(
        _("The slab rests"),
        {"top": _("on top of the girders"), "ledges": _("on their ledges")},
        default="top",
        group=LAYOUT,
    )
    girder_width: float = amount(_b_g, (150, 600), (200, 400), step=50, group=LAYOUT)
    ledge: float = amount(_c, (75, 250), (100, 175), step=25, default=100, group=LAYOUT, when=("seating", "ledges"))
    nominal_width: float = amount(_B, (0.6, 3.6), (1, 3), step=0.1, group=SECTION)
    slab_width: float = amount(_b_s, (500, 3600), (990, 2990), step=10, group=SECTION)
    height: float = amount(h, (120, 500), (200, 300), step=10, group=SECTION)
    effective_depth: float = amount(d, (80, 480), (170, 270), step=5, group=SECTION)
    void_shape: str = choice(_("Voids"), {"round": _("round"), "oval": _("oval")}, default="round", group=SECTION)
    void_count: int = amount(_n, (1, 20), (3, 8), whole=True, group=SECTION)
    void_height: float = amount(_D, (50, 400), (120, 220), step=1, group=SECTION)
    void_width: float = amount(
        _D_w, (80, 700), (200, 520), step=5, default=335, group=SECTION, when=("void_shape", "oval")
    )
    materials: Materials = part(MATERIALS, Materials, default=Materials(concrete="C16/20"))

    def _check_together(self) -> None:
        across = self._void_across + _THINNEST_WALL
        limits = {
            "slab_width": (0.9 * 1000 * self.nominal_width, 1000 * self.nominal_width),
            "effective_depth": (0.6 * self.height, self.height - 15),
            "void_height": (50, self.height - 2 * _THINNEST_WALL),
            "void_count": (1, (self.slab_width - _THINNEST_WALL) // across),
        }
        if self.void_shape == "oval":
            limits["void_width"] = (self.void_height, self.slab_width)
        for name, (low, high) in limits.items():
            if not low - 1e-6 <= getattr(self, name) <= high + 1e-6:
                raise InputError(
                    _("In this slab it must be from {low} to {high}.", low=float(low), high=float(high)), name
                )

    @property
    def _void_across(self) -> float:
        return self.void_width if self.void_shape == "oval" else self.void_height


def derive_span_moment() -> Derivation:
    load, span, size, side, x = (
        _w.expression,
        l.expression,
        _D.expression,
        sp.Symbol("s", positive=True),
        sp.Symbol("x"),
    )
    steps = Derivation(_("The moment, and the equivalent void"))
    moment = sp.integrate(load * span / 2 - load * x, x)
    steps.show(_("The slab is simply supported. Integrate the shear from a support:"), (sp.Symbol("M_x"), moment))
    steps.arrive(_("At midspan"), SPAN_MOMENT, moment.subs(x, span / 2))
    by_area, by_inertia = (
        sp.N(sp.solve(each, side)[0], 3)
        for each in (side**2 - sp.pi * size**2 / 4, side**4 / 12 - sp.pi * size**4 / 64)
    )
    steps.show(
        _("A square has the area, or the second moment, of a round void at these sides. Both round to 0.9$D$:"),
        (side, by_area),
        (side, by_inertia),
    )
    return steps


def _equivalent_tee(given: PrecastSlabInputs, sheet: Sheet) -> tuple[float, Flange]:
    sheet.heading(_("The equivalent section"))
    factor = 1.0 if sheet.makes("whole_voids") else _VOID_FACTORS[given.void_shape]
    thickness = sheet.step(_FLANGE, h=given.height, k=factor, D=given.void_height)
    void = {"D_w" if given.void_shape == "oval" else "D": given._void_across}
    web = sheet.step(_WEBS[given.void_shape], b_s=given.slab_width, k=factor, n=given.void_count, **void)
    if given.void_shape == "oval":
        sheet.step(_FLANGE_BENDING, g=given.dead_load, v=given.live_load, D_w=given.void_width)
    return web, Flange(web if sheet.makes("web_in_compression") else given.slab_width, thickness)


def _rib_bars(given: PrecastSlabInputs, values: DesignValues, area: float, sheet: Sheet) -> float:
    ribs = given.void_count + 1
    fewest = min(ceil(given.slab_width / _WIDEST_SPACING) + 1, ribs)
    enough = [
        (count * bar_area(size), count, size)
        for size in values.steel.diameters
        for count in range(fewest, ribs + 1)
        if size >= 8 and count * bar_area(size) * values.steel.strength_of(size) >= area * values.fyd
    ]
    if not enough:
        raise InputError(_("One bar to a rib cannot give {area} mm². Make the slab deeper.", area=area), "height")
    _area, count, size = min(enough)
    method = _("The least area that is enough, with the bars about 400 mm apart at most.")
    sheet.found(dia, size, method, appendix_table("6"), key=True)
    sheet.found(_n_s, count, _("In the same way."), appendix_table("6"), key=True)
    provided = sheet.step(_PROVIDED, n_s=count, dia=size)
    sheet.check(_COVER, a=sheet.step(_OFFSET, dia=size), h=given.height, d=given.effective_depth)
    return provided


@calculation(
    "precast-slab",
    _("Precast hollow-core slab"),
    examples=_examples.PRECAST_SLAB,
    figures=[
        Figure(_("Real and equivalent sections"), hollow_core_sections),
        Figure(_("Span and moments"), slab_seating),
    ],
    variants=stored_variants("precast-slab"),
    exercise=_exercises.PRECAST_SLAB,
)
def precast_slab(given: PrecastSlabInputs, sheet: Sheet) -> None:
    """Find the forces in a simply supported slab, and its bars from an equivalent T-section."""
    values, depth = write_materials(sheet, given.materials), given.effective_depth
    sheet.heading(_("Load, spans and forces"))
    ledge = {"c": given.ledge} if given.seating == "ledges" else {}
    span = sheet.step(_SPANS[given.seating], l_g=given.girder_spacing, b_g=given.girder_width, **ledge)
    load = sheet.step(_LINE_LOAD, g=given.dead_load, v=given.live_load, B=given.nominal_width)
    moment, shear = sheet.step(SPAN_MOMENT, key=True, w=load, l=span), sheet.step(_SHEAR, key=True, w=load, l=span)
    web, flange = _equivalent_tee(given, sheet)
    with sheet.part("bending", _("Bending")):
        steel = design_tee(
            sheet, values, moment=moment, width=web, depth=depth, flange=flange, key=True, field="height"
        )
        if steel.compression_area:
            raise InputError(
                _("The concrete of this slab cannot carry {moment} kN·m. Make it deeper.", moment=moment), "height"
            )
        sheet.attach(steel)
        provided = _rib_bars(
            given, values, max(steel.area, minimum_steel(sheet, values, width=web, depth=depth)), sheet
        )
    with sheet.part("ribs", _("Shear in the ribs")):
        resistance = shear_resistance(sheet, values, width=web, depth=depth, area=provided)
        if not sheet.check(CONCRETE_SHEAR_CHECK, V_Ed=shear, V_Rdc=resistance):
            sheet.warn(_("The ribs need cages with stirrups near the supports."))
    sheet.note(_("Cracks, deflection, transport and erection are not checked here, and often decide the design."))
