"""Checks the translation to a peer against the closed forms for a cantilever."""

from collections.abc import Callable
from math import isclose

from files import Tree
from frame_cases import heat, line, member, on_member, on_node, points, project
from frame_model import DOFS, Array, geometry, vector

Solver = Callable[[Tree, list[Tree]], Tree]

_LENGTH = 4.0
# The keys of the member, and its local axes written out from the format's rules.
_DIRECTIONS: list[tuple[Tree, list[list[float]]]] = [
    ({}, [[1, 0, 0], [0, 1, 0], [0, 0, 1]]),
    ({}, [[0, 1, 0], [-1, 0, 0], [0, 0, 1]]),
    ({}, [[0, 0, 1], [0, 1, 0], [-1, 0, 0]]),
    ({}, [[0, 0, -1], [0, 1, 0], [1, 0, 0]]),
    ({}, [[0.48, 0.64, 0.6], [-0.8, 0.6, 0], [-0.36, -0.48, 0.8]]),
    ({"roll": 90}, [[1, 0, 0], [0, 0, 1], [0, -1, 0]]),
]


def _xyz(prefix: str, values: Array) -> dict[str, float]:
    return {prefix + axis: float(v) for axis, v in zip("xyz", values, strict=True)}


def _closed_forms(model: Tree, axes: Array, full: bool) -> list[tuple[Tree, Tree]]:
    """Unit loads, with root forces and local tip displacements for each."""
    (bar,) = geometry(model)[1]
    s, n, alpha = bar.section, _LENGTH, bar.material["alpha"]
    ea, eiy, eiz, gj = bar.e * s["A"], bar.e * s["Iy"], bar.e * s["Iz"], bar.g * s["J"]
    slip_y, slip_z = (n / (bar.g * s[a]) if full else 0.0 for a in ("Ay", "Az"))
    x, y, z = axes
    forms: list[tuple[Tree, Tree]] = [
        (on_node("tip", **_xyz("F", x)), {"N": 1, "ux": n / ea}),
        (
            on_node("tip", **_xyz("F", -y)),
            {"Vy": 1, "Mz": -n, "uy": -(n**3) / (3 * eiz) - slip_y},
        ),
        (
            on_node("tip", **_xyz("F", -z)),
            {"Vz": 1, "My": -n, "uz": -(n**3) / (3 * eiy) - slip_z},
        ),
        (on_node("tip", **_xyz("M", x)), {"T": 1, "rx": n / gj}),
        (on_member("bar", 1, **_xyz("M", y)), {"My": -1, "ry": 1 / eiy}),
        (on_member("bar", 1, **_xyz("M", z)), {"Mz": 1, "rz": 1 / eiz}),
        (on_member("bar", 1, **_xyz("F", -z), ey=2), {"T": -2, "rx": -2 / gj}),
        (
            line("bar", **{k: [0, q] for k, q in _xyz("q", -z).items()}),
            {
                "Vz": n / 2,
                "My": -(n**2) / 3,
                "uz": -11 * n**4 / (120 * eiy) - slip_z * n / 3,
            },
        ),
    ]
    if full:
        forms += [
            (heat("bar", uniform=10), {"N": 0, "ux": 10 * alpha * n}),
            (heat("bar", gradient_z=10), {"My": 0, "uz": -5 * alpha * n**2}),
            (
                line("bar", **_xyz("q", x), ez=1),
                {"Vz": 0, "My": -n, "uz": -(n**3) / (3 * eiy)},
            ),
        ]
    return forms


def check_cantilevers(solve: Solver, full: bool) -> None:
    """`full` adds shear deformation, temperature and an eccentric line load."""
    for keys, rows in _DIRECTIONS:
        axes = vector(rows)
        model = project(
            "Cantilever",
            full,
            nodes={"root": [0, 0, 0], "tip": list(_LENGTH * axes[0])},
            members={"bar": member("root", "tip", "beam", **keys)},
            supports={"root": {"fix": DOFS}},
            points=points(bar=[0]),
            loads={},
        )
        for load, expected in _closed_forms(model, axes, full):
            results = solve(model, [load])
            tip = vector(list(results["displacements"]["tip"].values()))
            found = results["points"]["bar_1"] | _xyz("u", axes @ tip[:3])
            found |= _xyz("r", axes @ tip[3:])
            for key, value in expected.items():
                if not isclose(
                    found[key], value, rel_tol=1e-9, abs_tol=0 if value else 1e-8
                ):
                    raise RuntimeError(
                        f"{rows}, {load}: {key} is {found[key]}, not {value}"
                    )
