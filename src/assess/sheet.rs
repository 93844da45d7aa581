//! Own sheets.
