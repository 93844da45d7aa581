"""Prints the figures from structuralcodes that src/codes/en1992_1_1_2004/tests.rs holds, in MPa, kN and mm."""

import math

from structuralcodes.codes import ec2_2004 as ec2

FCK = 35
FCD = 0.85 * FCK / 1.5
# A beam of 300 x 600 mm.
WIDTH, DEPTH, AREA, BARS = 300, 540, 180_000, 1963


def main() -> None:
    for fck in (35, 70):
        tensile = ec2.fctm(fck)
        print(f"C{fck}:", tensile, ec2.fctk_5(tensile), ec2.Ecm(fck + 8))
        exponent = ec2.n_parabolic_rectangular(fck)
        print("  parabola:", ec2.eps_c2(fck), ec2.eps_cu2(fck), exponent)
    for bars, compression in ((BARS, 0), (BARS, 500e3), (200, 0)):
        resistance = ec2.VRdc(FCK, DEPTH, bars, WIDTH, compression, AREA, FCD)
        print(f"V_Rd,c with {bars} mm2 under {compression} N:", resistance / 1e3)
    theta = math.degrees(math.atan(1 / 2))
    for alpha in (90, 45):
        links = ec2.VRds(157, 150, 0.9 * DEPTH, theta, 500, alpha=alpha)
        struts = ec2.VRdmax(WIDTH, 0.9 * DEPTH, FCK, theta, 0, AREA, FCD, alpha=alpha)
        print(f"Links and struts at {alpha} degrees:", links / 1e3, struts / 1e3)
    ratio = BARS / 45_000
    spacing = ec2.sr_max_close(40, 25, ratio, 0.8, 0.5)
    strain = ec2.eps_sm_eps_cm(250, 200 / 34, ratio, 0.4, ec2.fctm(FCK), 200_000)
    print("Cracks:", spacing, strain, ec2.wk(spacing, strain))


if __name__ == "__main__":
    main()
