//! A model in elevation and plan: with its dimensions, and with its names.

use super::view::View;
use crate::calc::{Text, amount, text};
use crate::exhibit::{Anchor, Drawing, Exhibit, Fill, Item, Pen, Point};
use crate::study::SolvedModel;

const MOST_NAMES: usize = 60;
const MOST_SHELLS: usize = 6000;

fn dimensioned(solved: &SolvedModel, view: View) -> Drawing {
    let (structure, model) = (&solved.structure, &solved.structure.model);
    let mut drawing = Drawing::new(text!("{}, dimensions in m", "{}, mål i m", view.name()), 150.0);
    let segments = structure.members.iter().flat_map(|(_, member)| &member.segments);
    let bodies: Vec<_> = segments.filter_map(|segment| view.body(model, segment)).collect();
    bodies.iter().for_each(|body| drawing.add(Item::Area(vec![body.clone()], Pen::None, Fill::Light)));
    bodies.iter().flat_map(|body| body.chunks(2)).for_each(|edge| drawing.add(Item::Line(edge.into(), Pen::Thin)));
    view.skeleton(solved, &mut drawing, if bodies.is_empty() { Pen::Thick } else { Pen::Hair });
    let [low, high] = model.bounds().map(|corner| view.point(corner));
    let top = bodies.iter().flatten().map(|point| point[1]).fold(high[1], f64::max);
    let girders: Vec<_> = structure
        .members
        .iter()
        .filter_map(|(_, member)| Some((member, member.start?)))
        .filter(|_| view.0[0] == 0)
        .collect();
    let mut spans: Vec<_> = girders
        .iter()
        .flat_map(|(member, start)| {
            member.spans.windows(2).map(|ends| {
                (
                    [0, 1].map(|i| start.x + ends[i]),
                    if view == View::PLAN && girders.len() > 1 && !member.is_shells() { start.y } else { top },
                )
            })
        })
        .collect();
    spans.extend((spans.is_empty() && high[0] > low[0]).then_some(([low[0], high[0]], top)));
    for (i, &([from, to], level)) in spans.iter().enumerate() {
        if !spans[..i].iter().any(|(other, _)| *other == [from, to]) {
            drawing.add(Item::Dimension {
                from: [from, level],
                to: [to, level],
                offset: 11.0,
                text: amount(to - from, ""),
            });
        }
    }
    if high[1] - low[1] > 0.02 * (high[0] - low[0]) {
        drawing.add(Item::Dimension {
            from: low,
            to: [low[0], high[1]],
            offset: 14.0,
            text: amount(high[1] - low[1], ""),
        });
    }
    drawing
}

/// The supports and then the other nodes, each on the side that its members leave free.
fn places(solved: &SolvedModel, view: View) -> Vec<(&str, Point, Anchor)> {
    let (structure, model) = (&solved.structure, &solved.structure.model);
    let [low, high] = model.bounds();
    let supports = structure.supports.iter().map(|(name, &i)| (name, &model.supports[i]));
    let mut places = Vec::from_iter(supports.filter(|(_, support)| support.active).map(|(name, support)| {
        let is_far = view == View::PLAN && support.origin.y > low.y.midpoint(high.y) + 1e-6;
        (name, view.point(support.origin), if is_far { Anchor::Above } else { Anchor::Below })
    }));
    for (name, &node) in structure.nodes.iter() {
        let at = view.point(model.nodes[node].at);
        // The top of a pier hangs too close under its girder to be named.
        let hangs = |&[from, to]: &[usize; 2]| to == node && model.nodes[from].at.z > model.nodes[to].at.z;
        if places.len() < MOST_NAMES
            && !model.links.iter().any(hangs)
            && places.iter().all(|(other, place, _)| *other != name && *place != at)
        {
            places.push((name, at, Anchor::Above));
        }
    }
    places.truncate(MOST_NAMES);
    places
}

fn named(solved: &SolvedModel, view: View) -> Drawing {
    let (structure, model) = (&solved.structure, &solved.structure.model);
    let caption = text!(
        "{} of the model, with the names of its members and nodes",
        "{} av modellen, med navn på staver og knutepunkter",
        view.name()
    );
    let mut drawing = Drawing::new(caption, 190.0);
    let meshes = structure.slabs.iter().map(|(_, slab)| &slab.mesh);
    let meshes = meshes.filter(|mesh| view == View::PLAN && mesh.quads.len() <= MOST_SHELLS);
    let quads = meshes.flat_map(|mesh| (0..mesh.quads.len()).map(|element| mesh.corners(element)));
    drawing.items.extend(quads.map(|corners| Item::Area(vec![corners.into()], Pen::Hair, Fill::None)));
    let label = if drawing.items.is_empty() { Item::Label } else { Item::Name };
    view.skeleton(solved, &mut drawing, Pen::Thick);
    view.joints(model, &mut drawing);
    for (name, member) in structure.members.iter() {
        let x = member.spans[member.spans.len() / 2].midpoint(member.spans[member.spans.len() / 2 - 1]);
        let [start, middle] = [0.0, x].map(|x| view.on(model, member, member.segment(x, false), x));
        let [across, upward] = [0, 1].map(|i| (middle[i] - start[i]).abs());
        // A member that is seen end on has its name in the other view.
        if view != View::PLAN || across + upward > 1e-6 {
            drawing.add(label(middle, if across < upward { Anchor::Right } else { Anchor::Above }, Text::same(name)));
        }
    }
    places(solved, view).into_iter().for_each(|(name, at, side)| drawing.add(label(at, side, Text::same(name))));
    drawing
}

/// The views that show something.
pub fn drawings(solved: &SolvedModel) -> Vec<Exhibit> {
    let model = &solved.structure.model;
    if model.nodes.len() < 2 {
        return Vec::new();
    }
    let ([low, high], main) = (model.bounds(), View::main(model));
    let is_wide = high.y - low.y > 0.03 * (high.x - low.x) && main.0[0] == 0;
    let is_flat = high.z - low.z < 1e-6;
    // Girders side by side hide each other in an elevation, which does no harm if their spans are the same.
    let girders: Vec<_> =
        solved.structure.members.iter().filter_map(|(_, member)| Some((member.start?.x, &member.spans))).collect();
    let is_alike = girders.len() > 1 && girders.iter().all(|girder| *girder == girders[0]);
    let views = |with_main: bool| [with_main.then_some(main), is_wide.then_some(View::PLAN)].into_iter().flatten();
    let has_height = !(is_wide && is_flat);
    let outlines = views(has_height || is_alike).map(|view| dimensioned(solved, view));
    outlines.chain(views(has_height).map(|view| named(solved, view))).map(Exhibit::from).collect()
}
