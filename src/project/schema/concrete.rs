//! Keys.

super::blocks! {
    pub struct Material {}
    pub struct Reinforcement {}
    pub struct Prestressing {}
    pub struct Check {}
    pub struct Punching {}
}
