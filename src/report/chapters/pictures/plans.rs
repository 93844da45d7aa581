//! A model in elevation and in plan, with its dimensions, its names and its axes.

mod names;

use super::bodies::{Cut, silhouette, slab_faces};
use super::deck::cross_section;
use super::projection::Place;
use crate::calc::{Text, amount, text};
use crate::exhibit::{Drawing, Exhibit, Fill, Item, Pen, Point};
use crate::geometry::{bounds, edges, norm};
use crate::model::structure::{Member, Structure};
use crate::report::chapters::view::{Seating, View};
use crate::study::SolvedModel;
use indexmap::IndexMap;
use names::{Figure, Names};

/// The most shells in a slab whose mesh is drawn.
const MOST_SHELLS: usize = 6000;
/// The most height of a view, in printer's points.
const HEIGHT: f64 = 150.0;
/// How far a dimension line stands from the structure, in printer's points. Names go between them.
const DIMENSION_OFFSET: f64 = 17.0;
/// An axis is drawn if at least this share of it lies in the view.
const SEEN_AXIS: f64 = 0.5;

/// The outlines of the members and, from the side, of the slabs. Gives their corners.
fn bodies(structure: &Structure, view: View, drawing: &mut Drawing) -> Vec<Point> {
    let (model, mut lines) = (&structure.model, Vec::new());
    // In plan, a girder of shells is drawn as its mesh.
    for (_, member) in structure.members.iter().filter(|(_, member)| view != View::PLAN || !member.is_shells()) {
        let outlines =
            member.segments.iter().filter_map(|segment| silhouette(model, member, segment, |at| view.point(at)));
        let mut last: Option<Vec<Point>> = None;
        for outline in outlines {
            match &last {
                Some(last) => lines.extend([[last[1], outline[0]], [last[2], outline[3]]]),
                None => lines.push([outline[0], outline[3]]),
            }
            lines.extend([[outline[0], outline[1]], [outline[2], outline[3]]]);
            drawing.add(Item::Area(vec![outline.clone()], Pen::None, Fill::Light));
            last = Some(outline);
        }
        lines.extend(last.map(|last| [last[1], last[2]]));
    }
    for (_, slab) in structure.slabs.iter().filter(|(_, slab)| view != View::PLAN && !slab.is_girder) {
        let mut corners = Vec::new();
        for [x, y] in slab.outline.iter().copied().chain([slab.centre(slab.mesh.quads.len() / 2)]) {
            corners.extend(slab_faces(model, slab, [x, y]).map(|z| view.point(Place::new(x, y, z))));
        }
        let [low, high] = bounds(&corners);
        let outline = vec![low, [high[0], low[1]], high, [low[0], high[1]]];
        lines.extend(edges(&outline));
        drawing.add(Item::Area(vec![outline], Pen::None, Fill::Light));
    }
    lines.retain(|[from, to]| from != to);
    drawing.items.extend(lines.iter().map(|line| Item::Line(line.to_vec(), Pen::Thin)));
    lines.concat()
}

/// The elements of the slabs. Says whether some were too many to draw.
fn meshes(structure: &Structure, drawing: &mut Drawing) -> bool {
    let mut is_too_fine = false;
    for mesh in structure.slabs.iter().map(|(_, slab)| &slab.mesh) {
        is_too_fine |= mesh.quads.len() > MOST_SHELLS;
        for element in (0..mesh.quads.len()).filter(|_| mesh.quads.len() <= MOST_SHELLS) {
            drawing.add(Item::Area(vec![mesh.corners(element).into()], Pen::Hair, Fill::None));
        }
    }
    is_too_fine
}

fn girders(structure: &Structure) -> Vec<(&Member, Place)> {
    structure.members.iter().filter_map(|(_, member)| Some((member, member.start?))).collect()
}

/// Whether there are girders, and all have the same spans from the same X.
fn are_alike(girders: &[(&Member, Place)]) -> bool {
    !girders.is_empty()
        && girders.iter().all(|(own, start)| own.spans == girders[0].0.spans && start.x == girders[0].1.x)
}

fn length(length: f64) -> Text {
    amount((length * 1e3).round() / 1e3, "")
}

/// The spans of the girders, or else the whole length. `top` is the level of the highest line in the view.
fn spans(structure: &Structure, view: View, top: f64, drawing: &mut Drawing) {
    let girders = if view.0[0] == 0 { girders(structure) } else { Vec::new() };
    let mut spans: Vec<([f64; 2], f64, f64)> = Vec::new();
    for (member, start) in &girders {
        let is_apart = view == View::PLAN && !are_alike(&girders) && !member.is_shells();
        let (level, offset) = if is_apart { (start.y, DIMENSION_OFFSET - 3.0) } else { (top, DIMENSION_OFFSET) };
        for ends in member.spans.windows(2).map(|ends| [start.x + ends[0], start.x + ends[1]]) {
            if spans.iter().all(|(other, ..)| *other != ends) {
                spans.push((ends, level, offset));
            }
        }
    }
    let [low, high] = structure.model.bounds().map(|corner| view.point(corner));
    if spans.is_empty() && high[0] > low[0] {
        spans.push(([low[0], high[0]], top, DIMENSION_OFFSET));
    }
    for ([from, to], level, offset) in spans {
        drawing.add(Item::Dimension { from: [from, level], to: [to, level], offset, text: length(to - from) });
    }
}

