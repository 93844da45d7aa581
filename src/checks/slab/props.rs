//! The point supports and columns that bear a slab, and whether its punching is checked at them.

use super::region::Region;
use crate::analysis::component::slab::MX;
use crate::calc::{Text, text};
use crate::checks::Subject;
use crate::checks::criterion::component::{N, VZ};
use crate::checks::criterion::{About, Criterion};
use crate::checks::key::Key;
use crate::checks::member::screening::unchecked;
use crate::codes::en1992_1_1_2004::punching;
use crate::model::register::Lowered;
use crate::model::structure::{Slab, Structure};
use crate::project::OptionalValue;
use crate::project::schema::check::Kind;
use crate::project::schema::concrete::{ColumnPosition, Punching};
use crate::project::schema::{root, slab as schema};
use crate::section::Point;
use std::collections::BTreeSet;

/// The sine of the least slope, 30°, at which a member bears a slab as a column does.
const STEEP: f64 = 0.5;
/// The places on a control perimeter that are tried. None of them lies on an axis.
const ROUND: usize = 32;

/// A support or a member that meets a slab in one point.
struct Prop<'a> {
    name: &'a str,
    /// The support, or nothing for a member.
    support: Option<usize>,
    at: Point,
}

/// Those of a slab. Where a beam lies in the slab, that beam carries the force.
fn props<'a>(slab: &Slab, structure: &'a Structure) -> Vec<Prop<'a>> {
    let model = &structure.model;
    let bodies = model.rigid_bodies();
    let is_steep = |element: usize| model.elements[element].axes[(0, 2)].abs() > STEEP;
    let mut bare = BTreeSet::from_iter((0..slab.mesh.points.len()).map(|node| bodies[slab.first_node + node]));
    for element in (0..model.elements.len()).filter(|&element| !is_steep(element)) {
        for node in model.elements[element].nodes {
            bare.remove(&bodies[node]);
        }
    }
    let mut props = Vec::new();
    let mut add = |name, support, node: usize| {
        if bare.contains(&bodies[node]) {
            props.push(Prop { name, support, at: [model.nodes[node].at.x, model.nodes[node].at.y] });
        }
    };
    for (name, &support) in structure.supports.iter() {
        if let [only] = model.supports[support].restraints[..]
            && only.holds_up()
        {
            add(name, Some(support), only.node);
        }
    }
    for (name, member) in structure.members.iter() {
        for (_, element) in member.beams().filter(|(_, element)| is_steep(*element)) {
            for node in model.elements[element].nodes {
                add(name, None, node);
            }
        }
    }
    props
}

impl Prop<'_> {
    fn has_punching_check(&self, model: &root::Model) -> bool {
        let mut checks = model.checks.iter().filter(|(_, check)| matches!(check.kind, Kind::Punching(_)));
        checks.any(|(_, check)| {
            let named = if self.support.is_some() { &check.common.support } else { &check.common.member };
            named.0.iter().any(|name| name.text == self.name)
        })
    }

    fn is_subject(&self, subject: &Subject) -> bool {
        match subject {
            Subject::Support(support) => self.support == Some(*support),
            Subject::Member(name, _) => self.support.is_none() && name.text == self.name,
            _ => false,
        }
    }
}

/// The criterion `punching` of a slab's check, if a prop in its part has no check of that type.
pub fn unchecked_punching(
    check: &schema::Check,
    slab: &Slab,
    structure: &Structure,
    model: &root::Model,
) -> Lowered<Option<Box<dyn Criterion>>> {
    let mut open = props(slab, structure);
    open.retain(|prop| check.shear != Some(false) && !prop.has_punching_check(model));
    if open.is_empty() {
        return Ok(None);
    }
    let region = Region::of_check(check, slab)?;
    open.retain(|prop| region.surrounds(prop.at));
    if open.is_empty() {
        return Ok(None);
    }
    let reason = text!(
        "the slab rests in a point on {}, where its forces depend on the mesh; add a check of type punching",
        "platen har punktopplegg på {}, der kreftene avhenger av elementnettet; legg til en kontroll av gjennomlokking",
        Text::list(open.iter().map(|prop| Text::same(prop.name)), ", ")
    );
    let about = About::new(Key::Punching, text!("Punching", "Gjennomlokking"), punching::CLAUSE, &[MX]);
    Ok(Some(unchecked(about, reason)))
}

/// The criterion `perimeter` of a check of punching, if the model has less slab round the column than its position claims.
pub fn cut_perimeter(check: &Punching, subject: &Subject, structure: &Structure) -> Option<Box<dyn Criterion>> {
    let claimed = match check.position {
        None | Some(ColumnPosition::Interior) => ROUND,
        Some(ColumnPosition::Edge) => ROUND / 2,
        Some(ColumnPosition::Corner) => ROUND / 4,
    };
    let reach = [check.h, check.b].map(|side| check.diameter.or(side).or_else_use(0.0) / 2.0 + 2.0 * check.d.value);
    let is_cut = |slab: &Slab, centre: Point| {
        let is_in_slab = |i: &usize| {
            let (sin, cos) = libm::sincos(std::f64::consts::TAU * (*i as f64 + 0.5) / ROUND as f64);
            let at = [centre[0] + reach[0] * cos, centre[1] + reach[1] * sin];
            structure.slabs.iter().any(|(_, other)| (other.z - slab.z).abs() < 1e-4 && other.spot(at).is_some())
        };
        (0..ROUND).filter(is_in_slab).count() < claimed
    };
    let mut slabs = structure.slabs.iter();
    if !slabs
        .any(|(_, slab)| props(slab, structure).iter().any(|prop| prop.is_subject(subject) && is_cut(slab, prop.at)))
    {
        return None;
    }
    let reason = text!(
        "an edge of the slab cuts the control perimeter more than the column's position allows for; give position: edge or corner",
        "en platekant skjærer av mer av kontrollsnittet enn søylens plassering tar høyde for; oppgi den som kantsøyle eller hjørnesøyle"
    );
    let force: &[usize] = if matches!(subject, Subject::Member(..)) { &[N] } else { &[VZ] };
    let about = About::new(Key::Perimeter, text!("Control perimeter", "Kontrollsnitt"), "EN 1992-1-1, 6.4.2", force);
    Some(unchecked(about, reason))
}
