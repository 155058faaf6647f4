"""A shallow parabolic arch with a tie, under full and one-sided snow."""

from rclab.course.sections.design import Buckling, Materials, write_materials
from rclab.course.single_storey import _, _arch, _exercises
from rclab.course.single_storey._arch import (
    EA,
    EI,
    M_0,
    STEPS,
    THRUST,
    THRUST_FACTOR,
    V_0,
    ArchForces,
    EA_t,
    H,
    derive_thrust,
    k,
)
from rclab.course.single_storey._design import (
    A_1,
    MATERIALS,
    ONLY_STRENGTH,
    REINFORCEMENT,
    TENDON_COUNT,
    TENDONS,
    A_p,
    Loading,
    f_pd,
    likely_worst,
    reinforce_for_worst,
    write_modulus,
)
from rclab.course.single_storey._figures.girders import ArchCases, arch_moments, arch_thrust_line
from rclab.course.single_storey._quantities import (
    LOADS,
    R_A,
    SNOW_CASES,
    STATICS,
    E,
    L,
    M,
    N,
    V,
    b,
    difference,
    f,
    g,
    h,
    l_0,
    percent_off,
    q,
    section_of_book,
    v,
    x,
)
from rclab.sheet import (
    EQUILIBRIUM,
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
    ln,
    part,
    pavlikov,
    sqrt,
    stored_variants,
)

__all__ = ["THRUST", "THRUST_FACTOR", "TiedArchInputs", "derive_thrust", "tied_arch"]

_S = Quantity("arc_length", "S", "m", _("Length of the arc"))
_l_0 = l_0.but("effective_length", label=_("Effective length"))

_BENDING_STIFFNESS = Formula(EI, E * b * h**3 / 12, GEOMETRY)
_AXIAL_STIFFNESS = Formula(EA, E * b * h, GEOMETRY)
_WHOLE_LOAD = Formula(q, g + v, EQUILIBRIUM)
_ONE_SIDED_THRUST = Formula(H, k * (g + v / 2) * L**2 / (8 * f), pavlikov("4.36"))
_CROWN_MOMENT = Formula(M.but("crown_moment", label=_("Moment at the crown")), (1 - k) * q * L**2 / 8, pavlikov("4.37"))
_FULL_REACTION = Formula(R_A, q * L / 2, EQUILIBRIUM)
_SPRINGING = _arch.AXIAL_FORCE.giving(N.but("springing_force", label=_("Axial force at the support")))
_ONE_SIDED_REACTION = Formula(R_A, g * L / 2 + 3 * v * L / 8, EQUILIBRIUM)
_BEAM_MOMENT = Formula(M_0, R_A * x - (g + v) * x**2 / 2, EQUILIBRIUM)
_BEAM_SHEAR = Formula(V_0, R_A - (g + v) * x, EQUILIBRIUM)
_ARC = Formula(_S, sqrt(L**2 + 16 * f**2) / 2 + L**2 / (8 * f) * ln((4 * f + sqrt(L**2 + 16 * f**2)) / L), GEOMETRY)
_EFFECTIVE_LENGTHS = {
    "two": Formula(_l_0, 0.54 * _S, section_of_book("4.6")),
    "three": Formula(_l_0, 0.59 * _S, section_of_book("4.6").unconfirmed(_("SNiP 2.03.01 is recalled to give 0.58."))),
}
_TIE_AREA = Formula(A_p, H / f_pd, EQUILIBRIUM)
_FIRST_GUESS = 0.9
_STEEL_MODULUS = 0.2  # MN per mm² of a bare tie


class TiedArchInputs(Inputs):
    """Loads are per metre of the span. Fixed arches, wind, shrinkage and creep of the tie are outside the method."""

    rise: float = amount(f, (1, 20), (3, 9), step=0.1)
    span: float = amount(L, (12, 100), (24, 60), step=3)
    hinges: str = choice(_("Hinges"), {"two": _("two"), "three": _("three")}, default="two")
    dead_load: float = amount(g, (1, 200), (10, 60), step=1, group=LOADS)
    snow_load: float = amount(v, (0, 100), (0, 25), step=0.2, group=LOADS)
    tie_stiffness: float = amount(EA_t, (50, 1e5), (200, 8000), step=100)
    depth: float = amount(h, (0.3, 3), (0.6, 1.5), step=0.05)
    width: float = amount(b, (0.15, 1.5), (0.25, 0.7), step=0.05)
    materials: Materials = part(MATERIALS, Materials, default=Materials(concrete="C25/30", steel="A500C"))
    tendon_strength: float = amount(f_pd, (200, 1600), (500, 1250), step=10, default=1080, group=TENDONS)
    single_tendon_area: float = amount(A_1, (10, 1300), (50, 620), step=1, default=141, group=TENDONS)

    def _check_together(self) -> None:
        if not self.span / 15 - 1e-9 <= self.rise <= self.span / 5 + 1e-9:
            message = _(
                "The method holds for a rise of 1/15 to 1/5 of the span: {low} to {high} m.",
                low=self.span / 15,
                high=self.span / 5,
            )
            raise InputError(message, "rise")


