//! Plots as SVG, by plotters. It rounds to whole pixels, so the canvas is four times the printed size.

use super::drawing::{FONT, WIDTH};
use super::labels::Space;
use crate::calc::{FIGURES, Language, Number};
use crate::exhibit::{Axis, Plot, Style};
use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::Serialize;
use std::ops::Range;

type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;
type Drawn<T> = Result<T, Box<dyn std::error::Error>>;

const FINE: f64 = 4.0;
/// Each line has its own dashes too, for print in black and white.
const PENS: [(RGBColor, &[u32]); 8] = [
    (RGBColor(0x1f, 0x4e, 0x79), &[]),
    (RGBColor(0xb5, 0x45, 0x1b), &[18, 8]),
    (RGBColor(0x2e, 0x7d, 0x4f), &[4, 7]),
    (RGBColor(0x6b, 0x3f, 0x94), &[22, 7, 4, 7]),
    (RGBColor(0x9a, 0x78, 0x0a), &[9, 9]),
    (RGBColor(0x12, 0x85, 0x91), &[36, 9]),
    (RGBColor(0x55, 0x55, 0x56), &[16, 6, 4, 6, 4, 6]),
    (RGBColor(0xb0, 0x30, 0x68), &[4, 14]),
];

/// One entry of a plot's legend, which the template sets.
#[derive(Serialize)]
pub struct Key {
    label: String,
    colour: String,
    /// In printer's points.
    dashes: Vec<f64>,
    /// `line`, `points` or `band`.
    mark: &'static str,
}

fn hex(RGBColor(red, green, blue): RGBColor) -> String {
    format!("#{red:02X}{green:02X}{blue:02X}")
}

fn title(axis: &Axis, language: Language) -> String {
    let words = axis.title.get(language);
    if axis.unit.label.is_empty() { words.to_owned() } else { format!("{words} [{}]", axis.unit.label) }
}

/// The ends of the values, with some room to each side.
fn range(values: impl Iterator<Item = f64>, room: f64) -> Range<f64> {
    let (low, high) = values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
    match high - low {
        size if size < 0.0 => 0.0..1.0,
        size if size <= 1e-9 * high.abs() => {
            low - (0.1 * low.abs()).max(if low == 0.0 { 1.0 } else { 0.0 })
                ..high + (0.1 * high.abs()).max(if low == 0.0 { 1.0 } else { 0.0 })
        }
        size => low - room * size..high + room * size,
    }
}

/// The points that stand out from their surroundings, the largest first.
fn peaks(points: &[(f64, f64)], largest: f64, reach: f64) -> Vec<(f64, f64)> {
    let beats =
        |p: &(f64, f64), q: &(f64, f64)| (q.0 - p.0).abs() > reach || q.1 * p.1.signum() <= p.1.abs() * (1.0 + 1e-9);
    let mut peaks: Vec<(f64, f64)> = Vec::new();
    let mut last = f64::NAN;
    for (i, point) in points.iter().enumerate().filter(|(_, point)| point.1.abs() > 0.06 * largest) {
        // Stations may lie further apart than the reach, so the nearest other one on each side counts too.
        let is_apart = |other: &&(f64, f64)| other.0 != point.0;
        let sides = [points[..i].iter().rev().find(is_apart), points[i..].iter().find(is_apart)];
        let is_top = sides.into_iter().flatten().all(|other| beats(point, &(point.0, other.1)));
        let is_new = (point.1 - last).abs() > 1e-6 * largest || last.is_nan();
        peaks.extend((is_new && is_top && points.iter().all(|other| beats(point, other))).then_some(*point));
        last = if peaks.last().is_some_and(|peak| (peak.1 - point.1).abs() <= 1e-6 * largest) {
            point.1
        } else {
            f64::NAN
        };
    }
    peaks
}

fn font() -> TextStyle<'static> {
    (FontFamily::Name(FONT), 1.24 * 8.0 * FINE).into_font().color(&BLACK)
}

/// A plot with its values in the units of its axes, and the ranges that hold them.
struct Scaled<'a> {
    plot: &'a Plot,
    language: Language,
    /// −1 where the values grow downward.
    sign: f64,
    /// The points of each series, without those that are not finite.
    series: Vec<Vec<(f64, f64)>>,
    levels: Vec<f64>,
    xs: Range<f64>,
    ys: Range<f64>,
    /// The width and height of the canvas.
    size: [u32; 2],
}

