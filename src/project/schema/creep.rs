//! Keys.

super::blocks! {
    pub struct Calculation {}
}
