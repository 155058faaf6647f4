"""Reinforced concrete sections by the nonlinear deformation model, in N, mm and MPa, compression positive.

    concrete = ConcreteLaw(strength=14.5, shape=2.748, peak_strain=0.00165, ultimate_strain=0.00344)
    steel = SteelLaw(strength=364, modulus=210_000, ultimate_strain=0.025)
    beam = Section(concrete, steel, strips=[(250, 0, 500)], layers=[(1140, 460)])
    beam.resistance().moment             # the peak of the moment-curvature curve
    beam.curve(force=0, points=40)       # the whole curve
    beam.interaction(points=35)          # the resistance over the range of the axial force

The concrete's stresses are integrated in closed form, so there is no mesh. One state costs a few microseconds in plain
floats, which is why these solvers do not use arrays.
"""

from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import log1p
from typing import NamedTuple

from rclab.mechanics._searches import root, summit

_GAUSS = 0.5 / 3**0.5


def relative_stress(shape: float, eta: float) -> float:
    """σc/fcd at η = εc/εc1, for the shape factor K. It is zero in tension and past η = K."""
    return (shape * eta - eta * eta) / (1 + (shape - 2) * eta) if 0 < eta < shape else 0.0


def _integrals(shape: float, eta: float) -> tuple[float, float]:
    """∫s dt and ∫s·t dt from 0 to η."""
    if eta <= 0:
        return 0.0, 0.0
    eta, c = min(eta, shape), shape - 2
    u, square = c * eta, eta * eta
    # ∫t³/(1 + ct) dt. Its closed form cancels near K = 2, where the series takes over.
    if abs(u) < 0.02:
        third = square * square * (1 / 4 - u * (1 / 5 - u * (1 / 6 - u * (1 / 7 - u * (1 / 8 - u / 9)))))
    else:
        third = (u * (1 - u * (0.5 - u / 3)) - log1p(u)) / c**4
    second = square * eta / 3 - c * third
    return shape * (square / 2 - c * second) - second, shape * second - third


class StressBlock(NamedTuple):
    """The compression zone with the relative strain `eta` at its edge.

    Its force is ω·fcd·b·x, its moment about the neutral axis φ·fcd·b·x², and the force acts χ·ω·x below the edge.
    """

    eta: float
    omega: float
    phi: float
    chi: float


def stress_block(shape: float, eta: float) -> StressBlock:
    eta = max(eta, 1e-9)
    area, first_moment = _integrals(shape, eta)
    omega, phi = area / eta, first_moment / eta**2
    return StressBlock(eta, omega, phi, (omega - phi) / omega**2)


def extreme_strain(shape: float) -> float:
    """The η at which χ is least, so that the moment of a section with yielding steel is greatest."""
    return root(lambda eta: 2 * stress_block(shape, eta).chi * relative_stress(shape, eta) - 1, 1, min(shape, 2))


@dataclass(frozen=True)
class ConcreteLaw:
    strength: float
    shape: float
    peak_strain: float
    ultimate_strain: float

    def stress(self, strain: float) -> float:
        return self.strength * relative_stress(self.shape, strain / self.peak_strain)


@dataclass(frozen=True)
class SteelLaw:
    strength: float
    modulus: float
    ultimate_strain: float

    def stress(self, strain: float) -> float:
        return max(-self.strength, min(self.strength, self.modulus * strain))


class State(NamedTuple):
    """A plane of strain, `top_strain` − `curvature`·depth, and the moment it gives."""

    curvature: float
    top_strain: float
    moment: float

    def strain(self, depth: float) -> float:
        return self.top_strain - self.curvature * depth


@dataclass(frozen=True)
class Curve:
    """`ended_by` is `concrete` or `steel` for an ultimate strain, or `force` when N can no longer be held."""

    states: list[State]
    first_yield: State | None
    peak: State
    ended_by: str


