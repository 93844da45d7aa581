//! The displacement of a girder in a stage, against measured levels and across the cases of a scenario.

use super::diagram;
use super::stages::{difference, line};
use crate::calc::{Text, text};
use crate::diag::Diagnostic;
use crate::exhibit::{Plot, Style};
use crate::model::structure::{Member, interpolate};
use crate::pipeline::Assessment;
use crate::presentation::measured::fit;
use crate::project::schema::report::Measured;
use crate::project::schema::scenario::Displacement;
use crate::project::{Name, columns};
use crate::study::Study;
use crate::study::results::COMPONENTS;
use crate::study::scenario::Scenario;

/// The place of the vertical displacement in a state.
const UZ: usize = 8;

type Curve = Vec<[f64; 2]>;

/// `member`, `stage` and `since` as the project gives them.
type Wanted<'a> = (&'a Name, &'a Name, Option<&'a Name>);

fn predicted<'a>(study: &'a Study, (member_name, stage, since): Wanted) -> Result<(&'a Member, Curve), Diagnostic> {
    let (solved, member) = study.member(member_name)?;
    let stages =
        solved.construction.stages.iter().zip(solved.effects.history.iter().flat_map(|history| &history.stages));
    let sag = |name: &Name| {
        let found = stages.clone().find(|(stage, _)| stage.name.text == name.text);
        found.map(|(_, snapshot)| line(solved, member, &snapshot.total, UZ)).ok_or_else(|| {
            Diagnostic::unknown(name.place, "stage", &name.text, stages.clone().map(|(stage, _)| &*stage.name.text))
        })
    };
    Ok((member, since.map_or(sag(stage), |since| Ok(difference(sag(stage)?, &sag(since)?)))?))
}

fn since(stage: Option<&Name>) -> Text {
    stage.map_or(Text::default(), |stage| text!(", since {}", ", siden {}", stage.text))
}

fn add_levels(plot: &mut Plot, assessment: &Assessment, block: &Measured) -> Result<(), Diagnostic> {
    let mut levels: Vec<_> = block.levels.iter().map(|(x, level)| [x.value, level.value]).collect();
    if let Some(file) = &block.file {
        levels.extend(columns(&assessment.project.files, file)?.rows);
    }
    fit(assessment.study(), block, &levels)?;
    plot.add(block.title.clone().map_or(text!("measured", "målt"), Text::same), Style::Points, levels);
    Ok(())
}

/// Measured levels against the prediction.
pub fn measured(assessment: &Assessment, block: &Measured) -> Result<Plot, Diagnostic> {
    let (member, curve) = predicted(assessment.study(), (&block.member, &block.stage, block.since.as_ref()))?;
    let caption = text!(
        "Measured and predicted displacement of {} at {}{}",
        "Målt og beregnet forskyvning av {} ved {}{}",
        member.name.text,
        block.stage.text,
        since(block.since.as_ref())
    );
    let mut plot = Plot { aspect: 0.36, ..diagram(member, caption, &COMPONENTS[UZ]) };
    plot.add(text!("predicted", "beregnet"), Style::Line, curve);
    add_levels(&mut plot, assessment, block)?;
    Ok(plot)
}

/// The outline of all that lies between some curves.
fn band(curves: &[&Curve]) -> Curve {
    let mut places = Vec::from_iter(curves.iter().copied().flatten().map(|[x, _]| *x));
    places.sort_by(f64::total_cmp);
    places.dedup();
    let edge = |pick: fn(f64, f64) -> f64| {
        places.iter().filter_map(move |&x| Some([x, curves.iter().map(|curve| interpolate(curve, x)).reduce(pick)?]))
    };
    edge(f64::max).chain(edge(f64::min).rev()).collect()
}

/// A line for each case, or a band around the line of its first case. Levels that count alike are added.
pub fn of_cases(assessment: &Assessment, scenario: &Scenario, block: &Displacement) -> Result<Plot, Diagnostic> {
    let wanted = (&block.member, &block.stage, block.since.as_ref());
    let all = scenario.cases.iter().map(|case| predicted(&case.study, wanted)).collect::<Result<Vec<_>, _>>()?;
    let (member, labels) = (all[0].0, Vec::from_iter(scenario.cases.iter().map(|case| case.labels.join(", "))));
    let caption = text!(
        "The vertical displacement of {} at {}{}",
        "Vertikal forskyvning av {} ved {}{}",
        member.name.text,
        block.stage.text,
        since(block.since.as_ref())
    );
    let shading =
        block.bands.iter().next().map(|_| text!("Each band spans its cases", "Hvert bånd dekker sine tilfeller"));
    let caption = Text::list([caption].into_iter().chain(shading), ". ");
    let mut plot = Plot { aspect: 0.42, ..diagram(member, caption, &COMPONENTS[UZ]) };
    if scenario.axes.is_empty() {
        let given = predicted(assessment.study(), wanted).ok();
        given.into_iter().for_each(|(_, curve)| plot.add(text!("as given", "som oppgitt"), Style::Line, curve));
    }
    let curve_of = |name: &Name| labels.iter().position(|label| *label == name.text).map(|i| &all[i].1);
    for (name, cases) in block.bands.iter() {
        let curves = Vec::from_iter(cases.iter().filter_map(curve_of));
        plot.add(Text::same(name.text.as_str()), Style::Line, curves[0].iter().copied());
        plot.add(Text::default(), Style::Band, band(&curves));
    }
    let is_banded = |label: &str| block.bands.iter().any(|(_, cases)| cases.iter().any(|case| case.text == label));
    for (label, (_, curve)) in labels.iter().zip(&all).filter(|(label, _)| !is_banded(label)) {
        let label = if label.is_empty() { text!("scenario", "scenario") } else { Text::same(label.as_str()) };
        plot.add(label, Style::Line, curve.iter().copied());
    }
    let texts = |(member_name, stage, since): Wanted| {
        [Some(member_name), Some(stage), since].map(|name| Some(name?.text.clone()))
    };
    for levels in &assessment.project.report.measured {
        if texts((&levels.member, &levels.stage, levels.since.as_ref())) == texts(wanted) {
            add_levels(&mut plot, assessment, levels)?;
        }
    }
    Ok(plot)
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_band_follows_curves_that_cross_and_have_their_own_stations() {
        let (rising, peaked) = (vec![[0.0, 0.0], [4.0, 4.0]], vec![[0.0, 1.0], [1.0, 3.0], [4.0, 0.0]]);
        let outline = [[0.0, 1.0], [1.0, 3.0], [4.0, 4.0], [4.0, 0.0], [1.0, 1.0], [0.0, 0.0]];
        assert_eq!(super::band(&[&rising, &peaked]), outline);
    }
}
