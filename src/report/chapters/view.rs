//! Views of a model: its members, supports and loads as seen from the side or from above.

use super::pictures::seat;
use crate::analysis::{ElementLoad, Load, Model, Solution, Support};
use crate::calc::{Text, amount, text};
use crate::exhibit::{Anchor, Drawing, Fill, Item, Pen, Point, Restraint};
use crate::model::structure::{Member, Segment};
use crate::study::SolvedModel;
use nalgebra::Vector3;

/// The global axes that run to the right and upward.
#[derive(Clone, Copy, PartialEq)]
pub struct View(pub [usize; 2]);

/// The symbol for a support, by what it holds in an elevation.
pub fn restraint(support: &Support) -> Restraint {
    let first = &support.restraints[0];
    match first.fixed {
        [true, _, true, _, true, _] => Restraint::Fixed,
        [true, _, true, ..] => Restraint::Pinned,
        [_, _, true, ..] => Restraint::Sliding,
        _ if first.springs != [0.0; 6] => Restraint::Spring,
        _ => Restraint::Sliding,
    }
}

/// Where a support is drawn: at the axis of a member that is drawn as a line, or under one that has its depth.
#[derive(Clone, Copy, PartialEq)]
pub enum Seating {
    AtTheNode,
    UnderTheBody,
}

impl View {
    pub const PLAN: View = View([0, 1]);

    /// The side view, or the plan of a model that is flat and wide.
    pub fn main(model: &Model) -> View {
        let [low, high] = model.bounds();
        View([usize::from(high.x - low.x < 1e-6 && high.y - low.y > 1e-6), 2])
    }

    pub fn name(self) -> Text {
        if self == View::PLAN { text!("Plan", "Plan") } else { text!("Elevation", "Oppriss") }
    }

    pub fn point(self, at: Vector3<f64>) -> Point {
        self.0.map(|axis| at[axis])
    }

    /// A point on a member's axis.
    pub fn on(self, model: &Model, member: &Member, segment: &Segment, x: f64) -> Point {
        let beam =
            segment.element().map(|element| model.point(element, segment.share(x) * model.elements[element].length));
        self.point(beam.unwrap_or_else(|| member.start.unwrap_or_default() + Vector3::x() * x))
    }

    /// The axes of the members, the outlines of the slabs, the links and the supports.
    pub fn skeleton(self, solved: &SolvedModel, drawing: &mut Drawing, pen: Pen) {
        self.axes_and_outlines(solved, drawing, pen);
        self.supports(solved, Seating::AtTheNode, drawing);
    }

    /// The same without the supports.
    pub fn axes_and_outlines(self, solved: &SolvedModel, drawing: &mut Drawing, pen: Pen) {
        let (structure, model) = (&solved.structure, &solved.structure.model);
        for (_, slab) in structure.slabs.iter() {
            drawing.add(Item::Area(
                vec![slab.outline.iter().map(|&[x, y]| self.point(Vector3::new(x, y, slab.z))).collect()],
                pen,
                Fill::None,
            ));
        }
        for (index, element) in model.elements.iter().enumerate() {
            drawing.add(Item::Line([0.0, element.length].map(|x| self.point(model.point(index, x))).into(), pen));
        }
        let arms = model
            .elements
            .iter()
            .enumerate()
            .flat_map(|(i, e)| [0, 1].map(|end| (e.nodes[end], model.point(i, end as f64 * e.length))));
        let links = model
            .links
            .iter()
            .map(|&[a, b]| (a, model.nodes[b].at))
            .chain(arms.filter(|(node, _)| model.nodes[*node].named));
        links.for_each(|(node, to)| {
            drawing.add(Item::Line(vec![self.point(model.nodes[node].at), self.point(to)], Pen::Hair))
        });
    }

    pub fn supports(self, solved: &SolvedModel, seating: Seating, drawing: &mut Drawing) {
        let model = &solved.structure.model;
        let named = solved.structure.supports.iter().map(|(_, &support)| &model.supports[support]);
        for support in named.filter(|support| support.active) {
            let points: Vec<_> =
                support.restraints.iter().map(|restraint| self.point(model.nodes[restraint.node].at)).collect();
            let restraint = restraint(support);
            match &points[..] {
                [at] if self == View::PLAN => drawing.add(Item::Hinge(*at)),
                [_, _, ..] if self == View::PLAN => drawing.add(Item::Line(points, Pen::Accent)),
                _ if seating == Seating::UnderTheBody => {
                    drawing.add(Item::Support(self.point(seat(&solved.structure, support)), restraint));
                }
                _ => drawing.add(Item::Support(self.point(support.origin), restraint)),
            }
        }
    }

    /// The released ends of the members, or only of those in the plane at some Y.
    pub fn joints(self, model: &Model, plane: Option<f64>, drawing: &mut Drawing) {
        for (index, element) in model.elements.iter().enumerate() {
            let lies_in = |y: f64| [0.0, element.length].iter().all(|&x| (model.point(index, x).y - y).abs() < 0.05);
            if !plane.is_none_or(lies_in) {
                continue;
            }
            for (released, share) in element.releases.iter().zip([0.03, 0.97]).filter(|(own, _)| own.contains(&true)) {
                let at = self.point(model.point(index, share * element.length));
                let mut ways = (0..3).filter(|&i| released[i]).map(|i| self.point(element.axes.row(i).transpose()));
                let way = ways.find(|way| libm::hypot(way[0], way[1]) > 0.9);
                drawing.add(way.map_or(Item::Hinge(at), |way| Item::Roller(at, way)));
            }
        }
    }

