//! Checks of the model by routes that do not pass through its stiffness matrix.

use super::envelope::Combiner;
use crate::analysis::component::UZ;
use crate::analysis::{ElementLoad, Load, Solution};
use crate::calc::{Sheet, calc, given};
use crate::model::structure::{Member, Structure};
use nalgebra::{Vector3, Vector6};

/// The loads and the reactions of one load case or stage, with their moments about the origin.
pub struct Balance {
    pub name: String,
    pub is_stage: bool,
    pub applied: Vector6<f64>,
    pub reactions: Vector6<f64>,
    /// What is left over, beside the size of the forces.
    pub error: f64,
}

impl Balance {
    pub const TOLERANCE: f64 = 1e-6;

    fn new(name: &str, is_stage: bool, applied: Vector6<f64>, solution: &Solution, structure: &Structure) -> Self {
        let model = &structure.model;
        // In a plane model, the plane itself takes Fy, Mx and Mz.
        let counted =
            if structure.is_plane { Vector6::new(1.0, 0.0, 1.0, 0.0, 1.0, 0.0) } else { Vector6::repeat(1.0) };
        let about = |point: Vector3<f64>, arm: Vector3<f64>, load: &Vector6<f64>| {
            let moment = load.fixed_rows::<3>(3) + (arm - point).cross(&load.xyz());
            Vector6::from_iterator(load.xyz().iter().chain(moment.iter()).copied())
        };
        let reactions: Vector6<f64> = model
            .supports
            .iter()
            .zip(&solution.reactions)
            .map(|(support, reaction)| about(Vector3::zeros(), support.origin, reaction))
            .sum();
        let [low, high] = model.bounds();
        let left = about(low, Vector3::zeros(), &(applied + reactions).component_mul(&counted)).component_mul(&counted);
        let scale =
            solution.reactions.iter().fold(solution.scale, |scale, reaction| scale.max(reaction.amax())).max(1e-300);
        let error = left.xyz().amax().max(left.fixed_rows::<3>(3).amax() / (high - low).norm().max(1.0)) / scale;
        let tidy = |sum: Vector6<f64>| {
            sum.component_mul(&counted).map(|value| if value.abs() < 1e-8 * scale { 0.0 } else { value })
        };
        Self { name: name.into(), is_stage, applied: tidy(applied), reactions: tidy(reactions), error }
    }

    pub fn holds(&self) -> bool {
        self.error <= Self::TOLERANCE
    }
}

pub fn balances(combiner: &Combiner) -> Vec<Balance> {
    let model = &combiner.structure.model;
    let cases = combiner.loading.cases.iter().zip(&combiner.effects.solutions).map(|(case, solution)| {
        Balance::new(
            &case.name.text,
            false,
            case.loads.iter().map(|load| model.resultant(load, Vector3::zeros())).sum(),
            solution,
            combiner.structure,
        )
    });
    let stages =
        combiner.construction.stages.iter().zip(combiner.effects.history.iter().flat_map(|history| &history.stages));
    cases
        .chain(stages.map(|(stage, snapshot)| {
            Balance::new(&stage.name.text, true, snapshot.applied, &snapshot.secondary, combiner.structure)
        }))
        .collect()
}

/// A member or a slab, or the part of a member that is of one unit weight.
pub struct Volume<'a> {
    pub name: &'a str,
    pub volume: f64,
    pub unit_weight: f64,
}

impl Volume<'_> {
    pub fn weight(&self) -> f64 {
        self.volume * self.unit_weight
    }
}

/// The weight from the volumes, beside the reactions under the self-weight alone.
pub struct Weighing<'a> {
    pub volumes: Vec<Volume<'a>>,
    pub by_hand: f64,
    pub reactions: f64,
}

impl Weighing<'_> {
    /// The share by which the two may differ, as the model takes each element's middle section alone.
    pub const TOLERANCE: f64 = 0.005;

    pub fn holds(&self) -> bool {
        (self.reactions / self.by_hand - 1.0).abs() < Self::TOLERANCE
    }
}

