//! The bars, links and wall thicknesses of a section, drawn and tabulated.

use crate::calc::{Text, amount, text};
use crate::checks::concrete::figures::dot_radius;
use crate::checks::concrete::resisting::{ResistingSection, layer_title};
use crate::codes::Forces;
use crate::exhibit::{Cell, Column, Drawing, Exhibit, Fill, Item, Pen, Table};
use crate::geometry::{distance_to, inset, is_convex, longest_stretch};
use crate::model::catalogue::section::{Bar, Links, Section};
use crate::section::{Moments, Point, Polygon, Shape};

fn millimetres(length: f64) -> Text {
    amount((length * 1e3).round(), "")
}

/// One link round a solid convex section, or else one in each web.
fn link_loops(polygon: &Polygon, margin: f64) -> Vec<Vec<Point>> {
    if let [outline] = polygon.rings()
        && is_convex(outline)
    {
        return inset(outline, |_| margin).into_iter().collect();
    }
    let Some([low, high]) = longest_stretch(polygon, 1, false) else { return Vec::new() };
    let webs = polygon.cut(1, low + 1e-9).into_iter().zip(polygon.cut(1, high - 1e-9));
    let loops = webs.filter_map(|(below, above)| {
        let middle = [below, above].concat().iter().sum::<f64>() / 4.0;
        let [bottom, top] = polygon.cut(0, middle).into_iter().find(|[from, to]| *from < high && *to > low)?;
        let side = |i: usize, z: f64| [below[i] + (above[i] - below[i]) * (z - low) / (high - low), z];
        inset(&[side(0, bottom), side(1, bottom), side(1, top), side(0, top)], |_| margin)
    });
    loops.collect()
}

/// The soffit and the webs under the section, and the slabs beside it. A taper is measured at its outer end.
fn dimension(drawing: &mut Drawing, polygon: &Polygon) {
    let [low, high] = polygon.bounds();
    let mut add = |axis: usize, [from, to]: [f64; 2], offset: f64| {
        let point = |along: f64| if axis == 0 { [high[0], along] } else { [along, low[1]] };
        if to - from > 1e-3 && to - from < high[1 - axis] - low[1 - axis] - 1e-6 {
            drawing.add(Item::Dimension { from: point(from), to: point(to), offset, text: millimetres(to - from) });
        }
    };
    let inside = |[from, to]: [f64; 2]| [from + 1e-9, to - 1e-9];
    if let Some([from, to]) = longest_stretch(polygon, 0, true).map(inside) {
        let ray = if from - low[0] < high[0] - to { from } else { to };
        polygon.cut(0, ray).into_iter().take(2).for_each(|slab| add(0, slab, -10.0));
    }
    let webs = longest_stretch(polygon, 1, true).map_or(Vec::new(), |ends| polygon.cut(1, inside(ends)[0]));
    // A chain across many webs would print their thicknesses on top of each other.
    webs.iter().take(2).for_each(|web| add(1, *web, -10.0));
    let soffit = polygon.cut(1, low[1] + 1e-9);
    if let Some((first, last)) = soffit.first().zip(soffit.last())
        && webs.first().is_none_or(|web| (last[1] - first[0] - (web[1] - web[0])).abs() > 1e-6)
    {
        add(1, [first[0], last[1]], -24.0);
    }
}

/// Adds the steel to a section's drawing, and the thicknesses of its webs and slabs.
pub fn draw(drawing: &mut Drawing, section: &Section, polygon: &Polygon) {
    if let Shape::Polygon(_) = section.shape {
        dimension(drawing, polygon);
    }
    if let Some(links) = &section.links {
        let clear = |bar: &Bar| {
            polygon.edges().map(|edge| distance_to(edge, bar.at)).fold(f64::INFINITY, f64::min) - bar.diameter / 2.0
        };
        let margin = section
            .steel
            .iter()
            .filter(|bar| !bar.is_tendon())
            .map(clear)
            .reduce(f64::min)
            .map_or(0.04, |cover| cover - links.diameter / 2.0);
        for ring in link_loops(polygon, margin.max(0.0)) {
            drawing.add(Item::Area(vec![ring], Pen::Hair, Fill::None));
        }
    }
    for bar in section.steel.iter().filter(|bar| bar.area > 0.0) {
        drawing.add(Item::Circle(
            bar.at,
            dot_radius(bar.area),
            if bar.is_tendon() { Fill::Accent } else { Fill::Dark },
        ));
    }
    if !section.steel.is_empty() {
        drawing.height = drawing.height.max(170.0);
    }
}

