"""An eccentric pad for all the combinations that a frame puts on it, from their forces to the mesh."""

from typing import Any

from rclab.course.foundations import _
from rclab.course.foundations._base import CRANES, must_carry_own_weight
from rclab.course.foundations._chains import (
    HEIGHT,
    PEDESTAL_RULE,
    gamma_f,
    is_strong,
    pedestal_side,
    slab_height,
    step_sides,
    strength_checks,
    thicker_slabs,
    write_stage,
)
from rclab.course.foundations._concrete import FootingMaterials, materials_field
from rclab.course.foundations._figures.eccentric import eccentric_mesh
from rclab.course.foundations._quantities import (
    FOOTING,
    LOADS,
    MODULE,
    SOIL,
    H,
    M,
    M_c,
    M_tot,
    N,
    N_c,
    R,
    V,
    V_c,
    b,
    b_i,
    book_section,
    column_length,
    column_width,
    e_0,
    h,
    h_i,
    l,
    l_i,
    p_m,
    p_max,
    p_min,
    side_ratio,
    step_length,
)
from rclab.course.foundations.pad import STEPS_TITLE, RectangularStep, bar_offset_field, cover_field
from rclab.course.foundations.pad_base_eccentric import PadBaseEccentricInputs, pad_base_eccentric
from rclab.course.foundations.pad_eccentric_reinforcement import (
    PadEccentricReinforcementInputs,
    pad_eccentric_reinforcement,
)
from rclab.course.sections._bars import A_req, n
from rclab.course.sections._quantities import dia
from rclab.sheet import (
    CONVENTIONS,
    DEFINITION,
    GEOMETRY,
    Example,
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
    pavlikov,
    rows,
)
from rclab.sheet._stages import stage_figure

__all__ = ["ColumnForces", "PadCombinationsInputs", "pad_combinations"]

_NUMBER = _("Combination")
_DIRECTIONS = {"along": _("Along the moment"), "across": _("Across the moment")}
_l_p = l_i.but("pedestal_length", "l_p", _("Length of the pedestal"))
_b_p = b_i.but("pedestal_width", "b_p", _("Width of the pedestal"))
_along = A_req.but("along_area", "A_s,l", _("Steel along the moment"))
_across = A_req.but("across_area", "A_s,b", _("Steel across the moment"))
_use = Quantity("utilisation", "eta", "", _("Largest utilisation"))

_BASE_MOMENT = Formula(M_tot, M + V * h, pavlikov("3.16"))
_SERVICE_LOAD = Formula(N_c, N / gamma_f, DEFINITION)
_SERVICE_MOMENT = Formula(M_c, M / gamma_f, DEFINITION)
_SERVICE_SHEAR = Formula(V_c, V / gamma_f, DEFINITION)


class ColumnForces(Inputs):
    """Design values at the top of the pad. A moment and a shear of one sign tip it the same way."""

    force: float = amount(N, (20, 40000), (400, 5000), step=10)
    moment: float = amount(M, (-20000, 20000), (-1000, 1000), step=10)
    shear: float = amount(
        V.but(label=_("Shear, of the moment's sign if it adds to it")), (-2000, 2000), (-200, 200), step=5, default=0
    )


class PadCombinationsInputs(Inputs):
    """A precast column in a socket, with the floor at ground level and the moments in one plane."""

    soil_resistance: float = amount(R, (20, 2000), (100, 600), step=10, group=SOIL)
    depth: float = amount(H, (0.9, 10), (1.35, 4.5), step=0.15, group=SOIL)
    cranes: str = choice(_("Cranes"), CRANES, default="light", group=LOADS)
    load_factor: float = amount(gamma_f, (1, 1.3), (1.1, 1.3), step=0.05, default=1.15, group=LOADS)
    combinations: tuple[ColumnForces, ...] = rows(
        _("Design forces at the foot of the column"), ColumnForces, _NUMBER, count=(1, 6)
    )
    column_length: float = amount(column_length, (0.2, 2), (0.3, 1), step=0.05, group=FOOTING)
    column_width: float = amount(column_width, (0.2, 2), (0.3, 0.6), step=0.05, group=FOOTING)
    bar_offset: float = bar_offset_field()
    cover: float = cover_field()
    materials: FootingMaterials = materials_field()
    side_ratio: float = amount(side_ratio, (0.5, 1), (0.6, 1), step=0.05, default=0.75, group=CONVENTIONS)

    def _check_together(self) -> None:
        must_carry_own_weight(self.soil_resistance, self.depth)


