"""A whole ribbed floor, from the load table to the bar schedule. Each stage is fed by the one before."""

from collections.abc import Mapping
from typing import Any

from rclab.course.floors import _, _examples
from rclab.course.floors._curtailment import MaterialDiagram
from rclab.course.floors._figures.main_beam import main_envelope
from rclab.course.floors._figures.material_diagram import material_diagram
from rclab.course.floors._figures.ribbed import floor_plan, secondary_elevation, slab_strip
from rclab.course.floors._load_table import Finish, gamma_n, v_0, write_loads
from rclab.course.floors._main_cut_offs import continued_bars, main_diagram, write_main_cut_offs
from rclab.course.floors._main_forces import G, V, delta, h_c
from rclab.course.floors._members import HINGE_LIMIT
from rclab.course.floors._quantities import (
    LAYOUT,
    MATERIALS,
    V_Bl,
    V_inner,
    a_wall,
    b_mb,
    b_sb,
    g_line,
    h,
    h_s,
    h_sb,
    in_text,
    l,
    l_s,
    l_sb,
    v_line,
)
from rclab.course.floors._schedule import mass, write_schedule
from rclab.course.floors._wall_anchorage import write_wall_anchorage
from rclab.course.floors.envelope_and_curtailment import envelope_and_curtailment
from rclab.course.floors.hanger_bars import hanger_bars
from rclab.course.floors.main_beam import main_beam
from rclab.course.floors.one_way_slab import one_way_slab
from rclab.course.floors.secondary_beam import secondary_beam
from rclab.course.sections.design import BeamDesign, DesignValues, LinkDesign, Materials, design_values, write_materials
from rclab.norms.materials import CONCRETE_CLASSES
from rclab.sheet import (
    CONVENTIONS,
    EQUILIBRIUM,
    GEOMETRY,
    Calculation,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    choice,
    rows,
    total,
)
from rclab.sheet._stages import run_stage, stage_figure

__all__ = ["Finish", "RibbedFloorInputs", "ribbed_floor"]

_SIZES = _("Sizes of the members")
_l_mb = l.but("main_span", "l_mb", _("Spacing of the columns"))
_h_mb = h.but("main_height", "h_mb", _("Depth of the main beam"))
_n_m = Quantity("main_spans", "n_mb", "", _("Spans of a main beam"))
_n_s = Quantity("secondary_bays", "n_sb", "", _("Spans of a secondary beam"))
_n_p = Quantity("beams_per_span", "n_p", "", _("Secondary beams between two columns"))
_gamma = Quantity("design_unit_weight", "gamma_d", "kN/m^3", _("Unit weight of the concrete, with its load factor"))
_F = Quantity("reaction", "F", "kN", _("Reaction of the secondary beam, from both sides"))
_A = Quantity("floor_area", "A", "m^2", _("Area of the floor, between the walls' axes"))
_m_i = mass.but(symbol="m_i")
_m = mass.but("steel_mass", label=_("Mass of all the steel"))

_BEAM_SPACING = Formula(l_s, _l_mb / (_n_p + 1), GEOMETRY)
_DEAD_FORCE = Formula(G, g_line * l_sb + (_h_mb - h_s) * b_mb * _gamma * l_s, in_text("2.2.4"))
_LIVE_FORCE = Formula(V, v_line * l_sb, in_text("2.2.4"))
_REACTION = Formula(_F, V_Bl + V_inner, EQUILIBRIUM)
_AREA = Formula(_A, _n_m * _l_mb * _n_s * l_sb, GEOMETRY)
_STEEL_MASS = Formula(_m, total(_m_i), GEOMETRY)
_STEEL_RATE = Formula(Quantity("steel_rate", "m_A", "kg/m^2", _("Steel per square metre")), _m / _A, GEOMETRY)
_MEAN_THICKNESS = Formula(
    h.but("mean_thickness", "h_m", _("Concrete, spread as a solid slab")),
    h_s + (h_sb - h_s) * b_sb / l_s + (_h_mb - h_s) * b_mb / l_sb,
    GEOMETRY,
)


