//! A section drawn to scale, with its bars if it has any.

mod reinforcement;

use crate::calc::{Text, amount, text};
use crate::exhibit::{Anchor, Drawing, Exhibit, Fill, Item, Pen};
use crate::model::catalogue::section::Section;
use crate::section::{Flange, Moments, Shape};
use reinforcement::{draw, tables};

/// The section to scale with its dimensions, and whatever else a checker needs to know of it.
pub fn section_exhibits(section: &Section) -> Vec<Exhibit> {
    let Some(polygon) = section.shape.polygon() else { return Vec::new() };
    let mut drawing =
        Drawing::new(text!("Section {}, dimensions in mm", "Tverrsnitt {}, mål i mm", section.name.text), 130.0);
    let [[left, bottom], [right, top]] = polygon.bounds();
    let mm = |length: f64| amount((length * 1e4).round() / 10.0, "");
    let (width, depth) = if let Shape::Circle { diameter } = section.shape {
        (diameter, diameter)
    } else {
        (right - left, top - bottom)
    };
    drawing.add(Item::Area(polygon.rings().to_vec(), Pen::Thin, Fill::Light));
    drawing.add(Item::Dimension { from: [left, top], to: [right, top], offset: 10.0, text: mm(width) });
    drawing.add(Item::Dimension { from: [left, bottom], to: [left, top], offset: 12.0, text: mm(depth) });
    if let Shape::Profile(profile) = section.shape {
        let plate = |flange: Flange| Text::list([mm(flange.b), mm(flange.t)], " × ");
        drawing.add(Item::Label([profile.top.b / 2.0, top - profile.top.t / 2.0], Anchor::Right, plate(profile.top)));
        drawing.add(Item::Label(
            [profile.bottom.b / 2.0, bottom + profile.bottom.t / 2.0],
            Anchor::Right,
            plate(profile.bottom),
        ));
        drawing.add(Item::Label(
            [profile.tw / 2.0, depth / 8.0],
            Anchor::Right,
            Text::list([mm(profile.web_depth()), mm(profile.tw)], " × "),
        ));
    }
    let (Moments { yc, zc, .. }, arm) = (section.moments, 0.04 * width.max(depth));
    drawing.add(Item::Line(vec![[yc - arm, zc], [yc + arm, zc]], Pen::Accent));
    drawing.add(Item::Line(vec![[yc, zc - arm], [yc, zc + arm]], Pen::Accent));
    draw(&mut drawing, section, &polygon);
    [drawing.into()].into_iter().chain(tables(section)).collect()
}
