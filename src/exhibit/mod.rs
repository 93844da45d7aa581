//! What a calculation has to show, as data: paragraphs, sheets, tables, plots and drawings.
//! Values are in the internal units. How they look is left to the report.

mod contour;
mod drawing;
mod plot;
mod table;

pub use contour::Contours;
pub use drawing::{Anchor, Drawing, Fill, Finish, Grade, Item, Legend, Pen, Point, Restraint};
pub use plot::{Axis, Gaps, Plot, Series, Style};
pub use table::{Cell, Column, Table};

use crate::calc::{Sheet, Text};

/// One piece of a chapter.
#[derive(Debug, Clone)]
#[expect(clippy::large_enum_variant, reason = "a report has few exhibits, and each is moved once")]
pub enum Exhibit {
    /// An unnumbered heading.
    Heading(Text),
    Paragraph(Text),
    /// Something that limits the trust in a result.
    Caution(Text),
    /// A traced sheet under its title.
    Sheet(Text, Sheet),
    Table(Table),
    Plot(Plot),
    Drawing(Drawing),
}

/// A numbered section of a chapter.
#[derive(Debug, Clone, Default)]
pub struct Topic {
    pub title: Text,
    /// The name by which links and the engineer's prose refer to it, or nothing.
    pub anchor: String,
    /// How far it stands below the chapter's own sections.
    pub depth: usize,
    pub exhibits: Vec<Exhibit>,
    /// The anchors of topics that a shorter report leaves out. Links to them lead here, and their prose stands here.
    pub stands_for: Vec<String>,
}

impl Exhibit {
    pub fn caption_mut(&mut self) -> Option<&mut Text> {
        match self {
            Self::Table(Table { caption, .. })
            | Self::Plot(Plot { caption, .. })
            | Self::Drawing(Drawing { caption, .. }) => Some(caption),
            _ => None,
        }
    }
}

impl Topic {
    pub fn new(title: Text, exhibits: Vec<Exhibit>) -> Self {
        Self { title, anchor: String::new(), depth: 0, exhibits, stands_for: Vec::new() }
    }

    pub fn anchored(self, anchor: String) -> Self {
        Self { anchor, ..self }
    }
}

impl From<Table> for Exhibit {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}

impl From<Plot> for Exhibit {
    fn from(plot: Plot) -> Self {
        Self::Plot(plot)
    }
}

impl From<Drawing> for Exhibit {
    fn from(drawing: Drawing) -> Self {
        Self::Drawing(drawing)
    }
}
