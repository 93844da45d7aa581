"""Prints the resistances of Herøy's corroded piers that tests/all/heroy.rs holds, computed without Spenn.

A box of 5400 x 5000 mm with walls of 500 mm and 148 bars of 25 mm bends along the bridge. The concrete has 14 MPa over
0.8 of the compression zone, and 3.5 per mille at its face. The bars yield at 384 MPa. Values are in N and mm.
"""

import math
from dataclasses import dataclass

BAR = math.pi * 25**2 / 4


@dataclass(frozen=True)
class Corrosion:
    # The share of the outer bars that is left, all round and on the stretched face.
    left: float
    left_in_tension: float
    # The cover that has come off every outer face.
    spalled: float = 0


CASES = {
    "A": Corrosion(1, 1),
    "B": Corrosion(1, 0.8),
    "C": Corrosion(0.8, 0.8),
    "D": Corrosion(0.5, 0.5),
    "E": Corrosion(0.4, 0.4, 50),
    "F": Corrosion(0, 0, 50),
}


def bars(case: Corrosion) -> list[tuple[float, float]]:
    """The distance of each row from the centre, towards the compressed face, and its area."""
    rows = []
    for side, left in ((1, case.left), (-1, case.left_in_tension)):
        rows.append((side * 2425.0, 15 * left * BAR))
        rows.append((side * 2075.0, 15 * BAR))
        rows.append((side * 2250.0, 8 * (1 + case.left) * BAR))
    rows += [(-1859 + 286.0 * i, 2 * (1 + case.left) * BAR) for i in range(14)]
    return rows


def forces(case: Corrosion, zone: float) -> tuple[float, float]:
    """The compression and the moment about the centre, for a depth of the compression zone."""
    face = 2500 - case.spalled
    edge = face - 0.8 * zone
    # The block is the outer rectangle less the void.
    parts = [(14 * (5400 - 2 * case.spalled) * (face - edge), (face + edge) / 2)]
    if edge < 2000:
        parts.append((-14 * 4400 * (2000 - edge), (2000 + edge) / 2))
    for place, area in bars(case):
        stress = 200_000 * 3.5e-3 * (1 - (face - place) / zone)
        parts.append((area * max(-384, min(stress, 384)), place))
    return sum(force for force, _ in parts), sum(force * arm for force, arm in parts)


def resistance(case: Corrosion, compression: float) -> float:
    """In kNm, under a compression in kN."""
    low, high = 1.0, 5000.0
    while high - low > 1e-6:
        zone = (low + high) / 2
        if forces(case, zone)[0] < 1e3 * compression:
            low = zone
        else:
            high = zone
    return forces(case, low)[1] / 1e6


def main() -> None:
    for compression in (46_193, 40_683):
        moments = (
            f"{name} {resistance(case, compression):.0f}"
            for name, case in CASES.items()
        )
        print(f"Under {compression} kN:", ", ".join(moments))


if __name__ == "__main__":
    main()
