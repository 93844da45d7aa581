//! The web that carries a shear force: its size, the links that count in it, and the shear that is left to it.

use super::check::{LoadedSection, VERTICAL};
use super::resisting::{ResistingSection, resultant};
use crate::calc::{Sheet, Text, given, text};
use crate::checks::criterion::Demand;
use crate::codes::en1992_1_1_2004::shear::{Links, Web};
use crate::codes::en1992_1_1_2004::web::WebShear;
use crate::codes::en1992_1_1_2004::{self, spacing};
use crate::codes::{Forces, ns3473_2003};
use crate::geometry::{dot, narrowest, range, unit};
use crate::project::OptionalValue;
use crate::project::schema::concrete::Code;
use crate::section::Point;
use crate::section::concrete::Fibre;

/// The steel on the side of the centroid that lies away from `toward`.
pub fn stretched<'a>(resisting: &'a ResistingSection, toward: Point) -> impl Iterator<Item = &'a Fibre> + Clone {
    resisting.body.steel.iter().filter(move |fibre| dot(fibre.at, toward) < 1e-9)
}

/// From the compressed face to the resultant of the design strengths of the bars and tendons on the stretched side.
pub fn effective_depth(resisting: &ResistingSection, toward: Point) -> Option<f64> {
    let mut force = 0.0;
    let mut moment = 0.0;
    for fibre in stretched(resisting, toward) {
        force += fibre.area * fibre.strength;
        moment += fibre.area * fibre.strength * dot(fibre.at, toward);
    }
    (force > 0.0).then(|| range(&resisting.body.rings, toward)[1] - moment / force)
}

/// The web for a shear force along an axis. The moment in that plane tells which steel is in tension.
pub fn web(loaded: &LoadedSection, axis: usize) -> Result<Web, Text> {
    let (resisting, moment) = (&loaded.resisting, resultant(&loaded.forces).m[axis]);
    let if_vertical = |key: Option<f64>| key.filter(|_| axis == VERTICAL);
    let counted = |toward| {
        stretched(resisting, toward)
            .filter(|fibre| !fibre.tendon || resisting.concrete.code == Code::En1992)
            .map(|fibre| fibre.area)
            .sum::<f64>()
    };
    let sides = [1.0, -1.0].map(|sign| unit(axis, if moment < 0.0 { -sign } else { sign }));
    let found = sides.into_iter().find_map(|toward| Some((toward, effective_depth(resisting, toward)?)));
    let (toward, depth) = match (found, if_vertical(loaded.keys.d.get())) {
        (found, Some(depth)) => (found.map_or(sides[0], |(toward, _)| toward), depth),
        (Some(found), None) => found,
        (None, None) => {
            return Err(text!(
                "the section has no longitudinal steel, and so no effective depth",
                "tverrsnittet har ingen lengdearmering, og dermed ingen effektiv høyde"
            ));
        }
    };
    let ([low, high], arm) = (range(&resisting.body.rings, toward), if_vertical(loaded.keys.z.get()));
    if depth > high - low || arm.is_some_and(|arm| arm > depth) {
        return Err(text!(
            "the given d or z does not fit the section",
            "oppgitt d eller z passer ikke til tverrsnittet"
        ));
    }
    let chords = [high - depth, high - 0.1 * depth].map(|level| resisting.origin[axis] + level * toward[axis]);
    Ok(Web {
        ducts: None,
        width: if_vertical(loaded.keys.bw.get()).unwrap_or_else(|| narrowest(&resisting.polygon, axis, chords)),
        depth,
        arm,
        steel: counted(if moment == 0.0 { toward } else { sides[0] }),
        area: resisting.section.moments.a,
        n: loaded.forces.n,
        prestress: resisting.prestress().n,
    })
}

/// The forces with the shear that sloping tendons leave to the web. At failure, only a slope that adds to it counts.
pub fn on_web(sheet: &mut Sheet, demand: &Demand, is_design: bool) -> Forces {
    let tendons = demand.station.map_or(&[][..], |station| station.tendons);
    let pushed: f64 = tendons.iter().map(|tendon| tendon.area * tendon.lift()).sum();
    if pushed.abs() <= 1e-9 * demand.forces.vz.abs() {
        return demand.forces;
    }
    given!(
        sheet,
        "V_s" = demand.forces.vz,
        "kN",
        "shear, without primary prestress",
        "skjærkraft, uten primær forspenning"
    );
    let pull: f64 = tendons.iter().map(|tendon| tendon.stress * tendon.area).sum();
    given!(sheet, "P_p" = pull, "kN", "force in the tendons", "kraft i kablene");
    given!(
        sheet,
        "i_p" = pushed / pull,
        "",
        "sine of their angle to the line of centroids, weighted by force",
        "sinus til kablenes vinkel med tyngdepunktslinjen, vektet med kraften"
    );
    en1992_1_1_2004::web::tendon_shear(sheet);
    let vz = if is_design {
        en1992_1_1_2004::web::without_relief(sheet)
    } else {
        en1992_1_1_2004::web::with_tendons_in_service(sheet)
    };
    Forces { vz, ..demand.forces }
}

/// The links that the section has for shear along an axis, however far apart they are.
pub fn links(resisting: &ResistingSection, axis: usize) -> Option<Links> {
    let links = resisting.links()?;
    let area = links.area_of(links.legs[axis]);
    (area > 0.0).then_some(Links { area, fyd: links.fyd, angle: links.angle, spacing: links.spacing })
}

