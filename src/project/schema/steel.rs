//! Keys.

super::blocks! {
    pub struct Material {}
    pub struct Check {}
}
