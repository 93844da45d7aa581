//! Keys.

super::blocks! {
    pub struct Panel {}
    pub struct Section {}
}
