//! Given values that a standard does not allow, and that the checks replace.

use super::Slips;
use crate::calc::{amount, text};
use crate::codes::en1992_1_1_2004::column::LEAST_FLEXIBILITY;
use crate::diag::Concern;
use crate::project::Name;
use crate::project::schema::concrete::Check;

/// A warning for each end of a column that is given as stiffer than any restraint can be.
pub fn end_flexibilities(slips: &mut Slips, name: &Name, check: &Check) {
    for plane in check.slenderness.iter().flat_map(|keys| keys.planes()) {
        for (key, given) in [("k1", plane.k1), ("k2", plane.k2)] {
            let Some(given) = given.filter(|given| given.value < LEAST_FLEXIBILITY) else { continue };
            let text = text!(
                "In {}, {} is raised from {} to {}, as no restraint is fully rigid (EN 1992-1-1, 5.8.3.2). Give l0 for a shorter effective length.",
                "I {} er {} økt fra {} til {}, siden ingen innspenning er helt stiv (EN 1992-1-1, 5.8.3.2). Oppgi l0 for en kortere knekklengde.",
                name.text,
                key,
                amount(given.value, ""),
                amount(LEAST_FLEXIBILITY, "")
            );
            slips.warn(Concern::UnusualValue, given.place, text);
        }
    }
}