def _write_loads(given: PadCombinationsInputs, height: float, sheet: Sheet) -> list[PadBaseEccentricInputs]:
    """Returns the data of the base for each combination."""
    table, bases = [], []
    for number, each in enumerate(given.combinations, 1):
        force = float(_SERVICE_LOAD(N=each.force, gamma_f=given.load_factor))
        moment = float(_SERVICE_MOMENT(M=each.moment, gamma_f=given.load_factor))
        shear = float(_SERVICE_SHEAR(V=each.shear, gamma_f=given.load_factor))
        table.append([number, float(_BASE_MOMENT(M=each.moment, V=each.shear, h=height)), force, moment, shear])
        bases.append(
            PadBaseEccentricInputs(
                service_load=force,
                service_moment=abs(moment),
                service_shear=shear if moment >= 0 else -shear,
                height=height,
                area_factor=1,  # an allowance could step over the smallest base
                **given.model_dump(include={"soil_resistance", "depth", "cranes", "side_ratio"}),
            )
        )
    title = _("The design moment at the base, and the characteristic forces")
    formulas = [_BASE_MOMENT, _SERVICE_LOAD, _SERVICE_MOMENT, _SERVICE_SHEAR]
    sheet.table("loads", title, [_NUMBER, M_tot, N_c, M_c, V_c], table, formulas=formulas)
    sheet.note(_("The pad is symmetric, so each combination is turned to make its moment positive."))
    sheet.note(_("Only these combinations are checked. Include one with a small force and a large moment."))
    return bases


def _utilisation(stage: Sheet) -> float:
    return max(check.utilisation or 0 for check in strength_checks(stage))


def _write_base(given: PadCombinationsInputs, bases: list[PadBaseEccentricInputs], sheet: Sheet) -> None:
    alone = []
    for number, each in enumerate(bases, 1):
        try:
            alone.append(pad_base_eccentric(each))
        except InputError as error:
            name = "force" if error.problems[0].field == "service_load" else "moment"
            raise InputError(error.problems[0].message, f"combinations.{number}.{name}") from error
    worst = max(range(len(bases)), key=lambda index: (alone[index]["length"], _utilisation(alone[index])))
    sheet.note(_("Combination {number} needs the largest base.", number=worst + 1))
    title = _("Base, combination {number}", number=worst + 1)
    write_stage(sheet, "base", title, pad_base_eccentric, bases[worst], ["edge_pressure_check", "shape_check"])

    sheet.heading(_("The base under every combination"))
    along = sheet.found(_l_p, pedestal_side(given.column_length), PEDESTAL_RULE, book_section("3.2.1"))
    across = sheet.found(_b_p, pedestal_side(given.column_width), PEDESTAL_RULE, book_section("3.2.1"))
    rule = _("The length that the soil needs, but at least 0.3 m past each end of the pedestal.")
    length = sheet.found(l, max(sheet["base.length"], round(along + 2 * MODULE, 6)), rule, GEOMETRY, key=True)
    rule = _("The width that the soil needs, but not less than the pedestal.")
    width = sheet.found(b, max(sheet["base.width"], across), rule, GEOMETRY, key=True)
    columns = [e_0, p_m, p_max, p_min]
    checked = [pad_base_eccentric(each.replace(length=length, width=width)) for each in bases]
    table = [
        [number, *(each[column.name] for column in columns), _utilisation(each)]
        for number, each in enumerate(checked, 1)
    ]
    sheet.table("pressures", _("Pressure under the base"), [_NUMBER, *columns, _use], table, marked=worst)


def _bodies_if_strong(given: PadCombinationsInputs, rises: list[float], sheet: Sheet) -> list[Sheet] | None:
    """The pad with steps of these heights under each combination, or None as soon as it fails under one."""
    lengths = step_sides(sheet["length"], sheet["pedestal_length"], len(rises))
    widths = step_sides(sheet["width"], sheet["pedestal_width"], len(rises))
    pad: dict[str, Any] = given.model_dump(
        include={"column_length", "column_width", "depth", "bar_offset", "cover", "materials"}
    )
    pad["steps"] = [
        RectangularStep(length=length, width=width, height=rise)
        for length, width, rise in zip(lengths, widths, rises, strict=True)
    ]
    bodies = []
    for each, moment in zip(given.combinations, sheet.tables["loads"].column(M_tot.name), strict=True):
        loaded = PadEccentricReinforcementInputs(design_load=each.force, base_moment=abs(moment), **pad)
        bodies.append(pad_eccentric_reinforcement(loaded))
        if not is_strong(bodies[-1]):
            return None
    return bodies


