//! The modified compression field theory.
