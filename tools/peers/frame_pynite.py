"""Solves one load case with PyNite, using its own member loads and releases.

Bars are cut at the result points, so every value is read at a node. PyNite has no
shear deformation, links, offsets, eccentric line loads or temperature.
"""

from importlib.metadata import version
from itertools import pairwise
from typing import Any

import numpy as np
from Pynite import FEModel3D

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
    named,
    section_forces,
    vector,
)

PROGRAM = f"PyNite {version('PyNiteFEA')}"

_COMBO = "Combo 1"
_DOFS = ("DX", "DY", "DZ", "RX", "RY", "RZ")
_FORCES = ("FX", "FY", "FZ", "MX", "MY", "MZ")


def _node_load(model: FEModel3D, node: str, action: Array) -> None:
    for direction, value in zip(_FORCES, action, strict=True):
        model.add_node_load(node, direction, value)


def _piece_loads(
    model: FEModel3D, piece: str, a: float, b: float, loads: BarLoads
) -> None:
    for x, action in loads.points:
        if a < x < b:
            for direction, value in zip(_FORCES, action, strict=True):
                model.add_member_pt_load(piece, direction, value, x - a)
    length = model.members[piece].L()
    for line in loads.lines:
        start, end = max(line.start, a), min(line.end, b)
        if start < end:
            extent = (start - a, min(end - a, length))
            for i, direction in enumerate(_FORCES[:3]):
                q = (line.at(start)[i], line.at(end)[i])
                model.add_member_dist_load(piece, direction, *q, *extent)


def _bar(
    model: FEModel3D, name: str, bar: Bar, loads: BarLoads, points: dict[str, float]
) -> dict[str, tuple[str, str, bool]]:
    """Adds a bar; returns each point's node and piece, and whether it ends the bar."""
    model.add_material(name, bar.e, bar.g, bar.e / (2 * bar.g) - 1, 0.0)
    model.add_section(name, *(bar.section[key] for key in ("A", "Iy", "Iz", "J")))
    nodes = {0.0: bar.nodes["start"], bar.length: bar.nodes["end"]}
    for x in sorted(set(points.values()) - set(nodes)):
        nodes[x] = model.add_node(f"{name} at {x}", *bar.position(x))
    pieces = {}
    for a, b in pairwise(sorted(nodes)):
        piece = model.add_member(f"{name} from {a}", nodes[a], nodes[b], name, name)
        pieces[a] = pieces[b] = piece
        # PyNite's default axes take Y as up; turn them onto the bar's.
        _, cos, sin = model.members[piece].T()[:3, :3] @ bar.axes[1]
        model.members[piece].rotation = float(np.degrees(np.arctan2(sin, cos)))
        released = [
            is_end and force in bar.releases.get(side, [])
            for side, is_end in (("start", a == 0), ("end", b == bar.length))
            for force in SECTION_FORCES
        ]
        model.def_releases(piece, *released)
        _piece_loads(model, piece, a, b, loads)
    for x, action in loads.points:
        if x in nodes:
            _node_load(model, nodes[x], action)
    return {p: (nodes[x], pieces[x], x == bar.length) for p, x in points.items()}


def _read(node: Any, attributes: tuple[str, ...], prefix: str = "") -> Array:
    return vector([getattr(node, prefix + name)[_COMBO] for name in attributes])


def solve(project: Tree, loads: list[Tree]) -> Tree:
    model = FEModel3D()
    nodes, bars = geometry(project)
    for name, at in nodes.items():
        model.add_node(name, *at)
    points: dict[str, tuple[str, str, bool]] = {}
    for i, bar in enumerate(bars):
        places = bar.result_points(project)
        points |= _bar(model, f"bar {i}", bar, bar.loads(loads), places)
    for name, support in project["supports"].items():
        model.def_support(name, *(dof in support.get("fix", []) for dof in DOFS))
        for dof, stiffness in support.get("springs", {}).items():
            model.def_support_spring(name, _DOFS[DOFS.index(dof)], stiffness)
    for load in loads:
        if load["type"] == "settlement":
            for dof, direction in zip(DOFS, _DOFS, strict=True):
                if dof in load:
                    model.def_node_disp(load["node"], direction, load[dof])
        elif "node" in load:
            _node_load(model, load["node"], components(load))
    model.analyze_linear(sparse=False)

    def point(node: str, piece: str, far_end: bool) -> Tree:
        (element,) = model.members[piece].sub_members.values()
        forces = section_forces(vector(element.f(_COMBO)).ravel(), far_end)
        return forces | named(DOFS[:3], _read(model.nodes[node], _DOFS[:3]))

    return {
        "reactions": {
            name: named(FORCES, _read(model.nodes[name], _FORCES, "Rxn"))
            for name in project["supports"]
        },
        "displacements": {n: named(DOFS, _read(model.nodes[n], _DOFS)) for n in nodes},
        "points": {name: point(*place) for name, place in points.items()},
    }
