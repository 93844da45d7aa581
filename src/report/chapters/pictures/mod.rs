//! Pictures of the whole structure: as it is built, across its deck, with its forces, and by its utilisation.

mod along;
mod axonometric;
mod bodies;
mod deck;
mod forces;
mod plans;
mod projection;
mod scene;
mod utilisation;
mod visible;
mod wheels;

pub use along::utilisation_along;
pub use bodies::{seat, silhouette};
pub use deck::{lanes, typical_lanes};
pub use forces::diagrams;
pub use plans::drawings;
pub use wheels::plan_of_traffic;

use crate::calc::Text;
use crate::exhibit::{Drawing, Topic};
use crate::study::Study;

/// A page that has no sections of its own gets its picture as one topic without a title.
fn topics(drawing: Option<Drawing>) -> Vec<Topic> {
    drawing.into_iter().map(|drawing| Topic::new(Text::default(), vec![drawing.into()])).collect()
}

/// The bridge with its real sections.
pub fn cover(study: &Study) -> Vec<Topic> {
    topics(axonometric::of_largest_model(study))
}

/// The structure coloured by its utilisation.
pub fn summary(study: &Study) -> Vec<Topic> {
    topics(utilisation::picture(study))
}
