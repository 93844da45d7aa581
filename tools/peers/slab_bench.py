"""Times OpenSees on the plate of tests/data/slabs/plate.yaml, built and solved.

Prints one line of JSON. The time leaves out Python's start and the imports.
"""

import json
from argparse import ArgumentParser
from time import perf_counter

import openseespy.opensees as ops

from slab_model import PROGRAM, Grid, Slab, solve

PLATE = Slab(length=9.9, width=9.9, shift=0.0, thickness=0.3, modulus=30000, nu=0.2)
LOAD = -10.0


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("nodes", nargs="?", type=int, default=100, help="along a side")
    parser.add_argument("--system", default="Mumps", help="the OpenSees solver")
    arguments = parser.parse_args()
    last = arguments.nodes - 1

    start = perf_counter()
    grid = Grid(PLATE, last, last)
    grid.build(LOAD)
    for i, j in grid.nodes():
        if i in (0, last) or j in (0, last):
            ops.fix(grid.node(i, j), 1, 1, 1, 0, 0, 0)
    solve(arguments.system)
    seconds = perf_counter() - start

    middle = (last // 2, (last + 1) // 2)
    centre = [ops.nodeDisp(grid.node(i, j), 3) for i in middle for j in middle]
    report = {
        "seconds": round(seconds, 3),
        "uz": sum(centre) / len(centre),
        "nodes": arguments.nodes**2,
        "system": arguments.system,
        "program": PROGRAM,
    }
    print(json.dumps(report))


if __name__ == "__main__":
    main()
