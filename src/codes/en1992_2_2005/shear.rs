//! Shear in a slab, in the direction in which the shear force is greatest.

use super::links::{SlabLinks, WITH_LINKS};
use super::{ANNEX_LL, Areas, Resultants, depth, unless_faulty};
use crate::calc::{Sheet, Text, calc, given, text};
use crate::codes::Outcome;

const CLAUSE: &str = "EN 1992-1-1, 6.2.2(1)";

/// A slab at one point, with the annex values of the rule.
#[derive(Debug, Clone, Copy)]
pub struct SlabShear {
    pub thickness: f64,
    /// From each face to the centre of its bars.
    pub axis_distance: f64,
    /// The bars that are anchored beyond the point.
    pub steel: Areas,
    pub fck: f64,
    pub fcd: f64,
    /// C_Rd,c, with the partial factor in it.
    pub c_rdc: f64,
    /// The factor before k^1.5 √fck in the least resistance.
    pub c_min: f64,
    pub k1_compression: f64,
    pub k1_tension: f64,
    pub links: Option<SlabLinks>,
}

/// The principal shear and the resistance to it without links. Both are zero where there is no shear.
pub(super) fn without_links(sheet: &mut Sheet, slab: &SlabShear, forces: &Resultants) -> Result<[f64; 2], Text> {
    given!(sheet, "v_x" = forces.vx, "kN/m", "shear on a section across X", "skjærkraft i snitt på tvers av X");
    given!(sheet, "v_y" = forces.vy, "kN/m", "shear on a section across Y", "skjærkraft i snitt på tvers av Y");
    forces.enter(sheet);
    depth(sheet, slab.thickness, slab.axis_distance)?;
    let demand = calc!(sheet, "v_Ed = sqrt(v_x^2 + v_y^2)", "kN/m", ANNEX_LL, "principal shear", "hovedskjærkraft");
    if demand == 0.0 {
        return Ok([0.0; 2]);
    }
    calc!(sheet, "c = v_x / v_Ed", "", ANNEX_LL, "cosine of its angle to X", "cosinus til vinkelen med X");
    calc!(sheet, "s = v_y / v_Ed", "", ANNEX_LL, "sine of its angle to X", "sinus til vinkelen med X");
    let moment = calc!(
        sheet,
        "m_Ed = m_x * c^2 + m_y * s^2 + 2 * m_xy * c * s",
        "kNm/m",
        "",
        "moment in that direction",
        "moment i samme retning"
    );
    let tension = calc!(
        sheet,
        "n_Ed = n_x * c^2 + n_y * s^2 + 2 * n_xy * c * s",
        "kN/m",
        "",
        "membrane force in that direction",
        "membrankraft i samme retning"
    );
    if moment >= 0.0 {
        given!(sheet, "a_sx" = slab.steel.bottom[0], "cm2/m", "bottom bars along X", "underkantarmering langs X");
        given!(sheet, "a_sy" = slab.steel.bottom[1], "cm2/m", "bottom bars along Y", "underkantarmering langs Y");
    } else {
        given!(sheet, "a_sx" = slab.steel.top[0], "cm2/m", "top bars along X", "overkantarmering langs X");
        given!(sheet, "a_sy" = slab.steel.top[1], "cm2/m", "top bars along Y", "overkantarmering langs Y");
    }
    let resistance = resistance(sheet, slab, tension > 0.0);
    unless_faulty(sheet, [demand, resistance])
}

/// The utilisation in shear. It is infinite when membrane tension leaves no resistance.
pub fn slab_shear(sheet: &mut Sheet, slab: &SlabShear, forces: &Resultants) -> Outcome {
    let [demand, resistance] = without_links(sheet, slab, forces)?;
    if demand == 0.0 {
        let none =
            given!(sheet, "u" = 0.0, "", "utilisation, as there is no shear", "utnyttelse, da det ikke er skjær");
        return unless_faulty(sheet, none);
    }
    if slab.links.is_some_and(|links| links.count(sheet)) {
        let utilisation =
            calc!(sheet, "u = v_Ed / max(v_Rd_c, min(v_Rd_s, v_Rd_max))", "", WITH_LINKS, "utilisation", "utnyttelse");
        return unless_faulty(sheet, utilisation);
    }
    if resistance <= 0.0 {
        sheet.note(|| {
            text!("The tension leaves no shear resistance.", "Strekket gjør at det ikke er skjærkapasitet igjen.")
        });
        return unless_faulty(sheet, f64::INFINITY);
    }
    let utilisation = calc!(sheet, "u = v_Ed / v_Rd_c", "", CLAUSE, "utilisation", "utnyttelse");
    unless_faulty(sheet, utilisation)
}

