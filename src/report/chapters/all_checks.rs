//! The rows of the conclusion's table of checks.

use crate::calc::text;
use crate::checks::Check;
use crate::exhibit::Exhibit;
use crate::project::schema::report::Detail;
use crate::report::length;
use crate::study::Study;
use crate::study::supplement::groups::Kind;

/// So many rows fit a page, and are printed whatever the detail.
const MOST_ROWS: usize = 40;

/// The checks that get a row, and a word on those that do not.
pub struct Listed<'a> {
    pub checks: Vec<&'a Check>,
    pub remark: Option<Exhibit>,
}

/// Every check. Where they are many: the highest of each kind in each entry and the first of that kind that could not
/// be made, all that fail, and those that set the class and the rating factor.
pub fn listed(study: &Study, detail: Detail) -> Listed<'_> {
    let all = Vec::from_iter(study.checks());
    if all.len() <= length::most(detail, MOST_ROWS) {
        return Listed { checks: all, remark: None };
    }
    let rated = study.classification();
    let mut wanted = std::collections::BTreeSet::new();
    wanted.extend(&rated.class_governed_by);
    wanted.extend(rated.rating.as_ref().map(|(_, id)| id));
    for entry in all.chunk_by(|a, b| a.entry == b.entry) {
        for kind in Kind::all(entry.iter().copied()) {
            wanted.insert(&kind.governing.id);
            wanted.extend(kind.checks.iter().find(|check| check.verdict().is_none()).map(|check| &check.id));
        }
    }
    let is_listed = |check: &&Check| wanted.contains(&check.id) || check.verdict() == Some(false);
    let checks = Vec::from_iter(all.iter().copied().filter(is_listed));
    let remark = (checks.len() < all.len()).then(|| {
        length::left_out(text!(
            "the checks that do not fail, and for which another of their kind stands in the table ({}). The chapter on the checks has them all",
            "kontrollene som ikke er overskredet, og som har en annen av samme slag i tabellen ({}). Alle står i kapitlet om kontrollene",
            all.len() - checks.len()
        ))
    });
    Listed { checks, remark }
}
