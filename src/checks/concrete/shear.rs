//! The shear resistance of a web.

use super::check::{LoadedSection, SIDEWAYS, VERTICAL, switched, unless_faulty};
use super::ducts;
use super::web::{counted_links, enter_force, enter_spacing, links, web_shear};
use crate::calc::{Sheet, amount, calc, given, text};
use crate::codes::en1992_1_1_2004::no_resistance;
use crate::codes::en1992_1_1_2004::shear::{self, Links, Resistance, Web};
use crate::codes::en1992_1_1_2004::web::{WebShear, enter_less_even_load};
use crate::codes::{Outcome, ns3473_2003};
use crate::project::OptionalValue;
use crate::project::schema::concrete::Code;

/// Enters the web and its resistance `V_Rd`, under the concrete's own standard.
pub fn resistance(sheet: &mut Sheet, loaded: &LoadedSection, web: &Web, links: Option<&Links>) -> Resistance {
    let concrete = &loaded.resisting.concrete.strengths;
    match loaded.resisting.concrete.code {
        Code::En1992 => shear::resistance(sheet, loaded.rules, concrete, web, links, loaded.keys.cot_theta.get()),
        Code::Ns3473 => ns3473_2003::shear(sheet, loaded.rules, concrete, web, links),
    }
}

pub fn verify(sheet: &mut Sheet, loaded: &LoadedSection, axis: usize) -> Outcome {
    let along =
        |sheet: &mut Sheet, axis| ducts::with_web(sheet, loaded, axis, |sheet, web| of_web(sheet, loaded, axis, web));
    let utilisation = along(sheet, axis)?;
    if axis == VERTICAL || loaded.forces.vz == 0.0 || utilisation > 1.0 {
        return Ok(utilisation);
    }
    // The standards have no rule for two shear forces at once. What is wrong with the vertical one, its own check says.
    let Ok(vertical) = unless_faulty(&mut Sheet::silent(), |sheet| along(sheet, VERTICAL)) else {
        return Ok(utilisation);
    };
    if vertical <= 1.0 && libm::hypot(utilisation, vertical) > 1.0 {
        return Err(text!(
            "shear along y and along z pass one by one, but the squares of their utilisations add up to more than 1; verify them together by hand",
            "skjær langs y og langs z holder hver for seg, men summen av kvadratene av utnyttelsene er over 1; kontroller dem samlet for hånd"
        ));
    }
    Ok(utilisation)
}

fn of_web(sheet: &mut Sheet, loaded: &LoadedSection, axis: usize, web: &Web) -> Outcome {
    let force = enter_force(sheet, loaded, axis);
    let counted = counted_links(loaded, axis, web);
    let resistance = resistance(sheet, loaded, web, counted.as_ref());
    if let Some(links) = links(&loaded.resisting, axis).filter(|_| sheet.is_traced()) {
        enter_spacing(sheet, loaded, &links);
    }
    if counted.is_some_and(|links| links.are_inclined()) && loaded.resisting.concrete.code == Code::En1992 {
        sheet.note(|| {
            text!(
                "The inclined steel is taken to be links. In a beam, bent-up bars may make up only half of the shear steel (9.2.2(4)).",
                "Skråarmeringen er regnet som bøyler. I en bjelke kan oppbøyde stenger bare utgjøre halvparten av skjærarmeringen (9.2.2(4))."
            )
        });
    }
    if resistance.total == 0.0 {
        return Ok(no_resistance(sheet, force));
    }
    let shear = web_shear(sheet, loaded, axis, web);
    if axis != SIDEWAYS
        && let Some(utilisation) = near_support(sheet, loaded, web, shear, &resistance)
    {
        return Ok(utilisation);
    }
    Ok(match shear {
        WebShear::Whole(_) => calc!(sheet, "u = abs(V_Ed) / V_Rd", "", "", "utilisation", "utnyttelse"),
        WebShear::AfterTendons(_) => calc!(sheet, "u = abs(V_red) / V_Rd", "", "", "utilisation", "utnyttelse"),
        WebShear::AfterChord(_) => calc!(sheet, "u = abs(V_web) / V_Rd", "", "", "utilisation", "utnyttelse"),
    })
}

/// The utilisation within d of a support's face, if the project asks for the shear at d. Only the even load goes
/// straight to the support, and the struts are checked for the shear at the face.
fn near_support(
    sheet: &mut Sheet,
    loaded: &LoadedSection,
    web: &Web,
    shear: WebShear,
    resistance: &Resistance,
) -> Option<f64> {
    let face = switched(&loaded.keys.shear_at_d)?.face.or_else_use(0.0);
    let support = loaded.surroundings.support?;
    let is_carried_by_it = shear.value() * support.offset.signum() > 0.0 && support.even_load > 0.0;
    if !is_carried_by_it || support.offset.abs() >= face + web.depth || resistance.struts == 0.0 {
        return None;
    }
    sheet.note(|| {
        text!(
            "The shear is taken at d from the support's face, which lies {} from its centre. Traffic and concentrated loads count in full, as do load cases that hang below the centroid.",
            "Skjærkraften er tatt i avstanden d fra oppleggskanten, som ligger {} fra senter. Trafikk og konsentrerte laster er regnet fullt, og det samme er lasttilfeller som henger under tyngdepunktet.",
            amount(face, "mm")
        )
    });
    shear.enter_size(sheet);
    given!(sheet, "x_f" = support.offset.abs() - face, "mm", "from the face to this place", "fra oppleggskanten hit");
    given!(sheet, "q" = support.even_load, "kN/m", "even design load there", "jevnt fordelt dimensjonerende last der");
    enter_less_even_load(sheet, shear.value().abs() < loaded.forces.vz.abs());
    if loaded.resisting.concrete.code == Code::Ns3473 {
        return Some(calc!(sheet, "u = max(V_d / V_Rd, V_f / V_ccd)", "", "", "utilisation", "utnyttelse"));
    }
    if resistance.cot.is_none() {
        shear::crushing_without_links(sheet);
    }
    Some(calc!(sheet, "u = max(V_d / V_Rd, V_f / V_Rd_max)", "", "", "utilisation", "utnyttelse"))
}