def _write_body(bodies: list[Sheet], sheet: Sheet) -> None:
    steps = bodies[0].inputs.steps
    rule = _("The thinnest slab that passes bending, shear and punching under every combination.")
    sheet.found(slab_height, round(sum(each.height for each in steps[:-1]), 6), rule, book_section("3.2.3"), key=True)
    table = [[number, each.length, each.width, each.height] for number, each in enumerate(steps, 1)]
    sheet.table("steps", STEPS_TITLE, [_("Step"), step_length, b_i, h_i], table)
    names = ["greatest_pressure", "mean_pressure", "along.required_area", "across.required_area"]
    table = [[number, *(each[name] for name in names), _utilisation(each)] for number, each in enumerate(bodies, 1)]
    worst = _governing(bodies, "along")
    columns: list[Quantity | Text] = [_NUMBER, p_max, p_m, _along, _across, _use]
    sheet.table("bodies", _("Net reaction and steel under each combination"), columns, table, marked=worst)
    title = _("Body, combination {number}", number=worst + 1)
    write_stage(sheet, "body", title, pad_eccentric_reinforcement, bodies[worst].inputs, [])
    for warning in (text for each in bodies for text in each._warnings):
        sheet.warn(warning)


def _governing(bodies: list[Sheet], direction: str) -> int:
    """Where the minimum steel makes the areas equal, the pressure decides."""
    pressure = "greatest_pressure" if direction == "along" else "mean_pressure"
    return max(range(len(bodies)), key=lambda at: (bodies[at][f"{direction}.required_area"], bodies[at][pressure]))


def _write_mesh(bodies: list[Sheet], sheet: Sheet) -> None:
    sheet.heading(_("The mesh"))
    for direction, title in _DIRECTIONS.items():
        worst = _governing(bodies, direction)
        rule = _("Those of combination {number}, which needs most steel this way.", number=worst + 1)
        with sheet.part(direction, title):
            for quantity in (n, dia):
                value = bodies[worst][f"{direction}.{quantity.name}"]
                sheet.found(quantity, value, rule, book_section("3.2.3"), key=True)


def _final_mesh(given: PadCombinationsInputs, sheet: Sheet) -> Any:
    """The bars are this sheet's own, since each direction may have another governing combination than the body."""
    return eccentric_mesh(sheet.within("body").attached(PadEccentricReinforcementInputs), sheet)


def _forces(*combinations: tuple[float, float, float]) -> list[dict[str, float]]:
    return [dict(zip(ColumnForces.model_fields, each, strict=True)) for each in combinations]


_CRANE_HALL = {
    "combinations": _forces((1347, 514, 47), (1131, -822, -135), (1528, -746, -152), (950, -777, -130)),
    "column_length": 0.7,
    "column_width": 0.5,
    "soil_resistance": 250,
    "depth": 1.65,
}
_BRACED_FRAME = _CRANE_HALL | {
    "combinations": _forces((1996, 21, 0), (1888, 54, 0)),
    "column_length": 0.4,
    "column_width": 0.4,
    "cranes": "none",
    "side_ratio": 1,
}


@calculation(
    "pad-combinations",
    _("A pad for the combinations of a frame"),
    examples={
        "crane-hall": Example(_("The outer column of the crane hall"), _CRANE_HALL),
        "braced-frame": Example(_("An inner column of a braced multi-storey frame"), _BRACED_FRAME),
    },
    figures=[
        stage_figure("body", pad_eccentric_reinforcement),
        Figure(_("The mesh"), _final_mesh),
        stage_figure("base", pad_base_eccentric),
    ],
)
def pad_combinations(given: PadCombinationsInputs, sheet: Sheet) -> None:
    """Size the base for the worst combination, find the thinnest slab for all, and take the heaviest bars each way."""
    height = round(sheet.step(HEIGHT, H=given.depth), 6)
    _write_base(given, _write_loads(given, height, sheet), sheet)
    sheet.heading(_("Shape of the pad"))
    slabs = thicker_slabs(sheet["length"] - sheet["pedestal_length"], sheet["height"], "combinations")
    bodies = next(strong for rises in slabs if (strong := _bodies_if_strong(given, rises, sheet)))
    _write_body(bodies, sheet)
    _write_mesh(bodies, sheet)
    sheet.note(_("Not designed here: the socket, the bars of the pedestal, and the settlement."))
