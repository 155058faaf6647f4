"""A welded splice of precast columns before it is grouted: the centring pad and the bare bars carry the load."""

from rclab.course.multi_storey import _
from rclab.course.multi_storey._figures.columns import splice
from rclab.course.multi_storey._quantities import LOADS, WORKED_EXAMPLE
from rclab.course.sections._materials import write_tables
from rclab.course.sections.design import Materials, design_values
from rclab.norms.materials import STEEL_CLASSES, steel
from rclab.sheet import (
    EQUILIBRIUM,
    GEOMETRY,
    PI,
    Check,
    Example,
    Figure,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    amount,
    calculation,
    choice,
    minimum,
    part,
    pavlikov,
    sqrt,
    standard,
)

__all__ = ["BARS_RESISTANCE", "PAD_RESISTANCE", "ColumnJointInputs", "column_joint_erection"]

_N = Quantity("erection_force", "N", "kN", _("Force on the splice during erection"))
_h = Quantity("column_side", "h", "mm", _("Side of the column"))
_c = Quantity("recess_side", "c", "mm", _("Side of a corner recess"))
_a = Quantity("pad_side", "a", "mm", _("Side of the centring pad"))
_n = Quantity("bar_count", "n", "", _("Number of welded bars"))
_dia = Quantity("bar_diameter", "Ø", "mm", _("Diameter of the welded bars"))
_A_c1 = Quantity("net_area", "A_c1", "mm^2", _("Section less the recesses"))
_A_c0 = Quantity("pad_area", "A_c0", "mm^2", _("Area of the pad"))
_A_s = Quantity("bar_area", "A_s", "mm^2", _("Area of the welded bars"))
_f_cd = Quantity("concrete_strength", "f_cd", "MPa", _("Design strength of the concrete"))
_f_yd = Quantity("steel_strength", "f_yd", "MPa", _("Design strength of the welded bars"))
_f_xy = Quantity("mesh_strength", "f_yd,xy", "MPa", _("Design strength of the meshes"))
_rho = Quantity("mesh_ratio", "rho_xy", "", _("Volume of the meshes over that of the concrete"))
_psi = Quantity("confinement", "psi", "", _("Degree of confinement"))
_phi = Quantity("mesh_efficiency", "phi", "", _("Efficiency of the meshes"))
_phi_b = Quantity("bearing_factor", "phi_b", "", _("Gain of strength under a small area"))
_phi_s = Quantity("buckling_factor", "phi_s", "", _("Buckling factor of the bare bars"))
_N_c = _N.but("pad_resistance", "N_c", _("Resistance of the pad"))
_N_s = _N.but("bars_resistance", "N_s", _("Resistance of the bars"))
_N_Rd = _N.but("resistance", "N_Rd", _("Resistance of the splice"))

_MESH_RULE = standard(_("SNiP 2.03.01-84")).unconfirmed(_("The rule was not checked against the text of the norm."))
_NET_AREA, _PAD_AREA = Formula(_A_c1, _h**2 - 4 * _c**2, GEOMETRY), Formula(_A_c0, _a**2, GEOMETRY)
_BAR_AREA = Formula(_A_s, _n * PI * _dia**2 / 4, GEOMETRY)
_BEARING_FACTOR = Formula(_phi_b, minimum(sqrt(_A_c1 / _A_c0), 3), pavlikov("5.52"))
_CONFINEMENT = Formula(_psi, _rho * _f_xy / (_f_cd + 10), _MESH_RULE, empirical=True)
_EFFICIENCY = Formula(_phi, 1 / (0.23 + _psi), _MESH_RULE)
PAD_RESISTANCE = Formula(_N_c, 0.75 * _A_c0 * (_f_cd * _phi_b + _phi * _rho * _f_xy), pavlikov("5.52"))
BARS_RESISTANCE = Formula(_N_s, 0.5 * _phi_s * _f_yd * _A_s, pavlikov("5.52"))
_RESISTANCE = Formula(_N_Rd, _N_c + _N_s, EQUILIBRIUM)
_STRENGTH = Check("splice_check", _("Strength of the ungrouted splice"), _N <= _N_Rd, pavlikov("5.52"))
_LEAST_MESHES, _RECESS_CLEARANCE = 0.0125, 30
_SPLICE, _STEEL = _("Splice"), _("Meshes and bars")


