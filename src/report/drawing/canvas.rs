//! The SVG of a drawing as it grows. It is in printer's points, with the second coordinate downward.

use super::paint::{self, Colour};
use crate::exhibit::{Fill, Pen};
use crate::geometry::{Point, edges, range, stretches};
use crate::report::labels::{Reach, Space, Wish};
use std::fmt::Write;

/// The level distance between the lines of a hatching.
const HATCH_STEP: f64 = 4.4;
/// The width of the line that closes the seam between two areas of one colour.
const SEAM: f64 = 0.2;

/// How a path is drawn.
#[derive(Clone, Copy, PartialEq)]
struct Style {
    pen: Pen,
    fill: Option<Colour>,
}

pub struct Canvas {
    svg: String,
    /// The top left and the bottom right corner of all that is drawn.
    pub bounds: [Point; 2],
    space: Space,
    /// The labels, which get their places once every line is known.
    pub wishes: Vec<Wish>,
    /// The style of the path that is still open, to which the next of the same style is added.
    open: Option<Style>,
}

impl Canvas {
    pub fn new() -> Self {
        let bounds = [[f64::MAX; 2], [f64::MIN; 2]];
        Self { svg: String::new(), bounds, space: Space::default(), wishes: Vec::new(), open: None }
    }

    pub fn size(&self) -> Point {
        [0, 1].map(|i| (self.bounds[1][i] - self.bounds[0][i]).max(1e-6))
    }

    fn cover(&mut self, [x, y]: Point) {
        let [[left, top], [right, bottom]] = self.bounds;
        self.bounds = [[left.min(x), top.min(y)], [right.max(x), bottom.max(y)]];
    }

    fn close(&mut self) {
        if self.open.take().is_some() {
            self.svg.push_str("\"/>");
        }
    }

    fn begin(&mut self, style: Style) {
        self.close();
        let fill = style.fill.map_or("none".into(), |colour| colour.to_string());
        let _ = write!(self.svg, r#"<path fill="{fill}" fill-rule="evenodd" stroke-linejoin="round""#);
        if let Some((colour, width)) = paint::stroke(style.pen).or(style.fill.map(|colour| (colour, SEAM))) {
            let _ = write!(self.svg, r#" stroke="{colour}" stroke-width="{width}""#);
        }
        if style.pen == Pen::Dashed {
            self.svg.push_str(r#" stroke-dasharray="3 2""#);
        }
        self.svg.push_str(r#" d=""#);
        self.open = Some(style);
    }

    /// Adds points to the open path, and keeps labels off the line through them.
    fn trace(&mut self, points: &[Point], is_closed: bool, pen: Pen) {
        if points.is_empty() || !points.iter().flatten().all(|c| c.is_finite()) {
            return;
        }
        for (i, &point) in points.iter().enumerate() {
            let [x, y] = point.map(|c| (c * 20.0).round() / 20.0);
            let _ = write!(self.svg, "{}{x} {y}", if i == 0 { 'M' } else { 'L' });
            self.cover(point);
        }
        if is_closed {
            self.svg.push('Z');
        }
        if let Some((_, width)) = paint::stroke(pen) {
            for line in edges(points).take(points.len() - usize::from(!is_closed)) {
                self.space.add_line(line, width, pen == Pen::Hair);
            }
        }
    }

    pub fn line(&mut self, points: &[Point], pen: Pen) {
        let style = Style { pen, fill: None };
        if self.open != Some(style) {
            self.begin(style);
        }
        self.trace(points, false, pen);
    }

    /// An outline and its holes, or several outlines that do not overlap.
    pub fn area(&mut self, rings: &[Vec<Point>], pen: Pen, fill: Fill) {
        for ring in rings {
            match fill {
                Fill::Hatched => self.hatch(ring, Pen::Fine, 0.0),
                Fill::HatchedInWhite => self.hatch(ring, Pen::White, HATCH_STEP / 2.0),
                _ => {}
            }
        }
        let style = Style { pen, fill: paint::colour(fill) };
        // Only the cells of a mesh share a filled path, as overlapping areas would cancel in it.
        let may_share = style.fill.is_none() || matches!(fill, Fill::Level(_));
        if !may_share || self.open != Some(style) {
            self.begin(style);
        }
        for ring in rings {
            self.trace(ring, true, pen);
            if style.fill.is_some_and(Colour::is_dark) {
                self.space.add_dark(ring);
            }
        }
    }

    /// A small area of one colour, such as the head of an arrow.
    pub fn spot(&mut self, ring: &[Point], colour: Colour) {
        self.begin(Style { pen: Pen::None, fill: Some(colour) });
        self.trace(ring, true, Pen::None);
        self.space.add_dark(ring);
    }

    /// The lines rise to the right. They lie on one lattice, so that they run on from one area into the next.
    fn hatch(&mut self, ring: &[Point], pen: Pen, shift: f64) {
        let sheared = Vec::from_iter(ring.iter().map(|&[x, y]| [y, x + y - shift]));
        let [first, last] = range(std::slice::from_ref(&sheared), [0.0, 1.0]).map(|sum| (sum / HATCH_STEP).ceil());
        for step in first as i32..last as i32 {
            let sum = f64::from(step) * HATCH_STEP;
            for ends in stretches(&sheared, sum) {
                self.line(&ends.map(|y| [sum + shift - y, y]), pen);
            }
        }
    }

    pub fn circle(&mut self, [x, y]: Point, radius: f64, fill: Option<Colour>, is_outlined: bool) {
        self.close();
        let fill = fill.map_or("none".into(), |colour| colour.to_string());
        let _ = write!(self.svg, r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}" fill="{fill}""#);
        if is_outlined {
            let _ = write!(self.svg, r#" stroke="{}" stroke-width="0.5""#, paint::BLACK);
        }
        self.svg.push_str("/>");
        let (a, b) = (radius, (std::f64::consts::SQRT_2 - 1.0) * radius);
        let octagon = [[a, b], [b, a], [-b, a], [-a, b], [-a, -b], [-b, -a], [b, -a], [a, -b]];
        for line in edges(&octagon.map(|[right, down]| [x + right, y + down])) {
            self.space.add_line(line, 0.5, false);
            self.cover(line[0]);
        }
    }

    /// Writes the labels that are waiting, none further off than `reach`. Gives how many of those that were not to be
    /// left out found no room.
    pub fn write_labels(&mut self, reach: Reach) -> usize {
        self.close();
        let (wishes, mut left_out) = (std::mem::take(&mut self.wishes), 0);
        for (i, wish) in wishes.iter().enumerate() {
            if wish.words.is_empty() || wishes[..i].contains(wish) {
                continue;
            }
            let allowed = Wish { reach: if reach == Reach::Near { reach } else { wish.reach }, ..wish.clone() };
            match self.space.place(&allowed) {
                Some(label) => {
                    self.svg.push_str(&label.svg(wish));
                    for corner in label.footprint.corners() {
                        self.cover(corner);
                    }
                }
                None => left_out += usize::from(wish.reach == Reach::Far),
            }
        }
        left_out
    }

    /// The elements that it has drawn.
    pub fn finish(mut self) -> String {
        self.close();
        self.svg
    }
}
