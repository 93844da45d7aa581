//! The results of the analysis: diagrams, envelopes, reactions and deflected shapes.

use super::places::places;
use super::view::View;
use super::{actions, anchor, by_model, component_name, diagram, pictures, slabs, stages, title};
use crate::analysis::component::{MY, MZ, N, T, UX, UZ, VY, VZ};
use crate::analysis::{Probe, State};
use crate::calc::{Text, text};
use crate::checks::Check;
use crate::codes::LimitState;
use crate::diag::{Diagnostic, Error};
use crate::exhibit::{Exhibit, Plot, Style, Topic};
use crate::model::structure::Member;
use crate::project::schema::report::Detail;
use crate::project::schema::report::Overlay;
use crate::report::length;
use crate::study::Assessment;
use crate::study::results::{COMPONENTS, Component};
use crate::study::supplement::envelopes::{Envelope, combinations};
use crate::study::supplement::groups::Group;
use crate::study::supplement::usage::Usage;
use crate::study::{SolvedModel, Study};
use rayon::prelude::*;
use std::collections::BTreeSet;

/// The most members of one model that get diagrams, and the most diagrams of load cases for one force, unless the
/// report is full.
const MOST_MEMBERS: usize = 6;
const MOST_DIAGRAMS: usize = 5;
/// The most lines in one diagram.
const MOST_LINES: usize = 4;

type Diagram = Vec<(f64, State)>;

fn size(diagram: &Diagram, component: usize) -> f64 {
    diagram.iter().map(|(_, state)| state[component].abs()).fold(0.0, f64::max)
}

fn line(diagram: &Diagram, component: usize) -> Vec<[f64; 2]> {
    diagram.iter().map(|(x, state)| [*x, state[component]]).collect()
}

fn envelope_plot(member: &Member, caption: Text, component: &Component, envelope: Envelope) -> Exhibit {
    let mut plot = diagram(member, caption, component);
    plot.add(Text::default(), Style::Band, envelope.upper.iter().chain(envelope.lower.iter().rev()).copied());
    plot.add(Text::default(), Style::Line, envelope.upper);
    plot.add(Text::default(), Style::Line, envelope.lower);
    plot.into()
}

/// The one moment or force that a load case is mostly about.
fn main_force(diagram: &Diagram) -> Option<usize> {
    [MY, MZ, T, N].into_iter().find(|&force| {
        let own = size(diagram, force);
        own > 0.0 && [MY, MZ, T].iter().all(|&moment| size(diagram, moment) <= 1.5 * own)
    })
}

/// Each load case in its main force. Cases of very different sizes get diagrams of their own.
fn load_cases(solved: &SolvedModel, member: &Member, detail: Detail) -> Vec<Exhibit> {
    let mut cases = Vec::new();
    for (case, solution) in solved.loading.cases.iter().zip(&solved.effects.solutions) {
        if case.alternative.is_none() || !case.action.is_traffic() {
            cases.push((case, solved.combiner().diagram(member, solution)));
        }
    }
    let mut exhibits = Vec::new();
    let mut left_out = Vec::new();
    for force in [MY, MZ, T, N] {
        let component = &COMPONENTS[force];
        let mut own: Vec<_> = cases.iter().filter(|(_, diagram)| main_force(diagram) == Some(force)).collect();
        own.sort_by(|a, b| size(&b.1, force).total_cmp(&size(&a.1, force)));
        let of_one_size = own.chunk_by(|a, b| size(&a.1, force) < 5.0 * size(&b.1, force));
        for (i, group) in of_one_size.flat_map(|group| group.chunks(MOST_LINES)).enumerate() {
            if i >= length::most(detail, MOST_DIAGRAMS) {
                left_out.extend(group.iter().map(|(case, _)| case.name.text.as_str()));
                continue;
            }
            let names = Vec::from_iter(group.iter().map(|(case, _)| case.name.text.as_str())).join(", ");
            let caption =
                text!("{} in {} from {}", "{} i {} fra {}", component_name(component), member.name.text, names);
            let mut plot = diagram(member, caption, component);
            for (case, diagram) in group {
                if group.len() > 1 {
                    plot.add(Text::same(case.name.text.as_str()), Style::Line, line(diagram, force));
                } else {
                    plot.add(Text::default(), Style::Area, line(diagram, force));
                }
            }
            exhibits.push(plot.into());
        }
    }
    if !left_out.is_empty() {
        let cases = length::some_of(left_out);
        exhibits.push(length::left_out(text!("the diagrams of {}", "diagrammene for {}", cases)));
    }
    exhibits
}

