//! The growth of strength and stiffness with age.

use super::{EARLIEST, Mix, Model};
use crate::calc::{Sheet, calc, given};

impl Mix {
    /// The tangent modulus at 28 days, which the creep coefficient refers to.
    pub fn reference_modulus(&self, model: Model) -> f64 {
        reference_modulus(&mut self.silent(), model)
    }

    /// The modulus at an age over that at 28 days.
    pub fn modulus_ratio(&self, model: Model, age: f64) -> f64 {
        let mut sheet = Sheet::silent();
        maturity(&mut sheet, age, None);
        self.growth(&mut sheet, model)
    }

    /// The tangent modulus at an age.
    #[cfg(test)]
    pub fn modulus(&self, model: Model, age: f64) -> f64 {
        self.trace_ageing(&mut self.silent(), model, age, None)
    }

    /// The strength and the tangent modulus at the age of loading, after hardening at a steady temperature in °C.
    pub fn trace_ageing(&self, sheet: &mut Sheet, model: Model, loaded_at: f64, temperature: Option<f64>) -> f64 {
        maturity(sheet, loaded_at, temperature);
        reference_modulus(sheet, model);
        self.growth(sheet, model);
        calc!(sheet, "f_cm_t0 = beta_cc * f_cm", "MPa", "", "mean strength at loading", "middelfasthet ved pålasting");
        calc!(sheet, "E_c_t0 = beta_E * E_c", "MPa", "", "tangent modulus at loading", "tangentmodul ved pålasting")
    }

    fn growth(&self, sheet: &mut Sheet, model: Model) -> f64 {
        given!(sheet, "s" = self.cement.row().s, "", "coefficient of the cement", "koeffisient for sementtypen");
        calc!(
            sheet,
            "beta_cc = exp(s * (1 - sqrt(28 d / t_0T)))",
            "",
            "EN 1992-1-1, 3.1.2; MC90, 2.1.6",
            "growth of strength",
            "fasthetsutvikling"
        );
        match model {
            Model::En1992 => {
                calc!(
                    sheet,
                    "beta_E = beta_cc^0.3",
                    "",
                    "EN 1992-1-1, 3.1.3",
                    "growth of stiffness",
                    "stivhetsutvikling"
                )
            }
            Model::Mc90 => {
                calc!(sheet, "beta_E = sqrt(beta_cc)", "", "MC90, 2.1.6", "growth of stiffness", "stivhetsutvikling")
            }
        }
    }
}

/// Enters the age at loading as `t_0`, and as `t_0T` after the effect of temperature.
pub(super) fn maturity(sheet: &mut Sheet, age: f64, temperature: Option<f64>) {
    given!(sheet, "t_0" = age.max(EARLIEST), "d", "age at loading", "alder ved pålasting");
    let Some(temperature) = temperature else {
        calc!(sheet, "t_0T = t_0", "d", "", "maturity at loading, at 20 °C", "modenhet ved pålasting, ved 20 °C");
        return;
    };
    given!(sheet, "T" = temperature, "°C", "temperature until loading", "temperatur fram til pålasting");
    calc!(
        sheet,
        "t_0T = t_0 * exp(13.65 - 4000 / (273 + T / 1 °C))",
        "d",
        "EN 1992-1-1, (B.10)",
        "maturity at loading",
        "modenhet ved pålasting"
    );
}

fn reference_modulus(sheet: &mut Sheet, model: Model) -> f64 {
    if model == Model::Mc90 {
        return calc!(
            sheet,
            "E_c = 9980 MPa * (f_cm / 1 MPa)^(1 / 3)",
            "MPa",
            "MC90",
            "tangent modulus at 28 days",
            "tangentmodul ved 28 døgn"
        );
    }
    calc!(
        sheet,
        "E_cm = 22000 MPa * (f_cm / 10 MPa)^0.3",
        "MPa",
        "EN 1992-1-1, 3.1.3",
        "secant modulus at 28 days",
        "sekantmodul ved 28 døgn"
    );
    calc!(
        sheet,
        "E_c = 1.05 * E_cm",
        "MPa",
        "EN 1992-1-1, 3.1.4",
        "tangent modulus at 28 days",
        "tangentmodul ved 28 døgn"
    )
}
