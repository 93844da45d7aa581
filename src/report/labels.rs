//! Finds room for the labels of a drawing or a plot, clear of its lines and of each other.
//! Everything here is in printer's points, with the second coordinate downward.

mod font;

pub use font::{FONT, SIZE, escape};

use crate::geometry::{Line, Point, edges, stretches};
use std::sync::LazyLock;

/// Half the height of a label, and how far below its middle the letters stand.
const HALF_HEIGHT: f64 = 3.9;
const BASELINE: f64 = 2.2;
/// The least room between two labels: beside each other, and one over the other.
const APART: Point = [2.5, 0.2];
/// The least room between a label and the edge of a line.
const CLEAR: f64 = 0.3;
/// The gaps from a point to a label that plainly belongs to it.
const NEAR_GAPS: [f64; 3] = [1.2, 3.2, 6.0];
/// The gaps to a label that needs a leader.
const FAR_GAPS: [f64; 8] = [10.0, 14.0, 19.0, 25.0, 32.0, 41.0, 52.0, 66.0];
/// A gap beside a label is this much wider than one above it, as letters fill their width but not their height.
const SIDE_GAP: f64 = 1.6;
/// How much wider a gap is as bad as a label turned by a quarter of a circle from the side that it was meant for.
const QUARTER_TURN: f64 = 7.0;

/// The rectangle that a label takes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Footprint {
    pub centre: Point,
    /// Half its width and half its height.
    pub half: Point,
}

/// How far from its point a label may stand.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reach {
    Near,
    /// Further off if it must, with a leader to its point.
    Far,
}

/// A label that is yet to be given a place.
#[derive(Debug, Clone, PartialEq)]
pub struct Wish {
    pub words: String,
    /// What it names.
    pub at: Point,
    /// The unit vector to the side on which it would best stand.
    pub side: Point,
    /// Whether it reads from the bottom up.
    pub is_upright: bool,
    /// Whether it has a white ground, and so may hide faint lines.
    pub has_ground: bool,
    pub reach: Reach,
}

/// A label in its place.
pub struct Label {
    pub footprint: Footprint,
    leader: Option<Line>,
}

/// A line that labels keep off.
#[derive(Clone, Copy)]
struct Stroke {
    line: Line,
    width: f64,
    /// Whether a label with a white ground may hide it.
    is_faint: bool,
}

/// What a figure has drawn, and the labels that it has so far.
#[derive(Default)]
pub struct Space {
    /// The corners that the labels keep within, if the figure cannot grow.
    limits: Option<[Point; 2]>,
    strokes: Vec<Stroke>,
    /// Areas that are too dark to write on.
    dark: Vec<Vec<Point>>,
    labels: Vec<Footprint>,
}

/// A place to try: its gap, and the cosine and sine of its turn from the side that was wished for.
struct Step {
    gap: f64,
    turn: Point,
}

/// Places at some gaps and in some directions, the best first.
fn steps(gaps: &[f64], directions: i32) -> Vec<Step> {
    let mut all = Vec::new();
    for &gap in gaps {
        for i in 1 - directions / 2..=directions / 2 {
            let quarters = 4.0 * f64::from(i) / f64::from(directions);
            let (sin, cos) = libm::sincos(quarters * std::f64::consts::FRAC_PI_2);
            all.push((gap + QUARTER_TURN * quarters.abs(), Step { gap, turn: [cos, sin] }));
        }
    }
    all.sort_by(|a, b| a.0.total_cmp(&b.0));
    all.into_iter().map(|(_, step)| step).collect()
}

impl Footprint {
    /// Its top left and its bottom right corner.
    pub fn corners(&self) -> [Point; 2] {
        [-1.0, 1.0].map(|side| [0, 1].map(|i| self.centre[i] + side * self.half[i]))
    }

    fn is_apart_from(&self, other: &Footprint) -> bool {
        (0..2).any(|i| (self.centre[i] - other.centre[i]).abs() >= self.half[i] + other.half[i] + APART[i])
    }

