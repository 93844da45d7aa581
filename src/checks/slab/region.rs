//! The part of a slab that is looked at, and the places in it.

use crate::calc::{Text, text};
use crate::diag::{Diagnostic, Place};
use crate::exhibit::{Drawing, Fill, Item, Pen};
use crate::geometry::distance_to;
use crate::model::register::Lowered;
use crate::model::structure::{Slab, plan};
use crate::project::kind::Position;
use crate::project::schema::slab as schema;
use crate::project::{OptionalValue, Placed};
use crate::section::{Point, Polygon};
use std::collections::BTreeMap;

/// The most nodes that are all checked, without traffic and with it. Traffic costs twelve solutions at each place.
const MOST_NODES: [usize; 2] = [3000, 300];
/// How far from an edge a place still lies on it.
const ON: f64 = 1e-4;
/// How far to each side of a support line, or of a step in the thickness, the forces are read.
const BESIDE: f64 = 5e-3;
/// The places on a circle.
const ROUND: usize = 16;

type Line = [Point; 2];

/// An area that is left out.
pub enum Patch {
    /// All that lies within a distance of some lines, which may have no length.
    Near(Vec<Line>, f64),
    Inside(Polygon),
}

pub struct Region {
    outline: Polygon,
    left_out: Vec<Patch>,
    pub places: Vec<Point>,
}

fn length([a, b]: Line) -> f64 {
    libm::hypot(b[0] - a[0], b[1] - a[1])
}

fn on_edge(polygon: &Polygon, point: Point) -> bool {
    polygon.edges().any(|edge| distance_to(edge, point) < ON)
}

/// A line moved to its left.
fn shifted(line @ [a, b]: Line, by: f64) -> Line {
    let share = by / length(line).max(ON);
    line.map(|end| [end[0] - (b[1] - a[1]) * share, end[1] + (b[0] - a[0]) * share])
}

/// Points from end to end of a line, at most a step apart and with one in the middle.
fn steps(line @ [a, b]: Line, step: f64) -> impl Iterator<Item = Point> {
    let count = 2 * (length(line) / step / 2.0 - 1e-6).ceil().clamp(1.0, 1e3) as usize;
    (0..=count).map(move |i| [0, 1].map(|k| a[k] + (b[k] - a[k]) * i as f64 / count as f64))
}

fn circle(centre: Point, radius: f64) -> impl Iterator<Item = Point> {
    (0..ROUND).map(move |i| {
        let (sin, cos) = libm::sincos(std::f64::consts::TAU * i as f64 / ROUND as f64);
        [centre[0] + radius * cos, centre[1] + radius * sin]
    })
}

/// A range that is not given reaches `beyond` past the slab.
fn rectangle(ranges: [Option<[Position; 2]>; 2], slab: &Slab, beyond: f64, place: Place) -> Lowered<Polygon> {
    let [low, high] = slab.bounds();
    let [x, y] = [0, 1].map(|i| ranges[i].as_ref().map_or([low[i] - beyond, high[i] + beyond], plan));
    polygon(vec![[x[0], y[0]], [x[1], y[0]], [x[1], y[1]], [x[0], y[1]]], place)
}

fn polygon(corners: Vec<Point>, place: Place) -> Lowered<Polygon> {
    Ok(Polygon::new(corners, Vec::new()).map_err(|cause| Diagnostic::at(place, format!("this is no area: {cause}")))?)
}

impl Patch {
    pub fn lower(block: &Placed<schema::Area>, slab: &Slab) -> Lowered<Self> {
        let is_rectangle = block.x.or(block.y).is_some();
        let patch = match (&block.at, block.line.as_deref(), block.distance.get(), is_rectangle) {
            (Some(at), None, Some(reach), false) => Self::Near(vec![[plan(at); 2]], reach),
            (None, Some(line @ [_, _, ..]), Some(reach), false) => {
                Self::Near(line.windows(2).map(|ends| [plan(&ends[0]), plan(&ends[1])]).collect(), reach)
            }
            (None, None, None, true) => Self::Inside(rectangle([block.x, block.y], slab, 10.0 * ON, block.place)?),
            _ => {
                let message = "an area needs `at` or `line` with `distance`, or else `x`, `y` or both";
                return Err(Diagnostic::at(block.place, message).into());
            }
        };
        Ok(patch)
    }

    /// Its edge is not part of it.
    pub fn covers(&self, point: Point) -> bool {
        match self {
            Self::Near(lines, reach) => lines.iter().any(|&line| distance_to(line, point) < reach - ON),
            Self::Inside(polygon) => polygon.contains(point) && !on_edge(polygon, point),
        }
    }

    /// Points on its edge, and some that lie inside it.
    pub fn rim(&self, step: f64) -> Vec<Point> {
        match self {
            Self::Near(lines, reach) => {
                let sides = lines.iter().filter(|line| line[0] != line[1]);
                let sides = sides.flat_map(|&line| [-reach, *reach].map(|by| shifted(line, by)));
                let ends = lines.iter().flatten().flat_map(|&end| circle(end, *reach));
                sides.flat_map(|side| steps(side, step)).chain(ends).collect()
            }
            Self::Inside(polygon) => polygon.edges().flat_map(|edge| steps(edge, step)).collect(),
        }
    }

