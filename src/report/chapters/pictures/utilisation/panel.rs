//! One model in the picture of utilisation. It is laid out in printer's points, so that a member is a band of the same
//! width whatever its section, and nothing that fails is too thin to see or hidden behind something else.

use super::slabs;
use super::stretches::{Stretch, joined, reaching};
use crate::calc::{Number, Text, text};
use crate::checks::coverage::{Entry, Piece};
use crate::checks::{Check, Part};
use crate::exhibit::{Anchor, Fill, Grade, Item, Pen};
use crate::geometry::{Point, bounds, distance, mean, minus, norm};
use crate::model::structure::{Member, Slab};
use crate::report::chapters::pictures::bodies::Cut;
use crate::report::chapters::pictures::projection::{Place, Projection};
use crate::study::SolvedModel;

/// The narrowest and the widest band.
const BAND: [f64; 2] = [2.5, 8.0];
/// Between those, a band is this share of the mean length of the members, or its share of a width if they are few.
const SLENDERNESS: f64 = 0.075;
const SHARED_WIDTH: f64 = 45.0;
/// How much wider a band is where it fails.
const SWELLING: f64 = 1.35;
/// The shortest piece of a band, so that a single place shows.
const SHORTEST: f64 = 4.0;
/// Half the width of a support's triangle, and its height.
const TRIANGLE: Point = [4.5, 7.5];
/// The passing parts that get a label besides those that fail, if the panel has labels left.
const PASSING_LABELS: usize = 4;

/// Where a panel stands in the picture.
pub struct Frame {
    /// The middle of its top edge.
    pub top: Point,
    /// The most that the model's axes may take.
    pub room: Point,
}

/// The highest utilisation of one part.
struct Peak<'a> {
    name: &'a str,
    utilisation: f64,
    /// Whether the check has no result somewhere, so that the true value may be higher.
    is_partial: bool,
    at: Point,
    side: Anchor,
}

pub struct Panel<'a> {
    solved: &'a SolvedModel,
    open: &'a [&'a Entry],
    projection: Projection,
    scale: f64,
    shift: Point,
    /// The width of a member.
    band: f64,
    /// The height of the model's axes.
    pub height: f64,
}

/// The distance along a member, or the place on a slab, at which a check governs.
fn governs_at(check: &Check) -> &[f64] {
    check.at.as_ref().map_or(&[], |location| &location.at)
}

fn highest<'a>(checks: &[&'a Check]) -> Option<(&'a Check, f64)> {
    let all = checks.iter().filter_map(|check| Some((*check, check.utilisation?)));
    all.reduce(|best, next| if next.1 > best.1 { next } else { best })
}

impl<'a> Panel<'a> {
    pub fn new(solved: &'a SolvedModel, open: &'a [&'a Entry], frame: &Frame) -> Self {
        let model = &solved.structure.model;
        let projection = Projection::showing(model.bounds());
        let [low, high] = bounds(&Vec::from_iter(model.nodes.iter().map(|node| projection.point(node.at))));
        let size = minus(high, low).map(|side| side.max(1e-9));
        let scale = (frame.room[0] / size[0]).min(frame.room[1] / size[1]).min(1e5);
        let shift = minus(frame.top, [low[0].midpoint(high[0]) * scale, high[1] * scale]);
        let lengths = Vec::from_iter(solved.structure.members.iter().map(|(_, member)| member.length() * scale));
        let mean_length = lengths.iter().sum::<f64>() / lengths.len().max(1) as f64;
        let band = (SLENDERNESS * mean_length).max(SHARED_WIDTH / lengths.len().max(1) as f64).clamp(BAND[0], BAND[1]);
        Self { solved, open, projection, scale, shift, band, height: size[1] * scale }
    }

    fn point(&self, at: Place) -> Point {
        let [x, y] = self.projection.point(at);
        [x * self.scale + self.shift[0], y * self.scale + self.shift[1]]
    }

    fn on_member(&self, member: &Member, x: f64) -> Point {
        self.point(Cut::at(&self.solved.structure.model, member, x).centroid)
    }

    fn on_slab(&self, slab: &Slab, [x, y]: Point) -> Point {
        self.point(Place::new(x, y, slab.z))
    }

    /// A check that holds for a member or a slab as a whole, as that of a frequency does, counts only if it fails.
    fn checks_on(&self, part: &Part) -> Vec<&'a Check> {
        let counts = |check: &&Check| {
            matches!(part, Part::Support(_)) || !governs_at(check).is_empty() || check.verdict() == Some(false)
        };
        self.solved.checks.iter().filter(|check| check.parts.contains(part)).filter(counts).collect()
    }

