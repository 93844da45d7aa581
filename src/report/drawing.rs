//! Drawings as SVG. The scale is the largest at which everything, labels included, fits the page.

use crate::calc::{Language, Number};
use crate::exhibit::{Anchor, Drawing, Fill, Item, Legend, Pen, Point, Restraint};
use std::fmt::Write;

/// The width of the text, in printer's points.
pub const WIDTH: f64 = 470.0;
pub const FONT: &str = "Libertinus Serif";
const SIZE: f64 = 8.0;
const ACCENT: &str = "#b5451b";
/// From low to high. They grow steadily darker, so that they also read in black and white.
const LEVELS: [&str; 10] =
    ["#fdf6d8", "#f3eab0", "#d5e29a", "#a8d596", "#74c29d", "#47a9a6", "#318ca5", "#316c98", "#374b80", "#33295b"];

type Bounds = [f64; 4];

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(char::is_control, " ")
}

struct Canvas {
    scale: f64,
    language: Language,
    svg: String,
    bounds: Bounds,
    labels: Vec<Bounds>,
    /// The style of the path that is still open, to which the next of the same style is added.
    open: Option<(Pen, &'static str)>,
}

fn colour(fill: Fill) -> &'static str {
    match fill {
        Fill::None => "none",
        Fill::Light => "#e4e7ea",
        Fill::Dark => "#222222",
        Fill::Accent => "#f0cdbb",
        Fill::Level(level) => LEVELS[((level * LEVELS.len() as f64) as usize).min(LEVELS.len() - 1)],
    }
}

fn plus(point: Point, way: Point, times: f64) -> Point {
    [point[0] + times * way[0], point[1] + times * way[1]]
}

impl Canvas {
    /// From the drawing's coordinates to printer's points, downward.
    fn place(&self, [x, y]: Point) -> Point {
        [x * self.scale, -y * self.scale]
    }

    fn cover(&mut self, [x, y]: Point) {
        let [left, top, right, bottom] = self.bounds;
        self.bounds = [left.min(x), top.min(y), right.max(x), bottom.max(y)];
    }

    fn close(&mut self) {
        self.open.take().into_iter().for_each(|_| self.svg.push_str("\"/>"));
    }

