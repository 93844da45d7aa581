//! Plots as SVG, by plotters. It rounds to whole pixels, so the canvas is four times the printed size.

mod peaks;

use super::drawing::WIDTH;
use super::labels::{FONT, Reach, SIZE, Space, Wish};
use crate::calc::{FIGURES, Language, Number};
use crate::exhibit::{Axis, Plot, Point, Series, Style};
use peaks::{Plotted, peaks};
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use serde::Serialize;
use std::ops::Range;

/// Pixels for each printer's point.
const FINE: f64 = 4.0;
/// The pixels round the plotted area: to the left, above, to the right and below.
const MARGINS: [u32; 4] = [170, 18, 24, 92];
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
/// The colour that the report gives to all that is not checked.
const UNCHECKED: RGBColor = RGBColor(0x8a, 0x5a, 0x00);
/// The highest peak on each side of zero keeps its number even if that needs a leader, and so do this many in all.
const LEADING_PEAKS: usize = 2;

type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;
type Drawn<T> = Result<T, Box<dyn std::error::Error>>;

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

/// A plot in the units that it shows, with the second value upward.
struct Layout<'a> {
    plot: &'a Plot,
    language: Language,
    /// For each series, its unbroken runs of points.
    runs: Vec<Vec<Vec<Plotted>>>,
    xs: Range<f64>,
    ys: Range<f64>,
    /// Of the canvas, in pixels.
    size: [u32; 2],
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
    let size = high - low;
    if size < 0.0 {
        return 0.0..1.0;
    }
    let margin = match size <= 1e-9 * high.abs() {
        true if low == 0.0 => 1.0,
        true => 0.1 * low.abs(),
        false => room * size,
    };
    low - margin..high + margin
}

fn across(plot: &Plot, x: f64) -> f64 {
    if plot.x.logarithmic { libm::log10(x / plot.x.unit.scale) } else { x / plot.x.unit.scale }
}

/// −1 if values grow downward.
fn sign(plot: &Plot) -> f64 {
    if plot.y.reversed { -1.0 } else { 1.0 }
}

fn upward(plot: &Plot, y: f64) -> f64 {
    sign(plot) * y / plot.y.unit.scale
}

fn plotted(plot: &Plot, [x, y]: Point) -> Option<Plotted> {
    Some((across(plot, x), upward(plot, y))).filter(|(x, y)| x.is_finite() && y.is_finite())
}

/// A line is broken wherever a point has no value.
fn runs(plot: &Plot, series: &Series) -> Vec<Vec<Plotted>> {
    let points = Vec::from_iter(series.points.iter().map(|&point| plotted(plot, point)));
    let runs = points.split(Option::is_none).filter(|run| !run.is_empty());
    runs.map(|run| run.iter().flatten().copied().collect()).collect()
}

/// In printer's points.
fn printed(chart: &Chart, point: &Plotted) -> Point {
    let (x, y) = chart.backend_coord(point);
    [x, y].map(|pixel| f64::from(pixel) / FINE)
}

/// Draws a line that is some pixels wide, and keeps the labels off it.
fn stroke(chart: &mut Chart, space: &mut Space, points: &[Plotted], colour: RGBColor, width: u32) -> Drawn<()> {
    for ends in points.windows(2) {
        space.add_line([printed(chart, &ends[0]), printed(chart, &ends[1])], f64::from(width) / FINE, true);
    }
    chart.draw_series([PathElement::new(points.to_vec(), colour.stroke_width(width))])?;
    Ok(())
}

/// Draws a dot with a radius in pixels, and keeps the labels off it.
fn dot(chart: &mut Chart, space: &mut Space, at: Plotted, colour: RGBColor, radius: u32) -> Drawn<()> {
    space.add_line([printed(chart, &at); 2], 2.0 * f64::from(radius) / FINE, false);
    chart.draw_series([Circle::new(at, radius, colour.filled())])?;
    Ok(())
}

impl<'a> Layout<'a> {
    fn new(plot: &'a Plot, language: Language) -> Self {
        let runs = Vec::from_iter(plot.series.iter().map(|series| runs(plot, series)));
        let mut points = Vec::from_iter(runs.iter().flatten().flatten().copied());
        points.extend(plot.labels.iter().filter_map(|(at, _)| plotted(plot, *at)));
        let mut xs = Vec::from_iter(points.iter().map(|point| point.0));
        xs.extend(plot.gaps.iter().flat_map(|gaps| gaps.stretches.concat()).map(|x| across(plot, x)));
        let mut ys = Vec::from_iter(points.iter().map(|point| point.1));
        ys.extend(plot.levels.iter().map(|&level| upward(plot, level)));
        if plot.peaks || plot.series.iter().any(|series| series.style == Style::Area) {
            ys.push(0.0);
        }
        Self {
            plot,
            language,
            runs,
            xs: range(xs.into_iter(), if plot.stations.is_empty() { 0.03 } else { 0.012 }),
            ys: range(ys.into_iter(), if plot.peaks { 0.045 / plot.aspect } else { 0.07 }),
            size: [WIDTH * FINE, WIDTH * FINE * plot.aspect].map(|side| side as u32),
        }
    }

