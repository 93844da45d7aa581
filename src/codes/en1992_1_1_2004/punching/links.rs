//! The detailing of links against punching (section 9.4.3).

use crate::calc::{Sheet, calc, given, text};
use crate::codes::Rules;

pub const CLAUSE: &str = "EN 1992-1-1, 9.4.3";

/// Vertical legs, as many in each perimeter.
#[derive(Debug, Clone, Copy)]
pub struct Legs {
    pub diameter: f64,
    pub count: f64,
    /// Between the perimeters.
    pub spacing: f64,
    /// From the column's face to the last perimeter.
    pub reach: f64,
    pub fyk: f64,
}

/// The largest of the ratios to the limits of spacing and area. The sheet holds `d`, `u_c` and `psi`.
pub fn detailing(sheet: &mut Sheet, rules: &Rules, legs: Legs, fck: f64) -> f64 {
    sheet.heading(text!("The legs", "Bøylebeina"));
    given!(sheet, "phi_w" = legs.diameter, "mm", "diameter of a leg", "diameter av et bøylebein");
    given!(sheet, "n" = legs.count, "", "legs in each perimeter", "bøylebein i hver rad");
    given!(sheet, "s_r" = legs.spacing, "mm", "spacing of the perimeters", "avstand mellom radene");
    given!(sheet, "a" = legs.reach, "mm", "from the face to the last perimeter", "fra søylekant til ytterste rad");
    calc!(
        sheet,
        "a_1 = a - s_r * ceil(max(a - 2 * d, 0) / s_r)",
        "mm",
        "",
        "to the last one within the basic perimeter",
        "til siste rad innenfor kritisk kontrollsnitt"
    );
    calc!(
        sheet,
        "s_t1 = (u_c + psi * pi * a_1) / n",
        "mm",
        "",
        "spacing of the legs in that one",
        "beinavstand i denne raden"
    );
    calc!(
        sheet,
        "s_t = (u_c + psi * pi * a) / n",
        "mm",
        "",
        "spacing in the last perimeter",
        "beinavstand i ytterste rad"
    );
    given!(sheet, "f_ck" = fck, "MPa", "characteristic cylinder strength", "karakteristisk sylinderfasthet");
    given!(sheet, "f_yk" = legs.fyk, "MPa", "yield strength of the links", "bøylenes flytegrense");
    rules.enter(sheet, "en1992.k_punching_links");
    calc!(
        sheet,
        "A_min = k_w * sqrt(f_ck / 1 MPa) * 1 MPa / f_yk * s_r * s_t / 1.5",
        "mm2",
        "EN 1992-1-1, (9.11)",
        "least area of a leg",
        "minste areal av et bøylebein"
    );
    calc!(
        sheet,
        "u = max(s_t1 / (1.5 * d), s_t / (2 * d), 4 * A_min / (pi * phi_w^2))",
        "",
        CLAUSE,
        "utilisation",
        "utnyttelse"
    )
}
