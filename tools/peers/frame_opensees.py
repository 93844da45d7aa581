"""Solves one load case with OpenSees.

Bars are force-based elements with elastic sections, cut at every load and result
point. Between two cuts a line load becomes three nodal loads at the Gauss points.
That changes nothing at the cuts: the load is linear and every influence line is
cubic there. Temperature is an initial strain of the section. Links and offsets are
constraints with Lagrange multipliers. Those cannot tie only some directions, so a
release is a joint of no length that is free in the released directions and about
ten orders of magnitude stiffer than the bars in the others.
"""

from itertools import count, pairwise

import numpy as np
import openseespy.opensees as ops

from files import Tree
from frame_model import (
    DOFS,
    FORCES,
    SECTION_FORCES,
    Array,
    Bar,
    BarLoads,
    components,
    geometry,
    moved,
    named,
    section_forces,
    vector,
)

PROGRAM = f"OpenSeesPy {ops.version()}"

_JOINT = 1e17


class _Model:
    def __init__(self, project: Tree, loads: list[Tree]) -> None:
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        self.project = project
        self.tags = count(1)
        # Nodes tied by links or joints share the tag of one of them.
        self.body: dict[int, int] = {}
        # For each result point: its node, its element, and whether it ends the bar.
        self.points: dict[str, tuple[int, int, bool]] = {}
        positions, bars = geometry(project)
        self.nodes = {name: self._node(at) for name, at in positions.items()}
        for link in project.get("links", {}).values():
            self._link(self.nodes[link["from"]], self.nodes[link["to"]])
        for bar in bars:
            self._bar(bar, bar.loads(loads))
        for name, support in project["supports"].items():
            self._support(name, support, loads)
        for load in loads:
            if load["type"] == "point" and "node" in load:
                ops.load(self.nodes[load["node"]], *components(load))

    def _node(self, at: Array) -> int:
        tag = next(self.tags)
        ops.node(tag, *at)
        self.body[tag] = tag
        return tag

    def _link(self, leader: int, follower: int) -> None:
        ops.rigidLink("beam", leader, follower)
        self._join(leader, follower)

    def _join(self, leader: int, follower: int) -> None:
        old, new = self.body[follower], self.body[leader]
        self.body = {n: new if b == old else b for n, b in self.body.items()}

    def _elastic(self, stiffness: float, free_strain: float = 0.0) -> int:
        tag = next(self.tags)
        ops.uniaxialMaterial("Elastic", tag, float(stiffness))
        if not free_strain:
            return tag
        strained = next(self.tags)
        ops.uniaxialMaterial("InitStrainMaterial", strained, tag, -free_strain)
        return strained

    def _section(self, bar: Bar, loads: BarLoads) -> int:
        """One tag for the bar's section, integration rule and local axes."""
        s, alpha = bar.section, bar.material["alpha"]
        laws = [
            *(self._elastic(bar.e * s["A"], alpha * loads.uniform), "P"),
            *(self._elastic(bar.e * s["Iz"]), "Mz"),
            *(self._elastic(bar.e * s["Iy"], alpha * loads.gradient_z), "My"),
            *(self._elastic(bar.g * s["J"]), "T"),
        ]
        for area, force in (("Ay", "Vy"), ("Az", "Vz")):
            if area in s:
                laws += [self._elastic(bar.g * s[area]), force]
        tag = next(self.tags)
        ops.section("Aggregator", tag, *laws)
        ops.beamIntegration("Lobatto", tag, tag, 3)
        ops.geomTransf("Linear", tag, *bar.axes[2])
        return tag

    def _end(self, bar: Bar, side: str, at: Array) -> int:
        """The node of the bar's own end, behind any offset and release."""
        node = self.nodes[bar.nodes[side]]
        if side in bar.offsets:
            node, leader = self._node(at), node
            self._link(leader, node)
        if side in bar.releases:
            node, leader = self._node(at), node
            held = [
                i
                for i, force in enumerate(SECTION_FORCES, 1)
                if force not in bar.releases[side]
            ]
            laws = ("-mat", *[self._elastic(_JOINT)] * len(held), "-dir", *held)
            axes = ("-orient", *bar.axes[0], *bar.axes[1])
            ops.element("zeroLength", next(self.tags), leader, node, *laws, *axes)
            self._join(leader, node)
        return node

    def _bar(self, bar: Bar, loads: BarLoads) -> None:
        points = bar.result_points(self.project)
        actions = _nodal_actions(bar, loads, list(points.values()))
        nodes = {
            0.0: self._end(bar, "start", bar.origin),
            bar.length: self._end(bar, "end", bar.position(bar.length)),
        }
        for x in sorted({*points.values(), *(x for x, _ in actions)} - set(nodes)):
            nodes[x] = self._node(bar.position(x))
        for x, action in actions:
            ops.load(nodes[x], *action)
        section = self._section(bar, loads)
        elements = {}
        for a, b in pairwise(sorted(nodes)):
            tag = elements[a] = elements[b] = next(self.tags)
            ops.element("forceBeamColumn", tag, nodes[a], nodes[b], section, section)
        for name, x in points.items():
            self.points[name] = (nodes[x], elements[x], x == bar.length)

    def _support(self, name: str, support: Tree, loads: list[Tree]) -> None:
        node = self.nodes[name]
        moves = [s for s in loads if s["type"] == "settlement" and s["node"] == name]
        for dof in support.get("fix", []):
            ops.sp(node, DOFS.index(dof) + 1, float(sum(s.get(dof, 0) for s in moves)))
        for dof, stiffness in support.get("springs", {}).items():
            ground = self._node(vector(ops.nodeCoord(node)))
            ops.fix(ground, *[1] * 6)
            law = ("-mat", self._elastic(stiffness), "-dir", DOFS.index(dof) + 1)
            ops.element("zeroLength", next(self.tags), ground, node, *law)

    def _fixed_reactions(self, body: int) -> dict[tuple[str, int], float]:
        """OpenSees leaves constraint forces out of a node's reaction, so the
        unbalance of the whole rigid body is resolved onto its fixed directions."""

        def about_body(action: Array, node: int) -> Array:
            arm = vector(ops.nodeCoord(node)) - vector(ops.nodeCoord(body))
            return moved(action, arm)

        fixed = [
            (name, DOFS.index(dof))
            for name, support in self.project["supports"].items()
            if self.body[self.nodes[name]] == body
            for dof in support.get("fix", [])
        ]
        if not fixed:
            return {}
        nodes = [node for node, b in self.body.items() if b == body]
        total = np.sum([about_body(vector(ops.nodeReaction(n)), n) for n in nodes], 0)
        units = vector([about_body(np.eye(6)[d], self.nodes[n]) for n, d in fixed]).T
        forces, _, rank, _ = np.linalg.lstsq(units, total)
        if rank < len(fixed) or not np.allclose(units @ forces, total, atol=1e-6):
            raise RuntimeError(f"no unique reactions in equilibrium for {fixed}")
        return dict(zip(fixed, forces, strict=True))

    def reactions(self) -> Tree:
        ops.reactions()
        results = {}
        for name, support in self.project["supports"].items():
            node = self.nodes[name]
            fixed = self._fixed_reactions(self.body[node])
            springs = vector([support.get("springs", {}).get(d, 0) for d in DOFS])
            held = vector([fixed.get((name, d), 0) for d in range(6)])
            results[name] = named(FORCES, held - springs * vector(ops.nodeDisp(node)))
        return results


