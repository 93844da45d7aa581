//! What each chapter shows of an assessment.

mod actions;
mod all_checks;
mod analysis;
mod appendix;
mod basis;
mod checks;
mod combinations;
mod comparisons;
mod coverage;
mod damage;
mod governing;
mod influence;
mod limits;
mod naming;
mod permission;
mod pictures;
mod places;
mod rated_calculations;
mod sag;
mod scenarios;
mod sequence;
mod slabs;
mod stages;
mod structure;
mod summary;
mod tendons;
mod traffic;
mod verification;
mod view;

pub use influence::standing;
pub use naming::{name, target};
pub use summary::Summary;

use crate::calc::{Text, text};
use crate::checks::criterion::Calculated;
use crate::diag::Error;
use crate::exhibit::{Axis, Column, Exhibit, Plot, Topic};
use crate::model::structure::Member;
use crate::project::schema::report::Detail;
use crate::report::length;
use crate::study::Assessment;
use crate::study::results::Component;
use crate::study::supplement::library::worked_sheets;
use crate::study::supplement::origins::Sources;
use crate::study::{SolvedModel, Study};
use rayon::prelude::*;

/// The chapters that a brief report prints without their figures.
const FIGURES_UNLESS_BRIEF: [&str; 4] = ["actions", "analysis", "checks", "scenarios"];

type Chapter = fn(&Assessment) -> Result<Vec<Topic>, Error>;

/// The topics of each chapter, by the name of its template.
pub fn all(assessment: &Assessment) -> Result<Vec<(&'static str, Vec<Topic>)>, Error> {
    let chapters: [(&str, Chapter); 12] = [
        ("cover", |assessment| Ok(pictures::cover(assessment.study()))),
        ("summary", |assessment| Ok(pictures::summary(assessment.study()))),
        ("contents", |assessment| Ok(appendix::symbols(assessment))),
        ("basis", |assessment| Ok(basis::topics(assessment))),
        ("structure", |assessment| Ok(structure::topics(assessment))),
        ("actions", |assessment| Ok(actions::topics(assessment.study()))),
        ("analysis", analysis::topics),
        ("checks", |assessment| Ok(checks::topics(assessment))),
        ("verification", verification::topics),
        ("scenarios", scenarios::topics),
        ("conclusion", |assessment| Ok(summary::conclusion(assessment.study(), assessment.project.report.detail))),
        ("appendix", |assessment| Ok(appendix::listing(assessment))),
    ];
    let is_brief = assessment.project.report.detail == Detail::Brief;
    let build = |&(name, chapter): &(&'static str, Chapter)| {
        let mut topics = chapter(assessment)?;
        if is_brief && FIGURES_UNLESS_BRIEF.contains(&name) {
            topics = length::without_figures(name, topics);
        }
        Ok((name, topics))
    };
    let built: Vec<Result<_, Error>> = chapters.par_iter().map(build).collect();
    built.into_iter().collect()
}

/// The anchor of something in a model, spelt as its name in the results.
fn anchor(solved: &SolvedModel, name: &str) -> String {
    if solved.name.is_empty() { name.into() } else { format!("models.{}.{name}", solved.name) }
}

fn title(solved: &SolvedModel) -> Text {
    match &solved.block.title {
        Some(title) => Text::same(title.as_str()),
        None if solved.name.is_empty() => text!("Main model", "Hovedmodell"),
        None => Text::same(solved.name.replace('_', " ")),
    }
}

/// Each model's topics, under a heading of its own if there are several models.
fn by_model(study: &Study, chapter: &str, topics: impl Fn(&SolvedModel) -> Vec<Topic> + Sync) -> Vec<Topic> {
    let of_model = |solved: &SolvedModel| {
        let mut own: Vec<_> = topics(solved).into_iter().filter(|topic| !topic.exhibits.is_empty()).collect();
        if study.models.len() > 1 && !own.is_empty() {
            own.iter_mut().for_each(|topic| topic.depth += 1);
            let captions = own.iter_mut().flat_map(|topic| &mut topic.exhibits).filter_map(Exhibit::caption_mut);
            for caption in captions.filter(|caption| !caption.en.is_empty()) {
                *caption = title(solved).then(". ", caption);
            }
            let name = if solved.name.is_empty() { format!("model.{chapter}") } else { anchor(solved, chapter) };
            own.insert(0, Topic::new(title(solved), Vec::new()).anchored(name));
        }
        own
    };
    study.models.par_iter().flat_map_iter(of_model).collect()
}