fn traffic_envelopes(solved: &SolvedModel, member: &Member) -> Vec<Exhibit> {
    let mut exhibits = Vec::new();
    for (entry, moving) in solved.loading.moving.iter().enumerate() {
        let Some(envelope) = Envelope::of_traffic(solved, member, entry, MY) else { continue };
        let caption = text!(
            "Envelope of the moment in {} from {}, without factors",
            "Momentomhylling i {} fra {}, uten lastfaktorer",
            member.name.text,
            moving.name.text
        );
        exhibits.push(envelope_plot(member, caption, &COMPONENTS[MY], envelope));
    }
    exhibits
}

/// The displacements across a member: the level ones if it stands upright, as a wall or a pier does, and else its sag.
fn displacements(solved: &SolvedModel, member: &Member) -> &'static [usize] {
    const UY: usize = UX + 1;
    let rise = |element: usize| solved.structure.model.elements[element].axes[(0, 2)].abs();
    let is_upright = member.beams().next().is_some_and(|(_, element)| rise(element) > std::f64::consts::FRAC_1_SQRT_2);
    if is_upright { &[UX, UY] } else { &[UZ] }
}

/// The forces in the ultimate combinations, and the displacements in the characteristic ones.
fn design_envelopes(solved: &SolvedModel, member: &Member) -> Vec<Exhibit> {
    let mut exhibits = Vec::new();
    let mut largest_force = 0.0_f64;
    let mut largest_moment = 0.0_f64;
    let mut largest_displacement = 0.0_f64;
    for &index in [MY, VZ, N, T, MZ, VY].iter().chain(displacements(solved, member)) {
        let (state, largest) = match index {
            N | VY | VZ => (LimitState::Ultimate, &mut largest_force),
            T | MY | MZ => (LimitState::Ultimate, &mut largest_moment),
            _ => (LimitState::Characteristic, &mut largest_displacement),
        };
        let set = combinations(solved, state);
        let Some(envelope) = Envelope::of_combinations(solved, member, &set, index) else { continue };
        // A value that is slight beside the main one of its kind is left to the tables and the JSON.
        if envelope.size() <= 0.02 * *largest {
            continue;
        }
        *largest = largest.max(envelope.size());
        let name = match COMPONENTS[index].key {
            "ux" => text!("Displacement along X", "Forskyvning langs X"),
            "uy" => text!("Displacement along Y", "Forskyvning langs Y"),
            _ => component_name(&COMPONENTS[index]),
        };
        let caption = text!(
            "{} in {}: envelope of the {} combinations",
            "{} i {}: omhylling, {}",
            name,
            member.name.text,
            actions::limit_state(set.first().and_then(|&i| solved.loading.combinations[i].limit_state))
        );
        exhibits.push(envelope_plot(member, caption, &COMPONENTS[index], envelope));
    }
    exhibits
}

fn member_topic(solved: &SolvedModel, member: &Member, detail: Detail) -> Topic {
    let name = &member.name.text;
    let mut exhibits = Vec::new();
    if detail == Detail::Full
        || member.start.is_some()
        || solved.structure.members.iter().all(|(_, member)| member.start.is_none())
    {
        exhibits.extend(load_cases(solved, member, detail));
    }
    exhibits.extend(traffic_envelopes(solved, member));
    exhibits.extend(design_envelopes(solved, member));
    Topic::new(text!("Forces in {}", "Krefter i {}", name), exhibits)
        .anchored(anchor(solved, &format!("members.{name}")))
}