class ColumnJointInputs(Inputs):
    erection_force: float = amount(_N, (1, 2e4), (100, 2000), step=10, group=LOADS)
    pad_side: float = amount(_a, (50, 600), (70, 200), step=10, group=_SPLICE)
    column_side: float = amount(_h, (250, 800), (300, 600), step=50, group=_SPLICE)
    recess_side: float = amount(_c, (50, 250), (70, 130), step=10, group=_SPLICE)
    mesh_ratio: float = amount(_rho, (0, 0.06), (0, 0.04), step=0.0025, group=_STEEL)
    mesh_steel: str = choice(_("Class of the meshes"), STEEL_CLASSES, default="A400C", group=_STEEL)
    bar_diameter: int = amount(_dia, (12, 40), (16, 22), step=2, whole=True, default=22, group=_STEEL)
    buckling_factor: float = amount(_phi_s, (0, 1), (0.5, 1), step=0.05, group=_STEEL)
    materials: Materials = part(_("Materials"), Materials, default=Materials(concrete="C25/30", steel="A500C"))

    def _check_together(self) -> None:
        most = self.column_side - 2 * self.recess_side
        if self.pad_side > most:
            message = _("The pad must lie between the recesses, which leave {most} mm.", most=max(most, 0.0))
            raise InputError(message, "pad_side")
        least = self.bar_diameter + _RECESS_CLEARANCE
        if self.recess_side < least:
            raise InputError(_("A recess must be at least {least} mm to hold its bar.", least=least), "recess_side")
        if self.bar_diameter not in (made := steel(self.materials.steel).diameters):
            raise InputError(_("This steel is made in these diameters: {sizes}.", sizes=made), "bar_diameter")


_COLUMN = {"column_side": 400, "recess_side": 100, "pad_side": 130, "buckling_factor": 0.85, "erection_force": 800}


@calculation(
    "column-joint-erection",
    _("Column splice before grouting"),
    examples={
        "worked": Example(WORKED_EXAMPLE, _COLUMN | {"mesh_ratio": 0.02}),
        "small_pad": Example(_("A pad that is too small"), _COLUMN | {"mesh_ratio": 0.02, "pad_side": 90}),
    },
    figures=[Figure(_("The splice"), splice)],
)
def column_joint_erection(given: ColumnJointInputs, sheet: Sheet) -> None:
    """Check a square column's splice, with one welded bar in each corner recess, as a hinge under axial load."""
    values, diameter = design_values(given.materials), given.bar_diameter
    write_tables(sheet, given.materials)

    sheet.heading(_("The centring pad"))
    pad = sheet.step(_PAD_AREA, a=given.pad_side)
    gain = sheet.step(_BEARING_FACTOR, A_c1=sheet.step(_NET_AREA, h=given.column_side, c=given.recess_side), A_c0=pad)
    meshes = {"rho_xy": given.mesh_ratio, "f_ydxy": steel(given.mesh_steel).fyd, "f_cd": values.fcd}
    efficiency = sheet.step(_EFFICIENCY, psi=sheet.step(_CONFINEMENT, **meshes))
    concrete = sheet.step(PAD_RESISTANCE, key=True, A_c0=pad, phi_b=gain, phi=efficiency, **meshes)
    if given.mesh_ratio < _LEAST_MESHES:
        sheet.warn(_("The end of a column usually has meshes with $rho_xy$ of at least 0.0125."))

    sheet.heading(_("The welded bars"))
    sheet.note(_("The book gives no rule for $phi_s$, so it is an input."))
    area, strength = sheet.step(_BAR_AREA, n=4, dia=diameter), values.steel.strength_of(diameter)
    bars = sheet.step(BARS_RESISTANCE, key=True, phi_s=given.buckling_factor, f_yd=strength, A_s=area)
    sheet.check(_STRENGTH, N=given.erection_force, N_Rd=sheet.step(_RESISTANCE, key=True, N_c=concrete, N_s=bars))
