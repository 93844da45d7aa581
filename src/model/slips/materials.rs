//! Strengths, moduli, weights and factors that no material of their type has.
//! A strength that is too high is an error. One that is too low only gets a warning, as a search may pass through it.

use super::Slips;
use super::range::{Judge, Range};
use crate::calc::{amount, text};
use crate::codes::en1995_1_1_2004::{Grade, Product};
use crate::diag::Concern;
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::material::Kind;
use crate::project::Table;
use crate::project::kind::{Strength, UnitWeight};
use crate::project::schema::material::Material;
use crate::project::schema::{concrete, steel, timber};

/// The modulus of any steel, from strand and wrought iron upward.
pub const STEEL_MODULUS: Range = Range::stress(150e3, 230e3);
/// The shear modulus that goes with it.
pub const STEEL_SHEAR_MODULUS: Range = Range::stress(55e3, 95e3);
/// From steel under water to steel with an allowance for stiffeners and bolts.
pub const STEEL_WEIGHT: Range = Range::weight(65.0, 110.0);
/// Stainless steel included.
pub const STEEL_EXPANSION: Range = Range::expansion(0.8e-5, 2e-5);
/// From plain mild steel to high-strength bars.
const BAR_STRENGTH: Range = Range::stress(180.0, 800.0).possible(0.0, 2000.0);
/// From a long-term modulus of cracked concrete upward.
pub const CONCRETE_MODULUS: Range = Range::stress(3e3, 60e3);
/// Any tensile strength of concrete. A project may set it next to nothing.
pub const CONCRETE_TENSION: Range = Range::stress(0.0, 7.0).possible(0.0, 15.0);
/// From lightweight to heavy concrete.
pub const CONCRETE_WEIGHT: Range = Range::weight(8.0, 40.0);
/// From limestone to quartz as the aggregate.
pub const CONCRETE_EXPANSION: Range = Range::expansion(0.5e-5, 1.5e-5);
/// A partial factor on a resistance.
pub const MATERIAL_FACTOR: Range = Range::plain(1.0, 2.0);
/// A long-term factor on the strength of concrete.
pub const LONG_TERM_FACTOR: Range = Range::plain(0.5, 1.0);
/// A strain of concrete at its strength or at failure.
const CONCRETE_STRAIN: Range = Range::plain(0.0005, 0.01);

impl Slips {
    /// Looks at the `materials` block.
    pub fn materials(&mut self, materials: &Table<Material>, catalogue: &Catalogue) {
        for (name, material) in materials.iter() {
            let judge = &mut self.judge(&name.text);
            match material {
                // It may stand for anything, from rubber to a rigid arm.
                Material::Elastic(_) => {}
                Material::Steel(block) => steel(judge, block),
                Material::Timber(block) => timber(judge, block),
                Material::Concrete(block) => concrete(judge, block),
                Material::Reinforcement(block) => reinforcement(judge, block),
                Material::Prestressing(block) => prestressing(judge, block),
            }
            match (material, catalogue.materials.named(&name.text).map(|lowered| &lowered.kind)) {
                (Material::Reinforcement(block), Some(Kind::Reinforcement(steel))) => {
                    self.design_strength(&name.text, block.fyd, steel.fyk(0.0));
                }
                (Material::Prestressing(block), Some(Kind::Prestressing(steel))) => {
                    self.design_strength(&name.text, block.fpd, steel.fpk);
                }
                (Material::Concrete(block), Some(Kind::Concrete(concrete))) => {
                    self.design_strength(&name.text, block.fctd, concrete.fctm);
                }
                (Material::Timber(block), _) => self.boards_as_glulam(&name.text, block),
                _ => {}
            }
        }
    }

    /// A grade of boards with the factors of glulam, unless the project has replaced its strengths.
    fn boards_as_glulam(&mut self, owner: &str, block: &timber::Material) {
        let Some(name) = &block.grade else { return };
        let is_replaced = block.fm_k.is_some() && block.fv_k.is_some();
        let of_boards = Grade::named(&name.text).filter(|grade| grade.of_boards);
        if let Some(grade) = of_boards.filter(|_| block.product != Some(Product::Solid) && !is_replaced) {
            let text = text!(
                "{} is a grade of boards, and {} mixes their strengths with the factors of glulam. Glulam has a shear strength of 3.5 MPa, against the boards' 4.0 MPa. Give a grade of glulam, or product: solid.",
                "{} er en fasthetsklasse for lameller, og {} blander fasthetene deres med faktorene for limtre. Limtre har skjærfastheten 3,5 MPa, mot lamellenes 4,0 MPa. Oppgi en limtreklasse, eller product: solid.",
                grade.name,
                owner
            );
            self.warn(Concern::UnusualValue, name.place, text);
        }
    }

    /// A design strength cannot well be above the strength that it is derived from.
    fn design_strength(&mut self, owner: &str, design: Option<Strength>, strength: f64) {
        if let Some(design) = design.filter(|design| design.value > 1.01 * strength) {
            let text = text!(
                "The design strength of {} in {} is above the material's strength of {}.",
                "Den dimensjonerende fastheten på {} i {} er høyere enn materialets fasthet på {}.",
                amount(design.value, "MPa"),
                owner,
                amount(strength, "MPa")
            );
            self.warn(Concern::UnusualValue, design.place, text);
        }
    }
}

