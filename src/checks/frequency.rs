//! The first vertical frequency against the limit for footbridges.

mod vertical;

use super::{Check, Subject};
use crate::analysis::component::UZ;
use crate::analysis::{Load, Mode, Model, Modes, Unsolvable};
use crate::calc::{Sheet, Text, amount, calc, given, text};
use crate::codes::mechanics::vibration;
use crate::effects::envelope::Combiner;
use crate::exhibit::{Axis, Plot, Style};
use crate::model::structure::Member;
use nalgebra::Vector3;
use vertical::{Found, MOST_MODES, PassedOver};

/// The nodes that hang together with a member, as only their mass takes part in its vibration.
fn attached(model: &Model, member: &Member) -> Vec<bool> {
    let Some(element) = member.segments[0].element() else { return vec![true; model.nodes.len()] };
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
fn estimate(sheet: &mut Sheet, model: &Model, member: &Member, loads: &[&Load]) {
    let longest = member
        .spans
        .windows(2)
        .map(|ends| [ends[0], ends[1]])
        .max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])))
        .unwrap_or_default();
    let is_own = |load: &&&Load| matches!(load, Load::Element(element, _) if member.segments.iter().any(|segment| segment.element() == Some(*element)));
    let weight = -loads.iter().filter(is_own).map(|load| model.resultant(load, Vector3::zeros()).z).sum::<f64>()
        / member.length();
    if weight > 0.0 {
        let section = member.segment(longest[0].midpoint(longest[1]), false).built();
        sheet.heading(text!(
            "By hand, for the longest span on simple supports",
            "For hånd, for lengste spenn fritt opplagt"
        ));
        given!(sheet, "L" = longest[1] - longest[0], "m", "span", "spennvidde");
        given!(sheet, "E" = section.material.elastic.e, "MPa", "modulus of elasticity", "elastisitetsmodul");
        given!(sheet, "I_y" = section.moments.iy, "m4", "second moment of area", "annet arealmoment");
        given!(sheet, "g" = weight, "kN/m", "mean weight", "midlere tyngde");
        vibration::simple_span(sheet);
        sheet.heading(text!("From the model", "Fra modellen"));
    }
}

/// The vertical movement of a member's axis in a mode.
fn plot(member: &Member, mode: &Mode, combiner: &Combiner) -> Plot {
    let points: Vec<_> = combiner.diagram(member, &mode.shape).into_iter().map(|(x, state)| [x, state[UZ]]).collect();
    let largest = points.iter().map(|point| point[1]).max_by(|a, b| a.abs().total_cmp(&b.abs()));
    // A mode that only twists the member leaves its axis at rest, but for round-off.
    let scale = largest.filter(|largest| largest.abs() > 1e-6 * mode.typical_amplitude()).unwrap_or(f64::INFINITY);
    let mut plot = Plot::new(
        text!("The first vertical mode along {}", "Første vertikale svingeform langs {}", member.name.text),
        Axis::new(text!("x", "x"), "m"),
        Axis::new(text!("shape", "form"), ""),
    );
    plot.add(Default::default(), Style::Area, points.iter().map(|&[x, z]| [x, z / scale]));
    Plot { stations: member.spans.clone(), aspect: 0.22, ..plot }
}

/// Why there is no frequency to check.
fn why_none(passed_over: &[PassedOver]) -> Text {
    match passed_over.last() {
        None => text!("no weight is given that could vibrate", "ingen tyngde som kan svinge er oppgitt"),
        Some(highest) if passed_over.len() == MOST_MODES => text!(
            "none of the {} lowest modes, which reach {}, is vertical",
            "ingen av de {} laveste svingeformene, opp til {}, er vertikal",
            MOST_MODES,
            amount(highest.frequency, "Hz")
        ),
        Some(_) => {
            text!("no mode of the given weights is vertical", "ingen svingeform for de oppgitte tyngdene er vertikal")
        }
    }
}

pub fn check(
    mut check: Check,
    subject: &Subject,
    least: Option<f64>,
    cases: &[usize],
    combiner: &Combiner,
) -> Result<Check, Unsolvable> {
    let structure = combiner.structure;
    let member = if let Subject::Member(name, _) = subject { structure.members.get(name).ok() } else { None };
    let cases = Vec::from_iter(cases.iter().map(|&case| &combiner.loading.cases[case]));
    let mut weights = Vec::from_iter(cases.iter().flat_map(|case| &case.weights).copied());
    if let Some(member) = member {
        let attached = attached(&structure.model, member);
        weights.retain(|weight| attached[weight.node(&structure.model)]);
    }
    let modes = Modes::new(&combiner.effects.frame.solver, &weights);
    let Found { mode, passed_over } = vertical::first(modes, member, structure)?;
    let Some(mode) = mode else { return Ok(Check { reason: Some(why_none(&passed_over)), ..check }) };

    let mut sheet = Sheet::traced();
    if let Some(member) = member {
        estimate(&mut sheet, &structure.model, member, &Vec::from_iter(cases.iter().flat_map(|case| &case.loads)));
        check.exhibits.push(plot(member, &mode, combiner).into());
    }
    sheet.note(|| vertical::rule(member));
    if let Some(lowest) = passed_over.first() {
        given!(
            sheet,
            "f_lowest" = lowest.frequency,
            "Hz",
            "lowest frequency of any mode, which is not checked",
            "laveste egenfrekvens av alle, som ikke er kontrollert"
        );
        check.exhibits.push(vertical::table(&passed_over).into());
    }
    given!(
        sheet,
        "eta_z" = mode.energy_shares().z,
        "%",
        "vertical share of the kinetic energy in the first vertical mode",
        "vertikal andel av bevegelsesenergien i første vertikale svingeform"
    );
    given!(
        sheet,
        "f_1" = mode.frequency,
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
