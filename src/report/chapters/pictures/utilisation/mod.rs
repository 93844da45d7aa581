//! The structure coloured by its utilisation, and hatched where something is open.

mod panel;
mod slabs;
pub(super) mod stretches;

use crate::calc::{Number, Text, text};
use crate::checks::Check;
use crate::checks::coverage::{Entry, Status};
use crate::exhibit::{Anchor, Drawing, Fill, Grade, Item, Pen};
use crate::report::chapters::naming::name;
use crate::report::chapters::title;
use crate::study::{SolvedModel, Study};
use panel::{Frame, Panel};

/// The most models that are drawn. Those with the highest utilisation are chosen.
const MOST_MODELS: usize = 6;
/// The most failing checks without a place that the caption names.
const MOST_NAMED: usize = 3;
/// All sizes are in printer's points. This is the width of the picture.
const WIDTH: f64 = 456.0;
/// What a panel keeps free for bands, supports and labels: at its sides, above it and below it.
const MARGINS: [f64; 3] = [10.0, 15.0, 23.0];
/// The most height of a model that stands alone, and of one among several.
const HEIGHTS: [f64; 2] = [105.0, 48.0];
/// The most labels on a model that stands alone, and on one among several.
const LABELS: [usize; 2] = [10, 3];
/// The height of the legend's colours, and of a line of text.
const SWATCH: f64 = 7.0;
const LINE: f64 = 10.0;

fn highest(solved: &SolvedModel) -> f64 {
    solved.checks.iter().filter_map(|check| check.utilisation).fold(0.0, f64::max)
}

/// The models that have checks, the most used first if they are too many, and how many were left out.
fn chosen(study: &Study) -> (Vec<&SolvedModel>, usize) {
    let is_checked = |solved: &&SolvedModel| {
        solved.structure.model.nodes.len() > 1 && solved.checks.iter().any(|check| check.utilisation.is_some())
    };
    let mut models = Vec::from_iter(study.models.iter().filter(is_checked));
    let left_out = models.len().saturating_sub(MOST_MODELS);
    if left_out > 0 {
        models.sort_by(|a, b| highest(b).total_cmp(&highest(a)));
        models.truncate(MOST_MODELS);
    }
    (models, left_out)
}

/// The colours in a row, with their top at a level.
fn legend(top: f64) -> Vec<Item> {
    let mut keys = Vec::new();
    for pair in Grade::ALL.windows(2) {
        keys.push((Fill::Graded(pair[0]), text!("up to {}", "inntil {}", Number::decimals(pair[1].floor(), 2))));
    }
    keys.push((Fill::Graded(Grade::Failing), text!("over 1: fails", "over 1: ikke OK")));
    keys.push((Fill::White, text!("no result", "uten resultat")));
    keys.push((Fill::Hatched, text!("something is open", "noe står åpent")));
    let step = WIDTH / keys.len() as f64;
    let mut items = Vec::new();
    for (i, (fill, words)) in keys.into_iter().enumerate() {
        let (left, right, bottom) = (step * i as f64 + 2.0, step * (i + 1) as f64 - 2.0, top - SWATCH);
        items.push(Item::Area(vec![vec![[left, bottom], [right, bottom], [right, top], [left, top]]], Pen::Fine, fill));
        items.push(Item::Label([left.midpoint(right), bottom], Anchor::Below, words));
    }
    items
}

/// It names the failures that the picture cannot show, so that a picture without red is never read as a pass.
fn caption(study: &Study, drawn: &[&SolvedModel], left_out: usize) -> Text {
    let mut sentences = vec![text!(
        "The highest utilisation at each place, with numbers for the parts that are used most",
        "Høyeste utnyttelse på hvert sted, med tall for de mest utnyttede delene"
    )];
    if study.checks().any(|check| !check.transports.is_empty()) {
        sentences.push(text!("One-off transports are not included", "Engangstransporter er ikke tatt med"));
    }
    if left_out > 0 {
        sentences.push(text!("Models that are not drawn: {}", "Modeller som ikke er tegnet: {}", left_out));
    }
    let is_drawn = |solved: Option<&SolvedModel>, check: &Check| {
        !check.parts.is_empty() && solved.is_some_and(|solved| drawn.iter().any(|own| std::ptr::eq(*own, solved)))
    };
    let mut unseen: Vec<Text> = Vec::new();
    for (solved, check) in study.owned_checks().filter(|(_, check)| check.verdict() == Some(false)) {
        if !is_drawn(solved, check) && !unseen.contains(&name(study, check)) {
            unseen.push(name(study, check));
        }
    }
    if unseen.len() > MOST_NAMED {
        let more = unseen.split_off(MOST_NAMED).len();
        unseen.push(text!("{} more", "{} til", more));
    }
    if !unseen.is_empty() {
        let names = Text::list(unseen, "; ");
        sentences.push(text!(
            "These fail and have no place in the picture: {}",
            "Disse er ikke oppfylt, og har ingen plass i figuren: {}",
            names
        ));
    }
    Text::list(sentences, ". ")
}

/// Nothing unless a model has a check with a result.
pub fn picture(study: &Study) -> Option<Drawing> {
    let (models, left_out) = chosen(study);
    if models.is_empty() {
        return None;
    }
    let several = usize::from(models.len() > 1);
    let columns = models.len().div_ceil(2);
    // The legend sets the width, and with it a scale of one to one.
    let mut drawing = Drawing::new(caption(study, &models, left_out), 2.0 * WIDTH);
    let mut level = 0.0;
    for row in models.chunks(columns) {
        let width = WIDTH / row.len() as f64;
        let mut tallest = 0.0_f64;
        let heading = if study.models.len() > 1 { LINE } else { 0.0 };
        for (column, solved) in row.iter().enumerate() {
            let middle = width * (column as f64 + 0.5);
            if study.models.len() > 1 {
                // The titles have the first choice of room.
                drawing.items.insert(0, Item::Label([middle, level], Anchor::Below, title(solved)));
            }
            let room = [width - 2.0 * MARGINS[0], HEIGHTS[several]];
            let is_open = |entry: &&Entry| entry.model == solved.name && entry.status == Status::Open;
            let open = Vec::from_iter(study.coverage().iter().filter(is_open));
            let panel = Panel::new(solved, &open, &Frame { top: [middle, level - heading - MARGINS[1]], room });
            drawing.items.extend(panel.draw(LABELS[several]));
            tallest = tallest.max(panel.height);
        }
        level -= heading + MARGINS[1] + tallest + MARGINS[2];
    }
    drawing.items.splice(..0, legend(level));
    Some(drawing)
}
