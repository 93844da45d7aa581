//! Weights that act upward.

use super::Slips;
use crate::calc::text;
use crate::diag::{Concern, Place};
use crate::project::Placed;
use crate::project::schema::load::{Action, Case, Load};
use crate::project::schema::root;

/// Whether the vertical loads of an action are weights.
pub fn is_weight(action: Action) -> bool {
    match action {
        Action::Permanent | Action::Traffic | Action::Crowd | Action::Transport | Action::Snow => true,
        Action::SpecialTransport | Action::MobileCrane => true,
        Action::Prestress
        | Action::Creep
        | Action::Shrinkage
        | Action::Settlement
        | Action::Braking
        | Action::Wind
        | Action::Temperature
        | Action::Friction
        | Action::Variable
        | Action::Accidental => false,
    }
}

/// Whether a load case holds weights, and acts only the way that it is given.
pub fn holds_weights(case: &Case) -> bool {
    let acts_both_ways = case.reversible && case.action != Action::Permanent;
    is_weight(case.action) && !acts_both_ways && case.thermal.is_none()
}

/// The loads of a case that were read without error.
pub fn of(case: &Case) -> impl Iterator<Item = &Placed<Load>> {
    case.loads.iter().filter_map(|load| load.0.as_ref())
}

/// Where a load has a value that points up.
fn upward_value(load: &Load) -> Option<Place> {
    match load {
        Load::Point(point) => point.fz.filter(|force| force.value > 0.0).map(|force| force.place),
        Load::Line(line) => line.qz.0.iter().find(|q| q.value > 0.0).map(|q| q.place),
        Load::Area(area) => area.qz.filter(|q| q.value > 0.0).map(|q| q.place),
        Load::SelfWeight { .. } | Load::Temperature(_) | Load::Strain { .. } | Load::Settlement(_) => None,
    }
}

/// A forgotten minus relieves the structure.
pub fn upward(slips: &mut Slips, block: &root::Model) {
    for (name, case) in block.load_cases.iter().filter(|(_, case)| holds_weights(case)) {
        let upward =
            Vec::from_iter(of(case).zip(1_usize..).filter_map(|(load, number)| Some((upward_value(load)?, number))));
        let text = if case.action == Action::Permanent {
            text!(
                "A permanent load in {} acts upward. Z points up, so a weight is negative.",
                "En permanent last i {} virker oppover. Z peker opp, så en tyngde er negativ.",
                name.text
            )
        } else {
            text!(
                "A load in {} ({}) acts upward. Z points up, so a weight is negative.",
                "En last i {} ({}) virker oppover. Z peker opp, så en tyngde er negativ.",
                name.text,
                case.action.text()
            )
        };
        for &(place, number) in &upward {
            let numbered = text!("{} It is load number {}.", "{} Det er last nummer {}.", text, number);
            slips.warn(Concern::UpwardWeight, place, if upward.len() > 1 { numbered } else { text.clone() });
        }
    }
}
