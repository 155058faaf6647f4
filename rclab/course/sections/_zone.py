"""The compression zone of a rectangle or a T-section, with the edge at the strain of the greatest moment."""

from dataclasses import dataclass

from rclab.course.sections import _
from rclab.course.sections._materials import DesignValues
from rclab.course.sections._quantities import (
    PLANE_SECTIONS,
    E_s,
    a_2,
    b_f,
    b_w,
    d,
    eps_cu,
    eta_u,
    f_cd,
    f_yd,
    h_f,
    omega,
    phi,
    sigma_s2,
    x,
)
from rclab.mechanics._searches import root
from rclab.mechanics.sections import stress_block
from rclab.sheet import EQUILIBRIUM, Formula, Quantity, Sheet, maximum, minimum

eta_f = Quantity("flange_strain", "eta_f", "", _("Relative strain at the underside of the flange"))
omega_f = omega.but("missing_fullness", "omega_f", _("Fullness of the block missing beside the web"))
phi_f = phi.but("missing_block_moment", "phi_f", _("Relative moment of the block missing beside the web"))
F_c = Quantity("concrete_force", "F_c", "kN", _("Force in the concrete"))
M_c = Quantity("concrete_moment", "M_c", "kN*m", _("Moment of the concrete about the tension steel"))
S_c = Quantity("axis_moment", "S_c", "kN*m", _("Moment of the concrete about the neutral axis"))

_FLANGE_STRAIN = Formula(eta_f, eta_u * (x - h_f) / x, PLANE_SECTIONS)
TEE_FORCE = Formula(F_c, f_cd * (omega * b_f * x - omega_f * (b_f - b_w) * (x - h_f)), EQUILIBRIUM)
TEE_AXIS_MOMENT = Formula(S_c, f_cd * (phi * b_f * x**2 - phi_f * (b_f - b_w) * (x - h_f) ** 2), EQUILIBRIUM)
_TEE_MOMENT = Formula(M_c, F_c * (d - x) + S_c, EQUILIBRIUM)
COMPRESSION_STRESS = Formula(sigma_s2, minimum(f_yd, E_s * eps_cu * (1 - a_2 / x)), PLANE_SECTIONS)
STRETCHED_TOP_STRESS = Formula(sigma_s2, maximum(-f_yd, E_s * eps_cu * (1 - a_2 / x)), PLANE_SECTIONS)


@dataclass(frozen=True)
class Flange:
    """A flange on the compressed side: its effective width and its thickness, in mm."""

    width: float
    depth: float


@dataclass(frozen=True)
class Zone:
    """Its methods that take no sheet work in N and mm, for searches."""

    values: DesignValues
    width: float
    depth: float
    flange: Flange | None = None

    def force_and_moment(self, axis: float) -> tuple[float, float]:
        """The concrete's force, and its moment about the tension steel."""
        values, flange = self.values, self.flange
        top = flange.width if flange else self.width
        force, about_axis = values.omega * top * axis, values.phi * top * axis**2
        if flange and axis > flange.depth:
            below = axis - flange.depth
            missing = stress_block(values.shape, values.eta_u * below / axis)
            force -= missing.omega * (top - self.width) * below
            about_axis -= missing.phi * (top - self.width) * below**2
        return values.fcd * force, values.fcd * (force * (self.depth - axis) + about_axis)

    def bar_stress(self, axis: float, level: float) -> float:
        """The stress of bars at a depth, compression positive."""
        steel = self.values.steel
        return max(-steel.fyd, min(steel.fyd, steel.es * self.values.edge_strain * (1 - level / axis)))

    def balanced_axis(self, area: float, compression_area: float, compression_offset: float) -> float:
        def surplus(axis: float) -> float:
            bars = area * self.bar_stress(axis, self.depth) + compression_area * self.bar_stress(
                axis, compression_offset
            )
            return self.force_and_moment(axis)[0] + bars

        return root(surplus, 1e-9 * self.depth, self.depth)

    def resistance(self, area: float, compression_area: float, compression_offset: float) -> float:
        axis = self.balanced_axis(area, compression_area, compression_offset)
        return self.resistance_at(axis, compression_area, compression_offset)

    def resistance_at(self, axis: float, compression_area: float, compression_offset: float) -> float:
        top_bars = compression_area * self.bar_stress(axis, compression_offset)
        return self.force_and_moment(axis)[1] + top_bars * (self.depth - compression_offset)

    def write_tee(self, sheet: Sheet, axis: float) -> tuple[float, float]:
        """The concrete's force and moment in kN and kN·m, with the axis in the web."""
        values, flange = self.values, self.flange
        assert flange is not None
        strain = sheet.step(_FLANGE_STRAIN, eta_u=values.eta_u, x=axis, h_f=flange.depth)
        missing, method = stress_block(values.shape, strain), _("The concrete's curve is integrated up to $eta_f$.")
        fullness = sheet.found(omega_f, missing.omega, method, EQUILIBRIUM, using={eta_f: strain})
        moment = sheet.found(phi_f, missing.phi, method, EQUILIBRIUM, using={eta_f: strain})
        sizes = {"f_cd": values.fcd, "b_f": flange.width, "b_w": self.width, "h_f": flange.depth, "x": axis}
        force = sheet.step(TEE_FORCE, omega=values.omega, omega_f=fullness, **sizes)
        about_axis = sheet.step(TEE_AXIS_MOMENT, phi=values.phi, phi_f=moment, **sizes)
        return force, sheet.step(_TEE_MOMENT, F_c=force, d=self.depth, x=axis, S_c=about_axis)

    def write_top_stress(self, sheet: Sheet, axis: float, offset: float) -> float:
        steel = self.values.steel
        formula = COMPRESSION_STRESS if axis >= offset else STRETCHED_TOP_STRESS
        return sheet.step(formula, f_yd=steel.fyd, E_s=steel.es, epsilon_cu=self.values.edge_strain, a_2=offset, x=axis)