def _write_full_snow(given: TiedArchInputs, factor: float, sheet: Sheet) -> float:
    shape, load = {"L": given.span, "f": given.rise}, sheet.step(_WHOLE_LOAD, g=given.dead_load, v=given.snow_load)
    thrust = sheet.step(THRUST, key=True, k=factor, q=load, **shape)
    sheet.step(_CROWN_MOMENT, key=True, k=factor, q=load, L=given.span)
    reaction = sheet.step(_FULL_REACTION, q=load, L=given.span)
    sheet.step(_SPRINGING, key=True, H=thrust, V_0=reaction, phi=sheet.step(_arch.SLOPE, x=0, **shape))
    return thrust


def _write_left_snow(given: TiedArchInputs, factor: float, sheet: Sheet) -> float:
    shape, loads, quarter = (
        {"L": given.span, "f": given.rise},
        {"g": given.dead_load, "v": given.snow_load},
        given.span / 4,
    )
    thrust = sheet.step(_ONE_SIDED_THRUST, key=True, k=factor, **loads, **shape)
    reaction = sheet.step(_ONE_SIDED_REACTION, L=given.span, **loads)
    sheet.note(_("The section lies a quarter of the span from the left support."))
    height, slope = sheet.step(_arch.AXIS, x=quarter, **shape), sheet.step(_arch.SLOPE, x=quarter, **shape)
    moment, shear = (sheet.step(formula, R_A=reaction, x=quarter, **loads) for formula in (_BEAM_MOMENT, _BEAM_SHEAR))
    sheet.step(_arch.MOMENT, key=True, M_0=moment, H=thrust, y=height)
    sheet.step(_arch.AXIAL_FORCE, H=thrust, V_0=shear, phi=slope)
    sheet.step(_arch.SHEAR, H=thrust, V_0=shear, phi=slope)
    return thrust


def _both_cases(given: TiedArchInputs, full: float, left: float) -> list[ArchForces]:
    dead, snow = given.dead_load, given.snow_load
    return [
        _arch.arch_forces(given.span, given.rise, dead + snow, 0, full),
        _arch.arch_forces(given.span, given.rise, dead, snow, left),
    ]


