//! Minimum longitudinal steel and links.

use super::check::{Case, VERTICAL};
use super::shear::{effective_depth, stretched, web};
use crate::calc::{Sheet, calc, given, text};
use crate::codes::en1992::{detailing, no_resistance};
use crate::codes::{Outcome, ns3473};
use crate::project::schema::concrete::Code;
use crate::section::concrete::geometry::unit;

/// A column's bars, or else the steel on the side that the moment stretches. Nothing if there is none.
fn longitudinal(sheet: &mut Sheet, case: &Case) -> Option<f64> {
    let (site, concrete) = (&case.site, &case.site.concrete.strengths);
    let area = if case.keys.slenderness.is_some() {
        let fyd = site.bars().map(|(bar, _)| bar.strength).reduce(f64::min)?;
        detailing::column_steel(sheet, case.rules, concrete, fyd, site.section.moments.a, (-case.forces.n).max(0.0));
        site.bars().map(|(bar, _)| bar.area).sum()
    } else if given!(sheet, "M_y_Ed" = case.forces.my, "kNm", "moment about y", "moment om y") == 0.0 {
        return Some(given!(
            sheet,
            "u_l" = 0.0,
            "",
            "neither face is stretched by bending",
            "ingen rand får strekk fra moment"
        ));
    } else {
        let toward = unit(VERTICAL, case.forces.my.signum());
        given!(sheet, "d" = effective_depth(site, toward)?, "mm", "effective depth", "effektiv høyde");
        // Tendons count by their area, as if they were bars.
        let fyk = site
            .bars()
            .map(|(_, source)| source.strength)
            .reduce(f64::min)
            .or(site.sources.first().map(|source| source.strength))?;
        detailing::tension_steel(sheet, case.rules, concrete, fyk, site.mean_width(toward.map(|c| -c)));
        stretched(site, toward).map(|fibre| fibre.area).sum()
    };
    given!(sheet, "A_s" = area, "mm2", "steel that is there", "innlagt armering");
    Some(calc!(
        sheet,
        "u_l = A_s_min / A_s",
        "",
        "",
        "utilisation of the longitudinal steel",
        "utnyttelse av lengdearmeringen"
    ))
}

pub fn verify(sheet: &mut Sheet, case: &Case) -> Outcome {
    let (site, concrete) = (&case.site, &case.site.concrete.strengths);
    if longitudinal(sheet, case).is_none() {
        sheet.note(|| text!("There is no steel where it is needed.", "Det er ingen armering der den trengs."));
        return Ok(no_resistance(sheet, 1.0));
    }
    let Some(links) = site.links().filter(|_| case.keys.slenderness.is_none()) else {
        sheet.note(|| {
            text!(
                "Links are not checked, as for a slab or a column.",
                "Bøyler er ikke kontrollert, som for en plate eller en søyle."
            )
        });
        return Ok(calc!(sheet, "u = u_l", "", "", "utilisation", "utnyttelse"));
    };
    given!(
        sheet,
        "b_w" = web(case, VERTICAL)?.width,
        "mm",
        "least width between the chords",
        "minste bredde mellom gurtene"
    );
    given!(
        sheet,
        "f_ywk" = links.fyk,
        "MPa",
        "characteristic strength of the links",
        "karakteristisk fasthet for bøylene"
    );
    given!(sheet, "alpha" = links.angle, "deg", "slope of the links", "bøylenes helning");
    match site.concrete.code {
        Code::En1992 => detailing::links(sheet, case.rules, concrete),
        Code::Ns3473 => ns3473::least_links(sheet, case.rules, concrete),
    };
    given!(sheet, "a_sw" = links.area_per_length, "mm2/m", "area of links per length", "bøyleareal per lengde");
    Ok(calc!(sheet, "u = max(u_l, a_sw_min / a_sw)", "", "", "utilisation", "utnyttelse"))
}
