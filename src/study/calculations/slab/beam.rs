//! The calculation `beam_steel`: the top and bottom steel along a member, for bending, axial force and torsion.

use super::loads::{Loads, Origin};
use super::symbols::{enter, subscript};
use crate::analysis::State;
use crate::calc::search::greatest;
use crate::calc::{Sheet, Text, amount, given, text};
use crate::checks::criterion::Calculated;
use crate::checks::criterion::component::{MY, N, T};
use crate::checks::slab::cot_theta;
use crate::codes::Forces;
use crate::diag::Diagnostic;
use crate::exhibit::{Axis, Plot, Style};
use crate::model::catalogue::section::{Section, bar_steel};
use crate::model::register::Lowered;
use crate::model::structure::Member;
use crate::project::schema::slab as schema;
use crate::project::{Name, OptionalValue};
use crate::study::SolvedModel;
use crate::study::calculations::Basis;
use crate::study::calculations::concrete::{SteelDesign, required_steel, room_for_steel, steel_share};
use rayon::prelude::*;

struct Designer<'a> {
    solved: &'a SolvedModel,
    member: &'a Member,
    loads: Loads<'a>,
    design: SteelDesign<'a>,
}

/// The most steel that one face needs at a station, with the forces that need it.
#[derive(Clone, Copy)]
struct Need<'a> {
    area: f64,
    x: f64,
    section: &'a Section,
    origin: Origin,
    forces: Forces,
}

/// The force in each chord, without the torsion's share and with it either way.
fn aims(section: &Section, cot_theta: f64) -> Vec<State> {
    let moments = &section.moments;
    // The sides of the rectangle with the same radii of gyration.
    let [depth, width] = [moments.iy, moments.iz].map(|inertia| (12.0 * inertia / moments.a).sqrt());
    let torsion = State::ith(T, cot_theta * (1.0 / depth + 1.0 / width));
    let chords = [1.0, -1.0].map(|face| State::ith(MY, face / (0.8 * depth)) + State::ith(N, 0.5));
    chords.into_iter().flat_map(|chord| [0.0, 1.0, -1.0].map(|share| chord + torsion * share)).collect()
}

impl<'a> Designer<'a> {
    /// The top and the bottom.
    fn needs(&self, x: f64, before: bool) -> Result<[Need<'a>; 2], Text> {
        let section = &**self.member.segment(x, before).section(x);
        let probe = self.member.probe(&self.solved.structure, x, before);
        let here = |cause: Text| text!("at {}: {}", "ved {}: {}", amount(x, "m"), cause);
        let mut all = Vec::new();
        for (origin, state) in self.loads.states(probe, &aims(section, self.design.cot_theta)) {
            let forces = Forces { n: state[N], t: state[T], my: state[MY], ..Forces::default() };
            let steel = required_steel(section, &forces, &self.design, &mut Sheet::silent()).map_err(here)?;
            all.push([steel.top, steel.bottom].map(|area| Need { area, x, section, origin, forces }));
        }
        let worse =
            |a: [Need<'a>; 2], b: [Need<'a>; 2]| [0, 1].map(|i| if b[i].area > a[i].area { b[i] } else { a[i] });
        all.into_iter().reduce(worse).ok_or_else(|| here(text!("no combination applies", "ingen kombinasjon gjelder")))
    }

    /// The working where most steel is needed, the largest areas, and the share of the most that is allowed.
    fn governing(&self, sheet: &mut Sheet, all: &[[Need; 2]]) -> Option<f64> {
        let peak = greatest(all.iter().flatten(), |need| need.area)?;
        let (at, loads) = (amount(peak.x, "m"), self.loads.describe(peak.origin));
        sheet.heading(text!(
            "Most steel is needed at {}, under {}",
            "Mest armering trengs ved {}, under {}",
            at,
            loads
        ));
        required_steel(peak.section, &peak.forces, &self.design, sheet).ok()?;
        sheet.heading(text!("Largest values along the member", "Største verdier langs staven"));
        let [top, bottom] = [0, 1].map(|face| all.iter().map(|needs| needs[face].area).fold(0.0, f64::max));
        given!(sheet, "A_s_top_max" = top, "cm2", "top steel", "armering i overkant");
        given!(sheet, "A_s_bottom_max" = bottom, "cm2", "bottom steel", "armering i underkant");
        let ratio = |[top, bottom]: &[Need; 2]| (top.area + bottom.area) / top.section.moments.a;
        let [top, bottom] = greatest(all, |needs| ratio(needs))?;
        let words = text!("both faces together, at {}", "begge sider til sammen, ved {}", amount(top.x, "m"));
        enter(sheet, "A_s", top.area + bottom.area, "cm2", words);
        Some(steel_share(sheet, top.section))
    }
}

