//! Force diagrams drawn on a frame or a truss itself.

use super::bodies::Cut;
use super::projection::{Place, Projection};
use crate::analysis::State;
use crate::analysis::component::{MY, MZ, N, VY, VZ};
use crate::calc::search::greatest;
use crate::calc::{FIGURES, Number, Text, amount, text};
use crate::codes::LimitState;
use crate::exhibit::{Anchor, Drawing, Exhibit, Fill, Item, Pen};
use crate::geometry::{Point, distance, minus};
use crate::model::structure::Member;
use crate::study::SolvedModel;
use crate::study::supplement::envelopes::{Envelope, combinations};
use rayon::prelude::*;

/// The most members of a model that gets these diagrams. Each place costs an influence line.
const MOST_MEMBERS: usize = 400;
/// The most load cases that are drawn for a model without combinations.
const MOST_CASES: usize = 3;
/// A peak below this share of the largest gets no number, and a shear below it of the axial force no diagram.
const SLIGHT: f64 = 0.05;
/// The largest ordinate, at most: as a share of the frame's size, and of its members' mean length.
const ORDINATE: [f64; 2] = [0.13, 0.3];
/// The most height of a figure, in printer's points.
const HEIGHT: f64 = 105.0;

#[derive(Clone, Copy, PartialEq)]
enum Force {
    Axial,
    Shear,
    Moment,
}

/// The least and the largest of each force at one place along a member.
struct Reading {
    x: f64,
    at: Place,
    bounds: [State; 2],
}

/// A member with its forces.
struct Bar<'a> {
    member: &'a Member,
    axes: [Place; 3],
    readings: Vec<Reading>,
}

/// Some members that are drawn together.
struct Frame<'a> {
    bars: Vec<&'a Bar<'a>>,
    /// The global axis that is normal to their upright plane, and its value there. Nothing for a frame in space.
    plane: Option<(usize, f64)>,
}

