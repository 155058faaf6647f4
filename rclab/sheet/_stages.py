"""One calculation as a stage of a longer one, with its own figures."""

from typing import Any

from rclab.sheet._calculation import Calculation, Figure
from rclab.sheet._inputs import Inputs
from rclab.sheet._sheet import Sheet


def run_stage(stage: Calculation[Any], given: Inputs, sheet: Sheet) -> None:
    """Call it inside a part. The inputs are kept there, for `stage_figure`."""
    sheet.attach(given)
    stage.work(given, sheet)


def stage_figure(part: str, stage: Calculation[Any], figure: Figure | None = None) -> Figure:
    """A figure drawn from the inputs and results of the stage in `part`: by default the stage's first."""
    chosen = figure or stage.figures[0]

    def draw(given: Inputs, sheet: Sheet) -> Any:
        own = sheet.within(part)
        return chosen.draw(own.attached(stage.model), own)

    return Figure(chosen.title, draw)
