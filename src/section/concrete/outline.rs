//! Bridge decks by their dimensions. Each has its origin at the top centre.

use crate::section::{Point, Polygon};

/// A cantilevered edge of a deck.
#[derive(Debug, Clone, Copy)]
pub struct Overhang {
    /// The overall width of the deck.
    pub deck: f64,
    pub root: f64,
    pub tip: f64,
}

#[derive(Debug, Clone, Copy)]
pub struct BoxGirder {
    pub h: f64,
    /// The width over the outer webs, under the deck and at the soffit.
    pub widths: [f64; 2],
    pub webs: usize,
    pub web: f64,
    /// The thickness of the deck and of the bottom slab.
    pub slabs: [f64; 2],
    /// The width and depth of the upper and of the lower haunches.
    pub haunches: [[f64; 2]; 2],
    pub overhang: Overhang,
}

#[derive(Debug, Clone, Copy)]
pub struct Tee {
    pub h: f64,
    pub webs: usize,
    pub spacing: f64,
    /// A web's thickness at its top and at its bottom.
    pub web: [f64; 2],
    /// The thickness of the flange between the webs.
    pub flange: f64,
    pub overhang: Overhang,
}

#[derive(Debug, Clone, Copy)]
pub struct Slab {
    pub h: f64,
    /// The width between the wings, and that of the flat soffit.
    pub widths: [f64; 2],
    pub overhang: Overhang,
}

/// Widths that differ by less than this are the same.
const SAME: f64 = 1e-9;

impl Overhang {
    /// The outline of a deck whose underside, from left to right, spans `between` its overhangs.
    fn round(
        &self,
        between: f64,
        h: f64,
        underside: impl IntoIterator<Item = Point>,
    ) -> Result<Vec<Point>, &'static str> {
        if self.deck < between - SAME {
            return Err("the deck is narrower than what lies under it");
        }
        let mut right = vec![[self.deck / 2.0, 0.0]];
        if self.deck > between + SAME {
            if self.root.max(self.tip) > h {
                return Err("an overhang is thicker than the whole depth");
            }
            right.extend([[self.deck / 2.0, -self.tip], [between / 2.0, -self.root]]);
        }
        let left = right.iter().map(|[y, z]| [-y, *z]);
        Ok(left.chain(underside).chain(right.iter().rev().copied()).collect())
    }
}

impl BoxGirder {
    pub fn polygon(&self) -> Result<Polygon, &'static str> {
        let Self { h, widths: [upper, lower], webs, web, slabs, haunches: [above, below], overhang } = *self;
        let (top, bottom) = (-slabs[0], slabs[1] - h);
        if top - above[1] <= bottom + below[1] {
            return Err("the slabs and haunches fill its depth");
        }
        let start = if overhang.deck > upper + SAME { -overhang.root } else { 0.0 };
        let outer = |z: f64| (lower + (upper - lower) * ((z + h) / (start + h)).min(1.0)) / 2.0;
        // The centre of a web, counted from the left, at a level.
        let centre = |i: usize, z: f64| (2.0 * i as f64 / (webs - 1) as f64 - 1.0) * (outer(z) - web / 2.0);
        let mut holes = Vec::new();
        for cell in 0..webs - 1 {
            let wall = |i: usize, inward: f64| {
                let corner = |z: f64, haunch: f64| [centre(i, z) + inward * (web / 2.0 + haunch), z];
                [
                    corner(top, above[0]),
                    corner(top - above[1], 0.0),
                    corner(bottom + below[1], 0.0),
                    corner(bottom, below[0]),
                ]
            };
            let (left, right) = (wall(cell, 1.0), wall(cell + 1, -1.0));
            if left.iter().zip(&right).any(|(left, right)| left[0] >= right[0]) {
                return Err("the webs and haunches fill its width");
            }
            holes.push(left.into_iter().chain(right.into_iter().rev()).collect());
        }
        Polygon::new(overhang.round(upper, h, [[-lower / 2.0, -h], [lower / 2.0, -h]])?, holes)
    }
}

impl Tee {
    pub fn polygon(&self) -> Result<Polygon, &'static str> {
        let Self { h, webs, spacing, web: [upper, lower], flange, overhang } = *self;
        if flange >= h {
            return Err("the flange fills its depth");
        }
        if webs > 1 && spacing <= upper.max(lower) {
            return Err("its webs overlap");
        }
        let reach = spacing * (webs - 1) as f64;
        let corners = (0..webs).map(|i| spacing * i as f64 - reach / 2.0).flat_map(|y| {
            [[y - upper / 2.0, -flange], [y - lower / 2.0, -h], [y + lower / 2.0, -h], [y + upper / 2.0, -flange]]
        });
        Polygon::new(overhang.round(reach + upper, h, corners.skip(1).take(4 * webs - 2))?, Vec::new())
    }
}

impl Slab {
    pub fn polygon(&self) -> Result<Polygon, &'static str> {
        let Self { h, widths: [core, soffit], overhang } = *self;
        if soffit <= 0.0 || soffit > core + SAME || overhang.root > h {
            return Err("its soffit and wings do not fit its width and depth");
        }
        let underside =
            [[-core / 2.0, -overhang.root], [-soffit / 2.0, -h], [soffit / 2.0, -h], [core / 2.0, -overhang.root]];
        Polygon::new(overhang.round(core, h, underside)?, Vec::new())
    }
}
