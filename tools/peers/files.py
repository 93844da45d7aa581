"""Writes a project and its reference results under tests/data."""

import json
from pathlib import Path
from typing import Any

Tree = dict[str, Any]

DATA = Path(__file__).resolve().parents[2] / "tests" / "data"


def _flow(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{k}: {_flow(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float) and "." not in str(value):
        return f"{value:.1e}"  # YAML 1.1 reads 1e-05 as text
    return str(value)


def _with_units(load: Tree) -> Tree:
    """The peers take rotations in radians, and a bare angle in a project is degrees."""
    return {k: f"{v} rad" if k in ("rx", "ry", "rz") else v for k, v in load.items()}


def _yaml(project: Tree) -> str:
    lines = ["# Written by tools/peers; the JSON file beside it holds the results."]
    for block, entries in project.items():
        if block in ("spenn", "project", "analysis"):
            lines.append(f"{block}: {_flow(entries)}")
            continue
        lines.append(f"{block}:")
        for name, entry in entries.items():
            if block != "load_cases":
                lines.append(f"  {name}: {_flow(entry)}")
                continue
            lines.append(f"  {name}:")
            lines += [f"    {k}: {v}" for k, v in entry.items() if k != "loads"]
            lines.append("    loads:")
            lines += [f"      - {_flow(_with_units(load))}" for load in entry["loads"]]
    return "\n".join(lines)


def _json(tree: Tree, depth: int = 0) -> str:
    """One line for each node, support or point, which all lie four keys deep."""
    if depth == 4:
        return json.dumps(tree)
    rows = [
        f'{" " * (depth + 1)}"{key}": '
        + (_json(value, depth + 1) if isinstance(value, dict) else json.dumps(value))
        for key, value in tree.items()
    ]
    return "{\n" + ",\n".join(rows) + "\n" + " " * depth + "}"


def rounded(value: float, digits: int, noise: float) -> float:
    """`value` to `digits` significant digits, or zero when it is below `noise`."""
    return 0.0 if abs(value) <= noise else float(f"{value:.{digits}g}")


def write(folder: str, name: str, project: Tree, results: Tree) -> None:
    directory = DATA / folder
    directory.mkdir(parents=True, exist_ok=True)
    (directory / f"{name}.yaml").write_text(_yaml(project) + "\n", encoding="utf-8")
    (directory / f"{name}.json").write_text(_json(results) + "\n", encoding="utf-8")