    fn tick(&self, value: f64, range: &Range<f64>) -> String {
        let value = if value.abs() < 1e-9 * (range.end - range.start) { 0.0 } else { value };
        Number::natural(value, 6).print(self.language)
    }

    fn x_tick(&self, x: f64) -> String {
        let (xs, [left, _, right, _]) = (&self.xs, MARGINS.map(f64::from));
        let words = match self.plot.x.logarithmic {
            true if (x - x.round()).abs() > 1e-6 && xs.end - xs.start > 2.0 => String::new(),
            true => Number::natural(libm::pow(10.0, x), 2).print(self.language),
            false => self.tick(x, xs),
        };
        // The canvas would cut the end off a long label at its edge, and leave another number.
        let room = right + (xs.end - x) / (xs.end - xs.start) * (f64::from(self.size[0]) - left - right);
        if 8.0 * words.chars().count() as f64 <= room { words } else { String::new() }
    }

    fn draw_axes(&self, chart: &mut Chart) -> Drawn<()> {
        let font = (FontFamily::Name(FONT), 1.24 * SIZE * FINE).into_font().color(&BLACK);
        chart
            .configure_mesh()
            .x_labels(12)
            .y_labels((self.plot.aspect * 22.0).clamp(5.0, 10.0) as usize)
            .max_light_lines(0)
            .bold_line_style(RGBColor(0xe2, 0xe4, 0xe6).stroke_width(1))
            .axis_style(RGBColor(0x44, 0x44, 0x44).stroke_width(2))
            .label_style(font.clone())
            .axis_desc_style(font)
            .set_all_tick_mark_size(8)
            .x_desc(title(&self.plot.x, self.language))
            .y_desc(title(&self.plot.y, self.language))
            .x_label_formatter(&|x| self.x_tick(*x))
            .y_label_formatter(&|y| self.tick(sign(self.plot) * y, &self.ys))
            .draw()?;
        Ok(())
    }

    /// The stations, the line of zero and the levels.
    fn draw_guides(&self, chart: &mut Chart, space: &mut Space) -> Drawn<()> {
        let (xs, ys) = (&self.xs, &self.ys);
        for x in self.plot.stations.iter().map(|&x| across(self.plot, x)).filter(|x| xs.contains(x)) {
            stroke(chart, space, &[(x, ys.start), (x, ys.end)], RGBColor(0x99, 0x99, 0x99), 2)?;
        }
        let dark = RGBColor(0x22, 0x22, 0x22);
        if ys.contains(&0.0) {
            stroke(chart, space, &[(xs.start, 0.0), (xs.end, 0.0)], dark, 2)?;
        }
        for y in self.plot.levels.iter().map(|&level| upward(self.plot, level)) {
            stroke(chart, space, &[(xs.start, y), (xs.end, y)], dark, 4)?;
        }
        Ok(())
    }

    /// Shades the stretches that have no result.
    fn draw_gaps(&self, chart: &mut Chart) -> Drawn<Option<Key>> {
        let Some(gaps) = &self.plot.gaps else { return Ok(None) };
        for stretch in &gaps.stretches {
            let [from, to] = stretch.map(|x| across(self.plot, x));
            let corners = [(from, self.ys.start), (to, self.ys.end)];
            chart.draw_series([Rectangle::new(corners, UNCHECKED.mix(0.15).filled())])?;
        }
        let label = gaps.label.get(self.language).into();
        Ok(Some(Key { label, colour: hex(UNCHECKED), dashes: Vec::new(), mark: "band" }))
    }

    fn draw_series(&self, chart: &mut Chart, space: &mut Space) -> Drawn<Vec<Key>> {
        let (mut keys, mut pen) = (Vec::new(), 0);
        for (i, (series, runs)) in self.plot.series.iter().zip(&self.runs).enumerate() {
            // A series without a label belongs to the one before it, as the two sides of an envelope do.
            let is_labelled = !series.label.en.is_empty();
            pen += usize::from(i > 0 && is_labelled);
            let (colour, dashes) = PENS[pen % PENS.len()];
            for run in runs {
                draw_run(chart, space, run, series.style, colour)?;
            }
            if is_labelled {
                let mark = match series.style {
                    Style::Points => "points",
                    Style::Band => "band",
                    Style::Line | Style::Area | Style::Marked => "line",
                };
                let dashes = dashes.iter().map(|&dash| f64::from(dash) / FINE).collect();
                keys.push(Key { label: series.label.get(self.language).into(), colour: hex(colour), dashes, mark });
            }
        }
        Ok(keys)
    }

