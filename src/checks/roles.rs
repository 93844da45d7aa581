//! Which loads a check has taken account of, so that a class or a yes rests only on checks that hold them.

/// The part that some loads have in a check.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Role {
    /// The check's combinations hold them.
    Weighed,
    /// They load a part whose strength is checked, and those combinations do not hold them.
    LeftOut,
    /// Neither: they have no effect there, or the check is one of service under other loads.
    #[default]
    Aside,
}

#[derive(Debug, Clone, Default)]
pub struct Roles {
    /// That of the traffic whose use class is sought.
    pub classes: Role,
    /// That of the permanent loads. They are left out only if all of them are.
    pub permanent: Role,
    /// Whether it is a check of strength that vehicles load, be they moving or handed down as a load case.
    pub carries_vehicles: bool,
    /// That of each transport.
    pub transports: Vec<Role>,
    /// The transports that give it any force.
    pub loaded_by: Vec<String>,
    /// The stretches of its member that it covers.
    pub stretches: Vec<[f64; 2]>,
}

impl Roles {
    pub fn transport(&self, index: usize) -> Role {
        self.transports.get(index).copied().unwrap_or_default()
    }
}
