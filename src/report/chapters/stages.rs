//! What happens through the stages and over time.

use super::{anchor, column, component_name, diagram};
use crate::analysis::component::{FZ, MY, N, UZ, VZ};
use crate::analysis::stages::{CREEP, History, PRESTRESS, SHRINKAGE};
use crate::analysis::{Probe, Solution};
use crate::calc::search::greatest;
use crate::calc::{DAY, Text, text};
use crate::exhibit::{Axis, Cell, Column, Exhibit, Plot, Style, Table, Topic};
use crate::model::construction::{Concrete, Origin};
use crate::model::structure::Member;
use crate::project::schema::report::Detail;
use crate::report::length;
use crate::study::SolvedModel;
use crate::study::results::{COMPONENTS, REACTIONS};
use crate::study::supplement::sag::{curve, difference};

/// The most girders that get diagrams unless the report is full, and the most points in one plot over time.
const MOST_GIRDERS: usize = 3;
const MOST_POINTS: usize = 5;

/// The stages that the project named, thinned out to a few.
fn chosen(solved: &SolvedModel, most: usize) -> Vec<usize> {
    let named: Vec<_> = (0..solved.construction.stages.len())
        .filter(|&i| solved.construction.stages[i].origin == Origin::Project)
        .collect();
    named[named.len().saturating_sub(most)..].to_vec()
}

fn girder(solved: &SolvedModel, history: &History, member: &Member) -> Vec<Exhibit> {
    let (construction, name, last) =
        (&solved.construction, &member.name.text, &history.stages[history.stages.len() - 1]);
    let (stages, stage_name) = (chosen(solved, 4), |i: usize| Text::same(construction.stages[i].name.text.as_str()));
    let mut plots = Vec::new();
    let mut add = |caption: Text, component: usize, lines: Vec<(Text, Vec<[f64; 2]>)>| {
        let mut plot = Plot { aspect: 0.32, ..diagram(member, caption, &COMPONENTS[component]) };
        lines
            .into_iter()
            .filter(|(_, points)| points.iter().any(|point| point[1] != 0.0))
            .for_each(|(label, points)| plot.add(label, Style::Line, points));
        plots.extend((!plot.series.is_empty()).then(|| plot.into()));
    };
    let mut one_step = Solution::zero(&solved.structure.model);
    construction.lasting.iter().for_each(|&(case, _)| one_step.add(&solved.effects.solutions[case]));
    let moments = stages
        .iter()
        .map(|&i| (stage_name(i), curve(solved, member, &history.stages[i].secondary, MY)))
        .chain([(text!("in one step", "i ett trinn"), curve(solved, member, &one_step, MY))]);
    add(
        text!(
            "The moment in {} from loads and restraint, by stages and with all loads in one step",
            "Momentet i {} fra laster og tvang, etter byggefaser og med alle laster i ett trinn",
            name
        ),
        MY,
        moments.collect(),
    );
    for component in
        [MY, N, VZ].into_iter().filter(|_| construction.tendons.iter().any(|tendon| tendon.member.text == *name))
    {
        let [total, secondary] =
            [&last.total, &last.secondary].map(|solution| curve(solved, member, solution, component));
        let lines = vec![
            (text!("total", "total"), total.clone()),
            (text!("loads and restraint", "laster og tvang"), secondary.clone()),
            (text!("primary prestress", "primærvirkning av forspenning"), difference(total, &secondary)),
            (
                text!("secondary prestress", "sekundærvirkning av forspenning"),
                curve(solved, member, &history.families[PRESTRESS], component),
            ),
        ];
        add(
            text!("{} in {} at the last stage", "{} i {} i siste fase", component_name(&COMPONENTS[component]), name),
            component,
            lines,
        );
    }
    let causes =
        [(text!("creep and relaxation", "kryp og relaksasjon"), CREEP), (text!("shrinkage", "svinn"), SHRINKAGE)]
            .map(|(label, family)| (label, curve(solved, member, &history.families[family], MY)));
    add(
        text!("The moment in {} that time has brought", "Momentet i {} som har kommet med tiden", name),
        MY,
        causes.into(),
    );
    let sags: Vec<_> =
        stages.iter().map(|&i| (stage_name(i), curve(solved, member, &history.stages[i].total, UZ))).collect();
    // Time alone acts after the last stage in which something happens.
    let acted = stages.iter().rposition(|&i| !construction.stages[i].events.en.is_empty()).unwrap_or(0);
    if let [(before, earlier), later @ ..] = &sags[acted.min(sags.len().saturating_sub(2))..] {
        add(
            text!("The vertical displacement of {} since {}", "Vertikal forskyvning av {} siden {}", name, before),
            UZ,
            later.iter().map(|(stage, sag)| (stage.clone(), difference(sag.clone(), earlier))).collect(),
        );
    }
    add(
        text!(
            "The vertical displacement of {}, counted from the birth of each part",
            "Vertikal forskyvning av {}, regnet fra hver del ble til",
            name
        ),
        UZ,
        sags,
    );
    let precamber = curve(solved, member, &last.total, UZ).into_iter().map(|[x, sag]| [x, -sag]).collect();
    add(
        text!(
            "The precamber of {}: how far above its line each part must stand when built, to end on it",
            "Overhøyden i {}: hvor høyt over linjen hver del må stå når den bygges, for å ende på den",
            name
        ),
        UZ,
        vec![(Text::default(), precamber)],
    );
    plots
}

