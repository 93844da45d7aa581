//! Losses that have nothing to act on. A loss of bars, links or plates that a section lacks is refused by the section.

use super::Slips;
use crate::calc::text;
use crate::diag::{Concern, Place};
use crate::model::catalogue::Catalogue;
use crate::model::catalogue::section::Section;
use crate::model::construction::Construction;
use crate::model::structure::{Member, Structure};
use crate::project::schema::calculation::Calculation;
use crate::project::schema::check::Kind;
use crate::project::schema::root;
use crate::project::schema::section::Losses;
use crate::project::{Either, Name};

/// The tendons that a damage can reach.
#[derive(Default)]
struct Tendons<'a> {
    below_centroid: bool,
    above_centroid: bool,
    /// The names of the sections' own layers.
    layers: Vec<&'a str>,
}

impl<'a> Tendons<'a> {
    /// Notes one at a height above the centroid.
    fn add(&mut self, height: f64) {
        self.above_centroid |= height > 0.0;
        self.below_centroid |= height <= 0.0;
    }

    fn add_own(&mut self, section: &'a Section) {
        for bar in section.steel.iter().filter(|bar| bar.is_tendon()) {
            self.add(bar.at[1] - section.moments.zc);
            self.layers.push(&bar.name);
        }
    }

    /// Those of a stretch of a member: the sections' own, and those that pass through.
    fn within(member: &'a Member, [from, to]: [f64; 2], construction: &Construction) -> Self {
        let mut found = Self::default();
        for (segment, _) in member.overlaps([from, to]) {
            found.add_own(segment.built());
        }
        for tendon in construction.tendons.iter().filter(|tendon| tendon.member.text == member.name.text) {
            for (ends, heights) in &tendon.course {
                if (from..to).contains(&ends[0].midpoint(ends[1])) {
                    for &height in heights {
                        found.add(height);
                    }
                }
            }
        }
        found
    }

    fn has(&self, part: &str) -> bool {
        match part {
            _ if self.layers.contains(&part) => true,
            "top" => self.above_centroid,
            "bottom" => self.below_centroid,
            _ => self.above_centroid || self.below_centroid,
        }
    }

    /// The first loss that strikes none of them.
    fn idle_loss(&self, losses: &Losses) -> Option<Place> {
        match losses.tendons.as_ref()? {
            Either::Short(loss) => (!self.has("all")).then_some(loss.place),
            Either::Full(parts) => parts.iter().find(|(part, _)| !self.has(&part.text)).map(|(part, _)| part.place),
        }
    }
}

fn warn_of_idle_loss(slips: &mut Slips, owner: &Name, tendons: &Tendons, losses: &Losses) {
    if let Some(place) = tendons.idle_loss(losses) {
        let text = text!(
            "This loss of tendons has no effect, as {} has no tendons where the damage is. A loss of reinforcement goes under bars.",
            "Tapet av spennarmering har ingen virkning, for {} har ingen kabler der skaden er. Tap av slakkarmering oppgis under bars.",
            owner.text
        );
        slips.warn(Concern::DamageWithoutEffect, place, text);
    }
}

/// The `damage` block of a model.
pub fn of_model(slips: &mut Slips, block: &root::Model, structure: &Structure, construction: &Construction) {
    let slab_checks = block.checks.iter().filter(|(_, check)| matches!(check.kind, Kind::Slab(_)));
    let checked_as_slabs: Vec<_> = slab_checks.flat_map(|(_, check)| &check.common.slab.0).collect();
    for (name, damage) in block.damage.iter() {
        for member_name in &damage.common.member.0 {
            let Some(member) = structure.members.named(&member_name.text) else { continue };
            let Ok(stretch) = member.stretch(damage.common.from.as_ref(), damage.common.to.as_ref()) else { continue };
            if damage.kind.tendons.is_some() {
                warn_of_idle_loss(slips, member_name, &Tendons::within(member, stretch, construction), &damage.kind);
            }
            if checked_as_slabs.iter().any(|slab| slab.text == member_name.text) {
                let text = text!(
                    "The damage {} does not reach the slab checks of {}, which take the thickness as built and their own bars.",
                    "Skaden {} inngår ikke i platekontrollene av {}, som bruker opprinnelig tykkelse og sin egen armering.",
                    name.text,
                    member_name.text
                );
                slips.warn(Concern::DamageWithoutEffect, name.place, text);
            }
        }
    }
}

/// The `damage` of a calculation on one section.
pub fn of_calculation(slips: &mut Slips, calculation: &Calculation, catalogue: &Catalogue) {
    let (name, losses) = match calculation {
        Calculation::BendingResistance(block) => (&block.section, &block.damage),
        Calculation::InteractionDiagram(block) => (&block.section, &block.damage),
        Calculation::SectionCheck(block) => (&block.section, &block.damage),
        Calculation::CrackedSection(block) => (&block.section, &block.damage),
        _ => return,
    };
    if let (Some(section), Some(losses)) = (catalogue.sections.named(&name.text), losses) {
        let mut tendons = Tendons::default();
        tendons.add_own(section);
        warn_of_idle_loss(slips, name, &tendons, losses);
    }
}