class RibbedFloorInputs(Inputs):
    """A rectangular floor on brick walls and inner columns, with equal bays each way."""

    imposed_load: float = amount(v_0, (0.5, 50), (2, 14), step=0.5)
    slab_thickness: float = amount(h_s, (50, 190), (60, 120), step=10, group=_SIZES)
    secondary_height: float = amount(h_sb, (200, 1200), (350, 650), step=50, group=_SIZES)
    secondary_width: float = amount(b_sb, (120, 500), (150, 300), step=10, group=_SIZES)
    main_height: float = amount(_h_mb, (300, 1800), (550, 1000), step=50, group=_SIZES)
    main_width: float = amount(b_mb, (150, 800), (250, 400), step=50, group=_SIZES)
    column_depth: float = amount(h_c, (200, 1000), (300, 600), step=50, default=400, group=_SIZES)
    main_span: float = amount(_l_mb, (3, 12), (6, 8), step=0.1, group=LAYOUT)
    main_spans: int = amount(_n_m, (2, 5), whole=True, group=LAYOUT)
    beams_per_span: int = amount(_n_p, (1, 4), (2, 3), default=2, whole=True, group=LAYOUT)
    secondary_bay: float = amount(l_sb, (3, 12), (5, 7), step=0.1, group=LAYOUT)
    secondary_bays: int = amount(_n_s, (5, 12), (5, 8), whole=True, group=LAYOUT)
    wall_offset: float = amount(a_wall, (0, 0.4), (0, 0.25), step=0.01, default=0.2, group=LAYOUT)
    finishes: tuple[Finish, ...] = rows(_("Finishes"), Finish, _("Layer"), count=(1, 6))
    concrete: str = choice(_("Concrete"), CONCRETE_CLASSES, default="C16/20", group=MATERIALS)
    slab_steel: str = choice(_("Steel of the slab"), ["B500", "A400C", "A500C"], default="B500", group=MATERIALS)
    beam_steel: str = choice(_("Steel of the beams"), ["A400C", "A500C"], default="A400C", group=MATERIALS)
    reduction: float = amount(
        delta.but(label=_("Reduction of the main beam's support moments")),
        (0, 30),
        step=1,
        default=30,
        group=CONVENTIONS,
    )
    importance_factor: float = amount(gamma_n, (0.9, 1.3), (0.95, 1.25), step=0.05, default=1, group=CONVENTIONS)

    @property
    def _beam_spacing(self) -> float:
        return float(_BEAM_SPACING(l_mb=self.main_span, n_p=self.beams_per_span))

    @property
    def _slab_bays(self) -> int:
        return self.main_spans * (self.beams_per_span + 1)

    @property
    def _width(self) -> float:
        return self.main_spans * self.main_span

    @property
    def _length(self) -> float:
        return self.secondary_bays * self.secondary_bay


def _stage(stage: Calculation[Any], sheet: Sheet, data: Mapping[str, Any], fields: Mapping[str, str], size: str) -> Any:
    """Run another calculation. Its refusals name this one's `fields`, or else the `size` of the member."""
    try:
        given = stage.model(**data)
        run_stage(stage, given, sheet)
    except InputError as error:
        problem = error.problems[0]
        raise InputError(problem.message, fields.get(problem.field, size)) from error
    return given


def _hinge_ratio(values: DesignValues) -> float:
    """A round steel ratio, in per cent, that keeps the compression zone a little inside its limit."""
    return int(0.9 * HINGE_LIMIT * values.omega * values.fcd / values.fyd * 2000) / 20


