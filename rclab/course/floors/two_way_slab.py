"""A slab supported on four edges, by yield lines."""

import sympy as sp

from rclab.course.floors import _, _examples, _exercises
from rclab.course.floors import _yield_lines as lines
from rclab.course.floors._figures.two_way import collapse_view, mesh_plan, yield_line_plan
from rclab.course.floors._members import EFFECTIVE_DEPTH, bars_table, check_hinges, require_two_way
from rclab.course.floors._quantities import MATERIALS, SECTION, cover, dia, h_s, in_text, l_long, l_short, q
from rclab.course.floors._yield_lines import M_1, a_k, k_2, k_3, k_4, k_5, k_6
from rclab.course.sections.design import DesignValues, Materials, SlabDesign, reinforce_slab, write_materials
from rclab.sheet import (
    DEFINITION,
    EQUILIBRIUM,
    Check,
    Derivation,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    Text,
    amount,
    calculation,
    choice,
    flag,
    part,
    pavlikov,
    stored_variants,
)

__all__ = ["HINGE_LENGTH", "LOAD_WORK", "TwoWaySlabInputs", "derive_work_equation", "two_way_slab"]

_RATIOS = _("Ratios of the moments; 0 is a simply supported edge")
_W = Quantity("load_work", "W", "kN*m", _("Work of the load, per unit of rotation"))
_L = Quantity("hinge_length", "L", "m", _("Length of the yield lines, weighted by their moments"))
_k = Quantity("ratio", "k", "", _("Ratio of the moments"))
_q_r = q.but("arched_load", "q_r", _("Load reduced for arching"))
_M_2 = M_1.but("long_span_moment", "M_2", _("Span moment, the long way"))
_EDGES = {
    "first_long_edge": M_1.but("first_long_edge_moment", "M_3", _("Moment on one long edge")),
    "second_long_edge": M_1.but("second_long_edge_moment", "M_4", _("Moment on the other long edge")),
    "first_short_edge": M_1.but("first_short_edge_moment", "M_5", _("Moment on one short edge")),
    "second_short_edge": M_1.but("second_short_edge_moment", "M_6", _("Moment on the other short edge")),
}
_CUT_OFFS = {
    "eighth": Formula(a_k, l_short / 8, in_text("2.3.2")),
    "quarter": Formula(a_k, l_short / 4, in_text("2.3.2")),
}

_ARCHED_LOAD = Formula(_q_r, 0.8 * q, in_text("2.3.2"))
LOAD_WORK = Formula(_W, q * l_short**2 * (3 * l_long - l_short) / 12, pavlikov("2.41"))
_whole_length = (2 + k_3 + k_4) * l_long + (2 * k_2 + k_5 + k_6) * l_short
HINGE_LENGTH = Formula(_L, _whole_length, pavlikov("2.41"))
_CUT_HINGE_LENGTH = Formula(_L, _whole_length - 2 * a_k * (1 + k_2), pavlikov("2.44"))
_SPAN_MOMENT = Formula(M_1, _W / _L, pavlikov("2.41"))
_IN_PROPORTION = Formula(_M_2, _k * M_1, DEFINITION)
_THICK_ENOUGH = Check("thickness_check", _("Least thickness"), l_short / 50 <= h_s, in_text("2.3.1"))
_q_u = q.but("collapse_load", "q_u", _("Load at which the rival mechanism forms"))
_COLLAPSE = Check("collapse_check", _("Collapse load"), q <= _q_u, EQUILIBRIUM)
_TOLERATED = 1.03


def _edge(quantity: Quantity) -> float:
    ratio: float = amount(quantity, (0, 4), (0, 2.5), step=0.1, group=_RATIOS)
    return ratio


class TwoWaySlabInputs(Inputs):
    """The spans are clear ones. The designer chooses the ratios of the moments, and the steel then makes them true."""

    load: float = amount(q, (0.5, 100), (5, 25), step=0.5)
    short_span: float = amount(l_short, (1, 12), (3, 6), step=0.1)
    long_span: float = amount(l_long, (1, 18), (4.5, 9), step=0.1)
    span_ratio: float = amount(k_2, (0.1, 1.5), (0.15, 1), step=0.05, group=_RATIOS)
    first_long_edge: float = _edge(k_3)
    second_long_edge: float = _edge(k_4)
    first_short_edge: float = _edge(k_5)
    second_short_edge: float = _edge(k_6)
    cut_off: str = choice(
        _("Half the bottom bars stop"),
        {
            "none": _("nowhere"),
            "eighth": _("1/8 of the short span from the edges"),
            "quarter": _("1/4 of the short span from the edges"),
        },
        default="none",
        group=SECTION,
    )
    framed: bool = flag(_("An inner panel, framed by beams on all sides"), default=False, group=SECTION)
    thickness: float = amount(h_s, (50, 400), (80, 180), step=10, group=SECTION)
    cover: float = amount(cover, (10, 30), (10, 25), step=5, default=15, group=SECTION)
    bar_diameter: float = amount(
        dia.but(label=_("Bar diameter assumed")), (4, 12), (6, 12), step=2, default=8, group=SECTION
    )
    materials: Materials = part(MATERIALS, Materials, default=Materials(concrete="C16/20"))

    def _check_together(self) -> None:
        require_two_way(self.short_span, self.long_span)
        if all(getattr(self, edge) for edge in _EDGES):
            return
        if self.cut_off == "quarter":
            message = _("Beside a simply supported edge the bars may stop at most 1/8 of the short span from it.")
            raise InputError(message, "cut_off")
        if self.framed:
            raise InputError(_("Arching needs all four edges to be continuous."), "framed")

    @property
    def _ratios(self) -> dict[str, float]:
        return {each.keyword: getattr(self, each.name) for each in (k_2, k_3, k_4, k_5, k_6)}


