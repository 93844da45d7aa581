//! Analysis.

pub mod shell;
