//! The figures of the manual, in `docs/figures`. They are drawn from small models by the report's own drawing code, and
//! the test fails when a file differs from what the program draws.
//!
//! `SPENN_RENEW_FIGURES=1 cargo test --release --lib illustrations` writes them anew. Look at them afterwards.

mod axes;
mod signs;

use crate::calc::{Language, Text};
use crate::exhibit::{Anchor, Drawing, Exhibit, Fill, Item, Pen, Point};
use crate::report::{chapters, drawing};
use crate::study::Assessment;
use std::path::{Path, PathBuf};

/// The pixels on a screen for each printer's point, which makes the labels about as large as the manual's text.
const ZOOM: f64 = 1.7;
/// The length of an arrow's head, in printer's points.
const HEAD: f64 = 4.5;

/// A pier with two arms, which are then joined to the abutments.
const CANTILEVER: &str = "
spenn: 1
project: {title: Cantilever}
materials: {b45: {type: concrete, grade: B45, humidity: 70 %}}
sections:
  deck: {material: b45, shape: rectangle, b: 2, h: 1.2}
  pier: {material: b45, shape: rectangle, b: 2, h: 1.6}
girders:
  deck: {spans: [26, 26], section: deck, axis: top, stretches: [{about: 26, vary: {h: [[0, 2.6], [22, 1.2], [26, 1.2]]}}]}
piers: {middle: {at: deck.1, joint: monolithic, section: pier, height: 4}}
supports: {deck.0: {fix: [uy, uz, rx]}, deck.2: {fix: [uy, uz, rx]}}
load_cases: {G: {loads: [{type: self_weight}]}}
cantilevers:
  west: {girder: deck, at: 26, head: 2, segments: [6, 7, 7], start: 14, cycle: 7, age: 3, traveller: 400}
stages:
  - {name: pier, day: 0, apply: G}
  - {name: closure, day: 42, activate: [{member: deck, to: 4}, {member: deck, from: 48}], supports: [deck.0, deck.2]}
";

fn docs() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("docs")
}

fn assessed(yaml: &str) -> Assessment {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("project.yaml");
    std::fs::write(&file, yaml).unwrap();
    crate::load(file).and_then(|project| crate::assess(&project)).unwrap_or_else(|error| panic!("{error}"))
}

/// The first drawing in a section of a project's report.
fn from_report(yaml: &str, section: &str) -> Drawing {
    let topics = chapters::all(&assessed(yaml)).unwrap().into_iter().flat_map(|(_, topics)| topics);
    for exhibit in topics.filter(|topic| topic.anchor == section).flat_map(|topic| topic.exhibits) {
        if let Exhibit::Drawing(drawing) = exhibit {
            return drawing;
        }
    }
    panic!("the section `{section}` has no drawing");
}

fn label(drawing: &mut Drawing, at: Point, side: Anchor, words: &str) {
    drawing.add(Item::Label(at, side, Text::same(words)));
}

/// An arrow through some points, to the scale of the drawing, with words beyond its tip.
fn arrow(drawing: &mut Drawing, points: &[Point], words: &str) {
    let [.., before, tip] = *points else { panic!("an arrow needs two points") };
    let [right, up] = [0, 1].map(|i| tip[i] - before[i]);
    let way = [right, up].map(|part| HEAD * part / libm::hypot(right, up));
    drawing.add(Item::Line(points.to_vec(), Pen::Accent));
    drawing.add(Item::Arrow { tip, way, text: Text::default() });
    let side = match (right.abs() > up.abs(), right > 0.0, up > 0.0) {
        (true, true, _) => Anchor::Right,
        (true, false, _) => Anchor::Left,
        (false, _, true) => Anchor::Above,
        (false, _, false) => Anchor::Below,
    };
    if !words.is_empty() {
        label(drawing, tip, side, words);
    }
}

/// The T-beam of the page on concrete as its report draws it, with its origin, its axes and the names of its sides.
fn section() -> Drawing {
    let page = std::fs::read_to_string(docs().join("concrete.md")).unwrap().replace("\r\n", "\n");
    let example = page.split("```yaml\n").nth(1).unwrap().split("```").next().unwrap();
    let mut drawing = from_report(example, "sections");
    drawing.height = 190.0;
    drawing.add(Item::Circle([0.0, 0.0], 0.014, Fill::Accent));
    label(&mut drawing, [0.12, 0.0], Anchor::Above, "origin");
    arrow(&mut drawing, &[[0.65, -0.9], [0.9, -0.9]], "y");
    arrow(&mut drawing, &[[0.65, -0.9], [0.65, -0.65]], "z");
    label(&mut drawing, [-0.2, -0.55], Anchor::Left, "left");
    label(&mut drawing, [0.2, -0.55], Anchor::Right, "right");
    label(&mut drawing, [-0.2, -0.924], Anchor::Left, "the layer main");
    drawing
}

/// A drawing as a file that a browser shows at a fitting size, on white, also where it lacks the report's font.
fn standalone(drawing: &Drawing) -> String {
    let (svg, width) = drawing::svg(drawing, Language::En);
    let font = format!("font-family:'{}','Times New Roman',serif", drawing::FONT);
    let head = format!(r#"<svg width="{:.0}" style="background:white;{font}" "#, width * ZOOM);
    svg.replacen("<svg ", &head, 1) + "\n"
}

#[test]
fn the_figures_of_the_manual_are_those_that_the_program_draws() {
    let figures = [
        ("axes.svg", axes::drawing()),
        ("signs.svg", signs::drawing()),
        ("section.svg", section()),
        ("stages.svg", from_report(CANTILEVER, "sequence")),
    ];
    let mut stale = Vec::new();
    for (name, drawing) in figures {
        let file = docs().join("figures").join(name);
        let svg = standalone(&drawing);
        if std::env::var_os("SPENN_RENEW_FIGURES").is_some() {
            std::fs::write(&file, &svg).unwrap();
        }
        if std::fs::read_to_string(&file).unwrap_or_default().trim_end() != svg.trim_end() {
            stale.push(name);
        }
    }
    let renew = "SPENN_RENEW_FIGURES=1 cargo test --release --lib illustrations";
    assert!(stale.is_empty(), "{stale:?} in docs/figures are stale. Run `{renew}`, and look at them");
}
