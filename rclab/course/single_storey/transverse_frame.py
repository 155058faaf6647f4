"""The transverse frame of a crane hall by the displacement method, down to the bars of its outer column."""

import numpy as np
from numpy.typing import NDArray

from rclab.course.sections.design import BeamBars, Buckling, DesignValues, Materials, write_materials
from rclab.course.single_storey import _, _exercises
from rclab.course.single_storey._column import EXAMPLE_COLUMN, SteppedColumn, t_w
from rclab.course.single_storey._combinations import CASES, RULES, TARGETS, Combination, all_factors, extremes
from rclab.course.single_storey._design import (
    MATERIALS,
    REINFORCEMENT,
    Loading,
    likely_worst,
    reinforce_for_worst,
    write_modulus,
)
from rclab.course.single_storey._displacement_method import M_4, SWAY, Delta, G_cb, HandAnalysis, N_w, h_cb
from rclab.course.single_storey._figures.frames import FrameResults, all_cases, column_sections, frame_under_case
from rclab.course.single_storey._frame_model import is_crane_case
from rclab.course.single_storey._quantities import (
    LOADS,
    D_max,
    D_min,
    L,
    M,
    N,
    N_g,
    N_sn,
    T,
    V,
    W,
    difference,
    h_b,
    h_t,
    percent_off,
    q_l,
    q_w,
)
from rclab.course.single_storey._reactions import (
    SPATIAL_FACTOR,
    STEP_FACTOR,
    SWAY_STIFFNESS,
    c_1,
    derive_column_reactions,
    derive_spatial_factor,
    m,
)
from rclab.mechanics.frames import Solution
from rclab.norms.loads import loads_norm
from rclab.sheet import (
    CONVENTIONS,
    Example,
    Figure,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    Text,
    amount,
    calculation,
    choice,
    part,
    stored_variants,
    verbatim,
)

__all__ = [
    "SPATIAL_FACTOR",
    "STEP_FACTOR",
    "SWAY",
    "SWAY_STIFFNESS",
    "TransverseFrameInputs",
    "derive_column_reactions",
    "derive_spatial_factor",
    "transverse_frame",
]

_n = Quantity("spans", "n", "", _("Number of spans"))
_EA = Quantity("girder_stiffness", "EA", "MN", _("Axial stiffness of a girder, for the frame solver"))
_AT_BASE = {
    "largest_moment": M.but("largest_moment", "M_max", _("Largest moment at the base")),
    "least_moment": M.but("least_moment", "M_min", _("Least moment at the base")),
    "largest_force": N.but("largest_force", "N_max", _("Largest axial force at the base")),
}
_COMBINED = loads_norm(verbatim("4.18")).unconfirmed(_("The factors were not checked against the text of the norm."))
_INNER = _("Inner columns, if there are several spans")


class TransverseFrameInputs(Inputs):
    """Loads are design values on one column. The cranes work in the left span, and all spans are equal."""

    load_case: str = choice(_("Load case to draw"), CASES, default="wind_left")
    spans: int = amount(_n, (1, 4), whole=True, default=1)
    column: SteppedColumn = part(_("Outer column"), SteppedColumn)
    roof_force: float = amount(N_g, (10, 5000), (150, 1000), step=10, group=LOADS)
    snow_force: float = amount(N_sn, (0, 2000), (40, 400), step=5, group=LOADS)
    crane_beam_weight: float = amount(G_cb, (0, 500), (30, 160), step=5, group=LOADS)
    largest_crane_force: float = amount(D_max, (0, 4000), (150, 1200), step=10, group=LOADS)
    least_crane_force: float = amount(D_min, (0, 4000), (40, 350), step=5, group=LOADS)
    lateral_force: float = amount(T, (0, 500), (10, 150), step=1, group=LOADS)
    windward_load: float = amount(q_w, (0, 40), (1, 9), step=0.1, group=LOADS)
    leeward_load: float = amount(q_l, (0, 40), (0.8, 7), step=0.1, group=LOADS)
    top_wind_force: float = amount(W, (0, 300), (5, 50), step=1, group=LOADS)
    wall_weight: float = amount(N_w, (0, 1000), (0, 250), step=10, default=0, group=LOADS)
    wall_thickness: float = amount(t_w, (50, 700), (200, 400), step=10, default=300, group=LOADS)
    crane_beam_depth: float = amount(h_cb, (0.4, 2.5), (0.8, 1.4), step=0.1)
    span: float = amount(L, (6, 60), (18, 36), step=6, default=24)
    inner_upper_depth: float = amount(h_t, (250, 1500), (400, 700), step=50, default=600, group=_INNER)
    inner_lower_depth: float = amount(h_b, (250, 2000), (700, 1000), step=50, default=800, group=_INNER)
    materials: Materials = part(MATERIALS, Materials, default=Materials())
    spatial_factor: float | None = amount(c_1, (1, 8), (1, 4.7), step=0.1, default=None, group=CONVENTIONS)
    frames: int = amount(
        m.but(label=_("Frames in the block, if $c_1$ is not given")),
        (3, 25),
        (5, 13),
        whole=True,
        default=7,
        group=CONVENTIONS,
    )
    combination_rule: str = choice(_("Combination factors"), RULES, default="equal", group=CONVENTIONS)
    girder_stiffness: float = amount(_EA, (50, 1e5), (500, 8000), step=100, default=3000, group=CONVENTIONS)

    def _check_together(self) -> None:
        if self.least_crane_force > self.largest_crane_force:
            raise InputError(
                _("It cannot exceed $D_max$ = {force} kN.", force=self.largest_crane_force), "least_crane_force"
            )
        if self.crane_beam_depth > self.column.upper_height - 0.5:
            most = self.column.upper_height - 0.5
            raise InputError(
                _("The crane beam can be at most {depth} m deep beside this shaft.", depth=most), "crane_beam_depth"
            )
        if self.inner_upper_depth > self.inner_lower_depth:
            message = _(
                "The upper shaft cannot be deeper than the lower one, {depth} mm.", depth=self.inner_lower_depth
            )
            raise InputError(message, "inner_upper_depth")


