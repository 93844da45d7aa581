//! The checks of slabs, and what the sizing of their steel shares with them.

mod check;
pub mod detailing;
mod props;
mod region;
mod wheels;

pub use check::criteria;
pub use props::{cut_perimeter, unchecked_punching};
pub use region::Patch;
pub use wheels::concentrated_loads;

use super::concrete::validate_slope;
use super::subject::Area;
use crate::analysis::State;
use crate::analysis::component::slab::{MX, MXY, MY, NX, NXY, NY, VX, VY};
use crate::calc::{Text, text};
use crate::codes::Rules;
use crate::codes::en1992_2_2005::{Resultants, Sandwich};
use crate::diag::Diagnostic;
use crate::model::catalogue::material::{Concrete, Kind, Reinforcement};
use crate::model::register::Lowered;
use crate::model::structure::Slab;
use crate::project::kind::Multiplier;
use crate::project::schema::slab as schema;
use crate::project::{Name, OptionalValue};

/// Where mx, my, mxy, vx, vy, nx, ny and nxy stand in a slab's state.
const RESULTANTS: [usize; 8] = [MX, MY, MXY, VX, VY, NX, NY, NXY];

/// The region that a check looks at.
pub fn area(check: &schema::Check, slab: &Slab) -> Lowered<Area> {
    let region = region::Region::of_check(check, slab)?;
    let all = slab.samples();
    let samples = (0..all.len()).filter(|&sample| region.holds(all[sample])).collect();
    Ok(Area { places: region.places, samples })
}

pub fn resultants(state: &State) -> Resultants {
    RESULTANTS.map(|i| state[i]).into()
}

pub fn concrete<'a>(name: &Name, slab: &'a Slab) -> Lowered<&'a Concrete> {
    match &slab.material.kind {
        Kind::Concrete(concrete) => Ok(concrete),
        _ => Err(Diagnostic::at(name.place, format!("the slab `{}` is not of concrete", slab.name))
            .hint(format!("give `{}` the type `concrete`", slab.material.name))
            .into()),
    }
}

/// The slope of some struts, which is 1 unless it is given.
pub fn cot_theta(given: Option<Multiplier>, rules: &Rules) -> Lowered<f64> {
    validate_slope(given, rules)?;
    Ok(given.or_else_use(1.0))
}

/// A sandwich that still lacks its thickness. `switches` are those for the minimum and the secondary steel.
pub fn layers(
    concrete: &Concrete,
    steel: &Reinforcement,
    diameter: f64,
    depth: f64,
    switches: [Option<bool>; 2],
) -> Sandwich {
    Sandwich {
        thickness: 0.0,
        axis_distance: depth,
        lever_arm: None,
        fck: concrete.strengths.fck,
        fcd: concrete.fcd,
        fctm: concrete.fctm,
        fyk: steel.fyk(diameter),
        fyd: steel.fyd(diameter),
        minimum_steel: switches[0].unwrap_or(true),
        secondary_steel: switches[1].unwrap_or(true),
    }
}

/// The four layers of bars, in the order bottom X, bottom Y, top X, top Y.
pub fn layer_names() -> [Text; 4] {
    [
        text!("bottom bars along X", "underkantarmering langs X"),
        text!("bottom bars along Y", "underkantarmering langs Y"),
        text!("top bars along X", "overkantarmering langs X"),
        text!("top bars along Y", "overkantarmering langs Y"),
    ]
}
