//! Traffic on a slab in plan, as it stands for one result.

use crate::analysis::traffic::{Part, Placement};
use crate::analysis::{Model, Probe};
use crate::calc::{amount, text};
use crate::exhibit::{Anchor, Drawing, Fill, Item, Pen};
use crate::geometry::{Point, clip, quadrilateral};
use crate::model::loading::Moving;
use crate::model::structure::Slab;
use crate::report::chapters::view::View;
use crate::study::SolvedModel;

/// The least side of a wheel as a share of the slab's length, so that it shows.
const LEAST_WHEEL: f64 = 0.011;
/// A part of a vehicle that is longer than this, in m, is a spread load and no axle.
const LONGEST_CONTACT: f64 = 1.5;
/// The most height of the figure, in printer's points.
const HEIGHT: f64 = 140.0;

/// A slab with the point from which its traffic counts distances along and across it.
struct Deck<'a> {
    slab: &'a Slab,
    origin: Point,
}

impl Deck<'_> {
    fn point(&self, along: f64, across: f64) -> Point {
        [self.origin[0] + along, self.origin[1] + across]
    }

    /// The smallest size that shows in the figure.
    fn least_side(&self) -> f64 {
        let [low, high] = self.slab.bounds();
        LEAST_WHEEL * (high[0] - low[0]).max(2.0 * (high[1] - low[1]))
    }

    /// The part of a rectangle that lies on the slab.
    fn patch(&self, along: [f64; 2], across: [f64; 2]) -> Vec<Vec<Point>> {
        let [low, high] = [0, 1].map(|end| self.point(along[end], across[end]));
        let sides = [([1.0, 0.0], low[0]), ([-1.0, 0.0], -high[0]), ([0.0, 1.0], low[1]), ([0.0, -1.0], -high[1])];
        let mut rings = vec![self.slab.outline.clone()];
        for (way, level) in sides {
            rings = clip(&rings, way, level);
        }
        rings
    }

    fn spread(&self, load: &Part, pen: Pen, drawing: &mut Drawing) {
        for &strip in &load.strips {
            if strip[0] < strip[1] {
                drawing.add(Item::Area(self.patch(load.stretch, strip), pen, Fill::Accent));
            } else {
                // A load without width is drawn as a narrow strip.
                drawing.add(Item::Area(
                    self.patch(load.stretch, [strip[0] - 0.02, strip[1] + 0.02]),
                    pen,
                    Fill::Accent,
                ));
            }
        }
    }

    /// Each wheel of an axle that stands on the slab, and the axle's load beside the last of them.
    fn axle(&self, axle: &Part, drawing: &mut Drawing) {
        let least = self.least_side();
        let x = axle.stretch[0].midpoint(axle.stretch[1]);
        let half_length = (axle.stretch[1] - axle.stretch[0]).max(least) / 2.0;
        let mut last = None;
        for [from, to] in &axle.strips {
            let (y, half_width) = (from.midpoint(*to), (to - from).max(least) / 2.0);
            let wheel = self.patch([x - half_length, x + half_length], [y - half_width, y + half_width]);
            if !wheel.is_empty() {
                drawing.add(Item::Area(wheel, Pen::None, Fill::Dark));
                last = Some(self.point(x, y + half_width));
            }
        }
        if let Some(at) = last {
            let force = if axle.stretch[0] == axle.stretch[1] { 1.0 } else { axle.stretch[1] - axle.stretch[0] };
            drawing.add(Item::Label(at, Anchor::Above, amount(axle.load * force, "")));
        }
    }
}

/// The place in plan at which a result is read.
fn place_of(model: &Model, probe: &Probe) -> Point {
    let at = match probe {
        Probe::Slab { spot: (shell, natural), .. } => {
            return quadrilateral::position(&model.shells[*shell].quad.corners, *natural);
        }
        Probe::Section { element, x, .. } => model.point(*element, *x),
        Probe::Support(support) => model.supports[*support].origin,
        Probe::Cut(cut) => cut.origins[0],
    };
    [at.x, at.y]
}

/// The wheels, the lanes and the spread loads, with the place that they are worst for. Nothing unless the traffic
/// drives on a slab.
pub fn plan_of_traffic(solved: &SolvedModel, moving: &Moving, placement: &Placement, probe: &Probe) -> Option<Drawing> {
    let (structure, roadway) = (&solved.structure, &moving.roadway);
    let name = &roadway.on.first().filter(|_| roadway.is_slab)?.text;
    let slab = structure.slabs.named(name)?;
    let girder_start = structure.members.named(name).and_then(|member| member.start);
    let deck = Deck { slab, origin: [slab.bounds()[0][0], girder_start.map_or(0.0, |start| start.y)] };
    let caption = text!(
        "Plan of {} where it is worst for the marked place. Wheels are black, with the sum of each axle in kN, spread loads are shaded, and lanes are dashed",
        "Plan med {} i ugunstigste stilling for det markerte stedet. Hjul er svarte, med summen for hver aksel i kN, fordelte laster er skyggelagt, og felt er stiplet",
        moving.name.text
    );
    let mut drawing = Drawing::new(caption, HEIGHT);
    let is_axle = |load: &&Part| load.heavy && load.stretch[1] - load.stretch[0] <= LONGEST_CONTACT;
    for load in placement.parts.iter().filter(|load| !load.heavy) {
        deck.spread(load, Pen::None, &mut drawing);
    }
    for load in placement.parts.iter().filter(|load| load.heavy && !is_axle(load)) {
        deck.spread(load, Pen::Accent, &mut drawing);
    }
    for (edges, _) in &placement.lanes {
        drawing.add(Item::Area(deck.patch(roadway.stretch, *edges), Pen::Dashed, Fill::None));
    }
    View::PLAN.skeleton(solved, &mut drawing, Pen::Thin);
    for load in placement.parts.iter().filter(is_axle) {
        deck.axle(load, &mut drawing);
    }
    let marked = place_of(&structure.model, probe);
    drawing.add(Item::Circle(marked, deck.least_side() / 2.0, Fill::Accent));
    let [x, y] = marked.map(|c| amount((c * 1e2).round() / 1e2, ""));
    drawing.add(Item::Label(marked, Anchor::Below, text!("({}; {})", "({}; {})", x, y)));
    for ([from, to], vehicle) in &placement.lanes {
        let end = deck.point(roadway.stretch[1], from.midpoint(*to));
        drawing.add(Item::Label(end, Anchor::Right, vehicle.clone()));
    }
    Some(drawing)
}