/// The named points in each stage and over time.
fn points(solved: &SolvedModel, history: &History) -> Vec<Exhibit> {
    let points: Vec<_> = solved
        .structure
        .points
        .iter()
        .enumerate()
        .filter(|(_, (_, point))| matches!(point.probe, Probe::Section { .. }))
        .collect();
    let shown = [N, VZ, MY, UZ].map(|i| &COMPONENTS[i]);
    let words = [text!("Place", "Sted"), text!("Stage", "Fase")].map(Column::words);
    let total = (!solved.construction.tendons.is_empty()).then(|| {
        [&COMPONENTS[N], &COMPONENTS[MY]]
            .map(|component| Column { title: text!("total", "total"), ..column(component) })
    });
    let mut table = Table::new(
        text!(
            "The named points in the last stages, and in any with a greater moment: forces from loads and restraint",
            "Navngitte punkter i de siste fasene, og i en eventuell med større moment: krefter fra laster og tvang"
        ),
        words.into_iter().chain(shown.map(column)).chain(total.into_iter().flatten()),
    );
    let stages = |probe: &Probe| {
        let states = probe.read(&solved.structure.model, history.stages.iter().map(|stage| &stage.secondary));
        let mut stages = std::collections::BTreeSet::from_iter(chosen(solved, 5));
        stages.extend(greatest(stages.clone().into_iter().chain(0..states.len()), |&i| states[i][MY].abs()));
        stages.into_iter().enumerate()
    };
    for ((_, (name, point)), (row, stage)) in
        points.iter().flat_map(|point| stages(&point.1.1.probe).map(move |stage| (point, stage)))
    {
        let states =
            point.probe.read(&solved.structure.model, [&history.stages[stage].secondary, &history.stages[stage].total]);
        let values = shown
            .map(|component| states[0][component.index])
            .into_iter()
            .chain([states[1][N], states[1][MY]])
            .map(Cell::Result);
        table.row(
            [
                if row == 0 { Cell::name(name) } else { Cell::Empty },
                Cell::name(&solved.construction.stages[stage].name),
            ]
            .into_iter()
            .chain(values),
        );
    }
    let mut exhibits = vec![table.into()];
    for (component, what) in [
        (MY, text!("The moment from loads and restraint", "Momentet fra laster og tvang")),
        (UZ, text!("The vertical displacement", "Den vertikale forskyvningen")),
    ] {
        let time = Axis { logarithmic: true, ..Axis::new(text!("project time", "prosjekttid"), "days") };
        let mut plot = Plot::new(
            text!("{} at the named points over time", "{} i navngitte punkter over tid", what),
            time,
            Axis::new(Text::same(COMPONENTS[component].key), super::shown(&COMPONENTS[component]).1),
        );
        let size = |k: usize| history.steps.last().map_or(0.0, |(_, states)| states[k][component].abs());
        let mut own: Vec<_> = points.iter().filter(|(k, _)| size(*k) > 0.0).collect();
        own.sort_by(|a, b| size(b.0).total_cmp(&size(a.0)));
        if own.len() > MOST_POINTS {
            plot.caption = text!("{}: the {} largest", "{}: de {} største", plot.caption, MOST_POINTS);
        }
        for (k, (name, _)) in own.into_iter().take(MOST_POINTS) {
            plot.add(
                Text::same(*name),
                Style::Line,
                history
                    .steps
                    .iter()
                    .filter(|(time, _)| *time >= DAY)
                    .map(|(time, states)| [*time, states[*k][component]]),
            );
        }
        exhibits.extend(
            (plot.series.iter().any(|series| series.points.len() > 3)).then(|| Plot { aspect: 0.36, ..plot }.into()),
        );
    }
    exhibits
}

