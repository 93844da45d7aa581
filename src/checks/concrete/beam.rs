//! The criteria that follow from bending and shear: the chords, the flanges' joints, detailing and anchorage.

use super::check::{LoadedSection, unless_faulty};
use super::flange::{self, FlangeBars};
use super::{chord, detailing, width};
use crate::calc::{Sheet, text};
use crate::checks::criterion::component::{MY, MZ, N, VY, VZ};
use crate::checks::criterion::{About, Criterion, Demand, Effort, LooksAround};
use crate::checks::key::Key;
use crate::codes::en1992_1_1_2004::{self, chords};
use crate::codes::{Outcome, Rules, ns3473_2003};
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::section::Section;
use crate::model::register::Lowered;
use crate::project::schema::concrete::{Check, Code};
use std::sync::Arc;

/// What is verified.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Topic {
    ChordTension,
    FlangeShear,
    Detailing,
    Anchorage,
}

impl Topic {
    const ALL: [Self; 4] = [Self::ChordTension, Self::FlangeShear, Self::Detailing, Self::Anchorage];

    fn key(self) -> Key {
        match self {
            Self::ChordTension => Key::ChordTension,
            Self::FlangeShear => Key::FlangeShear,
            Self::Detailing => Key::Detailing,
            Self::Anchorage => Key::Anchorage,
        }
    }

    /// That of a criterion, if it is one of these.
    pub fn of(about: &About) -> Option<Self> {
        Self::ALL.into_iter().find(|topic| topic.key().describe().0 == about.key)
    }
}

struct Verification {
    topic: Topic,
    code: Code,
    flange_bars: Option<FlangeBars>,
    keys: Arc<Check>,
    rules: Arc<Rules>,
}

impl Criterion for Verification {
    fn about(&self) -> About {
        let key = self.topic.key();
        match self.topic {
            Topic::ChordTension => {
                let title = text!("Tension in the chords from shear", "Strekk i gurtene fra skjær");
                let clause = if self.code == Code::En1992 { chords::TENSION } else { ns3473_2003::CHORDS };
                About {
                    only_with: &[VZ, VY],
                    effort: Effort::Section,
                    looks_around: LooksAround { for_moments: true, for_support: false },
                    ..About::new(key, title, clause, &[MY, VZ, N, MZ, VY])
                }
            }
            Topic::FlangeShear => {
                let title = text!("Shear between flange and web", "Skjær mellom flens og steg");
                About { only_with: &[VZ], only_where_needed: true, ..About::new(key, title, chords::FLANGE, &[VZ, MY]) }
            }
            Topic::Detailing => {
                let title = text!("Most steel, and the layout of links", "Største armering og bøyleføring");
                About {
                    only_where_needed: true,
                    ..About::new(key, title, en1992_1_1_2004::detailing::MINIMUM, &[MY, N])
                }
            }
            Topic::Anchorage => {
                let clause = if self.code == Code::En1992 { "EN 1992-1-1, 8" } else { "NS 3473" };
                About::new(key, text!("Anchorage and laps", "Forankring og omfaring"), clause, &[MY])
            }
        }
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        let loaded = || LoadedSection::of_whole_section(demand, &self.keys, &self.rules);
        if self.code == Code::Ns3473 && matches!(self.topic, Topic::FlangeShear | Topic::Detailing) {
            sheet.note(|| {
                text!(
                    "The rules of EN 1992 are used here, with the strengths of NS 3473.",
                    "Her brukes reglene i EN 1992, med fastheter etter NS 3473."
                )
            });
        }
        unless_faulty(sheet, |sheet| match self.topic {
            Topic::ChordTension => chord::verify(sheet, &loaded()?),
            Topic::FlangeShear => {
                let mut loaded = loaded()?;
                width::narrow_quietly(sheet, &mut loaded.resisting, loaded.keys, &loaded.station, loaded.forces.my);
                flange::verify(sheet, &loaded, self.flange_bars)
            }
            Topic::Detailing => detailing::verify(sheet, &loaded()?),
            Topic::Anchorage => Err(text!(
                "the bars are taken as fully anchored wherever a section has them; verify their anchorage and laps by hand",
                "armeringen er regnet som fullt forankret overalt der tverrsnittet har den; kontroller forankring og omfaring for hånd"
            )),
        })
    }
}

/// Those that apply to a member with these sections.
pub fn criteria(
    keys: &Arc<Check>,
    code: Code,
    sections: &[&Section],
    catalogue: &Catalogue,
) -> Lowered<Vec<Box<dyn Criterion>>> {
    let flange_bars = keys.flange_bars.as_ref().map(|block| FlangeBars::lower(block, catalogue)).transpose()?;
    let mut criteria: Vec<Box<dyn Criterion>> = Vec::new();
    for topic in Topic::ALL {
        let applies = match topic {
            Topic::ChordTension | Topic::Anchorage => true,
            Topic::FlangeShear => sections.iter().any(|section| width::flanges(section).is_some()),
            Topic::Detailing => keys.minimum_steel.unwrap_or(code == Code::En1992),
        };
        if applies {
            let rules = catalogue.rules.clone();
            criteria.push(Box::new(Verification { topic, code, flange_bars, keys: keys.clone(), rules }));
        }
    }
    Ok(criteria)
}
