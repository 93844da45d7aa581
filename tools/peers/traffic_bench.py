"""Times PyCBA's own envelope of five axles over five spans, in both directions.

Prints one line of JSON. The time leaves out Python's start and the imports.
"""

import json
from time import perf_counter

from traffic import FIVE_AXLES, FIVE_SPACINGS, FIVE_SPANS, PROGRAM, bridges

_STEP = 0.05
_POINTS_PER_SPAN = 100


def main() -> None:
    start = perf_counter()
    peaks = []
    for bridge in bridges(FIVE_SPANS, [2.5] * 5, FIVE_AXLES, FIVE_SPACINGS):
        bridge.ba.npts = _POINTS_PER_SPAN
        e = bridge.run_vehicle(_STEP)
        peaks.append((e.Mmax.max(), e.Mmin.min(), e.Vmax.max(), e.Vmin.min()))
    seconds = perf_counter() - start
    m_max, m_min, v_max, v_min = zip(*peaks, strict=True)
    report = {
        "seconds": round(seconds, 3),
        "m_max": max(m_max),
        "m_min": min(m_min),
        "v_max": max(v_max),
        "v_min": min(v_min),
        "program": PROGRAM,
    }
    print(json.dumps(report))


if __name__ == "__main__":
    main()