/// Whether a formula elsewhere takes a value of an action or a calculation, with that one's name before the symbol.
fn is_quoted(study: &Study, name: &str) -> bool {
    let prefix = format!("{name}.");
    let lines = worked_sheets(study).flat_map(crate::calc::Sheet::lines).chain(study.workings.values());
    lines.flat_map(|line| &line.arguments).any(|argument| argument.symbol.name.starts_with(&prefix))
}

fn calculated(study: &Study, group: &str, name: &str, calculated: &Calculated, sources: &Sources) -> Topic {
    let namesakes =
        study.actions.iter().chain(&study.calculations).filter(|(_, other)| other.title == calculated.title);
    let title =
        if namesakes.count() > 1 { calculated.title.then(": ", &Text::same(name)) } else { calculated.title.clone() };
    let mut exhibits = vec![Exhibit::Sheet(Text::default(), sources.cited(&calculated.sheet))];
    if is_quoted(study, name) {
        let words = text!(
            "Other formulas write “{}.” before these symbols.",
            "Andre formler skriver «{}.» foran disse symbolene.",
            name
        );
        exhibits.push(Exhibit::Paragraph(words));
    }
    exhibits.extend(cited(&calculated.exhibits, sources));
    Topic::new(title, exhibits).anchored(format!("{group}.{name}"))
}

/// Some exhibits, with the origins of the values on their sheets.
fn cited(exhibits: &[Exhibit], sources: &Sources) -> Vec<Exhibit> {
    let one = |exhibit: &Exhibit| match exhibit {
        Exhibit::Sheet(title, sheet) => Exhibit::Sheet(title.clone(), sources.cited(sheet)),
        other => other.clone(),
    };
    exhibits.iter().map(one).collect()
}

/// The values of a block that the input gives as expressions, worked out.
fn worked(study: &Study, key: crate::diag::Place) -> Option<Exhibit> {
    let mut sheet = crate::calc::Sheet::traced();
    let mut seen = std::collections::BTreeSet::new();
    let is_place = |name: &str| ["at", "except"].contains(&name);
    let lines = study.worked(key).filter(|line| !line.arguments.is_empty() && !is_place(&line.definition.symbol.name));
    for line in lines.filter(|line| seen.insert((&line.definition.symbol.name, line.value.to_bits()))) {
        sheet.adopt(line.clone());
    }
    (!seen.is_empty()).then(|| Exhibit::Sheet(text!("From the input", "Fra inndata"), sheet))
}

/// A component's symbol, and the unit that the report shows it in.
fn shown(component: &Component) -> (String, &'static str) {
    let (letter, rest) = component.key.split_at(1);
    let unit = match component.unit {
        "m" => "mm",
        "rad" => "mrad",
        unit => unit,
    };
    (if rest.is_empty() { letter.into() } else { format!("{letter}_{rest}") }, unit)
}

fn column(component: &Component) -> Column {
    let (symbol, unit) = shown(component);
    Column::symbol(&symbol, unit)
}

/// An empty diagram along a member.
fn along(member: &Member, caption: Text, y: Axis) -> Plot {
    let x = Axis::new(text!("distance along {}", "avstand langs {}", member.name.text), "m");
    Plot { stations: member.spans.clone(), peaks: true, aspect: 0.27, ..Plot::new(caption, x, y) }
}

/// The same for a component. Moments are drawn on the tension side.
fn diagram(member: &Member, caption: Text, component: &Component) -> Plot {
    along(
        member,
        caption,
        Axis {
            reversed: matches!(component.key, "My" | "Mz"),
            ..Axis::new(Text::same(component.key), shown(component).1)
        },
    )
}

fn component_name(component: &Component) -> Text {
    match component.key {
        "N" => text!("Axial force", "Aksialkraft"),
        "Vy" => text!("Lateral shear", "Skjærkraft sideveis"),
        "Vz" => text!("Shear", "Skjærkraft"),
        "T" => text!("Torsion", "Torsjon"),
        "My" => text!("Moment", "Moment"),
        "Mz" => text!("Lateral moment", "Moment sideveis"),
        "uz" => text!("Vertical displacement", "Vertikal forskyvning"),
        key => Text::same(key),
    }
}
