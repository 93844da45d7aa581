//! The deck in cross-section, with its girders, its carriageway and its lanes.

use super::bodies::{Cut, silhouette, slab_faces};
use super::projection::{Place, Projection};
use crate::analysis::component::FZ;
use crate::analysis::traffic::Placement;
use crate::analysis::{Model, Probe};
use crate::calc::search::greatest;
use crate::calc::{Text, amount, text};
use crate::exhibit::{Anchor, Drawing, Fill, Item, Pen};
use crate::geometry::{Point, Polygon, bounds, mean};
use crate::model::loading::Moving;
use crate::model::structure::{Member, Slab, Structure};
use crate::study::SolvedModel;

/// A member runs along the bridge if its direction has at least this much of X.
const LENGTHWISE: f64 = 0.7;
/// The steps at which a slab's thickness is measured across the deck.
const SLAB_STEPS: u32 = 120;
/// The most girders that get their names and their spacing.
const MOST_GIRDERS: usize = 12;
/// The most height of the figure, in printer's points.
const HEIGHT: f64 = 115.0;

/// What a plane across the bridge cuts, with Y to the right and Z upward.
struct Across<'a> {
    /// Each member that is cut, with its centroid and its outline. That is empty if its section has none.
    members: Vec<(&'a Member, Point, Vec<Vec<Point>>)>,
    slabs: Vec<(&'a Slab, Vec<Point>)>,
    /// The outlines of the nearest cross-frame.
    behind: Vec<Vec<Point>>,
}

/// The traffic that a cross-section shows.
struct Road {
    /// The kerbs, as the traffic counts its places across the deck.
    kerbs: [f64; 2],
    /// Where those places count from, at the level of the deck's top.
    origin: Point,
}

fn seen(at: Place) -> Point {
    Projection::along(1, 2).point(at)
}

fn millimetre_exact(length: f64, unit: &str) -> Text {
    amount((length * 1e3).round() / 1e3, unit)
}

/// A member's section where it passes an X, if it runs along the bridge.
fn cut_at<'a>(model: &Model, member: &'a Member, x: f64) -> Option<Cut<'a>> {
    member.segments.iter().find_map(|segment| {
        let [start, end] = Cut::ends(model, member, segment);
        let share = (x - start.centroid.x) / (end.centroid.x - start.centroid.x);
        let distance = segment.ends[0] + share * (segment.ends[1] - segment.ends[0]);
        let passes = start.axes[0].x.abs() >= LENGTHWISE && (0.0..=1.0).contains(&share);
        passes.then(|| Cut::new(model, member, segment, distance))
    })
}

fn slab_profiles(model: &Model, slab: &Slab, x: f64) -> Vec<Vec<Point>> {
    let mut profiles = Vec::new();
    for [from, to] in Polygon::simple(slab.outline.clone()).cut(0, x) {
        let places = (0..=SLAB_STEPS).map(|step| from + (to - from) * f64::from(step) / f64::from(SLAB_STEPS));
        let faces = Vec::from_iter(places.map(|y| (y, slab_faces(model, slab, [x, y]))));
        let bottom = faces.iter().map(|(y, levels)| [*y, levels[0]]);
        profiles.push(bottom.chain(faces.iter().rev().map(|(y, levels)| [*y, levels[1]])).collect());
    }
    profiles
}

impl<'a> Across<'a> {
    fn new(structure: &'a Structure, x: f64) -> Self {
        let model = &structure.model;
        let mut across = Self { members: Vec::new(), slabs: Vec::new(), behind: Vec::new() };
        for (_, member) in structure.members.iter() {
            if let Some(cut) = cut_at(model, member, x) {
                across.add(member, &cut, seen);
            }
        }
        for (_, slab) in structure.slabs.iter().filter(|(_, slab)| !slab.is_girder) {
            across.slabs.extend(slab_profiles(model, slab, x).into_iter().map(|profile| (slab, profile)));
        }
        across.behind = across.cross_frame(structure, x);
        across
    }

