//! salasund
