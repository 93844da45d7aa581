//! Resolves the block `waive`, and what own sheets say that they cover, to the parts of the models.

use crate::checks::Part;
use crate::checks::coverage::{Closer, Closing};
use crate::diag::{Diagnostic, Place};
use crate::model::Bridge;
use crate::model::register::Lowered;
use crate::project::kind::Position;
use crate::project::schema::coverage::{Claim, Topic, Waiver};
use crate::project::{Name, Placed};

/// A closing, with the name of the model that its parts are in.
pub struct InModel {
    pub model: String,
    pub closing: Closing,
}

/// The parts and topics that one entry speaks of.
struct Naming<'a> {
    place: Place,
    members: &'a [Name],
    slabs: &'a [Name],
    supports: &'a [Name],
    from: Option<&'a Position>,
    to: Option<&'a Position>,
    topics: &'a [Topic],
}

fn members(bridge: &Bridge) -> Vec<Part> {
    bridge.structure.members.iter().map(|(name, _)| Part::Member(name.into())).collect()
}

fn slabs(bridge: &Bridge) -> Vec<Part> {
    bridge.structure.slabs.iter().map(|(name, _)| Part::Slab(name.into())).collect()
}

fn supports(bridge: &Bridge) -> Vec<Part> {
    bridge.structure.supports.iter().map(|(name, _)| Part::Support(name.into())).collect()
}

/// The part that a name such as `shell.deck` stands for, among those of one kind.
fn find<'a>(
    name: &Name,
    what: &str,
    of: fn(&Bridge) -> Vec<Part>,
    bridges: &[&'a Bridge],
) -> Lowered<(&'a Bridge, Part)> {
    let mut known = Vec::new();
    for &bridge in bridges {
        for part in of(bridge) {
            let whole = format!("{}{}", bridge.prefix(), part.name());
            if whole == name.text {
                return Ok((bridge, part));
            }
            known.push(whole);
        }
    }
    Err(Diagnostic::unknown(name.place, what, &name.text, known.iter().map(String::as_str)).into())
}

impl Naming<'_> {
    fn closings(&self, by: &Closer, bridges: &[&Bridge]) -> Lowered<Vec<InModel>> {
        let has_stretch = self.from.or(self.to).is_some();
        if has_stretch && (self.members.is_empty() || !self.slabs.is_empty() || !self.supports.is_empty()) {
            return Err(Diagnostic::at(self.place, "`from` and `to` are distances along a `member`").into());
        }
        let mut found = Vec::new();
        for name in self.members {
            found.push(find(name, "member", members, bridges)?);
        }
        for name in self.slabs {
            found.push(find(name, "slab", slabs, bridges)?);
        }
        for name in self.supports {
            found.push(find(name, "support", supports, bridges)?);
        }
        let mut closings = Vec::new();
        for (bridge, part) in found {
            let member = bridge.structure.members.named(part.name()).filter(|_| has_stretch);
            let stretch = member.map(|member| member.stretch(self.from, self.to)).transpose()?;
            let parts = vec![(part, stretch.map(|stretch| vec![stretch]))];
            let closing = Closing { by: by.clone(), parts, topics: self.topics.to_vec() };
            closings.push(InModel { model: bridge.name.clone(), closing });
        }
        Ok(closings)
    }

    fn is_empty(&self) -> bool {
        self.members.is_empty() && self.slabs.is_empty() && self.supports.is_empty()
    }
}

/// Waives every part of a further model.
fn of_whole_model(name: &Name, by: &Closer, topics: &[Topic], bridges: &[&Bridge]) -> Lowered<InModel> {
    let further = || bridges.iter().filter(|bridge| !bridge.name.is_empty());
    let Some(bridge) = further().find(|bridge| bridge.name == name.text) else {
        return Err(Diagnostic::unknown(name.place, "model", &name.text, further().map(|bridge| &*bridge.name)).into());
    };
    let all = [members(bridge), slabs(bridge), supports(bridge)].concat();
    let parts = all.into_iter().map(|part| (part, None)).collect();
    Ok(InModel { model: name.text.clone(), closing: Closing { by: by.clone(), parts, topics: topics.to_vec() } })
}

pub fn of_waiver(waiver: &Placed<Waiver>, bridges: &[&Bridge]) -> Lowered<Vec<InModel>> {
    let naming = Naming {
        place: waiver.place,
        members: &waiver.member.0,
        slabs: &waiver.slab.0,
        supports: &waiver.support.0,
        from: waiver.from.as_ref(),
        to: waiver.to.as_ref(),
        topics: &waiver.topic.0,
    };
    let reason = waiver.reason.text.trim();
    if reason.is_empty() {
        let error = Diagnostic::at(waiver.reason.place, "a waiver needs its `reason`");
        return Err(error.hint("say why this need not be checked here; the report prints it").into());
    }
    if naming.is_empty() && waiver.model.0.is_empty() {
        return Err(Diagnostic::at(waiver.place, "a waiver needs `member`, `slab`, `support` or `model`").into());
    }
    if naming.topics.is_empty() && !naming.is_empty() {
        let error = Diagnostic::at(waiver.place, "a waiver needs its `topic`");
        return Err(error.hint("name what is open, as in `topic: anchorage` or `topic: [torsion, stability]`").into());
    }
    let by = Closer::Waiver(reason.to_owned());
    let mut closings = naming.closings(&by, bridges)?;
    for name in &waiver.model.0 {
        closings.push(of_whole_model(name, &by, naming.topics, bridges)?);
    }
    Ok(closings)
}

/// `sheet` is the key of the calculation that makes the claim.
pub fn of_claim(sheet: &Name, claim: &Claim, bridges: &[&Bridge]) -> Lowered<Vec<InModel>> {
    let naming = Naming {
        place: sheet.place,
        members: &claim.member.0,
        slabs: &claim.slab.0,
        supports: &claim.support.0,
        from: claim.from.as_ref(),
        to: claim.to.as_ref(),
        topics: &claim.topic.0,
    };
    if naming.is_empty() || naming.topics.is_empty() {
        let error = Diagnostic::at(sheet.place, "`covers` needs a `topic`, and a `member`, `slab` or `support`");
        return Err(error.hint("write it as in `covers: {member: deck, topic: anchorage}`").into());
    }
    naming.closings(&Closer::Sheet(sheet.text.clone()), bridges)
}
