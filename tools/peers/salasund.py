"""Prints the states of Sålåsund's segment 142 that the tests hold, computed without Spenn. Values are in N and mm.

This is the layered method of the published study (University of Oslo, 2013) without its faults: the concrete follows the
parabola, the web's concrete is counted once, and creep multiplies the first shear strain only. Tension is positive.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

DEPTH, BOTTOM_SLAB, WEBS = 2984.0, 281.5, 500.0
CLEAR_WEB = DEPTH - BOTTOM_SLAB - 630
SHEAR_DEPTH = DEPTH - BOTTOM_SLAB - 130
# The depth of the axis at which the web's state is found.
AXIS = 480 + CLEAR_WEB / 2
HOGGING, TENSION, SHEAR = 27.3e9, 0.83e6, 2.28e6

STRENGTH, CRACKING, MODULUS, PEAK_STRAIN = 30.0, 1.8, 26_355.0, 2e-3
YIELD, STEEL_MODULUS, LINK_RATIO = 400.0, 200_000.0, 0.008042
CRACK_SPACINGS = 419.9, 404.9
# The creep coefficient after 26 280 days, and the time beta_H of its growth (EN 1992-1-1, B.7 and B.8).
CREEP, CREEP_TIME = 2.242, 866.2

# The depth of each row of bars, its number and its diameter.
BARS = [
    (88, 54, 12),
    (232, 26, 12),
    (270, 28, 12),
    (480 + CLEAR_WEB / 4, 26, 12),
    (480 + 3 * CLEAR_WEB / 4, 28, 12),
    (DEPTH - BOTTOM_SLAB + 48, 25, 12),
    (DEPTH - BOTTOM_SLAB / 2, 4, 25),
    (DEPTH - 48, 25, 12),
]
TENDON_DEPTH, TENDON_AREA, PRESTRAIN = 280, 21_312, 6e-3


def width(depth: float) -> float:
    """Of the concrete outside the web."""
    floor = DEPTH - BOTTOM_SLAB
    outline = np.interp(depth, [130, 480], [7800, 5400])
    void = np.interp(
        depth, [280, 480, floor - 150, floor], [3900, 4900, 4900, 4600], 0, 0
    )
    return float(outline - void - (WEBS if 130 < depth < floor else 0))


def layers() -> list[tuple[float, float]]:
    """The depth and the area of each of twenty layers."""
    found, top = [], 0.0
    flange = [65.0, 65, 75, 75, 100, 100]
    for thickness in flange + 10 * [CLEAR_WEB / 10] + [150] + 3 * [BOTTOM_SLAB / 3]:
        found.append((top + thickness / 2, thickness * width(top + thickness / 2)))
        top += thickness
    return found


LAYERS = layers()


def root(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function passes zero, by bisection."""
    for _ in range(32):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return (low + high) / 2


def in_bars(strain: float) -> float:
    return max(-YIELD, min(STEEL_MODULUS * strain, YIELD))


def in_concrete(strain: float) -> float:
    if strain >= 0:
        return MODULUS * strain if MODULUS * strain <= CRACKING else 0
    share = min(-strain / PEAK_STRAIN, 1)
    return -STRENGTH * (2 * share - share**2)


def in_tendons(strain: float) -> float:
    strain = max(strain, 0)
    bend = 0.025 + 0.975 / math.pow(1 + (118 * strain) ** 10, 0.1)
    return min(195_000 * strain * bend, 1550)


@dataclass(frozen=True)
class Web:
    theta: float
    shear: float
    # The principal stresses, as sizes, and the stress in the links.
    f_1: float
    f_2: float
    f_v: float
    eps_x: float
    eps_y: float
    gamma: float
    crack_width: float


