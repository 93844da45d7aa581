//! What a check and a calculation are, whatever the material.

use super::key::Key;
use super::surroundings::Surroundings;
pub use crate::analysis::component;
use crate::calc::{Sheet, Text, text};
pub use crate::codes::LimitState;
use crate::codes::{Duration, Forces, Outcome};
use crate::exhibit::Exhibit;
use crate::model::catalogue::section::Section;
use crate::model::construction::PassingTendon;
use crate::model::structure::Whereabouts;
use crate::project::schema::coverage::Topic;

/// What the search and the report need to know of a criterion.
#[derive(Debug, Clone)]
pub struct About {
    /// Ends the check's id, as in `girder.bending`.
    pub key: &'static str,
    /// What it ticks off in the coverage.
    pub topic: Topic,
    pub title: Text,
    pub clause: String,
    pub limit_state: LimitState,
    /// The components that the utilisation depends on, the main one first. Both extremes of each are tried, and then
    /// mixtures of them.
    pub components: &'static [usize],
    /// Whether the resistance depends on [`Demand::duration`], so that leaving out a brief load may be worse.
    pub by_duration: bool,
    /// Whether the check is left out of the report when none of these components is ever other than zero.
    pub only_with: &'static [usize],
    /// Whether a compressed member is given the largest compression and sideways moment of its whole span.
    pub of_whole_span: bool,
    pub effort: Effort,
    pub looks_around: LooksAround,
    /// Whether it takes the factors that the rule set has for the control of cracks.
    pub controls_cracks: bool,
    /// Whether the check is left out of the report where it gives zero at all places and under all loads.
    pub only_where_needed: bool,
    /// Whether it only asks for data that the entry lacks, and gives way to another entry that has them.
    pub is_reminder: bool,
    /// Whether a pass only shows that there is nothing to verify, so that it is not missed when it is left out.
    pub only_screens: bool,
    /// Whether the engineer wrote it. Its utilisation may then peak between the extremes of a force, and its range end
    /// before its resistance does.
    pub is_own_rule: bool,
    /// The topics that an engineer's own sheet verifies in place of the built-in criteria.
    pub covers: Vec<Topic>,
}

/// Which parts of [`Demand::surroundings`] a criterion reads.
#[derive(Debug, Clone, Copy, Default)]
pub struct LooksAround {
    pub for_moments: bool,
    pub for_support: bool,
}

/// What one trial of a criterion costs, which sets how many the search may make.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// Closed formulas.
    Formula,
    /// The strains of a section are found by iteration.
    Section,
    /// A whole load path is followed.
    Iteration,
}

impl About {
    /// An ultimate limit state that is always reported.
    pub fn new(key: Key, title: Text, clause: &str, components: &'static [usize]) -> Self {
        let (key, topic) = key.describe();
        Self {
            key,
            topic,
            title,
            clause: clause.into(),
            limit_state: LimitState::Ultimate,
            components,
            by_duration: false,
            only_with: &[],
            of_whole_span: false,
            effort: Effort::Formula,
            looks_around: LooksAround::default(),
            controls_cracks: false,
            only_where_needed: false,
            is_reminder: false,
            only_screens: false,
            is_own_rule: false,
            covers: Vec::new(),
        }
    }
}

/// The place on a member that is checked.
#[derive(Clone, Copy)]
pub struct Station<'a> {
    /// With its damage.
    pub section: &'a Section,
    /// The ends of the span, or of the member, that it lies in.
    pub span: [f64; 2],
    /// How fast the depth grows along the member.
    pub taper: f64,
    /// The tendons of the structure that pass here. They count as resistance, beside the section's own.
    pub tendons: &'a [PassingTendon],
    /// Where it lies, if it is on a member of a model.
    pub whereabouts: Option<Whereabouts<'a>>,
}

impl Station<'_> {
    /// The length between the places that hold the member up on either side, or from one of them to a free end.
    /// A support between the ends of `span` shortens it, so it is no buckling length.
    pub fn supported_span(&self) -> f64 {
        self.within_span().map_or(self.span[1] - self.span[0], |place| place.span())
    }

    /// If it lies in a cantilever: the length of the span beside that, or zero if there is none.
    pub fn span_beside_cantilever(&self) -> Option<f64> {
        self.within_span()?.span_beside_cantilever()
    }

    /// At an end of `span`, it lies on that span's side.
    fn within_span(&self) -> Option<Whereabouts<'_>> {
        let [start, end] = self.span;
        self.whereabouts.map(|place| Whereabouts { x: place.x.max(start + 1e-5).min(end - 1e-5), ..place })
    }
}

/// One combination's concurrent effects at one place. Of prestress they hold the secondary part only.
#[derive(Clone, Copy)]
pub struct Demand<'a> {
    /// Round-off is cleared, so a force that is absent is exactly zero.
    pub forces: Forces,
    /// Global displacements and rotations.
    pub movement: [f64; 6],
    /// The unfactored permanent loads' forces.
    pub permanent: Forces,
    /// That of the briefest load which acts.
    pub duration: Duration,
    /// Absent at a support that no member ends at.
    pub station: Option<Station<'a>>,
    pub surroundings: Surroundings,
}

impl<'a> Demand<'a> {
    pub fn station(&self) -> Result<Station<'a>, Text> {
        self.station.ok_or(text!("no member lies here", "ingen stav ligger her"))
    }

    /// At a support: the global forces and moments on the structure.
    pub fn reaction(&self) -> [f64; 6] {
        let Forces { n, vy, vz, t, my, mz } = self.forces;
        [n, vy, vz, t, my, mz]
    }
}

/// One way to fail. It is verified on a silent sheet at every station, and on a traced one where it governs.
pub trait Criterion: Send + Sync {
    fn about(&self) -> About;

    /// The last line on the sheet is `u`, the utilisation. Design forces have symbols that end in `_Ed`.
    /// A demand on no resistance at all gives an infinite utilisation, with a note in place of that line.
    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome;

    /// Figures and tables that go with the governing sheet.
    fn exhibits(&self, _: &Demand) -> Vec<Exhibit> {
        Vec::new()
    }
}

/// A verdict that a calculation reaches by itself.
#[derive(Debug, Clone)]
pub struct Finding {
    /// Ends the check's id, unless it is empty.
    pub key: String,
    pub title: Text,
    pub clause: String,
    pub outcome: Outcome,
}

/// The result of a calculation or a derived action.
#[derive(Debug, Clone)]
pub struct Calculated {
    pub title: Text,
    /// A traced sheet. Its symbols are the values that other parts of the project can name.
    pub sheet: Sheet,
    /// Shown after the sheet.
    pub exhibits: Vec<Exhibit>,
    pub findings: Vec<Finding>,
}

impl Calculated {
    pub fn new(title: Text, sheet: Sheet) -> Self {
        Self { title, sheet, exhibits: Vec::new(), findings: Vec::new() }
    }
}