fn describe(links: &Links) -> Text {
    text!(
        "Links of {}: {} legs of {} at {}, which gives {}. The drawing shows them in outline only.",
        "Bøyler av {}: {} snitt med diameter {} og senteravstand {}, som gir {}. Tegningen viser dem bare skjematisk.",
        links.material.name.text,
        amount(links.legs[1], ""),
        amount(links.diameter, "mm"),
        amount(links.spacing, "mm"),
        amount(links.area_per_length, "mm2/m")
    )
}

fn steel_table(section: &Section) -> Table {
    let prestressed = section.steel.iter().any(Bar::is_tendon);
    let columns = [
        Column::words(text!("Layer", "Lag")),
        Column::words(text!("Material", "Materiale")),
        Column::words(text!("Count", "Antall")),
        Column::titled(text!("Diameter", "Diameter"), "mm"),
        Column::symbol("A_s", "mm2"),
        Column::symbol("z_min", "mm"),
        Column::symbol("z_max", "mm"),
    ];
    let caption = text!(
        "Steel in section {}, with z in the section's own coordinates",
        "Armering i tverrsnitt {}, med z i tverrsnittets egne koordinater",
        section.name.text
    );
    let mut table =
        Table::new(caption, columns.into_iter().chain(prestressed.then(|| Column::symbol("eps_p0", "permille"))));
    for layer in section.steel.chunk_by(|a, b| a.layer == b.layer) {
        let (first, levels) = (&layer[0], layer.iter().map(|bar| bar.at[1]));
        let cells = [
            Cell::Text(layer_title(&first.name, first.layer)),
            Cell::name(&first.material.name),
            Cell::Given((layer.iter().map(|bar| bar.count).sum::<f64>() * 100.0).round() / 100.0),
            Cell::Given(first.diameter),
            Cell::Result(layer.iter().map(|bar| bar.area).sum()),
            Cell::Result(levels.clone().fold(f64::INFINITY, f64::min)),
            Cell::Result(levels.fold(f64::NEG_INFINITY, f64::max)),
        ];
        table.row(
            cells.into_iter().chain(
                prestressed.then(|| if first.is_tendon() { Cell::Result(first.prestrain) } else { Cell::Empty }),
            ),
        );
    }
    table
}

/// The steel by layer, the links, and the gross constants beside the transformed ones.
pub fn tables(section: &Section) -> Vec<Exhibit> {
    let mut exhibits = Vec::new();
    if let Some(resisting) = ResistingSection::new(section, &[]).ok().filter(|_| !section.steel.is_empty()) {
        let columns = [
            Column::words(Text::default()),
            Column::symbol("A", "m2"),
            Column::symbol("z_c", "mm"),
            Column::symbol("I_y", "m4"),
            Column::symbol("I_z", "m4"),
        ];
        let mut constants =
            Table::new(text!("Constants of section {}", "Tverrsnittsdata for {}", section.name.text), columns);
        let transformed = resisting.in_service(0.0, &Forces::default()).transformed(None);
        let rows = [
            (text!("Gross concrete", "Brutto betong"), section.moments),
            (
                text!("Transformed, short-term", "Transformert, korttid"),
                Moments { zc: transformed.zc + resisting.origin[1], ..transformed },
            ),
        ];
        for (title, Moments { a, zc, iy, iz, .. }) in rows {
            constants.row(
                [Cell::Text(title)]
                    .into_iter()
                    .chain([a, if zc.abs() < 1e-9 { 0.0 } else { zc }, iy, iz].map(Cell::Result)),
            );
        }
        exhibits.extend([steel_table(section).into(), constants.into()]);
    }
    exhibits.extend(section.links.as_ref().map(|links| Exhibit::Paragraph(describe(links))));
    exhibits
}
