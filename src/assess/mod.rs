//! Lowers a project to a model, combines its effects, checks and rates it, and runs its scenarios.

mod action;
mod bearing;
mod calculation;
mod catalogue;
mod concrete;
mod creep;
mod criterion;
mod material;
mod mcft;
mod section;
mod sheet;
mod steel;
mod timber;
