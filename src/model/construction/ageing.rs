//! A concrete of one notional size, as the staged analysis asks for it.

use crate::analysis::stages::Ageing;
use crate::calc::bits;
use crate::codes::en1992_1_1_2004::creep::{Cement, Mix, Model};
use crate::diag::Diagnostic;
use crate::model::catalogue::material::Kind;
use crate::model::catalogue::section::Section;
use crate::model::register::Lowered;
use crate::model::structure::missing;
use crate::project::Name;

#[derive(Debug, Clone)]
pub struct Concrete {
    pub material: Name,
    pub mix: Mix,
    pub creep: Option<Model>,
    pub shrinkage: Option<Model>,
    pub drying_from: f64,
    /// The model by which the modulus grows, if it does.
    ageing: Option<Model>,
    /// The frame's modulus over the one that the creep coefficient refers to.
    reference: f64,
    /// The project's own factors on creep and on shrinkage.
    factors: [f64; 2],
    time_scale: f64,
}
bits!(struct Concrete { material, mix, creep, shrinkage, drying_from, ageing, reference, factors, time_scale });
bits!(struct Mix { fck, fcm, cement, humidity, notional_size });
bits!(hashed Cement, Model, Name);

impl Concrete {
    /// Nothing for a material that does not change with time.
    pub fn of(section: &Section) -> Lowered<Option<Self>> {
        let material = &section.material;
        let name = &section.material.name;
        let Kind::Concrete(concrete) = &material.kind else { return Ok(None) };
        let dries = concrete.creep.or(concrete.shrinkage);
        let needed = |value: Option<f64>, key: &str, owner: &Name, unused: f64| {
            value
                .or(dries.is_none().then_some(unused))
                .ok_or_else(|| missing(owner.place, key, owner, "creep and shrinkage"))
        };
        let humidity = needed(concrete.humidity, "humidity", name, 0.7)?;
        let notional_size = needed(section.notional_size, "notional_size", &section.name, 0.3)?;
        let mix = Mix { fck: concrete.fck, fcm: concrete.fcm, cement: concrete.cement, humidity, notional_size };
        for model in [concrete.creep, concrete.shrinkage].into_iter().flatten() {
            mix.check(model).map_err(|cause| {
                Diagnostic::at(
                    name.place,
                    format!("`{name}` is outside its model of creep and shrinkage: {}", cause.en),
                )
            })?;
        }
        let model = dries.unwrap_or_default();
        Ok(Some(Self {
            material: name.clone(),
            creep: concrete.creep,
            shrinkage: concrete.shrinkage,
            drying_from: concrete.drying_from,
            ageing: concrete.ageing.then_some(model),
            reference: if concrete.e_given { 1.0 } else { material.elastic.e / mix.reference_modulus(model) },
            factors: [concrete.creep_factor, concrete.shrinkage_factor],
            time_scale: mix.beta_h(model),
            mix,
        }))
    }
}

impl Ageing for Concrete {
    fn modulus(&self, age: f64) -> f64 {
        self.ageing.map_or(1.0, |model| self.mix.modulus_ratio(model, age))
    }

    fn final_creep(&self, age: f64) -> f64 {
        self.creep.map_or(0.0, |model| self.factors[0] * self.reference * self.mix.notional_creep(model, age))
    }

    fn time_scale(&self) -> f64 {
        self.time_scale
    }

    fn shrinkage(&self, age: f64) -> f64 {
        self.shrinkage.map_or(0.0, |model| self.factors[1] * self.mix.shrinkage(model, self.drying_from, age))
    }
}