    fn open_on(&self, part: &Part) -> Vec<&'a Piece> {
        self.open.iter().filter(|entry| entry.part.as_ref() == Some(part)).map(|entry| &entry.piece).collect()
    }

    /// The outline of a stretch of a member. One that is seen end on is a square.
    fn band(&self, member: &Member, [from, to]: Stretch, width: f64) -> Vec<Vec<Point>> {
        let (start, end) = (self.on_member(member, 0.0), self.on_member(member, member.length()));
        let least = (SHORTEST * member.length() / distance(start, end).max(1e-9)).min(member.length());
        let middle = from.midpoint(to).max(least / 2.0).min(member.length() - least / 2.0);
        let [from, to] = if to - from < least { [middle - least / 2.0, middle + least / 2.0] } else { [from, to] };
        let joints = member.segments.iter().map(|segment| segment.ends[1]).filter(|x| *x > from && *x < to);
        let mut axis = Vec::from_iter([from].into_iter().chain(joints).chain([to]).map(|x| self.on_member(member, x)));
        let mut way = minus(end, start).map(|c| c / distance(start, end));
        if distance(start, end) < 1.0 {
            way = [1.0, 0.0];
            axis = vec![[start[0] - width / 2.0, start[1]], [start[0] + width / 2.0, start[1]]];
        }
        let beside = |at: &Point, side: f64| [at[0] - side * way[1] * width, at[1] + side * way[0] * width];
        vec![axis.iter().map(|at| beside(at, -0.5)).chain(axis.iter().rev().map(|at| beside(at, 0.5))).collect()]
    }

    /// The stretches of a member that have a grade or a worse one. A check without a curve counts where it governs.
    fn graded(member: &Member, checks: &[&Check], grade: Grade) -> Vec<Stretch> {
        let mut stretches = reaching(&Vec::from_iter(checks.iter().flat_map(|check| &check.curves)), grade);
        for check in checks.iter().filter(|check| check.verdict().is_some()) {
            if check.utilisation.is_some_and(|utilisation| Grade::of(utilisation) >= grade) {
                stretches.push(governs_at(check).first().map_or([0.0, member.length()], |&x| [x, x]));
            }
        }
        joined(stretches)
    }

    /// Its failures go in a list of their own, to be drawn over everything else.
    fn member(&self, member: &'a Member, items: &mut Vec<Item>, failures: &mut Vec<Item>) -> Option<Peak<'a>> {
        let part = Part::Member(member.name.text.clone());
        let (checks, whole) = (self.checks_on(&part), [0.0, member.length()]);
        // A girder of shells that is checked as a slab is drawn as one.
        if member.is_shells() && checks.is_empty() && self.open_on(&part).is_empty() {
            return None;
        }
        items.push(Item::Area(self.band(member, whole, self.band), Pen::None, Fill::White));
        for grade in Grade::ALL {
            for stretch in Self::graded(member, &checks, grade) {
                if grade == Grade::Failing {
                    let outline = self.band(member, stretch, SWELLING * self.band);
                    failures.push(Item::Area(outline, Pen::Fine, Fill::Graded(grade)));
                } else {
                    items.push(Item::Area(self.band(member, stretch, self.band), Pen::None, Fill::Graded(grade)));
                }
            }
        }
        let mut open = Vec::new();
        for piece in self.open_on(&part) {
            match piece {
                Piece::Stretches(stretches) => open.extend(stretches),
                Piece::Whole | Piece::Points(_) => open.push(whole),
            }
        }
        let failing = Self::graded(member, &checks, Grade::Failing);
        for stretch in joined(open) {
            for [from, to] in failing.iter().map(|own| [own[0].max(stretch[0]), own[1].min(stretch[1])]) {
                if from < to {
                    let outline = self.band(member, [from, to], SWELLING * self.band);
                    failures.push(Item::Area(outline, Pen::None, Fill::HatchedInWhite));
                }
            }
            items.push(Item::Area(self.band(member, stretch, self.band), Pen::None, Fill::Hatched));
        }
        items.push(Item::Area(self.band(member, whole, self.band), Pen::Fine, Fill::None));

        let (check, utilisation) = highest(&checks)?;
        let at = self.on_member(member, governs_at(check).first().copied().unwrap_or(member.length() / 2.0));
        let way = minus(self.on_member(member, member.length()), self.on_member(member, 0.0));
        let edge = self.band / 2.0 * if utilisation > 1.0 { SWELLING } else { 1.0 };
        let (at, side) = match way[1].abs() > 0.8 * norm(way) {
            true => ([at[0] + edge, at[1]], Anchor::Right),
            false => ([at[0], at[1] + edge], Anchor::Above),
        };
        Some(Peak { name: &member.name.text, utilisation, is_partial: check.reason.is_some(), at, side })
    }

    fn slab(&self, slab: &'a Slab, items: &mut Vec<Item>, failures: &mut Vec<Item>) -> Option<Peak<'a>> {
        let part = Part::Slab(slab.name.text.clone());
        let checks = self.checks_on(&part);
        let placed = |ring: &Vec<Point>| Vec::from_iter(ring.iter().map(|&at| self.on_slab(slab, at)));
        for (grade, rings) in slabs::areas(slab, &checks) {
            let area = Item::Area(rings.iter().map(placed).collect(), Pen::None, Fill::Graded(grade));
            if grade == Grade::Failing { failures.push(area) } else { items.push(area) }
        }
        let open = slabs::open_area(slab, &self.open_on(&part));
        items.push(Item::Area(open.iter().map(placed).collect(), Pen::None, Fill::Hatched));
        items.push(Item::Area(vec![placed(&slab.outline)], Pen::Thin, Fill::None));
        if checks.iter().any(|check| governs_at(check).is_empty()) {
            failures.push(Item::Area(vec![placed(&slab.outline)], Pen::Thin, Fill::Graded(Grade::Failing)));
        }
        if checks.iter().any(|check| check.verdict() == Some(false)) {
            failures.push(Item::Area(open.iter().map(placed).collect(), Pen::None, Fill::HatchedInWhite));
        }

        let (check, utilisation) = highest(&checks)?;
        let at = self.on_slab(slab, governs_at(check).try_into().unwrap_or(mean(&slab.outline)));
        failures.push(Item::Hinge(at));
        Some(Peak { name: &slab.name.text, utilisation, is_partial: check.reason.is_some(), at, side: Anchor::Above })
    }

    fn support(&self, name: &'a str, at: Place, items: &mut Vec<Item>, failures: &mut Vec<Item>) -> Option<Peak<'a>> {
        let part = Part::Support(name.into());
        let highest = highest(&self.checks_on(&part));
        let [x, y] = self.point(at);
        let has_members = self.solved.structure.members.iter().next().is_some();
        let tip = if has_members { y - self.band / 2.0 } else { y };
        let foot = tip - TRIANGLE[1];
        let triangle = vec![vec![[x, tip], [x - TRIANGLE[0], foot], [x + TRIANGLE[0], foot]]];
        let grade = highest.map(|(_, utilisation)| Grade::of(utilisation));
        if grade == Some(Grade::Failing) {
            failures.push(Item::Area(triangle.clone(), Pen::Thin, Fill::Graded(Grade::Failing)));
            if !self.open_on(&part).is_empty() {
                failures.push(Item::Area(triangle, Pen::None, Fill::HatchedInWhite));
            }
        } else {
            items.push(Item::Area(triangle.clone(), Pen::Thin, grade.map_or(Fill::White, Fill::Graded)));
            if !self.open_on(&part).is_empty() {
                items.push(Item::Area(triangle, Pen::None, Fill::Hatched));
            }
        }
        let (check, utilisation) = highest?;
        Some(Peak { name, utilisation, is_partial: check.reason.is_some(), at: [x, foot], side: Anchor::Below })
    }

    /// Slabs lie lowest, then the members from the back to the front, and all that fails on top.
    pub fn draw(&self, most_labels: usize) -> Vec<Item> {
        let structure = &self.solved.structure;
        let (mut items, mut failures, mut peaks) = (Vec::new(), Vec::new(), Vec::new());
        for (_, slab) in structure.slabs.iter() {
            peaks.extend(self.slab(slab, &mut items, &mut failures));
        }
        let depth = |member: &Member| {
            let middle = Cut::at(&structure.model, member, member.length() / 2.0).centroid;
            self.projection.eye().dot(&middle)
        };
        let mut members = Vec::from_iter(structure.members.iter().map(|(_, member)| (depth(member), member)));
        members.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (_, member) in members {
            peaks.extend(self.member(member, &mut items, &mut failures));
        }
        for (name, &index) in structure.supports.iter() {
            let support = &structure.model.supports[index];
            if support.active {
                peaks.extend(self.support(name, support.origin, &mut items, &mut failures));
            }
        }
        items.extend(failures);
        peaks.sort_by(|a, b| b.utilisation.total_cmp(&a.utilisation));
        let failing = peaks.iter().filter(|peak| peak.utilisation > 1.0).count();
        for peak in peaks.iter().take(most_labels.min(failing + PASSING_LABELS)) {
            items.push(Item::Label(peak.at, peak.side, label(peak)));
        }
        items
    }
}

fn label(peak: &Peak) -> Text {
    let at_least = if peak.is_partial { "≥ " } else { "" };
    text!("{}: {}{}", "{}: {}{}", peak.name, at_least, Number::utilisation(peak.utilisation, 2))
}