def derive_work_equation() -> Derivation:
    load, short, long, moment = (each.expression for each in (q, l_short, l_long, M_1))
    span, *edges = (each.expression for each in (k_2, k_3, k_4, k_5, k_6))
    sag, t = sp.symbols("f t", positive=True)
    steps = Derivation(_("The work equation of a two-way slab"))
    turn = 2 * sag / short
    steps.show(
        _("The ridge drops by $f$. With the lines at 45°, all four pieces turn by the same angle:"),
        (sp.Symbol("phi"), turn),
    )
    volume = sp.Integral(turn * (short - 2 * t) * (long - 2 * t), (t, 0, short / 2))
    steps.show(
        _("The load works on the volume swept. Slice that upturned roof into rectangles, each $t$ in from the edges:"),
        (sp.Symbol("V"), volume),
        (sp.Symbol("V"), sp.factor(volume.doit())),
    )
    steps.arrive(_("Per unit of rotation the load's work is"), LOAD_WORK, load * volume.doit() / turn)
    pieces = [(1 + k) * moment * long for k in edges[:2]] + [(span + k) * moment * short for k in edges[2:]]
    steps.show(
        _("Each piece turns about its edge, against the top bars there and the bottom bars across its whole width:"),
        (_W.expression, sp.Add(*pieces, evaluate=False)),
    )
    steps.arrive(_("So $W$ = $M_1$·$L$, where"), HINGE_LENGTH, sum(pieces) / moment)
    return steps


def _span_moment(given: TwoWaySlabInputs, load: float, sheet: Sheet) -> float:
    spans = {"l_1": given.short_span, "l_2": given.long_span}
    work = sheet.step(LOAD_WORK, q=load, **spans)
    if sheet.makes("swapped_spans"):
        spans = {"l_1": given.long_span, "l_2": given.short_span}
    if given.cut_off == "none":
        length = sheet.step(HINGE_LENGTH, **spans, **given._ratios)
    else:
        cut = sheet.step(_CUT_OFFS[given.cut_off], l_1=given.short_span)
        length = sheet.step(_CUT_HINGE_LENGTH, a_k=cut, **spans, **given._ratios)
    return sheet.step(_SPAN_MOMENT, key=True, W=work, L=length)


def _rival_mechanism(
    given: TwoWaySlabInputs, cut_off: str, load: float, ratios: dict[str, float], sheet: Sheet
) -> float:
    """The span moment that the optimised pattern needs or, if bars are cut, the one along their ends."""
    short, long = given.short_span, given.long_span
    if cut_off == "none":
        sheet.heading(_("The worst position of the yield lines"))
        sides = {
            "a_r": sheet.step(lines.REDUCED_SHORT, l_1=short, k_3=ratios["k_3"], k_4=ratios["k_4"]),
            "b_r": sheet.step(lines.REDUCED_LONG, l_2=long, k_2=ratios["k_2"], k_5=ratios["k_5"], k_6=ratios["k_6"]),
        }
        worst = sheet.step(
            lines.OPTIMISED_MOMENT, key=True, q=load, r=sheet.step(lines.REDUCED_RATIO, **sides), **sides
        )
        sheet.attach(lines.optimised_pattern(short, long, worst / load, ratios))
    else:
        sheet.heading(_("Yield lines along the ends of the cut bars"))
        cut = float(_CUT_OFFS[cut_off](l_1=short))
        worst = sheet.step(lines.FLAT_BOTTOM_MOMENT, key=True, q=load, a_k=cut, l_1=short, l_2=long, **ratios)
        sheet.attach(lines.Pattern(cut, long - cut, cut, short - cut))
    return worst


def _worst_moment(given: TwoWaySlabInputs, load: float, ratios: dict[str, float]) -> float:
    """Cutting bars adds a mechanism, and makes none of the others harder to form."""
    return max(_rival_mechanism(given, cut_off, load, ratios, Sheet()) for cut_off in {given.cut_off, "none"})


