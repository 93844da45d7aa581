//! Supports, joints, arrows and dimensions, whose sizes are in printer's points whatever the scale.

use super::canvas::Canvas;
use super::paint::{self, Colour};
use crate::exhibit::{Fill, Pen, Restraint};
use crate::geometry::{Line, Point, along, length, minus};
use crate::report::labels::Wish;

/// The length of an arrow's head, and half its width.
const HEAD: Point = [4.5, 1.6];
/// The radius of a hinge.
const HINGE: f64 = 1.8;
/// The depth of the strokes under a support's ground.
const SOIL: f64 = 2.4;

pub fn plus(point: Point, way: Point, times: f64) -> Point {
    [point[0] + times * way[0], point[1] + times * way[1]]
}

fn direction(line: Line) -> Point {
    let length = length(line).max(1e-9);
    minus(line[1], line[0]).map(|c| c / length)
}

/// The nearest of left, right, up and down.
pub fn nearest_side([x, y]: Point) -> Point {
    if y.abs() > 0.7 { [0.0, y.signum()] } else { [x.signum(), 0.0] }
}

/// How far under its point a support meets the ground.
fn ground(restraint: Restraint) -> f64 {
    match restraint {
        Restraint::Fixed => 0.0,
        Restraint::Pinned => 6.5,
        Restraint::Sliding => 8.5,
        Restraint::Spring => 9.0,
    }
}

/// The middle of the lower edge of a support's symbol.
pub fn under_support(at: Point, restraint: Restraint) -> Point {
    [at[0], at[1] + ground(restraint) + SOIL]
}

pub fn support(canvas: &mut Canvas, at: Point, restraint: Restraint) {
    let shape = |points: &[Point]| Vec::from_iter(points.iter().map(|&point| plus(at, point, 1.0)));
    match restraint {
        Restraint::Fixed => {}
        Restraint::Spring => {
            let coil =
                [[0.0, 0.0], [0.0, 1.5], [3.0, 2.5], [-3.0, 4.0], [3.0, 5.5], [-3.0, 7.0], [0.0, 8.0], [0.0, 9.0]];
            canvas.line(&shape(&coil), Pen::Thin);
        }
        Restraint::Pinned | Restraint::Sliding => {
            canvas.area(&[shape(&[[0.0, 0.0], [4.0, 6.5], [-4.0, 6.5]])], Pen::Thin, Fill::White);
        }
    }
    let ground = ground(restraint);
    canvas.line(&shape(&[[-6.0, ground], [6.0, ground]]), Pen::Thin);
    for i in -2..=2 {
        let x = 2.6 * f64::from(i);
        canvas.line(&shape(&[[x, ground], [x - 2.0, ground + SOIL]]), Pen::Fine);
    }
}

pub fn hinge(canvas: &mut Canvas, at: Point) {
    canvas.circle(at, HINGE, Some(paint::WHITE), true);
}

/// A joint that slides along a unit vector.
pub fn roller(canvas: &mut Canvas, at: Point, way: Point) {
    for side in [-HINGE, HINGE] {
        let middle = plus(at, [-way[1], way[0]], side);
        canvas.line(&[-5.0, 5.0].map(|reach| plus(middle, way, reach)), Pen::Thin);
    }
    hinge(canvas, at);
}

fn shaft_and_head(canvas: &mut Canvas, line @ [tail, tip]: Line, pen: Pen, colour: Colour) {
    let way = direction(line);
    let neck = plus(tip, way, -length(line).min(HEAD[0]));
    canvas.line(&[tail, neck], pen);
    canvas.spot(&[tip, plus(neck, [way[1], -way[0]], HEAD[1]), plus(neck, [way[1], -way[0]], -HEAD[1])], colour);
}

/// A load from its tail to its tip, with its words at the tail.
pub fn load(canvas: &mut Canvas, line: Line, words: &str) {
    shaft_and_head(canvas, line, Pen::Accent, paint::ACCENT);
    canvas.wishes.push(Wish::new(words, line[0], nearest_side(direction(line).map(|c| -c))));
}

/// An axis from its origin, with its name at the tip.
pub fn axis(canvas: &mut Canvas, line: Line, name: &str) {
    shaft_and_head(canvas, line, Pen::Axis, paint::BLUE);
    canvas.wishes.push(Wish { has_ground: true, ..Wish::new(name, line[1], nearest_side(direction(line))) });
}

/// A dimension line, at an offset to the left of the way along what it measures.
pub fn dimension(canvas: &mut Canvas, measured: Line, offset: f64, words: &str) {
    let [right, down] = direction(measured);
    let left = [down, -right];
    let ends = measured.map(|end| plus(end, left, offset));
    canvas.line(&ends, Pen::Hair);
    for end in ends {
        canvas.line(&[plus(end, left, -offset.clamp(-7.0, 7.0)), plus(end, left, 2.0_f64.copysign(offset))], Pen::Hair);
    }
    for end in ends {
        canvas.line(&[-1.0, 1.0].map(|side| plus(end, [1.5, -1.5], side)), Pen::Thin);
    }
    let is_upright = left[0].abs() > 0.7;
    let side = if is_upright { [(left[0] * offset).signum(), 0.0] } else { [0.0, -1.0] };
    canvas.wishes.push(Wish { is_upright, ..Wish::new(words, along(ends, 0.5), side) });
}
