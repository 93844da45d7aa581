//! Contour plots of a slab.

use super::Slab;
use crate::calc::{Text, Unit, amount};
use crate::exhibit::{Anchor, Drawing, Fill, Item, Legend, Pen};

const BANDS: usize = 10;

/// A corner with its value.
type Corner = ([f64; 2], f64);

/// The part of a cell in which the value, times `sign`, is at least `level` times it.
fn clip(cell: &[Corner], level: f64, sign: f64) -> Vec<Corner> {
    let mut kept = Vec::new();
    for (i, &(at, value)) in cell.iter().enumerate() {
        let (next_at, next) = cell[(i + 1) % cell.len()];
        kept.extend((sign * (value - level) >= 0.0).then_some((at, value)));
        if (value - level) * (next - level) < 0.0 {
            kept.push(([0, 1].map(|k| at[k] + (next_at[k] - at[k]) * (level - value) / (next - value)), level));
        }
    }
    kept
}

impl Slab {
    /// Bands between the least and the largest of some values at its nodes, with those two marked.
    pub fn contour(&self, caption: Text, values: &[f64], unit: Unit) -> Drawing {
        let order = |a: &usize, b: &usize| values[*a].total_cmp(&values[*b]);
        let extremes = [(0..values.len()).min_by(order), (0..values.len()).max_by(order)].map(|node| node.unwrap_or(0));
        let [low, high] = extremes.map(|node| values[node]);
        let high = high.max(low + 1e-9 * low.abs().max(1e-9));
        let mut drawing = Drawing::new(caption, 130.0);
        for band in 0..BANDS {
            let [from, to] = [band, band + 1].map(|i| low + (high - low) * i as f64 / BANDS as f64);
            for quad in self.mesh.quads.iter().filter(|quad| {
                quad.iter().any(|&node| values[node] >= from) && quad.iter().any(|&node| values[node] <= to)
            }) {
                let cell = clip(&clip(&quad.map(|node| (self.mesh.points[node], values[node])), from, 1.0), to, -1.0);
                drawing.add(Item::Area(
                    vec![cell.into_iter().map(|(at, _)| at).collect()],
                    Pen::None,
                    Fill::Level((band as f64 + 0.5) / BANDS as f64),
                ));
            }
        }
        drawing.add(Item::Area(vec![self.outline.clone()], Pen::Thin, Fill::None));
        let [bottom, top] = self.bounds().map(|corner| corner[1]);
        for (node, edge, side) in [(extremes[0], bottom, Anchor::Below), (extremes[1], top, Anchor::Above)]
            .into_iter()
            .filter(|(node, ..)| values[*node] != 0.0)
        {
            let at = self.mesh.points[node];
            drawing.items.extend([
                Item::Line(vec![at, [at[0], edge]], Pen::Hair),
                Item::Hinge(at),
                Item::Label([at[0], edge], side, amount(values[node], &unit.label)),
            ]);
        }
        Drawing { legend: Some(Legend { range: [low, high], unit }), ..drawing }
    }
}
