//! The mean spacing of the cracks in a web, from the steel that crosses them.

use super::web::{Row, Web};
use crate::calc::{Sheet, Text, given, text};
use crate::codes::mcft_1986;
use crate::model::catalogue::material::Kind;
use crate::project::kind::Size;
use crate::project::schema::mcft::CrackControl;
use crate::project::{Either, OptionalValue};
use crate::section::mcft::{Spacing, Zone};

/// The diameter that is assumed for the tendons of a structure, in a section without other steel.
const DUCT: f64 = 0.1;

fn bond(is_ribbed: bool) -> f64 {
    if is_ribbed { 0.4 } else { 0.8 }
}

/// The spacing that the project gives, or else what it says of the bars.
fn read(key: &Option<Either<Size, CrackControl>>) -> Result<f64, CrackControl> {
    match key {
        Some(Either::Short(spacing)) => Ok(spacing.value),
        Some(Either::Full(control)) => Err(control.clone()),
        None => Err(CrackControl::default()),
    }
}

pub fn enter(sheet: &mut Sheet, web: &Web, zone: &Zone) -> Result<Spacing, Text> {
    let keys = &web.options.crack_spacing;
    let x = match read(&keys.longitudinal) {
        Ok(spacing) => given!(sheet, "s_mx" = spacing, "mm", "crack spacing along the member", "rissavstand på langs"),
        Err(control) => longitudinal(sheet, web, zone, &control)?,
    };
    let y = match read(&keys.transverse) {
        Ok(spacing) => {
            given!(sheet, "s_my" = spacing, "mm", "crack spacing along the links", "rissavstand langs bøylene")
        }
        Err(control) => transverse(sheet, web, zone, &control),
    };
    Ok(Spacing { x, y })
}

fn longitudinal(sheet: &mut Sheet, web: &Web, zone: &Zone, control: &CrackControl) -> Result<f64, Text> {
    let area = |rows: &[&Row]| rows.iter().map(|row| row.steel.area).sum::<f64>();
    let mean =
        |rows: &[&Row], of: fn(&Row) -> f64| rows.iter().map(|row| row.steel.area * of(row)).sum::<f64>() / area(rows);
    let all: Vec<_> = web.rows.iter().collect();
    if all.is_empty() {
        return Err(text!(
            "the section has no bars or tendons",
            "tverrsnittet har verken slakkarmering eller spennarmering"
        ));
    }
    let bars: Vec<_> = web.rows.iter().filter(|row| !row.steel.is_tendon).collect();
    let diameter = mean(if bars.is_empty() { &all } else { &bars }, |row| row.diameter.unwrap_or(DUCT));
    let diameter = control.diameter.or_else_use(diameter);
    // The concrete that is farthest from any steel, in the middle half of the web.
    let gap = |z: f64| all.iter().map(|row| (row.steel.z - z).abs()).fold(0.5 * zone.depth(), f64::min);
    let farthest = (0..=20).map(|i| gap(zone.bottom + zone.depth() * (0.25 + f64::from(i) / 40.0))).fold(0.0, f64::max);

    given!(
        sheet,
        "c_x" = control.distance.or_else_use(farthest),
        "mm",
        "distance to longitudinal steel",
        "avstand til lengdearmering"
    );
    given!(sheet, "phi_x" = diameter, "mm", "diameter of the bars", "stengenes diameter");
    match control.spacing.get() {
        Some(spacing) => given!(sheet, "s_x" = spacing, "mm", "their spacing", "senteravstand"),
        None => mcft_1986::web::assumed_bar_spacing(sheet),
    };
    let factor = control.bond.or_else_use(mean(&all, |row| bond(row.is_ribbed)));
    given!(sheet, "k_1x" = factor, "", "factor for bond, weighted by area", "heftfaktor, vektet med areal");
    given!(sheet, "A_sx" = area(&all), "mm2", "area of bars and tendons", "areal av slakk- og spennarmering");
    Ok(mcft_1986::web::longitudinal_crack_spacing(sheet))
}

fn transverse(sheet: &mut Sheet, web: &Web, zone: &Zone, control: &CrackControl) -> f64 {
    let Some(links) = web.links else { return f64::INFINITY };
    let is_ribbed = matches!(&links.material.kind, Kind::Reinforcement(steel) if !steel.plain);
    let distance = control.distance.or_else_use(zone.width / links.legs[1].max(2.0));
    given!(sheet, "c_y" = distance, "mm", "distance to a link", "avstand til en bøyle");
    given!(
        sheet,
        "phi_y" = control.diameter.or_else_use(links.diameter),
        "mm",
        "diameter of the links",
        "bøylenes diameter"
    );
    given!(sheet, "s_y" = control.spacing.or_else_use(links.spacing), "mm", "their spacing", "senteravstand");
    given!(sheet, "k_1y" = control.bond.or_else_use(bond(is_ribbed)), "", "factor for bond", "heftfaktor");
    mcft_1986::web::transverse_crack_spacing(sheet)
}