fn faces() -> [(&'static str, Text); 2] {
    [("top", text!("top steel", "armering i overkant")), ("bottom", text!("bottom steel", "armering i underkant"))]
}

pub fn beam_steel(name: &Name, block: &schema::BeamSteel, basis: Basis) -> Lowered<Calculated> {
    let ((solved, member), rules) = (basis.member(&block.member)?, &*basis.catalogue.rules);
    member.about_centroid(block.member.place)?;
    let design = SteelDesign {
        steel: bar_steel(&block.material, basis.catalogue)?.1,
        diameter: block.diameter.get(),
        top: block.top.value,
        bottom: block.bottom.value,
        cot_theta: cot_theta(block.cot_theta, rules)?,
        minimum: block.minimum_steel.unwrap_or(true),
        rules,
    };
    let designer = Designer { solved, member, loads: Loads::lower(name, &block.loads, solved, basis.traffic)?, design };
    let (mut stations, mut named) = (solved.effects.stations(member, [0.0, member.length()]), Vec::new());
    for (section, at) in block.sections.iter() {
        let x = member.distance(at)?;
        if member.is_shells() && stations.iter().all(|(row, _)| (row - x).abs() > 2e-3) {
            let error = Diagnostic::at(at.place, "a girder of shells can only be cut along a row of nodes");
            return Err(error.hint("add an entry of `points` at this distance").into());
        }
        named.push((subscript(section)?, x));
    }
    stations.extend(named.iter().map(|&(_, x)| (x, false)));
    stations.sort_by(|a, b| a.0.total_cmp(&b.0).then(b.1.cmp(&a.1)));
    let found: Vec<_> = stations.par_iter().map(|&(x, before)| designer.needs(x, before)).collect();
    let all: Vec<_> = found.iter().flatten().copied().collect();

    let (member_name, names) = (&block.member.text, &designer.loads.names);
    let title = text!("Steel needed in {} for {}", "Nødvendig armering i {} for {}", member_name, names);
    let mut calculated = Calculated::new(block.title.clone().map_or(title.clone(), Text::same), Sheet::traced());
    let sheet = &mut calculated.sheet;
    let share = designer.governing(sheet, &all);
    for (section, x) in named {
        let Ok(needs) = designer.needs(x, false) else { continue };
        sheet.heading(text!("Section {} at {}", "Snitt {} ved {}", section, amount(x, "m")));
        for ((face, words), need) in faces().into_iter().zip(needs) {
            enter(sheet, &format!("A_s_{face}_{section}"), need.area, "cm2", words);
        }
    }
    let along = Axis::new(text!("distance along {}", "avstand langs {}", member.name.text), "m");
    let plot = Plot::new(title, along, Axis::new(text!("area", "areal"), "cm2"));
    let mut plot = Plot { stations: member.spans.clone(), peaks: true, aspect: 0.3, ..plot };
    for (face, (_, words)) in faces().into_iter().enumerate() {
        plot.add(words, Style::Line, all.iter().map(|needs| [needs[face].x, needs[face].area]));
    }
    calculated.exhibits.extend(share.map(|_| plot.into()));
    let outcome = found.into_iter().find_map(Result::err).map_or(Ok(share.unwrap_or(0.0)), Err);
    calculated.findings.push(room_for_steel(outcome));
    Ok(calculated)
}
