//! A moment at a support, which the checks of a pad and of the concrete under it leave out.

use crate::calc::text;
use crate::checks::criterion::component::{MY, T, VZ};
use crate::checks::criterion::{About, Criterion};
use crate::checks::key::Key;
use crate::checks::member::criterion;
use crate::checks::member::screening::{needless, where_needed};

/// The share of the contact area that the eccentricity may take without being told of.
const SLIGHT: f64 = 0.05;

/// Not checked where the reaction stands off the centre of a contact with these sides along X and Y.
pub fn eccentricity([length, width]: [f64; 2]) -> Box<dyn Criterion> {
    let title = text!("Eccentric reaction", "Eksentrisk oppleggskraft");
    let about = About { only_with: &[T, MY], ..where_needed(Key::Eccentricity, title, "", &[T, MY, VZ]) };
    criterion(about, move |sheet, demand| {
        let [_, _, fz, mx, my, _] = demand.reaction();
        // The area that is centred on the force is shorter by twice the eccentricity each way.
        if 2.0 * (my.abs() / length + mx.abs() / width) <= SLIGHT * fz.max(0.0) {
            return needless(sheet);
        }
        Err(text!(
            "the support holds a moment, and the reaction is checked as centric; model each bearing as its own support, or check the moment separately",
            "opplegget tar opp et moment, og oppleggskraften er kontrollert som sentrisk; modeller hvert lager som eget opplegg, eller kontroller momentet særskilt"
        ))
    })
}
