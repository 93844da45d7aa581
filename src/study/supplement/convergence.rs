//! How the results of a model with shells change with the size of its elements.

use crate::analysis::Probe;
use crate::checks::criterion::component::MY;
use crate::model::loading::LoadCase;
use crate::study::Assessment;
use crate::study::SolvedModel;
use crate::study::results::{COMPONENTS, Component, SLAB_COMPONENTS, components};
use crate::study::scenario::Remeshed;

/// The most load cases and named points that are compared.
const MOST_CASES: usize = 2;
const MOST_POINTS: usize = 8;
/// A slab's vertical displacement.
const SAG: &Component = &SLAB_COMPONENTS[10];

/// One of the meshes that a model was solved on.
pub struct Mesh {
    /// The side of the first slab's elements.
    pub size: f64,
    pub shells: usize,
}

/// One result on each of the meshes.
pub struct Compared<'a> {
    pub case: &'a LoadCase,
    /// The named point, or nothing for the largest value anywhere.
    pub point: Option<&'a str>,
    pub component: &'static Component,
    /// There are at least two, and the last is not zero.
    pub values: Vec<f64>,
}

impl Compared<'_> {
    /// The share by which the finest mesh differs from the one before it.
    pub fn last_change(&self) -> f64 {
        self.values[self.values.len() - 1] / self.values[self.values.len() - 2] - 1.0
    }
}

/// The results of one model, on meshes from the coarsest to the finest.
pub struct Convergence<'a> {
    /// The model on its own mesh.
    pub model: &'a SolvedModel,
    pub meshes: Vec<Mesh>,
    pub results: Vec<Compared<'a>>,
}

fn largest_sag(solved: &SolvedModel, case: usize) -> Option<f64> {
    let nodes = solved.structure.model.shells.iter().flat_map(|shell| shell.nodes);
    nodes.map(|node| solved.effects.solutions[case].motion[node].z).max_by(|a, b| a.abs().total_cmp(&b.abs()))
}

fn at_point(solved: &SolvedModel, case: usize, point: &str, component: &Component) -> Option<f64> {
    let probe = solved.structure.points.named(point)?.probe.clone();
    Some(solved.effects.site(probe).states[case][component.index])
}

impl<'a> Convergence<'a> {
    /// Solves each model that has shells again, on other meshes.
    pub fn of_all(assessment: &'a Assessment) -> Vec<Self> {
        let remeshed = assessment.meshes();
        assessment.study().models.iter().filter_map(|model| Self::of(model, &remeshed)).collect()
    }

    fn of(model: &'a SolvedModel, remeshed: &[Remeshed]) -> Option<Self> {
        let (_, slab) = model.structure.slabs.iter().next()?;
        let mut runs = Vec::new();
        for mesh in remeshed {
            if let Some(other) = mesh.study.models.iter().find(|other| other.name == model.name) {
                runs.push((mesh.factor, other));
            }
        }
        if runs.is_empty() {
            return None;
        }
        runs.push((1.0, model));
        runs.sort_by(|a, b| b.0.total_cmp(&a.0));

        let mut results = Vec::new();
        let cases = model.loading.cases.iter().enumerate().filter(|(_, case)| case.alternative.is_none());
        for (index, case) in cases.take(MOST_CASES) {
            let mut compare = |point, component, read: &dyn Fn(&SolvedModel) -> Option<f64>| {
                let values: Option<Vec<f64>> = runs.iter().map(|(_, run)| read(run)).collect();
                if let Some(values) = values.filter(|values| values.last() != Some(&0.0)) {
                    results.push(Compared { case, point, component, values });
                }
            };
            compare(None, SAG, &|run| largest_sag(run, index));
            let points = model.structure.points.iter();
            for (name, point) in points.filter(|(_, own)| !matches!(own.probe, Probe::Section { .. })).take(MOST_POINTS)
            {
                let component = match point.probe {
                    Probe::Cut(_) => &COMPONENTS[MY],
                    _ => &components(&point.probe)[0],
                };
                compare(Some(name), component, &|run| at_point(run, index, name, component));
            }
        }
        let mesh = |(factor, run): &(f64, &SolvedModel)| Mesh {
            size: factor * slab.size,
            shells: run.structure.model.shells.len(),
        };
        Some(Self { model, meshes: runs.iter().map(mesh).collect(), results })
    }
}
