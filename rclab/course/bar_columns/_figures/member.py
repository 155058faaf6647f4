"""The bar column in section and in elevation."""

import numpy as np

from rclab.course.bar_columns import _
from rclab.course.bar_columns._member import BarColumn, CagedSection, a, b, s
from rclab.drawing import BLUE, GREY, INK, SKY, SMALL, Canvas, Panel, dimension, force, side_by_side, stated, valued
from rclab.sheet import Sheet, Text

_BAYS = 3


def draw_cage(panel: Panel, given: CagedSection) -> None:
    """The angles and a tie, about the centre of the section."""
    x, y, leg, thick = given.width / 2, given.depth / 2, given._angle.leg, given._angle.thickness
    panel.line([-x, x, x, -x, -x], [-y, -y, y, y, -y], INK, 1.2)
    across, up = np.array([0, leg, leg, thick, thick, 0]), np.array([0, 0, thick, thick, leg, leg])
    for right in (-1, 1):
        for top in (-1, 1):
            panel.area(right * (x - across), top * (y - up), INK, INK, width=0.7, on_top=True)


def draw_section(panel: Panel, given: CagedSection, clearance: float = 0) -> None:
    """`clearance` keeps the dimension lines outside a diagram drawn on the faces."""
    x, y = given.width / 2, given.depth / 2
    panel.rectangle(-x, -y, 2 * x, 2 * y)
    draw_cage(panel, given)
    dimension(panel, (-x, -y - clearance), (x, -y - clearance), valued(a, given.width))
    dimension(panel, (-x - clearance, -y), (-x - clearance, y), valued(b, given.depth), "left")


def _member(given: BarColumn, load: str) -> tuple[Canvas, Panel, Panel]:
    canvas = Canvas(340)
    left, right = side_by_side(1.15, 1)
    plan, side = canvas.drawing(left, _("Section")), canvas.drawing(right, _("Part of the column"))
    draw_section(plan, given)
    cage: Text = _("4 angles {angle}, ties Ø{diameter}", angle=given._angle.name, diameter=given.tie_diameter)
    plan.label(0, given.depth / 2, cage, "above", size=SMALL, gap=6)
    x, leg, pitch = given.width / 2, given._angle.leg, given.tie_spacing
    side.rectangle(-x, -pitch / 4, 2 * x, (_BAYS + 0.5) * pitch)
    for edge in (-x, x - leg):
        side.rectangle(edge, -pitch / 4, leg, (_BAYS + 0.5) * pitch, fill=GREY, opacity=0.55, width=0.8, on_top=True)
    for level in np.arange(_BAYS + 1) * pitch:
        thick = given.tie_diameter
        side.rectangle(-x, level - thick / 2, 2 * x, thick, fill=INK, width=0.7, on_top=True)
    dimension(side, (x, pitch), (x, 2 * pitch), valued(s, pitch), "right")
    dimension(side, (-x, -pitch / 4), (x, -pitch / 4), valued(a, given.width))
    force(side, (0, (_BAYS + 0.25) * pitch), (0, -1), load, length=28)
    return canvas, plan, side


def member_task(given: BarColumn) -> Canvas:
    return _member(given, "$N$")[0]


def confined_core(given: BarColumn, sheet: Sheet) -> Canvas:
    canvas, plan, side = _member(given, stated(sheet, "axial_capacity"))
    x, y, leg, pitch = given.width / 2, given.depth / 2, given._angle.leg, given.tie_spacing
    along = np.linspace(-1, 1, 21)
    rise = (1 - along**2) / 2
    top = np.column_stack([along * (x - leg), y - np.minimum(rise * (x - leg), y)])
    right = np.column_stack([x - np.minimum(rise * (y - leg), x), -along * (y - leg)])
    half = np.concatenate([top, [[x, y]], right, [[x, -y]]])
    across, up = np.concatenate([half, -half]).T
    plan.area(across, up, SKY, BLUE, opacity=0.6, width=0.6, key=_("confined concrete"))
    plan.label(0, 0, stated(sheet, "plan_factor", 3))
    heights = np.linspace(-0.25, _BAYS + 0.25, 57)
    edge = np.maximum(x - pitch * (heights % 1) * (1 - heights % 1), 0)
    side.area(
        [*edge, *-edge[::-1]], np.concatenate([heights, heights[::-1]]) * pitch, SKY, BLUE, opacity=0.6, width=0.6
    )
    side.label(-x, 1.5 * pitch, stated(sheet, "height_factor", 3), "left", upright=True)
    return canvas
