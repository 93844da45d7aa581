//! Reinforced concrete sections.
