"""A flat parallelogram of ShellMITC4 elements in OpenSees, under a uniform load."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import openseespy.opensees as ops

PROGRAM = f"OpenSeesPy {ops.version()}, ShellMITC4"
MPA = 1e3

Index = tuple[int, int]


@dataclass(frozen=True)
class Slab:
    """Two sides run along X; the one at Y = `width` is moved along X by `shift`."""

    length: float
    width: float
    shift: float
    thickness: float
    modulus: float
    nu: float

    def place(self, along: float, y: float) -> list[float]:
        """The point at a distance along X from the first end."""
        return [round(along + self.shift * y / self.width, 9), y]

    def outline(self) -> list[list[float]]:
        corners = [(0, 0), (self.length, 0), (self.length, self.width), (0, self.width)]
        return [self.place(*corner) for corner in corners]


@dataclass(frozen=True)
class Grid:
    slab: Slab
    columns: int
    rows: int

    def node(self, i: int, j: int) -> int:
        return i * (self.rows + 1) + j + 1

    def element(self, i: int, j: int) -> int:
        return i * self.rows + j + 1

    def index(self, along: float, y: float) -> Index:
        return (
            round(along / self.slab.length * self.columns),
            round(y / self.slab.width * self.rows),
        )

    def nodes(self) -> Iterator[Index]:
        return product(range(self.columns + 1), range(self.rows + 1))

    def build(self, qz: float) -> None:
        """Makes the nodes, the elements and the load. Supports are the caller's."""
        slab = self.slab
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        dx, dy = slab.length / self.columns, slab.width / self.rows
        for i, j in self.nodes():
            ops.node(self.node(i, j), *slab.place(i * dx, j * dy), 0.0)
            edges = (i in (0, self.columns)) + (j in (0, self.rows))
            force = qz * dx * dy / 2**edges
            ops.load(self.node(i, j), 0.0, 0.0, force, 0.0, 0.0, 0.0)
        section = (slab.modulus * MPA, slab.nu, slab.thickness, 0.0)
        ops.section("ElasticMembranePlateSection", 1, *section)
        for i, j in product(range(self.columns), range(self.rows)):
            corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]
            nodes = [self.node(*corner) for corner in corners]
            ops.element("ShellMITC4", self.element(i, j), *nodes, 1)


def solve(system: str) -> None:
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system(system)
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1) != 0:
        raise RuntimeError("OpenSees found no solution")
