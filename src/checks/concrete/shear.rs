//! The shear resistance of a web.

use super::check::{Case, SIDEWAYS, VERTICAL, sound, switched};
use super::ducts;
use super::web::{WebShear, counted_links, enter_force, enter_spacing, links, web_shear};
use crate::calc::{Sheet, amount, calc, given, text};
use crate::codes::en1992_1_1_2004::no_resistance;
use crate::codes::en1992_1_1_2004::shear::{self, Links, Resistance, Web};
use crate::codes::{Outcome, ns3473_2003};
use crate::project::OptionalValue;
use crate::project::schema::concrete::Code;

const NEAR_SUPPORT: &str = "EN 1992-1-1, 6.2.1(8)";

/// Enters the web and its resistance `V_Rd`, under the concrete's own standard.
pub fn resistance(sheet: &mut Sheet, case: &Case, web: &Web, links: Option<&Links>) -> Resistance {
    let concrete = &case.site.concrete.strengths;
    match case.site.concrete.code {
        Code::En1992 => shear::resistance(sheet, case.rules, concrete, web, links, case.keys.cot_theta.get()),
        Code::Ns3473 => ns3473_2003::shear(sheet, case.rules, concrete, web, links),
    }
}

pub fn verify(sheet: &mut Sheet, case: &Case, axis: usize) -> Outcome {
    let along =
        |sheet: &mut Sheet, axis| ducts::with_web(sheet, case, axis, |sheet, web| of_web(sheet, case, axis, web));
    let own = along(sheet, axis)?;
    if axis == VERTICAL || case.forces.vz == 0.0 || own > 1.0 {
        return Ok(own);
    }
    // The standards have no rule for two shear forces at once. What is wrong with the vertical one, its own check says.
    let Ok(vertical) = sound(&mut Sheet::silent(), |sheet| along(sheet, VERTICAL)) else { return Ok(own) };
    if vertical <= 1.0 && libm::hypot(own, vertical) > 1.0 {
        return Err(text!(
            "shear along y and along z pass one by one, but the squares of their utilisations add up to more than 1; verify them together by hand",
            "skjær langs y og langs z holder hver for seg, men summen av kvadratene av utnyttelsene er over 1; kontroller dem samlet for hånd"
        ));
    }
    Ok(own)
}

fn of_web(sheet: &mut Sheet, case: &Case, axis: usize, web: &Web) -> Outcome {
    let force = enter_force(sheet, case, axis);
    let counted = counted_links(case, axis, web);
    let resistance = resistance(sheet, case, web, counted.as_ref());
    if let Some(links) = links(&case.site, axis).filter(|_| sheet.is_traced()) {
        enter_spacing(sheet, case, &links);
    }
    if counted.is_some_and(|links| links.are_inclined()) && case.site.concrete.code == Code::En1992 {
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
    let shear = web_shear(sheet, case, axis, web);
    if axis != SIDEWAYS
        && let Some(utilisation) = near_support(sheet, case, web, shear, &resistance)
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
fn near_support(sheet: &mut Sheet, case: &Case, web: &Web, shear: WebShear, resistance: &Resistance) -> Option<f64> {
    let face = switched(&case.keys.shear_at_d)?.face.or_else_use(0.0);
    let support = case.surroundings.support?;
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
    enter_less_even_load(sheet, shear.value().abs() < case.forces.vz.abs());
    if case.site.concrete.code == Code::Ns3473 {
        return Some(calc!(sheet, "u = max(V_d / V_Rd, V_f / V_ccd)", "", "", "utilisation", "utnyttelse"));
    }
    if resistance.cot.is_none() {
        shear::crushing_without_links(sheet);
    }
    Some(calc!(sheet, "u = max(V_d / V_Rd, V_f / V_Rd_max)", "", "", "utilisation", "utnyttelse"))
}

/// Enters `V_d` and `V_f`. A relief from tendons or a chord may be smaller at d, so it does not add to that of the load.
fn enter_less_even_load(sheet: &mut Sheet, is_relieved: bool) {
    if is_relieved {
        calc!(
            sheet,
            "V_d = max(min(V_w, abs(V_Ed) - q * (d - x_f)), 0)",
            "kN",
            NEAR_SUPPORT,
            "shear at d",
            "skjærkraft i avstanden d"
        );
        calc!(sheet, "V_f = V_w", "kN", NEAR_SUPPORT, "shear on the struts", "skjærkraft på trykkdiagonalene");
        return;
    }
    calc!(sheet, "V_d = max(V_w - q * (d - x_f), 0)", "kN", NEAR_SUPPORT, "shear at d", "skjærkraft i avstanden d");
    calc!(
        sheet,
        "V_f = max(V_w + q * min(x_f, 0), 0)",
        "kN",
        NEAR_SUPPORT,
        "shear on the struts, outside the support",
        "skjærkraft på trykkdiagonalene, utenfor opplegget"
    );
}