def _slab(given: RibbedFloorInputs, common: Mapping[str, Any], sheet: Sheet) -> None:
    materials = Materials(concrete=given.concrete, steel=given.slab_steel)
    with sheet.part("slab", _("Slab"), summary=["hinge_check"]):
        data = {
            **common,
            "end_bay": common["beam_spacing"],
            "beam_width": given.secondary_width,
            "bearing": max(120, given.slab_thickness),
            "thickness": given.slab_thickness,
            "steel_ratio": min(0.5, _hinge_ratio(write_materials(sheet, materials))),
            "bar_diameter": 5 if given.slab_steel == "B500" else 8,
            "materials": materials,
        }
        _stage(
            one_way_slab, sheet, data, {"beam_spacing": "beams_per_span", "end_bay": "wall_offset"}, "slab_thickness"
        )


def _anchor(beam: Sheet, diagram: MaterialDiagram, materials: Materials, bearing: float, sheet: Sheet) -> None:
    cotangent, values = beam.within("links").attached(LinkDesign).cotangent, design_values(materials)
    write_wall_anchorage(sheet, values, diagram.runs[0], shear=beam["end_shear"], cotangent=cotangent, bearing=bearing)


def _secondary(given: RibbedFloorInputs, common: Mapping[str, Any], materials: Materials, sheet: Sheet) -> None:
    section = {"width": given.secondary_width, "height": given.secondary_height, "slab_thickness": given.slab_thickness}
    with sheet.part("secondary", _("Secondary beam"), summary=["line_load", "hinge_check"]):
        data = {
            **common,
            **section,
            "end_bay": given.secondary_bay,
            "main_width": given.main_width,
            "unit_weight": sheet["design_unit_weight"],
            "steel_ratio": min(1, _hinge_ratio(write_materials(sheet, materials))),
            "materials": materials,
            "links": {"steel": given.beam_steel},
        }
        _stage(secondary_beam, sheet, data, {"end_bay": "wall_offset"}, "secondary_height")
    beam = sheet.within("secondary")
    data = {name: beam[name] for name in ("dead_line_load", "live_line_load", "end_span", "inner_span")}
    for place in ("end", "support", "inner", "inner_support"):
        design = beam.within(place).attached(BeamDesign)
        bars = {
            "count": design.bars.count,
            "continued": continued_bars(design.bars.count),
            "diameter": design.bars.diameter,
        }
        data[f"{place}_bars"] = {**bars, "effective_depth": design.depth}
    data |= {
        **section,
        # Each span has its own flange; the narrower one is safe for both, and changes little.
        "flange_width": min(beam["end.flange_width"], beam["inner.flange_width"]),
        "strut_cotangent": beam.within("links").attached(LinkDesign).cotangent,
        "materials": materials,
    }
    with sheet.part("cut_offs", _("Cut-offs in the secondary beam"), summary=[]):
        _stage(envelope_and_curtailment, sheet, data, {"live_line_load": "imposed_load"}, "secondary_height")
        _anchor(beam, sheet.attached(MaterialDiagram), materials, beam["bearing"], sheet)


def _main(given: RibbedFloorInputs, materials: Materials, sheet: Sheet) -> None:
    secondary = sheet.within("secondary")
    crossing = [secondary.within(place).attached(BeamDesign).bars for place in ("support", "inner_support")]
    with sheet.part("main", _("Main beam"), summary=["face_moment", "hinge_check"]):
        rib = {"h_mb": given.main_height, "h_s": given.slab_thickness, "b_mb": given.main_width}
        rib |= {"gamma_d": sheet["design_unit_weight"], "l_s": sheet["beam_spacing"]}
        data = {
            "dead_force": sheet.step(_DEAD_FORCE, g_b=secondary["dead_line_load"], l_sb=given.secondary_bay, **rib),
            "live_force": sheet.step(_LIVE_FORCE, v_b=secondary["live_line_load"], l_sb=given.secondary_bay),
            "loads_per_span": given.beams_per_span,
            "span_count": given.main_spans,
            "span": given.main_span,
            "end_bay": given.main_span,
            "height": given.main_height,
            "width": given.main_width,
            "top_cover": max(bars.levels[-1] + bars.diameter / 2 for bars in crossing),
            "materials": materials,
            "links": {"steel": given.beam_steel, "diameter": 8},
        }
        shared = ("wall_offset", "column_depth", "secondary_bay", "slab_thickness", "reduction")
        data |= {name: getattr(given, name) for name in shared}
        beam = _stage(main_beam, sheet, data, {"end_bay": "wall_offset", "column_depth": "column_depth"}, "main_height")
        results = sheet.within("main")
        diagram = main_diagram(beam, results)
        sheet.attach(diagram)
        write_main_cut_offs(sheet, diagram)
        _anchor(results, diagram, materials, beam.bearing, sheet)
    with sheet.part("hangers", _("Hanger steel"), summary=[]):
        support = secondary.within("support").attached(BeamDesign)
        data = {
            "reaction": sheet.step(_REACTION, V_Bl=secondary["first_support_shear"], V_Br=secondary["inner_shear"]),
            "main_depth": sheet.within("main.end").attached(BeamDesign).depth,
            "secondary_height": given.secondary_height,
            "secondary_width": given.secondary_width,
            "compression_depth": support.steel.axis_depth,
            "hangers": {"steel": given.beam_steel},
        }
        _stage(hanger_bars, sheet, data, {}, "main_height")


