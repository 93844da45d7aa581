//! The webs of a whole girder over time: their elastic stresses, their response as they crack, and the sag that follows.

mod figures;
mod girder;
mod sag;
mod segments;
mod stresses;

use crate::calc::{Sheet, text};
use crate::checks::criterion::{Calculated, Finding};
use crate::codes::mcft_1986::THEORY;
use crate::diag::Diagnostic;
use crate::exhibit::Exhibit;
use crate::model::register::Lowered;
use crate::project::Name;
use crate::project::schema::web as schema;
use crate::study::calculations::Basis;
use girder::Girder;
use sag::{Inspection, Sag};

pub fn study(name: &Name, block: &schema::Study, basis: Basis) -> Lowered<Calculated> {
    let girder = Girder::new(block, basis)?;
    let mut stages = block.stages.0.iter().map(|name| girder.stage(name)).collect::<Result<Vec<_>, _>>()?;
    stages.sort_unstable();
    stages.dedup();
    let last = stages.last().copied().unwrap_or(girder.last_stage());
    let inspection = block.observed.as_ref().map(|block| Inspection::new(block, &girder, last)).transpose()?;
    let reference = inspection.as_ref().map_or(last, |inspection| inspection.stage);
    if let Err(place) = stages.binary_search(&reference) {
        stages.insert(place, reference);
    }
    let pieces = girder.pieces(block, inspection.iter().flat_map(Inspection::ends))?;
    let refuse = |reason: crate::calc::Text| Diagnostic::at(name.place, reason.en.replace('\u{a0}', " "));

    let stresses = stresses::Stresses::new(&girder, &pieces, &stages).map_err(refuse)?;
    let segments = segments::solve(&girder, &pieces, reference).map_err(refuse)?;
    let mut sheet = Sheet::traced();
    stresses.trace(&mut sheet, &girder).map_err(refuse)?;
    segments::trace(&mut sheet, &segments, girder.stage_name(reference));

    let mut exhibits = vec![figures::method(&girder, reference)];
    exhibits.extend(stresses.caution(&girder));
    exhibits.extend(segments::cautions(&segments));
    exhibits.extend(figures::stresses(&girder, &stresses));
    exhibits.extend(figures::segments(&girder, &segments, reference));
    let mut findings = Vec::new();
    match inspection.map(|inspection| Sag::new(&girder, &segments, inspection)) {
        Some(Ok(sag)) => {
            sag.trace(&mut sheet);
            exhibits.extend(figures::sag(&girder, &sag));
        }
        Some(Err(reason)) => {
            let caution = text!("The added sag is not found: {}.", "Tilleggsnedbøyningen er ikke funnet: {}.", reason);
            exhibits.insert(0, Exhibit::Caution(caution));
            let title = text!("Sag from cracks in the webs", "Nedbøyning fra riss i stegene");
            findings.push(Finding { key: "sag".into(), title, clause: THEORY.into(), outcome: Err(reason) });
        }
        None => {}
    }
    let title = text!("The webs of {}", "Stegene i {}", girder.member.name.text);
    Ok(Calculated { title, sheet, exhibits, findings })
}
