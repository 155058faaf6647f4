"""The body of an eccentric pad: its mesh, shear and punching."""

import sympy as sp

from rclab.course.foundations import _
from rclab.course.foundations._concrete import (
    EFFECTIVE_DEPTH,
    MM_IN_M,
    FootingMaterials,
    materials_field,
    write_material_tables,
    write_shear_check,
    write_tensile_strength,
)
from rclab.course.foundations._face_punching import PyramidFace, write_face_punching
from rclab.course.foundations._figures.eccentric import eccentric_mesh, eccentric_punching
from rclab.course.foundations._mesh import STEEL_AREA, DesignSection, write_bar_count, write_bars, write_cover
from rclab.course.foundations._net_reaction import FACE_PRESSURE, NetReaction, p_1, write_net_reaction
from rclab.course.foundations._outline import Outline
from rclab.course.foundations._punching import CONCRETE_KINDS, write_concrete_factor
from rclab.course.foundations._quantities import (
    FOOTING,
    LOADS,
    MATERIALS,
    H,
    M,
    M_tot,
    N,
    V_Ed,
    a,
    b,
    b_1,
    c,
    column_length,
    column_width,
    d,
    l,
    l_0,
    l_1,
    p_m,
    p_max,
    p_min,
)
from rclab.course.foundations.pad import (
    RectangularStep,
    bar_offset_field,
    cover_field,
    must_hold_bars,
    must_narrow,
    steps_field,
)
from rclab.course.sections.design import DesignValues
from rclab.sheet import (
    EQUILIBRIUM,
    GEOMETRY,
    Derivation,
    Example,
    Figure,
    Formula,
    InputError,
    Inputs,
    Sheet,
    amount,
    calculation,
    choice,
    maximum,
    pavlikov,
)

__all__ = [
    "CROSS_MOMENT",
    "TRAPEZOID_MOMENT",
    "PadEccentricReinforcementInputs",
    "derive_trapezoid_moment",
    "pad_eccentric_reinforcement",
]

_M_book = M.but("book_moment", "M_book", _("The same by the formula as printed"))
_t = c.but("loaded_length", "t", _("Part of the overhang beyond the distance $d$"))

_OVERHANG = Formula(c, (l - l_1) / 2, GEOMETRY)
TRAPEZOID_MOMENT = Formula(M, b * c**2 * (2 * p_max + p_1) / 6, pavlikov("3.20").corrected("pad-trapezoid-moment"))
_BOOK_MOMENT = Formula(_M_book, (p_max + p_1) / 2 * b * (l - l_1) ** 2 / 8, pavlikov("3.20"))
CROSS_MOMENT = Formula(M, p_m * l * (b - b_1) ** 2 / 8, pavlikov("3.21"))
_STEEL_AREA = STEEL_AREA.written_in({}, pavlikov("3.22"))
_LOADED_LENGTH = Formula(_t, maximum((l - l_1) / 2 - d, 0), GEOMETRY)
_SHEAR = Formula(V_Ed, b * _t * (p_max - (p_max - p_min) * _t / (2 * l_0)), EQUILIBRIUM)
_CROSS_SHEAR = Formula(V_Ed, p_m * l * maximum((b - b_1) / 2 - d, 0), EQUILIBRIUM)


