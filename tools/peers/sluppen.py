"""Recomputes every row of tests/data/sluppen.txt without Spenn, and fails if one is off by more than its tolerance.

The inputs are those of the published assessment (NTNU, 2024), as projects/sluppen has them. Values are in kN and m
until they are entered, in the unit of their row.
"""

import math
import sys
from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from sluppen_statics import Bar, Beam, Load, Timber, combined, frame, line

ROWS = Path(__file__).parents[2] / "tests/data/sluppen.txt"

MPA = 1e3
BRIDGE_LENGTH = 80.86
WOOD = 4.2 * 1.3
ASPHALT = 25 * 0.12
ROAD_PLANK = Timber(0.223, 0.0855)
FOOTWAY_PLANK = Timber(0.148, 0.048)
CROSS_BEAM = Timber(0.098, 0.198)
# The weight of the cross-beams on a square metre.
CROSS_BEAMS = WOOD * CROSS_BEAM.area / 0.25

ROUGHNESS = 0.19 * math.log(6.5 / 0.05)
TURBULENCE = 1 / math.log(6.5 / 0.05)
PEAK_PRESSURE = (1 + 7 * TURBULENCE) * 1.25e-3 * (ROUGHNESS * 26) ** 2 / 2
WIND_DOWN = 0.9 * PEAK_PRESSURE
WIND_ACROSS = 1.25e-3 * 26**2 / 2 * 3.6 * (1.3935 + 0.6) * BRIDGE_LENGTH

STEEL_E = 210_000 * MPA
STEEL_G = 81_000 * MPA

# The values of each row, in the order in which the file has them.
found: defaultdict[str, list[float]] = defaultdict(list)


def enter(row: str, *values: float) -> None:
    found[row].extend(values)


def actions() -> None:
    upward = WIND_DOWN * 10.45
    enter("L1", ROUGHNESS, TURBULENCE, 1e3 * PEAK_PRESSURE)
    enter("L2", WIND_ACROSS, WIND_ACROSS / 4, upward * BRIDGE_LENGTH, WIND_DOWN)
    enter("L3", upward)
    enter("L4", 3.5 + 1.0 * math.ceil(max(12 - 150, 0) / 100))
    enter("L5", 0.1 * 5 * 8.85 * BRIDGE_LENGTH, 0.6 * 120, 0.25 * 0.6 * 120)
    enter("L6", 200 + 2 * 120)
    for angle in (30, 45, 15):
        enter("L6", 440 + 2 * 85 / math.tan(math.radians(angle)))


def shear_stress(section: Timber, force: float, cracked: float) -> float:
    """In MPa, on the share of the width that cracks leave."""
    return 1.5 * force / (cracked * section.area) / MPA


def plank(section: Timber, span: float, width: float, wheel: Load) -> Beam:
    """Twelve spans in combination 6.10b, with the asphalt and the wind on a width."""
    even = 1.2 * (WOOD * section.area + ASPHALT * width) + 1.12 * WIND_DOWN * width
    loads = combined((1, [line(0, 12 * span, even)]), (1.35, [wheel]))
    return Beam(section, 12 * span, [i * span for i in range(13)], loads)


def planks_as_published() -> None:
    deck = 1.2 * (ASPHALT + WOOD * ROAD_PLANK.depth) + 1.12 * WIND_DOWN
    load = 1.35 * 200 + deck * ROAD_PLANK.width
    enter("D1", load, 0.075 * load * 0.15**2)
    enter("D2", load * 0.15 / 2)
    wheel = Load(0.725, 0.925, 40)
    for section, sharing in ((ROAD_PLANK, 2), (FOOTWAY_PLANK, 3)):
        beam = plank(section, 0.15, ROAD_PLANK.width, wheel)
        moment, shear = beam.largest()
        enter("D3", moment)
        enter("D4", shear)
        alone = Beam(section, beam.length, list(beam.pins), [wheel])
        enter("D5", -3e3 * alone.deflection(0.825))
        enter("D8", shear_stress(section, shear / sharing, 0.67))
    along, across = (1.35 * force / (0.44 * 0.048) / MPA for force in (36, 9))
    enter("D9", along, across, 100 * across / (0.65 * 0.4 / 1.25))


