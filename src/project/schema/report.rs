//! The blocks that only the report reads: `project`, `condition`, `acknowledge` and `report`.

use super::blocks;
use crate::calc::Language;
use crate::diag::Concern;
use crate::project::kind::{Movement, Position};
use crate::project::{Either, Name, Several, Table};

blocks! {
    #[derive(Default)]
    pub struct Project {
        /// The report's title.
        pub title: String,
        /// A second line on the cover.
        #[serde(default)]
        pub subtitle: String,
        /// The report's language.
        #[serde(default)]
        pub language: Language,
        /// The document number, shown on every page.
        #[serde(default)]
        pub number: String,
        /// Whom the report is for.
        #[serde(default)]
        pub client: String,
        /// The year of construction. It gives the grades that the drawings do not name.
        pub built: Option<Name>,
        /// A notice on the cover.
        #[serde(default)]
        pub notice: String,
        /// The revisions, the current one last.
        #[serde(default)]
        pub revisions: Vec<Revision>,
    }

    pub struct Acknowledgement {
        /// The kind of warning, as its message names it.
        pub warning: Concern,
        /// The key that it is about, or one above it, as in `load_cases.water`.
        pub at: Name,
        /// Why the input is right as it stands. The summary prints it.
        pub reason: Name,
    }

    #[derive(Default, serde::Serialize)]
    #[serde(default)]
    pub struct Revision {
        /// As in A or 01.
        pub revision: String,
        /// As in 2026-03-01.
        pub date: String,
        /// What it is for.
        pub description: String,
        /// Who prepared it.
        pub prepared: String,
        /// Who checked it.
        pub checked: String,
        /// Who approved it.
        pub approved: String,
    }

    pub struct Finding {
        /// When it was seen.
        #[serde(default)]
        pub date: String,
        /// The part of the bridge.
        #[serde(default)]
        pub part: String,
        /// What was seen.
        pub finding: String,
        /// Photographs: each a PNG, JPEG or SVG file, alone or with its caption.
        #[serde(default, alias = "photo")]
        pub photos: Several<Either<Name, Photograph>>,
    }

    pub struct Photograph {
        /// A PNG, JPEG or SVG file.
        pub file: Name,
        /// What it shows. The finding's part and date when left out.
        #[serde(default)]
        pub caption: String,
    }

    #[derive(Default)]
    #[serde(default)]
    pub struct Report {
        /// Prose for the start of a chapter or section, by its name. It is Markdown, and `{{ name }}` quotes a result.
        pub text: Table<Name>,
        /// Chapters of the engineer's own.
        pub chapters: Vec<Chapter>,
        /// The literature, an entry to a line.
        pub references: Vec<String>,
        /// Diagrams that lay the same force of several members over each other.
        pub overlays: Vec<Overlay>,
        /// Measured levels, which are plotted against the predicted deflection.
        pub measured: Vec<Measured>,
        /// Who issues the report.
        pub company: Company,
        /// A logo as a PNG, JPEG or SVG file.
        pub logo: Option<Name>,
        /// Files of the font for the text, as TTF or OTF.
        pub font: Several<Name>,
        /// The folder whose files replace the built-in templates of the same name.
        pub templates: Option<Name>,
        /// Whether the assumed inputs are varied to find those that matter most. True when left out.
        pub sensitivity: Option<bool>,
        /// How much the report prints. `standard` when left out.
        pub detail: Detail,
    }

    #[derive(Copy, PartialEq, Default, serde::Serialize)]
    pub enum Detail {
        /// The tables, and the sheet of the highest check of each group of members.
        Brief,
        /// The governing sheet of each kind of check, with the other members in tables.
        #[default]
        Standard,
        /// Every sheet, the diagrams of every member, and the listing of the model.
        Full,
    }

    pub struct Chapter {
        /// Its heading.
        pub title: String,
        /// Its prose.
        pub text: Name,
        /// The built-in chapter that it follows. It stands before the conclusion when left out.
        pub after: Option<Name>,
        /// With false it has no number, and the built-in chapters keep theirs. True when left out.
        pub numbered: Option<bool>,
    }

    pub struct Overlay {
        /// The members or girders, as MODEL.MEMBER where they belong to another model.
        pub members: Vec<Name>,
        /// The load cases; each gets a diagram.
        pub cases: Several<Name>,
        /// One of N, Vy, Vz, T, My, Mz, ux, uy and uz.
        pub force: Name,
    }

    pub struct Measured {
        /// What the legend calls them.
        pub title: Option<String>,
        /// The girder, as MODEL.GIRDER where it belongs to another model.
        pub member: Name,
        /// The stage at which they were measured.
        pub stage: Name,
        /// The stage from which they count. From the birth of each part when left out.
        pub since: Option<Name>,
        /// The vertical displacements as a list of [distance along the girder, displacement], upward positive.
        #[serde(default)]
        pub levels: Vec<(Position, Movement)>,
        /// A CSV file with those two columns, in place of `levels`. Its headings may give units in brackets.
        pub file: Option<Name>,
    }

    #[derive(Default, serde::Serialize)]
    #[serde(default)]
    pub struct Company {
        /// Its name, shown on every page.
        pub name: String,
        /// Its address and the like, a line each.
        pub details: Vec<String>,
    }
}

impl Finding {
    /// The file of each photograph, and its caption, which may be empty.
    pub fn photographs(&self) -> impl Iterator<Item = (&Name, &str)> {
        self.photos.0.iter().map(|photo| match photo {
            Either::Short(file) => (file, ""),
            Either::Full(photo) => (&photo.file, photo.caption.trim()),
        })
    }
}