/// Those of three axes that show in a view.
fn axes(view: View, at: Point, shift: Point, directions: [Place; 3], names: [&'static str; 3], drawing: &mut Drawing) {
    for (way, name) in directions.map(|direction| view.point(direction)).into_iter().zip(names) {
        if norm(way) >= SEEN_AXIS {
            drawing.add(Item::Axis { at, shift, way, name });
        }
    }
}

/// A section near the start of a member's first long span, where its name is not.
fn place_for_axes<'a>(structure: &Structure, member: &'a Member) -> Cut<'a> {
    let lengths = member.spans.windows(2).map(|ends| ends[1] - ends[0]);
    let longest = lengths.fold(0.0, f64::max);
    let first = member.spans.windows(2).find(|ends| ends[1] - ends[0] > 0.6 * longest);
    Cut::at(&structure.model, member, first.map_or(0.0, |ends| ends[0] + 0.22 * (ends[1] - ends[0])))
}

/// The local axes of one of the longest members in each direction. Says whether there were any.
fn local_axes(structure: &Structure, view: View, members: &[&Member], drawing: &mut Drawing) -> bool {
    let mut alike: IndexMap<_, Vec<(f64, Cut)>> = IndexMap::new();
    for member in members {
        let cut = place_for_axes(structure, member);
        let direction = cut.axes.map(|axis| axis.map(|part| if part.abs() < 0.3 { 0 } else { part.signum() as i8 }));
        alike.entry(direction).or_default().push((member.length(), cut));
    }
    for (i, all) in alike.values().enumerate() {
        let longest = all.iter().map(|(length, _)| *length).fold(0.0, f64::max);
        let long = Vec::from_iter(all.iter().filter(|(length, _)| *length > 0.9 * longest));
        // Each direction takes its member from another part of the list, so that the axes do not crowd in one corner.
        if let Some((_, cut)) = long.get(i * long.len() / alike.len()) {
            axes(view, view.point(cut.centroid), [0.0; 2], cut.axes, ["x", "y", "z"], drawing);
        }
    }
    !alike.is_empty()
}

fn draw(solved: &SolvedModel, figure: Figure, names: &Names, has_spans: bool) -> Drawing {
    let (structure, model, view) = (&solved.structure, &solved.structure.model, figure.view);
    let mut drawing = Drawing::new(Text::default(), HEIGHT);
    let mut corners = if names.is_crowded { Vec::new() } else { bodies(structure, view, &mut drawing) };
    let pen = match corners.is_empty() {
        true if names.is_crowded => Pen::Thin,
        true => Pen::Thick,
        false => Pen::Hair,
    };
    let is_too_fine = view == View::PLAN && meshes(structure, &mut drawing);
    view.axes_and_outlines(solved, &mut drawing, pen);
    view.supports(solved, Seating::UnderTheBody, &mut drawing);
    view.joints(model, figure.plane, &mut drawing);
    for (_, slab) in structure.slabs.iter().filter(|_| view == View::PLAN && pen == Pen::Hair) {
        drawing.add(Item::Area(vec![slab.outline.clone()], Pen::Thin, Fill::None));
    }

    let [low, high] = model.bounds().map(|corner| view.point(corner));
    corners.extend([low, high]);
    let [[left, bottom], [right, top]] = bounds(&corners);
    if has_spans {
        spans(structure, view, top, &mut drawing);
    }
    if high[1] - low[1] > 0.02 * (high[0] - low[0]) {
        let (from, to) = ([left, low[1]], [left, high[1]]);
        drawing.add(Item::Dimension { from, to, offset: DIMENSION_OFFSET, text: length(high[1] - low[1]) });
    }
    let has_local_axes = local_axes(structure, view, &names.members_in(figure), &mut drawing);
    axes(view, [right, bottom], [24.0, 0.0], [Place::x(), Place::y(), Place::z()], ["X", "Y", "Z"], &mut drawing);
    names.draw(figure, &mut drawing);

    let mut caption = vec![text!("{} of the model, with dimensions in m", "{} av modellen, med mål i m", view.name())];
    if let Some(y) = figure.plane {
        caption.push(text!("The names are those at Y = {} m", "Navnene er de ved Y = {} m", length(y)));
    }
    if has_local_axes {
        caption.push(text!(
            "The local axes x, y and z are drawn once for members that lie alike",
            "De lokale aksene x, y og z er tegnet én gang for staver som ligger likt"
        ));
    }
    if names.figures.last() == Some(&figure) {
        caption.extend(names.remark());
    }
    if is_too_fine {
        caption.push(text!(
            "A mesh of more than {} shells is not drawn",
            "Et nett med mer enn {} skall er ikke tegnet",
            MOST_SHELLS
        ));
    }
    Drawing { caption: Text::list(caption, ". "), ..drawing }
}

/// The views that show something, and the cross-section of the deck.
pub fn drawings(solved: &SolvedModel) -> Vec<Exhibit> {
    let (structure, model) = (&solved.structure, &solved.structure.model);
    if model.nodes.len() < 2 {
        return Vec::new();
    }
    let ([low, high], main) = (model.bounds(), View::main(model));
    let is_wide = high.y - low.y > 0.03 * (high.x - low.x) && main.0[0] == 0;
    let is_flat = high.z - low.z < 1e-6;
    // Girders side by side hide each other in an elevation, which does no harm if their spans are the same.
    let is_alike = are_alike(&girders(structure));
    let mut views = Vec::new();
    if !is_wide || !is_flat || is_alike {
        views.push(main);
    }
    if is_wide {
        views.push(View::PLAN);
    }
    let names = Names::new(structure, &views);
    let mut exhibits = Vec::new();
    for (i, &figure) in names.figures.iter().enumerate() {
        let has_spans = i == 0 || !(is_alike || girders(structure).is_empty());
        exhibits.push(draw(solved, figure, &names, has_spans).into());
    }
    exhibits.extend(cross_section(solved).map(Exhibit::from));
    exhibits
}
