//! A project as a whole: its models in order, its calculations, its scenarios and its results by name.

mod assessment;
pub mod calculations;
mod closings;
mod foresight;
mod lookup;
mod names;
mod rating;
mod resolve;
pub mod results;
mod run;
pub mod scenario;
pub mod section_figure;
mod solved;
pub mod supplement;
mod verdict;

pub use assessment::{Assessment, Project};
pub use run::Study;
pub use solved::SolvedModel;
pub use verdict::Verdict;
