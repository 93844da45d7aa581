//! Checks of strength that pass over the accidental loads.

use super::states::of_state;
use super::{Check, Job, Plan, Subject};
use crate::calc::text;
use crate::codes::LimitState;
use crate::model::loading::Loading;
use crate::project::schema::coverage::Topic;

/// A line that is not checked, for each entry whose checks of strength hold none of the accidental combinations.
pub fn left_out(plans: &[Plan], loading: &Loading) -> Vec<Plan> {
    let accidental = of_state(loading, LimitState::Accidental);
    let holds_accidents = |plan: &Plan| plan.strength_combinations().iter().any(|own| accidental.contains(own));
    let is_left_out = |plan: &&Plan| {
        !plan.strength_combinations().is_empty()
            && !plans.iter().any(|other| plan.blank.is_twin_of(&other.blank) && holds_accidents(other))
    };
    let mut open = Vec::new();
    for entry in plans.chunk_by(|a, b| a.blank.entry == b.blank.entry).filter(|_| !accidental.is_empty()) {
        let Some(plan) = entry.iter().find(is_left_out) else { continue };
        let blank = Check {
            id: format!("{}.accidents", plan.blank.entry),
            criterion: None,
            topic: Topic::Accidents,
            covers: Vec::new(),
            title: text!("Accidental loads", "Ulykkeslaster"),
            clause: String::new(),
            reason: Some(text!(
                "none of its combinations is accidental; add accidental to them",
                "ingen av kombinasjonene gjelder ulykkessituasjonen; legg til en ulykkeskombinasjon"
            )),
            ..plan.blank.clone()
        };
        open.push(Plan { blank, subject: Subject::Whole, job: Job::Nothing });
    }
    open
}
