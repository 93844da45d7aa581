//! Keys.

super::blocks! {
    pub struct Material {}
    pub struct Check {}
    pub struct Bearing {}
}
