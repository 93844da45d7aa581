//! Drawings as SVG. The scale is the largest at which everything, labels included, fits the page.

mod canvas;
mod paint;
mod symbols;

pub use super::labels::FONT;
use super::labels::{Reach, SIZE, Wish};
use crate::calc::{Language, Number, Text, text};
use crate::exhibit::{Anchor, Drawing, Fill, Item, Legend, Pen, Point};
use canvas::Canvas;
use symbols::plus;

/// The width of the text, in printer's points.
pub const WIDTH: f64 = 470.0;
/// The white edge round a drawing.
const MARGIN: f64 = 2.0;
/// The length of an axis that lies in the plane of the drawing.
const AXIS: f64 = 14.0;
/// The width and the height of one colour in a legend.
const SWATCH: Point = [30.0, 6.0];

/// Turns a drawing's items into lines and labels on a canvas.
struct Pencil {
    /// Printer's points for each unit of the drawing.
    scale: f64,
    language: Language,
    canvas: Canvas,
}

/// A vector of the drawing on the canvas, whose second coordinate runs downward.
fn flipped([right, up]: Point) -> Point {
    [right, -up]
}

fn side(anchor: Anchor) -> Point {
    match anchor {
        Anchor::Above => [0.0, -1.0],
        Anchor::Below => [0.0, 1.0],
        Anchor::Left => [-1.0, 0.0],
        Anchor::Right => [1.0, 0.0],
    }
}

impl Pencil {
    fn place(&self, point: Point) -> Point {
        flipped(point).map(|c| c * self.scale)
    }

    fn placed(&self, points: &[Point]) -> Vec<Point> {
        points.iter().map(|&point| self.place(point)).collect()
    }

    fn wish(&self, at: Point, anchor: Anchor, text: &Text) -> Wish {
        Wish::new(text.get(self.language), self.place(at), side(anchor))
    }

    fn circle(&mut self, centre: Point, radius: f64, fill: Fill) {
        let colour = if fill == Fill::Accent { Some(paint::ACCENT) } else { paint::colour(fill) };
        let is_outlined = !matches!(fill, Fill::Accent | Fill::Dark);
        self.canvas.circle(self.place(centre), (radius * self.scale).max(0.7), colour, is_outlined);
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Line(points, pen) => self.canvas.line(&self.placed(points), *pen),
            Item::Area(rings, pen, fill) => {
                let rings = Vec::from_iter(rings.iter().map(|ring| self.placed(ring)));
                self.canvas.area(&rings, *pen, *fill);
            }
            Item::Circle(centre, radius, fill) => self.circle(*centre, *radius, *fill),
            Item::Label(at, anchor, text) => self.canvas.wishes.push(self.wish(*at, *anchor, text)),
            Item::Name(at, anchor, text) => {
                self.canvas.wishes.push(Wish { has_ground: true, ..self.wish(*at, *anchor, text) });
            }
            Item::Value(at, anchor, text) => {
                self.canvas.wishes.push(Wish { reach: Reach::Near, ..self.wish(*at, *anchor, text) });
            }
            Item::SupportName(at, restraint, text) => {
                let wish = self.wish(*at, Anchor::Below, text);
                self.canvas.wishes.push(Wish { at: symbols::under_support(wish.at, *restraint), ..wish });
            }
            Item::Hinge(at) => {
                let at = self.place(*at);
                symbols::hinge(&mut self.canvas, at);
            }
            Item::Roller(at, way) => {
                let at = self.place(*at);
                symbols::roller(&mut self.canvas, at, flipped(*way));
            }
            Item::Support(at, restraint) => {
                let at = self.place(*at);
                symbols::support(&mut self.canvas, at, *restraint);
            }
            Item::Dimension { from, to, offset, text } => {
                let measured = [self.place(*from), self.place(*to)];
                symbols::dimension(&mut self.canvas, measured, *offset, text.get(self.language));
            }
            Item::Arrow { tip, way, text } => {
                let tip = self.place(*tip);
                symbols::load(&mut self.canvas, [plus(tip, flipped(*way), -1.0), tip], text.get(self.language));
            }
            Item::Axis { at, shift, way, name } => {
                let origin = plus(self.place(*at), flipped(*shift), 1.0);
                symbols::axis(&mut self.canvas, [origin, plus(origin, flipped(*way), AXIS)], name);
            }
        }
    }
}

