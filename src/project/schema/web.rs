//! The study of a girder's webs.

super::blocks! {
    pub struct Study {}
}