impl Frame<'_> {
    /// The component that is a force in the frame's plane, and the direction of its positive ordinates.
    fn component(&self, bar: &Bar, force: Force) -> (usize, Place) {
        let bends_about_z = self.plane.is_some_and(|(normal, _)| bar.axes[2][normal].abs() > bar.axes[1][normal].abs());
        let (shear, moment, side) = if bends_about_z { (VY, MZ, bar.axes[1]) } else { (VZ, MY, bar.axes[2]) };
        match force {
            Force::Axial => (N, self.outward(bar, side)),
            Force::Shear => (shear, side),
            // A positive moment stretches the side against the local axis.
            Force::Moment => (moment, -side),
        }
    }

    fn bounds(&self) -> [Place; 2] {
        let ends = || self.bars.iter().flat_map(|bar| [bar.readings.first(), bar.readings.last()]).flatten();
        let low = ends().fold(Place::repeat(f64::MAX), |low, end| low.inf(&end.at));
        [low, ends().fold(Place::repeat(f64::MIN), |high, end| high.sup(&end.at))]
    }

    /// An axial force has no side of its own. The larger one is drawn away from the frame's middle, where there is room.
    fn outward(&self, bar: &Bar, side: Place) -> Place {
        let [low, high] = self.bounds();
        let middle = &bar.readings[bar.readings.len() / 2];
        let is_outside = side.dot(&(middle.at - (low + high) / 2.0)) >= 0.0;
        let is_tension = middle.bounds[1][N] >= -middle.bounds[0][N];
        if is_outside == is_tension { side } else { -side }
    }

    fn largest(&self, force: Force) -> f64 {
        let mut largest = 0.0_f64;
        for bar in &self.bars {
            let (component, _) = self.component(bar, force);
            let values = bar.readings.iter().flat_map(|reading| reading.bounds.map(|state| state[component].abs()));
            largest = values.fold(largest, f64::max);
        }
        largest
    }

    fn projection(&self) -> Projection {
        self.plane.map_or(Projection::oblique(), |(normal, _)| Projection::along(1 - normal, 2))
    }

    /// The length of the largest ordinate.
    fn reach(&self, force: Force) -> f64 {
        let [low, high] = self.bounds();
        let mean_length = self.bars.iter().map(|bar| bar.member.length()).sum::<f64>() / self.bars.len() as f64;
        let reach = (ORDINATE[0] * (high - low).norm()).min(ORDINATE[1] * mean_length);
        // Every member of a truss has an axial force all along it, so those must stay slender.
        if force == Force::Axial { reach / 2.0 } else { reach }
    }

    /// The way from a peak to its number, if the peak lies in the corner between its member and another. There the two
    /// diagrams overlap, so the number stands further along its own member, at the end of a leader.
    fn out_of_corner(&self, bar: &Bar, peak: &Reading, ordinate: Place, force: Force) -> Option<Place> {
        let reach = self.reach(force);
        // The direction in which a member leaves the peak, if it starts or ends there.
        let leaving = |own: &Bar| {
            let ends = [(own.readings.first()?, 1.0), (own.readings.last()?, -1.0)];
            let (_, sign) = ends.into_iter().find(|(end, _)| (end.at - peak.at).norm() < 0.25 * reach)?;
            Some(own.axes[0] * sign)
        };
        let along = leaving(bar)?;
        let is_in_corner = self.bars.iter().filter_map(|other| leaving(other)).any(|way| way.dot(&ordinate) > 0.5);
        is_in_corner.then(|| along * (1.8 * reach).min(0.45 * bar.member.length()) + ordinate * 0.25 * reach)
    }

    fn draw(&self, force: Force, caption: Text) -> Drawing {
        let (projection, largest) = (self.projection(), self.largest(force));
        let scale = self.reach(force) / largest;
        let mut drawing = Drawing::new(caption, HEIGHT);
        let (mut lines, mut peaks) = (Vec::new(), Vec::new());
        for bar in &self.bars {
            let (component, side) = self.component(bar, force);
            let tip = |reading: &Reading, value: f64| projection.point(reading.at + side * value * scale);
            let axis = Vec::from_iter(bar.readings.iter().map(|reading| projection.point(reading.at)));
            for (bound, sign, fill) in [(0, -1.0, Fill::Cool), (1, 1.0, Fill::Accent)] {
                let size = |reading: &Reading| (sign * reading.bounds[bound][component]).max(0.0);
                if bar.readings.iter().all(|reading| size(reading) < 1e-3 * largest) {
                    continue;
                }
                let tips = bar.readings.iter().map(|reading| tip(reading, sign * size(reading)));
                let outline = Vec::from_iter(tips.chain(axis.iter().rev().copied()));
                drawing.add(Item::Area(vec![outline.clone()], Pen::None, fill));
                lines.push(Item::Area(vec![outline], Pen::Hair, Fill::None));
                for (reading, peak) in bar.peaks(size).into_iter().filter(|(_, peak)| *peak > SLIGHT * largest) {
                    let mut at = tip(reading, sign * size(reading));
                    let facing = facing(minus(at, projection.point(reading.at)));
                    if let Some(way) = self.out_of_corner(bar, reading, side * sign, force) {
                        let [right, up] = projection.point(way);
                        let clear = [at[0] + right, at[1] + up];
                        lines.push(Item::Line(vec![at, clear], Pen::Hair));
                        at = clear;
                    }
                    peaks.push((sign * peak, at, facing));
                }
            }
            lines.push(Item::Line(axis, Pen::Thick));
        }
        drawing.items.extend(lines);
        peaks.sort_by(|a, b| b.0.abs().total_cmp(&a.0.abs()));
        for (i, &(value, at, side)) in peaks.iter().enumerate() {
            // Two members that meet may peak at their joint with the same force.
            let is_repeated = |&(other, place, _): &(f64, Point, Anchor)| {
                (other / value - 1.0).abs() < 0.005 && distance(place, at) < 0.05 * self.reach(force)
            };
            if peaks[..i].iter().any(is_repeated) {
                continue;
            }
            let number = text!("{}", "{}", Number::significant(value, FIGURES));
            let is_first_of_its_sign = peaks[..i].iter().all(|other| other.0 * value < 0.0);
            drawing.add(if is_first_of_its_sign {
                Item::Label(at, side, number)
            } else {
                Item::Value(at, side, number)
            });
        }
        drawing
    }
}

