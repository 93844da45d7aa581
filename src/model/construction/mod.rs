//! Lowers the tendons and the order of construction.

mod ageing;
mod cantilever;
mod losses;
mod passing;
mod schedule;
mod states;
mod stressing;
mod tendon;

pub use ageing::Concrete;
pub use passing::PassingTendon;
pub use tendon::Tendon;

use super::Context;
use super::loading::{LoadCase, Loader, Loading};
use super::register::{Register, reported};
use super::structure::{Segment, Structure};
use crate::analysis::stages::{Programme, Snapshot};
use crate::analysis::{ElementLoad, Load};
use crate::calc::{Text, text};
use crate::diag::{Concern, Diagnostic, Warning};
use crate::project::Name;
use crate::project::schema::load::Action;
use crate::project::schema::{root, structure};
use std::sync::Arc;

#[derive(Default)]
pub struct Construction {
    pub tendons: Vec<Tendon>,
    /// In the order of their days, with those that a cantilever generates.
    pub stages: Vec<Stage>,
    /// Nothing if there are no stages, or if the checks are to be made in one step.
    pub programme: Option<Programme>,
    /// The concretes of the staged elements.
    pub concretes: Vec<Arc<Concrete>>,
    /// The load cases that stay on, each with its family of staged effects.
    pub lasting: Vec<(usize, usize)>,
}

pub struct Stage {
    pub name: Name,
    pub day: f64,
    pub origin: Origin,
    /// What happens, in words.
    pub events: Text,
}

/// Who asked for a stage.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Project,
    Cantilever,
    /// A cantilever, for the fresh concrete of its next segments.
    Casting,
}

impl Construction {
    /// Leaves the structure as it finally stands, and gives the loading the sources that the stages bring.
    pub fn lower(
        block: &root::Model,
        structure: &mut Structure,
        context: &Context,
        errors: &mut Vec<Diagnostic>,
        warnings: &mut Vec<Warning>,
    ) -> (Self, Loading) {
        let mut tendons = Register::lower("tendon", &block.tendons, errors, |name, tendon| {
            Tendon::lower(name, &tendon.common, &tendon.kind, structure, context)
        });
        let mut arms = Vec::new();
        for (name, cantilever) in block.cantilevers.iter() {
            let generated = cantilever::generate(name, cantilever, structure, context, &mut tendons, errors);
            if let Some(generated) = reported(generated, errors) {
                arms.push(generated);
            }
        }
        let mut construction =
            Self { tendons: tendons.iter().map(|(_, tendon)| tendon.clone()).collect(), ..Self::default() };
        let mut loading = Loading::lower(block, construction.prestress(structure), structure, context, errors);
        let analysis = block.analysis.0.clone().unwrap_or_default();
        if !block.stages.is_empty() || !block.cantilevers.is_empty() {
            let is_staged = analysis.construction != Some(structure::Construction::OneStep);
            let scheduled =
                schedule::lower(block, arms, &tendons, structure, &mut loading, is_staged, &mut construction);
            match scheduled {
                Ok(notes) => warnings.extend(notes),
                Err(failure) => errors.extend(failure.cause()),
            }
        }
        if let Some(tendon) = construction
            .tendons
            .iter()
            .find(|tendon| tendon.final_stress.is_none())
            .filter(|_| construction.programme.is_none())
        {
            let text = text!(
                "Without stages, the tendon {} keeps its stress after anchoring: give final_stress to allow for the losses over time.",
                "Uten byggefaser beholder kabelen {} spenningen etter låsing: oppgi final_stress for å ta med langtidstapene.",
                tendon.name.text
            );
            warnings.push(Warning { concern: Concern::NoLongTermLosses, place: tendon.name.place, text });
        }
        warnings.extend(construction.stressing_doubts());
        (construction, loading)
    }

    /// The warnings about stressing. Of the tendons that one key gives, the most stressed speaks for all.
    fn stressing_doubts(&self) -> Vec<Warning> {
        let mut tendons = Vec::from_iter(&self.tendons);
        tendons.sort_by(|a, b| b.peak.total_cmp(&a.peak));
        let mut warnings: Vec<Warning> = Vec::new();
        for doubt in tendons.into_iter().flat_map(|tendon| &tendon.doubts) {
            if warnings.iter().all(|known| known.place != doubt.place && known.text != doubt.text) {
                warnings.push(doubt.clone());
            }
        }
        warnings
    }

    /// Whether a tendon runs through some of a member's stretches.
    pub fn prestresses(&self, member: &Name, stretches: &[[f64; 2]]) -> bool {
        let in_member = self.tendons.iter().filter(|tendon| tendon.member.text == member.text);
        let mut passes = in_member.flat_map(|tendon| &tendon.course);
        passes.any(|([start, end], _)| stretches.iter().any(|[from, to]| start <= to && from <= end))
    }

    /// All tendons at once on the finished structure. As imposed strains they give the secondary forces.
    fn prestress(&self, structure: &Structure) -> Option<LoadCase> {
        let mut loader = Loader::new(structure);
        for (element, pull) in self.tendons.iter().flat_map(Tendon::final_pulls) {
            loader.loads.push(Load::Element(
                element,
                ElementLoad::Strain(pull.mapped(&-structure.model.elements[element].compliance)),
            ));
        }
        let name = Name { text: "prestress".into(), place: self.tendons.first()?.name.place };
        let description = text!("secondary effect of the tendons", "tvangskrefter fra spennkablene");
        Some(LoadCase { is_of_tendons: true, ..LoadCase::new(name, Action::Prestress, description, loader) })
    }

    /// Whether some part is built after the first stage.
    pub fn grows(&self) -> bool {
        self.programme.as_ref().is_some_and(|programme| programme.stages[0].elements.contains(&false))
    }

    /// The tendons that pass a place, with their stress in a stage, or else their final one.
    pub fn passing(&self, segment: &Segment, x: f64, stage: Option<&Snapshot>) -> Vec<PassingTendon> {
        let nearest = (2.0 * segment.share(x)).round() as usize;
        let section = segment.section(x);
        let moments = section.as_built().moments;
        let passing = |(t, tendon): (usize, &Tendon)| {
            let k = tendon.analysed.passes.iter().position(|pass| Some(pass.element) == segment.element())?;
            let stress = stage
                .map_or(tendon.final_stress.unwrap_or(tendon.analysed.passes[k].stress[nearest]), |stage| {
                    stage.stresses[t][k][nearest]
                });
            let at = [moments.yc + tendon.y, moments.zc + tendon.height(k, segment.share(x))];
            let area = tendon.analysed.area * section.tendon_left(at[1]);
            (stress > 0.0).then(|| PassingTendon {
                name: tendon.name.text.clone(),
                material: tendon.material.clone(),
                at,
                slope: tendon.slope(k, segment.share(x)),
                face_slope: segment.face_slope(at[1] > moments.zc),
                count: tendon.analysed.count,
                duct: tendon.duct,
                area,
                lost: tendon.analysed.area - area,
                stress,
            })
        };
        self.tendons.iter().enumerate().filter_map(passing).collect()
    }
}
