"""A horizontal strip of a tall rectangular tank, bunker or silo, as a closed frame under inner pressure."""

import sympy as sp

from rclab.course.sections._inputs import materials_field
from rclab.course.sections.design import Materials, write_materials
from rclab.course.structures import _, _examples
from rclab.course.structures._cell import (
    CORNER_MOMENT,
    LONG_SPAN_MOMENT,
    LONG_WALL_TENSION,
    SHORT_SPAN_MOMENT,
    SHORT_WALL_TENSION,
    M_c,
    a,
    b,
    require_ordered_sides,
)
from rclab.course.structures._figures.flat_walls import closed_frame, cut_frame
from rclab.course.structures._quantities import p, t
from rclab.course.structures._reinforcement import STRENGTH_ONLY, bar_offset, stretched_wall
from rclab.sheet import Derivation, Figure, Inputs, Sheet, amount, calculation

__all__ = ["CORNER_MOMENT", "ClosedFrameInputs", "closed_frame_cell", "derive_corner_moment"]


class ClosedFrameInputs(Inputs):
    """The four walls are equally thick, and their sides are measured between their axes."""

    length: float = amount(a, (1, 12), (2, 6), step=0.1)
    width: float = amount(b, (1, 12), (2, 6), step=0.1)
    pressure: float = amount(p.but(label=_("Design pressure from inside")), (1, 500), (10, 100), step=1)
    thickness: float = amount(t, (0.1, 1), (0.15, 0.4), step=0.01)
    bar_offset: float = amount(bar_offset, (30, 80), (30, 50), step=5, default=30)
    materials: Materials = materials_field()

    def _check_together(self) -> None:
        require_ordered_sides(self.length, self.width)


def derive_corner_moment() -> Derivation:
    pressure, corner = p.expression, M_c.expression
    place, span = sp.symbols("x l", positive=True)
    steps = Derivation(_("The moments in a closed frame"))
    moment = pressure * place * (span - place) / 2 - corner
    steps.show(
        _("By symmetry all four corners have one moment. A wall of length $l$ is a simple beam with it at both ends:"),
        (sp.Symbol("M"), moment),
    )
    turn = sp.expand(sp.integrate(moment, (place, 0, span / 2)))
    closing = turn.subs(span, a.expression) + turn.subs(span, b.expression)
    steps.show(
        _(
            "The middle of a wall does not turn, and a corner stays square. So the area of the moment diagram "
            "from one middle to the next is zero:"
        ),
        (closing, 0),
    )
    steps.arrive(_("The corner moment is"), CORNER_MOMENT, sp.solve(closing, corner)[0])
    steps.arrive(
        _("and the middle of a wall keeps the rest of the simple beam's moment:"),
        LONG_SPAN_MOMENT,
        moment.subs(place, span / 2).subs(span, a.expression),
    )
    return steps


@calculation(
    "closed-frame-cell",
    _("Horizontal frame of a rectangular cell"),
    examples=_examples.CLOSED_FRAME,
    figures=[Figure(_("Moments round the frame"), closed_frame), Figure(_("Tension in the walls"), cut_frame)],
)
def closed_frame_cell(given: ClosedFrameInputs, sheet: Sheet) -> None:
    """Find the tensions and moments in a strip 1 m high, and its bars at the corners and in the spans."""
    sheet.note(_("The frame stands for a cell over twice as high as long, away from its floor and roof."))
    pressure = given.pressure
    long_tension = sheet.step(LONG_WALL_TENSION, key=True, p=pressure, b=given.width)
    short_tension = sheet.step(SHORT_WALL_TENSION, key=True, p=pressure, a=given.length)
    corner = sheet.step(CORNER_MOMENT, key=True, p=pressure, a=given.length, b=given.width)
    long_span = sheet.step(LONG_SPAN_MOMENT, key=True, p=pressure, a=given.length, M_c=corner)
    short_span = sheet.step(SHORT_SPAN_MOMENT, key=True, p=pressure, b=given.width, M_c=corner)
    values = write_materials(sheet, given.materials)
    places = [
        ("corner", _("Corners, inner face"), short_tension, corner),
        ("long_wall", _("Long walls, outer face"), long_tension, long_span),
        (
            "short_wall",
            _("Short walls, outer face") if short_span >= 0 else _("Short walls, inner face"),
            short_tension,
            short_span,
        ),
    ]
    for name, title, tension, moment in places:
        with sheet.part(name, title):
            stretched_wall(sheet, values, tension, moment, given.thickness, given.bar_offset)
    sheet.warn(STRENGTH_ONLY)
