//! Keys.

super::blocks! {
    pub struct Action {}
}
