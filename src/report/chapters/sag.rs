//! The displacement of a girder in a stage, against measured levels and across the cases of a scenario.

use super::diagram;
use crate::analysis::component::UZ;
use crate::calc::{Text, text};
use crate::diag::Diagnostic;
use crate::exhibit::{Plot, Style};
use crate::presentation::measured::fit;
use crate::project::schema::report::Measured;
use crate::project::schema::scenario::Displacement;
use crate::project::{Name, columns};
use crate::study::Assessment;
use crate::study::results::COMPONENTS;
use crate::study::scenario::Scenario;
use crate::study::supplement::sag::{Sag, band};

fn measured_sag(block: &Measured) -> Sag<'_> {
    Sag { member: &block.member, stage: &block.stage, since: block.since.as_ref() }
}

fn since(stage: Option<&Name>) -> Text {
    stage.map_or(Text::default(), |stage| text!(", since {}", ", siden {}", stage.text))
}

fn add_levels(plot: &mut Plot, assessment: &Assessment, block: &Measured) -> Result<(), Diagnostic> {
    let mut levels: Vec<_> = block.levels.iter().map(|(x, level)| [x.value, level.value]).collect();
    if let Some(file) = &block.file {
        levels.extend(columns(&assessment.project.files, file)?.rows);
    }
    fit(&Vec::from_iter(assessment.study().bridges()), block, &levels)?;
    plot.add(block.title.clone().map_or(text!("measured", "målt"), Text::same), Style::Points, levels);
    Ok(())
}

/// Measured levels against the prediction.
pub fn measured(assessment: &Assessment, block: &Measured) -> Result<Plot, Diagnostic> {
    let (member, curve) = measured_sag(block).predicted(assessment.study())?;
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

/// A line for each case, or a band around the line of its first case. Levels that count alike are added.
pub fn of_cases(assessment: &Assessment, scenario: &Scenario, block: &Displacement) -> Result<Plot, Diagnostic> {
    let wanted = Sag { member: &block.member, stage: &block.stage, since: block.since.as_ref() };
    let all = scenario.cases.iter().map(|case| wanted.predicted(&case.study)).collect::<Result<Vec<_>, _>>()?;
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
    if scenario.axes.is_empty()
        && let Ok((_, curve)) = wanted.predicted(assessment.study())
    {
        plot.add(text!("as given", "som oppgitt"), Style::Line, curve);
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
    for levels in &assessment.project.report.measured {
        if measured_sag(levels).is_same_as(&wanted) {
            add_levels(&mut plot, assessment, levels)?;
        }
    }
    Ok(plot)
}
