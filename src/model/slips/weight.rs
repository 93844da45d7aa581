//! Self-weight that acts upward, counts twice, or is missing.

use super::{Slips, loads};
use crate::analysis::component::freedom;
use crate::analysis::{Load, Model};
use crate::calc::{Text, text};
use crate::diag::{Concern, Place};
use crate::model::catalogue::material::{Kind as MaterialKind, Material};
use crate::model::loading::Loading;
use crate::model::structure::{Member, Slab, Structure};
use crate::project::schema::check::{Check, Kind};
use crate::project::schema::load::{self as schema, Action, Case};
use crate::project::schema::root;
use crate::project::{Name, OptionalValue};
use nalgebra::Vector3;
use std::collections::{BTreeMap, BTreeSet};

/// The share of its weight that a member must carry as permanent load. A weight by hand is rounded, and may
/// leave out what overlaps with other members.
const ENOUGH: f64 = 0.9;
/// A self-weight with a smaller factor than this is an allowance on top of another.
const WHOLE: f64 = 0.9;

/// A load of the type `self_weight`.
struct SelfWeight<'a> {
    case: &'a Name,
    block: &'a Case,
    factor: f64,
    /// Of its factor, or else of the load.
    place: Place,
}

/// The self-weights on each member and slab.
fn self_weights<'a>(block: &'a root::Model, structure: &'a Structure) -> BTreeMap<&'a str, Vec<SelfWeight<'a>>> {
    let members = structure.members.iter().map(|(name, _)| name);
    let all: BTreeSet<_> = members.chain(structure.slabs.iter().map(|(name, _)| name)).collect();
    let mut found: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (name, case) in block.load_cases.iter() {
        for load in loads::of(case) {
            let schema::Load::SelfWeight { member, factor } = &load.inner else { continue };
            let named: BTreeSet<_> = member.0.iter().map(|name| name.text.as_str()).collect();
            let place = factor.map_or(load.place, |factor| factor.place);
            for &body in if named.is_empty() { &all } else { &named } {
                let weight = SelfWeight { case: name, block: case, factor: factor.or_else_use(1.0), place };
                found.entry(body).or_default().push(weight);
            }
        }
    }
    found
}

/// Whether two permanent load cases are on the finished structure in one combination.
fn act_together(cases: [&Name; 2], loading: &Loading) -> bool {
    let source = |name: &Name| loading.sources.iter().position(|source| source.name.text == name.text);
    let [Some(first), Some(second)] = cases.map(source) else { return false };
    let stays = |i: usize| loading.sources[i].normal && loading.sources[i].action == Action::Permanent;
    if !stays(first) || !stays(second) || loading.sources[first].rivals.contains(&second) {
        return false;
    }
    let mut variants = loading.combinations.iter().flat_map(|combination| &combination.variants);
    variants.any(|variant| variant.factors[first][0] > 0.0 && variant.factors[second][0] > 0.0)
}

/// A negative factor that only takes away what the same case has put on is sound.
pub fn upward_or_doubled(slips: &mut Slips, block: &root::Model, structure: &Structure, loading: &Loading) {
    for (body, weights) in self_weights(block, structure) {
        let mut wholes = Vec::new();
        for of_case in weights.chunk_by(|a, b| a.case == b.case) {
            let sum: f64 = of_case.iter().map(|weight| weight.factor).sum();
            if let Some(negative) = of_case.iter().find(|weight| weight.factor < 0.0) {
                if sum < -1e-9 && loads::holds_weights(negative.block) {
                    let text = text!(
                        "The self-weight in {} acts upward, as its factor is negative. It acts downward without a factor.",
                        "Egenvekten i {} virker oppover fordi faktoren er negativ. Uten faktor virker den nedover.",
                        negative.case.text
                    );
                    slips.warn(Concern::UpwardWeight, negative.place, text);
                }
                continue;
            }
            wholes.extend(of_case.iter().filter(|weight| weight.factor >= WHOLE));
        }
        for pair in wholes.windows(2) {
            let cases = [pair[0].case, pair[1].case];
            let text = if cases[0] == cases[1] {
                text!(
                    "The load case {} has the self-weight of {} twice. The loads of included files are added to each other.",
                    "Lasttilfellet {} har egenvekten av {} to ganger. Laster fra inkluderte filer legges sammen.",
                    cases[0].text,
                    body
                )
            } else if act_together(cases, loading) {
                text!(
                    "Both {} and {} have the self-weight of {}, so it counts twice.",
                    "Både {} og {} har egenvekten av {}, så den regnes dobbelt.",
                    cases[0].text,
                    cases[1].text,
                    body
                )
            } else {
                continue;
            };
            slips.warn(Concern::DoubledLoad, pair[1].place, text);
        }
    }
}

