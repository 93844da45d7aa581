//! How a girder's share of the traffic follows from where the loads stand across the deck.

use crate::analysis::Probe;
use crate::analysis::component::MY;
use crate::analysis::traffic::{Part as Load, Placement};
use crate::calc::{Definition, Sheet, Text, text};
use crate::exhibit::Exhibit;
use crate::model::loading::Moving;
use crate::model::structure::Member;
use crate::project::schema::traffic::Distribution;
use crate::study::SolvedModel;

/// The girder under some traffic that a place lies on or supports, with its place across the deck.
fn girder_at<'a>(solved: &'a SolvedModel, moving: &Moving, probe: &Probe) -> Option<(&'a Member, f64)> {
    let model = &solved.structure.model;
    let bodies = model.rigid_bodies();
    let is_here = |element: usize| match probe {
        Probe::Section { element: read, .. } => element == *read,
        Probe::Support(support) => {
            let held = bodies[model.supports[*support].restraints[0].node];
            model.elements[element].nodes.iter().any(|&node| bodies[node] == held)
        }
        Probe::Slab { .. } | Probe::Cut(_) => false,
    };
    let girders = moving.roadway.on.iter().filter_map(|name| solved.structure.members.named(&name.text));
    let found = Vec::from_iter(girders.filter(|girder| girder.beams().any(|(_, element)| is_here(element))));
    // A support under several girders has no share of its own.
    let [girder] = found[..] else { return None };
    Some((girder, girder.start?.y))
}

/// Writes the shares of one girder on a sheet.
struct Derivation<'a> {
    sheet: Sheet,
    /// The places of all the girders across the deck, in order, and the number of this one among them.
    places: &'a [f64],
    girder: usize,
    distribution: Distribution,
    /// How many loads have been given a number.
    count: usize,
}

impl Derivation<'_> {
    fn given(&mut self, symbol: &str, value: f64, words: Text) {
        self.sheet.given(&Definition::of(symbol, "m", "", words), value);
    }

    fn formula(&mut self, formula: &str, unit: &str, words: Text) {
        self.sheet.calc(&Definition::of(formula, unit, "", words));
    }

    /// The places of the girders that the shares depend on.
    fn girders(&mut self) {
        let numbers = 1..=self.places.len();
        for (i, &y) in self.places.iter().enumerate() {
            if i == self.girder {
                self.given(&format!("y_g{}", i + 1), y, text!("place of this girder", "denne bjelkens plassering"));
            } else if self.distribution == Distribution::Rigid || i.abs_diff(self.girder) == 1 {
                self.given(
                    &format!("y_g{}", i + 1),
                    y,
                    text!("place of another girder", "en annen bjelkes plassering"),
                );
            }
        }
        if self.distribution == Distribution::Rigid {
            let sum = Vec::from_iter(numbers.clone().map(|i| format!("y_g{i}"))).join(" + ");
            let middle = format!("y_m = ({sum}) / {}", self.places.len());
            self.formula(&middle, "m", text!("middle of the girders", "bjelkenes midtpunkt"));
            let squares = Vec::from_iter(numbers.map(|i| format!("(y_g{i} - y_m)^2"))).join(" + ");
            let words = text!("sum of their squared distances from it", "sum av kvadrerte avstander fra det");
            self.formula(&format!("S = {squares}"), "m2", words);
        }
    }

    /// The share of a load at `y`, as an expression in the symbol of that place. Nothing if others carry all of it.
    fn share(&self, y: f64, place: &str) -> Option<String> {
        let this = self.girder + 1;
        match self.distribution {
            Distribution::Rigid => Some(format!("1 / {} + ({place} - y_m) * (y_g{this} - y_m) / S", self.places.len())),
            Distribution::LeverRule => {
                // The deck spans between two girders, and cantilevers beyond the outer ones.
                let right = self.places.partition_point(|&girder| girder < y).clamp(1, self.places.len() - 1);
                if self.girder == right {
                    Some(format!("({place} - y_g{right}) / (y_g{this} - y_g{right})"))
                } else if self.girder + 1 == right {
                    Some(format!("(y_g{next} - {place}) / (y_g{next} - y_g{this})", next = this + 1))
                } else {
                    None
                }
            }
        }
    }

    /// The middles of the pieces into which the girders cut a strip, each with its part of the strip's width.
    fn pieces(&self, [from, to]: [f64; 2]) -> Vec<(f64, f64)> {
        let mut cuts = vec![from];
        if self.distribution == Distribution::LeverRule {
            let inner = &self.places[1..self.places.len() - 1];
            cuts.extend(inner.iter().filter(|&&y| y > from + 1e-9 && y < to - 1e-9));
        }
        if cuts.len() == 1 {
            return vec![(from.midpoint(to), 1.0)];
        }
        cuts.push(to);
        cuts.windows(2).map(|ends| (ends[0].midpoint(ends[1]), (ends[1] - ends[0]) / (to - from))).collect()
    }

    /// The share of a load that stands on some strips, which take equal parts of it.
    fn load(&mut self, load: &Load, lane: Text) {
        self.sheet.heading(lane);
        let mut terms = Vec::new();
        for &strip in &load.strips {
            for (y, part) in self.pieces(strip) {
                let number = self.count + 1;
                let Some(share) = self.share(y, &format!("y_{number}")) else { continue };
                self.count = number;
                let what = if load.strips.len() > 1 {
                    text!("place of a wheel", "hjulets plassering")
                } else {
                    text!("middle of the load", "lastens midtpunkt")
                };
                // Round-off would print as a tiny distance.
                self.given(&format!("y_{number}"), (y * 1e9).round() / 1e9, what);
                self.formula(&format!("eta_{number} = {share}"), "", Text::default());
                if part == 1.0 {
                    terms.push(format!("eta_{number}"));
                } else {
                    let words = text!("part of its width that lies there", "delen av bredden som ligger der");
                    self.sheet.given(&Definition::of(&format!("k_{number}"), "", "", words), part);
                    terms.push(format!("k_{number} * eta_{number}"));
                }
            }
        }
        let words = text!("the girder's share of this load", "bjelkens andel av denne lasten");
        match (terms.join(" + "), load.strips.len()) {
            (sum, _) if sum.is_empty() => {
                self.sheet.note(|| text!("The other girders carry all of it.", "De andre bjelkene bærer alt."));
            }
            (sum, 1) => self.formula(&format!("eta = {sum}"), "", words),
            (sum, strips) => self.formula(&format!("eta = ({sum}) / {strips}"), "", words),
        }
    }
}