impl<'a> Scaled<'a> {
    fn new(plot: &'a Plot, language: Language) -> Self {
        let sign = if plot.y.reversed { -1.0 } else { 1.0 };
        let levels = plot.levels.iter().map(|level| sign * level / plot.y.unit.scale).collect();
        let size = [WIDTH * FINE, WIDTH * FINE * plot.aspect].map(|side| side as u32);
        let mut scaled = Self { plot, language, sign, series: Vec::new(), levels, xs: 0.0..1.0, ys: 0.0..1.0, size };
        for series in &plot.series {
            let points = series.points.iter().filter_map(|&point| scaled.place(point)).collect();
            scaled.series.push(points);
        }
        let mut heights = Vec::from_iter(scaled.points().map(|point| point.1));
        heights.extend(&scaled.levels);
        if plot.peaks || plot.series.iter().any(|series| series.style == Style::Area) {
            heights.push(0.0);
        }
        scaled.xs = range(scaled.points().map(|point| point.0), if plot.stations.is_empty() { 0.03 } else { 0.012 });
        scaled.ys = range(heights.into_iter(), if plot.peaks { 0.045 / plot.aspect } else { 0.07 });
        scaled
    }

    fn across(&self, x: f64) -> f64 {
        let axis = &self.plot.x;
        if axis.logarithmic { libm::log10(x / axis.unit.scale) } else { x / axis.unit.scale }
    }

    fn place(&self, [x, y]: [f64; 2]) -> Option<(f64, f64)> {
        Some((self.across(x), self.sign * y / self.plot.y.unit.scale)).filter(|(x, y)| x.is_finite() && y.is_finite())
    }

    /// The points of all series and labels.
    fn points(&self) -> impl Iterator<Item = (f64, f64)> {
        self.series.iter().flatten().copied().chain(self.plot.labels.iter().filter_map(|(at, _)| self.place(*at)))
    }

    fn tick(&self, value: f64, range: &Range<f64>) -> String {
        let is_round_off = value.abs() < 1e-9 * (range.end - range.start);
        Number::natural(if is_round_off { 0.0 } else { value }, 6).print(self.language)
    }

    fn x_tick(&self, x: f64) -> String {
        let xs = &self.xs;
        let words = match self.plot.x.logarithmic {
            true if (x - x.round()).abs() > 1e-6 && xs.end - xs.start > 2.0 => String::new(),
            true => Number::natural(libm::pow(10.0, x), 2).print(self.language),
            false => self.tick(x, xs),
        };
        // The canvas would cut the end off a long label at its edge, and leave another number.
        let room = 24.0 + (xs.end - x) / (xs.end - xs.start) * f64::from(self.size[0] - 194);
        if 8.0 * words.chars().count() as f64 <= room { words } else { String::new() }
    }

    fn draw_axes(&self, chart: &mut Chart) -> Drawn<()> {
        let mut mesh = chart.configure_mesh();
        mesh.x_labels(12)
            .y_labels((self.plot.aspect * 22.0).clamp(5.0, 10.0) as usize)
            .max_light_lines(0)
            .bold_line_style(RGBColor(0xe2, 0xe4, 0xe6).stroke_width(1));
        mesh.axis_style(RGBColor(0x44, 0x44, 0x44).stroke_width(2))
            .label_style(font())
            .axis_desc_style(font())
            .set_all_tick_mark_size(8);
        mesh.x_desc(title(&self.plot.x, self.language))
            .y_desc(title(&self.plot.y, self.language))
            .x_label_formatter(&|x| self.x_tick(*x))
            .y_label_formatter(&|y| self.tick(self.sign * y, &self.ys))
            .draw()?;
        Ok(())
    }

    /// The upright lines at the stations, the line of zero, and the levels.
    fn draw_guides(&self, chart: &mut Chart) -> Drawn<()> {
        let Self { xs, ys, .. } = self;
        let mut lines = Vec::new();
        for x in self.plot.stations.iter().map(|&x| self.across(x)).filter(|x| xs.contains(x)) {
            lines.push(PathElement::new([(x, ys.start), (x, ys.end)], RGBColor(0x99, 0x99, 0x99).stroke_width(2)));
        }
        let level = |y: f64, width: u32| {
            PathElement::new([(xs.start, y), (xs.end, y)], RGBColor(0x22, 0x22, 0x22).stroke_width(width))
        };
        if ys.contains(&0.0) {
            lines.push(level(0.0, 2));
        }
        lines.extend(self.levels.iter().map(|&y| level(y, 4)));
        chart.draw_series(lines)?;
        Ok(())
    }