/// The downward permanent load on each part of a model.
struct Carried {
    nodes: Vec<f64>,
    elements: Vec<f64>,
    shells: Vec<f64>,
}

impl Carried {
    fn new(model: &Model, loading: &Loading) -> Self {
        let mut carried = Self {
            nodes: vec![0.0; model.nodes.len()],
            elements: vec![0.0; model.elements.len()],
            shells: vec![0.0; model.shells.len()],
        };
        for (case, source) in loading.cases.iter().zip(&loading.sources) {
            if case.action != Action::Permanent || !source.normal {
                continue;
            }
            for load in &case.loads {
                let sum = match *load {
                    Load::Node(node, _) => &mut carried.nodes[node],
                    Load::Element(element, _) => &mut carried.elements[element],
                    Load::Shell(shell, _) => &mut carried.shells[shell],
                    Load::Heat(..) | Load::Settlement(..) => continue,
                };
                *sum += (-model.resultant(load, Vector3::zeros()).z).max(0.0);
            }
        }
        // What stands right on a support does not load the member.
        for restraint in model.supports.iter().flat_map(|support| &support.restraints) {
            if restraint.fixed[freedom::UZ] {
                carried.nodes[restraint.node] = 0.0;
            }
        }
        carried
    }

    /// A member's weight, and the load that it has. Its weight may be given at its nodes, as in a truss.
    fn of_member(&self, member: &Member, model: &Model) -> [f64; 2] {
        let mut weight = 0.0;
        let mut load = 0.0;
        let mut nodes = BTreeSet::new();
        for (segment, element) in member.beams() {
            let section = segment.built();
            weight += unit_weight(&section.material) * section.moments.a * model.elements[element].length;
            load += self.elements[element];
            nodes.extend(model.elements[element].nodes);
        }
        [weight, load + nodes.into_iter().map(|node| self.nodes[node]).sum::<f64>()]
    }

    /// The same for a slab.
    fn of_slab(&self, slab: &Slab, model: &Model) -> [f64; 2] {
        let mut weight = 0.0;
        for shell in slab.shells() {
            let on_nodes = model.shells[shell].quad.weight(unit_weight(&slab.material));
            weight -= on_nodes.iter().skip(2).step_by(6).sum::<f64>();
        }
        [weight, self.shells[slab.shells()].iter().sum()]
    }
}

/// A material's unit weight. For one that is given as weightless, it is a low one for its type, in kN/m³.
fn unit_weight(material: &Material) -> f64 {
    let of_type = match material.kind {
        MaterialKind::Concrete(_) => 24.0,
        MaterialKind::Steel(_) | MaterialKind::Reinforcement(_) | MaterialKind::Prestressing(_) => 77.0,
        MaterialKind::Timber(_) => 3.5,
        MaterialKind::Elastic => 0.0,
    };
    material.elastic.unit_weight.filter(|weight| *weight > 0.0).unwrap_or(of_type)
}