/// Derives the share of each lane that the girder at a place carries. Nothing unless several girders share the traffic.
pub fn shares(solved: &SolvedModel, moving: &Moving, probe: &Probe, placement: &Placement) -> Option<Exhibit> {
    let (places, distribution) = moving.roadway.girders.as_ref()?;
    let (member, y) = girder_at(solved, moving, probe).filter(|_| !placement.parts.is_empty())?;
    let girder = places.iter().position(|place| *place == y)?;
    let mut derivation = Derivation { sheet: Sheet::traced(), places, girder, distribution: *distribution, count: 0 };
    derivation.girders();
    for (i, load) in placement.parts.iter().enumerate() {
        if placement.parts[..i].iter().all(|earlier| earlier.strips != load.strips) {
            derivation.load(load, super::lane_of(placement, load));
        }
    }
    let rule = match distribution {
        Distribution::LeverRule => text!("by the lever rule", "etter vektstangprinsippet"),
        Distribution::Rigid => text!("under a rigid cross-section", "under et stivt tverrsnitt"),
    };
    let title = text!("The share of the girder {}, {}", "Andelen til bjelken {}, {}", member.name.text, rule);
    Some(Exhibit::Sheet(title, derivation.sheet))
}

/// The same for the first girder, with the lanes as they stand for the largest moment in the middle of its first span.
pub fn typical(solved: &SolvedModel, moving: &Moving) -> Vec<Exhibit> {
    let derived = || {
        moving.roadway.girders.as_ref()?;
        let entry = solved.loading.moving.iter().position(|other| std::ptr::eq(other, moving))?;
        let girder = solved.structure.members.named(&moving.roadway.on[0].text)?;
        let [start, end] = *girder.spans.first_chunk()?;
        let site = solved.effects.site(girder.probe(&solved.structure, start.midpoint(end), false));
        shares(solved, moving, &site.probe, &solved.effects.extreme(&site, entry, 0, MY, true).placement)
    };
    let Some(sheet) = derived() else { return Vec::new() };
    let lead = text!(
        "These shares hold with the lanes as they stand for the largest moment in the first span.",
        "Disse andelene gjelder med feltene slik de står for største moment i første spenn."
    );
    vec![sheet, Exhibit::Paragraph(lead)]
}