    /// Whether a line comes within a margin of it.
    fn is_crossed_by(&self, [from, to]: Line, margin: f64) -> bool {
        let (width, height) = (self.half[0] + margin, self.half[1] + margin);
        let (ax, bx) = (from[0] - self.centre[0], to[0] - self.centre[0]);
        if (ax > width && bx > width) || (ax < -width && bx < -width) {
            return false;
        }
        let (ay, by) = (from[1] - self.centre[1], to[1] - self.centre[1]);
        if (ay > height && by > height) || (ay < -height && by < -height) {
            return false;
        }
        (ax * by - ay * bx).abs() <= width * (by - ay).abs() + height * (bx - ax).abs()
    }
}

impl Wish {
    /// Level words without a ground, which may stand far off.
    pub fn new(words: &str, at: Point, side: Point) -> Self {
        Self { words: words.into(), at, side, is_upright: false, has_ground: false, reach: Reach::Far }
    }

    fn half(&self) -> Point {
        let long = font::width(&self.words) / 2.0;
        if self.is_upright { [HALF_HEIGHT, long] } else { [long, HALF_HEIGHT] }
    }

    fn footprint(&self, half: Point, Step { gap, turn: [cos, sin] }: &Step) -> Footprint {
        let way = [self.side[0] * cos - self.side[1] * sin, self.side[0] * sin + self.side[1] * cos];
        let gaps = if self.is_upright { [*gap, gap + SIDE_GAP] } else { [gap + SIDE_GAP, *gap] };
        // Straight above its point a label is centred, and on a diagonal it turns a corner towards it.
        let centre = [0, 1].map(|i| self.at[i] + way[i] * gaps[i] + (1.5 * way[i]).clamp(-1.0, 1.0) * half[i]);
        Footprint { centre, half }
    }
}