@calculation(
    "ribbed-floor",
    _("A ribbed floor from loads to bars"),
    examples=_examples.RIBBED_FLOOR,
    figures=[
        Figure(_("Plan"), floor_plan),
        stage_figure("slab", one_way_slab, Figure(_("Slab"), slab_strip)),
        stage_figure("secondary", secondary_beam, Figure(_("Secondary beam"), secondary_elevation)),
        stage_figure("cut_offs", envelope_and_curtailment, Figure(_("Bars of the secondary beam"), material_diagram)),
        stage_figure("main", main_beam, Figure(_("Main beam"), main_envelope)),
        stage_figure("main", main_beam, Figure(_("Bars of the main beam"), material_diagram)),
    ],
    slow=True,
)
def ribbed_floor(given: RibbedFloorInputs, sheet: Sheet) -> None:
    """Follow the load from the finishes through the slab and both kinds of beam, and list every bar."""
    sheet.heading(_("Loads"))
    dead, live, _weight = write_loads(
        sheet, given.finishes, given.slab_thickness, given.imposed_load, given.importance_factor
    )
    spacing = sheet.step(_BEAM_SPACING, l_mb=given.main_span, n_p=given.beams_per_span)
    common = {"dead_load": dead, "live_load": live, "beam_spacing": spacing}
    common |= {"secondary_bay": given.secondary_bay, "wall_offset": given.wall_offset}
    materials = Materials(concrete=given.concrete, steel=given.beam_steel)
    _slab(given, common, sheet)
    _secondary(given, common, materials, sheet)
    _main(given, materials, sheet)

    sheet.heading(_("Bar schedule"))
    sheet.note(
        _(
            "The lengths include the supports, the laps and the ends in the walls, which the figures leave out. "
            "Bottom bars of beams are lapped by 15 diameters over the supports, and top bars by 1.5$l_bd$ at midspan. "
            "The slab's top bars reach a quarter of the span, or a third if $v$ > 3$g$. Those across the main beams "
            "and along the walls resist a quarter of the span moment and reach a fifth of the span. Distribution "
            "bars are a fifth of the main steel."
        )
    )
    steel = sheet.step(_STEEL_MASS, key=True, m_i=write_schedule(given, sheet))
    area = sheet.step(
        _AREA, n_mb=given.main_spans, l_mb=given.main_span, n_sb=given.secondary_bays, l_sb=given.secondary_bay
    )
    sheet.step(_STEEL_RATE, key=True, m=steel, A=area)
    ribs = {
        "h_sb": given.secondary_height,
        "b_sb": given.secondary_width,
        "h_mb": given.main_height,
        "b_mb": given.main_width,
    }
    sheet.step(_MEAN_THICKNESS, key=True, h_s=given.slab_thickness, l_s=spacing, l_sb=given.secondary_bay, **ribs)
