"""The wall of a full cylindrical tank, on a fixed or a sliding joint."""

from dataclasses import replace

from rclab.course.sections._inputs import materials_field
from rclab.course.sections.design import DesignValues, Materials, design_tie, write_materials
from rclab.course.structures import _, _examples, _exercises
from rclab.course.structures import edge_effect as edge
from rclab.course.structures._figures.cylinder import hoop_bands, joints_compared, liquid_forces
from rclab.course.structures._hoops import (
    Prestress,
    check_cracks,
    ordinary_hoops,
    prestressed_hoops,
    w_max,
    write_bands,
)
from rclab.course.structures._quantities import H, N, gamma_liquid, mu, r, t, x
from rclab.course.structures._reinforcement import check_shear, tank_face
from rclab.course.structures._tank_loads import FLOOR_PRESSURE
from rclab.course.structures.edge_effect import LiquidWall, N_v, Q_f
from rclab.sheet import (
    CONVENTIONS,
    Figure,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    choice,
    derived,
    part,
    stored_variants,
)

__all__ = ["CylindricalTankLiquidInputs", "Prestress", "cylindrical_tank_liquid"]

_x_N = x.but("peak_level", "x_N", _("Height of the largest hoop force"))
_N_max = N.but("max_hoop_force", "N_max", _("Largest hoop force"))
_N_floor = N.but("floor_hoop_force", "N_f", _("Hoop force at the floor"))
_band = x.but("band_height", "h_b", _("Greatest height of a band of hoops"))
_SLIDING = ("joint", "sliding")


class CylindricalTankLiquidInputs(Inputs):
    """The tank is full to the top of its wall. The radius is that of the wall's middle surface."""

    joint: str = choice(
        _("Joint with the floor"), {"fixed": _("fixed joint"), "sliding": _("sliding joint")}, default="fixed"
    )
    radius: float = amount(r, (1.5, 40), (3, 25), step=0.5)
    height: float = amount(H, (1.5, 20), (2, 10), step=0.1)
    thickness: float = amount(t, (0.1, 0.8), (0.12, 0.4), step=0.01)
    liquid_unit_weight: float = amount(gamma_liquid, (5, 20), (7, 12), step=0.5, default=10)
    vertical_load: float = amount(N_v, (0, 1000), (0, 150), step=5, default=45, when=_SLIDING)
    friction_coefficient: float = amount(mu, (0, 1), (0.1, 0.7), step=0.05, default=0.5, when=_SLIDING)
    level: float | None = amount(
        x.but(label=_("Height of a further section to work out")), (0, 20), (0, 5), step=0.1, default=None
    )
    hoops: str = choice(
        _("Hoops"), {"ordinary": _("ordinary bars"), "prestressed": _("prestressed")}, default="ordinary"
    )
    prestress: Prestress = part(_("Prestress"), Prestress, default=Prestress(), when=("hoops", "prestressed"))
    crack_limit: float = amount(w_max, (0.05, 0.4), step=0.05, default=0.2, when=("hoops", "ordinary"))
    materials: Materials = materials_field()
    band_height: float = amount(_band, (0.5, 1), step=0.1, default=1, group=CONVENTIONS)

    def _check_together(self) -> None:
        edge.require_long_thin_wall(self.radius, self.height, self.thickness)
        if self.level is not None and self.level > self.height:
            raise InputError(_("The section must lie in the wall: at most {most} m.", most=self.height), "level")


def _fixed_joint(wall: LiquidWall, sheet: Sheet) -> None:
    terms = {"p_max": wall.pressure, "s": wall.edge_length, "H": wall.height}
    sheet.step(edge.BASE_MOMENT, key=True, **terms)
    sheet.step(edge.BASE_SHEAR, **terms)
    sheet.step(
        edge.REVERSED_MOMENT,
        key=True,
        psi_M=sheet.step(edge.REVERSAL_LEVEL, H=wall.height, s=wall.edge_length),
        **terms,
    )