    /// The peaks of all the lines, the largest first.
    fn peaks(&self) -> Vec<Plotted> {
        let largest = self.runs.iter().flatten().flatten().map(|point| point.1.abs()).fold(0.0, f64::max);
        let mut all = Vec::new();
        for (series, runs) in self.plot.series.iter().zip(&self.runs) {
            if self.plot.peaks && series.style != Style::Band {
                all.extend(peaks(&runs.concat(), largest, 0.04 * (self.xs.end - self.xs.start)));
            }
        }
        all.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        all.dedup();
        all
    }

    /// Marks the plot's own points and the peaks, and gives their labels as SVG in printer's points.
    fn draw_labels(&self, chart: &mut Chart, space: &mut Space) -> Drawn<String> {
        let mut svg = String::new();
        let own =
            Vec::from_iter(self.plot.labels.iter().filter_map(|(at, text)| Some((plotted(self.plot, *at)?, text))));
        for (at, _) in &own {
            dot(chart, space, *at, BLACK, 5)?;
        }
        for (at, text) in &own {
            // Where the lines leave no room at all, a white ground hides them.
            for has_ground in [false, true] {
                let wish = Wish { has_ground, ..Wish::new(text.get(self.language), printed(chart, at), [0.0, -1.0]) };
                if let Some(label) = space.place(&wish) {
                    svg += &label.svg(&wish);
                    break;
                }
            }
        }
        let peaks = self.peaks();
        for (i, peak) in peaks.iter().enumerate() {
            let is_first_of_its_side = peaks[..i].iter().all(|other| other.1 * peak.1 < 0.0);
            let reach = if i < LEADING_PEAKS || is_first_of_its_side { Reach::Far } else { Reach::Near };
            let words = Number::significant(sign(self.plot) * peak.1, FIGURES).print(self.language);
            let wish = Wish { reach, ..Wish::new(&words, printed(chart, peak), [0.0, -peak.1.signum()]) };
            if let Some(label) = space.place_by_dot(&wish, 5.0 / FINE) {
                chart.draw_series([Circle::new(*peak, 5, BLACK.filled())])?;
                svg += &label.svg(&wish);
            }
        }
        Ok(svg)
    }
}

fn draw_run(chart: &mut Chart, space: &mut Space, run: &[Plotted], style: Style, colour: RGBColor) -> Drawn<()> {
    if matches!(style, Style::Area | Style::Band) {
        let mut outline = run.to_vec();
        if let (Style::Area, Some(first), Some(last)) = (style, run.first(), run.last()) {
            outline.extend([(last.0, 0.0), (first.0, 0.0)]);
        }
        chart.draw_series([Polygon::new(outline, colour.mix(0.13).filled())])?;
    }
    if style == Style::Band {
        return Ok(());
    }
    if style != Style::Points {
        stroke(chart, space, run, colour, 4)?;
    }
    // A line that stays at one place would not show.
    let is_one_place = run.len() == 1;
    if matches!(style, Style::Points | Style::Marked) || is_one_place {
        for &point in run {
            dot(chart, space, point, colour, 8)?;
        }
    }
    Ok(())
}

/// The picture and the entries of its legend.
pub fn svg(plot: &Plot, language: Language) -> Drawn<(String, Vec<Key>)> {
    let layout = Layout::new(plot, language);
    let ([width, height], [left, top, right, bottom]) = (layout.size, MARGINS);
    let limits = [[left + 4, 0], [width - 2, height - bottom - 4]];
    let mut space = Space::within(limits.map(|corner| corner.map(|pixel| f64::from(pixel) / FINE)));
    let mut svg = String::new();
    let (keys, labels) = {
        let root = SVGBackend::with_string(&mut svg, (width, height)).into_drawing_area();
        let mut chart = ChartBuilder::on(&root)
            .margin_top(top)
            .margin_right(right)
            .x_label_area_size(bottom)
            .y_label_area_size(left)
            .build_cartesian_2d(layout.xs.clone(), layout.ys.clone())?;
        layout.draw_axes(&mut chart)?;
        let gaps = layout.draw_gaps(&mut chart)?;
        layout.draw_guides(&mut chart, &mut space)?;
        let mut keys = layout.draw_series(&mut chart, &mut space)?;
        keys.extend(gaps);
        let labels = layout.draw_labels(&mut chart, &mut space)?;
        root.present()?;
        (keys, labels)
    };
    for (colour, dashes) in &PENS[1..] {
        let stroke = format!("stroke=\"{}\"", hex(*colour));
        let dashes = Vec::from_iter(dashes.iter().map(u32::to_string)).join(" ");
        svg = svg.replace(&stroke, &format!("{stroke} stroke-dasharray=\"{dashes}\""));
    }
    let labels = format!(r#"<g transform="scale({FINE})" font-family="{FONT}" font-size="{SIZE}">{labels}</g>"#);
    svg.insert_str(svg.rfind("</svg>").unwrap_or(svg.len()), &labels);
    Ok((svg, keys))
}
