//! `spenn explain`: the tree from a utilisation down to the inputs.

mod entries;
mod loads;
mod trace;

use super::wording::line;
use crate::checks::Check;
use crate::cli::output::{self, Clock};
use crate::diag::{Diagnostic, Error, Place};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The project file, or a report
    file: PathBuf,
    /// A check's id, such as girder.bending, or its first part for the highest that starts so. The highest of all when left out
    check: Option<String>,
}

/// A value or an input, with what it stems from.
#[derive(Default)]
struct Branch {
    text: String,
    /// Its meaning and its source.
    remarks: Vec<String>,
    /// Its file and line.
    at: Option<String>,
    children: Vec<Branch>,
}

impl Branch {
    fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    fn write(&self, lead: &str, indent: &str, out: &mut String) {
        let remarks = Vec::from_iter(self.remarks.iter().map(String::as_str).filter(|remark| !remark.is_empty()));
        *out += &format!("{lead}{}", line(&self.text));
        out.extend((!remarks.is_empty()).then(|| format!("  ({})", line(&remarks.join("; ")))));
        out.extend(self.at.as_ref().map(|at| format!("  [{}]", line(at))));
        out.push('\n');
        for (i, child) in self.children.iter().enumerate() {
            let (lead, more) = if i + 1 == self.children.len() { ("└─ ", "   ") } else { ("├─ ", "│  ") };
            child.write(&format!("{indent}{lead}"), &format!("{indent}{more}"), out);
        }
    }
}

pub fn run(arguments: &Arguments, clock: &mut Clock) -> Result<(), Error> {
    let assessment = super::assess(&arguments.file, clock)?;
    let (study, wanted) = (assessment.study(), arguments.check.as_slice());
    let rank = |check: &Check| (wanted.contains(&check.id), check.utilisation.unwrap_or(-1.0));
    let named = study.owned_checks().filter(|(_, check)| wanted.is_empty() || Check::is_among(&check.id, wanted));
    let Some((solved, check)) = named.reduce(|best, next| if rank(next.1) > rank(best.1) { next } else { best }) else {
        return Err(match wanted {
            [id] => Diagnostic::unknown(Place::default(), "check", id, study.checks().map(|check| check.id.as_str())),
            _ => Diagnostic::new(format!("{} has no checks", arguments.file.display())),
        }
        .into());
    };
    let mut text = String::new();
    trace::Tracer::new(&assessment, solved, check).tree().write("", "", &mut text);
    output::print(&text)
}
