"""Writes tests/data/concrete/peers.json: resistances and code formulas from structuralcodes,
and torsion and shear constants from sectionproperties."""

import json
from dataclasses import replace
from importlib.metadata import version
from math import atan, degrees, pi, radians

from sectionproperties.analysis.section import Section as Analysis
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon
from structuralcodes.codes import ec2_2004 as ec2

from concrete_sections import PROGRAM, Ring, Section, pier, rectangle, row
from files import DATA, Tree


def _mirrored(half: Ring) -> Ring:
    return half + [(-y, z) for y, z in reversed(half)]


_TEE = _mirrored([(1000, 0), (1000, -200), (200, -200), (200, -1000)])
_SLAB = _mirrored([(2500, 0), (2500, -260), (1750, -350), (1000, -750)])
_BOX = _mirrored([(3900, 0), (3900, -130), (2700, -480), (2700, -2984)])
_VOID = _mirrored([(1950, -280), (2450, -480), (2450, -2552.5), (2300, -2702.5)])
_BEAM = Section(
    rectangle(400, 800),
    [*((y, -340, 25) for y in row(-140, 140, 4)), (-140, 350, 16), (140, 350, 16)],
)
_SECTIONS = {
    "beam": _BEAM,
    "bilinear": replace(_BEAM, law="bilinearcompression"),
    "strong": replace(_BEAM, fck=80),
    "tee": Section(_TEE, [(y, -940, 25) for y in (-100, 100)]),
    "angle": Section(
        [(0, 0), (900, 0), (900, 250), (300, 250), (300, 700), (0, 700)],
        [(60, 60, 25), (840, 60, 20), (60, 640, 20), (240, 640, 16), (840, 190, 16)],
    ),
    "box": Section(
        _BOX,
        [(y, z, 32) for y in row(-2500, 2500, 6) for z in (-90, -2900)],
        [_VOID],
        [(y, -2840, 100) for y in (-2000, 2000)],
        fck=30,
    ),
    "pier": pier(),
}


def _failures(section: Section) -> list[list[float]]:
    """N, My and Mz at failure, in kN and kNm with this project's signs."""
    calculator = section.build().section_calculator
    least, most = calculator.calculate_limit_axial_load()
    failures = []
    for n in (0.4 * least, 0.1 * least, 0.0, 0.3 * most):
        for angle in (0, 180, 35, 250):
            found = calculator.calculate_bending_strength(radians(angle), n, tol=1.0)
            forces = (found.n / 1e3, -found.m_y / 1e6, found.m_z / 1e6)
            failures.append([round(float(force), 3) for force in forces])
    return failures


def _described(section: Section) -> Tree:
    return {
        "fck": section.fck,
        "law": "bilinear" if "bilinear" in section.law else "parabola_rectangle",
        "rings": [section.outline, *section.holes],
        "bars": section.bars,
        "tendons": section.tendons,
        "failures": _failures(section),
    }


def _constants(outline: Ring, holes: list[Ring]) -> list[float]:
    """A, Iy, J, Ay, Az and the shear centre's z, in metres."""
    metres = [[(y / 1e3, z / 1e3) for y, z in ring] for ring in [outline, *holes]]
    polygon = Polygon(metres[0], metres[1:])
    analysis = Analysis(Geometry(polygon).create_mesh([polygon.area / 700]))
    analysis.calculate_geometric_properties()
    analysis.calculate_warping_properties()
    values = [analysis.get_area(), analysis.get_ic()[0], analysis.get_j()]
    return [
        float(f"{v:.6g}") for v in [*values, *analysis.get_as(), analysis.get_sc()[1]]
    ]


def _shear(fck: float, compression: float, cot: float) -> list[float]:
    """The inputs, then V_Rd,c, V_Rd,s and V_Rd,max in kN for the beam with 2 legs of 12 at 150."""
    b, d, area, fcd, angle = 400, 740, 320e3, 0.85 * fck / 1.5, degrees(atan(1 / cot))
    resistances = (
        ec2.VRdc(fck, d, pi * 25**2, b, compression * 1e3, area, fcd, gamma_c=1.5),
        ec2.VRds(2 * pi * 6**2, 150, 0.9 * d, angle, 500),
        ec2.VRdmax(b, 0.9 * d, fck, angle, 0, area, fcd),
    )
    return [fck, compression, cot, *(round(v / 1e3, 3) for v in resistances)]


def _crack(moment: float) -> list[float]:
    """The moment in kNm, then the bar stress and w_k of the beam without its top bars."""
    b, h, d, steel, ratio = 400, 800, 740, pi * 25**2, 200_000 / ec2.Ecm(53)
    share = ratio * steel / (b * d)
    x = d * ((share**2 + 2 * share) ** 0.5 - share)
    stress = moment * 1e6 / (steel * (d - x / 3))
    rho = steel / (b * ec2.hc_eff(h, d, x))
    strain = ec2.eps_sm_eps_cm(stress, ratio, rho, 0.4, ec2.fctm(45), 200_000)
    width = ec2.wk(ec2.sr_max_close(47.5, 25, rho, 0.8, 0.5), strain)
    return [moment, round(stress, 3), round(width, 5)]


def main() -> None:
    shears = [(45, 0, 1), (25, 500, 2.4), (45, 3000, 1.7), (80, 0, 2)]
    reference = {
        "programs": [PROGRAM, f"sectionproperties {version('sectionproperties')}"],
        "sections": {name: _described(section) for name, section in _SECTIONS.items()},
        "constants": {
            "tee": _constants(_TEE, []),
            "slab": _constants(_SLAB, []),
            "box": _constants(_BOX, [_VOID]),
        },
        "shear": [_shear(*case) for case in shears],
        "cracks": [_crack(moment) for moment in (150, 300, 450)],
    }
    rows = ",\n".join(f' "{key}": {json.dumps(v)}' for key, v in reference.items())
    (DATA / "concrete" / "peers.json").write_text(f"{{\n{rows}\n}}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
