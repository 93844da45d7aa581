//! Contour plots over a mesh of quadrilaterals.

use super::drawing::{Anchor, Drawing, Fill, Item, Legend, Pen, Point};
use crate::calc::{Text, Unit, amount};

/// The number of bands between the least and the largest value.
const BANDS: usize = 10;

/// A corner with its value.
type Corner = (Point, f64);

/// A plane region with a value at each node of its mesh.
pub struct Contours<'a> {
    pub outline: &'a [Point],
    pub nodes: &'a [Point],
    /// The nodes of each element.
    pub elements: &'a [[usize; 4]],
    pub values: &'a [f64],
}

/// The part of an element in which the value, times `sign`, is at least `level` times it.
fn clip(element: &[Corner], level: f64, sign: f64) -> Vec<Corner> {
    let mut kept = Vec::new();
    for (i, &(at, value)) in element.iter().enumerate() {
        let (next_at, next) = element[(i + 1) % element.len()];
        if sign * (value - level) >= 0.0 {
            kept.push((at, value));
        }
        if (value - level) * (next - level) < 0.0 {
            kept.push(([0, 1].map(|k| at[k] + (next_at[k] - at[k]) * (level - value) / (next - value)), level));
        }
    }
    kept
}

impl Contours<'_> {
    /// Bands between the least and the largest value, with those two marked.
    pub fn drawing(&self, caption: Text, unit: Unit) -> Drawing {
        let values = self.values;
        let order = |a: &usize, b: &usize| values[*a].total_cmp(&values[*b]);
        let least = (0..values.len()).min_by(order).unwrap_or(0);
        let largest = (0..values.len()).max_by(order).unwrap_or(0);
        let low = values[least];
        let high = values[largest].max(low + 1e-9 * low.abs().max(1e-9));

        let mut drawing = Drawing::new(caption, 130.0);
        for band in 0..BANDS {
            let range = [band, band + 1].map(|i| low + (high - low) * i as f64 / BANDS as f64);
            self.fill(&mut drawing, range, Fill::Level((band as f64 + 0.5) / BANDS as f64));
        }
        drawing.add(Item::Area(vec![self.outline.to_vec()], Pen::Thin, Fill::None));
        let bottom = self.outline.iter().map(|corner| corner[1]).fold(f64::INFINITY, f64::min);
        let top = self.outline.iter().map(|corner| corner[1]).fold(f64::NEG_INFINITY, f64::max);
        for (node, edge, side) in [(least, bottom, Anchor::Below), (largest, top, Anchor::Above)] {
            if values[node] != 0.0 {
                let at = self.nodes[node];
                drawing.items.extend([
                    Item::Line(vec![at, [at[0], edge]], Pen::Hair),
                    Item::Hinge(at),
                    Item::Label([at[0], edge], side, amount(values[node], &unit.label)),
                ]);
            }
        }
        Drawing { legend: Some(Legend { range: [low, high], unit }), ..drawing }
    }

    /// Fills the part of each element in which the value lies in a range.
    fn fill(&self, drawing: &mut Drawing, [from, to]: [f64; 2], fill: Fill) {
        for element in self.elements {
            let corners = element.map(|node| (self.nodes[node], self.values[node]));
            if corners.iter().any(|(_, value)| *value >= from) && corners.iter().any(|(_, value)| *value <= to) {
                let part = clip(&clip(&corners, from, 1.0), to, -1.0);
                drawing.add(Item::Area(vec![part.into_iter().map(|(at, _)| at).collect()], Pen::None, fill));
            }
        }
    }
}
