//! Prints each figure of a report on a page of its own, and reads it back with poppler.

use crate::support::{Folder, path};
use std::process::Command;

/// Pixels for each printer's point.
pub const FINE: f64 = 3.0;

const MAIN: &str = "#set page(width: auto, height: auto, margin: 0pt)
#set document(title: \"Figures\", date: datetime(year: 2000, month: 1, day: 1))
{% for file in chapters %}
#include {{ file }}
{% endfor %}
";

/// Three pages for each figure: its caption, the figure, and the figure without its words.
const CHAPTER: &str = r#"{% for topic in topics %}{% for figure in topic.exhibits if figure.kind == "figure" %}
#page(box({{ figure.caption }}))
#page(image({{ figure.file }}, width: {{ figure.width }} * 1pt))
#page(image(bytes(read({{ figure.file }}).replace(regex("(?s)<text.*?</text>"), "")), format: "svg", width: {{ figure.width }} * 1pt))
{% endfor %}{% endfor %}
"#;

pub struct Word {
    pub text: String,
    /// Its left, top, right and bottom in printer's points, for the whole height of the font.
    pub edges: [f64; 4],
}

pub struct Figure {
    pub caption: String,
    pub words: Vec<Word>,
    /// The page that has it without its words.
    bare_page: usize,
}

/// A figure without its words, as red, green and blue.
pub struct Pixels {
    pub width: usize,
    pub height: usize,
    bytes: Vec<u8>,
}

pub struct Printed {
    folder: Folder,
    pub figures: Vec<Figure>,
}

fn word(line: &str) -> Option<Word> {
    let edge = |name: &str| line.split_once(name)?.1.split('"').nth(1)?.parse().ok();
    let text = line.split_once('>')?.1.split_once("</word>")?.0.to_owned();
    Some(Word { text, edges: [edge("xMin")?, edge("yMin")?, edge("xMax")?, edge("yMax")?] })
}

fn joined(words: &[Word]) -> String {
    Vec::from_iter(words.iter().map(|word| word.text.as_str())).join(" ")
}

impl Printed {
    /// Of a project that is given without its keys `spenn` and `project`.
    pub fn of(yaml: &str, language: &str) -> Self {
        Self::build(Folder::new(""), &format!("spenn: 1\nproject:\n  title: Test\n{yaml}"), language)
    }

    /// Of a project file of the checkout, with the files beside it.
    pub fn of_file(file: &str, language: &str) -> Self {
        let folder = Folder::new("");
        for entry in path(file).parent().unwrap().read_dir().unwrap().map(Result::unwrap) {
            if entry.path().is_file() {
                folder.write(entry.file_name().to_str().unwrap(), std::fs::read(entry.path()).unwrap());
            }
        }
        Self::build(folder, &std::fs::read_to_string(path(file)).unwrap(), language)
    }

    fn build(folder: Folder, yaml: &str, language: &str) -> Self {
        let mut yaml = String::from_iter(yaml.split_inclusive('\n').filter(|line| !line.starts_with("  language:")));
        if !yaml.contains("\nreport:\n") {
            yaml += "\nreport:\n";
        }
        let yaml = yaml.replace("\nproject:\n", &format!("\nproject:\n  language: {language}\n"));
        folder.write("project.yaml", yaml.replace("\nreport:\n", "\nreport:\n  templates: own\n"));
        for entry in path("templates").read_dir().unwrap() {
            let name = entry.unwrap().file_name().into_string().unwrap();
            let template = match name.as_str() {
                "main.typ" => MAIN,
                "style.typ" | "exhibits.typ" | "chapter.typ" => "",
                _ => CHAPTER,
            };
            folder.write(&format!("own/{name}"), template);
        }
        let run = folder.run(&["build", "project.yaml"]);
        assert_eq!(run.code, 0, "{}", run.err);
        let boxes = Command::new("pdftotext").args(["-bbox", "project.pdf", "-"]).current_dir(folder.path()).output();
        let boxes = String::from_utf8(boxes.unwrap().stdout).unwrap();
        let mut pages = boxes.split("<page ").skip(1).map(|page| Vec::from_iter(page.lines().filter_map(word)));
        let mut figures = Vec::new();
        while let (Some(caption), Some(words), Some(_)) = (pages.next(), pages.next(), pages.next()) {
            figures.push(Figure { caption: joined(&caption), words, bare_page: 3 * figures.len() + 3 });
        }
        Self { folder, figures }
    }

    /// The first figure whose caption holds some words.
    #[track_caller]
    pub fn figure(&self, words: &str) -> &Figure {
        let captions = Vec::from_iter(self.figures.iter().map(|figure| &figure.caption));
        let found = self.figures.iter().find(|figure| figure.caption.contains(words));
        found.unwrap_or_else(|| panic!("no `{words}` in {captions:#?}"))
    }

    pub fn pixels(&self, figure: &Figure) -> Pixels {
        let (page, resolution) = (figure.bare_page.to_string(), (72.0 * FINE).to_string());
        let arguments = ["-r", &resolution, "-f", &page, "-l", &page, "project.pdf"];
        let image = Command::new("pdftoppm").args(arguments).current_dir(self.folder.path()).output().unwrap().stdout;
        let parts = Vec::from_iter(image.splitn(5, u8::is_ascii_whitespace));
        let [width, height] = [1, 2].map(|i| String::from_utf8_lossy(parts[i]).parse().unwrap());
        Pixels { width, height, bytes: parts[4].to_vec() }
    }
}

impl Figure {
    pub fn text(&self) -> String {
        joined(&self.words)
    }

    /// The middle of one of its words, in pixels.
    #[track_caller]
    pub fn place_of(&self, text: &str) -> [usize; 2] {
        let found = self.words.iter().find(|word| word.text == text);
        let edges = found.unwrap_or_else(|| panic!("no `{text}` in `{}`", self.text())).edges;
        [0, 1].map(|i| (edges[i].midpoint(edges[i + 2]) * FINE) as usize)
    }
}

impl Pixels {
    pub fn at(&self, x: usize, y: usize) -> [u8; 3] {
        [0, 1, 2].map(|part| self.bytes[3 * (y * self.width + x) + part])
    }

    /// From 0 for black to 1 for white.
    pub fn grey(&self, x: usize, y: usize) -> f64 {
        let [red, green, blue] = self.at(x, y).map(f64::from);
        (0.299 * red + 0.587 * green + 0.114 * blue) / 255.0
    }
}
