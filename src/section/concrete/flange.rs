//! The flanges of a section, and what is left of it when they are narrowed.

use crate::geometry::{Rings, area, clip, longest_stretch, range, strip};
use crate::section::{Point, Polygon};

/// The part of a flange beside a web, out to the edge or halfway to the next web.
#[derive(Debug, Clone, Copy)]
pub struct Outstand {
    pub top: bool,
    pub width: f64,
    /// The mean.
    pub thickness: f64,
    /// The face of the web, and the sign of y away from it.
    root: [f64; 2],
    /// The width that counts.
    pub effective: f64,
}

impl Outstand {
    /// How much of something at a value of y belongs to it. What lies halfway between two webs is shared.
    pub fn share_of(&self, y: f64) -> f64 {
        let out = (y - self.root[0]) * self.root[1];
        if (out - self.width).abs() < 1e-6 {
            0.5
        } else if 0.0 < out && out < self.width {
            1.0
        } else {
            0.0
        }
    }
}

#[derive(Debug, Clone)]
pub struct Flanges {
    pub outstands: Vec<Outstand>,
    /// The levels at which the webs end.
    ends: [f64; 2],
    /// Below and above the webs: the concrete, and the stretches of y where the webs join it.
    halves: [(Rings, Vec<[f64; 2]>); 2],
    webs: Rings,
}

impl Flanges {
    pub fn of(polygon: &Polygon) -> Option<Self> {
        let ends = longest_stretch(polygon, 1, false)?;
        let halves = [(ends[0], -1.0), (ends[1], 1.0)].map(|(level, side)| {
            (clip(polygon.rings(), [0.0, side], side * level), polygon.cut(1, level - side * 1e-9))
        });
        let mut outstands = Vec::new();
        for (top, (concrete, webs)) in [false, true].into_iter().zip(&halves).filter(|(_, half)| area(&half.0) > 1e-9) {
            let [left, right] = range(concrete, [1.0, 0.0]);
            for (i, web) in webs.iter().enumerate() {
                let before = i.checked_sub(1).map_or(left, |i| (webs[i][1] + web[0]) / 2.0);
                let after = webs.get(i + 1).map_or(right, |next| (web[1] + next[0]) / 2.0);
                for (sides, root) in [([before, web[0]], [web[0], -1.0]), ([web[1], after], [web[1], 1.0])] {
                    let width = sides[1] - sides[0];
                    let thickness = area(&strip(concrete, sides)) / width;
                    if width > 1e-6 && thickness > 1e-6 {
                        outstands.push(Outstand { top, width, thickness, root, effective: width });
                    }
                }
            }
        }
        let webs = clip(&clip(polygon.rings(), [0.0, 1.0], ends[0]), [0.0, -1.0], -ends[1]);
        Some(Self { outstands, ends, halves, webs })
    }

    /// The stretches of y that count in one flange, with those that meet joined.
    fn strips(&self, top: bool) -> Vec<[f64; 2]> {
        let reach = |outstand: &Outstand| {
            let [root, tip] = [outstand.root[0], outstand.root[0] + outstand.root[1] * outstand.effective];
            [root.min(tip), root.max(tip)]
        };
        let own = self.outstands.iter().filter(|outstand| outstand.top == top);
        let mut strips = Vec::from_iter(own.map(reach).chain(self.halves[usize::from(top)].1.iter().copied()));
        strips.sort_by(|a, b| a[0].total_cmp(&b[0]));
        strips.dedup_by(|next, kept| {
            let meets = next[0] <= kept[1] + 1e-12;
            kept[1] = if meets { kept[1].max(next[1]) } else { kept[1] };
            meets
        });
        strips
    }

    /// The concrete that counts, in pieces, and whether a point lies in its stretches.
    pub fn counted(self) -> (Rings, impl Fn(Point) -> bool) {
        let strips = [false, true].map(|top| self.strips(top));
        let halves = strips.iter().zip(&self.halves);
        let flanges =
            halves.flat_map(|(strips, (concrete, _))| strips.iter().flat_map(|sides| strip(concrete, *sides)));
        let (rings, [low, high]) = (flanges.chain(self.webs).collect(), self.ends);
        let counts = move |[y, z]: Point| {
            (low..=high).contains(&z)
                || strips[usize::from(z > high)].iter().any(|[from, to]| from - 1e-9 <= y && y <= to + 1e-9)
        };
        (rings, counts)
    }
}
