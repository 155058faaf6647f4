"""A free beam on Winkler soil, by Krylov's initial parameters."""

from dataclasses import dataclass

import numpy as np

from rclab.course.foundations import _
from rclab.course.foundations._concrete import MM_IN_M
from rclab.course.foundations._quantities import M, b
from rclab.course.foundations._strip_forces import Array, Stations, StripForces
from rclab.course.foundations.strip import ColumnStrip, L, N_i
from rclab.sheet import Formula, Quantity, cos, cosh, sin, sinh, sqrt, standard, total

WINKLER = standard(_("Winkler soil, Krylov's method"))

EI = Quantity("bending_stiffness", "EI", "kN*m^2", _("Bending stiffness of the strip"))
k_s = Quantity("subgrade_modulus", "k_s", "kN/m^3", _("Subgrade modulus"))
k = Quantity("spring_stiffness", "k", "kN/m^2", _("Stiffness of the soil under 1 m of the strip"))
beta = Quantity("characteristic", "beta", "1/m", _("Characteristic of the strip on its soil"))
relative_length = Quantity("relative_length", "lambda", "", _("Relative length"))
t = Quantity("argument", "t", "", _("Relative distance"))
w_0 = Quantity("end_settlement", "w_0", "mm", _("Settlement of the left end"), signed=True)
theta_0 = Quantity("end_slope", "theta_0", "mm/m", _("Slope of the left end"), signed=True)
Y_1, Y_2, Y_3, Y_4 = (
    Quantity(f"krylov_{number}", f"Y_{number}", "", _("Krylov's function {number}", number=number), signed=True)
    for number in range(1, 5)
)
Y_1i, Y_2i = Y_1.but(symbol="Y_1,i"), Y_2.but(symbol="Y_2,i")
S_1 = Quantity("shear_sum", "S_1", "kN", _("Load term of the shear"), signed=True)
S_2 = Quantity("moment_sum", "S_2", "kN", _("Load term of the moment"), signed=True)

SPRING_STIFFNESS = Formula(k, k_s * b, WINKLER)
CHARACTERISTIC = Formula(beta, sqrt(sqrt(k / (4 * EI))), WINKLER)
RELATIVE_LENGTH = Formula(relative_length, beta * L, WINKLER)
KRYLOV = (
    Formula(Y_1, cosh(t) * cos(t), WINKLER),
    Formula(Y_2, (cosh(t) * sin(t) + sinh(t) * cos(t)) / 2, WINKLER),
    Formula(Y_3, sinh(t) * sin(t) / 2, WINKLER),
    Formula(Y_4, (cosh(t) * sin(t) - sinh(t) * cos(t)) / 4, WINKLER),
)
SHEAR_SUM, MOMENT_SUM = Formula(S_1, total(N_i * Y_1i), WINKLER), Formula(S_2, total(N_i * Y_2i), WINKLER)
END_SETTLEMENT = Formula(w_0, beta / k * (S_2 * Y_3 - S_1 * Y_4) / (Y_3**2 - Y_2 * Y_4), WINKLER)
END_SLOPE = Formula(theta_0, beta**2 / k * (S_1 * Y_3 - S_2 * Y_2) / (Y_3**2 - Y_2 * Y_4), WINKLER)
MOMENT = Formula(M, k * w_0 * Y_3 / beta**2 + k * theta_0 * Y_4 / beta**3 - S_2 / beta, WINKLER)


@dataclass(frozen=True)
class ElasticStrip:
    strip: ColumnStrip
    spring_stiffness: float
    characteristic: float

    def functions(self, distance: Array | float) -> list[Array]:
        return [each(t=self.characteristic * distance) for each in KRYLOV]

    def left_end(self) -> tuple[float, float]:
        """The settlement and slope that leave the right end free of moment and shear."""
        behind = self.functions(self.strip.length - np.array(self.strip._positions))
        _first, second, third, fourth = self.functions(self.strip.length)
        values = {"beta": self.characteristic, "k": self.spring_stiffness, "Y_2": second, "Y_3": third, "Y_4": fourth}
        sums = {
            "S_1": SHEAR_SUM(N_i=self.strip._loads, Y_1i=behind[0]),
            "S_2": MOMENT_SUM(N_i=self.strip._loads, Y_2i=behind[1]),
        }
        return float(END_SETTLEMENT(**values, **sums)), float(END_SLOPE(**values, **sums))

    def forces(self, at: Stations, settlement: float, slope: float) -> StripForces:
        stiffness, rate = self.spring_stiffness, self.characteristic
        loads, arms = at.loads(self.strip)
        first, second, third, fourth = self.functions(at.x)
        sums = [(loads * each).sum(axis=1) for each in self.functions(arms)]
        moment = MOMENT(k=stiffness, w_0=settlement, theta_0=slope, beta=rate, Y_3=third, Y_4=fourth, S_2=sums[1])
        # The shear and the reaction are the moment's first two derivatives; each lowers a function's number by one.
        level, tilt = stiffness * settlement / MM_IN_M / rate, stiffness * slope / MM_IN_M / rate**2
        shear = level * second + tilt * third - sums[0]
        return StripForces(at, rate * (level * first + tilt * second + 4 * sums[3]), shear, moment)

    def settlements(self, forces: StripForces) -> Array:
        """In mm."""
        return forces.reaction / self.spring_stiffness * MM_IN_M


@dataclass(frozen=True)
class Comparison:
    """One strip solved both ways."""

    model: ElasticStrip
    elastic: StripForces
    rigid: StripForces
