//! The top and bottom steel that an axial force and a vertical moment need.

use super::law::{Fibre, Resultant};
use super::ultimate::{Failure, Reinforced};
use crate::calc::search::root;
use crate::geometry::range;

/// How two layers of steel carry the forces. The first layer is the one that the moment stretches.
#[derive(Debug, Clone, Copy)]
pub enum Sizing {
    /// The axial tension acts between the layers, and they share it.
    Tie,
    /// The first layer is in tension. The second is needed only if the first would not yield without it.
    Couple { failure: Failure, stresses: [f64; 2], doubly: bool },
    /// Neither is in tension. These are the least areas that suffice.
    Strut([f64; 2]),
}

impl Reinforced {
    /// Sizes the section's two fibres, whatever area they have: the stretched one first.
    /// Nothing if no area up to `most` is enough.
    pub fn sizing(&self, n: f64, my: f64, most: f64) -> Option<Sizing> {
        let &[stretched, other] = &self.steel[..] else { return None };
        let with = |areas: [f64; 2]| Reinforced {
            steel: vec![Fibre { area: areas[0], ..stretched }, Fibre { area: areas[1], ..other }],
            ..self.clone()
        };
        let side = (other.at[1] - stretched.at[1]).signum();
        let about_steel = |forces: Resultant| side * (forces.m[1] + forces.n * stretched.at[1]);
        let load = Resultant { n, m: [0.0, my] };
        let moment = about_steel(load);
        if moment <= 0.0 && n >= 0.0 {
            return Some(Sizing::Tie);
        }
        let plain = with([0.0; 2]);
        let (path, [low, high]) = (plain.path([0.0, side]), range(&self.rings, [0.0, side]));
        let yielding = self.law.ultimate / (self.law.ultimate + stretched.strength / stretched.modulus);
        let balanced = 1.0 + yielding * (high - side * stretched.at[1]) / (high - low);
        let lack = |t: f64| moment - about_steel(path.at(t).concrete);
        let doubly = lack(balanced) > 0.0;
        let failure = path.at(if doubly { balanced } else { root(lack, 1.0, balanced, 1e-13) });
        let stresses = [stretched, other].map(|bar| bar.stress(failure.plane.strain(bar.at)));
        let second = if doubly { lack(balanced) / (other.at[1] - stretched.at[1]).abs() } else { 0.0 };
        if n - failure.concrete.n + second >= 0.0 {
            return (stresses[0] > 0.0 && (!doubly || stresses[1] < 0.0)).then_some(Sizing::Couple {
                failure,
                stresses,
                doubly,
            });
        }
        let carries = |areas: [f64; 2]| {
            let section = with(areas);
            section.carries(load, &section.axial_limits())
        };
        if carries([0.0; 2]) {
            return Some(Sizing::Strut([0.0; 2]));
        }
        let least = |shares: [f64; 2]| {
            let (mut short, mut enough) = (0.0, 1e-3 * most);
            while !carries(shares.map(|share| share * enough)) {
                (short, enough) = (enough, Some(1.5 * enough).filter(|area| *area <= most)?);
            }
            for _ in 0..24 {
                let area = (short + enough) / 2.0;
                *if carries(shares.map(|share| share * area)) { &mut enough } else { &mut short } = area;
            }
            Some(shares.map(|share| share * enough))
        };
        let splits = (0..=8).map(|i| f64::from(i) / 8.0).filter_map(|share| least([share, 1.0 - share]));
        splits.min_by(|a, b| (a[0] + a[1]).total_cmp(&(b[0] + b[1]))).map(Sizing::Strut)
    }
}
