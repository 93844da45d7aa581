//! Columns whose section is turned by a slight lean.

use super::Slips;
use crate::analysis::PLUMB;
use crate::calc::{amount, text};
use crate::diag::Concern;
use crate::model::catalogue::section::Section;
use crate::model::structure::Structure;
use crate::project::schema::root;
use crate::section::Shape;
use nalgebra::Vector3;

/// A member that leans by more than this share of its length is meant to, and its axes follow the lean.
const RAKED: f64 = 0.05;
/// A lean below this share of the length is round-off in the coordinates, and no `roll` was chosen to suit it.
const ROUNDED: f64 = 0.001;
/// A section that turns by less than this, in radians, has not turned.
const SLIGHT_TURN: f64 = 0.09;
/// Centres that lie nearer than this, in m, are at one place.
const CENTRED: f64 = 1e-3;

/// Whether the concrete and the steel both have their centroid in the middle of the outline.
fn is_centred(section: &Section) -> bool {
    let Some([low, high]) = section.shape.bounds() else { return true };
    let area: f64 = section.steel.iter().map(|bar| bar.area).sum();
    [section.moments.yc, section.moments.zc].into_iter().enumerate().all(|(axis, centroid)| {
        let moment: f64 = section.steel.iter().map(|bar| bar.area * (bar.at[axis] - centroid)).sum();
        (low[axis].midpoint(high[axis]) - centroid).abs() <= CENTRED && moment.abs() <= CENTRED * area
    })
}

/// Whether a section is another after a turn by an angle from 0 to π.
fn is_changed(section: &Section, turn: f64) -> bool {
    if turn < SLIGHT_TURN {
        return false;
    }
    let is_half_turn = turn > std::f64::consts::PI - SLIGHT_TURN;
    let is_round = matches!(section.shape, Shape::Circle { .. });
    !is_centred(section) || !(is_half_turn || is_round)
}

/// The local y of a plumb member is global Y, and that of any other is level and at right angles to its lean.
pub fn turned(slips: &mut Slips, block: &root::Model, structure: &Structure) {
    for (name, member_block) in block.members.iter() {
        let Some(member) = structure.members.named(&name.text) else { continue };
        let Some((segment, element)) = member.beams().next() else { continue };
        let along = structure.model.elements[element].axes.row(0).transpose();
        let lean = libm::hypot(along.x, along.y);
        if !(ROUNDED..=RAKED).contains(&lean) {
            continue;
        }
        let turn = libm::acos(Vector3::z().cross(&along).normalize().y.clamp(-1.0, 1.0));
        if !is_changed(segment.built(), turn) {
            continue;
        }
        let offset = amount(lean * member.length(), "mm");
        if lean >= PLUMB {
            let text = text!(
                "{} is {} off plumb, which turns its section by {} from that of a plumb member. Make it plumb, or see that roll gives the direction that is meant.",
                "{} er {} ute av lodd, og det dreier tverrsnittet {} i forhold til en loddrett stav. Sett den i lodd, eller se til at roll gir riktig retning.",
                name.text,
                offset,
                amount(turn, "deg")
            );
            slips.warn(Concern::OffPlumb, name.place, text);
        } else if member_block.roll.is_some() {
            let text = text!(
                "{} is {} off plumb and counts as plumb, so its roll is measured from a local y along Y.",
                "{} er {} ute av lodd og regnes som loddrett, så roll måles fra en lokal y langs Y.",
                name.text,
                offset
            );
            slips.warn(Concern::OffPlumb, name.place, text);
        }
    }
}