def web_with(eps_1: float, theta: float, f_v: float) -> Web:
    """The state that a stress in the links goes with. A crushed strut keeps the strain at its peak."""
    tan = math.tan(theta)
    along, across = CRACK_SPACINGS
    crack_width = eps_1 / (math.sin(theta) / along + math.cos(theta) / across)
    f_1 = MODULUS * eps_1
    if f_1 > CRACKING * (1 + 1e-9):
        interlock = 0.179 * math.sqrt(STRENGTH) / (0.31 + 24 * crack_width / (19 + 16))
        at_crack = interlock * tan + LINK_RATIO * (YIELD - f_v)
        f_1 = min(CRACKING / (1 + math.sqrt(500 * eps_1)), at_crack)
    tau = (f_1 + LINK_RATIO * f_v) / tan
    f_2 = tau * (tan + 1 / tan) - f_1
    softened = min(STRENGTH, STRENGTH / (0.8 + 170 * eps_1))
    eps_2 = -PEAK_STRAIN * (1 - math.sqrt(max(1 - f_2 / softened, 0)))
    eps_x = (eps_1 * tan**2 + eps_2) / (1 + tan**2)
    eps_y, gamma = eps_1 + eps_2 - eps_x, 2 * (eps_x - eps_2) / tan
    shear = tau * WEBS * SHEAR_DEPTH
    return Web(theta, shear, f_1, f_2, f_v, eps_x, eps_y, gamma, crack_width)


def web_at(eps_1: float, theta: float) -> Web:
    f_v = root(lambda f: f - in_bars(web_with(eps_1, theta, f).eps_y), -YIELD, YIELD)
    return web_with(eps_1, theta, f_v)


def section_forces(web: Web, curvature: float) -> tuple[float, float]:
    """The axial force and the hogging moment."""

    def strain(depth: float) -> float:
        return web.eps_x + curvature * (AXIS - depth)

    parts = [(depth, area * in_concrete(strain(depth))) for depth, area in LAYERS]
    for depth, count, diameter in BARS:
        parts.append(
            (depth, count * math.pi * diameter**2 / 4 * in_bars(strain(depth)))
        )
    parts.append(
        (TENDON_DEPTH, TENDON_AREA * in_tendons(strain(TENDON_DEPTH) + PRESTRAIN))
    )
    in_web = web.f_1 * WEBS * SHEAR_DEPTH - web.shear / math.tan(web.theta)
    parts.append((130 + SHEAR_DEPTH / 2, in_web))
    moment = sum(force * (AXIS - depth) for depth, force in parts)
    return sum(force for _, force in parts), moment


def state(eps_1: float) -> Web:
    """The web's state with this principal strain that balances the moment and the axial force."""

    def excess_tension(theta: float) -> float:
        web = web_at(eps_1, theta)
        curvature = root(lambda k: section_forces(web, k)[1] - HOGGING, -2e-6, 1e-5)
        return section_forces(web, curvature)[0] - TENSION

    return web_at(eps_1, root(excess_tension, math.radians(5), math.radians(45)))


def creep(day: float) -> float:
    growth = day / (CREEP_TIME + day) * (CREEP_TIME + 26_280) / 26_280
    return CREEP * math.pow(growth, 0.3)


def show(title: str, web: Web) -> None:
    print(
        f"{title}: V {web.shear / 1e6:.3f} MN, theta {math.degrees(web.theta):.2f} deg, f_2 {web.f_2:.2f} MPa,",
        f"eps_x {web.eps_x:.3e}, gamma {web.gamma:.3e}, f_v {web.f_v:.1f} MPa, w {web.crack_width:.3f} mm",
    )


def main() -> None:
    first_crack = CRACKING / MODULUS
    permanent = state(root(lambda eps: state(eps).shear - SHEAR, 0, first_crack))
    show("Under the permanent forces", permanent)
    cracking = state(first_crack)
    show("At cracking", cracking)
    seen = state(root(lambda eps: state(eps).crack_width - 0.4, first_crack, 2e-3))
    show("With cracks of 0.4 mm", seen)
    left = (seen.shear / seen.gamma) / (permanent.shear / permanent.gamma)
    print(f"Share of the stiffness left there: {left:.3f}")
    states = (state(2e-3 + 2e-5 * step) for step in range(101))
    show("At the peak", max(states, key=lambda web: web.shear))
    day = root(lambda t: (1 + creep(t)) * permanent.gamma - cracking.gamma, 0, 26_280)
    print(f"Creep cracks the web on day {day:.1f}")
    final = (1 + CREEP) * permanent.gamma
    show(
        "After 72 years",
        state(root(lambda eps: state(eps).gamma - final, first_crack, 2e-3)),
    )


if __name__ == "__main__":
    main()
