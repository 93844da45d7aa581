"""Prints the table of creep, shrinkage and moduli from structuralcodes that src/codes/en1992_1_1_2004/creep/tests.rs holds."""

from typing import Literal

from structuralcodes.codes import ec2_2004 as ec2

Cement = Literal["S", "N", "R"]

# Cement, f_ck in MPa, humidity in %, notional size in mm, and the ages of loading, drying and reading in days.
CASES: list[tuple[Cement, float, float, float, float, float, float]] = [
    ("N", 45, 70, 400, 7, 3, 36500),
    ("S", 20, 40, 80, 1, 1, 30),
    ("S", 27, 55, 150, 14, 7, 1000),
    ("R", 35, 80, 250, 3, 2, 365),
    ("R", 90, 95, 1200, 90, 28, 25550),
    ("N", 12, 100, 300, 28, 5, 100),
]


def row(
    cement: Cement, fck: float, rh: float, h0: float, t0: float, ts: float, t: float
) -> list[float]:
    """The creep coefficient, the shrinkage strain and the secant modulus at loading."""
    fcm = fck + 8
    humidity = ec2.phi_RH(h0, fcm, rh, ec2.alpha_1(fcm), ec2.alpha_2(fcm))
    age = ec2.beta_t0(ec2.t0_adj(t0, ec2.alpha_cement(cement)))
    development = ec2.beta_c(t0, t, ec2.beta_H(h0, fcm, rh, ec2.alpha_3(fcm)))
    phi = ec2.phi(ec2.phi_0(humidity, ec2.beta_fcm(fcm), age), development)
    basic = ec2.eps_cd_0(
        ec2.alpha_ds1(cement), ec2.alpha_ds2(cement), fcm, ec2.beta_RH(rh)
    )
    drying = ec2.eps_cd(ec2.beta_ds(t, ts, h0), ec2.k_h(h0), basic)
    shrinkage = ec2.eps_cs(drying, ec2.eps_ca(ec2.beta_as(t), ec2.eps_ca_inf(fck)))
    strength = ec2.fcm_time(fcm, ec2.beta_cc(t0, ec2.s_time_development(cement)))
    return [
        float(phi),
        float(shrinkage),
        float(ec2.Ecm_time(fcm, strength, ec2.Ecm(fcm))),
    ]


if __name__ == "__main__":
    for case in CASES:
        given = ", ".join(f"{value:.1f}" for value in case[1:])
        found = ", ".join(f"{value:.7e}" for value in row(*case))
        print(f"(Cement::{case[0]}, [{given}], [{found}]),")