    /// Gives the legend.
    fn draw_series(&self, chart: &mut Chart) -> Drawn<Vec<Key>> {
        let mut keys = Vec::new();
        let mut pen = 0;
        for (i, (given, points)) in self.plot.series.iter().zip(&self.series).enumerate() {
            // A series without a label belongs to the one before it, as the two sides of an envelope do.
            pen += usize::from(i > 0 && !given.label.en.is_empty());
            let (colour, dashes) = PENS[pen % PENS.len()];
            if matches!(given.style, Style::Area | Style::Band) {
                let mut outline = points.clone();
                if let (Style::Area, Some(first), Some(last)) = (given.style, points.first(), points.last()) {
                    outline.extend([(last.0, 0.0), (first.0, 0.0)]);
                }
                chart.draw_series([Polygon::new(outline, colour.mix(0.13).filled())])?;
            }
            if !matches!(given.style, Style::Points | Style::Band) {
                chart.draw_series(LineSeries::new(points.iter().copied(), colour.stroke_width(4)))?;
            }
            if matches!(given.style, Style::Points | Style::Marked) {
                chart.draw_series(points.iter().map(|&point| Circle::new(point, 8, colour.filled())))?;
            }
            if !given.label.en.is_empty() {
                let mark = match given.style {
                    Style::Points => "points",
                    Style::Band => "band",
                    _ => "line",
                };
                let dashes = dashes.iter().map(|&dash| f64::from(dash) / FINE).collect();
                keys.push(Key { label: given.label.get(self.language).into(), colour: hex(colour), dashes, mark });
            }
        }
        Ok(keys)
    }

    /// The peaks of all lines, the largest first.
    fn peaks(&self) -> Vec<(f64, f64)> {
        let largest = self.points().fold(0.0, |most, point| point.1.abs().max(most));
        let mut all = Vec::new();
        for (given, points) in self.plot.series.iter().zip(&self.series) {
            if self.plot.peaks && given.style != Style::Band {
                all.extend(peaks(points, largest, 0.04 * (self.xs.end - self.xs.start)));
            }
        }
        all.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        all
    }

    /// The plot's own labels, and then the values at its peaks, wherever there is room.
    fn draw_labels(&self, chart: &mut Chart, canvas: &DrawingArea<SVGBackend, Shift>) -> Drawn<()> {
        let mut lines = Vec::new();
        for (given, points) in self.plot.series.iter().zip(&self.series) {
            if !matches!(given.style, Style::Points | Style::Band) {
                lines.push(points.iter().map(|point| chart.backend_coord(point)).collect());
            }
        }
        let mut space = Space::new([176, 12], [self.size[0] as i32 - 4, self.size[1] as i32 - 92], lines);
        let mut labels = Vec::new();
        for (at, text) in &self.plot.labels {
            labels.extend(self.place(*at).map(|at| (at, text.get(self.language).to_owned(), true)));
        }
        for at in self.peaks() {
            labels.push((at, Number::significant(self.sign * at.1, FIGURES).print(self.language), false));
        }
        for (at, text, is_given) in labels {
            let point = chart.backend_coord(&at);
            let half = 8 * text.chars().count() as i32;
            let found = if is_given { space.around(point, half) } else { space.over(point, half, at.1 < 0.0) };
            let Some(middle) = found else { continue };
            chart.draw_series([Circle::new(at, 5, BLACK.filled())])?;
            let style = font().pos(Pos::new(HPos::Center, VPos::Center));
            canvas.draw(&Text::new(text.replace(char::is_control, " "), middle, style))?;
        }
        Ok(())
    }
}

/// Gives the lines of each colour its dashes, which plotters cannot write.
fn dashed(mut svg: String) -> String {
    for (colour, dashes) in &PENS[1..] {
        let stroke = format!("stroke=\"{}\"", hex(*colour));
        let dashes = Vec::from_iter(dashes.iter().map(u32::to_string)).join(" ");
        svg = svg.replace(&stroke, &format!("{stroke} stroke-dasharray=\"{dashes}\""));
    }
    svg
}

/// The picture and its legend.
pub fn svg(plot: &Plot, language: Language) -> Drawn<(String, Vec<Key>)> {
    let scaled = Scaled::new(plot, language);
    let mut svg = String::new();
    let keys = {
        let canvas = SVGBackend::with_string(&mut svg, scaled.size.into()).into_drawing_area();
        let mut chart = ChartBuilder::on(&canvas)
            .margin_top(8)
            .margin_right(24)
            .x_label_area_size(92)
            .y_label_area_size(170)
            .build_cartesian_2d(scaled.xs.clone(), scaled.ys.clone())?;
        scaled.draw_axes(&mut chart)?;
        scaled.draw_guides(&mut chart)?;
        let keys = scaled.draw_series(&mut chart)?;
        scaled.draw_labels(&mut chart, &canvas)?;
        canvas.present()?;
        keys
    };
    Ok((dashed(svg), keys))
}