/// The extremes that each support meets while it is loaded, which falsework and a pier under one arm are sized for.
fn reactions(solved: &SolvedModel, history: &History) -> Option<Exhibit> {
    let [force, moment] = [&REACTIONS[FZ], &REACTIONS[MY]];
    let least = (text!("least", "minste"), force, (|value| -value) as fn(f64) -> f64);
    let extremes =
        [least, (text!("greatest", "største"), force, |value| value), (text!("largest", "største"), moment, f64::abs)];
    let columns = extremes.iter().flat_map(|(title, component, _)| {
        [Column { title: title.clone(), ..column(component) }, Column::words(text!("in stage", "i fase"))]
    });
    let mut table = Table::new(
        text!(
            "The reactions in the stages that load each support, without factors",
            "Opplagerkreftene i fasene som belaster hvert opplegg, uten lastfaktorer"
        ),
        [Column::words(text!("Support", "Opplegg"))].into_iter().chain(columns),
    );
    for (name, &support) in solved.structure.supports.iter() {
        let states =
            Probe::Support(support).read(&solved.structure.model, history.stages.iter().map(|stage| &stage.total));
        let loaded = (0..states.len()).filter(|&i| states[i][force.index] != 0.0 || states[i][moment.index] != 0.0);
        if loaded.clone().next().is_none() {
            continue;
        }
        let cells = extremes.iter().flat_map(|(_, component, measure)| {
            let stage = greatest(loaded.clone(), |&i| measure(states[i][component.index]));
            match stage.map(|i| (states[i][component.index], &solved.construction.stages[i].name)) {
                Some((value, stage)) if value != 0.0 => [Cell::Result(value), Cell::name(stage)],
                _ => [Cell::Result(0.0), Cell::Empty],
            }
        });
        table.row([Cell::name(name)].into_iter().chain(cells));
    }
    (!table.rows.is_empty()).then(|| table.into())
}

