//! The shear that is left to a web (section 6.2.1): beside sloping tendons and chords, and near a support.

use crate::calc::{Sheet, calc};

const CLAUSE: &str = "EN 1992-1-1, 6.2.1";
const NEAR_SUPPORT: &str = "EN 1992-1-1, 6.2.1(8)";

/// The shear on the web, and the line of the sheet that holds it.
#[derive(Debug, Clone, Copy)]
pub enum WebShear {
    /// All of `V_Ed`.
    Whole(f64),
    /// `V_red`, which sloping tendons leave.
    AfterTendons(f64),
    /// `V_web`, which a sloping chord leaves as well.
    AfterChord(f64),
}

impl WebShear {
    pub fn value(self) -> f64 {
        let (Self::Whole(value) | Self::AfterTendons(value) | Self::AfterChord(value)) = self;
        value
    }

    /// Enters its size as `V_w`.
    pub fn enter_size(self, sheet: &mut Sheet) -> f64 {
        match self {
            Self::Whole(_) => calc!(sheet, "V_w = abs(V_Ed)", "kN", "", "shear on the web", "skjærkraft i steget"),
            Self::AfterTendons(_) => {
                calc!(sheet, "V_w = abs(V_red)", "kN", "", "shear on the web", "skjærkraft i steget")
            }
            Self::AfterChord(_) => {
                calc!(sheet, "V_w = abs(V_web)", "kN", "", "shear on the web", "skjærkraft i steget")
            }
        }
    }
}

/// Enters `V_d` and `V_f`. A relief from tendons or a chord may be smaller at d, so it does not add to that of the load.
pub fn enter_less_even_load(sheet: &mut Sheet, is_relieved: bool) {
    if is_relieved {
        calc!(
            sheet,
            "V_d = max(min(V_w, abs(V_Ed) - q * (d - x_f)), 0)",
            "kN",
            NEAR_SUPPORT,
            "shear at d",
            "skjærkraft i avstanden d"
        );
        calc!(sheet, "V_f = V_w", "kN", NEAR_SUPPORT, "shear on the struts", "skjærkraft på trykkdiagonalene");
        return;
    }
    calc!(sheet, "V_d = max(V_w - q * (d - x_f), 0)", "kN", NEAR_SUPPORT, "shear at d", "skjærkraft i avstanden d");
    calc!(
        sheet,
        "V_f = max(V_w + q * min(x_f, 0), 0)",
        "kN",
        NEAR_SUPPORT,
        "shear on the struts, outside the support",
        "skjærkraft på trykkdiagonalene, utenfor opplegget"
    );
}

/// The shear `V_p` of tendons with the force `P_p` and the slope `i_p`.
pub fn tendon_shear(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "V_p = P_p * i_p", "kN", "", "shear from the tendons' slope", "skjærkraft fra kablenes helning")
}

/// The shear `V_red` where the tendons only count if they add to it.
pub fn without_relief(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "V_red = max(abs(V_s), abs(V_s + V_p))",
        "kN",
        "",
        "shear on the web, without relief",
        "skjærkraft i steget, uten avlastning"
    )
}

/// The shear `V_red` with that of the tendons at its mean value.
pub fn with_tendons_in_service(sheet: &mut Sheet) -> f64 {
    calc!(sheet, "V_red = abs(V_s + V_p)", "kN", "", "shear on the web", "skjærkraft i steget")
}

/// The shear `V_red` with that of the tendons at its design value.
pub fn with_tendons(sheet: &mut Sheet) -> f64 {
    calc!(
        sheet,
        "V_red = V_Ed + gamma_P * V_p",
        "kN",
        CLAUSE,
        "shear with that of the tendons",
        "skjærkraft medregnet kablenes bidrag"
    )
}

/// What a chord with the slope `s_h` leaves of a shear.
pub fn with_sloping_chord(sheet: &mut Sheet, shear: WebShear) -> WebShear {
    WebShear::AfterChord(match shear {
        WebShear::AfterTendons(_) => calc!(
            sheet,
            "V_web = V_red - M_y_Ed / d * s_h",
            "kN",
            CLAUSE,
            "shear less the sloping chord's share",
            "skjærkraft fratrukket den skrå gurtens andel"
        ),
        _ => calc!(
            sheet,
            "V_web = V_Ed - M_y_Ed / d * s_h",
            "kN",
            CLAUSE,
            "shear less the sloping chord's share",
            "skjærkraft fratrukket den skrå gurtens andel"
        ),
    })
}
