//! The figures of real reports, measured as they are printed.

mod labels;
mod printed;

use crate::support::Folder;
use printed::{Figure, Pixels, Printed};

/// A portal frame with leaning legs, of which one is not checked.
const PORTAL: &str = "
materials: {s: {type: steel, grade: S355}}
sections:
  leg: {material: s, shape: welded_i, h: 500 mm, b: 300 mm, tw: 12 mm, tf: 22 mm}
  beam: {material: s, shape: welded_i, h: 700 mm, b: 300 mm, tw: 14 mm, tf: 24 mm}
nodes: {A: [0, 0, 0], B: [1.5, 0, 5], C: [13.5, 0, 5], D: [15, 0, 0]}
members:
  west: {from: A, to: B, section: leg}
  deck: {from: B, to: C, section: beam}
  east: {from: D, to: C, section: leg}
supports: {A: {fix: [ux, uy, uz, rx, rz]}, D: {fix: [ux, uy, uz, rx, rz]}}
load_cases:
  G: {loads: [{type: self_weight}, {type: line, member: deck, qz: -50}]}
  W: {action: wind, loads: [{type: point, node: B, Fx: 60}]}
traffic: {road: {along: deck, vehicle: {axles: [300]}}}
checks:
  frame: {type: steel, member: [west, deck], restraint_top: continuous, restraint_bottom: 3 m}
";

/// The colour of what fails, that of the first line in a plot, and that of a body in an elevation.
const RED: [u8; 3] = [0x94, 0x10, 0x0c];
const FIRST_LINE: [u8; 3] = [0x1f, 0x4e, 0x79];
const BODY: [u8; 3] = [0xe4, 0xe7, 0xea];

/// Two Pratt trusses of eight panels, with cross-beams between them.
fn truss() -> String {
    let (mut nodes, mut members) = (String::new(), String::new());
    let mut member = |name: String, from: String, to: String| {
        members += &format!("  {name}: {{from: {from}, to: {to}, section: bar}}\n");
    };
    for (side, y) in [("N", 3.5), ("S", -3.5)] {
        let lower = |i: usize| format!("{side}L{i}");
        let upper = |i: usize| if i.is_multiple_of(8) { lower(i) } else { format!("{side}U{i}") };
        for i in 0..=8 {
            nodes += &format!("  {}: [{}, {y}, 0]\n", lower(i), 5 * i);
        }
        for i in 1..=8 {
            member(format!("{side}b{i}"), lower(i - 1), lower(i));
            member(format!("{side}t{i}"), upper(i - 1), upper(i));
        }
        for i in 1..8 {
            nodes += &format!("  {}: [{}, {y}, 4]\n", upper(i), 5 * i);
            member(format!("{side}v{i}"), lower(i), upper(i));
        }
        for i in 2..=4 {
            member(format!("{side}d{i}"), upper(i - 1), lower(i));
            member(format!("{side}d{}", 9 - i), upper(9 - i), lower(8 - i));
        }
    }
    for i in 0..=8 {
        member(format!("c{i}"), format!("SL{i}"), format!("NL{i}"));
    }
    format!(
        "materials: {{s: {{type: steel, grade: S355}}}}
sections: {{bar: {{material: s, shape: welded_i, h: 240 mm, b: 240 mm, tw: 11 mm, tf: 18 mm}}}}
nodes:\n{nodes}members:\n{members}
supports: {{NL0: {{fix: [ux, uy, uz]}}, SL0: {{fix: [ux, uz]}}, NL8: {{fix: [uy, uz]}}, SL8: {{fix: [uz]}}}}
load_cases: {{G: {{loads: [{{type: self_weight, factor: 6}}]}}}}
checks: {{chords: {{type: steel, member: [Nt4, St5, Nb4], restraint_top: 5 m, restraint_bottom: 5 m}}}}
"
    )
}

/// A steel girder over 30 m, with some more keys on it, its load in kN/m, and some more keys on its check of bending.
/// The section `stocky` has a plastic resistance of about 13 700 kNm.
fn girder(stretches: &str, load: f64, extent: &str) -> String {
    format!(
        "materials: {{s: {{type: steel, grade: S355}}}}
sections:
  stocky: {{material: s, shape: welded_i, h: 1500 mm, b: 400 mm, tw: 30 mm, tf: 40 mm}}
  slender: {{material: s, shape: welded_i, h: 1500 mm, b: 400 mm, tw: 10 mm, tf: 20 mm}}
girders: {{g: {{spans: [30], section: stocky{stretches}}}}}
supports: {{g.0: {{fix: [ux, uy, uz, rx]}}, g.1: {{fix: [uy, uz, rx]}}}}
load_cases: {{G: {{loads: [{{type: line, member: g, qz: -{load}}}]}}}}
checks: {{g: {{type: steel, member: g, restraint_top: continuous, criteria: [bending]{extent}}}}}
"
    )
}

