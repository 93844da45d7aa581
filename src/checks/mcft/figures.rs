//! The figures and the table of a state.

use super::web::Response;
use crate::calc::{Text, amount, text};
use crate::exhibit::{Anchor, Axis, Cell, Column, Drawing, Fill, Item, Pen, Plot, Style, Table};
use crate::section::mcft::{Layered, Membrane, State, Steel};
use std::f64::consts::TAU;

/// The most levels of bars, or of tendons, that are listed one by one.
const STEEL_ROWS: usize = 10;

/// Mohr's circles for the strains and for the concrete's stresses, each to its own scale.
pub fn mohr(state: &Membrane, when: &Text) -> Drawing {
    let caption = text!(
        "Mohr's circles {}: the mean strains (left) and the concrete's stresses (right). x is along the member, y across it",
        "Mohrs sirkler {}: midlere tøyninger (venstre) og betongspenninger (høyre). x er på langs, y på tvers",
        when
    );
    let mut drawing = Drawing::new(caption, 130.0);
    let circles = [(0.0, [state.eps_2, state.eps_1], "ε", "γ/2", "‰"), (5.2, [-state.f_2, state.f_1], "σ", "τ", "MPa")];
    for (shift, [least, most], normal, shear, unit) in circles {
        // The circle and the origin together are two units wide.
        let (low, high) = (least.min(0.0), most.max(0.0));
        let scale = 2.0 / (high - low).max(1e-12);
        let place = |value: f64| shift + (value - low) * scale;
        let (centre, radius) = (place(0.5 * (least + most)), 0.5 * (most - least) * scale);
        let on = |angle: f64| [centre + radius * libm::cos(angle), radius * libm::sin(angle)];
        drawing.add(Item::Line(vec![[shift, 0.0], [shift + 2.0, 0.0]], Pen::Hair));
        drawing.add(Item::Line(vec![[place(0.0), -1.1], [place(0.0), 1.1]], Pen::Hair));
        drawing.add(Item::Label([place(0.0), 1.1], Anchor::Above, Text::same(shear)));
        drawing.add(Item::Line((0..=96).map(|i| on(TAU * f64::from(i) / 96.0)).collect(), Pen::Thin));
        let [along, across] = [0.5 * TAU - 2.0 * state.theta(), -2.0 * state.theta()].map(on);
        drawing.add(Item::Line(vec![along, across], Pen::Accent));
        drawing.add(Item::Label(along, Anchor::Above, Text::same("x")));
        drawing.add(Item::Label(across, Anchor::Below, Text::same("y")));
        let words = |index: &str, value: f64| text!("{}{} = {}", "{}{} = {}", normal, index, amount(value, unit));
        drawing.add(Item::Label([shift, 0.0], Anchor::Left, words("₂", least)));
        drawing.add(Item::Label([shift + 2.0, 0.0], Anchor::Right, words("₁", most)));
    }
    drawing
}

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

/// The section with its webs gathered at the middle, beside its strains and the stresses of its layers.
pub fn profiles(section: &Layered, state: &State, when: &Text) -> Drawing {
    let caption = text!(
        "The web (shaded) and the layers {}, with the strain along the member and the layers' stress",
        "Steget (farget) og lagene {}, med tøyningen på langs og spenningen i lagene",
        when
    );
    let mut drawing = Drawing::new(caption, 150.0);
    let ([bottom, top], zone) = (section.layers.extent(), section.zone);
    let half_width =
        |z: f64, width: f64| [0.5 * (width + if z > zone.bottom && z < zone.top { zone.width } else { 0.0 }), z];
    let side: Vec<_> = section
        .layers
        .between(bottom, top)
        .flat_map(|([low, high], widths)| [half_width(low + 1e-10, widths[0]), half_width(high - 1e-10, widths[1])])
        .collect();
    let reach = side.iter().map(|point| point[0]).fold(0.0, f64::max);
    let outline = side.iter().copied().chain(side.iter().rev().map(|[y, z]| [-y, *z])).collect();
    drawing.add(Item::Area(vec![outline], Pen::Thin, Fill::Light));
    let (right, left) = (0.5 * zone.width, -0.5 * zone.width);
    let web = vec![[left, zone.bottom], [right, zone.bottom], [right, zone.top], [left, zone.top]];
    drawing.add(Item::Area(vec![web], Pen::Hair, Fill::Accent));
    for steel in &section.steel {
        drawing.add(Item::Circle([0.0, steel.z], 0.012 * (top - bottom), Fill::Dark));
    }

    let size = (0.4 * (top - bottom)).max(0.35 * reach);
    let heights: Vec<_> = (0..=60).map(|i| bottom + (top - bottom) * f64::from(i) / 60.0).collect();
    let strains: Vec<_> = heights.iter().map(|z| section.strain(state, *z)).collect();
    let stresses: Vec<_> = heights.iter().map(|z| section.stress(state, *z)).collect();
    for (zero, values, unit) in [(reach + 1.5 * size, strains, "‰"), (reach + 4.0 * size, stresses, "MPa")] {
        let scale = size / values.iter().fold(1e-12, |most: f64, value| most.max(value.abs()));
        let line: Vec<_> = values.iter().zip(&heights).map(|(value, z)| [zero + scale * value, *z]).collect();
        drawing.add(Item::Label(line[0], Anchor::Below, amount(values[0], unit)));
        drawing.add(Item::Label(line[60], Anchor::Above, amount(values[60], unit)));
        drawing.add(Item::Area(
            vec![line.into_iter().chain([[zero, top], [zero, bottom]]).collect()],
            Pen::Thin,
            Fill::Light,
        ));
    }
    drawing.add(Item::Line(vec![[-reach, zone.axis], [reach + 5.0 * size, zone.axis]], Pen::Dashed));
    drawing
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
        let own: Vec<_> = section.steel.iter().filter(|steel| steel.is_tendon == is_tendon).collect();
        // Many levels of steel are gathered by the layer that they lie in.
        let layer = |steel: &Steel| levels.partition_point(|level| *level > steel.z);
        for group in own.chunk_by(|a, b| own.len() > STEEL_ROWS && layer(a) == layer(b)) {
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
