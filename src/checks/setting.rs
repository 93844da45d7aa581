//! The criteria of an entry that depend on the rest of the model: on its loads, its supports and its other checks.

use super::criterion::Criterion;
use super::{Subject, bearing, concrete, slab, steel};
use crate::model::catalogue::Catalogue;
use crate::model::loading::Loading;
use crate::model::register::Lowered;
use crate::model::structure::Structure;
use crate::project::schema::check::Kind;
use crate::project::schema::root;

pub fn criterion(
    kind: &Kind,
    subject: &Subject,
    model: &root::Model,
    structure: &Structure,
    loading: &Loading,
    catalogue: &Catalogue,
) -> Lowered<Vec<Box<dyn Criterion>>> {
    Ok(match (kind, subject) {
        (Kind::Steel(check), Subject::Member(name, _)) => {
            steel::web_criteria(check, structure.members.get(name)?, structure, loading, &catalogue.rules)
        }
        (Kind::Slab(check), Subject::Slab(name, _)) => {
            let slab = structure.slabs.get(name)?;
            let mut criteria = Vec::from_iter(slab::unchecked_punching(check, slab, structure, model)?);
            criteria.extend(slab::concentrated_loads(check, slab, structure, loading, model)?);
            criteria
        }
        (Kind::Punching(check), _) => Vec::from_iter(slab::cut_perimeter(check, subject, structure)),
        (Kind::Pad(pad), _) => vec![bearing::eccentricity([pad.length.value, pad.width.value])],
        (Kind::BearingPressure(seat), _) => vec![bearing::eccentricity([seat.length.value, seat.width.value])],
        (Kind::Concrete(check), Subject::Member(..)) if check.criteria.0.is_empty() => {
            let is_staged = !model.stages.is_empty() || !model.cantilevers.is_empty();
            Vec::from_iter(is_staged.then(|| Box::new(concrete::Tensioning) as Box<dyn Criterion>))
        }
        _ => Vec::new(),
    })
}
