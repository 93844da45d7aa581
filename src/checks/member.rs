//! What the checks of steel, timber and bearings have in common.

pub mod screening;

use super::criterion::{About, Criterion, Demand, component};
use crate::calc::{Sheet, given};
use crate::codes::en1993_1_1_2005::Restraint;
use crate::codes::{Forces, Outcome};
use crate::project::schema::steel::FreeLength;

struct Written<F>(About, F);

impl<F: Fn(&mut Sheet, &Demand) -> Outcome + Send + Sync> Criterion for Written<F> {
    fn about(&self) -> About {
        self.0.clone()
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        self.1(sheet, demand)
    }
}

/// A criterion that is one function.
pub fn criterion(
    about: About,
    verify: impl Fn(&mut Sheet, &Demand) -> Outcome + Send + Sync + 'static,
) -> Box<dyn Criterion> {
    Box::new(Written(about, verify))
}

/// Enters the components that a criterion depends on, and gives the forces with the others cleared.
pub fn design_forces(sheet: &mut Sheet, forces: Forces, components: &[usize]) -> Forces {
    let mut kept = Forces::default();
    for component in components {
        match *component {
            component::N => {
                kept.n = given!(
                    sheet,
                    "N_Ed" = forces.n,
                    "kN",
                    "axial force, tension positive",
                    "aksialkraft, strekk positivt"
                )
            }
            component::VY => {
                kept.vy = given!(sheet, "V_y_Ed" = forces.vy, "kN", "shear force along y", "skjærkraft langs y")
            }
            component::VZ => {
                kept.vz = given!(sheet, "V_z_Ed" = forces.vz, "kN", "shear force along z", "skjærkraft langs z")
            }
            component::T => kept.t = given!(sheet, "T_Ed" = forces.t, "kNm", "torsional moment", "torsjonsmoment"),
            component::MY => kept.my = given!(sheet, "M_y_Ed" = forces.my, "kNm", "moment about y", "moment om y"),
            _ => kept.mz = given!(sheet, "M_z_Ed" = forces.mz, "kNm", "moment about z", "moment om z"),
        }
    }
    kept
}

pub fn restraint(length: Option<FreeLength>) -> Option<Restraint> {
    length.map(|length| match length {
        FreeLength::Continuous => Restraint::Continuous,
        FreeLength::Length(length) => Restraint::Every(length.value),
    })
}