impl Label {
    pub fn svg(&self, wish: &Wish) -> String {
        let mut svg = String::new();
        if let Some([[x, y], [to_x, to_y]]) = self.leader {
            svg += &format!(r##"<path stroke="#777777" stroke-width="0.3" d="M{x:.2} {y:.2}L{to_x:.2} {to_y:.2}"/>"##);
        }
        if wish.has_ground {
            let [[left, top], [right, bottom]] = self.footprint.corners();
            svg += &format!(r#"<path fill="white" d="M{left:.2} {top:.2}H{right:.2}V{bottom:.2}H{left:.2}Z"/>"#);
        }
        let [x, y] = self.footprint.centre;
        let turn = if wish.is_upright { " rotate(-90)" } else { "" };
        let words = escape(&wish.words);
        svg + &format!(
            r#"<text transform="translate({x:.2} {y:.2}){turn}" y="{BASELINE}" text-anchor="middle">{words}</text>"#
        )
    }
}

impl Space {
    /// For a figure whose labels must stay between two corners.
    pub fn within(limits: [Point; 2]) -> Self {
        Self { limits: Some(limits), ..Self::default() }
    }

    /// A line that labels are to keep off. One with a white ground may hide it if it is faint.
    pub fn add_line(&mut self, line: Line, width: f64, is_faint: bool) {
        self.strokes.push(Stroke { line, width, is_faint });
    }

    /// An area that is too dark to write on.
    pub fn add_dark(&mut self, ring: &[Point]) {
        for line in edges(ring) {
            self.add_line(line, 0.0, false);
        }
        self.dark.push(ring.to_vec());
    }

    /// Gives a label the best free place, if there is any within its reach.
    pub fn place(&mut self, wish: &Wish) -> Option<Label> {
        static NEAR: LazyLock<Vec<Step>> = LazyLock::new(|| steps(&NEAR_GAPS, 8));
        static FAR: LazyLock<Vec<Step>> = LazyLock::new(|| steps(&FAR_GAPS, 16));
        let mut label = self.first_free(wish, &NEAR, Reach::Near);
        if label.is_none() && wish.reach == Reach::Far {
            label = self.first_free(wish, &FAR, Reach::Far);
        }
        let label = label?;
        self.labels.push(label.footprint);
        if let Some(leader) = label.leader {
            self.add_line(leader, 0.3, false);
        }
        Some(label)
    }

    /// The same for a label whose point gets a dot of some radius, but only if the label finds room.
    pub fn place_by_dot(&mut self, wish: &Wish, radius: f64) -> Option<Label> {
        if self.labels.iter().any(|other| other.is_crossed_by([wish.at; 2], radius)) {
            return None;
        }
        self.add_line([wish.at; 2], 2.0 * radius, false);
        let label = self.place(wish);
        if label.is_none() {
            self.strokes.pop();
        }
        label
    }

    fn first_free(&self, wish: &Wish, steps: &[Step], reach: Reach) -> Option<Label> {
        let half = wish.half();
        let widest = steps.iter().map(|step| step.gap).fold(0.0, f64::max) + SIDE_GAP;
        let surroundings = Footprint { centre: wish.at, half: half.map(|half| 2.0 * half + widest) };
        let matters = |stroke: &&Stroke| {
            !(stroke.is_faint && wish.has_ground) && surroundings.is_crossed_by(stroke.line, stroke.width + CLEAR)
        };
        let strokes: Vec<_> = self.strokes.iter().filter(matters).collect();
        for step in steps {
            let footprint = wish.footprint(half, step);
            let is_struck = |stroke: &&Stroke| footprint.is_crossed_by(stroke.line, stroke.width / 2.0 + CLEAR);
            if !self.has_room_for(&footprint) || strokes.iter().any(is_struck) || self.is_dark(footprint.centre) {
                continue;
            }
            if reach == Reach::Near {
                return Some(Label { footprint, leader: None });
            }
            let [low, high] = footprint.corners();
            let leader = [wish.at, [0, 1].map(|i| wish.at[i].clamp(low[i] - 0.6, high[i] + 0.6))];
            if !self.labels.iter().any(|other| other.is_crossed_by(leader, CLEAR)) {
                return Some(Label { footprint, leader: Some(leader) });
            }
        }
        None
    }

    fn has_room_for(&self, footprint: &Footprint) -> bool {
        let [low, high] = footprint.corners();
        let is_within = |[first, last]: [Point; 2]| (0..2).all(|i| low[i] >= first[i] && high[i] <= last[i]);
        footprint.centre.iter().all(|c| c.is_finite())
            && self.limits.is_none_or(is_within)
            && self.labels.iter().all(|other| other.is_apart_from(footprint))
    }

    fn is_dark(&self, [x, y]: Point) -> bool {
        self.dark.iter().any(|ring| stretches(ring, y).iter().any(|[from, to]| (*from..*to).contains(&x)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::along;

    #[test]
    fn a_label_with_room_stands_centred_on_the_side_that_it_was_meant_for() {
        let label = Space::default().place(&Wish::new("12", [50.0, 50.0], [0.0, -1.0])).unwrap();
        assert_eq!(label.footprint.centre, [50.0, 50.0 - NEAR_GAPS[0] - HALF_HEIGHT]);
        assert!(label.leader.is_none());
    }

    #[test]
    fn no_label_touches_a_line_a_leader_or_another_label() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut point = || [200.0 * random.f64(), 100.0 * random.f64()];
        let mut space = Space::default();
        let mut lines = Vec::from_iter((0..15).map(|_| [point(), point()]));
        for line in &lines {
            space.add_line(*line, 0.5, false);
        }
        let labels = Vec::from_iter((0..30).filter_map(|_| space.place(&Wish::new("−1234", point(), [1.0, 0.0]))));
        assert!(labels.len() > 25);
        lines.extend(labels.iter().filter_map(|label| label.leader));
        for (i, label) in labels.iter().enumerate() {
            let [low, high] = label.footprint.corners();
            let is_inside = |at: Point| (0..2).all(|k| (low[k]..high[k]).contains(&at[k]));
            for line in &lines {
                assert!(!(0..=500).any(|step| is_inside(along(*line, f64::from(step) / 500.0))));
            }
            for [other_low, other_high] in labels[..i].iter().map(|other| other.footprint.corners()) {
                assert!((0..2).any(|k| other_low[k] >= high[k] || other_high[k] <= low[k]));
            }
        }
    }
}
