//! The results that only a report shows. Each is worked out when it is asked for, so `spenn results` pays for none.

pub mod assumptions;
pub mod convergence;
pub mod envelopes;
pub mod groups;
pub mod library;
pub mod origins;
pub mod places;
pub mod sag;
pub mod traffic;
pub mod usage;
