//! The typeset pages: where an anchor stands on them, what they look like, and the links between them.

mod headings;
mod layer;

pub use headings::Heading;
pub use layer::Layer;

use super::{Document, content};
use crate::project::fingerprint;
use rayon::prelude::*;
use serde::{Serialize, Serializer};
use typst::foundations::Label;
use typst::introspection::{Introspector, Location, PagedPosition};
use typst::layout::{Abs, Frame, FrameItem};
use typst::model::{Destination, Document as _};
use typst::text::Glyph;
use typst::utils::PicoStr;
use typst_layout::{Page, PagedDocument};

/// Begins the address that `style.typ` writes for a link to a label. If typst followed the label itself, it would set
/// every linked formula twice, which takes half as much time and memory again.
const INNER: &str = "spenn:";

/// A height on one of the pages.
#[derive(Clone, Copy, PartialEq, Hash, Serialize)]
pub struct Spot {
    /// Counted from zero.
    page: usize,
    /// From the page's upper edge.
    #[serde(serialize_with = "in_points")]
    y: Abs,
}

/// What tells a page from any other, so that a preview asks only for those that it has not seen.
#[derive(Serialize)]
pub struct PagePrint {
    /// The name of its picture, which changes when its look does.
    pub name: String,
    /// The name of its text and links, which also changes when a link leads elsewhere.
    pub layer: String,
    /// Its width and height, in points.
    size: [f64; 2],
}

impl From<PagedPosition> for Spot {
    fn from(position: PagedPosition) -> Self {
        Self { page: position.page.get() - 1, y: position.point.y }
    }
}

/// Writes a length in points, with two decimals.
fn in_points<S: Serializer>(length: &Abs, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_f64((length.to_pt() * 100.0).round() / 100.0)
}

fn spot(document: &PagedDocument, location: Location) -> Option<Spot> {
    document.introspector().position(location).map(Spot::from)
}

fn location(document: &PagedDocument, label: &str) -> Option<Location> {
    document.introspector().query_label(Label::new(PicoStr::intern(label))?).ok()?.location()
}

/// The pages with their inner links led to their labels. A link to a label that no template has set is left out.
pub fn linked(document: &PagedDocument) -> PagedDocument {
    fn link(frame: &mut Frame, document: &PagedDocument) {
        frame.retain(|item| match item {
            FrameItem::Group(group) => {
                link(&mut group.frame, document);
                true
            }
            FrameItem::Link(target, _) => {
                let Destination::Url(address) = &*target else { return true };
                let Some(label) = address.strip_prefix(INNER) else { return true };
                location(document, label).map(|found| *target = Destination::Location(found)).is_some()
            }
            _ => true,
        });
    }
    let mut pages = document.pages().to_vec();
    pages.iter_mut().for_each(|page| link(&mut page.frame, document));
    PagedDocument::new(pages.into(), document.info().clone())
}

/// The fingerprint of what is seen in a frame. It leaves out the places in the source, which any edit may move.
fn look(frame: &Frame) -> u128 {
    let print = |(at, item): &(_, FrameItem)| match item {
        FrameItem::Group(group) => Some(fingerprint(&(at, look(&group.frame), &group.transform, &group.clip))),
        FrameItem::Text(text) => {
            let placed = |glyph: &Glyph| (glyph.id, [glyph.x_advance, glyph.x_offset, glyph.y_advance, glyph.y_offset]);
            let glyphs = Vec::from_iter(text.glyphs.iter().map(placed));
            Some(fingerprint(&(at, glyphs, text.size, &text.fill, &text.stroke, &text.font)))
        }
        FrameItem::Shape(shape, _) => Some(fingerprint(&(at, shape))),
        FrameItem::Image(image, size, _) => Some(fingerprint(&(at, image, size))),
        FrameItem::Link(..) | FrameItem::Tag(_) => None,
    };
    fingerprint(&Vec::from_iter(frame.items().filter_map(print)))
}

impl Document {
    pub fn pages(&self) -> usize {
        self.document.pages().len()
    }

    pub fn page_prints(&self) -> Vec<PagePrint> {
        let print = |page: &Page| {
            let size = page.frame.size();
            let picture = fingerprint(&(look(&page.frame), size, &page.fill));
            let layer = fingerprint(&(picture, layer::links(&self.document, page)));
            PagePrint {
                name: format!("{picture:032x}.svg"),
                layer: format!("{layer:032x}.json"),
                size: [size.x.to_pt(), size.y.to_pt()],
            }
        };
        self.document.pages().par_iter().map(print).collect()
    }

    pub fn page_svg(&self, index: usize) -> Option<String> {
        self.document.pages().get(index).map(|page| typst_svg::svg(page, &Default::default()))
    }

    pub fn page_layer(&self, index: usize) -> Option<Layer> {
        self.document.pages().get(index).map(|page| Layer::new(&self.document, page))
    }

    /// Every heading, in the order of the pages.
    pub fn headings(&self) -> Vec<Heading> {
        headings::all(&self.document)
    }

    /// Where an anchor stands, if a template has set its label.
    pub fn locate(&self, anchor: &str) -> Option<Spot> {
        spot(&self.document, location(&self.document, &content::label(anchor))?)
    }
}
