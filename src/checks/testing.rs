//! Runs criteria under given forces.

use super::criterion::{Criterion, Demand, Station};
use crate::calc::Sheet;
pub use crate::codes::testing::has;
use crate::codes::{Duration, Forces, Outcome};
use crate::model::catalogue::section::Section;

/// The forces on a section, or the reactions at a support, the same all along.
#[derive(Clone, Copy, Default)]
pub struct GivenForces<'a> {
    pub section: Option<&'a Section>,
    pub forces: Forces,
    pub duration: Duration,
    pub movement: [f64; 6],
}

pub struct Verified {
    pub sheet: Sheet,
    pub outcome: Outcome,
}

impl GivenForces<'_> {
    /// Verifies one criterion, and that its silent and traced sheets agree and end in the utilisation.
    pub fn verify(&self, criteria: &[Box<dyn Criterion>], key: &str) -> Verified {
        let criterion = criteria.iter().find(|criterion| criterion.about().key == key).unwrap();
        let GivenForces { section, forces, duration, movement } = *self;
        let station =
            section.map(|section| Station { section, span: [0.0, 2.0], taper: 0.0, tendons: &[], whereabouts: None });
        let demand =
            Demand { forces, movement, permanent: forces, duration, station, surroundings: Default::default() };
        let mut sheet = Sheet::traced();
        let outcome = criterion.verify(&mut sheet, &demand);
        assert_eq!(sheet.fault(), None, "{key} under {forces:?}");
        assert_eq!(criterion.verify(&mut Sheet::silent(), &demand), outcome);
        if let Some(utilisation) = outcome.clone().ok().filter(|utilisation| *utilisation != f64::INFINITY) {
            let last = sheet.lines().last().unwrap();
            assert_eq!((last.definition.symbol.name.as_str(), last.value), ("u", utilisation));
            assert!(utilisation >= 0.0);
        }
        Verified { sheet, outcome }
    }
}

impl Verified {
    pub fn reason(&self) -> String {
        self.outcome.clone().unwrap_err().en.into_owned()
    }

    #[track_caller]
    pub fn has(&self, expected: &[(&str, f64)], tolerance: f64) {
        has(&self.sheet, expected, tolerance);
    }
}