    pub fn draw(&self, drawing: &mut Drawing) {
        match self {
            Self::Near(lines, reach) => {
                for &line in lines {
                    if line[0] == line[1] {
                        drawing.add(Item::Area(vec![circle(line[0], *reach).collect()], Pen::Dashed, Fill::None));
                    } else {
                        drawing
                            .items
                            .extend([-reach, *reach].map(|by| Item::Line(shifted(line, by).into(), Pen::Dashed)));
                    }
                }
            }
            Self::Inside(polygon) => drawing.add(Item::Area(polygon.rings().to_vec(), Pen::Dashed, Fill::None)),
        }
    }
}

/// Of the points in each square of a grid, the one nearest to the square's centre.
fn thinned(points: impl Iterator<Item = Point>, origin: Point, step: f64) -> Vec<Point> {
    let mut nearest: BTreeMap<[i64; 2], (f64, Point)> = BTreeMap::new();
    for point in points {
        let shares = [0, 1].map(|k| (point[k] - origin[k]) / step);
        let miss = length([shares, shares.map(f64::round)]);
        let best = nearest.entry(shares.map(|share| share.round() as i64)).or_insert((miss, point));
        if miss < best.0 - 1e-9 {
            *best = (miss, point);
        }
    }
    nearest.into_values().map(|(_, point)| point).collect()
}

impl Region {
    pub fn of_check(check: &schema::Check, slab: &Slab) -> Lowered<Self> {
        let place = check.x.or(check.y).map_or(check.bars.place, |range| range[0].place);
        let outline = match &check.outline {
            Some(outline) if check.x.or(check.y).is_some() => {
                return Err(Diagnostic::at(outline.place, "`outline` stands in place of `x` and `y`").into());
            }
            Some(outline) => polygon(outline.iter().map(plan).collect(), outline.place)?,
            None => rectangle([check.x, check.y], slab, 0.0, place)?,
        };
        let left_out = check.leave_out.iter().map(|area| Patch::lower(area, slab)).collect::<Lowered<_>>()?;
        let mut region = Self { outline, left_out, places: Vec::new() };
        region.places = region.choose(slab, check.spacing.get());
        if region.places.is_empty() {
            return Err(Diagnostic::at(place, format!("nothing of the slab `{}` is left to check", slab.name))
                .hint("look at `x`, `y`, `outline` and `leave_out`, which are global coordinates")
                .into());
        }
        Ok(region)
    }

    /// Whether a point lies within its outline, left out or not.
    pub fn surrounds(&self, point: Point) -> bool {
        self.outline.contains(point) || on_edge(&self.outline, point)
    }

    pub fn holds(&self, point: Point) -> bool {
        self.surrounds(point) && !self.left_out.iter().any(|patch| patch.covers(point))
    }

    /// The nodes, or an even choice of them, and all the places at which forces tend to peak.
    fn choose(&self, slab: &Slab, spacing: Option<f64>) -> Vec<Point> {
        let nodes: Vec<_> = slab.mesh.points.iter().copied().filter(|&node| self.holds(node)).collect();
        let [low, high] = if nodes.is_empty() { slab.bounds() } else { Polygon::simple(nodes.clone()).bounds() };
        let (origin, most) = ([0, 1].map(|k| low[k].midpoint(high[k])), MOST_NODES[usize::from(slab.has_traffic)]);
        let spacing = spacing.or_else(|| {
            let mut steps = std::iter::successors(Some(slab.size / 2.0), |step| Some(1.1 * step));
            steps
                .find(|&step| thinned(nodes.iter().copied(), origin, step).len() <= most)
                .filter(|_| nodes.len() > most)
        });
        let step = spacing.unwrap_or(0.0).max(slab.size);
        let mut places = spacing.map_or(nodes.clone(), |step| thinned(nodes.iter().copied(), origin, step));
        let whole = Polygon::simple(slab.outline.clone());
        places.extend(whole.edges().filter(|_| spacing.is_some()).flat_map(|edge| steps(edge, step)));
        places.extend(self.outline.edges().flat_map(|edge| steps(edge, step)).filter(|&at| !on_edge(&whole, at)));
        let beside = slab.mesh.creases.iter().flat_map(|&crease| [-BESIDE, BESIDE].map(|by| shifted(crease, by)));
        places.extend(beside.flat_map(|line| steps(line, step)));
        places.extend(self.left_out.iter().flat_map(|patch| patch.rim(step)));
        places.extend(&slab.landmarks);
        places.retain(|&at| self.holds(at) && slab.spot(at).is_some());
        thinned(places.into_iter(), [0.0; 2], 10.0 * ON)
    }

    pub fn drawing(&self, slab: &Slab) -> Drawing {
        let dashed = text!(" Dashed lines mark what is left out.", " Stiplede linjer viser det som er utelatt.");
        let caption = text!(
            "The {} places in {} that are checked.{}",
            "De {} punktene i {} som er kontrollert.{}",
            self.places.len(),
            slab.name.text,
            if self.left_out.is_empty() { Text::default() } else { dashed.clone() }
        );
        let mut drawing = Drawing::new(caption, 130.0);
        drawing.add(Item::Area(vec![slab.outline.clone()], Pen::Thin, Fill::None));
        self.left_out.iter().for_each(|patch| patch.draw(&mut drawing));
        drawing.items.extend(self.places.iter().map(|&at| Item::Circle(at, 0.0, Fill::Accent)));
        drawing
    }
}