@dataclass(frozen=True)
class Section:
    """`strips` are rectangles (width, top, bottom) and `layers` are bars (area, depth), with depths from the top.

    Moments are taken about the centroid of the gross concrete, and are positive when they compress the top.
    """

    concrete: ConcreteLaw
    steel: SteelLaw
    strips: Sequence[tuple[float, float, float]]
    layers: Sequence[tuple[float, float]]

    @cached_property
    def height(self) -> float:
        return max(bottom for _width, _top, bottom in self.strips)

    @cached_property
    def centroid(self) -> float:
        area = sum(width * (bottom - top) for width, top, bottom in self.strips)
        return sum(width * (bottom**2 - top**2) / 2 for width, top, bottom in self.strips) / area

    @cached_property
    def deepest(self) -> float:
        return max((depth for area, depth in self.layers if area > 0), default=self.height)

    def turned_over(self) -> "Section":
        strips = [(width, self.height - bottom, self.height - top) for width, top, bottom in self.strips]
        return Section(self.concrete, self.steel, strips, [(area, self.height - depth) for area, depth in self.layers])

    def forces(self, top_strain: float, curvature: float) -> tuple[float, float]:
        """The axial force and the moment of a plane of strain."""
        force, about_top = self._concrete_forces(top_strain, curvature)
        strength, modulus = self.steel.strength, self.steel.modulus
        for area, depth in self.layers:
            stress = modulus * (top_strain - curvature * depth)
            piece = area * (strength if stress > strength else -strength if stress < -strength else stress)
            force, about_top = force + piece, about_top + piece * depth
        return force, force * self.centroid - about_top

    def force_range(self) -> tuple[float, float]:
        """The greatest tension, as a negative force, and the greatest compression."""
        return self.forces(-self.steel.ultimate_strain, 0)[0], self._strongest(0)[1]

    def state(self, curvature: float, force: float = 0) -> State:
        """Equilibrium at a curvature up to the end of the curve. Of two roots it is the one of smaller strain."""
        high = self.concrete.ultimate_strain
        if self.forces(high, curvature)[0] < force:
            high = min(high, self.concrete.peak_strain + curvature * self.centroid)
            if self.forces(high, curvature)[0] < force:
                high = self._strongest(curvature)[0]
        low = curvature * self.deepest - self.steel.ultimate_strain
        if force >= 0:
            low = max(low, 0)
        top_strain = root(lambda strain: self.forces(strain, curvature)[0] - force, low, high, 1e-9)
        return State(curvature, top_strain, self.forces(top_strain, curvature)[1])

    def resistance(self, force: float = 0) -> State:
        """The peak of the moment-curvature curve, for a force within `force_range`."""
        return self._peak(force, self._end(force)[0])

    def curve(self, force: float = 0, points: int = 40) -> Curve:
        """`points` states, closer together at small curvatures, with first yield and the peak put in among them."""
        end, ended_by = self._end(force)
        states = [self.state(end * (index / (points - 1)) ** 2, force) for index in range(points)]
        first_yield, yield_strain = None, self.steel.strength / self.steel.modulus

        def past_yield(state: State) -> float:
            return -state.strain(self.deepest) - yield_strain

        after = next((index for index, state in enumerate(states) if past_yield(state) >= 0), 0)
        if after:
            bracket = states[after - 1].curvature, states[after].curvature
            first_yield = self.state(root(lambda each: past_yield(self.state(each, force)), *bracket, 1e-7), force)
        peak = self._refined(states, force)
        return Curve(sorted({*states, peak, first_yield or peak}), first_yield, peak, ended_by)

    def interaction(self, points: int = 35) -> list[tuple[float, float]]:
        """Pairs (N, M) on the envelope from the greatest tension to the greatest compression, for the top compressed.

        Each is found from a depth of the neutral axis, which takes one search where `resistance` nests two.
        """
        tension, compression = self.forces(-self.steel.ultimate_strain, 0), self.forces(self._strongest(0)[0], 0)
        shares = [0.0, 0.5, 1.0]  # x/(x + h)
        found = [self.forces(0, self.steel.ultimate_strain / self.deepest), self._limit_at(self.height), compression]

        def gap(index: int) -> float:
            (force, moment), (next_force, next_moment) = found[index], found[index + 1]
            return abs(next_force - force) * self.height / 8 + abs(next_moment - moment)

        gaps = [gap(0), gap(1)]
        while len(found) < points - 1:
            index = gaps.index(max(gaps))
            share = (shares[index] + shares[index + 1]) / 2
            shares.insert(index + 1, share)
            found.insert(index + 1, self._limit_at(self.height * share / (1 - share)))
            # A gap that halving cannot close is a straight piece of the envelope.
            is_open = share - shares[index] > 1e-3
            gaps[index : index + 1] = [gap(index) * is_open, gap(index + 1) * is_open]
        return [tension, *found]

    def _limit_at(self, axis: float) -> tuple[float, float]:
        """N and M where, with the axis held at this depth, the section first stops gaining moment or fails."""
        last = self.concrete.ultimate_strain
        if axis < self.deepest:
            last = min(last, self.steel.ultimate_strain * axis / (self.deepest - axis))
        if self._stiffness(last, last / axis) < 0:
            first = min(0.9 * self.concrete.peak_strain, last / 2)
            last = root(lambda strain: self._stiffness(strain, strain / axis), first, last, 1e-4)
        return self.forces(last, last / axis)

    def _stiffness(self, top_strain: float, curvature: float) -> float:
        """EA·EI − ES² with tangent moduli. It has the sign of dM/dκ at constant N; the integrals are taken by parts."""
        force, about_top = self._concrete_forces(top_strain, curvature)
        axial, first, second = 0.0, force, 2 * about_top
        for width, top, bottom in self.strips:
            upper = width * self.concrete.stress(top_strain - curvature * top)
            lower = width * self.concrete.stress(top_strain - curvature * bottom)
            axial += upper - lower
            first += upper * top - lower * bottom
            second += upper * top**2 - lower * bottom**2
        for area, depth in self.layers:
            if abs(top_strain - curvature * depth) * self.steel.modulus < self.steel.strength:
                elastic = area * self.steel.modulus * curvature
                axial, first, second = axial + elastic, first + elastic * depth, second + elastic * depth**2
        return axial * second - first**2 if axial > 0 else axial * abs(second) - first**2

    def _concrete_forces(self, top_strain: float, curvature: float) -> tuple[float, float]:
        """The force of the concrete and its moment about the top."""
        shape, unit = self.concrete.shape, self.concrete.peak_strain
        edge, slope = top_strain / unit, curvature / unit
        force = about_top = 0.0
        for width, top, bottom in self.strips:
            if slope * (bottom - top) > 1e-3:
                upper, lower = _integrals(shape, edge - slope * top), _integrals(shape, edge - slope * bottom)
                force += width * (upper[0] - lower[0]) / slope
                about_top += width * (edge * (upper[0] - lower[0]) - upper[1] + lower[1]) / slope**2
                continue
            # Under nearly even strain the difference above would cancel; two Gauss points are then ample.
            bottom = min(bottom, max(top, edge / slope)) if slope > 0 else bottom
            for share in (0.5 - _GAUSS, 0.5 + _GAUSS):
                depth = top + share * (bottom - top)
                piece = width * (bottom - top) / 2 * relative_stress(shape, edge - slope * depth)
                force, about_top = force + piece, about_top + piece * depth
        return force * self.concrete.strength, about_top * self.concrete.strength

    def _strongest(self, curvature: float) -> tuple[float, float]:
        """The top strain that gives the greatest force at this curvature, and that force."""
        last = self.concrete.ultimate_strain
        at_last = self.forces(last, curvature)[0]
        if self.forces(last * (1 - 1e-6), curvature)[0] <= at_last:
            return last, at_last
        return summit(lambda strain: self.forces(strain, curvature)[0], 0.99 * self.concrete.peak_strain, last)

    def _end(self, force: float) -> tuple[float, str]:
        stretch, crushing = self.steel.ultimate_strain, self.concrete.ultimate_strain
        both = (stretch + crushing) / self.deepest
        if self.forces(crushing, both)[0] >= force:
            return root(lambda each: self.forces(each * self.deepest - stretch, each)[0] - force, 0, both), "steel"
        end = root(lambda each: self._strongest(each)[1] - force, 0, both, 1e-9)
        return end, "concrete" if self._strongest(end)[0] == crushing else "force"

    def _peak(self, force: float, end: float) -> State:
        return self._refined([self.state(end * index / 6, force) for index in range(7)], force)

    def _refined(self, states: list[State], force: float) -> State:
        best = max(range(len(states)), key=lambda index: states[index].moment)
        low, high = states[max(best - 1, 0)].curvature, states[min(best + 1, len(states) - 1)].curvature
        if best == len(states) - 1 and self.state(high * (1 - 1e-5), force).moment < states[best].moment:
            return states[best]
        known = states[max(best - 1, 0) : best + 2]

        def moment_at(curvature: float) -> float:
            index = min(max(bisect(known, (curvature,)), 1), len(known) - 1)
            known.insert(index, self._state_between(known[index - 1], known[index], curvature, force))
            return known[index].moment

        summit(moment_at, low, high, 18)
        return max(known, key=lambda state: state.moment)

    def _state_between(self, before: State, after: State, curvature: float, force: float) -> State:
        """`state`, by secants from the line between two neighbours: a quarter of the work when they are close."""
        if before.curvature < curvature < after.curvature:
            rise = after.top_strain - before.top_strain
            strain = before.top_strain + rise * (curvature - before.curvature) / (after.curvature - before.curvature)
            excess, step = self.forces(strain, curvature)[0] - force, 1e-4 * rise
            for _attempt in range(8):
                strain += step
                if not before.top_strain < strain < after.top_strain:
                    break
                held, moment = self.forces(strain, curvature)
                slope, excess = (held - force - excess) / step, held - force
                if slope <= 0:  # the root of greater strain, which is not wanted
                    break
                step = -excess / slope
                if abs(step) < 1e-9 * self.concrete.ultimate_strain:
                    return State(curvature, strain, moment)
        return self.state(curvature, force)


def column(concrete: ConcreteLaw, steel: SteelLaw, width: float, height: float, offset: float, area: float) -> Section:
    """A rectangle with `area` of steel at each of two faces, `offset` from them."""
    return Section(concrete, steel, [(width, 0, height)], [(area, offset), (area, height - offset)])


def spare_moment(section: Section, force: float, moment: float) -> float:
    """The resistance less the moment. Outside the range of force it goes on falling, so a search can follow it."""
    tension, compression = section.force_range()
    excess = max(tension - force, force - compression)
    return (-excess * section.height / 2 if excess >= 0 else section.resistance(force).moment) - moment
