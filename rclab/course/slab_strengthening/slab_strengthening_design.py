"""The whole strengthening of a ribbed floor, from the loads to the shear check, in one report."""

from dataclasses import dataclass
from typing import Any

from rclab.course.slab_strengthening import _, _fields
from rclab.course.slab_strengthening._examples import shelter
from rclab.course.slab_strengthening._figures.charts import design_region
from rclab.course.slab_strengthening._figures.elevations import whole_tie
from rclab.course.slab_strengthening._inclined_length import check_inclined_length
from rclab.course.slab_strengthening._quantities import B, b, d
from rclab.course.slab_strengthening._section import KINK
from rclab.course.slab_strengthening.slab_bending_check import slab_bending_check
from rclab.course.slab_strengthening.slab_interface_shear import slab_interface_shear
from rclab.course.slab_strengthening.slab_loads import slab_loads
from rclab.course.slab_strengthening.slab_overlay_depth import slab_overlay_depth
from rclab.course.slab_strengthening.slab_panel_reinforcement import slab_panel_reinforcement
from rclab.course.slab_strengthening.slab_shear_check import slab_shear_check
from rclab.course.slab_strengthening.slab_tie_design import slab_tie_design
from rclab.sheet import (
    GEOMETRY,
    Calculation,
    Check,
    Figure,
    Formula,
    InputError,
    Inputs,
    Sheet,
    Text,
    calculation,
    derived,
)
from rclab.sheet._stages import run_stage, stage_figure

__all__ = ["SlabStrengtheningDesignInputs", "slab_strengthening_design"]

_WIDTH = Formula(b, B / 2, GEOMETRY)
_OVERLAY_CHECK = Check(
    "overlay_check", _("Depth of the overlay"), d.but(symbol="d_lim") <= d, derived(_("Limits of the method"))
)
# A stage may refuse a value that an earlier one worked out; the user can change only what it came from.
_CAUSES = {"kink_distance": "rod_angle", "width": "slab_width"}


class SlabStrengtheningDesignInputs(Inputs):
    """A simply supported slab with two ribs. The old bars, the links and the new meshes are of one class of steel."""

    live_load: float = _fields.LIVE_LOAD
    slab_weight: float = _fields.SLAB_WEIGHT
    finish_thickness: float = _fields.FINISH_THICKNESS
    overlay_depth: float = _fields.OVERLAY_DEPTH
    minimum_overlay: float = _fields.MINIMUM_OVERLAY
    overlay_concrete: str = _fields.OVERLAY_CONCRETE
    top_offset: float = _fields.TOP_OFFSET
    bottom_offset: float = _fields.BOTTOM_OFFSET
    connector_resistance: float = _fields.CONNECTOR_RESISTANCE
    tie_offset: float = _fields.TIE_OFFSET
    tie_strength: float = _fields.TIE_STRENGTH
    rod_angle: float = _fields.ROD_ANGLE
    rod_strength: float = _fields.ROD_STRENGTH
    rod_count: int = _fields.ROD_COUNT
    span: float = _fields.SPAN
    slab_width: float = _fields.SLAB_WIDTH
    panel_width: float = _fields.PANEL_WIDTH
    panel_length: float = _fields.PANEL_LENGTH
    flange_thickness: float = _fields.FLANGE_THICKNESS
    rib_width: float = _fields.RIB_WIDTH
    effective_depth: float = _fields.EFFECTIVE_DEPTH
    slab_concrete: str = _fields.SLAB_CONCRETE
    steel: str = _fields.STEEL
    bar_area: float = _fields.BAR_AREA
    link_area: float = _fields.LINK_AREA
    link_spacing: float = _fields.LINK_SPACING
    old_mesh_area: float = _fields.OLD_MESH_AREA
    old_mesh_strength: float = _fields.OLD_MESH_STRENGTH
    overlay_in_shear: str = _fields.OVERLAY_IN_SHEAR
    extra_link_strength: float = _fields.EXTRA_LINK_STRENGTH
    steel_strength: float | None = _fields.STEEL_STRENGTH
    overlay_strength: float | None = _fields.OVERLAY_STRENGTH
    slab_strength: float | None = _fields.SLAB_STRENGTH
    link_strength: float | None = _fields.LINK_STRENGTH


