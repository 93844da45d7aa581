//! The names under which prose can stand in a report.

use crate::diag::Diagnostic;
use crate::project::{Input, Node};

/// The chapters, in their order.
const CHAPTERS: &str = "cover summary changes contents basis structure actions analysis checks verification scenarios \
                        conclusion references appendix";
/// The sections that have a fixed name.
const SECTIONS: &str = "standards rules assumptions parameters materials geometry sections damage tendons sequence \
                        combinations reactions points shapes stages creep overlays measured equilibrium weight \
                        closed_form mesh classification sensitivity results not_checked listing";

/// Whether some report of this project could have a section such as `load_cases.G`: the project must have that block.
fn could_be_of_a_block(name: &str, tree: &Node) -> bool {
    let Some((group, rest)) = name.split_once('.') else { return false };
    let is_its_name = |key: &str| rest == key || rest.strip_prefix(key).is_some_and(|rest| rest.starts_with('.'));
    match group {
        "actions" | "calculations" | "scenarios" | "limits" | "comparisons" | "models" => {
            tree.get(group).is_some_and(|block| block.entries().iter().any(|(key, _)| is_its_name(&key.text)))
        }
        "checks" | "load_cases" | "traffic" | "slabs" | "transports" => {
            tree.all().flat_map(Node::entries).any(|(key, _)| is_its_name(&key.text)) || rest.contains('.')
        }
        // The program makes some members, and names them itself.
        "members" | "model" => true,
        _ => false,
    }
}

/// An error for each name that no report of this project has. Whether a section is left out for want of content is
/// known only when the chapters are drawn.
pub fn unknown(input: &Input) -> Vec<Diagnostic> {
    let chapters = Vec::from_iter(CHAPTERS.split_whitespace());
    let fixed = Vec::from_iter(CHAPTERS.split_whitespace().chain(SECTIONS.split_whitespace()));
    let mut errors = Vec::new();
    for (key, _) in input.report.text.iter() {
        if !fixed.contains(&key.text.as_str()) && !could_be_of_a_block(&key.text, &input.source.tree) {
            errors.push(Diagnostic::unknown(key.place, "chapter or section", &key.text, fixed.iter().copied()));
        }
    }
    for after in input.report.chapters.iter().filter_map(|chapter| chapter.after.as_ref()) {
        if !chapters.contains(&after.text.as_str()) {
            errors.push(Diagnostic::unknown(after.place, "chapter", &after.text, chapters.iter().copied()));
        }
    }
    errors
}
