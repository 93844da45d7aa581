//! Keys.

super::blocks! {
    pub struct Pad {}
    pub struct Pressure {}
}