def _check_collapse(given: TwoWaySlabInputs, load: float, resistances: dict[str, float], sheet: Sheet) -> None:
    """`resistances` are those of the bars chosen, by the symbol of their ratio, with k_1 for the short span."""
    ratios = {name: resistances.get(name, 0) / resistances["k_1"] for name in given._ratios}
    collapse = resistances["k_1"] / _worst_moment(given, 1.0, ratios)
    method = _(
        "With the resistances of the bars chosen: the optimised pattern or, if it is worse, that along the cut bars."
    )
    sheet.check(_COLLAPSE, q=load, q_u=sheet.found(_q_u, collapse, method, EQUILIBRIUM))


def _reinforce(
    given: TwoWaySlabInputs, values: DesignValues, moment: float, under: tuple[float, float], sheet: Sheet
) -> SlabDesign:
    """`under` holds the assumed and the real diameter of the layer that lies nearer the face."""
    depth = sheet.step(EFFECTIVE_DEPTH, h=given.thickness, c=given.cover + under[0], dia=given.bar_diameter)
    design = reinforce_slab(
        sheet,
        values,
        moment=moment,
        thickness=given.thickness,
        depth=depth,
        cover=given.cover + under[1],
        diameters=(4, 20),
        # Where every other bar stops, three to the metre must remain.
        largest_spacing=200 if given.cut_off == "none" else 150,
        field="thickness",
    )
    sheet.attach(design)
    return design


def _steel(given: TwoWaySlabInputs, values: DesignValues, sheet: Sheet) -> dict[str, float]:
    with sheet.part("short", _("Bottom bars the short way, in the lower layer")):
        lower = _reinforce(given, values, sheet[M_1.name], (0, 0), sheet)
    with sheet.part("long", _("Bottom bars the long way, on top of them")):
        under = (0 if sheet.makes("same_depth") else given.bar_diameter, lower.bars.diameter)
        upper = _reinforce(given, values, sheet[_M_2.name], under, sheet)
    sections: list[tuple[Text, float, SlabDesign]] = [
        (M_1.label, sheet[M_1.name], lower),
        (_M_2.label, sheet[_M_2.name], upper),
    ]
    by_ratio: dict[float, SlabDesign] = {}
    for edge, quantity in _EDGES.items():
        if ratio := getattr(given, edge):
            if ratio not in by_ratio:
                with sheet.part(edge, _("Top bars for ${symbol}$", symbol=quantity.symbol)):
                    by_ratio[ratio] = _reinforce(given, values, sheet[quantity.name], (0, 0), sheet)
            sections.append((quantity.label, sheet[quantity.name], by_ratio[ratio]))
    sheet.heading(_("Result"))
    bars_table(sheet, sections)
    check_hinges(sheet, [*by_ratio.values(), lower])
    sheet.check(_THICK_ENOUGH, l_1=given.short_span, h_s=given.thickness)
    edges = {name: by_ratio[ratio].resistance for name, ratio in given._ratios.items() if ratio and name != "k_2"}
    return {"k_1": lower.resistance, "k_2": upper.resistance, **edges}


@calculation(
    "two-way-slab",
    _("Two-way slab by yield lines"),
    examples=_examples.TWO_WAY_SLAB,
    figures=[
        Figure(_("Yield lines"), yield_line_plan),
        Figure(_("The mechanism"), collapse_view),
        Figure(_("Bars"), mesh_plan),
    ],
    variants=stored_variants("two-way-slab"),
    exercise=_exercises.TWO_WAY_SLAB,
)
def two_way_slab(given: TwoWaySlabInputs, sheet: Sheet) -> None:
    """Find the six moments from one work equation, test it against a rival mechanism, and choose the bars."""
    values = write_materials(sheet, given.materials)
    sheet.heading(_("The work equation"))
    load = sheet.step(_ARCHED_LOAD, q=given.load) if given.framed else given.load
    moment = _span_moment(given, load, sheet)
    sheet.step(_IN_PROPORTION, key=True, k=given.span_ratio, M_1=moment)
    for edge, quantity in _EDGES.items():
        if ratio := getattr(given, edge):
            sheet.step(_IN_PROPORTION.giving(quantity), key=True, k=ratio, M_1=moment)
    sheet.note(
        _(
            "The book gives no ratios. Usual ones, recalled and not confirmed: $k_2$ of 0.2 to 1, and edge "
            "moments of 1 "
            "to 2.5 times the span moment that crosses the edge."
        )
    )
    _rival_mechanism(given, given.cut_off, load, given._ratios, sheet)
    worst = _worst_moment(given, load, given._ratios)
    if worst > _TOLERATED * moment:
        message = _(
            "Another mechanism needs {excess} % more than the book's lines at 45°. The check of the collapse "
            "load shows whether the bars chosen cover it.",
            excess=round(100 * (worst / moment - 1)),
        )
        sheet.warn(message)
    _check_collapse(given, load, _steel(given, values, sheet), sheet)