def _write_tables(given: TiedArchInputs, cases: list[ArchForces], stiffness: tuple[float, float], sheet: Sheet) -> None:
    sheet.heading(_("Along the arch"))
    for (name, title), case in zip(SNOW_CASES.items(), cases, strict=True):
        rows = list(zip(case.x, case.y, case.M, case.N, case.V, strict=True))[
            : None if name == "left" else STEPS // 2 + 1 : 3
        ]
        sheet.table(
            f"{name}_snow", title, [x, _arch.y, M, N, V], rows, formulas=[_arch.MOMENT] if name == "full" else []
        )
    stiffnesses = (1e3 * stiffness[0], 1e3 * stiffness[1], 1e3 * given.tie_stiffness)
    thrusts = _arch.exact_thrusts(
        given.span, given.rise, stiffnesses, given.hinges == "three", given.dead_load, given.snow_load
    )
    methods = {_("Formula for $k$"): cases, _("Frame solver"): (exact := _both_cases(given, *thrusts))}
    if given.hinges == "two":
        guessed = (case.thrust * _FIRST_GUESS / sheet["thrust_factor"] for case in cases)
        methods = {_("The book's first guess, $k$ = 0.9"): _both_cases(given, *guessed), **methods}

    columns: list[Quantity | Text] = [
        _("Method"),
        H,
        difference.but("thrust_difference", "delta_H"),
        _CROWN_MOMENT.result.but(symbol="M_c"),
        M.but("quarter_moment", "M_q", _("Moment at the quarter point under one-sided snow")),
        difference.but("moment_difference", "delta_M"),
    ]
    quarter = STEPS // 4
    compared = [
        [
            name,
            full.thrust,
            percent_off(full.thrust, exact[0].thrust),
            round(full.M[STEPS // 2], 3) + 0.0,
            left.M[quarter],
            percent_off(left.M[quarter], exact[1].M[quarter]),
        ]
        for name, (full, left) in methods.items()
    ]
    sheet.table("comparison", _("The hand method beside the frame solver"), columns, compared)
    if given.hinges == "two":
        sheet.note(
            _(
                "Under full snow the crown keeps the share 1 − $k$ of a simple beam's moment, {beam} kN·m. That share "
                "is {share} % here and 10 % by the first guess, so a small error in $k$ is a large one in the moment.",
                beam=sheet["full.line_load"] * given.span**2 / 8,
                share=100 * (1 - sheet["thrust_factor"]),
            )
        )


def _write_bare_tie(given: TiedArchInputs, count: float, sheet: Sheet) -> None:
    bare = _STEEL_MODULUS * count * given.single_tendon_area
    if given.hinges == "two" and bare < given.tie_stiffness:
        factor = THRUST_FACTOR(EI=sheet["bending_stiffness"], EA=sheet["axial_stiffness"], EA_t=bare, f=given.rise)
        sheet.note(
            _(
                "$EA_t$ is an input. These tendons alone give about {bare} MN, and the rest must come from concrete "
                "that the prestress keeps uncracked. With bare tendons $k$ would be {factor} and the moment at the "
                "crown {moment} kN·m; the bars below are not sized for that.",
                bare=round(bare),
                factor=float(factor),
                moment=float(_CROWN_MOMENT(k=factor, q=sheet["full.line_load"], L=given.span)),
            )
        )


def _write_steel(given: TiedArchInputs, cases: list[ArchForces], sheet: Sheet) -> None:
    sheet.heading(REINFORCEMENT)
    area = sheet.step(_TIE_AREA, H=cases[0].thrust, f_pd=given.tendon_strength)
    count = sheet.step(TENDON_COUNT, key=True, A_p=area, A_1=given.single_tendon_area)
    sheet.note(ONLY_STRENGTH)
    _write_bare_tie(given, count, sheet)
    length = sheet.step(_EFFECTIVE_LENGTHS[given.hinges], S=sheet.step(_ARC, L=given.span, f=given.rise))
    values, width, depth = write_materials(sheet, given.materials), 1e3 * given.width, 1e3 * given.depth
    # Under full snow the arch is symmetric, and its hinged ends neither bend nor deflect.
    places = [(0, n) for n in range(3, STEPS // 2 + 1)] + [(1, n) for n in range(3, STEPS - 2)]
    rough = [(float(cases[case].N[n]), float(cases[case].M[n]), length) for case, n in places]
    titles = list(SNOW_CASES.values())
    loadings = []
    for index in likely_worst(values, rough, width, depth):
        case, n = places[index]
        name = _("{case}, $x$ = {place} m", case=titles[case], place=float(cases[case].x[n]))
        loadings.append(Loading(name, *rough[index][:2], Buckling(length)))
    with sheet.part("rib", _("Arch, each face")):
        bars = reinforce_for_worst(sheet, values, loadings, width, depth, "depth")
    sheet.attach(ArchCases(cases, bars))


_ARCH = {"rise": 5.4, "span": 36, "dead_load": 25, "snow_load": 8.4, "tie_stiffness": 3000, "depth": 0.9, "width": 0.4}


@calculation(
    "tied-arch",
    _("Tied arch"),
    examples={
        "arch": Example(_("A 36 m two-hinged arch"), _ARCH),
        "three_hinges": Example(_("The same with a hinge at the crown"), _ARCH | {"hinges": "three"}),
    },
    figures=[Figure(_("Moments"), arch_moments), Figure(_("Line of thrust and section"), arch_thrust_line)],
    variants=stored_variants("tied-arch"),
    exercise=_exercises.TIED_ARCH,
)
def tied_arch(given: TiedArchInputs, sheet: Sheet) -> None:
    """Find the thrust and the forces, compare them with the frame solver, and size the tie and the bars."""
    section = {"E": write_modulus(given.materials, sheet), "b": given.width, "h": given.depth}
    bending, axial = sheet.step(_BENDING_STIFFNESS, **section), sheet.step(_AXIAL_STIFFNESS, **section)
    if given.hinges == "two":
        factor = sheet.step(THRUST_FACTOR, key=True, EI=bending, EA=axial, EA_t=given.tie_stiffness, f=given.rise)
    else:
        factor = sheet.found(k, 1, _("With three hinges the thrust follows from statics alone."), STATICS, key=True)
    with sheet.part("full", SNOW_CASES["full"]):
        full = _write_full_snow(given, factor, sheet)
    with sheet.part("left", SNOW_CASES["left"]):
        left = _write_left_snow(given, factor, sheet)
    cases = _both_cases(given, full, left)
    _write_tables(given, cases, (bending, axial), sheet)
    _write_steel(given, cases, sheet)
