//! Bars that have no room beside each other. Those that are lumped at a place are taken as meant.

use super::Slips;
use super::sizes::THICKEST_BAR;
use crate::calc::{amount, text};
use crate::diag::{Concern, Place};
use crate::geometry::{edges, inset, length};
use crate::model::catalogue::section::Section;
use crate::project::kind::Size;
use crate::project::schema::concrete::Layer;
use crate::project::schema::section::Common;
use crate::project::{Name, OptionalValue};
use crate::section::Polygon;
use crate::section::concrete::{Face, Spread};

/// No concrete passes between bars with less room than this between them, in m.
const LEAST_GAP: f64 = 0.01;
/// The most cover that is counted at the ends of a layer, in m. An inner layer has a large cover to its own face.
const SIDE_COVER: f64 = 0.05;

/// The bars of one layer that lie in a straight line right across the concrete.
struct Row {
    face: Face,
    /// Of their centres, at right angles to the face.
    level: f64,
    diameter: f64,
    /// The width that they take side by side.
    taken: f64,
}

/// Bars at a spacing that leaves next to nothing between them.
pub fn too_close(slips: &mut Slips, owner: &Name, diameter: f64, spacing: Size) {
    if spacing.value < diameter + LEAST_GAP - 1e-9 {
        let text = text!(
            "In {}, bars of {} lie {} apart between centres, which leaves no room for the concrete.",
            "I {} ligger stenger på {} med senteravstand {}, så det er ikke plass til betongen.",
            owner.text,
            amount(diameter, "mm"),
            amount(spacing.value, "mm")
        );
        slips.warn(Concern::BarsDoNotFit, spacing.place, text);
    }
}

fn compare(slips: &mut Slips, section: &Name, place: Place, taken: f64, room: f64) {
    if taken > room + 1e-9 {
        let text = text!(
            "The bars of a layer in {} do not fit: side by side they take {}, and there is room for {}. Give further layers, or give bundles by at and count.",
            "Stengene i et lag i {} får ikke plass: side om side tar de {}, og det er plass til {}. Oppgi flere lag, eller oppgi bunter med at og count.",
            section.text,
            amount(taken, "mm"),
            amount(room.max(0.0), "mm")
        );
        slips.warn(Concern::BarsDoNotFit, place, text);
    }
}

/// The distance between the first and the last centre, where the layer gives it. With none, the bars are lumped.
fn given_length(layer: &Layer) -> Option<f64> {
    if let Some([from, to]) = layer.extent {
        return Some((to.value - from.value).abs());
    }
    Some(length([layer.from?, layer.to?].map(|point| point.map(|c| c.value))))
}

/// The width for bars on a line across the concrete, inside the cover at each end.
fn room_across(polygon: &Polygon, row: &Row, cover: f64) -> f64 {
    let room = |[from, to]: [f64; 2]| (to - from - 2.0 * cover.clamp(0.0, SIDE_COVER)).max(row.diameter);
    polygon.cut(row.face.axis, row.level).into_iter().map(room).sum()
}

/// Whether two layers have the same name, and put the same bars at the same places.
fn are_alike(one: &Layer, other: &Layer) -> bool {
    let faces =
        |layer: &Layer| Vec::from_iter(layer.face.iter().flat_map(|faces| &faces.0).map(|face| face.text.clone()));
    let sizes = |layer: &Layer| {
        let extent = layer.extent.map(|ends| ends.map(|end| end.value));
        (
            [
                layer.diameter.get(),
                layer.area.get(),
                layer.count.get(),
                layer.spacing.get(),
                layer.cover.get(),
                layer.depth.get(),
            ],
            extent,
        )
    };
    let name = |layer: &Layer| layer.name.as_ref().map(|name| name.text.clone());
    one.face.is_some() && name(one) == name(other) && faces(one) == faces(other) && sizes(one) == sizes(other)
}

