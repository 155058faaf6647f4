"""Materials as inputs, and the coefficients of the deformation model that follow from them."""

from dataclasses import dataclass, replace
from typing import Any

from rclab.course.sections import _
from rclab.course.sections._quantities import (
    DEFORMATION_MODEL,
    PLANE_SECTIONS,
    E_cd,
    E_cm,
    E_s,
    K,
    alpha_R,
    chi,
    eps_c1,
    eps_cu,
    eps_cu1,
    eps_ud,
    eta_u,
    eurocode,
    f_cd,
    f_ck,
    f_ctd,
    f_ctk,
    f_ctm,
    f_yd,
    f_yk,
    omega,
    phi,
    xi_R,
)
from rclab.mechanics.sections import ConcreteLaw, SteelLaw, extreme_strain, stress_block
from rclab.norms import materials as norms
from rclab.sheet import (
    DEFINITION,
    EQUILIBRIUM,
    Formula,
    InputError,
    Inputs,
    Quantity,
    Sheet,
    Table,
    Text,
    amount,
    choice,
    verbatim,
)

_OWN = _("Own values in place of the class's")
_gamma_ct = Quantity("tension_safety_factor", "gamma_ct", "", _("Safety factor of concrete in tension"))
_TENSION_SAFETY_FACTOR = 1.5

SHAPE_FACTOR = Formula(K, 1.05 * E_cd * eps_c1 / f_cd, DEFORMATION_MODEL)
POSITION_FACTOR = Formula(chi, (omega - phi) / omega**2, EQUILIBRIUM)
EDGE_STRAIN = Formula(eps_cu, eta_u * eps_c1, DEFINITION)
LIMITING_DEPTH = Formula(xi_R, eps_cu / (eps_cu + f_yd / E_s), PLANE_SECTIONS)
LIMITING_MOMENT = Formula(alpha_R, omega * xi_R * (1 - chi * omega * xi_R), EQUILIBRIUM)
_CAPPED_STRAIN = Formula(eta_u, eps_cu1 / eps_c1, DEFORMATION_MODEL)
_TENSILE_STRENGTH = Formula(
    f_ctd,
    f_ctk / _gamma_ct,
    eurocode("(3.16)").unconfirmed(_("The factor 1.5 is the Eurocode's; the DBN's own was not seen.")),
)


def _own(quantity: Quantity, limits: tuple[float, float], usual: tuple[float, float], step: float) -> Any:
    return amount(quantity, limits, usual, step=step, default=None, group=_OWN)


class Materials(Inputs):
    """Concrete and steel by class. A value that is given replaces that of the class."""

    concrete: str = choice(_("Class of the concrete"), norms.CONCRETE_CLASSES, default="C20/25")
    steel: str = choice(_("Class of the steel"), norms.STEEL_CLASSES, default="A400C")
    concrete_strength: float | None = _own(f_cd, (3, 60), (8, 30), 0.5)
    concrete_modulus: float | None = _own(E_cd, (5, 60), (18, 35), 0.5)
    peak_strain: float | None = _own(eps_c1, (1, 3), (1.5, 2), 0.01)
    ultimate_strain: float | None = _own(eps_cu1, (1.5, 5), (2.2, 3.8), 0.01)
    shape_factor: float | None = _own(K, (1.1, 8), (1.5, 5), 0.1)
    characteristic_strength: float | None = _own(f_ck, (5, 60), (10, 45), 0.5)
    tensile_strength: float | None = _own(f_ctm, (0.5, 6), (1.2, 4.1), 0.1)
    design_tensile_strength: float | None = _own(f_ctd, (0.3, 4), (0.5, 2), 0.05)
    mean_modulus: float | None = _own(E_cm, (5, 60), (18, 40), 0.5)
    steel_strength: float | None = _own(f_yd, (150, 700), (220, 440), 1)
    steel_modulus: float | None = _own(E_s, (150, 250), (190, 210), 5)
    steel_ultimate_strain: float | None = _own(eps_ud, (5, 100), (10, 30), 1)

    def _check_together(self) -> None:
        concrete = concrete_of(self)
        if concrete.ultimate_strain < concrete.peak_strain:
            message = _("It must be at least the strain at the peak stress, {peak} ‰.", peak=concrete.peak_strain)
            raise InputError(message, "ultimate_strain")
        shape = self.shape_factor or float(
            SHAPE_FACTOR(E_cd=concrete.ecd, epsilon_c1=concrete.peak_strain, f_cd=concrete.fcd)
        )
        if shape < 1.1:
            message = _(
                "These values give $K$ = {shape}, and the concrete's curve needs at least 1.1. Lower the strength "
                "or raise the modulus.",
                shape=shape,
            )
            raise InputError(message, "concrete_strength")


def concrete_of(given: Materials) -> norms.Concrete:
    own: dict[str, Any] = {
        "fcd": given.concrete_strength,
        "fck": given.characteristic_strength,
        "fctm": given.tensile_strength,
        "ecd": given.concrete_modulus,
        "ecm": given.mean_modulus,
        "peak_strain": given.peak_strain,
        "ultimate_strain": given.ultimate_strain,
    }
    return replace(norms.concrete(given.concrete), **{name: value for name, value in own.items() if value})


def steel_of(given: Materials) -> norms.Steel:
    by_class = norms.steel(given.steel)
    return replace(
        by_class,
        fyd=given.steel_strength or by_class.fyd,
        weaker=() if given.steel_strength else by_class.weaker,
        es=given.steel_modulus or by_class.es,
        ultimate_strain=given.steel_ultimate_strain or by_class.ultimate_strain,
    )