def _sliding_joint(given: CylindricalTankLiquidInputs, wall: LiquidWall, sheet: Sheet) -> LiquidWall:
    hinge = sheet.step(edge.HINGE_REACTION, p_max=wall.pressure, s=wall.edge_length)
    grip = {"mu": given.friction_coefficient, "N_v": given.vertical_load}
    wall = replace(wall, friction=sheet.step(edge.FRICTION_FORCE, key=True, Q_h=hinge, **grip))
    moment = sheet.step(edge.SLIDING_PEAK_MOMENT, key=True, Q_f=wall.friction, s=wall.edge_length)
    printed = float(edge.PRINTED_FRICTION(**grip))
    if printed <= hinge:
        sheet.note(_("Friction is too weak to stop the foot, so it slides, and (7.3) holds as printed."))
        return wall
    rows = [
        [name, each.friction, float(each.hoop(0.0)), float(each.hoop(edge.peak_level(each.hoop, wall.height))), peak]
        for name, each, peak in (
            (
                _("as printed"),
                replace(wall, friction=printed),
                float(edge.SLIDING_PEAK_MOMENT(Q_f=printed, s=wall.edge_length)),
            ),
            (_("corrected"), wall, moment),
        )
    ]
    columns: list[Quantity] = [Q_f, _N_floor, _N_max, edge.SLIDING_PEAK_MOMENT.result]
    sheet.table(
        "friction_cap",
        _("Formula (7.3) as printed and corrected"),
        [_("Friction"), *columns],
        rows,
        edge.FRICTION_FORCE.source,
        marked=1,
    )
    sheet.warn(
        _(
            "Friction stops the foot at {hinge} kN/m. As printed, (7.3) gives {printed} kN/m and a hoop force of "
            "{force} kN/m at the floor: compression in a full tank.",
            hinge=hinge,
            printed=printed,
            force=rows[0][2],
        )
    )
    return wall


def _write_hoop_force(wall: LiquidWall, level: float, result: Quantity, sheet: Sheet) -> float:
    terms = {
        "psi": sheet.step(edge.RELATIVE_LEVEL, x=level, s=wall.edge_length),
        "N_0": sheet.step(edge.MEMBRANE_FORCE, p_max=wall.pressure, r=wall.radius, x=level, H=wall.height),
        "r": wall.radius,
        "s": wall.edge_length,
    }
    if wall.friction is None:
        return sheet.step(edge.FIXED_HOOP_FORCE.giving(result), key=True, p_max=wall.pressure, H=wall.height, **terms)
    return sheet.step(edge.SLIDING_HOOP_FORCE.giving(result), key=True, Q_f=wall.friction, **terms)


def _reinforce(given: CylindricalTankLiquidInputs, wall: LiquidWall, values: DesignValues, sheet: Sheet) -> None:
    prestressed = given.hoops == "prestressed"
    sized = prestressed_hoops(given.prestress) if prestressed else ordinary_hoops(values, given.thickness)
    with sheet.part("hoops", _("Prestressed hoops") if prestressed else _("Hoops in two layers")):
        sized(sheet, sheet["max_hoop_force"])
    bands = write_bands(wall, sheet["peak_level"], given.band_height, sized, sheet)
    if not prestressed:
        check_cracks(bands, given.crack_limit, sheet)
    if wall.friction is None:
        with sheet.part("inner", _("Vertical bars at the inner face")):
            design = tank_face(sheet, values, sheet["base_moment"], given.thickness)
            check_shear(sheet, values, sheet["base_shear"], design)
    with sheet.part("outer", _("Vertical bars at the outer face")):
        tank_face(sheet, values, sheet["outer_moment"], given.thickness, key=wall.friction is not None)
    if prestressed:
        sheet.warn(_("The prestress also bends the wall of the empty tank. That load case is not worked out here."))
    else:
        sheet.warn(
            _(
                "A tank's bars are usually governed by crack width, not by strength. Only the cracks from hoop "
                "tension are checked here; those from bending, shrinkage and temperature may need more steel."
            )
        )


@calculation(
    "cylindrical-tank-liquid",
    _("Cylindrical tank wall under liquid"),
    examples=_examples.TANK_LIQUID,
    figures=[
        Figure(_("Hoop force and moment"), liquid_forces),
        Figure(_("Sliding against fixed joint"), joints_compared),
        Figure(_("Hoops, band by band"), hoop_bands),
    ],
    variants=stored_variants("cylindrical-tank-liquid"),
    exercise=_exercises.TANK_LIQUID,
)
def cylindrical_tank_liquid(given: CylindricalTankLiquidInputs, sheet: Sheet) -> None:
    """Find the hoop forces and moments that the liquid and the joint with the floor cause, and the steel for them."""
    pressure = sheet.step(FLOOR_PRESSURE, gamma=given.liquid_unit_weight, H=given.height)
    length = edge.write_edge_length(given.radius, given.height, given.thickness, sheet)
    wall = LiquidWall(given.radius, given.height, length, pressure, None)
    sheet.heading(_("Bending near the floor"))
    if given.joint == "fixed":
        _fixed_joint(wall, sheet)
    else:
        wall = _sliding_joint(given, wall, sheet)
    sheet.attach(wall)

    sheet.heading(_("Largest hoop force"))
    method = _("Try heights along the wall until the hoop force stops growing.")
    peak = sheet.found(
        _x_N, edge.peak_level(wall.hoop, given.height), method, derived(_("Search along the wall")), key=True
    )
    _write_hoop_force(wall, peak, _N_max, sheet)
    values = write_materials(sheet, given.materials)
    if given.level is not None:
        with sheet.part("section", _("At the height $x$")):
            design_tie(sheet, values, force=max(_write_hoop_force(wall, given.level, N, sheet), 0))
    _reinforce(given, wall, values, sheet)
