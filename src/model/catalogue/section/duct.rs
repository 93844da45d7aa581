//! The duct round a tendon.

use crate::calc::{amount, text};
use crate::diag::{Concern, Warning};
use crate::project::Either;
use crate::project::kind::Margin;
use crate::project::schema::concrete::{self as schema, DuctKind};
use std::f64::consts::FRAC_PI_4;

/// A duct that is not given is taken to have this many times the area of its steel, which is roomy.
pub const ASSUMED_AREA: f64 = 2.5;

/// The duct of one tendon.
#[derive(Debug, Clone, Copy)]
pub struct Duct {
    /// The outer one. It is zero for a tendon that is cast in.
    pub diameter: f64,
    pub kind: DuctKind,
}

impl Duct {
    pub fn of(key: &Option<Either<Margin, schema::Duct>>) -> Option<Self> {
        Some(match key.as_ref()? {
            Either::Short(diameter) => Self { diameter: diameter.value, kind: DuctKind::Metal },
            Either::Full(duct) => Self { diameter: duct.diameter.value, kind: duct.kind.unwrap_or(DuctKind::Metal) },
        })
    }

    /// The worst that a tendon of some area is likely to have.
    pub fn assumed(area: f64) -> Self {
        Self { diameter: (ASSUMED_AREA * area / FRAC_PI_4).sqrt(), kind: DuctKind::Plastic }
    }
}

/// A warning if a duct is too small for the steel of one tendon.
pub fn narrow_duct(duct: &Option<Either<Margin, schema::Duct>>, area: f64) -> Option<Warning> {
    let diameter = match duct.as_ref()? {
        Either::Short(diameter) => *diameter,
        Either::Full(duct) => duct.diameter,
    };
    if diameter.value == 0.0 || FRAC_PI_4 * diameter.value * diameter.value >= area {
        return None;
    }
    let text = text!(
        "A duct of {} has no room for {} of steel. Write 0 for a tendon that is cast in.",
        "Et kabelrør på {} har ikke plass til {} stål. Skriv 0 for spennarmering som er direkte innstøpt.",
        amount(diameter.value, "mm"),
        amount(area, "mm2")
    );
    Some(Warning { concern: Concern::UnusualValue, place: diameter.place, text })
}