/// The members that get diagrams, and the others. The girders come first, and then the members that are checked.
/// Of a group that shares its checks, only the one that governs is drawn.
fn members_drawn<'a>(solved: &'a SolvedModel, usage: &Usage, detail: Detail) -> (Vec<&'a Member>, Vec<&'a Member>) {
    let groups = Group::all(solved, usage);
    let checked = BTreeSet::from_iter(groups.iter().flat_map(Group::checks).filter_map(Check::member));
    let governing = BTreeSet::from_iter(groups.iter().filter_map(|group| group.governing().member()));
    let mut members = Vec::from_iter(solved.structure.members.iter());
    members.sort_by_key(|(name, member)| (member.start.is_none(), !checked.contains(name)));
    let has_girder = members.iter().any(|(_, member)| member.start.is_some());

    let mut drawn = Vec::new();
    let mut others = Vec::new();
    for (name, member) in members {
        let matters =
            if checked.contains(name) { governing.contains(name) } else { member.start.is_some() || !has_girder };
        if detail == Detail::Full || (matters && drawn.len() < MOST_MEMBERS) {
            drawn.push(member);
        } else {
            others.push(member);
        }
    }
    (drawn, others)
}

fn member_topics(solved: &SolvedModel, usage: &Usage, detail: Detail) -> Vec<Topic> {
    let (drawn, others) = members_drawn(solved, usage, detail);
    let mut topics: Vec<_> = drawn.par_iter().map(|member| member_topic(solved, member, detail)).collect();
    let mut anchors = others.iter().map(|member| anchor(solved, &format!("members.{}", member.name)));
    if let Some(first) = anchors.next() {
        let names = length::some_of(others.iter().map(|member| member.name.text.as_str()));
        let note = length::left_out(text!("the diagrams of {}", "diagrammene for {}", names));
        let topic = Topic::new(text!("Other members", "Øvrige staver"), vec![note]).anchored(first);
        topics.push(Topic { stands_for: anchors.collect(), ..topic });
    }
    topics
}

/// One shape for a single member and three for more, unless the report is full.
fn shapes(solved: &SolvedModel, detail: Detail) -> Vec<Exhibit> {
    let structure = &solved.structure;
    if structure.model.elements.is_empty() {
        return Vec::new();
    }
    let most = length::most(detail, if structure.members.iter().count() > 1 { 3 } else { 1 });
    let view = View::main(&structure.model);
    let mut exhibits = Vec::new();
    let mut left_out = Vec::new();
    for (case, solution) in solved.loading.cases.iter().zip(&solved.effects.solutions) {
        if case.alternative.is_some() {
            continue;
        } else if exhibits.len() == most {
            left_out.push(case.name.text.as_str());
            continue;
        }
        let caption = text!("Deflected shape under {}", "Deformert form under {}", case.name.text);
        exhibits.extend(view.deflected(solved, solution, &caption).map(Exhibit::from));
    }
    if !left_out.is_empty() {
        let cases = length::some_of(left_out);
        exhibits.push(length::left_out(text!("the shapes under {}", "deformasjonene under {}", cases)));
    }
    exhibits
}