fn count_in_column(pixels: &Pixels, x: usize, rows: std::ops::Range<usize>, colour: [u8; 3]) -> usize {
    rows.filter(|&y| pixels.at(x, y) == colour).count()
}

/// The whole metres along the girder at which the diagram of its utilisation has a line.
fn metres_with_a_line(yaml: &str) -> Vec<usize> {
    let printed = Printed::of(yaml, "en");
    let figure = printed.figure("Utilisation along g");
    let (pixels, ten, twenty) = (printed.pixels(figure), figure.place_of("10")[0], figure.place_of("20")[0]);
    let column = |metre: usize| 2 * ten - twenty + metre * (twenty - ten) / 10;
    (1..30).filter(|&metre| count_in_column(&pixels, column(metre), 0..pixels.height, FIRST_LINE) > 0).collect()
}

#[test]
fn no_line_crosses_a_stretch_that_was_not_checked() {
    let class_4 = girder(", stretches: [{from: 2.5, to: 27.5, section: slender}]", 44.0, "");
    assert_eq!(metres_with_a_line(&class_4), [1, 2, 28, 29]);
    assert_eq!(metres_with_a_line(&girder("", 44.0, ", except: [[3.5, 26.5]]")), [1, 2, 3, 27, 28, 29]);
    assert_eq!(metres_with_a_line(&girder("", 44.0, ", from: 0, to: 2.5, at: [12, 18]")), [1, 2, 12, 18]);
}

#[test]
fn the_sheet_of_a_check_that_has_no_result_somewhere_does_not_end_in_ok() {
    let whole = Folder::new(&girder("", 44.0, "")).report();
    assert!(whole.contains("≤ 1 OK"));
    let partial = Folder::new(&girder(", stretches: [{from: 2, to: 28, section: slender}]", 44.0, "")).report();
    assert!(partial.contains("the web is in class 4") && !partial.contains("≤ 1 OK"));
}

/// The rows above the legend of the summary's picture.
fn above_legend(figure: &Figure) -> std::ops::Range<usize> {
    0..figure.place_of("fails")[1] - 45
}

/// The shares of the girder's length at which the summary's picture first and last has the colour of a failure.
fn failing_stretch(yaml: &str) -> Option<[f64; 2]> {
    let printed = Printed::of(yaml, "en");
    let figure = printed.figure("The highest utilisation");
    let pixels = printed.pixels(figure);
    let has_red = |x: &usize| count_in_column(&pixels, *x, above_legend(figure), RED) > 0;
    let (first, last) = ((0..pixels.width).find(has_red)?, (0..pixels.width).rfind(has_red)?);
    // The girder leaves about a fortieth of the picture free at each end.
    Some([first, last].map(|x| (x as f64 / pixels.width as f64 - 0.025) / 0.95))
}

/// Under an even load the utilisation is a parabola, which is above 1 within √(1 − 1/u) / 2 of the middle.
#[test]
fn the_summary_shows_a_girder_as_failing_just_where_it_fails() {
    assert_eq!(failing_stretch(&girder("", 60.0, "")), None);
    let yaml = girder("", 120.0, "");
    let utilisation = crate::support::number(&crate::support::results(&yaml), "checks/g.bending/utilisation");
    let half = (1.0 - 1.0 / utilisation).sqrt() / 2.0;
    let [from, to] = failing_stretch(&yaml).unwrap();
    assert!((from - (0.5 - half)).abs() < 0.015 && (to - (0.5 + half)).abs() < 0.015, "{from} {to} {half}");
}

#[test]
fn a_failure_at_one_place_or_of_a_whole_member_shows_on_the_summary() {
    let [from, to] = failing_stretch(&girder("", 120.0, ", at: 15")).unwrap();
    assert!(from < 0.5 && to > 0.5 && to - from < 0.03);
    let swaying = girder("", 60.0, "").replace("checks: {", "checks: {f: {type: frequency, member: g, least: 50 Hz}, ");
    let [from, to] = failing_stretch(&swaying).unwrap();
    assert!(from < 0.02 && to > 0.98);
}

#[test]
fn a_failure_that_has_no_place_on_the_structure_is_named_under_the_picture() {
    let sheet = "calculations: {bolt: {type: sheet, title: Bolt, values: {F: 12 kN, R: 10 kN}, criterion: F <= R}}";
    let printed = Printed::of(&(girder("", 60.0, "") + sheet), "en");
    assert!(printed.figure("The highest utilisation").caption.contains("have no place in the picture: bolt"));
}

