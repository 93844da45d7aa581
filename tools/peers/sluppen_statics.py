"""A continuous beam and a plane frame, both with shear strain, for the recomputation of Sluppen. In kN and m."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


@dataclass(frozen=True)
class Timber:
    """A solid rectangle, with the moduli of C24 unless others are given."""

    width: float
    depth: float
    e: float = 11_000e3
    g: float = 690e3

    @property
    def area(self) -> float:
        return self.width * self.depth

    @property
    def modulus(self) -> float:
        return self.area * self.depth / 6

    @property
    def ei(self) -> float:
        return self.e * self.area * self.depth**2 / 12

    @property
    def ga(self) -> float:
        return self.g * self.area * 5 / 6


@dataclass(frozen=True)
class Load:
    """A downward force, spread evenly between two places, which may be the same."""

    start: float
    end: float
    force: float

    def integral(self, x: Array, order: int) -> Array:
        """The force to the left of each place, integrated so many times (Macaulay's brackets)."""
        if self.start == self.end:
            arm = np.where(x > self.start, (x - self.start) ** order, 0.0)
            return self.force * arm / math.factorial(order)
        start, end = (
            np.maximum(x - a, 0) ** (order + 1) for a in (self.start, self.end)
        )
        per_length = self.force / (self.end - self.start)
        return np.asarray(per_length * (start - end) / math.factorial(order + 1))


def line(start: float, end: float, per_length: float) -> Load:
    return Load(start, end, per_length * (end - start))


def combined(*cases: tuple[float, list[Load]]) -> list[Load]:
    """The loads of some cases, each times its factor."""
    return [
        replace(load, force=factor * load.force)
        for factor, loads in cases
        for load in loads
    ]


class Beam:
    """A beam from x = 0 on rigid pins, solved for its reactions and for the motion of its start."""

    def __init__(
        self, section: Timber, length: float, pins: list[float], loads: list[Load]
    ) -> None:
        self.section = section
        self.pins = np.array(pins)
        self.length = length
        count = len(pins)
        matrix = np.zeros((count + 2, count + 2))
        for i, pin in enumerate(pins):
            matrix[:count, i] = self.lift([Load(pin, pin, -1)], self.pins)
        matrix[:count, count] = 1
        matrix[:count, count + 1] = self.pins
        matrix[count, :count] = 1
        matrix[count + 1, :count] = self.pins
        force = sum(load.force for load in loads)
        moment = sum(load.force * (load.start + load.end) / 2 for load in loads)
        known = np.append(-self.lift(loads, self.pins), [force, moment])
        *self.reactions, self.rise, self.turn = np.linalg.solve(matrix, known).tolist()
        self.loads = loads + [
            Load(pin, pin, -reaction) for pin, reaction in zip(pins, self.reactions)
        ]

    def lift(self, loads: list[Load], x: Array) -> Array:
        """The upward deflection from the strains that some loads cause to their right."""
        lift = np.zeros(len(x))
        for load in loads:
            lift += load.integral(x, 1) / self.section.ga
            lift -= load.integral(x, 3) / self.section.ei
        return lift

    def places(self, start: float, end: float) -> Array:
        """Close places on a stretch, with both sides of each pin."""
        x = np.concatenate([np.linspace(start, end, 601), self.pins])
        x = np.concatenate([x - 1e-9, x + 1e-9])
        return x[(x > start) & (x < end)]

    def deflection(self, start: float, end: float | None = None) -> float:
        """Upward at one place, or the largest on a stretch."""
        x = np.array([start]) if end is None else self.places(start, end)
        return float(max(self.rise + self.turn * x + self.lift(self.loads, x), key=abs))

    def largest(self, start: float = 0, end: float | None = None) -> list[float]:
        """The sizes of the largest moment and of the largest shear force on a stretch."""
        x = self.places(start, self.length if end is None else end)
        sums = ([load.integral(x, order) for load in self.loads] for order in (1, 0))
        return [float(np.abs(np.sum(terms, axis=0)).max()) for terms in sums]


@dataclass(frozen=True)
class Bar:
    """A member of a plane frame, under its own weight."""

    section: Timber
    unit_weight: float
    # From its start to its end, along x and z.
    way: tuple[float, float]
    # The numbers of the two movements and the turn at its start, and then at its end.
    freedoms: list[int]

    def matrices(self) -> tuple[Array, Array, Array]:
        """Its stiffness and fixed-end forces in its own axes, and the turn into those axes."""
        length = math.hypot(*self.way)
        cos, sin = (part / length for part in self.way)
        phi = 12 * self.section.ei / (self.section.ga * length**2)
        near, far, arm = (4 + phi) * length**2, (2 - phi) * length**2, 6 * length
        bending = [
            [12, arm, -12, arm],
            [arm, near, -arm, far],
            [-12, -arm, 12, -arm],
            [arm, far, -arm, near],
        ]
        stiffness = np.zeros((6, 6))
        scale = self.section.ei / ((1 + phi) * length**3)
        stiffness[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = scale * np.array(bending)
        axial = self.section.e * self.section.area / length
        stiffness[np.ix_([0, 3], [0, 3])] = axial * np.array([[1, -1], [-1, 1]])
        half = self.unit_weight * self.section.area * length / 2
        clamping = cos * length / 6
        held = half * np.array([sin, cos, clamping, sin, cos, -clamping])
        turn = np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        return stiffness, held, np.asarray(turn, dtype=np.float64)


def frame(
    bars: list[Bar], loads: Array, fixed: list[int]
) -> tuple[Array, Array, list[Array]]:
    """The motions, the reactions, and the forces on the ends of each bar in its own axes."""
    whole = np.zeros((len(loads), len(loads)))
    net = loads.copy()
    for bar in bars:
        stiffness, held, turn = bar.matrices()
        whole[np.ix_(bar.freedoms, bar.freedoms)] += turn.T @ stiffness @ turn
        net[bar.freedoms] -= turn.T @ held
    free = [i for i in range(len(loads)) if i not in fixed]
    motions = np.zeros(len(loads))
    motions[free] = np.linalg.solve(whole[np.ix_(free, free)], net[free])
    ends = []
    for bar in bars:
        stiffness, held, turn = bar.matrices()
        ends.append(stiffness @ turn @ motions[bar.freedoms] + held)
    return motions, (whole @ motions - net)[fixed], ends