/// A weightless material is meant. Whether its weight is given in another way is asked of each member.
fn weight(judge: &mut Judge, given: Option<UnitWeight>, range: Range) {
    judge.value("unit_weight", given.filter(|weight| weight.value > 0.0), range);
}

fn steel(judge: &mut Judge, block: &steel::Material) {
    judge.value("fy", block.fy, Range::stress(150.0, 1100.0).possible(0.0, 2150.0));
    judge.value("fu", block.fu, Range::stress(250.0, 2000.0));
    judge.value("E", block.e, STEEL_MODULUS);
    judge.value("G", block.g, STEEL_SHEAR_MODULUS);
    weight(judge, block.unit_weight, STEEL_WEIGHT);
    judge.value("alpha", block.alpha, STEEL_EXPANSION);
    judge.value("gamma_M0", block.gamma_m0, MATERIAL_FACTOR);
    judge.value("gamma_M1", block.gamma_m1, MATERIAL_FACTOR);
}

fn timber(judge: &mut Judge, block: &timber::Material) {
    judge.value("fm_k", block.fm_k, Range::stress(5.0, 90.0).possible(0.0, 200.0));
    judge.value("ft0_k", block.ft0_k, Range::stress(3.0, 65.0).possible(0.0, 200.0));
    judge.value("fc0_k", block.fc0_k, Range::stress(5.0, 70.0).possible(0.0, 200.0));
    judge.value("fc90_k", block.fc90_k, Range::stress(0.5, 15.0));
    judge.value("fv_k", block.fv_k, Range::stress(0.5, 8.0));
    judge.value("E", block.e, Range::stress(1500.0, 25e3));
    judge.value("E_05", block.e_05, Range::stress(1000.0, 22e3));
    judge.value("G", block.g, Range::stress(50.0, 2000.0));
    weight(judge, block.unit_weight, Range::weight(2.5, 13.0));
    judge.value("alpha", block.alpha, Range::expansion(0.2e-5, 7e-5));
    judge.value("gamma_M", block.gamma_m, MATERIAL_FACTOR);
}

fn concrete(judge: &mut Judge, block: &concrete::Material) {
    judge.value("fcm", block.fcm, Range::stress(8.0, 110.0));
    judge.value("fcn", block.fcn, Range::stress(5.0, 70.0));
    judge.value("fcd", block.fcd, Range::stress(3.0, 90.0));
    judge.value("fctm", block.fctm, CONCRETE_TENSION);
    judge.value("fctk", block.fctk, CONCRETE_TENSION);
    judge.value("ftn", block.ftn, CONCRETE_TENSION);
    judge.value("fctd", block.fctd, CONCRETE_TENSION);
    judge.value("gamma_c", block.gamma_c, MATERIAL_FACTOR);
    judge.value("alpha_cc", block.alpha_cc, LONG_TERM_FACTOR);
    judge.value("alpha_ct", block.alpha_ct, LONG_TERM_FACTOR);
    judge.value("eps_c", block.eps_c, CONCRETE_STRAIN);
    judge.value("eps_cu", block.eps_cu, CONCRETE_STRAIN);
    judge.value("E", block.e, CONCRETE_MODULUS);
    weight(judge, block.unit_weight, CONCRETE_WEIGHT);
    judge.value("alpha", block.alpha, CONCRETE_EXPANSION);
    judge.value("aggregate", block.aggregate, Range::length(0.001, 0.15));
}

fn reinforcement(judge: &mut Judge, block: &concrete::Reinforcement) {
    judge.value("fyk", block.fyk, BAR_STRENGTH);
    judge.value("fyd", block.fyd, Range::stress(100.0, 800.0).possible(0.0, 2000.0));
    judge.value("Es", block.es, STEEL_MODULUS);
    judge.value("gamma_s", block.gamma_s, MATERIAL_FACTOR);
    weight(judge, block.unit_weight, STEEL_WEIGHT);
    judge.value("alpha", block.alpha, STEEL_EXPANSION);
}

fn prestressing(judge: &mut Judge, block: &concrete::Prestressing) {
    let proof = Range::stress(500.0, 2200.0).possible(0.0, 3500.0);
    judge.value("fpk", Some(block.fpk), Range::stress(700.0, 2400.0).possible(0.0, 3500.0));
    judge.value("fp01", block.fp01, proof);
    judge.value("fp02", block.fp02, proof);
    judge.value("fpd", block.fpd, Range::stress(400.0, 2200.0).possible(0.0, 3500.0));
    judge.value("Ep", block.ep, STEEL_MODULUS);
    judge.value("gamma_s", block.gamma_s, MATERIAL_FACTOR);
    weight(judge, block.unit_weight, STEEL_WEIGHT);
    judge.value("alpha", block.alpha, STEEL_EXPANSION);
}
