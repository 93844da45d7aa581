//! The headings of the typeset pages, which give a preview its contents and the places that it holds on to.

use super::{Spot, spot};
use serde::Serialize;
use typst::foundations::{NativeElement, StyleChain};
use typst::introspection::Introspector;
use typst::model::HeadingElem;
use typst_layout::PagedDocument;

/// A heading as the templates have set it.
#[derive(Serialize)]
pub struct Heading {
    /// A chapter has level 1.
    level: usize,
    /// Such as `5.2`, if it has one.
    number: Option<String>,
    title: String,
    /// Whether it is among the PDF's bookmarks.
    is_listed: bool,
    place: Spot,
}

pub(super) fn all(document: &PagedDocument) -> Vec<Heading> {
    let styles = StyleChain::default();
    let mut headings = Vec::new();
    for element in &document.introspector().query(&HeadingElem::ELEM.select()) {
        let Some(heading) = element.to_packed::<HeadingElem>() else { continue };
        let Some(place) = element.location().and_then(|location| spot(document, location)) else { continue };
        headings.push(Heading {
            level: heading.resolve_level(styles).get(),
            number: heading.numbers.as_ref().map(ToString::to_string),
            title: heading.body.plain_text().into(),
            is_listed: heading.bookmarked.get(styles).unwrap_or(heading.outlined.get(styles)),
            place,
        });
    }
    headings.sort_by_key(|heading| (heading.place.page, heading.place.y));
    headings
}
