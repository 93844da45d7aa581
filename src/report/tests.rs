//! Reads back every substitution of the worked reports as it is typeset, as a checker with a calculator would.

mod illustrations;

use super::chapters;
use crate::calc::{Language, Line, Notation, parse};
use crate::exhibit::Exhibit;
use std::path::Path;

/// A printed number with its unit, as it would be typed.
fn typed(quantity: &str) -> String {
    let plain = quantity.replace('\u{202f}', "").replace(',', ".");
    let Some((digits, rest)) = plain.split_once("·10") else { return plain };
    let (raised, unit) = rest.split_once(' ').unwrap_or((rest, ""));
    let lower = |c| "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip("-0123456789".chars()).find(|pair| pair.0 == c).unwrap().1;
    format!("{digits}e{} {unit}", String::from_iter(raised.chars().map(lower)))
}

/// Typst mathematics as an expression.
fn expression(mut math: &str) -> String {
    let plain = [("\\(", "("), ("\\)", ")"), ("\\/", "/"), ("\\;", ", "), ("dot", "*"), (",", ") / (")];
    let (mut text, mut closers) = (String::new(), Vec::new());
    while let Some(first) = math.chars().next() {
        let (written, rest) = if let Some(rest) = math.strip_prefix("op(\"") {
            rest.split_once("\") ").map(|(name, rest)| (name.to_owned(), rest)).unwrap()
        } else if let Some(rest) = math.strip_prefix('"') {
            rest.split_once('"').map(|(quantity, rest)| (typed(quantity), rest)).unwrap()
        } else if let Some(rest) = math.strip_prefix("frac(") {
            closers.push("))");
            ("((".into(), rest)
        } else if let Some((sign, rest)) = plain.iter().find_map(|(own, sign)| Some((sign, math.strip_prefix(own)?))) {
            (sign.to_string(), rest)
        } else {
            closers.extend((first == '(').then_some(")"));
            (if first == ')' { closers.pop().unwrap().into() } else { first.into() }, &math[first.len_utf8()..])
        };
        text.push_str(&written);
        math = rest;
    }
    text
}

fn value(math: &str) -> Result<f64, String> {
    let text = expression(math);
    let quantity = parse(&text, &|_| false).and_then(|expr| expr.evaluate(&|_| None));
    quantity.map(|quantity| quantity.value).map_err(|fault| format!("{text}: {}", fault.message))
}

/// Whether the line has a substitution. It must give the printed result to one in the last digit.
fn reads_back(line: &Line, language: Language) -> Result<bool, String> {
    let notation = Notation::Typst(language);
    let Some(numbers) = line.substituted(notation) else { return Ok(false) };
    let (again, printed) = (value(&numbers)?, value(&line.printed_result(notation))?);
    let digit = line.result().last_digit() * line.definition.unit.scale;
    if (again - printed).abs() <= digit { Ok(true) } else { Err(format!("{numbers} is {again}, not {printed}")) }
}

fn read_back(project: &Path) {
    let assessment = crate::load(project).and_then(|project| crate::assess(&project)).unwrap();
    let chapters = chapters::all(&assessment).unwrap();
    let exhibits = chapters.iter().flat_map(|(_, topics)| topics).flat_map(|topic| &topic.exhibits);
    let sheets = exhibits.filter_map(|exhibit| if let Exhibit::Sheet(_, sheet) = exhibit { Some(sheet) } else { None });
    let lines = sheets.flat_map(|sheet| sheet.lines());
    let read: Vec<_> = lines.flat_map(|line| [Language::En, Language::Nb].map(|one| reads_back(line, one))).collect();
    assert_eq!(
        Vec::from_iter(read.iter().filter_map(|outcome| outcome.clone().err())),
        Vec::<String>::new(),
        "{project:?}"
    );
    assert!(read.iter().filter(|outcome| **outcome == Ok(true)).count() >= 40, "{project:?}");
}

#[test]
fn the_reader_keeps_the_meaning_of_fractions_and_brackets() {
    assert_eq!(value(r#"frac("1,5 m" + "2·10³ mm", op("max") ("2" \; "7")) dot ("−2")^("2")"#), Ok(2.0));
}

#[test]
fn every_substitution_of_the_worked_projects_gives_its_printed_result() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("projects");
    let projects: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path().join("project.yaml")).collect();
    assert!(projects.len() >= 4);
    projects.iter().for_each(|project| read_back(project));
}
