//! The drawings of a state.

use crate::calc::{Text, amount, text};
use crate::exhibit::{Anchor, Drawing, Fill, Item, Pen};
use crate::section::mcft::{Layered, Membrane, State};
use std::f64::consts::TAU;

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
