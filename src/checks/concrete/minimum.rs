//! Minimum longitudinal steel and links.

use super::check::{LoadedSection, VERTICAL};
use super::detailing::is_slab;
use super::web::{counted_links, effective_depth, enter_spacing, links, stretched, web};
use super::width::is_column;
use crate::calc::{Sheet, Text, calc, given, text};
use crate::codes::en1992_1_1_2004::{detailing, no_resistance};
use crate::codes::{Outcome, ns3473_2003};
use crate::geometry::unit;
use crate::project::schema::concrete::Code;

/// The steel on the side that the moment stretches. Nothing if there is none.
fn longitudinal(sheet: &mut Sheet, loaded: &LoadedSection) -> Option<f64> {
    let (resisting, concrete) = (&loaded.resisting, &loaded.resisting.concrete.strengths);
    let area = if given!(sheet, "M_y_Ed" = loaded.forces.my, "kNm", "moment about y", "moment om y") == 0.0 {
        return Some(given!(
            sheet,
            "u_l" = 0.0,
            "",
            "neither face is stretched by bending",
            "ingen rand får strekk fra moment"
        ));
    } else {
        let toward = unit(VERTICAL, loaded.forces.my.signum());
        given!(sheet, "d" = effective_depth(resisting, toward)?, "mm", "effective depth", "effektiv høyde");
        // Tendons count by their area, as if they were bars.
        let fyk = resisting
            .bars()
            .map(|(_, source)| source.strength)
            .reduce(f64::min)
            .or(resisting.sources.first().map(|source| source.strength))?;
        detailing::tension_steel(sheet, loaded.rules, concrete, fyk, resisting.mean_width(toward.map(|c| -c)));
        stretched(resisting, toward).map(|fibre| fibre.area).sum()
    };
    given!(sheet, "A_s" = area, "mm2", "steel that is there", "innlagt armering");
    Some(detailing::least_steel_utilisation(sheet))
}

/// Says why the member does not need the least links of a beam, or gives the reason why it cannot pass without them.
fn excuse_links(sheet: &mut Sheet, loaded: &LoadedSection) -> Result<(), Text> {
    if is_column(loaded.keys, &loaded.station) {
        sheet.note(|| {
            text!(
                "The least links of a beam are not asked of a column.",
                "Minste skjærarmering for bjelker kreves ikke i en søyle."
            )
        });
    } else if is_slab(loaded, web(loaded, VERTICAL)?.width) {
        sheet.note(|| {
            text!(
                "The member is taken as a slab, in which loads spread sideways. It needs no least links.",
                "Konstruksjonsdelen er regnet som en plate, der lasten fordeles på tvers. Den trenger ikke minste skjærarmering."
            )
        });
    } else {
        return Err(text!(
            "a beam needs the least links (EN 1992-1-1, 9.2.2), and this one has none; give them under links, or write acts_as: slab if it is a strip of a slab",
            "en bjelke skal ha minste skjærarmering (EN 1992-1-1, 9.2.2), og denne har ingen; oppgi bøyler, eller oppgi at staven virker som plate hvis dette er en platestripe"
        ));
    }
    Ok(())
}

pub fn verify(sheet: &mut Sheet, loaded: &LoadedSection) -> Outcome {
    let (resisting, concrete) = (&loaded.resisting, &loaded.resisting.concrete.strengths);
    let Some(of_bars) = longitudinal(sheet, loaded) else {
        sheet.note(|| text!("There is no steel where it is needed.", "Det er ingen armering der den trengs."));
        return Ok(no_resistance(sheet, 1.0));
    };
    let Some(given) = resisting.links() else {
        if of_bars <= 1.0 {
            excuse_links(sheet, loaded)?;
        }
        return Ok(calc!(sheet, "u = u_l", "", "", "utilisation", "utnyttelse"));
    };
    let web = web(loaded, VERTICAL)?;
    given!(sheet, "b_w" = web.width, "mm", "least width between the chords", "minste bredde mellom gurtene");
    given!(
        sheet,
        "f_ywk" = given.fyk,
        "MPa",
        "characteristic strength of the links",
        "karakteristisk fasthet for bøylene"
    );
    given!(sheet, "alpha" = given.angle, "deg", "slope of the links", "bøylenes helning");
    match resisting.concrete.code {
        Code::En1992 => detailing::links(sheet, loaded.rules, concrete),
        Code::Ns3473 => ns3473_2003::least_links(sheet, loaded.rules, concrete),
    };
    given!(sheet, "a_sw" = given.area_per_length, "mm2/m", "area of links per length", "bøyleareal per lengde");
    let too_sparse = counted_links(loaded, VERTICAL, &web).is_none() && !is_column(loaded.keys, &loaded.station);
    if let Some(links) = links(resisting, VERTICAL).filter(|_| too_sparse) {
        given!(sheet, "d" = web.depth, "mm", "effective depth", "effektiv høyde");
        enter_spacing(sheet, loaded, &links);
        return Ok(calc!(sheet, "u = max(u_l, a_sw_min / a_sw, s / s_max)", "", "", "utilisation", "utnyttelse"));
    }
    Ok(calc!(sheet, "u = max(u_l, a_sw_min / a_sw)", "", "", "utilisation", "utnyttelse"))
}