impl Bar<'_> {
    /// The largest of some size in each span, with the place for its number. An even force has that in the middle.
    fn peaks(&self, size: impl Fn(&Reading) -> f64) -> Vec<(&Reading, f64)> {
        let mut peaks: Vec<(&Reading, f64)> = Vec::new();
        for span in self.member.spans.windows(2) {
            let own = Vec::from_iter(self.readings.iter().filter(|reading| (span[0]..=span[1]).contains(&reading.x)));
            let Some(&highest) = greatest(&own, |reading| size(reading)) else { continue };
            let is_even = own.iter().all(|reading| size(reading) > 0.9 * size(highest));
            if peaks.last().is_none_or(|(last, _)| last.x != highest.x) {
                peaks.push((if is_even { own[own.len() / 2] } else { highest }, size(highest)));
            }
        }
        peaks
    }

    /// The value of a global coordinate, if that is the same all along it.
    fn level(&self, axis: usize) -> Option<f64> {
        let first = self.readings.first()?.at[axis];
        self.readings.iter().all(|reading| (reading.at[axis] - first).abs() < 1e-3).then_some(first)
    }
}

/// The side of a point that a direction leads to.
fn facing([right, up]: Point) -> Anchor {
    match right.abs() > up.abs() {
        true if right > 0.0 => Anchor::Right,
        true => Anchor::Left,
        false if up > 0.0 => Anchor::Above,
        false => Anchor::Below,
    }
}

/// The upright planes along and across the bridge in which members meet at an angle, or else all members in space.
fn frames<'a>(bars: &'a [Bar<'a>]) -> Vec<Frame<'a>> {
    let mut frames: Vec<Frame> = Vec::new();
    for normal in [1, 0] {
        for bar in bars {
            let Some(level) = bar.level(normal) else { continue };
            let is_its_plane = |(axis, own): (usize, f64)| axis == normal && (own - level).abs() < 1e-3;
            match frames.iter_mut().find(|frame| frame.plane.is_some_and(is_its_plane)) {
                Some(frame) => frame.bars.push(bar),
                None => frames.push(Frame { bars: vec![bar], plane: Some((normal, level)) }),
            }
        }
    }
    frames.retain(|frame| frame.bars.iter().any(|bar| bar.axes[0].cross(&frame.bars[0].axes[0]).norm() > 0.05));
    if frames.is_empty() {
        frames.push(Frame { bars: bars.iter().collect(), plane: None });
    }
    frames
}

fn caption(force: Force, loads: &Text, frame: &Frame, all_bars: usize) -> Text {
    let what = match force {
        Force::Axial => text!("Axial force in kN, positive in tension", "Aksialkraft i kN, positiv ved strekk"),
        Force::Shear => text!("Shear in kN", "Skjærkraft i kN"),
        Force::Moment => text!("Moment in kNm, on the tension side", "Moment i kNm, på strekksiden"),
    };
    let whole = text!("{}: {}", "{}: {}", what, loads);
    match frame.plane {
        Some((normal, level)) if frame.bars.len() < all_bars => text!(
            "{}. Of the upright frames, that at {} = {} has the largest, and only its members are drawn",
            "{}. Av de vertikale rammene har den ved {} = {} de største verdiene, og bare stavene i den er tegnet",
            whole,
            ["X", "Y"][normal],
            amount((level * 1e3).round() / 1e3, "m")
        ),
        _ => whole,
    }
}

/// A figure for each force that matters, on the frame in which it is largest.
fn figures(bars: &[Bar], loads: &Text) -> Vec<Exhibit> {
    let frames = frames(bars);
    let axial = frames.iter().map(|frame| frame.largest(Force::Axial)).fold(0.0, f64::max);
    let mut exhibits = Vec::new();
    for force in [Force::Moment, Force::Shear, Force::Axial] {
        let Some(frame) = greatest(&frames, |frame| frame.largest(force)) else { continue };
        let least = if force == Force::Shear { SLIGHT * axial } else { 1e-6 * axial };
        if frame.largest(force) > least {
            exhibits.push(frame.draw(force, caption(force, loads, frame, bars.len())).into());
        }
    }
    exhibits
}

/// Each member with the bounds of its forces at some distances along it.
fn bars<'a>(
    solved: &SolvedModel,
    members: &[&'a Member],
    bounds: impl Fn(&Member) -> Vec<(f64, [State; 2])> + Sync,
) -> Vec<Bar<'a>> {
    let model = &solved.structure.model;
    let bar = |&member: &&'a Member| {
        let reading = |(x, bounds)| Reading { x, at: Cut::at(model, member, x).centroid, bounds };
        let axes = Cut::at(model, member, member.length() / 2.0).axes;
        Bar { member, axes, readings: bounds(member).into_iter().map(reading).collect() }
    };
    members.par_iter().map(bar).collect()
}