class PadEccentricReinforcementInputs(Inputs):
    """The bars along the length lie lowest, at `bar_offset`; those across lie `layer_gap` higher."""

    base_moment: float = amount(
        M_tot.but(label=_("Design moment at the base")), (0, 60000), (0, 1500), step=10, group=LOADS
    )
    design_load: float = amount(N, (10, 60000), (400, 6000), step=10, group=LOADS)
    steps: tuple[RectangularStep, ...] = steps_field(RectangularStep)
    column_length: float = amount(column_length, (0.2, 3), (0.3, 1), step=0.05, group=FOOTING)
    column_width: float = amount(column_width, (0.2, 2), (0.3, 0.6), step=0.05, group=FOOTING)
    depth: float = amount(H, (0.5, 10), (1.2, 4), step=0.05, group=FOOTING)
    bar_offset: float = bar_offset_field()
    cover: float = cover_field()
    layer_gap: float = amount(
        a.but(symbol="Delta a", label=_("Between the centres of the two layers of bars")),
        (0.005, 0.04),
        (0.01, 0.025),
        step=0.001,
        default=0.015,
        group=FOOTING,
    )
    materials: FootingMaterials = materials_field()
    concrete_kind: str = choice(_("Kind of concrete"), CONCRETE_KINDS, default="normal", group=MATERIALS)

    def _check_together(self) -> None:
        must_narrow(self._along.sides, self.column_length, "length", "column_length")
        must_narrow(self._across.sides, self.column_width, "width", "column_width", strictly=False)
        must_hold_bars(self.steps[0].height, self.bar_offset)
        if self._along.height > self.depth:
            raise InputError(
                _(
                    "The footing must lie in the ground: give a depth of at least {height} m.",
                    height=self._along.height,
                ),
                "depth",
            )

    @property
    def _along(self) -> Outline:
        return Outline(
            tuple(each.length for each in self.steps), tuple(each.height for each in self.steps), self.column_length
        )

    @property
    def _across(self) -> Outline:
        return Outline(tuple(each.width for each in self.steps), self._along.heights, self.column_width)


def _write_along(
    given: PadEccentricReinforcementInputs, reaction: NetReaction, values: DesignValues, sheet: Sheet
) -> None:
    along, across, sections = given._along, given._across, []
    for name, title, (side, level), width in zip(
        along.face_names, along.face_titles, along.faces, across.sides, strict=True
    ):
        with sheet.part(name, title):
            depth, overhang = (
                sheet.step(EFFECTIVE_DEPTH, h=level, a=given.bar_offset),
                sheet.step(_OVERHANG, l=along.base, l_1=side),
            )
            trapezoid = {
                "b": across.base,
                "p_max": reaction.greatest,
                "p_1": sheet.step(FACE_PRESSURE, c=overhang, **reaction.line),
            }
            moment = sheet.step(TRAPEZOID_MOMENT, c=overhang, **trapezoid)
            sheet.step(_BOOK_MOMENT, l=along.base, l_1=side, **trapezoid)
            sections.append(
                DesignSection(moment, depth, width, sheet.step(_STEEL_AREA, M=moment, d=depth, f_yd=values.fyd))
            )
    sheet.heading(_("The bars, and the shear in the lowest step"))
    provided = write_bars(sheet, values, sections, write_bar_count(sheet, across.base), along.base)
    write_cover(sheet, given.bar_offset, given.cover)
    loaded = sheet.step(_LOADED_LENGTH, l=along.base, l_1=along.faces[0][0], d=sections[0].depth)
    write_shear_check(
        sheet,
        values,
        sheet.step(_SHEAR, b=across.base, t=loaded, **reaction.line),
        across.base,
        sections[0].depth,
        provided,
    )


def _write_across(
    given: PadEccentricReinforcementInputs, reaction: NetReaction, values: DesignValues, sheet: Sheet
) -> None:
    along, across, sections = given._along, given._across, []
    base = {"p_m": reaction.mean, "l": along.base, "b": across.base}
    for name, title, (side, level), width in zip(
        across.face_names, across.face_titles, across.faces, along.sides, strict=True
    ):
        with sheet.part(name, title):
            depth = sheet.step(EFFECTIVE_DEPTH, h=level, a=given.bar_offset + given.layer_gap)
            moment = sheet.step(CROSS_MOMENT, b_1=side, **base)
            sections.append(
                DesignSection(moment, depth, width, sheet.step(_STEEL_AREA, M=moment, d=depth, f_yd=values.fyd))
            )
    sheet.heading(_("The bars, and the shear in the lowest step"))
    provided = write_bars(sheet, values, sections, write_bar_count(sheet, along.base), across.base)
    shear = sheet.step(_CROSS_SHEAR, b_1=across.faces[0][0], d=sections[0].depth, **base)
    write_shear_check(sheet, values, shear, along.base, sections[0].depth, provided)