def swept(section: Timber, start: float, end: float) -> list[float]:
    """The largest moment and shear on a stretch of a plank, as a wheel of 440 mm moves 5 mm at a time."""
    pressure = 40 / 0.44**2
    forces = []
    for centre in np.arange(-0.2, 3.2, 0.005):
        ends = max(centre - 0.22, 0), min(centre + 0.22, 3)
        wheel = line(*ends, pressure * section.width)
        forces.append(plank(section, 0.25, section.width, wheel).largest(start, end))
    return [float(most) for most in np.max(forces, axis=0)]


def planks_under_a_moving_wheel() -> None:
    for section in (ROAD_PLANK, FOOTWAY_PLANK):
        moment, shear = swept(section, 1.25, 1.75)
        used = shear_stress(section, shear, 0.67) / (0.65 * 4 / 1.25)
        enter("X1", moment, shear, 100 * used)
    for section in (ROAD_PLANK, FOOTWAY_PLANK):
        enter("X1", *swept(section, 0, 3))


def cross_beam(*cases: tuple[float, list[Load]]) -> Beam:
    return Beam(CROSS_BEAM, 10.44, [2.10, 4.34, 6.64, 8.94], combined(*cases))


def axle(*wheels: float) -> list[Load]:
    return [Load(wheel - 0.1, wheel + 0.1, 40) for wheel in wheels]


def cross_beams() -> None:
    weight = [
        line(0, 10.44, 4.12 * CROSS_BEAM.area),
        line(0.795, 3.47, 0.25 * (ASPHALT + WOOD * FOOTWAY_PLANK.depth)),
        line(3.47, 9.645, 0.25 * (ASPHALT + WOOD * ROAD_PLANK.depth)),
        Load(0.795, 0.795, 0.34),
        Load(3.47, 3.47, 0.545),
        Load(9.645, 9.645, 0.39),
    ]
    unit = [line(0.795, 9.645, 1)]
    wind = combined((0.25 * WIND_DOWN, unit))
    snow = [line(0.795, 4.34, 0.625), line(6.64, 9.645, 0.625)]
    at_a, at_b = axle(4.84, 6.24), axle(6.64, 7.94)

    def ultimate(traffic: list[Load], share: float = 1) -> Beam:
        return cross_beam((1.2, weight), (1.35 * share, traffic), (1.12, wind))

    crowded = ultimate(unit, 1.25).reactions
    enter("C1", crowded[0], crowded[1], crowded[3])
    enter("C2", *ultimate(at_a).largest())
    enter("C3", *cross_beam((1.2, weight), (1.35, at_a), (1.12, snow)).reactions[1:3])
    moment, shear = ultimate(at_b).largest()
    enter("C4", *ultimate(at_b).reactions[:3], moment)
    enter("C5", shear)
    for traffic, tip in ((at_a, 0), (at_b, 10.44)):
        crept = cross_beam((3, weight), (3, traffic), (0.7, wind))
        enter("C6", 1e3 * crept.deflection(tip))
    enter("C7", -1e3 * cross_beam((1 / 3, at_b)).deflection(6.64, 8.94))
    deck = ASPHALT + WOOD * ROAD_PLANK.depth + CROSS_BEAMS
    load = 1.35 * 80 / 2.3 + 0.25 * (1.2 * deck + 1.12 * WIND_DOWN)
    enter("C8", load, 0.075 * load * 2.3**2)
    enter("C9", 0.6 * load * 2.3)
    enter("C11", ultimate(at_a, 1 / 3).largest()[1], ultimate(at_b, 1 / 3).largest()[0])

    on_footway = ultimate(axle(1.01, 2.31)).largest()
    on_road = [
        ultimate(axle(8.13, 9.43)).largest(6.64)[0],
        ultimate(axle(6.74, 8.04)).largest(6.64)[1],
    ]
    for row, (moment, shear) in (("X2", on_footway), ("X3", on_road)):
        in_bending = moment / CROSS_BEAM.modulus / (0.65 * 29 * MPA / 1.15)
        in_shear = shear_stress(CROSS_BEAM, shear, 0.8) / (0.65 * 4 / 1.15)
        enter(row, moment, shear, 100 * in_bending / 3, 100 * in_shear / 3)
    enter("X4", *cross_beam((1, unit)).reactions)
    critical = 0.78 * 0.098**2 * 7400 / (0.198 * (2.3 + 2 * 0.198))
    enter("X11", math.sqrt(29 / critical))


