//! Compares the pages of a report with those of its recomputation, however either file is packed or numbered.

use super::carried::{entry, items, names};
use super::wording::{excerpts, line};
use lopdf::{Dictionary, Document, Object, ObjectId};
use std::collections::BTreeMap;

/// All that decides how a page looks, but for its annotations.
const LOOK: [&str; 7] = ["Contents", "Resources", "MediaBox", "CropBox", "Rotate", "UserUnit", "Group"];
/// How a stream is packed.
const PACKING: [&[u8]; 4] = [b"Length", b"Filter", b"DecodeParms", b"DL"];
/// The deepest tree of pages, and the most that a page may unpack to when its text is read.
const DEEPEST: usize = 64;
const LARGEST_PAGE: usize = 16 << 20;

/// The walk follows the recomputed document, so the other cannot make it long or deep.
struct Comparison<'a> {
    given: &'a Document,
    fresh: &'a Document,
    /// Whether two numbered objects are alike.
    known: BTreeMap<(ObjectId, ObjectId), bool>,
    /// For each recomputed page, the given one at its place.
    pages: BTreeMap<ObjectId, ObjectId>,
}

/// A page's own entry, or the one that it inherits.
fn inherited<'a>(pdf: &'a Document, page: &'a Dictionary, key: &str) -> Option<&'a Object> {
    let ancestors = std::iter::successors(Some(page), |node| entry(pdf, node, "Parent")?.as_dict().ok());
    ancestors.take(DEEPEST).find_map(|node| node.get(key.as_bytes()).ok())
}

fn name<'a>(pdf: &'a Document, annotation: &'a Object, key: &str) -> Option<&'a [u8]> {
    entry(pdf, annotation.as_dict().ok()?, key)?.as_name().ok()
}

/// A digital signature that takes no room on the page.
fn is_unseen_signature(pdf: &Document, annotation: &Object) -> bool {
    let corners = annotation.as_dict().into_iter().flat_map(|own| items(pdf, own, "Rect"));
    let corners: Vec<_> = corners.filter_map(|corner| corner.as_float_f64().ok()).collect();
    name(pdf, annotation, "FT") == Some(&b"Sig"[..]) && corners.len() == 4 && corners[..2] == corners[2..]
}

