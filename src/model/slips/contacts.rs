//! Sizes in a check that contradict the member or the slab of the model.

use super::Slips;
use crate::calc::{amount, text};
use crate::diag::Concern;
use crate::model::structure::Structure;
use crate::project::Name;
use crate::project::schema::check::{Check, Kind};
use crate::project::schema::concrete::Punching;
use crate::project::schema::{root, timber};
use crate::section::Shape;

/// Warns of a timber bearing that is wider than its member, and of an effective depth beyond its slab.
pub fn against_model(slips: &mut Slips, block: &root::Model, structure: &Structure) {
    for (_, check) in block.checks.iter() {
        match &check.kind {
            Kind::TimberBearing(bearing) => wide_bearing(slips, check, bearing, structure),
            Kind::Punching(punching) => deep_slab(slips, check, punching, structure),
            _ => {}
        }
    }
}

/// The nodes that a support holds.
fn held_nodes(support: &Name, structure: &Structure) -> Vec<usize> {
    let Ok(&support) = structure.supports.get(support) else { return Vec::new() };
    structure.model.supports[support].restraints.iter().map(|restraint| restraint.node).collect()
}

/// A bearing with a material of its own may be about a sill, which the model does not hold.
fn wide_bearing(slips: &mut Slips, check: &Check, bearing: &timber::Bearing, structure: &Structure) {
    let Some(width) = bearing.width.filter(|_| bearing.material.is_none()) else { return };
    for support in &check.common.support.0 {
        let nodes = held_nodes(support, structure);
        let mut widest: f64 = 0.0;
        for (segment, element) in structure.members.iter().flat_map(|(_, member)| member.beams()) {
            if let Shape::Rectangle { b, .. } = segment.built().shape
                && structure.model.elements[element].nodes.iter().any(|node| nodes.contains(node))
            {
                widest = widest.max(b);
            }
        }
        if widest > 0.0 && width.value > widest + 1e-6 {
            let text = text!(
                "The bearing is {} wide, but the member on it is only {} wide. The check counts the whole width.",
                "Opplegget er {} bredt, men staven på det er bare {} bred. Kontrollen regner med hele bredden.",
                amount(width.value, "mm"),
                amount(widest, "mm")
            );
            slips.warn(Concern::UnusualValue, width.place, text);
        }
    }
}

fn deep_slab(slips: &mut Slips, check: &Check, punching: &Punching, structure: &Structure) {
    let model = &structure.model;
    let mut nodes = Vec::from_iter(check.common.support.0.iter().flat_map(|support| held_nodes(support, structure)));
    for member in check.common.member.0.iter().filter_map(|member_name| structure.members.get(member_name).ok()) {
        nodes.extend(member.beams().flat_map(|(_, element)| model.elements[element].nodes));
    }
    for at in nodes.into_iter().map(|node| model.nodes[node].at) {
        for (_, slab) in structure.slabs.iter() {
            let Some(thickness) = slab.thickness(model, [at.x, at.y]) else { continue };
            if (at.z - slab.z).abs() <= thickness && punching.d.value >= thickness {
                let text = text!(
                    "The effective depth is {}, but the slab is only {} thick there. The check counts the whole depth.",
                    "Effektiv høyde er {}, men platen er bare {} tykk der. Kontrollen regner med hele høyden.",
                    amount(punching.d.value, "mm"),
                    amount(thickness, "mm")
                );
                slips.warn(Concern::UnusualValue, punching.d.place, text);
            }
        }
    }
}
