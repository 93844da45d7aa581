//! What is worth knowing of a slab once it is meshed: where its forces may peak, and why they may be wrong.

use super::{Line, Point, Slab};
use crate::calc::{amount, text};
use crate::diag::{Concern, Warning};
use crate::geometry::{distance_to, mean};
use crate::model::structure::{Structure, plan};
use crate::project::Name;
use crate::project::schema::load::Load;
use crate::project::schema::root;

/// With fewer elements in a span, its moments and deflection may be more than 5 % off.
const FEWEST: f64 = 6.0;

/// The named points of a slab, and the middles of the loads that cover a part of it.
pub fn landmarks(name: &Name, block: &root::Model) -> Vec<Point> {
    let is_on_it = |slab: &Option<Name>| slab.as_ref().is_some_and(|slab| slab.text == name.text);
    let loads = block.load_cases.iter().flat_map(|(_, case)| &case.loads).filter_map(|load| load.0.as_ref());
    let loaded = loads.filter_map(|load| match &load.inner {
        Load::Point(load) if is_on_it(&load.slab) => Some(plan(load.at.0.first_chunk()?)),
        Load::Line(load) if is_on_it(&load.slab) => Some(mean(&load.line?.each_ref().map(plan))),
        Load::Area(load) if is_on_it(&load.slab) => match &load.outline {
            Some(outline) => (!outline.is_empty()).then(|| mean(&Vec::from_iter(outline.iter().map(plan)))),
            None => Some([load.x?, load.y?].map(|[a, b]| a.value.midpoint(b.value))),
        },
        Load::Point(_) | Load::Line(_) | Load::Area(_) => None,
        Load::SelfWeight { .. } | Load::Temperature(_) | Load::Strain { .. } | Load::Settlement(_) => None,
    });
    let points = block.points.iter().filter(|(_, point)| is_on_it(&point.slab));
    loaded.chain(points.filter_map(|(_, point)| Some(plan(point.at.0.first_chunk()?)))).collect()
}

/// The span is taken as twice the farthest that any element lies from what bears the slab.
pub fn coarse(slab: &Slab, bearers: &[Line]) -> Option<Warning> {
    let reach = |at: Point| bearers.iter().map(|&line| distance_to(line, at)).reduce(f64::min);
    let elements = 0..slab.mesh.quads.len();
    let places = elements.clone().map(|element| slab.centre(element)).chain(slab.mesh.points.iter().copied());
    let span = 2.0 * places.filter_map(reach).reduce(f64::max)?;
    let sides = elements.map(|element| slab.mesh.corners(element)).flat_map(|[a, b, c, _]| [[a, b], [b, c]]);
    let side = sides.map(|[a, b]| distance_to([a; 2], b)).fold(0.0, f64::max);
    (span < FEWEST * side * (1.0 - 1e-6)).then(|| Warning { concern: Concern::CoarseMesh,
        place: slab.name.place,
        text: text!(
            "The mesh of {} is coarse: elements of {} in a span of about {}. Its results may be more than 5 % off.",
            "Elementnettet i {} er grovt: elementer på {} i et spenn på omtrent {}. Resultatene kan avvike mer enn 5 %.",
            slab.name.text,
            amount(side, "m"),
            amount(span, "m")
        ),
    })
}

/// Slabs in one plane are joined where their nodes meet. Any other node that they share is loose.
pub fn loose<'a>(slab: &'a Slab, structure: &'a Structure) -> impl Iterator<Item = Warning> + 'a {
    let stray = |one: &Slab, other: &Slab| {
        let is_stray = |at: &&Point| other.spot(**at).is_some() && other.mesh.node_at(**at).is_none();
        one.mesh.points.iter().find(is_stray).copied()
    };
    structure.slabs.iter().filter(|(_, other)| (other.z - slab.z).abs() < 1e-4).filter_map(move |(name, other)| {
        let [x, y] = stray(slab, other).or_else(|| stray(other, slab))?.map(|c| amount(c, "m"));
        let text = text!(
            "The slabs {} and {} touch, but their meshes differ at x = {}, y = {}. They are joined only where nodes meet; model them as one slab with zones.",
            "Platene {} og {} ligger inntil hverandre, men elementnettene er ulike ved x = {}, y = {}. De er bare forbundet der noder møtes; modeller dem som én plate med soner.",
            name,
            slab.name.text,
            x,
            y
        );
        Some(Warning { concern: Concern::NotJoined, place: slab.name.place, text })
    })
}