impl Comparison<'_> {
    fn same(&mut self, given: &Object, fresh: &Object) -> bool {
        let (Ok((given_id, given)), Ok((fresh_id, fresh))) =
            (self.given.dereference(given), self.fresh.dereference(fresh))
        else {
            return false;
        };
        if let Some(page) = fresh_id.and_then(|id| self.pages.get(&id)) {
            return given_id == Some(*page);
        }
        let pair = given_id.zip(fresh_id);
        if let Some(known) = pair.and_then(|pair| self.known.get(&pair)) {
            return *known;
        }
        let same = match (given, fresh) {
            (Object::Array(given), Object::Array(fresh)) => {
                given.len() == fresh.len() && given.iter().zip(fresh).all(|(given, fresh)| self.same(given, fresh))
            }
            (Object::Dictionary(given), Object::Dictionary(fresh)) => self.same_entries(given, fresh, &[]),
            (Object::Stream(given), Object::Stream(fresh)) => match fresh.get_plain_content() {
                Ok(bytes) => {
                    given.get_plain_content_with_limit(2 * bytes.len() + 1024).is_ok_and(|given| given == bytes)
                        && self.same_entries(&given.dict, &fresh.dict, &PACKING)
                }
                // A photograph stays packed.
                Err(_) => given.content == fresh.content && self.same_entries(&given.dict, &fresh.dict, &[]),
            },
            (Object::String(given, _), Object::String(fresh, _)) => given == fresh,
            _ => given == fresh || given.as_float_f64().is_ok_and(|given| fresh.as_float_f64().ok() == Some(given)),
        };
        self.known.extend(pair.map(|pair| (pair, same)));
        same
    }

    fn same_entries(&mut self, given: &Dictionary, fresh: &Dictionary, ignored: &[&[u8]]) -> bool {
        let counts = |key: &[u8]| !ignored.contains(&key);
        given.iter().all(|(key, _)| !counts(key) || fresh.has(key))
            && fresh.iter().all(|(key, fresh)| !counts(key) || given.get(key).is_ok_and(|own| self.same(own, fresh)))
    }

    /// The first way in which a page differs.
    fn fault(&mut self, number: u32, given: ObjectId, fresh: ObjectId) -> Option<String> {
        let (given_pdf, fresh_pdf) = (self.given, self.fresh);
        let (Ok(given), Ok(fresh)) = (given_pdf.get_dictionary(given), fresh_pdf.get_dictionary(fresh)) else {
            return Some("it is damaged".into());
        };
        let differs = |key: &&str| match (inherited(given_pdf, given, key), inherited(fresh_pdf, fresh, key)) {
            (Some(given), Some(fresh)) => !self.same(given, fresh),
            (given, fresh) => given.is_some() != fresh.is_some(),
        };
        if let Some(key) = LOOK.into_iter().find(differs) {
            let [printed, recomputed] = [given_pdf, fresh_pdf]
                .map(|pdf| line(&pdf.extract_text_with_limit(&[number], LARGEST_PAGE).unwrap_or_default()));
            return Some(match key {
                _ if printed != recomputed => {
                    let [printed, recomputed] = excerpts([&printed, &recomputed], 70);
                    format!("it reads \"{printed}\" where the recomputed page reads \"{recomputed}\"")
                }
                "Contents" => "it is drawn otherwise".into(),
                "Resources" => "its fonts or figures differ".into(),
                _ => "its size or orientation differs".into(),
            });
        }
        let (links, others): (Vec<_>, Vec<_>) = items(given_pdf, given, "Annots")
            .partition(|annotation| name(given_pdf, annotation, "Subtype") == Some(&b"Link"[..]));
        if let Some(added) = others.iter().find(|annotation| !is_unseen_signature(given_pdf, annotation)) {
            let kind = String::from_utf8_lossy(name(given_pdf, added, "Subtype").unwrap_or_default());
            return Some(format!("an annotation ({kind}) has been added, which may cover what is printed"));
        }
        let own: Vec<_> = items(fresh_pdf, fresh, "Annots").collect();
        let same = links.len() == own.len() && links.iter().zip(own).all(|(given, fresh)| self.same(given, fresh));
        (!same).then(|| "its links differ".into())
    }
}

/// The numbers of pages, with each run as a range.
fn ranges(numbers: &[u32]) -> String {
    let range = |run: &[u32]| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run[0].to_string(),
    };
    Vec::from_iter(numbers.chunk_by(|a, b| a + 1 == *b).map(range)).join(", ")
}

/// A line for each way in which pages differ.
pub fn differences(given: &Document, fresh: &Document) -> Vec<String> {
    let pairs = Vec::from_iter(fresh.get_pages().into_values().zip(given.page_iter()));
    let mut comparison = Comparison { given, fresh, known: BTreeMap::new(), pages: pairs.iter().copied().collect() };
    let mut faults = indexmap::IndexMap::<String, Vec<u32>>::new();
    for (number, (fresh, given)) in (1..).zip(pairs) {
        if let Some(fault) = comparison.fault(number, given, fresh) {
            faults.entry(fault).or_default().push(number);
        }
    }
    let [count, expected] = [given, fresh].map(|pdf| pdf.page_iter().count());
    let count = (count != expected).then(|| format!("the report has {count} pages, and the recomputed one {expected}"));
    let has_action = given.catalog().is_ok_and(|catalog| catalog.has(b"OpenAction") || catalog.has(b"AA"));
    let script = (has_action || names(given, "JavaScript").is_some())
        .then(|| "a script or action has been added, which may change what a viewer shows".to_owned());
    let pages = faults.iter().map(|(fault, numbers)| format!("page {}: {fault}", ranges(numbers)));
    count.into_iter().chain(script).chain(pages).collect()
}
