//! Which force's influence line explains where the traffic stands for a check.

use crate::analysis::{Probe, State};
use crate::checks::Location;
use crate::checks::criterion::component::{MY, VZ};
use crate::study::results::{Component, components};

/// The places in a slab's state of its moments mx and my, and of its shears vx and vy.
const SLAB_MOMENTS: [usize; 2] = [0, 1];
const SLAB_SHEARS: [usize; 2] = [3, 4];

/// What a force does at a place, which says how much it counts beside the others.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    /// A moment from the vertical loads.
    Bending,
    /// A vertical shear or reaction.
    Vertical,
    Other,
}

fn part(probe: &Probe, component: usize) -> Part {
    let (bending, vertical): (&[usize], &[usize]) = match probe {
        Probe::Slab { .. } => (&SLAB_MOMENTS, &SLAB_SHEARS),
        _ => (&[MY], &[VZ]),
    };
    if bending.contains(&component) {
        Part::Bending
    } else if vertical.contains(&component) {
        Part::Vertical
    } else {
        Part::Other
    }
}

/// Of the components that a check reads, the one to which traffic adds most. A check whose main component is a vertical
/// force gets a vertical force, and any other the moment if it can.
pub fn most_affected(location: &Location, traffic: &State) -> Option<&'static Component> {
    let probe = &location.site.probe;
    let is_shear = location.components.first().is_some_and(|&main| part(probe, main) == Part::Vertical);
    let rank = |component: &&Component| {
        let part = part(probe, component.index);
        let weight = match part {
            Part::Bending if !is_shear => 20.0,
            Part::Vertical => 10.0,
            Part::Bending | Part::Other => 1.0,
        };
        (is_shear && part == Part::Vertical, (weight * traffic[component.index].abs()).to_bits())
    };
    let read = components(probe).iter().filter(|component| location.components.contains(&component.index));
    read.filter(|component| traffic[component.index] != 0.0).max_by_key(rank)
}