@dataclass(frozen=True)
class DesignValues:
    """What the designer needs of the materials: MPa, GPa and ‰. `concrete` and `steel` hold the rest."""

    concrete: norms.Concrete
    steel: norms.Steel
    shape: float
    eta_u: float
    omega: float
    phi: float
    chi: float
    edge_strain: float
    xi_R: float
    alpha_R: float
    own_fctd: float | None = None

    @property
    def fcd(self) -> float:
        return self.concrete.fcd

    @property
    def fyd(self) -> float:
        return self.steel.fyd

    @property
    def fctd(self) -> float:
        return self.own_fctd or self.concrete.fctk / _TENSION_SAFETY_FACTOR

    @property
    def laws(self) -> tuple[ConcreteLaw, SteelLaw]:
        """For `rclab.mechanics.sections.Section`."""
        concrete, steel = self.concrete, self.steel
        return (
            ConcreteLaw(concrete.fcd, self.shape, concrete.peak_strain / 1e3, concrete.ultimate_strain / 1e3),
            SteelLaw(steel.fyd, steel.es * 1e3, steel.ultimate_strain / 1e3),
        )


def material_tables(given: Materials) -> list[Table]:
    """The properties of the two materials, a row each: for the sheet, and for the task of an exercise."""
    concrete, steel = concrete_of(given), steel_of(given)

    def named(name: Text, by_class: bool) -> Text:
        return name if by_class else _("{name}, with own values", name=name)

    concrete_row = [
        named(verbatim(concrete.name), concrete == norms.concrete(concrete.name)),
        *(concrete.fcd, concrete.fck, concrete.fctm, concrete.ecd, concrete.ecm),
        *(concrete.peak_strain, concrete.ultimate_strain),
    ]
    steel_row = [
        named(norms.STEEL_CLASSES[steel.name], steel == norms.steel(steel.name)),
        *(steel.fyd, steel.fyk, steel.es, steel.ultimate_strain),
    ]
    concrete_columns: list[Quantity | Text] = [_("Class"), f_cd, f_ck, f_ctm, E_cd, E_cm, eps_c1, eps_cu1]
    return [
        Table("concrete", _("Concrete"), concrete_columns, [concrete_row], norms.CONCRETE_TABLE),
        Table("steel", _("Steel"), [_("Class"), f_yd, f_yk, E_s, eps_ud], [steel_row], norms.appendix_table("2")),
    ]


def write_tables(sheet: Sheet, given: Materials) -> None:
    for table in material_tables(given):
        sheet._add_table(table)


def write_coefficients(sheet: Sheet, given: Materials, key: bool = False) -> DesignValues:
    concrete, steel = concrete_of(given), steel_of(given)
    if given.shape_factor:
        shape = sheet.found(K, given.shape_factor, _("As given."), DEFINITION, key=key)
    else:
        shape = sheet.step(SHAPE_FACTOR, key=key, E_cd=concrete.ecd, epsilon_c1=concrete.peak_strain, f_cd=concrete.fcd)
    if not 1.5 <= shape <= 5:
        sheet.warn(_("$K$ = {shape} lies outside 1.5 to 5, the range of ordinary concretes.", shape=shape))
    table, extreme = norms.appendix_table("3"), extreme_strain(max(shape, 1.01))
    if extreme * concrete.peak_strain > concrete.ultimate_strain:
        sheet.note(_("This concrete reaches its ultimate strain while the moment is still rising."))
        eta = sheet.step(_CAPPED_STRAIN, key=key, epsilon_cu1=concrete.ultimate_strain, epsilon_c1=concrete.peak_strain)
    else:
        method = _("The relative strain at which $chi$ is least, so that the moment is greatest.")
        eta = sheet.found(eta_u, extreme, method, table, using={K: shape}, key=key)
    block, using = stress_block(max(shape, 1.01), eta), {K: shape, eta_u: eta}
    method = _("The mean stress of the compression zone over $f_cd$.")
    fullness = sheet.found(omega, block.omega, method, table, using=using, key=key)
    method = _("The moment of the stresses about the neutral axis over $f_cd$·$b$·$x$².")
    moment = sheet.found(phi, block.phi, method, table, using=using, key=key)
    position = sheet.step(POSITION_FACTOR, key=key, omega=fullness, phi=moment)
    edge = sheet.step(EDGE_STRAIN, key=key, eta_u=eta, epsilon_c1=concrete.peak_strain)
    depth = sheet.step(LIMITING_DEPTH, key=key, epsilon_cu=edge, f_yd=steel.fyd, E_s=steel.es)
    limit = sheet.step(LIMITING_MOMENT, key=key, omega=fullness, xi_R=depth, chi=position)
    return DesignValues(
        concrete, steel, shape, eta, fullness, moment, position, edge, depth, limit, given.design_tensile_strength
    )


def write_materials(sheet: Sheet, given: Materials) -> DesignValues:
    """Write the part `materials`. What follows it needs a heading or a part of its own."""
    with sheet.part("materials", _("Materials")):
        write_tables(sheet, given)
        return write_coefficients(sheet, given)


def design_values(given: Materials) -> DesignValues:
    """The same values with nothing written, for figures and trials."""
    return write_coefficients(Sheet(), given)


def tensile_strength(sheet: Sheet, values: DesignValues) -> float:
    """Write fctd, unless it is on the sheet already."""
    if f_ctd.name in sheet:
        return sheet[f_ctd.name]
    if values.own_fctd:
        return sheet.found(f_ctd, values.own_fctd, _("As given."), DEFINITION)
    return sheet.step(_TENSILE_STRENGTH, f_ctk=values.concrete.fctk, gamma_ct=_TENSION_SAFETY_FACTOR)