    /// Forces as arrows. Line loads on one element are added up, and the largest sets the scale.
    pub fn loads(self, solved: &SolvedModel, loads: &[Load], drawing: &mut Drawing) {
        let model = &solved.structure.model;
        let global = |element: usize, load: &nalgebra::Vector6<f64>| {
            self.point(model.elements[element].axes.tr_mul(&load.xyz()))
        };
        let size = |way: Point| libm::hypot(way[0], way[1]);
        let mut lines: Vec<Vec<([f64; 2], [Point; 2])>> = vec![Vec::new(); model.elements.len()];
        for load in loads {
            let (tip, force) = match load {
                Load::Node(node, load) => (model.nodes[*node].at, self.point(load.xyz())),
                Load::Element(element, ElementLoad::Point(x, load)) => {
                    (model.point(*element, *x), global(*element, load))
                }
                Load::Element(element, ElementLoad::Line(ends, values)) => {
                    lines[*element].push((*ends, values.each_ref().map(|load| global(*element, load))));
                    continue;
                }
                _ => continue,
            };
            if size(force) > 1e-9 {
                drawing.add(Item::Arrow {
                    tip: self.point(tip),
                    way: force.map(|c| 26.0 * c / size(force)),
                    text: Text::rounded(size(force), "kN"),
                });
            }
        }
        let [low, high] = model.bounds().map(|corner| self.point(corner));
        let step = (high[0] - low[0]).max(3.0 * (high[1] - low[1])) / 50.0;
        let mut arrows = Vec::new();
        for (_, member) in solved.structure.members.iter() {
            let count = (member.length() / step).round().clamp(2.0, 60.0);
            for x in
                (0..=count as usize).map(|i| (member.length() * i as f64 / count).clamp(1e-5, member.length() - 1e-5))
            {
                let segment = member.segment(x, false);
                let Some((element, at)) =
                    segment.element().map(|element| (element, segment.share(x) * model.elements[element].length))
                else {
                    continue;
                };
                let here = lines[element].iter().filter(|([from, to], _)| (*from..*to).contains(&at));
                let load = here.fold([0.0; 2], |sum, ([from, to], [p, q])| {
                    [0, 1].map(|i| sum[i] + p[i] + (q[i] - p[i]) * (at - from) / (to - from))
                });
                arrows.push((self.on(model, member, segment, x), load));
            }
        }
        let largest = arrows.iter().map(|(_, load)| size(*load)).fold(0.0, f64::max);
        let is_even = |i: usize, j: usize| {
            arrows.get(j).is_some_and(|other| (size(other.1) - size(arrows[i].1)).abs() < 1e-6 * largest)
        };
        let mut stretches = 0;
        for (i, &(tip, load)) in arrows.iter().enumerate().filter(|(_, (_, load))| size(*load) > 1e-9 * largest) {
            // The middle of each even stretch is labelled, or else the peak.
            let [before, after] =
                [(0..i).rev().take_while(|&j| is_even(i, j)).count(), (i + 1..).take_while(|&j| is_even(i, j)).count()];
            let is_labelled = (before == after || before + 1 == after)
                && (before + after > 1 || size(load) == largest)
                && stretches < 6;
            stretches += usize::from(is_labelled);
            let text = if is_labelled { Text::rounded(size(load), "kN/m") } else { Text::default() };
            drawing.add(Item::Arrow {
                tip,
                way: load.map(|c| c / size(load) * (5.0 + 11.0 * size(load) / largest)),
                text,
            });
        }
    }

    /// The deflected members, with their largest displacement named. Nothing if none moves in this view.
    pub fn deflected(self, solved: &SolvedModel, solution: &Solution, caption: &Text) -> Option<Drawing> {
        let model = &solved.structure.model;
        let shape = |member: &Member| {
            Vec::from_iter(solved.combiner().diagram(member, solution).into_iter().map(|(x, state)| {
                (self.on(model, member, member.segment(x, false), x), self.point(state.fixed_rows::<3>(6).into()))
            }))
        };
        let shapes: Vec<_> = solved.structure.members.iter().map(|(_, member)| shape(member)).collect();
        let size = |(_, motion): &(Point, Point)| libm::hypot(motion[0], motion[1]);
        let most =
            shapes.iter().flatten().max_by(|a, b| size(a).total_cmp(&size(b))).filter(|most| size(most) > 1e-12)?;
        let [low, high] = model.bounds();
        let scale: f64 = format!("{:.0e}", 0.04 * (high - low).norm() / size(most)).parse().ok()?;
        let moved = |(at, motion): &(Point, Point)| [0, 1].map(|i| at[i] + scale * motion[i]);
        let mut drawing = Drawing::new(
            text!("{}, magnified {} times", "{}, forstørret {} ganger", caption, amount(scale, "")),
            120.0,
        );
        self.skeleton(solved, &mut drawing, Pen::Hair);
        shapes.iter().for_each(|shape| drawing.add(Item::Line(shape.iter().map(moved).collect(), Pen::Accent)));
        drawing.add(Item::Label(
            moved(most),
            if most.1[1] > 0.0 { Anchor::Above } else { Anchor::Below },
            amount(size(most), "mm"),
        ));
        Some(drawing)
    }
}