    /// One member by itself, in its own axes.
    fn of_member(model: &Model, member: &'a Member) -> Self {
        let mut across = Self { members: Vec::new(), slabs: Vec::new(), behind: Vec::new() };
        let cut = Cut::at(model, member, member.length() / 2.0);
        across.add(member, &cut, |at| [1, 2].map(|i| (at - cut.centroid).dot(&cut.axes[i])));
        across
    }

    fn add(&mut self, member: &'a Member, cut: &Cut, seen: impl Fn(Place) -> Point) {
        let mut rings = cut.section.shape.polygon().map_or(Vec::new(), |outline| outline.rings().to_vec());
        for corner in rings.iter_mut().flatten() {
            *corner = seen(cut.place(*corner));
        }
        self.members.push((member, seen(cut.centroid), rings));
    }

    /// The corners of all that is cut, or of those members and slabs whose names are wanted.
    fn corners(&self, is_wanted: impl Fn(&str) -> bool) -> Vec<Point> {
        let mut corners = Vec::new();
        for (_, centroid, rings) in self.members.iter().filter(|(member, ..)| is_wanted(&member.name.text)) {
            corners.extend(rings.iter().flatten().chain([centroid]));
        }
        for (_, profile) in self.slabs.iter().filter(|(slab, _)| is_wanted(&slab.name.text)) {
            corners.extend(profile);
        }
        corners
    }

    /// The members that lie across the bridge nearest to an X, but not the piers under it.
    fn cross_frame(&self, structure: &Structure, x: f64) -> Vec<Vec<Point>> {
        let [[_, bottom], _] = bounds(&self.corners(|_| true));
        let mut frames = Vec::new();
        for (_, member) in structure.members.iter() {
            let ends = [0.0, member.length()].map(|x| Cut::at(&structure.model, member, x));
            let is_across = ends[0].axes[0].x.abs() < 1e-3 && ends.iter().all(|end| end.centroid.z > bottom - 1.0);
            for segment in member.segments.iter().filter(|_| is_across) {
                if let Some(outline) = silhouette(&structure.model, member, segment, seen) {
                    frames.push((ends[0].centroid.x, outline));
                }
            }
        }
        let Some(nearest) = greatest(frames.iter().map(|(own, _)| *own), |own| -(own - x).abs()) else {
            return Vec::new();
        };
        frames.into_iter().filter(|(own, _)| (own - nearest).abs() < 1e-3).map(|(_, outline)| outline).collect()
    }

    fn draw(&self, drawing: &mut Drawing) {
        for outline in &self.behind {
            drawing.add(Item::Area(vec![outline.clone()], Pen::Hair, Fill::None));
        }
        for (_, centroid, rings) in &self.members {
            match rings.is_empty() {
                true => drawing.add(Item::Hinge(*centroid)),
                false => drawing.add(Item::Area(rings.clone(), Pen::Thin, Fill::Light)),
            }
        }
        for (_, profile) in &self.slabs {
            drawing.add(Item::Area(vec![profile.clone()], Pen::Thin, Fill::Light));
        }
    }

    /// The girders, each with the middle of its underside, from left to right.
    fn girders(&self) -> Vec<(&Member, Point)> {
        let mut girders = Vec::new();
        for (member, centroid, rings) in self.members.iter().filter(|(member, ..)| member.start.is_some()) {
            let bottom = rings.iter().flatten().map(|corner| corner[1]).fold(centroid[1], f64::min);
            girders.push((*member, [centroid[0], bottom]));
        }
        girders.sort_by(|a, b| a.1[0].total_cmp(&b.1[0]));
        girders
    }

    /// The names of several girders under them, and their spacing under those.
    fn name_girders(&self, drawing: &mut Drawing) {
        let girders = self.girders();
        if !(2..=MOST_GIRDERS).contains(&girders.len()) {
            return;
        }
        let [[_, bottom], _] = bounds(&[self.corners(|_| true), self.behind.concat()].concat());
        for (member, [y, _]) in &girders {
            drawing.add(Item::Label([*y, bottom], Anchor::Below, Text::same(member.name.text.as_str())));
        }
        for pair in girders.windows(2) {
            let (from, to) = (pair[0].1[0], pair[1].1[0]);
            if to - from > 1e-3 {
                let text = millimetre_exact(to - from, "m");
                drawing.add(Item::Dimension { from: [from, bottom], to: [to, bottom], offset: -18.0, text });
            }
        }
    }
}

