"""The wall of an empty cylindrical tank under earth pressure, fixed in the floor."""

from rclab.course.sections._inputs import materials_field
from rclab.course.sections.design import Materials, write_materials
from rclab.course.structures import _, _examples
from rclab.course.structures import edge_effect as edge
from rclab.course.structures._figures.cylinder import buried_tank, earth_forces
from rclab.course.structures._quantities import BACKFILL, H, N, gamma_soil, h_1, r, section, t, v, x
from rclab.course.structures._reinforcement import check_shear, f_cd, tank_face
from rclab.course.structures._tank_loads import earth_pressures
from rclab.norms.soil_terms import phi
from rclab.sheet import Check, Figure, Inputs, Sheet, amount, calculation, derived

__all__ = ["CylindricalTankSoilInputs", "cylindrical_tank_soil"]

_x_N = x.but("peak_level", "x_N", _("Height of the largest hoop force"))
_N_max = N.but("max_hoop_compression", "N_max", _("Largest hoop compression"))
_CONCRETE_CARRIES = Check(
    "compression_check", _("The concrete carries the compression"), _N_max <= f_cd * t, section("7.1")
)


class CylindricalTankSoilInputs(Inputs):
    """The backfill is level, dry and without cohesion."""

    radius: float = amount(r, (1.5, 40), (3, 25), step=0.5)
    height: float = amount(H, (1.5, 20), (2, 10), step=0.1)
    thickness: float = amount(t, (0.1, 0.8), (0.12, 0.4), step=0.01)
    soil_cover: float = amount(h_1, (0, 5), (0, 1.5), step=0.1, default=0, group=BACKFILL)
    soil_unit_weight: float = amount(gamma_soil, (10, 24), (16, 20), step=0.5, group=BACKFILL)
    friction_angle: float = amount(phi, (0, 50), (20, 40), step=1, group=BACKFILL)
    surcharge: float = amount(v, (0, 200), (0, 20), step=1, default=0, group=BACKFILL)
    materials: Materials = materials_field()

    def _check_together(self) -> None:
        edge.require_long_thin_wall(self.radius, self.height, self.thickness)


@calculation(
    "cylindrical-tank-soil",
    _("Empty cylindrical tank under earth pressure"),
    examples=_examples.TANK_SOIL,
    figures=[Figure(_("The earth pressure"), buried_tank), Figure(_("Hoop force and moment"), earth_forces)],
)
def cylindrical_tank_soil(given: CylindricalTankSoilInputs, sheet: Sheet) -> None:
    """Find the moment at the floor and the hoop compression, and the bars at the outer face."""
    top, bottom = earth_pressures(given, given.soil_cover, sheet)
    sheet.heading(_("Bending near the floor"))
    length = edge.write_edge_length(given.radius, given.height, given.thickness, sheet)
    slope = sheet.step(edge.SLOPE_FACTOR, p_t=top, p_b=bottom, s=length, H=given.height)
    moment = sheet.step(edge.EARTH_BASE_MOMENT, key=True, p_b=bottom, s=length, kappa=slope)
    shear = sheet.step(edge.EARTH_BASE_SHEAR, key=True, p_b=bottom, s=length, kappa=slope)
    wall = edge.EarthWall(given.radius, given.height, length, top, bottom, slope)
    sheet.attach(wall)

    sheet.heading(_("Largest hoop compression"))
    method = _("Try heights along the wall until the hoop force stops growing.")
    level = sheet.found(_x_N, edge.peak_level(wall.hoop, given.height), method, derived(_("Search along the wall")))
    place = {"x": level, "H": given.height, "psi": sheet.step(edge.RELATIVE_LEVEL, x=level, s=length)}
    hoop = sheet.step(
        edge.EARTH_HOOP_FORCE.giving(_N_max), key=True, r=given.radius, p_t=top, p_b=bottom, kappa=slope, **place
    )
    values = write_materials(sheet, given.materials)
    sheet.heading(_("Strength"))
    sheet.check(_CONCRETE_CARRIES, N_max=hoop, f_cd=values.fcd, t=given.thickness)
    sheet.note(
        _("The top of the wall is taken as free, and buckling is not checked. The inner bars come from the full tank.")
    )
    with sheet.part("outer", _("Vertical bars at the outer face")):
        check_shear(sheet, values, shear, tank_face(sheet, values, moment, given.thickness))