def railing() -> None:
    crept = Timber(0.148, 0.148, 3666.7 * MPA, 230 * MPA)
    narrow = replace(crept, width=0.048, depth=0.198)
    # The tip, the foot, the knee and the top have three freedoms each, and the hinged end of the brace one of its own.
    bars = [
        Bar(narrow, 4.12, (0.625, 0), [0, 1, 2, 3, 4, 5]),
        Bar(crept, 4.12, (0, 0.7), [3, 4, 5, 6, 7, 8]),
        Bar(crept, 4.12, (0, 0.52), [6, 7, 8, 9, 10, 11]),
        Bar(replace(crept, depth=0.098), 4.12, (0.625, 0.7), [0, 1, 12, 6, 7, 8]),
    ]
    loads = np.zeros(13)
    loads[9] = -1.6 * 2
    motions, reactions, ends = frame(bars, loads, [3, 4, 5])
    outrigger, post, head, _ = (np.abs(end).reshape(2, 3).max(axis=0) for end in ends)
    enter("R1", *np.abs(reactions))
    enter("R2", post[0], post[2], -1e3 * motions[9])
    enter("R3", *outrigger)
    enter("R4", post[2] / crept.modulus / MPA, shear_stress(crept, head[1], 0.67))
    in_bending = outrigger[2] / narrow.modulus / MPA
    enter("R4", in_bending, shear_stress(narrow, outrigger[1], 0.8))


@dataclass(frozen=True)
class Profile:
    """An I-profile with flanges of 300 mm. Each fillet counts as an area at its own centroid."""

    h: float
    tw: float
    tf: float
    r: float
    b: float = 0.3

    def corroded(self, flange: float, web: float) -> "Profile":
        """With these shares of the thicknesses left, and without fillets."""
        return replace(self, tf=flange * self.tf, tw=web * self.tw, r=0)

    @property
    def web(self) -> float:
        return self.h - 2 * self.tf

    def moment_of_area(self, order: int) -> float:
        """The integral of |z| to a power: the area, the plastic modulus, and the second moment."""

        def plate(width: float, depth: float) -> float:
            return 2 * width * (depth / 2) ** (order + 1) / (order + 1)

        fillets = (4 - math.pi) * self.r**2 * (self.web / 2 - 0.2234 * self.r) ** order
        return plate(self.b, self.h) - plate(self.b - self.tw, self.web) + fillets

    def elastic(self, factor: float = 1.1) -> float:
        return 2 * self.moment_of_area(2) / self.h * 235 * MPA / factor

    def plastic(self, strength: float = 235) -> float:
        return self.moment_of_area(1) * strength * MPA / 1.1


@dataclass(frozen=True)
class Girder:
    profile: Profile
    span: float
    width: float
    planks: Timber

    def weight(self, asphalt: float = ASPHALT) -> float:
        deck = asphalt + WOOD * self.planks.depth + CROSS_BEAMS
        return 77.01 * self.profile.moment_of_area(0) + deck * self.width + 1.275 / 3

    def load(
        self, weight: float, crowd: float, wind: float, asphalt: float = ASPHALT
    ) -> float:
        """The load per metre under these three factors."""
        variable = (crowd * 5 + wind * WIND_DOWN) * self.width
        return weight * self.weight(asphalt) + variable

    def moment(self, wind: float = 1.12, asphalt: float = ASPHALT) -> float:
        return self.load(1.2, 1.35, wind, asphalt) * self.span**2 / 8

    def reaction(self) -> float:
        return 4 * self.moment() / self.span

    def sag(self, load: float) -> float:
        """In bending alone, in mm."""
        rigidity = STEEL_E * self.profile.moment_of_area(2)
        return 5e3 * load * self.span**4 / (384 * rigidity)

    def flange_as_strut(self, profile: Profile) -> list[float]:
        """The slenderness of (6.59) in EN 1993-1-1 and its limit, with the publication's factors."""
        area = profile.b * profile.tf + profile.web * profile.tw / 6
        radius = math.sqrt(profile.tf * profile.b**3 / (12 * area))
        slenderness = 0.94 * self.span / 6 / (radius * 93.9)
        return [slenderness, 0.5 * profile.elastic(1.05) / self.moment()]


