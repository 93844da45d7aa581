//! What the stages predict along a member, such as its sag from one stage to another.

use crate::analysis::Solution;
use crate::analysis::component::UZ;
use crate::calc::interpolate;
use crate::diag::Diagnostic;
use crate::model::structure::Member;
use crate::project::Name;
use crate::study::{SolvedModel, Study};

/// Distances along a member, each with a value.
pub type Curve = Vec<[f64; 2]>;

/// One component of a solution at each station of a member.
pub fn curve(solved: &SolvedModel, member: &Member, solution: &Solution, component: usize) -> Curve {
    let mut curve = Vec::new();
    for (x, before) in solved.effects.stations(member, [0.0, member.length()]) {
        let states = member.probe(&solved.structure, x, before).read(&solved.structure.model, [solution]);
        curve.push([x, states[0][component]]);
    }
    curve
}

/// The two curves have the same stations.
pub fn difference(later: Curve, earlier: &[[f64; 2]]) -> Curve {
    later.into_iter().zip(earlier).map(|([x, value], earlier)| [x, value - earlier[1]]).collect()
}

/// The vertical displacement of a member in a stage, counted from an earlier one or from the start.
#[derive(Clone, Copy)]
pub struct Sag<'a> {
    pub member: &'a Name,
    pub stage: &'a Name,
    pub since: Option<&'a Name>,
}

impl Sag<'_> {
    /// Whether another asks for the same, wherever in the project it stands.
    pub fn is_same_as(&self, other: &Sag) -> bool {
        self.member.text == other.member.text
            && self.stage.text == other.stage.text
            && self.since.map(|stage| &stage.text) == other.since.map(|stage| &stage.text)
    }

    pub fn predicted<'s>(&self, study: &'s Study) -> Result<(&'s Member, Curve), Diagnostic> {
        let (solved, member) = study.member(self.member)?;
        let snapshots = solved.effects.history.iter().flat_map(|history| &history.stages);
        let stages = Vec::from_iter(solved.construction.stages.iter().zip(snapshots));
        let sag_in = |name: &Name| match stages.iter().find(|(stage, _)| stage.name.text == name.text) {
            Some((_, snapshot)) => Ok(curve(solved, member, &snapshot.total, UZ)),
            None => {
                let known = stages.iter().map(|(stage, _)| stage.name.text.as_str());
                Err(Diagnostic::unknown(name.place, "stage", &name.text, known))
            }
        };
        let mut sag = sag_in(self.stage)?;
        if let Some(since) = self.since {
            sag = difference(sag, &sag_in(since)?);
        }
        Ok((member, sag))
    }
}

/// The outline of all that lies between some curves.
pub fn band(curves: &[&Curve]) -> Curve {
    let mut places = Vec::from_iter(curves.iter().copied().flatten().map(|[x, _]| *x));
    places.sort_by(f64::total_cmp);
    places.dedup();
    let edge = |pick: fn(f64, f64) -> f64| {
        places.iter().filter_map(move |&x| Some([x, curves.iter().map(|curve| interpolate(curve, x)).reduce(pick)?]))
    };
    edge(f64::max).chain(edge(f64::min).rev()).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_band_follows_curves_that_cross_and_have_their_own_stations() {
        let (rising, peaked) = (vec![[0.0, 0.0], [4.0, 4.0]], vec![[0.0, 1.0], [1.0, 3.0], [4.0, 0.0]]);
        let outline = [[0.0, 1.0], [1.0, 3.0], [4.0, 4.0], [4.0, 0.0], [1.0, 1.0], [0.0, 0.0]];
        assert_eq!(super::band(&[&rising, &peaked]), outline);
    }
}
