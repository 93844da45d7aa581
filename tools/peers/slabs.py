"""Writes the slab projects under tests/data/slabs, and OpenSees' skew slab results.

The results are extrapolated to zero element size from two fine meshes.
"""

from itertools import product
from math import radians, tan

import openseespy.opensees as ops

from files import DATA, Tree, _yaml, rounded, write
from slab_bench import LOAD, PLATE
from slab_model import PROGRAM, Grid, Slab, solve

SKEW = Slab(16, 6, round(6 * tan(radians(30)), 4), 0.5, modulus=34000, nu=0.2)
UNIT_WEIGHT = 25
SUPPORTS = {"west": 0, "pier": 10, "east": 16}
# The distance along X from the west support, and Y.
POINTS = {
    "long_span": (5, 3),
    "towards_obtuse_corner": (2, 4.5),
    "towards_acute_corner": (2, 1.5),
    "beside_pier": (8, 3),
    "near_edge": (4, 0.75),
    "short_span": (13, 3),
}
# Elements to a metre along X.
COARSE, FINE = 8, 12
# Where OpenSees keeps each resultant. Its signs are the opposite of ours.
RESULTANTS = {"mx": 3, "my": 4, "mxy": 5, "vx": 6, "vy": 7}


def project(title: str, slab: Slab, mesh: float, blocks: Tree) -> Tree:
    material = {"type": "elastic", "E": slab.modulus, "nu": slab.nu}
    deck = {"outline": slab.outline(), "z": 0, "thickness": slab.thickness}
    return {
        "spenn": 1,
        "project": {"title": title},
        "materials": {"concrete": material | {"unit_weight": UNIT_WEIGHT}},
        "slabs": {"deck": deck | {"material": "concrete", "mesh": mesh}},
    } | blocks


def skew_project() -> Tree:
    supports = {
        name: {
            "slab": "deck",
            "line": [SKEW.place(along, 0), SKEW.place(along, SKEW.width)],
            "fix": ["ux", "uy", "uz"] if along == 0 else ["uz"],
        }
        for name, along in SUPPORTS.items()
    }
    blocks = {
        "supports": supports,
        "points": {
            n: {"slab": "deck", "at": SKEW.place(*p)} for n, p in POINTS.items()
        },
        "load_cases": {"weight": {"loads": [{"type": "self_weight"}]}},
    }
    return project("Two-span slab with a skew of 30 degrees", SKEW, 0.25, blocks)


def plate_project() -> Tree:
    corners = PLATE.outline()
    supports = {
        name: {
            "slab": "deck",
            "line": [corners[k], corners[(k + 1) % 4]],
            "fix": ["ux", "uy", "uz"],
        }
        for k, name in enumerate(["south", "east", "north", "west"])
    }
    load = {"type": "area", "slab": "deck", "qz": LOAD}
    centre = PLATE.place(PLATE.length / 2, PLATE.width / 2)
    blocks = {
        "supports": supports,
        "points": {"centre": {"slab": "deck", "at": centre}},
        "load_cases": {"uniform": {"loads": [load]}},
    }
    return project("Square plate of 100 by 100 nodes", PLATE, 0.1, blocks)


def skew_results(density: int) -> dict[tuple[str, str, str], float]:
    grid = Grid(SKEW, round(SKEW.length * density), round(SKEW.width * density))
    grid.build(-UNIT_WEIGHT * SKEW.thickness)
    lines = {
        name: [grid.node(grid.index(along, 0)[0], j) for j in range(grid.rows + 1)]
        for name, along in SUPPORTS.items()
    }
    for name, nodes in lines.items():
        held = int(name == "west")
        for node in nodes:
            ops.fix(node, held, held, 1, 0, 0, 0)
    solve("Mumps")
    ops.reactions()

    values = {
        ("reactions", name, "Fz"): sum(ops.nodeReaction(node, 3) for node in nodes)
        for name, nodes in lines.items()
    }
    for name, place in POINTS.items():
        i, j = grid.index(*place)
        around = [grid.element(*cell) for cell in product((i - 1, i), (j - 1, j))]
        stresses = [s for tag in around for s in ops.eleResponse(tag, "stresses")]
        for key, position in RESULTANTS.items():
            values["points", name, key] = -sum(stresses[position::8]) / 16
        values["points", name, "uz"] = ops.nodeDisp(grid.node(i, j), 3)
    return values


def main() -> None:
    coarse, fine = skew_results(COARSE), skew_results(FINE)
    case: Tree = {}
    for (block, name, key), value in fine.items():
        step = (value - coarse[block, name, key]) / ((FINE / COARSE) ** 2 - 1)
        entry = case.setdefault(block, {}).setdefault(name, {})
        entry[key] = rounded(value + step, 5, 1e-12)
        print(f"{name} {key}: {value + step:.5g}, of which {step:.1g} is extrapolated")
    results = {"program": PROGRAM, "load_cases": {"weight": case}}
    write("slabs", "skew", skew_project(), results)
    # The plate has no results file, since slab_bench.py solves it on every run.
    blocks = _yaml(plate_project()).partition("\n")[2]
    text = f"# Written by tools/peers; slab_bench.py solves the same plate.\n{blocks}\n"
    (DATA / "slabs" / "plate.yaml").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
