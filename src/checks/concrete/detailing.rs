//! The most longitudinal steel of a beam or slab, and the spacing of legs across its web.

use super::check::{Case, VERTICAL};
use super::column;
use super::web::{stretched, web};
use super::width::is_column;
use crate::calc::{Sheet, Text, amount, calc, given, text};
use crate::codes::Outcome;
use crate::codes::en1992_1_1_2004::{nothing_to_carry, spacing};
use crate::project::schema::concrete::Role;
use crate::section::Shape;
use crate::section::concrete::geometry::unit;

/// The width of the strip by which a slab is commonly checked.
const STRIP: f64 = 1.0;

/// Whether loads can spread sideways in the member. Unless the project says, that is so in a strip of one metre
/// that is wider than deep, and in a web that is at least that wide and twice as wide as deep.
pub fn is_slab(case: &Case, web_width: f64) -> bool {
    if let Some(role) = case.keys.acts_as {
        return role == Role::Slab;
    }
    let is_strip = matches!(case.site.section.as_built().shape, Shape::Rectangle { b, h } if b == STRIP && h < STRIP);
    is_strip || web_width >= STRIP.max(2.0 * case.site.body.size()[VERTICAL]) - 1e-9
}

/// A column has rules of its own, and so nothing to verify here.
pub fn verify(sheet: &mut Sheet, case: &Case) -> Outcome {
    let site = &case.site;
    if column::is_column(case) {
        return Ok(nothing_to_carry(sheet));
    }
    spacing::most_steel(sheet, case.rules, site.section.moments.a);
    let [bottom, top] = [1.0, -1.0].map(|sign| {
        stretched(site, unit(VERTICAL, sign)).filter(|fibre| !fibre.tendon).map(|bar| bar.area).sum::<f64>()
    });
    given!(sheet, "A_s" = bottom.max(top), "mm2", "bars on the side that has most", "armering på siden med mest");
    let doubt = if is_column(case.keys, &case.station) { None } else { legs_across(sheet, case) };
    let utilisation = calc!(sheet, "u = A_s / A_s_max", "", "", "utilisation", "utnyttelse");
    match doubt {
        Some(doubt) if utilisation <= 1.0 => Err(doubt),
        _ => Ok(utilisation),
    }
}

/// Why the legs are not shown to serve the whole width of a web, if they are not. They are taken as evenly spread.
fn legs_across(sheet: &mut Sheet, case: &Case) -> Option<Text> {
    let site = &case.site;
    let links = site.links()?;
    let web = web(case, VERTICAL).ok()?;
    let webs = site.polygon.cut(VERTICAL, site.origin[VERTICAL]).len().max(1) as f64;
    given!(sheet, "d" = web.depth, "mm", "effective depth", "effektiv høyde");
    given!(sheet, "b_1" = web.width / webs, "mm", "width of one web", "bredden av ett steg");
    given!(sheet, "n_1" = links.legs[VERTICAL] / webs, "", "legs in it", "bøyleben i steget");
    given!(
        sheet,
        "a" = site.bar_inset(),
        "mm",
        "from the face to the centre of the bars",
        "fra overflaten til senter av armeringen"
    );
    let apart = calc!(
        sheet,
        "s_t = (b_1 - 2 * a) / max(n_1 - 1, 1)",
        "mm",
        "",
        "spacing of the legs",
        "avstand mellom bøylebena"
    );
    let widest = spacing::across(sheet, case.rules, is_slab(case, web.width));
    (apart > widest + 1e-9).then(|| {
        text!(
            "the legs of the links stand {} apart across the web, and are shown to serve its whole width only up to {}; give more legs",
            "bøylebena står med {} avstand på tvers av steget, og er bare påvist å dekke hele bredden opp til {}; oppgi flere ben",
            amount(apart, "mm"),
            amount(widest, "mm")
        )
    })
}
