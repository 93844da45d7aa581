//! The results of the analysis: diagrams, envelopes, reactions and deflected shapes.

use super::places::{combinations, places};
use super::view::View;
use super::{actions, anchor, by_model, component_name, diagram, slabs, stages, title};
use crate::analysis::{Probe, State};
use crate::calc::{Text, text};
use crate::codes::LimitState;
use crate::diag::{Diagnostic, Error};
use crate::effects::envelope::{Aim, Selection};
use crate::exhibit::{Exhibit, Plot, Style, Topic};
use crate::model::structure::Member;
use crate::pipeline::Assessment;
use crate::project::Name;
use crate::project::schema::report::Overlay;
use crate::study::results::{COMPONENTS, Component};
use crate::study::{SolvedModel, Study};
use rayon::prelude::*;

/// The most members of one model that get diagrams, and the most lines in one diagram.
const MOST_MEMBERS: usize = 12;
const MOST_LINES: usize = 4;

type Diagram = Vec<(f64, State)>;

fn size(diagrams: &[&Diagram], component: usize) -> f64 {
    diagrams.iter().flat_map(|diagram| diagram.iter()).map(|(_, state)| state[component].abs()).fold(0.0, f64::max)
}

fn line(diagram: &Diagram, component: usize) -> Vec<[f64; 2]> {
    diagram.iter().map(|(x, state)| [*x, state[component]]).collect()
}

fn envelope(
    member: &Member,
    caption: Text,
    component: &Component,
    solved: &SolvedModel,
    bound: impl Fn(&crate::effects::solutions::Site, bool) -> Option<f64> + Sync,
) -> Option<(f64, Plot)> {
    let mut stations = solved.effects.stations(member, [0.0, member.length()]);
    // With the places where checks govern, a labelled peak is no lower than the force on a check's sheet.
    let checks = solved.checks.iter().filter(|check| check.subject == member.name.text);
    for &x in checks.filter_map(|check| check.at.as_ref()?.at.first()) {
        if stations.iter().all(|(known, _)| (known - x).abs() > 1e-6) {
            stations.insert(stations.partition_point(|(known, _)| *known < x), (x, false));
        }
    }
    let side = |upward| {
        stations
            .par_iter()
            .map(|&(x, before)| Some([x, bound(&solved.combiner().site(member, x, before), upward)?]))
            .collect::<Option<Vec<_>>>()
    };
    let (sides, mut plot) = ([side(true)?, side(false)?], diagram(member, caption, component));
    let largest = sides.iter().flatten().map(|point| point[1].abs()).fold(0.0, f64::max);
    plot.add(Text::default(), Style::Band, sides[0].iter().chain(sides[1].iter().rev()).copied());
    sides.into_iter().for_each(|side| plot.add(Text::default(), Style::Line, side));
    (largest > 0.0).then_some((largest, plot))
}

fn member_topic(solved: &SolvedModel, member: &Member) -> Topic {
    let (name, combiner) = (&member.name.text, solved.combiner());
    let cases: Vec<_> = solved
        .loading
        .cases
        .iter()
        .zip(&solved.effects.solutions)
        .map(|(case, solution)| (case, combiner.diagram(member, solution)))
        .collect();
    let mut exhibits: Vec<Exhibit> = Vec::new();
    // Each case is shown in the one moment or force that it is mostly about.
    let main = |diagram: &Diagram| {
        [4, 5, 3, 0].into_iter().find(|&i| {
            size(&[diagram], i) > 0.0
                && [4, 5, 3].iter().all(|&other| size(&[diagram], other) <= 1.5 * size(&[diagram], i))
        })
    };
    for component in [4, 5, 3, 0]
        .map(|i| &COMPONENTS[i])
        .into_iter()
        .filter(|_| member.start.is_some() || solved.structure.members.iter().all(|(_, member)| member.start.is_none()))
    {
        let mut own: Vec<_> = cases.iter().filter(|(_, diagram)| main(diagram) == Some(component.index)).collect();
        own.sort_by(|a, b| size(&[&b.1], component.index).total_cmp(&size(&[&a.1], component.index)));
        own.retain(|(case, _)| case.alternative.is_none() || !case.action.is_traffic());
        // Cases of very different sizes get diagrams of their own.
        for group in own
            .chunk_by(|a, b| size(&[&a.1], component.index) < 5.0 * size(&[&b.1], component.index))
            .flat_map(|group| group.chunks(MOST_LINES))
            .take(5)
        {
            let names = Vec::from_iter(group.iter().map(|(case, _)| case.name.text.as_str())).join(", ");
            let mut plot = diagram(
                member,
                text!("{} in {} from {}", "{} i {} fra {}", component_name(component), name, names),
                component,
            );
            let (label, style) = (
                |name: &Name| if group.len() > 1 { Text::same(name.text.as_str()) } else { Text::default() },
                if group.len() > 1 { Style::Line } else { Style::Area },
            );
            group.iter().for_each(|(case, diagram)| plot.add(label(&case.name), style, line(diagram, component.index)));
            exhibits.push(plot.into());
        }
    }
    for (entry, moving) in solved.loading.moving.iter().enumerate() {
        let caption = text!(
            "Envelope of the moment in {} from {}, without factors",
            "Momentomhylling i {} fra {}, uten lastfaktorer",
            name,
            moving.name.text
        );
        let plot = envelope(member, caption, &COMPONENTS[4], solved, |site, upward| {
            Some(solved.effects.extreme(site, entry, 0, 4, upward).state[4])
        });
        exhibits.extend(plot.map(|(_, plot)| plot.into()));
    }
    let (selection, mut largest) = (Selection::normal(&solved.loading), [0.0_f64; 2]);
    for (index, state) in
        [4, 2, 0, 3, 5, 1].map(|i| (i, LimitState::Ultimate)).into_iter().chain([(8, LimitState::Characteristic)])
    {
        let (component, set) = (&COMPONENTS[index], combinations(solved, state));
        let caption = text!(
            "{} in {}: envelope of the {} combinations",
            "{} i {}: omhylling, {}",
            component_name(component),
            name,
            actions::limit_state(set.first().and_then(|&i| solved.loading.combinations[i].limit_state))
        );
        let plot = envelope(member, caption, component, solved, |site, upward| {
            Some(combiner.worst(site, &set, &selection, &Aim::Component(index, upward))?.state[index])
        });
        let kind = &mut largest[usize::from(index > 2)];
        // A force that is slight beside the main one of its kind is left to the tables and the JSON.
        if let Some((size, plot)) = plot.filter(|(size, _)| index == 8 || *size > 0.02 * *kind) {
            *kind = kind.max(size);
            exhibits.push(plot.into());
        }
    }
    Topic::new(text!("Forces in {}", "Krefter i {}", name), exhibits)
        .anchored(anchor(solved, &format!("members.{name}")))
}

fn model(solved: &SolvedModel) -> Vec<Topic> {
    let structure = &solved.structure;
    let mut members: Vec<_> = structure.members.iter().map(|(_, member)| member).collect();
    members.sort_by_key(|member| {
        (member.start.is_none(), solved.checks.iter().all(|check| check.subject != member.name.text))
    });
    let has_girder = members.iter().any(|member| member.start.is_some());
    members.retain(|member| {
        !has_girder || member.start.is_some() || solved.checks.iter().any(|check| check.subject == member.name.text)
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
    let component = COMPONENTS[..9].iter().find(|component| component.key == block.force.text);
    let component = component.ok_or_else(|| {
        Diagnostic::unknown(
            block.force.place,
            "force",
            &block.force.text,
            COMPONENTS[..9].iter().map(|component| component.key),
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
