//! The criterion `cross_grain`: a timber that is curved, kinked, tapered or notched.

use super::timber;
use crate::calc::text;
use crate::checks::criterion::component::{MY, VZ};
use crate::checks::criterion::{About, Criterion};
use crate::checks::key::Key;
use crate::checks::member::screening::{junction, needless, where_needed};
use crate::checks::member::{criterion, design_forces};
use crate::codes::Rules;
use crate::codes::en1995_1_1_2004::{Bend, Loaded, Member};
use crate::model::catalogue::section::Section;
use crate::model::structure::{self, Structure, Whereabouts};
use std::sync::Arc;

/// An edge that cuts the grain at a smaller slope than this takes less than 1 % of the bending strength.
const SLIGHT_TAPER: f64 = 0.01;
/// A step of less than this share of the depth is no notch.
const SLIGHT_STEP: f64 = 0.01;
/// A turn of the axis below this, in radians, is round-off.
const STRAIGHT: f64 = 1e-6;
/// A kink between long elements is taken as a curve that is this many depths long.
const KINK_DEPTHS: f64 = 4.0;

fn depth(section: &Section) -> f64 {
    section.as_built().shape.bounds().map_or(0.0, |[low, high]| high[1] - low[1])
}

/// Whether the depth as built changes in a step.
fn is_notched(Whereabouts { member, x, .. }: Whereabouts) -> bool {
    let [before, beyond] = [true, false].map(|before| depth(member.segment(x, before).section(x)));
    (before - beyond).abs() > SLIGHT_STEP * before.max(beyond)
}

pub fn cross_grain(rules: Arc<Rules>, k_mod: Option<f64>) -> Box<dyn Criterion> {
    let title = text!("Tension across the grain", "Strekk på tvers av fibrene");
    let about = where_needed(Key::CrossGrain, title, "EN 1995-1-1, 6.4 and 6.5", &[MY, VZ]);
    criterion(About { only_with: &[MY, VZ], by_duration: k_mod.is_none(), ..about }, move |sheet, demand| {
        let station = demand.station()?;
        let forces = design_forces(sheet, demand.forces, &[MY, VZ]);
        if forces.my != 0.0 && station.taper.abs() > SLIGHT_TAPER {
            return Err(text!(
                "the member is tapered, and the stresses at the cut edge and at an apex are not covered",
                "staven har varierende høyde, og spenningene ved den skråskårne kanten og i mønet er ikke dekket"
            ));
        }
        let Some(place) = station.whereabouts else { return needless(sheet) };
        if forces.vz != 0.0 && is_notched(place) {
            return Err(text!(
                "the depth changes in a step, and splitting from such a notch is not covered",
                "høyden endres i et sprang, og oppsprekking fra et slikt innsnitt er ikke dekket"
            ));
        }
        let turn = junction(demand).and_then(|junction| junction.turn);
        let Some(turn) = turn.filter(|turn| turn.angle.abs() > STRAIGHT && forces.my != 0.0) else {
            return needless(sheet);
        };
        let section = station.section;
        let bend = Bend {
            radius: turn.length.min(KINK_DEPTHS * depth(section)) / turn.angle.abs(),
            opens: turn.angle * forces.my < 0.0,
            length: place.member.length().max(station.supported_span()),
        };
        let loaded = Loaded { rules: &rules, timber: timber(&section.material)?, duration: demand.duration, k_mod };
        Member::new(sheet, loaded, &section.shape, forces)?.bend(bend)
    })
}

/// Whether a member has no curve, kink, taper or notch.
pub fn is_straight_and_even(member: &structure::Member, structure: &Structure) -> bool {
    member.segments.iter().all(|segment| {
        let place = Whereabouts { structure, member, x: segment.ends[0] };
        let turn = place.junction().and_then(|junction| junction.turn);
        segment.taper().abs() <= SLIGHT_TAPER
            && !is_notched(place)
            && turn.is_none_or(|turn| turn.angle.abs() <= STRAIGHT)
    })
}
