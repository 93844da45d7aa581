//! The figures and the table of a state.

use super::web::Response;
use crate::calc::{Text, text};
use crate::exhibit::{Axis, Cell, Column, Plot, Style, Table};
use crate::section::mcft::{Layered, State, Steel};

/// The most levels of bars, or of tendons, that are listed one by one.
const STEEL_ROWS: usize = 10;

/// The V-γ curve, with its cracking point, its peak and other named states.
pub fn curve(response: &Response, marks: &[(State, Text)]) -> Plot {
    let mut plot = Plot::new(
        text!(
            "Shear force against shear strain, with the moment and the axial force held",
            "Skjærkraft mot skjærtøyning, med fast moment og aksialkraft"
        ),
        Axis::new(text!("Shear strain γ", "Skjærtøyning γ"), "‰"),
        Axis::new(text!("Shear force V", "Skjærkraft V"), "kN"),
    );
    plot.aspect = 0.45;
    let (curve, point) = (&response.curve, |state: &State| [state.web.gamma(), state.shear]);
    let reach = marks.iter().map(|(state, _)| state.web.eps_1).fold(4.0 * curve.peak.web.eps_1, f64::max);
    let shown = curve.states.iter().take_while(|state| state.web.eps_1 <= reach);
    plot.add(Text::default(), Style::Line, [[0.0; 2]].into_iter().chain(shown.map(point)));
    let cracking = curve.cracking.filter(|cracking| cracking.shear < curve.peak.shear);
    plot.labels.extend(cracking.map(|state| (point(&state), text!("web cracks", "steget risser"))));
    plot.labels.push((point(&curve.peak), text!("greatest shear", "største skjærkraft")));
    plot.labels.extend(marks.iter().map(|(state, words)| (point(state), words.clone())));
    plot
}

/// The levels that part the layers, from the top down: the chords in three each, and the web's depth in six.
fn levels(section: &Layered) -> Vec<f64> {
    let ([bottom, top], zone) = (section.layers.extent(), section.zone);
    let parts = [(top, zone.top, 3), (zone.top, zone.bottom, 6), (zone.bottom, bottom, 3)];
    let part = |(from, to, count): (f64, f64, u8)| {
        (0..count).map(move |i| from + (to - from) * f64::from(i) / f64::from(count))
    };
    parts.into_iter().flat_map(part).chain([bottom]).collect()
}

/// Every force of a state. The sums are the axial force and the moment about the reference axis.
pub fn forces(section: &Layered, state: &State, when: &Text) -> Table {
    let caption = text!(
        "Forces {}. Strains are at mid height, stresses are means, and moments are about the reference axis",
        "Krefter {}. Tøyningene gjelder midt i laget, spenningene er middelverdier, og momentene er om referanseaksen",
        when
    );
    let symbols = [("z", "mm"), ("A", "mm2"), ("eps", "‰"), ("sigma", "MPa"), ("F", "kN"), ("M", "kNm")];
    let columns = [Column::words(text!("Part", "Del"))]
        .into_iter()
        .chain(symbols.map(|(symbol, unit)| Column::symbol(symbol, unit)));
    let (mut table, zone, mut sums) = (Table::new(caption, columns), section.zone, [0.0; 2]);
    let mut add = |part: Text, z: f64, strain: f64, [area, force, moment]: [f64; 3]| {
        sums = [sums[0] + force, sums[1] + moment];
        // Concrete and tendons differ too much in stress to share their decimals.
        let state = [Cell::Given(strain), Cell::Given(force / area)];
        let cells = [Cell::Text(part), Cell::Result(z), Cell::Result(area)].into_iter().chain(state);
        table.row(cells.chain([force, moment].map(Cell::Result)));
    };
    let levels = levels(section);
    for pair in levels.windows(2) {
        let (z, layer) = (0.5 * (pair[0] + pair[1]), section.layer(state, [pair[1], pair[0]]));
        if layer[0] > 1e-9 * zone.area() {
            add(text!("Concrete", "Betong"), z, section.strain(state, z), layer);
        }
    }
    let at = |z: f64, area: f64, stress: f64| [area, area * stress, area * stress * (zone.axis - z)];
    for (part, is_tendon) in [(text!("Bars", "Slakkarmering"), false), (text!("Tendons", "Spennarmering"), true)] {
        let of_kind: Vec<_> = section.steel.iter().filter(|steel| steel.is_tendon == is_tendon).collect();
        // Many levels of steel are gathered by the layer that they lie in.
        let layer = |steel: &Steel| levels.partition_point(|level| *level > steel.z);
        for group in of_kind.chunk_by(|a, b| of_kind.len() > STEEL_ROWS && layer(a) == layer(b)) {
            let sum = |of: &dyn Fn(&Steel) -> f64| group.iter().map(|steel| of(steel)).sum::<f64>();
            let mean = |of: &dyn Fn(&Steel) -> f64| sum(&|steel| steel.area * of(steel)) / sum(&|steel| steel.area);
            let strain = |steel: &Steel| section.strain(state, steel.z);
            let totals = [0, 1, 2].map(|k| sum(&|steel| at(steel.z, steel.area, steel.stress(strain(steel)))[k]));
            add(part.clone(), mean(&|steel| steel.z), mean(&|steel| strain(steel) + steel.prestrain), totals);
        }
    }
    add(text!("Web", "Steg"), zone.centre(), state.web.eps_x(), at(zone.centre(), zone.area(), state.web.normal()[0]));
    let blanks = std::iter::repeat_n(Cell::Empty, 4);
    table.row([Cell::Text(text!("Sum", "Sum"))].into_iter().chain(blanks).chain(sums.map(Cell::Result)));
    Table { total: true, ..table }
}
