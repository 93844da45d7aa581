//! Where the engineer's own sheets along a member stand in for the built-in criteria.

use super::{Ledger, Outcome, Proof};
use crate::checks::coverage::extent::Extent;
use crate::checks::coverage::forces::Force::{self, Compression, Either};
use crate::checks::criterion::About;
use crate::checks::criterion::component::{MY, MZ, N, T, VY, VZ};
use crate::model::catalogue::material::Kind;
use crate::model::structure::Member;
use crate::project::schema::coverage::Topic;

/// The forces that a sheet must answer to, where they matter, to cover a topic.
fn forces_of(topic: Topic, member: &Member) -> &'static [Force] {
    let is_concrete = member.segments.iter().any(|segment| matches!(segment.built().material.kind, Kind::Concrete(_)));
    match topic {
        Topic::Bending if is_concrete => &[Either(MY), Either(MZ), Either(N)],
        Topic::Bending => &[Either(MY), Either(MZ)],
        Topic::Axial => &[Either(N)],
        Topic::Shear => &[Either(VZ), Either(VY)],
        Topic::Torsion => &[Either(T)],
        Topic::Stability => &[Compression],
        _ => &[],
    }
}

/// Where a sheet gives no utilisation under any load, as a rule for sagging does over a pier.
fn silent(proof: &Proof) -> Extent {
    let Outcome::Made(check) = proof.attempt.outcome else { return proof.planned.clone() };
    if check.utilisation == Some(0.0) {
        return proof.planned.clone();
    }
    let pairs = check.curves.iter().flat_map(|curve| curve.windows(2));
    Extent::along(pairs.filter(|pair| pair[0][1] <= 0.0 && pair[1][1] <= 0.0).map(|pair| [pair[0][0], pair[1][0]]))
}

impl Ledger<'_> {
    /// A sheet does not cover a topic where one of its forces matters, and no sheet answers to that force.
    pub(super) fn claimed(&self, topic: Topic) -> Extent {
        let mut claimed = Extent::default();
        for proof in self.claims(topic, |_| true) {
            claimed.add(&self.shown_by(&[proof]));
        }
        let Some(member) = self.member().filter(|_| !claimed.is_empty()) else { return claimed };
        for &force in forces_of(topic, member) {
            let component = if let Either(component) = force { component } else { N };
            let mut unanswered = claimed.clone();
            for proof in self.claims(topic, |about| about.components.contains(&component)) {
                unanswered = unanswered.without(&self.shown_by(&[proof]).without(&silent(proof)));
            }
            for &stretch in unanswered.stretches() {
                let piece = Extent::along([stretch]);
                if self.forces.matter(member, &piece, &[force]) {
                    claimed = claimed.without(&piece);
                }
            }
        }
        claimed
    }

    /// The sheets that name a topic, and that run under the right kind of loads for it.
    fn claims(&self, topic: Topic, is_wanted: impl Fn(&About) -> bool) -> Vec<&Proof<'_>> {
        let has_its_loads = |about: &About| topic.takes_service_loads() || !about.limit_state.is_service();
        let counts = |about: &About| about.covers.contains(&topic) && has_its_loads(about) && is_wanted(about);
        self.proofs.iter().filter(|proof| counts(&proof.about)).collect()
    }
}
