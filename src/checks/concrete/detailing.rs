//! The most longitudinal steel of a beam or slab, and the spacing of legs across its web.

use super::check::{LoadedSection, VERTICAL};
use super::column;
use super::web::{stretched, web};
use super::width::is_column;
use crate::calc::{Sheet, Text, amount, calc, given, text};
use crate::codes::Outcome;
use crate::codes::en1992_1_1_2004::{nothing_to_carry, spacing};
use crate::geometry::unit;
use crate::project::schema::concrete::Role;
use crate::section::Shape;

/// The width of the strip by which a slab is commonly checked.
const STRIP: f64 = 1.0;

/// Whether loads can spread sideways in the member. Unless the project says, that is so in a strip of one metre
/// that is wider than deep, and in a web that is at least that wide and twice as wide as deep.
pub fn is_slab(loaded: &LoadedSection, web_width: f64) -> bool {
    if let Some(role) = loaded.keys.acts_as {
        return role == Role::Slab;
    }
    let is_strip =
        matches!(loaded.resisting.section.as_built().shape, Shape::Rectangle { b, h } if b == STRIP && h < STRIP);
    is_strip || web_width >= STRIP.max(2.0 * loaded.resisting.body.size()[VERTICAL]) - 1e-9
}

/// A column has rules of its own, and so nothing to verify here.
pub fn verify(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let resisting = &loaded.resisting;
    if column::is_column(loaded) {
        return Ok(nothing_to_carry(sheet));
    }
    spacing::most_steel(sheet, loaded.rules, resisting.section.moments.a);
    let [bottom, top] = [1.0, -1.0].map(|sign| {
        stretched(resisting, unit(VERTICAL, sign)).filter(|fibre| !fibre.tendon).map(|bar| bar.area).sum::<f64>()
    });
    given!(sheet, "A_s" = bottom.max(top), "mm2", "bars on the side that has most", "armering på siden med mest");
    let doubt = if is_column(loaded.keys, &loaded.station) { None } else { legs_across(sheet, loaded) };
    let utilisation = calc!(sheet, "u = A_s / A_s_max", "", "", "utilisation", "utnyttelse");
    match doubt {
        Some(doubt) if utilisation <= 1.0 => Err(doubt),
        _ => Ok(utilisation),
    }
}

/// Why the legs are not shown to serve the whole width of a web, if they are not. They are taken as evenly spread.
fn legs_across(sheet: &mut Sheet, loaded: &LoadedSection) -> Option<Text> {
    let resisting = &loaded.resisting;
    let links = resisting.links()?;
    let web = web(loaded, VERTICAL).ok()?;
    let webs = resisting.polygon.cut(VERTICAL, resisting.origin[VERTICAL]).len().max(1) as f64;
    given!(sheet, "d" = web.depth, "mm", "effective depth", "effektiv høyde");
    given!(sheet, "b_1" = web.width / webs, "mm", "width of one web", "bredden av ett steg");
    given!(sheet, "n_1" = links.legs[VERTICAL] / webs, "", "legs in it", "bøyleben i steget");
    given!(
        sheet,
        "a" = resisting.bar_inset(),
        "mm",
        "from the face to the centre of the bars",
        "fra overflaten til senter av armeringen"
    );
    let apart = spacing::of_legs(sheet);
    let widest = spacing::across(sheet, loaded.rules, is_slab(loaded, web.width));
    (apart > widest + 1e-9).then(|| {
        text!(
            "the legs of the links stand {} apart across the web, and are shown to serve its whole width only up to {}; give more legs",
            "bøylebena står med {} avstand på tvers av steget, og er bare påvist å dekke hele bredden opp til {}; oppgi flere ben",
            amount(apart, "mm"),
            amount(widest, "mm")
        )
    })
}
