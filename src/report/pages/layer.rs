//! The text and the links of a page, which a preview lays over its picture.

use super::{INNER, Spot, in_points, location, spot};
use serde::Serialize;
use typst::layout::{Abs, Frame, FrameItem, Point, Transform};
use typst::model::Destination;
use typst_layout::{Page, PagedDocument};

/// The beginnings of the addresses that a link may lead out to. Any other could run a script or open a file.
const OUTER: [&str; 3] = ["https://", "http://", "mailto:"];

/// What can be selected, found and clicked on a page. Lengths count from its upper left corner.
#[derive(Serialize)]
pub struct Layer {
    /// In the order of reading.
    runs: Vec<Run>,
    links: Vec<Link>,
}

/// A stretch of one line in one font.
#[derive(Clone, Serialize)]
struct Run {
    text: String,
    /// Where it begins.
    #[serde(serialize_with = "in_points")]
    x: Abs,
    /// Its baseline.
    #[serde(serialize_with = "in_points")]
    y: Abs,
    #[serde(serialize_with = "in_points")]
    width: Abs,
    /// The size of its font.
    #[serde(serialize_with = "in_points")]
    size: Abs,
}

/// A rectangle that leads somewhere.
#[derive(Hash, Serialize)]
pub(super) struct Link {
    /// Its left edge.
    #[serde(serialize_with = "in_points")]
    x: Abs,
    /// Its upper edge.
    #[serde(serialize_with = "in_points")]
    y: Abs,
    #[serde(serialize_with = "in_points")]
    width: Abs,
    #[serde(serialize_with = "in_points")]
    height: Abs,
    #[serde(flatten)]
    target: Target,
}

/// Where a link leads.
#[derive(Hash, Serialize)]
#[serde(rename_all = "snake_case")]
enum Target {
    /// Within the report.
    Place(Spot),
    /// Out of it.
    Address(String),
}

/// Visits each item in a frame and in its groups, with what takes the item's own coordinates to those of the page.
fn walk(frame: &Frame, to_page: Transform, visit: &mut impl FnMut(&FrameItem, Transform)) {
    for (at, item) in frame.items() {
        let to_page = to_page.pre_concat(Transform::translate(at.x, at.y));
        match item {
            FrameItem::Group(group) => walk(&group.frame, to_page.pre_concat(group.transform), visit),
            _ => visit(item, to_page),
        }
    }
}

fn runs(page: &Page) -> Vec<Run> {
    let mut runs = Vec::new();
    walk(&page.frame, Transform::identity(), &mut |item, to_page| {
        let FrameItem::Text(text) = item else { return };
        let scale = libm::hypot(to_page.sx.get(), to_page.ky.get());
        runs.push(Run {
            text: text.text.to_string(),
            x: to_page.tx,
            y: to_page.ty,
            width: text.width() * scale,
            size: text.size * scale,
        });
    });
    without_leaders(&runs)
}

/// Leaves out the rows of dots in the contents. Each dot is a run of its own, and a page can have ten thousand.
fn without_leaders(runs: &[Run]) -> Vec<Run> {
    let mut kept = Vec::new();
    for row in runs.chunk_by(|first, second| first.text == "." && second.text == ".") {
        if let [run] = row {
            kept.push(run.clone());
        }
    }
    kept
}

/// Nothing for a label that no template has set, as in the PDF.
fn target(document: &PagedDocument, destination: &Destination) -> Option<Target> {
    match destination {
        Destination::Position(position) => Some(Target::Place(Spot::from(*position))),
        Destination::Location(location) => spot(document, *location).map(Target::Place),
        Destination::Url(address) => {
            if let Some(label) = address.strip_prefix(INNER) {
                return spot(document, location(document, label)?).map(Target::Place);
            }
            let is_safe = OUTER.iter().any(|scheme| address.to_ascii_lowercase().starts_with(scheme));
            is_safe.then(|| Target::Address(address.to_string()))
        }
    }
}

pub(super) fn links(document: &PagedDocument, page: &Page) -> Vec<Link> {
    let mut links = Vec::new();
    walk(&page.frame, Transform::identity(), &mut |item, to_page| {
        let FrameItem::Link(destination, size) = item else { return };
        let Some(target) = target(document, destination) else { return };
        let corners = [Point::zero(), size.to_point()].map(|corner| corner.transform(to_page));
        let low = corners[0].min(corners[1]);
        let high = corners[0].max(corners[1]);
        links.push(Link { x: low.x, y: low.y, width: high.x - low.x, height: high.y - low.y, target });
    });
    links
}

impl Layer {
    pub(super) fn new(document: &PagedDocument, page: &Page) -> Self {
        Self { runs: runs(page), links: links(document, page) }
    }
}
