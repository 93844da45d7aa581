//! Plots of one value against another.

use crate::calc::{Text, Unit};

#[derive(Debug, Clone)]
pub struct Plot {
    pub caption: Text,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    /// Points to mark, each with its words.
    pub labels: Vec<([f64; 2], Text)>,
    /// Places along x to mark with a line, such as supports.
    pub stations: Vec<f64>,
    /// Values of y to mark with a line, such as a limit.
    pub levels: Vec<f64>,
    /// Whether the peaks of the lines are labelled with their values.
    pub peaks: bool,
    /// The height as a share of the width.
    pub aspect: f64,
    pub gaps: Option<Gaps>,
}

/// Stretches of x that are shaded because they have no result.
#[derive(Debug, Clone)]
pub struct Gaps {
    pub stretches: Vec<[f64; 2]>,
    /// Shown in the legend.
    pub label: Text,
}

#[derive(Debug, Clone)]
pub struct Axis {
    pub title: Text,
    pub unit: Unit,
    /// Whether values grow downward, as moments do that are drawn on the tension side. Only for y.
    pub reversed: bool,
    /// Only for x.
    pub logarithmic: bool,
}

#[derive(Debug, Clone)]
pub struct Series {
    /// Shown in the legend, unless it is empty.
    pub label: Text,
    /// A line is broken at a point that is not a number.
    pub points: Vec<[f64; 2]>,
    pub style: Style,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Style {
    /// Each line of a plot gets its own colour and dashes.
    Line,
    /// A line, shaded to y = 0.
    Area,
    Points,
    /// A line with its points marked.
    Marked,
    /// A shaded closed outline, such as a scatter band.
    Band,
}

impl Axis {
    pub fn new(title: Text, unit: &str) -> Self {
        Self { title, unit: Unit::of(unit), reversed: false, logarithmic: false }
    }
}

impl Plot {
    pub fn new(caption: Text, x: Axis, y: Axis) -> Self {
        Self {
            caption,
            x,
            y,
            series: Vec::new(),
            labels: Vec::new(),
            stations: Vec::new(),
            levels: Vec::new(),
            peaks: false,
            aspect: 0.5,
            gaps: None,
        }
    }

    pub fn add(&mut self, label: Text, style: Style, points: impl IntoIterator<Item = [f64; 2]>) {
        self.series.push(Series { label, style, points: points.into_iter().collect() });
    }
}
