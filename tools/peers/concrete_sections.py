"""Concrete sections for structuralcodes, in mm and N, with the origin at the gross centroid."""

from dataclasses import dataclass, field
from importlib.metadata import version

from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
from structuralcodes.sections import BeamSection

PROGRAM = f"structuralcodes {version('structuralcodes')}"

Ring = list[tuple[float, float]]


@dataclass(frozen=True)
class Section:
    """Bars and tendons are (y, z, diameter). All steel is elastic, then plastic to 67.5 permille."""

    outline: Ring
    bars: list[tuple[float, float, float]]
    holes: list[Ring] = field(default_factory=list)
    tendons: list[tuple[float, float, float]] = field(default_factory=list)
    fck: float = 45
    law: str = "parabolarectangle"

    def build(self) -> BeamSection:
        concrete = ConcreteEC2_2004(
            self.fck, gamma_c=1.5, alpha_cc=0.85, constitutive_law=self.law
        )
        polygon = Polygon(self.outline, self.holes)
        geometry = SurfaceGeometry(polygon, concrete)
        for group, material in (
            (self.bars, _steel(500, 200_000, None)),
            (self.tendons, _steel(1600, 195_000, 0.005)),
        ):
            for y, z, diameter in group:
                geometry = add_reinforcement(geometry, (y, z), diameter, material)
        return BeamSection(geometry.translate(-polygon.centroid.x, -polygon.centroid.y))


def _steel(
    fyk: float, modulus: float, prestrain: float | None
) -> ReinforcementEC2_2004:
    return ReinforcementEC2_2004(
        fyk=fyk,
        Es=modulus,
        ftk=fyk,
        epsuk=0.075,
        gamma_s=1.15,
        constitutive_law="elasticperfectlyplastic",
        initial_strain=prestrain,
    )


def rectangle(b: float, h: float) -> Ring:
    return [(-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2)]


def row(first: float, last: float, count: int) -> list[float]:
    return [first + (last - first) * i / (count - 1) for i in range(count)]


def pier() -> Section:
    """A hollow pier of 5.4 by 5 m with 148 bars of 25 mm."""
    flanges = [(y, z) for z in (2425, 2075) for y in row(-2030, 2030, 15)]
    walls = [(y, z) for y in (2625, 2275) for z in row(-1859, 1859, 14)]
    corners = [(y, 2250) for y in (-2450, 2450) for _ in range(8)]
    bars = [(s * y, s * z, 25.0) for y, z in flanges + walls + corners for s in (1, -1)]
    return Section(rectangle(5400, 5000), bars, [rectangle(4400, 4000)], fck=25)