/// A layer that repeats an earlier one doubles its steel.
fn doubled(slips: &mut Slips, name: &Name, block: &Common) {
    for (i, layer) in block.bars.iter().enumerate() {
        if block.bars[..i].iter().any(|earlier| are_alike(earlier, layer)) {
            let text = text!(
                "Layer {} of the bars in {} is given twice, so its bars lie inside each other.",
                "Armeringslag {} i {} er oppgitt to ganger, så stengene ligger i hverandre.",
                i + 1,
                name.text
            );
            slips.warn(Concern::BarsDoNotFit, layer.material.place, text);
        }
    }
}

/// The links lie outside the bars, and their legs side by side in the webs.
fn room_for_links(slips: &mut Slips, name: &Name, block: &Common, section: &Section) {
    let (Some(links), Some(polygon)) = (&block.links, section.shape.polygon()) else { return };
    let diameter = links.diameter.value;
    // Links of such a size have a warning of their own.
    if diameter > THICKEST_BAR {
        return;
    }
    for cover in block.bars.iter().filter_map(|layer| layer.cover).filter(|cover| cover.value < diameter) {
        let text = text!(
            "In {}, a cover of {} to the bars leaves no room for links of {}.",
            "I {} gir en overdekning på {} til stengene ikke plass til bøyler på {}.",
            name.text,
            amount(cover.value, "mm"),
            amount(diameter, "mm")
        );
        slips.warn(Concern::BarsDoNotFit, cover.place, text);
    }
    let [[_, bottom], [_, top]] = polygon.bounds();
    let width: f64 = polygon.cut(1, bottom.midpoint(top)).into_iter().map(|[from, to]| to - from).sum();
    if let Some(legs) = links.legs.filter(|legs| legs.value * (diameter + LEAST_GAP) > width) {
        let text = text!(
            "In {}, {} legs of {} do not fit in a width of {}.",
            "I {} er det ikke plass til {} bøyleben på {} i en bredde på {}.",
            name.text,
            amount(legs.value, ""),
            amount(diameter, "mm"),
            amount(width, "mm")
        );
        slips.warn(Concern::BarsDoNotFit, legs.place, text);
    }
}

/// Layers that are given by a count. Those that lie in one line along a face share its width.
pub fn crowded(slips: &mut Slips, name: &Name, block: &Common, section: &Section) {
    doubled(slips, name, block);
    super::concrete::of_section(slips, name, block);
    room_for_links(slips, name, block, section);
    let Some(polygon) = section.shape.polygon() else { return };
    let mut rows: Vec<Row> = Vec::new();
    for layer in block.bars.iter().chain(&block.tendons).filter(|layer| layer.at.is_none()) {
        // An area without a diameter may be that of many bars.
        let Some(diameter) = layer.diameter.get() else { continue };
        if let Some(spacing) = layer.spacing {
            too_close(slips, name, diameter, spacing);
        }
        let Some(count) = layer.count else { continue };
        let taken = count.value * diameter;
        if let Some(length) = given_length(layer) {
            if length > 0.0 {
                compare(slips, name, count.place, taken, length + diameter);
            }
            continue;
        }
        let depth = layer.depth.or_else_use(layer.cover.or_else_use(0.0) + diameter / 2.0);
        for face in layer.face.iter().flat_map(|faces| &faces.0) {
            let Some(face) = Face::named(&face.text) else {
                if let Some(ring) = inset(&polygon.rings()[0], |_| depth) {
                    compare(slips, name, count.place, taken, edges(&ring).map(length).sum());
                }
                continue;
            };
            let Some(places) = face.layer(&polygon, depth, Spread::Count(1), None) else { continue };
            let row = Row { face, level: places[0].0[face.axis], diameter, taken };
            let is_in_line = |other: &&Row| {
                other.face == face && (other.level - row.level).abs() < diameter.min(other.diameter) / 2.0
            };
            let beside: f64 = rows.iter().filter(is_in_line).map(|other| other.taken).sum();
            compare(slips, name, count.place, taken + beside, room_across(&polygon, &row, depth - diameter / 2.0));
            rows.push(row);
        }
    }
}
