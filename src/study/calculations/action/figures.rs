//! The drawings and tables that go with the sheets of actions.

use crate::calc::{Sheet, amount, text};
use crate::codes::en1991_1_5_2003::temperature_cases;
use crate::codes::en1991_2_2003::Dispersal;
use crate::exhibit::{Anchor, Cell, Column, Drawing, Exhibit, Fill, Item, Pen, Point, Table};

fn block([left, right]: [f64; 2], [bottom, top]: [f64; 2], fill: Fill) -> Item {
    Item::Area(vec![vec![[left, bottom], [right, bottom], [right, top], [left, top]]], Pen::Thin, fill)
}

fn dimension(from: Point, to: Point, offset: f64, unit: &str) -> Item {
    let length = (to[0] - from[0]).abs() + (to[1] - from[1]).abs();
    Item::Dimension { from, to, offset, text: amount(length, unit) }
}

/// The outline that the wind meets, with the forces per metre.
pub fn wind(sheet: &Sheet) -> Option<Exhibit> {
    let value = |symbol| sheet.line(symbol).map(|line| line.value);
    let (width, depth, total) = (value("b")?, value("d")?, value("d_tot")?);
    let mut drawing = Drawing::new(
        text!(
            "Wind on the deck without traffic, seen along the bridge",
            "Vind på brubjelken uten trafikk, sett langs brua"
        ),
        120.0,
    );
    drawing.add(block([0.0, width], [0.0, depth], Fill::Light));
    for side in [0.0, width] {
        drawing.add(Item::Line(vec![[side, depth], [side, total]], Pen::Thick));
    }
    drawing.add(dimension([0.0, 0.0], [width, 0.0], -14.0, "m"));
    drawing.add(dimension([width, 0.0], [width, total], -14.0, "m"));
    drawing.add(Item::Arrow { tip: [0.0, total / 2.0], way: [30.0, 0.0], text: amount(value("w_across")?, "kN/m") });
    let vertical = text!("± {}", "± {}", amount(value("w_z")?, "kN/m"));
    drawing.add(Item::Arrow { tip: [width / 2.0 - value("e_z")?, depth], way: [0.0, -30.0], text: vertical });
    Some(drawing.into())
}

/// The eight cases.
pub fn temperature(sheet: &Sheet) -> Option<Exhibit> {
    let cases = temperature_cases(|symbol| sheet.line(symbol).map(|line| line.value))?;
    let columns = [
        Column::words(text!("Case", "Tilfelle")),
        Column::titled(text!("Uniform change", "Jevn endring"), "K"),
        Column::titled(text!("Top less bottom", "Overside minus underside"), "K"),
    ];
    let mut table = Table::new(
        text!(
            "The eight cases of temperature (EN 1991-1-5, 6.1.5)",
            "De åtte temperaturtilfellene (EN 1991-1-5, 6.1.5)"
        ),
        columns,
    );
    for ([uniform, difference], number) in cases.into_iter().zip(1..) {
        table.row([Cell::name(number), Cell::Result(uniform), Cell::Result(difference)]);
    }
    Some(table.into())
}

/// A section through the wheel, the surfacing and the deck.
pub fn dispersal(wheel: &Dispersal, [on_deck, under_deck]: [f64; 2]) -> Exhibit {
    let mut drawing = Drawing::new(text!("Dispersal of a wheel", "Lastspredning under et hjul"), 130.0);
    let (edge, top) = (0.65 * under_deck.max(on_deck), wheel.deck + wheel.surfacing);
    let tyre = top + wheel.contact / 8.0;
    let mut layer = |levels: [f64; 2], fill, name| {
        if levels[1] > levels[0] {
            drawing.add(block([-edge, edge], levels, fill));
            drawing.add(Item::Label([edge, (levels[0] + levels[1]) / 2.0], Anchor::Right, name));
        }
    };
    layer([0.0, wheel.deck], Fill::None, text!("deck {}", "dekke {}", amount(wheel.deck, "mm")));
    layer([wheel.deck, top], Fill::Light, text!("surfacing {}", "slitelag {}", amount(wheel.surfacing, "mm")));
    drawing.add(block([-wheel.contact / 2.0, wheel.contact / 2.0], [top, tyre], Fill::Dark));
    for side in [-0.5, 0.5] {
        drawing.add(Item::Line(
            vec![[side * wheel.contact, top], [side * on_deck, wheel.deck], [side * under_deck, 0.0]],
            Pen::Accent,
        ));
    }
    for (width, level, offset) in [(wheel.contact, tyre, 10.0), (on_deck, wheel.deck, -14.0), (under_deck, 0.0, -14.0)]
    {
        drawing.add(dimension([-width / 2.0, level], [width / 2.0, level], offset, "mm"));
    }
    drawing.into()
}
