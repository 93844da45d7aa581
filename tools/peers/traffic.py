"""Writes tests/data/traffic: girders, and their moving-load envelopes from PyCBA.

Install requirements.txt, then run `python tools/peers/traffic.py`.

While no axle passes a support or a result point, every effect is a cubic in the
vehicle's position. PyCBA is run at both ends of each such stretch and wherever the
cubic through four of its results is stationary, so no step size limits the peaks.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from importlib.metadata import version
from itertools import pairwise

import numpy as np
import pycba
from numpy.typing import NDArray

from files import Tree, rounded, write

Array = NDArray[np.float64]

PROGRAM = f"PyCBA {version('pycba')}"
FIVE_SPANS = [30.0, 40.0, 40.0, 40.0, 30.0]
FIVE_AXLES = [60.0, 115.0, 95.0, 130.0, 80.0]
FIVE_SPACINGS = [3.2, 1.35, 5.6, 1.8]

_E = 34000
_DIVISIONS = 20  # of a span; result points lie on this grid
_BESIDE = 1e-8  # m from an axle to the section that it stands just beside


@dataclass
class Girder:
    title: str
    spans: list[float]
    inertias: list[float]
    axles: list[float]
    spacings: list[float]
    points: list[float]


_GIRDERS = {
    "one_span": Girder(
        "One span",
        [20],
        [0.9],
        [70, 140, 110],
        [4.1, 1.3],
        [0, 1, 3, 5, 8, 10, 11, 14, 18, 20],
    ),
    "two_spans": Girder(
        "Two unequal spans",
        [15, 25],
        [0.4, 1.1],
        [90, 160, 120, 50],
        [2.7, 1.4, 6.2],
        [0, 3, 6, 12, 14.25, 15, 17.5, 25, 30, 37.5, 40],
    ),
    "five_spans": Girder(
        "Five spans",
        FIVE_SPANS,
        [2.5] * 5,
        FIVE_AXLES,
        FIVE_SPACINGS,
        [0, 12, 27, 30, 34, 50, 70, 90, 108, 150, 168, 180],
    ),
}


def bridges(
    spans: list[float], inertias: list[float], axles: list[float], spacings: list[float]
) -> Iterator[pycba.BridgeAnalysis]:
    """The crossing in each direction: the second has the vehicle turned round."""
    for order in (1, -1):
        stiffness = 1000.0 * _E * np.array(inertias)
        beam = pycba.BeamAnalysis(spans, stiffness, [-1, 0] * (len(spans) + 1))
        vehicle = pycba.Vehicle(np.array(spacings[::order]), np.array(axles[::order]))
        yield pycba.BridgeAnalysis(beam, vehicle)


def _grid_place(spans: list[float], at: float) -> tuple[int, int]:
    """The span and the index in its results, which PyCBA pads by one at each end."""
    starts = np.cumsum([0, *spans[:-1]])
    span = int(np.searchsorted(starts, at, side="right")) - 1
    index = (at - starts[span]) / spans[span] * _DIVISIONS
    if abs(index - round(index)) > 1e-9:
        raise ValueError(f"the point at {at} m is not on the result grid")
    return span, round(index) + 1


def _crossing(girder: Girder, bridge: pycba.BridgeAnalysis) -> Iterator[Array]:
    """All moments, all shears, then all reactions, wherever one of them can peak."""
    places = [_grid_place(girder.spans, at) for at in girder.points]
    bridge.ba.npts = _DIVISIONS

    def effects(position: float) -> Array:
        results = bridge.static_vehicle(position)
        moments = [results.vRes[span].M[i] for span, i in places]
        shears = [results.vRes[span].V[i] for span, i in places]
        return np.array([*moments, *shears, *results.R])

    sections = [*np.cumsum([0, *girder.spans]), *girder.points]
    breaks = np.unique(np.add.outer(sections, bridge.veh.axle_coords).round(9))
    for start, end in pairwise(breaks):
        positions = np.linspace(start + _BESIDE, end - _BESIDE, 4)
        samples = np.array([effects(x) for x in positions.tolist()])
        yield from samples
        for effect in samples.T:
            for root in (
                np.polynomial.Polynomial.fit(positions, effect, 3).deriv().roots()
            ):
                if root.imag == 0 and positions[0] < root.real < positions[-1]:
                    yield effects(float(root.real))


def _envelopes(girder: Girder) -> Tree:
    crossings = bridges(girder.spans, girder.inertias, girder.axles, girder.spacings)
    rows = np.array([row for bridge in crossings for row in _crossing(girder, bridge)])
    extremes = [
        {
            "max": rounded(e.max(initial=0), 7, 1e-5),
            "min": rounded(e.min(initial=0), 7, 1e-5),
        }
        for e in rows.T
    ]
    n = len(girder.points)
    return {
        "points": {
            f"p{i}": {"My": extremes[i], "Vz": extremes[n + i]} for i in range(n)
        },
        "reactions": {f"deck.{i}": {"Fz": e} for i, e in enumerate(extremes[2 * n :])},
    }


def _project(girder: Girder) -> Tree:
    names = {iy: f"s{i}" for i, iy in enumerate(dict.fromkeys(girder.inertias), 1)}
    sections = [names[iy] for iy in girder.inertias]
    general = {"material": "plain", "shape": "general", "A": 4, "Iz": 10, "J": 3}
    vehicle = {"axles": girder.axles, "spacings": girder.spacings}
    return {
        "spenn": 1,
        "project": {"title": girder.title},
        "analysis": {"shear_deformation": False},
        "materials": {"plain": {"type": "elastic", "E": _E, "nu": 0.2}},
        "sections": {name: general | {"Iy": iy} for iy, name in names.items()},
        "girders": {
            "deck": {
                "spans": girder.spans,
                "section": sections if len(names) > 1 else sections[0],
            }
        },
        "supports": {
            f"deck.{i}": {"fix": ["uy", "uz", "rx"] if i else ["ux", "uy", "uz", "rx"]}
            for i in range(len(girder.spans) + 1)
        },
        "traffic": {"lorry": {"along": "deck", "vehicle": vehicle}},
        "points": {
            f"p{i}": {"member": "deck", "at": at} for i, at in enumerate(girder.points)
        },
    }


def main() -> None:
    for name, girder in _GIRDERS.items():
        results = {"program": PROGRAM, "traffic": {"lorry": _envelopes(girder)}}
        write("traffic", name, _project(girder), results)
        print(f"{name}: {PROGRAM}")


if __name__ == "__main__":
    main()
