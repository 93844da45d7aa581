//! Finds the parts and the stretches that an entry names.

use crate::checks::slab;
use crate::checks::subject::{Part, Subject};
use crate::diag::Diagnostic;
use crate::model::catalogue::section::Section;
use crate::model::register::Lowered;
use crate::model::structure::{Member, Structure};
use crate::project::Name;
use crate::project::schema::{self, check::Extent};

/// A segment that a stretch reaches into by less than this, in m, is no part of it.
const TOUCHING: f64 = 1e-6;

/// The parts that a type of check can be made on.
#[derive(Clone, Copy)]
pub enum Scope<'a> {
    Members,
    Supports,
    MembersOrSupports,
    /// The whole model if the entry names no member.
    MembersOrWhole,
    /// The region of a slab that these keys mark out.
    SlabRegion(&'a schema::slab::Check),
    /// Any parts or none, all in one check.
    Anything,
}

/// What one group of an entry's checks is made on.
pub struct Target {
    pub parts: Vec<Part>,
    pub subject: Subject,
}

impl Target {
    /// The sections along the stretches of a member.
    pub fn sections<'a>(&self, structure: &'a Structure) -> Lowered<Vec<&'a Section>> {
        let Subject::Member(name, stretches) = &self.subject else { return Ok(Vec::new()) };
        let mut sections = Vec::new();
        for segment in &structure.members.get(name)?.segments {
            let [start, end] = segment.ends;
            let touches = |[from, to]: &[f64; 2]| start <= *to && *from <= end;
            let reaches_in = |[from, to]: &[f64; 2]| from == to || (start < to - TOUCHING && from + TOUCHING < end);
            if stretches.iter().any(touches) && stretches.iter().any(reaches_in) {
                sections.push(&*segment.sections[1]);
            }
        }
        Ok(sections)
    }
}

impl Scope<'_> {
    /// `name` is the key of the entry.
    pub fn targets(self, name: &Name, extent: &Extent, structure: &Structure) -> Lowered<Vec<Target>> {
        let has_members = !extent.member.0.is_empty();
        let has_supports = !extent.support.0.is_empty();
        let (is_allowed, needed) = match self {
            Self::SlabRegion(keys) => return on_slabs(name, keys, extent, structure),
            Self::Anything => return Ok(vec![whole(extent)]),
            Self::MembersOrWhole if !has_members => return Ok(vec![whole(extent)]),
            Self::Members | Self::MembersOrWhole => (has_members && !has_supports, "`member`"),
            Self::Supports => (has_supports && !has_members, "`support`"),
            Self::MembersOrSupports => (has_members || has_supports, "`support` or `member`"),
        };
        if !is_allowed || !extent.slab.0.is_empty() {
            return Err(Diagnostic::at(name.place, format!("this type of check needs {needed}")).into());
        }
        let mut targets = Vec::new();
        for own in &extent.member.0 {
            let member = structure.members.get(own)?;
            member.about_centroid(own.place)?;
            let subject = Subject::Member(own.clone(), stretches(name, extent, member)?);
            targets.push(Target { parts: vec![Part::Member(own.text.clone())], subject });
        }
        for own in &extent.support.0 {
            let subject = Subject::Support(*structure.supports.get(own)?);
            targets.push(Target { parts: vec![Part::Support(own.text.clone())], subject });
        }
        Ok(targets)
    }
}

fn whole(extent: &Extent) -> Target {
    let members = extent.member.0.iter().map(|name| Part::Member(name.text.clone()));
    let supports = extent.support.0.iter().map(|name| Part::Support(name.text.clone()));
    let slabs = extent.slab.0.iter().map(|name| Part::Slab(name.text.clone()));
    Target { parts: members.chain(supports).chain(slabs).collect(), subject: Subject::Whole }
}

fn on_slabs(name: &Name, keys: &schema::slab::Check, extent: &Extent, structure: &Structure) -> Lowered<Vec<Target>> {
    let has_other_parts = !extent.member.0.is_empty() || !extent.support.0.is_empty();
    let has_distances = extent.from.or(extent.to).is_some() || !extent.at.0.is_empty() || !extent.except.is_empty();
    if extent.slab.0.is_empty() || has_other_parts || has_distances {
        let message = "this type of check needs `slab`, and takes no distances along a member";
        return Err(Diagnostic::at(name.place, message).into());
    }
    let mut targets = Vec::new();
    for own in &extent.slab.0 {
        let area = slab::area(keys, structure.slabs.get(own)?)?;
        targets.push(Target { parts: vec![Part::Slab(own.text.clone())], subject: Subject::Slab(own.clone(), area) });
    }
    Ok(targets)
}

/// The stretches of a member that `from`, `to`, `at` and `except` leave, in the order of their starts.
pub fn stretches(name: &Name, extent: &Extent, member: &Member) -> Lowered<Vec<[f64; 2]>> {
    let mut stretches = Vec::new();
    for at in &extent.at.0 {
        stretches.push([member.distance(at)?; 2]);
    }
    if stretches.is_empty() || extent.from.or(extent.to).is_some() {
        stretches.push(member.stretch(extent.from.as_ref(), extent.to.as_ref())?);
    }
    for [from, to] in &extent.except {
        stretches = without(&stretches, member.stretch(Some(from), Some(to))?);
    }
    stretches.sort_by(|a, b| a[0].total_cmp(&b[0]));
    if stretches.is_empty() {
        let message = format!("`except` leaves nothing of `{}` to check", member.name);
        return Err(Diagnostic::at(name.place, message).into());
    }
    Ok(stretches)
}

fn without(stretches: &[[f64; 2]], [from, to]: [f64; 2]) -> Vec<[f64; 2]> {
    let mut left = Vec::new();
    for &[start, end] in stretches {
        if start < from {
            left.push([start, end.min(from)]);
        }
        if end > to {
            left.push([start.max(to), end]);
        }
    }
    left
}