def _nodal_actions(
    bar: Bar, loads: BarLoads, points: list[float]
) -> list[tuple[float, Array]]:
    actions = list(loads.points)
    cuts = {0.0, bar.length, *points, *(x for x, _ in actions)}
    cuts |= {x for line in loads.lines for x in (line.start, line.end)}
    for a, b in pairwise(sorted(cuts)):
        for place, weight in zip(*np.polynomial.legendre.leggauss(3), strict=True):
            x = float(a + b + place * (b - a)) / 2
            for line in loads.lines:
                if line.start < x < line.end:
                    force = vector([*line.at(x), 0, 0, 0]) * weight * (b - a) / 2
                    actions.append((x, moved(force, line.arm)))
    return actions


def solve(project: Tree, loads: list[Tree]) -> Tree:
    model = _Model(project, loads)
    ops.constraints("Lagrange", 1e7, 1e7)
    ops.numberer("Plain")
    ops.system("FullGeneral")
    # The problem is linear; the further iterations take out the round-off.
    ops.test("FixedNumIter", 10)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1) != 0:
        raise RuntimeError("OpenSees found no solution")
    return {
        "reactions": model.reactions(),
        "displacements": {
            name: named(DOFS, vector(ops.nodeDisp(node)))
            for name, node in model.nodes.items()
        },
        "points": {
            name: section_forces(vector(ops.eleResponse(element, "localForce")), far)
            | named(DOFS[:3], vector(ops.nodeDisp(node))[:3])
            for name, (node, element, far) in model.points.items()
        },
    }