def _pyramid_faces(given: PadEccentricReinforcementInputs, reaction: NetReaction) -> list[PyramidFace]:
    along, across, faces = given._along, given._across, []
    for step, (title, (length, level), (width, _level)) in enumerate(
        zip(along.face_titles, along.faces, across.faces, strict=True)
    ):
        depth = level - given.bar_offset
        faces.append(
            PyramidFace(step, title, True, (along.base - length) / 2, width, across.base, depth, reaction.greatest)
        )
        faces.append(
            PyramidFace(
                step,
                title,
                False,
                (across.base - width) / 2,
                length,
                along.base,
                depth - given.layer_gap,
                reaction.mean,
            )
        )
    return faces


def derive_trapezoid_moment() -> Derivation:
    x, overhang, width, edge, face = sp.Symbol("x", positive=True), *(each.expression for each in (c, b, p_max, p_1))
    steps = Derivation(_("The moment of a trapezoid of pressure"))
    moment = sp.Integral(width * (face + (edge - face) * x / overhang) * x, (x, 0, overhang))
    steps.show(
        _("Over the overhang $c$ the reaction grows from $p_1$ at the section to $p_max$ at the edge:"),
        (M.expression, moment),
    )
    steps.arrive(_("The edge pressure has the longer arm, and counts twice:"), TRAPEZOID_MOMENT, moment.doit())
    missing = sp.factor(moment.doit() - width * (edge + face) / 2 * overhang**2 / 2)
    steps.show(_("The book's mean pressure falls short of this by"), (M.expression - _M_book.expression, missing))
    return steps


_CRANE_HALL = {
    "design_load": 1610,
    "base_moment": 506,
    "steps": [{"length": 3.3, "width": 2.7, "height": 0.6}, {"length": 1.5, "width": 1.2, "height": 0.9}],
    "column_length": 0.6,
    "column_width": 0.4,
    "depth": 1.65,
}


@calculation(
    "pad-eccentric-reinforcement",
    _("Body of an eccentric pad"),
    examples={
        "crane-hall": Example(_("A column of a crane hall"), _CRANE_HALL),
        "lift-off": Example(
            _("A light load: one edge lifts off"), _CRANE_HALL | {"design_load": 500, "base_moment": 600}
        ),
    },
    figures=[Figure(_("Net reaction and punching"), eccentric_punching), Figure(_("The mesh"), eccentric_mesh)],
)
def pad_eccentric_reinforcement(given: PadEccentricReinforcementInputs, sheet: Sheet) -> None:
    """Find the bars each way from the net reaction, and check the shear and every face of every pyramid."""
    values = write_material_tables(given.materials, sheet)
    sheet.heading(_("Net soil reaction"))
    reaction = write_net_reaction(
        sheet, given.design_load, given.base_moment, given._along.base, given._across.base, given.depth
    )
    if reaction.least < -1e-9:
        sheet.warn(
            _(
                "At the light edge the footing and its backfill hang from the column. The top of that overhang "
                "is in tension and needs a check of its own."
            )
        )
    with sheet.part("along", _("Along the moment")):
        _write_along(given, reaction, values, sheet)
    with sheet.part("across", _("Across the moment")):
        _write_across(given, reaction, values, sheet)
    touching = (sheet["along.bar_diameter"] + sheet["across.bar_diameter"]) / 2 / MM_IN_M
    if touching > given.layer_gap + 1e-9:
        sheet.warn(_("The two layers of these bars lie {gap} m apart, more than was assumed.", gap=touching))
    sheet.heading(_("Punching"))
    sheet.note(_("The norm's control perimeters are not checked under a moment. They can ask for more depth."))
    strength, factor = write_tensile_strength(given.materials, sheet), write_concrete_factor(given.concrete_kind, sheet)
    write_face_punching(sheet, _pyramid_faces(given, reaction), factor, strength)
    sheet.attach(reaction)