/// Whether the weight of its members enters a check.
fn needs_weight(check: &Check) -> bool {
    match &check.kind {
        Kind::Steel(_) | Kind::Timber(_) | Kind::Concrete(_) | Kind::Mcft(_) | Kind::Slab(_) => true,
        Kind::Frequency { mass, .. } => mass.0.is_empty(),
        Kind::Deflection(_) => check.common.only.0.is_empty(),
        Kind::TimberBearing(_)
        | Kind::Punching(_)
        | Kind::Pad(_)
        | Kind::BearingPressure(_)
        | Kind::Sheet(_)
        | Kind::NotChecked { .. } => false,
    }
}

/// A checked member or slab must have at least as much permanent load as it weighs, in whatever form.
pub fn missing(slips: &mut Slips, block: &root::Model, structure: &Structure, loading: &Loading) {
    let mut checked = BTreeSet::new();
    for (_, check) in block.checks.iter().filter(|(_, check)| needs_weight(check)) {
        let named = check.common.member.0.iter().chain(&check.common.slab.0);
        checked.extend(named.map(|name| name.text.as_str()));
    }
    if checked.is_empty() {
        return;
    }
    let model = &structure.model;
    let carried = Carried::new(model, loading);
    for body in checked {
        let (name, [weight, load]) = match (structure.slabs.named(body), structure.members.named(body)) {
            (Some(slab), _) => (&slab.name, carried.of_slab(slab, model)),
            (None, Some(member)) => (&member.name, carried.of_member(member, model)),
            (None, None) => continue,
        };
        if load < ENOUGH * weight {
            let text = text!(
                "{} is checked with {} of permanent load, but weighs about {} itself. Give it a self_weight load and a unit weight, or its weight as a load.",
                "{} kontrolleres med {} permanent last, men veier selv omtrent {}. Gi den lasten self_weight og en tyngdetetthet, eller tyngden som en last.",
                name.text,
                Text::rounded(load, "kN"),
                Text::rounded(weight, "kN")
            );
            slips.warn(Concern::NoSelfWeight, name.place, text);
        }
    }
}

/// The mass of a frequency check must be at least that of the structure, unless its members have a warning already.
pub fn too_little_mass(slips: &mut Slips, block: &root::Model, structure: &Structure, loading: &Loading) {
    let model = &structure.model;
    for (name, check) in block.checks.iter() {
        let Kind::Frequency { mass, .. } = &check.kind else { continue };
        if mass.0.is_empty() && !check.common.member.0.is_empty() {
            continue;
        }
        let vibrates = |i: usize| match &mass.0[..] {
            [] => loading.cases[i].action == Action::Permanent,
            named => named.iter().any(|name| loading.case(name).is_ok_and(|case| case == i)),
        };
        let loads = (0..loading.cases.len()).filter(|&i| vibrates(i)).flat_map(|i| &loading.cases[i].loads);
        let load: f64 = loads.map(|load| (-model.resultant(load, Vector3::zeros()).z).max(0.0)).sum();
        let weight = whole_weight(structure, loading, &check.common.member.0);
        if load < ENOUGH * weight {
            let text = text!(
                "The check {} lets {} vibrate, but the structure weighs about {} itself. Its mass is that of the load cases under mass, or else of the permanent ones.",
                "Kontrollen {} lar {} svinge, men konstruksjonen veier selv omtrent {}. Massen er lasttilfellene under mass, eller ellers de permanente.",
                name.text,
                Text::rounded(load, "kN"),
                Text::rounded(weight, "kN")
            );
            slips.warn(Concern::NoSelfWeight, name.place, text);
        }
    }
}

/// What some members weigh, or all members and slabs if none is named.
fn whole_weight(structure: &Structure, loading: &Loading, members: &[Name]) -> f64 {
    let model = &structure.model;
    let carried = Carried::new(&structure.model, loading);
    let counts = |name: &str| members.is_empty() || members.iter().any(|member| member.text == name);
    let members = structure
        .members
        .iter()
        .filter(|(name, _)| counts(name))
        .map(|(_, member)| carried.of_member(member, model)[0]);
    let slabs =
        structure.slabs.iter().filter(|(name, _)| counts(name)).map(|(_, slab)| carried.of_slab(slab, model)[0]);
    members.chain(slabs).sum()
}
