//! All that the analysis of a model is given. Its effects are found from this alone, and are remembered by it.

use crate::analysis::stages::{History, Programme, Tendon};
use crate::analysis::traffic::{Rail, Traffic};
use crate::analysis::{Load, Model, Probe, Unsolvable};
use crate::calc::bits;
use crate::diag::Diagnostic;
use crate::model::construction::Construction;
use crate::model::loading::{Loading, Moving};
use crate::model::structure::Structure;

/// A structure with all that acts on it.
pub struct Problem<'a> {
    /// As it finally stands.
    pub model: &'a Model,
    /// The loads of each load case.
    pub cases: Vec<&'a [Load]>,
    /// One for each traffic entry.
    pub routes: Vec<Route<'a>>,
    /// Nothing if the structure is analysed in one step.
    pub staging: Option<Staging<'a>>,
}
bits!(struct Problem<'_> { model, cases, routes, staging });

/// Where a traffic entry drives, and with what.
pub struct Route<'a> {
    pub rails: &'a [Rail],
    pub stretch: [f64; 2],
    pub vehicles: Vec<&'a Traffic>,
}
bits!(struct Route<'_> { rails, stretch, vehicles });

/// The order of construction.
pub struct Staging<'a> {
    programme: &'a Programme,
    tendons: Vec<&'a Tendon>,
    /// The places that are followed through time.
    probes: Vec<&'a Probe>,
    /// What an error calls each stage.
    names: Vec<&'a String>,
    /// Whether some part is built after the first stage.
    grows: bool,
}
bits!(struct Staging<'_> { programme, tendons, probes, names, grows });

impl<'a> Problem<'a> {
    pub fn new(structure: &'a Structure, loading: &'a Loading, construction: &'a Construction) -> Self {
        let routes = loading.moving.iter().map(Route::of).collect();
        let staging = construction.programme.as_ref().map(|programme| Staging {
            programme,
            tendons: construction.tendons.iter().map(|tendon| &tendon.analysed).collect(),
            probes: structure.points.iter().map(|(_, point)| &point.probe).collect(),
            names: construction.stages.iter().map(|stage| &stage.name.text).collect(),
            grows: construction.grows(),
        });
        let cases = loading.cases.iter().map(|case| case.loads.as_slice()).collect();
        Self { model: &structure.model, cases, routes, staging }
    }
}

impl<'a> Route<'a> {
    fn of(moving: &'a Moving) -> Self {
        let vehicles = moving.vehicles.iter().map(|(_, traffic)| traffic).collect();
        Self { rails: &moving.roadway.rails, stretch: moving.roadway.stretch, vehicles }
    }
}

impl Staging<'_> {
    pub fn run(&self) -> Result<History, Unsolvable> {
        let tendons: Vec<Tendon> = self.tendons.iter().copied().cloned().collect();
        let probes: Vec<Probe> = self.probes.iter().copied().cloned().collect();
        self.programme.run(&tendons, &probes).map_err(|(stage, Unsolvable(error))| self.in_stage(stage, error))
    }

    fn in_stage(&self, stage: usize, mut error: Box<Diagnostic>) -> Unsolvable {
        error.message = format!("in the stage `{}`, {}", self.names[stage], error.message);
        if stage == 0 && self.grows {
            let hint = "what no stage activates exists from the first: see that every closure is activated, in its whole length";
            error.hints.insert(0, hint.into());
        }
        Unsolvable(error)
    }
}