def _write_forces(forces: NDArray[np.float64], sheet: Sheet) -> None:
    sheet.heading(_("Forces in the left column"))
    sheet.note(_("Section 1 is at the top, 2 just above the corbel, 3 just below it and 4 at the base."))
    moments = [M.but(f"moment_{n}", f"M_{n}") for n in range(1, 5)]
    columns: list[Quantity | Text] = [
        _("Load case"),
        *moments,
        N.but("force_2", "N_2"),
        N.but("force_4", "N_4"),
        V.but("shear_4", "V_4"),
    ]
    rows = ([title, *case[:4, 0], case[1, 1], *case[3, 1:]] for title, case in zip(CASES.values(), forces, strict=True))
    sheet.table("forces", _("Each load case alone"), columns, rows)


def _write_comparison(given: TransverseFrameInputs, analysis: HandAnalysis, sheet: Sheet) -> None:
    model, exact = analysis.model, dict[str, Solution]()
    for shared in (True, False):
        names = [name for name in CASES if is_crane_case(name) == shared]
        exact |= dict(zip(names, model.solve(names, 1e3 * given.girder_stiffness), strict=True))

    def row(title: Text, name: str, sway: float | None, by_hand: float) -> list[object]:
        moment = round(float(exact[name].M[1, 1]), 6) + 0.0
        off = percent_off(by_hand, moment)
        return [title, sway, round(1e3 * exact[name].displacements[0, 0], 3) + 0.0, by_hand, moment, off]

    rows = [
        row(title, name, sheet[f"{name}.sway"] if f"{name}.sway" in sheet else 0.0, sheet[f"{name}.base_moment"])
        for name, title in CASES.items()
    ]
    rows.append(row(_("5, by the book's shortcut"), "lateral_near", None, analysis.shortcut_base_moment()))
    by_solver = [
        Delta.but("exact_sway", "Delta_ex", _("By the frame solver")),
        M_4.but("exact_moment", "M_4,ex", _("By the frame solver")),
    ]
    sheet.table(
        "comparison",
        _("The hand method beside the frame solver"),
        [_("Load case"), Delta, by_solver[0], M_4, by_solver[1], difference],
        rows,
    )
    sheet.note(
        _("The solver lets the girders change length. Both are elastic, first-order analyses with the same $c_1$.")
    )


def _write_combinations(
    given: TransverseFrameInputs, factors: NDArray[np.float64], forces: NDArray[np.float64], sheet: Sheet
) -> None:
    sheet.heading(_("Combinations"))
    sheet.note(
        _(
            "Dead load always acts; $T$ acts either way, but only with $D$; the wind blows from one side. Numbers in "
            "square brackets are load cases. Factors: {rule}. Amendment 2 of the norm ranks the loads by their effect.",
            rule=RULES[given.combination_rule],
        )
    )
    found = [each for section in range(1, 5) for each in extremes(section, factors, forces[:, section - 1])]
    rows = (
        [each.section, verbatim(f"${TARGETS[each.target]}$"), each.recipe, each.moment, each.force, each.shear]
        for each in found
    )
    columns: list[Quantity | Text] = [_("Section"), _("Extreme"), _("Combination"), M, N, V]
    sheet.table("combinations", _("The worst combinations in each section"), columns, rows, _COMBINED)
    method = _("Add to the dead load those variable loads that make it worse, with their combination factors.")
    for each in found[-3:]:
        value = each.force if each.target == "largest_force" else each.moment
        sheet.found(_AT_BASE[each.target], value, method, _COMBINED, key=True)


