//! The results of the analysis: diagrams, envelopes, reactions and deflected shapes.

use super::places::places;
use super::view::View;
use super::{actions, anchor, by_model, component_name, diagram, slabs, stages, title};
use crate::analysis::component::{MY, MZ, N, T, UZ, VY, VZ};
use crate::analysis::{Probe, State};
use crate::calc::{Text, text};
use crate::codes::LimitState;
use crate::diag::{Diagnostic, Error};
use crate::exhibit::{Exhibit, Plot, Style, Topic};
use crate::model::structure::Member;
use crate::project::schema::report::Overlay;
use crate::study::Assessment;
use crate::study::results::{COMPONENTS, Component};
use crate::study::supplement::envelopes::{Envelope, combinations};
use crate::study::{SolvedModel, Study};
use rayon::prelude::*;

/// The most members of one model that get diagrams, and the most lines in one diagram.
const MOST_MEMBERS: usize = 12;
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
fn load_cases(solved: &SolvedModel, member: &Member) -> Vec<Exhibit> {
    let mut cases = Vec::new();
    for (case, solution) in solved.loading.cases.iter().zip(&solved.effects.solutions) {
        if case.alternative.is_none() || !case.action.is_traffic() {
            cases.push((case, solved.combiner().diagram(member, solution)));
        }
    }
    let mut exhibits = Vec::new();
    for force in [MY, MZ, T, N] {
        let component = &COMPONENTS[force];
        let mut own: Vec<_> = cases.iter().filter(|(_, diagram)| main_force(diagram) == Some(force)).collect();
        own.sort_by(|a, b| size(&b.1, force).total_cmp(&size(&a.1, force)));
        let of_one_size = own.chunk_by(|a, b| size(&a.1, force) < 5.0 * size(&b.1, force));
        for group in of_one_size.flat_map(|group| group.chunks(MOST_LINES)).take(5) {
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

/// The forces in the ultimate combinations, and the sag in the characteristic ones.
fn design_envelopes(solved: &SolvedModel, member: &Member) -> Vec<Exhibit> {
    let mut exhibits = Vec::new();
    let mut largest_force = 0.0_f64;
    let mut largest_moment = 0.0_f64;
    for index in [MY, VZ, N, T, MZ, VY, UZ] {
        let set = combinations(solved, if index == UZ { LimitState::Characteristic } else { LimitState::Ultimate });
        let Some(envelope) = Envelope::of_combinations(solved, member, &set, index) else { continue };
        if index != UZ {
            // A force that is slight beside the main one of its kind is left to the tables and the JSON.
            let largest = if [N, VY, VZ].contains(&index) { &mut largest_force } else { &mut largest_moment };
            if envelope.size() <= 0.02 * *largest {
                continue;
            }
            *largest = largest.max(envelope.size());
        }
        let caption = text!(
            "{} in {}: envelope of the {} combinations",
            "{} i {}: omhylling, {}",
            component_name(&COMPONENTS[index]),
            member.name.text,
            actions::limit_state(set.first().and_then(|&i| solved.loading.combinations[i].limit_state))
        );
        exhibits.push(envelope_plot(member, caption, &COMPONENTS[index], envelope));
    }
    exhibits
}

fn member_topic(solved: &SolvedModel, member: &Member) -> Topic {
    let name = &member.name.text;
    let mut exhibits = Vec::new();
    if member.start.is_some() || solved.structure.members.iter().all(|(_, member)| member.start.is_none()) {
        exhibits.extend(load_cases(solved, member));
    }
    exhibits.extend(traffic_envelopes(solved, member));
    exhibits.extend(design_envelopes(solved, member));
    Topic::new(text!("Forces in {}", "Krefter i {}", name), exhibits)
        .anchored(anchor(solved, &format!("members.{name}")))
}

fn model(solved: &SolvedModel) -> Vec<Topic> {
    let structure = &solved.structure;
    let mut members: Vec<_> = structure.members.iter().map(|(_, member)| member).collect();
    members.sort_by_key(|member| {
        (member.start.is_none(), solved.checks.iter().all(|check| check.member() != Some(&member.name.text)))
    });
    let has_girder = members.iter().any(|member| member.start.is_some());
    members.retain(|member| {
        !has_girder
            || member.start.is_some()
            || solved.checks.iter().any(|check| check.member() == Some(&member.name.text))
    });
    let mut topics: Vec<_> = members.par_iter().take(MOST_MEMBERS).map(|member| member_topic(solved, member)).collect();
    topics.extend(structure.slabs.iter().map(|(name, slab)| {
        Topic::new(text!("Forces in the slab {}", "Krefter i platen {}", name), slabs::contours(solved, slab))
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
        places(solved, text!("Results at the named points", "Resultater i navngitte punkter"), &on_members),
        places(
            solved,
            text!("Results at the named points of slabs", "Resultater i navngitte punkter på plater"),
            &on_slabs,
        ),
    ];
    topics.push(
        Topic::new(text!("Named points", "Navngitte punkter"), points.concat()).anchored(anchor(solved, "points")),
    );
    let view = View::main(&structure.model);
    let cases = solved
        .loading
        .cases
        .iter()
        .zip(&solved.effects.solutions)
        .filter(|(case, _)| case.alternative.is_none() && !structure.model.elements.is_empty());
    let shapes = cases.filter_map(|(case, solution)| {
        view.deflected(solved, solution, &text!("Deflected shape under {}", "Deformert form under {}", case.name.text))
    });
    topics.push(
        Topic::new(
            text!("Deflected shapes", "Deformasjoner"),
            shapes
                .take(if members.len() > 1 || structure.members.iter().count() > 1 { 3 } else { 1 })
                .map(Exhibit::from)
                .collect(),
        )
        .anchored(anchor(solved, "shapes")),
    );
    topics.extend(stages::results(solved));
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
    Ok(by_model(study, "analysis", model)
        .into_iter()
        .chain(more.into_iter().filter(|topic| !topic.exhibits.is_empty()))
        .collect())
}
