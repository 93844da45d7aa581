"""Writes tests/data/frames: small projects, and their results from OpenSees or PyNite.

Install requirements.txt, then run `python tools/peers/frames.py`.
"""

from collections.abc import Iterator

import frame_cases
import frame_opensees
import frame_pynite
from files import Tree, rounded, write
from frame_checks import Solver, check_cantilevers
from frame_model import DOFS


def _values(results: Tree) -> Iterator[tuple[str, str, str, float]]:
    for block, rows in results.items():
        for name, row in rows.items():
            for key, value in row.items():
                yield block, name, key, value


def _scales(results: Tree) -> dict[bool, float]:
    """The largest displacement (under True) and the largest force (under False)."""
    return {
        moves: max(abs(v) for *_, key, v in _values(results) if (key in DOFS) == moves)
        for moves in (True, False)
    }


def _solve(
    project: Tree, loads: list[Tree], solve: Solver, second: Solver | None
) -> Tree:
    results = solve(project, loads)
    other = second(project, loads) if second else None
    if results["points"].keys() != project["points"].keys():
        raise ValueError("a point lies outside its member")
    scales = _scales(results)
    for block, name, key, value in _values(results):
        scale = scales[key in DOFS]
        if other and abs(other[block][name][key] - value) > 1e-9 * scale:
            raise RuntimeError(f"the peers differ in {block}.{name}.{key}")
        results[block][name][key] = rounded(value, 10, 1e-10 * scale)
    return results


def main() -> None:
    check_cantilevers(frame_opensees.solve, full=True)
    check_cantilevers(frame_pynite.solve, full=False)
    for projects, peer, second in (
        (frame_cases.PYNITE, frame_pynite, frame_opensees.solve),
        (frame_cases.OPENSEES, frame_opensees, None),
    ):
        for name, project in projects.items():
            cases = {
                case: _solve(project, entry["loads"], peer.solve, second)
                for case, entry in project["load_cases"].items()
            }
            write(
                "frames", name, project, {"program": peer.PROGRAM, "load_cases": cases}
            )
            print(f"{name}: {peer.PROGRAM}")


if __name__ == "__main__":
    main()