/// Enters the spacing `s` of some links and its limit `s_max`, with `d` on the sheet. Tells whether they are close enough.
pub fn enter_spacing(sheet: &mut Sheet, loaded: &LoadedSection, links: &Links) -> bool {
    given!(sheet, "s" = links.spacing, "mm", "spacing of the links", "bøylenes senteravstand");
    let widest = match loaded.resisting.concrete.code {
        Code::En1992 => spacing::along(sheet, loaded.rules, links),
        Code::Ns3473 => ns3473_2003::link_spacing(sheet, loaded.rules, links),
    };
    is_within(sheet, links.spacing, widest)
}

/// Whether a spacing keeps to its limit. The sheet says so if it does not.
pub fn is_within(sheet: &mut Sheet, spacing: f64, widest: f64) -> bool {
    let is_within = spacing <= widest + 1e-9;
    if !is_within {
        sheet.note(|| {
            text!(
                "The links stand so far apart that a crack can pass between them, so they do not count.",
                "Bøylene står så glissent at et riss kan gå mellom dem, og de er derfor ikke medregnet."
            )
        });
    }
    is_within
}

/// The links for shear along an axis, if they are close enough to count.
pub fn counted_links(loaded: &LoadedSection, axis: usize, web: &Web) -> Option<Links> {
    let links = links(&loaded.resisting, axis)?;
    let mut scratch = Sheet::silent();
    given!(scratch, "d" = web.depth, "mm", "effective depth", "effektiv høyde");
    enter_spacing(&mut scratch, loaded, &links).then_some(links)
}

/// Enters the shear force along an axis as `V_Ed`.
pub fn enter_force(sheet: &mut Sheet, loaded: &LoadedSection, axis: usize) -> f64 {
    match axis {
        VERTICAL => given!(sheet, "V_Ed" = loaded.forces.vz, "kN", "shear force along z", "skjærkraft langs z"),
        _ => given!(sheet, "V_Ed" = loaded.forces.vy, "kN", "shear force along y", "skjærkraft langs y"),
    }
}

/// What sloping tendons and chords leave to the web, with `V_Ed` and `d` on the sheet.
pub fn web_shear(sheet: &mut Sheet, loaded: &LoadedSection, axis: usize, web: &Web) -> WebShear {
    if axis != VERTICAL {
        return WebShear::Whole(loaded.forces.vy);
    }
    let shear = after_tendons(sheet, loaded);
    let share = loaded.forces.my / web.depth * loaded.taper;
    if share == 0.0 {
        return shear;
    }
    let is_adverse = (shear.value() - share).abs() > shear.value().abs();
    if !loaded.keys.sloping_chord.unwrap_or(is_adverse) {
        sheet.note(|| text!("The slope of the chord is not counted.", "Gurtens helning er ikke medregnet."));
        return shear;
    }
    given!(sheet, "M_y_Ed" = loaded.forces.my, "kNm", "moment at the same time", "samtidig moment");
    given!(sheet, "s_h" = loaded.taper, "", "growth of the depth per length", "høydeøkning per lengde");
    en1992_1_1_2004::web::with_sloping_chord(sheet, shear)
}

/// A tendon's slope is taken against the face on its side, as the slope of the chords is counted by itself.
fn after_tendons(sheet: &mut Sheet, loaded: &LoadedSection) -> WebShear {
    let shear = loaded.forces.vz;
    let mut pull = 0.0;
    let mut lift = 0.0;
    for tendon in loaded.station.tendons {
        let slope = tendon.slope - tendon.face_slope;
        pull += tendon.area * tendon.stress;
        lift += tendon.area * tendon.stress * slope / libm::hypot(1.0, slope);
    }
    if lift.abs() <= 1e-7 * pull {
        if loaded.resisting.section.steel.iter().any(|bar| bar.is_tendon()) {
            sheet.note(|| {
                text!(
                    "The section's own tendons are taken as parallel to their chord.",
                    "Tverrsnittets egne spennkabler regnes parallelle med gurten."
                )
            });
        }
        return WebShear::Whole(shear);
    }
    given!(sheet, "P_p" = pull, "kN", "force in the tendons", "kraft i kablene");
    given!(
        sheet,
        "i_p" = lift / pull,
        "",
        "sine of their angle to the chord, weighted by force",
        "sinus til kablenes vinkel med gurten, vektet med kraften"
    );
    en1992_1_1_2004::web::tendon_shear(sheet);
    // The greater factor also governs where the tendons lift more than the loads press down.
    let factors = ["en1992.gamma_P", "en1992.gamma_P_adverse"];
    let [low, high] = factors.map(|name| (shear + loaded.rules.rule(name).value * lift).abs());
    loaded.rules.enter(sheet, factors[usize::from(high > low)]);
    WebShear::AfterTendons(en1992_1_1_2004::web::with_tendons(sheet))
}

/// Enters `V_Ed`, `d` and `z`, and the size `V_w` of the shear on the web.
pub fn enter_truss_shear(sheet: &mut Sheet, loaded: &LoadedSection, axis: usize, web: &Web) -> f64 {
    enter_force(sheet, loaded, axis);
    web.enter_depths(sheet);
    web_shear(sheet, loaded, axis, web).enter_size(sheet)
}