fn volumes(structure: &Structure) -> Vec<Volume<'_>> {
    let model = &structure.model;
    let mut volumes = indexmap::IndexMap::new();
    for (name, member) in structure.members.iter() {
        for (segment, element) in member.beams() {
            let unit_weight = segment.built().material.elastic.unit_weight.unwrap_or(0.0);
            let part =
                volumes.entry((name, unit_weight.to_bits())).or_insert(Volume { name, volume: 0.0, unit_weight });
            // Simpson's rule over the sections at the ends and the middle.
            let [a, b, c] = segment.sections.each_ref().map(|section| section.as_built().moments.a);
            part.volume += (a + 4.0 * b + c) / 6.0 * model.elements[element].length;
        }
    }
    for (name, slab) in structure.slabs.iter() {
        let unit_weight = slab.material.elastic.unit_weight.unwrap_or(0.0);
        let volume = model.shells[slab.shells()].iter().map(|shell| shell.quad.volume()).sum();
        volumes.insert((name, unit_weight.to_bits()), Volume { name, volume, unit_weight });
    }
    volumes.into_values().collect()
}

/// Nothing if no load case holds the self-weight, or if the structure weighs nothing.
pub fn weighing<'a>(combiner: &Combiner<'a>) -> Option<Weighing<'a>> {
    let factor = combiner.loading.cases.iter().flat_map(|case| &case.listing).find_map(|listed| listed.weighs)?;
    let volumes = volumes(combiner.structure);
    let by_hand: f64 = volumes.iter().map(Volume::weight).sum();
    if by_hand <= 0.0 || factor == 0.0 {
        return None;
    }
    let mut loader = crate::model::loading::Loader::new(combiner.structure);
    let inner = crate::project::schema::load::Load::SelfWeight { member: Default::default(), factor: None };
    loader.add(&crate::project::Placed { place: Default::default(), inner }).ok()?;
    let solution = combiner.effects.frame.solver.solve(&loader.loads).ok()?;
    Some(Weighing { volumes, by_hand, reactions: solution.reactions.iter().map(|reaction| reaction.z).sum() })
}

/// A span that is one level element under a uniform load, by closed forms beside the frame's result.
pub struct ClosedForm<'a> {
    pub member: &'a Member,
    /// The distances of its ends along the member.
    pub span: [f64; 2],
    /// The place of the load case among the model's.
    pub case: usize,
    pub sheet: Sheet,
    /// Whether the moment and the sag at midspan both agree.
    pub holds: bool,
}

impl ClosedForm<'_> {
    /// The share by which the model may differ from a closed form.
    pub const TOLERANCE: f64 = 1e-3;

    fn length(&self) -> f64 {
        self.span[1] - self.span[0]
    }
}

/// The longest span that has closed forms.
pub fn closed_form<'a>(combiner: &Combiner<'a>) -> Option<ClosedForm<'a>> {
    let spans = combiner.structure.members.iter().filter_map(|(_, member)| closed_form_in(combiner, member));
    spans.reduce(|best, next| if next.length() > best.length() { next } else { best })
}

