//! The criteria that no key switches on. Each is reported only for a member that needs it.

use super::check::{LoadedSection, unless_faulty};
use super::service_plan::ServicePlan;
use super::{column, crack_steel, lateral, scope};
use crate::calc::{Sheet, text};
use crate::checks::criterion::component::{MY, MZ, N};
use crate::checks::criterion::{About, Criterion, Demand, Effort};
use crate::checks::key::Key;
use crate::codes::en1992_1_1_2004::column::stability;
use crate::codes::en1992_1_1_2004::service::{self, cracks};
use crate::codes::en1992_1_1_2004::{self};
use crate::codes::{LimitState, Outcome, Rules};
use crate::project::schema::concrete::{Check, Code};
use std::sync::Arc;

#[derive(Debug, Clone, Copy)]
enum Topic {
    ColumnDetailing,
    LateralBuckling,
    CrackSteel,
    DeepBeam,
    SideBars,
    /// The rest stand in for a criterion whose key is left out or switched off.
    NoSlenderness,
    NoStress,
    NoCrackWidth,
    NoDecompression,
}

struct Requirement {
    topic: Topic,
    keys: Arc<Check>,
    rules: Arc<Rules>,
}

/// A criterion of service that the member needs, and that is not checked.
fn reminder(about: About) -> About {
    About { limit_state: LimitState::Characteristic, is_reminder: true, ..about }
}

impl Criterion for Requirement {
    fn about(&self) -> About {
        match self.topic {
            Topic::ColumnDetailing => {
                let title = text!("Column links and most steel", "Søylebøyler og største armering");
                let about = About::new(Key::ColumnDetailing, title, stability::DETAILING, &[N]);
                About { only_with: &[N], only_where_needed: true, ..about }
            }
            Topic::LateralBuckling => {
                let about = About::new(
                    Key::LateralBuckling,
                    text!("Lateral instability", "Vipping"),
                    stability::LATERAL,
                    &[MY],
                );
                About { only_with: &[MY], only_where_needed: true, ..about }
            }
            Topic::CrackSteel => {
                let title = text!("Least steel for crack control", "Minimumsarmering for rissbegrensning");
                let about = About::new(Key::CrackSteel, title, cracks::LEAST_STEEL, &[N, MY, MZ]);
                About {
                    limit_state: LimitState::Characteristic,
                    effort: Effort::Section,
                    only_where_needed: true,
                    ..about
                }
            }
            Topic::DeepBeam => {
                let about = About::new(Key::DeepBeam, text!("Deep beam", "Høy bjelke"), "EN 1992-1-1, 5.3.1(3)", &[MY]);
                About { only_with: &[MY], only_where_needed: true, ..about }
            }
            Topic::SideBars => {
                let title = text!("Side bars in a deep web", "Sidearmering i høyt steg");
                About {
                    limit_state: LimitState::Characteristic,
                    effort: Effort::Section,
                    only_where_needed: true,
                    ..About::new(Key::SideBars, title, "EN 1992-1-1, 7.3.3(3)", &[MY, N, MZ])
                }
            }
            Topic::NoSlenderness => {
                let about = About::new(
                    Key::Slenderness,
                    text!("Slenderness", "Slankhet"),
                    en1992_1_1_2004::column::CLAUSE,
                    &[N],
                );
                About { only_with: &[N], only_where_needed: true, is_reminder: true, ..about }
            }
            Topic::NoStress => {
                let title = text!("Stresses in service", "Spenninger i bruksgrensetilstand");
                reminder(About::new(Key::Stress, title, service::STRESS, &[MY]))
            }
            Topic::NoCrackWidth => {
                reminder(About::new(Key::CrackWidth, text!("Crack width", "Rissvidde"), service::CRACKS, &[MY]))
            }
            Topic::NoDecompression => {
                let title = text!("Decompression", "Trykkavlastning");
                reminder(About::new(Key::Decompression, title, service::DECOMPRESSION, &[MY]))
            }
        }
    }

    fn verify(&self, sheet: &mut Sheet, demand: &Demand) -> Outcome {
        let loaded = || LoadedSection::of_whole_section(demand, &self.keys, &self.rules);
        unless_faulty(sheet, |sheet| match self.topic {
            Topic::ColumnDetailing => column::detailing(sheet, &loaded()?),
            Topic::LateralBuckling => lateral::verify(sheet, &loaded()?),
            Topic::CrackSteel => crack_steel::verify(sheet, &loaded()?),
            Topic::DeepBeam => scope::deep_beam(sheet, &loaded()?),
            Topic::SideBars => scope::side_bars(sheet, &loaded()?),
            Topic::NoSlenderness => column::without_lengths(sheet, &loaded()?),
            Topic::NoStress if self.keys.exposure.is_none() => Err(text!(
                "the member is prestressed, and its stresses in service are not asked for: write stress: true",
                "staven er spennarmert, og spenningene i bruksgrensetilstanden er ikke etterspurt: be om kontroll av spenningene"
            )),
            Topic::NoCrackWidth => Err(text!(
                "the member is prestressed, and nothing limits its cracks: give exposure, crack_width or decompression",
                "staven er spennarmert, og ingenting begrenser rissene: oppgi eksponeringsklasse, rissvidde eller trykkavlastning"
            )),
            Topic::NoStress | Topic::NoDecompression => Err(text!(
                "a member with this exposure class needs it, but it is switched off",
                "en stav i denne eksponeringsklassen trenger kontrollen, men den er slått av"
            )),
        })
    }
}

pub fn criteria(keys: &Arc<Check>, code: Code, plan: &ServicePlan, rules: &Arc<Rules>) -> Vec<Box<dyn Criterion>> {
    let is_eurocode = code == Code::En1992;
    let has_minimum = keys.minimum_steel.unwrap_or(is_eurocode);
    let is_prestressed = is_eurocode && plan.has_tendons;
    let lacks_stress = keys.exposure.is_some() || (is_prestressed && keys.stress.is_none());
    let topics = [
        (Topic::NoSlenderness, keys.slenderness.is_none()),
        (Topic::ColumnDetailing, has_minimum),
        (Topic::LateralBuckling, true),
        (Topic::CrackSteel, is_eurocode && has_minimum && plan.crack_width.is_some()),
        (Topic::DeepBeam, true),
        (Topic::SideBars, is_eurocode && has_minimum && plan.crack_width.is_some()),
        (Topic::NoStress, lacks_stress && !plan.stress),
        (Topic::NoCrackWidth, is_prestressed && plan.crack_width.is_none() && plan.decompression.is_none()),
        (Topic::NoDecompression, plan.needs_decompression && plan.decompression.is_none()),
    ];
    let mut criteria: Vec<Box<dyn Criterion>> = Vec::new();
    for (topic, is_asked) in topics {
        if is_asked {
            criteria.push(Box::new(Requirement { topic, keys: keys.clone(), rules: rules.clone() }));
        }
    }
    criteria
}