fn envelopes(solved: &SolvedModel, member: &Member, set: &[usize]) -> Vec<(f64, [State; 2])> {
    let mut all: Vec<(f64, [State; 2])> = Vec::new();
    for component in [N, VY, VZ, MY, MZ] {
        let Some(envelope) = Envelope::of_combinations(solved, member, set, component) else { continue };
        all.resize(envelope.upper.len(), (0.0, [State::zeros(); 2]));
        for (i, (x, bounds)) in all.iter_mut().enumerate() {
            *x = envelope.upper[i][0];
            bounds[0][component] = envelope.lower[i][1];
            bounds[1][component] = envelope.upper[i][1];
        }
    }
    if all.is_empty() {
        all.extend([0.0, member.length()].map(|x| (x, [State::zeros(); 2])));
    }
    all
}

/// The ultimate envelopes of a model that has more than girders, or its load cases if it has no such combinations.
pub fn diagrams(solved: &SolvedModel) -> Vec<Exhibit> {
    let members = Vec::from_iter(solved.structure.members.iter().map(|(_, member)| member));
    if members.len() < 2 || members.iter().all(|member| member.start.is_some()) {
        return Vec::new();
    }
    if members.len() > MOST_MEMBERS {
        return vec![Exhibit::Paragraph(text!(
            "The forces are not drawn on the structure, as it has more than {} members.",
            "Kreftene er ikke tegnet på konstruksjonen, siden den har mer enn {} staver.",
            MOST_MEMBERS
        ))];
    }
    let set = combinations(solved, LimitState::Ultimate);
    if !set.is_empty() {
        let loads = match solved.loading.combinations[set[0]].limit_state {
            Some(_) => text!("envelope of the ultimate combinations", "omhylling i bruddgrensetilstand"),
            None => text!("envelope of the combinations", "omhylling av kombinasjonene"),
        };
        return figures(&bars(solved, &members, |member| envelopes(solved, member, &set)), &loads);
    }
    let mut exhibits = Vec::new();
    for (case, solution) in solved.loading.cases.iter().zip(&solved.effects.solutions).take(MOST_CASES) {
        let diagram = |member: &Member| {
            solved.combiner().diagram(member, solution).into_iter().map(|(x, state)| (x, [state; 2])).collect()
        };
        let loads = text!("load case {}", "lasttilfelle {}", case.name.text);
        exhibits.extend(figures(&bars(solved, &members, diagram), &loads));
    }
    if solved.loading.cases.len() > MOST_CASES {
        exhibits.push(Exhibit::Paragraph(text!(
            "Only the first {} load cases are drawn on the structure.",
            "Bare de {} første lasttilfellene er tegnet på konstruksjonen.",
            MOST_CASES
        )));
    }
    exhibits
}
