//! The way that traffic drives on, as rails that hand its loads to members and shells.

use crate::analysis::traffic::{Rail, Track};
use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::model::structure::{Member, Slab, Structure};
use crate::project::Name;
use crate::project::schema::traffic::{self as schema, Distribution};

/// The most rails across a slab.
const MOST_RAILS: usize = 41;

#[derive(Debug, Clone)]
pub struct Roadway {
    /// What it runs on.
    pub on: Vec<Name>,
    pub rails: Vec<Rail>,
    pub stretch: [f64; 2],
    /// The distances to the supports of its first member.
    pub supports: Vec<f64>,
    /// Across the deck, the place of each of several girders, and how they share the load.
    pub girders: Option<(Vec<f64>, Distribution)>,
    pub is_across: bool,
    pub is_slab: bool,
}

fn beams(member: &Member, shift: f64, eccentricity: f64) -> Track {
    let stretches = member
        .segments
        .iter()
        .filter_map(|segment| Some((segment.element()?, segment.ends.map(|x| x + shift))))
        .collect();
    Track::Beams { stretches, eccentricity }
}

/// Rails along the rows of a slab's nodes. `origin` is where the way starts, and where places across it count from.
fn slab_rails(slab: &Slab, origin: [f64; 2], [left, right]: [f64; 2]) -> Vec<Rail> {
    let [low, high] = slab.bounds();
    let mut rows: Vec<_> = slab
        .mesh
        .points
        .iter()
        .map(|point| point[1] - origin[1])
        .filter(|y| (left..right).contains(y))
        .chain([left, right])
        .collect();
    rows.sort_by(f64::total_cmp);
    rows.dedup_by(|b, a| *b - *a < 1e-3);
    if rows.len() > MOST_RAILS {
        rows = (0..MOST_RAILS).map(|i| left + (right - left) * i as f64 / (MOST_RAILS - 1) as f64).collect();
    }
    let rail = |y: f64| {
        let line = (y + origin[1]).clamp(low[1] + 1e-7, high[1] - 1e-7);
        let pieces = slab.mesh.pieces([[origin[0], line], [high[0], line]]).into_iter();
        let stretches = pieces
            .map(|(element, shares)| (slab.first_shell + element, shares.map(|share| share * (high[0] - origin[0]))))
            .collect();
        Rail { y, tracks: vec![(Track::Shells { stretches, origin: [origin[0], line] }, 1.0)] }
    };
    rows.into_iter().map(rail).collect()
}

impl Roadway {
    /// `reach` is how far across the deck the loads can stand.
    pub fn lower(
        name: &Name,
        block: &schema::Traffic,
        reach: impl Fn(f64) -> [f64; 2],
        structure: &Structure,
    ) -> Lowered<(Self, f64)> {
        let on = match (&block.along.0[..], &block.across) {
            ([], Some(member_name)) => vec![member_name.clone()],
            (along @ [_, ..], None) => along.to_vec(),
            _ => return Err(Diagnostic::at(name.place, format!("`{name}` needs either `along` or `across`")).into()),
        };
        let mut roadway = Self {
            on,
            rails: Vec::new(),
            stretch: [0.0; 2],
            supports: Vec::new(),
            girders: None,
            is_across: block.across.is_some(),
            is_slab: false,
        };
        let (length, middle);
        if let ([only], Ok(slab)) = (&roadway.on[..], structure.slabs.get(&roadway.on[0])) {
            let ([low, high], member) = (slab.bounds(), structure.members.get(only).ok());
            let origin = [low[0], member.and_then(|member| member.start).map_or(0.0, |start| start.y)];
            (length, middle) = (high[0] - low[0], if member.is_some() { 0.0 } else { low[1].midpoint(high[1]) });
            let [left, right] = reach(middle);
            if roadway.is_across || left + origin[1] < low[1] - 1e-3 || right + origin[1] > high[1] + 1e-3 {
                return Err(Diagnostic::at(
                    only.place,
                    format!("the traffic must drive along `{only}`, and stay within its width"),
                )
                .into());
            }
            (roadway.rails, roadway.is_slab) = (slab_rails(slab, origin, [left, right]), true);
            roadway.supports = member.map(|member| member.spans.clone()).unwrap_or_default();
        } else if let [only] = &roadway.on[..] {
            let member = structure.members.get(only)?;
            let mut edges = if block.carriageway.is_some() || reach(0.0)[0] < reach(0.0)[1] {
                reach(0.0).to_vec()
            } else {
                vec![reach(0.0)[0]]
            };
            edges.retain(|_| !roadway.is_across);
            edges.extend(roadway.is_across.then_some(0.0));
            roadway.rails = edges.into_iter().map(|y| Rail { y, tracks: vec![(beams(member, 0.0, y), 1.0)] }).collect();
            (length, middle, roadway.supports) = (member.length(), 0.0, member.spans.clone());
        } else {
            let mut girders = Vec::new();
            for member_name in &roadway.on {
                let member = structure.members.get(member_name)?;
                let unfit = || {
                    Diagnostic::at(
                        member_name.place,
                        "traffic on several members needs girders of beams that lie side by side",
                    )
                };
                let start = member
                    .start
                    .filter(|start| {
                        !member.is_shells()
                            && girders.iter().all(|(_, _, y): &(_, f64, f64)| (y - start.y).abs() > 1e-2)
                    })
                    .ok_or_else(unfit)?;
                girders.push((member, start.x, start.y));
            }
            girders.sort_by(|a, b| a.2.total_cmp(&b.2));
            let (first, ys) = (
                girders.iter().map(|girder| girder.1).fold(f64::MAX, f64::min),
                Vec::from_iter(girders.iter().map(|girder| girder.2)),
            );
            (length, middle) = (
                girders.iter().map(|(member, x, _)| x + member.length() - first).fold(0.0, f64::max),
                ys.iter().sum::<f64>() / ys.len() as f64,
            );
            let (distribution, spread) = (
                block.distribution.unwrap_or(Distribution::LeverRule),
                ys.iter().map(|y| (y - middle).powi(2)).sum::<f64>(),
            );
            let track = |&(member, x, _): &(&Member, f64, f64)| beams(member, x - first, 0.0);
            let courbon = |y: f64| {
                girders
                    .iter()
                    .map(|girder| (track(girder), 1.0 / ys.len() as f64 + (y - middle) * (girder.2 - middle) / spread))
                    .collect()
            };
            roadway.rails = match distribution {
                Distribution::LeverRule => {
                    girders.iter().map(|girder| Rail { y: girder.2, tracks: vec![(track(girder), 1.0)] }).collect()
                }
                Distribution::Rigid => [ys[0], ys[ys.len() - 1]].map(|y| Rail { y, tracks: courbon(y) }).into(),
            };
            roadway.supports = girders[0].0.spans.iter().map(|x| x + girders[0].1 - first).collect();
            roadway.girders = Some((ys, distribution));
        }
        roadway.stretch =
            crate::model::structure::stretch(block.from.as_ref(), block.to.as_ref(), length, &roadway.on[0])?;
        Ok((roadway, middle))
    }
}
