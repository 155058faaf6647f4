"""The three-hinged frame, drawn from the frame solver."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rclab.course.sections.design import BeamDesign, draw_section
from rclab.course.single_storey import _
from rclab.course.single_storey._quantities import SNOW_CASES, L, f, g, h, q, v
from rclab.drawing import (
    BLUE,
    GREEN,
    INK,
    RED,
    SMALL,
    Canvas,
    dimension,
    side_by_side,
    spread_load,
    stacked,
    stated,
    valued,
)
from rclab.drawing.frames import draw_frame, force_diagram
from rclab.mechanics.frames import Frame, Loads, Solution
from rclab.sheet import Sheet, format_number

if TYPE_CHECKING:
    from rclab.course.single_storey.three_hinged_frame import ThreeHingedFrameInputs


def solved_portal(given: ThreeHingedFrameInputs) -> list[Solution]:
    """Snow on both rafters, on the left one, and those cases mirrored. The members run from the left foot."""
    span, eaves, frame = given.span, given.eaves_height, Frame()
    nodes = [
        frame.node(*point) for point in [(0, 0), (0, eaves), (span / 2, given.ridge_height), (span, eaves), (span, 0)]
    ]
    for start in nodes[:-1]:
        frame.member(start, start + 1, 1e5, hinges=(False, start == 1))
    frame.support(nodes[0])
    frame.support(nodes[-1])
    dead, snowed, wind = given.dead_load, given.dead_load + given.snow_load, (given.windward_load, given.leeward_load)
    cases = [
        (snowed, snowed, *wind),
        (snowed, dead, *wind),
        (dead, snowed, -wind[1], -wind[0]),
        (snowed, snowed, -wind[1], -wind[0]),
    ]
    return frame.solve_all(
        Loads().uniform(1, left, "plan").uniform(2, right, "plan").uniform(0, on_left, "x").uniform(3, on_right, "x")
        for left, right, on_left, on_right in cases
    )


def _scale(given: ThreeHingedFrameInputs, solutions: list[Solution]) -> float:
    return 0.085 * given.span / max(float(abs(each.M).max()) for each in solutions)


def portal_moments(given: ThreeHingedFrameInputs, sheet: Sheet) -> Canvas:
    canvas, solutions, span = Canvas(400), solved_portal(given), given.span
    scale, above = _scale(given, solutions), max(given.ridge_height, given.eaves_height + 0.085 * span) + 0.02 * span
    for box, (name, title), solution, share in zip(
        stacked(1, 1), SNOW_CASES.items(), solutions, (1, 0.5), strict=False
    ):
        panel = canvas.drawing(box, _("{case}; moments in kN·m", case=title))
        draw_frame(panel, solution.frame)
        force_diagram(panel, solution, scale=scale, figures=4)
        spread_load(panel, (0, above), (span, above), heights=(9, 9), colour=INK)
        spread_load(panel, (0, above), (share * span, above), heights=(9, 9), lift=10)
        for x, wind in ((-0.2 * span, given.windward_load), (1.27 * span, given.leeward_load)):
            spread_load(panel, (x, 0), (x, given.eaves_height), direction=(1, 0), heights=(12, 12), colour=GREEN)
            panel.label(x - 0.02 * span, 0, q.unit.after(format_number(wind)), "below", GREEN, size=SMALL)
        panel.label(0, above, valued(g, given.dead_load), "left", size=SMALL, gap=6)
        panel.label(0, above, valued(v, given.snow_load), "above left", RED, size=SMALL, gap=11)
        panel.label(0, 0, stated(sheet, f"{name}.left_thrust"), "right", RED, size=SMALL, gap=12)
        panel.label(span, 0, stated(sheet, f"{name}.right_thrust"), "left", RED, size=SMALL, gap=12)
    return canvas


def portal_envelope(given: ThreeHingedFrameInputs, sheet: Sheet) -> Canvas:
    canvas, solutions, (left, right) = Canvas(300), solved_portal(given), side_by_side(3, 1)
    panel, scale = canvas.drawing(left, _("Snow and wind from either side; moments in kN·m")), _scale(given, solutions)
    draw_frame(panel, solutions[0].frame)
    for solution, written in zip(solutions, ([3], [], [], [0]), strict=True):
        force_diagram(panel, solution, scale=scale, written=written, figures=4, colour=BLUE)
    dimension(panel, (0, 0), (given.span, 0), valued(L, given.span), offset=26)
    dimension(
        panel, (given.span / 2, 0), (given.span / 2, given.ridge_height), valued(f, given.ridge_height), "right", 0
    )
    dimension(panel, (0, 0), (0, given.eaves_height), valued(h, given.eaves_height), "right", 12)
    knee = sheet.attached(BeamDesign)
    draw_section(
        canvas.drawing(right, _("Knee, mm")), given.width, given.knee_depth, top=knee.bars, bottom=knee.compression_bars
    )
    return canvas
