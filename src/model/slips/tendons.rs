//! Tendons that run beside the concrete, or through a void in it.

use super::Slips;
use crate::calc::{amount, text};
use crate::diag::Concern;
use crate::geometry::distance_to;
use crate::model::catalogue::material::Kind as MaterialKind;
use crate::model::construction::{Construction, Tendon};
use crate::model::structure::{Member, Structure};
use crate::project::OptionalValue;
use crate::project::schema::check::{Extent, Kind};
use crate::project::schema::root;
use crate::section::{Point, Polygon};

/// A centre that lies this near a face, in m, counts as inside.
const ON_THE_FACE: f64 = 1e-3;

/// A place at which a tendon is outside the concrete.
struct Outside {
    /// The distance along the member.
    x: f64,
    /// The stretch of the element that it lies in.
    stretch: [f64; 2],
    /// In the section's coordinates.
    at: Point,
}

fn holds(outline: &Polygon, at: Point) -> bool {
    outline.contains(at) || outline.edges().any(|edge| distance_to(edge, at) <= ON_THE_FACE)
}

/// The first such place in each element.
fn places_outside(tendon: &Tendon, member: &Member) -> Vec<Outside> {
    let mut found = Vec::new();
    for (pass, &(stretch, _)) in tendon.course.iter().enumerate() {
        let segment = member.segment(stretch[0].midpoint(stretch[1]), false);
        // On steel and timber a tendon is external by nature.
        if !matches!(segment.built().material.kind, MaterialKind::Concrete(_) | MaterialKind::Elastic) {
            continue;
        }
        // Where the section varies, the path is measured from the sections at the element's ends.
        let shares: &[f64] = if segment.is_prismatic() { &[0.0, 0.25, 0.5, 0.75, 1.0] } else { &[0.0, 1.0] };
        for &share in shares {
            let x = stretch[0] + share * (stretch[1] - stretch[0]);
            let section = segment.section(x).as_built();
            let at = [section.moments.yc + tendon.y, section.moments.zc + tendon.height(pass, share)];
            if section.shape.polygon().is_some_and(|outline| !holds(&outline, at)) {
                found.push(Outside { x, stretch, at });
                break;
            }
        }
    }
    found
}

/// Whether a check reaches into a stretch of its member.
pub fn reaches(extent: &Extent, [start, end]: [f64; 2]) -> bool {
    let has_stretch = extent.at.0.is_empty() || extent.from.or(extent.to).is_some();
    let overlaps = extent.from.or_else_use(0.0) <= end && start <= extent.to.or_else_use(f64::INFINITY);
    (has_stretch && overlaps) || extent.at.0.iter().any(|at| (start..=end).contains(&at.value))
}

/// A group without `y` may stand for tendons in the webs on both sides, which load the structure in the same way.
/// That is accepted along the parts of a checked member that its checks leave alone, as nothing reads their place there.
pub fn outside(slips: &mut Slips, block: &root::Model, structure: &Structure, construction: &Construction) {
    for tendon in &construction.tendons {
        let Some(member) = structure.members.named(&tendon.member.text) else { continue };
        let given = block.tendons.iter().find(|(name, _)| name.text == tendon.name.text);
        let y = given.and_then(|(_, given)| given.kind.y);
        let mut checks = Vec::new();
        for (_, check) in block.checks.iter() {
            let is_own = check.common.member.0.iter().any(|member| member.text == tendon.member.text);
            if is_own && matches!(check.kind, Kind::Concrete(_) | Kind::Mcft(_)) {
                checks.push(&check.common);
            }
        }
        let may_be_lumped = y.is_none() && tendon.analysed.count > 1.0 && !checks.is_empty();
        let matters = |place: &Outside| !may_be_lumped || checks.iter().any(|check| reaches(check, place.stretch));
        let Some(place) = places_outside(tendon, member).into_iter().find(matters) else { continue };
        let text = text!(
            "The tendon {} lies outside the concrete at {} along {}, where y = {} and z = {}, but counts as bonded. Give the tendons of each web an entry with its own y.",
            "Kabelen {} ligger utenfor betongen ved {} langs {}, der y = {} og z = {}, men regnes med heft. Oppgi kablene i hvert steg for seg, med egen y.",
            tendon.name.text,
            amount(place.x, "m"),
            tendon.member.text,
            amount(place.at[0], "m"),
            amount(place.at[1], "m")
        );
        slips.warn(Concern::TendonOutside, y.map_or(tendon.name.place, |y| y.place), text);
    }
}