fn model(solved: &SolvedModel, usage: &Usage, detail: Detail) -> Vec<Topic> {
    let structure = &solved.structure;
    let on_frame =
        Topic::new(text!("Forces on the structure", "Krefter på konstruksjonen"), pictures::diagrams(solved));
    let mut topics = vec![on_frame];
    topics.extend(member_topics(solved, usage, detail));
    topics.extend(structure.slabs.iter().map(|(name, slab)| {
        Topic::new(text!("Forces in the slab {}", "Krefter i platen {}", name), slabs::contours(solved, slab, detail))
            .anchored(anchor(solved, &format!("slabs.{name}")))
    }));
    let supports: Vec<_> = structure.supports.iter().map(|(name, &support)| (name, Probe::Support(support))).collect();
    topics.push(
        Topic::new(
            text!("Reactions", "Opplagerkrefter"),
            places(
                solved,
                text!(
                    "Reactions, as global forces on the structure",
                    "Opplagerkrefter, som globale krefter på konstruksjonen"
                ),
                &supports,
                detail,
            ),
        )
        .anchored(anchor(solved, "reactions")),
    );
    let (on_slabs, on_members): (Vec<_>, Vec<_>) = structure
        .points
        .iter()
        .map(|(name, point)| (name, point.probe.clone()))
        .partition(|(_, probe)| matches!(probe, Probe::Slab { .. }));
    let points = [
        places(solved, text!("Results at the named points", "Resultater i navngitte punkter"), &on_members, detail),
        places(
            solved,
            text!("Results at the named points of slabs", "Resultater i navngitte punkter på plater"),
            &on_slabs,
            detail,
        ),
    ];
    topics.push(
        Topic::new(text!("Named points", "Navngitte punkter"), points.concat()).anchored(anchor(solved, "points")),
    );
    topics.push(
        Topic::new(text!("Deflected shapes", "Deformasjoner"), shapes(solved, detail))
            .anchored(anchor(solved, "shapes")),
    );
    topics.extend(stages::results(solved, detail));
    topics
}

fn overlay(study: &Study, block: &Overlay) -> Result<Vec<Exhibit>, Diagnostic> {
    let component = COMPONENTS[..=UZ].iter().find(|component| component.key == block.force.text);
    let component = component.ok_or_else(|| {
        Diagnostic::unknown(
            block.force.place,
            "force",
            &block.force.text,
            COMPONENTS[..=UZ].iter().map(|component| component.key),
        )
    })?;
    let members = block.members.iter().map(|name| study.member(name)).collect::<Result<Vec<_>, _>>()?;
    let mut plots = Vec::new();
    for (case, (_, first)) in block.cases.0.iter().flat_map(|case| members.first().map(|first| (case, first))) {
        let mut plot =
            diagram(first, text!("{} from {}", "{} fra {}", component_name(component), case.text), component);
        for (solved, member) in &members {
            let index = solved.loading.case(case).map_err(|failure| failure.cause().unwrap_or_default())?;
            plot.add(
                text!("{}: {}", "{}: {}", title(solved), member.name.text),
                Style::Line,
                line(&solved.combiner().diagram(member, &solved.effects.solutions[index]), component.index),
            );
        }
        plots.push(Plot { aspect: 0.32, ..plot }.into());
    }
    Ok(plots)
}

pub fn topics(assessment: &Assessment) -> Result<Vec<Topic>, Error> {
    let (study, report) = (assessment.study(), &assessment.project.report);
    let overlays = report.overlays.iter().map(|block| overlay(study, block)).collect::<Result<Vec<_>, _>>()?.concat();
    let measured = report
        .measured
        .iter()
        .map(|block| super::sag::measured(assessment, block).map(Exhibit::from))
        .collect::<Result<Vec<_>, _>>()?;
    let more = [
        Topic::new(text!("Diagrams overlaid", "Diagrammer lagt over hverandre"), overlays).anchored("overlays".into()),
        Topic::new(text!("Measured levels", "Målte nivåer"), measured).anchored("measured".into()),
    ];
    let usage = Usage::new(study, &assessment.project.substance);
    Ok(by_model(study, "analysis", |solved| model(solved, &usage, report.detail))
        .into_iter()
        .chain(more.into_iter().filter(|topic| !topic.exhibits.is_empty()))
        .collect())
}