pub fn results(solved: &SolvedModel, detail: Detail) -> Vec<Topic> {
    let (Some(history), Some(programme)) = (&solved.effects.history, &solved.construction.programme) else {
        return Vec::new();
    };
    let shear = if programme.shear_creep {
        text!("Shear strain creeps as bending does.", "Skjærtøyningen kryper som bøyningen.")
    } else {
        text!("Shear strain does not creep.", "Skjærtøyningen kryper ikke.")
    };
    let prestress = if solved.construction.tendons.is_empty() {
        Text::default()
    } else {
        text!(
            " They include the secondary effect of prestress, which is the restraint that the tendons meet. The primary effect is the tendons' own push. The concrete carries the total, but the checks count the tendons as resistance.",
            " De omfatter sekundærvirkningen av forspenningen, som er tvangen kablene møter. Primærvirkningen er kablenes eget trykk. Betongen bærer summen, men kontrollene regner kablene som kapasitet."
        )
    };
    let words = text!(
        "The stages were integrated in {} steps. A part is born free of stress, and its shrinkage before then is dropped. {} The forces from loads and restraint are those that balance the loads and the reactions. The checks use those of the last stage.{}",
        "Byggefasene er integrert i {} trinn. En del blir til uten spenninger, og svinn før det er utelatt. {} Kreftene fra laster og tvang er de som er i likevekt med lastene og opplagerkreftene. Kontrollene bruker dem fra siste fase.{}",
        history.steps.len(),
        shear,
        prestress
    );
    let girders = solved.structure.members.iter().filter(|(_, member)| {
        member.start.is_some() || solved.structure.members.iter().all(|(_, member)| member.start.is_none())
    });
    let girders = Vec::from_iter(girders);
    let (drawn, others) = girders.split_at(girders.len().min(length::most(detail, MOST_GIRDERS)));
    let left_out = (!others.is_empty()).then(|| {
        let names = length::some_of(others.iter().map(|(name, _)| *name));
        length::left_out(text!("the diagrams of {}", "diagrammene for {}", names))
    });
    let exhibits = [Exhibit::Paragraph(words)]
        .into_iter()
        .chain(drawn.iter().flat_map(|(_, member)| girder(solved, history, member)))
        .chain(left_out)
        .chain(points(solved, history))
        .chain(reactions(solved, history));
    let mut concretes: Vec<_> = solved
        .construction
        .concretes
        .iter()
        .filter(|concrete| concrete.creep.or(concrete.shrinkage).is_some())
        .collect();
    concretes.sort_by(|a, b| a.mix.notional_size.total_cmp(&b.mix.notional_size));
    let (last, mut laws) = (programme.stages[programme.stages.len() - 1].day, Vec::new());
    let is_of = |one: &Concrete, other: &Concrete| one.material.text == other.material.text;
    let commonest = concretes.iter().max_by_key(|one| concretes.iter().filter(|other| is_of(one, other)).count());
    let alike: Vec<_> = concretes.iter().filter(|one| commonest.is_some_and(|other| is_of(one, other))).collect();
    if let Some(&typical) = alike.get(alike.len() / 2).filter(|_| last > 28.0 * DAY) {
        let [least, most, own] = [concretes[0], concretes[concretes.len() - 1], typical]
            .map(|concrete| Text::rounded(concrete.mix.notional_size, "mm"));
        let [creep, shrinkage] =
            [typical.creep, typical.shrinkage].map(|model| model.map_or(text!("none", "ingen"), |model| model.title()));
        laws.push(Exhibit::Paragraph(text!(
            "Each element has its own age and notional size, from {} to {}. The curves are for {} at {}, loaded at 7 days. The analysis uses creep: {}; shrinkage: {}.",
            "Hvert element har sin egen alder og effektive tykkelse, fra {} til {}. Kurvene gjelder {} med {}, belastet ved 7 døgn. Analysen bruker kryp: {}; svinn: {}.",
            least, most, typical.material.text, own, creep, shrinkage
        )));
        laws.extend(crate::study::calculations::creep::curves(&typical.mix, 7.0 * DAY, typical.drying_from, last));
    }
    vec![
        Topic::new(text!("Creep and shrinkage", "Kryp og svinn"), laws).anchored(anchor(solved, "creep")),
        Topic::new(text!("Results of the stages", "Resultater fra byggefasene"), exhibits.collect())
            .anchored(anchor(solved, "stages")),
    ]
}
