//! Sums up the checks to the use class, the rating factor and the answers on transports.

use super::check::Check;
use super::roles::Role;
use super::traffic::{all_classes, all_transports, classes, transports};
use super::twins::leaving_out;
use crate::calc::{Text, text};
use crate::model::loading::Loading;

/// What may drive on a model, or on the whole bridge.
#[derive(Debug, Clone, Default)]
pub struct Classification {
    /// The use classes that were tried, the highest first.
    pub classes: Vec<String>,
    /// The highest that passes every check that could be made, and the check that sets it.
    pub class: Option<String>,
    pub class_governed_by: Option<String>,
    /// The least rating factor, and its check.
    pub rating: Option<(f64, String)>,
    pub transports: Vec<Transport>,
}

#[derive(Debug, Clone)]
pub struct Transport {
    pub name: String,
    /// The highest utilisation, and its check.
    pub utilisation: Option<(f64, String)>,
    /// Why a utilisation that passes is no yes.
    pub doubt: Option<Text>,
}

impl Transport {
    pub fn may_pass(&self) -> Option<bool> {
        let passes = self.utilisation.as_ref()?.0 <= 1.0;
        (self.doubt.is_none() || !passes).then_some(passes)
    }
}

impl Transport {
    /// Adds what the checks of one model say of the transport that is number `index` there.
    fn add(&mut self, checks: &[Check], index: usize) {
        for trial in checks.iter().filter_map(|check| check.transports.get(index)) {
            let is_highest = |own: &f64| self.utilisation.as_ref().is_none_or(|(most, _)| own >= most);
            if let Some(utilisation) = trial.utilisation.filter(is_highest) {
                self.utilisation = Some((utilisation, trial.id.clone()));
            }
            if let Some(reason) = &trial.reason {
                self.doubt.get_or_insert_with(|| {
                    text!("{} cannot be checked under it: {}", "{} kan ikke kontrolleres for den: {}", trial.id, reason)
                });
            }
        }
        if let Some(check) = leaving_out(checks, |roles| roles.transport(index)).first() {
            self.doubt = Some(text!(
                "no combination of the check {} holds its weight",
                "ingen kombinasjon i kontrollen {} har med tyngden av den",
                check.entry
            ));
        }
    }
}

/// The checks of one model, or those of the calculations, with the traffic that they were tried under.
struct Group<'a> {
    /// The use classes, the highest first.
    classes: Vec<String>,
    transports: Vec<&'a str>,
    checks: &'a [Check],
}

/// Each transport over all the groups that have one of its name.
fn passages(groups: &[Group]) -> Vec<Transport> {
    let mut all = indexmap::IndexMap::<&str, (Transport, bool)>::new();
    for Group { transports, checks, .. } in groups {
        for (index, &name) in transports.iter().enumerate() {
            let blank = || (Transport { name: name.to_owned(), utilisation: None, doubt: None }, false);
            let (transport, is_weighed) = all.entry(name).or_insert_with(blank);
            transport.add(checks, index);
            *is_weighed |= checks.iter().any(|check| check.roles.transport(index) == Role::Weighed);
        }
    }
    let mut passages = Vec::new();
    for (mut transport, is_weighed) in all.into_values() {
        if !is_weighed {
            transport.doubt.get_or_insert(text!("no check holds its weight", "ingen kontroll har med tyngden av den"));
            // A utilisation without its weight says nothing of it, unless the bridge fails even so.
            transport.utilisation.take_if(|(utilisation, _)| *utilisation <= 1.0);
        }
        passages.push(transport);
    }
    passages
}

/// Whether the checks that give a use class have all been made under its traffic.
fn is_class_founded(groups: &[Group]) -> bool {
    let is_weighed = |check: &Check| check.roles.classes == Role::Weighed;
    groups.iter().any(|group| group.checks.iter().any(is_weighed))
        && groups.iter().all(|group| leaving_out(group.checks, |roles| roles.classes).is_empty())
}

/// Sums up the ratings of some models' checks, and of the calculations' checks.
pub fn classify<'a>(
    models: impl IntoIterator<Item = (&'a Loading, &'a [Check])>,
    of_calculations: &'a [Check],
) -> Classification {
    let mut groups = Vec::new();
    let mut loadings = Vec::new();
    for (loading, checks) in models {
        groups.push(Group { classes: classes(loading), transports: transports(loading).collect(), checks });
        loadings.push(loading);
    }
    groups.push(Group {
        classes: all_classes(loadings.clone()),
        transports: all_transports(loadings),
        checks: of_calculations,
    });
    let mut all = Classification { transports: passages(&groups), ..Classification::default() };
    let mut lowest = None::<(usize, f64)>;
    for Group { classes: tried, checks, .. } in &groups {
        for check in *checks {
            if let Some(rating) =
                check.rating.filter(|&rating| all.rating.as_ref().is_none_or(|(least, _)| rating < *least))
            {
                all.rating = Some((rating, check.id.clone()));
            }
            // The lowest class governs, and within it the highest utilisation.
            let rank =
                check.class.zip(check.utilisation).map(|(class, utilisation)| (tried.len() - class, -utilisation));
            // Of two mirrored members, the first governs whatever the round-off.
            let is_lower = |&(class, less): &(usize, f64)| lowest.is_none_or(|lowest| (class, less + 1e-9) < lowest);
            if let Some(rank) = rank.filter(is_lower) {
                lowest = Some(rank);
                (all.class, all.class_governed_by, all.classes) =
                    (tried.get(tried.len() - rank.0).cloned(), Some(check.id.clone()), tried.clone());
            }
        }
    }
    if all.class.is_some() && !is_class_founded(&groups) {
        return Classification { rating: all.rating, transports: all.transports, ..Classification::default() };
    }
    all
}
