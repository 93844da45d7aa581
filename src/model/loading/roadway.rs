//! The road that traffic drives on, as rails that hand its loads to members and shells.

use crate::analysis::traffic::{Rail, Track};
use crate::diag::Diagnostic;
use crate::model::register::Lowered;
use crate::model::structure::{Member, Slab, Structure, stretch};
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

/// Rails along the rows of a slab's nodes. `origin` is where the road starts, and where places across it count from.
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

/// One of several girders that lie side by side, with the place of its start.
struct Girder<'a> {
    member: &'a Member,
    x: f64,
    y: f64,
}

/// The girders of some names, in order across the deck.
fn side_by_side<'a>(names: &[Name], structure: &'a Structure) -> Lowered<Vec<Girder<'a>>> {
    let mut girders: Vec<Girder> = Vec::new();
    for name in names {
        let member = structure.members.get(name)?;
        let is_free = |y: f64| girders.iter().all(|other| (other.y - y).abs() > 1e-2);
        let Some(start) = member.start.filter(|start| !member.is_shells() && is_free(start.y)) else {
            let message = "traffic on several members needs girders of beams that lie side by side";
            return Err(Diagnostic::at(name.place, message).into());
        };
        girders.push(Girder { member, x: start.x, y: start.y });
    }
    girders.sort_by(|a, b| a.y.total_cmp(&b.y));
    Ok(girders)
}

/// How long a deck is, and where across it its middle lies.
struct Deck {
    length: f64,
    middle: f64,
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
        let deck = match (&roadway.on[..], structure.slabs.get(&roadway.on[0])) {
            ([_], Ok(slab)) => roadway.lay_on_slab(slab, reach, structure)?,
            ([only], Err(_)) => roadway.lay_on_member(structure.members.get(only)?, block, reach(0.0)),
            (several, _) => {
                let girders = side_by_side(several, structure)?;
                roadway.lay_on_girders(&girders, block.distribution.unwrap_or(Distribution::LeverRule))
            }
        };
        roadway.stretch = stretch(block.from.as_ref(), block.to.as_ref(), deck.length, &roadway.on[0])?;
        Ok((roadway, deck.middle))
    }

    /// On a slab, or on a girder of shells.
    fn lay_on_slab(&mut self, slab: &Slab, reach: impl Fn(f64) -> [f64; 2], structure: &Structure) -> Lowered<Deck> {
        let name = &self.on[0];
        let [low, high] = slab.bounds();
        let girder = structure.members.get(name).ok();
        let origin = [low[0], girder.and_then(|girder| girder.start).map_or(0.0, |start| start.y)];
        let middle = if girder.is_some() { 0.0 } else { low[1].midpoint(high[1]) };
        let [left, right] = reach(middle);
        if self.is_across || left + origin[1] < low[1] - 1e-3 || right + origin[1] > high[1] + 1e-3 {
            let message = format!("the traffic must drive along `{name}`, and stay within its width");
            return Err(Diagnostic::at(name.place, message).into());
        }
        self.rails = slab_rails(slab, origin, [left, right]);
        self.is_slab = true;
        self.supports = girder.map(|girder| girder.spans.clone()).unwrap_or_default();
        Ok(Deck { length: high[0] - low[0], middle })
    }

    /// On one member of beams, which takes a load beside its axis as torsion.
    fn lay_on_member(&mut self, member: &Member, block: &schema::Traffic, [left, right]: [f64; 2]) -> Deck {
        let edges = if self.is_across {
            vec![0.0]
        } else if block.carriageway.is_some() || left < right {
            vec![left, right]
        } else {
            vec![left]
        };
        self.rails = edges.into_iter().map(|y| Rail { y, tracks: vec![(beams(member, 0.0, y), 1.0)] }).collect();
        self.supports = member.spans.clone();
        Deck { length: member.length(), middle: 0.0 }
    }

    /// On girders that share each load.
    fn lay_on_girders(&mut self, girders: &[Girder], distribution: Distribution) -> Deck {
        let start = girders.iter().map(|girder| girder.x).fold(f64::MAX, f64::min);
        let length = girders.iter().map(|girder| girder.x + girder.member.length() - start).fold(0.0, f64::max);
        let places = Vec::from_iter(girders.iter().map(|girder| girder.y));
        let count = places.len() as f64;
        let middle = places.iter().sum::<f64>() / count;
        let track = |girder: &Girder| beams(girder.member, girder.x - start, 0.0);
        self.rails = match distribution {
            Distribution::LeverRule => {
                girders.iter().map(|girder| Rail { y: girder.y, tracks: vec![(track(girder), 1.0)] }).collect()
            }
            Distribution::Rigid => {
                // Courbon's shares are linear across the deck, so a rail over each outer girder gives them all.
                let spread: f64 = places.iter().map(|y| (y - middle).powi(2)).sum();
                let share = |y: f64, girder: &Girder| 1.0 / count + (y - middle) * (girder.y - middle) / spread;
                let rail = |y: f64| Rail {
                    y,
                    tracks: girders.iter().map(|girder| (track(girder), share(y, girder))).collect(),
                };
                vec![rail(places[0]), rail(places[places.len() - 1])]
            }
        };
        self.supports = girders[0].member.spans.iter().map(|x| x + girders[0].x - start).collect();
        self.girders = Some((places, distribution));
        Deck { length, middle }
    }
}