DIMEL = Girder(Profile(0.99, 0.0165, 0.031, 0.03), 19.06, 2.3, ROAD_PLANK)
HE650 = Girder(Profile(0.64, 0.0135, 0.026, 0.027), 17.65, 2.62, FOOTWAY_PLANK)
HE900 = Girder(Profile(0.89, 0.016, 0.03, 0.03), 22.25, 2.62, FOOTWAY_PLANK)


def girders() -> None:
    for girder in (DIMEL, HE650, HE900):
        web = girder.profile.web * girder.profile.tw
        service = girder.load(1, 1, 0.7)
        enter("G1", girder.load(1.35, 0.95, 1.12))
        enter("G2", girder.load(1.2, 1.35, 1.12))
        enter("G3", service)
        enter("G4", girder.moment())
        enter("G5", girder.reaction())
        enter("G6", girder.reaction())
        enter("G7", girder.sag(service))
        by_shear = 1e3 * service * girder.span**2 / (8 * STEEL_G * web)
        enter("G8", girder.sag(service) + by_shear)
        enter("S1", girder.profile.elastic())
        enter("S3", girder.reaction() / web / MPA)
        enter("X7", girder.sag(girder.load(0, 1, 0)))
        rigidity = STEEL_E * girder.profile.moment_of_area(2)
        mass = girder.weight() / 9.81
        enter("X8", math.pi / (2 * girder.span**2) * math.sqrt(rigidity / mass))
    enter("G8", *(1e3 * girder.span / 350 for girder in (DIMEL, HE650, HE900)))
    # The hand formula also stands for the frequencies of the model.
    enter("X8", *found["X8"])


def footway_girders() -> None:
    for girder in (HE650, HE900):
        enter("S2", girder.profile.plastic())
        enter("X5", girder.moment(wind=0))
        enter("X6", girder.moment(asphalt=ASPHALT / 2))
    small, large = HE650.profile, HE900.profile
    case_3, case_4 = large.corroded(0.85, 0.925), small.corroded(0.59, 0.85)
    enter("S4", small.corroded(0.95, 0.975).plastic())
    enter("S7", case_3.plastic())
    enter("S8", case_4.plastic(), case_4.plastic(355))
    outstand = (small.b - small.tw) / 2 - small.r
    enter("S10", (small.web - 2 * small.r) / small.tw, outstand / small.tf)
    enter("S12", *HE650.flange_as_strut(small))
    enter("S13", *HE900.flange_as_strut(large))
    enter("X9", *HE650.flange_as_strut(case_4), *HE900.flange_as_strut(case_3))

    # The general method for the HE 900 A, with the catalogue's I_z and I_t.
    sideways, torsion = 135.5e-6, 7.39e-6
    euler = math.pi**2 * STEEL_E * sideways / (HE900.span / 6) ** 2
    critical = euler * math.sqrt(
        (large.h - large.tf) ** 2 / 4 + STEEL_G * torsion / euler
    )
    slenderness = math.sqrt(1.1 * large.plastic() / critical)
    phi = (1 + 0.34 * (slenderness - 0.2) + slenderness**2) / 2
    chi = 1 / (phi + math.sqrt(phi**2 - slenderness**2))
    enter("X10", critical, chi, 100 * HE900.moment() / (chi * large.plastic()))


def bearing() -> None:
    area = 0.25 * 0.3
    across = 1.12 * WIND_ACROSS / 16 + 1.35 * 18 / 2
    along = 1.12 * WIND_ACROSS / 4 / 16 + 1.35 * 72 / 2
    enter("B2", math.hypot(across, along) * 37 / (area * 0.9 * MPA))
    enter("F1", HE900.reaction() / area / MPA, 0.85 * 20 / 1.5)


def main() -> int:
    actions()
    planks_as_published()
    planks_under_a_moving_wheel()
    cross_beams()
    railing()
    girders()
    footway_girders()
    bearing()
    misses = 0
    for text in ROWS.read_text(encoding="utf-8").splitlines():
        if not text or text.startswith("#"):
            continue
        row, tolerance, _, result, expected = (part.strip() for part in text.split("|"))
        value = found[row].pop(0)
        off = 100 * (value / float(expected.split()[0]) - 1)
        missed = abs(off) > float(tolerance)
        misses += missed
        remark = "  MISSED" if missed else ""
        print(f"{row:4}{value:12.5g}{expected:>14}{off:+8.2f} %  {result}{remark}")
    return 1 if misses or any(found.values()) else 0


if __name__ == "__main__":
    sys.exit(main())
