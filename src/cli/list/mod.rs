//! The command `list`, which shows the built-in names that a project can use.

mod grades;
mod listing;
mod profiles;
mod rules;
mod vehicles;

use super::output;
use crate::codes::Annex;
use crate::diag::{Diagnostic, Error, offer_near, plain_spelling};
use listing::Listing;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// What to list: rules, rule-sets, profiles, grades or vehicles. Any other word is sought in them all
    what: Option<String>,
    /// Show only the entries that have all these words in their name, meaning, source or status
    words: Vec<String>,
    /// The annex whose values are shown
    #[arg(long, value_enum, default_value_t = AnnexName::Norway)]
    annex: AnnexName,
}

const EXAMPLES: &str = "\
Examples:
  spenn list rules gamma_M0
  spenn list rules wind --annex recommended
  spenn list profiles HEB
  spenn list grades timber
  spenn list vehicles Bk10";

/// What the words in the column of status mean.
const STATUS: &str = "\
No value has been checked against the standards themselves. `quoted` is from a published assessment,
`unchecked` is from general knowledge, and `agrees with` names another program that has the same value.";

/// An annex as the command line spells it.
#[derive(Clone, Copy, clap::ValueEnum)]
enum AnnexName {
    /// The Norwegian national annexes
    Norway,
    /// The Eurocodes' recommended values
    Recommended,
}

/// A kind of thing that is built in.
#[derive(Clone, Copy)]
enum Subject {
    Rules,
    RuleSets,
    Profiles,
    Grades,
    Vehicles,
}

impl Subject {
    const ALL: [Self; 5] = [Self::Rules, Self::RuleSets, Self::Profiles, Self::Grades, Self::Vehicles];

    /// The word that asks for it.
    fn word(self) -> &'static str {
        match self {
            Self::Rules => "rules",
            Self::RuleSets => "rule-sets",
            Self::Profiles => "profiles",
            Self::Grades => "grades",
            Self::Vehicles => "vehicles",
        }
    }

    /// The subject that a word asks for, in the singular or the plural.
    fn named(word: &str) -> Option<Self> {
        let singular = |word: &str| plain_spelling(word).trim_end_matches('s').to_owned();
        Self::ALL.into_iter().find(|subject| singular(subject.word()) == singular(word))
    }

    fn description(self) -> &'static str {
        match self {
            Self::Rules => "Partial factors and other values of the standards, for `rules.set` and `rules.confirmed`",
            Self::RuleSets => "Sets of combinations, for `rules.combinations`",
            Self::Profiles => "Rolled steel profiles, for a section with `shape: profile`",
            Self::Grades => "Grades of steel, concrete, reinforcement and timber, for a material's `grade`",
            Self::Vehicles => "Load models and use classes, for the `vehicle` of some traffic",
        }
    }

    fn listings(self, annex: Annex) -> Vec<Listing> {
        match self {
            Self::Rules => vec![rules::values(annex)],
            Self::RuleSets => vec![rules::sets()],
            Self::Profiles => vec![profiles::listing()],
            Self::Grades => grades::listings(),
            Self::Vehicles => vec![vehicles::listing(annex)],
        }
    }
}

/// What there is to list, and how to search it.
fn overview() -> String {
    let mut text = String::from("These are built in:\n\n");
    for subject in Subject::ALL {
        text += &format!("  spenn list {:<11}{}\n", subject.word(), subject.description());
    }
    format!("{text}\nAdd words to search for.\n\n{EXAMPLES}")
}

/// The error for a search that finds nothing, with the names that are near its words.
fn nothing_found(listings: &[Listing], words: &[String], subject: Option<Subject>) -> Diagnostic {
    let sought = words.join(" ");
    let mut error = Diagnostic::new(format!("nothing that is built in matches `{sought}`"));
    let mut known = Vec::from_iter(listings.iter().flat_map(Listing::names));
    if subject.is_none() {
        known.extend(Subject::ALL.map(Subject::word));
    }
    if let Some(question) = offer_near(&sought, &known) {
        error = error.hint(question);
    }
    match subject {
        Some(subject) => error.see_list(subject.word()),
        None => error.hint("`spenn list` says what there is to list"),
    }
}

pub fn run(arguments: &Arguments) -> Result<(), Error> {
    let Some(what) = &arguments.what else { return output::print(&overview()) };
    let annex = match arguments.annex {
        AnnexName::Norway => Annex::Norway,
        AnnexName::Recommended => Annex::Recommended,
    };
    let subject = Subject::named(what);
    let mut words = arguments.words.clone();
    let listings = match subject {
        Some(subject) => subject.listings(annex),
        None => {
            words.insert(0, what.clone());
            Subject::ALL.iter().flat_map(|subject| subject.listings(annex)).collect()
        }
    };
    let found = listing::search(&listings, &words);
    if found.is_empty() {
        return Err(nothing_found(&listings, &words, subject).into());
    }
    let tables = Vec::from_iter(found.iter().map(Listing::print));
    output::print(&format!("{}\n{STATUS}", tables.join("\n")))
}
