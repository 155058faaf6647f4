"""Bars from the catalogue for a required area of steel."""

from dataclasses import replace

from rclab.course.sections import _
from rclab.course.sections._bars import (
    NEEDED_WIDTH,
    PROVIDED_AREA,
    A_prov,
    A_req,
    BeamBars,
    SlabBars,
    b_req,
    beam_options,
    equivalent_area,
    n,
    slab_options,
    spacings_up_to,
    write_beam_bars,
    write_slab_bars,
)
from rclab.course.sections._figures.members import chosen_bars
from rclab.course.sections._inputs import Covers, covers_field, detailing_of, height_field, member_field, width_field
from rclab.course.sections._quantities import STEEL, a, dia, s
from rclab.course.sections._tables import bar_table
from rclab.norms.materials import STEEL_CLASSES, Steel, appendix_table, steel
from rclab.sheet import Example, Figure, InputError, Inputs, Quantity, Sheet, amount, calculation, choice

__all__ = ["NEEDED_WIDTH", "PROVIDED_AREA", "BarInputs", "bar_selection"]

_SHOWN = 6
_rows = n.but("rows", "n_r", _("Number of rows"))
_surplus = Quantity("surplus", "Delta", "%", _("Surplus of steel"), signed=True)


class BarInputs(Inputs):
    required_area: float = amount(A_req, (5, 100000), (200, 3000), step=10)
    member: str = member_field("beam")
    width: float = width_field(default=250, when=("member", "beam"))
    height: float = height_field((100, 900))
    steel: str = choice(_("Class of the steel"), STEEL_CLASSES, default="A400C", group=STEEL)
    smallest_diameter: int = amount(
        dia.but(symbol="Ø_min", label=_("Smallest diameter")),
        (3, 40),
        (6, 20),
        step=2,
        default=12,
        whole=True,
        group=STEEL,
    )
    largest_diameter: int = amount(
        dia.but(symbol="Ø_max", label=_("Largest diameter")),
        (3, 40),
        (16, 40),
        step=2,
        default=32,
        whole=True,
        group=STEEL,
    )
    most_rows: int = amount(
        _rows.but(label=_("Most rows allowed")), (1, 3), default=2, whole=True, group=STEEL, when=("member", "beam")
    )
    largest_spacing: float = amount(
        s.but(symbol="s_max", label=_("Largest spacing")),
        (100, 300),
        step=25,
        default=200,
        group=STEEL,
        when=("member", "slab"),
    )
    covers: Covers = covers_field()

    def _check_together(self) -> None:
        if self.largest_diameter < self.smallest_diameter:
            message = _("It must be at least the smallest diameter, {size} mm.", size=self.smallest_diameter)
            raise InputError(message, "largest_diameter")
        if not any(self.smallest_diameter <= size <= self.largest_diameter for size in steel(self.steel).diameters):
            message = _("This steel comes in these diameters: {sizes}.", sizes=steel(self.steel).diameters)
            raise InputError(message, "smallest_diameter")


def _spare(grade: Steel, bars: BeamBars | SlabBars, required: float) -> float:
    return 100 * (equivalent_area(grade, bars) / required - 1)


def _beam(given: BarInputs, grade: Steel, sheet: Sheet) -> BeamBars:
    area, sizes = given.required_area, (given.smallest_diameter, given.largest_diameter)
    detailing = replace(detailing_of(given.covers), diameters=sizes, most_rows=given.most_rows)
    options = beam_options(grade, area, given.width, given.height, detailing, field="width")[:_SHOWN]
    sheet.table(
        "options",
        _("The best choice for each diameter"),
        [dia, n, _rows, A_prov, _surplus, b_req, a],
        [[x.diameter, x.count, len(x.rows), x.area, _spare(grade, x, area), x.needed_width, x.offset] for x in options],
        appendix_table("6"),
        marked=0,
    )
    write_beam_bars(sheet, grade, options[0], area, given.height, detailing, key=True)
    return options[0]


def _slab(given: BarInputs, grade: Steel, sheet: Sheet) -> SlabBars:
    area, sizes = given.required_area, (given.smallest_diameter, given.largest_diameter)
    options = slab_options(grade, area, given.covers.cover, sizes, spacings_up_to(given.largest_spacing))[:_SHOWN]
    if options[0].offset >= given.height / 2:
        raise InputError(
            _("These bars with their cover need more than {least} mm.", least=2.0 * options[0].offset), "height"
        )
    sheet.table(
        "options",
        _("The best choice for each diameter"),
        [dia, s, A_prov, _surplus],
        [[bars.diameter, bars.spacing, bars.area, _spare(grade, bars, area)] for bars in options],
        appendix_table("6"),
        marked=0,
    )
    write_slab_bars(sheet, grade, options[0], area, given.height, key=True)
    return options[0]


@calculation(
    "bar-selection",
    _("Choosing bars"),
    examples={
        "reference": Example(_("Beam"), {"required_area": 1014.5, "width": 250, "height": 500}),
        "slab": Example(
            _("A slab"),
            {"member": "slab", "required_area": 480, "height": 120, "smallest_diameter": 6, "largest_diameter": 16},
        ),
        "two-rows": Example(_("A narrow beam"), {"required_area": 2200, "width": 200, "height": 500}),
    },
    figures=[Figure(_("The bars in the section"), chosen_bars)],
)
def bar_selection(given: BarInputs, sheet: Sheet) -> None:
    """Rank the bars that give the area and keep their cover and gaps."""
    grade = steel(given.steel)
    sheet.attach((_beam if given.member == "beam" else _slab)(given, grade, sheet))
    table = bar_table([size for size in grade.diameters if given.smallest_diameter <= size <= given.largest_diameter])
    sheet._add_table(table)