fn closed_form_in<'a>(combiner: &Combiner, member: &'a Member) -> Option<ClosedForm<'a>> {
    let model = &combiner.structure.model;
    let level = member.beams().filter(|(segment, _)| segment.ends == member.span(segment));
    let level = level.filter(|&(_, index)| {
        model.elements[index].axes[(2, 2)] > 1.0 - 1e-12 && model.elements[index].compliance[(4, 5)] == 0.0
    });
    let (segment, index) = level.max_by(|a, b| model.elements[a.1].length.total_cmp(&model.elements[b.1].length))?;
    let element = &model.elements[index];
    // A short overhang would prove nothing of the spans.
    if member.spans.windows(2).any(|ends| ends[1] - ends[0] > 4.0 * element.length) {
        return None;
    }
    let uniform = |loads: &[Load]| {
        let own = loads.iter().filter_map(|load| {
            if let Load::Element(loaded, load) = load { (*loaded == index).then_some(load) } else { None }
        });
        let parts = own.map(|load| match load {
            ElementLoad::Line([from, to], [p, q])
                if to - from > element.length - 1e-6 && p == q && p[3] == 0.0 && p[4] == 0.0 =>
            {
                Some(-p[2])
            }
            _ => None,
        });
        parts.sum::<Option<f64>>().filter(|load| *load != 0.0)
    };
    let (case, load) =
        combiner.loading.cases.iter().enumerate().find_map(|(i, case)| Some((i, uniform(&case.loads)?)))?;
    let [start, middle, end] = [(0.0, false), (0.5, false), (1.0, true)]
        .map(|(share, before)| combiner.site(member, segment.ends[0] + share * element.length, before).states[case]);
    let (mut sheet, e) = (Sheet::traced(), segment.built().material.elastic.e);
    given!(sheet, "L" = element.length, "m", "span", "spennvidde");
    given!(sheet, "q" = load, "kN/m", "uniform load", "jevnt fordelt last");
    given!(sheet, "E" = e, "MPa", "modulus of elasticity", "elastisitetsmodul");
    given!(sheet, "I_y" = 1.0 / (e * element.compliance[(4, 4)]), "m4", "second moment of area", "annet arealmoment");
    let moment_by_hand;
    if start[4] == 0.0 && end[4] == 0.0 {
        moment_by_hand = calc!(sheet, "M_hand = q * L^2 / 8", "kNm", "", "moment at midspan", "moment midt i spennet");
        calc!(sheet, "w_M = 5 * q * L^4 / (384 * E * I_y)", "mm", "", "sag from bending", "nedbøyning fra bøyning");
    } else {
        given!(
            sheet,
            "M_a" = start[4],
            "kNm",
            "moment at the start, from the model",
            "moment ved starten, fra modellen"
        );
        given!(sheet, "M_b" = end[4], "kNm", "moment at the end, from the model", "moment ved enden, fra modellen");
        moment_by_hand = calc!(
            sheet,
            "M_hand = q * L^2 / 8 + (M_a + M_b) / 2",
            "kNm",
            "",
            "moment at midspan",
            "moment midt i spennet"
        );
        calc!(
            sheet,
            "w_M = 5 * q * L^4 / (384 * E * I_y) + (M_a + M_b) * L^2 / (16 * E * I_y)",
            "mm",
            "",
            "sag from bending",
            "nedbøyning fra bøyning"
        );
    }
    let sag_by_hand = if element.compliance[(2, 2)] > 0.0 {
        given!(sheet, "S" = 1.0 / element.compliance[(2, 2)], "MN", "shear stiffness G·Az", "skjærstivhet G·Az");
        calc!(sheet, "w_hand = w_M + q * L^2 / (8 * S)", "mm", "", "sag with shear", "nedbøyning med skjær")
    } else {
        calc!(sheet, "w_hand = w_M", "mm", "", "sag", "nedbøyning")
    };
    let moment = given!(
        sheet,
        "M" = middle[4],
        "kNm",
        "moment at midspan, from the model",
        "moment midt i spennet, fra modellen"
    );
    let sag = given!(
        sheet,
        "w" = start[UZ].midpoint(end[UZ]) - middle[UZ],
        "mm",
        "sag below the chord, from the model",
        "nedbøyning under korden, fra modellen"
    );
    let agree = |model: f64, hand: f64| (model - hand).abs() <= ClosedForm::TOLERANCE * hand.abs() + 1e-12;
    let holds = agree(moment, moment_by_hand) && agree(sag, sag_by_hand);
    sheet.fault().is_none().then_some(ClosedForm { member, span: segment.ends, case, sheet, holds })
}
