//! Materials: what the analysis needs of each, and what its checks need.

mod concrete;
mod reinforcement;
mod steel;
mod timber;
mod values;

pub use concrete::Concrete;
pub use reinforcement::{Prestressing, Reinforcement};
pub use steel::Steel;
pub use values::within;

use super::Catalogue;
use crate::calc::{Sheet, given};
use crate::codes::mechanics::materials;
use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::project::schema::material as schema;
use crate::project::{Name, OptionalValue};

#[derive(Debug, Clone)]
pub struct Material {
    pub name: Name,
    pub elastic: Elastic,
    pub kind: Kind,
    /// Its properties, each given or derived.
    pub sheet: Sheet,
}

/// What is left out is asked for when something needs it.
#[derive(Debug, Clone, Copy)]
pub struct Elastic {
    pub e: f64,
    pub g: Option<f64>,
    pub unit_weight: Option<f64>,
    pub alpha: Option<f64>,
}

#[derive(Debug, Clone)]
pub enum Kind {
    Elastic,
    Steel(Steel),
    Timber(timber::Timber),
    Concrete(Concrete),
    Reinforcement(Reinforcement),
    Prestressing(Prestressing),
}

pub fn lower(name: &Name, block: &schema::Material, catalogue: &Catalogue) -> Lowered<Material> {
    let mut sheet = Sheet::traced();
    let (elastic, kind) = match block {
        schema::Material::Elastic(block) => (elastic(&mut sheet, block)?, Kind::Elastic),
        schema::Material::Steel(block) => {
            steel::material(&mut sheet, name, block, catalogue).map(|(e, steel)| (e, Kind::Steel(steel)))?
        }
        schema::Material::Timber(block) => {
            timber::material(&mut sheet, name, block, catalogue).map(|(e, timber)| (e, Kind::Timber(timber)))?
        }
        schema::Material::Concrete(block) => {
            concrete::material(&mut sheet, name, block, catalogue).map(|(e, concrete)| (e, Kind::Concrete(concrete)))?
        }
        schema::Material::Reinforcement(block) => reinforcement::reinforcement(&mut sheet, name, block, catalogue)
            .map(|(e, steel)| (e, Kind::Reinforcement(steel)))?,
        schema::Material::Prestressing(block) => reinforcement::prestressing(&mut sheet, block, catalogue)
            .map(|(e, steel)| (e, Kind::Prestressing(steel)))?,
    };
    Ok(Material { name: name.clone(), elastic, kind, sheet })
}

fn elastic(sheet: &mut Sheet, block: &schema::Elastic) -> Lowered<Elastic> {
    let e = given!(sheet, "E" = block.e.value, "MPa", "modulus of elasticity", "elastisitetsmodul");
    let g = match (block.g, block.nu) {
        (Some(_), Some(nu)) => {
            return Err(Diagnostic::at(nu.place, "`G` and `nu` are both given").hint("keep one of the two").into());
        }
        (_, Some(nu)) if nu.value > 0.5 => return Err(Diagnostic::at(nu.place, "`nu` cannot be above 0.5").into()),
        (_, Some(nu)) => {
            given!(sheet, "nu" = nu.value, "", "Poisson's ratio", "tverrkontraksjonstall");
            Some(materials::shear_modulus(sheet))
        }
        (g, None) => g.map(|g| given!(sheet, "G" = g.value, "MPa", "shear modulus", "skjærmodul")),
    };
    let unit_weight =
        block.unit_weight.get().map(|weight| given!(sheet, "gamma" = weight, "kN/m3", "unit weight", "tyngdetetthet"));
    let alpha = block
        .alpha
        .get()
        .map(|alpha| given!(sheet, "alpha_T" = alpha, "1/K", "thermal expansion", "temperaturutvidelse"));
    Ok(Elastic { e, g, unit_weight, alpha })
}
