//! The coefficients that depend on the cement, the steel and the model.

use super::{Cement, Model};
use crate::calc::{Text, text};
use crate::codes::{Status, data};
use serde::Deserialize;
use std::sync::LazyLock;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Tables {
    status: Status,
    cements: [CementRow; 3],
    pub relaxation: [RelaxationRow; 3],
    en1992: Scatter,
    mc90: Scatter,
}

#[derive(Deserialize)]
pub(super) struct CementRow {
    pub s: f64,
    pub alpha: f64,
    pub alpha_ds1: f64,
    pub alpha_ds2: f64,
    pub beta_sc: f64,
}

#[derive(Deserialize)]
pub(super) struct RelaxationRow {
    pub c_1: f64,
    pub c_2: f64,
    pub rho_1000: f64,
}

/// The coefficients of variation of a model's predictions.
#[derive(Debug, Clone, Copy, Deserialize)]
pub struct Scatter {
    pub creep: f64,
    pub shrinkage: f64,
}

pub(super) static TABLES: LazyLock<Tables> = LazyLock::new(|| data(include_str!("tables.yaml")));

impl Tables {
    /// How far the coefficients can be trusted.
    pub fn origin(&self) -> Text {
        match self.status {
            Status::Published => text!(
                "The coefficients are as quoted in a published study, and not checked against the standard.",
                "Koeffisientene er gjengitt fra en publisert studie og ikke kontrollert mot standarden."
            ),
            _ => text!(
                "The coefficients are from general knowledge, and not checked against the standard.",
                "Koeffisientene bygger på allmenn fagkunnskap og er ikke kontrollert mot standarden."
            ),
        }
    }
}

impl Cement {
    pub(super) fn row(self) -> &'static CementRow {
        let [slow, normal, rapid] = &TABLES.cements;
        match self {
            Cement::S => slow,
            Cement::N => normal,
            Cement::R => rapid,
        }
    }

    /// Names the class and the origin of its coefficients.
    pub fn remark(self) -> Text {
        let class = format!("{self:?}");
        text!("Cement of class {}. {}", "Sement i klasse {}. {}", class, TABLES.origin())
    }
}

impl Model {
    pub fn scatter(self) -> Scatter {
        match self {
            Model::En1992 => TABLES.en1992,
            Model::Mc90 => TABLES.mc90,
        }
    }
}
