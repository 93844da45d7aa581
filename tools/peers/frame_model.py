"""A project's geometry, loads and signs, in the form both frame peers need."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from files import Tree

Array = NDArray[np.float64]

DOFS = ("ux", "uy", "uz", "rx", "ry", "rz")
FORCES = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
SECTION_FORCES = ("N", "Vy", "Vz", "T", "My", "Mz")
KPA_PER_MPA = 1000.0


def vector(values: object) -> Array:
    return np.array(values, dtype=np.float64)


def named(names: tuple[str, ...], values: Array) -> dict[str, float]:
    return dict(zip(names, map(float, values), strict=True))


@dataclass
class LineLoad:
    """A global load per metre, linear from `q_start` to `q_end`."""

    start: float
    end: float
    q_start: Array
    q_end: Array
    arm: Array

    def at(self, x: float) -> Array:
        share = (x - self.start) / (self.end - self.start)
        return self.q_start + share * (self.q_end - self.q_start)


@dataclass
class BarLoads:
    """What one load case puts on one bar; `points` holds six global components."""

    points: list[tuple[float, Array]] = field(default_factory=list)
    lines: list[LineLoad] = field(default_factory=list)
    uniform: float = 0.0
    gradient_z: float = 0.0


class Bar:
    """A member, or the span of a girder that begins `station` metres along it."""

    def __init__(
        self, project: Tree, nodes: dict[str, Array], owner: str, spec: Tree
    ) -> None:
        self.owner = owner
        self.station: float = spec.get("station", 0.0)
        self.is_last: bool = spec.get("is_last", True)
        self.nodes = {"start": spec["from"], "end": spec["to"]}
        self.releases: Tree = spec.get("releases", {})
        self.offsets: Tree = spec.get("offsets", {})
        self.section: Tree = dict(project["sections"][spec["section"]])
        if not project.get("analysis", {}).get("shear_deformation", True):
            self.section.pop("Ay", None)
            self.section.pop("Az", None)
        self.material: Tree = project["materials"][self.section["material"]]
        self.e: float = KPA_PER_MPA * self.material["E"]
        self.g: float = (
            KPA_PER_MPA * self.material["G"]
            if "G" in self.material
            else self.e / (2 + 2 * self.material["nu"])
        )
        self.origin, end = (
            nodes[node] + vector(self.offsets.get(side, [0, 0, 0]))
            for side, node in self.nodes.items()
        )
        self.length = float(np.linalg.norm(end - self.origin))
        self.axes = _axes((end - self.origin) / self.length, spec.get("roll", 0.0))

    def position(self, x: float) -> Array:
        return vector(self.origin + x * self.axes[0])

    def locate(self, entry: Tree) -> float | None:
        """Where on this bar a point or point load lies, if it does."""
        x: float = entry["at"] - self.station
        inside = 0 <= x < self.length or (self.is_last and x == self.length)
        return x if entry["member"] == self.owner and inside else None

    def result_points(self, project: Tree) -> dict[str, float]:
        places = {name: self.locate(p) for name, p in project["points"].items()}
        return {name: x for name, x in places.items() if x is not None}

    def loads(self, loads: list[Tree]) -> BarLoads:
        own = BarLoads()
        for load in loads:
            arm = vector([0, load.get("ey", 0), load.get("ez", 0)]) @ self.axes
            if load["type"] == "self_weight":
                q = vector([0, 0, -self.section["A"] * self.material["unit_weight"]])
                own.lines.append(LineLoad(0.0, self.length, q, q, arm))
            elif load.get("member") != self.owner:
                continue
            elif load["type"] == "temperature":
                own.uniform += load.get("uniform", 0.0)
                own.gradient_z += load.get("gradient_z", 0.0)
            elif load["type"] == "line":
                own.lines += self._line(load, arm)
            elif (x := self.locate(load)) is not None:
                own.points.append((x, moved(components(load), arm)))
        return own

    def _line(self, load: Tree, arm: Array) -> list[LineLoad]:
        """The part of a line load on this bar; one that varies along a girder
        must give `from` and `to`."""
        q = vector([np.broadcast_to(load.get(k, 0), 2) for k in ("qx", "qy", "qz")])
        start = load.get("from", 0.0) - self.station
        end = load["to"] - self.station if "to" in load else self.length
        whole = LineLoad(start, end, q[:, 0], q[:, 1], arm)
        a, b = max(start, 0.0), min(end, self.length)
        return [LineLoad(a, b, whole.at(a), whole.at(b), arm)] if a < b else []


def _axes(x: Array, roll: float) -> Array:
    """Local x, y and z as rows."""
    y = np.cross([0.0, 0.0, 1.0], x)
    y = y / np.linalg.norm(y) if np.linalg.norm(y) > 1e-9 else vector([0, 1, 0])
    z = np.cross(x, y)
    cos, sin = np.cos(np.radians(roll)), np.sin(np.radians(roll))
    return vector([x, cos * y + sin * z, cos * z - sin * y])


def geometry(project: Tree) -> tuple[dict[str, Array], list[Bar]]:
    nodes = {name: vector(at) for name, at in project.get("nodes", {}).items()}
    specs = list(project.get("members", {}).items())
    for name, girder in project.get("girders", {}).items():
        stations = np.cumsum([0.0, *girder["spans"]])
        for i, x in enumerate(stations):
            nodes[f"{name}.{i}"] = vector(girder.get("start", 0)) + vector([x, 0, 0])
        for i, x in enumerate(stations[:-1]):
            span = {
                "from": f"{name}.{i}",
                "to": f"{name}.{i + 1}",
                "section": girder["section"],
                "station": float(x),
                "is_last": i == len(stations) - 2,
            }
            specs.append((name, span))
    return nodes, [Bar(project, nodes, name, spec) for name, spec in specs]


def components(load: Tree) -> Array:
    return vector([load.get(name, 0) for name in FORCES])


def moved(action: Array, arm: Array) -> Array:
    """Forces and moments that act at `arm`, taken about the origin of `arm`."""
    return vector([*action[:3], *(action[3:] + np.cross(arm, action[:3]))])


def section_forces(end_forces: Array, far_end: bool) -> dict[str, float]:
    """Spenn's section forces from the twelve local forces on an element's ends."""
    on_positive_face = end_forces[6:] if far_end else -end_forces[:6]
    return named(SECTION_FORCES, on_positive_face * vector([1, -1, -1, 1, -1, 1]))
