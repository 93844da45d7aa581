//! The arguments of remembered steps.

use super::{Bits, Digest};
use std::hash::{Hash, Hasher};

/// An argument of a memoised step that is known by a fingerprint of the input that it was made from.
#[derive(Clone, Copy)]
pub struct Keyed<T> {
    pub key: u128,
    pub value: T,
}

impl<T: Bits> Keyed<T> {
    /// Known by the whole of its own value.
    pub fn by_bits(value: T) -> Self {
        Self { key: Digest::of(&value), value }
    }
}

impl<T> Hash for Keyed<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key.hash(state);
    }
}

/// Two runs may work out a memoised step at the same time. Asking again gives both the result that was remembered,
/// so that they share what is later found in it.
pub fn agreed<T, E>(ask: impl Fn() -> Result<T, E>) -> Result<T, E> {
    ask().and_then(|_| ask())
}
