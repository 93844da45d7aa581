//! Keys.

super::blocks! {
    pub struct Sheet {}
}
