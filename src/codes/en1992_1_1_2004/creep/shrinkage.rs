//! Shrinkage, with shortening positive.

use super::{Mix, Model};
use crate::calc::{Sheet, calc, define, given};

impl Mix {
    /// The free shrinkage strain since casting.
    pub fn shrinkage(&self, model: Model, drying_from: f64, age: f64) -> f64 {
        let mut sheet = self.silent();
        Self::enter_age(&mut sheet, age);
        self.trace_shrinkage(&mut sheet, model, drying_from)
    }

    /// Enters the age `t` at which creep and shrinkage are traced.
    pub fn enter_age(sheet: &mut Sheet, age: f64) {
        given!(sheet, "t" = age.max(0.0), "d", "age of the concrete", "betongens alder");
    }

    /// The strain `eps_cs`, on a sheet that holds the mix and the age.
    pub fn trace_shrinkage(&self, sheet: &mut Sheet, model: Model, drying_from: f64) -> f64 {
        given!(sheet, "t_s" = drying_from, "d", "age when drying starts", "alder når uttørkingen begynner");
        calc!(sheet, "t_d = max(t - t_s, 0 d)", "d", "", "time of drying", "uttørkingstid");
        match model {
            Model::En1992 => self.eurocode(sheet),
            Model::Mc90 => self.model_code(sheet),
        }
    }

    fn eurocode(&self, sheet: &mut Sheet) -> f64 {
        let cement = self.cement.row();
        given!(sheet, "alpha_ds1" = cement.alpha_ds1, "", "coefficient of the cement", "koeffisient for sementtypen");
        given!(sheet, "alpha_ds2" = cement.alpha_ds2, "", "coefficient of the cement", "koeffisient for sementtypen");
        calc!(
            sheet,
            "beta_RH = 1.55 * (1 - RH^3)",
            "",
            "EN 1992-1-1, (B.12)",
            "effect of humidity",
            "virkning av luftfuktighet"
        );
        calc!(
            sheet,
            "eps_cd0 = 0.85 * (220 + 110 * alpha_ds1) * exp(-alpha_ds2 * f_cm / 10 MPa) * beta_RH / 10^6",
            "‰",
            "EN 1992-1-1, (B.11)",
            "basic drying shrinkage",
            "nominelt uttørkingssvinn"
        );
        macro_rules! size {
            ($formula:literal) => {
                define!(
                    $formula,
                    "",
                    "EN 1992-1-1, table 3.3",
                    "effect of the notional size",
                    "virkning av tverrsnittstykkelsen"
                )
            };
        }
        sheet.calc(match self.notional_size {
            ..0.2 => size!("k_h = min(1 - 0.15 * (h_0 - 100 mm) / 100 mm, 1)"),
            0.2..0.3 => size!("k_h = 0.85 - 0.1 * (h_0 - 200 mm) / 100 mm"),
            _ => size!("k_h = max(0.75 - 0.05 * (h_0 - 300 mm) / 200 mm, 0.7)"),
        });
        calc!(
            sheet,
            "beta_ds = t_d / (t_d + 0.04 * (h_0 / 1 mm)^1.5 * 1 d)",
            "",
            "EN 1992-1-1, (3.10)",
            "development of drying shrinkage",
            "uttørkingssvinnets utvikling"
        );
        calc!(
            sheet,
            "eps_cd = beta_ds * k_h * eps_cd0",
            "‰",
            "EN 1992-1-1, (3.9)",
            "drying shrinkage",
            "uttørkingssvinn"
        );
        calc!(
            sheet,
            "eps_ca = 2.5 * (f_ck / 1 MPa - 10) * (1 - exp(-0.2 * sqrt(t / 1 d))) / 10^6",
            "‰",
            "EN 1992-1-1, (3.11)-(3.13)",
            "autogenous shrinkage",
            "autogent svinn"
        );
        calc!(
            sheet,
            "eps_cs = eps_cd + eps_ca",
            "‰",
            "EN 1992-1-1, (3.8)",
            "shrinkage strain, shortening positive",
            "svinntøyning, forkortelse positiv"
        )
    }

    fn model_code(&self, sheet: &mut Sheet) -> f64 {
        const CLAUSE: &str = "MC90, 2.1.6.4.4";
        given!(
            sheet,
            "beta_sc" = self.cement.row().beta_sc,
            "",
            "coefficient of the cement",
            "koeffisient for sementtypen"
        );
        if self.humidity < 0.99 - 1e-12 {
            calc!(sheet, "beta_RH = 1.55 * (1 - RH^3)", "", CLAUSE, "effect of humidity", "virkning av luftfuktighet");
        } else {
            calc!(sheet, "beta_RH = -0.25", "", CLAUSE, "swelling from 99 % humidity", "svelling fra 99 % fuktighet");
        }
        calc!(
            sheet,
            "eps_cs0 = (160 + 10 * beta_sc * (9 - f_cm / 10 MPa)) * beta_RH / 10^6",
            "‰",
            CLAUSE,
            "notional shrinkage",
            "nominelt svinn"
        );
        calc!(
            sheet,
            "beta_s = sqrt(t_d / (t_d + 0.035 * (h_0 / 1 mm)^2 * 1 d))",
            "",
            CLAUSE,
            "development of shrinkage",
            "svinnets utvikling"
        );
        calc!(
            sheet,
            "eps_cs = eps_cs0 * beta_s",
            "‰",
            CLAUSE,
            "shrinkage strain, shortening positive",
            "svinntøyning, forkortelse positiv"
        )
    }
}
