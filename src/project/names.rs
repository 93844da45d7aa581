//! Warns of expressions in which a word may be a unit or one of the project's names.

use super::tree::Node;
use crate::calc::Expr;
use crate::diag::{Concern, Warning};

/// The keys and blocks that hold words, and no expressions.
const WORDS: [&str; 7] = ["project", "report", "condition", "title", "description", "source", "unit"];

/// The values of a station that are spelt like units.
const STATION_LETTERS: [&str; 2] = ["d", "h"];

/// The names that the expressions of a block can use.
#[derive(Clone, Copy)]
struct Names<'a> {
    parameters: Option<&'a Node>,
    /// The `values` of the sheet that the block is.
    symbols: Option<&'a Node>,
    /// The station's values, if it is a sheet under `checks`.
    station: &'a [&'a str],
    /// Whether its values may have any dimension.
    is_free: bool,
}

pub fn doubts(tree: &Node) -> Vec<Warning> {
    let mut warnings = Vec::new();
    let names = Names { parameters: tree.get("parameters"), symbols: None, station: &[], is_free: false };
    for (key, block) in tree.entries() {
        match key.text.as_str() {
            "parameters" => search(block, Names { is_free: true, ..names }, &mut warnings),
            "calculations" => {
                for (_, calculation) in block.entries() {
                    let symbols = calculation.get("values");
                    search(calculation, Names { symbols, is_free: symbols.is_some(), ..names }, &mut warnings);
                }
            }
            "models" => {
                for (key, block) in block.entries().iter().flat_map(|(_, model)| model.entries()) {
                    search_model(&key.text, block, names, &mut warnings);
                }
            }
            other => search_model(other, block, names, &mut warnings),
        }
    }
    warnings
}

/// Searches one of the blocks that a model can have.
fn search_model(key: &str, block: &Node, names: Names, warnings: &mut Vec<Warning>) {
    if WORDS.contains(&key) {
        return;
    }
    if key != "checks" {
        return search(block, names, warnings);
    }
    for (_, check) in block.entries() {
        let is_sheet = check.get("criterion").is_some();
        let station = if is_sheet { &STATION_LETTERS[..] } else { &[] };
        search(check, Names { symbols: check.get("values"), station, is_free: is_sheet, ..names }, warnings);
    }
}

fn search(block: &Node, names: Names, warnings: &mut Vec<Warning>) {
    let is_name = |word: &str| {
        let is_defined = [names.parameters, names.symbols].into_iter().flatten().any(|all| all.get(word).is_some());
        is_defined || names.station.contains(&word)
    };
    let texts = block.all().flat_map(Node::entries).filter(|(key, _)| WORDS.contains(&key.text.as_str()));
    let texts = std::collections::BTreeSet::from_iter(texts.map(|(_, node)| node.place));
    for node in block.all().filter(|node| !texts.contains(&node.place)) {
        // A criterion or a condition has an expression on each side of each sign.
        let comparisons = node.text().unwrap_or_default().split(" and ").flat_map(|part| part.split(" or "));
        for side in comparisons.flat_map(|part| part.split(['<', '>', '=', '!', '≤', '≥', '≠'])) {
            for reading in Expr::doubtful_words(side, &is_name) {
                if names.is_free || !reading.shows_in_dimension() {
                    let text = reading.warning(side.trim());
                    warnings.push(Warning { concern: Concern::AmbiguousName, place: node.place, text });
                }
            }
        }
    }
}