/// The X of the middle of a member's longest span. Of equal spans, that nearest to the member's middle.
fn in_longest_span(model: &Model, member: &Member) -> f64 {
    let middle = |span: &&[f64]| span[0].midpoint(span[1]);
    let rank = |span: &&[f64]| span[1] - span[0] - 1e-6 * (middle(span) - member.length() / 2.0).abs();
    let x = greatest(member.spans.windows(2), rank).map_or(0.0, |span| middle(&span));
    Cut::at(model, member, x).centroid.x
}

/// Where a deck is cut: in the longest span of a member, or through the middle of a slab.
fn station(structure: &Structure, name: &str) -> Option<f64> {
    match structure.members.named(name) {
        Some(member) => Some(in_longest_span(&structure.model, member)),
        None => structure.slabs.named(name).map(|slab| mean(&slab.bounds())[0]),
    }
}

/// The deck that some traffic drives on, and the X at which it is cut unless it runs in another direction.
fn under<'a>(structure: &'a Structure, moving: &Moving) -> Option<(Across<'a>, Road, Option<f64>)> {
    let (roadway, kerbs) = (&moving.roadway, moving.vehicles[0].1.carriageway?);
    let first = &roadway.on.first()?.text;
    let member = structure.members.named(first);
    let is_askew = |member: &&Member| Cut::at(&structure.model, member, 0.0).axes[0].x < LENGTHWISE;
    let (across, x) = match member.filter(is_askew) {
        Some(member) => (Across::of_member(&structure.model, member), None),
        None => {
            let x = station(structure, first)?;
            (Across::new(structure, x), Some(x))
        }
    };
    let y = match member {
        _ if roadway.girders.is_some() => 0.0,
        Some(member) if roadway.is_slab => member.start.unwrap_or_default().y,
        Some(_) => across.members.iter().find(|(own, ..)| own.name.text == *first)?.1[0],
        None => 0.0,
    };
    let [_, [_, top]] = bounds(&across.corners(|name| roadway.on.iter().any(|on| on.text == name)));
    top.is_finite().then_some((across, Road { kerbs, origin: [y, top] }, x))
}

impl Road {
    /// The kerbs, the wheels and the widths of the lanes.
    fn draw(&self, placement: &Placement, drawing: &mut Drawing) {
        let [left, right] = self.kerbs;
        let on = |y: f64| [self.origin[0] + y, self.origin[1]];
        let kerb = |y: f64| [self.origin[0] + y, self.origin[1] + (right - left) / 40.0];
        drawing.add(Item::Line(vec![kerb(left), on(left), on(right), kerb(right)], Pen::Thick));
        let mut wheels = Vec::from_iter(placement.parts.iter().filter(|load| load.heavy).flat_map(|load| &load.strips));
        wheels.sort_by(|a, b| a[0].total_cmp(&b[0]));
        wheels.dedup();
        for [from, to] in wheels {
            drawing.add(Item::Arrow { tip: on(from.midpoint(*to)), way: [0.0, -13.0], text: Text::default() });
        }
        let mut measure = |from: f64, to: f64, offset: f64, text: Text| {
            drawing.add(Item::Dimension { from: on(from), to: on(to), offset, text });
        };
        let mut edge = left;
        for ([from, to], name) in &placement.lanes {
            if from - edge > 0.01 {
                measure(edge, *from, 17.0, millimetre_exact(from - edge, ""));
            }
            measure(*from, *to, 17.0, text!("{}, {}", "{}, {}", name, millimetre_exact(to - from, "m")));
            edge = *to;
        }
        let offset = if placement.lanes.is_empty() { 17.0 } else { 31.0 };
        measure(left, right, offset, text!("carriageway {}", "kjørebane {}", millimetre_exact(right - left, "m")));
    }
}

