//! No word of a figure lies on a line, on another word or beyond the edge. The words' boxes are those that poppler finds
//! in the PDF, and the lines are the pixels of the same figure without its words.

use super::printed::{FINE, Figure, Printed, Word};
use super::{PORTAL, truss};

/// The height that poppler gives a word of 8 pt.
const LINE_HEIGHT: f64 = 9.12;
/// What its box has beyond the letters: at the ends of the word, and above and below it.
const BLANK: [f64; 2] = [0.3, 1.6];
/// Anything darker than this grey is a line. The light fills and the grid of a plot are ground.
const LIGHTEST_LINE: f64 = 0.72;

/// The left, top, right and bottom of a word's letters.
fn letters(word: &Word) -> [f64; 4] {
    let [left, top, right, bottom] = word.edges;
    let is_upright = (right - left - LINE_HEIGHT).abs() < (bottom - top - LINE_HEIGHT).abs() - 0.01;
    let [across, down] = if is_upright { [BLANK[1], BLANK[0]] } else { BLANK };
    [left + across, top + down, right - across, bottom - down]
}

fn faults(printed: &Printed, figure: &Figure) -> Vec<String> {
    let (pixels, mut faults) = (printed.pixels(figure), Vec::new());
    for (i, word) in figure.words.iter().enumerate() {
        let own = letters(word);
        let [left, top, right, bottom] = own.map(|edge| (edge * FINE).round() as usize);
        if own[0] < 0.0 || own[1] < 0.0 || right > pixels.width || bottom > pixels.height {
            faults.push(format!("`{}` is cut by the edge", word.text));
        } else if (left..right).any(|x| (top..bottom).any(|y| pixels.grey(x, y) < LIGHTEST_LINE)) {
            faults.push(format!("`{}` lies on a line", word.text));
        }
        for earlier in &figure.words[..i] {
            let other = letters(earlier);
            if (0..2).all(|k| own[k].max(other[k]) < own[k + 2].min(other[k + 2])) {
                faults.push(format!("`{}` lies on `{}`", word.text, earlier.text));
            }
        }
    }
    if ["lack of room", "plassmangel"].iter().any(|words| figure.text().contains(words)) {
        faults.push("labels are left out".into());
    }
    faults.into_iter().map(|fault| format!("{}: {fault}", figure.caption)).collect()
}

#[track_caller]
fn assert_clear(printed: &Printed) {
    assert!(printed.figures.iter().map(|figure| figure.words.len()).sum::<usize>() > 50);
    let all = Vec::from_iter(printed.figures.iter().flat_map(|figure| faults(printed, figure)));
    assert!(all.is_empty(), "{all:#?}");
}

#[test]
fn the_labels_of_small_reports_are_clear_in_both_languages() {
    for language in ["en", "nb"] {
        assert_clear(&Printed::of(PORTAL, language));
        assert_clear(&Printed::of(&truss(), language));
        for file in ["projects/tutorial/project.yaml", "projects/road/project.yaml", "src/cli/starters/slab.yaml"] {
            assert_clear(&Printed::of_file(file, language));
        }
    }
}

#[test]
fn the_labels_of_the_real_bridges_are_clear() {
    for (name, language) in [("sluppen", "nb"), ("heroy", "en"), ("salasund", "nb"), ("soma", "en")] {
        assert_clear(&Printed::of_file(&format!("projects/{name}/project.yaml"), language));
    }
}
