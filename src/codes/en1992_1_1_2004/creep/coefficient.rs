//! The creep coefficient. The two models differ only in the Eurocode's factors for a strong concrete.

use super::ageing::maturity;
use super::{Mix, Model};
use crate::calc::{MPA, Sheet, calc, given};

/// A line of both models, under the clause of the one in use.
macro_rules! shared {
    ($sheet:expr, $model:expr, $formula:literal, $unit:literal, $equation:literal, $en:literal, $nb:literal) => {
        match $model {
            Model::En1992 => calc!($sheet, $formula, $unit, concat!("EN 1992-1-1, ", $equation), $en, $nb),
            Model::Mc90 => calc!($sheet, $formula, $unit, "MC90, 2.1.6.4.3", $en, $nb),
        }
    };
}

impl Mix {
    /// The creep coefficient after an endless time, φ₀.
    pub fn notional_creep(&self, model: Model, loaded_at: f64) -> f64 {
        let mut sheet = self.silent();
        maturity(&mut sheet, loaded_at, None);
        self.notional(&mut sheet, model)
    }

    /// The time that sets the pace of creep.
    pub fn beta_h(&self, model: Model) -> f64 {
        self.pace(&mut self.silent(), model)
    }

    /// The creep coefficient some time after loading.
    pub fn creep(&self, model: Model, loaded_at: f64, duration: f64) -> f64 {
        self.notional_creep(model, loaded_at) * development(duration, self.beta_h(model))
    }

    /// The creep coefficient `phi` at the age `t`. It follows [`Mix::trace_ageing`] on a sheet that holds that age.
    pub fn trace_creep(&self, sheet: &mut Sheet, model: Model) -> f64 {
        self.notional(sheet, model);
        self.pace(sheet, model);
        calc!(sheet, "Delta_t = t - t_0", "d", "", "time under load", "tid under last");
        developed(sheet, model);
        shared!(sheet, model, "phi = phi_0 * beta_c", "", "(B.1)", "creep coefficient", "kryptall")
    }

    fn is_strong(&self, model: Model) -> bool {
        model == Model::En1992 && self.fcm > 35.0 * MPA
    }

    fn notional(&self, sheet: &mut Sheet, model: Model) -> f64 {
        if self.is_strong(model) {
            calc!(
                sheet,
                "alpha_1 = (35 MPa / f_cm)^0.7",
                "",
                "EN 1992-1-1, (B.8)",
                "factor for strength",
                "faktor for fasthet"
            );
            calc!(
                sheet,
                "alpha_2 = (35 MPa / f_cm)^0.2",
                "",
                "EN 1992-1-1, (B.8)",
                "factor for strength",
                "faktor for fasthet"
            );
            calc!(
                sheet,
                "phi_RH = (1 + alpha_1 * (1 - RH) / (0.1 * (h_0 / 1 mm)^(1 / 3))) * alpha_2",
                "",
                "EN 1992-1-1, (B.3)",
                "effect of humidity",
                "virkning av luftfuktighet"
            );
        } else {
            shared!(
                sheet,
                model,
                "phi_RH = 1 + (1 - RH) / (0.1 * (h_0 / 1 mm)^(1 / 3))",
                "",
                "(B.3)",
                "effect of humidity",
                "virkning av luftfuktighet"
            );
        }
        shared!(
            sheet,
            model,
            "beta_fcm = 16.8 / sqrt(f_cm / 1 MPa)",
            "",
            "(B.4)",
            "effect of strength",
            "virkning av fasthet"
        );
        given!(sheet, "alpha" = self.cement.row().alpha, "", "exponent for the cement", "eksponent for sementtypen");
        shared!(
            sheet,
            model,
            "t_0_adj = max(t_0T * (9 / (2 + (t_0T / 1 d)^1.2) + 1)^alpha, 0.5 d)",
            "d",
            "(B.9)",
            "age at loading, adjusted for the cement",
            "alder ved pålasting, justert for sementtypen"
        );
        shared!(
            sheet,
            model,
            "beta_t0 = 1 / (0.1 + (t_0_adj / 1 d)^0.2)",
            "",
            "(B.5)",
            "effect of the age at loading",
            "virkning av alder ved pålasting"
        );
        shared!(
            sheet,
            model,
            "phi_0 = phi_RH * beta_fcm * beta_t0",
            "",
            "(B.2)",
            "notional creep coefficient",
            "normert kryptall"
        )
    }

    fn pace(&self, sheet: &mut Sheet, model: Model) -> f64 {
        if !self.is_strong(model) {
            return shared!(
                sheet,
                model,
                "beta_H = min(1.5 * (1 + (1.2 * RH)^18) * h_0 / 1 mm + 250, 1500) * 1 d",
                "d",
                "(B.8)",
                "time scale of creep",
                "tidsskala for kryp"
            );
        }
        calc!(
            sheet,
            "alpha_3 = sqrt(35 MPa / f_cm)",
            "",
            "EN 1992-1-1, (B.8)",
            "factor for strength",
            "faktor for fasthet"
        );
        calc!(
            sheet,
            "beta_H = min(1.5 * (1 + (1.2 * RH)^18) * h_0 / 1 mm + 250 * alpha_3, 1500 * alpha_3) * 1 d",
            "d",
            "EN 1992-1-1, (B.8)",
            "time scale of creep",
            "tidsskala for kryp"
        )
    }
}

/// The share of φ₀ that has developed some time after loading, in either model.
pub fn development(duration: f64, beta_h: f64) -> f64 {
    let mut sheet = Sheet::silent();
    given!(sheet, "Delta_t" = duration.max(0.0), "d", "time under load", "tid under last");
    given!(sheet, "beta_H" = beta_h, "d", "time scale of creep", "tidsskala for kryp");
    developed(&mut sheet, Model::En1992)
}

fn developed(sheet: &mut Sheet, model: Model) -> f64 {
    shared!(
        sheet,
        model,
        "beta_c = (Delta_t / (beta_H + Delta_t))^0.3",
        "",
        "(B.7)",
        "development of creep",
        "krypets utvikling"
    )
}