/// The lanes and the wheels of some traffic across its deck.
pub fn lanes(solved: &SolvedModel, moving: &Moving, placement: &Placement, caption: Text) -> Option<Drawing> {
    let (across, road, _) = under(&solved.structure, moving).filter(|_| !placement.lanes.is_empty())?;
    let mut drawing = Drawing::new(text!("{}, with y to the right", "{}, med y mot høyre", caption), HEIGHT - 25.0);
    across.draw(&mut drawing);
    road.draw(placement, &mut drawing);
    Some(drawing)
}

/// The first support whose largest reaction has lanes of some traffic, with that traffic as it then stands.
fn typical_placement(solved: &SolvedModel, entry: usize) -> Option<(&str, Placement)> {
    solved.loading.moving[entry].vehicles[0].1.carriageway?;
    solved.structure.supports.iter().take(4).find_map(|(name, &support)| {
        let site = solved.effects.site(Probe::Support(support));
        let placement = &solved.effects.extreme(&site, entry, 0, FZ, true).placement;
        (!placement.lanes.is_empty()).then(|| (name, placement.clone()))
    })
}

fn caption_at(x: Option<f64>) -> Text {
    match x {
        Some(x) => text!(
            "Cross-section of the deck at X = {}, with Y to the right",
            "Tverrsnitt av brudekket ved X = {}, med Y mot høyre",
            millimetre_exact(x, "m")
        ),
        None => text!("Cross-section of the deck, with y to the right", "Tverrsnitt av brudekket, med y mot høyre"),
    }
}

/// The first traffic that has lanes, with a support and the placement for its largest reaction.
fn first_lanes(solved: &SolvedModel) -> Option<(usize, (&str, Placement))> {
    (0..solved.loading.moving.len()).find_map(|entry| Some((entry, typical_placement(solved, entry)?)))
}

/// The lanes as they stand for the largest reaction at a support, unless the deck's cross-section shows them.
pub fn typical_lanes(solved: &SolvedModel, moving: &Moving) -> Option<Drawing> {
    let entry = solved.loading.moving.iter().position(|other| std::ptr::eq(other, moving))?;
    if first_lanes(solved)?.0 == entry {
        return None;
    }
    let (support, placement) = typical_placement(solved, entry)?;
    let caption = text!(
        "The lanes of {} as they stand for the largest reaction at {}",
        "Feltene i {} slik de står for største opplagerkraft i {}",
        moving.name.text,
        support
    );
    lanes(solved, moving, &placement, caption)
}

/// The deck with its carriageway, and with the lanes of the first traffic that has any.
fn with_traffic(solved: &SolvedModel) -> Option<Drawing> {
    let (all, placed) = (&solved.loading.moving, first_lanes(solved));
    let moving = match &placed {
        Some((entry, _)) => &all[*entry],
        None => all.iter().find(|moving| moving.vehicles[0].1.carriageway.is_some())?,
    };
    let (across, road, x) = under(&solved.structure, moving)?;
    let mut drawing = Drawing::new(caption_at(x), HEIGHT);
    across.draw(&mut drawing);
    across.name_girders(&mut drawing);
    match placed {
        Some((_, (support, placement))) => {
            road.draw(&placement, &mut drawing);
            drawing.caption = text!(
                "{}. The lanes of {} stand as for the largest reaction at {}",
                "{}. Feltene i {} står som for største opplagerkraft i {}",
                drawing.caption,
                moving.name.text,
                support
            );
        }
        None => road.draw(&Placement::default(), &mut drawing),
    }
    Some(drawing)
}

/// The cross-section of a deck that has a carriageway, girders side by side, or girders under a slab.
pub fn cross_section(solved: &SolvedModel) -> Option<Drawing> {
    if let Some(drawing) = with_traffic(solved) {
        return Some(drawing);
    }
    let structure = &solved.structure;
    let (_, girder) = structure.members.iter().find(|(_, member)| member.start.is_some())?;
    let x = in_longest_span(&structure.model, girder);
    let across = Across::new(structure, x);
    let has_outlines = across.members.iter().any(|(.., rings)| !rings.is_empty());
    if !has_outlines || across.girders().len() + across.slabs.len() < 2 {
        return None;
    }
    let mut drawing = Drawing::new(caption_at(Some(x)), HEIGHT - 25.0);
    across.draw(&mut drawing);
    across.name_girders(&mut drawing);
    Some(drawing)
}
