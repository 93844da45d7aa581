//! Where the tendons lie, and what they carry.

use super::along;
use crate::calc::{Text, text};
use crate::exhibit::{Axis, Cell, Column, Exhibit, Plot, Style, Table};
use crate::model::construction::Tendon;
use crate::model::structure::Member;
use crate::study::SolvedModel;

/// A tendon's stress along its member, from the three values in each pass.
fn stress_line(tendon: &Tendon, stresses: impl Iterator<Item = [f64; 3]>) -> Vec<[f64; 2]> {
    tendon
        .course
        .iter()
        .zip(stresses)
        .flat_map(|(([from, to], _), stress)| [[*from, stress[0]], [from.midpoint(*to), stress[1]], [*to, stress[2]]])
        .collect()
}

fn layout(solved: &SolvedModel, member: &Member) -> Option<Plot> {
    let own: Vec<_> =
        solved.construction.tendons.iter().filter(|tendon| tendon.member.text == member.name.text).collect();
    let mut plot = along(
        member,
        text!("The tendons in {}, with heights magnified", "Kablene i {}, med forstørret høyde", member.name.text),
        Axis::new(text!("height above the top", "høyde over overkant"), "m"),
    );
    let faces = |x: f64, before: bool| {
        let section = member.segment(x, before).section(x);
        section.shape.polygon().map_or([0.0; 2], |outline| {
            [outline.bounds()[0][1], section.moments.zc].map(|z| z - outline.bounds()[1][1])
        })
    };
    let ends = || member.segments.iter().flat_map(|segment| [(segment.ends[0], false), (segment.ends[1], true)]);
    plot.add(Text::default(), Style::Area, ends().map(|(x, before)| [x, faces(x, before)[0]]));
    let mut anchors = Vec::new();
    for (i, tendon) in own.iter().enumerate() {
        let points = Vec::from_iter(tendon.course.iter().flat_map(|&([from, to], heights)| {
            [0, 1, 2]
                .map(|k| (from + (to - from) * k as f64 / 2.0, k))
                .map(|(x, k)| [x, faces(x, k == 2)[1] + heights[k]])
        }));
        anchors.extend([points[0], points[points.len() - 1]]);
        plot.add(if i == 0 { text!("tendons", "kabler") } else { Text::default() }, Style::Line, points);
    }
    plot.add(text!("anchors", "forankringer"), Style::Points, anchors);
    (!own.is_empty()).then_some(Plot { peaks: false, ..plot })
}

/// The sum of the tendons' forces along a member, as they were anchored and as they finally are.
fn force(solved: &SolvedModel, member: &Member) -> Option<Plot> {
    let last = solved.effects.history.as_ref().and_then(|history| history.stages.last());
    let mut sums = vec![[[0.0; 3]; 2]; solved.structure.model.elements.len()];
    for (t, tendon) in solved.construction.tendons.iter().enumerate() {
        for (k, pass) in tendon.analysed.passes.iter().enumerate() {
            let given = tendon.final_stress.map_or(pass.stress, |stress| [stress; 3]);
            let stresses = [pass.stress, last.map_or(given, |last| last.stresses[t][k])];
            for (sum, stress) in sums[pass.element].iter_mut().flatten().zip(stresses.into_iter().flatten()) {
                *sum += stress * tendon.analysed.area;
            }
        }
    }
    let mut plot = along(
        member,
        text!("The force in all the tendons of {}", "Kraften i alle kablene i {}", member.name.text),
        Axis::new(text!("force", "kraft"), "kN"),
    );
    for (i, label) in
        [text!("as anchored", "ved låsing"), text!("after all losses", "etter alle tap")].into_iter().enumerate()
    {
        let beams = member.segments.iter().filter_map(|segment| Some((segment.ends, sums[segment.element()?][i])));
        let points = beams.flat_map(|([from, to], sum)| [[from, sum[0]], [from.midpoint(to), sum[1]], [to, sum[2]]]);
        plot.add(label, Style::Line, points);
    }
    plot.series[0].points.iter().any(|point| point[1] > 0.0).then_some(plot)
}

pub fn exhibits(solved: &SolvedModel) -> Vec<Exhibit> {
    let (tendons, last) =
        (&solved.construction.tendons, solved.effects.history.as_ref().and_then(|history| history.stages.last()));
    let words = [
        Column::words(text!("Tendon", "Kabel")),
        Column::titled(text!("Number", "Antall"), ""),
        Column::symbol("A_p", "mm2"),
        Column::titled(text!("From", "Fra"), "m"),
        Column::titled(text!("To", "Til"), "m"),
    ];
    let stresses = [text!("Mean, anchored", "Middel, låst"), text!("Mean, final", "Middel, til slutt")]
        .map(|title| Column::titled(title, "MPa"));
    let mut table =
        Table::new(text!("Tendons and their stresses", "Kabler og spenninger"), words.into_iter().chain(stresses));
    let ends = |tendon: &Tendon| [tendon.course[0].0[0], tendon.course[tendon.course.len() - 1].0[1]];
    for (t, tendon) in tendons.iter().enumerate() {
        let mean = |stress: &dyn Fn(usize) -> f64| {
            tendon.course.iter().enumerate().map(|(k, ([from, to], _))| stress(k) * (to - from)).sum::<f64>()
                / (ends(tendon)[1] - ends(tendon)[0])
        };
        let anchored = mean(&|k| tendon.analysed.passes[k].stress[1]);
        let last = last.map_or(tendon.final_stress.unwrap_or(anchored), |last| mean(&|k| last.stresses[t][k][1]));
        let cells = [Cell::name(&tendon.name), Cell::Given(tendon.analysed.count), Cell::Given(tendon.analysed.area)];
        table.row(cells.into_iter().chain(ends(tendon).into_iter().chain([anchored, last]).map(Cell::Result)));
    }
    let Some((t, longest)) = tendons
        .iter()
        .enumerate()
        .max_by(|a, b| (ends(a.1)[1] - ends(a.1)[0]).total_cmp(&(ends(b.1)[1] - ends(b.1)[0])))
    else {
        return Vec::new();
    };
    let caption =
        text!("The stress along the longest tendon, {}", "Spenningen langs den lengste kabelen, {}", longest.name.text);
    let mut plot = Plot::new(
        caption,
        Axis::new(text!("distance along {}", "avstand langs {}", longest.member.text), "m"),
        Axis::new(text!("stress", "spenning"), "MPa"),
    );
    plot.add(text!("after friction", "etter friksjon"), Style::Line, longest.jacked.iter().copied());
    plot.add(
        text!("after draw-in", "etter låsetap"),
        Style::Line,
        stress_line(longest, longest.analysed.passes.iter().map(|pass| pass.stress)),
    );
    last.iter().for_each(|last| {
        plot.add(
            text!("at the last stage", "i siste fase"),
            Style::Line,
            stress_line(longest, last.stresses[t].iter().copied()),
        )
    });
    let layouts = solved
        .structure
        .members
        .iter()
        .flat_map(|(_, member)| [layout(solved, member), force(solved, member)])
        .flatten()
        .map(Exhibit::from);
    let sheet = Exhibit::Sheet(text!("Friction in {}", "Friksjon i {}", longest.name.text), longest.sheet.clone());
    layouts.chain([table.into(), sheet, Plot { aspect: 0.32, ..plot }.into()]).collect()
}
