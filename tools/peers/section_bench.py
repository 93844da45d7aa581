"""Times a 100-point M-N diagram of a hollow pier with 148 bars in structuralcodes.

Prints one line of JSON. The time leaves out Python's start and the imports.
tests/data/concrete/pier.yaml is the same job.
"""

import json
from time import perf_counter

from concrete_sections import PROGRAM, pier


def main() -> None:
    start = perf_counter()
    calculator = pier().build().section_calculator
    built = perf_counter()
    # This gives 101 points, as a closed curve through 100 has.
    diagram = calculator.calculate_nm_interaction_domain(num=53, complete_domain=True)
    end = perf_counter()
    report = {
        "seconds": round(end - start, 3),
        "seconds_diagram": round(end - built, 3),
        "points": len(diagram.n),
        "m_max": diagram.m_y.max() / 1e6,
        "n_min": diagram.n.min() / 1e3,
        "n_max": diagram.n.max() / 1e3,
        "program": PROGRAM,
    }
    print(json.dumps(report))


if __name__ == "__main__":
    main()
