//! The checker's tools, on a small girder whose results have closed forms.

mod changes;
mod document;
mod proof;
mod retrace;
mod tables;

use crate::support::Folder;
use lopdf::{Document, Object, ObjectId};
use std::sync::LazyLock;

/// A simple span of 10 m. With EN 1990 left out, M_Ed = (1.2 g + 1.5 q) L²/8 = 337.5 kNm, and the elastic resistance
/// of the 100 × 300 mm bar is 1.5e6 mm³ × 300 MPa = 450 kNm, so u = 0.75.
const GIRDER: &str = "\
spenn: 1
include: parts/loads.yaml
project:
  title: Bjørn bridge
  revisions: [{revision: A}]
rules: {combinations: none}
parameters:
  L: 10 m
  g: {value: 10, unit: kN/m, assumed: not weighed}
materials:
  steel: {type: steel, fy: 300 MPa, gamma_M0: 1, gamma_M1: 1, assumed: not tested}
sections:
  bar: {material: steel, shape: rectangle, b: 100 mm, h: 300 mm}
girders:
  deck: {spans: [L], section: bar}
supports:
  deck.0: {fix: [ux, uy, uz, rx]}
  deck.1: {fix: [uy, uz, rx]}
points:
  mid: {member: deck, at: L / 2}
combinations:
  uls: {factors: {G: 1.2, Q: 1.5}}
checks:
  girder: {type: steel, member: deck, combinations: uls, criteria: bending, resistance: elastic}
";

const LOADS: &str = "\
load_cases:
  G:
    loads:
      - {type: line, member: deck, qz: -g}
traffic:
  Q: {along: deck, action: crowd, vehicle: {udl: 10 kN/m}}
";

/// The girder with some of its text replaced.
fn girder(edits: &[(&str, &str)]) -> Folder {
    let edited = |text: &str| edits.iter().fold(text.to_owned(), |text, (old, new)| text.replace(old, new));
    let folder = Folder::new(&edited(GIRDER));
    folder.write("parts/loads.yaml", edited(LOADS));
    folder
}

/// Revision B has g = 20 kN/m, so M_Ed = 487.5 kNm and u = 1.083.
fn revision_b() -> Folder {
    let folder = girder(&[("{value: 10,", "{value: 20,"), ("{revision: A}", "{revision: A}, {revision: B}")]);
    folder.write("a.pdf", &*REPORT);
    folder
}

/// The report of the girder as it is.
static REPORT: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let folder = girder(&[]);
    folder.report();
    folder.read("project.pdf")
});

/// A folder that holds a report as `a.pdf`, after a PDF editor has worked on it.
fn altered(report: &[u8], edit: impl FnOnce(&mut Document)) -> Folder {
    let (folder, mut pdf, mut bytes) = (Folder::new(""), Document::load_mem(report).unwrap(), Vec::new());
    edit(&mut pdf);
    pdf.save_to(&mut bytes).unwrap();
    folder.write("a.pdf", bytes);
    folder
}

/// The entry for an attachment, and the stream with its contents.
fn attachment(pdf: &Document, name: &str) -> (ObjectId, ObjectId) {
    let found = pdf.objects.iter().find_map(|(id, object)| {
        let file = object.as_dict().ok()?;
        let stream = file.get(b"EF").and_then(Object::as_dict).ok()?.get(b"F").ok()?.as_reference().ok()?;
        (lopdf::decode_text_string(file.get(b"UF").ok()?).ok()? == name).then_some((*id, stream))
    });
    found.unwrap_or_else(|| panic!("no attachment {name}"))
}

fn rewrite(pdf: &mut Document, name: &str, edit: impl FnOnce(String) -> String) {
    let id = attachment(pdf, name).1;
    let stream = pdf.get_object_mut(id).unwrap().as_stream_mut().unwrap();
    let old = String::from_utf8(stream.get_plain_content().unwrap()).unwrap();
    let new = edit(old.clone());
    assert_ne!(old, new);
    stream.set_plain_content(new.into_bytes());
}

#[track_caller]
fn holds(text: &str, phrases: &[&str]) {
    phrases.iter().for_each(|phrase| assert!(text.contains(phrase), "no `{phrase}` in:\n{text}"));
}
