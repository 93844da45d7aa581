//! The keys and units of a state's values.

use crate::analysis::Probe;
use crate::analysis::component::UZ;

/// One of a state's values.
#[derive(Debug, Clone, Copy)]
pub struct Component {
    pub key: &'static str,
    pub index: usize,
    pub unit: &'static str,
}

macro_rules! components {
    ($($key:literal $index:literal $unit:literal),*) => { [$(Component { key: $key, index: $index, unit: $unit }),*] };
}

/// On a member, the first nine are reported; at a node, the last six.
pub const COMPONENTS: [Component; 12] = components!("N" 0 "kN", "Vy" 1 "kN", "Vz" 2 "kN", "T" 3 "kNm", "My" 4 "kNm", "Mz" 5 "kNm", "ux" 6 "m", "uy" 7 "m", "uz" 8 "m", "rx" 9 "rad", "ry" 10 "rad", "rz" 11 "rad");
pub const REACTIONS: [Component; 6] =
    components!("Fx" 0 "kN", "Fy" 1 "kN", "Fz" 2 "kN", "Mx" 3 "kNm", "My" 4 "kNm", "Mz" 5 "kNm");
pub const SLAB_COMPONENTS: [Component; 11] = components!("mx" 0 "kNm/m", "my" 1 "kNm/m", "mxy" 2 "kNm/m", "vx" 3 "kN/m", "vy" 4 "kN/m", "nx" 5 "kN/m", "ny" 9 "kN/m", "nxy" 10 "kN/m", "ux" 6 "m", "uy" 7 "m", "uz" 8 "m");

/// What is reported at a place.
pub fn components(probe: &Probe) -> &'static [Component] {
    match probe {
        Probe::Support(_) => &REACTIONS,
        Probe::Slab { .. } => &SLAB_COMPONENTS,
        _ => &COMPONENTS[..=UZ],
    }
}
