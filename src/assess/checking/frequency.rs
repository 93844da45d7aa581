//! The first natural frequency against the limit for footbridges.

use super::{Check, Subject};
use crate::analysis::{Load, Model, Unsolvable, first_mode};
use crate::assess::envelope::Combiner;
use crate::assess::structure::Run;
use crate::calc::{Sheet, calc, given, text};
use crate::exhibit::{Axis, Plot, Style};
use nalgebra::Vector3;

/// The nodes that hang together with a member, as only their mass takes part in its vibration.
fn attached(model: &Model, run: &Run) -> Vec<bool> {
    let Some(element) = run.segments[0].element() else { return vec![true; model.nodes.len()] };
    let mut attached = vec![false; model.nodes.len()];
    attached[model.elements[element].nodes[0]] = true;
    let ties = model.elements.iter().map(|element| &element.nodes[..]).chain(model.links.iter().map(|link| &link[..]));
    let ties: Vec<_> = ties.chain(model.shells.iter().map(|shell| &shell.nodes[..])).collect();
    let mut grown = true;
    while std::mem::take(&mut grown) {
        for nodes in ties.iter().chain(ties.iter().rev()) {
            if nodes.iter().any(|&node| attached[node]) {
                nodes.iter().for_each(|&node| grown |= !std::mem::replace(&mut attached[node], true));
            }
        }
    }
    attached
}

/// The hand formula for a simple span, with the member's longest span and its mean weight.
fn estimate(sheet: &mut Sheet, model: &Model, run: &Run, weights: &[Load]) {
    let longest = run
        .spans
        .windows(2)
        .map(|ends| [ends[0], ends[1]])
        .max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])))
        .unwrap_or_default();
    let is_own = |load: &&Load| matches!(load, Load::Element(element, _) if run.segments.iter().any(|segment| segment.element() == Some(*element)));
    let weight = -weights.iter().filter(is_own).map(|load| model.resultant(load, Vector3::zeros()).z).sum::<f64>()
        / run.length();
    if weight > 0.0 {
        let section = run.segment(longest[0].midpoint(longest[1]), false).built();
        sheet.heading(text!(
            "By hand, for the longest span on simple supports",
            "For hånd, for lengste spenn fritt opplagt"
        ));
        given!(sheet, "L" = longest[1] - longest[0], "m", "span", "spennvidde");
        given!(sheet, "E" = section.material.elastic.e, "MPa", "modulus of elasticity", "elastisitetsmodul");
        given!(sheet, "I_y" = section.moments.iy, "m4", "second moment of area", "annet arealmoment");
        given!(sheet, "g" = weight, "kN/m", "mean weight", "midlere tyngde");
        calc!(sheet, "m = g / 9.81 m/s2", "kg/m", "", "mass per length", "masse per lengde");
        calc!(
            sheet,
            "f_hand = pi / (2 * L^2) * sqrt(E * I_y / m)",
            "Hz",
            "",
            "first frequency, in bending alone",
            "første egenfrekvens, bare bøyning"
        );
        sheet.heading(text!("From the model", "Fra modellen"));
    }
}

pub fn check(
    mut check: Check,
    subject: &Subject,
    least: Option<f64>,
    cases: &[usize],
    combiner: &Combiner,
) -> Result<Check, Unsolvable> {
    let (model, mut sheet) = (&combiner.structure.model, Sheet::traced());
    let run = if let Subject::Run(name, _) = subject { combiner.structure.runs.get(name).ok() } else { None };
    let attached = run.map(|run| attached(model, run));
    let takes_part = |load: &&Load| {
        attached.as_ref().is_none_or(|attached| match **load {
            Load::Element(element, _) => attached[model.elements[element].nodes[0]],
            Load::Shell(shell, _) | Load::Heat(shell, _) => attached[model.shells[shell].nodes[0]],
            Load::Node(node, _) | Load::Settlement(node, _) => attached[node],
        })
    };
    let weights: Vec<_> =
        cases.iter().flat_map(|&case| &combiner.loading.cases[case].loads).filter(takes_part).cloned().collect();
    let Some((frequency, shape)) = first_mode(&combiner.effects.frame.solver, &weights)? else {
        return Ok(Check {
            reason: Some(text!("no weight is given that could vibrate", "ingen tyngde som kan svinge er oppgitt")),
            ..check
        });
    };
    if let Some(run) = run {
        estimate(&mut sheet, model, run, &weights);
        let points: Vec<_> = combiner.diagram(run, &shape).into_iter().map(|(x, state)| [x, state[8]]).collect();
        let largest = points
            .iter()
            .map(|point| point[1])
            .max_by(|a, b| a.abs().total_cmp(&b.abs()))
            .filter(|largest| *largest != 0.0);
        let mut plot = Plot::new(
            text!("The first mode along {}", "Første svingeform langs {}", run.name.text),
            Axis::new(text!("x", "x"), "m"),
            Axis::new(text!("shape", "form"), ""),
        );
        plot.add(Default::default(), Style::Area, points.iter().map(|&[x, z]| [x, z / largest.unwrap_or(1.0)]));
        check.exhibits.push(Plot { stations: run.spans.clone(), aspect: 0.22, ..plot }.into());
    }
    given!(
        sheet,
        "f_1" = frequency,
        "Hz",
        "first vertical frequency, by eigenvalue analysis",
        "første vertikale egenfrekvens, ved egenverdianalyse"
    );
    combiner.rules.enter_or(&mut sheet, "en1990.f_min", least);
    check.utilisation = Some(calc!(sheet, "u = f_min / f_1", "", "", "utilisation", "utnyttelse"));
    if check.utilisation > Some(1.0) && least.is_none() {
        sheet.note(|| {
            text!(
                "Below this frequency, the comfort of pedestrians must be shown by a dynamic analysis.",
                "Under denne frekvensen må komforten for gående påvises ved en dynamisk analyse."
            )
        });
    }
    Ok(Check { sheet: Some(sheet), ..check })
}