fn resistance(sheet: &mut Sheet, slab: &SlabShear, in_tension: bool) -> f64 {
    given!(
        sheet,
        "f_ck" = slab.fck,
        "MPa",
        "characteristic strength of the concrete",
        "betongens karakteristiske fasthet"
    );
    given!(sheet, "f_cd" = slab.fcd, "MPa", "design strength of the concrete", "betongens dimensjonerende fasthet");
    given!(sheet, "C_Rd_c" = slab.c_rdc, "", "factor of the shear strength", "faktor for skjærfastheten");
    given!(sheet, "C_min" = slab.c_min, "", "factor of the least shear strength", "faktor for minste skjærfasthet");
    let k1 = if in_tension { slab.k1_tension } else { slab.k1_compression };
    given!(sheet, "k_1" = k1, "", "factor of the axial stress", "faktor for aksialspenningen");
    calc!(
        sheet,
        "rho_l = min((a_sx * c^2 + a_sy * s^2) / d, 0.02)",
        "",
        ANNEX_LL,
        "ratio of tension steel",
        "armeringsforhold i strekk"
    );
    calc!(sheet, "k = min(1 + sqrt(200 mm / d), 2)", "", CLAUSE, "size factor", "størrelsesfaktor");
    calc!(
        sheet,
        "sigma_cp = min(-n_Ed / h, 0.2 * f_cd)",
        "MPa",
        CLAUSE,
        "axial stress, positive in compression",
        "aksialspenning, positiv i trykk"
    );
    calc!(
        sheet,
        "tau_c = C_Rd_c * k * (100 * rho_l * f_ck / 1 MPa)^(1 / 3) * 1 MPa",
        "MPa",
        CLAUSE,
        "shear strength",
        "skjærfasthet"
    );
    calc!(
        sheet,
        "tau_min = C_min * k^1.5 * sqrt(f_ck / 1 MPa) * 1 MPa",
        "MPa",
        CLAUSE,
        "least shear strength",
        "minste skjærfasthet"
    );
    calc!(
        sheet,
        "v_Rd_c = max(max(tau_c, tau_min) + k_1 * sigma_cp, 0) * d",
        "kN/m",
        CLAUSE,
        "resistance without links",
        "kapasitet uten skjærarmering"
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::MPA;

    const SLAB: SlabShear = SlabShear {
        thickness: 0.75,
        axis_distance: 0.1,
        steel: Areas { bottom: [65e-4, 13e-4], top: [5e-4, 5e-4] },
        fck: 45.0 * MPA,
        fcd: 25.5 * MPA,
        c_rdc: 0.12,
        c_min: 0.035,
        k1_compression: 0.15,
        k1_tension: 0.3,
        links: None,
    };
    const SAGGING: Resultants =
        Resultants { mx: 100.0, my: 20.0, mxy: 0.0, vx: 300.0, vy: 0.0, nx: 0.0, ny: 0.0, nxy: 0.0 };

    #[track_caller]
    fn assert_resistance(forces: Resultants, expected: f64) {
        let found = libm::hypot(forces.vx, forces.vy) / slab_shear(&mut Sheet::traced(), &SLAB, &forces).unwrap();
        assert!((found / expected - 1.0).abs() < 2e-4, "{found}, expected {expected}");
    }

    /// By hand, with k = 1.5547 and d = 650 mm.
    #[test]
    fn the_steel_counts_in_the_direction_of_the_shear_and_on_the_face_in_tension() {
        assert_resistance(SAGGING, 431.33);
        // ρ = 0.36 × 1 % + 0.64 × 0.2 %.
        assert_resistance(Resultants { vy: -400.0, ..SAGGING }, 339.59);
        // Twist makes that direction hog, and the least strength of 0.45514 MPa governs.
        assert_resistance(Resultants { vy: -400.0, mxy: 80.0, ..SAGGING }, 295.84);
    }

    #[test]
    fn compression_helps_up_to_a_limit_and_tension_can_take_everything() {
        assert_resistance(Resultants { nx: -750.0, ny: 5000.0, ..SAGGING }, 431.33 + 0.15 * 650.0);
        assert_resistance(Resultants { nx: -7500.0, ..SAGGING }, 431.33 + 0.15 * 5.1 * 650.0);
        assert_resistance(Resultants { nx: 750.0, ..SAGGING }, 431.33 - 0.3 * 650.0);
        let rate = |forces| slab_shear(&mut Sheet::silent(), &SLAB, &forces);
        assert_eq!(rate(Resultants { nx: 2000.0, ..SAGGING }), Ok(f64::INFINITY));
        assert_eq!(rate(Resultants::default()), Ok(0.0));
        assert!(rate(Resultants { vx: f64::NAN, ..SAGGING }).is_err());
    }
}
