//! Runs a model's checks: plans them, finds where and under which loads each governs, and rates the traffic.

pub mod bearing;
mod block;
mod check;
mod classification;
pub mod concrete;
pub mod coverage;
pub mod criterion;
mod deflection;
pub mod eccentricity;
mod frequency;
mod key;
pub mod mcft;
mod member;
mod omissions;
mod plan;
mod roles;
mod search;
pub mod sheet;
pub mod significance;
pub mod slab;
mod steel;
mod subject;
pub mod surroundings;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod timber;
mod traffic;
mod twins;

pub use check::{Check, Depth, Location, Method};
pub use classification::{Classification, Transport, classify};
pub use omissions::{in_plans, in_results, untouched_by};
pub use plan::{Plan, Plans, lower, run};
pub use roles::Role;
pub use subject::{Part, Subject};
pub use traffic::{Tried, all_classes, all_transports, drives, transports};