#[test]
fn the_summary_hatches_what_is_open_and_nothing_else() {
    let waived = "waive: [{member: g, topic: [shear, web_bearing], reason: by hand}]";
    let printed = Printed::of(&(girder("", 60.0, ", to: 15") + waived), "en");
    let figure = printed.figure("The highest utilisation");
    let pixels = printed.pixels(figure);
    let coloured = Vec::from_iter(above_legend(figure).filter(|&y| {
        let [red, _, blue] = pixels.at(pixels.width / 4, y);
        blue > red.saturating_add(15)
    }));
    let middle = coloured[coloured.len() / 2];
    let strokes = |shares: [usize; 2]| {
        let is_dark = |x: usize| pixels.grey(x, middle) < 0.55;
        (shares[0] * pixels.width / 100..shares[1] * pixels.width / 100)
            .filter(|&x| is_dark(x) && !is_dark(x - 1))
            .count()
    };
    assert_eq!(strokes([10, 45]), 0);
    assert!(strokes([55, 90]) > 25);
}

/// By the method of joints, 1.35 × 100 kN on the apex gives −135/√2 in the rafters and 135/2 in the tie.
#[test]
fn a_truss_has_its_axial_forces_drawn_on_it() {
    let yaml = format!(
        "{}analysis: {{plane: xz}}
nodes: {{A: [0, 0, 0], B: [4, 0, 4], C: [8, 0, 0]}}
members:
  left: {{from: A, to: B, section: s, releases: {{end: [My]}}}}
  right: {{from: B, to: C, section: s}}
  tie: {{from: A, to: C, section: s, releases: {{start: [My], end: [My]}}}}
supports: {{A: {{fix: [ux, uz]}}, C: {{fix: [uz]}}}}
load_cases: {{G: {{loads: [{{type: point, node: B, Fz: -100}}]}}}}",
        crate::support::PLAIN
    );
    let printed = Printed::of(&yaml, "en");
    let figure = printed.figure("Axial force in kN");
    assert_eq!(figure.text().matches("−95.46").count(), 2, "{}", figure.text());
    assert!(figure.place_of("67.50")[1] > figure.place_of("−95.46")[1]);
    assert!(printed.figures.iter().all(|figure| !figure.caption.contains("Moment in kNm")));
}

#[test]
fn a_bearing_stands_under_its_girder() {
    let yaml = girder("", 60.0, "").replace("[30]", "[15, 15]").replace("g.1: {", "g.2: {fix: [uy, uz, rx]}, g.1: {");
    let printed = Printed::of(&yaml, "en");
    let figure = printed.figure("Elevation of the model");
    let (pixels, [x, _]) = (printed.pixels(figure), figure.place_of("g.1"));
    let [over_bearing, beside] = [x, x + 60].map(|x| count_in_column(&pixels, x, 0..pixels.height, BODY));
    assert!(beside > 40 && over_bearing + 2 >= beside, "{over_bearing} {beside}");
}

#[test]
fn the_deck_is_drawn_with_its_girders_and_lanes_and_a_slab_with_its_wheels() {
    let printed = Printed::of_file("projects/tutorial/project.yaml", "en");
    let deck = printed.figure("Cross-section of the deck");
    assert!(deck.place_of("south")[0] < deck.place_of("north")[0]);
    assert!(["3.6", "carriageway 6.2"].iter().all(|words| deck.text().contains(words)), "{}", deck.text());
    // The service vehicle of EN 1991-2 has axles of 80 and 40 kN.
    let printed = Printed::of_file("src/cli/starters/slab.yaml", "en");
    let plan = printed.figure("where it is worst for the marked place");
    assert_eq!(plan.place_of("80")[1], plan.place_of("40")[1]);
}

#[test]
fn every_member_of_a_truss_is_named_once_and_the_cover_is_one_page() {
    let printed = Printed::of(&truss(), "en");
    let views = printed.figures.iter().filter(|figure| figure.caption.contains("of the model"));
    let words = Vec::from_iter(views.flat_map(|figure| &figure.words).map(|word| word.text.trim_end_matches(',')));
    for line in truss().lines().filter(|line| line.contains("from:")) {
        let name = line.trim().split(':').next().unwrap();
        assert_eq!(words.iter().filter(|word| **word == name).count(), 1, "{name}");
    }
    let report = Folder::new(PORTAL).report();
    let (cover, _) = report.split_once("Summary").unwrap();
    assert!(cover.contains("The structure as it is modelled") && cover.contains("Approved"));
    assert!(report.contains("Page 2 of") && report.find("Summary") < report.find("Page 2 of"));
}