    fn path(&mut self, rings: &[Vec<Point>], closed: bool, pen: Pen, fill: &'static str) {
        // Only the cells of a mesh share a path, as overlapping areas would cancel in it.
        if self.open != Some((pen, fill)) || !(fill == "none" || LEVELS.contains(&fill)) {
            self.close();
            let stroke = match pen {
                Pen::None if LEVELS.contains(&fill) => format!(r#"stroke="{fill}" stroke-width="0.2""#),
                Pen::None => String::new(),
                Pen::Hair => r##"stroke="#777777" stroke-width="0.3""##.into(),
                Pen::Thin => r##"stroke="#222222" stroke-width="0.55""##.into(),
                Pen::Thick => r##"stroke="#222222" stroke-width="1.3""##.into(),
                Pen::Dashed => r##"stroke="#555555" stroke-width="0.5" stroke-dasharray="3 2""##.into(),
                Pen::Accent => format!(r#"stroke="{ACCENT}" stroke-width="0.9""#),
            };
            let _ = write!(self.svg, r#"<path fill="{fill}" fill-rule="evenodd" stroke-linejoin="round" {stroke} d=""#);
            self.open = Some((pen, fill));
        }
        for ring in rings.iter().filter(|ring| !ring.is_empty() && ring.iter().flatten().all(|c| c.is_finite())) {
            for (i, &[x, y]) in ring.iter().enumerate() {
                let _ = write!(
                    self.svg,
                    "{}{} {}",
                    if i == 0 { 'M' } else { 'L' },
                    (x * 20.0).round() / 20.0,
                    (y * 20.0).round() / 20.0
                );
                self.cover([x, y]);
            }
            self.svg.push_str(if closed { "Z" } else { "" });
        }
    }

    fn line(&mut self, points: &[Point], pen: Pen) {
        self.path(&[points.to_vec()], false, pen, "none");
    }

    fn circle(&mut self, [x, y]: Point, radius: f64, fill: &str, stroke: &str) {
        self.close();
        let _ = write!(
            self.svg,
            r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}" fill="{fill}" stroke="{stroke}" stroke-width="0.5"/>"#
        );
        [-radius, radius].into_iter().for_each(|side| self.cover([x + side, y + side]));
    }

    /// A label that would cover another steps away from its point, and is left out if that does not help.
    fn text(&mut self, at: Point, anchor: Anchor, text: &str, upright: bool) {
        let long = 0.24 * SIZE * text.chars().count() as f64;
        let half = if upright { [SIZE / 2.0, long] } else { [long, SIZE / 2.0] };
        let away = match anchor {
            Anchor::Above => [0.0, -1.0],
            Anchor::Below => [0.0, 1.0],
            Anchor::Left => [-1.0, 0.0],
            Anchor::Right => [1.0, 0.0],
        };
        let first = [0, 1].map(|i| at[i] + away[i] * (half[i] + if i == 0 { 3.0 } else { 1.5 }));
        let step = if upright { [-SIZE, 0.0] } else { [0.0, if away[1] < 0.0 { -SIZE } else { SIZE }] };
        let boxed = |[x, y]: Point| [x - half[0], y - half[1], x + half[0], y + half[1]];
        let is_free = |centre: &Point| {
            self.labels.iter().all(|other| {
                (0..2).any(|i| boxed(*centre)[i] >= other[i + 2] - 0.2 || boxed(*centre)[i + 2] <= other[i] + 0.2)
            })
        };
        let Some([x, y]) =
            [0.0, 1.0, 2.0].map(|n| plus(first, step, n)).into_iter().find(is_free).filter(|_| !text.is_empty())
        else {
            return;
        };
        self.labels.push(boxed([x, y]));
        [-1.0, 1.0].into_iter().for_each(|side| self.cover(plus([x, y], half, side)));
        self.close();
        let (edge, shift) = if upright || away[0] == 0.0 {
            ("middle", 0.0)
        } else if away[0] < 0.0 {
            ("end", long)
        } else {
            ("start", -long)
        };
        let turn = if upright { " rotate(-90)" } else { "" };
        let _ = write!(
            self.svg,
            r#"<text transform="translate({:.1} {y:.1}){turn}" y="2.6" text-anchor="{edge}">{}</text>"#,
            x + shift,
            escape(text)
        );
    }

    fn support(&mut self, at: Point, restraint: Restraint) {
        let shape = |points: &[Point]| points.iter().map(|&point| plus(at, point, 1.0)).collect::<Vec<_>>();
        let ground = match restraint {
            Restraint::Fixed => 0.0,
            Restraint::Spring => {
                self.line(
                    &shape(&[
                        [0.0, 0.0],
                        [0.0, 1.5],
                        [3.0, 2.5],
                        [-3.0, 4.0],
                        [3.0, 5.5],
                        [-3.0, 7.0],
                        [0.0, 8.0],
                        [0.0, 9.0],
                    ]),
                    Pen::Thin,
                );
                9.0
            }
            _ => {
                self.path(&[shape(&[[0.0, 0.0], [4.0, 6.5], [-4.0, 6.5]])], true, Pen::Thin, "#ffffff");
                if restraint == Restraint::Sliding { 8.5 } else { 6.5 }
            }
        };
        self.line(&shape(&[[-6.0, ground], [6.0, ground]]), Pen::Thin);
        (-2..=2)
            .map(|i| 2.6 * f64::from(i))
            .for_each(|x| self.line(&shape(&[[x, ground], [x - 2.0, ground + 2.4]]), Pen::Hair));
        self.labels.push([at[0] - 6.0, at[1], at[0] + 6.0, at[1] + ground + 1.0]);
    }

    fn item(&mut self, item: &Item) {
        let placed = |points: &Vec<Point>| points.iter().map(|&point| self.place(point)).collect::<Vec<_>>();
        match item {
            Item::Line(points, pen) => self.line(&placed(points), *pen),
            Item::Area(rings, pen, fill) => {
                self.path(&rings.iter().map(placed).collect::<Vec<_>>(), true, *pen, colour(*fill))
            }
            Item::Circle(centre, radius, fill) => {
                let (fill, stroke) = if *fill == Fill::Accent {
                    (ACCENT, "none")
                } else {
                    (colour(*fill), if *fill == Fill::Dark { "none" } else { "#222222" })
                };
                self.circle(self.place(*centre), (radius * self.scale).max(0.7), fill, stroke);
            }
            Item::Hinge(at) => self.circle(self.place(*at), 1.8, "#ffffff", "#222222"),
            Item::Roller(at, [right, up]) => {
                let at = self.place(*at);
                for side in [-1.8, 1.8] {
                    self.line(
                        &[-5.0, 5.0].map(|reach| plus(plus(at, [*up, *right], side), [*right, -up], reach)),
                        Pen::Thin,
                    );
                }
                self.circle(at, 1.8, "#ffffff", "#222222");
            }
            Item::Label(at, anchor, text) => self.text(self.place(*at), *anchor, text.get(self.language), false),
            Item::Name(at, anchor, text) => {
                self.close();
                let (start, count) = (self.svg.len(), self.labels.len());
                self.text(self.place(*at), *anchor, text.get(self.language), false);
                if let Some([left, top, right, bottom]) = self.labels.get(count) {
                    let ground =
                        format!(r#"<path fill="white" d="M{left:.1} {top:.1}H{right:.1}V{bottom:.1}H{left:.1}Z"/>"#);
                    self.svg.insert_str(start, &ground);
                }
            }
            Item::Support(at, restraint) => self.support(self.place(*at), *restraint),
            Item::Dimension { from, to, offset, text } => {
                let [a, b] = [*from, *to].map(|point| self.place(point));
                let length = libm::hypot(b[0] - a[0], b[1] - a[1]).max(1e-9);
                let left = [(b[1] - a[1]) / length, (a[0] - b[0]) / length];
                let ends = [a, b].map(|end| plus(end, left, *offset));
                self.line(&ends, Pen::Hair);
                for end in ends {
                    self.line(
                        &[plus(end, left, -offset.clamp(-7.0, 7.0)), plus(end, left, 2.0_f64.copysign(*offset))],
                        Pen::Hair,
                    );
                    self.line(&[plus(end, [1.5, -1.5], -1.0), plus(end, [1.5, -1.5], 1.0)], Pen::Thin);
                }
                let upright = left[0].abs() > 0.7;
                let anchor = if !upright {
                    Anchor::Above
                } else if left[0] * offset < 0.0 {
                    Anchor::Left
                } else {
                    Anchor::Right
                };
                self.text([0, 1].map(|i| ends[0][i].midpoint(ends[1][i])), anchor, text.get(self.language), upright);
            }
            Item::Arrow { tip, way, text } => {
                let (tip, length) = (self.place(*tip), libm::hypot(way[0], way[1]).max(1e-9));
                let way = [way[0] / length, -way[1] / length];
                let (tail, neck) = (plus(tip, way, -length), plus(tip, way, -length.min(4.5)));
                self.line(&[tail, neck], Pen::Accent);
                self.path(
                    &[vec![tip, plus(neck, [way[1], -way[0]], 1.6), plus(neck, [way[1], -way[0]], -1.6)]],
                    true,
                    Pen::None,
                    ACCENT,
                );
                let anchor = if way[1] > 0.7 {
                    Anchor::Above
                } else if way[1] < -0.7 {
                    Anchor::Below
                } else if way[0] > 0.0 {
                    Anchor::Left
                } else {
                    Anchor::Right
                };
                self.text(tail, anchor, text.get(self.language), false);
            }
        }
    }

    fn legend(&mut self, legend: &Legend) {
        let (left, top) = (self.bounds[0].midpoint(self.bounds[2]) - 150.0, self.bounds[3] + 7.0);
        for (i, level) in LEVELS.into_iter().enumerate() {
            let x = left + 30.0 * i as f64;
            self.path(
                &[vec![[x, top], [x + 30.0, top], [x + 30.0, top + 6.0], [x, top + 6.0]]],
                true,
                Pen::Hair,
                level,
            );
        }
        let [low, high] = legend.range.map(|value| value / legend.unit.scale);
        let decimals = (2.0 - libm::log10(high - low).floor()).clamp(0.0, 6.0) as usize;
        for i in (0..=10).step_by(2).map(f64::from) {
            self.text(
                [left + 30.0 * i, top + 6.0],
                Anchor::Below,
                &Number::decimals(low + (high - low) * i / 10.0, decimals).print(self.language),
                false,
            );
        }
        self.text([left + 303.0, top + 3.0], Anchor::Right, &legend.unit.label, false);
        // The letters of a unit are wider than the average that the bounds assume.
        self.bounds[2] += 6.0;
    }
}

/// The picture and its width in printer's points.
pub fn svg(drawing: &Drawing, language: Language) -> (String, f64) {
    let draw = |scale: f64, items: &mut dyn Iterator<Item = &Item>| {
        let mut canvas = Canvas {
            scale,
            language,
            svg: String::new(),
            bounds: [f64::MAX, f64::MAX, f64::MIN, f64::MIN],
            labels: Vec::new(),
            open: None,
        };
        items.for_each(|item| canvas.item(item));
        canvas
    };
    let size = |canvas: &Canvas| [0, 1].map(|i| (canvas.bounds[i + 2] - canvas.bounds[i]).max(1e-6));
    // A mesh's cells lie within its outline, so they need not be drawn to measure it.
    let measure = |scale: f64| {
        size(&draw(scale, &mut drawing.items.iter().filter(|item| !matches!(item, Item::Area(_, _, Fill::Level(_))))))
    };
    let (room, span) = ([WIDTH - 4.0, drawing.height], measure(1e6).map(|side| side / 1e6));
    let mut scale = (room[0] / span[0]).min(room[1] / span[1]);
    for _ in 0..3 {
        let size = measure(scale);
        scale = [0, 1]
            .map(|i| scale + (room[i] - size[i]) / span[i])
            .into_iter()
            .fold(f64::MAX, f64::min)
            .clamp(0.3 * scale, 2.0 * scale);
    }
    let mut canvas = draw(scale, &mut drawing.items.iter());
    drawing.legend.iter().for_each(|legend| canvas.legend(legend));
    canvas.cover(if canvas.bounds[0] == f64::MAX { [0.0; 2] } else { [canvas.bounds[0], canvas.bounds[1]] });
    canvas.close();
    let ([width, height], [left, top, ..]) =
        (size(&canvas).map(|side| side + 4.0), canvas.bounds.map(|edge| edge - 2.0));
    let head = format!(
        r#"xmlns="http://www.w3.org/2000/svg" viewBox="{left:.1} {top:.1} {width:.1} {height:.1}" font-family="{FONT}" font-size="{SIZE}""#
    );
    (format!("<svg {head}>{}</svg>", canvas.svg), width.min(WIDTH))
}