@dataclass(frozen=True)
class _Chain:
    """Each stage takes its inputs by name from what is `known` so far."""

    sheet: Sheet
    known: dict[str, Any]

    def write(self, name: str, title: Text, stage: Calculation[Any], summary: list[str]) -> None:
        try:
            given = stage.model(
                **{field: self.known[field] for field in stage.model.model_fields if field in self.known}
            )
            with self.sheet.part(name, title, summary=summary):
                run_stage(stage, given, self.sheet)
        except InputError as error:
            problem = error.problems[0]
            if not problem.field or problem.field in SlabStrengtheningDesignInputs.model_fields:
                raise
            message = _("The stage “{stage}” is outside its limits. {problem}", stage=title, problem=problem.message)
            raise InputError(message, _CAUSES.get(problem.field, "live_load")) from error

    def carry(self, part: str, *names: str) -> None:
        """A result that the part did not need, such as the area of an absent tie, is zero."""
        results = self.sheet.within(part)
        self.known.update({name: results[name] if name in results else 0.0 for name in names})


@calculation(
    "slab-strengthening-design",
    _("Strengthening a ribbed floor: the whole design"),
    examples={
        "paper": shelter(SlabStrengtheningDesignInputs, _("The paper's shelter floor, with its missing data assumed")),
        "flatter": shelter(SlabStrengtheningDesignInputs, _("The same floor with rods at 30°"), rod_angle=30),
    },
    figures=[
        Figure(_("Profile of the tie"), whole_tie),
        stage_figure("tie", slab_tie_design),
        Figure(_("Overlay against tie"), design_region),
        stage_figure("loads", slab_loads),
        stage_figure("interface", slab_interface_shear),
        stage_figure("panel", slab_panel_reinforcement),
        stage_figure("shear", slab_shear_check),
    ],
)
def slab_strengthening_design(given: SlabStrengtheningDesignInputs, sheet: Sheet) -> None:
    """Loads, tie, overlay, bending, interface, meshes and shear, each stage using the results of those before."""
    chain = _Chain(sheet, given.model_dump())
    chain.known["width"] = sheet.step(_WIDTH, B=given.slab_width)
    chain.write("loads", _fields.LOADS, slab_loads, ["moment"])
    chain.carry("loads", "moment", "shear", "support_moment", "span_moment")
    chain.write("tie", _fields.TIE, slab_tie_design, ["tie_area", "rod_diameter"])
    chain.carry("tie", "tie_area", "rod_area")
    chain.write("overlay", _fields.OVERLAY, slab_overlay_depth, [])
    sheet.check(_OVERLAY_CHECK, d_lim=sheet["overlay.least_depth"], d=given.overlay_depth)
    chain.write("bending", _("Bending"), slab_bending_check, ["bending_check"])
    chain.write("interface", _("Interface"), slab_interface_shear, ["connector_count"])
    chain.write("panel", _("Panel"), slab_panel_reinforcement, ["top.bar_diameter", "top.bar_spacing"])

    sheet.heading(_("Profile of the tie"))
    chain.known["kink_distance"] = sheet.step(
        KINK, h_0=given.effective_depth, d=given.overlay_depth, a_0=given.tie_offset, alpha=given.rod_angle
    )
    if chain.known["tie_area"]:
        profile = {"span": given.span, "kink": sheet["kink_distance"], "angle": given.rod_angle}
        check_inclined_length(sheet, sheet.within("tie"), load=sheet["loads.rib_load"], **profile)
    chain.write("shear", _("Shear"), slab_shear_check, ["support_check", "kink_check"])
