"""A circular barrel with two edge members: its section, and a strip of it as a curved cantilever.

Heights are measured from the centre of the circle, and angles from the crown.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rclab.course.shells import _
from rclab.course.shells._quantities import ARC_RADIUS, b_1, f, g, h_1, l, l_1, l_2, q, r, t
from rclab.sheet import GEOMETRY, Formula, InputError, Quantity, Sheet, asin, cos, pavlikov, sin

WAVES = {"single": _("single or outer"), "inner": _("inner")}

theta = Quantity("angle", "theta", "rad", _("Angle from the crown"))
theta_0 = theta.but("half_angle", "theta_0", _("Half the angle of the arc"))
psi = theta.but("cut_angle", "psi", _("Angle to the cut"))
A = Quantity("area", "A", "m^2", _("Area of the section"))
z_1 = Quantity("edge_height", "z_1", "m", _("Height of the edge member's centre"), signed=True)
z_c = Quantity("centroid_height", "z_c", "m", _("Height of the centroid"), signed=True)
I = Quantity("inertia", "I", "m^4", _("Moment of inertia"))
g_1 = Quantity("edge_weight", "g_1", "kN/m", _("Weight of one edge member"))
v = Quantity("snow_load", "v", "kPa", _("Snow per area of the plan"))
DeltaV = Quantity("strip_load", "Delta V", "kN/m", _("Load on a strip 1 m wide"))
DeltaT = Quantity("shear_increment", "Delta T", "kN/m^2", _("Increment of the shear flow"), signed=True)
T_b = Quantity("edge_lift", "T_b", "kN/m", _("Shear that lifts an edge member"), signed=True)
c = Quantity("overhang", "c", "m", _("Distance from the cut to the edge"))
M_1 = Quantity("span_moment", "M_1", "kN*m", _("Moment at midspan"))
M_2 = Quantity("transverse_moment", "M_2", "kN*m/m", _("Transverse moment, stretching the inner face"), signed=True)
M_0 = M_2.but("load_moment", "M_0", _("Moment of the loads"))
M_T = M_2.but("shear_moment", "M_T", _("Moment of the shear increments"))

RADIUS = ARC_RADIUS.written_in({l: l_2})
HALF_ANGLE = Formula(theta_0, asin(l_2 / (2 * r)), GEOMETRY)
SPAN_MOMENT = Formula(M_1, q * l_2 * l_1**2 / 8, pavlikov("6.22"))

AREA = Formula(A, 2 * t * r * theta_0 + 2 * b_1 * h_1, GEOMETRY)
EDGE_HEIGHT = Formula(z_1, r - f - h_1 / 2, GEOMETRY)
CENTROID = Formula(z_c, (t * r * l_2 + 2 * b_1 * h_1 * z_1) / A, GEOMETRY)
INERTIA = Formula(
    I, t * r**3 * (theta_0 + sin(2 * theta_0) / 2) + 2 * b_1 * h_1 * (z_1**2 + h_1**2 / 12) - A * z_c**2, GEOMETRY
)

_FLOW = pavlikov("6.27").corrected("shells-shear-flow")
SHEAR_INCREMENT = Formula(DeltaT, DeltaV / I * t * r * (r * sin(theta) - z_c * theta), _FLOW)
EDGE_LIFT = Formula(T_b, DeltaV / I * b_1 * h_1**2 * ((z_c - z_1) / 2 + h_1 / 12), _FLOW)
OVERHANG = Formula(c, l_2 / 2 - r * sin(psi), GEOMETRY)
LOAD_MOMENT = Formula(
    M_0, -(g * r**2 * (cos(psi) - cos(theta_0) - (theta_0 - psi) * sin(psi)) + g_1 * c + v * c**2 / 2), pavlikov("6.29")
)
J_1 = Quantity("first_integral", "J_1", "", _("Integral of sin$theta$·(1 − cos($theta$ − $psi$))"), signed=True)
J_2 = Quantity("second_integral", "J_2", "", _("Integral of $theta$·(1 − cos($theta$ − $psi$))"), signed=True)
FIRST_INTEGRAL = Formula(
    J_1, (3 * cos(psi) + cos(2 * theta_0 - psi)) / 4 - cos(theta_0) - (theta_0 - psi) * sin(psi) / 2, GEOMETRY
)
SECOND_INTEGRAL = Formula(
    J_2, (theta_0**2 - psi**2) / 2 - theta_0 * sin(theta_0 - psi) + 1 - cos(theta_0 - psi), GEOMETRY
)
SHEAR_MOMENT = Formula(M_T, DeltaV / I * t * r**3 * (r * J_1 - z_c * J_2) + T_b * c, pavlikov("6.30"))
TRANSVERSE_MOMENT = Formula(M_2, M_0 + M_T, pavlikov("6.28"))


def check_beam_method(span: float, wave_width: float, wave: str, cross_ribs: bool = False) -> None:
    least = 1 if cross_ribs else 2 if wave == "inner" else 3
    if span < least * wave_width - 1e-9:
        message = _(
            "This shell acts as a beam only from a span of {span} m. The span must be 3 widths of a single wave, "
            "2 of an inner one, or 1 where cross ribs hold the section.",
            span=least * wave_width,
        )
        raise InputError(message, "span")


def write_arc(wave_width: float, rise: float, sheet: Sheet) -> tuple[float, float]:
    radius = max(sheet.step(RADIUS, l_2=wave_width, f=rise), wave_width / 2)
    return radius, sheet.step(HALF_ANGLE, l_2=wave_width, r=radius)


@dataclass(frozen=True)
class Barrel:
    """The uncracked section of one wave."""

    thickness: float
    radius: float
    half_angle: float
    edge_height: float
    centroid: float
    inertia: float

    @classmethod
    def written(cls, given: Any, sheet: Sheet) -> "Barrel":
        radius, half = write_arc(given.wave_width, given.rise, sheet)
        walls = {"t": given.thickness, "r": radius, "b_1": given.edge_width, "h_1": given.edge_depth}
        area = sheet.step(AREA, **walls, theta_0=half)
        edge = sheet.step(EDGE_HEIGHT, r=radius, f=given.rise, h_1=given.edge_depth)
        centroid = sheet.step(CENTROID, **walls, l_2=given.wave_width, z_1=edge, A=area)
        inertia = sheet.step(INERTIA, **walls, theta_0=half, z_1=edge, A=area, z_c=centroid)
        return cls(given.thickness, radius, half, edge, centroid, inertia)

    def flow(self, shear: ArrayLike, angle: ArrayLike) -> Any:
        """The shear flow under a shear force, towards the crown."""
        return SHEAR_INCREMENT(
            DeltaV=shear, I=self.inertia, t=self.thickness, r=self.radius, z_c=self.centroid, theta=angle
        )

    def longitudinal_force(self, moment: ArrayLike, height: ArrayLike) -> Any:
        """Per metre of the shell's arc, tension positive."""
        return np.multiply(moment, self.centroid - np.asarray(height)) * self.thickness / self.inertia


@dataclass(frozen=True)
class Strip:
    """A strip 1 m wide, from the crown to one edge: moments and hoop forces at `angles`."""

    barrel: Barrel
    load: float
    angles: Any
    moments: Any
    hoop_forces: Any
