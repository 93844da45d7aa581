//! What a part's material and shape ask to have verified. The criteria of a check may ask for more.

use super::extent::Extent;
use super::forces::Force::{self, Compression, Either};
use crate::checks::criterion::component::{MY, MZ, N, T, VY, VZ};
use crate::checks::subject::Part;
use crate::checks::timber::is_straight_and_even;
use crate::model::Bridge;
use crate::model::catalogue::material::Kind;
use crate::model::catalogue::section::Section;
use crate::model::structure::{Member, Structure, Whereabouts};
use crate::project::schema::coverage::Topic;
use crate::section::Shape;

const MOMENTS: &[Force] = &[Either(MY), Either(MZ)];
const NORMAL_STRESS: &[Force] = &[Either(MY), Either(MZ), Either(N)];
const SHEAR: &[Force] = &[Either(VZ), Either(VY)];

/// One topic in a piece of a part.
pub struct Need {
    pub topic: Topic,
    pub extent: Extent,
    /// It arises only where one of these matters. Without any, it always does.
    pub forces: &'static [Force],
}

/// The topics of a section, each with the forces that call for it.
fn of_section(section: &Section) -> Vec<(Topic, &'static [Force])> {
    let mut needs = vec![(Topic::Shear, SHEAR), (Topic::Torsion, &[Either(T)])];
    let can_tip = match section.material.kind {
        Kind::Concrete(_) => {
            needs.extend([(Topic::Bending, NORMAL_STRESS), (Topic::Anchorage, NORMAL_STRESS)]);
            false
        }
        Kind::Steel(_) | Kind::Timber(_) | Kind::Reinforcement(_) | Kind::Prestressing(_) | Kind::Elastic => {
            needs.extend([(Topic::Bending, MOMENTS), (Topic::Axial, &[Either(N)])]);
            section.moments.iy > section.moments.iz * (1.0 + 1e-9)
        }
    };
    needs.push((Topic::Stability, if can_tip { &[Compression, Either(MY)] } else { &[Compression] }));
    needs
}

/// The places at which a steel web stands on a support.
fn bearings(member: &Member, structure: &Structure) -> Extent {
    let mut places = Vec::new();
    for (segment, _) in member.beams() {
        let section = segment.built();
        if !matches!((&section.material.kind, &section.shape), (Kind::Steel(_), Shape::Profile(_))) {
            continue;
        }
        for x in segment.ends {
            if (Whereabouts { structure, member, x }).junction().is_some_and(|junction| junction.is_held) {
                places.push([x, x]);
            }
        }
    }
    Extent::along(places)
}

fn of_member(member: &Member, bridge: &Bridge) -> Vec<Need> {
    let structure = &bridge.structure;
    let mut needs = Vec::new();
    let is_alike = |one: &Section, other: &Section| one.name.text == other.name.text;
    for segments in member.segments.chunk_by(|one, other| is_alike(one.built(), other.built())) {
        let extent = Extent::along(segments.iter().map(|segment| segment.ends));
        let section = segments[0].built();
        for (topic, forces) in of_section(section) {
            needs.push(Need { topic, extent: extent.clone(), forces });
        }
        if matches!(section.material.kind, Kind::Timber(_)) && !is_straight_and_even(member, structure) {
            needs.push(Need { topic: Topic::CrossGrain, extent, forces: &[Either(MY), Either(VZ)] });
        }
    }
    needs.push(Need { topic: Topic::WebBearing, extent: bearings(member, structure), forces: &[Either(VZ)] });
    needs
}

/// Whether a support presses on the side of a timber member.
fn bears_timber(support: usize, structure: &Structure) -> bool {
    let model = &structure.model;
    let holds = |node: usize| {
        let mut restraints = model.supports[support].restraints.iter();
        restraints.any(|own| own.node == node && (own.fixed[2] || own.springs[2] > 0.0))
    };
    for (_, member) in structure.members.iter() {
        for (segment, element) in member.beams() {
            let is_timber = matches!(segment.built().material.kind, Kind::Timber(_));
            if is_timber
                && model.elements[element].nodes.into_iter().any(holds)
                && (Whereabouts { structure, member, x: segment.ends[0].midpoint(segment.ends[1]) }).is_level()
            {
                return true;
            }
        }
    }
    false
}

pub fn of(part: &Part, bridge: &Bridge) -> Vec<Need> {
    let structure = &bridge.structure;
    let always = |topic| Need { topic, extent: Extent::whole(part, structure), forces: &[] };
    let mut needs = Vec::new();
    match part {
        Part::Member(name) => {
            if let Some(member) = structure.members.named(name) {
                needs = of_member(member, bridge);
            }
        }
        Part::Slab(name) => {
            needs = vec![always(Topic::Bending), always(Topic::Shear)];
            if structure.slabs.named(name).is_some_and(|slab| matches!(slab.material.kind, Kind::Concrete(_))) {
                needs.push(always(Topic::Anchorage));
            }
        }
        Part::Support(name) => {
            if structure.supports.named(name).is_some_and(|&support| bears_timber(support, structure)) {
                needs.push(always(Topic::TimberBearing));
            }
        }
    }
    needs
}
