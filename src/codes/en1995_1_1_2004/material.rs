//! Timber grades and characteristic values.

use crate::calc::{Definition, MPA, Sheet, Text, calc, define, text};
use crate::codes::writing::enter_once;
use crate::codes::{Rules, Status, data};
use serde::Deserialize;
use std::sync::LazyLock;

/// How the timber is made, which gives its partial factor, crack factor and straightness.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Product {
    /// Sawn timber.
    Solid,
    /// Glued laminated timber.
    Glulam,
}

impl Product {
    /// The name of this product's rule for a symbol.
    pub fn rule(self, symbol: &str) -> String {
        format!("en1995.{symbol}_{}", if self == Product::Solid { "solid" } else { "glulam" })
    }
}

/// A characteristic value that a check may need.
#[derive(Debug, Clone, Copy)]
pub enum Property {
    Bending,
    Tension,
    Compression,
    AcrossGrain,
    Shear,
    LowerModulus,
}

impl Property {
    pub const ALL: [Property; 6] =
        [Self::Bending, Self::Tension, Self::Compression, Self::AcrossGrain, Self::Shear, Self::LowerModulus];

    pub fn definition(self) -> &'static Definition {
        match self {
            Self::Bending => define!("f_m_k", "MPa", "", "bending strength", "bøyefasthet"),
            Self::Tension => {
                define!("f_t_0_k", "MPa", "", "tensile strength along the grain", "strekkfasthet i fiberretningen")
            }
            Self::Compression => {
                define!("f_c_0_k", "MPa", "", "compressive strength along the grain", "trykkfasthet i fiberretningen")
            }
            Self::AcrossGrain => define!(
                "f_c_90_k",
                "MPa",
                "",
                "compressive strength across the grain",
                "trykkfasthet på tvers av fibrene"
            ),
            Self::Shear => define!("f_v_k", "MPa", "", "shear strength", "skjærfasthet"),
            Self::LowerModulus => {
                define!("E_0_05", "MPa", "", "5 % fractile of the modulus", "5 %-fraktil av elastisitetsmodulen")
            }
        }
    }
}

/// A row of the grade table, in MPa and kg/m³.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Grade {
    pub name: String,
    pub product: Product,
    /// Whether its strengths are those of single boards, although it stands for glulam.
    #[serde(default)]
    pub of_boards: bool,
    fm_k: f64,
    ft0_k: f64,
    fc0_k: f64,
    fc90_k: f64,
    fv_k: f64,
    e: f64,
    e_05: f64,
    g: f64,
    density: f64,
    pub source: String,
    pub status: Status,
    /// The public work that has the same values, where the status is `confirmed`.
    #[serde(default)]
    pub confirmed_in: String,
}

static GRADES: LazyLock<Vec<Grade>> = LazyLock::new(|| data(include_str!("grades.yaml")));

impl Grade {
    pub fn names() -> impl Iterator<Item = &'static str> {
        GRADES.iter().map(|grade| grade.name.as_str())
    }

    /// A grade in any letter case and spacing.
    pub fn named(name: &str) -> Option<&'static Grade> {
        let name = name.replace(char::is_whitespace, "");
        GRADES.iter().find(|grade| grade.name.eq_ignore_ascii_case(&name))
    }

    pub fn value(&self, property: Property) -> f64 {
        [self.fm_k, self.ft0_k, self.fc0_k, self.fc90_k, self.fv_k, self.e_05][property as usize] * MPA
    }

    /// The mean modulus of elasticity and shear modulus.
    pub fn moduli(&self) -> [f64; 2] {
        [self.e * MPA, self.g * MPA]
    }

    /// The mean density, in the internal units.
    pub fn density(&self) -> f64 {
        self.density / 1e3
    }
}

/// What the checks need of a timber.
#[derive(Debug, Clone)]
pub struct Properties {
    /// In the order of [`Property::ALL`].
    pub values: [Option<f64>; 6],
    pub product: Product,
    pub service_class: usize,
    /// The factors that replace those of the rules.
    pub gamma_m: Option<f64>,
    pub k_cr: Option<f64>,
}

impl Properties {
    /// Enters a characteristic value once, or says that the material lacks it.
    pub(super) fn enter(&self, sheet: &mut Sheet, property: Property) -> Result<f64, Text> {
        let definition = property.definition();
        let value = self.values[property as usize]
            .ok_or_else(|| text!("the material has no {}", "materialet mangler {}", definition.text))?;
        Ok(enter_once(sheet, definition, Some(value)))
    }
}

/// The unit weight from `rho_mean` on the sheet, with the water that timber takes up in service class 3.
pub fn unit_weight(sheet: &mut Sheet, service_class: usize, rules: &Rules) -> f64 {
    if service_class == 3 {
        rules.enter(sheet, "en1995.k_wet_weight");
        return calc!(sheet, "gamma = k_wet * rho_mean * 9.81 m/s2", "kN/m3", "", "unit weight", "tyngdetetthet");
    }
    calc!(sheet, "gamma = rho_mean * 9.81 m/s2", "kN/m3", "", "unit weight when dry", "tyngdetetthet i tørr tilstand")
}
