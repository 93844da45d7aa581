//! A force that a flange passes on to a web without a stiffener (EN 1993-1-5, 6 and 7.2).

use super::Member;
use crate::calc::{Sheet, calc, given, text};
use crate::section::Flange;

const LENGTH: &str = "EN 1993-1-5, 6.5";
const FIGURE: &str = "EN 1993-1-5, figure 6.1";

/// Where a force enters the web.
#[derive(Debug, Clone, Copy)]
pub struct Patch {
    /// The flange that it acts on.
    pub flange: Flange,
    /// The length of the stiff bearing.
    pub length: f64,
    /// Near an end of the girder, the distance from that bearing to the end.
    pub to_end: Option<f64>,
}

impl Member<'_> {
    /// The utilisation of a profile's web under the force `F_Ed` that is on the sheet.
    pub fn transverse_force(&mut self, patch: Patch) -> f64 {
        self.transverse_resistance(patch);
        calc!(self.sheet, "eta_2 = F_Ed / F_Rd", "", "EN 1993-1-5, (6.14)", "relative force", "relativ kraft");
        if self.forces.my == 0.0 && self.forces.n == 0.0 {
            return calc!(self.sheet, "u = eta_2", "", "EN 1993-1-5, (6.14)", "utilisation", "utnyttelse");
        }
        self.axial_resistance();
        self.elastic_modulus_y();
        calc!(
            self.sheet,
            "eta_1 = abs(N_Ed) / N_pl_Rd + abs(M_y_Ed) * gamma_M0 / (W_el_y * f_y)",
            "",
            "EN 1993-1-5, 4.6",
            "relative normal stress",
            "relativ normalspenning"
        );
        calc!(
            self.sheet,
            "u = max(eta_2, (eta_2 + 0.8 * eta_1) / 1.4)",
            "",
            "EN 1993-1-5, (7.2)",
            "utilisation",
            "utnyttelse"
        )
    }

    /// `F_Rd`, without any gain from stiffeners nearby.
    pub fn transverse_resistance(&mut self, patch: Patch) -> f64 {
        self.sheet.heading(text!("The web under a concentrated force", "Steget under konsentrert kraft"));
        self.web_depth();
        self.web_strength();
        self.epsilon();
        self.modulus();
        self.gamma_m1();
        let sheet = &mut *self.sheet;
        given!(sheet, "b_F" = patch.flange.b, "mm", "width of the loaded flange", "bredde av den belastede flensen");
        given!(sheet, "t_F" = patch.flange.t, "mm", "its thickness", "tykkelse av den belastede flensen");
        given!(sheet, "l_s" = patch.length, "mm", "length of the stiff bearing", "stiv oppleggslengde");
        calc!(sheet, "s_s = min(l_s, h_w)", "mm", "EN 1993-1-5, 6.3", "the length that counts", "lengde som medregnes");
        critical_force(sheet, patch);
        calc!(
            sheet,
            "m_1 = f_y * min(b_F, t_w + 30 * eps * t_F) / (f_yw * t_w)",
            "",
            LENGTH,
            "share of the flange",
            "bidrag fra flensen"
        );
        let mut stocky = sheet.clone();
        calc!(stocky, "m_2 = 0", "", LENGTH, "no share of a stocky web", "intet bidrag fra et lite slankt steg");
        if slenderness(&mut stocky, patch) <= 0.5 {
            *sheet = stocky;
        } else {
            calc!(sheet, "m_2 = 0.02 * (h_w / t_F)^2", "", LENGTH, "share of a slender web", "bidrag fra slankt steg");
            slenderness(sheet, patch);
        }
        calc!(
            sheet,
            "chi_F = min(0.5 / lambda_bar_F, 1)",
            "",
            "EN 1993-1-5, (6.3)",
            "reduction factor",
            "reduksjonsfaktor"
        );
        calc!(
            sheet,
            "F_Rd = f_yw * chi_F * l_y * t_w / gamma_M1",
            "kN",
            "EN 1993-1-5, (6.1)",
            "resistance of the web",
            "stegets kapasitet"
        )
    }
}

/// `F_cr`, and `l_e` near an end.
fn critical_force(sheet: &mut Sheet, patch: Patch) {
    if let Some(distance) = patch.to_end {
        given!(sheet, "c" = distance, "mm", "from the bearing to the girder's end", "fra opplegget til bjelkeenden");
        calc!(
            sheet,
            "k_F = min(2 + 6 * (s_s + c) / h_w, 6)",
            "",
            FIGURE,
            "buckling coefficient at an end",
            "knekkfaktor ved en ende"
        );
        calc!(
            sheet,
            "l_e = min(k_F * E * t_w^2 / (2 * f_yw * h_w), s_s + c)",
            "mm",
            LENGTH,
            "length at the end",
            "lengde ved enden"
        );
    } else {
        calc!(sheet, "k_F = 6", "", FIGURE, "buckling coefficient away from the ends", "knekkfaktor utenom endene");
    }
    calc!(sheet, "F_cr = 0.9 * k_F * E * t_w^3 / h_w", "kN", "EN 1993-1-5, (6.5)", "critical force", "kritisk kraft");
}

/// `l_y` and `lambda_bar_F`.
fn slenderness(sheet: &mut Sheet, patch: Patch) -> f64 {
    if patch.to_end.is_some() {
        calc!(
            sheet,
            "l_y = l_e + t_F * sqrt(min(m_1 / 2 + (l_e / t_F)^2, m_1) + m_2)",
            "mm",
            LENGTH,
            "effective loaded length",
            "effektiv belastet lengde"
        );
    } else {
        calc!(
            sheet,
            "l_y = s_s + 2 * t_F * (1 + sqrt(m_1 + m_2))",
            "mm",
            LENGTH,
            "effective loaded length",
            "effektiv belastet lengde"
        );
    }
    calc!(
        sheet,
        "lambda_bar_F = sqrt(l_y * t_w * f_yw / F_cr)",
        "",
        "EN 1993-1-5, (6.4)",
        "relative slenderness",
        "relativ slankhet"
    )
}
