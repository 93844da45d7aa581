//! The built-in vehicles as a listing, with their loads in words.

use super::listing::{Entry, Listing, number, status};
use crate::analysis::traffic::Train;
use crate::calc::Language;
use crate::codes::{Annex, Rules};
use crate::model::catalogue::vehicle::{ALIASES, under_rules, vehicles};
use crate::project::Table;
use crate::project::schema::traffic::Loading;

/// Numbers one after the other, with a sign between them.
fn joined(values: impl Iterator<Item = f64>, sign: &str) -> String {
    Vec::from_iter(values.map(number)).join(sign)
}

/// The loads of one load type.
fn loads(train: &Train, any_order: bool) -> String {
    let mut parts = Vec::new();
    if !train.axles.is_empty() {
        parts.push(format!("{} kN", joined(train.axles.iter().map(|[_, load]| *load), " + ")));
    }
    if train.axles.len() > 1 {
        let spacings = train.axles.windows(2).map(|pair| pair[1][0] - pair[0][0]);
        parts.push(format!("{} m apart", joined(spacings, " and ")));
    }
    if any_order {
        parts.push("in any order".to_owned());
    }
    if let Some(block) = train.block {
        parts.push(format!("{} kN over {} m", number(block.weight), number(block.length)));
        parts.push(format!("a free axle of {} kN", number(block.free_axle)));
    }
    if train.udl > 0.0 {
        let place = if train.gap.is_some() { "before and behind it" } else { "where it is adverse" };
        parts.push(format!("{} kN/m {place}", number(train.udl)));
    }
    parts.join(", ")
}

/// How the vehicle stands across the carriageway, and the spread loads there.
fn across(block: &Loading) -> Vec<String> {
    let mut lines = Vec::new();
    if let (Some(track), Some([along, across])) = (block.track, block.wheel) {
        let [track, along, across] = [track, along, across].map(|size| number(size.value));
        lines.push(format!("wheels: {track} m apart, each {along} m long and {across} m wide"));
    }
    let everywhere = block.area.map_or(0.0, |area| area.value);
    let width = number(block.lane_width.map_or(0.0, |width| width.value));
    for (index, lane) in block.lanes.iter().enumerate() {
        let factor = number(lane.factor.map_or(1.0, |factor| factor.value));
        let mut line = format!("lane {}: {width} m wide, with the vehicle times {factor}", index + 1);
        let area = everywhere + lane.area.map_or(0.0, |area| area.value);
        if area > 0.0 {
            line += &format!(" and {} kN/m²", number(area));
        }
        lines.push(line);
    }
    if let Some(further) = &block.further {
        let [width, load] = [further.width.value, further.udl.value].map(number);
        lines.push(format!("further lanes: {width} m wide, with {load} kN/m"));
    }
    if everywhere > 0.0 {
        let place = if block.lanes.is_empty() { "the whole area" } else { "the remaining area" };
        lines.push(format!("{place}: {} kN/m²", number(everywhere)));
    }
    lines
}

/// The braking force by the loaded length, and the side force.
fn braking(block: &Loading) -> Option<String> {
    let mut forces = Vec::new();
    for (length, force) in &block.braking {
        let length = if block.braking.len() > 1 { format!(" at {} m", number(length.value)) } else { String::new() };
        forces.push(format!("{} kN{length}", number(force.value)));
    }
    let side = number(100.0 * block.side?.value);
    Some(format!("braking: {}, and {side} % of it sideways", forces.join(" to ")))
}

/// The vehicles as a project with that annex has them.
pub fn listing(annex: Annex) -> Listing {
    let rules = Rules::new(annex);
    let mut listing =
        Listing::new("Vehicles, with their loads before any load factor", "vehicles", &["Source", "Status"]);
    for (name, vehicle) in vehicles(&Table(Vec::new()), &mut Vec::new()).iter() {
        let vehicle = under_rules(vehicle.clone(), &rules, true);
        let block = &vehicle.block;
        let status = status(block.status, &block.confirmed_in);
        let mut keywords = format!("{} {status}", block.source);
        let mut details = Vec::new();
        for (title, train, any_order) in &vehicle.types {
            details.push(format!("{}: {}", title.get(Language::En), loads(train, *any_order)));
            keywords += &format!(" {} {}", title.get(Language::En), title.get(Language::Nb));
        }
        details.extend(across(block));
        details.extend(braking(block));
        let mut names = vec![name.to_owned()];
        names.extend(ALIASES.iter().filter(|(_, meant)| *meant == name).map(|(alias, _)| alias.to_string()));
        let cells = vec![block.source.clone(), status];
        listing.entries.push(Entry { names, cells, details, keywords, ..Entry::default() });
    }
    listing
}
