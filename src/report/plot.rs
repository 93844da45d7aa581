//! Plots as SVG, by plotters. It rounds to whole pixels, so the canvas is four times the printed size.

use super::drawing::{FONT, WIDTH};
use super::labels::Space;
use crate::calc::{FIGURES, Language, Number};
use crate::exhibit::{Axis, Plot, Style};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::Serialize;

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
fn range(values: impl Iterator<Item = f64>, room: f64) -> std::ops::Range<f64> {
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

pub fn svg(plot: &Plot, language: Language) -> Result<(String, Vec<Key>), Box<dyn std::error::Error>> {
    let sign = if plot.y.reversed { -1.0 } else { 1.0 };
    let across = |x: f64| if plot.x.logarithmic { libm::log10(x / plot.x.unit.scale) } else { x / plot.x.unit.scale };
    let place = |[x, y]: [f64; 2]| {
        Some((across(x), sign * y / plot.y.unit.scale)).filter(|(x, y)| x.is_finite() && y.is_finite())
    };
    let series: Vec<Vec<_>> =
        plot.series.iter().map(|series| series.points.iter().filter_map(|&point| place(point)).collect()).collect();
    let levels: Vec<_> = plot.levels.iter().map(|level| sign * level / plot.y.unit.scale).collect();
    let all = || series.iter().flatten().copied().chain(plot.labels.iter().filter_map(|(at, _)| place(*at)));
    let from_zero = plot.peaks || plot.series.iter().any(|series| series.style == Style::Area);
    let xs = range(all().map(|point| point.0), if plot.stations.is_empty() { 0.03 } else { 0.012 });
    let ys = range(
        all().map(|point| point.1).chain(levels.iter().copied()).chain(from_zero.then_some(0.0)),
        if plot.peaks { 0.045 / plot.aspect } else { 0.07 },
    );
    let size = [WIDTH * FINE, WIDTH * FINE * plot.aspect].map(|side| side as u32);
    let (mut svg, mut keys) = (String::new(), Vec::new());
    {
        let root = SVGBackend::with_string(&mut svg, size.into()).into_drawing_area();
        let font = (FontFamily::Name(FONT), 1.24 * 8.0 * FINE).into_font().color(&BLACK);
        let mut chart = ChartBuilder::on(&root)
            .margin_top(8)
            .margin_right(24)
            .x_label_area_size(92)
            .y_label_area_size(170)
            .build_cartesian_2d(xs.clone(), ys.clone())?;
        let tick = |value: f64, range: &std::ops::Range<f64>| {
            Number::natural(if value.abs() < 1e-9 * (range.end - range.start) { 0.0 } else { value }, 6).print(language)
        };
        let x_words = |x: &f64| match plot.x.logarithmic {
            true if (x - x.round()).abs() > 1e-6 && xs.end - xs.start > 2.0 => String::new(),
            true => Number::natural(libm::pow(10.0, *x), 2).print(language),
            false => tick(*x, &xs),
        };
        // The canvas would cut the end off a long label at its edge, and leave another number.
        let room = |x: f64| 24.0 + (xs.end - x) / (xs.end - xs.start) * f64::from(size[0] - 194);
        let x_tick = |x: &f64| {
            Some(x_words(x)).filter(|words| 8.0 * words.chars().count() as f64 <= room(*x)).unwrap_or_default()
        };
        let mut mesh = chart.configure_mesh();
        mesh.x_labels(12)
            .y_labels((plot.aspect * 22.0).clamp(5.0, 10.0) as usize)
            .max_light_lines(0)
            .bold_line_style(RGBColor(0xe2, 0xe4, 0xe6).stroke_width(1));
        mesh.axis_style(RGBColor(0x44, 0x44, 0x44).stroke_width(2))
            .label_style(font.clone())
            .axis_desc_style(font.clone())
            .set_all_tick_mark_size(8);
        mesh.x_desc(title(&plot.x, language))
            .y_desc(title(&plot.y, language))
            .x_label_formatter(&x_tick)
            .y_label_formatter(&|y| tick(sign * y, &ys))
            .draw()?;
        let stations = plot
            .stations
            .iter()
            .map(|&x| across(x))
            .filter(|x| xs.contains(x))
            .map(|x| (vec![(x, ys.start), (x, ys.end)], RGBColor(0x99, 0x99, 0x99).stroke_width(2)));
        let zero = ys.contains(&0.0).then_some((0.0, 2)).into_iter().chain(levels.iter().map(|&level| (level, 4)));
        let lines = stations.chain(
            zero.map(|(y, width)| (vec![(xs.start, y), (xs.end, y)], RGBColor(0x22, 0x22, 0x22).stroke_width(width))),
        );
        chart.draw_series(lines.map(|(ends, style)| PathElement::new(ends, style)))?;
        let mut pen = 0;
        for (i, (given, points)) in plot.series.iter().zip(&series).enumerate() {
            // A series without a label belongs to the one before it, as the two sides of an envelope do.
            pen += usize::from(i > 0 && !given.label.en.is_empty());
            let (colour, dashes) = PENS[pen % PENS.len()];
            let ground = points
                .last()
                .into_iter()
                .chain(points.first())
                .filter(|_| given.style == Style::Area)
                .map(|point| (point.0, 0.0));
            if matches!(given.style, Style::Area | Style::Band) {
                chart.draw_series([Polygon::new(
                    points.iter().copied().chain(ground).collect::<Vec<_>>(),
                    colour.mix(0.13).filled(),
                )])?;
            }
            if !matches!(given.style, Style::Points | Style::Band) {
                chart.draw_series(LineSeries::new(points.iter().copied(), colour.stroke_width(4)))?;
            }
            if matches!(given.style, Style::Points | Style::Marked) {
                chart.draw_series(points.iter().map(|&point| Circle::new(point, 8, colour.filled())))?;
            }
            let mark = match given.style {
                Style::Points => "points",
                Style::Band => "band",
                _ => "line",
            };
            let dashes = dashes.iter().map(|&dash| f64::from(dash) / FINE).collect();
            keys.extend((!given.label.en.is_empty()).then(|| Key {
                label: given.label.get(language).into(),
                colour: hex(colour),
                dashes,
                mark,
            }));
        }
        let largest = all().fold(0.0, |most, point| point.1.abs().max(most));
        let mut tops: Vec<_> = series
            .iter()
            .zip(&plot.series)
            .filter(|(_, given)| plot.peaks && given.style != Style::Band)
            .flat_map(|(points, _)| peaks(points, largest, 0.04 * (xs.end - xs.start)))
            .collect();
        tops.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        let given =
            plot.labels.iter().filter_map(|(at, text)| Some((place(*at)?, text.get(language).to_owned(), true)));
        let lines =
            plot.series.iter().zip(&series).filter(|(given, _)| !matches!(given.style, Style::Points | Style::Band));
        let lines = lines.map(|(_, points)| points.iter().map(|point| chart.backend_coord(point)).collect());
        let mut space = Space::new([176, 12], [size[0] as i32 - 4, size[1] as i32 - 92], lines.collect());
        for (at, text, is_given) in given
            .chain(tops.into_iter().map(|at| (at, Number::significant(sign * at.1, FIGURES).print(language), false)))
        {
            let (point, half) = (chart.backend_coord(&at), 8 * text.chars().count() as i32);
            let found = if is_given { space.around(point, half) } else { space.over(point, half, at.1 < 0.0) };
            let Some((x, row)) = found else { continue };
            chart.draw_series([Circle::new(at, 5, BLACK.filled())])?;
            root.draw(&Text::new(
                text.replace(char::is_control, " "),
                (x, row),
                font.pos(Pos::new(HPos::Center, VPos::Center)),
            ))?;
        }
        root.present()?;
    }
    for (colour, dashes) in &PENS[1..] {
        let (stroke, dashes) =
            (format!("stroke=\"{}\"", hex(*colour)), Vec::from_iter(dashes.iter().map(u32::to_string)).join(" "));
        svg = svg.replace(&stroke, &format!("{stroke} stroke-dasharray=\"{dashes}\""));
    }
    Ok((svg, keys))
}