/// The lines of some items, with their labels still waiting. Dimensions have the first choice of room.
fn draw(items: &[&Item], scale: f64, language: Language) -> Canvas {
    let mut pencil = Pencil { scale, language, canvas: Canvas::new() };
    let mut dimensions = 0;
    for item in items {
        pencil.item(item);
        if matches!(item, Item::Dimension { .. }) {
            pencil.canvas.wishes[dimensions..].rotate_right(1);
            dimensions += 1;
        }
    }
    pencil.canvas
}

/// The scale at which a drawing fills its room. The labels that need a leader do not count, as a smaller scale would
/// only crowd them more.
fn fitting_scale(drawing: &Drawing, language: Language) -> f64 {
    // Contours and hatching lie within an outline, so they need not be drawn to measure it.
    let is_inner =
        |item: &&Item| matches!(item, Item::Area(_, _, Fill::Level(_) | Fill::Hatched | Fill::HatchedInWhite));
    let items = Vec::from_iter(drawing.items.iter().filter(|item| !is_inner(item)));
    let room = [WIDTH - 2.0 * MARGIN, drawing.height];
    // At a huge scale the symbols take no room.
    let span = draw(&items, 1e6, language).size().map(|side| side / 1e6);
    let mut scale = (room[0] / span[0]).min(room[1] / span[1]);
    for _ in 0..3 {
        let mut canvas = draw(&items, scale, language);
        canvas.write_labels(Reach::Near);
        let size = canvas.size();
        let [across, upward] = [0, 1].map(|i| scale + (room[i] - size[i]) / span[i]);
        scale = across.min(upward).clamp(0.3 * scale, 2.0 * scale);
    }
    scale
}

/// The scale of the contours, under the drawing.
fn legend(canvas: &mut Canvas, legend: &Legend, language: Language) {
    let ([[first, _], [last, bottom]], count) = (canvas.bounds, paint::LEVELS.len());
    let edge = |i: usize| first.midpoint(last) + SWATCH[0] * (i as f64 - count as f64 / 2.0);
    let (top, bottom) = (bottom + 7.0, bottom + 7.0 + SWATCH[1]);
    for i in 0..count {
        let swatch = vec![[edge(i), top], [edge(i + 1), top], [edge(i + 1), bottom], [edge(i), bottom]];
        canvas.area(&[swatch], Pen::Hair, Fill::Level((i as f64 + 0.5) / count as f64));
    }
    let [low, high] = legend.range.map(|value| value / legend.unit.scale);
    let decimals = (2.0 - libm::log10(high - low).floor()).clamp(0.0, 6.0) as usize;
    for i in (0..=count).step_by(2) {
        let value = Number::decimals(low + (high - low) * i as f64 / count as f64, decimals);
        canvas.wishes.push(Wish::new(&value.print(language), [edge(i), bottom], side(Anchor::Below)));
    }
    canvas.wishes.push(Wish::new(&legend.unit.label, [edge(count) + 3.0, top + 2.0], side(Anchor::Right)));
    canvas.write_labels(Reach::Far);
}

/// Says under the drawing how many of its labels found no room.
fn note_left_out(canvas: &mut Canvas, count: usize, language: Language) {
    let note = text!("Labels left out for lack of room: {}", "Påskrifter utelatt av plassmangel: {}", count);
    let [[left, _], [right, bottom]] = canvas.bounds;
    canvas.wishes.push(Wish::new(note.get(language), [left.midpoint(right), bottom + 2.0], side(Anchor::Below)));
    canvas.write_labels(Reach::Far);
}

/// The picture and its width in printer's points.
pub fn svg(drawing: &Drawing, language: Language) -> (String, f64) {
    let items = Vec::from_iter(&drawing.items);
    let mut canvas = draw(&items, fitting_scale(drawing, language), language);
    let left_out = canvas.write_labels(Reach::Far);
    if let Some(own) = &drawing.legend {
        legend(&mut canvas, own, language);
    }
    if left_out > 0 {
        note_left_out(&mut canvas, left_out, language);
    }
    let is_empty = canvas.bounds[0][0] > canvas.bounds[1][0];
    let [left, top] = if is_empty { [0.0; 2] } else { canvas.bounds[0].map(|edge| edge - MARGIN) };
    let [width, height] = canvas.size().map(|side| side + 2.0 * MARGIN);
    let head = format!(
        r#"xmlns="http://www.w3.org/2000/svg" viewBox="{left:.1} {top:.1} {width:.1} {height:.1}" font-family="{FONT}" font-size="{SIZE}""#
    );
    (format!("<svg {head}>{}</svg>", canvas.finish()), width.min(WIDTH))
}
