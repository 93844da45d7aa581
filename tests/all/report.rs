//! The report as a checker reads it.