def _shaft_loadings(
    given: TransverseFrameInputs, factors: NDArray[np.float64], forces: NDArray[np.float64], upper: bool
) -> list[tuple[Combination, Buckling]]:
    """Every combination in the sections of a shaft. The cranes' presence shortens its effective length."""
    column = given.column
    if upper:
        lengths = {True: Buckling(column.upper_height, 2), False: Buckling(column.upper_height, 2.5)}
    else:
        lengths = {
            True: Buckling(column.lower_height, 1.5),
            False: Buckling(column._height, 1.5 if given.spans == 1 else 1.2),
        }
    with_cranes = [bool(row[2:6].any()) for row in factors]
    return [
        (Combination(section, "", row, *totals), lengths[cranes])
        for section in ((1, 2, 5) if upper else (3, 4))
        for row, totals, cranes in zip(factors, (factors @ forces[:, section - 1]).tolist(), with_cranes, strict=True)
    ]


def _reinforce_shaft(
    given: TransverseFrameInputs,
    values: DesignValues,
    loadings: list[tuple[Combination, Buckling]],
    name: str,
    sheet: Sheet,
) -> BeamBars | None:
    width, depth = given.column.width, getattr(given.column, f"{name}_depth")
    rough = [(each.force, each.moment, length.length * length.factor) for each, length in loadings]
    tried = [
        Loading(_("section {n}, {recipe}", n=each.section, recipe=each.recipe), each.force, each.moment, length)
        for each, length in (loadings[index] for index in likely_worst(values, rough, width, depth))
    ]
    with sheet.part(name, _("Upper shaft, each face") if name == "upper" else _("Lower shaft, each face")):
        return reinforce_for_worst(sheet, values, tried, width, depth, f"column.{name}_depth")


_HALL = {
    "column": EXAMPLE_COLUMN,
    "roof_force": 584,
    "snow_force": 201.6,
    "crane_beam_weight": 130,
    "largest_crane_force": 606.8,
    "least_crane_force": 165.5,
    "lateral_force": 97.94,
    "windward_load": 4.32,
    "leeward_load": 3.24,
    "top_wind_force": 22.68,
    "crane_beam_depth": 1.4,
    "spatial_factor": 3.5,
}


@calculation(
    "transverse-frame",
    _("Transverse frame of a crane hall"),
    examples={
        "hall": Example(_("One span, with the whole lateral force"), _HALL),
        "halved": Example(_("One span, with the book's halved lateral force"), _HALL | {"lateral_force": 48.97}),
        "three_spans": Example(
            _("Three spans, with hung walls"),
            _HALL | {"spans": 3, "wall_weight": 150, "spatial_factor": None},
        ),
    },
    figures=[
        Figure(_("Loads, sway and moments"), frame_under_case),
        Figure(_("All load cases"), all_cases),
        Figure(_("Sections of the column"), column_sections),
    ],
    variants=stored_variants("transverse-frame"),
    exercise=_exercises.TRANSVERSE_FRAME,
)
def transverse_frame(given: TransverseFrameInputs, sheet: Sheet) -> None:
    """Solve each load case, combine them, and reinforce the left column in the plane of the frame."""
    sheet.heading(_("Stiffness"))
    analysis = HandAnalysis(given, write_modulus(given.materials, sheet), sheet)
    forces, factors = analysis.forces, all_factors(given.combination_rule)
    _write_forces(forces, sheet)
    _write_comparison(given, analysis, sheet)
    _write_combinations(given, factors, forces, sheet)
    sheet.heading(REINFORCEMENT)
    values = write_materials(sheet, given.materials)
    sheet.note(
        _(
            "The book gives no effective lengths. These are recalled from SNiP 2.03.01, table 32, and unconfirmed: "
            "with cranes 2$H_t$ and 1.5$H_b$; without them 2.5$H_t$ and 1.5$H$, or 1.2$H$ for several spans. "
            "Buckling out of the frame's plane, the corbel and the inner columns are not checked."
        )
    )
    sheet.note(_("Every combination is tried, also in a section 5 at the level of $T$."))
    bars = [
        _reinforce_shaft(given, values, _shaft_loadings(given, factors, forces, name == "upper"), name, sheet)
        for name in ("upper", "lower")
    ]
    sheet.attach(FrameResults(analysis.model, forces, bars))
